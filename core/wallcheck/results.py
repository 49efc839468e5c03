"""A check's governing case as a result, with its working and its utilisation along the wall."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from attrs import evolve

from wallcheck.actions import Band, Line
from wallcheck.case import Case
from wallcheck.cases import Cases
from wallcheck.checks import Check, Measure, Requirement
from wallcheck.deferred import later
from wallcheck.formula import UNCONFIRMED, Step, trace
from wallcheck.model import Wall
from wallcheck.report import NOISE, AppliedLoad, Required, Result, Stretch
from wallcheck.run import Run
from wallcheck.units import dimension_of


def working_of(run: Run, standard: str, function: Callable[..., object], *arguments: object) -> tuple[Step, ...]:
    """The steps of a call that has already been made, by making it again with the trace on."""
    with trace(standard) as steps, run.acting_as(standard):
        try:
            if isinstance(found := function(*arguments), Iterator):
                list(found)
        except Exception as error:  # The same call ran untraced, so this is a formula that cannot be printed.
            title = f"The rest of the working cannot be shown ({type(error).__name__}: {error})"
            steps.append(Step("", title, "", (), 0.0, "number", "", UNCONFIRMED, standard))
    return tuple(dict.fromkeys(steps))


def required(check: Check, need: Requirement, case: Case, working: bool) -> Required:
    kind, origin = dimension_of(need.dimension), (check.clause, check.provenance)
    steps = later(working_of, case.run, check.standard, check.function, case) if working else ()
    return Required(check.standard, check.mode, need.text, need.value, kind.unit, kind.name, *origin, steps)


def result(
    check: Check, worst: tuple[float, Measure, Case], cases: Cases, ratios: list[float], situation: str, working: bool
) -> Result:
    """`ratios` are the utilisations of the `cases`, and negative where the check had nothing to say."""
    ratio, found, case = worst
    dimension, passes, place = dimension_of(found.dimension), ratio <= 1 + NOISE, case.place
    loaded = found.case or case
    along = later(_along, cases, ratios) if passes else _along(cases, ratios)
    # In the order of the fields: passing so many by keyword would cost more than most checks do.
    return Result(
        check.standard,
        check.mode,
        check.title,
        check.clause,
        check.provenance,
        case.combination.name,
        float(found.demand),
        float(found.capacity),
        dimension.unit,
        dimension.name,
        ratio,
        "pass" if passes else "warn" if check.mode.startswith("advisory.") else "fail",
        found.detail or ("there is no capacity" if ratio == math.inf else ""),
        situation,
        "" if not loaded.actions else "front" if loaded.direction > 0 else "back",
        "" if check.part == "wall" else place.kind,
        place.start,
        place.end,
        case.level,
        None if passes else _passes_from(along, case.design.wall),
        along,
        later(_loads, loaded),
        later(working_of, case.run, check.standard, check.function, case) if working else (),
    )


def worse(first: Result, second: Result, wall: Wall) -> Result:
    """The worse of one check's results in two situations, with the envelope of both along the wall."""
    along = _envelope([*first.along, *second.along])
    governing = second if second.utilisation > first.utilisation else first
    return evolve(governing, along=along, passes_from=_passes_from(along, wall))


def _loads(case: Case) -> tuple[AppliedLoad, ...]:
    loads = []
    for kind, factor, loading in case.loads:
        lines = tuple(Line(part.level, part.force) for part in loading.stem if isinstance(part, Line))
        loads.append(AppliedLoad(kind, factor, tuple(part for part in loading.stem if isinstance(part, Band)), lines))
    return tuple(loads)


def _along(cases: Cases, ratios: list[float]) -> tuple[Stretch, ...]:
    return _envelope([Stretch(p.start, p.end, r) for (_, same), r in zip(cases, ratios, strict=True) for p in same])


def _passes_from(along: Sequence[Stretch], wall: Wall) -> float | None:
    failing = [min(stretch.end, wall.length - stretch.start) for stretch in along if stretch.utilisation > 1 + NOISE]
    return max(failing) if wall.position is None and failing and max(failing) < wall.length / 2 - 1e-6 else None


def _envelope(stretches: list[Stretch]) -> tuple[Stretch, ...]:
    edges = sorted({round(edge, 9) for stretch in stretches for edge in (stretch.start, stretch.end)})
    index = {edge: at for at, edge in enumerate(edges)}
    peaks = [-1.0] * (len(edges) - 1)
    for stretch in stretches:
        for at in range(index[round(stretch.start, 9)], index[round(stretch.end, 9)]):
            peaks[at] = max(peaks[at], stretch.utilisation)
    merged: list[Stretch] = []
    for (start, end), peak in zip(pairwise(edges), peaks, strict=True):
        if merged and merged[-1].end == start and math.isclose(merged[-1].utilisation, peak, rel_tol=1e-9):
            merged[-1] = Stretch(merged[-1].start, end, max(peak, merged[-1].utilisation))
        elif peak >= 0:
            merged.append(Stretch(start, end, peak))
    return tuple(merged)
