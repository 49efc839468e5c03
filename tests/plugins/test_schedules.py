"""Schedules as people save them."""

import openpyxl
import pytest

from wallcheck import DesignError, Registry
from wallcheck_plugins.studies.schedules import read_schedule

CLEAN = "Lot,wall.height (m),foundation.width,stem.grouting\nMüller,1.875,1100 mm,full\nRear,1.5,,partial\n"
EXPECTED = [
    ({"Lot": "Müller"}, {"wall.height": 1.875, "foundation.width": 1.1, "stem.grouting": "full"}, ()),
    ({"Lot": "Rear"}, {"wall.height": 1.5, "stem.grouting": "partial"}, ()),
]


def entries(path, content=None, keep=("Lot",)):
    if content is not None:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_schedule(path, Registry.installed(), keep).entries


def workbook(path, *rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        CLEAN.replace(",", ";").replace("1.", "1,"),
        "sep=;\r\n" + CLEAN.replace(",", ";").replace("\n", "\r\n"),
        CLEAN.replace(",", "\t").replace("\n", "\r"),
        "Estate fences, rev. B\n\n" + CLEAN.replace("\n", "\n,,,\n\n"),
        CLEAN.upper().replace("MÜLLER", "Müller").replace("REAR", "Rear"),
        CLEAN.replace(",", " , ").replace("\n", ",\n").replace("(m)", "[m]"),
        CLEAN.replace("Rear", CLEAN.splitlines()[0] + "\nRear"),
        CLEAN.replace("1.5", "1500 mm"),
    ],
)
def test_each_form_gives_the_clean_files_result(tmp_path, content):
    assert [(e.kept, e.values, e.problems) for e in entries(tmp_path / "s.csv", content)] == EXPECTED


def test_a_workbook(tmp_path):
    rows = ["Estate"], [], CLEAN.splitlines()[0].split(","), ["Müller", 1.875, "1100 mm", "Full"]
    found = entries(workbook(tmp_path / "s.xlsx", *rows, ["Rear", 1.5, None, "partial"]))
    assert [(e.kept, e.values, e.problems) for e in found] == EXPECTED
    assert [entry.number for entry in found] == [4, 5]


def test_a_formula_with_no_result_is_not_an_empty_cell(tmp_path):
    (entry,) = entries(workbook(tmp_path / "s.xlsx", ["Lot", "wall.height (m)"], [1, "=1+2"]))
    assert "without a result" in entry.problems[0].cause


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no row names a key"),
        ("Lot,height\n1,2\n", "no row names a key"),
        ("Lot,wall.height\n", "no walls"),
        ("Lot,wall.length,wall.hieght\n1,9 m,2 m\n", "Did you mean wall.height"),
        ("Lot,wall.length,Height\n1,9 m,2 m\n", '--keep "Height"'),
        ("wall.height\n2 m\n", 'no column "Lot"'),
        ("Lot,wall.height (kN)\n1,2\n", "a length is needed"),
        ("Lot,wall.height (m),Wall.Height (mm)\n1,2,3\n", "two columns"),
        ('Lot,wall.height\n"1,2 m\n2,3 m\n', "row 2 is not valid CSV"),
        (b"\xd0\xcf\x11\xe0", "old or a password"),
        (b"PK\x03\x04junk", "damaged"),
    ],
)
def test_a_bad_file_names_its_cause(tmp_path, content, cause):
    with pytest.raises(DesignError, match=cause):
        entries(tmp_path / "s.csv", content)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Lot,wall.height (m)\n1,1,8\n", "3 cells"),
        ("Lot,wall.height (m),wall.length (m)\n1,20\n", "2 cells"),
        ("Lot,wall.height\n1,1.8\n", "needs a unit"),
        ("Lot,wall.height (m),\n1,1.8,2.4\n", "no title"),
        ("Lot;wall.length (m);wall.height (m)\n1;1.200;1,8\n", "unclear"),
    ],
)
def test_a_row_that_could_be_misread_is_refused(tmp_path, content, cause):
    assert cause in entries(tmp_path / "s.csv", content)[0].problems[0].cause


def test_a_stray_null_is_named_and_not_taken_for_utf_16(tmp_path):
    with pytest.raises(DesignError, match="line 3 has a null character"):
        entries(tmp_path / "s.csv", CLEAN.replace("Rear", "Re\0ar"))
