"""ASCE 7 2.3 (strength) and 2.4 (allowable stress). H is earth, surcharge and water; L is a given imposed load."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Literal

from wallcheck.plugin import DERIVED, SECONDARY, UNCONFIRMED, Combination, Run, formula
from wallcheck.units import Factor
from wallcheck_standards.united_states.allowable import CALIBRATED, CATEGORY, SUSTAINED
from wallcheck_standards.united_states.asce7.earthquake import category
from wallcheck_standards.united_states.asce7.settings import Settings

Basis = Literal["allowable", "ultimate", "service"]
Row = tuple[float, float, dict[str, float]]
"""The factors on D and on E_v, and those on the variable actions."""
W, E, L = "wind", "earthquake", "imposed"
LETTERS = {W: "W", E: "Eh", L: "L"}
ALLOWABLE: tuple[Row, ...] = (
    *((1.0, 0, {}), (1.0, 0, {L: 1.0})),
    *((1.0, 0, {W: 0.6}), (0.6, 0, {W: 0.6}), (1.0, 0, {L: 0.75, W: 0.45})),
    *((1.0, 0.7, {E: 0.7}), (0.6, -0.7, {E: 0.7}), (1.0, 0.525, {L: 0.75, E: 0.525})),
)
STRENGTH: tuple[Row, ...] = (
    *((1.4, 0, {}), (1.2, 0, {L: 1.6})),
    *((1.2, 0, {W: 1.0}), (0.9, 0, {W: 1.0}), (1.2, 0, {L: 1.0, W: 1.0})),
    *((1.2, 1, {E: 1.0}), (0.9, -1, {E: 1.0}), (1.2, 1, {L: 1.0, E: 1.0})),
)
SERVICE: tuple[Row, ...] = ((1.0, 0, {}), (1.0, 0, {L: 1.0}), (1.0, 0, {W: 0.6}), (1.0, 0, {E: 0.7}))


@formula("E_v", clause="Chapter 12", provenance=SECONDARY)
def vertical_effect(S_DS: Factor) -> Factor:
    """Vertical earthquake, as a share of all dead load."""
    return 0.2 * S_DS


@lru_cache(maxsize=256)
def _name(dead: float, vertical: float, lateral: float, *factors: tuple[str, float]) -> str:
    terms = [(dead, "D"), (lateral, "H"), (vertical, "Ev"), *((f, LETTERS[kind]) for kind, f in factors)]
    signed = (f"{'-' if f < 0 else '+'} {'' if abs(f) == 1 else f'{abs(f):g}'}{letter}" for f, letter in terms if f)
    return " ".join(signed).removeprefix("+ ")


@lru_cache(maxsize=64)
def _rows(kinds: tuple[str, ...]) -> list[tuple[Basis, str, Row]]:
    """The basis, clause and factors of each combination that has no other kinds of action than these."""
    # The code pairs the least weight only with wind and earthquake, but any level load can tip a wall.
    level: list[dict[str, float]] = [{}] if any(kind in kinds for kind in SUSTAINED) else []
    sets: list[tuple[Basis, str, Sequence[Row]]] = [
        ("allowable", "2.4", ALLOWABLE),
        ("allowable", "", [(0.6, 0, factors) for factors in (*level, {L: 1.0})]),
        ("allowable", "IBC 1807.2.3", [(1.0, 0, {E: 0.7})] if level else []),
        ("ultimate", "2.3", STRENGTH),
        ("ultimate", "", [(0.9, 0, factors) for factors in (*level, {L: 1.6})]),
        ("service", "", SERVICE),
    ]
    return [(basis, clause, row) for basis, clause, rows in sets for row in rows if all(k in kinds for k in row[2])]


def combinations(run: Run) -> Iterator[Combination]:
    kinds = run.kinds
    sustained = [kind for kind in SUSTAINED if kind in kinds]
    seismic = run.settings(Settings).seismic if E in kinds else None
    shaking = vertical_effect(seismic.sds) if seismic else 0.0
    tags = (CALIBRATED, CATEGORY + category(run, seismic)) if seismic else (CALIBRATED,)
    at_strength = run.parameter("asce7.earth_factor") if sustained else 0.0
    heels = (False, True) if "surcharge" in kinds and run.design.has_base else (False,)
    for basis, clause, (dead, vertical, factors) in _rows(kinds):
        lateral = at_strength if basis == "ultimate" or not sustained else 1.0
        for loaded in heels:
            yield Combination(
                _name(dead, vertical, lateral, *factors.items()) + ", loaded heel" * loaded,
                basis,
                dead + vertical * shaking,
                dict.fromkeys(sustained, lateral) | factors,
                loaded_heel=loaded,
                tags=tags,
                clause=clause,
                provenance=DERIVED if not clause else UNCONFIRMED if sustained or L in factors else SECONDARY,
            )
