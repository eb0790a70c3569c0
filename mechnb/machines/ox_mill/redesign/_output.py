"""The output shaft in its housing, the freewheel, and the line shaft.

Shapes are made about z, with a station along the shaft as their height, and then laid along x.
"""

import math
from dataclasses import replace

from mechnb.machines._hardware import scaled
from mechnb.machines.ox_mill.redesign import _frame, _shafts
from mechnb.machines.ox_mill.redesign import _hardware as common
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign._gearing import gear_size
from mechnb.machines.ox_mill.redesign._hardware import ADDED, PRINTED, RESIZED, REVIEW, Screws
from mechnb.machines.ox_mill.redesign._layout import FLANGE, PAWL_WIDTH, Layout
from mechnb.machines.ox_mill.redesign._shafts import ALLOY_STEEL, MILD_STEEL
from mechnb.solids import (
    BRONZE,
    Extruded,
    Part,
    Solid,
    Spin,
    Unit,
    Vector,
    X,
    Y,
    block,
    cylinder,
    ring,
    standard,
)
from mechnb.solids.gears import bevel_gear
from mechnb.units import mm

RATCHET_TEETH = 12
_BACK: Vector = (-1, 0, 0)
_WASHER, _DISC = 4 * mm, 18 * mm


def _laid(at: Layout, solid: Solid) -> Solid:
    return solid.along(X, (0, 0, at.axis))


def _out(length: float) -> list[Vector]:
    return [(length, 0, 0)]


def _spin(at: Layout) -> Spin:
    return Spin((0, 0, at.axis), X, at.mill.output_speed / at.mill.wheel_speed)


def _ring_of_screws(at: Layout, x: float, circle: float) -> Screws:
    return Screws(8 * mm, 25 * mm, [(x, y, at.axis + z) for y, z in common.circle(4, circle)], X)


def _key(at: Layout, start: float) -> Part:
    solid, key_size = common.key(size.PINION_SEAT, at.output_key)
    return Part(
        "Key, output shaft", "clavette", _laid(at, solid.at(z=start + size.KEY_MARGIN)), MILD_STEEL,
        way_out=[common.up(0.02), (0, 0.06, 0)], spin=_spin(at), whole=True, size=key_size,
        chapter=common.SHAFTS, origin=RESIZED, colour="#b0524a",
    )  # fmt: skip


def _end_cap(at: Layout, x: float, outward: Vector, away: float) -> list[Part]:
    """A washer and a screw, which hold a hub against its shoulder."""
    washer = Part(
        "End washer", "rondelle d'arrêt",
        ring(8 * mm, 42 * mm, 0, _WASHER).along(outward, (x, 0, at.axis)), MILD_STEEL,
        way_out=[scaled(outward, away)], spin=_spin(at), size="Ø42 × 4",
        chapter=common.SHAFTS, origin=ADDED, colour="#b9a36b",
    )  # fmt: skip
    screw = Screws(8 * mm, 20 * mm, [(x + outward[0] * _WASHER, 0, at.axis)], outward)
    return [washer, *screw.parts(common.SHAFTS, away + 0.04, spin=_spin(at))]


def _shaft_and_bearings(at: Layout) -> Unit:
    shaft, rings = _shafts.output_shaft(at), size.OUTPUT_RINGS
    races, balls = standard.ball_bearing(*rings[1:])
    bearings = [
        Part(
            f"Bearing {rings.name}", "roulement à billes", _laid(at, races.at(z=seat.start)),
            common.BEARING_STEEL, inserts=_laid(at, balls.at(z=seat.start)), way_out=_out(away),
            size="40 × 80 × 18, sealed", chapter=common.BEARINGS, origin=ADDED,
        )
        for seat, away in ((at.near_bearing, -0.1), (at.far_bearing, 0.16))
    ]  # fmt: skip
    axle = Part(
        shaft.name, "arbre de sortie", _laid(at, shaft.solid.at(z=at.output_hub.start + 1 * mm)),
        shaft.material, spin=_spin(at), whole=True, size="Ø48", chapter=common.SHAFTS, origin=RESIZED,
    )  # fmt: skip
    return Unit("Output shaft and bearings", [axle, *bearings], _out(0.33))


def _pinion(at: Layout) -> Part:
    gear = at.bevel.pinion
    teeth = bevel_gear(gear, at.mill.bevel_face_width, backlash=gear.module / 8)
    solid = teeth.turned(math.pi / gear.teeth).along(_BACK, (at.centres, 0, at.axis))
    hub = cylinder(0.75 * gear.root_diameter, at.pinion_blank.end - 1 * mm, at.output_hub.end)
    return Part(
        "Bevel pinion", "pignon conique",
        solid + _laid(at, hub) - _laid(at, common.keyed_bore(size.PINION_SEAT)), ALLOY_STEEL,
        way_out=_out(-0.08), spin=_spin(at), size=gear_size(gear.teeth, gear.module),
        chapter=common.TEETH, origin=PRINTED, colour="#c77f8e",
    )  # fmt: skip


def cartridge(at: Layout) -> list[Part | Unit]:
    """The teeth push the shaft outward: through its collar and the far bearing, on to the cover."""
    (start, end), outside = at.housing, size.OUTPUT_RINGS.outside
    feet, screws = _frame.housing_screws(at), _ring_of_screws(at, end + 10 * mm, 98 * mm)
    solid = _laid(at, cylinder(116 * mm, start, end))
    solid += block((start, -95 * mm, 0), (end, 95 * mm, FLANGE))
    solid += block((start, -30 * mm, 0), (end, 30 * mm, at.axis))
    solid -= _laid(
        at, cylinder(outside, at.near_bearing.start, 2 * end) + cylinder(70 * mm, 0, end)
    )
    housing = Part(
        "Output housing", "palier de sortie", solid - feet.holes - screws.holes, MILD_STEEL,
        size="bore Ø80 H7, on shims", chapter=common.STRUCTURE, origin=RESIZED, colour="#7fa6c9",
    )  # fmt: skip
    cap = ring(41 * mm, 116 * mm, end, end + 10 * mm)
    cap += ring(70 * mm, outside, at.far_bearing.end, end + 1 * mm)
    cover = Part(
        "Thrust cover", "couvercle de butée", _laid(at, cap) - screws.holes, MILD_STEEL,
        way_out=_out(0.53), size="0.2 end play", chapter=common.REDESIGN, origin=ADDED,
        colour="#4d7391",
    )  # fmt: skip
    members: list[Part | Unit] = [
        housing,
        _shaft_and_bearings(at),
        cover,
        *screws.parts(common.STRUCTURE, 0.57),
        _key(at, at.output_hub.start + 1 * mm),
        _pinion(at),
        *_end_cap(at, at.output_hub.start, _BACK, 0.11),
    ]
    return [Unit("Output cartridge", members, _out(0.35)), *feet.parts(common.STRUCTURE, 0.1)]


def _ratchet(at: Layout) -> Part:
    """The steep side of each tooth faces the way that the shaft turns."""
    roots = common.circle(RATCHET_TEETH, 2 * size.RATCHET_ROOT)
    tips = common.circle(RATCHET_TEETH, 2 * size.RATCHET_TIP)
    outline = [point for pair in zip(tips, roots, strict=True) for point in pair]
    solid = Extruded(outline, PAWL_WIDTH).at(z=at.ratchet.end - PAWL_WIDTH)
    solid = solid + cylinder(56 * mm, *at.ratchet) - common.keyed_bore(size.PINION_SEAT)
    return Part(
        "Ratchet wheel", "roue à rochet", _laid(at, solid), ALLOY_STEEL, way_out=_out(0.98),
        spin=_spin(at), size=f"z {RATCHET_TEETH}", chapter=REVIEW, origin=ADDED, colour="#6fa58a",
    )  # fmt: skip


def _carrier(at: Layout, flange_holes: Solid) -> Unit:
    (start, end), (x, y), spin = at.carrier, size.PAWL_PIVOT, _spin(at)
    face, back = start + 2 * mm, start - PAWL_WIDTH
    head = back - 1 * mm
    pin = (cylinder(size.PAWL_PIN, head, face + _DISC) + cylinder(18 * mm, head - 6 * mm, head)).at(
        x, y
    )
    root, tip = size.RATCHET_ROOT + 1 * mm, size.RATCHET_TIP
    finger = Extruded([(root, 0), (tip, 0), (x + 9 * mm, y), (x - 8 * mm, y)], PAWL_WIDTH)
    pawl = (finger + cylinder(24 * mm, 0, PAWL_WIDTH).at(x, y)).at(z=back) - pin
    disc = cylinder(190 * mm, face, face + _DISC) + cylinder(56 * mm, face, end - 2 * mm)
    disc -= cylinder(33 * mm, 0, 2 * end) + pin.repeated(2)
    sleeve = ring(size.JOURNAL, 33 * mm, start, end - 0.5 * mm) + ring(
        30 * mm, 46 * mm, start, face
    )
    carrier = Part(
        "Pawl carrier", "plateau porte-cliquets", _laid(at, disc) - flange_holes, MILD_STEEL,
        spin=spin, size="Ø190", chapter=REVIEW, origin=ADDED, colour="#9a86bd",
    )  # fmt: skip
    like = replace(carrier, colour="")
    members = [
        carrier,
        replace(
            like, name="Bush", french="coussinet", solid=_laid(at, sleeve), material=BRONZE,
            way_out=_out(-0.05), size="25 × 33, oil-filled",
        ),
    ]  # fmt: skip
    for turn in (0, math.pi):
        members += [
            replace(
                like, name="Pawl", french="cliquet", solid=_laid(at, pawl.turned(turn)),
                material=ALLOY_STEEL, way_out=_out(-0.04), size="with spring", colour="#b0524a",
            ),
            replace(
                like, name="Pawl pin", french="axe de cliquet", solid=_laid(at, pin.turned(turn)),
                material=common.BOLT_STEEL, way_out=_out(-0.09), whole=True, size="Ø12, pressed, riveted",
            ),
        ]  # fmt: skip
    return Unit("Carrier and pawls", members, _out(1.15))


def _flange_screws(at: Layout) -> Screws:
    return _ring_of_screws(at, at.carrier.start + 2 * mm + _DISC + 10 * mm, size.LINE_CIRCLE)


def freewheel(at: Layout) -> list[Part | Unit]:
    """The ratchet pushes two pawls. When the oxen stop, the pawls click on over its teeth."""
    return [
        _key(at, at.ratchet.start),
        _ratchet(at),
        _carrier(at, _flange_screws(at).holes),
        *_end_cap(at, at.carrier.end, X, 1.19),
    ]


def line_shaft(at: Layout) -> list[Part | Unit]:
    """A bought shaft, whose far joint and bearing belong to the driven machine."""
    screws, start = _flange_screws(at), at.carrier.start + 2 * mm + _DISC
    cross = start + 95 * mm
    solid = cylinder(124 * mm, start, start + 10 * mm) + cylinder(80 * mm, start, start + 50 * mm)
    solid -= cylinder(60 * mm, 0, start + 38 * mm)
    fork = block((22 * mm, -16 * mm, -47 * mm), (34 * mm, 16 * mm, 16 * mm)).repeated(2)
    spider = cylinder(18 * mm, -36 * mm, 36 * mm).along(Y)
    joint = fork + fork.turned(math.pi, (1, 1, 0)) + spider + spider.turned(math.pi / 2)
    solid += joint.at(z=cross) + cylinder(76 * mm, cross + 45 * mm, cross + 60 * mm)
    solid += ring(size.LINE_BORE, size.LINE_SHAFT, cross + 50 * mm, _frame.track_end(at) + 0.15)
    shaft = Part(
        "Line shaft", "arbre à cardans", _laid(at, solid) - screws.holes, MILD_STEEL,
        way_out=_out(1.3), spin=_spin(at), size="sliding, two joints", chapter=common.LAYOUT,
        origin=RESIZED,
    )  # fmt: skip
    return [shaft, *screws.parts(common.LAYOUT, 1.35, spin=_spin(at))]
