"""What stands still round the gearbox: the bedplate, the motor's slide and the guards."""

from typing import Any, NamedTuple

from mechnb.machines._common import in_mm
from mechnb.machines.reducer import _drive as drive
from mechnb.machines.reducer._hardware import YELLOW, Screw, arch, part
from mechnb.machines.reducer._housing import foot_screws
from mechnb.machines.reducer._layout import CHINK, FLANGE, FOOT, SHEET, TRAVEL, WALL, Layout
from mechnb.solids import STEEL, Part, Solid, X, Y, block, cylinder, ring, union
from mechnb.units import mm

_BED, _EAR = 20 * mm, 24 * mm
_SLOT, _SLOT_PITCH = 6 * mm, 9 * mm  # through which the belts can be seen, and cool
_SHEET_STEEL = STEEL._replace(name="Steel sheet", colour=YELLOW)


class Screwed(NamedTuple):
    """A part, and the screws that hold it to the bedplate."""

    part: Part
    screws: list[Screw]


def _slot(diameter: float, start: float, end: float) -> Solid:
    """Along z, and long enough in x for the motor's travel."""
    middle = block((-TRAVEL, -diameter / 2, start), (TRAVEL, diameter / 2, end))
    return union([middle, *(cylinder(diameter, start, end).at(x) for x in (-TRAVEL, TRAVEL))])


def _slide_ends(layout: Layout) -> tuple[float, float]:
    near = 0.4 * layout.motor.height - layout.motor_face
    return near, near + 1.8 * layout.motor.height


def slide(layout: Layout) -> Screwed:
    """It raises the motor to the shafts' height, so that the belts pull as the chapter assumes."""
    x, h, low = -layout.design.belt_centres, layout.motor.height, -layout.height
    (near, far), reach = _slide_ends(layout), layout.slide
    solid = block((x - h, near, low), (x + h, far, -h))
    solid += block((x - reach, near, low), (x + reach, far, low + FOOT))
    solid -= block((x - 0.65 * h, near - h, low + FOOT), (x + 0.65 * h, far + h, -h - 12 * mm))
    places = [(x + side * (reach - 29 * mm), y) for side in (1, -1) for y in (near, far)]
    screws = [
        Screw(10 * mm, 25 * mm, (at, y + (20 if y == near else -20) * mm, low + FOOT))
        for at, y in places
    ]
    holes = [_slot(11 * mm, -2 * FOOT, 1 * mm).at(*each.seat) for each in screws]
    solid -= union([*holes, *(each.tapping for each in drive.motor_screws(layout))])
    more: dict[str, Any] = {
        "way_out": [(0, 0, 60 * mm)],
        "size": f"travel ±{in_mm(TRAVEL)}",
        "colour": "#8794a1",
    }
    return Screwed(part("Motor's slide", "glissière du moteur", solid, **more), screws)


def tensioner(layout: Layout) -> Screw:
    """It pushes the slide away from the gearbox, through a lug on the bedplate."""
    x = layout.slide - layout.design.belt_centres + 60 * mm
    return Screw(8 * mm, 60 * mm, (x, sum(_slide_ends(layout)) / 2, 10 * mm - layout.height), X)


def _ears(
    layout: Layout, xs: tuple[float, float], ys: tuple[float, float]
) -> tuple[Solid, list[Screw]]:
    """The feet of a guard that stands between these x and these y."""
    low, y = -layout.height, sum(ys) / 2
    sides = list(zip(xs, (-1, 1), strict=True))
    feet = [
        block((x - side * SHEET, ys[0], low), (x + side * _EAR, ys[1], low + SHEET))
        for x, side in sides
    ]
    screws = [Screw(6 * mm, 16 * mm, (x + side * _EAR / 2, y, low + SHEET)) for x, side in sides]
    return union(feet) - union(each.hole for each in screws), screws


def _guard_front(layout: Layout) -> float:
    """The reach of its inner face, 10 mm beyond anything that turns."""
    tips = layout.tip, layout.motor_shoulder + layout.motor.length
    return max(max(tips) + drive.HUB_TO_HEAD, layout.belt_plane + layout.rim_width / 2) + 10 * mm


def belt_guard(layout: Layout) -> tuple[Screwed, Screwed]:
    """A back, which goes on before the pulleys, and a hood that comes off without disturbing them."""
    x, low, (small, large) = -layout.design.belt_centres, -layout.height, layout.guard_radii
    back, front = -layout.guard_back, -_guard_front(layout)

    def outline(more: float, base: float, *ys: float) -> Solid:
        # Its left end is about the motor's farthest place, and high enough for its nearest.
        ends = (x - TRAVEL, small + more + TRAVEL * max(1 - large / small, 0)), (0, large + more)
        return arch(*ends, base, (ys[0], ys[1]))

    hub = layout.axes[0].sizes.end_diameter + 26 * mm
    plate = outline(SHEET, low, back, back - SHEET)
    plate += block((x, back, low), (0, back - _EAR, low + SHEET))
    if (gap := layout.guard_back - layout.neck - 2 * mm) > 1 * mm:  # a sleeve over the bare hub
        plate += ring(hub, hub + 2 * SHEET, back - SHEET, back + gap).along(Y)
    slot = layout.motor.diameter + 26 * mm
    # A collar round the motor's slot keeps fingers from passing between the motor and the guard.
    plate += _slot(slot + 2 * SHEET, back - SHEET, -layout.motor_face - CHINK).along(Y, (x, 0, 0))
    held = [Screw(6 * mm, 16 * mm, (at * x, back - 14 * mm, low + SHEET)) for at in (0.3, 0.7)]
    openings = [
        cylinder(hub, front, 0).along(Y),
        _slot(slot, front, 0).along(Y, (x, 0, 0)),
    ]
    plate -= union([*openings, *(each.hole for each in held)])

    hood = outline(SHEET, low, back - SHEET, front - SHEET) - outline(0, 2 * low, 0, front)
    count = int((large + small - x) / _SLOT_PITCH)
    starts = [x - small + n * _SLOT_PITCH for n in range(count)]
    slots = union(block((a, 2 * front, -large), (a + _SLOT, 0, 2 * large)) for a in starts)
    hood -= slots & outline(-8 * mm, -large + 8 * mm, front + 1 * mm, 2 * front)
    left = x - TRAVEL - small - TRAVEL * max(1 - large / small, 0) - SHEET
    ears, screws = _ears(layout, (left, large + SHEET), (back - SHEET, front - SHEET))
    size = f"{in_mm(SHEET)} thick"
    parts = (
        part(name, french, solid, _SHEET_STEEL, way_out=[(0, -out, 0)], size=size)
        for name, french, solid, out in (
            ("Belt guard's back", "fond du carter de courroies", plate, 0.19),
            ("Belt guard", "carter de courroies", hood + ears, 0.45),
        )
    )
    return Screwed(next(parts), held), Screwed(next(parts), screws)


def _coupling_guard_end(layout: Layout) -> float:
    return layout.tip + layout.end_length + 10 * mm


def coupling_guard(layout: Layout) -> Screwed:
    """A tunnel over both halves of the coupling. The conveyor must close its far end.

    Under the joint's nuts, its sides run on to the housing's wall. It is drawn back, then lifted off.
    """
    axis, low = layout.axes[1], -layout.height
    r = layout.tunnel
    start, end = layout.face + CHINK, _coupling_guard_end(layout)
    solid = arch((axis.x, r + SHEET), (axis.x, r + SHEET), low, (start, end))
    wall, nuts = layout.inside + WALL + CHINK, -FLANGE - 13 * mm
    solid += block((axis.x - r - SHEET, wall, low), (axis.x + r + SHEET, end, nuts))
    solid -= arch((axis.x, r), (axis.x, r), 2 * low, (0, 2 * end))
    solid -= block(
        (axis.x - 2 * r, 0, 2 * low), (axis.x + 2 * r, layout.neck + 1 * mm, low + 24 * mm)
    )
    xs = axis.x - r - SHEET, axis.x + r + SHEET
    ears, screws = _ears(layout, xs, (layout.neck + 1 * mm, end))
    more = {
        "way_out": [(0, layout.neck - wall + 5 * mm, 0), (0, 0, layout.height + r), (0, 0.3, 0)],
        "size": f"{in_mm(SHEET)} thick",
    }
    guard = part("Coupling guard", "protecteur d'accouplement", solid + ears, _SHEET_STEEL, **more)
    return Screwed(guard, screws)


def bedplate(layout: Layout, screws: list[Screw]) -> Part:
    """It is tapped for these screws and for the gearbox's, and has a hole at each corner."""
    screws, low, jack = [*screws, *foot_screws(layout)], -layout.height, tensioner(layout)
    xs = [each.seat[0] for each in screws]
    left, right = min(xs) - 50 * mm, max(*xs, layout.ends[1] + WALL) + 40 * mm
    near = -_guard_front(layout) - 20 * mm
    far = max(_slide_ends(layout)[1], _coupling_guard_end(layout)) + 20 * mm
    x, y, _ = jack.seat
    lug = block((x - 38 * mm, y - 15 * mm, low - _BED), (x - 22 * mm, y + 15 * mm, low + 22 * mm))
    anchors = [
        cylinder(14 * mm, low - 2 * _BED, 0).at(x, y)
        for x in (left + 18 * mm, right - 18 * mm)
        for y in (near + 18 * mm, far - 18 * mm)
    ]
    solid = block((left, near, low - _BED), (right, far, low)) + lug
    solid -= union([*anchors, *(each.tapping for each in (*screws, jack))])
    size = in_mm(*(round(each / mm) * mm for each in (right - left, far - near, _BED)))
    return part("Bedplate", "socle", solid, size=size, colour="#7b8188")
