"""A flywheel for a pump, and a motor's start."""

import math

from mechnb import flywheels, motors
from mechnb.chapters.transmissions.motors.sketches import curve
from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Mark, Panel, Rule
from mechnb.drawing.shapes import dot
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.units import rpm
from mechnb.validate import smaller

__all__ = ["smoothing", "starting"]

_MEAN, _CRANK, _RADIUS = 92.0, 3.6, 0.45  # the chapter's pump, and the radius of its flywheel
_MOTOR = motors.choose(1100.0)
_CURVE = curve(_MOTOR)


@explorer(
    "A rim of 900 mm, on a pump of the same mean torque",
    reset_label="Reset to the chapter's values",
    mass=Slider("Mass of the rim", "kg", 25, 250, 1, 58),
    step_up=Slider("Flywheel's speed over the crank's", "", 1, 6, 0.5, 2),
    strokes=Slider("Evenly spaced working strokes in a turn", "", 1, 4, 1, 2, whole=True),
)
def smoothing(mass: float, step_up: float, strokes: int) -> Outcome:
    angles = [math.tau * i / 72 for i in range(73)]
    shape = [
        sum(max(math.sin(angle - math.tau * k / strokes), 0) for k in range(strokes))
        for angle in angles
    ]
    torques = [_MEAN * each * 72 / sum(shape[1:]) for each in shape]
    swing = flywheels.torque_cycle(angles, torques).energy_swing
    inertia = flywheels.referred_inertia(mass * _RADIUS**2, 1 / step_up)
    fluctuation = flywheels.speed_fluctuation(swing, _CRANK, inertia)
    remedy = "The pump would stall: use a heavier or a faster flywheel"
    smaller(the_fluctuation=round(fluctuation, 2), that_of_a_wheel_that_stops=2, remedy=remedy)
    stored = [0.0]
    for i in range(72):
        stored.append(stored[-1] + (_MEAN - (torques[i] + torques[i + 1]) / 2) * math.tau / 72)
    slowest, least = _CRANK * (1 - fluctuation / 2), min(stored)
    speeds = [math.sqrt(slowest**2 + 2 * (each - least) / inertia) / rpm for each in stored]
    x = Axis("Angle of the crank (°)", (0, 360), ticks={a: str(a) for a in range(0, 361, 90)})
    panels = [
        [Panel([Rule(y=mean), Curve([(5 * i, v) for i, v in enumerate(values)], "blue")], x=x, y=y)]
        for values, mean, y in (
            (torques, _MEAN, Axis("Pump's torque (N·m)", (0, 300))),
            (speeds, _CRANK / rpm, Axis("Crank's speed (rpm)", (0, 70))),
        )
    ]
    return Outcome(
        Drawing(panels, alt="The pump's torque and the crank's speed through one turn."),
        [
            Reading("Energy swing", swing, "J", 3),
            Reading("Fluctuation of speed", fluctuation, "%", 2),
        ],
    )


@explorer(
    "Starting a motor of 1.1 kW and four poles",
    reset_label="Reset to the chapter's values",
    voltage=Slider("Voltage, as a share of the rated", "%", 55, 105, 1, 100),
    load=Slider("Steady load", "N·m", 0, 15, 0.1, 5.2),
    inertia=Slider("Load's inertia, at the motor", "kg·m²", 0, 0.5, 0.005, 0.13),
)
def starting(voltage: float, load: float, inertia: float) -> Outcome:
    motor, share = _MOTOR, voltage**2
    marks: list[Mark] = [
        Curve(_CURVE, "grey", dashed=True, name="full voltage"),
        Curve([(n, share * torque) for n, torque in _CURVE], "blue", name="this voltage"),
        Rule(y=load, colour="red", name="load"),
    ]
    readings = [Reading("Starting torque", share * motor.starting_torque, "N·m", 3)]
    if load / share < motor.starting_torque:
        # Weakening the motor is the same as making its load and every inertia that much greater.
        speed = motor.running_speed(load / share)
        marks.append(dot((speed / rpm, load), "red"))
        time = motor.starting_time(inertia, load / share) / share
        readings += [Reading("Running speed", speed, "rpm"), Reading("Time to start", time, "s", 2)]
    panel = Panel(marks, x=Axis("Speed (rpm)", (0, 1500)), y=Axis("Torque (N·m)", (0, 19)))
    return Outcome(
        Drawing([[panel]], alt="The motor's curve at this voltage, and the load's torque."),
        readings,
        [
            Check("Load, below the starting torque", load, share * motor.starting_torque, "N·m"),
            Check("Load, within the rated torque", load, motor.rated_torque, "N·m"),
        ],
        "The heat of a long start, or of running on a low voltage, is not checked.",
    )
