"""What turns outside the housing: the motor, the pulleys, the belts and the coupling."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from mechnb import belts
from mechnb.drafting import Bore, Hub, TurnedPart, VPulley
from mechnb.machines._common import in_mm
from mechnb.machines.reducer import _hardware as hardware
from mechnb.machines.reducer import _layout as at
from mechnb.machines.reducer._hardware import BOUGHT, BRASS, STANDARD, part
from mechnb.machines.reducer._layout import Layout
from mechnb.machines.reducer._shafts import eased, end_screw
from mechnb.solids import (
    CAST_IRON,
    RUBBER,
    STEEL,
    Extruded,
    Part,
    Solid,
    Spin,
    Turned,
    Unit,
    X,
    Y,
    block,
    cylinder,
    ring,
    union,
)
from mechnb.units import kW, mm, rpm
from mechnb.validate import InputError

_PROUD = 1 * mm  # a hub is longer than its shaft's end, so that the washer clamps it
_WASHER = 4 * mm
_OUT = (0.0, -1.0, 0.0)
HUB_TO_HEAD = _PROUD + _WASHER + 6 * mm  # from a shaft's tip to beyond its screw


def motor_screws(layout: Layout) -> list[hardware.Screw]:
    h, x = layout.motor.height, -layout.design.belt_centres
    return [
        hardware.Screw(10 * mm, 25 * mm, (x + dx, dy - layout.motor_face, at.FOOT - h))
        for dx in (-0.8 * h, 0.8 * h)
        for dy in (0.6 * h, 2 * h)
    ]


def _on_motor(layout: Layout, solid: Solid) -> Solid:
    """Place a shape whose z is the reach."""
    return solid.along(_OUT, (-layout.design.belt_centres, 0, 0), up=X)


def _motor_spin(layout: Layout) -> Spin:
    return Spin((-layout.design.belt_centres, 0, 0), Y, 1)


def motor(layout: Layout) -> Unit:
    """A finned body on feet, with its terminal box and its fan's cowl. Its inside is not drawn.

    Its front is a flat flange, which closes the slot in the belt guard wherever the motor is slid.
    """
    design, (h, diameter, length) = layout.design, layout.motor
    x, front, shoulder = -design.belt_centres, layout.motor_face, layout.motor_shoulder
    profile = [
        (0, 0),
        (0, 0.85),
        (0.12, 0.85),
        (0.12, 0.8),
        (2.3, 0.8),
        (2.3, 0.92),
        (2.9, 0.92),
        (3.1, 0.7),
    ]
    body = Turned([(front - z * h, r * h) for z, r in [*profile, (3.1, 0)]])
    fin = block((-2 * mm, 0, front - 2.35 * h), (2 * mm, 0.92 * h, front - 0.3 * h))
    fins = [fin.turned(math.tau * n / 28) for n in range(28) if not 15 < n < 27]
    collar = cylinder(diameter + 8 * mm, front - 0.3 * h, shoulder)
    near, far = 0.45 * h - front, 2.15 * h - front
    feet = [
        block((x - 0.95 * h, near, -h), (x + 0.95 * h, far, at.FOOT - h)),
        block((x - 0.5 * h, near, -h), (x + 0.5 * h, far, -0.5 * h)),
        block((x - 0.45 * h, near, 0), (x + 0.45 * h, near + h, 1.3 * h)),
    ]
    holes = [_on_motor(layout, collar), *(each.hole for each in motor_screws(layout))]
    frame = union([_on_motor(layout, union([body, *fins])), *feet]) - union(holes)
    key, _ = hardware.key(diameter, 0.7 * length, layout.belt_plane)
    tip = shoulder + length
    spindle = union([collar, cylinder(diameter, front - 1 * mm, tip), key])
    spindle = _on_motor(layout, spindle) - end_screw(layout, x, -tip - _PROUD - _WASHER).tapping
    rating = f"{design.motor_power / kW:g} kW, {design.motor_speed / rpm:.0f} rpm, feet and flange"
    bought: dict[str, Any] = {"whole": True, "origin": BOUGHT}
    # Drawn solid, it would weigh several times too much. This density is assumed.
    material = STEEL._replace(name="Bought", density=2800, colour="#4f74a8")
    return Unit(
        "Motor",
        [
            part("Motor", "moteur", frame, material, size=rating, **bought),
            part(
                "Motor's shaft and key",
                "arbre du moteur",
                spindle,
                way_out=[(0, -1 * mm, 0)],
                spin=_motor_spin(layout),
                size=f"Ø{in_mm(diameter, length)}",
                **bought,
            ),
        ],
        [(0, 0, layout.floor)],
    )


def _pulley(layout: Layout, diameter: float, bore: float, length: float) -> Solid:
    """Its rim and its shaft's end, of this length, are both centred on the belts."""
    width, root = layout.rim_width, diameter - 2 * at.BELOW
    start, hub = (width - length) / 2, min(bore + 20 * mm, root)
    solid = VPulley(
        "Pulley",
        diameter,
        layout.design.belt_count,
        Bore(hardware.bore_within(bore, hub)),
        datum_width=at.DATUM_WIDTH,
        above=at.ABOVE,
        below=at.BELOW,
        pitch=at.GROOVE_PITCH,
        edge=at.GROOVE_EDGE,
        angle=at.GROOVE_ANGLE,
        hub=Hub(hub, start, start + length + _PROUD),
    ).solid
    if (inside := root - 14 * mm) > hub + 30 * mm:
        solid -= ring(hub, inside, -width, width / 2 - 6 * mm)
        solid -= ring(hub, inside, width / 2 + 6 * mm, 2 * width)
        holes = cylinder(0.3 * (inside - hub), -width, 2 * width).at(x=(inside + hub) / 4)
        solid -= holes.repeated(6)
    return eased(solid, bore, start).at(z=layout.belt_plane - width / 2)


def _belt(layout: Layout) -> Solid:
    """About z = 0, from the motor's pulley at the origin to the driven one on the x axis."""
    design = layout.design
    radii, centres = (design.driver_pulley / 2, design.driven_pulley / 2), design.belt_centres
    touch = math.acos((radii[0] - radii[1]) / centres)
    top, bottom, slope = at.ABOVE, at.ABOVE - at.BELT_HEIGHT, math.tan(at.GROOVE_ANGLE / 2)
    corners = (-1, top), (-1, bottom), (1, bottom), (1, top)
    section = [(side * (at.DATUM_WIDTH / 2 + slope * up), up) for side, up in corners]
    pieces = []
    arcs = (0, touch, math.tau - touch), (centres, -touch, touch)
    for r, (x, start, end) in zip(radii, arcs, strict=True):
        angles = [start - 0.01 + (end - start + 0.02) * n / 6 for n in range(7)]
        sector = Extruded(
            [(0, 0), *((2 * r * math.cos(a), 2 * r * math.sin(a)) for a in angles)], r
        )
        pieces.append((Turned([(z, r + up) for z, up in section]) & sector.at(z=-r / 2)).at(x))
    for side in (1, -1):
        nx, ny = math.cos(touch), side * math.sin(touch)
        run = Extruded(section, centres * math.sin(touch))
        along = (abs(ny), -side * nx, 0)
        pieces.append(run.along(along, (radii[0] * nx, radii[0] * ny, 0), up=(nx, ny, 0)))
    return union(pieces)


def _belt_size(loop: float) -> str:
    with suppress(InputError):
        if abs((stock := belts.stock_belt("A", loop)).length - loop) < 1 * mm:
            return f"{stock.name}, {loop / mm:.0f} long"
    return f"section A, near {loop / mm:.0f} long"


def _retainer(layout: Layout, x: float, y: float, spin: Spin) -> Iterator[Part]:
    """A washer and a screw that clamp a hub to its shoulder, on the shaft whose tip is at (x, y)."""
    sign = math.copysign(1, y)
    screw = end_screw(layout, x, y + sign * (_PROUD + _WASHER))
    ends = [layout.motor.diameter, *(axis.sizes.end_diameter for axis in layout.axes)]
    size = max(ends) + 10 * mm
    washer = ring(1.1 * screw.thread, size, -_WASHER, 0).along(screw.axis, screw.seat)
    more: dict[str, Any] = {"spin": spin, "size": f"Ø{in_mm(size, _WASHER)}"}
    yield part("End washer", "rondelle d'arrêt", washer, way_out=[(0, sign * 0.29, 0)], **more)
    yield screw.part("End screw", "vis de bout d'arbre", [(0, sign * 0.32, 0)], spin=spin)


def _coupling(layout: Layout) -> Solid:
    """The reducer's half of a pin coupling. The other half is the conveyor's.

    It is of steel, since the pressure that the chapter allows on its key is for a steel hub.
    """
    bore, r = layout.axes[1].sizes.end_diameter, layout.coupling_radius
    end, hub = layout.tip + _PROUD, 0.9 * bore
    back = end - min(14 * mm, layout.end_length / 2)
    outline = [(layout.neck, hub), (back, hub), (back, r), (end, r)]
    pins = cylinder(0.35 * bore, back - 1 * mm, end + 1 * mm).at(x=0.8 * r).repeated(6)
    return eased(TurnedPart("Coupling", outline, Bore(bore)).solid - pins, bore, layout.neck)


def end_keys(layout: Layout) -> Iterator[Part]:
    """They go in after the covers, whose seals could not pass over them."""
    design = layout.design
    for axis in layout.axes:
        key, size = hardware.key(axis.sizes.end_diameter, design.key_length, layout.belt_plane)
        yield part(
            f"{axis.name} end key",
            "clavette",
            axis.turning(key),
            way_out=[axis.aside(15 * mm), *axis.out(190 * mm)],
            spin=axis.spin,
            whole=True,
            size=size,
            colour=BRASS,
            origin=STANDARD,
        )


def members(layout: Layout) -> Iterator[Part]:
    """The pulleys and the coupling, each with its washer and screw, and then the belts."""
    design, (first, second), (_, bore, length) = layout.design, layout.axes, layout.motor
    driver, driven, count = design.driver_pulley, design.driven_pulley, design.belt_count
    small = _on_motor(layout, _pulley(layout, driver, bore, length))
    large = first.turning(_pulley(layout, driven, first.sizes.end_diameter, layout.end_length))
    x, motor_tip, spin = -design.belt_centres, layout.motor_shoulder + length, _motor_spin(layout)
    more: dict[str, Any] = {"material": CAST_IRON, "colour": "#9aa3ad", "origin": BOUGHT}
    for name, french, solid, size, turns, tip in (
        ("Motor's pulley", "poulie motrice", small, driver, spin, (x, -motor_tip)),
        ("Driven pulley", "poulie réceptrice", large, driven, first.spin, (0, -layout.tip)),
    ):
        text = f"Ø{in_mm(size)}, grooves: {count}"
        yield part(name, french, solid, way_out=first.out(0.23), spin=turns, size=text, **more)
        yield from _retainer(layout, tip[0], tip[1], turns)
    solid, text = second.turning(_coupling(layout)), f"Ø{in_mm(2 * layout.coupling_radius)}"
    more |= {"material": STEEL, "way_out": second.out(0.23), "spin": second.spin, "size": text}
    yield part("Half coupling", "demi-accouplement", solid, **more)
    yield from _retainer(layout, second.x, layout.tip, second.spin)
    belt, loop = _belt(layout), belts.pitch_length(driver, driven, design.belt_centres)
    for n in range(int(count)):
        reach = layout.belt_plane + (n - (count - 1) / 2) * at.GROOVE_PITCH
        yield part(
            "V-belt",
            "courroie trapézoïdale",
            belt.along(_OUT, (x, -reach, 0)),
            RUBBER,
            way_out=first.out(0.36),
            springs_over=["Motor's pulley", "Driven pulley", "V-belt"],  # with the motor slid in
            size=_belt_size(loop),
            origin=BOUGHT,
        )
