"""Notice which inputs a run reads.

Standards see a stand-in for the design that notes each key as it is first read. That is how a report knows which
defaults shaped it and which inputs nothing used, and how a standard asks only for the inputs that this wall needs.
"""

import json
from functools import cache
from typing import Any, TypeVar

import attrs

from wallcheck.errors import Problem
from wallcheck.keys import Key, keys_of
from wallcheck.model import Design
from wallcheck.values import read_value

T = TypeVar("T")
_set = object.__setattr__


class Absent(Exception):
    """A needed key was read, and the reader is not one that carries on."""


class Reads:
    """The keys read so far. A missing one is noted and its example stands in, so that one run finds all of them."""

    def __init__(self, *, carry_on: bool = True) -> None:
        self.seen: dict[str, tuple[Key, Any]] = {}
        self.missing: list[Problem] = []
        self.reader = ""
        self.carry_on = carry_on

    def stand_in(self, path: str, key: Key) -> Any:
        if not self.carry_on:
            raise Absent(path)
        cause = f"it is missing, and {self.reader} needs it for this wall" if self.reader else "it is missing"
        options = f" Choose from: {', '.join(map(str, key.choices))}." if key.choices else ""
        example = "" if key.example is None else f" For example: {key.name} = {json.dumps(key.example)}"
        if not any(problem.key == path for problem in self.missing):
            self.missing.append(Problem(path, cause, key.meaning + options + example))
        if key.example is None:
            raise Absent(path)
        return read_value(key, key.example)


class _Field:
    def __init__(self, name: str, key: Key | None) -> None:
        self.name, self.key = name, key
        self.is_table = key.is_table if key else name in _TABLES

    def __get__(self, stand_in: Any, owner: type) -> Any:
        if stand_in is None:
            return self
        name, key, (table, prefix, reads) = self.name, self.key, stand_in._watched
        value, path = getattr(table, name), prefix + name
        if key is not None:
            if value is None and key.needed:
                value = reads.stand_in(path, key)
            reads.seen[path] = (key, value)
        if self.is_table and value:
            if isinstance(value, tuple):
                value = tuple([watch(item, reads, f"{path}.{number}.") for number, item in enumerate(value, 1)])
            else:
                value = watch(value, reads, f"{path}.")
        _set(stand_in, name, value)
        return value


class _Property:
    def __init__(self, name: str, original: property) -> None:
        self.name, self.original = name, original

    def __get__(self, stand_in: Any, owner: type) -> Any:
        if stand_in is None:
            return self
        value = self.original.__get__(stand_in)
        _set(stand_in, self.name, value)
        return value


_TABLES = {"wall", "masonry", "stem", "foundation", "soil", "backfill", "fence", "load", "site"}


@cache
def _stand_in_class(table: type) -> type:
    keys = {} if table is Design else keys_of(table)
    members: dict[str, Any] = {f.name: _Field(f.name, keys.get(f.name)) for f in attrs.fields(table)}
    for name in dir(table):
        if isinstance(member := getattr(table, name, None), property):
            members[name] = _Property(name, member)
    # Comparing or printing field by field would count as reading every key.
    members |= {"__eq__": object.__eq__, "__ne__": object.__ne__, "__hash__": object.__hash__}
    members["__repr__"] = lambda self: repr(self._watched[0])
    return type(table.__name__, (table,), members)


def watch(table: T, reads: Reads, prefix: str = "") -> T:
    """A stand-in for a design or one of its tables. After the first read of a key it costs nothing."""
    kind: type = type(table)
    stand_in: T = object.__new__(_stand_in_class(kind))
    _set(stand_in, "_watched", (table, prefix, reads))
    return stand_in


def given(table: object, name: str) -> bool:
    """Whether a key has a value, without asking for it if it has none."""
    original = getattr(table, "_watched", (table,))[0]
    return getattr(original, name) is not None
