"""What the modules of parts share: materials, origins, screws, and moves along the spindle."""

from collections.abc import Iterable

from mechnb.machines._hardware import iso_screw
from mechnb.solids import STEEL, Material, Part, Solid, Vector, Z, cylinder, union
from mechnb.units import mm

Point = tuple[float, float]

ALUMINIUM = Material("Aluminium alloy", 2700, "#c9d3dc")
WELDED = STEEL._replace(name="Steel, welded")
OURS = "Our redesign: the thesis's drawings are lost."
REVIEW, REDESIGN = "2-saw/10-review", "2-saw/11-redesign"
BELTS, JOURNALS, OIL = "2-saw/02-belts", "2-saw/04-journals-and-key", "2-saw/07-oil-film"
WHEEL, WELDS = "2-saw/01-wheel", "2-saw/09-welds"


def out(millimetres: float) -> list[Vector]:
    """A way out along the spindle. The wheel's side is negative."""
    return [(0.0, 0.0, millimetres * mm)]


def holes(diameter: float, points: Iterable[Point], start: float, end: float) -> Solid:
    """Round bars parallel to the spindle, to cut holes or to add lugs."""
    return union(cylinder(diameter, start, end).at(x, y) for x, y in points)


def screws(
    name: str, size: float, length: float, heads: Iterable[Vector], way: Vector = Z, far: int = 60
) -> list[Part]:
    """Hexagon screws, whose heads bear at these points. They come out along ``way``, by ``far`` mm."""
    screw = iso_screw(size, length)
    move = way[0] * far * mm, way[1] * far * mm, way[2] * far * mm
    return [
        Part(
            name, "vis à tête hexagonale", screw.along(way, head), STEEL, way_out=[move],
            whole=True, size=f"M{size / mm:g} × {length / mm:.0f}", chapter=REDESIGN, origin=OURS,
            colour="#596069",
        )
        for head in heads
    ]  # fmt: skip


def sizes(*lengths: float) -> str:
    """Such as "8 × 7 × 20", in millimetres."""
    return " × ".join(f"{length / mm:.3g}" for length in lengths)
