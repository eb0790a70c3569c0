import math

import numpy as np
import pint
import pytest
import sympy

from mechnb import InputError, units
from mechnb.abrasives import contact_arc
from mechnb.belts import wrap_angle
from mechnb.checks import Check
from mechnb.fatigue import notch_factor
from mechnb.gears.trains import driven_speed
from mechnb.rotation import surface_speed, torque
from mechnb.tables import interpolate, read_table, table_names
from mechnb.validate import one_of

PINT_NAMES = {
    "mm": "mm", "µm": "um", "in": "inch", "ft": "foot", "L": "litre", "km/h": "km/hour",
    "rpm": "rpm", "°/m": "degree/m", "daN/mm²": "daN/mm^2", "kgf": "kgf", "lbf": "lbf",
    "psi": "psi", "bar": "bar", "hp": "hp", "ch": "metric_horsepower", "mm⁴": "mm^4",
    "kgf·m/(cm²·s)": "kgf*m/cm^2/s", "cP": "cP", "kcal": "kcal_it", "kWh": "kWh",
}  # fmt: skip


def test_units_agree_with_pint():
    registry = pint.UnitRegistry()
    registry.define("kcal_it = 1000 * international_calorie")
    for ours, theirs in PINT_NAMES.items():
        expected = registry.Quantity(1, theirs).to_base_units().magnitude
        assert units.factor(ours) == pytest.approx(expected, rel=1e-12), ours


@pytest.mark.parametrize(
    ("value", "text"),
    [(9.99996, "10"), (1200.0, "1200"), (10260.4, "10\u202f260"), (-0.0, "0"), (math.inf, "∞")],
)
def test_numbers_are_written_for_readers(value, text):
    assert units.format_number(value) == text


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: units.factor("Nm"), "unit is 'Nm'"),
        (lambda: torque(100, 0), "speed is 0; it must be a finite number above zero"),
        (lambda: driven_speed(1, 12.5, 20), "driver_teeth is 12.5; it must be a whole number"),
        (lambda: surface_speed(np.array([0.3, -0.2]), 1), "diameter is -0.2"),
        (lambda: surface_speed(sympy.Integer(-1), 1), "diameter is -1"),
        (lambda: surface_speed([0.3], 1), "a numpy array"),
        (lambda: surface_speed(True, 1), "diameter is True"),
        (lambda: contact_arc(0.3, np.array([0.1, 0.4])), "at most diameter"),
        (lambda: notch_factor(0.5, 1), "^concentration is 0.5; it must be at least unity"),
        (lambda: wrap_angle(0.2, 0.4, 0.1), "^centres is 0.1; it must be at least the sum of the"),
        (lambda: one_of("ab", kind=np.array(["a", "b"])), "^kind is array"),
        (lambda: interpolate([1, 3, 2, 4], [1, 2, 3, 4], x=2.5), "^xs is"),
        (lambda: interpolate([1, 3], [1, 2, 3], x=2.5), "^ys is"),
        (lambda: read_table("pins").column("kind"), "^heading is"),
        (lambda: Check("Stress", math.nan, 1), "demand is nan"),
    ],
)
def test_impossible_input_names_its_cause(call, message):
    with pytest.raises(InputError, match=message) as caught:
        call()
    assert isinstance(caught.value, ValueError)


def test_a_failing_design_is_a_verdict_not_an_error():
    assert (Check("", 4, 3).margin, Check("", 4, 3).verdict) == (0.75, "fails")
    assert Check("", 0.1 + 0.2, 0.3).passes
    assert Check("", 0, 3).passes


def test_every_table_states_its_origin_and_has_whole_rows():
    for name in table_names():
        origin, rows = read_table(name)
        assert len(origin) > 20, name
        assert all(None not in row and None not in row.values() for row in rows), name
    with pytest.raises(InputError, match="name is"):
        read_table("../units")
