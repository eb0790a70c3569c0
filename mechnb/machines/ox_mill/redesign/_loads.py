"""The free bodies of the post and the two shafts. ``factor`` multiplies the oxen's rated pull."""

import math
from functools import lru_cache
from typing import NamedTuple

from mechnb import bearings
from mechnb.beams import Beam, Couple, Force, Segment, Solution, Support
from mechnb.machines.ox_mill import gears, intermediate, sweeps
from mechnb.machines.ox_mill.gears import PlanForce
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign._layout import Layout
from mechnb.sections import circle_second_moment, rectangle_second_moment
from mechnb.units import kg

BRACKET_MASS = 120 * kg  # an allowance, with its plates and bolts


class BearingLoad(NamedTuple):
    radial: float
    axial: float

    def equivalent(self, factors: bearings.Factors) -> float:
        """It is never below the static equivalent load, so it stands in for that too."""
        return bearings.equivalent_load(self.radial, self.axial, factors)


def box_second_moment(width: float, depth: float, wall: float) -> float:
    hollow = rectangle_second_moment(width - 2 * wall, depth - 2 * wall)
    return rectangle_second_moment(width, depth) - hollow


class Upright:
    """The intermediate shaft under the rated pull, on pins at the middles of its bearings.

    That is wider than their centres of load, so it errs on the safe side. x runs up from the foot.
    """

    def __init__(self, at: Layout) -> None:
        mill, foot = at.mill, at.foot_bearing.middle
        self.span, self.spur = at.top_bearing.middle - foot, at.teeth.middle - foot
        self.bevel, self.stub = at.bevel_mesh - foot, at.bevel_hub.start - foot
        seat, body = (
            mill.shaft_modulus * circle_second_moment(diameter)
            for diameter in (size.SHAFT_RINGS.bore, size.GEAR_SEAT)
        )
        ends = Segment(self.stub, seat)
        segments = [ends, Segment(self.span - 2 * self.stub, body), ends]
        pins = [Support(0, "pin"), Support(self.span, "pin")]
        spur, bevel = gears.plan_forces(mill)
        couple = Couple(self.bevel, intermediate.thrust_couple(mill))
        outward = Force(self.spur, spur.outward), Force(self.bevel, bevel.outward), couple
        forward = Force(self.spur, spur.forward), Force(self.bevel, bevel.forward)
        self.outward: Solution = Beam(segments, pins, outward).solve()
        self.forward: Solution = Beam(segments, pins, forward).solve()
        self.foot, self.top = (
            PlanForce(-out.force, -on.force)
            for out, on in zip(self.outward.reactions, self.forward.reactions, strict=True)
        )

    def moment(self, x: float) -> float:
        return math.hypot(self.outward.moment(x), self.forward.moment(x))

    def slope(self, x: float) -> tuple[float, float]:
        """Outward and forward."""
        return self.outward.slope(x), self.forward.slope(x)


@lru_cache(maxsize=8)
def upright(at: Layout) -> Upright:
    return Upright(at)


def upright_bearings(at: Layout, factor: float) -> tuple[BearingLoad, BearingLoad]:
    """The foot bearing and the top one, which push against each other."""
    mill, shaft = at.mill, upright(at)
    y = bearings.tapered_factors(mill.foot_bearing_e).y
    foot, top = factor * shaft.foot.size, factor * shaft.top.size
    lift = factor * intermediate.thrust(mill) - gears.intermediate_weight(mill)
    induced = bearings.induced_thrust(top, y), bearings.induced_thrust(foot, y)
    on_top, on_foot = bearings.paired_thrusts(*induced, thrust=-lift)
    return BearingLoad(foot, on_foot), BearingLoad(top, on_top)


def turning_weight(at: Layout) -> float:
    """Of all that stands on the post (N)."""
    return gears.input_weight(at.mill) + BRACKET_MASS * at.mill.gravity


def one_sided(at: Layout, factor: float) -> tuple[float, float]:
    """The force (N) and the tipping moment (N·m) on the wheel when one ox pulls alone.

    Its traces slope up, and lift its sweep. With no second sweep, the weight is unbalanced too.
    """
    mill, pull = at.mill, factor * at.mill.pull
    lift = pull * math.tan(at.design.trace_slope) * mill.radius
    weight = sweeps.root_moments(mill)[1] if mill.oxen == 1 else 0.0
    return pull, math.hypot(pull * (at.hitch_height - at.teeth.middle), max(lift, weight))


def wheel_bearing(at: Layout, factor: float, *, uneven: bool) -> BearingLoad:
    """The lower bearing, which has the weight. The teeth are halfway between the two."""
    radial = factor * gears.spur_forces(at.mill).normal / 2
    if uneven or at.mill.oxen == 1:
        force, moment = one_sided(at, factor)
        radial += force / 2 + moment / (at.upper_bearing.middle - at.lower_bearing.middle)
    y = bearings.tapered_factors(at.mill.wheel_bearing_e).y
    return BearingLoad(radial, bearings.induced_thrust(radial, y) + turning_weight(at))


def output_moment(at: Layout, x: float) -> float:
    """Under the rated pull, between the pinion and the near bearing. Its weight is left out."""
    force, arm = gears.bevel_forces(at.mill).pinion, x - at.output_mesh
    couple = force.axial * gears.bevel_mean_diameters(at.mill).pinion / 2
    return math.hypot(force.tangential * arm, force.radial * arm - couple)


def output_bearings(at: Layout, factor: float) -> tuple[BearingLoad, BearingLoad]:
    """The near bearing, and the far one, which takes the thrust."""
    force, near, far = (
        gears.bevel_forces(at.mill).pinion,
        at.near_bearing.middle,
        at.far_bearing.middle,
    )
    on_near, on_far = (factor * output_moment(at, x) / (far - near) for x in (far, near))
    return BearingLoad(on_near, 0.0), BearingLoad(on_far, factor * force.axial)
