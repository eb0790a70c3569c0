"""The frames, the bought parts and the guard, and the order in which the winch is built."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from mechnb.machines._common import in_mm
from mechnb.machines._hardware import scaled
from mechnb.machines.winch._design import BASE, COVER, DEFAULT, END, FOOT, FRAME, GAP, Design, Span
from mechnb.machines.winch._hardware import BOUGHT, PAINT, ROPE, Screw, drilled, part
from mechnb.machines.winch._rotors import LEFT, Rotor
from mechnb.machines.winch._turned import keyed
from mechnb.solids import Assembly, Frame, Part, Solid, Unit, Vector, X, block, cylinder, ring, rod
from mechnb.units import kW, mm

_NOTE = "Our own design, which nobody has built or certified. The bought parts are simplified."
_SHEET, _BRAKE = 2 * mm, 70 * mm  # the guard's thickness, and the length of the brake's body
_UP: Vector = (0, 0, 0.1)


class Box(NamedTuple):
    x: Span
    y: Span
    z: Span

    def solid(self, less: float = 0.0) -> Solid:
        """``less`` is taken off every side but the bottom."""
        x, y, z = self
        return block(
            (x.start + less, y.start + less, z.start - less),
            (x.end - less, y.end - less, z.end - less),
        )


def _on(design: Design, n: int, solid: Solid) -> Solid:
    return solid.along(X, (0, design.axes[n], 0))


def frames(design: Design) -> dict[str, tuple[Box, list[int]]]:
    """Each upright plate, with the shafts that it carries."""
    reach = [design._reach(n) + 5 * mm for n in range(3)]
    (back, middle, _), spans, half = design.axes, design._spans, design.bolt_span / 2 - 30 * mm
    widths = {
        "Left frame": (Span(-half, back + reach[0]), [0, 1, 2]),
        "Inner frame": (Span(middle - reach[1], back + reach[0]), [0, 1]),
        "Right frame": (Span(-half, half), [2]),
    }
    return {
        name: (Box(spans[name], y, Span(-design.height, max(reach[n] for n in held))), held)
        for name, (y, held) in widths.items()
    }


def _foot_screws(design: Design, plate: Box) -> list[Screw]:
    ys, z = (plate.y.start - 30 * mm, plate.y.end + 30 * mm), FOOT - design.height
    return [Screw(design.bolt_diameter, FOOT + BASE, (sum(plate.x) / 2, y, z)) for y in ys]


def _cover_screws(design: Design, n: int, left: bool) -> list[Screw]:
    """The brake and the limit switch share their covers' screws."""
    more = {(0, True): _BRAKE, (2, False): 10 * mm}.get((n, left), 0.0)
    radius = _cover_radius(design, n, left) - 10 * mm
    x = -FRAME - COVER - more if left else design._far(n).end + COVER + more
    arm, y, length = radius * math.sqrt(0.5), design.axes[n], more + 20 * mm
    places = ((x, y + a * arm, b * arm) for a in (1, -1) for b in (1, -1))
    return [Screw(8 * mm, length, place, LEFT if left else X) for place in places]


def _cover_radius(design: Design, n: int, left: bool) -> float:
    return design._reach(n) if left else design.bearings[n].outside_diameter / 2 + 22 * mm


def _frame(design: Design, name: str) -> Iterator[Part]:
    plate, held = frames(design)[name]
    left, feet = name == "Left frame", _foot_screws(design, plate)
    foot = Box(
        Span(plate.x.start - 5 * mm, plate.x.end + 5 * mm),
        Span(plate.y.start - 60 * mm, plate.y.end + 60 * mm),
        Span(-design.height, FOOT - design.height),
    )
    solid = drilled(plate.solid() + foot.solid(), feet)
    for n in held:
        solid -= _on(design, n, cylinder(design.bearings[n].outside_diameter, -1, 2))
        solid = drilled(solid, _cover_screws(design, n, left))
    clear = design._spans["Coupling"].end - plate.x.start + 7 * mm
    ways = {"Left frame": [_UP], "Inner frame": [(clear, 0, 0), _UP], "Right frame": [(0.1, 0, 0)]}
    size = in_mm(plate.y.length, plate.z.length, FRAME)
    yield part(name, "flasque", solid, way_out=ways[name], colour=PAINT, size=size)
    yield from (screw.part("Frame screw", "vis de flasque") for screw in feet)


def _cover(design: Design, n: int, left: bool) -> Iterator[Part]:
    """Its spigot stops the outer ring. The right one leaves 0.3 mm of float."""
    bearing, seats, far = design.bearings[n], design._seats(n), design._far(n)
    face, sign = (-FRAME, -1) if left else (far.end, 1)
    stop = seats["A"].start if left else seats["B"].end + 0.3 * mm
    outside, radius = bearing.outside_diameter, _cover_radius(design, n, left)
    disc = cylinder(2 * radius, face, face + sign * COVER) + ring(
        outside - 8 * mm, outside, face, stop
    )
    if n == 0 or (n, left) == (2, False):
        disc -= cylinder(design.journals[0] + 2 * mm, -1, 2)
    screws, way = _cover_screws(design, n, left), [(sign * 80 * mm, 0, 0), _UP]
    solid, size = drilled(_on(design, n, disc), screws), f"Ø{in_mm(2 * radius)}"
    yield part(
        f"{'Left' if left else 'Right'} cover {n + 1}", "couvercle", solid, way_out=way, size=size
    )
    outer = face + sign * COVER
    if (n, left) == (0, True):
        yield from _brake(design, outer, screws)
    if (n, left) == (2, False):
        switch = cylinder(2 * radius, outer, outer + 10 * mm) + cylinder(
            70 * mm, outer, outer + 60 * mm
        )
        solid = drilled(_on(design, n, switch + cylinder(8 * mm, seats["B"].end, outer)), screws)
        size = "geared, with upper and lower cams"
        yield part(
            "Limit switch", "fin de course", solid, BOUGHT, way_out=way, size=size, whole=True
        )
    yield from (
        screw.part(f"Cover screw, {in_mm(screw.length)} long", "vis de couvercle")
        for screw in screws
    )


def _brake(design: Design, face: float, screws: list[Screw]) -> Iterator[Part]:
    """The cover is one rubbing face. The body holds the other, the springs and the magnet."""
    rotor, hub, bore = Rotor(design, 0), design._spans["Brake"], design.journals[0] - 2 * mm
    yield rotor.key(keyed(design, 0)[0], bore)
    disc = _on(design, 0, ring(2 * bore, design.brake_diameter, face - 10 * mm, face))
    solid, size = (
        rotor.eased(rotor.hub(hub, bore, 2 * bore), hub.end, bore) + disc,
        f"Ø{in_mm(design.brake_diameter)}",
    )
    yield rotor.part(
        "Brake disc",
        "disque de frein",
        solid,
        BOUGHT,
        way_out=[(-0.1, 0, 0)],
        size=size,
        colour="#c8763c",
    )
    body = ring(2 * bore + 4 * mm, 2 * design._reach(0), face - _BRAKE, face) - cylinder(
        design.brake_diameter + 4 * mm, face - 10 * mm, face + 1 * mm
    )
    solid, size = drilled(_on(design, 0, body), screws), "springs apply it, a magnet releases it"
    yield part(
        "Brake", "frein", solid, BOUGHT, way_out=[(-0.15, 0, 0)], size=size, colour="#b5483f"
    )


def motor_box(design: Design) -> Box:
    start, r = design._spans["Coupling"].end + END + 25 * mm, design.motor_diameter / 2
    y = design.axes[0]
    return Box(Span(start, start + 3 * r), Span(y - r, y + r), Span(-r - 10 * mm, r))


def _motor_screws(design: Design) -> list[Screw]:
    x, y, z = motor_box(design)
    places = [
        (a, b)
        for a in (x.start + 40 * mm, x.end - 40 * mm)
        for b in (y.start - 15 * mm, y.end + 15 * mm)
    ]
    return [Screw(10 * mm, 30 * mm, (a, b, z.start + 15 * mm)) for a, b in places]


def _motor_foot(design: Design, z: Span) -> Solid:
    x, y, _ = motor_box(design)
    return Box(
        Span(x.start + 20 * mm, x.end - 20 * mm), Span(y.start - 30 * mm, y.end + 30 * mm), z
    ).solid()


def _motor(design: Design) -> Iterator[Part]:
    rotor, hub, bore = Rotor(design, 0), design._spans["Coupling"], design.journals[0] - 2 * mm
    (x, _, z), screws, motor = motor_box(design), _motor_screws(design), design.motor
    yield rotor.key(keyed(design, 0)[2], bore)
    solid = rotor.eased(rotor.hub(hub, bore, 65 * mm), hub.start, bore) + _on(
        design, 0, ring(28 * mm, 65 * mm, *hub.after(END + 4 * mm))
    )
    yield rotor.part(
        "Flexible coupling", "accouplement", solid, BOUGHT, way_out=[(END + 2 * mm, 0, 0), _UP]
    )
    body = cylinder(design.motor_diameter, *x) + cylinder(28 * mm, hub.end + 4 * mm, x.start)
    solid = _on(design, 0, body) + _motor_foot(design, Span(z.start, z.start + 15 * mm))
    size = f"{motor.power / kW:g} kW, {motor.poles} poles"
    yield part(
        "Motor",
        "moteur",
        drilled(solid, screws),
        BOUGHT,
        way_out=[(0.1, 0, 0)],
        size=size,
        whole=True,
        colour="#3f6fa8",
    )
    yield from (screw.part("Motor screw", "vis du moteur") for screw in screws)


def hoods(design: Design) -> tuple[Box, Box]:
    """The guard's two boxes, over the gears and over the drum."""
    wheel, spans = design.second.wheel.tip_diameter / 2, design._spans
    front = max(wheel, design.flange_diameter / 2, design.bolt_span / 2 + 30 * mm) + GAP
    back = max(
        frames(design)["Left frame"][0].y.end + 60 * mm,
        design.axes[1] + design.first.wheel.tip_diameter / 2,
    )
    z, start = Span(-design.height, design.height), -FRAME - COVER - _BRAKE - 2 * GAP
    beside = max(design.flange_diameter / 2, design.bolt_span / 2 + 30 * mm) + GAP
    return (
        Box(Span(start, motor_box(design).x.start - 4 * mm), Span(-front, back + GAP), z),
        Box(Span(start, spans["Right frame"].end + 80 * mm), Span(-front, beside), z),
    )


def base_box(design: Design) -> Box:
    gears, drum = hoods(design)
    x = Span(gears.x.start - 25 * mm, max(drum.x.end, motor_box(design).x.end) + 25 * mm)
    y = Span(gears.y.start - 70 * mm, max(gears.y.end, motor_box(design).y.end + 30 * mm) + 70 * mm)
    return Box(x, y, Span(-design.height - BASE, -design.height))


def anchors(design: Design) -> list[tuple[float, float]]:
    """The four bolts that hold the base down, in line with the outer frames."""
    y, spans = base_box(design).y, design._spans
    xs = sum(spans["Left frame"]) / 2, sum(spans["Right frame"]) / 2
    return [(x, each) for x in xs for each in (y.start + 35 * mm, y.end - 35 * mm)]


def rope_line(design: Design) -> tuple[Vector, Vector]:
    """Where the rope leaves the full drum, and its direction."""
    sine, cosine, r = (
        math.sin(design.rope_angle),
        math.cos(design.rope_angle),
        design.drum_diameter / 2,
    )
    x = design._spans["Grooves"].start + design.pitch / 2
    return (x, -r * sine, -r * cosine), (0, -cosine, sine)


def _guard_screws(design: Design) -> list[Screw]:
    gears, z = hoods(design)[0], _SHEET - design.height
    xs, ys = (
        (gears.x.start + 20 * mm, gears.x.end - 20 * mm),
        (gears.y.start - 12 * mm, gears.y.end + 12 * mm),
    )
    return [Screw(8 * mm, 16 * mm, (x, y, z)) for x in xs for y in ys]


def _guard(design: Design) -> Iterator[Part]:
    (gears, drum), screws, grooves = hoods(design), _guard_screws(design), design._spans["Grooves"]
    solid = gears.solid() + drum.solid()
    for screw in screws:
        x, y, z = screw.seat
        solid += block((x - 15 * mm, y - 13 * mm, z - _SHEET), (x + 15 * mm, y + 13 * mm, z))
    r, d, y = design.drum_diameter / 2, design.rope_diameter, design.axes[0]
    slit = block((grooves.start - d, -1, -r - d), (grooves.end + d, 0, d - r)).turned(
        -design.rope_angle, X
    )
    notch = block(
        (gears.x.end - GAP, y - 17 * mm, -1), (gears.x.end + 1 * mm, y + 17 * mm, 17 * mm)
    )
    solid = solid - gears.solid(_SHEET) - drum.solid(_SHEET) - slit - notch
    yield part(
        "Guard",
        "protecteur",
        drilled(solid, screws),
        way_out=[(0, 0, 2.5 * design.height)],
        size="sheet, 2 thick",
        colour="#e3cf57",
    )
    yield from (screw.part("Guard screw", "vis de protecteur") for screw in screws)


def _base(design: Design, bolts: list[Screw]) -> Part:
    base = base_box(design)
    stool = _motor_foot(design, Span(-design.height, motor_box(design).z.start))
    feet = [each for plate, _ in frames(design).values() for each in _foot_screws(design, plate)]
    solid = drilled(
        base.solid() + stool, [*feet, *bolts, *_motor_screws(design), *_guard_screws(design)]
    )
    size = in_mm(base.x.length, base.y.length, BASE)
    return part("Base", "socle", solid, colour=PAINT, size=size)


def _members(design: Design, guard: bool) -> Iterator[Part | Unit]:
    bolts = [
        Screw(design.bolt_diameter, 80 * mm, (x, y, -design.height)) for x, y in anchors(design)
    ]
    yield _base(design, bolts)
    yield from _frame(design, "Left frame")
    yield from (Rotor(design, n).unit() for n in (2, 1, 0))
    yield from _frame(design, "Inner frame")
    yield from _frame(design, "Right frame")
    for n in range(3):
        yield from _cover(design, n, left=False)
        yield from _cover(design, n, left=True)
    yield from _motor(design)
    yield from (bolt.part("Holding-down bolt", "boulon d'ancrage") for bolt in bolts)
    if guard:
        yield from _guard(design)
    start, way = rope_line(design)
    lead = rod(design.rope_diameter, (0, 0, 0), scaled(way, 2.2 * design.height)).at(*start)
    lead -= _on(design, 2, cylinder(design.drum_diameter + design.rope_diameter, -1, 2))
    size = "the same rope"
    yield part(
        "Rope to the sheave",
        "câble",
        lead,
        BOUGHT,
        way_out=[scaled(way, 0.1)],
        size=size,
        colour=ROPE,
    )


def assembly(design: Design = DEFAULT, *, guard: bool = True) -> Assembly:
    """The winch on its base. Its section is through the three shafts, seen from above."""
    members, speed = list(_members(design, guard)), design.motor.speed
    return Assembly(
        "Motor winch", members, speed=speed, section=Frame(), view=(-0.55, -1.0, 0.9), note=_NOTE
    )
