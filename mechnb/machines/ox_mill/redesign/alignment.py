"""How far the spur teeth are out of line, and how much of their width then carries the load.

Angles are in radians. ``factor`` multiplies the oxen's rated pull.
"""

import math
from typing import NamedTuple

from mechnb._bisection import narrowed
from mechnb.beams import Beam, Force, Segment, Support
from mechnb.machines.ox_mill import OxMill, gears, intermediate, structure
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign._design import Design
from mechnb.machines.ox_mill.redesign._layout import LEG_X, LEG_Y, PLATE, Layout, layout
from mechnb.machines.ox_mill.redesign._loads import box_second_moment, one_sided, upright
from mechnb.sections import circle_second_moment, rectangle_second_moment
from mechnb.validate import non_negative, positive

__all__ = [
    "LEAST_CONTACT",
    "Contact",
    "bearing_tilt",
    "contact",
    "mesh_tilts",
    "spur_contact",
    "tilt_with_bush",
]

LEAST_CONTACT = 0.6
"""The share of the teeth's width that should touch. The rule is our own."""


class Contact(NamedTuple):
    """The ``share`` of the width that touches, and the ``peak`` load along it over the mean.

    ``loads`` are the local loads over the mean, at even steps from one end of the teeth to the other.
    """

    share: float
    peak: float
    loads: list[float]


def contact(
    force: float, width: float, stiffness: float, tilt: float, crowning: float = 0.0
) -> Contact:
    """Teeth of this ``width`` (m), as a row of springs that can only push, under a ``force`` (N).

    ``stiffness`` (N/m²) is the load on a metre of width for each metre that it gives. ``crowning`` (m)
    is what a parabola takes off each end of one tooth. Takes plain numbers only.

    >>> found = contact(force=1000, width=0.05, stiffness=20e9, tilt=4e-5)  # just a whole triangle
    >>> round(found.share, 3), round(found.peak, 3)
    (1.0, 2.0)
    """
    positive(plain=True, force=force, width=width, stiffness=stiffness)
    non_negative(plain=True, tilt=tilt, crowning=crowning)
    mean, rise = force / width / stiffness, tilt * width / 2

    def gap(u: float) -> float:  # u runs from −1 to 1 along the teeth
        return rise * u + crowning * u**2

    def touching(squeeze: float) -> tuple[float, float]:
        root = math.sqrt(max(rise**2 + 4 * crowning * squeeze, 0))
        start = -(rise + root) / (2 * crowning) if crowning else -1
        return max(start, -1), min(2 * squeeze / (rise + root) if rise + root else 1, 1)

    def too_light(squeeze: float) -> bool:
        a, b = touching(squeeze)
        carried = (squeeze * (b - a) - rise * (b**2 - a**2) / 2 - crowning * (b**3 - a**3) / 3) / 2
        return carried < mean

    closest = gap(max(-rise / (2 * crowning), -1) if crowning else -1)
    squeeze = sum(narrowed(too_light, closest, gap(1) + mean, halvings=59)) / 2
    a, b = touching(squeeze)
    loads = [max(squeeze - gap(n / 30 - 1), 0) / mean for n in range(61)]
    return Contact((b - a) / 2, (squeeze - closest) / mean, loads)


def _post_tilt(at: Layout, force: float, moment: float = 0.0) -> float:
    """The bed's two plates pin the post. Its bearings share the force, and make the moment."""
    mill, held = at.mill, at.design.bed_depth - PLATE
    shoulder, lower, upper = (
        held + PLATE / 2 + z
        for z in (
            at.lower_bearing.start - size.SHEET,
            at.lower_bearing.middle,
            at.upper_bearing.middle,
        )
    )
    steps = (shoulder, at.design.post_diameter), (upper - shoulder, size.WHEEL_RINGS.bore)
    segments = [
        Segment(length, mill.shaft_modulus * circle_second_moment(d)) for length, d in steps
    ]
    half, pair = force / 2, moment / (upper - lower)
    pins = [Support(0, "pin"), Support(held, "pin")]
    bent = (
        Beam(segments, pins, [Force(lower, half - pair), Force(upper, half + pair)])
        .solve()
        .deflection
    )
    return (bent(upper) - bent(lower)) / (upper - lower)


def _bed_rigidities(at: Layout) -> tuple[float, float]:
    """In bending and in torsion (N·m²)."""
    mill, depth = at.mill, at.design.bed_depth
    across, down = at.bed_width - PLATE, depth - PLATE
    torsion_constant = 2 * PLATE * (across * down) ** 2 / (across + down)  # Bredt's
    bending = mill.shaft_modulus * box_second_moment(at.bed_width, depth, PLATE)
    return bending, mill.shaft_shear_modulus * torsion_constant


def _bed_tilts(at: Layout) -> tuple[float, float]:
    """Between the post and the bridge, the radial force bends the box and the tangential one twists it."""
    force, (bending, twisting) = gears.spur_forces(at.mill), _bed_rigidities(at)
    arms = (at.teeth.middle + at.design.bed_depth / 2) * at.centres
    return force.radial * arms / bending, force.tangential * arms / twisting


def lone_ox_tilt(at: Layout, factor: float) -> dict[str, float]:
    """The tilt from one ox that pulls alone, as if its force and moment lay along the teeth's force."""
    force, moment = one_sided(at, factor)
    on_bed = moment + force * (at.teeth.middle + at.design.bed_depth / 2)
    tilt = _post_tilt(at, force, moment) + on_bed * at.centres / min(_bed_rigidities(at))
    return {"A lone ox tips the wheel": tilt}


def _lean(at: Layout) -> tuple[float, float]:
    """The shaft leans as the bridge sways. Each leg is a cantilever, and the crossbar rests on them."""
    shaft, modulus = upright(at), at.mill.shaft_modulus
    legs = at.top_bearing.middle**3 / (2 * 3 * modulus)
    bar = (2 * at.leg.middle) ** 3 / (
        48 * modulus * rectangle_second_moment(at.crossbar.length, LEG_X)
    )
    outward = shaft.top.outward * (legs / box_second_moment(LEG_Y, LEG_X, size.LEG_WALL) + bar)
    forward = shaft.top.forward * legs / box_second_moment(LEG_X, LEG_Y, size.LEG_WALL)
    return outward / shaft.span, forward / shaft.span


def mesh_tilts(design: Design, factor: float) -> dict[str, float]:
    """Each cause of tilt between the spur teeth, in the plane of their force, without its sign."""
    positive(plain=True, factor=factor)
    at = layout(design)
    shaft, angle = upright(at), at.mill.pressure_angle

    def along_force(outward: float, forward: float) -> float:
        return factor * abs(outward * math.sin(angle) + forward * math.cos(angle))

    return {
        "The post bends": factor * _post_tilt(at, gears.spur_forces(at.mill).normal),
        "The bed twists and bends": along_force(*_bed_tilts(at)),
        "The bridge sways": along_force(*_lean(at)),
        "The intermediate shaft bends": along_force(*shaft.slope(shaft.spur)),
        **(lone_ox_tilt(at, factor) if at.mill.oxen == 1 else {}),
        "Setting, joints and bearings": design.setting_error,
    }


def spur_contact(design: Design, factor: float) -> Contact:
    """The contact of the spur teeth if all their tilts add, though some may cancel."""
    mill, tilt = design.built, sum(mesh_tilts(design, factor).values())
    force = factor * gears.spur_forces(mill).normal
    return contact(force, mill.spur_face_width, design.mesh_stiffness, tilt, design.crowning)


def bearing_tilt(design: Design) -> float:
    """In the worse bearing of the intermediate shaft, in service: its slope, its lean, and the setting."""
    at = layout(design)
    shaft = upright(at)
    slope = max(math.hypot(*shaft.slope(x)) for x in (0, shaft.span))
    return design.service_factor * (slope + math.hypot(*_lean(at))) + design.setting_error


def tilt_with_bush(mill: OxMill, clearance: float) -> float:
    """In the foot bearing of the thesis's frame, under the rated pull, with this clearance (m) in its bush.

    The shaft's own slope, the crossbar's bending and half the clearance add as vectors.
    """
    non_negative(plain=True, clearance=clearance)
    shaft, (_, top) = intermediate.shaft(mill), intermediate.bearing_loads(mill)
    play = clearance / 2 / mill.span / top.size
    outward = (
        shaft.vertical_beam.solve().slope(0) + structure.crossbar_tilt(mill) + play * top.outward
    )
    return math.hypot(outward, shaft.horizontal_beam.solve().slope(0) + play * top.forward)
