"""The input wheel on its bearings, and the intermediate shaft with its gears."""

import math

from mechnb.drafting import Bore, Hub, SpurWheel
from mechnb.machines._hardware import scaled
from mechnb.machines.ox_mill.redesign import _hardware as common
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign import _shafts
from mechnb.machines.ox_mill.redesign._hardware import ADDED, PRINTED, RESIZED, Screws, leaving, up
from mechnb.machines.ox_mill.redesign._layout import SHEET, Layout
from mechnb.machines.ox_mill.redesign._shafts import ALLOY_STEEL, MILD_STEEL
from mechnb.solids import Part, Solid, Spin, Unit, Vector, X, Z, block, cylinder, ring
from mechnb.solids.gears import bevel_gear, spur_gear
from mechnb.units import mm

WITH_OXEN = Spin((0, 0, 0), Z, 1)
DOWN: Vector = (0, 0, -1)
WEB = 24 * mm


def gear_size(teeth: float, module: float) -> str:
    return f"z {teeth:.0f}, m {module / mm:.3g}"


def bracket_screws(at: Layout) -> Screws:
    z = at.teeth.middle + WEB / 2 + size.FLANGE
    places = common.circle(4, at.mill.bolt_circle, math.pi / 4)
    return Screws(16 * mm, 40 * mm, [(x, y, z) for x, y in places])


def _wheel_solid(at: Layout) -> Solid:
    """A rim on six spokes, round a disc to which the bracket is screwed."""
    gear, middle, outside = at.spur.wheel, at.teeth.middle, size.WHEEL_RINGS.outside
    inside = gear.root_diameter - 10 * gear.module
    space = 0 if at.spur.pinion.teeth % 2 else math.pi / gear.teeth  # to face a tooth of the pinion
    rim = spur_gear(gear, at.teeth.length, gear.module / 20).turned(space - math.pi / 2)
    rim = rim.at(z=at.teeth.start) - cylinder(inside, 0, 1)
    low, high = middle - WEB / 2, middle + WEB / 2
    spoke = block((0, -35 * mm, low), (inside / 2 + gear.module, 35 * mm, high))
    disc = cylinder(at.mill.bolt_circle + 80 * mm, low, high)
    solid = rim + spoke.repeated(6) + disc + cylinder(190 * mm, *at.wheel_hub)
    solid -= cylinder(outside, 0, at.lower_bearing.end) + cylinder(
        outside, at.upper_bearing.start, 1
    )
    return solid - cylinder(outside - 14 * mm, 0, 1) - bracket_screws(at).holes


def input_wheel(at: Layout) -> list[Part | Unit]:
    """Its two bearings are mounted in O, as in the thesis, and a nut sets their play."""
    rings, (bottom, top) = size.WHEEL_RINGS, at.wheel_hub
    lower, lower_cup = common.tapered(rings, up(bottom), Z, RESIZED)
    upper, upper_cup = common.tapered(rings, up(top), DOWN, RESIZED)
    disc = ring(rings.bore, 112 * mm, bottom - SHEET, bottom)
    disc += ring(100 * mm, 170 * mm, bottom - SHEET, bottom - 1 * mm)
    shield = Part(
        "Dust shield", "déflecteur", disc, MILD_STEEL, way_out=[up(0.42)], size="Ø170 × 3",
        chapter=common.BEARINGS, origin=ADDED, colour="#b9a36b",
    )  # fmt: skip
    place = -95 * mm, 0, at.lower_bearing.end + 12 * mm
    nipple, feed = common.nipple(place, (-1, 0, 0), 32 * mm, 0.05)
    wheel = Part(
        "Input wheel", "roue d'entrée", _wheel_solid(at) - feed, ALLOY_STEEL, spin=WITH_OXEN,
        size=gear_size(at.spur.wheel.teeth, at.mill.spur_module),
        chapter=common.GEARS, origin=RESIZED, colour="#6fa58a",
    )  # fmt: skip
    cups = (
        leaving(lower_cup, up(-0.07), spin=WITH_OXEN),
        leaving(upper_cup, up(0.07), spin=WITH_OXEN),
    )
    slots = block((45 * mm, -4 * mm, 0), (1, 4 * mm, 1)).turned(math.pi / 4).repeated(4)
    nut = Part(
        "Lock nut", "écrou à encoches", ring(_shafts.POST_THREAD, 100 * mm, top, top + 16 * mm) - slots,
        common.BOLT_STEEL, way_out=[up(0.83)], size="M75 × 2, with set screw",
        chapter=common.BEARINGS, origin=ADDED,
    )  # fmt: skip
    return [
        shield,
        leaving(lower, up(0.47)),
        Unit(
            "Wheel and cups",
            [wheel, leaving(nipple, (-0.05, 0, 0), up(-0.02), spin=WITH_OXEN), *cups],
            [up(0.62)],
        ),
        leaving(upper, up(0.77)),
        nut,
    ]


def _bevel_wheel(at: Layout) -> Solid:
    """Its teeth face down, so that their thrust lifts it against the shaft's collar."""
    mill, gear = at.mill, at.bevel.wheel
    teeth = bevel_gear(gear, mill.bevel_face_width, backlash=gear.module / 8)
    back = at.bevel_blank.end
    solid = teeth.along(DOWN, up(at.axis), up=X) + cylinder(90 * mm, *at.bevel_hub)
    return solid + cylinder(gear.root_diameter - gear.module, back - 1 * mm, back + size.PLATE)


def spur_pinion(at: Layout) -> SpurWheel:
    """Its keyway lies under a tooth."""
    gear, design = at.spur.pinion, at.design
    data = [
        ("Teeth of its mate", f"{at.spur.wheel.teeth:.0f}"),
        ("Centre distance", f"{at.centres / mm:.1f}"),
        ("Crowning, at each end", f"{design.crowning / mm:.3f}"),
    ]
    return SpurWheel(
        "Spur pinion", gear, at.teeth.length, Bore(size.GEAR_SEAT), ALLOY_STEEL,
        hub=Hub(78 * mm, 0, at.pinion_hub.length), backlash=gear.module / 20,
        runout=0.05 * mm, face_runout=0.02 * mm, data=data,
        notes=[f"Quench and temper to at least {design.gear_hardness:.0f} HV before cutting."],
    )  # fmt: skip


def intermediate(at: Layout) -> tuple[Unit, Part, Part]:
    """The shaft with all that is pressed on to it, and the cups of its foot and top bearings."""
    mill, rings, seat = at.mill, size.SHAFT_RINGS, size.GEAR_SEAT
    spin = Spin((at.centres, 0, 0), Z, -mill.intermediate_speed / mill.wheel_speed)

    def placed(solid: Solid, z: float = 0.0) -> Solid:
        """With its +y side, where the keys are, facing +x."""
        return solid.along(Z, (at.centres, 0, z), up=X)

    shaft, bore = _shafts.intermediate_shaft(at), placed(common.keyed_bore(seat))
    key, key_size = common.key(seat, at.upright_key)
    keys = [
        Part(
            "Key, intermediate shaft", "clavette", placed(key, start + size.KEY_MARGIN), MILD_STEEL,
            way_out=[(0.05, 0, 0)], spin=spin, whole=True, size=key_size,
            chapter=common.INTERMEDIATE, origin=RESIZED, colour="#b0524a",
        )
        for start in (at.bevel_hub.start + 1 * mm, at.pinion_hub.start)
    ]  # fmt: skip
    gear = at.spur.pinion
    pinion = placed(spur_pinion(at).solid, at.teeth.start)
    gears = [
        Part(
            "Bevel wheel", "roue conique", _bevel_wheel(at).at(at.centres) - bore, ALLOY_STEEL,
            way_out=[up(-0.1)], spin=spin, size=gear_size(at.bevel.wheel.teeth, mill.bevel_module),
            chapter=common.GEARS, origin=PRINTED, colour="#9a86bd",
        ),
        Part(
            "Spur pinion", "pignon droit", pinion, ALLOY_STEEL,
            way_out=[up(0.14)], spin=spin, size=gear_size(gear.teeth, gear.module) + ", crowned",
            chapter=common.TEETH, origin=RESIZED, colour="#cdb95f",
        ),
    ]  # fmt: skip
    spacer = ring(rings.bore, 58 * mm, 0, size.SPACER) + ring(50 * mm, 90 * mm, 1 * mm, 4 * mm)
    ends, cups = [], []
    for back, outward, away in ((at.foot_bearing.end, DOWN, 0.13), (at.top_bearing.start, Z, 0.17)):
        cone, cup = common.tapered(rings, (at.centres, 0, back), outward, PRINTED)
        solid = spacer.along(scaled(outward, -1), (at.centres, 0, back))
        ends += [
            Part(
                "Spacer", "entretoise", solid, MILD_STEEL, way_out=[scaled(outward, away)],
                spin=spin, size="with dust lip", chapter=common.INTERMEDIATE, origin=ADDED,
                colour="#b9a36b",
            ),
            leaving(cone, scaled(outward, away + 0.03), spin=spin),
        ]  # fmt: skip
        cups.append(cup)
    axle = Part(
        shaft.name, "arbre tournant vertical", placed(shaft.solid, at.foot_bearing.start + 1 * mm),
        shaft.material, spin=spin, whole=True, size="Ø60", chapter=common.INTERMEDIATE, origin=RESIZED,
    )  # fmt: skip
    return (
        Unit("Intermediate shaft and gears", [axle, *keys, *gears, *ends], [up(0.35)]),
        cups[0],
        cups[1],
    )
