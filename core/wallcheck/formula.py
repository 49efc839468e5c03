"""A formula is written once, as a function. Its symbols, numbers and result in a report all come from that function."""

import ast
import importlib
import inspect
import math
import pkgutil
import textwrap
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property
from typing import Any, Final, Literal, ParamSpec, TypeVar, cast, get_type_hints

from attrs import define, evolve, frozen

from wallcheck.units import dimension_of
from wallcheck.wrappers import wrap

Provenance = Literal["published", "secondary", "unconfirmed", "derived"]
PUBLISHED: Final = "published"
SECONDARY: Final = "secondary"
UNCONFIRMED: Final = "unconfirmed"
DERIVED: Final = "derived"

FUNCTIONS: dict[str, Any] = {"min": min, "max": max, "abs": abs} | {
    name: getattr(math, name)
    for name in ("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "ceil", "floor")
}
"""The functions that a formula may call. Beyond them it names only its arguments, `pi`, and `units.UNITS`."""

P = ParamSpec("P")
T = TypeVar("T")


# Term and Step are never changed, but are not frozen: that would triple the cost of making one.
@define(unsafe_hash=True)
class Term:
    """A named value in a step: an SI number with the name of its dimension, or the text that a table was read at."""

    name: str
    value: float | str
    dimension: str = "number"


@define(unsafe_hash=True)
class Step:
    """One line of working. `expression` is Python over the names in `terms`; it is empty for a value looked up."""

    symbol: str
    title: str
    expression: str
    terms: tuple[Term, ...]
    value: float
    dimension: str
    clause: str
    provenance: Provenance
    standard: str = ""
    annex: str = ""

    def renamed(self, symbol: str, about: str) -> "Step":
        return evolve(self, symbol=symbol, title=f"{self.title}: {about}" if about else self.title)


@frozen(slots=False, eq=False)
class Formula:
    """What `@formula` knows of a function. The source is parsed only when the formula is first printed."""

    function: Callable[..., float]
    symbol: str
    clause: str
    provenance: Provenance

    @cached_property
    def title(self) -> str:
        return " ".join((inspect.getdoc(self.function) or "").split("\n\n")[0].split()).rstrip(".")

    @cached_property
    def expression(self) -> str:
        definition = ast.parse(textwrap.dedent(inspect.getsource(self.function))).body[0]
        assert isinstance(definition, ast.FunctionDef)
        body = definition.body[1:] if ast.get_docstring(definition) else definition.body
        if len(body) != 1 or not isinstance(body[0], ast.Return) or body[0].value is None:
            raise TypeError(f"the formula {definition.name} must be a single return statement")
        return ast.unparse(body[0].value)

    @cached_property
    def dimensions(self) -> dict[str, str]:
        """The name of each argument's dimension, in order, and last that of "return"."""
        hints = get_type_hints(self.function, include_extras=True)
        names = (*inspect.signature(self.function).parameters, "return")
        return {name: dimension_of(hints[name]).name for name in names}

    def step(self, args: tuple[Any, ...], value: float, standard: str) -> Step:
        dimensions = self.dimensions
        terms = tuple(map(Term, dimensions, args, dimensions.values()))
        result = dimensions["return"]
        return Step(
            self.symbol, self.title, self.expression, terms, value, result, self.clause, self.provenance, standard
        )


class Trace(list[Step]):
    """The steps so far, the standard now at work, and what `once` has already worked in this trace."""

    def __init__(self, standard: str) -> None:
        super().__init__()
        self.standard = standard
        self.memo: dict[object, Any] = {}


_trace: ContextVar[Trace | None] = ContextVar("trace", default=None)
active_trace = _trace.get

_FORMULA = """
def wrapper({all}):
    value = {call}
    steps = active_trace()
    if steps is not None:
        steps.append(spec.step(({all}), value, steps.standard))
    return value
"""
_ONCE = """
def wrapper({all}):
    steps = active_trace()
    if steps is None:
        memo, key = _0.memo, (function{rest})
    else:
        memo, key = steps.memo, (function, {all})
    value = memo.get(key, memo)
    if value is memo:
        value = memo[key] = {call}
    return value
"""


def formula(
    symbol: str, *, clause: str = "", provenance: Provenance = DERIVED
) -> Callable[[Callable[P, float]], Callable[P, float]]:
    """Mark a function of one expression as a formula. Its docstring is its title; mechanics needs no clause."""

    def decorate(function: Callable[P, float]) -> Callable[P, float]:
        spec = Formula(function, symbol, clause, provenance)
        call = wrap(function, _FORMULA, active_trace=active_trace, spec=spec)
        call.formula = spec
        return cast("Callable[P, float]", call)

    return decorate


@contextmanager
def trace(standard: str = "") -> Iterator[Trace]:
    """Collect a step for each formula called and each value looked up inside the block."""
    steps = Trace(standard)
    token = _trace.set(steps)
    try:
        yield steps
    finally:
        _trace.reset(token)


def once(function: Callable[P, T]) -> Callable[P, T]:
    """Work a function of a `Run` or `Case`, and other hashable arguments, only once for each."""
    return cast("Callable[P, T]", wrap(function, _ONCE, active_trace=active_trace))


def named(symbol: str, value: float, about: str = "") -> float:
    """Give the step that has just produced `value` another symbol, and say what it is about: `named("M_toe", f(x))`."""
    steps = active_trace()
    if steps and steps[-1].value is value:
        steps[-1] = steps[-1].renamed(symbol, about)
    return value


def total(symbol: str, title: str, dimension: Any, parts: Iterable[tuple[float, str, float]]) -> float:
    """A traced sum of any number of parts, each given as (factor, symbol, value)."""
    steps = active_trace()
    if steps is None:
        result = 0.0
        for factor, _, value in parts:
            result += factor * value
        return result
    name = dimension_of(dimension).name
    terms: dict[str, Term] = {}
    expression, result = "", 0.0
    for factor, part, value in parts:
        part = part if part not in terms else f"{part}{len(terms) + 1}"
        terms[part] = Term(part, value, name)
        expression += (" - " if factor < 0 else " + ") + (part if abs(factor) == 1 else f"{abs(factor):.6g} * {part}")
        result += factor * value
    expression = expression.removeprefix(" + ").strip() or "0"
    steps.append(Step(symbol, title, expression, tuple(terms.values()), result, name, "", DERIVED, steps.standard))
    return result


def stated(
    symbol: str, title: str, value: float, dimension: Any, *, clause: str = "", provenance: Provenance = DERIVED
) -> float:
    """Trace a value that no formula gives, such as a code's constant or the root of an equation, and return it."""
    steps = active_trace()
    if steps is not None:
        name = dimension_of(dimension).name
        steps.append(Step(symbol, title, "", (), value, name, clause, provenance, steps.standard))
    return value


def formulas_in(name: str) -> list[Formula]:
    """Every formula that a module or package defines or imports."""
    modules = [importlib.import_module(name)]
    for found in pkgutil.walk_packages(getattr(modules[0], "__path__", ()), f"{name}."):
        if not found.name.endswith("__main__"):
            modules.append(importlib.import_module(found.name))
    specs = (getattr(v, "formula", None) for module in modules for v in vars(module).values() if inspect.isfunction(v))
    return list(dict.fromkeys(spec for spec in specs if isinstance(spec, Formula)))
