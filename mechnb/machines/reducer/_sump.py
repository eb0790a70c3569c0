"""The sizes of the housing on which its oil and its warmth depend."""

import math
from typing import NamedTuple

from mechnb.machines.reducer._design import DEFAULT, Design
from mechnb.machines.reducer._layout import FLOAT, WALL, laid_out

__all__ = ["HousingSizes", "housing_sizes"]


class HousingSizes(NamedTuple):
    """In SI. The ``cooling_area`` leaves out the base, the flanges, and the hood over the pinion."""

    wall: float
    cooling_area: float
    oil_volume: float
    wheel_dip: float
    end_float: float


def housing_sizes(design: Design = DEFAULT) -> HousingSizes:
    """Its wall and outer area, the oil up to the level plug, the wheel's dip, and a free bearing's float."""
    layout = laid_out(design)
    (left, right), hood = layout.ends, layout.hollow(layout.axes[1]) + WALL
    length, breadth = right - left, 2 * layout.inside
    walls = 2 * (length + breadth + 4 * WALL) * layout.floor
    area = walls + math.pi * hood * (hood + breadth + 2 * WALL)
    oil = length * breadth * (layout.floor - layout.oil_level)
    return HousingSizes(WALL, area, oil, design.wheel.tip_diameter / 2 - layout.oil_level, FLOAT)
