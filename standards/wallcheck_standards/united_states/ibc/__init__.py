"""The International Building Code, Chapters 16 and 18: lateral soil load and foundations."""

from functools import partial
from pathlib import Path

from wallcheck.model import BoredPiers, Design, Strip
from wallcheck.plugin import SECONDARY, Check, LoadGenerator, Standard, hookimpl
from wallcheck_standards.mechanics.earth import water_actions
from wallcheck_standards.mechanics.reversal import can_tip_back
from wallcheck_standards.united_states import FAMILY
from wallcheck_standards.united_states.allowable import SUSTAINED
from wallcheck_standards.united_states.ibc import loads, piers, stability
from wallcheck_standards.united_states.ibc.settings import Settings


@hookimpl
def wallcheck_standards() -> list[Standard]:
    return [
        Standard(
            "ibc",
            "International Building Code: soil loads and foundations",
            "2021",
            family=FAMILY,
            symmetric=True,
            settings=Settings,
            data=(Path(__file__).with_name("parameters.toml"),),
            omits=("expansive soil", "vertical bearing under bored piers"),
        )
    ]


@hookimpl
def wallcheck_load_generators() -> list[LoadGenerator]:
    return [
        LoadGenerator("ibc", "earth", loads.earth),
        LoadGenerator("ibc", "surcharge", loads.surcharge),
        LoadGenerator("ibc", "water", water_actions),
    ]


def _retains(design: Design) -> bool:
    return design.has_base and (design.backfill is not None or any(load.kind in SUSTAINED for load in design.load))


@hookimpl
def wallcheck_checks() -> list[Check]:
    base = partial(Check, "ibc", basis="allowable", applies=lambda design: design.has_base, provenance=SECONDARY)
    fence = partial(base, applies=lambda design: design.has_base and design.backfill is None)
    wall = partial(base, applies=_retains, clause="1807.2.3")
    rule = partial(base, basis=None, part="foundation", applies=lambda design: isinstance(design.foundation, Strip))
    return [
        fence("foundation.overturning", "Overturning", stability.fence_overturning, provenance="derived"),
        fence("foundation.sliding", "Sliding", stability.fence_sliding, clause="1806.3"),
        wall("foundation.overturning", "Overturning of a retaining wall", stability.wall_overturning),
        wall(
            "foundation.overturning",
            "Overturning about the heel",
            stability.wall_tipping_back,
            provenance="derived",
            applies=can_tip_back,
        ),
        wall("foundation.sliding", "Sliding of a retaining wall", stability.wall_sliding),
        base("foundation.bearing", "Bearing", stability.bearing, clause="1806.2"),
        base(
            "foundation.overturning",
            "Pier embedment",
            piers.embedment,
            clause="1807.3.2",
            applies=lambda design: isinstance(design.foundation, BoredPiers),
        ),
        rule("detailing.footing_width", "Least footing width", stability.least_width, clause="1809.4"),
        rule(
            "detailing.footing_depth",
            "Least footing depth",
            stability.least_depth,
            clause="1809.4, 1809.5",
            applies=lambda design: design.foundation is not None,
        ),
        rule(
            "detailing.seismic_earth",
            "Seismic earth force",
            loads.needs_seismic_earth,
            clause="1807.2.2",
            part="wall",
            applies=lambda design: design.backfill is not None,
        ),
    ]
