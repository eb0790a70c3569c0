"""The whole saw."""

from mechnb.chapters.saw.shared._controls import BELT_PULL, MEULE_DIAMETER, wheel_speed_slider
from mechnb.drawing import Drawing
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import margin_chart
from mechnb.machines.saw import Saw, critical_speeds, review
from mechnb.units import kW, rpm

__all__ = ["margin_chart", "whole_saw"]

_THESIS = Saw()


@explorer(
    "The whole saw at full power",
    diameter=MEULE_DIAMETER,
    wheel_speed=wheel_speed_slider(_THESIS.running_speed),
    power=Slider("Motor power", "kW", 1.5, 7.5, 0.1, _THESIS.motor_power / kW),
    count=Slider("Number of belts", "", 1, 5, 1, _THESIS.belt_count, whole=True),
    pull=BELT_PULL,
)
def whole_saw(
    diameter: float, wheel_speed: float, power: float, count: int, pull: float
) -> Outcome:
    saw = Saw(wheel_diameter=diameter, motor_power=power, belt_count=count)
    saw = saw.at_wheel_speed(wheel_speed).with_belt_pull(pull)
    parts = review.checks(saw)
    closest = {part: min(each, key=lambda check: check.margin) for part, each in parts.items()}
    chart = margin_chart({part: check.margin for part, check in closest.items()})
    drawing = Drawing([[chart]], alt="The least margin of each part of the saw, as bars from 1.")
    own = critical_speeds.wheel(saw).lowest_critical_speed()
    readings = [
        Reading("Spindle pulley", saw.driven_pulley, "mm"),
        Reading("Rim speed, new", saw.rim_speed, "m/s", 3),
        Reading("Torque", saw.torque, "N·m", 3),
        Reading("Normal force on the wheel", saw.normal_force, "N", 3),
        Reading("Wheel's critical speed, about", round(own / rpm, -2) * rpm, "rpm"),
    ]
    shown = [
        check
        for part, each in parts.items()
        for check in each
        if check is closest[part] or not check.passes
    ]
    note = (
        "Listed are the closest check of each part, and any other that fails. "
        "The bars leave out the wheel's own critical speed."
    )
    return Outcome(drawing, readings, shown, note)
