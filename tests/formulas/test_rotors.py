import math
from dataclasses import replace

import pytest
from pytest import approx

from mechnb import InputError, rotors
from mechnb.beams import Force, Support
from mechnb.rotors import Disc, Rotor
from mechnb.rotors.finite_elements import critical_speeds, modes, torsional_frequencies
from mechnb.shafts import Shaft, Step
from tests.support import outside_cases

E, G, DENSITY = 200e9, 80e9, 7850.0


def bar(length, diameter, *supports, shear=None):
    return Shaft([Step(length, diameter)], supports, E, G, shear_form_factor=shear)


def frequencies(*args, **kwargs):
    return [mode.frequency for mode in modes(*args, **kwargs)]


def test_the_estimate_for_a_uniform_cantilever_is_just_below_the_truth():
    case = outside_cases()["lat-uniform-cantilever"]
    given, diameter = case["inputs"], 0.01
    modulus = given["EI_Nm2"] / (math.pi * diameter**4 / 64)
    shaft = Shaft([Step(given["length_m"], diameter)], [Support(0, "fixed")], modulus, modulus)
    rotor = Rotor(shaft, [], given["mass_kg_per_m"] / (math.pi * diameter**2 / 4))
    expected = case["expected"]["omega_rad_s"]
    assert 0.97 * expected[0] < rotor.lowest_critical_estimate() < expected[0]


def test_two_discs_in_torsion_by_both_methods():
    assert torsional_frequencies([2, 5], [70]) == approx([rotors.torsional_frequency(70, 2, 5)])


def test_a_stubby_bar_against_timoshenkos_frequency_equation():
    length, diameter, k = 0.2, 0.05, 10 / 9
    area, second, wave = math.pi * diameter**2 / 4, math.pi * diameter**4 / 64, math.pi / length
    a = DENSITY**2 * second * k / G
    b = DENSITY * area + DENSITY * second * wave**2 * (1 + k * E / G)
    exact = math.sqrt((b - math.sqrt(b**2 - 4 * a * E * second * wave**4)) / (2 * a))
    rotor = Rotor(bar(length, diameter, Support(0), Support(length), shear=k), [], DENSITY)
    first, second_mode = modes(rotor)
    assert first.frequency == approx(exact, rel=2e-4)
    assert first.shape == approx([math.sin(wave * x) for x in first.x], abs=1e-6)
    assert second_mode.shape == approx([math.sin(2 * wave * x) for x in first.x], abs=1e-6)


def test_two_masses_lie_between_dunkerley_and_rayleigh():
    shaft = bar(0.9, 0.03, Support(0.2), Support(0.9), shear=10 / 9)
    rotor = Rotor(shaft, [Disc(0, 4.0), Disc(0.5, 9.0)], 0.0)
    a11, a12 = rotor.bent_by(Force(0, 1)).deflection([0, 0.5])
    a22 = rotor.flexibility(0.5).deflection
    exact = rotors.two_mass_frequencies(4, 9, a11, a12, a22)
    assert frequencies(rotor, count=5) == approx(exact)
    assert critical_speeds(rotor, count=5) == approx(exact)
    shape = rotor.bent_by(Force(0, -4), Force(0.5, 9)).deflection([0, 0.5])
    assert rotors.dunkerley([4, 9], [a11, a22]) < exact[0] < rotors.rayleigh([4, 9], [-4, 9], shape)


@pytest.mark.parametrize("x", [0.0, 0.1, 0.15, 0.3])
@pytest.mark.parametrize(("whirl", "sign"), [("forward", 1), ("backward", -1)])
def test_one_spinning_disc_by_both_methods(x, whirl, sign):
    supports = [Support(0.05, "spring", 3e7), Support(0.25)]
    shaft = Shaft([Step(0.1, 0.02), Step(0.2, 0.04)], supports, E, G, shear_form_factor=10 / 9)
    rotor = Rotor(shaft, [Disc(x, 3.0, 0.02, 0.01)], 0.0)
    for frequency in frequencies(rotor, 700.0, whirl):
        spin = rotors.spin_for_whirl(frequency, 3.0, 0.02, *rotor.flexibility(x))
        assert spin == approx(sign * 700.0, rel=1e-5)
    critical = critical_speeds(rotor, whirl)[0]
    assert frequencies(rotor, critical, whirl)[0] == approx(critical)
    assert rotor.lowest_critical_estimate() < critical


@pytest.mark.parametrize("gap", [0, 1e-8, -3.3e-7, 1e-6, 3e-6, 1e-5, 1.1e-4, 4.9e-4, 5.1e-4])
@pytest.mark.parametrize("seat", [("pin",), ("spring", 1e3)])
def test_a_disc_a_hair_from_a_shoulder(gap, seat):
    shaft = Shaft(
        [Step(1 / 3, 0.02), Step(2 / 3, 0.03)], [Support(0, *seat), Support(1, *seat)], E, G
    )
    rotor = Rotor(shaft, [Disc(1 / 3 + gap, 10.0)], 0.0)
    exact = rotors.natural_frequency(1 / rotor.flexibility(1 / 3 + gap).deflection, 10.0)
    assert critical_speeds(rotor) == approx([exact], rel=1e-3)
    assert frequencies(rotor) == approx([exact], rel=1e-3)


LIGHT = Rotor(bar(1, 0.02, Support(0), Support(1)), [Disc(0.5, 1.0)], 0.0)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: replace(LIGHT, discs=[Disc(1.1, 1.0)]), r"discs\[0\].x"),
        (lambda: replace(LIGHT, discs=[]), "density is 0"),
        (lambda: replace(LIGHT, discs=[Disc(0, 1.0)]).lowest_critical_estimate(), "^discs is"),
        (lambda: modes(replace(LIGHT, shaft=bar(1, 0.02, Support(0), Support(1e-5)))), "supports"),
        (lambda: modes(LIGHT, whirl="sideways"), "whirl"),
        (lambda: rotors.unbalance_response(1.0, 0.0), "damping_ratio"),
        (lambda: rotors.two_mass_frequencies(1, 1, 1, 2, 1), "a12"),
        (lambda: rotors.dunkerley([1, 2], [1]), "flexibilities"),
        (lambda: rotors.rayleigh([1], [1], [-1]), "deflections"),
        (lambda: torsional_frequencies([1, 2], [1, 2]), "stiffnesses"),
    ],
)
def test_impossible_input(make, message):
    with pytest.raises(InputError, match=message):
        make()
