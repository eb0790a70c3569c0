"""The flank that a hob leaves, whether a tooth can exist, and how much of its flank can work.

The hob is described in :mod:`mechnb.gears.outline`. Only :func:`for_each` and :func:`refuse_ring`
take more than plain numbers.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Callable
from itertools import pairwise, starmap
from typing import TYPE_CHECKING, Any

from mechnb._bisection import narrowed
from mechnb.validate import require, smaller

if TYPE_CHECKING:
    from mechnb.gears.spur import Gear

_Corner = tuple[float, float, float]  # its centre along and below the pitch line, and its radius
_Polar = tuple[float, float]  # a radius, and an angle from the middle of the tooth


def for_each(function: Callable[..., float | None], gears: list[Gear], *more: Any) -> Any:
    """``function(*gears, *more)``, element by element for arrays. With symbols it is zero."""
    count = len(vars(gears[0]))
    values = [*(value for gear in gears for value in vars(gear).values()), *more]
    if all(type(value) in (float, int) for value in values):
        return function(*gears, *more)
    if any(getattr(value, "free_symbols", None) for value in values):
        return 0

    def on_numbers(*numbers: Any) -> float:
        plain = [float(number) for number in numbers]
        rebuilt = [type(gear)(*plain[i * count : (i + 1) * count]) for i, gear in enumerate(gears)]  # type: ignore[arg-type]
        return function(*rebuilt, *plain[len(gears) * count :]) or 0

    if any(getattr(value, "ndim", 0) for value in values):
        return sys.modules["numpy"].vectorize(on_numbers, otypes=[float])(*values)
    return on_numbers(*values)


def refuse_ring(gear: Gear) -> None:
    """For the formulas that hold for external teeth only."""
    smaller(
        root_diameter=gear.root_diameter,
        tip_diameter=gear.tip_diameter,
        unit="m",
        remedy="Give an external gear",
    )


def string_length(base_diameter: float, radius: float) -> float:
    """The length of the tangent from a base circle to a radius; zero for a radius inside it."""
    return math.sqrt(max(radius**2 - base_diameter**2 / 4, 0))


def base_half_angle(gear: Gear) -> float:
    """Half the angle across a tooth, where its involutes leave the base circle."""
    angle = gear.pressure_angle
    return gear.thickness / gear.pitch_diameter + math.tan(angle) - angle


def _tooth_and_gap(gear: Gear, diameter: float) -> tuple[float, float]:
    """The arcs across an external tooth and its gap, on this circle or else on the base circle."""
    diameter = max(diameter, gear.base_diameter)
    roll = 2 * string_length(gear.base_diameter, diameter / 2) / gear.base_diameter
    across = diameter * (base_half_angle(gear) - roll + math.atan(roll))
    return across, diameter * gear.pitch / gear.pitch_diameter - across


def _check_widths(gear: Gear, tip: float, root: float, for_tips: str, for_roots: str) -> None:
    for name, width, fault, cure in (
        ("the thickness of a tip", tip, "the teeth come to a point", for_tips),
        ("the space between two roots", root, "the flanks meet above the root circle", for_roots),
    ):
        if width <= 0:
            allowed = f"above zero, or {fault}: {cure}"
            require(False, f"{name}, in modules,", round(width / gear.module, 3), allowed)


def check_external(gear: Gear) -> None:
    """Refuse teeth that have no flank, no tip or no gap, or that the hob would cut off."""
    allowed = "above 1, or the tips lie inside the base circle: raise the shift"
    over = gear.tip_diameter / gear.base_diameter
    require(over > 1, "the tip diameter over the base diameter", round(over, 3), allowed)
    _check_widths(
        gear,
        _tooth_and_gap(gear, gear.tip_diameter)[0],
        _tooth_and_gap(gear, gear.root_diameter)[1],
        "lower the pressure angle, the addendum or the shift, or take more teeth",
        "lower the pressure angle or the dedendum",
    )
    if junction(gear)[0] > gear.pressure_angle:
        tooth(gear, steps=10)


def check_internal(ring: Gear) -> None:
    """The same for a ring, whose teeth are the gaps of an external gear."""
    _check_widths(
        ring,
        _tooth_and_gap(ring, ring.tip_diameter)[1],
        _tooth_and_gap(ring, ring.root_diameter)[0],
        "lower the pressure angle or the addendum",
        "lower the pressure angle or the dedendum",
    )


def _half_tip_of_hob(gear: Gear) -> float:
    return (gear.pitch - gear.thickness) / 2 - gear.dedendum * math.tan(gear.pressure_angle)


def _corner(gear: Gear) -> _Corner:
    """The rounded corner of the hob's tooth."""
    angle, room = gear.pressure_angle, _half_tip_of_hob(gear)
    require(room >= 0, "pressure_angle", angle, "lower: the hob's teeth come to a point")
    shift = (gear.thickness - gear.pitch / 2) / (2 * math.tan(angle))
    reach = gear.dedendum + shift
    straight = max(min(gear.module, 0.8 * reach), gear.addendum - shift)
    radius = min(max(reach - straight, 0), room * math.cos(angle)) / (1 - math.sin(angle))
    below = gear.dedendum - radius
    return gear.thickness / 2 + below * math.tan(angle) + radius / math.cos(angle), below, radius


def _fillet(gear: Gear, corner: _Corner, slope: float) -> tuple[float, float, float]:
    """The radius, angle and normal's bearing where the corner, at this slope, cuts the gear.

    Each of its points cuts at the instant when its normal passes through the point of rolling.
    """
    along, below, radius = corner
    along, below = along - radius * math.cos(slope), below + radius * math.sin(slope)
    ahead, pitch_radius = below / math.tan(slope), gear.pitch_diameter / 2
    rolled = (along + ahead) / pitch_radius
    height = pitch_radius - below
    return (
        math.hypot(ahead, height),
        rolled - math.atan2(ahead, height),
        rolled + math.pi / 2 - slope,
    )


def _tangents_meet(one: tuple[float, float, float], other: tuple[float, float, float]) -> _Polar:
    """A fillet is drawn by its tangents, because its chords would add metal that a tip could hit."""
    (p, a), (r, b) = ((r * math.cos(angle - normal), normal) for r, angle, normal in (one, other))
    x = (p * math.cos(b) - r * math.cos(a)) / math.sin(a - b)
    y = (r * math.sin(a) - p * math.sin(b)) / math.sin(a - b)
    return math.hypot(x, y), math.atan2(x, y)


def junction(gear: Gear) -> tuple[float, float]:
    """Where the fillet meets the involute: the corner's slope, and the length unwound."""
    if _half_tip_of_hob(gear) < 0:  # no hob reaches this root, so the involute is taken down to it
        return gear.pressure_angle, string_length(gear.base_diameter, gear.root_diameter / 2)
    corner, low, high = _corner(gear), gear.pressure_angle, math.pi / 2
    base, at_base = gear.base_diameter / 2, base_half_angle(gear)
    straight = corner[1] + corner[2] * math.sin(low)
    if straight > gear.pitch_diameter / 2 * math.sin(low) ** 2:  # undercut: the two curves cross

        def clear_of_involute(slope: float) -> bool:
            radius, angle, _ = _fillet(gear, corner, slope)
            roll = string_length(gear.base_diameter, radius) / base
            return roll > 0 and angle > at_base - roll + math.atan(roll)

        low, _ = narrowed(clear_of_involute, low, high, halvings=34)
    return low, string_length(gear.base_diameter, _fillet(gear, corner, low)[0])


def tooth(gear: Gear, steps: int) -> list[_Polar]:
    """One tooth from root to root, clockwise."""
    corner, (slope, start) = _corner(gear), junction(gear)
    base, at_base = gear.base_diameter / 2, base_half_angle(gear)
    end = string_length(gear.base_diameter, gear.tip_diameter / 2)
    rolls = [(end + (start - end) * i / steps) / base for i in range(steps + 1)]
    side = [(base * math.hypot(1, roll), at_base - roll + math.atan(roll)) for roll in rolls]
    # The fillet is longest, for a given change of slope, where it meets the flank.
    slopes = [slope + (math.pi / 2 - slope) * (i / steps) ** 2 for i in range(steps + 1)]
    fillet = [_fillet(gear, corner, each) for each in slopes]
    side += [*starmap(_tangents_meet, pairwise(fillet)), fillet[-1][:2]]
    sound = start < end and all(angle > 0 for _, angle in side)
    require(sound, "teeth", gear.teeth, "more for this shift: the hob leaves no whole tooth")
    return [(radius, -angle) for radius, angle in reversed(side)] + side


def reaches(gear: Gear, mate: Gear, working_angle: float) -> tuple[float, float, bool]:
    """From the pitch point along the line of action: to the mate's tip, and to the gear's fillet.

    The third item is whether the tip, if it goes the further, passes through an undercut.
    """
    slope, (corner, unwound) = math.tan(working_angle), junction(gear)
    to_tip = string_length(mate.base_diameter, mate.tip_diameter / 2)
    relieved = corner > gear.pressure_angle and working_angle >= gear.pressure_angle
    return (
        to_tip - mate.base_diameter / 2 * slope,
        gear.base_diameter / 2 * slope - unwound,
        relieved,
    )


def path_of_contact(pinion: Gear, wheel: Gear, working_angle: float) -> tuple[float, float]:
    """Where contact starts and ends without backlash. A tip that rides on a fillet is refused."""
    ends = []
    for name, gear, mate in (("pinion", pinion, wheel), ("wheel", wheel, pinion)):
        to_tip, to_fillet, relieved = reaches(gear, mate, working_angle)
        excess = (to_tip - to_fillet) / gear.module
        reach = f"the reach of a tip onto the {name}'s fillet, in modules,"
        allowed = "zero, or they foul: change the shifts"
        require(relieved or excess <= 0, reach, round(excess, 4), allowed)
        ends.append(min(to_tip, to_fillet))
    return -ends[0], ends[1]


def path_lost(pinion: Gear, wheel: Gear, centre_distance: float) -> float:
    """How much of the path between the tip circles has no involute to touch.

    Centres at which the teeth would jam, by over a hundredth of a module, are refused.
    """
    angle = math.acos((pinion.base_diameter + wheel.base_diameter) / (2 * centre_distance))
    one, other = (gear.base_diameter / math.cos(angle) for gear in (pinion, wheel))
    backlash = _tooth_and_gap(pinion, one)[1] - _tooth_and_gap(wheel, other)[0]
    allowed = "larger: these teeth are too thick for each other's gaps"
    require(backlash > -pinion.module / 100, "centre_distance", centre_distance, allowed)
    ends = reaches(pinion, wheel, angle), reaches(wheel, pinion, angle)
    return sum(max(to_tip - to_fillet, 0) for to_tip, to_fillet, _ in ends)
