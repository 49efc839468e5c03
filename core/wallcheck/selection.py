"""The standards chosen for a run, with their annexes applied."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, TypeVar

from attrs import frozen

from wallcheck import parameters
from wallcheck.checks import Check, Combiner, LoadGenerator, Reviser
from wallcheck.errors import DesignError, Problem, suggest
from wallcheck.offers import Annex, Jurisdiction, Standard
from wallcheck.parameters import Parameter
from wallcheck.registry import Registry

Rule = TypeVar("Rule", LoadGenerator, Combiner, Reviser, Check)


@frozen(eq=False)
class Selection:
    """Standards are in the order of their ids, so that the order in which a user names them changes nothing."""

    registry: Registry
    standards: Mapping[str, Standard]
    parameters: Mapping[str, Parameter]
    methods: Mapping[str, tuple[Callable[..., Any], str]]
    rules: Mapping[type, list[Any]]
    tables: Mapping[type, str]

    def of(self, kind: type[Rule]) -> list[Rule]:
        return self.rules[kind]


def select(registry: Registry, names: Iterable[str]) -> Selection:
    """Resolve standards, annexes and jurisdictions, or raise a `DesignError`."""
    names = tuple(names)
    if names not in registry.selections:
        if len(registry.selections) > 256:
            registry.selections.clear()
        registry.selections[names] = _select(registry, names)
    selection: Selection = registry.selections[names]
    return selection


def _expand(registry: Registry, names: Iterable[str], seen: set[str]) -> Iterator[str]:
    for name in names:
        found = registry.code(name)
        if not isinstance(found, Jurisdiction):
            yield found.id if found else name
        elif found.id not in seen:
            yield from _expand(registry, found.standards, seen | {found.id})


def _select(registry: Registry, names: tuple[str, ...]) -> Selection:
    ids = sorted(set(_expand(registry, names, set())))
    if not ids:
        fix = f"List them in the file, or choose with --code: {', '.join(registry.jurisdictions)}."
        raise DesignError([Problem("standards", "no standard is selected", fix)])
    if problems := registry.unknown(ids):
        raise DesignError(problems)
    standards = {name: registry.standards[name] for name in ids}
    values: dict[str, Parameter] = {}
    for standard in standards.values():
        try:
            values |= standard.parameters
        except (OSError, ValueError) as error:
            raise DesignError([Problem("standards", f"the data of {standard.id} cannot be read: {error}")]) from None
    methods = {f"{s.id}.{name}": (method, "") for s in standards.values() for name, method in s.methods.items()}
    owners: dict[str, str] = {}
    for annex in (standard for standard in standards.values() if isinstance(standard, Annex)):
        if not any(base in standards for base in annex.bases):
            cause = f"{annex.id} is an annex, and none of the standards that it patches is selected"
            problems.append(Problem("standards", cause, f"Add one of: {', '.join(annex.bases) or 'none'}."))
        for base in annex.bases:
            if base in standards and owners.setdefault(base, annex.id) != annex.id:
                cause = f"{owners[base]} and {annex.id} are both annexes to {base}"
                problems.append(Problem("standards", cause, "Select one of them."))
        patched, found = patches_of(annex, registry)
        problems += found
        values |= {name: parameter for name, parameter in patched.items() if name in values}
        methods |= {name: (method, annex.id) for name, method in annex.replaces.items() if name in methods}
    if problems:
        raise DesignError(problems)
    chosen = [rule for name in ids for rule in registry.rules if rule.standard == name]
    rules: dict[type, list[Any]]
    rules = {kind: [r for r in chosen if isinstance(r, kind)] for kind in (LoadGenerator, Combiner, Reviser, Check)}
    tables = {standard.settings: name for name, standard in reversed(standards.items())}
    return Selection(registry, standards, values, methods, rules, tables)


def patches_of(annex: Annex, registry: Registry) -> tuple[dict[str, Parameter], list[Problem]]:
    """An annex's parameters, each with the one that it replaces, and whatever is wrong with its patches."""
    patched, problems = {}, []
    for name in (*annex.patches, *annex.replaces):
        owner = name.partition(".")[0]
        base = registry.standards.get(owner)
        if base is None:
            cause = f"{annex.id} patches {owner}, which is not installed"
            problems.append(Problem(name, cause, suggest(owner, registry.standards)))
            continue
        known = base.parameters if name in annex.patches else [f"{owner}.{method}" for method in base.methods]
        if name not in known:
            what = "parameter" if name in annex.patches else "method"
            problems.append(Problem(name, f"{annex.id} patches a {what} that does not exist", suggest(name, known)))
        elif name in annex.patches:
            try:
                patched[name] = parameters.patch(base.parameters[name], annex.patches[name], annex.id)
            except ValueError as error:
                problems.append(Problem(name, f"the patch in {annex.id} is wrong: {error}"))
    return patched, problems
