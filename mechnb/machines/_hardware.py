"""Standard parts as solids of their tabled sizes, for all four machines."""

from mechnb.fasteners import hexagon
from mechnb.parts import key_for
from mechnb.solids import Solid, Vector, standard


def scaled(direction: Vector, length: float) -> Vector:
    return direction[0] * length, direction[1] * length, direction[2] * length


def iso_screw(thread: float, length: float) -> Solid:
    """It bears on z = 0, with its hexagon head above."""
    flats, head, _ = hexagon(thread, "ISO")
    return standard.bolt(thread, length, flats, head)


def iso_nut(thread: float) -> Solid:
    """It stands on z = 0."""
    flats, _, height = hexagon(thread, "ISO")
    return standard.nut(thread, flats, height)


def seated_key(diameter: float, length: float) -> Solid:
    """A round-ended key in its seat on the +y side of a shaft, from z = 0."""
    size = key_for(diameter)
    key = standard.parallel_key(size.width, size.height, length)
    return key.at(y=diameter / 2 - size.shaft_depth)
