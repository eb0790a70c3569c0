"""The power of the oxen, and their speed through the gears."""

from dataclasses import replace

from mechnb.chapters.ox_mill.shared._controls import OX_MASS, OXEN_RADIUS, RESET, output_checks
from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Label, Mark, Panel, Rule
from mechnb.drawing.shapes import box, dot, graph
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import Bar, bar_chart
from mechnb.machines.ox_mill import USUAL_OUTPUT, OxMill
from mechnb.rotation import power
from mechnb.units import format_quantity, hour, km, percent, rpm

__all__ = ["gear_train", "team"]

_THESIS = OxMill()
_FASTEST_WALK = 6 * km / hour  # I-3


@explorer(
    "Two oxen on their track",
    reset_label=RESET,
    radius=OXEN_RADIUS,
    mass=OX_MASS,
    share=Slider("Pull, as a share of weight", "%", 5, 20, 0.5, _THESIS.draught_share / percent),
    walking_speed=Slider("Walking speed", "km/h", 2, 6, 0.1, 4.8),  # the thesis's 80 m/min
)
def team(radius: float, mass: float, share: float, walking_speed: float) -> Outcome:
    mill = OxMill(radius=radius, ox_mass=mass, draught_share=share, walking_speed=walking_speed)
    rounded = mill.at_wheel_speed(round(mill.wheel_speed / rpm) * rpm)
    tracks = [replace(mill, radius=2.5 + 0.125 * step) for step in range(13)]
    radii = Axis("Radius of the track (m)", (2.4, 4.1))

    def against_radius(name: str, label: str, unit: float, top: float) -> Panel:
        curve = Curve([(each.radius, getattr(each, name) / unit) for each in tracks], "blue")
        top = max(top, *(1.1 * y for _, y in curve.points))
        marks: list[Mark] = [curve, dot((radius, getattr(mill, name) / unit), "red")]
        return Panel(marks, x=radii, y=Axis(label, (0, top)), height=105)

    here, there = ((each.wheel_speed / rpm, each.torque) for each in (mill, rounded))
    top = max(6000, 1.3 * tracks[-1].torque)
    trade: list[Mark] = [
        box((0, 0), here, "blue", fill=0.12),
        Curve(graph(lambda n: mill.power / (n * rpm), 0.6, 7), "grey", width=1, name="same power"),
        Curve(
            [(each.wheel_speed / rpm, each.torque) for each in tracks], "blue", name="2.5 to 4 m"
        ),
        dot(here, "red"),
        dot(there, hollow=True),
        Label((here[0] / 2, here[1] / 2), format_quantity(mill.power, "W")),
        Label(there, "rounded", offset=(-6, -12), align="right"),
    ]
    speeds, torques = Axis("Wheel speed (rpm)", (0, 7)), Axis("Torque (N·m)", (0, top))
    drawing = Drawing(
        [
            [
                against_radius("torque", "Torque (N·m)", 1, 6000),
                against_radius("wheel_speed", "Speed (rpm)", rpm, 7),
            ],
            [Panel(trade, x=speeds, y=torques, height=244)],
        ],
        alt="Torque rises and wheel speed falls with the radius. On a chart of torque against "
        "speed the working point slides along a curve of constant power.",
    )
    readings = [
        Reading("Pull of one ox", mill.pull, "N"),
        Reading("Torque", mill.torque, "N·m"),
        Reading("Wheel speed", mill.wheel_speed, "rpm"),
        Reading("Power", mill.power, "W"),
        Reading("Speed rounded to whole rpm", rounded.wheel_speed, "rpm"),
        Reading("Power at the rounded speed", power(mill.torque, rounded.wheel_speed), "W"),
    ]
    return Outcome(drawing, readings)


@explorer(
    "From the input wheel to the output shaft",
    reset_label=RESET,
    wheel_speed=Slider("Wheel speed", "rpm", 1, 6, 0.05, _THESIS.wheel_speed / rpm),
    radius=OXEN_RADIUS,
)
def gear_train(wheel_speed: float, radius: float) -> Outcome:
    mill = OxMill(radius=radius).at_wheel_speed(wheel_speed)
    low, high = USUAL_OUTPUT
    usual: list[Mark] = [
        Rule(y=low / rpm),
        Rule(y=high / rpm),
        Label((-0.4, (low + high) / 2 / rpm), "usual output of such mills", "grey", align="left"),
    ]
    shafts = {
        "input": (wheel_speed, mill.torque),
        "intermediate": (mill.intermediate_speed, mill.intermediate_torque),
        "output": (mill.output_speed, mill.output_torque),
    }
    speeds = [Bar(name, speed / rpm) for name, (speed, _) in shafts.items()]
    torques = [Bar(name, torque) for name, (_, torque) in shafts.items()]
    drawing = Drawing(
        [
            [bar_chart(speeds, "Shaft", "Speed (rpm)", top=240, marks=usual, digits=4, height=200)],
            [bar_chart(torques, "Shaft", "Torque (N·m)", top=4000, digits=4, height=200)],
        ],
        alt="Bar charts of the three shafts: each gear pair multiplies speed and divides torque.",
    )
    readings = [
        Reading("Output speed", mill.output_speed, "rpm"),
        Reading("Output torque", mill.output_torque, "N·m"),
        Reading("Power", mill.power, "W"),
    ]
    checks = [
        Check("Pace asked of the oxen", mill.walking_speed, _FASTEST_WALK, "km/h"),
        *output_checks(mill.output_speed),
    ]
    return Outcome(drawing, readings, checks)
