"""What the redesigned mill asks of the bearings of its output shaft and its intermediate shaft."""

from typing import NamedTuple

from mechnb.machines.ox_mill import gears, intermediate
from mechnb.machines.ox_mill.redesign import Design, _loads
from mechnb.machines.ox_mill.redesign._layout import layout

__all__ = ["Day", "Pair", "day", "pair"]


class Day(NamedTuple):
    """The phases of a working day, for the bearing next to the bevel pinion, in SI."""

    names: list[str]
    loads: list[float]
    speeds: list[float]
    shares: list[float]


class Pair(NamedTuple):
    """The radial loads (N) on the foot and top bearings, the net upward thrust (N), and their e."""

    foot: float
    top: float
    thrust: float
    e: float


def day() -> Day:
    """The loads are the redesign's. The shares of the time and the two lower speeds are assumed."""
    design = Design()
    rated = _loads.output_bearings(layout(design), 1.0)[0].radial
    factors = design.start_factor, design.service_factor, 2 / 3 * design.service_factor
    return Day(
        ["Starting", "Full work", "Easy work"],
        [factor * rated for factor in factors],
        [share * design.built.output_speed for share in (1 / 2, 1, 2 / 3)],
        [0.05, 0.35, 0.60],
    )


def pair() -> Pair:
    """At full work, with the service factor."""
    design = Design()
    mill, factor = design.built, design.service_factor
    foot, top = _loads.upright_bearings(layout(design), factor)
    thrust = factor * intermediate.thrust(mill) - gears.intermediate_weight(mill)
    return Pair(foot.radial, top.radial, thrust, mill.foot_bearing_e)
