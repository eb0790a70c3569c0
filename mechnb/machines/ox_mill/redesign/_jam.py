"""What must outlast the shear pins: every part, under the pull that breaks the strongest of them."""

import math
from dataclasses import replace

from mechnb import fasteners, sections, stability
from mechnb.checks import Check
from mechnb.machines.ox_mill import gears, shafts, sweeps
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign import _loads as loads
from mechnb.machines.ox_mill.redesign import _service, alignment
from mechnb.machines.ox_mill.redesign._layout import LEG_X, LEG_Y, Layout
from mechnb.machines.ox_mill.redesign._loads import box_second_moment
from mechnb.machines.ox_mill.shafts import Section
from mechnb.units import mm

_SINGLE_OVERLOAD = 1.6  # the flanks' limit for a few loads, over their fatigue limit; assumed
_CONCRETE = 2300.0  # kg/m³, assumed


def _mild(at: Layout) -> float:
    return at.design.frame_yield / at.mill.safety_factor


def _screw_area(diameter: float) -> float:
    return fasteners.stress_area(diameter, fasteners.coarse_pitch(diameter))


def _screw(at: Layout, name: str, diameter: float, tension: float, shear: float) -> Check:
    """By von Mises, as if friction carried none of the shear."""
    stress = math.hypot(tension, math.sqrt(3) * shear) / _screw_area(diameter)
    return Check(name, stress, fasteners.yield_strength("8.8") / at.mill.safety_factor, "MPa")


def _hitch(at: Layout, jam: float) -> list[Check]:
    """An eye is a ring pulled across a diameter, whose moment is PR/π. Its stress is Winkler's."""
    pull, bar, inner = jam * at.mill.pull, size.EYE_BAR, size.EYE_BORE / 2
    mean, neutral = inner + bar / 2, bar / math.log(1 + bar / inner)
    in_eye = pull * mean / math.pi * (neutral - inner) / (bar**2 * (mean - neutral) * inner)
    core = math.sqrt(4 * _screw_area(16 * mm) / math.pi)
    lifting = pull * math.sin(at.design.trace_slope) * (size.EYE_BORE + bar)
    in_bolt = pull / _screw_area(16 * mm) + lifting / sections.circle_section_modulus(core)
    in_link = pull / size.LINK / min(at.design.pin_diameter, size.LINK_WIDTH - size.LINK_HOLE)
    washer = sections.circle_area(size.EYE_WASHER) - sections.circle_area(16 * mm)
    alloy = at.design.gear_yield / at.mill.safety_factor
    return [
        Check("Link of a hitch, at its pin", in_link, alloy, "MPa"),
        Check("Eyes of a hitch", in_eye, alloy, "MPa"),
        Check("Eye bolt of a hitch", in_bolt, alloy, "MPa"),
        Check("Timber under the hitch's washer", pull / washer, at.design.timber_crushing, "MPa"),
    ]


def _sweeps(at: Layout, jam: float) -> list[Check]:
    mill, (pulled, weight) = at.mill, sweeps.root_moments(at.mill)
    level, breadth, height = jam * pulled, mill.sweep_breadth, mill.sweep_height
    upright = max(weight, level * math.tan(at.design.trace_slope) - weight)
    bending = sections.rectangle_corner_stress(level, upright, width=height, depth=breadth)
    crushing = (6 * level / size.SOCKET + jam * mill.pull) / (height * size.SOCKET)
    tipping = loads.one_sided(at, jam)[1]
    neck = sections.circle_section_modulus(size.NECK, size.NECK_BORE)
    in_neck = math.hypot(tipping, math.sqrt(0.75) * jam * mill.torque) / neck
    shear = stability.anchor_shear(jam * mill.torque, 4, mill.bolt_circle / 2)
    return [
        Check("Bending of a sweep", bending, mill.sweep_allowable, "MPa"),
        Check("Timber in its channel", crushing, at.design.timber_crushing, "MPa"),
        _screw(at, "Bolts of a sweep", 16 * mm, upright / size.SOCKET_BOLTS[1], 0.0),
        Check("Neck of the bracket", in_neck, _mild(at), "MPa"),
        _screw(at, "Screws of the bracket", 16 * mm, tipping / mill.bolt_circle, shear),
    ]


def _lone_contact(at: Layout, jam: float) -> alignment.Contact:
    """With the other pins gone the teeth carry less, but the last ox tips the wheel."""
    design, mill, share = at.design, at.mill, jam / at.mill.oxen
    tilts = alignment.mesh_tilts(design, share) | alignment.lone_ox_tilt(at, jam)
    force, tilt = share * gears.spur_forces(mill).normal, sum(tilts.values())
    return alignment.contact(
        force, mill.spur_face_width, design.mesh_stiffness, tilt, design.crowning
    )


def _train(at: Layout, jam: float) -> list[Check]:
    mill, found = at.mill, []
    flank = _SINGLE_OVERLOAD * mill.contact_allowable
    for pair, stress in _service.tooth_stresses(at, jam).items():
        root = max(stress.wheel_root, stress.pinion_root)
        strength = at.design.gear_yield / mill.safety_factor
        found += [
            Check(f"Tooth roots, {pair} pair", root, strength, "MPa"),
            Check(f"Tooth flanks, {pair} pair", stress.contact, flank, "MPa"),
        ]
    share = jam / mill.oxen
    alone = replace(mill, service_factor=share * _lone_contact(at, jam).peak)
    contact = gears.spur_stresses(alone).contact
    found.append(Check("Spur flanks, one ox pulling alone", contact, flank, "MPa"))
    ratings = mill.wheel_bearing_static, mill.foot_bearing_static, size.OUTPUT_BEARING.static_rating
    on_bearings = _service.bearing_loads(at, jam, uneven=True).items()
    for (name, load), rating in zip(on_bearings, ratings, strict=True):
        found.append(Check(f"Denting, {name}", load, rating, "kN"))
    notches = _service.notches(at, jam)
    return [
        *found,
        shafts.yield_check(mill, "intermediate shaft", *notches[:2]),
        shafts.yield_check(mill, "output shaft", *notches[2:]),
        *_service.key_checks(at, jam, _mild(at)),
    ]


def _freewheel(at: Layout, jam: float) -> list[Check]:
    """One pawl may take it all. It is a strut, from the middle of a tooth to its pin.

    The pin is plain where it bends, since the core of a thread would be too weak.
    """
    radius, (x, y) = (size.RATCHET_ROOT + size.RATCHET_TIP) / 2, size.PAWL_PIVOT
    push = jam * at.mill.output_torque / radius
    along = push * math.hypot(x - radius, y) / y
    bending = (
        along * (size.PAWL_WIDTH / 2 + 2 * mm) / sections.circle_section_modulus(size.PAWL_PIN)
    )
    face = (size.RATCHET_TIP - size.RATCHET_ROOT - 1 * mm) * size.PAWL_WIDTH
    allowable = fasteners.yield_strength("8.8") / at.mill.safety_factor
    return [
        Check("Tooth of the ratchet", push / face, _mild(at), "MPa"),
        Check("Pin of a pawl", bending, allowable, "MPa"),
    ]


def _line_shaft(at: Layout, jam: float) -> list[Check]:
    torque = jam * at.mill.output_torque
    modulus = sections.circle_section_modulus(size.LINE_SHAFT, size.LINE_BORE)
    return [
        _screw(at, "Screws of the line shaft", 8 * mm, 0.0, torque / (2 * size.LINE_CIRCLE)),
        Check(
            "Yield, tube of the line shaft", math.sqrt(0.75) * torque / modulus, _mild(at), "MPa"
        ),
    ]


def _post(at: Layout, jam: float) -> Check:
    """At the bed and at its shoulder, with the whole tooth force and one ox's tipping moment at once."""
    pull, tipping = loads.one_sided(at, jam)
    force = jam * gears.spur_forces(at.mill).normal + pull
    places = (
        (at.design.post_diameter, 0.0),
        (size.WHEEL_RINGS.bore, at.lower_bearing.start - size.SHEET),
    )
    stress = max(
        shafts.von_mises(Section("", diameter, force * (at.teeth.middle - z) + tipping, 0.0))
        for diameter, z in places
    )
    return Check("Yield, post", stress, _mild(at), "MPa")


def _frame(at: Layout, jam: float) -> list[Check]:
    shaft, height, wall = loads.upright(at), at.top_bearing.middle, size.LEG_WALL
    outward, forward = (jam * abs(force) * height / 2 for force in shaft.top)  # at a leg's foot
    in_leg = outward * LEG_X / 2 / box_second_moment(LEG_Y, LEG_X, wall)
    in_leg += forward * LEG_Y / 2 / box_second_moment(LEG_X, LEG_Y, wall)
    thrust = loads.upright_bearings(at, jam)[1].axial
    rows = size.FOOT_SCREWS[1] - size.FOOT_SCREWS[0]
    on_bridge = (forward / rows + outward / (2 * size.FOOT_ROW)) / 2 + thrust / 8
    foot = jam * shaft.foot.size
    on_foot = foot * at.foot_bearing.middle / size.FOOT_CIRCLE
    near, far = loads.output_bearings(at, jam)
    on_output = near.radial * (at.axis / (2 * size.HOUSING_SCREWS) + 1 / 2)
    return [
        _post(at, jam),
        Check("Yield, legs of the bridge", in_leg, _mild(at), "MPa"),
        _screw(at, "Screws of the bridge", 12 * mm, on_bridge, jam * shaft.top.size / 8),
        _screw(at, "Screws of the top cover", 8 * mm, thrust / 4, 0.0),
        _screw(at, "Screws of the foot housing", 12 * mm, on_foot, foot / 4),
        _screw(at, "Screws of the output housing", 12 * mm, on_output, near.radial / 2),
        _screw(at, "Screws of the thrust cover", 8 * mm, far.axial / 4, 0.0),
    ]


def _ground(at: Layout, jam: float) -> list[Check]:
    """The slab resists turning by friction alone: the soil round its sides is not counted."""
    mill, torque = at.mill, jam * at.mill.torque
    radius = math.hypot(at.anchors[2][0] - at.anchors[0][0], 2 * at.anchors[0][1]) / 2
    pull, tipping = loads.one_sided(at, jam)
    lift = (tipping + pull * (at.teeth.middle + at.design.bed_depth)) / at.bed_width / 2
    a, b = at.footing.length / 2, at.footing_width / 2
    weight = _CONCRETE * mill.gravity * 4 * a * b * at.design.footing_depth
    # The mean distance of a rectangle's points from its middle.
    mean = (2 * math.hypot(a, b) + a**2 / b * math.asinh(b / a) + b**2 / a * math.asinh(a / b)) / 6
    hold = at.design.soil_friction * weight * mean / mill.safety_factor
    return [
        _screw(
            at, "Anchor bolts", 16 * mm, lift, stability.anchor_shear(torque, 4, radius) + pull / 4
        ),
        Check("Foundation, against turning", torque, hold, "N·m"),
    ]


def checks(at: Layout) -> list[Check]:
    """From the hitch to the ground."""
    groups = _hitch, _sweeps, _train, _freewheel, _line_shaft, _frame, _ground
    return [check for group in groups for check in group(at, at.design.jam_factor)]
