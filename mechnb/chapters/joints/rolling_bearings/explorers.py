"""The life of a rolling bearing."""

from mechnb import bearings
from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Mark, Panel, Rule
from mechnb.drawing.shapes import dot, graph
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.units import hour, kN

__all__ = ["bearing_life"]

_CHOICES = {
    "Q6204, ball": "Q6204",
    "Q6004, ball": "Q6004",
    "32004, tapered roller": "32004",
    "30204, tapered roller": "30204",
}
_LISTED = {bearing.designation: bearing for bearing in bearings.catalogue()}


@explorer(
    "Load and life",
    reset_label="Reset to the chapter's values",
    name=Choice("Bearing", list(_CHOICES)),
    radial=Slider("Radial load", "N", 400, 5000, 50, 1200),
    axial=Slider("Axial load", "N", 0, 2500, 25, 400),
    speed=Slider("Speed", "rpm", 100, 18000, 50, 900),
    wanted=Slider("Life wanted", "h", 500, 50000, 500, 10000),
)
def bearing_life(name: str, radial: float, axial: float, speed: float, wanted: float) -> Outcome:
    bearing = _LISTED[_CHOICES[name]]

    def factors(thrust: float) -> bearings.Factors:
        return bearing.factors or bearings.ball_factors(thrust, bearing.static_rating)

    def load(thrust: float) -> float:
        return bearings.equivalent_load(radial, thrust * kN, factors(thrust * kN)) / kN

    def hours(size: float) -> float:
        return bearings.life_time(bearing.dynamic_rating, size * kN, speed, bearing.exponent) / hour

    here = load(axial / kN)
    loads: list[Mark] = [Curve(graph(load, 0, 2.5, 25), "blue"), dot((axial / kN, here), "red")]
    most = bearings.thrust_limit(bearing)
    if most < 2.5 * kN:
        loads.append(Rule(x=most / kN, colour="red", name="thrust limit"))
    lives: list[Mark] = [
        Curve([(size, hours(size)) for size in (0.3, 10)], "blue"),
        Rule(y=wanted / hour, colour="green", name="wanted"),
        dot((here, hours(here)), "red"),
    ]
    title = "Equivalent load (kN)"
    drawing = Drawing(
        [
            [Panel(loads, x=Axis("Axial load (kN)", (0, 2.5)), y=Axis(title, (0, 7)))],
            [
                Panel(
                    lives,
                    x=Axis(title, (0.3, 10), log=True),
                    y=Axis("Life (h)", (1, 1e9), log=True),
                )
            ],
        ],
        alt="The equivalent load stays level and then rises with the axial load. On logarithmic "
        "scales the life falls along a steep straight line as the equivalent load rises.",
    )
    readings = [
        Reading("Axial over radial load", axial / radial, "", 3),
        Reading("Threshold e", factors(axial).e, "", 3),
        Reading("Equivalent load", here * kN, "N"),
    ]
    checks = bearings.assess(bearing, bearings.Duty(radial, axial, speed, wanted)).checks
    if bearing.kind == "ball" and axial <= most:  # beyond it, the thrust is already the only check
        checks = (*checks, Check("Thrust", axial, most, "kN"))
    notes = []
    if bearing.kind == "tapered":
        notes.append("It needs an opposed bearing, whose push belongs in the axial load.")
    if hours(here) > 200_000:
        notes.append("Lives far beyond a machine's own mean only that fatigue will not end it.")
    return Outcome(drawing, readings, checks, " ".join(notes))
