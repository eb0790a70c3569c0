"""Combined stress, against the principal stresses of the whole stress matrix."""

import numpy as np
import pytest
from pytest import approx

from mechnb.stresses import torsion_stress, tresca_stress, von_mises_stress


@pytest.mark.parametrize(("normal", "shear"), [(80, 0), (0, 50), (76, 64), (-120, 35), (10, -90)])
def test_both_rules_follow_from_the_principal_stresses(normal, shear):
    a, b, c = np.linalg.eigvalsh([[normal, shear, 0], [shear, 0, 0], [0, 0, 0]])
    assert tresca_stress(normal, shear) == approx(c - a)
    distortion = ((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2
    assert von_mises_stress(normal, shear) == approx(distortion**0.5)


def test_a_thin_tube_carries_its_torque_as_a_ring_of_shear():
    radius, wall, torque = 0.05, 1e-5, 12.0
    on_ring = torque / (2 * np.pi * radius * wall * radius)
    assert torsion_stress(torque, 2 * radius + wall, 2 * radius - wall) == approx(on_ring, rel=2e-4)
