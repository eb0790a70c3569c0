"""Spur gears with involute teeth: dimensions, contact ratio and tooth forces.

References: *Transmissions*, 2.3; Lesson 19 of the drawing course; Deme (1981), IV-2.
"""

from dataclasses import dataclass, replace
from typing import Any

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb.gears import _flanks
from mechnb.maths import cos, pi_like, sqrt, tan
from mechnb.rotation import tangential_force
from mechnb.units import deg, inch
from mechnb.validate import acute, finite, larger, positive, smaller, whole

__all__ = [
    "PRESSURE_ANGLE",
    "Gear",
    "ToothForces",
    "centre_distance",
    "contact_ratio",
    "gear",
    "internal_gear",
    "module_from_diametral_pitch",
    "tooth_forces",
]

PRESSURE_ANGLE = 20 * deg
"""The standard pressure angle."""


@dataclass(frozen=True)
class Gear:
    """A spur gear's dimensions. Pitch and thickness are arcs of the pitch circle."""

    module: q.Length
    teeth: q.Count
    pressure_angle: q.Angle
    pitch_diameter: q.Length
    tip_diameter: q.Length
    root_diameter: q.Length
    base_diameter: q.Length
    pitch: q.Length
    base_pitch: q.Length
    addendum: q.Length
    dedendum: q.Length
    depth: q.Length
    thickness: q.Length


@dataclass(frozen=True)
class ToothForces:
    """The force normal to a tooth, and its three components in the gear's own directions."""

    tangential: q.Force
    radial: q.Force
    axial: q.Force
    normal: q.Force


@checked
def module_from_diametral_pitch(diametral_pitch: q.Ratio) -> q.Length:
    """m = 1 in / P, in m, of a gear with P teeth for each inch of its pitch diameter.

    Not dimensionally homogeneous: P is a bare number that presumes the inch.

    >>> round(module_from_diametral_pitch(5) * 1e3, 2)  # the ox mill, IV-2-1-1
    5.08
    """
    positive(diametral_pitch=diametral_pitch)
    return inch / diametral_pitch


def dimensions(
    module: float, teeth: Any, pressure_angle: float, addendum: float, dedendum: float, shift: float
) -> Gear:
    """The sizes alone, for a number of teeth that may be a virtual one."""
    positive(module=module, addendum=addendum, dedendum=dedendum)
    acute(pressure_angle=pressure_angle)
    finite(shift=shift)
    larger(teeth=teeth, twice_the_dedendum=2 * (dedendum - shift))
    diameter, pitch = module * teeth, pi_like(module, teeth, pressure_angle, shift) * module
    above, below = (addendum + shift) * module, (dedendum - shift) * module
    return Gear(
        module=module,
        teeth=teeth,
        pressure_angle=pressure_angle,
        pitch_diameter=diameter,
        tip_diameter=diameter + 2 * above,
        root_diameter=diameter - 2 * below,
        base_diameter=diameter * cos(pressure_angle),
        pitch=pitch,
        base_pitch=pitch * cos(pressure_angle),
        addendum=above,
        dedendum=below,
        depth=above + below,
        thickness=pitch / 2 + 2 * shift * module * tan(pressure_angle),
    )


@checked
def gear(
    module: q.Length,
    teeth: q.Count,
    pressure_angle: q.Angle = PRESSURE_ANGLE,
    *,
    addendum: q.Ratio = 1,
    dedendum: q.Ratio = 1.25,
    shift: q.Ratio = 0,
) -> Gear:
    """An external gear of module m (m): d = m z, dₐ = d + 2 hₐ, d_f = d − 2 h_f, d_b = d cos α.

    ``addendum``, ``dedendum`` and the profile ``shift`` x are multiples of the module. A shift adds
    x m to hₐ, takes it from h_f, and makes the tooth's thickness m (π/2 + 2 x tan α). Teeth that
    would come to a point, leave no gap at their roots or be cut off by the hob are refused.

    >>> pinion = gear(module=0.003, teeth=25)  # Transmissions, Example 4
    >>> round(pinion.tip_diameter * 1e3, 1), round(pinion.root_diameter * 1e3, 1)
    (81.0, 67.5)
    """
    whole(teeth=teeth)
    found = dimensions(module, teeth, pressure_angle, addendum, dedendum, shift)
    _flanks.for_each(_flanks.check_external, [found])
    return found


@checked
def internal_gear(
    module: q.Length,
    teeth: q.Count,
    pressure_angle: q.Angle = PRESSURE_ANGLE,
    *,
    addendum: q.Ratio = 1,
    dedendum: q.Ratio = 1.25,
) -> Gear:
    """A ring of module m (m) whose teeth point inward: dₐ = d − 2 hₐ and d_f = d + 2 h_f.

    Its tips must lie outside the base circle, within which there is no involute. With standard
    teeth that takes 34 of them. Pointed teeth, and gaps that close above the root, are refused.

    >>> ring = internal_gear(module=0.002, teeth=60)
    >>> round(ring.tip_diameter * 1e3), round(ring.root_diameter * 1e3)
    (116, 125)
    """
    whole(teeth=teeth)
    blank = dimensions(module, teeth, pressure_angle, addendum, dedendum, 0)
    larger(teeth=teeth, the_fewest_for_a_ring=2 * addendum / (1 - cos(pressure_angle)))
    ring = replace(
        blank,
        tip_diameter=blank.pitch_diameter - 2 * blank.addendum,
        root_diameter=blank.pitch_diameter + 2 * blank.dedendum,
    )
    _flanks.for_each(_flanks.check_internal, [ring])
    return ring


@checked
def centre_distance(
    module: q.Length, pinion_teeth: q.Count, wheel_teeth: q.Count, *, internal: bool = False
) -> q.Length:
    """a = m (z₂ + z₁) / 2, in m, for unshifted gears; m (z₂ − z₁) / 2 if the wheel is a ring.

    >>> round(centre_distance(0.003, 25, 52) * 1e3, 1)  # Transmissions, Example 4
    115.5
    """
    positive(module=module)
    whole(pinion_teeth=pinion_teeth, wheel_teeth=wheel_teeth)
    if internal:
        smaller(pinion_teeth=pinion_teeth, wheel_teeth=wheel_teeth)
    return module * (wheel_teeth + (-pinion_teeth if internal else pinion_teeth)) / 2


@checked
def contact_ratio(pinion: Gear, wheel: Gear, centre_distance: q.Length) -> q.Ratio:
    """The mean number of pairs of teeth in contact, for two external gears a (m) apart.

    ε = [√(rₐ₁² − r_b₁²) + √(rₐ₂² − r_b₂²) − √(a² − (r_b₁ + r_b₂)²)] / p_b: the path of contact over
    the base pitch. What a hob's undercut takes from the path is deducted, except with symbols,
    for which the flanks count as whole. It is negative if the teeth never meet on the line of action.

    >>> round(contact_ratio(gear(0.003, 20), gear(0.003, 20), centre_distance=0.06), 3)
    1.557
    """
    for each in (pinion, wheel):
        _flanks.refuse_ring(each)
        smaller(
            base_diameter=each.base_diameter,
            tip_diameter=each.tip_diameter,
            unit="m",
            remedy="Raise the shift",
        )
    mismatch = abs(pinion.base_pitch / wheel.base_pitch - 1)
    same = "Give both gears the same module and pressure angle"
    smaller(the_mismatch_of_the_base_pitches=mismatch, rounding=1e-9, remedy=same)
    base_radii = (pinion.base_diameter + wheel.base_diameter) / 2
    larger(centre_distance=centre_distance, the_sum_of_the_base_radii=base_radii)
    for one, other in ((pinion, wheel), (wheel, pinion)):
        closest = (one.tip_diameter + other.root_diameter) / 2
        larger(centre_distance=centre_distance, where_a_tip_meets_a_root=closest, or_equal=True)
    reach = sum(sqrt(g.tip_diameter**2 - g.base_diameter**2) / 2 for g in (pinion, wheel))
    lost: float = _flanks.for_each(_flanks.path_lost, [pinion, wheel], centre_distance)
    return (reach - sqrt(centre_distance**2 - base_radii**2) - lost) / pinion.base_pitch


@checked
def tooth_forces(
    torque: q.Moment, pitch_diameter: q.Length, pressure_angle: q.Angle = PRESSURE_ANGLE
) -> ToothForces:
    """F_t = 2 T / d, F_r = F_t tan α and F_n = F_t / cos α, in N, with friction left out.

    T (N·m) and d (m) belong to the same gear. F_t has the torque's sign; the other forces are
    magnitudes, and the radial one pushes the gears apart.

    >>> forces = tooth_forces(torque=3528.0, pitch_diameter=0.9144)  # the ox mill, IV-2-2-1
    >>> round(forces.tangential), round(forces.radial), round(forces.normal)
    (7717, 2809, 8212)
    """
    positive(pitch_diameter=pitch_diameter)
    acute(pressure_angle=pressure_angle)
    force = tangential_force(torque, pitch_diameter)
    size = tangential_force(abs(torque), pitch_diameter)
    return ToothForces(force, size * tan(pressure_angle), 0 * size, size / cos(pressure_angle))
