"""The bending waves of a thin spinning disc, by the method of Rayleigh and Ritz.

The plate is Kirchhoff's, stiffened by its spin as in Lamb and Southwell, "The vibrations of a
spinning disk" (1921). Inside this module the disc's radius, its mass per area and its bending
rigidity are all 1.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import count, product
from typing import NamedTuple

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb._bisection import narrowed
from mechnb.validate import between, non_negative, positive, require, whole

_FLANGE_RATIOS = (0.1, 0.7)
_POWERS = range(2, 8)  # of the distance from the flange, so that each shape is clamped there
_STRIPS = 48
_MOST_DIAMETERS = 12
_Matrix = list[list[float]]


class _Energies(NamedTuple):
    """Of each pair of trial shapes: bending, the tension of a unit spin, and motion."""

    bending: _Matrix
    tension: _Matrix
    mass: _Matrix


@lru_cache(maxsize=256)
def _energies(flange: float, poisson: float, n: int) -> _Energies:
    """By Simpson's rule over the free part of the radius."""
    size, width = len(_POWERS), 1 - flange
    found = _Energies(*([[0.0] * size for _ in range(size)] for _ in range(3)))
    for strip in range(_STRIPS + 1):
        x = strip / _STRIPS
        r = flange + width * x
        weight = r * (1 if strip in (0, _STRIPS) else 4 if strip % 2 else 2)
        radial = (3 + poisson) * (1 - r**2) / 8
        hoop = (3 + poisson - (1 + 3 * poisson) * r**2) / 8
        shapes = []
        for k in _POWERS:
            w, slope = x**k, k * x ** (k - 1) / width
            along = k * (k - 1) * x ** (k - 2) / width**2
            shapes.append((w, slope, along, slope / r - (n / r) ** 2 * w, n * (slope - w / r) / r))
        for (i, one), (j, other) in product(enumerate(shapes), repeat=2):
            w, slope, along, around, twist = (a * b for a, b in zip(one, other, strict=True))
            mixed = one[2] * other[3] + one[3] * other[2]
            bent = along + around + poisson * mixed + 2 * (1 - poisson) * twist
            found.bending[i][j] += weight * bent
            found.tension[i][j] += weight * (radial * slope + hoop * (n / r) ** 2 * w)
            found.mass[i][j] += weight * w
    return found


def _plus(first: _Matrix, times: float, second: _Matrix) -> _Matrix:
    rows = zip(first, second, strict=True)
    return [[a + times * b for a, b in zip(*pair, strict=True)] for pair in rows]


def _is_positive(matrix: _Matrix) -> bool:
    """Whether every pivot of the elimination is above zero."""
    while matrix:
        (pivot, *top), *rest = matrix
        if pivot <= 0:
            return False
        matrix = [
            [a - row[0] * b / pivot for a, b in zip(row[1:], top, strict=True)] for row in rest
        ]
    return True


def _lowest_root(stiffness: _Matrix, inertia: _Matrix) -> float:
    """The least ω at which stiffness − ω² inertia leaves some shape with no energy, by bisection."""

    def stable(frequency: float) -> bool:
        return _is_positive(_plus(stiffness, -(frequency**2), inertia))

    low, high = 0.0, 1.0
    while stable(high):
        low, high = high, 2 * high
    return narrowed(stable, low, high, tolerance=1e-9)[1]


@lru_cache(maxsize=256)
def _critical(flange: float, poisson: float, n: int) -> float:
    """The spin at which the frequency on the disc is n times the spin."""
    bending, tension, mass = _energies(flange, poisson, n)
    return _lowest_root(bending, _plus(mass, -1 / n**2, tension)) / n


@checked
@dataclass(frozen=True)
class Plate:
    """A thin spinning disc, such as a saw's blade, clamped between flanges and free at its rim.

    Sizes are in m, the modulus in Pa and the density in kg/m³. The disc is flat, uniform, isotropic
    and undamped. Its flanges are rigid, and from 0.1 to 0.7 of its diameter. Its only stress is
    that of a solid spinning disc: a rim that is hotter than the centre lowers every critical speed.

    A mode has ``nodal_diameters``: lines across the disc that stay still. Leissa, *Vibration of
    Plates* (1969), table 2.30, gives ω R² √(ρt/D) = 14.7 for two of them and flanges of half the
    diameter. Here R = 0.1 m, and √(D/ρt) = t √(E / (12 ρ (1 − ν²))) = 1 m²/s:

    >>> blade = Plate(0.2, 0.1, 0.001, youngs_modulus=10.92e9, density=1000.0, poisson=0.3)
    >>> round(blade.frequency(nodal_diameters=2), -1)
    1470.0
    """

    diameter: q.Length
    flange_diameter: q.Length
    thickness: q.Length
    youngs_modulus: q.Stress
    density: q.Density
    poisson: q.Ratio

    def __post_init__(self) -> None:
        positive(plain=True, diameter=self.diameter, flange_diameter=self.flange_diameter)
        positive(plain=True, thickness=self.thickness, youngs_modulus=self.youngs_modulus)
        positive(plain=True, density=self.density)
        between(0, 0.5, plain=True, poisson=self.poisson)
        between(*_FLANGE_RATIOS, the_flange_over_the_diameter=self._flange)
        most = (self.diameter - self.flange_diameter) / 10
        thin = f"at most {most:g} m, a fifth of the free width, for a thin plate"
        require(self.thickness <= most, "thickness", self.thickness, thin)

    @property
    def _flange(self) -> float:
        return round(self.flange_diameter / self.diameter, 12)

    @property
    def _unit(self) -> float:
        """The frequency (rad/s) that counts as 1."""
        wave = math.sqrt(self.youngs_modulus / (12 * self.density * (1 - self.poisson**2)))
        return self.thickness * wave / (self.diameter / 2) ** 2

    def frequency(self, nodal_diameters: int, speed: float = 0.0) -> float:
        """The lowest such mode's frequency (rad/s), seen from the disc as it spins at ``speed``.

        Seen from the frame it is two waves, at this plus and minus ``nodal_diameters`` × ``speed``.
        """
        whole(0, plain=True, nodal_diameters=nodal_diameters)
        between(0, _MOST_DIAMETERS, nodal_diameters=nodal_diameters)
        non_negative(plain=True, speed=speed)
        bending, tension, mass = _energies(self._flange, self.poisson, int(nodal_diameters))
        return self._unit * _lowest_root(_plus(bending, (speed / self._unit) ** 2, tension), mass)

    def critical_speed(self, nodal_diameters: int) -> float:
        """The spin (rad/s) at which this mode's backward wave stands still in the frame.

        A steady side force then drives it. Modes with fewer than two diameters have no such speed.
        """
        whole(2, plain=True, nodal_diameters=nodal_diameters)
        between(2, _MOST_DIAMETERS, nodal_diameters=nodal_diameters)
        return self._unit * _critical(self._flange, self.poisson, int(nodal_diameters))

    def lowest_critical_speed(self) -> float:
        """The least critical speed (rad/s) of all the modes."""
        n = next(n for n in count(2) if self.critical_speed(n) < self.critical_speed(n + 1))
        return self.critical_speed(n)
