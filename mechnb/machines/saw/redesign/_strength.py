"""The spindle's strength, stiffness and whirling, and what passes its torque on."""

import math
from dataclasses import replace

from mechnb import keys, rotors
from mechnb.checks import Check
from mechnb.machines.saw import critical_speeds, endurance, keying, spindle
from mechnb.machines.saw.redesign import loads
from mechnb.machines.saw.redesign._design import Design
from mechnb.machines.saw.redesign._layout import GROOVE_DEPTH, PIN_PROUD, Layout, layout
from mechnb.machines.saw.redesign._spindle import flange_profile, flange_thicknesses
from mechnb.rotation import tangential_force
from mechnb.sections import circle_area
from mechnb.shafts import ShaftSolution
from mechnb.stresses import torsion_stress

_NO_CHART = endurance.Factors(1, 1, 1, 1)  # Marin's method does not use the thesis's readings


def clamping_force(design: Design) -> float:
    """With which the nut squeezes the flanges (N)."""
    return design.nut_torque / (design.nut_factor * layout(design).thread_diameter)


def _notches(at: Layout, case: loads.Case, solved: ShaftSolution) -> list[endurance.Section]:
    """With the unbalance's moment added to the steady loads', as if it alternated too."""
    saw = at.saw
    _, b, c, d = spindle.stations(saw).values()
    collar, body, journal = saw.collar_diameter, saw.body_diameter, saw.journal_b_diameter
    places = [
        ("oil hole", at.pin, saw.seat_diameter, None),  # a cross hole, here the pin's
        ("shoulder", at.seat.end, saw.seat_diameter, collar),
        ("shoulder", at.journal_b.start, journal, collar),
        ("shoulder", at.journal_b.end, journal, collar),
        ("shoulder", at.body.start, body, collar),
        ("keyway", c, body, None),
        ("ring groove", at.pulley.end, body - 2 * GROOVE_DEPTH, None),
        ("shoulder", at.body.end, saw.journal_d_diameter, body),
    ]
    return [
        endurance.Section(
            number, feature, x, size, shoulder, _NO_CHART,
            solved.moment(x) + case.unbalance * min(x, b * (d - x) / (d - b)),
            case.torque * (x <= c),
        )
        for number, (feature, x, size, shoulder) in enumerate(places, 1)
    ]  # fmt: skip


def _fatigue(at: Layout, case: loads.Case, solved: ShaftSolution) -> Check:
    """By Goodman, as if every cut were this one. The nut's pull adds to the mean in the seat."""
    name, factors = "Fatigue factor, with every cut an overload", []
    if at.saw.pin_diameter > 0.3 * at.saw.seat_diameter:
        return Check.not_checked(name, "the pin's hole is too large for the chart of notches")
    saw = replace(at.saw, oil_hole_diameter=at.saw.pin_diameter)
    sharper = replace(saw, fillet_radius=at.pulley_fillet)
    pull = clamping_force(at.design) / circle_area(saw.seat_diameter)
    for notch in _notches(at, case, solved):
        found = endurance.by_marin(sharper if notch.x == at.body.start else saw, notch)
        mean = found.mean + found.bending_notch * pull * (notch.x <= at.seat.end)
        factors.append(found._replace(mean=mean).factor())
    return Check.at_least(name, min(factors), saw.fatigue_safety_factor)


def flange_disc(at: Layout) -> rotors.Disc:
    """Both flanges as one disc, by Pappus's theorem. Taking it as uniform overstates its inertia."""
    volume = 0.0
    for thickness in flange_thicknesses(at):
        points = flange_profile(at, thickness)
        sides = zip(points, points[1:] + points[:1], strict=True)
        volume += abs(sum((a * s - b * r) * (r + s) for (a, r), (b, s) in sides)) * math.pi / 3
    mass = volume * at.saw.steel_density
    polar = rotors.disc_inertia(mass, at.flange)
    return rotors.Disc(0.0, mass, polar, polar / 2)


def spindle_checks(design: Design) -> list[Check]:
    at, cases = layout(design), loads.cases(design)
    saw, overload = at.saw, cases["Overload"]
    solved = loads.shaft(design, overload).solve()
    _, sag, twist = spindle.checks(saw, solved)
    stalled = loads.shaft(design, cases["Stall"]).solve().ideal_stress.peak().value
    bare = critical_speeds.rotor(saw)
    shaft = replace(loads.shaft(design, overload), supports=bare.shaft.supports)
    rotor = replace(bare, shaft=shaft, discs=[*bare.discs, flange_disc(at)])
    clear = (1 - saw.resonance_band) * rotor.lowest_critical_estimate(pieces=1)
    return [
        Check("Ideal stress, in a stall", stalled, saw.allowable_stress, "MPa"),
        _fatigue(at, overload, solved),
        replace(sag, name="Deflection between the bearings, overloaded"),
        replace(twist, name="Twist, overloaded"),
        Check("Idling speed, clear of whirling", cases["Idling"].speed, clear, "rpm"),
    ]


def torque_checks(design: Design) -> list[Check]:
    """In a stall. One end of the pin and one flange are each given the whole torque."""
    at, torque = layout(design), loads.cases(design)["Stall"].torque
    saw, thread, clamp = at.saw, at.thread_diameter, clamping_force(design)
    shear = keys.pin_shear_stress(torque, saw.seat_diameter, saw.pin_diameter)
    crushing = tangential_force(torque, saw.seat_diameter) / (saw.pin_diameter * PIN_PROUD)
    held = design.flange_friction * clamp * (at.flange + at.relief) / 4
    core = thread - 2 * at.undercut
    pulled = clamp / circle_area(core)
    in_thread = design.nut_torque / 2  # the nut's face takes the other half
    twisted = torsion_stress(in_thread, core)
    return [
        keying.stall_check(saw),
        Check("Shear of the pin, in a stall", shear, saw.key_shear_limit, "MPa"),
        Check("Pressure on the pin, in a stall", crushing, keys.ALLOWABLE_PRESSURE, "MPa"),
        Check.at_least("Torque that the flanges hold", held, torque, "N·m"),
        Check(
            "Stress under the thread, in tightening",
            math.hypot(pulled, 2 * twisted), saw.allowable_stress, "MPa",
        ),
    ]  # fmt: skip
