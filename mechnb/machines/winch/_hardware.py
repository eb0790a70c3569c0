"""The making of a part, and of its screws."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from mechnb.machines._common import in_mm
from mechnb.machines._hardware import iso_screw, scaled
from mechnb.machines.winch._turned import PLATE
from mechnb.solids import Material, Part, Solid, Vector, Z, cylinder
from mechnb.units import mm

BOUGHT = Material("Bought", 7850, "#565d66")
PAINT, ROPE = "#5f8f96", "#c98fb4"


def part(name: str, french: str, solid: Solid, material: Material = PLATE, **more: Any) -> Part:
    bought = "A bought part, simplified. Its sizes are assumed."
    origin = bought if material == BOUGHT else "Our own design, from no source."
    return Part(
        name, french, solid, material, chapter="5-your-design/02-winch", origin=origin, **more
    )


class Screw(NamedTuple):
    """A hexagon screw whose head bears at ``seat``, and faces ``axis``."""

    thread: float
    length: float
    seat: Vector
    axis: Vector = Z

    @property
    def hole(self) -> Solid:
        return cylinder(self.thread, -self.length - 2 * mm, 1 * mm).along(self.axis, self.seat)

    def part(self, name: str, french: str, then: Sequence[Vector] = (), **more: Any) -> Part:
        solid = iso_screw(self.thread, self.length).along(self.axis, self.seat)
        way_out = [scaled(self.axis, self.length + 2 * mm), *then]
        size = f"M{in_mm(self.thread, self.length)}, 8.8"
        return part(name, french, solid, BOUGHT, way_out=way_out, whole=True, size=size, **more)


def drilled(solid: Solid, screws: Sequence[Screw]) -> Solid:
    for screw in screws:
        solid -= screw.hole
    return solid
