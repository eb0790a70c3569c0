"""Stopping the saw, and a shoe that helps itself on."""

from mechnb import brakes, flywheels
from mechnb.chapters.transmissions.brakes.sketches import lined_shoe
from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Mark, Panel, Rule
from mechnb.drawing.shapes import dot, graph
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.units import deg, mm, rpm

__all__ = ["drum_brake", "stopping"]

# The chapter's saw: its inertia at the motor, the wheel's with its outer flange, the motor's speed,
# the spindle's over it, and the share of the tightening torque that undoes the nut.
_INERTIA, _WHEEL, _SPEED, _STEP_UP, _UNDOING = 0.0274, 0.0061, 3000 * rpm, 1.55, 0.801


def _drag(torque: float) -> float:
    return _WHEEL * _STEP_UP * torque / _INERTIA


@explorer(
    "Stopping the saw",
    reset_label="Reset to the chapter's values",
    torque=Slider("Torque of the brake", "N·m", 1, 30, 0.1, 2.9),
    tightening=Slider("Torque that tightened the nut", "N·m", 1, 20, 0.5, 15),
)
def stopping(torque: float, tightening: float) -> Outcome:
    time, holds = flywheels.speed_change_time(_INERTIA, _SPEED, torque), _UNDOING * tightening
    times = graph(lambda each: _INERTIA * _SPEED / each, 1, 30, 58)
    nut: list[Mark] = [
        Curve(graph(_drag, 0, 30, 1), "red", name="wheel's drag"),
        Rule(y=holds, colour="green", name="undoes the nut"),
        dot((torque, _drag(torque)), "red"),
    ]
    x = Axis("Torque of the brake (N·m)", (0, 30))
    drawing = Drawing(
        [
            [
                Panel(
                    [Curve(times, "blue"), dot((torque, time), "blue")],
                    x=x,
                    y=Axis("Time to stop (s)", (0, 9)),
                )
            ],
            [Panel(nut, x=x, y=Axis("On the nut (N·m)", (0, 17)))],
        ],
        alt="A stronger brake stops the saw sooner, and makes the wheel drag harder on its nut.",
    )
    heat = brakes.slip_energy(_INERTIA, _SPEED)
    readings = [Reading("Time to stop", time, "s", 3), Reading("Heat", heat, "kJ", 3)]
    return Outcome(drawing, readings, [Check("Drag on the nut", _drag(torque), holds, "N·m")])


@explorer(
    "A shoe in a drum of 200 mm, pushed with 500 N",
    reset_label="Reset to the chapter's values",
    friction=Slider("Friction", "", 0.1, 0.7, 0.01, 0.35),
    pivot=Slider("Pivot, from the centre", "mm", 50, 85, 1, 80),
)
def drum_brake(friction: float, pivot: float) -> Outcome:
    ends = 15 * deg, 130 * deg
    per_friction = brakes.long_shoe(1e6, 1.0, 0.2, 0.03, pivot, *ends)
    locking = per_friction.normal_moment / per_friction.friction_moment
    scale = 500 * (pivot + 77 * mm) * per_friction.torque / per_friction.normal_moment

    def leading(f: float) -> float:
        return scale * f / (1 - f / locking)

    def trailing(f: float) -> float:
        return scale * f / (1 + f / locking)

    top = 300.0
    chart: list[Mark] = [
        Curve(graph(leading, 0, min(0.7, top / (scale + top / locking))), "red", name="leading"),
        Curve(graph(trailing, 0, 0.7), "blue", name="trailing"),
        dot((friction, trailing(friction)), "blue"),
    ]
    readings = [Reading("Trailing shoe", trailing(friction), "N·m", 3)]
    if friction < locking:
        readings.insert(0, Reading("Leading shoe", leading(friction), "N·m", 3))
        chart += [dot((friction, leading(friction)), "red")] * (leading(friction) <= top)
    drawing = Drawing(
        [
            [Panel(lined_shoe(pivot / mm, *ends), to_scale=True)],
            [Panel(chart, x=Axis("Friction", (0, 0.7)), y=Axis("Torque (N·m)", (0, top)))],
        ],
        alt="A shoe in its drum. A leading shoe's torque rises ever more steeply with friction.",
    )
    return Outcome(
        drawing,
        readings,
        [Check("Friction, against that which locks the shoe", friction, locking, "")],
    )
