"""Straight bevel gears: cones, dimensions and tooth forces.

The module and the diameters are those of the large end of the teeth, and all the cones share one
apex. References: *Transmissions*, 2.5; Deme (1981), IV-2.
"""

from dataclasses import dataclass
from typing import Any

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb.gears import _flanks, spur
from mechnb.gears.spur import PRESSURE_ANGLE, ToothForces
from mechnb.maths import atan, atan2, clipped, cos, pi_like, sin
from mechnb.units import deg
from mechnb.validate import acute, positive, smaller, whole

__all__ = [
    "BevelGear",
    "cone_angle",
    "gear",
    "mean_diameter",
    "ratio_from_cones",
    "tooth_forces",
    "virtual_teeth",
    "widest_face",
]


@dataclass(frozen=True)
class BevelGear:
    """A bevel gear's dimensions. Each cone's angle is measured from the gear's own axis."""

    module: q.Length
    teeth: q.Count
    pitch_diameter: q.Length
    tip_diameter: q.Length
    root_diameter: q.Length
    pitch: q.Length
    addendum: q.Length
    dedendum: q.Length
    depth: q.Length
    cone_distance: q.Length
    cone_angle: q.Angle
    addendum_angle: q.Angle
    dedendum_angle: q.Angle
    tip_angle: q.Angle
    root_angle: q.Angle
    back_cone_angle: q.Angle


def _check_cone(**angle: Any) -> None:
    """A flat crown gear passes, whichever way its last bit was rounded; an internal one does not."""
    positive(**angle)
    smaller(**angle, a_right_angle=90 * deg, or_equal=True)


@checked
def cone_angle(teeth: q.Count, mate_teeth: q.Count, shaft_angle: q.Angle = 90 * deg) -> q.Angle:
    """The pitch cone's half-angle δ, in rad: tan δ = sin Σ / (z′/z + cos Σ), or z/z′ at Σ = 90°.

    >>> round(cone_angle(teeth=56, mate_teeth=14) / deg, 2)  # the ox mill, IV-2-1-2
    75.96
    """
    whole(teeth=teeth, mate_teeth=mate_teeth)
    positive(shaft_angle=shaft_angle)
    smaller(shaft_angle=shaft_angle, half_a_turn=180 * deg)
    return atan2(teeth * sin(shaft_angle), mate_teeth + teeth * cos(shaft_angle))


@checked
def ratio_from_cones(driver_cone_angle: q.Angle, driven_cone_angle: q.Angle) -> q.Ratio:
    """i = ω₁ / ω₂ = sin δ₂ / sin δ₁, for pitch cones whose half-angles are in rad.

    >>> round(ratio_from_cones(25 * deg, 65 * deg), 4)  # Transmissions, Example 20
    2.1445
    """
    _check_cone(driver_cone_angle=driver_cone_angle)
    _check_cone(driven_cone_angle=driven_cone_angle)
    return sin(driven_cone_angle) / sin(driver_cone_angle)


@checked
def gear(
    module: q.Length,
    teeth: q.Count,
    cone_angle: q.Angle,
    *,
    addendum: q.Ratio = 1,
    dedendum: q.Ratio = 1.25,
) -> BevelGear:
    """A bevel gear of module m (m): d = m z, dₐ = d + 2 hₐ cos δ, d_f = d − 2 h_f cos δ.

    The cone distance is R = d / (2 sin δ), and a tooth's heights subtend tan θ = h / R at the apex.
    ``addendum`` and ``dedendum`` are multiples of the module. Teeth that could not exist on the
    back cone, at the standard pressure angle, are refused.

    >>> round(gear(0.005, 22, 35 * deg).tip_diameter * 1e3, 2)  # Transmissions, Example 10
    118.19
    """
    whole(teeth=teeth)
    flat = spur.dimensions(module, teeth, PRESSURE_ANGLE, addendum, dedendum, 0)
    _check_cone(cone_angle=cone_angle)
    virtual = teeth / clipped(cos(cone_angle), low=1e-4)  # a crown gear's is as good as a rack
    unrolled = spur.dimensions(module, virtual, PRESSURE_ANGLE, addendum, dedendum, 0)
    _flanks.for_each(_flanks.check_external, [unrolled])
    distance = flat.pitch_diameter / (2 * sin(cone_angle))
    above, below = atan(flat.addendum / distance), atan(flat.dedendum / distance)
    return BevelGear(
        module=module,
        teeth=teeth,
        pitch_diameter=flat.pitch_diameter,
        tip_diameter=flat.pitch_diameter + 2 * flat.addendum * cos(cone_angle),
        root_diameter=flat.pitch_diameter - 2 * flat.dedendum * cos(cone_angle),
        pitch=flat.pitch,
        addendum=flat.addendum,
        dedendum=flat.dedendum,
        depth=flat.depth,
        cone_distance=distance,
        cone_angle=cone_angle,
        addendum_angle=above,
        dedendum_angle=below,
        tip_angle=cone_angle + above,
        root_angle=cone_angle - below,
        back_cone_angle=pi_like(cone_angle) / 2 - cone_angle,
    )


@checked
def widest_face(cone_distance: q.Length) -> q.Length:
    """b = R / 3, in m: the limit of *Transmissions*, 2.5.3, for a cone distance R (m).

    >>> round(widest_face(0.18), 3)
    0.06
    """
    positive(cone_distance=cone_distance)
    return cone_distance / 3


@checked
def mean_diameter(pitch_diameter: q.Length, face_width: q.Length, cone_angle: q.Angle) -> q.Length:
    """d_m = d − b sin δ, in m: the pitch diameter halfway along a face of width b (m).

    >>> round(mean_diameter(0.100, face_width=0.020, cone_angle=30 * deg), 3)
    0.09
    """
    positive(pitch_diameter=pitch_diameter, face_width=face_width)
    _check_cone(cone_angle=cone_angle)
    smaller(face_width=face_width, the_cone_distance=pitch_diameter / (2 * sin(cone_angle)))
    return pitch_diameter - face_width * sin(cone_angle)


@checked
def virtual_teeth(teeth: q.Count, cone_angle: q.Angle) -> q.Ratio:
    """z_v = z / cos δ: the spur gear that the back cone unrolls into (Tredgold's approximation).

    >>> round(virtual_teeth(20, 60 * deg), 1)
    40.0
    """
    whole(teeth=teeth)
    acute(cone_angle=cone_angle)
    return teeth / cos(cone_angle)


@checked
def tooth_forces(
    torque: q.Moment,
    mean_diameter: q.Length,
    cone_angle: q.Angle,
    pressure_angle: q.Angle = PRESSURE_ANGLE,
) -> ToothForces:
    """F_t = 2 T / d_m, F_r = F_t tan α cos δ and F_a = F_t tan α sin δ, in N.

    T (N·m), d_m (m) and δ belong to the same gear. F_t has the torque's sign. The radial force
    points to the gear's axis and the axial force away from the apex, whichever way it turns.

    >>> forces = tooth_forces(97.97, 0.0889, cone_angle(14, 56))  # the ox mill, IV-2-2-2
    >>> round(forces.tangential), round(forces.radial), round(forces.axial, 1)
    (2204, 778, 194.6)
    """
    positive(mean_diameter=mean_diameter)
    _check_cone(cone_angle=cone_angle)
    flat = spur.tooth_forces(torque, mean_diameter, pressure_angle)
    radial, axial = flat.radial * cos(cone_angle), flat.radial * sin(cone_angle)
    return ToothForces(flat.tangential, radial, axial, flat.normal)
