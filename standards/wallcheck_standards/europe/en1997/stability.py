"""Overturning, drained sliding and bearing, and eccentricity of a strip footing or a gravity wall."""

from collections.abc import Callable
from math import tan

from attrs import evolve

from wallcheck.model import Strip
from wallcheck.plugin import SECONDARY, Case, Measure, Run, formula, once, total
from wallcheck.units import Angle, Factor, Length, LineForce, LineMoment, Pressure
from wallcheck_standards.europe.en1997 import soil
from wallcheck_standards.europe.en1997.approaches import (
    approach,
    confirm_cases,
    geotechnical,
    in_a_set,
    resistance_factor,
)
from wallcheck_standards.europe.en1997.settings import Settings
from wallcheck_standards.europe.sets import is_equilibrium
from wallcheck_standards.mechanics import free_body as statics
from wallcheck_standards.mechanics import reversal
from wallcheck_standards.mechanics.bearing import (
    drained_pressure,
    keyed_passive_force,
    passive_force,
    weight_below_base,
)
from wallcheck_standards.mechanics.earth import passive_coefficient
from wallcheck_standards.mechanics.weights import soil_weights, structure_weights

NEGLIGIBLE = 0.05


@formula("R_d", clause="6.5.3", provenance=SECONDARY)
def sliding_resistance(N: LineForce, delta_d: Angle, gamma_R_h: Factor) -> LineForce:
    """Design resistance to sliding on the base."""
    return max(N, 0) * tan(delta_d) / gamma_R_h


@formula("R_d", clause="6.5.3", provenance=SECONDARY)
def with_passive(R_d: LineForce, R_p: LineForce, gamma_R_e: Factor) -> LineForce:
    """Design resistance to sliding, with the ground in front."""
    return R_d + R_p / gamma_R_e


@formula("N_γ", clause="D.4", provenance=SECONDARY)
def weight_factor(N_q: Factor, phi: Angle) -> Factor:
    """Bearing factor for the soil's weight."""
    return 2 * (N_q - 1) * tan(phi)


@formula("R_d", clause="Annex D", provenance=SECONDARY)
def bearing_resistance(B_e: Length, q_u: Pressure, gamma_R_v: Factor) -> LineForce:
    """Design bearing resistance."""
    return B_e * q_u / gamma_R_v


@formula("e_max", clause="6.5.4", provenance=SECONDARY)
def greatest_eccentricity(B: Length) -> Length:
    """Eccentricity beyond which special precautions are needed."""
    return B / 3


def with_cover(bearing: Callable[[Case, bool], Measure]) -> Callable[[Case], Measure | None]:
    """The ground over the base may be dug away, so it is left out; but where it weighs much it is also tried."""

    def check(case: Case) -> Measure | None:
        design, base = case.design, case.design.base
        covered = (base.front + (0.0 if design.backfill else base.heel)) * design.wall.buried
        if not covered or covered * design.soil.unit_weight < NEGLIGIBLE * _least_weight(case.run):
            return None
        return bearing(case, True)

    return geotechnical(check)


def overloaded_by_cover(bearing: Callable[[Case, bool], Measure]) -> Callable[[Case], Measure | None]:
    """That trial is advisory, except where the ground over the base is what makes bearing fail."""
    covered = with_cover(bearing)

    def check(case: Case) -> Measure | None:
        measure = covered(case)
        if measure is None or measure.demand <= measure.capacity:
            return None
        bare = bearing(case, False)
        return measure if bare.demand <= bare.capacity else None

    return check


@once
def _least_weight(run: Run) -> float:
    return sum(weight.force for weight in (*structure_weights(run), *soil_weights(run, False)))


@once
def for_geometry(case: Case) -> Case:
    """The case that gives the effective width and the load's inclination: in DA2*, without its load factors."""
    combination = case.combination
    if approach(case.run) != "DA2*":
        return case
    factors = {kind: min(factor, 1.0) for kind, factor in combination.factors.items()}
    return case.under(evolve(combination, dead=min(combination.dead, 1.0), factors=factors))


def overturning(case: Case) -> Measure | None:
    confirm_cases(case.run)
    if in_a_set(case.combination) and not is_equilibrium(case):
        return None
    body = statics.free_body(case, False)
    if case.design.wall.buried:
        case.run.assume("The ground that buries the base does not hold it down; only backfill on the heel does.")
    tipping = body.tipping
    if body.uplift or body.drag:
        parts = [(1, "M_o", tipping), (1, "M_U", body.uplift_moment), (-1, "M_F_v", body.drag_moment)]
        tipping = total("M_dst", "Net destabilising moment", LineMoment, [part for part in parts if part[2]])
    return Measure(max(tipping, 0.0), body.weight_moment, LineMoment)


def tipping_back(case: Case) -> Measure | None:
    """The backfill's passive pressure is a favourable permanent action, factored as the weight is."""
    if in_a_set(case.combination) and not is_equilibrium(case):
        return None
    if not (moments := reversal.about_heel(case, False)):
        return None
    parts = [(1, "M_W", moments.weight), (min(case.combination.dead, 1.0), "M_p", moments.passive)]
    return moments.against(total("M_stb", "Stabilising moment", LineMoment, parts))


@geotechnical
def sliding(case: Case) -> Measure:
    run, design, body, factors = case.run, case.design, statics.free_body(case, False), case.combination.soil
    key = (design.foundation.key_depth or 0.0) if isinstance(design.foundation, Strip) else 0.0
    push = statics.push_down_to(case, body, key) if key else body.push
    resistance = sliding_resistance(body.vertical, soil.base_friction(run, factors), resistance_factor(run, "sliding"))
    if run.settings(Settings).passive_resistance or key:
        front = passive_coefficient(soil.ground_friction(run, factors)), design.soil.unit_weight
        depth = soil.depth_in_front(run)
        if key and (exposed := soil.excavation(run) - design.base.embedment) > 0:
            key = soil.remaining_depth(key, exposed)
        passive = (
            keyed_passive_force(*front, depth, weight_below_base(run), key) if key else passive_force(*front, depth)
        )
        resistance = with_passive(resistance, passive, resistance_factor(run, "passive"))
    return Measure(push, resistance, LineForce)


def bearing(case: Case, cover: bool) -> Measure:
    run, factors, cohesion = case.run, case.combination.soil, case.design.soil.cohesion
    body, shape = statics.free_body(case, cover), statics.free_body(for_geometry(case), cover)
    if body.vertical <= 0 or not shape.on_base:
        return (body if body.vertical <= 0 else shape).off_base()
    width = statics.effective_width(shape.width, shape.resultant)
    pressure = drained_pressure(
        run,
        phi=soil.ground_friction(run, factors),
        cohesion=soil.design_strength(cohesion, factors.cohesion) if cohesion and not case.design.soil.pad else 0.0,
        depth=soil.depth_in_front(run),
        width=width,
        vertical=shape.vertical,
        push=shape.push,
        weight_factor=weight_factor,
    )
    resistance = bearing_resistance(width, pressure, resistance_factor(run, "bearing"))
    detail = "" if pressure > 0 else "the load leans too far for the ground to bear it"
    return Measure(body.vertical, resistance, LineForce, detail)


@geotechnical
def eccentricity(case: Case) -> Measure:
    body = statics.free_body(case, False)
    if body.vertical <= 0:
        return body.off_base()
    return Measure(statics.eccentricity(body.width, body.resultant), greatest_eccentricity(body.width), Length)
