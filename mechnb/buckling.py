"""Straight struts in compression, by Euler's formula, Johnson's parabola and the secant formula.

The results are loads at failure: divide them by a safety factor. Check each plane in which the strut can
bend, with its own second moment and ends. The local buckling of thin walls, and twisting, are not covered.

Reference: Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th edition, chapter 4.
"""

from typing import Literal

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb._bisection import narrowed
from mechnb._lookup import rows_where
from mechnb.maths import cos, greater, pi_like, sqrt
from mechnb.validate import non_negative, positive, smaller

__all__ = [
    "Ends",
    "critical_load",
    "eccentric_yield_load",
    "effective_length",
    "euler_load",
    "secant_stress",
    "slenderness",
    "transition_slenderness",
]

Ends = Literal["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed", "fixed-guided"]


@checked
def effective_length(length: q.Length, ends: Ends, *, ideal: bool = False) -> q.Length:
    """Lₑ = K L, in m: the length of a pinned strut that buckles as soon as this one of length L (m).

    K is the value recommended for design, which allows for clamps that give, unless the ends are ``ideal``.

    >>> effective_length(0.5, "fixed-free", ideal=True), effective_length(0.5, "fixed-free")
    (1.0, 1.05)
    """
    positive(length=length)
    (row,) = rows_where("column_ends", ends=ends)
    return float(row["ideal" if ideal else "design"]) * length


@checked
def slenderness(effective_length: q.Length, area: q.Area, second_moment: q.SecondMoment) -> q.Ratio:
    """λ = Lₑ / √(I / A), with Lₑ in m, A in m² and I in m⁴. For a round bar it is 4 Lₑ / d.

    >>> round(slenderness(1.5, area=1256.6e-6, second_moment=125_664e-12))  # Shigley, example 4-17
    150
    """
    positive(effective_length=effective_length, area=area, second_moment=second_moment)
    return effective_length / sqrt(second_moment / area)


@checked
def transition_slenderness(youngs_modulus: q.Stress, yield_strength: q.Stress) -> q.Ratio:
    """λₜ = π √(2 E / Rₑ), both in Pa. Euler's formula holds above it, and Johnson's below.

    >>> round(transition_slenderness(207e9, 500e6), 1)  # Shigley, example 4-17
    90.4
    """
    positive(youngs_modulus=youngs_modulus, yield_strength=yield_strength)
    return pi_like(youngs_modulus, yield_strength) * sqrt(2 * youngs_modulus / yield_strength)


@checked
def euler_load(
    effective_length: q.Length, second_moment: q.SecondMoment, youngs_modulus: q.Stress
) -> q.Force:
    """F = π² E I / Lₑ², in N, with Lₑ in m, I in m⁴ and E in Pa.

    It overrates a short strut, which yields first: design with :func:`critical_load`.

    >>> round(euler_load(1.5, 96_865e-12, 207e9) / 1e3)  # Ø37.48; Shigley, example 4-17
    88
    """
    positive(
        effective_length=effective_length,
        second_moment=second_moment,
        youngs_modulus=youngs_modulus,
    )
    pi = pi_like(effective_length, second_moment, youngs_modulus)
    return pi**2 * youngs_modulus * second_moment / effective_length**2


@checked
def critical_load(
    effective_length: q.Length,
    area: q.Area,
    second_moment: q.SecondMoment,
    youngs_modulus: q.Stress,
    yield_strength: q.Stress,
) -> q.Force:
    """The central load (N) at which a strut of ductile metal fails, whatever its length.

    Below the transition slenderness it is Johnson's A Rₑ (1 − λ² / (2 λₜ²)), and above it Euler's load.
    Lₑ is in m, A in m², I in m⁴, and E and Rₑ in Pa.

    >>> round(critical_load(0.5, 1e-3, 1e-7, 200e9, 400e6) / 1e3, 1)  # 400 − (400 × 50 / 2π)² / 200 000
    349.3
    """
    slim = slenderness(effective_length, area, second_moment)
    square = (slim / transition_slenderness(youngs_modulus, yield_strength)) ** 2
    beyond = greater(square, 1)  # 1 gives Johnson's formula, and the square itself gives Euler's
    return area * yield_strength * (1 - square / (2 * beyond)) / beyond


@checked
def secant_stress(
    load: q.Force,
    eccentricity: q.Length,
    effective_length: q.Length,
    area: q.Area,
    second_moment: q.SecondMoment,
    section_modulus: q.SectionModulus,
    youngs_modulus: q.Stress,
) -> q.Stress:
    """σ = F / A + (F e / W) / cos(π/2 · √(F / F_E)), in Pa, under a load F (N) that is e (m) off the axis.

    This is the greatest compression. F_E is Euler's load in the plane of the offset. The strut is
    pinned, with the same offset at both ends, or fixed at one end and free at the other. Lₑ is in m, A
    in m², I in m⁴, W in m³ and E in Pa. The stress grows faster than the load, so put the safety factor
    on the load.

    >>> load = 4 / 9 * euler_load(2.0, 1e-7, 200e9)  # the cosine is then 1/2
    >>> round(secant_stress(load, 0.005, 2.0, 1e-3, 1e-7, 5e-6, 200e9) / (load / 1e-3), 6)
    3.0
    """
    non_negative(load=load, eccentricity=eccentricity)
    positive(area=area, section_modulus=section_modulus)
    euler = euler_load(effective_length, second_moment, youngs_modulus)
    smaller(load=load, the_Euler_load=euler, unit="N", remedy="The strut has buckled")
    growth = 1 / cos(pi_like(load, euler) / 2 * sqrt(load / euler))
    return load / area + growth * load * eccentricity / section_modulus


@checked
def eccentric_yield_load(
    eccentricity: q.Length,
    effective_length: q.Length,
    area: q.Area,
    second_moment: q.SecondMoment,
    section_modulus: q.SectionModulus,
    youngs_modulus: q.Stress,
    yield_strength: q.Stress,
) -> q.Force:
    """The load (N) at which :func:`secant_stress` reaches the yield strength (Pa), in the same units.

    With little or no offset it can exceed :func:`critical_load`; take the lower. Takes plain numbers only.

    >>> round(eccentric_yield_load(0.005, 2.0, 1e-3, 1e-7, 5e-6, 200e9, 65.797e6))  # 4/9 of 49 348 N
    21932
    """
    non_negative(plain=True, eccentricity=eccentricity)
    positive(
        plain=True,
        effective_length=effective_length,
        area=area,
        second_moment=second_moment,
        section_modulus=section_modulus,
        youngs_modulus=youngs_modulus,
        yield_strength=yield_strength,
    )
    strut = effective_length, area, second_moment, section_modulus, youngs_modulus
    most = min(area * yield_strength, euler_load(effective_length, second_moment, youngs_modulus))

    def holds(load: float) -> bool:
        return secant_stress(load, eccentricity, *strut) < yield_strength

    return narrowed(holds, 0.0, most, tolerance=1e-12)[0]
