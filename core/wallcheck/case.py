"""What a check is given: one combination, in one direction, at one place and level."""

from itertools import pairwise
from typing import TYPE_CHECKING, Any

from wallcheck.actions import REVERSIBLE, Action, Band, Combination, Line, Loading, SoilFactors
from wallcheck.formula import active_trace, formula, named, once, total
from wallcheck.model import Section
from wallcheck.places import Place
from wallcheck.units import Length, LineForce, LineMoment, Pressure, UnitWeight

if TYPE_CHECKING:
    from wallcheck.run import Run

SPREAD = 1.0
"""The height of masonry over which a panel is taken to share a line load, or the load from a fence on top."""


@formula("W")
def masonry_weight(gamma: UnitWeight, t: Length, h: Length) -> LineForce:
    """Weight of the wall."""
    return gamma * t * h


@formula("p")
def spread_pressure(F: LineForce, h_s: Length) -> Pressure:
    """Pressure of a line load, spread over a band of the panel."""
    return F / h_s


class Case:
    """Effects are per length of wall, and positive in the case's `direction`: 1 to the front, -1 to the back.

    A pier carries them over `place.width`. `section` is the stem that is being checked, and `level` is where the
    effects are taken: at that section for the stem, and at the foot for a panel.
    """

    __slots__ = ("actions", "combination", "design", "direction", "level", "memo", "place", "run", "section")

    def __init__(
        self,
        run: "Run",
        place: Place,
        combination: Combination,
        direction: int,
        actions: tuple[Action, ...],
        section: Section,
        level: float,
    ) -> None:
        self.run, self.design, self.place, self.section, self.level = run, run.design, place, section, level
        self.combination, self.direction, self.actions = combination, direction, actions
        self.memo: dict[object, Any] = {}

    def under(self, combination: Combination) -> "Case":
        """The same actions, place and direction under other factors."""
        return Case(self.run, self.place, combination, self.direction, self.actions, self.section, self.level)

    def turned(self) -> "Case":
        """The same factors and place, with only the actions that can push the other way, doing so."""
        actions = tuple(action for action in self.actions if action.kind in REVERSIBLE)
        return Case(self.run, self.place, self.combination, -self.direction, actions, self.section, self.level)

    def at(self, level: float) -> "Case":
        """The same case at another level."""
        section = next(section for section in reversed(self.run.sections) if section.level <= max(level, 0) + 1e-9)
        return Case(self.run, self.place, self.combination, self.direction, self.actions, section, level)

    @property
    def sides(self) -> tuple["Case", ...]:
        """The same case for the half bay on each side of a pier."""
        rest = self.combination, self.direction, self.actions, self.section, self.level
        return tuple(Case(self.run, side, *rest) for side in self.place.sides)

    @property
    @once
    def loads(self) -> tuple[tuple[str, float, Loading], ...]:
        """Each action's kind, its factor, and its unfactored loading here."""
        factors, soil = self.combination.factors, self.combination.soil
        loads = []
        for action in self.actions:
            if factor := factors.get(action.kind):
                loads.append((action.kind, factor, loading_of(self.run, action, self.place, soil)))
        return tuple(loads)

    @property
    @once
    def kinds(self) -> frozenset[str]:
        """The kinds of action that push the masonry above this level."""
        level = self.level
        return frozenset([kind for kind, _, load in self.loads for part in load.stem if part.acts_above(level)])

    @property
    def transient(self) -> bool:
        """Whether no sustained action, such as earth or water, pushes the masonry above this level."""
        return self.kinds.issubset(REVERSIBLE)

    @property
    @once
    def shear(self) -> float:
        """The factored force on the stem above this level."""
        parts = [(factor, f"F_{kind}", force) for kind, factor, force, _ in self._on_stem]
        return total("V", "Design shear per length of wall", LineForce, parts)

    @property
    @once
    def moment(self) -> float:
        """The factored moment in the stem at this level."""
        parts = [(factor, f"M_{kind}", moment) for kind, factor, _, moment in self._on_stem]
        return total("M", "Design moment per length of wall", LineMoment, parts)

    @property
    @once
    def _on_stem(self) -> list[tuple[str, float, float, float]]:
        return self.effects(self.level)

    def effects(self, level: float, *, body: bool = False) -> list[tuple[str, float, float, float]]:
        """The kind, factor, and unfactored force and moment of each level load above a level, on the stem or body."""
        effects = []
        for kind, factor, loading in self.loads:
            for force, moment in _above(self.run, kind, loading, level, body):
                effects.append((kind, factor, force, moment))
        return effects

    @property
    def weight(self) -> float:
        """The unfactored weight above this level of the wall itself: one leaf, without piers or a fence."""
        return _weight_above(self.run, self.level)

    @property
    @once
    def pressure(self) -> float:
        """The greatest factored pressure on the masonry above this level, which is what a panel has to span under."""
        bottom, top = self.level, self.design.stem_height
        bands = [
            (factor, kind, band)
            for kind, factor, loading in self.loads
            for part in loading.stem
            for band in self._on_masonry(part)
        ]
        edges = sorted({bottom, top, *(e for _, _, b in bands for e in (b.bottom, b.top) if bottom < e < top)})
        options = [
            [(f, f"p_{kind}", b.pressure_at(level)) for f, kind, b in bands if b.bottom <= (low + high) / 2 <= b.top]
            for low, high in pairwise(edges)
            for level in (low, high)
        ]
        worst = max(options, key=lambda parts: sum(factor * value for factor, _, value in parts), default=[])
        return total("p", "Greatest design pressure on the masonry", Pressure, worst)

    def _on_masonry(self, part: Band | Line) -> list[Band]:
        top = self.design.stem_height
        if not part.acts_above(self.level) or top - self.level < 1e-6:
            return []
        if isinstance(part, Band) and part.top <= top + 1e-9:
            return [part]
        level, force = (part.level, part.force) if isinstance(part, Line) else (top, part.above(top)[0])
        height = min(SPREAD, top - self.level)
        foot = min(max(level - height / 2, self.level), top - height)
        self.run.assume(
            f"A panel shares a line load, or a fence's load, over {self.run.show(height, Length)} of height."
        )
        pressure = spread_pressure(force, height)
        return [Band(foot, foot + height, pressure, pressure), *([part] if isinstance(part, Band) else [])]


def loading_of(run: "Run", action: Action, place: Place, soil: SoilFactors) -> Loading:
    steps = active_trace()
    memo = run.memo if steps is None else steps.memo
    key = (action, place.kind if action.zones is None else place, soil)
    loading: Loading | None = memo.get(key)
    if loading is None:
        with run.acting_as(action.standard):
            loading = memo[key] = action.load(place, soil)
    return loading


@once
def _above(run: "Run", kind: str, loading: Loading, level: float, body: bool) -> list[tuple[float, float]]:
    steps = active_trace()
    effects = []
    for part in loading.body if body and loading.body is not None else loading.stem:
        if part.acts_above(level):
            start = len(steps or ())
            effects.append(part.above(level))
            if steps is not None:
                steps[start:] = [
                    s.renamed(f"{s.symbol}_{kind}", kind) if s.symbol in ("F", "M") else s for s in steps[start:]
                ]
    return effects


@once
def _weight_above(run: "Run", level: float) -> float:
    stem = run.design.stem
    blocks = stem.blocks(run.design.stem_height)
    leaf = [b for b in blocks if (b.name, b.front) == (blocks[0].name, blocks[0].front) and b.top > level]
    weights = [masonry_weight(stem.density(b), b.back - b.front, b.top - max(b.bottom, level)) for b in leaf]
    if len(weights) == 1:
        return named("W", weights[0], "above the section")
    return total("W", "Weight of the wall above the section", LineForce, ((1, "W_part", weight) for weight in weights))
