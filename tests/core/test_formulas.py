"""Every formula, found by itself: its dimensions are sound, and its printed numbers give its printed result.

The printed text is read back here as a checking engineer would read it, with units from pint's own full registry and
none of the code that printed it.
"""

import math
import random
import re
from functools import cache

import pint
import pytest

import wallcheck
from tests.support import DESIGNS
from wallcheck.formula import FUNCTIONS, formula, formulas_in
from wallcheck.testing import formulas
from wallcheck.units import DIMENSIONS, UNITS, Length, LineMoment, Pressure
from wallcheck_plugins.reports import notation

FORMULAS = list(dict.fromkeys((*formulas_in("wallcheck"), *formulas_in("wallcheck_standards"))))
LABELS = {label for d in DIMENSIONS.values() for label, _ in (d.si, d.us) if label} | {u for _, u in UNITS.values()}
QUANTITY = re.compile(
    r"(?<![\w.])(\d+\.?\d*(?:e-?\d+)?)(?: ?("
    + "|".join(map(re.escape, sorted(LABELS, key=len, reverse=True)))
    + r")(?![a-zA-Z]))?"
)
SIGNS = {"×": "*", "²": "**2", "³": "**3", "^": "**", "≤": "<=", "≥": ">=", "≠": "!=", " = ": " == ", "π": "pi"}


@cache
def full_registry():
    registry = pint.UnitRegistry()
    registry.define("psf = lbf / ft ** 2")
    registry.define("pcf = lbf / ft ** 3")
    return registry


@cache
def size_of(label):
    text = label.replace("lb", "lbf").replace("°", "degree").replace("%", "percent")
    return full_registry().Quantity(text if text.startswith("1/") else f"1 {text}").to_base_units().magnitude


def read(text):
    """The SI value of printed arithmetic. A number and its unit are one value, as they are to a reader."""
    text = QUANTITY.sub(lambda found: f"({found[1]} * {size_of(found[2])!r})" if found[2] else found[1], text)
    for sign, python in SIGNS.items():
        text = text.replace(sign, python)
    return eval(text, {"__builtins__": {}, "pi": math.pi, "ln": math.log, **FUNCTIONS})


def misprints(steps):
    wrong = []
    for step in steps:
        for units in ("si", "us"):
            numbers, result = notation.numbers(step, units), notation.result(step, units)
            # A difference that is truly nothing is computed as rounding noise.
            noise = 1e-11 * max([abs(term.value) for term in step.terms] or [0])
            if not math.isclose(read(numbers), read(result), rel_tol=2e-3, abs_tol=noise * (abs(step.value) < 1e-9)):
                wrong.append(f"{step.symbol} = {numbers} = {result}")
    return wrong


def made_up_steps(spec, count=4):
    """Steps of a formula at arguments of all sizes, wherever it has a value."""
    chance, steps = random.Random(spec.function.__name__), []
    *dimensions, _ = spec.dimensions.values()
    for _ in range(400):
        sizes = (chance.uniform(0.05, 0.7) if d == "angle" else 10 ** chance.uniform(-1.5, 1.5) for d in dimensions)
        arguments = tuple(
            size * (1 if d == "angle" else DIMENSIONS[d].si[1]) for size, d in zip(sizes, dimensions, strict=True)
        )
        try:
            value = spec.function(*arguments)
        except (ArithmeticError, ValueError):
            continue
        if not isinstance(value, complex) and math.isfinite(value):
            steps.append(spec.step(arguments, value, ""))
        if len(steps) == count:
            break
    return steps


def test_the_search_finds_the_formulas_of_every_family():
    families = {spec.function.__module__.split(".")[1] for spec in FORMULAS}
    assert families >= {"actions", "mechanics", "australia", "europe", "south_africa", "united_states", "allan_block"}


def test_every_formula_has_sound_dimensions():
    assert [fault for spec in FORMULAS for fault in formulas.faults(spec)] == []


def test_every_formula_prints_what_it_computes_at_made_up_arguments():
    steps = {spec.function.__name__ + str(at): made_up_steps(spec) for at, spec in enumerate(FORMULAS)}
    assert [name for name, found in steps.items() if not found] == []
    assert misprints(step for found in steps.values() for step in found) == []


def test_every_line_of_real_working_gives_its_printed_result():
    steps = {}
    for path in (*DESIGNS.glob("*.toml"), *(found.path for found in wallcheck.Registry.installed().examples.values())):
        report = wallcheck.check(wallcheck.load(path))
        items = (*report.actions, *report.checks, *report.requirements)
        steps |= {step: None for item in items for step in item.working if step.expression}
    assert len(steps) > 500
    assert misprints(steps) == []


def test_a_lost_bracket_would_be_noticed(monkeypatch):
    @formula("M")
    def moment(p: Pressure, a: Length, b: Length) -> LineMoment:
        """Moment."""
        return p * (a + b) ** 2 / 2

    step = moment.formula.step((1000.0, 1.0, 2.0), 4500.0, "")
    assert misprints([step]) == []
    monkeypatch.setattr(notation, "numbers", lambda step, units: "1 kPa × 1 m + (2 m)² / 2")
    assert misprints([step])


@pytest.mark.parametrize("dimension", DIMENSIONS.values(), ids=DIMENSIONS)
def test_each_printed_unit_has_the_size_that_pint_gives_it(dimension):
    for label, size in (dimension.si, dimension.us):
        assert size == pytest.approx(size_of(label) if label else 1, rel=1e-9)
