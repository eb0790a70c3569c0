"""A value on a limit is accepted and gives the limit's result, whichever way it was rounded."""

import math

import numpy as np
import pytest

from mechnb import InputError, abrasives, belts, fatigue, intersections, journals
from mechnb.gears import involute, spur, strength
from mechnb.units import foot, minute

GEAR = spur.gear(1.0, 20)

# A function of one value, the limit, which side of it is refused, and the closed form at the limit.
LIMITS = {
    "chord": (lambda x: abrasives.contact_arc(0.3, x), 0.3, 1, 0.15 * math.pi),
    "touching pulleys": (lambda x: belts.wrap_angle(0.3, 0.3, x), 0.3, -1, math.pi),
    "slack belt": (lambda x: belts.greatest_force(30.0, 0.3, 3.0, x), 30.0, 1, 0),
    "pulsating limit": (lambda x: fatigue.mean_sensitivity(1e8, x), 2e8, 1, 0),
    "no notch": (lambda x: fatigue.notch_factor(x, 0.8), 1.0, -1, 1),
    "tangent": (lambda x: intersections.half_chord(0.3, x), 0.3, 1, 0),
    "equal tubes": (lambda x: intersections.branch_reach(x, 0.3, math.pi / 2, 0.0), 0.3, 1, 0.15),
    "touching journal": (lambda x: journals.film_thickness(1.0, x, math.pi), 1.0, 1, 0),
    "Barth": (strength.barth_factor, 1500 * foot / minute, 1, 3.5),
    "base circle": (
        lambda x: involute.thickness_at(GEAR, x) / x,
        GEAR.base_diameter,
        -1,
        math.pi / 40 + math.tan(math.pi / 9) - math.pi / 9,
    ),
}


@pytest.mark.parametrize(("function", "limit", "side", "expected"), LIMITS.values(), ids=LIMITS)
def test_rounding_cannot_cross_a_limit(function, limit, side, expected):
    rounded = limit * (1 + side * 1e-15)
    assert function(rounded) == pytest.approx(expected, rel=1e-12, abs=0)
    assert function(np.array([limit, rounded])) == pytest.approx(expected, rel=1e-12, abs=0)
    with pytest.raises(InputError):
        function(limit * (1 + side * 1e-9))


def test_a_plane_that_grazes_a_torus_meets_it():
    assert intersections.torus_section(1.0, 0.3, 0.0, height=0.1 + 0.2) == [1, 1]
