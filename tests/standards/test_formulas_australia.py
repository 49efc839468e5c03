"""Formulas at inputs where each term governs. Expected values are worked apart, in N and mm or in kN and m."""

from math import atan, pi, radians, sin, tan

import pytest

from tests.support import report, utilisation, worst
from wallcheck.units import MPa, kN, kPa, mm
from wallcheck_standards.australia import laps
from wallcheck_standards.australia.as1170 import speed
from wallcheck_standards.australia.as3600 import anchorage, no_fines, sections
from wallcheck_standards.australia.as3700 import detailing, materials, panels, reinforced, robustness, unreinforced
from wallcheck_standards.australia.as4678 import piers
from wallcheck_standards.mechanics import reversal

# A force in N/mm is in kN/m, and a moment in N·mm/mm is in N·m/m.
CASES = [
    (speed.regional_speed, (67, 41, 1000), 46),  # Table 3.1, region A: 46.45 rounds down
    (speed.regional_speed, (106, 92, 25), 39),
    (speed.regional_speed, (122, 104, 25), 47),  # region C: 46.62 rounds up
    (speed.service_ratio, (47, 1.0, 66, 1.05), 2209 / 4802.49),
    (anchorage.hooked_length, (480 * mm,), 240 * mm),
    (laps.cover_factor, (24 * mm, 12 * mm), 0.85),
    (laps.cover_factor, (60 * mm, 12 * mm), 0.7),
    (laps.cover_factor, (10 * mm, 12 * mm), 1),
    (sections.plain_shear, (0.6, 250 * mm, 27 * MPa), 0.09 * 250 * 3 * kN),
    (sections.block_stress, (40 * MPa,), 0.79),
    (sections.block_depth, (40 * MPa,), 0.87),
    (sections.bending_factor, (0.48,), 0.72),
    (sections.bending_factor, (0.2,), 0.85),
    (sections.bending_factor, (0.6,), 0.65),
    (sections.size_factor, (500 * mm,), 200 / 1650),
    (sections.size_factor, (180 * mm,), 0.15),
    (sections.shear_capacity, (0.7, 0.15, 180 * mm, 25 * MPa), 94.5 * kN),
    (sections.shear_capacity, (0.7, 0.15, 180 * mm, 100 * MPa), 151.2 * kN),  # the root stops at 8
    # 20 kN/m, moved 0.3 m from 0.5 m, bears 0.2 m from the face: the third point of a triangle.
    (no_fines.compressed_depth, (1.0, 0.5, 6 * kN, 20 * kN), 0.6),
    (no_fines.compressed_depth, (1.0, 0.5, 2 * kN, 20 * kN), 1.0),
    (no_fines.compressed_depth, (1.0, 0.5, 12 * kN, 20 * kN), 0),
    (detailing.least_capacity, (0.6, 0.2 * MPa, 4000 * mm**2, 800 * mm), 1.2 * 0.12 * 3.2e6 * mm),
    (detailing.least_secondary, (190 * mm,), 66.5 * mm**2),
    (materials.shear_strength, (0,), 0.15 * MPa),
    (materials.shear_strength, (0.2 * MPa,), 0.25 * MPa),
    (materials.shear_strength, (0.4 * MPa,), 0.35 * MPa),
    (materials.solid_modulus, (120 * mm,), 2400 * mm**2),
    (panels.perpend_factor, (230 * mm, 10 * mm, 230 * mm, 76 * mm), 110 / 230),
    (panels.perpend_factor, (290 * mm, 10 * mm, 90 * mm, 190 * mm), 140 / 190),
    (panels.perpend_factor, (390 * mm, 10 * mm, 90 * mm, 90 * mm), 1),
    (panels.level_capacity, (0.6, 0.5, 0.16 * MPa, 0.8 * MPa, 2000 * mm**2), 0.6 * 0.4 * 2000),
    (panels.level_capacity, (0.6, 1.0, 0.2 * MPa, 0.8 * MPa, 2000 * mm**2), 0.6 * (0.352 + 0.112) * 2000),
    (panels.edge_capacity, (0.6, 0.25 * MPa, 60 * mm), 9 * kN),
    (reinforced.dowel_steel, (620 * mm**2, 200 * mm, 95 * mm), 380 * mm**2),
    (reinforced.dowel_steel, (200 * mm**2, 200 * mm, 95 * mm), 200 * mm**2),
    (reinforced.link_shear, (250 * MPa, 2, 28 * mm**2, 300 * mm, 200 * mm), 250 * 56 * 1.5),
    (robustness.slenderness, (1.9, 190 * mm), 10),
    (unreinforced.shear_capacity, (0.6, 0.25 * MPa, 0.3, 0.1 * MPa, 110 * mm), (0.15 + 0.03) * 110 * kN),
    (unreinforced.shear_capacity, (0.6, 0.25 * MPa, 0.3, 3 * MPa, 110 * mm), (0.15 + 0.6) * 110 * kN),
    (unreinforced.pier_share, (600 * mm, 2.4), 0.25),
    (unreinforced.pier_share, (600 * mm, 0.4), 1),
    (unreinforced.pier_shear, (0.25, 12 * kN), 3 * kN),
    (piers.pier_thrust_moment, (10 * kPa, 450 * mm, 1.6), 7.2 * kN * 0.8),  # 7.2 kN at half the depth
    (reversal.uplift_moment, (10 * kN, 0.8, 1.5), 6 * kN * 0.5),  # a triangle of 6 kN/m, a third in from the heel
]


@pytest.mark.parametrize(("formula", "inputs", "expected"), CASES, ids=[case[0].__name__ for case in CASES])
def test_formula(formula, inputs, expected):
    assert formula(*inputs) == pytest.approx(expected)


def test_an_unreinforced_pier_takes_its_bay_s_shear_on_its_face_shells():
    checked = report(
        "au-fence-on-piers", {"stem.bars": None, "stem.piers.layout": "one-side", "stem.piers.depth": "590 mm"}
    )
    bed_stress = 0.9 * 16 * 1.8 * 0.19 / 60
    capacity = (0.6 * 0.25 + 0.3 * bed_stress) * 60 * 390
    assert utilisation(checked, "stem.shear") == pytest.approx(3602 / capacity, rel=1e-3)


def test_a_panel_on_bored_piers_takes_half_its_span_in_shear_at_each_side():
    check = worst(report("au-fence-on-piers"), "panel.shear")
    assert (check.demand / kN, check.capacity / kN) == pytest.approx((0.8337 * 1.2, 0.6 * 0.25 * 60), rel=1e-3)


def test_a_bored_pier_that_retains_soil_has_the_thrust_continued_down_its_back():
    changes = {
        "wall.height": "0.8 m",
        "foundation.depth": "1.6 m",
        "backfill": {"height": "0.8 m", "unit_weight": "19 kN/m3", "friction_angle": "30 deg", "surcharge": "5 kPa"},
        "as4678": {"soil": "in-situ", "backfill": "class-2", "structure_class": "C"},
    }
    fill, ground = (sin(atan(factor * tan(radians(30)))) for factor in (0.9, 0.85))
    active, passive = (1 - fill) / (1 + fill), (1 + ground) / (1 - ground)
    earth, surcharge = 1.25 * active * 19 * 0.8, 1.5 * active * 5
    on_wall = 2.4 * (earth * 0.8 / 2 * (1.6 + 0.8 / 3) + surcharge * 0.8 * (1.6 + 0.4))
    on_pier = (earth + surcharge) * 0.45 * 1.6 * 0.8
    side = (pi * 0.225**2) ** 0.5
    weight = 16 * 0.8 * 0.19 * 2.4 + 23.5 * side**2 * 1.6
    restoring = 0.9 * 0.8 * (passive * 20 * side * 1.6**2 * 0.8 + weight * side / 3)
    check = worst(report("au-fence-on-piers", changes), "foundation.overturning")
    assert (check.demand / kN, check.capacity / kN) == pytest.approx((on_wall + on_pier, restoring))


def test_no_fines_concrete_takes_shear_only_where_its_joint_stays_closed():
    changes = {
        "stem": {"type": "gravity", "thickness": "1 m", "unit_weight": "18 kN/m3"},
        "masonry": {"material": "no-fines", "unit_strength": "8 MPa"},
        "foundation": None,
    }
    closed = 3 * (500 - 6720 / (0.8 * 18 * 1.4))
    check = worst(report("au-retaining-wall", changes), "stem.shear")
    assert (check.demand / kN, check.capacity / kN) == pytest.approx((12.46, 0.6 * 0.15 * closed * 2), rel=3e-3)
