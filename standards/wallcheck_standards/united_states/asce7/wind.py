"""Wind on a solid free-standing wall: ASCE 7 29.3. The wall stands on the ground, so s is also h."""

from wallcheck.plugin import (
    SECONDARY,
    Action,
    Loading,
    NotCovered,
    Place,
    Run,
    SoilFactors,
    formula,
    named,
    once,
)
from wallcheck.units import Factor, Length, Moment, Pressure
from wallcheck_standards.mechanics.wind import wind_loading, zone_mean
from wallcheck_standards.united_states.asce7.velocity import pressure_at

REGIONS = ("0 to s", "s to 2s", "2s to 3s", "3s to 4s", "4s to 5s", "5s to 10s", "over 10s")
EDGES = (1, 2, 3, 4, 5, 10)
CASE_C_FROM = 2 - 1e-9
RESULTANT = 0.55
MOST_OPEN = 0.7
Stretch = tuple[float, float]


@formula("C_f", clause="Figure 29.3-1", provenance=SECONDARY)
def reduced_coefficient(C_C: Factor, s: Length, h: Length) -> Factor:
    """Force coefficient of case C, for a wall close to the ground."""
    return C_C * min(1.8 - s / h, 1)


@formula("C_C", clause="Figure 29.3-1", provenance=SECONDARY)
def at_corner(k_r: Factor, C_C: Factor) -> Factor:
    """Coefficient at a return corner."""
    return k_r * C_C


@formula("C_C", clause="Figure 29.3-1")
def at_corner_of_short_wall(C_4: Factor, k_r: Factor, C_5: Factor, B: Length, s: Length) -> Factor:
    """Coefficient at a return corner, which counts fully only from B/s = 5."""
    return C_4 + (k_r * C_5 - C_4) * (B / s - 4)


@formula("C_B")
def offset_coefficient(C_A: Factor) -> Factor:
    """Coefficient on a pier in case B, which puts 0.7 of the force on one half of the wall."""
    return 0.7 / 0.5 * C_A


@formula("r", clause="Figure 29.3-1", provenance=SECONDARY)
def opening_factor(epsilon: Factor) -> Factor:
    """Reduction for openings."""
    return 1 - (1 - epsilon) ** 1.5  # type: ignore[no-any-return]


@formula("p", clause="Equation 29.3-1", provenance=SECONDARY)
def design_pressure(q: Pressure, G: Factor, C_A: Factor, C_f: Factor, r: Factor, p_min: Pressure) -> Pressure:
    """Wind pressure on the gross area."""
    return max(q * G * max(C_A, C_f) * r, p_min)


@formula("T", clause="Figure 29.3-1", provenance=SECONDARY)
def torsion(q: Pressure, G: Factor, C_A: Factor, p_min: Pressure, s: Length, B: Length) -> Moment:
    """Case B: twist of the whole wall about an upright axis."""
    return max(q * G * C_A, p_min) * s * B * 0.2 * B


def _size(run: Run) -> tuple[float, float]:
    assert run.design.exposure
    return run.design.wall.length, run.design.exposure.height


@once
def _site(run: Run) -> tuple[float, float, float, float]:
    """The velocity pressure, the gust factor, the coefficient of cases A and B, and the least pressure."""
    assert run.design.exposure
    length, height = _size(run)
    return (
        pressure_at(run, run.design.exposure.above_ground),
        run.parameter("asce7.gust_factor"),
        run.parameter("asce7.case_a", clearance_ratio=1.0, aspect_ratio=length / height),
        run.parameter("asce7.least_pressure"),
    )


@once
def _case_c(run: Run, zone: int, corner: float) -> float:
    length, height = _size(run)

    def tabled(aspect: float) -> float:
        return run.parameter("asce7.case_c", region=REGIONS[zone], aspect_ratio=aspect)

    if corner < 0.3 * height * (1 - 1e-9) or length <= 4 * height:
        return reduced_coefficient(tabled(length / height), height, height)
    factor = run.parameter("asce7.return_corner", return_ratio=corner / height)
    if length >= 5 * height:
        return reduced_coefficient(at_corner(factor, tabled(length / height)), height, height)
    ends = named("C_4", tabled(4.0)), factor, named("C_5", tabled(5.0))
    return reduced_coefficient(at_corner_of_short_wall(*ends, length, height), height, height)


@once
def _pressure(run: Run, zone: int, corner: float, solidity: float, offset: bool) -> float:
    """In one region from the windward end: the greater of cases A and C, and of case B if it is `offset`."""
    (length, height), (velocity, gust, case_a, least) = _size(run), _site(run)
    regional = length / height >= CASE_C_FROM
    whole = offset_coefficient(case_a) if offset else case_a
    local = _case_c(run, zone, corner) if regional else whole
    pressure = design_pressure(velocity, gust, whole, local, 1.0 if solidity == 1 else opening_factor(solidity), least)
    return named(f"p_{zone + 1}", pressure, f"{REGIONS[zone]} from the windward end") if regional else pressure


def _report_torsion(run: Run) -> None:
    length, height = _size(run)
    twist = run.show(torsion(*_site(run), height, length), Moment)
    note = run.assume if length / height >= CASE_C_FROM else run.warn
    note(f"Wind case B twists the whole wall by {twist} at strength level, which a check of one strip does not see.")


def wind(run: Run) -> list[Action]:
    design, (length, height) = run.design, _size(run)
    if min(design.wall.solidity, design.fence.solidity if design.fence else 1.0) <= MOST_OPEN + 1e-9:
        raise NotCovered("its rule for solid walls needs a solidity above 0.7; take an open fence as solid")
    run.assume("In wind the wall is rigid: its natural frequency is at least 1 Hz.")
    _report_torsion(run)
    regional = length / height >= CASE_C_FROM
    edges = tuple(edge * height for edge in EDGES if regional and edge * height < length - 1e-6)
    corners = design.wall.left_return, design.wall.right_return
    # Case C stands for oblique wind on a row of piers. Without it, or with two piers only, case B is shared out.
    few_piers = not regional or length <= (design.stem.pier_spacing or 0.0) + 1e-6

    def load(place: Place, soil: SoilFactors) -> Loading:
        left, right = place.from_ends(length)
        ends = (left, corners[0]), (right, corners[1])
        return _loading(run, edges, ends if left <= right else ends[::-1], few_piers and place.kind in ("pier", "side"))

    return [Action("wind", "Wind at strength level", load, edges)]


@once
def _loading(run: Run, edges: tuple[float, ...], ends: tuple[tuple[Stretch, float], ...], offset: bool) -> Loading:
    """The worse of two ends, each given as the stretch's distances from it and its return."""

    def from_end(stretch: Stretch, corner: float, solidity: float) -> float:
        def in_zone(zone: int) -> float:
            return _pressure(run, zone, 0.0 if zone else corner, solidity, offset)

        return zone_mean("p", edges, in_zone, *stretch, dimension=Pressure)

    return wind_loading(run.design, lambda solidity: max([from_end(*end, solidity) for end in ends]), RESULTANT)
