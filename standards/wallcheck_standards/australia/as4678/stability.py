"""Overturning, sliding and bearing of a strip footing or a gravity wall."""

from collections.abc import Iterator
from math import tan

from wallcheck.model import Strip
from wallcheck.plugin import PUBLISHED, Case, Measure, formula, named, once, total
from wallcheck.units import Angle, Factor, Length, LineForce, LineMoment, Pressure
from wallcheck_standards.australia.as4678.settings import Settings
from wallcheck_standards.australia.as4678.soil import (
    class_factor,
    design_friction,
    friction_factor,
    ground_cohesion,
    ground_friction,
    load_factor,
)
from wallcheck_standards.australia.fence_weight import retains, reweighed
from wallcheck_standards.mechanics import reversal
from wallcheck_standards.mechanics.bearing import (
    drained_pressure,
    keyed_passive_force,
    passive_force,
    weight_below_base,
)
from wallcheck_standards.mechanics.earth import passive_coefficient
from wallcheck_standards.mechanics.free_body import FreeBody, effective_width, free_body, push_down_to
from wallcheck_standards.mechanics.weights import block_weight


@formula("M_r", clause="CMAA 5B", provenance=PUBLISHED)
def moment_about_third(M_W: LineMoment, W: LineForce, B: Length) -> LineMoment:
    """Restoring moment about a point a third of the width in from the edge."""
    return M_W - W * B / 3


@formula("M_r")
def restoring_moment(Phi_n: Factor, M_W: LineMoment, M_F_v: LineMoment) -> LineMoment:
    """Design restoring moment."""
    return Phi_n * (M_W + M_F_v)


@formula("M_r")
def restoring_about_heel(Phi_n: Factor, M_W: LineMoment, G_r: Factor, M_p: LineMoment) -> LineMoment:
    """Design restoring moment about the heel."""
    return Phi_n * (M_W + G_r * M_p)


@formula("R")
def sliding_resistance(Phi_n: Factor, N: LineForce, phi: Angle, G_r: Factor, R_p: LineForce) -> LineForce:
    """Design resistance to sliding."""
    return Phi_n * (max(N, 0) * tan(phi) + G_r * R_p)


@formula("N_γ")
def weight_factor(N_q: Factor, phi: Angle) -> Factor:
    """Bearing factor for the soil's weight."""
    return 2 * (N_q + 1) * tan(phi)


@formula("R")
def bearing_resistance(Phi_n: Factor, B_e: Length, q_u: Pressure) -> LineForce:
    """Design bearing resistance."""
    return Phi_n * B_e * q_u


def restoring_factor(case: Case) -> float:
    return load_factor(case.run, "restoring") if retains(case.run) else case.run.settings(Settings).restoring_factor


@once
def _body(case: Case) -> FreeBody:
    """A fence's combinations come from its load standard, and the ground sees them with this standard's weights."""
    if retains(case.run):
        return free_body(case, False)
    heavy = load_factor(case.run, "adverse dead load or soil")
    return free_body(reweighed(case, restoring_factor(case), heavy), False)


def _weighed(case: Case) -> str:
    return "" if retains(case.run) or case.combination.dead > 1 else f"weight × {restoring_factor(case):g}"


def fence_overturning(case: Case) -> Measure | None:
    if retains(case.run):
        return None
    body = _body(case)
    restoring = moment_about_third(body.weight_moment, body.weight, body.width)
    detail = ", ".join(filter(None, ("about the third point", _weighed(case))))
    detail = detail if restoring > 0 else "the weight is within a third of the width from the edge"
    return Measure(body.tipping, restoring, LineMoment, detail)


def overturning(case: Case) -> Measure | None:
    if not retains(case.run):
        return None
    body = _body(case)
    tipping = body.tipping
    if body.uplift:
        tipping = total("M_dst", "With uplift", LineMoment, [(1, "M_o", tipping), (1, "M_U", body.uplift_moment)])
    return Measure(tipping, restoring_moment(class_factor(case.run), body.weight_moment, body.drag_moment), LineMoment)


def tipping_back(case: Case) -> Measure | None:
    if not (moments := reversal.about_heel(case, False)):
        return None
    restoring = restoring_about_heel(
        class_factor(case.run), moments.weight, load_factor(case.run, "restoring"), moments.passive
    )
    return moments.against(restoring)


def _slide(case: Case, vertical: float, friction: float, below: float) -> Measure:
    """Sliding with the ground in front, and the thrust behind, taken a depth `below` the underside."""
    run, body, design = case.run, _body(case), case.design
    push, passive = push_down_to(case, body, below) if below else body.push, 0.0
    if run.settings(Settings).passive_resistance:
        front = passive_coefficient(ground_friction(run)), design.soil.unit_weight, design.base.embedment
        passive = keyed_passive_force(*front, weight_below_base(run), below) if below else passive_force(*front)
    resistance = sliding_resistance(class_factor(run), vertical, friction, restoring_factor(case), passive)
    return Measure(push, resistance, LineForce, _weighed(case))


def _key_depth(case: Case) -> float:
    strip = case.design.foundation
    return (strip.key_depth or 0.0) if isinstance(strip, Strip) else 0.0


def sliding(case: Case) -> Measure:
    run, pad = case.run, case.design.soil.pad
    if pad:
        run.assume("The pad is controlled fill of class 1. It adds nothing to the soil's bearing capacity.")
    friction = design_friction(friction_factor(run, "class-1"), pad.friction_angle) if pad else ground_friction(run)
    return _slide(case, _body(case).vertical, friction, _key_depth(case))


def sliding_under_pad(case: Case) -> Measure | None:
    if not (pad := case.design.soil.pad):
        return None
    body = _body(case)
    weight = named("W_pad", block_weight(pad.unit_weight, body.width, pad.thickness), "pad")
    parts = [(1, "N", body.vertical), (restoring_factor(case), "W_pad", weight)]
    if body.uplift:  # The pad is then under water too, and its weight is not relied on.
        parts.pop()
    vertical = total("N_pad", "Downward force under the pad", LineForce, parts)
    return _slide(case, vertical, ground_friction(case.run), max(pad.thickness, _key_depth(case)))


def bearing(case: Case) -> Iterator[Measure]:
    run, body = case.run, _body(case)
    if not body.on_base:
        yield body.off_base()
        return
    width = effective_width(body.width, body.resultant)
    pressure = drained_pressure(
        run,
        phi=ground_friction(run),
        cohesion=ground_cohesion(run),
        depth=case.design.base.embedment,
        width=width,
        vertical=body.vertical,
        push=body.push,
        weight_factor=weight_factor,
    )
    detail = _weighed(case) if pressure > 0 else "the load leans too far for the ground to bear it"
    yield Measure(body.vertical, bearing_resistance(class_factor(run), width, pressure), LineForce, detail)
