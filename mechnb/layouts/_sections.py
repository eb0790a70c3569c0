"""The places where a shaft may break, with their notch factors and their safety factors."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from mechnb import fatigue
from mechnb.drafting import CrossHole, Groove, Keyseat, Step
from mechnb.fatigue import Loading
from mechnb.layouts._parts import Hub
from mechnb.layouts._seating import TINY, has_key, in_mm, seat_of
from mechnb.validate import between

if TYPE_CHECKING:
    from mechnb.layouts._layout import ShaftLayout

# The share of the torque and of the thrust that alternates
CYCLES = {"steady": 0.0, "pulsating": 0.5, "reversing": 1.0}
KEYWAY_RADIUS = 0.02  # over the diameter, for which the keyway's factors are tabled
_WAYS: tuple[Loading, Loading] = "bending", "torsion"
_NEAR = 1e-7


class CriticalSection(NamedTuple):
    """A section at ``x`` (m): the sizes of its loads, its notch factors K_f and K_fs, and its safety factors.

    The factor in fatigue is Goodman's. That against yield is on the nominal von Mises stress, under the
    overload.
    """

    name: str
    x: float
    diameter: float
    moment: float
    torque: float
    axial_force: float
    bending_factor: float
    torsion_factor: float
    endurance_limit: float
    fatigue_factor: float
    yield_factor: float


class Notch(NamedTuple):
    """From ``start`` to ``end``, with Kₜ and Kₜₛ. One with no ``radius`` is felt in full."""

    name: str
    start: float
    end: float
    diameter: float
    concentrations: tuple[float, ...] = (1.0, 1.0)
    radius: float = 0.0


def working_diameter(step: Step) -> float:
    """Teeth and threads add little to a shaft's strength or stiffness."""
    if step.teeth:
        return step.teeth.root_diameter
    return step.diameter - (1.2269 * step.thread.pitch if step.thread else 0)


def _typical(feature: str) -> tuple[float, ...]:
    return tuple(fatigue.typical_concentration(feature, way) for way in _WAYS)


def _shoulder(x: float, small: Step, large: Step) -> Notch:
    name, d, r = f"Shoulder at {in_mm(x)} mm", working_diameter(small), small.fillet
    if small.undercut:
        d = min(d, small.diameter - 2 * small.undercut.depth)
    sharpness = round((large.diameter - d) / 2 / r, 9) if r else 0
    if not sharpness:
        return Notch(name, x, x, d, _typical("sharp shoulder"))
    allowed = f"Give the shoulder at {in_mm(x)} mm a larger fillet, or make it in two steps"

    between(0.1, 20, plain=True, remedy=allowed, the_height_over_the_fillet=sharpness)
    bending = fatigue.shoulder_concentration(d, large.diameter, r, "bending")
    # Beyond the chart for torsion, the factor in bending is a bound on it.
    way: Loading = "torsion" if 0.25 <= sharpness <= 4 else "bending"
    return Notch(
        name, x, x, d, (bending, fatigue.shoulder_concentration(d, large.diameter, r, way)), r
    )


def notches(layout: "ShaftLayout") -> Iterator[Notch]:
    shaft = layout.shaft
    for n, step in enumerate(shaft.steps):
        left, d = shaft.stations[n], step.diameter
        if n and abs(d - shaft.steps[n - 1].diameter) > TINY:
            yield _shoulder(
                left, *sorted(shaft.steps[n - 1 : n + 1], key=lambda each: each.diameter)
            )
        for each in step.features:
            if isinstance(each, Keyseat):
                a, b = left + each.start, left + each.start + each.length
                hub = next((p.name for p in layout._hubs if a <= p.x <= b), f"{in_mm(a)} mm")
                yield Notch(f"Keyseat at {hub}", a, b, d, _typical("keyway"), KEYWAY_RADIUS * d)
            elif isinstance(each, Groove):
                a = left + each.start
                name = f"Groove at {in_mm(a)} mm"
                yield Notch(name, a, a + each.width, each.diameter, _typical("ring groove"))
            elif isinstance(each, CrossHole):
                a = left + each.at
                factors = tuple(fatigue.hole_concentration(d, each.diameter, way) for way in _WAYS)
                yield Notch(f"Hole at {in_mm(a)} mm", a, a, d, factors, each.diameter / 2)
    for part in layout.parts:
        if not (isinstance(part, Hub) and has_key(shaft, part)):
            d = working_diameter(shaft.steps[seat_of(shaft, part)])
            yield Notch(f"Seat of {part.name}", part.x, part.x, d)


def sensitivities(notch: Notch, tensile_strength: float) -> list[float]:
    if not notch.radius:
        return [1.0, 1.0]
    return [fatigue.notch_sensitivity(notch.radius, tensile_strength, way) for way in _WAYS]


def rated(layout: "ShaftLayout", notch: Notch, noise: float) -> CriticalSection | None:
    """Under the greatest of each load along the notch, on either side of a jump.

    None if it has no load. A moment below ``noise`` (N·m) is only rounding.
    """
    solved, steel, d = layout.solution, layout.grade, notch.diameter
    along = max(notch.start - _NEAR, 0), min(notch.end + _NEAR, layout.shaft.length)
    x = min(max(solved.moment.peak(*along).x, notch.start), notch.end)
    moment = max(solved.moment(x), solved.moment.just_left(x))
    torque, force = (abs(each.peak(*along).value) for each in (solved.torque, solved.axial_force))
    moment, torque = (each if each > noise else 0.0 for each in (moment, torque))
    force = force if force * d > noise else 0.0
    if not (moment or torque or force):
        return None
    felt = sensitivities(notch, steel.tensile_strength)
    kf, kfs = map(fatigue.notch_factor, notch.concentrations, felt)
    limit = fatigue.endurance_limit(
        steel.tensile_strength, d, "machined", layout.reliability, edition=11
    )
    a = CYCLES[layout.cycle]
    load = fatigue.ShaftLoad(
        alternating_moment=moment,
        alternating_torque=a * torque,
        mean_torque=(1 - a) * torque,
        alternating_force=a * force,
        mean_force=(1 - a) * force,
    )
    lasting = fatigue.goodman(
        *fatigue.shaft_stresses(d, load, kf, kfs, kf), limit, steel.tensile_strength
    )
    peak = fatigue.ShaftLoad(mean_moment=moment, mean_torque=torque, mean_force=force)
    once = steel.yield_strength / (layout.overload * fatigue.shaft_stresses(d, peak)[1])
    return CriticalSection(notch.name, x, d, moment, torque, force, kf, kfs, limit, lasting, once)
