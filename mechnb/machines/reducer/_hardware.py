"""What the reducer's modules share: the making of a part, screws, keys and outlines."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from mechnb.fasteners import hexagon
from mechnb.machines._common import in_mm
from mechnb.machines._hardware import iso_nut, iso_screw
from mechnb.parts import key_for
from mechnb.solids import STEEL, Extruded, Material, Part, Solid, Vector, Y, Z, block, cylinder
from mechnb.units import mm

BOUGHT = "A bought part, simplified. Its sizes are assumed."
STANDARD = "A standard part, simplified."
DARK, BRASS, YELLOW = "#565d66", "#c9b458", "#e3cf57"


def part(name: str, french: str, solid: Solid, material: Material = STEEL, **more: Any) -> Part:
    more.setdefault("origin", "Our own design, from no source.")
    return Part(name, french, solid, material, chapter="5-your-design/01-reducer", **more)


class Screw(NamedTuple):
    """A hexagon screw whose head bears at ``seat``, and faces ``axis``."""

    thread: float
    length: float
    seat: Vector
    axis: Vector = Z

    @property
    def hole(self) -> Solid:
        """A clearance hole as long as the screw."""
        return cylinder(1.1 * self.thread, -self.length, 1 * mm).along(self.axis, self.seat)

    @property
    def tapping(self) -> Solid:
        return cylinder(self.thread, -self.length - 3 * mm, 1 * mm).along(self.axis, self.seat)

    def part(self, name: str, french: str, way_out: Sequence[Vector], **more: Any) -> Part:
        solid = iso_screw(self.thread, self.length).along(self.axis, self.seat)
        more = {"size": f"M{in_mm(self.thread, self.length)}", "colour": DARK, **more}
        return part(name, french, solid, way_out=way_out, whole=True, origin=STANDARD, **more)

    def nut(self, name: str, grip: float, way_out: Sequence[Vector]) -> Part:
        height = hexagon(self.thread, "ISO").nut_height
        solid = iso_nut(self.thread).at(z=-grip - height).along(self.axis, self.seat)
        more: dict[str, Any] = {
            "size": f"M{in_mm(self.thread)}",
            "colour": DARK,
            "origin": STANDARD,
        }
        return part(name, "écrou", solid, way_out=way_out, whole=True, **more)


def key(diameter: float, length: float, middle: float) -> tuple[Solid, str]:
    """A square-ended key on the +y side of a shaft along z, and its size."""
    size = key_for(diameter)
    floor = diameter / 2 - size.shaft_depth
    solid = block(
        (-size.width / 2, floor, middle - length / 2),
        (size.width / 2, floor + size.height, middle + length / 2),
    )
    return solid, in_mm(size.width, size.height, length)


def bore_within(bore: float, outside: float) -> float:
    """The bore, or a smaller one if its keyway would break out of the part. A check then fails."""
    while bore > 7 * mm and bore + 2 * key_for(bore).hub_depth + 4 * mm > outside:
        bore -= 1 * mm
    return bore


def arch(
    left: tuple[float, float], right: tuple[float, float], base: float, ys: tuple[float, float]
) -> Solid:
    """A hood over two circles (x, radius) on z = 0, straight down to z = ``base``, between two y."""
    slope = (left[1] - right[1]) / (right[0] - left[0]) if right[0] > left[0] else 0
    touch = math.acos(min(max(slope, -0.99), 0.99))
    arcs = (*right, 0, touch), (*left, touch, math.pi)
    top = [
        (x + r * math.cos(a), r * math.sin(a))
        for x, r, start, end in arcs
        for a in (start + (end - start) * n / 24 for n in range(25))
    ]
    outline = [(-x, z) for x, z in dict.fromkeys([*top, (top[-1][0], base), (top[0][0], base)])]
    return Extruded(outline, abs(ys[1] - ys[0])).along(Y, (0, min(ys), 0))
