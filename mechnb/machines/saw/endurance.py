"""Fatigue of the spindle at the thesis's nine sections, by its method and by Marin's.

Bending reverses once a turn, and the torque pulses from zero with each cut. The drawing of the
sections is lost: their places are those that give the printed moments.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from mechnb import fatigue
from mechnb.checks import Check
from mechnb.machines.saw import spindle
from mechnb.machines.saw._saw import Saw
from mechnb.sections import circle_section_modulus
from mechnb.shafts import ShaftSolution
from mechnb.units import mm
from mechnb.validate import InputError

__all__ = ["Factors", "Marin", "Section", "Separate", "by_marin", "by_thesis", "checks", "sections"]

_GROOVE_DEPTH = 0.7 * mm  # Ø26.6 in Ø28
_GROOVE_RADIUS = 0.25 * mm  # assumed: the sharp root of a groove for a retaining ring
_SHARP = 0.02  # the root's radius over the diameter, in Shigley's sharp shoulder and keyway
_HOLE_INBOARD = 3 * mm  # from the middle of a journal
_WAYS: tuple[fatigue.Loading, ...] = ("bending", "torsion")


class Factors(NamedTuple):
    """What the thesis reads from its charts for one section. They hold for its sizes only."""

    torsion_notch: float
    surface: float
    bending_size: float
    torsion_size: float

    @property
    def bending_notch(self) -> float:
        """By the thesis's rule that K_τ = 1 + 0.6 (K_σ − 1)."""
        return 1 + (self.torsion_notch - 1) / 0.6


@dataclass(frozen=True)
class Section:
    """A notch at ``x`` from the wheel, with the moment and the torque there, in SI.

    ``shoulder`` is the larger diameter beside a fillet.
    """

    number: int
    feature: str
    x: float
    diameter: float
    shoulder: float | None
    factors: Factors
    moment: float
    torque: float


class Separate(NamedTuple):
    """A section by the thesis's method: net moduli (m³), peak stresses (Pa) and safety factors."""

    bending_modulus: float
    torsion_modulus: float
    bending_stress: float
    torsion_stress: float
    bending_factor: float
    torsion_factor: float

    @property
    def factor(self) -> float:
        return fatigue.combined_factor(self.bending_factor, self.torsion_factor)


class Marin(NamedTuple):
    """A section by Marin's factors: K_f and K_fs, then von Mises's stresses at the notch (Pa)."""

    bending_notch: float
    torsion_notch: float
    amplitude: float
    mean: float
    strength: fatigue.Strength

    def factor(self, criterion: fatigue.Criterion = "goodman") -> float:
        return fatigue.safety_factor(self.amplitude, self.mean, self.strength, criterion)


def sections(saw: Saw, solution: ShaftSolution | None = None) -> list[Section]:
    """The nine sections in the thesis's order, from bearing D towards the wheel."""
    solution = solution or spindle.shaft(saw).solve()
    _, b, c, d = spindle.stations(saw).values()
    half_b, collar = saw.journal_b_length / 2, saw.collar_length
    body_end, groove = d - saw.journal_d_length / 2, saw.body_diameter - 2 * _GROOVE_DEPTH
    end, body, big = saw.journal_d_diameter, saw.body_diameter, saw.collar_diameter
    front, by_collar = saw.journal_b_diameter, Factors(2.10, 0.90, 0.93, 0.82)
    notches = [
        ("oil hole", d - _HOLE_INBOARD, end, None, Factors(1.70, 0.90, 0.95, 0.83)),
        ("shoulder", body_end, end, body, Factors(2.10, 0.85, 0.95, 0.79)),
        ("ring groove", body_end - collar, groove, None, Factors(1.58, 0.73, 0.92, 0.79)),
        ("keyway", c, body, None, Factors(3.13, 0.90, 0.90, 0.77)),
        ("shoulder", b + half_b + collar, body, big, Factors(1.65, 0.85, 0.90, 0.77)),
        ("shoulder", b + half_b, front, big, by_collar),
        ("oil hole", b + _HOLE_INBOARD, front, None, Factors(1.70, 0.90, 0.93, 0.82)),
        ("shoulder", b - half_b, front, big, by_collar),
        ("shoulder", b - half_b - collar, saw.seat_diameter, big, by_collar),
    ]
    found = []
    for number, (feature, x, size, shoulder, factors) in enumerate(notches, 1):
        if shoulder and shoulder < size:  # the fillet is on the thinner side
            size, shoulder = shoulder, size
        loads = solution.moment(x), saw.torque * (x <= c)
        found.append(Section(number, feature, x, size, shoulder, factors, *loads))
    return found


def _net_moduli(saw: Saw, section: Section) -> tuple[float, float]:
    if section.feature == "keyway":
        return fatigue.keyed_moduli(section.diameter, saw.key_width, saw.key_height / 2)
    if section.feature == "oil hole":  # the printed moduli take off twice the drilled diameter
        return fatigue.drilled_moduli(section.diameter, 2 * saw.oil_hole_diameter)
    whole = circle_section_modulus(section.diameter)
    return whole, 2 * whole


def by_thesis(saw: Saw, section: Section) -> Separate:
    """The thesis's method. Like the thesis, it puts the full torque on every section."""
    k = section.factors
    moduli = _net_moduli(saw, section)
    sigma, tau = section.moment / moduli[0], saw.torque / moduli[1]
    psi = fatigue.mean_sensitivity(saw.torsion_endurance, saw.pulsating_endurance)
    bending = fatigue.separate_factor(
        sigma, 0.0, saw.bending_endurance, k.bending_notch, k.surface, k.bending_size
    )
    torsion = fatigue.separate_factor(
        tau / 2, tau / 2, saw.torsion_endurance, k.torsion_notch, k.surface, k.torsion_size, psi
    )
    return Separate(*moduli, sigma, tau, bending, torsion)


def _at_shoulder(diameter: float, shoulder: float, fillet: float, way: fatigue.Loading) -> float:
    """Peterson's Kₜ. Where its fit does not reach, the first estimate for a sharp shoulder."""
    try:
        return fatigue.shoulder_concentration(diameter, shoulder, fillet, way)
    except InputError:
        if fillet < _SHARP * diameter:  # sharper than that estimate allows for
            raise
        return fatigue.typical_concentration("sharp shoulder", way)


def _sensitivity(radius: float, tensile: float, way: fatigue.Loading) -> float:
    """Neuber's q. A steel outside its fit is taken to feel the whole notch, which is safe."""
    try:
        return fatigue.notch_sensitivity(radius, tensile, way)
    except InputError:
        return 1.0


@lru_cache(maxsize=64)  # the loads change far more often than the shapes
def _notch_factors(
    feature: str,
    diameter: float,
    shoulder: float | None,
    fillet: float,
    hole: float,
    tensile: float,
) -> list[float]:
    found = []
    for way in _WAYS:
        if shoulder:
            radius, peak = fillet, _at_shoulder(diameter, shoulder, fillet, way)
        elif feature == "oil hole":
            radius, peak = hole / 2, fatigue.hole_concentration(diameter, hole, way)
        else:
            radius = _SHARP * diameter if feature == "keyway" else _GROOVE_RADIUS
            peak = fatigue.typical_concentration(feature, way)
        found.append(fatigue.notch_factor(peak, _sensitivity(radius, tensile, way)))
    return found


def by_marin(
    saw: Saw, section: Section, finish: fatigue.Finish = "machined", edition: fatigue.Edition = 10
) -> Marin:
    """Marin's factors and von Mises's stress, with the torque that the section really carries.

    ``edition`` is that of Shigley's surface factor.
    """
    shape = section.feature, section.diameter, section.shoulder
    bending, torsion = _notch_factors(
        *shape, saw.fillet_radius, saw.oil_hole_diameter, saw.tensile_strength
    )
    half = section.torque / 2
    load = fatigue.ShaftLoad(
        alternating_moment=section.moment, alternating_torque=half, mean_torque=half
    )
    limit = fatigue.endurance_limit(
        saw.tensile_strength, section.diameter, finish, saw.fatigue_reliability, edition
    )
    return Marin(
        bending,
        torsion,
        *fatigue.shaft_stresses(section.diameter, load, bending, torsion),
        fatigue.Strength(limit, saw.tensile_strength, saw.yield_strength),
    )


def checks(saw: Saw, solution: ShaftSolution | None = None) -> list[Check]:
    """The least safety factor by each method, against the factor required."""
    notches, required = sections(saw, solution), saw.fatigue_safety_factor
    theirs = min(by_thesis(saw, section).factor for section in notches)
    goodman = min(by_marin(saw, section).factor() for section in notches)
    return [
        Check.at_least("Fatigue factor, thesis's method", theirs, required),
        Check.at_least("Fatigue factor, Goodman", goodman, required),
    ]
