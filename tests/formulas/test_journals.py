import math

import pytest
from pytest import approx

from mechnb import InputError, journals
from mechnb.journals import Bearing, Oil, film
from mechnb.journals.reynolds import solve
from mechnb.tables import read_table
from tests.formulas import journal_table

OIL = Oil((40, 0.060), (100, 0.0076), 880, 1.7e6)
BEARING = Bearing(0.05, 0.04, 0.002, heat_transfer=75)


def test_the_solver_gives_raimondi_and_boyd_from_a_quarter_to_one():
    for row in read_table("journal_raimondi_boyd").rows:
        ratio, eccentricity, *expected = map(float, row.values())
        s, attitude, friction, flow, side, peak = solve(eccentricity, ratio).film
        found = [s, math.degrees(attitude), friction, flow, side / flow, 1 / peak]
        assert found == approx(expected, rel=0.03), row


def test_the_table_is_what_the_solver_gives():
    for stored, fresh in zip(read_table("journal_films").rows, journal_table.rows(), strict=True):
        assert list(map(float, stored.values())) == approx(fresh, rel=1e-4)


@pytest.mark.parametrize("ratio", [0.27, 0.55, 0.92, 1.85])
def test_between_the_rows_of_the_table(ratio):
    for eccentricity in (0.04, 0.35, 0.64, 0.775, 0.825, 0.895, 0.94, 0.965):
        assert film(eccentricity, ratio) == approx(solve(eccentricity, ratio).film, rel=0.01)


def test_a_very_short_bearing_is_ocvirks():
    found = solve(0.5, 0.05)
    assert found.film.sommerfeld == approx(journals.short_bearing_sommerfeld(0.5, 0.05), rel=0.01)
    assert found.film.side_flow == approx(2 * math.pi * 0.5, rel=0.01)
    assert found.pressure.min() == 0


def test_a_light_load_loses_petroffs_power():
    point = BEARING.held_at(50, 300, OIL, 40)
    assert point.eccentricity < 0.02
    assert point.loss == approx(
        300 * journals.petroff_torque(0.06, 300, 0.05, 0.04, 5e-5), rel=1e-3
    )


def test_a_bearing_set_on_a_row_of_raimondi_and_boyd():
    """l/d = 1 and S = 0.121, at 50 rev/s."""
    load = 0.06 * 50 / 0.002**2 / 0.121 * 0.05**2
    point = Bearing(0.05, 0.05, 0.002).held_at(load, 50 * math.tau, OIL, 40)
    assert point.least_film == approx(0.4 * 50e-6, rel=0.01)
    assert point.loss == approx(3.22 * 0.002 * load * math.pi * 0.05 * 50, rel=0.01)
    assert point.side_flow == approx(0.680 * 4.33 * 0.025 * 50e-6 * 50 * 0.05, rel=0.01)
    assert point.peak_pressure == approx(load / 0.05**2 / 0.415, rel=0.01)


@pytest.mark.parametrize("fresh", [0, 0.3, 1])
@pytest.mark.parametrize("load", [100, 3000])
def test_the_operating_point_balances_load_and_heat(load, fresh):
    point = BEARING.operating_point(load, 200, OIL, 30, fresh)
    cooling = 1.7e6 * fresh * point.side_flow + 75 * math.pi * 0.05 * 0.04
    assert point.loss == approx(cooling * (point.temperature - 30))
    viscosity = OIL.viscosity(point.temperature)
    assert BEARING.capacity(point.eccentricity, 200, viscosity) == approx(load)


def test_the_oil_follows_walthers_line():
    assert [OIL.viscosity(t) for t in (40, 100)] == approx([0.060, 0.0076])
    middle = math.sqrt(313.15 * 373.15) - 273.15
    logs = [math.log10(OIL.viscosity(t) / 880e-6 + 0.7) for t in (40, middle, 100)]
    assert logs[1] ** 2 == approx(logs[0] * logs[2])


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: film(0.99, 1), "eccentricity is 0.99"),
        (lambda: film(0.5, 3), "length_ratio is 3"),
        (lambda: Bearing(0.02, 0.1, 0.002), "length over diameter is 5"),
        (lambda: Bearing(0.02, 0.02, 3), "relative_clearance is 3"),
        (lambda: Oil((40, 0.01), (100, 0.06), 880, 1.7e6), "hot_viscosity"),
        (lambda: Oil(40, 100, 880, 1.7e6), "cool is 40"),
        (lambda: OIL.viscosity(-300), "temperature is -300"),
        (lambda: BEARING.operating_point(1e7, 10, OIL, 20), "load is"),
        (lambda: Bearing(0.02, 0.02, 0.002).operating_point(99, 99, OIL, 20, 0), "cooling"),
    ],
)
def test_impossible_input(make, message):
    with pytest.raises(InputError, match=message):
        make()
