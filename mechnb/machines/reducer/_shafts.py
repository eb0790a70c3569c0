"""The two shafts with their gears and bearings, as they are built on the bench.

The bearing at a shaft's inner end locates it: a shoulder and a circlip hold its inner ring, and the
housing and a cover its outer ring. No moment bends the shaft at that circlip's groove. The other
bearing is free in its bore, and its cover keeps it from leaving its shoulder.
"""

from collections.abc import Iterator
from typing import Any

from mechnb.drafting import Bore, Groove, Hub, Keyseat, SpurWheel, Step, SteppedShaft, TappedHole
from mechnb.machines._common import in_mm
from mechnb.machines.reducer import _hardware as hardware
from mechnb.machines.reducer._hardware import BRASS, DARK, STANDARD, Screw, part
from mechnb.machines.reducer._layout import FLOAT, KEYSEAT_MARGIN, SPACER, Axis, Layout
from mechnb.parts import Circlip, circlip_for, key_for
from mechnb.solids import STEEL, Part, Solid, Turned, Unit, ring
from mechnb.solids.standard import ball_bearing, circlip
from mechnb.units import MPa, mm
from mechnb.validate import InputError

_FILLET, _CHAMFER = 0.8 * mm, 0.5 * mm  # at the shoulder of a shaft's end
_RADIUS_TOLERANCE = 0.2 * mm  # the general one, by which a fillet may be too large
_SPACER_PLAY = 0.1 * mm  # so that a bearing sits on its shoulder, and not on the spacer


def _clip(journal: float) -> tuple[Circlip, str]:
    try:
        clip = circlip_for(journal)
    except InputError:
        return Circlip(1.5 * mm, 0.95 * journal, 1.6 * mm), "no standard size: to be chosen"
    return clip, f"DIN 471, {in_mm(journal, clip.thickness)}"


def end_screw(layout: Layout, x: float, y: float) -> Screw:
    """The screw that holds a washer, whose outer face is at (x, y), on the end of any of the shafts."""
    thinnest = min(axis.sizes.end_diameter for axis in layout.axes)
    thread = (8 if thinnest > 19 * mm else 5 if thinnest > 12 * mm else 3) * mm
    return Screw(thread, 20 * mm, (x, y, 0), (0, 1 if y > 0 else -1, 0))


def _keyseat(diameter: float, step: float, key: float) -> list[Keyseat]:
    """An end mill leaves round ends, so the seat is longer than its square key by its own width."""
    width = key_for(diameter).width
    length = min(key + width, step - 2 * KEYSEAT_MARGIN)
    return [Keyseat((step - length) / 2, length)] if length > width + 1e-6 else []


def shaft(layout: Layout, axis: Axis) -> SteppedShaft:
    """From its free end inward."""
    design, sizes = layout.design, axis.sizes
    end, journal, seat = sizes.end_diameter, sizes.journal_diameter, sizes.seat_diameter
    width, shoulder = sizes.bearing.width, layout.shoulder(axis)
    fillet = round(axis.corner.fillet - _RADIUS_TOLERANCE, 6)
    # Whether each shoulder is high enough to round off
    outer, inner = journal - end > 2 * (_FILLET + _CHAMFER), seat - journal > 2 * fillet
    clip, _ = _clip(journal)
    ground: dict[str, Any] = {"roughness": 0.8e-6, "fillet": fillet * inner}
    ground["shoulder_runout"] = 0.015 * mm * inner
    keyed: dict[str, Any] = {"runout": 0.02 * mm}
    on_end = _keyseat(end, layout.end_length, design.key_length)
    on_seat = _keyseat(seat, 2 * shoulder, design.key_length)
    groove = Groove(width, clip.groove_width, clip.groove_diameter)
    track = max(layout.neck - shoulder - width, 2 * mm)
    steps = [
        Step(end, layout.end_length, "k6", features=on_end, fillet=_FILLET * outer, **keyed),
        Step(journal, track, "f7", chamfer=_CHAMFER * outer, roughness=0.4e-6),
        Step(journal, width, sizes.journal_fit, datum="A", **ground),
        Step(seat, 2 * shoulder, "k6", features=on_seat, **keyed),
        Step(
            journal,
            width + clip.groove_width + 3 * mm,
            sizes.journal_fit,
            datum="B",
            features=[groove],
            **ground,
        ),
    ]
    return SteppedShaft(
        f"{axis.name} shaft",
        steps,
        STEEL._replace(
            name=f"{design.shaft_steel or 'Steel'}, Rm ≥ {design.tensile_strength / MPa:g} MPa"
        ),
        left_hole=TappedHole(end_screw(layout, 0, 1).thread, 20 * mm),
        roughness=1.6e-6,
        notes=[
            "The seal runs on the f7 length: grind it without feed, in one setting with A.",
            f"The hub on the end needs a chamfer of {in_mm(_FILLET + _RADIUS_TOLERANCE)} in its bore.",
        ],
    )


def gear(layout: Layout, axis: Axis) -> SpurWheel:
    """A plain disc, or one with a web if it is large enough to be worth lightening."""
    design, teeth, seat = layout.design, axis.gear, axis.sizes.seat_diameter
    mate = next(other.gear for other in layout.axes if other is not axis)
    hub = 2 * mm * round(0.85 * seat / mm)
    webbed = teeth.root_diameter - 8 * teeth.module - hub > 40 * mm
    return SpurWheel(
        "Pinion" if axis.sense < 0 else "Wheel",
        teeth,
        design.face_width,
        Bore(hardware.bore_within(seat, teeth.root_diameter)),
        STEEL._replace(name=f"{design.gear_steel or 'Alloy steel'}, {design.hardness:g} HV"),
        hub=Hub(hub, 0, design.face_width) if webbed else None,
        web=max(round(0.35 * design.face_width / mm), 1) * mm if webbed else 0,
        rim=4 * teeth.module,
        backlash=teeth.module / 20,
        runout=0.04 * mm,
        face_runout=0.03 * mm,
        data=[
            ("Tolerance class, ISO 1328-1", "8"),
            ("Teeth of its mate", f"{mate.teeth:g}"),
            ("Centre distance", in_mm(design.gear_centres)),
        ],
        notes=[
            "Harden and temper before cutting the teeth.",
            *["Round the corners of the web to R3."] * webbed,
        ],
    )


def eased(
    solid: Solid, bore: float, face: float, chamfer: float = _FILLET + _RADIUS_TOLERANCE
) -> Solid:
    """With the edge of its bore chamfered at z = ``face``, to clear a fillet."""
    r, c = bore / 2, chamfer
    return solid - Turned(
        [(face - c, 0), (face + c, 0), (face + c, r), (face, r + c), (face - c, r)]
    )


def _bearing(layout: Layout, axis: Axis, side: int) -> Part:
    bearing, shoulder = axis.sizes.bearing, layout.shoulder(axis)
    rings, balls = ball_bearing(bearing.bore, bearing.outside_diameter, bearing.width)
    rings, balls = (
        axis.fixed(each.along((0, 0, side), (0, 0, side * shoulder)))
        for each in (eased(rings, bearing.bore, 0, axis.corner.fillet), balls)
    )
    group = layout.design.clearance_group
    return part(
        f"{axis.name} bearing",
        "roulement à billes",
        rings,
        inserts=balls,
        way_out=axis.out(side * (layout.design.span / 2 + 50 * mm)),
        size=bearing.designation + f" {group}" * (group != "CN"),
        colour="#7f9cc4",
        origin="Its outer sizes are the catalogue's.",
    )


def _members(layout: Layout, axis: Axis) -> Iterator[Part]:
    design, sizes, shoulder = layout.design, axis.sizes, layout.shoulder(axis)
    seat, journal, half = sizes.seat_diameter, sizes.journal_diameter, design.face_width / 2

    def turning(name: str, french: str, solid: Solid, **more: Any) -> Part:
        return part(name, french, axis.turning(solid), spin=axis.spin, **more)

    turned = shaft(layout, axis)
    solid = turned.solid.along((0, 0, -1), (0, 0, layout.tip))
    size = f"Ø{in_mm(seat, turned.length)}"
    yield turning(
        turned.name, f"arbre {axis.french}", solid, material=turned.material, whole=True, size=size
    )
    toothed = gear(layout, axis)
    solid, size = hardware.key(seat, design.key_length, 0)
    more: dict[str, Any] = {"whole": True, "colour": BRASS, "origin": STANDARD}
    way_out = [axis.aside(30 * mm)]
    yield turning(f"{toothed.name}'s key", "clavette", solid, way_out=way_out, size=size, **more)
    yield turning(
        toothed.name,
        "pignon" if axis.sense < 0 else "roue dentée",
        toothed.solid.at(z=-half),
        material=toothed.material,
        way_out=axis.out(-design.span / 2),
        size=f"{axis.gear.teeth:g} teeth, module {design.module / mm:g}",
        colour="#8fb58a" if axis.sense < 0 else "#c7b48c",
    )
    length = max(shoulder - half - _SPACER_PLAY, FLOAT)
    for side in (1, -1):
        yield turning(
            f"{axis.name} spacer",
            "entretoise",
            ring(seat, seat + 2 * SPACER, side * half, side * (half + length)),
            way_out=axis.out(side * (design.span / 2 + 20 * mm)),
            size=f"Ø{in_mm(seat)} F8, Ø{in_mm(seat + 2 * SPACER, length)}",
            colour="#a58fb5",
        )
    yield from (_bearing(layout, axis, side) for side in (1, -1))
    clip, size = _clip(journal)
    solid = circlip(clip.groove_diameter, 1.2 * journal, clip.thickness)
    yield turning(
        f"{axis.name} circlip",
        "anneau élastique",
        solid.at(z=-shoulder - sizes.bearing.width - clip.thickness),
        way_out=axis.out(-design.span / 2 - 65 * mm),
        springs_over=[turned.name],
        size=size,
        colour=DARK,
        origin=STANDARD,
    )


def meshed(layout: Layout) -> Unit:
    """Both shafts, put in mesh on the bench and lowered into the open housing together."""
    shafts = [
        Unit(f"{axis.name} shaft", list(_members(layout, axis)), [(axis.sense * 15 * mm, 0, 0)])
        for axis in layout.axes
    ]
    return Unit("Shafts", shafts, [(0, 0, layout.floor)])
