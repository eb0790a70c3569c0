"""Root stress of external, hobbed spur and helical gears, by method B of ISO 6336-3:2019.

The rim is taken as solid: at least 1.2 tooth depths under the root. The hob has no protuberance,
and the fillet no grinding notch. Spur gears are the same in the edition of 2006.

The equations were read at second hand, in three public programs that agree, and reproduce example 1
of ISO/TR 6336-30:2022.
"""

import math
from dataclasses import dataclass

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb._bisection import narrowed
from mechnb.gears import _flanks, _limits, helical
from mechnb.gears.involute import Mesh, involute
from mechnb.gears.spur import Gear
from mechnb.rotation import tangential_force
from mechnb.units import deg
from mechnb.validate import non_negative, positive, require

__all__ = ["Root", "RootStress", "root_stress"]


@dataclass(frozen=True)
class Root:
    """One gear's s_Fn, h_Fe, ρ_F, α_Fen, q_s, Y_F and Y_S, and its stresses σ_F0 and σ_F."""

    chord: q.Length
    arm: q.Length
    fillet_radius: q.Length
    load_angle: q.Angle
    notch_parameter: q.Ratio
    form_factor: q.Ratio
    correction_factor: q.Ratio
    nominal: q.Stress
    stress: q.Stress


@dataclass(frozen=True)
class RootStress:
    """F_t, Y_β and K_Fβ, which the two gears share, and the root of each."""

    tangential_force: q.Force
    helix_factor: q.Ratio
    face_load_factor: q.Ratio
    pinion: Root
    wheel: Root


def _section(
    teeth: float, angle: float, thickness: float, dedendum: float, corner: float
) -> tuple[float, float, float]:
    """In modules, where the fillet is at 30° to the tooth: its chord, its height and its radius."""
    flat = (math.pi - thickness) / 2 - dedendum * math.tan(angle)
    room = flat * math.cos(angle) / (1 - math.sin(angle))
    require(corner <= room, "hob_corner", corner, f"at most {room:.3f}, to fit on the hob's tip")
    centre = corner - dedendum  # the standard's G; `start` is its −H
    start = math.pi / 3 - (math.pi - 2 * flat * (1 - corner / room)) / teeth
    gain = 2 * centre / teeth
    most = math.acos(math.sqrt(max(gain, 0)))
    # θ = (2 G / z) tan θ − H, whose two sides cross once in this range
    theta = sum(narrowed(lambda t: t <= gain * math.tan(t) + start, 0.0, most, halvings=49)) / 2
    offset, cosine = centre / math.cos(theta) - corner, math.cos(theta)
    return (
        teeth * math.sin(math.pi / 3 - theta) + math.sqrt(3) * offset,
        (teeth * math.cos(math.pi / 3 - theta) + offset) / 2,
        corner + 2 * centre**2 / (cosine * (teeth * cosine**2 - 2 * centre)),
    )


def _load(teeth: float, angle: float, thickness: float, string: float) -> tuple[float, float]:
    """In modules: the height at which the force crosses the tooth's middle; and the force's slope."""
    base = teeth / 2 * math.cos(angle)
    slope = string / base - thickness / teeth - involute(angle)
    return base / math.cos(slope), slope


@checked
def root_stress(
    pair: Mesh,
    pinion_torque: q.Moment,
    face_width: q.Length,
    *,
    hob_corner: q.Ratio = 0.38,
    thinning: q.Length = 0,
    load_at_tip: bool = False,
    application_factor: q.Ratio = 1,
    dynamic_factor: q.Ratio = 1,
    face_load_factor: q.Ratio = 1,
    transverse_load_factor: q.Ratio = 1,
) -> RootStress:
    """σ_F = K_A K_v K_Fβ K_Fα Y_F Y_S Y_β F_t / (b m_n), in Pa, with the torque in N·m and b in m.

    Y_F = 6 h_Fe m_n cos α_Fen / (s_Fn² cos α_n), times f_ε for helical teeth, and
    Y_S = (1.2 + 0.13 L) q_s^(1 / (1.21 + 2.3 / L)), where L = s_Fn / h_Fe and q_s = s_Fn / (2 ρ_F).

    The load factors are those of the contact stress. K_Fα = K_Hα, and K_Fβ = K_Hβ^N, where
    1/N = 1 + h/b + (h/b)² for teeth of depth h, and h/b counts up to 1/3.

    ``hob_corner`` is the radius of the hob's corners, in modules. The hob is fed in further to take
    ``thinning`` (m) off the normal thickness of the two gears' teeth together, half from each.
    The load acts at the highest point of single contact. For teeth too rough to share it, give
    ``load_at_tip``. The transverse contact ratio must be from 1 to 2. Takes plain numbers only.

    >>> from mechnb.gears.involute import mesh
    >>> pair = mesh(0.004, 19, 104, pinion_shift=0.5, wheel_shift=0.15, whole_tips=True)
    >>> root = root_stress(pair, 536.0, 0.04864, hob_corner=0.25, load_at_tip=True).pinion
    >>> round(root.form_factor, 3), round(root.correction_factor, 3)  # hanslhansl/din3990
    (2.246, 1.915)
    """
    non_negative(plain=True, pinion_torque=pinion_torque, thinning=thinning, hob_corner=hob_corner)
    positive(plain=True, face_width=face_width)
    shared = _limits.load_factor(
        application_factor=application_factor,
        dynamic_factor=dynamic_factor,
        transverse_load_factor=transverse_load_factor,
    )
    slender = min(pair.pinion.depth / face_width, 1 / 3)
    face = _limits.load_factor(face_load_factor=face_load_factor) ** (
        1 / (1 + slender + slender**2)
    )
    _limits.check_contact_ratio(pair.contact_ratio)

    helix, scale = pair.helix_angle, math.cos(pair.helix_angle)
    module = pair.pinion.module * scale
    require(thinning <= module / 2, "thinning", thinning, "at most half a module", "m")
    angle = math.atan(math.tan(pair.pinion.pressure_angle) * scale)
    stretch = 1 / (1 - (math.sin(helix) * math.cos(angle)) ** 2)  # 1 / cos² β_b
    virtual_ratio = pair.contact_ratio * stretch
    overlap = min(helical.overlap_ratio(face_width, module, helix), 1)
    sharing = math.sqrt((1 - overlap) / (1 if virtual_ratio < 2 else 2) + overlap / virtual_ratio)
    counted = min(helix, 30 * deg)
    helix_factor = (1 - overlap * counted / (120 * deg)) / math.cos(counted) ** 3
    force = tangential_force(pinion_torque, pair.pinion.pitch_diameter)

    def root(name: str, gear: Gear) -> Root:
        teeth = gear.teeth * stretch / scale
        thickness = (gear.thickness * scale - thinning / 2) / module
        dedendum = (gear.dedendum + thinning / (4 * math.tan(angle))) / module
        chord, level, radius = _section(teeth, angle, thickness, dedendum, hob_corner)
        string = _flanks.string_length(teeth * math.cos(angle), teeth / 2 + gear.addendum / module)
        if not load_at_tip:
            string -= (virtual_ratio - 1) * math.pi * math.cos(angle)
        height, slope = _load(teeth, angle, thickness, string)
        arm, notch = height - level, chord / (2 * radius) if radius else math.inf
        allowed = (
            "from 1 to 8, where the standard's notch factor holds: change hob_corner or the shift"
        )
        require(1 <= notch < 8, f"the {name}'s notch parameter", round(notch, 3), allowed)
        form = 6 * arm * math.cos(slope) / (chord**2 * math.cos(angle))
        form *= 1 if load_at_tip else sharing
        correction = (1.2 + 0.13 * chord / arm) * notch ** (1 / (1.21 + 2.3 * arm / chord))
        nominal = force / (face_width * module) * form * correction * helix_factor
        return Root(
            chord * module, arm * module, radius * module, slope, notch, form, correction,
            nominal, nominal * shared * face,
        )  # fmt: skip

    roots = root("pinion", pair.pinion), root("wheel", pair.wheel)
    return RootStress(force, helix_factor, face, *roots)
