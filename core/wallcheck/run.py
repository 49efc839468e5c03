"""What a standard sees of a run: the design, its settings and parameters, and somewhere to leave notes."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from attrs import evolve

from wallcheck.actions import Action, Combination
from wallcheck.errors import Refused
from wallcheck.formula import Provenance, active_trace
from wallcheck.model import Design, Section
from wallcheck.report import Provision, Reading
from wallcheck.selection import Selection
from wallcheck.units import UnitSystem, show
from wallcheck.watch import Reads, watch

T = TypeVar("T")


class Notes:
    """What the standards have said so far, in order and once each."""

    def __init__(self) -> None:
        self.assumptions: dict[str, None] = {}
        self.warnings: dict[str, None] = {}
        self.readings: dict[Reading, None] = {}
        self.provisions: dict[Provision, None] = {}


class Run:
    """One design under one selection of standards. Reading a needed key of `design` asks the user for it."""

    def __init__(self, design: Design, selection: Selection, reads: Reads, notes: Notes, units: UnitSystem) -> None:
        self.design = watch(design, reads)
        self.units = units
        self.actions: tuple[Action, ...] = ()
        self.combinations: tuple[Combination, ...] = ()
        self.memo: dict[object, Any] = {}
        self._selection, self._reads, self._notes = selection, reads, notes
        self._settings: dict[type, Any] = {}

    @property
    def kinds(self) -> tuple[str, ...]:
        """The kinds of action on the wall. They are known once the load generators have run."""
        return tuple({action.kind: None for action in self.actions})

    @property
    def sections(self) -> tuple[Section, ...]:
        if "sections" not in self.memo:
            self.memo["sections"] = self.design.stem.sections()
        sections: tuple[Section, ...] = self.memo["sections"]
        return sections

    def settings(self, table: type[T]) -> T:
        """The table of the selected standard whose settings class this is."""
        settings: T | None = self._settings.get(table)
        if settings is None:
            name = self._selection.tables[table]
            own = self.design.settings.get(name) or table()
            settings = self._settings[table] = watch(own, self._reads, f"{name}.")
        return settings

    def parameter(self, name: str, /, **facts: object) -> float:
        """A value such as "standard.name", after any annex. A table takes facts, or functions that give them."""
        value: float = self._selection.parameters[name].look_up(facts, self.units)
        return value

    def switch(self, name: str, /, **facts: object) -> bool:
        """A parameter that is true or false. Its setting is reported."""
        parameter = self._selection.parameters[name]
        value = bool(parameter.look_up(facts, self.units))
        origin = f"{parameter.annex or name.partition('.')[0]}, {parameter.source}"
        self.assume(f"{parameter.meaning.rstrip('.')}: {'yes' if value else 'no'} ({origin}).")
        self.cite(parameter.meaning.rstrip("."), parameter.source, parameter.provenance)
        return value

    def allowed(self, name: str, value: T, key: str) -> T:
        """The value of a key, refused unless it is among the choices that a parameter leaves open."""
        parameter = self._selection.parameters[name]
        choices = parameter.look_up({}, self.units)
        if value not in choices:
            cause = f"{parameter.annex or name.partition('.')[0]} does not allow {value} ({parameter.source})"
            raise Refused(key, cause, f"Choose from: {', '.join(map(str, choices))}.")
        return value

    def method(self, name: str) -> Callable[..., Any]:
        """A function or formula such as "standard.name", or the one that an annex puts in its place."""
        method, annex = self._selection.methods[name]
        if not annex:
            return method

        @wraps(method)
        def marked(*args: Any, **kwargs: Any) -> Any:
            steps = active_trace()
            start = len(steps or ())
            result = method(*args, **kwargs)
            if steps is not None:
                own = (annex, steps.standard)
                steps[start:] = [
                    evolve(s, annex=annex) if s.standard in own and s.expression else s for s in steps[start:]
                ]
            return result

        self.assume(f"{annex} replaces the method {name}.")
        return marked

    def assume(self, text: str) -> None:
        """Report a simplification or a choice that shaped a result."""
        self._notes.assumptions[text] = None

    def warn(self, text: str) -> None:
        """Report something that the engineer should look at. It does not change the verdict."""
        self._notes.warnings[text] = None

    def reads_as(self, key: str, basis: str) -> None:
        """Report how a strength was read, such as "a cube strength". A comparison warns where codes differ."""
        self._notes.readings[Reading(key, self._reads.reader, basis)] = None

    def cite(self, title: str, clause: str, provenance: Provenance) -> None:
        """Report a provision that was used and is neither a formula nor a value, so that its provenance is not lost."""
        if provenance == "unconfirmed":
            self._notes.provisions[Provision(self._reads.reader, clause, title)] = None

    def show(self, value: float, dimension: Any) -> str:
        """A quantity in the report's units, for a note."""
        return show(value, dimension, self.units)

    def acting_as(self, standard: str) -> "_Acting":
        return _Acting(self._reads, standard)


class _Acting:
    """While it is open, steps and requests for input are put down to one standard."""

    __slots__ = ("before", "reads", "standard")

    def __init__(self, reads: Reads, standard: str) -> None:
        self.reads, self.standard, self.before = reads, standard, reads.reader

    def __enter__(self) -> None:
        self._become(self.standard)

    def __exit__(self, *error: object) -> None:
        self._become(self.before)

    def _become(self, standard: str) -> None:
        self.reads.reader = standard
        if (steps := active_trace()) is not None:
            steps.standard = standard
