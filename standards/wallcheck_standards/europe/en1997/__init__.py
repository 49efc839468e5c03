"""EN 1997-1: earth pressure, the design approaches, and the ground under strip footings and around bored piers."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from wallcheck.model import BoredPiers
from wallcheck.plugin import DERIVED, SECONDARY, Case, Check, LoadGenerator, Measure, Reviser, Standard, hookimpl
from wallcheck_standards.europe.en1997 import approaches, loads, piers, stability, undrained
from wallcheck_standards.europe.en1997.approaches import geotechnical
from wallcheck_standards.europe.en1997.settings import Settings
from wallcheck_standards.europe.en1997.stability import overloaded_by_cover, with_cover
from wallcheck_standards.mechanics.earth import water_actions
from wallcheck_standards.mechanics.reversal import can_tip_back


@hookimpl
def wallcheck_standards() -> list[Standard]:
    return [
        Standard(
            "en1997",
            "EN 1997-1: geotechnical design",
            "2004",
            family="Eurocode",
            symmetric=True,
            settings=Settings,
            data=(Path(__file__).with_name("parameters.toml"),),
            omits=(
                "seepage and heave",
                "frost and clay shrinkage",
                "ground that falls away from the toe",
                "compaction pressure",
                "vehicle loads",
            ),
        )
    ]


@hookimpl
def wallcheck_load_generators() -> list[LoadGenerator]:
    generators = {"earth": loads.earth, "surcharge": loads.surcharge, "water": water_actions}
    return [LoadGenerator("en1997", kind, function) for kind, function in generators.items()]


@hookimpl
def wallcheck_combinations() -> list[Reviser]:
    return [Reviser("en1997", approaches.combinations)]


def _bearing(check: Callable[..., Check], title: str, bearing: Callable[[Case, bool], Measure]) -> list[Check]:
    return [
        check("foundation.bearing", title, geotechnical(lambda case: bearing(case, False))),
        check("foundation.bearing", f"{title}, overloaded by the ground on the base", overloaded_by_cover(bearing)),
        check("advisory.bearing", f"{title}, with the ground on the base", with_cover(bearing), part="foundation"),
    ]


@hookimpl
def wallcheck_checks() -> list[Check]:
    check = partial(Check, "en1997", provenance=SECONDARY)
    base = partial(check, applies=lambda design: design.has_base)
    clay = partial(check, applies=lambda design: design.has_base and design.soil.undrained_strength is not None)
    pier = partial(check, "foundation.overturning", clause="7.7, by Broms")
    return [
        base("foundation.overturning", "Overturning", stability.overturning, clause="EQU"),
        base(
            "foundation.overturning",
            "Overturning about the heel",
            stability.tipping_back,
            clause="EQU",
            provenance=DERIVED,
            applies=can_tip_back,
        ),
        base("foundation.sliding", "Sliding", stability.sliding, clause="6.5.3"),
        clay("foundation.sliding", "Undrained sliding", undrained.sliding, clause="6.5.3"),
        *_bearing(partial(base, clause="D.4"), "Bearing", stability.bearing),
        *_bearing(partial(clay, clause="D.3"), "Undrained bearing", undrained.bearing),
        base("foundation.eccentricity", "Eccentricity", stability.eccentricity, clause="6.5.4"),
        pier("Pier embedment", piers.drained, applies=lambda design: isinstance(design.foundation, BoredPiers)),
        pier("Undrained pier embedment", piers.undrained, applies=piers.in_clay),
    ]
