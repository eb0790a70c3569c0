"""How a group of bolts or rivets shares a load."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb.validate import (
    InputError,
    finite,
    listed,
    non_negative,
    positive,
    require,
)
from mechnb.welds import Load, Ring, WeldGroup


@checked
def tipping_tension(moment: q.Moment, lever_arms: Sequence[q.Length]) -> q.Force:
    """M l_max / Σ l², in N: the pull on the farthest bolt, if a rigid foot tips about its edge.

    The moment M (N·m) is about that edge, and each bolt has its distance l (m) from it. A joint that
    its preload keeps shut does not tip: use :class:`BoltGroup`. Takes plain numbers only.

    >>> round(tipping_tension(1000.0, [0.1, 0.1, 0.3, 0.3]))  # 1000 × 0.3 / 0.2
    1500
    """
    non_negative(plain=True, moment=moment)
    arms = listed("lever_arms", lever_arms, least=1)
    for arm in arms:
        positive(plain=True, lever_arms=arm)
    return moment * max(arms) / sum(arm**2 for arm in arms)


_Point = tuple[q.Length, q.Length]


class _Spot(Ring):
    """A unit length of weld gathered at a point, so that its force per length is a bolt's force."""

    @property
    def length(self) -> float:
        return 1.0

    def _own_moments(self) -> tuple[float, float, float]:
        return 0.0, 0.0, 0.0


class BoltLoad(NamedTuple):
    """What the load puts on one bolt's place (N). A negative tension presses the joint shut."""

    force_x: q.Force
    force_y: q.Force
    tension: q.Force

    @property
    def shear(self) -> float:
        """The size of the force across the bolt (N)."""
        return math.hypot(self.force_x, self.force_y)


@checked
@dataclass(frozen=True)
class BoltGroup:
    """Equal bolts or rivets at ``places`` (x, y) in m, through rigid parts: the elastic method.

    Each takes an equal share of a force, and a share of a moment in proportion to its distance from
    the centroid, as the points of a group of welds do.

    >>> pair = BoltGroup([(-0.05, 0.0), (0.05, 0.0)])
    >>> load = pair.eccentric((0.2, 0.0), force_y=-1000.0)
    >>> [round(each.force_y) for each in pair.loads(load)]  # a lever on two supports
    [1500, -2500]
    """

    places: Sequence[_Point]

    def __post_init__(self) -> None:
        places = tuple(tuple(place) for place in listed("places", self.places, least=2))
        for place in places:
            require(len(place) == 2, "places", place, "pairs (x, y)")
            for coordinate in place:
                finite(plain=True, places=coordinate)
        require(len(set(places)) == len(places), "places", places, "all different")
        object.__setattr__(self, "places", places)

    @cached_property
    def _spots(self) -> WeldGroup:
        return WeldGroup([_Spot(1.0, place) for place in self.places])

    @property
    def centroid(self) -> _Point:
        return self._spots.centroid

    @property
    def polar_sum(self) -> float:
        """Σ r² about the centroid, in m²."""
        return self._spots.polar_moment

    def eccentric(self, point: _Point, force_x: q.Force = 0.0, force_y: q.Force = 0.0) -> Load:
        """A force (N) in the joint's plane at ``point`` (m), moved to the centroid with its torque."""
        require(len(point) == 2, "point", point, "a pair (x, y)")
        for coordinate in point:
            finite(plain=True, point=coordinate)
        x, y = point[0] - self.centroid[0], point[1] - self.centroid[1]
        return Load(force_x=force_x, force_y=force_y, torque=x * force_y - y * force_x)

    def loads(self, load: Load) -> list[BoltLoad]:
        """Each bolt's share of a ``load`` at the centroid, in the order of ``places``."""
        try:
            return [BoltLoad(*self._spots.force_per_length(load, at)) for at in self.places]
        except InputError:
            raise InputError(
                "load has a moment about the one line on which all the bolts lie, which is a "
                "hinge. Add a bolt off that line, or use tipping_tension"
            ) from None
