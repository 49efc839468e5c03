"""A low retaining wall that wind, an earthquake or an imposed load tips back into its own backfill."""

from attrs import frozen

from wallcheck.model import Design
from wallcheck.plugin import Case, Measure, formula, given, stated, total
from wallcheck.units import Factor, Length, LineMoment, UnitWeight
from wallcheck_standards.mechanics.earth import buoyant_weight, design_angle, passive_coefficient, water_weight
from wallcheck_standards.mechanics.free_body import free_body


@formula("M_p")
def passive_moment(K_p: Factor, gamma: UnitWeight, H: Length) -> LineMoment:
    """Moment of the backfill's passive resistance about the heel."""
    return K_p * gamma * H**3 / 6


@formula("M_U")
def uplift_moment(gamma_w: UnitWeight, h_w: Length, B: Length) -> LineMoment:
    """Moment of the uplift about the heel."""
    return gamma_w * h_w * B**2 / 6


@frozen
class AboutHeel:
    """Moments: of the factored load with any uplift, of the factored weight, and of the unfactored passive pressure."""

    case: Case
    tipping: float
    weight: float
    passive: float

    def against(self, restoring: float) -> Measure:
        return Measure(self.tipping, restoring, LineMoment, "pushed towards the backfill", case=self.case)


def can_tip_back(design: Design) -> bool:
    return design.has_base and design.backfill is not None and bool(design.exposure or design.load)


def about_heel(case: Case, cover: bool) -> AboutHeel | None:
    """None if nothing can push that way. `cover` is as for `free_body`. Any water makes the whole backfill buoyant."""
    design, turned = case.design, case.turned()
    backfill, base = design.backfill, design.base
    assert backfill
    if not turned.loads:
        return None
    body = free_body(turned, cover)
    tipping, unit_weight = body.tipping, backfill.unit_weight
    if design.water_level is not None and (head := design.water_level + base.thickness) > 0:
        unit_weight = buoyant_weight(backfill.saturated_unit_weight, water_weight())
        uplift = uplift_moment(water_weight(), head, base.width)
        tipping = total("M_dst", "With uplift", LineMoment, [(1, "M_o", tipping), (1, "M_U", uplift)])
    if given(backfill, "friction_angle"):
        coefficient = passive_coefficient(design_angle(backfill.friction_angle, case.combination.soil.friction))
    else:
        coefficient = stated("K_p", "Passive coefficient of backfill with no angle of friction given", 1.0, Factor)
    passive = passive_moment(coefficient, unit_weight, design.backfill_level + base.thickness)
    return AboutHeel(turned, tipping, body.weight_moment, passive)
