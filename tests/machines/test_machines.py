import math
from dataclasses import replace

import pytest
from pytest import approx

from mechnb import InputError
from mechnb.machines.inputs import describe
from mechnb.machines.ox_mill import OxMill
from mechnb.machines.saw import Saw, spindle
from mechnb.units import factor, mm, rpm


@pytest.mark.parametrize("machine", [OxMill(), Saw()], ids=["ox mill", "saw"])
def test_every_input_has_an_origin_and_a_check(machine):
    for name, about in describe(machine).items():
        assert about.origin in ("printed", "deduced", "assumed")
        assert about.evidence
        assert factor(about.unit) > 0
        with pytest.raises(InputError, match=name):
            replace(machine, **{name: math.nan})


def test_the_radius_trades_torque_for_speed_and_leaves_power_alone():
    long, short = OxMill(walking_speed=1.0), OxMill(walking_speed=1.0, radius=2.5)
    assert (long.power, short.power) == approx((2 * 441, 2 * 441))
    assert (short.torque, short.output_speed) == approx((2205, 36 / 2.5))


def test_wheel_speed_reaches_the_output():
    assert OxMill(radius=3).at_wheel_speed(2 * rpm).output_speed == approx(72 * rpm)


def test_wheel_speed_sets_the_pulley_and_the_loads():
    saw = Saw().at_wheel_speed(5000 * rpm)
    assert saw.driven_pulley == approx(160 * mm * 0.99 * 2850 / 5000)
    assert saw.rim_speed == approx(math.pi * 0.3 * 5000 / 60)
    assert saw.cutting_force == approx(2880 / (math.pi * 0.275 * 5000 / 60))


def test_the_stepped_spindle_against_virtual_work():
    """The wheel's vertical deflection, as the integral of M m / EI + k V v / GA."""
    steps = {12: 22, 22: 32, 44: 22, 54: 32, 104: 28, 114: 20}
    total, dx = 0.0, 0.01
    for x in (dx * (i + 0.5) for i in range(11400)):
        d = next(size for end, size in steps.items() if x < end)
        shear = 115 - 159.383 * (x > 33) - 5 * (x > 74)
        moment = 115 * x - 159.383 * max(x - 33, 0) - 5 * max(x - 74, 0)
        v, m = (1, x) if x < 33 else (-33 / 81, 33 * (114 - x) / 81)
        total += dx * moment * m / (2e5 * math.pi * d**4 / 64)
        total += dx * 1.2 * shear * v / (8e4 * math.pi * d**2 / 4)
    assert spindle.shaft(Saw()).solve().vertical.deflection(0) == approx(total * mm, rel=1e-4)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: OxMill(oxen=1.5), "oxen is 1.5"),
        (lambda: OxMill(draught_share=15), "draught_share is 15"),
        (lambda: Saw(wheel_diameter=40 * mm), "less than wheel_diameter"),
        (lambda: Saw(pulley_offset=90 * mm), "less than bearing_span"),
        (lambda: spindle.shaft(Saw(overhang=20 * mm)), "overhang is 0.02"),
        (lambda: spindle.shaft(Saw(pulley_offset=15 * mm)), "between 0.021 and 0.071 m"),
        (lambda: spindle.shaft(Saw(pulley_offset=75 * mm)), "pulley_offset is 0.075"),
        (lambda: OxMill(notch_factor=0.5), "notch_factor is 0.5"),
    ],
)
def test_impossible_machine(make, message):
    with pytest.raises(InputError, match=message):
        make()
