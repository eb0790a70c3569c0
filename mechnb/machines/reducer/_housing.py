"""The cast housing, split on the plane of the shafts, with its covers, seals, plugs and bolts."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from mechnb.machines._common import in_mm
from mechnb.machines.reducer._hardware import BOUGHT, BRASS, STANDARD, Screw, arch, part
from mechnb.machines.reducer._layout import FLANGE, FLOAT, FOOT, WALL, Axis, Layout
from mechnb.machines.reducer._shafts import meshed
from mechnb.solids import CAST_IRON, RUBBER, Part, Solid, Unit, X, block, cylinder, union
from mechnb.solids.standard import lip_seal
from mechnb.units import mm

_SEAL = 7 * mm  # its width
_LEDGE = 20 * mm  # of the joint's flange, beyond an end wall
_SIDES = (1, -1)


def foot_screws(layout: Layout) -> list[Screw]:
    left, right = layout.ends
    places = product((left + 5 * mm, right - 5 * mm), (layout.face, -layout.face))
    return [Screw(10 * mm, 25 * mm, (x, y, FOOT - layout.height)) for x, y in places]


def _joint_bolts(layout: Layout) -> list[Screw]:
    """As near to each bearing as a spanner allows, and at the ends."""
    (first, second), (left, right) = layout.axes, layout.ends
    gap = first.boss + 10 * mm, second.x - second.boss - 10 * mm
    between = gap if gap[1] - gap[0] > 25 * mm else [sum(gap) / 2] * (gap[1] >= gap[0])
    xs = [-first.boss - 10 * mm, *between, second.x + second.boss + 10 * mm]
    xs += [right] * (right - xs[-1] > 40 * mm)
    y, out = layout.face - 8 * mm, WALL + _LEDGE / 2
    places = [*product(xs, (y, -y)), (left - out, -layout.face / 2), (right + out, layout.face / 2)]
    return [Screw(8 * mm, 35 * mm, (x, y, FLANGE)) for x, y in places]


def _dowels(layout: Layout) -> list[Solid]:
    """They hold the halves as they were when the bores were made."""
    (left, right), out, y = layout.ends, WALL + _LEDGE / 2, 0.5 * layout.face
    pin = cylinder(6 * mm, -FLANGE, FLANGE)
    return [pin.at(left - out, y), pin.at(right + out, -y)]


def _cover_screws(layout: Layout, axis: Axis, side: int) -> list[Screw]:
    sign, offset = side * axis.sense, (axis.boss - 8 * mm) / 2**0.5
    y = sign * (layout.face + WALL)
    places = product((axis.x - offset, axis.x + offset), (offset, -offset))
    return [Screw(6 * mm, 20 * mm, (x, y, z), (0, sign, 0)) for x, z in places]


def _plugs(layout: Layout) -> tuple[Screw, Screw, Screw]:
    """The drain, the level and the filler. Oil stands at the lower edge of the second hole."""
    second, x = layout.axes[1], layout.ends[1] + WALL + 3 * mm
    top = layout.hollow(second) + WALL + 3 * mm
    return (
        Screw(12 * mm, 10 * mm, (x, 0, 6 * mm - layout.floor), X),
        Screw(12 * mm, 10 * mm, (x, 0, 6 * mm - layout.oil_level), X),
        Screw(20 * mm, 10 * mm, (second.x, 0, top)),
    )


def _halves(layout: Layout) -> tuple[Solid, Solid]:
    (left, right), inside, face = layout.ends, layout.inside, layout.face
    outside, low, far = inside + WALL, -layout.height, 2 * layout.height
    ledge = WALL + _LEDGE
    flange = block((left - ledge, -face, -FLANGE), (right + ledge, face, FLANGE))
    body = [flange, *(axis.fixed(cylinder(2 * axis.boss, -face, face)) for axis in layout.axes)]
    holes = [*_dowels(layout), *(each.hole for each in _joint_bolts(layout))]
    for axis in layout.axes:
        bore, stop = axis.sizes.bearing.outside_diameter, -layout.shoulder(axis)
        holes += [
            axis.fixed(cylinder(axis.stop, -2 * face, 2 * face)),
            axis.fixed(cylinder(bore, 0, 2 * face)),
            axis.fixed(cylinder(bore, -2 * face, stop)),
            *(each.tapping for side in _SIDES for each in _cover_screws(layout, axis, side)),
        ]

    def pad(plug: Screw) -> Solid:
        return cylinder(1.9 * plug.thread, -WALL, 0).along(plug.axis, plug.seat)

    def hood(more: float) -> Solid:
        first, second = ((axis.x, layout.hollow(axis) + more) for axis in layout.axes)
        return arch(first, second, -far, (-inside - more, inside + more))

    def half(sign: int) -> Solid:
        return block((left - far, -2 * face, 0), (right + far, 2 * face, sign * far))

    drain, level, filler = _plugs(layout)
    toe = layout.neck
    lower = union(
        [
            *body,
            block((left - WALL, -outside, low), (right + WALL, outside, FLANGE)),
            block((left - WALL, -toe, low), (right + WALL, toe, low + FOOT)),
            *(block((a.x - WALL / 2, -face, low), (a.x + WALL / 2, face, 0)) for a in layout.axes),
            pad(drain),
            pad(level),
        ]
    )
    sump = block((left, -inside, -layout.floor), (right, inside, far))
    below = [sump, drain.tapping, level.tapping, *(each.hole for each in foot_screws(layout))]
    upper = union([*body, hood(WALL), pad(filler)])
    return (
        lower - union([*holes, *below, half(1)]),
        upper - union([*holes, hood(0), filler.tapping, half(-1)]),
    )


def _cover(layout: Layout, axis: Axis, side: int) -> Iterator[Part | Unit]:
    """The cover at the free end (``side`` 1) has a seal. The other clamps the located bearing."""
    bearing, journal, face = axis.sizes.bearing, axis.sizes.journal_diameter, layout.face
    bore, screws = bearing.outside_diameter, _cover_screws(layout, axis, side)
    start = min(layout.shoulder(axis) + bearing.width + FLOAT * (side > 0), face - 1 * mm)
    solid = cylinder(2 * axis.boss, face, face + WALL) + cylinder(bore, start, face + WALL / 2)
    way_out = axis.out(side * 130 * mm)

    def placed(shape: Solid) -> Solid:
        return axis.fixed(shape.along((0, 0, side))) - union(each.hole for each in screws)

    more = {"colour": "#7fa9ae", "size": f"spigot Ø{in_mm(bore)} h8"}
    if side < 0:
        solid -= cylinder(axis.stop, 0, face + 3.5 * mm)
        name = f"{axis.name} blind cover"
        yield part(name, "couvercle borgne", placed(solid), CAST_IRON, way_out=way_out, **more)
    else:
        seal, back = (
            max(min(journal + 17 * mm, axis.stop - 2 * mm), journal + 4 * mm),
            face + 6 * mm,
        )
        solid -= cylinder(axis.stop, 0, back - _SEAL)
        solid = solid - cylinder(seal, 0, back) - cylinder(journal + 2 * mm, 0, 2 * face)
        lip = part(
            f"{axis.name} seal",
            "joint à lèvre",
            axis.fixed(lip_seal(journal, seal, _SEAL).along((0, 0, -1), (0, 0, back))),
            RUBBER,
            way_out=axis.out(-25 * mm),
            size=in_mm(journal, seal, _SEAL),
            origin=BOUGHT,
        )
        more["size"] += f", bore Ø{in_mm(seal)} H8"
        cover = part(f"{axis.name} cover", "couvercle", placed(solid), CAST_IRON, **more)
        yield Unit(cover.name, [cover, lip], way_out)
    for each in screws:
        yield each.part("Cover screw", "vis de couvercle", axis.out(side * 165 * mm))


def members(layout: Layout) -> Iterator[Part | Unit]:
    """The gearbox, in the order in which it is built."""
    lower, upper = _halves(layout)
    lift = 2 * layout.floor
    size = f"shafts {in_mm(layout.height)} high"
    yield part("Lower housing", "carter inférieur", lower, CAST_IRON, size=size)
    yield meshed(layout)
    for pin in _dowels(layout):
        more: dict[str, Any] = {
            "size": f"Ø{in_mm(6 * mm, 2 * FLANGE)}",
            "origin": STANDARD,
            "whole": True,
        }
        yield part("Dowel", "pied de centrage", pin, way_out=[(0, 0, 50 * mm)], **more)
    yield part("Upper housing", "carter supérieur", upper, CAST_IRON, way_out=[(0, 0, lift)])
    for bolt in _joint_bolts(layout):
        yield bolt.part("Joint bolt", "boulon", [(0, 0, lift + 60 * mm)])
        yield bolt.nut("Nut", 2 * FLANGE, [(0, 0, -15 * mm), (0, bolt.seat[1], 0)])
    for axis, side in product(layout.axes, _SIDES):
        yield from _cover(layout, axis, side)
    drain, level, filler = _plugs(layout)
    aside, up = (50 * mm, 0, 0), (0, 0, lift + 50 * mm)
    yield drain.part("Drain plug", "bouchon de vidange", [aside], colour=BRASS)
    yield level.part("Oil level plug", "bouchon de niveau", [aside], colour=BRASS)
    yield filler.part("Filler plug, vented", "bouchon de remplissage à évent", [up], colour=BRASS)
