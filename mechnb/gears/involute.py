"""The involute function and what follows from it: thickness, undercut, profile shift and backlash.

The chapter on spur gears derives these classical results. Profile shifts, like addenda and
dedenda, are multiples of the module.
"""

import math
from dataclasses import dataclass

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb.gears import _flanks, helical, spur
from mechnb.gears.spur import PRESSURE_ANGLE, Gear
from mechnb.maths import acos, clipped, sin, tan
from mechnb.validate import InputError, acute, finite, larger, positive, require, smaller, whole

__all__ = [
    "Backlash",
    "Mesh",
    "backlash",
    "involute",
    "least_shift",
    "least_teeth",
    "mesh",
    "thickness_at",
]


@dataclass(frozen=True)
class Mesh:
    """Two external gears set so as to have no backlash. They roll on their working circles.

    Of helical gears it holds the transverse sections, with their working angle and contact ratio.
    """

    pinion: Gear
    wheel: Gear
    centre_distance: q.Length
    working_pressure_angle: q.Angle
    pinion_working_diameter: q.Length
    wheel_working_diameter: q.Length
    contact_ratio: q.Ratio
    helix_angle: q.Angle = 0.0


@dataclass(frozen=True)
class Backlash:
    """The play along the working circles and square to the flanks, and each gear's free turn."""

    circumferential: q.Length
    normal: q.Length
    pinion_turn: q.Angle
    wheel_turn: q.Angle


@checked
def involute(angle: q.Angle) -> q.Angle:
    """inv α = tan α − α, in rad: how far round its circle an involute has come at pressure angle α.

    >>> round(involute(PRESSURE_ANGLE), 6)
    0.014904
    """
    acute(angle=angle, or_zero=True)
    return tan(angle) - angle


def _inverse_involute(value: float) -> float:
    """Newton's method from above the root, whence it cannot overshoot: the function is convex."""
    angle = math.atan(value + min((3 * value) ** (1 / 3), math.pi / 2))
    for _ in range(50):
        step = (involute(angle) - value) / math.tan(angle) ** 2
        angle -= step
        if step < 1e-12:
            break
    return angle


@checked
def thickness_at(gear: Gear, diameter: q.Length) -> q.Length:
    """s_y = d_y (s/d + inv α − inv α_y), in m, where cos α_y = d_b / d_y.

    It is the arc across an external tooth on a circle of diameter d_y (m), outside the base circle.
    It is negative beyond the point where the two flanks meet.

    >>> round(thickness_at(spur.gear(0.001, 20), diameter=0.022) * 1e3, 3)
    0.695
    """
    _flanks.refuse_ring(gear)
    larger(diameter=diameter, the_base_diameter=gear.base_diameter, or_equal=True)
    angle = acos(clipped(gear.base_diameter / diameter, high=1.0))
    at_base = gear.thickness / gear.pitch_diameter + involute(gear.pressure_angle)
    return diameter * (at_base - involute(angle))


@checked
def least_teeth(pressure_angle: q.Angle = PRESSURE_ANGLE, shift: q.Ratio = 0) -> q.Ratio:
    """z = 2 (1 − x) / sin² α: below it, a hob for full-depth teeth undercuts them. Not rounded.

    >>> round(least_teeth(), 1)
    17.1
    """
    acute(pressure_angle=pressure_angle)
    finite(shift=shift)
    return 2 * (1 - shift) / sin(pressure_angle) ** 2


@checked
def least_shift(teeth: q.Count, pressure_angle: q.Angle = PRESSURE_ANGLE) -> q.Ratio:
    """x = 1 − (z/2) sin² α: the profile shift that just keeps a hob from undercutting z teeth.

    >>> round(least_shift(12), 3)
    0.298
    """
    whole(teeth=teeth)
    return 1 - teeth / least_teeth(pressure_angle)


@checked
def mesh(
    module: q.Length,
    pinion_teeth: q.Count,
    wheel_teeth: q.Count,
    pressure_angle: q.Angle = PRESSURE_ANGLE,
    *,
    pinion_shift: q.Ratio = 0,
    wheel_shift: q.Ratio = 0,
    addendum: q.Ratio = 1,
    dedendum: q.Ratio = 1.25,
    helix_angle: q.Angle = 0,
    whole_tips: bool = False,
) -> Mesh:
    """A pair of module m (m) with profile shifts x₁ and x₂, at the distance that leaves no backlash.

    inv α_w = inv α + 2 tan α (x₁ + x₂) / (z₁ + z₂) and a_w = a cos α / cos α_w. The centres part by
    less than the shifts, so both tips are shortened by the difference, to keep the root clearance.
    With ``whole_tips`` they are not, and the clearance is that much less. With a ``helix_angle``, the
    module, the pressure angle and the multiples of the module are those of the normal plane.

    The contact ratio counts only the involute that a hob leaves. Teeth that cannot exist, that never
    touch, or whose tips would ride on a fillet are refused. Takes plain numbers only.

    >>> pair = mesh(0.003, 12, 24, pinion_shift=0.6, wheel_shift=0.36)
    >>> round(pair.centre_distance * 1e3, 1), round(pair.contact_ratio, 2)
    (56.5, 1.2)
    """
    finite(plain=True, module=module, pinion_teeth=pinion_teeth, wheel_teeth=wheel_teeth)
    finite(plain=True, pinion_shift=pinion_shift, wheel_shift=wheel_shift)
    positive(plain=True, pressure_angle=pressure_angle, addendum=addendum, dedendum=dedendum)
    acute(pressure_angle=pressure_angle)
    smaller(addendum=addendum, dedendum=dedendum, or_equal=True)
    finite(plain=True, helix_angle=helix_angle)
    if helix_angle:
        module = helical.transverse_module(module, helix_angle)
        pressure_angle = helical.transverse_pressure_angle(pressure_angle, helix_angle)
        pinion_shift, wheel_shift, addendum, dedendum = (
            each * math.cos(helix_angle) for each in (pinion_shift, wheel_shift, addendum, dedendum)
        )
    standard = spur.centre_distance(module, pinion_teeth, wheel_teeth)
    shifts, teeth = pinion_shift + wheel_shift, pinion_teeth + wheel_teeth
    value = involute(pressure_angle) + 2 * math.tan(pressure_angle) * shifts / teeth
    require(value > 0, "the sum of the shifts", shifts, "higher: these teeth are too thin to mesh")
    working = _inverse_involute(value) if shifts else pressure_angle
    stretch = math.cos(pressure_angle) / math.cos(working)
    excess = shifts - standard * (stretch - 1) / module
    if whole_tips:
        clearance = dedendum - addendum - excess
        allowed = "zero or above, or the tips strike the roots: shorten them, or shift less"
        require(clearance > -1e-12, "the root clearance, in modules,", round(clearance, 4), allowed)
    height = addendum if whole_tips else addendum - excess
    require(height > 0, "the sum of the shifts", shifts, "nearer zero: it leaves no tips")
    gears = []
    for name, z, x in (("pinion", pinion_teeth, pinion_shift), ("wheel", wheel_teeth, wheel_shift)):
        try:
            gear = spur.gear(module, z, pressure_angle, addendum=height, dedendum=dedendum, shift=x)
        except InputError as error:
            raise InputError(f"on the {name}, {error}") from None
        gears.append(gear)
    pinion, wheel = gears
    start, end = _flanks.path_of_contact(pinion, wheel, working)
    ratio = (end - start) / pinion.base_pitch
    allowed = "above zero, or the flanks never touch: take more teeth, or shift them"
    require(ratio > 0, "the contact ratio", round(ratio, 3), allowed)
    return Mesh(
        pinion=pinion,
        wheel=wheel,
        centre_distance=standard * stretch,
        working_pressure_angle=working,
        pinion_working_diameter=pinion.pitch_diameter * stretch,
        wheel_working_diameter=wheel.pitch_diameter * stretch,
        contact_ratio=ratio,
        helix_angle=helix_angle,
    )


def base_helix_angle(pair: Mesh) -> float:
    """β_b, from tan β_b = tan β cos α_t: the slant of the lines of contact."""
    return math.atan(math.tan(pair.helix_angle) * math.cos(pair.pinion.pressure_angle))


@checked
def backlash(pair: Mesh, *, thinning: q.Length = 0, spread: q.Length = 0) -> Backlash:
    """The play, in m and rad, of a pair whose teeth are thinned or whose centres are spread.

    ``thinning`` (m) is taken off the normal thickness of the two gears' teeth together, on their
    pitch circles. ``spread`` (m) is added to the pair's centre distance, and may be negative.
    At the new distance a' and working angle α', j_t = 2 a' (inv α' − inv α_w) + Δs a' / (a cos β),
    where a is that of unshifted gears, and j_n = j_t cos α' cos β_b. For a small spread,
    j_t ≈ Δs / cos β + 2 Δa tan α_w. A negative result means that the teeth jam.
    Takes plain numbers only.

    >>> play = backlash(mesh(0.003, 25, 52), thinning=0.1e-3, spread=0.03e-3)
    >>> round(play.circumferential * 1e3, 3)  # 0.1 + 2 × 0.03 × tan 20°
    0.122
    """
    finite(plain=True, thinning=thinning, spread=spread)
    pinion, wheel = pair.pinion, pair.wheel
    require(abs(thinning) < pinion.module, "thinning", thinning, "less than a module", "m")
    centres, bases = pair.centre_distance + spread, (pinion.base_diameter + wheel.base_diameter) / 2
    tips = (pinion.tip_diameter + wheel.tip_diameter) / 2
    closest = max(bases, (pinion.tip_diameter + wheel.root_diameter) / 2)
    allowed = "small enough that the teeth still meet, and that no tip strikes a root"
    require(
        closest * (1 - 1e-12) <= centres < tips and centres > bases, "spread", spread, allowed, "m"
    )
    angle, helix = math.acos(bases / centres), pair.helix_angle
    opened = (
        2 * centres * (involute(angle) - involute(pair.working_pressure_angle)) if spread else 0
    )
    along_line = opened * math.cos(angle)
    along_line += thinning / math.cos(helix) * math.cos(pinion.pressure_angle)
    return Backlash(
        along_line / math.cos(angle),
        along_line * math.cos(base_helix_angle(pair)),
        2 * along_line / pinion.base_diameter,
        2 * along_line / wheel.base_diameter,
    )
