"""The toe and heel of a strip footing, cut halfway between the centre and the face of the wall."""

from collections.abc import Iterator

from wallcheck.model import Strip
from wallcheck.plugin import Case, Measure, NotCovered, Run, once
from wallcheck.units import LineArea, LineForce, LineMoment, Size, Stress
from wallcheck_standards.mechanics.footings import Cantilever, cantilevers, linear_reaction
from wallcheck_standards.mechanics.free_body import free_body
from wallcheck_standards.united_states.aci318 import sections


def strip_of(run: Run) -> Strip:
    assert isinstance(run.design.foundation, Strip)
    return run.design.foundation


def concrete_strength(run: Run) -> float:
    run.reads_as("foundation.concrete_strength", "a cylinder strength")
    return strip_of(run).concrete_strength.cylinder


@once
def _layer(run: Run, sagging: bool) -> tuple[float, float]:
    """The area and depth of the bars. With no layer at the face in tension, the other layer does what it can."""
    strip = strip_of(run)
    bars = strip.bars
    assert bars
    far, near = (bars.bottom_cover, bars.top_cover) if sagging else (bars.top_cover, bars.bottom_cover)
    area = sections.steel_per_length(bars.size.area, bars.spacing)
    if far is None:
        return area, sections.depth_to_near_layer(near or 0.0, bars.size.diameter)
    return area, sections.depth_to_far_layer(strip.thickness, far, bars.size.diameter)


@once
def moment_capacity(run: Run, sagging: bool) -> float:
    strip, concrete = strip_of(run), concrete_strength(run)
    if strip.bars is None:
        factor = run.parameter("aci318.plain_factor")
        return sections.plain_bending(factor, concrete, sections.plain_thickness(strip.thickness))
    steel, modulus = strip.bars.strength, run.parameter("aci318.steel_modulus")
    if steel > (strongest := run.parameter("aci318.strongest_steel")) * 1.001:
        raise NotCovered(f"it has no rule for bars stronger than {run.show(strongest, Stress)}")
    (area, depth), ratio = _layer(run, sagging), sections.block_ratio(concrete)
    stress = sections.steel_stress(steel, modulus, concrete, ratio, depth, area)
    block = sections.block_depth(area, stress, concrete)
    factor = sections.bending_factor(sections.steel_strain(ratio, depth, block), steel, modulus)
    return sections.bending_strength(factor, area, stress, depth, block)


@once
def shear_capacity(run: Run, sagging: bool) -> float:
    strip, concrete = strip_of(run), concrete_strength(run)
    if strip.bars is None:
        factor = run.parameter("aci318.plain_factor")
        return sections.plain_shear(factor, concrete, sections.plain_thickness(strip.thickness))
    area, depth = _layer(run, sagging)
    coefficient = sections.shear_coefficient(area, depth)
    return sections.shear_strength(run.parameter("aci318.shear_factor"), coefficient, concrete, depth)


@once
def _inset(run: Run) -> float:
    run.assume("The footing's bending and shear are both taken a quarter of the wall's thickness inside its face.")
    if run.design.stem.pier_spacing:
        run.assume("The strip spreads the load of each pier evenly along the wall; that action is not checked.")
    return run.sections[0].thickness / 4


@once
def _parts(case: Case) -> list[Cantilever]:
    body, base = free_body(case, True), case.design.base
    # The wall is the support, so its own weight is no load on the length of cantilever that lies under it.
    beside = [part for part in body.loads if part[1].start < base.front - 1e-9 or part[1].end > base.back + 1e-9]
    return cantilevers(case, beside, linear_reaction(body), _inset(case.run))


def bending(case: Case) -> Iterator[Measure]:
    for part in _parts(case):
        yield Measure(abs(part.moment), moment_capacity(case.run, part.moment >= 0), LineMoment, part.name)


def shear(case: Case) -> Iterator[Measure]:
    for part in _parts(case):
        yield Measure(abs(part.shear), shear_capacity(case.run, part.moment >= 0), LineForce, part.name)


def least_steel(case: Case) -> Measure | None:
    strip = strip_of(case.run)
    if strip.bars is None:
        return None
    least = sections.least_area(case.run.parameter("aci318.least_steel_ratio"), strip.thickness)
    return Measure(least, sections.steel_per_length(strip.bars.size.area, strip.bars.spacing), LineArea)


def bar_spacing(case: Case) -> Measure | None:
    strip = strip_of(case.run)
    return Measure(strip.bars.spacing, sections.widest_spacing(strip.thickness), Size) if strip.bars else None


def thickness(case: Case) -> Measure | None:
    strip = strip_of(case.run)
    return None if strip.bars else Measure(case.run.parameter("aci318.least_plain_thickness"), strip.thickness, Size)


def cover(case: Case) -> Measure | None:
    strip = strip_of(case.run)
    if strip.bars is None or strip.bars.bottom_cover is None or strip.blinding:
        return None
    return Measure(case.run.parameter("aci318.ground_cover"), strip.bars.bottom_cover, Size)
