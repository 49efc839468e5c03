"""A load that tips a wall with low backfill and no heel back into it. AS 4678's case is with its other tests."""

from math import atan, radians, sin, tan

import pytest

from tests.support import report, worst
from wallcheck.units import ft, lb

TITLE = "Overturning about the heel"
AMERICAN = {
    "by_others": ["wind", "earthquake", "stem", "footing", "detailing"],
    "load": [{"kind": "wind", "force": "300 lb/ft", "height": "5 ft"}],
    "wall.height": "8 ft",
    "wall.buried": 0,
    "backfill.height": "2 ft",
    "backfill.surcharge": None,
    "foundation.width": "3 ft",
    "foundation.toe": "28 3/8 in",
    "ibc.allowable_bearing": "4000 psf",
}
BRITISH = {
    "by_others": ["wind", "stem", "footing"],
    "load": [{"kind": "wind", "force": "3 kN/m", "height": "2 m"}],
    "wall.height": "2.4 m",
    "wall.buried": 0,
    "backfill.height": "0.6 m",
    "backfill.surcharge": 0,
    "foundation.width": "1.2 m",
    "foundation.toe": "0.87 m",
}


def heel(checked, kind="wind"):
    (found,) = (check for check in checked.checks if check.title == TITLE)
    assert (found.direction, [load.kind for load in found.loads]) == ("back", [kind])
    return found


def test_under_the_ibc_it_alone_fails_a_wall():
    checked = report("us-retaining-wall", AMERICAN)
    weight = 86 * 8 * 7.625 / 24 + 150 * 3 * 1.5
    assert heel(checked).demand / lb == pytest.approx(1.5 * 0.6 * 300 * 6)
    assert heel(checked).capacity / lb == pytest.approx(weight + 110 * 3**3 / 6)
    assert [check.title for check in checked.checks if check.status == "fail"] == [TITLE]

    granular = report("us-retaining-wall", AMERICAN | {"backfill.friction_angle": "30 deg"})
    assert heel(granular).capacity / lb == pytest.approx(weight + 3 * 110 * 3**3 / 6)
    assert granular.verdict == "pass"


@pytest.mark.parametrize(("kind", "force", "factor"), [("imposed", 180, 1.5), ("earthquake", 330, 1.1 * 0.7)])
def test_other_loads_that_push_both_ways_tip_it_too(kind, force, factor):
    load = {"kind": kind, "force": f"{force} lb/ft", "height": "5 ft"}
    checked = report("us-retaining-wall", AMERICAN | {"load": [load]})
    assert heel(checked, kind).demand / lb == pytest.approx(factor * force * 6)
    assert [check.title for check in checked.checks if check.status == "fail"] == [TITLE]


def test_a_given_load_is_turned_even_where_nothing_stands_above_the_backfill():
    load = {"kind": "imposed", "force": "2 kN/m", "height": "0.6 m"}
    checked = report("uk-retaining-wall", BRITISH | {"wall.height": "0.6 m", "load": [load]}, ["eu"])
    assert heel(checked, "imposed").demand == pytest.approx(1.5 * 2e3 * 0.9)


def test_water_lifts_the_base_and_buoys_the_backfill():
    wet = AMERICAN | {"backfill.water_level": "1 ft", "backfill.saturated_unit_weight": "125 pcf"}
    water = 9810 * ft**3 / lb
    found = heel(report("us-retaining-wall", wet | {"soil.saturated_unit_weight": "125 pcf"}))
    assert found.demand / lb == pytest.approx(1.5 * (0.6 * 300 * 6 + water * 2 * 3 / 2 * 3 / 3))
    assert found.capacity / lb == pytest.approx(86 * 8 * 7.625 / 24 + 150 * 3 * 1.5 + (125 - water) * 3**3 / 6)


def test_under_en_1997_it_is_a_loss_of_equilibrium():
    checked = report("uk-retaining-wall", BRITISH, ["eu"])
    angle = atan(tan(radians(30)) / 1.25)
    passive = (1 + sin(angle)) / (1 - sin(angle)) * 18 * 0.9**3 / 6
    weight = 20 * 0.33 * 2.4 * 0.165 + 25 * 1.2 * 0.3 * 0.6
    found = heel(checked)
    assert (found, found.combination[:3]) == (worst(checked, "foundation.overturning"), "EQU")
    assert (found.demand, found.capacity) == pytest.approx((1.5 * 3e3 * 2.3, 0.9e3 * (weight + passive)))


@pytest.mark.parametrize("name", ["uk-retaining-wall", "us-block-fence"])
def test_a_wall_with_no_upstand_or_no_backfill_has_no_such_check(name):
    assert TITLE not in [check.title for check in report(name).checks]
