"""Overturning, sliding and bearing of a strip footing or a gravity wall: IBC 1806, 1807.2 and 1809."""

from collections.abc import Callable

from wallcheck.model import BoredPiers, Strip
from wallcheck.plugin import SECONDARY, UNCONFIRMED, Case, Measure, Run, formula, given, once, total
from wallcheck.units import Factor, Length, LineForce, LineMoment, Pressure, PressureGradient, Size, ft
from wallcheck_standards.mechanics import reversal
from wallcheck_standards.mechanics.footings import linear_reaction
from wallcheck_standards.mechanics.free_body import free_body
from wallcheck_standards.united_states.allowable import at_allowable, lightest, other_weights, unfactored
from wallcheck_standards.united_states.ibc import soil
from wallcheck_standards.united_states.ibc.settings import Settings

DEEPEST = 15 * ft


@formula("R_p", clause="1806.3.3", provenance=SECONDARY)
def lateral_resistance(S: PressureGradient, D_f: Length, D_0: Length) -> LineForce:
    """Lateral bearing in front of the base."""
    return S * (D_f**2 - D_0**2) / 2


@formula("R_c", clause="1806.3.2", provenance=SECONDARY)
def cohesive_resistance(c: Pressure, B_c: Length, N: LineForce) -> LineForce:
    """Cohesion over the width in contact, up to half the dead load."""
    return min(c * B_c, N / 2)


@formula("R", clause="1806.3.1", provenance=UNCONFIRMED)
def sliding_resistance(mu: Factor, N: LineForce, R_c: LineForce, R_p: LineForce) -> LineForce:
    """Resistance to sliding."""
    return mu * N + R_c + R_p


@once
def _in_front(run: Run) -> float:
    """The pressure grows no further below a limiting depth, and the ground below that is not relied on."""
    design, depth = run.design, min(run.design.base.embedment, DEEPEST)
    if isinstance(design.foundation, Strip) and given(design.foundation, "key_depth"):
        run.warn("ibc has no rule for a shear key, and checks sliding as if there were none.")
    if given(design.soil, "pad"):
        run.assume("The pad is no weaker than the soil under it, whose values ibc uses.")
    ignored = run.settings(Settings).ignored_depth
    return lateral_resistance(soil.lateral_bearing(run), depth, ignored) if depth > ignored else 0.0


def _overturning(case: Case) -> Measure:
    body = free_body(case, True)
    tipping, restoring = body.tipping, body.weight_moment
    if body.uplift:
        tipping = total("M_dst", "With uplift", LineMoment, [(1, "M_o", tipping), (1, "M_U", body.uplift_moment)])
    if body.drag:
        parts = [(1, "M_W", restoring), (1, "M_F_v", body.drag_moment)]
        restoring = total("M_r", "Restoring moment", LineMoment, parts)
    return Measure(tipping, restoring, LineMoment)


def _tipping_back(case: Case) -> Measure | None:
    if not (moments := reversal.about_heel(case, True)):
        return None
    restoring = total("M_r", "Restoring moment", LineMoment, [(1, "M_W", moments.weight), (1, "M_p", moments.passive)])
    return moments.against(restoring)


def _sliding(case: Case) -> Measure:
    body, (friction, cohesion) = free_body(case, True), soil.grip(case.run)
    if body.vertical <= 0:
        return Measure(body.push, 0.0, LineForce, "the uplift is more than the weight")
    sticking = 0.0
    if cohesion:
        sticking = cohesive_resistance(cohesion, linear_reaction(body).contact, max(body.vertical - body.drag, 0.0))
    return Measure(body.push, sliding_resistance(friction, body.vertical, sticking, _in_front(case.run)), LineForce)


def fence_overturning(case: Case) -> Measure:
    """The margin is the 0.6 on the weight."""
    return _overturning(lightest(case))


def fence_sliding(case: Case) -> Measure:
    return _sliding(lightest(case))


@once
def _safety_factor(run: Run, earthquake: bool) -> float:
    return run.parameter("ibc.safety_factor", earthquake=earthquake)


def _with_safety_factor(case: Case, check: Callable[[Case], Measure | None], symbol: str) -> Measure | None:
    """Surcharge on the heel never resists."""
    nominal = None if case.combination.loaded_heel else unfactored(case)
    if nominal is None or (found := check(nominal)) is None:
        return None
    factor = _safety_factor(case.run, bool(case.combination.factors.get("earthquake")))
    demand = total(f"{symbol}_req", "With the safety factor", found.dimension, [(factor, symbol, found.demand)])
    return Measure(
        demand, found.capacity, found.dimension, found.detail or f"safety factor {factor:g}", case=found.case
    )


def wall_overturning(case: Case) -> Measure | None:
    return _with_safety_factor(case, _overturning, "M")


def wall_tipping_back(case: Case) -> Measure | None:
    return _with_safety_factor(case, _tipping_back, "M")


def wall_sliding(case: Case) -> Measure | None:
    return _with_safety_factor(case, _sliding, "H")


def _warn_without_vertical_effect(case: Case) -> None:
    body = free_body(at_allowable(case), True)
    if not body.on_base or linear_reaction(body).peak > soil.allowable_bearing(case.run):
        case.run.warn(
            "Bearing is checked with the vertical earthquake acting downwards. Without it, in D + H + 0.7Eh, the"
            " ground is overloaded. That is outside the verdict, but consider a wider footing."
        )


def bearing(case: Case) -> Measure | None:
    """A retaining wall has its margin in the safety factors, so it bears with its full weight only."""
    if case.design.backfill:
        dead, heaviest = case.combination.dead, max(other_weights(case.run, case.combination))
        if dead < heaviest and heaviest >= 1:
            if dead == 1 and case.combination.factors.get("earthquake"):
                _warn_without_vertical_effect(case)
            return None
    body = free_body(at_allowable(case), True)
    if not body.on_base:
        return body.off_base()
    return Measure(linear_reaction(body).peak, soil.allowable_bearing(case.run), Pressure)


def least_width(case: Case) -> Measure:
    return Measure(case.run.parameter("ibc.least_width"), case.design.base.width, Size)


def least_depth(case: Case) -> Measure:
    least, frost = case.run.parameter("ibc.least_depth"), case.run.settings(Settings).frost_depth or 0.0
    design, pier = case.design, case.design.foundation
    depth = design.wall.buried + pier.depth if isinstance(pier, BoredPiers) else design.base.embedment
    return Measure(max(least, frost), depth, Size, "frost line" if frost > least else "")
