"""A design and a selection of standards give a report."""

from collections.abc import Iterator

from attrs import evolve

from wallcheck import loading
from wallcheck.actions import Basis, Combination
from wallcheck.case import Case
from wallcheck.cases import Cases, cases_for
from wallcheck.checks import Check, within
from wallcheck.errors import NotCovered
from wallcheck.findings import Findings
from wallcheck.formula import once
from wallcheck.measuring import measure
from wallcheck.model import Design
from wallcheck.report import Report
from wallcheck.reporting import assemble
from wallcheck.run import Notes, Run
from wallcheck.selection import Selection
from wallcheck.units import Length, UnitSystem
from wallcheck.watch import Reads

Answers = dict[Check, tuple[Cases, list[Case]]]
"""For each check, the cases that it was offered and those that it answered."""

FENCE_FIRST = 0.25
"""A wall that retains less than this share of its height, with any fence, is also checked without its backfill."""


def evaluate(
    design: Design,
    selection: Selection,
    *,
    units: UnitSystem,
    working: bool = True,
    wind_factor: float = 1.0,
    trial: bool = False,
    reads: Reads | None = None,
) -> Report:
    """Check a design. In a `trial` each missing input takes its example, to see what the standards can cover.

    A caller that brings its own `reads` learns which keys the standards asked for, even if the run raises.
    """
    reads, notes = reads or Reads(), Notes()
    findings = Findings(reads)
    runs, answers = [], []
    for situation, variant in _situations(design):
        run = Run(variant, selection, reads, notes, units)
        runs.append(run)
        if situation:
            run.assume(
                "The wall retains less than a quarter of its height, so it is also checked without its backfill."
            )
        elif variant.backfill and run.design.exposure:
            run.assume("Below the backfill's surface, the backfill is taken to resist wind that blows towards it.")
        earlier = len(findings.actions)
        loading.generate(run, selection, findings, wind_factor)
        if situation:
            findings.actions[earlier:] = [
                evolve(a, title=f"{a.title}, {situation}") for a in findings.actions[earlier:]
            ]
        loading.combine(run, selection, findings)
        answers.append(_check(run, selection, findings, situation, working, variant.symmetric))
    deciding = {*runs[0].design.modes, *(check.mode for check in findings.results if check.covers)}
    for standard, mode in sorted(answers[0] ^ answers[-1]):
        if mode in deciding:
            findings.gap(standard, mode, "it does not cover this wall both with its backfill and without")
    if wind_factor != 1:
        runs[0].warn(f"The wind is {wind_factor:.4g} times that of the standard, so this is a study and not a check.")
    if findings.problems or (reads.missing and not trial):
        raise design.source.error([*findings.problems, *(() if trial else reads.missing)])
    report = assemble(design, selection, runs, findings, notes, working)
    for run in runs:
        run.memo.clear()  # Its cases refer back to it, and would otherwise wait for the garbage collector.
    return report


def _situations(design: Design) -> Iterator[tuple[str, Design]]:
    yield "", design
    backfill, height = design.backfill, design.wall.height
    fence = (design.fence.height or 0.0) if design.fence else 0.0
    if backfill and backfill.height and height and backfill.height < FENCE_FIRST * (height + fence) - 1e-9:
        yield "with the backfill taken away", evolve(design, backfill=None)


def _handed_over(check: Check, by_others: tuple[str, ...], modes: tuple[str, ...]) -> bool:
    if within(check.mode, by_others) or check.part in by_others:
        return True
    stands_for = [mode for mode in modes if within(mode, check.covers)]
    return bool(stands_for) and all(within(mode, by_others) for mode in stands_for)


def _check(
    run: Run, selection: Selection, findings: Findings, situation: str, working: bool, symmetric: bool
) -> set[tuple[str, str]]:
    """Run every check that applies, and return each standard and mode that gave a result."""
    design = run.design
    answered: dict[tuple[str, str], Answers] = {}
    bases = {combination.basis for combination in run.combinations}
    applies: dict[int, bool] = {}
    for check in selection.of(Check):
        if design.by_others and _handed_over(check, design.by_others, design.modes):
            continue
        if applies.get(test := id(check.applies)) is False:
            continue
        with findings.guard(check.standard, check.mode):
            if test not in applies:
                applies[test] = check.applies(design)
            if not applies[test]:
                continue
            if check.basis and check.basis not in bases:
                raise NotCovered(
                    f"it needs {check.basis} combinations, and no selected standard gives them for this wall"
                )
            one_way = symmetric and selection.standards[check.standard].symmetric
            cases = cases_for(run, check.part, check.basis, one_way)
            if done := measure(check, cases, findings, situation, working):
                answered.setdefault((check.standard, check.mode), {})[check] = cases, done
    for (standard, mode), checks in answered.items():
        if mode in design.modes and (reason := _left_out(run, checks)):
            findings.gap(standard, mode, reason)
    return set(answered)


def _left_out(run: Run, checks: Answers) -> str:
    """Why the checks of one mode, which may each pass over some cases, do not cover it between them."""
    offered = [found for check, (cases, _) in checks.items() if check.basis for found in cases]
    done = [case for check, (_, cases) in checks.items() if check.basis for case in cases]
    if not done:
        return ""
    bases, some = frozenset([check.basis for check in checks]), len(done) < len(offered)
    passed_over = {case.combination for case, _ in offered} - {case.combination for case in done} if some else ()
    if kinds := _absent(run, bases, frozenset(passed_over)):
        return f"no combination that it is checked in has the action {', '.join(kinds)}"
    if some and (levels := {case.level for case, _ in offered} - {case.level for case in done}):
        return f"it has no rule for the section {run.show(min(levels), Length)} above the foundation"
    return ""


@once
def _absent(run: Run, bases: frozenset[Basis | None], passed_over: frozenset[Combination]) -> list[str]:
    """The kinds of action on the wall that are in none of the other combinations of these bases."""
    combinations = [c for c in run.combinations if c.basis in bases and c not in passed_over]
    present = {kind for combination in combinations for kind, factor in combination.factors.items() if factor}
    return [kind for kind in run.kinds if kind not in present]
