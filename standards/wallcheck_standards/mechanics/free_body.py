"""The wall, its base and the soil on it as one body, per length of wall."""

from collections.abc import Iterable
from functools import lru_cache

from attrs import define

from wallcheck.plugin import Band, Case, Combination, Measure, Run, Vertical, formula, named, once, total
from wallcheck.units import Length, LineForce, LineMoment, Pressure, PressureGradient
from wallcheck_standards.mechanics.weights import soil_weights, structure_weights

Factored = tuple[float, Vertical, float]
"""A factor, an unfactored force, and its unfactored moment about the edge that the wall would tip over."""


@formula("M")
def moment_about_edge(W: LineForce, x: Length) -> LineMoment:
    """Moment about the edge that the wall would tip over."""
    return W * x


@formula("x_R")
def resultant_position(M_v: LineMoment, M_o: LineMoment, N: LineForce) -> Length:
    """Distance of the resultant from that edge; under weight alone, N and M_v are W and M_W."""
    return (M_v - M_o) / N


@formula("e")
def eccentricity(B: Length, x_R: Length) -> Length:
    """Eccentricity of the resultant."""
    return abs(B / 2 - x_R)


@formula("B_e")
def effective_width(B: Length, x_R: Length) -> Length:
    """Effective width, centred on the resultant."""
    return 2 * min(x_R, B - x_R)


@formula("F")
def continued_thrust(p: Pressure, g: PressureGradient, d: Length) -> LineForce:
    """Thrust continued below the base."""
    return p * d + g * d**2 / 2


@define(eq=False)
class FreeBody:
    """Factored forces, with moments about the leeward edge of the underside.

    `weight` is the structure, the soil and any surcharge on it; `drag` is the downward part of the thrust; `uplift`
    is positive upwards. `vertical` is their net sum and `resultant` its distance from the leeward edge, which is
    outside the base if the wall tips or floats.
    """

    width: float
    push: float
    tipping: float
    weight: float
    weight_moment: float
    drag: float
    drag_moment: float
    uplift: float
    uplift_moment: float
    vertical: float
    resultant: float
    loads: tuple[Factored, ...]

    @property
    def on_base(self) -> bool:
        return self.vertical > 0 and 0 < self.resultant < self.width

    def off_base(self) -> Measure:
        """The bearing result for a resultant that is not `on_base`."""
        reason = "the resultant is off the base" if self.vertical > 0 else "the uplift is more than the weight"
        return Measure(max(self.vertical, 0.0), 0.0, LineForce, reason)


def _with_moments(run: Run, forces: Iterable[Vertical], direction: int) -> list[tuple[Vertical, float]]:
    width = run.design.base.width
    arms = ((force, force.centroid if direction > 0 else width - force.centroid) for force in forces)
    return [
        (force, named(_moment_name(force.name), moment_about_edge(force.force, arm), force.name)) for force, arm in arms
    ]


@lru_cache
def _moment_name(force: str) -> str:
    return f"M_{force.removeprefix('W_').removeprefix('F_')}"


@once
def _weights(run: Run, direction: int, cover: bool) -> list[list[tuple[Vertical, float]]]:
    return [_with_moments(run, forces, direction) for forces in (structure_weights(run), soil_weights(run, cover))]


def _sums(symbol: str, title: str, loads: list[Factored], sign: int = 1) -> tuple[float, float]:
    force = total(symbol, title, LineForce, [(f, load.name, sign * load.force) for f, load, _ in loads])
    moments = [(factor, _moment_name(load.name), sign * moment) for factor, load, moment in loads]
    return force, total(f"M_{symbol}", f"{title}: moment about the edge", LineMoment, moments)


@once
def _dead(run: Run, combination: Combination, direction: int, cover: bool) -> tuple[list[Factored], float, float]:
    structure, soil = _weights(run, direction, cover)
    on_soil = combination.dead if combination.soil_weight is None else combination.soil_weight
    weights = [(combination.dead, *weight) for weight in structure] + [(on_soil, *weight) for weight in soil]
    return weights, *_sums("W", "Design weight", weights)


@once
def free_body(case: Case, cover: bool) -> FreeBody:
    """The body in a case. With `cover`, the ground that buries the base counts as weight, as well as the backfill."""
    run, combination, base = case.run, case.combination, case.design.base
    effects = case.effects(-base.thickness, body=True)
    forces, moments = [], []
    for kind, factor, force, moment in effects:
        forces.append((factor, "F_" + kind, force))
        moments.append((factor, "M_" + kind, moment))
    push = total("H", "Design level force", LineForce, forces)
    tipping = total("M_o", "Overturning moment", LineMoment, moments)
    weights, weight, weight_moment = _dead(run, combination, case.direction, cover)
    carried: list[Factored] = []
    drags: list[Factored] = []
    uplifts: list[Factored] = []
    for _, factor, loading in case.loads:
        if loading.vertical:
            present = [force for force in loading.vertical if combination.loaded_heel or not force.optional]
            for load, moment in _with_moments(run, present, case.direction):
                (carried if load.optional else drags if load.force >= 0 else uplifts).append((factor, load, moment))
    if carried:
        weights = weights + carried
        weight, weight_moment = _sums("W", "Design weight, with the load on the heel", weights)
    drag, drag_moment = _sums("F_v", "Design downward thrust", drags) if drags else (0.0, 0.0)
    uplift, uplift_moment = _sums("U", "Design uplift", uplifts, -1) if uplifts else (0.0, 0.0)
    if drags or uplifts:
        parts = [(1, "W", weight, weight_moment), (1, "F_v", drag, drag_moment), (-1, "U", uplift, uplift_moment)]
        parts = [part for part in parts if part[2]]
        vertical = total("N", "Net downward force", LineForce, [part[:3] for part in parts])
        restoring = total("M_v", "Its moment about the edge", LineMoment, [(s, f"M_{n}", m) for s, n, _, m in parts])
    else:
        vertical, restoring = weight, weight_moment
    resultant = resultant_position(restoring, tipping, vertical) if vertical > 0 else 0.0
    sums = weight, weight_moment, drag, drag_moment, uplift, uplift_moment
    return FreeBody(base.width, push, tipping, *sums, vertical, resultant, (*weights, *drags, *uplifts))


def push_down_to(case: Case, body: FreeBody, depth: float) -> float:
    """The level force with earth and surcharge continued, and water held, over a depth below the base."""
    foot = -case.design.base.thickness
    parts = [(1.0, "H", body.push)]
    for kind, factor, loading in case.loads:
        for band in loading.body or ():
            if isinstance(band, Band) and abs(band.bottom - foot) < 1e-9 and band.lower > 0 and band.top > foot:
                gradient = 0.0 if kind == "water" else max(band.lower - band.upper, 0.0) / (band.top - band.bottom)
                name = f"F_{kind}_below"
                parts.append((factor, name, named(name, continued_thrust(band.lower, gradient, depth), kind)))
    return total("H_below", "Design level force, down to the lower plane", LineForce, parts)
