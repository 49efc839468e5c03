import math

import pytest

from tests.standards.test_asce7 import CALM, FENCE, POSTS
from tests.support import gaps, report, utilisation, worked, worst
from tests.verification.united_states_cases import PLAIN, titled
from wallcheck.units import ft, inch, lb, psi

STEEL = "Bending, steel in tension"
EVEN = {"by_others": ["wind", "earthquake"], "load": [{"kind": "wind", "pressure": "50 psf", "shape": "uniform"}]}


def steel(changes):
    return titled(report(FENCE, changes), STEEL)


def cracked(area, width, depth):
    """The allowable moments of a rectangle by steel and by masonry, in lb·ft, with f'm = 2000 psi and Grade 60."""
    ratio = 29e6 / 1.8e6 * area / (width * depth)
    k = math.sqrt(ratio**2 + 2 * ratio) - ratio
    return area * 32000 * (1 - k / 3) * depth / 12, 900 * k * (1 - k / 3) * width * depth**2 / 24


def test_bars_off_centre_are_checked_on_their_weak_side():
    result = steel({"stem.bars.depth": "5 in"})
    assert result.direction == "back"
    assert result.capacity / lb == pytest.approx(cracked(0.2, 32, 2.625)[0] * 12 / 32)


def test_grade_40_and_weaker():
    assert steel({"stem.bars.strength": "40 ksi"}).capacity / lb == pytest.approx(710.41 * 20 / 32, rel=1e-4)
    assert "Grade 40" in gaps(report(FENCE, {"stem.bars.strength": "33 ksi"}))["stem.bending"]


def test_wide_bars_have_a_limited_width_and_the_masonry_spans_between_them():
    checked = report(FENCE, EVEN | {"stem.bars.spacing": "96 in"})
    assert worked(titled(checked, STEEL), "b") / inch == pytest.approx(48)
    assert utilisation(checked, "panel.bending") == pytest.approx(30 * 8 * 12 / 80.973 / 66, rel=1e-4)


def test_stack_bond_cannot_span_between_bars():
    checked = report(FENCE, {"masonry.bond": "stack"})
    assert worked(titled(checked, STEEL), "b") / inch == pytest.approx(15.625)
    assert "panel.bending" in gaps(checked)


@pytest.mark.parametrize(
    "changes",
    [{"masonry.material": "aerated-concrete"}, {"stem.bars.surface": "plain"}, {"wall.solidity": 0.9}],
)
def test_what_it_has_no_rule_for_is_incomplete(changes):
    assert report(FENCE, changes).verdict == "incomplete"


def test_a_step_is_checked_with_its_own_bars():
    step = {"stem.steps": [{"height": "1 ft", "bars": {"size": "#3", "spacing": "48 in"}}]}
    result = steel(EVEN | step)
    assert result.level == pytest.approx(ft)
    assert result.utilisation == pytest.approx(30 * 5.5**2 / 2 / (cracked(0.11, 48, 3.8125)[0] / 4))


def test_masonry_above_stopped_bars_is_checked_below_their_ends():
    result = titled(report(FENCE, EVEN | {"stem.bars.stop": "3 ft"}), "Flexural tension")
    free = 3.5 + 12.2395 / 12
    assert result.demand / psi == pytest.approx(30 * free**2 * 6 / 80.973 - 0.6 * 51 * free / 30, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "allowed"),
    [({"tms402.cement": None}, 20), ({"stem.grouting": "full"}, 65), ({"tms402.grout_spacing": "32 in"}, 41)],
)
def test_allowable_tension(changes, allowed):
    assert worst(report(FENCE, PLAIN | changes), "stem.bending").capacity / psi == pytest.approx(allowed)


def test_a_membrane_takes_no_tension():
    course = PLAIN | EVEN | {"stem.damp_proof_course": {"type": "membrane", "height": "6 in"}}
    checked = report(FENCE, course)
    assert worst(checked, "stem.bending").capacity / psi == pytest.approx(0.6 * 38 * 6 / 30)
    assert "friction" in gaps(checked)["stem.shear"]


def test_a_thinner_top_leans_on_the_front():
    stepped = PLAIN | EVEN | {"stem.thickness": "12 in", "stem.weight": "120 psf", "masonry.unit": "solid"}
    result = worst(report(FENCE, stepped | {"stem.steps": [{"height": "5 ft", "thickness": "6 in"}]}), "stem.bending")
    assert worked(result, "f_b") / psi == pytest.approx((30 * 6.5**2 / 2 + 0.6 * 90 * 0.25) * 12 / 288)


def test_posts_and_plain_panels():
    checked = report(
        FENCE,
        POSTS | EVEN | {"stem.grouting": "full", "stem.piers.layout": "both-sides", "stem.piers.depth": "15 5/8 in"},
    )
    assert titled(checked, STEEL).utilisation == pytest.approx(300 * 6.5**2 / 2 / cracked(0.88, 15.625, 7.8125)[0])
    assert utilisation(checked, "panel.bending") == pytest.approx(30 * 12.5 * 12 / 116.28 / 106, rel=1e-4)
    assert utilisation(checked, "panel.shear") == pytest.approx(1.5 * 150 / 91.5 / 60)


def test_bond_beams_carry_a_panel():
    beams = POSTS | EVEN | {"stem.bond_beams": {"count": 2, "size": "#4"}}
    result = worst(report(FENCE, beams), "panel.bending")
    assert result.utilisation == pytest.approx(30 * 3.25 * 12.5 / min(cracked(0.2, 7.625, 3.8125)))
    assert "foot" in gaps(report(FENCE, beams | {"stem.bond_beams.count": 1}))["panel.bending"]


def test_a_plain_pier_on_a_bored_pier_stands_alone():
    result = worst(report(FENCE, POSTS | EVEN | {"stem.bars": None}), "stem.bending")
    assert worked(result, "f_b") / psi == pytest.approx(300 * 6.5**2 / 2 * 12 / (80.973 * 15.625 / 12), rel=1e-4)


def test_control_joints_between_piers_are_not_covered():
    joints = {"wall.joints": {"spacing": "20 ft", "at": "mid-bay"}}
    assert "detailing.joints" in gaps(report(FENCE, POSTS | joints))


def test_a_pocket_wall_has_its_stem_and_panels_checked():
    site = {"tms402": {"masonry_strength": "2000 psi", "mortar": "M"}, "ibc.fluid_pressure": "40 pcf"}
    checked = report("uk-pocket-wall", site | {"by_others": ["foundation", "footing", "earthquake"]}, ["us"])
    assert {"stem.bending", "stem.shear", "panel.bending", "panel.shear"} <= {check.mode for check in checked.checks}
    assert not gaps(checked)


@pytest.mark.parametrize(
    ("changes", "lap"),
    [
        ({"tms402.epoxy_coated": True}, 18.36),
        ({"stem.bars.size": "#6"}, 0.13 * 0.75**2 * 60000 * 1.3 / (3.4375 * math.sqrt(2000))),
        ({"stem.bars.size": "#3"}, 12),
        ({"tms402.lap_method": "ibc"}, 36),
        ({"tms402.lap_method": "ibc", "stem.bars.spacing": "8 in"}, 20),
    ],
)
def test_laps(changes, lap):
    assert worst(report(FENCE, changes), "detailing.lap").demand / inch == pytest.approx(lap, rel=1e-3)


def test_a_lap_that_is_not_given_is_required():
    (needed,) = report(FENCE, {"stem.bars.lap": None}).requirements
    assert needed.value / inch == pytest.approx(12.24, rel=1e-3)


def test_detailing_advice_only_warns():
    checked = report(
        FENCE, {"wall.height": "3 ft", "stem.bars.spacing": "56 in", "stem.bars.depth": "1.7 in", "stem.bars.lap": None}
    )
    assert {c.mode for c in checked.checks if c.status == "warn"} == {"advisory.cover", "advisory.seismic_steel"}
    assert not any(c.mode == "advisory.seismic_steel" for c in report(FENCE, CALM).checks)


@pytest.mark.parametrize(("thickness", "warned"), [("8 in", True), ("7 5/8 in", False), ("200 mm", False)])
def test_a_nominal_thickness_draws_a_warning(thickness, warned):
    warnings = report(FENCE, {"stem.thickness": thickness}).warnings
    assert any('A nominal 8 in block is "7 5/8 in"' in warning for warning in warnings) == warned
