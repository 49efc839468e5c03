import pytest

import wallcheck
from tests.core.toy import check_with, plugin
from tests.support import report, utilisation, worst
from wallcheck import parameters
from wallcheck.formula import trace
from wallcheck.plugin import Annex, Refused

TABLE = {
    "meaning": "Strength.",
    "type": "stress",
    "source": "Table 1",
    "provenance": "published",
    "facts": {"size": "size", "age": "number"},
    "columns": ["kind", "age", "size"],
    "interpolate": ["size"],
    "rows": [
        [["a", "b"], {"below": 7}, "*", {"refuse": "it is too young. Wait."}],
        [["a", "b"], {"from": 7}, 100, 1.0],
        [["a", "b"], {"from": 7}, "0.2 m", {"value": "3 MPa", "provenance": "unconfirmed"}],
    ],
}


def look_up(table=TABLE, **facts):
    return parameters.declare("toy.strength", table).look_up({"kind": "a", "age": 7} | facts)


def test_a_table_matches_interpolates_and_holds_its_ends():
    assert [look_up(size=size) for size in (0.05, 0.1, 0.125, 0.3)] == pytest.approx([1e6, 1e6, 1.5e6, 3e6])


def test_a_table_refuses_what_it_does_not_cover():
    with pytest.raises(Refused, match="too young"):
        look_up(age=6.9, size=lambda: pytest.fail("a fact that the row does not need was asked for"))
    with pytest.raises(Refused, match="no value for kind c"):
        look_up(kind="c", size=0.1)
    with pytest.raises(Refused, match="size 300 mm"):
        look_up(TABLE | {"outside": "refuse"}, size=0.3)


def test_a_value_is_as_unsure_as_the_cells_that_it_came_from():
    with trace() as steps:
        look_up(size=0.1)
        look_up(size=0.15)
    assert [step.provenance for step in steps] == ["published", "unconfirmed"]


def annex(name, patches):
    return plugin(standards=[], annexes=[Annex(name, "An annex", "1", patches=patches)])


HALVED = {"as3700.capacity_factor": {"value": 0.375, "source": "Table X"}}


def test_an_annex_changes_a_value_is_marked_and_leaves_other_runs_alone():
    checked = check_with([annex("office", HALVED)], ["au", "office"])
    assert utilisation(checked, "stem.bending") == pytest.approx(2 * 0.4941, rel=1e-3)
    assert [(s.symbol, s.clause) for s in worst(checked, "stem.bending").working if s.annex == "office"] == [
        ("φ", "Table X")
    ]
    assert utilisation(report("au-fence-on-piers"), "stem.bending") == pytest.approx(0.4941, rel=1e-3)


@pytest.mark.parametrize(
    ("patches", "codes", "words"),
    [
        (HALVED, ["as1170", "office"], "none of the standards that it patches is selected"),
        (HALVED, ["au", "office", "other"], "office and other are both annexes to as3700"),
        (
            {"as3700.capacity_facter": {"value": 1, "source": "x"}},
            ["au", "office"],
            "Did you mean as3700.capacity_factor",
        ),
        ({"as3700.capacity_factor": {"value": 1}}, ["au", "office"], "no source"),
        ({"as3700.core_width": {"value": "2 kPa", "source": "x"}}, ["au", "office"], "a length is needed"),
        ({"as3700.core_width": {"value": float("nan"), "source": "x"}}, ["au", "office"], "not a length"),
        (
            {"as3700.capacity_factor": {"columns": ["colour"], "rows": [["red", 1]], "source": "x"}},
            ["au", "office"],
            "keyed",
        ),
    ],
)
def test_a_wrong_annex_is_refused(patches, codes, words):
    with pytest.raises(wallcheck.DesignError, match=words):
        check_with([annex("office", patches), annex("other", HALVED)], codes)


def test_a_kept_answer_is_never_given_for_other_facts_and_few_are_kept():
    rows = [[{"to": 10}, 1.0], [{"above": 10}, 2.0]]
    entry = {"meaning": "A step.", "source": "Test", "columns": ["x"], "facts": {"x": "number"}, "rows": rows}
    step = parameters.declare("toy.step", entry)
    sizes = [x / 100 for x in range(2001)] * 2
    assert [step.look_up({"x": x}) for x in sizes] == [1 if x <= 10 else 2 for x in sizes]
    assert len(step.answers) == parameters.MOST_KEPT
    step, changing = parameters.declare("toy.step", entry), iter((5, 15)).__next__
    assert [step.look_up({"x": changing}) for _ in range(2)] == [1, 2]
