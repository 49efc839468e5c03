"""The report: plain data in SI, which every format renders and which JSON holds whole."""

import json
import math
from collections.abc import Mapping
from functools import cache
from typing import Any, Literal

import cattrs
from attrs import field, frozen

from wallcheck.actions import Band, Line
from wallcheck.deferred import lazy
from wallcheck.formula import Provenance, Step
from wallcheck.units import UnitSystem

FORMAT = 1
NOISE = 1e-9
Verdict = Literal["pass", "fail", "incomplete"]


@frozen
class Stretch:
    """A check's utilisation between two distances from the left end."""

    start: float
    end: float
    utilisation: float


@frozen
class AppliedLoad:
    """An action in a check's governing case: its factor, and its unfactored pressures and lines on the stem."""

    kind: str
    factor: float
    bands: tuple[Band, ...]
    lines: tuple[Line, ...]


@lazy("along", "loads", "working")
@frozen(slots=False)
class Result:
    """One check in its governing case. With no capacity `utilisation` is infinite, which JSON writes as null.

    It is worst at the `place` (strip, pier or panel) from `start` to `end`, at `level`. `passes_from` is the distance
    from either end beyond which a failing check passes. `situation` names a variant of the wall, if one governs.
    """

    standard: str
    mode: str
    title: str
    clause: str
    provenance: Provenance
    combination: str
    demand: float
    capacity: float
    unit: str
    dimension: str
    utilisation: float
    status: Literal["pass", "fail", "warn"]
    detail: str = ""
    situation: str = ""
    direction: Literal["front", "back", ""] = ""
    place: str = ""
    start: float = 0.0
    end: float = 0.0
    level: float = 0.0
    passes_from: float | None = None
    along: tuple[Stretch, ...] = ()
    loads: tuple[AppliedLoad, ...] = ()
    working: tuple[Step, ...] = ()

    @property
    def advisory(self) -> bool:
        return self.mode.startswith("advisory.")


@lazy("working")
@frozen(slots=False)
class Required:
    """Detailing that the builder must provide."""

    standard: str
    mode: str
    text: str
    value: float
    unit: str
    dimension: str
    clause: str
    provenance: Provenance
    working: tuple[Step, ...] = ()


@frozen
class Unchecked:
    """Something that was not checked. Only a `gap` stops a pass; the rest is `by_others` or `out_of_scope`."""

    what: str
    reason: str
    kind: Literal["gap", "by_others", "out_of_scope"] = "gap"


@frozen
class UsedStandard:
    """A selected standard or annex, and the distribution that it came from."""

    id: str
    title: str
    edition: str
    family: str = ""
    distribution: str = ""
    version: str = ""


@lazy("working")
@frozen(slots=False)
class UsedAction:
    """An action, with the working that is common to the whole wall."""

    standard: str
    kind: str
    title: str
    working: tuple[Step, ...] = ()


@frozen
class UsedCombination:
    """A combination; `factors` has "dead" and each kind of action."""

    standard: str
    name: str
    basis: str
    factors: Mapping[str, float]
    clause: str
    provenance: Provenance


@frozen
class Input:
    """A key's value as text: as it was typed, or the default that was read in its place."""

    key: str
    value: str
    meaning: str = ""
    default: bool = False
    used: bool = True


@frozen
class Reading:
    """The basis on which a standard read a strength."""

    key: str
    standard: str
    basis: str


@frozen
class Provision:
    """A provision that is recalled and not confirmed, to be held against the standard's own text."""

    standard: str
    clause: str
    title: str


@lazy(
    *("standards", "unchecked", "assumptions", "warnings", "project"),
    *("inputs", "actions", "combinations", "unconfirmed", "source"),
)
@frozen(slots=False, kw_only=True)
class Report:
    """The outcome of checking one design. `source` is the design file that gives it again.

    `position` is set when only one place was checked. `routes` gives the calculated and the deemed-to-satisfy
    verdicts apart, when both were tried.
    """

    design: str
    verdict: Verdict
    standards: tuple[UsedStandard, ...]
    checks: tuple[Result, ...]
    unchecked: tuple[Unchecked, ...] = ()
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    requirements: tuple[Required, ...] = ()
    by_others: tuple[str, ...] = ()
    position: float | None = None
    routes: Mapping[str, Verdict] = field(factory=dict)
    units: UnitSystem = "si"
    project: Mapping[str, str] = field(factory=dict)
    inputs: tuple[Input, ...] = ()
    actions: tuple[UsedAction, ...] = ()
    combinations: tuple[UsedCombination, ...] = ()
    readings: tuple[Reading, ...] = ()
    unconfirmed: tuple[Provision, ...] = ()
    version: str = ""
    source: str = ""

    @property
    def governing(self) -> Result | None:
        """The check with the highest utilisation, leaving out advisory ones."""
        return max((c for c in self.checks if not c.advisory), key=lambda check: check.utilisation, default=None)

    @property
    def utilisation(self) -> float | None:
        """The governing utilisation, or None if nothing was checked."""
        return governing.utilisation if (governing := self.governing) else None

    @property
    def qualifiers(self) -> tuple[str, ...]:
        """What must be said in the same breath as the verdict."""
        position = ["at this position only"] if self.position is not None else []
        return (*position, *([f"{', '.join(self.by_others)} by others"] if self.by_others else []))

    def to_dict(self) -> dict[str, Any]:
        """The JSON report, format 1."""
        head = {"format": FORMAT, "design": self.design, "verdict": self.verdict}
        head |= {"utilisation": _finite(self.utilisation), "qualifiers": list(self.qualifiers)}
        body: dict[str, Any] = _converter().unstructure(self)
        return head | body

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=2, allow_nan=False) + "\n"

    @classmethod
    def from_json(cls, text: str | bytes) -> "Report":
        """A saved JSON report, or a `ValueError` that says why it cannot be read."""
        data = json.loads(text)
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise ValueError(
                f"this is not a wallcheck report in format {FORMAT}; a later format needs a later wallcheck"
            )
        try:
            return _converter().structure(data, cls)
        except cattrs.BaseValidationError as error:
            raise ValueError(f"the report is damaged: {'; '.join(cattrs.transform_error(error)[:3])}") from None

    def _repr_html_(self) -> str | None:
        """What a notebook shows: the report in whichever installed format writes its kind of page."""
        from wallcheck.offers import RenderOptions
        from wallcheck.registry import Registry

        registry = Registry.installed()
        page = next((found for found in registry.formats.values() if found.media_type == "text/html"), None)
        return str(page.render(self, RenderOptions(registry=registry))) if page else None


def _finite(value: Any) -> Any:
    return value if not isinstance(value, float) or math.isfinite(value) else None


@cache
def _converter() -> cattrs.Converter:
    converter = cattrs.Converter(unstruct_collection_overrides={tuple: list})
    converter.register_unstructure_hook(float, _finite)
    converter.register_structure_hook(float, lambda value, _: math.inf if value is None else float(value))
    converter.register_unstructure_hook_func(lambda kind: kind == float | str, _finite)
    converter.register_structure_hook_func(lambda kind: kind == float | str, lambda v, _: math.inf if v is None else v)
    return converter
