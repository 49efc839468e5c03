"""Every case that a part of the wall has to be checked in."""

from itertools import product
from typing import Literal

from wallcheck import places
from wallcheck.actions import REVERSIBLE, Action, Basis, Combination, SoilFactors
from wallcheck.case import Case, loading_of
from wallcheck.checks import Part
from wallcheck.formula import once
from wallcheck.model import BoredPiers, Section
from wallcheck.places import Place
from wallcheck.run import Run

UNLOADED = Combination("", "service", 1.0)
Layout = Literal["whole", "strips", "piers", "panels"]
Cases = list[tuple[Case, list[Place]]]
Actions = tuple[Action, ...]
Levels = tuple[tuple[Section, float], ...]


@once
def cases_for(run: Run, part: Part, basis: Basis | None, one_way: bool) -> Cases:
    """Each distinct case, with all the places at which it is the same. `one_way` leaves out loads to the back."""
    masonry = part in ("stem", "panel")
    both_ways = not one_way and (masonry or run.design.backfill is None)
    levels = _levels(run, part, 1), _levels(run, part, -1) if both_ways else ()
    cases = _cases(run, _layout(run, part), basis, *levels)
    # Masonry that nothing pushes would seem to fail if it has strength only under wind.
    return [found for found in cases if found[0].kinds] if masonry and basis else cases


@once
def _cases(run: Run, layout: Layout, basis: Basis | None, to_front: Levels, to_back: Levels) -> Cases:
    """Parts that are checked at the same places and levels share their cases, and so what is worked in them."""
    cases: Cases = []
    for combination in [UNLOADED] if basis is None else [c for c in run.combinations if c.basis == basis]:
        kinds = tuple([kind for kind, factor in combination.factors.items() if factor])
        for direction, actions, varying in _ways(run, kinds, bool(to_back)):
            for same in _alike(run, layout, combination.soil, varying):
                for section, level in to_front if direction > 0 else to_back:
                    cases.append((Case(run, same[0], combination, direction, actions, section, level), same))
    return cases


def _layout(run: Run, part: Part) -> Layout:
    if part in ("wall", "panel"):
        return "whole" if part == "wall" else "panels"
    on_piers = part == "stem" or isinstance(run.design.foundation, BoredPiers)
    return "piers" if on_piers and run.design.stem.pier_spacing else "strips"


@once
def _places(run: Run, layout: Layout) -> list[Place]:
    design = run.design
    length, position, spacing = design.wall.length, design.wall.position, design.stem.pier_spacing
    if layout == "whole":
        return [Place("strip", 0.0, length)]
    if spacing and layout != "strips":
        return (places.panels if layout == "panels" else places.piers)(length, spacing, position)
    zones = {zone for action in run.actions for zone in action.zones or ()}
    return places.strips(length, zones, position, "panel" if layout == "panels" else "strip")


@once
def _ways(run: Run, kinds: tuple[str, ...], both_ways: bool) -> list[tuple[int, Actions, Actions]]:
    """Each direction, its actions, and those of them that vary along the wall.

    What pushes only to the front is left out of a load to the back.
    """
    present = tuple([action for action in run.actions if action.kind in kinds])
    options: dict[str, dict[str, None]] = {}
    for action in present:
        if action.alternative:
            options.setdefault(action.kind, {})[action.alternative] = None
    ways = []
    for choice in product(*options.values()):
        actions = present
        if choice:
            picked = dict(zip(options, choice, strict=True))
            actions = tuple([action for action in present if action.alternative in ("", picked.get(action.kind))])
        ways.append((1, actions))
        if both_ways and (reversible := tuple([action for action in actions if action.kind in REVERSIBLE])):
            ways.append((-1, reversible))
    return [(direction, actions, tuple([a for a in actions if a.zones is not None])) for direction, actions in ways]


def _levels(run: Run, part: Part, direction: int) -> Levels:
    """Pushed towards the soil, a retaining wall is a cantilever from the top of the backfill."""
    sections = run.sections
    if part not in ("stem", "panel"):
        return ((sections[0], 0.0),)
    foot = run.design.backfill_level if direction < 0 and run.design.backfill else 0.0
    first = max([at for at, section in enumerate(sections) if section.level <= foot])
    if part == "stem":
        return tuple([(section, max(section.level, foot)) for section in sections[first:]])
    distinct = {(section.thickness, section.bars): section for section in reversed(sections[first:])}
    return tuple((section, foot) for section in reversed(distinct.values()) if foot < run.design.stem_height - 1e-6)


@once
def _alike(run: Run, layout: Layout, soil: SoilFactors, varying: Actions) -> list[list[Place]]:
    """Places grouped by all that a check may depend on: the loads, and the widths of a pier's or panel's bays."""
    length = run.design.wall.length
    if not varying and (layout == "strips" or not run.design.stem.pier_spacing):
        return [_places(run, layout)]
    groups: dict[object, list[Place]] = {}
    for place in _places(run, layout):
        if not place.bays:
            groups.setdefault(tuple([loading_of(run, action, place, soil) for action in varying]), []).append(place)
            continue
        whole, *sides = [
            (round(piece.width, 9), *[loading_of(run, action, piece, soil) for action in varying])
            for piece in (place, *place.sides)
        ]
        ends = sum((start < places.NOISE) + (end > length - places.NOISE) for start, end in place.bays)
        groups.setdefault((whole, frozenset(sides), len(sides), ends), []).append(place)
    return list(groups.values())
