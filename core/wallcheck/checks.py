"""What a standard registers: load generators, combinations and capacity checks."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal

from attrs import Factory, define, field, frozen

from wallcheck.actions import Action, Basis, Combination
from wallcheck.formula import DERIVED, Provenance
from wallcheck.model import Design

if TYPE_CHECKING:
    from wallcheck.case import Case
    from wallcheck.run import Run

Part = Literal["stem", "panel", "foundation", "footing", "wall"]
PARTS = ("stem", "panel", "foundation", "footing")
GROUPS = (*PARTS, "detailing", "deemed", "advisory")
MODES = (
    *("stem.bending", "stem.shear", "stem.compression", "stem.deflection", "stem.slenderness"),
    *("panel.bending", "panel.shear", "panel.slenderness"),
    *("foundation.overturning", "foundation.sliding", "foundation.bearing", "foundation.eccentricity"),
    *("footing.bending", "footing.shear", "detailing.openings", "detailing.joints"),
)
KINDS = ("wind", "earth", "surcharge", "water", "earthquake", "imposed")


def within(name: str, names: Iterable[str]) -> bool:
    """Whether a mode or action is one of these names, or in a group that is."""
    return name in names or name.partition(".")[0] in names


@define
class Measure:
    """A demand against a capacity, both in `dimension`. `detail` says of what, or why there is no capacity.

    A check that measures another case than it was given names that `case`, for its direction and loads to be reported.
    """

    demand: float
    capacity: float
    dimension: Any
    detail: str = ""
    case: "Case | None" = field(default=None, kw_only=True)


@frozen
class Requirement:
    """Detailing that the design does not describe and the builder must provide: "Lap at least", and the value."""

    text: str
    value: float
    dimension: Any


Finding = Measure | Requirement


def _always(design: Design) -> bool:
    return True


def _part_of(check: "Check") -> Any:
    group = check.mode.partition(".")[0]
    return group if group in PARTS else "wall"


@frozen(eq=False)
class Check:
    """A capacity check. The engine calls `function` for every case and keeps the worst.

    It returns a `Measure`, a `Requirement`, several, or None where it has nothing to say; it raises `NotCovered` where
    it should and cannot. With no `basis` it is called without loads. `part` decides the places and levels, and is by
    default the mode's group; "wall" is called just once. `covers` lists the modes, groups and actions that a
    deemed-to-satisfy rule stands for.
    """

    standard: str
    mode: str
    title: str
    function: Callable[["Case"], Finding | Iterable[Finding] | None]
    clause: str = field(default="", kw_only=True)
    provenance: Provenance = field(default=DERIVED, kw_only=True)
    basis: Basis | None = field(default="ultimate", kw_only=True)
    applies: Callable[[Design], bool] = field(default=_always, kw_only=True)
    part: Part = field(
        default=Factory(_part_of, takes_self=True),
        kw_only=True,
    )
    covers: tuple[str, ...] = field(default=(), kw_only=True)

    def __attrs_post_init__(self) -> None:
        group, _, name = self.mode.partition(".")
        if group not in GROUPS or not name:
            raise ValueError(f"the mode {self.mode!r} must be a name within one of the groups {', '.join(GROUPS)}")


@frozen(eq=False)
class LoadGenerator:
    """Gives the actions of one kind. Returning none says that the standard sets no such load on this wall.

    Wind, earth, surcharge and water are asked for only if the wall meets them; any other kind is always asked for.
    A `fallback` yields to another standard's generator.
    """

    standard: str
    kind: str
    function: Callable[["Run"], Iterable[Action]]
    applies: Callable[[Design], bool] = field(default=_always, kw_only=True)
    fallback: bool = field(default=False, kw_only=True)


@frozen(eq=False)
class Combiner:
    """Gives a standard's combinations for the actions in `run.kinds`."""

    standard: str
    function: Callable[["Run"], Iterable[Combination]]


@frozen(eq=False)
class Reviser:
    """Is given the combinations of the other standards, and returns those that apply in their place."""

    standard: str
    function: Callable[["Run", Sequence[Combination]], Iterable[Combination]]
