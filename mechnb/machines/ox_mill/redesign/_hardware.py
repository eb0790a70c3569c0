"""What the groups of parts share: screws, nipples, keys, bearings, and the words on each part's origin."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from mechnb.machines._hardware import iso_nut, iso_screw, scaled, seated_key
from mechnb.machines.ox_mill.redesign._layout import Rings
from mechnb.parts import key_for
from mechnb.solids import STEEL, Part, Solid, Vector, Z, ball, block, cylinder, standard, union
from mechnb.units import mm

PRINTED = "The thesis prints its main sizes. Its shape is our reconstruction."
RESIZED = "The thesis has this part. Its shape and size are our redesign."
ADDED = "The thesis has no such part. It is our redesign."

LAYOUT, SWEEPS, GEARS = "1-ox-mill/02-layout", "1-ox-mill/03-sweeps", "1-ox-mill/04-gears"
TEETH, BEARINGS = "1-ox-mill/05-tooth-forces", "1-ox-mill/06-bearings"
SHAFTS, INTERMEDIATE = "1-ox-mill/07-shaft-sizing", "1-ox-mill/08-intermediate-shaft"
STRUCTURE, REVIEW = "1-ox-mill/09-structure", "1-ox-mill/10-review"
REDESIGN = "1-ox-mill/11-redesign"

BOLT_STEEL = STEEL._replace(name="Steel, class 8.8", colour="#565d66")
BEARING_STEEL = STEEL._replace(name="Bearing steel", colour="#dde2e8")


def circle(count: int, diameter: float, first: float = 0.0) -> list[tuple[float, float]]:
    """Points spaced evenly round a circle, from the angle ``first``."""
    angles = (first + math.tau * n / count for n in range(count))
    return [(diameter / 2 * math.cos(a), diameter / 2 * math.sin(a)) for a in angles]


def metric(diameter: float) -> str:
    return f"M{diameter / mm:.0f}"


class Screws(NamedTuple):
    """Like screws, whose heads bear at ``places`` and face toward ``outward``."""

    diameter: float
    length: float
    places: Sequence[Vector]
    outward: Vector = Z

    def _placed(self, solid: Solid) -> Iterable[Solid]:
        return (solid.along(self.outward, place) for place in self.places)

    @property
    def holes(self) -> Solid:
        """To be cut from everything that they pass through. Clearances are not drawn."""
        return union(self._placed(cylinder(self.diameter, -self.length - 2 * mm, 1 * mm)))

    def parts(self, chapter: str, away: float, **more: Any) -> list[Part]:
        """The screws, which an exploded view shows ``away`` from their seats."""
        one = iso_screw(self.diameter, self.length)
        name = f"Screw {metric(self.diameter)} × {self.length / mm:.0f}"
        more = {"way_out": [scaled(self.outward, away)], "chapter": chapter, **more}
        return [
            Part(name, "vis", solid, BOLT_STEEL, whole=True, size=name[6:], **more)
            for solid in self._placed(one)
        ]


def nut(place: Vector, outward: Vector, away: float, **more: Any) -> Part:
    """The one size of nut on the mill."""
    solid = iso_nut(16 * mm).along(outward, place)
    more = {"way_out": [scaled(outward, away)], "chapter": STRUCTURE, **more}
    return Part("Nut M16", "écrou", solid, BOLT_STEEL, whole=True, size="M16, locking", **more)


def nipple(place: Vector, outward: Vector, wall: float, away: float) -> tuple[Part, Solid]:
    """A grease nipple that stands at ``place``, and its hole through a ``wall`` of this thickness."""
    body = cylinder(8 * mm, -6 * mm, 1 * mm) + cylinder(11 * mm, 0.5 * mm, 5 * mm)
    body += cylinder(4 * mm, 0, 11 * mm) + ball(6.5 * mm, 6).at(z=12 * mm)
    part = Part(
        "Grease nipple", "graisseur", body.along(outward, place), STEEL,
        way_out=[scaled(outward, away)], whole=True, size="M8 × 1",
        chapter=BEARINGS, origin=ADDED, colour="#b9a36b",
    )  # fmt: skip
    return part, cylinder(8 * mm, -wall - 2 * mm, 1 * mm).along(outward, place)


def key(seat: float, length: float) -> tuple[Solid, str]:
    """A key in its seat on the +y side of a shaft, from z = 0, and its size."""
    section = key_for(seat)
    size = " × ".join(f"{each / mm:.0f}" for each in (section.width, section.height, length))
    return seated_key(seat, length), size


def keyed_bore(seat: float) -> Solid:
    """A hub's bore along z, with its keyway right through on the +y side."""
    section = key_for(seat)
    corner = section.width / 2, seat / 2 + section.hub_depth, 2.0
    return cylinder(seat, -2, 2) + block((-section.width / 2, 0, -2), corner)


def tapered(rings: Rings, back: Vector, toward_cup: Vector, origin: str) -> tuple[Part, Part]:
    """The cone, whose back face is at ``back``, and the cup. They come apart, so they are two parts."""
    cone, rollers, cup = (
        solid.along(toward_cup, back) for solid in standard.tapered_bearing(*rings[1:])
    )
    size = " × ".join(f"{each / mm:g}" for each in rings[1:])
    one = Part("", "", cup, BEARING_STEEL, size=size, chapter=BEARINGS, origin=origin)
    name, french = f"Bearing {rings.name}", "d'un roulement à rouleaux coniques"
    return (
        replace(one, name=f"{name}, cone", french=f"cône {french}", solid=cone, inserts=rollers),
        replace(one, name=f"{name}, cup", french=f"cuvette {french}"),
    )


def leaving(part: Part, *way_out: Vector, **changes: Any) -> Part:
    """The same part, with its way out."""
    return replace(part, way_out=way_out, **changes)


def up(height: float) -> Vector:
    return 0.0, 0.0, height
