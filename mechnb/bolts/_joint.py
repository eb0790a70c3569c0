"""One preloaded bolt and the members that it clamps: strength, stiffness, tightening and fatigue."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb._lookup import row_over, rows_where
from mechnb.fasteners import friction_preload, pitch_diameter
from mechnb.gears import threads
from mechnb.maths import pi_like
from mechnb.sections import circle_area
from mechnb.units import MPa
from mechnb.validate import (
    between,
    finite,
    larger,
    listed,
    non_negative,
    positive,
    require,
    smaller,
    whole,
)

_CONE = math.tan(math.pi / 6)  # the slope at which the pressure spreads through the members


class BoltStrength(NamedTuple):
    """Least strengths on the stress area (Pa). The proof stress leaves no lasting stretch."""

    proof: q.Stress
    yielding: q.Stress
    tensile: q.Stress


@checked
def bolt_strength(property_class: str, diameter: q.Length) -> BoltStrength:
    """The strengths (Pa) that ISO 898-1 asks of a steel bolt of this class and diameter (m).

    Takes plain numbers only. Not dimensionally homogeneous.

    >>> [round(each / MPa) for each in bolt_strength("8.8", 0.012)]
    [580, 640, 800]
    """
    row = row_over(rows_where("bolt_strengths", property_class=property_class), diameter=diameter)
    return BoltStrength(*(float(row[f"{k}_MPa"]) * MPa for k in ("proof", "yield", "tensile")))


@checked
def thread_endurance(property_class: str) -> q.Stress:
    """The endurance limit (Pa) of a rolled thread, on the stress area, with its notch included.

    It is Shigley's table 8-17. A cut thread is weaker.
    Takes plain numbers only. Not dimensionally homogeneous.

    >>> thread_endurance("10.9") / MPa
    162.0
    """
    limit = rows_where("bolt_strengths", property_class=property_class)[0]["endurance_MPa"]
    require(bool(limit), "property_class", property_class, "8.8 or above, where the table starts")
    return float(limit) * MPa


@checked
def bolt_stiffness(
    diameter: q.Length,
    stress_area: q.Area,
    shank_length: q.Length,
    grip: q.Length,
    elastic_modulus: q.Stress,
) -> q.ForcePerLength:
    """k_b in N/m, from 1 / k_b = l_d / (E A_d) + (l − l_d) / (E Aₛ): shank and thread in series.

    The grip l (m) is all that is clamped, and the plain shank l_d (m) may be zero. The diameter is
    in m, Aₛ in m² and E in Pa. The give of the head and the nut is left out.

    >>> round(bolt_stiffness(0.010, 58e-6, 0.0, 0.029, 200e9) / 1e6)  # E Aₛ / l
    400
    """
    positive(diameter=diameter, stress_area=stress_area, grip=grip, elastic_modulus=elastic_modulus)
    non_negative(shank_length=shank_length)
    remedy = "The nut would jam on the shank: take a shorter bolt, or add a washer"
    smaller(or_equal=True, remedy=remedy, shank_length=shank_length, grip=grip)
    shank_area = circle_area(diameter)
    smaller(or_equal=True, stress_area=stress_area, the_area_of_the_shank=shank_area)
    return elastic_modulus / (shank_length / shank_area + (grip - shank_length) / stress_area)


@checked
@dataclass(frozen=True)
class Layer:
    """A clamped plate or washer: its thickness (m) and its elastic modulus (Pa)."""

    thickness: q.Length
    elastic_modulus: q.Stress

    def __post_init__(self) -> None:
        positive(plain=True, **vars(self))


@checked
def member_stiffness(
    diameter: q.Length, layers: Sequence[Layer], face_diameter: q.Length | None = None
) -> q.ForcePerLength:
    """k_m in N/m, of the ``layers`` from head to nut, round a bolt of this diameter d (m).

    Two hollow cones of half-angle 30° spread from the faces of head and nut, 1.5 d across unless
    given (m), and meet halfway. A slice that widens from D₁ to D₂ has
    k = π E d tan 30° / ln[(D₂ − d)(D₁ + d) / ((D₂ + d)(D₁ − d))]. The plates must be wider than the
    cones. For a screw in a tapped part, that part's layer is half the lesser of d and its thickness.
    Takes plain numbers only.

    >>> round(member_stiffness(0.012, [Layer(0.040, 207e9)]) / 1e6)  # by integrating dx / (E A)
    2235
    """
    positive(plain=True, diameter=diameter)
    face = 1.5 * diameter if face_diameter is None else face_diameter
    finite(plain=True, face_diameter=face)
    larger(face_diameter=face, diameter=diameter)
    stack = listed("layers", layers, Layer, least=1)
    half = sum(layer.thickness for layer in stack) / 2

    def give_to(depth: float) -> float:
        outside = face + 2 * _CONE * min(depth, half)
        return math.log((outside - diameter) / (outside + diameter)) / (math.pi * diameter * _CONE)

    give = 0.0
    for from_one_face in stack, stack[::-1]:
        depth = 0.0
        for layer in from_one_face:
            give += (give_to(depth + layer.thickness) - give_to(depth)) / layer.elastic_modulus
            depth += layer.thickness
    return 1 / give


@checked
def joint_constant(bolt_stiffness: q.ForcePerLength, member_stiffness: q.ForcePerLength) -> q.Ratio:
    """C = k_b / (k_b + k_m): the bolt's share of a load, while the joint is shut. Both are in N/m.

    >>> round(joint_constant(6.5e8, 13.8e8), 3)  # Shigley's example 8-3
    0.32
    """
    positive(bolt_stiffness=bolt_stiffness, member_stiffness=member_stiffness)
    return bolt_stiffness / (bolt_stiffness + member_stiffness)


def _check_constant(constant: float) -> None:
    positive(constant=constant)
    smaller(constant=constant, the_whole=1, remedy="It is the bolt's share of the load")


@checked
def separation_load(preload: q.Force, constant: q.Ratio) -> q.Force:
    """P₀ = Fᵢ / (1 − C), in N: the pull that opens a joint of preload Fᵢ (N) and constant C.

    >>> separation_load(preload=30e3, constant=0.25)
    40000.0
    """
    non_negative(preload=preload)
    _check_constant(constant)
    return preload / (1 - constant)


class JointForces(NamedTuple):
    """The tension in the bolt, and the force that still presses the members together (N)."""

    bolt: q.Force
    clamp: q.Force


@checked
def joint_forces(preload: q.Force, load: q.Force, constant: q.Ratio) -> JointForces:
    """Fᵢ + C P and Fᵢ − (1 − C) P, in N, under a pull P (N). An open joint gives P and zero.

    Takes plain numbers only.

    >>> joint_forces(preload=30e3, load=8e3, constant=0.25)
    JointForces(bolt=32000.0, clamp=24000.0)
    """
    non_negative(plain=True, preload=preload, load=load)
    finite(plain=True, constant=constant)
    _check_constant(constant)
    clamp = max(preload - (1 - constant) * load, 0.0)
    return JointForces(load + clamp, clamp)


@checked
def overload_factor(
    proof_load: q.Force, preload: q.Force, load: q.Force, constant: q.Ratio
) -> q.Ratio:
    """How many times the pull P (N) brings the bolt to its proof load F_p (N).

    It is (F_p − Fᵢ) / (C P), or F_p / P if the joint opens first. It is zero if the preload Fᵢ (N)
    is too much already. Takes plain numbers only.

    >>> overload_factor(proof_load=40e3, preload=32e3, load=8e3, constant=0.25)
    4.0
    """
    positive(plain=True, proof_load=proof_load, load=load)
    non_negative(plain=True, preload=preload)
    finite(plain=True, constant=constant)
    _check_constant(constant)
    return min(max(proof_load - preload, 0.0) / constant, proof_load) / load


@checked
def nut_factor(
    diameter: q.Length,
    pitch: q.Length,
    thread_friction: q.Ratio,
    face_friction: q.Ratio,
    mean_face_diameter: q.Length | None = None,
) -> q.Ratio:
    """K = (d₂ tan(γ + ρ) + f_n d_n) / (2 d), for a single 60° thread; d and the pitch p in m.

    The lead angle has tan γ = p / (π d₂), and the flanks' friction tan ρ = f / cos 30°. The nut's
    face rubs with f_n at the diameter d_n, 1.25 d unless given (m). With no friction there, K Fᵢ d
    is the torque that twists the bolt.

    >>> round(nut_factor(0.012, 0.00175, 0.15, 0.15), 2)  # the usual figure
    0.2
    """
    between(0, 1, thread_friction=thread_friction, face_friction=face_friction)
    mean = pitch_diameter(diameter, pitch)
    face = 1.25 * diameter if mean_face_diameter is None else mean_face_diameter
    larger(mean_face_diameter=face, diameter=diameter)
    rubbing = threads.friction_angle(thread_friction, pi_like(thread_friction) / 6)
    in_thread = threads.raising_torque(1, mean, threads.lead_angle(pitch, mean), rubbing)
    return (in_thread + face_friction * face / 2) / diameter


@checked
def tightening_torque(preload: q.Force, diameter: q.Length, nut_factor: q.Ratio = 0.2) -> q.Moment:
    """T = K Fᵢ d, in N·m, for a preload Fᵢ (N) in a bolt of diameter d (m).

    >>> round(tightening_torque(preload=30e3, diameter=0.012))
    72
    """
    non_negative(preload=preload)
    positive(diameter=diameter, nut_factor=nut_factor)
    return nut_factor * preload * diameter


@checked
def slip_preload(
    shear: q.Force, load: q.Force, constant: q.Ratio, friction: q.Ratio, faces: q.Count = 1
) -> q.Force:
    """Q / (f m) + (1 − C) P, in N: the least preload whose friction holds one bolt's shear Q (N).

    The parts would slide on m faces, and the pull P (N) takes away some of the clamping force.

    >>> round(slip_preload(shear=3e3, load=8e3, constant=0.25, friction=0.15))
    26000
    """
    non_negative(shear=shear, load=load)
    whole(faces=faces)
    _check_constant(constant)
    return friction_preload(shear, friction, faces) + (1 - constant) * load


@checked
def fatigue_factor(
    preload: q.Force,
    load: q.Force,
    constant: q.Ratio,
    stress_area: q.Area,
    endurance_limit: q.Stress,
    tensile_strength: q.Stress,
    least_load: q.Force = 0.0,
) -> q.Ratio:
    """How many times a pull that swings from ``least_load`` to ``load`` (N) the bolt bears for ever.

    By Goodman's line, with the preload held: n = σ_D (Rₘ − σᵢ) / (Rₘ σₐ + σ_D (σₘ − σᵢ)), with stresses
    (Pa) on Aₛ (m²). That holds only while the joint is shut. If n times the load would open it, the
    bolt is given the whole load from there on, and the factor is lower. Takes plain numbers only.

    >>> round(fatigue_factor(60e3, 10e3, 0.4, 100e-6, 200e6, 800e6), 2)  # 200 × 200 / (1000 × 20)
    2.0
    """
    positive(plain=True, load=load, stress_area=stress_area, endurance_limit=endurance_limit)
    non_negative(plain=True, preload=preload, least_load=least_load)
    finite(plain=True, constant=constant, tensile_strength=tensile_strength)
    _check_constant(constant)
    smaller(or_equal=True, least_load=least_load, load=load)
    smaller(endurance_limit=endurance_limit, tensile_strength=tensile_strength)
    smaller(preload=preload, the_breaking_load=tensile_strength * stress_area)
    # Goodman's line is a F_max − b F_min = 1. Find where it is met as both ends grow.
    a = (1 / endurance_limit + 1 / tensile_strength) / (2 * stress_area)
    b = (1 / endurance_limit - 1 / tensile_strength) / (2 * stress_area)
    opening = separation_load(preload, constant)
    shut = (1 - (a - b) * preload) / (constant * (a * load - b * least_load))
    if shut * load <= opening:
        return shut
    opens_at_peak = (1 + b * preload) / (a * load - b * constant * least_load)
    if opens_at_peak * least_load <= opening:
        return opens_at_peak
    return 1 / (a * load - b * least_load)
