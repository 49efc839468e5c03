"""The first half of a run: the actions on the wall, and their combinations."""

from collections.abc import Iterator
from functools import partial

from attrs import evolve

from wallcheck.actions import REVERSIBLE, Action, Band, Combination, Line, Loading, SoilFactors
from wallcheck.checks import Combiner, LoadGenerator, Reviser
from wallcheck.deferred import later
from wallcheck.errors import Problem
from wallcheck.findings import Findings
from wallcheck.formula import formula, trace
from wallcheck.model import Design, GivenLoad
from wallcheck.places import Place
from wallcheck.report import UsedAction
from wallcheck.results import working_of
from wallcheck.run import Run
from wallcheck.selection import Selection
from wallcheck.units import Factor, Length, LineForce, Pressure

ALLOWABLE_WIND = 0.6
ALLOWABLE_WEIGHTS = (0.6, 1.0)


@formula("p")
def pressure_of_force(k: Factor, F: LineForce, h: Length) -> Pressure:
    """Greatest pressure of a given force."""
    return k * F / h


def _meets(design: Design) -> dict[str, bool]:
    """Whether the wall meets each of the actions that the design alone decides. Backfill can always be walked on."""
    retains = design.backfill is not None
    water = design.water_level is not None
    return {"wind": design.exposure is not None, "earth": retains, "surcharge": retains, "water": water}


def generate(run: Run, selection: Selection, findings: Findings, wind_factor: float) -> None:
    """Give the run its actions, and note each one that the wall meets and nothing generates."""
    design, meets = run.design, _meets(run.design)
    generators: dict[str, list[LoadGenerator]] = {kind: [] for kind in meets}
    for generator in selection.of(LoadGenerator):
        with findings.guard(generator.standard, generator.kind):
            if generator.applies(design):
                generators.setdefault(generator.kind, []).append(generator)
    actions = []
    for kind, offered in generators.items():
        if not meets.get(kind, True) or kind in design.by_others:
            continue
        chosen = [generator for generator in offered if not generator.fallback] or offered
        if len(chosen) > 1:
            cause = f"{' and '.join(generator.standard for generator in chosen)} both generate the action {kind}"
            findings.problems.append(Problem("standards", cause, "Select one of them."))
        elif chosen:
            standard = chosen[0].standard
            with findings.guard(standard, kind):
                made = [
                    Action(a.kind, a.title, a.load, a.zones, a.alternative, standard) for a in chosen[0].function(run)
                ]
                actions += made
                working = later(working_of, run, standard, chosen[0].function, run)
                findings.actions += [
                    UsedAction(standard, a.kind, a.title, working if a is made[0] else ()) for a in made
                ]
        elif kind != "surcharge" or (design.backfill and (design.backfill.surcharge or design.backfill.line_load)):
            findings.gap("", kind, "the wall meets this action, and no selected standard generates it")
    for number, load in enumerate(design.load, 1):
        with trace() as steps:
            actions.append(_given(run, load, number))
        findings.actions.append(UsedAction("", load.kind, actions[-1].title, tuple(steps)))
    run.actions = tuple(_scaled(a, wind_factor) if a.kind == "wind" and wind_factor != 1 else a for a in actions)


def _given(run: Run, load: GivenLoad, number: int) -> Action:
    height = run.design.stem_height if load.height is None else load.height
    part: Band | Line = Line(height, load.force or 0.0)
    if load.shape is not None:
        triangle = load.shape == "triangular"
        pressure = load.pressure or pressure_of_force(2 if triangle else 1, load.force or 0.0, height)
        part = Band(0.0, height, pressure, 0.0 if triangle else pressure)
    if load.kind in ("wind", "earthquake"):
        run.assume(
            f"The given {load.kind} load takes the factors of the selected combinations, so it must be at the level"
            " that they expect: already ultimate where their factor is 1.0, and characteristic otherwise."
        )
    loading = Loading((part,))
    return Action(load.kind, load.name or f"Given load {number}", lambda place, soil: loading)


def _scaled(action: Action, factor: float) -> Action:
    def times(part: Band | Line) -> Band | Line:
        if isinstance(part, Line):
            return evolve(part, force=part.force * factor)
        return evolve(part, lower=part.lower * factor, upper=part.upper * factor)

    def load(place: Place, soil: SoilFactors) -> Loading:
        loading = action.load(place, soil)
        body = None if loading.body is None else tuple(map(times, loading.body))
        vertical = tuple(evolve(part, force=part.force * factor) for part in loading.vertical)
        return Loading(tuple(map(times, loading.stem)), body, vertical)

    return evolve(action, load=load)


def combine(run: Run, selection: Selection, findings: Findings) -> None:
    """Give the run every standard's combinations, as revised, and a derived allowable-stress set if there is none."""
    combinations: list[Combination] = []
    for combiner in selection.of(Combiner):
        with findings.guard(combiner.standard, "combinations"):
            combinations += [_signed(made, combiner.standard) for made in combiner.function(run)]
            findings.factors.append(partial(working_of, run, combiner.standard, combiner.function, run))
    for reviser in selection.of(Reviser):
        with findings.guard(reviser.standard, "combinations"):
            others = tuple(combinations)
            combinations = [c if c.standard else _signed(c, reviser.standard) for c in reviser.function(run, others)]
            findings.factors.append(partial(working_of, run, reviser.standard, reviser.function, run, others))
    if not any(combination.basis == "allowable" for combination in combinations):
        combinations += _derived_allowable(run, [c for c in combinations if c.basis == "ultimate"])
    run.combinations = tuple(combinations)


def _signed(made: Combination, standard: str) -> Combination:
    """A copy that names its standard, made faster than `evolve` would."""
    copy = object.__new__(Combination)
    object.__setattr__(copy, "__dict__", {**made.__dict__, "standard": standard})
    return copy


def _derived_allowable(run: Run, ultimate: list[Combination]) -> Iterator[Combination]:
    """Sustained and imposed actions unfactored, and 0.6 of the ultimate wind, each with 0.6 and 1.0 of the weight."""
    if not ultimate:
        return
    sustained = {kind: 1.0 for kind in run.kinds if kind in ("earth", "surcharge", "water")}
    variable: list[dict[str, float]] = [{}]
    for kind in (kind for kind in run.kinds if kind in REVERSIBLE):
        if factor := max(combination.factors.get(kind, 0.0) for combination in ultimate):
            variable.append({kind: ALLOWABLE_WIND * factor if kind == "wind" else 1.0})
    for dead in ALLOWABLE_WEIGHTS:
        for extra in variable:
            factors = sustained | extra
            name = " + ".join([f"{dead:g} weight", *(f"{factor:.3g} {kind}" for kind, factor in factors.items())])
            for loaded in (False, True) if "surcharge" in sustained else (False,):
                label = name + (", loaded heel" if loaded else "")
                yield Combination(label, "allowable", dead, factors, loaded_heel=loaded, tags=("derived",))
