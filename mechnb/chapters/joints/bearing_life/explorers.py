"""What the lubricant and the dirt do to a bearing's life."""

from mechnb import bearings, journals
from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Mark, Panel, Point, Rule
from mechnb.drawing.shapes import dot
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.units import hour
from mechnb.validate import InputError

__all__ = ["service_life"]

_LISTED = {bearing.designation: bearing for bearing in bearings.catalogue()}
_WANTED = 16_000 * hour


def factor_curve(kappa: float, exponent: float) -> list[Point]:
    """aISO against eC Cu / P, from 0.005 to 2."""
    ratios = (0.005 * 400 ** (i / 48) for i in range(49))
    return [(x, bearings.life_modification(kappa, 1, x, 1, exponent)) for x in ratios]


@explorer(
    "Oil, dirt and life",
    reset_label="Reset to the chapter's values",
    name=Choice("Bearing", ["6208", "6308"]),
    grade=Choice("Base oil", ["VG 100", "VG 68", "VG 150", "VG 220", "VG 460"]),
    temperature=Slider("Temperature", "°C", 20, 80, 1, 50),
    contamination=Slider("Contamination factor", "", 0.05, 1, 0.05, 0.6),
    load=Slider("Mean load", "N", 2000, 6000, 10, 4300),
    speed=Slider("Mean speed", "rpm", 40, 500, 1, 98),
    reliability=Slider("Reliability", "%", 90, 99.9, 0.1, 95),
)
def service_life(
    name: str,
    grade: str,
    temperature: float,
    contamination: float,
    load: float,
    speed: float,
    reliability: float,
) -> Outcome:
    bearing = _LISTED[name]
    viscosity = journals.iso_oil(int(grade.removeprefix("VG "))).kinematic_viscosity(temperature)
    kappa = viscosity / bearings.rated_viscosity(speed, bearing.mean_diameter)
    if kappa < 0.1:
        raise InputError(
            "The viscosity ratio must be 0.1 or more, or ISO 281 gives no life. "
            "Thicken or cool the oil, or raise the speed"
        )
    limit = bearings.estimated_fatigue_limit(bearing.static_rating, bearing.exponent)

    def factor(ratio: float) -> float:
        return bearings.life_modification(ratio, contamination, limit, load, bearing.exponent)

    basic = bearings.life_time(bearing.dynamic_rating, load, speed, bearing.exponent)
    life = bearings.modified_life(bearing, load, speed, viscosity, contamination, reliability)
    here, y = factor(kappa), Axis("a_{ISO}", (0.09, 60), log=True)
    ratios = sorted([0.4, 1, *(0.1 * 40 ** (i / 24) for i in range(25))])
    by_oil: list[Mark] = [
        Curve([(x, factor(x)) for x in ratios], "blue"),
        dot((min(kappa, 4), here), "red"),
    ]
    by_dirt: list[Mark] = [
        Curve(factor_curve(kappa, bearing.exponent), "blue"),
        dot((contamination * limit / load, here), "red"),
    ]
    drawing = Drawing(
        [
            [Panel([*by_oil, Rule(y=1)], x=Axis("Viscosity ratio κ", (0.1, 5), log=True), y=y)],
            [
                Panel(
                    [*by_dirt, Rule(y=1)], x=Axis("e_{C} C_{u} / F_{e}", (0.005, 2), log=True), y=y
                )
            ],
        ],
        alt="The life factor rises with the viscosity ratio, most steeply between 0.4 and 1. It also "
        "rises as the bearing gets cleaner or less loaded.",
    )
    readings = [
        Reading("Rating life", basic, "h", 3),
        Reading("Viscosity ratio", kappa, "", 3),
        Reading("Factor for reliability", bearings.reliability_factor(reliability), "", 2),
        Reading("Factor for oil and dirt", here, "", 3),
    ]
    return Outcome(drawing, readings, [Check.at_least("Modified life", life, _WANTED, "h")])
