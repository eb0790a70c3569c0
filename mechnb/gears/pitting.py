"""Contact stress of external spur and helical gears, after ISO 6336-2, of 2019 and of 2006.

This is one part of that standard: the nominal contact stress, with the factors Z_H, Z_E, Z_ε and
Z_β, and the stress on each gear, with Z_B and Z_D. The load factors of part 1 are the caller's to
give. :mod:`mechnb.gears.rating` sets this stress, and that of the root, against what the gears bear.

The equations were read at second hand, in the open implementation gfsReboucas/Drivetrain, and
reproduce example 1 of ISO/TR 6336-30:2017 as it is quoted there. The factor f_ZCa of 2019 (clause
6.3 and table 3) was read in several public programs, which agree.
"""

import math
from dataclasses import dataclass
from typing import Annotated

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb.gears import _flanks, _limits, helical, involute
from mechnb.gears.spur import PRESSURE_ANGLE
from mechnb.rotation import tangential_force
from mechnb.validate import non_negative, one_of, positive, require

__all__ = ["ContactStress", "contact_stress", "pitting_limit"]

_F_ZCA = {"unmodified": 1.2, "modified": 1.07, "optimised": 1.0}


@dataclass(frozen=True)
class ContactStress:
    """The stresses σ_H0, σ_H1 and σ_H2, and the steps on the way to them."""

    tangential_force: q.Force
    contact_ratio: q.Ratio
    overlap_ratio: q.Ratio
    zone_factor: q.Ratio
    elasticity_factor: Annotated[float, "Pa^0.5"]
    contact_ratio_factor: q.Ratio
    helix_factor: q.Ratio
    pinion_single_pair_factor: q.Ratio
    wheel_single_pair_factor: q.Ratio
    nominal: q.Stress
    pinion: q.Stress
    wheel: q.Stress


def _single_pair_factors(pair: involute.Mesh, overlap: float, f_zca: float) -> list[float]:
    """Z_B and Z_D: from the spur gear's lowest point of single contact to √f_ZCa at full overlap."""
    angle, gears = pair.working_pressure_angle, (pair.pinion, pair.wheel)
    between_bases = pair.centre_distance * math.sin(angle)
    at_pitch = math.prod(gear.base_diameter / 2 * math.tan(angle) for gear in gears)
    at_tips = [_flanks.string_length(gear.base_diameter, gear.tip_diameter / 2) for gear in gears]
    for at_tip, mate in zip(at_tips, gears[::-1], strict=True):
        allowed = "more, or shifted: the other gear's tips reach past their base circle"
        require(at_tip < between_bases, "the number of teeth", mate.teeth, allowed)
    _limits.check_contact_ratio(pair.contact_ratio)
    factors = []
    for at_tip in at_tips:
        radius = at_tip - pair.pinion.base_pitch
        spur_factor = max(1.0, math.sqrt(at_pitch / (radius * (between_bases - radius))))
        factors.append(spur_factor + overlap * (math.sqrt(f_zca) - spur_factor))
    return factors


@checked
def contact_stress(
    pinion_torque: q.Moment,
    module: q.Length,
    pinion_teeth: q.Count,
    wheel_teeth: q.Count,
    face_width: q.Length,
    contact_modulus: q.Stress,
    *,
    pressure_angle: q.Angle = PRESSURE_ANGLE,
    helix_angle: q.Angle = 0,
    pinion_shift: q.Ratio = 0,
    wheel_shift: q.Ratio = 0,
    application_factor: q.Ratio = 1,
    dynamic_factor: q.Ratio = 1,
    face_load_factor: q.Ratio = 1,
    transverse_load_factor: q.Ratio = 1,
    flanks: str | None = None,
    whole_tips: bool = False,
) -> ContactStress:
    """σ_H = Z_B,D Z_H Z_E Z_ε Z_β √(K_A K_v K_Hβ K_Hα F_t (u + 1) / (b d₁ u)), in Pa, with u = z₂/z₁.

    The torque is in N·m, lengths in m and E* in Pa. Module, pressure angle and shifts are those of
    the normal plane. Load factors left at 1 describe perfect gears under a steady load, which no
    real pair is. Shifted teeth have their tips shortened, as in :func:`involute.mesh`, unless they
    keep ``whole_tips``. The transverse contact ratio must be from 1 to 2. Takes plain numbers only.

    Give ``flanks`` for the edition of 2019, which raises the stress of helical teeth by √f_ZCa:
    "unmodified" (1.2), "modified" from the maker's experience (1.07), or "optimised" by a
    three-dimensional analysis of the contact (1). Without it you get the edition of 2006, which
    has no such factor. Spur gears are the same in both.

    >>> from mechnb.units import deg
    >>> found = contact_stress(
    ...     9000.0, 0.008, 17, 103, 0.1, 113.19e9, helix_angle=15.8 * deg, pinion_shift=0.145
    ... )
    >>> round(found.nominal / 1e9, 2)  # ISO/TR 6336-30, example 1
    1.21
    """
    non_negative(plain=True, helix_angle=helix_angle)
    positive(plain=True, module=module)
    load_factors = {
        "application_factor": application_factor,
        "dynamic_factor": dynamic_factor,
        "face_load_factor": face_load_factor,
        "transverse_load_factor": transverse_load_factor,
    }
    pair = involute.mesh(
        module, pinion_teeth, wheel_teeth, pressure_angle, helix_angle=helix_angle,
        pinion_shift=pinion_shift, wheel_shift=wheel_shift, whole_tips=whole_tips,
    )  # fmt: skip
    return stress_of_mesh(pair, pinion_torque, face_width, contact_modulus, flanks, load_factors)


def stress_of_mesh(
    pair: involute.Mesh,
    pinion_torque: float,
    face_width: float,
    contact_modulus: float,
    flanks: str | None,
    load_factors: dict[str, float],
) -> ContactStress:
    """The work of :func:`contact_stress`, for the package's own use."""
    non_negative(plain=True, pinion_torque=pinion_torque)
    positive(plain=True, face_width=face_width, contact_modulus=contact_modulus)
    if flanks is not None:
        one_of(_F_ZCA, flanks=flanks)
    raised = _limits.load_factor(**load_factors)
    helix_angle, angle = pair.helix_angle, pair.pinion.pressure_angle
    scale = math.cos(helix_angle)
    module = pair.pinion.module * scale
    overlap = helical.overlap_ratio(face_width, module, helix_angle)
    share, ratio = min(overlap, 1), pair.contact_ratio
    pinion, wheel = _single_pair_factors(pair, share, _F_ZCA[flanks] if flanks else 1)
    base_helix = involute.base_helix_angle(pair)
    working = pair.working_pressure_angle
    zone = math.sqrt(2 * math.cos(base_helix) / math.tan(working)) / math.cos(angle)
    elasticity = math.sqrt(contact_modulus / math.pi)
    sharing = math.sqrt((1 - share) * (4 - ratio) / 3 + share / ratio)
    helix = 1 / math.sqrt(scale)
    diameter = pair.pinion.pitch_diameter
    force = tangential_force(pinion_torque, diameter)
    intensity = force / (face_width * diameter) * (1 + pair.pinion.teeth / pair.wheel.teeth)
    nominal = zone * elasticity * sharing * helix * math.sqrt(intensity)
    loaded = nominal * math.sqrt(raised)
    return ContactStress(
        force, ratio, overlap, zone, elasticity, sharing, helix, pinion, wheel,
        nominal, pinion * loaded, wheel * loaded,
    )  # fmt: skip


@checked
def pitting_limit(material: str, hardness: q.Ratio) -> q.Stress:
    """σ_Hlim = A x + B, in Pa: the contact stress that flanks of hardness x bear for a long life.

    The table ``gear_pitting_limits`` has the materials, of ordinary good quality (MQ), and their
    scales and ranges of hardness. Takes plain numbers only. Not dimensionally homogeneous.

    >>> round(pitting_limit("case-hardened steel", hardness=700) / 1e6)
    1500
    """
    return _limits.by_hardness("gear_pitting_limits", material, hardness)
