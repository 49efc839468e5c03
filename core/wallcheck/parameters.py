"""A standard's named values and tables, which an annex can patch. The format is in docs/plugins/parameters.md."""

import math
from bisect import bisect
from collections.abc import Mapping
from functools import cached_property
from itertools import islice
from typing import Any, get_args

from attrs import evolve, field, frozen

from wallcheck.errors import Refused, quoted, suggest
from wallcheck.formula import Provenance, Step, Term, active_trace
from wallcheck.quantities import read_quantity
from wallcheck.units import DIMENSIONS, UnitSystem, show

_CONTENT = {"value", "columns", "rows", "interpolate", "outside", "refuse", "key", "units", "source", "provenance"}
_DECLARATION = {"meaning", "symbol", "type", "facts"}
_BOUNDS = {"from": (1, True), "above": (1, False), "to": (-1, True), "below": (-1, False)}
ANYTHING = "*"
MOST_KEPT = 256


@frozen
class Cell:
    """A table's entry: a value, perhaps with a provenance of its own, or the reason why there is none."""

    value: Any = None
    provenance: Provenance | None = None
    refuse: str = ""
    key: str = ""


Row = tuple[tuple[Any, ...], Cell]
Branch = Cell | tuple[str, list[float], list["Branch"]]
"""A cell, or a fact to interpolate on, with its rising points and what stands at each."""


class _NoValue(Exception):
    pass


class _Asked(dict[str, Any]):
    """Those of the `facts` that a table has needed so far."""

    __slots__ = ("facts",)
    facts: Mapping[str, Any]

    def __missing__(self, name: str) -> Any:
        fact = self.facts[name]
        value = self[name] = fact() if callable(fact) else fact
        return value


@frozen(slots=False, eq=False)
class Parameter:
    """A value, or a table of them. A single value is a table with no columns.

    `type` is a dimension's name, "switch" or "choices". `facts` are what a table may be keyed on, each with its
    dimension or "text". `base` is what an annex replaced.
    """

    name: str
    meaning: str
    symbol: str
    type: str
    facts: Mapping[str, str]
    source: str = ""
    provenance: Provenance = "unconfirmed"
    columns: tuple[str, ...] = ()
    rows: tuple[Row, ...] = ()
    interpolate: tuple[str, ...] = ()
    holds_ends: bool = True
    key: str = ""
    written: Mapping[str, Any] = field(factory=dict)
    annex: str = ""
    base: "Parameter | None" = None
    answers: dict[object, Any] = field(factory=dict, init=False, repr=False)
    branches: dict[object, Branch] = field(factory=dict, init=False, repr=False)

    def look_up(self, facts: Mapping[str, Any], units: UnitSystem = "si") -> Any:
        """The value for these facts. A fact may be a function, which is called only if the table needs it."""
        if self.interpolate or active_trace() is not None:
            return self._find(facts, units)
        key = tuple(facts.items()) if facts else ()
        value = self.answers.get(key)
        if value is None:
            value = self._find(facts, units)
            if len(self.answers) < MOST_KEPT and not any(map(callable, facts.values())):
                self.answers[key] = value
        return value

    @cached_property
    def _exact(self) -> dict[str, int]:
        return {name: at for at, name in enumerate(self.columns) if name not in self.interpolate}

    def _find(self, facts: Mapping[str, Any], units: UnitSystem) -> Any:
        steps, known = active_trace(), _Asked()
        known.facts = facts
        used: list[Cell] = []
        try:
            value = self._read(self._branch(known), known, used)
        except _NoValue:
            where = ", ".join(f"{name.replace('_', ' ')} {self._shown(name, v, units)}" for name, v in known.items())
            cause = f"{self.source} of {self.annex or self.name.partition('.')[0]} has no value for {where}"
            raise Refused(self.key or self.name, cause, f"The table gives: {self.meaning}") from None
        if steps is not None and self.type in DIMENSIONS:
            terms = tuple(
                Term(name, v, self.facts[name])
                if self.facts[name] != "text"
                else Term(name, self._shown(name, v, units))
                for name, v in known.items()
            )
            tags = [cell.provenance or self.provenance for cell in used]
            provenance = "unconfirmed" if "unconfirmed" in tags else tags[0]
            origin = self.source, provenance, self.name.partition(".")[0], self.annex
            steps.append(Step(self.symbol, self.meaning.rstrip("."), "", terms, value, self.type, *origin))
        return value

    def _branch(self, known: _Asked) -> Branch:
        """The first row that fits, or all that do if the table is interpolated. It is kept if words alone choose it."""
        words = []
        for name in self._exact:
            if self.facts[name] != "text" or callable(known.facts.get(name, len)):
                return self._fitting(known)
            words.append(name)
        key = tuple(map(known.__getitem__, words))
        if key not in self.branches:
            self.branches[key] = self._fitting(known)
        return self.branches[key]

    def _fitting(self, known: _Asked) -> Branch:
        exact = self._exact.items()
        rows = (
            row for row in self.rows if all(row[0][at] == ANYTHING or _fits(row[0][at], known[n]) for n, at in exact)
        )
        return self._grown(list(rows if self.interpolate else islice(rows, 1)), self.interpolate)

    def _grown(self, rows: list[Row], names: tuple[str, ...]) -> Branch:
        if not rows:
            raise _NoValue
        if not names:
            return rows[0][1]
        at = self.columns.index(names[0])
        parts: dict[Any, list[Row]] = {}
        for row in rows:
            parts.setdefault(row[0][at], []).append(row)
        if rows[0][0][at] == ANYTHING:
            return self._grown(parts[ANYTHING], names[1:])
        points = sorted(parts.keys() - {ANYTHING})
        return names[0], points, [self._grown(parts[point], names[1:]) for point in points]

    def _shown(self, name: str, value: Any, units: UnitSystem) -> str:
        if self.facts[name] == "text":
            return str(value).lower() if isinstance(value, bool) else str(value)
        return show(value, self.facts[name], units)

    def _read(self, branch: Branch, known: _Asked, used: list[Cell]) -> Any:
        if isinstance(branch, Cell):
            if branch.refuse:
                raise Refused(branch.key or self.key or self.name, *branch.refuse.rstrip().split(". ", 1))
            used.append(branch)
            return branch.value
        name, points, branches = branch
        x = known[name]
        after = bisect(points, x)
        below, above = after - 1 if after else 0, after if after < len(points) else after - 1
        for at in (below, above):
            if math.isclose(points[at], x, rel_tol=1e-9, abs_tol=1e-12):
                return self._read(branches[at], known, used)
        if below == above:
            if not self.holds_ends:
                raise _NoValue
            return self._read(branches[below], known, used)
        first, last = self._read(branches[below], known, used), self._read(branches[above], known, used)
        low, high = points[below], points[above]
        return (first * (high - x) + last * (x - low)) / (high - low)


def _fits(condition: Any, value: Any) -> bool:
    if isinstance(condition, tuple):
        return any(_fits(option, value) for option in condition)
    if isinstance(condition, dict):
        return all(
            _BOUNDS[bound][1] if math.isclose(value, limit, rel_tol=1e-9) else (value - limit) * _BOUNDS[bound][0] > 0
            for bound, limit in condition.items()
        )
    return math.isclose(condition, value, rel_tol=1e-9) if isinstance(condition, float) else bool(condition == value)


def declare(name: str, entry: Mapping[str, Any]) -> Parameter:
    """A standard's own parameter, from its entry in a TOML file. A `ValueError` says what is wrong with the entry."""
    _only(entry, _CONTENT | _DECLARATION)
    kind = entry.get("type", "number")
    facts = dict.fromkeys(entry.get("columns", ()), "text") | entry.get("facts", {})
    for dimension in (kind, *facts.values()):
        if dimension not in (*DIMENSIONS, "switch", "choices", "text"):
            raise ValueError(f"{quoted(dimension)} is not a type. {suggest(str(dimension), DIMENSIONS)}")
    if "meaning" not in entry:
        raise ValueError("it has no meaning")
    return _filled(Parameter(name, entry["meaning"], entry.get("symbol", ""), kind, facts), entry)


def patch(base: Parameter, entry: Any, annex: str) -> Parameter:
    """A parameter as an annex gives it. A `ValueError` says what is wrong with the entry."""
    if not isinstance(entry, dict):
        raise ValueError("a patch is a table with a value and its source")
    _only(entry, _CONTENT)
    patched = _filled(evolve(base, annex=annex, base=base), entry)
    if base.type == "choices":
        allowed = {choice for _, cell in base.rows for choice in cell.value or ()}
        if extra := {choice for _, cell in patched.rows for choice in cell.value or ()} - allowed:
            raise ValueError(f"an annex can only narrow a choice, and {', '.join(map(str, extra))} is not in it")
    return patched


def _only(entry: Mapping[str, Any], allowed: set[str]) -> None:
    for name in entry.keys() - allowed:
        raise ValueError(f"there is no such key as {quoted(name)}. {suggest(name, sorted(allowed))}")


def _filled(parameter: Parameter, entry: Mapping[str, Any]) -> Parameter:
    if not isinstance(entry.get("source"), str) or not entry["source"].strip():
        raise ValueError("it has no source. Say which clause or table the value comes from.")
    if sum(name in entry for name in ("value", "rows", "refuse")) != 1:
        raise ValueError("it needs exactly one of value, rows and refuse")
    units = entry.get("units", "si")
    columns, interpolate = (entry.get(name, []) for name in ("columns", "interpolate"))
    rows = entry.get("rows", [[entry["value"] if "value" in entry else {"refuse": entry.get("refuse")}]])
    if units not in ("si", "us") or entry.get("outside", "hold") not in ("hold", "refuse"):
        raise ValueError('units must be "si" or "us", and outside must be "hold" or "refuse"')
    if not all(isinstance(part, list) for part in (columns, interpolate, rows)) or not rows:
        raise ValueError("columns, interpolate and rows must be lists, with at least one row")
    for name in columns:
        if not isinstance(name, str) or name not in parameter.facts:
            raise ValueError(f"the table cannot be keyed on {quoted(name)}. {suggest(str(name), parameter.facts)}")
    if any(name not in columns or parameter.facts[name] == "text" for name in interpolate):
        raise ValueError("it can interpolate only in its own numeric columns")
    parsed = []
    for number, row in enumerate(rows, 1):
        if not isinstance(row, list) or len(row) != len(columns) + 1:
            raise ValueError(f"row {number} needs an entry for each column and then the value")
        conditions = tuple(_condition(c, parameter.facts[n], units) for c, n in zip(row, columns, strict=False))
        if any(isinstance(conditions[columns.index(name)], tuple | dict) for name in interpolate):
            raise ValueError(f"row {number} needs single numbers in the columns that are interpolated")
        parsed.append((conditions, _cell(row[-1], parameter.type, units)))
    return evolve(
        parameter,
        source=entry["source"],
        provenance=_provenance(entry.get("provenance", "unconfirmed")),
        columns=tuple(columns),
        rows=tuple(parsed),
        interpolate=tuple(interpolate),
        holds_ends=entry.get("outside", "hold") == "hold",
        key=str(entry.get("key", parameter.key)),
        written=entry,
    )


def _provenance(tag: Any) -> Any:
    if tag not in get_args(Provenance):
        raise ValueError(f"{quoted(tag)} is not a provenance. Choose from: {', '.join(get_args(Provenance))}.")
    return tag


def _quantity(value: Any, dimension: str, units: UnitSystem) -> float:
    """A bare number is in the unit that reports print for its dimension."""
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e30:
        return value * DIMENSIONS[dimension].shown_in(units)[1]
    return read_quantity(value, DIMENSIONS[dimension])


def _condition(cell: Any, dimension: str, units: UnitSystem) -> Any:
    if isinstance(cell, list):
        return tuple(_condition(option, dimension, units) for option in cell)
    if isinstance(cell, dict):
        _only(cell, set(_BOUNDS) if dimension != "text" else set())
        return {bound: _quantity(limit, dimension, units) for bound, limit in cell.items()}
    return cell if cell == ANYTHING or dimension == "text" else _quantity(cell, dimension, units)


def _cell(cell: Any, kind: str, units: UnitSystem) -> Cell:
    entry = cell if isinstance(cell, dict) else {"value": cell}
    _only(entry, {"value", "provenance", "refuse", "key"})
    if entry.get("refuse"):
        return Cell(refuse=str(entry["refuse"]), key=str(entry.get("key", "")))
    value = entry.get("value")
    if kind == "switch" and not isinstance(value, bool):
        raise ValueError(f"{quoted(value)} is neither true nor false")
    if kind == "choices":
        value = tuple(value) if isinstance(value, list) else (value,)
        if not value or not all(isinstance(choice, str | int) for choice in value):
            raise ValueError("it needs a list of choices")
    provenance = _provenance(entry["provenance"]) if "provenance" in entry else None
    return Cell(_quantity(value, kind, units) if kind in DIMENSIONS else value, provenance)
