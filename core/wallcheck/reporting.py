"""Put a run's findings together as a report, with every default, unused input and open end."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from importlib import metadata
from typing import Any, TypeVar

from attrs import asdict, evolve

from wallcheck import inputs
from wallcheck.actions import Combination
from wallcheck.checks import PARTS
from wallcheck.deferred import later
from wallcheck.findings import Findings
from wallcheck.model import Design, Project, Strip
from wallcheck.report import Input, Provision, Report, Unchecked, UsedAction, UsedCombination, UsedStandard, Verdict
from wallcheck.run import Notes, Run
from wallcheck.selection import Selection
from wallcheck.toml_text import Guessed
from wallcheck.watch import Reads

T = TypeVar("T")
OUT_OF_SCOPE = ("global slip", "settlement", "durability")
_ORDER = {group: at for at, group in enumerate((*PARTS, "deemed", "detailing", "advisory"))}


@cache
def version() -> str:
    return metadata.version("wallcheck")


def assemble(
    design: Design, selection: Selection, runs: list[Run], findings: Findings, notes: Notes, working: bool
) -> Report:
    run, by_others = runs[0], design.by_others
    modes = run.design.modes
    checks = list(findings.results)
    open_ends = findings.uncovered(checks, modes, by_others)
    unused = inputs.unread(design, selection, findings.reads)
    ignored = list(inputs.ignored(design, unused, run))
    listed = partial(inputs.listed, design, selection, findings.reads, unused, run.units)
    open_ends += ignored
    verdict = findings.verdict(checks, open_ends)
    if verdict == "incomplete" and not open_ends and not findings.faults:
        open_ends.append(Unchecked("everything", "nothing was checked"))
    # A check that passed in some cases and had no rule for others has not passed.
    sound = set(findings.sound(checks))
    shown = [check for check in checks if check in sound or findings.results[check].status != "pass"]
    results = sorted((findings.results[check] for check in shown), key=lambda r: _ORDER[r.mode.partition(".")[0]])
    bases = {check.basis for check in shown}
    combinations = {(c.standard, c.name, c.basis): c for run in runs for c in run.combinations if c.basis in bases}
    if any("derived" in combination.tags for combination in combinations.values()):
        run.assume(
            "No selected standard has allowable-stress combinations, so they are derived: 0.6 of the ultimate wind,"
            " other actions unfactored, each with 0.6 and with 1.0 of the weight."
        )
    requirements = tuple(findings.requirements.values())
    actions = partial(_actions, findings, bool(combinations))
    used = partial(map, _used, combinations.values())
    return Report(
        design=design.name or design.source.file.replace("\\", "/").rpartition("/")[2],
        verdict=verdict,
        standards=later(_all_of, lambda: _standards(selection, findings.reads)),
        unchecked=later(_once_each, lambda: ((*findings.faults, *open_ends, *_not_ours(design, selection)))),
        assumptions=later(_all_of, lambda: _assumptions(notes, listed())),
        warnings=later(
            _once_each, lambda: ((*notes.warnings, *_warnings(selection, findings, runs, open_ends, unused)))
        ),
        by_others=by_others,
        position=design.wall.position,
        routes=_routes(findings, modes, by_others, ignored),
        units=run.units,
        project=later(_given, design.project),
        inputs=later(_all_of, listed),
        readings=tuple(notes.readings),
        unconfirmed=later(
            _once_each, lambda: ((*_unconfirmed(used(), (*actions(), *results, *requirements)), *notes.provisions))
        ),
        version=version(),
        source=later(lambda: design.source.to_toml(standards=list(selection.standards))) if working else "",
        checks=tuple(results),
        requirements=requirements,
        actions=later(_all_of, actions),
        combinations=later(_all_of, used),
    )


def _all_of(make: Callable[[], Iterable[T]]) -> tuple[T, ...]:
    return tuple(make())


def _once_each(make: Callable[[], Iterable[T]]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(make()))


def _given(project: Project) -> dict[str, str]:
    return {name: value for name, value in asdict(project, recurse=False).items() if value}


def _actions(findings: Findings, combined: bool) -> Iterator[UsedAction]:
    yield from findings.actions
    if combined and (steps := tuple(dict.fromkeys(step for working in findings.factors for step in working()))):
        yield UsedAction("", "factors", "Load factors", steps)


def _used(combination: Combination) -> UsedCombination:
    factors, origin = {"dead": combination.dead, **combination.factors}, (combination.clause, combination.provenance)
    return UsedCombination(combination.standard, combination.name, combination.basis, factors, *origin)


def _routes(findings: Findings, modes: tuple[str, ...], by_others: tuple[str, ...], ignored: list[Unchecked]) -> Any:
    deemed = {check.standard for check in findings.results if check.covers}
    if not deemed:
        return {}
    routes = {
        "calculated": [check for check in findings.results if check.standard not in deemed],
        "deemed-to-satisfy": [check for check in findings.results if check.standard in deemed],
    }
    verdicts: dict[str, Verdict] = {}
    for name, checks in routes.items() if all(routes.values()) else ():
        # What one route cannot cover says nothing of the other.
        others = {check.standard for check in findings.results} - {check.standard for check in checks}
        own = evolve(findings, gaps={at: reason for at, reason in findings.gaps.items() if at[0] not in others})
        verdicts[name] = own.verdict(checks, own.uncovered(checks, modes, by_others) + ignored)
    return verdicts


def _standards(selection: Selection, reads: Reads) -> Iterator[UsedStandard]:
    for name, standard in selection.standards.items():
        chosen, origin = reads.seen.get(f"{name}.edition"), selection.registry.origins[name]
        edition = str(chosen[1]) if chosen else standard.edition
        yield UsedStandard(name, standard.title, edition, standard.family, origin.distribution, origin.version)


def _not_ours(design: Design, selection: Selection) -> Iterator[Unchecked]:
    for name in design.by_others:
        yield Unchecked(name, "it is by others", "by_others")
    extras = ["the fence on top and its fixings"] if design.fence else []
    if design.stem.pier_spacing and isinstance(design.foundation, Strip):
        extras.append("the strip's bending and twisting between piers")
    for name in (
        *OUT_OF_SCOPE,
        *extras,
        *(what for standard in selection.standards.values() for what in standard.omits),
    ):
        yield Unchecked(name, "no selected standard covers it", "out_of_scope")


def _assumptions(notes: Notes, listed: Sequence[Input]) -> Iterator[str]:
    yield from notes.assumptions
    yield from inputs.defaults(listed)
    yield from (f"{reading.key} is read as {reading.basis} ({reading.standard})." for reading in notes.readings)


def _warnings(
    selection: Selection, findings: Findings, runs: list[Run], open_ends: list[Unchecked], unused: list[str]
) -> Iterator[str]:
    for result in findings.results.values():
        if result.status == "warn":
            yield f"{result.title} ({result.standard}) is over its advisory limit. This is outside the verdict."
    still_open = {end.what for end in open_ends}
    for (standard, what), reason in findings.gaps.items():
        if standard and what not in still_open:
            yield f"{what} was not checked by {reason}."
    loads = {action.standard for run in runs for action in run.actions}
    loads = (loads | {combination.standard for run in runs for combination in run.combinations}) - {""}
    resistances = {check.standard for check in findings.results if check.basis}
    families = {selection.standards[name].family for name in loads | resistances} - {""}
    if loads and resistances and len(families) > 1:
        yield (
            f"Loads and resistances come from different families of standards ({', '.join(sorted(families))}),"
            " whose factors were not calibrated together."
        )
    design = runs[0].design
    if isinstance(design.source.text, Guessed) and not f"{design.name}{design.project}".isascii():
        yield "The file is not Unicode, and was read as Windows-1252. If a name looks wrong, save it as UTF-8."
    if unused:
        yield f"Inputs unused by the selected standards: {', '.join(unused)}."
    for standard_used in selection.standards.values():
        yield from standard_used.notes
    for broken in selection.registry.broken:
        yield f"Left out, because {broken}."


def _unconfirmed(combinations: Iterable[UsedCombination], items: Iterable[Any]) -> Iterator[Provision]:
    for combination in combinations:
        if combination.provenance == "unconfirmed":
            yield Provision(combination.standard, combination.clause, f"The combination {combination.name}")
    for item in items:
        if getattr(item, "provenance", "") == "unconfirmed":
            yield Provision(item.standard, item.clause, getattr(item, "title", None) or item.text)
        for step in item.working:
            if step.provenance == "unconfirmed":
                yield Provision(step.annex or step.standard, step.clause, step.title)
