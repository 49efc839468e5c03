"""AS 4678-2002: earth-retaining structures, and the foundations of fences by CMAA Data Sheets 5A and 5B."""

from functools import partial
from pathlib import Path

from wallcheck.model import BoredPiers
from wallcheck.plugin import PUBLISHED, Check, LoadGenerator, Reviser, Standard, hookimpl
from wallcheck_standards.australia.as4678 import loads, piers, stability
from wallcheck_standards.australia.as4678.settings import Settings
from wallcheck_standards.mechanics.earth import water_actions
from wallcheck_standards.mechanics.reversal import can_tip_back


@hookimpl
def wallcheck_standards() -> list[Standard]:
    return [
        Standard(
            "as4678",
            "AS 4678: earth-retaining structures",
            "2002",
            family="Australian",
            symmetric=True,
            settings=Settings,
            data=(Path(__file__).with_name("parameters.toml"),),
            omits=("reactive clay", "undrained soil"),
        )
    ]


@hookimpl
def wallcheck_load_generators() -> list[LoadGenerator]:
    return [
        LoadGenerator("as4678", "earth", loads.earth),
        LoadGenerator("as4678", "surcharge", loads.surcharge),
        LoadGenerator("as4678", "water", water_actions),
    ]


@hookimpl
def wallcheck_combinations() -> list[Reviser]:
    return [Reviser("as4678", loads.combinations)]


@hookimpl
def wallcheck_checks() -> list[Check]:
    base = partial(Check, "as4678", applies=lambda design: design.has_base)
    return [
        base(
            "foundation.overturning", "Overturning", stability.fence_overturning, clause="CMAA 5B", provenance=PUBLISHED
        ),
        base("foundation.overturning", "Overturning about the toe", stability.overturning, clause="Mode U2"),
        base(
            "foundation.overturning",
            "Overturning about the heel",
            stability.tipping_back,
            clause="Mode U2",
            applies=can_tip_back,
        ),
        base("foundation.sliding", "Sliding", stability.sliding, clause="Mode U1"),
        base("foundation.sliding", "Sliding under the pad", stability.sliding_under_pad, clause="Mode U1"),
        base("foundation.bearing", "Bearing", stability.bearing, clause="Mode U6"),
        Check(
            "as4678",
            "foundation.overturning",
            "Pier embedment",
            piers.embedment,
            clause="CMAA 5A",
            provenance=PUBLISHED,
            applies=lambda design: isinstance(design.foundation, BoredPiers),
        ),
    ]
