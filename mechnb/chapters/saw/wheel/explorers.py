"""The saw's wheel."""

from mechnb.chapters.saw.shared._controls import MEULE_DIAMETER, wheel_speed_slider
from mechnb.drawing import Axis, Curve, Drawing, Label, Mark, Panel, Rule, Shape
from mechnb.drawing.shapes import dot, graph
from mechnb.explorers import Outcome, Reading, explorer
from mechnb.explorers._charts import Bar, bar_chart, verdict_colour
from mechnb.machines.saw import Saw
from mechnb.rotation import angular_speed, surface_speed
from mechnb.units import mm, rpm

__all__ = ["wheel"]

_THESIS = Saw()


@explorer(
    "The rim speed of the wheel",
    diameter=MEULE_DIAMETER,
    wheel_speed=wheel_speed_slider(_THESIS.running_speed),
)
def wheel(diameter: float, wheel_speed: float) -> Outcome:
    saw = Saw(wheel_diameter=diameter).at_wheel_speed(wheel_speed)
    limit, check = saw.rim_speed_limit, saw.rim_speed_check
    border = graph(lambda d: angular_speed(d * mm, limit) / rpm, 140, 410)
    new, worn = ((d / mm, wheel_speed / rpm) for d in (diameter, saw.worn_diameter))
    chart: list[Mark] = [
        Shape([*border, (410, 12000)], "red", fill=0.15, width=0),
        Curve(border, "red", name=f"rim at {limit:g} m/s"),
        Curve([worn, new], "blue", width=3, name="life of a wheel"),
        dot(new, "blue"),
        dot(worn, "blue", hollow=True),
        Label(new, "new", offset=(7, 10), align="left"),
        Label(worn, "worn", offset=(-4, -12), align="right"),
        Label((400, 7200), "may burst", "red", align="right"),
    ]
    stages = {"new": diameter, "half worn": saw.mean_diameter, "worn": saw.worn_diameter}
    rims = {name: surface_speed(size, wheel_speed) for name, size in stages.items()}
    bars = [Bar(name, speed, verdict_colour(speed <= limit)) for name, speed in rims.items()]
    line = Rule(y=limit, colour="red", name="limit")
    sizes, speeds = Axis("Wheel diameter (mm)", (140, 410)), Axis("Wheel speed (rpm)", (2600, 7500))
    drawing = Drawing(
        [
            [Panel(chart, x=sizes, y=speeds)],
            [bar_chart(bars, "State of the wheel", "Rim speed (m/s)", top=160, marks=[line])],
        ],
        alt="A chart of speed against diameter with the forbidden region shaded, and the rim "
        "speeds of a new, a half-worn and a worn wheel against the limit.",
    )
    readings = [
        Reading("Rim speed, new", saw.rim_speed, "m/s"),
        Reading("Highest wheel speed allowed", angular_speed(diameter, limit), "rpm"),
        Reading("Spindle pulley for this speed", saw.driven_pulley, "mm"),
        Reading("Stress, over that at the limit", check.margin**-2, "%", 3),
    ]
    note = "" if check.passes else "An overspeeded wheel can burst. Do not run it."
    return Outcome(drawing, readings, [check], note)
