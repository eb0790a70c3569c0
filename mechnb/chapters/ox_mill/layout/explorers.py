"""The ox mill's two stages: how the step-up is shared between them."""

from mechnb.chapters.ox_mill.shared._controls import RESET, output_checks
from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Label, Mark, Panel
from mechnb.drawing.shapes import circle, dimension, dot
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.gears.trains import gear_stage, shaft_states
from mechnb.machines.ox_mill import OxMill, gears
from mechnb.units import format_quantity, rpm

__all__ = ["stages"]

_THESIS = OxMill()
_SLOWEST_LISTED = 25 * rpm  # IV-1
_GREATEST_BEVEL_RATIO = 4  # IV-2-1-2


@explorer(
    "Sharing the step-up between two stages",
    reset_label=RESET,
    spur_teeth=Slider(
        "Teeth of the input wheel", "", 80, 260, 5, _THESIS.spur_wheel_teeth, whole=True
    ),
    bevel_teeth=Slider(
        "Teeth of the bevel wheel", "", 28, 98, 1, _THESIS.bevel_wheel_teeth, whole=True
    ),
    efficiency=Slider("Efficiency of each stage", "%", 70, 100, 1, 100),
)
def stages(spur_teeth: int, bevel_teeth: int, efficiency: float) -> Outcome:
    mill = OxMill(spur_wheel_teeth=spur_teeth, bevel_wheel_teeth=bevel_teeth)
    train = [
        gear_stage(spur_teeth, mill.spur_pinion_teeth, efficiency),
        gear_stage(bevel_teeth, mill.bevel_pinion_teeth, efficiency, "angled"),
    ]
    _, middle, output = states = shaft_states(train, mill.wheel_speed, mill.torque)

    wheel, pinion = (gear.pitch_diameter / 2 for gear in gears.spur_pair(mill))
    between, size = wheel + pinion, gears.overall_size(mill)
    plan: list[Mark] = [
        circle((between, 0), gears.bevel_pair(mill).wheel.pitch_diameter / 2, "green"),
        circle((0, 0), wheel, "orange"),
        circle((between, 0), pinion, "green", fill=0.6),
        *dimension((-wheel, -0.72), (size - wheel, -0.72), format_quantity(size, "mm"), side=-1),
    ]
    points = [(state.speed / rpm, state.torque) for state in states]
    lossless = [(n, mill.power / (n * rpm)) for n in (2, 500)]
    chart: list[Mark] = [
        Curve(lossless, "grey", width=1, dashed=True, name="no loss"),
        Curve(points, "blue"),
    ]
    for point, name in zip(points, ("input", "intermediate", "output"), strict=True):
        chart += [dot(point, "blue"), Label(point, name, offset=(8, 9), align="left")]
    above = Panel(
        plan,
        x=Axis(limits=(-0.7, 1.05)),
        y=Axis(limits=(-0.9, 0.7)),
        title="From above",
        to_scale=True,
    )
    speeds, torques = (
        Axis("Speed (rpm)", (1, 1000), log=True),
        Axis("Torque (N·m)", (10, 10_000), log=True),
    )
    drawing = Drawing(
        [[above], [Panel(chart, x=speeds, y=torques)]],
        alt="The pitch circles from above, and the torque of each shaft against its speed.",
    )
    readings = [
        Reading("Intermediate torque", middle.torque, "N·m"),
        Reading("Output speed", output.speed, "rpm"),
        Reading("Output torque", output.torque, "N·m"),
        Reading("Overall size", size, "mm"),
    ]
    checks = [
        Check.at_least("Speed of the spur pinion", middle.speed, _SLOWEST_LISTED, "rpm"),
        Check("Step-up of the bevel pair", output.speed / middle.speed, _GREATEST_BEVEL_RATIO),
        *output_checks(output.speed),
    ]
    return Outcome(drawing, readings, checks)
