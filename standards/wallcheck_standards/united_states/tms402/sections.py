"""The materials, the net section of the masonry, and the weight that stands on it."""

from math import sqrt

from attrs import frozen

from wallcheck.model import MasonryStem, PieredStem, Section
from wallcheck.plugin import SECONDARY, Case, NotCovered, Run, formula, once, total
from wallcheck.units import (
    Factor,
    Length,
    LineArea,
    LineForce,
    LineInertia,
    LineModulus,
    Size,
    Stress,
    inch,
)
from wallcheck_standards.mechanics.weights import block_weight, fence_weight, smeared_weight
from wallcheck_standards.united_states.tms402.settings import Settings

JOINT = 0.375 * inch
"""What a nominal thickness adds to the actual one."""
NOMINAL = (4, 6, 8, 10, 12)
"""The sizes in inches that blocks are sold as."""
CELL = 8 * inch


@formula("E_m", clause="Chapter 4", provenance=SECONDARY)
def masonry_modulus(k_E: Factor, f_m: Stress) -> Stress:
    """Elastic modulus of the masonry."""
    return k_E * f_m


@formula("g")
def grouted_share(b_w: Size, s: Size) -> Factor:
    """Share of the length that is grouted cells and their webs."""
    return min(b_w / s, 1)


@formula("A_n")
def net_area(t: Size, t_f: Size, g: Factor) -> LineArea:
    """Net area: the face shells and the grouted cells."""
    return 2 * t_f + g * (t - 2 * t_f)


@formula("I_n")
def net_inertia(t: Size, t_f: Size, g: Factor) -> LineInertia:
    """Second moment of the net section."""
    return (t**3 - (1 - g) * (t - 2 * t_f) ** 3) / 12


@formula("A_n")
def solid_area(t: Size) -> LineArea:
    """Net area of solid masonry."""
    return t


@formula("I_n")
def solid_inertia(t: Size) -> LineInertia:
    """Second moment of solid masonry."""
    return t**3 / 12


@formula("S_n")
def section_modulus(I_n: LineInertia, t: Size) -> LineModulus:
    """Section modulus."""
    return 2 * I_n / t


@formula("h")
def effective_height(H: Length) -> Length:
    """Effective height of a cantilever."""
    return 2 * H


@formula("r")
def gyration_radius(I_n: LineInertia, A_n: LineArea) -> Size:
    """Radius of gyration."""
    return sqrt(I_n / A_n)


@formula("R", clause="8.3.4.2.1", provenance=SECONDARY)
def slenderness_factor(h: Length, r: Size) -> Factor:
    """Reduction for slenderness."""
    return 1 - (h / (140 * r)) ** 2 if h / r <= 99 else (70 * r / h) ** 2


@formula("P")
def axial_load(gamma_D: Factor, W: LineForce) -> LineForce:
    """Axial load."""
    return gamma_D * W


@formula("P")
def pier_load(gamma_D: Factor, W: LineForce, s: Length, b: Size) -> LineForce:
    """Axial load per width b of a pier that carries a length s of wall."""
    return gamma_D * W * max(s / b, 1)


@formula("f_a")
def axial_stress(P: LineForce, A_n: LineArea) -> Stress:
    """Axial stress."""
    return P / A_n


@frozen(eq=False)
class Net:
    """A net section, per length of itself."""

    depth: float
    area: float
    inertia: float


def stem_of(run: Run) -> MasonryStem:
    stem = run.design.stem
    assert isinstance(stem, MasonryStem)
    return stem


def _warn_if_nominal(run: Run) -> None:
    for section in run.sections if run.design.masonry.material == "concrete" else ():
        if (inches := round(section.thickness / inch, 6)) in NOMINAL:
            run.warn(
                f"A thickness of {inches:g} in is taken as the actual size. A nominal {inches:g} in block is"
                f' "{inches - 1:g} 5/8 in" thick, and weaker.'
            )


@once
def strength(run: Run) -> float:
    if run.design.masonry.material not in ("concrete", "clay"):
        raise NotCovered("Chapter 8 is for masonry of concrete or clay units")
    _warn_if_nominal(run)
    run.reads_as("tms402.masonry_strength", "the specified strength f'm of the assembly, on the net area")
    return run.settings(Settings).masonry_strength


@once
def elastic_modulus(run: Run) -> float:
    masonry = strength(run)
    return masonry_modulus(run.parameter("tms402.modulus_factor", material=run.design.masonry.material), masonry)


def is_solid(run: Run) -> bool:
    return run.design.masonry.unit == "solid" or stem_of(run).grouting == "full"


@once
def cell_width(run: Run, thickness: float) -> float:
    return run.parameter("tms402.grouted_cell", thickness=thickness)


@once
def net_section(run: Run, depth: float, grouted: float, spacing: float) -> Net:
    """Masonry that is solid, or else has a `grouted` width in each `spacing`."""
    if is_solid(run):
        return Net(depth, solid_area(depth), solid_inertia(depth))
    sizes = depth, run.design.masonry.face_shell, grouted_share(grouted, spacing) if grouted else 0.0
    return Net(depth, net_area(*sizes), net_inertia(*sizes))


@once
def slenderness(run: Run, net: Net) -> float:
    return slenderness_factor(effective_height(run.design.stem_height), gyration_radius(net.inertia, net.area))


@once
def whole_weight(run: Run, level: float) -> float:
    """Everything above a level, per length of wall: both leaves, the piers and a fence."""
    design, stem = run.design, stem_of(run)
    weights = []
    for block in stem.blocks(design.stem_height):
        if block.top > level:
            sizes = stem.density(block), block.back - block.front, block.top - max(block.bottom, level)
            weights.append(block_weight(*sizes) if block.share == 1 else smeared_weight(*sizes, block.share))
    if design.fence and design.fence.weight:
        weights.append(fence_weight(design.fence.weight, design.fence.height))
    if len(weights) == 1:
        return weights[0]
    return total("W", "Weight above the section", LineForce, [(1, "W_part", weight) for weight in weights])


def greatest_load(case: Case, width: float | None) -> float:
    """The axial load where it harms: on the wall itself, or on a pier of some `width` that carries all of it."""
    weight = whole_weight(case.run, case.level)
    if width is None:
        return axial_load(case.combination.dead, weight)
    return pier_load(case.combination.dead, weight, case.place.width, width)


def least_stress(case: Case, wall: Net) -> float:
    """The axial stress where it helps: that of one leaf under its own weight."""
    return axial_stress(axial_load(max(case.combination.dead, 0.0), case.weight), wall.area)


def pier_width(run: Run) -> float | None:
    stem = run.design.stem
    return stem.piers.width if isinstance(stem, PieredStem) else None


def on_membrane(run: Run, section: Section) -> bool:
    course = stem_of(run).damp_proof_course
    return course is not None and course.type == "membrane" and abs(course.height - section.level) < 1e-6
