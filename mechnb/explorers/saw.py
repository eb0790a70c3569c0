"""The saw's wheel and its spindle."""

from mechnb.beams import Beam, Solution
from mechnb.drawing import Axis, Curve, Drawing, Label, Mark, Panel, Rule, Shape
from mechnb.drawing.diagrams import beam_column, diagram, stacked
from mechnb.drawing.shapes import dot, graph
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import Bar, bar_chart, verdict_colour
from mechnb.machines.saw import Saw, spindle
from mechnb.piecewise import Piecewise, Resultant
from mechnb.rotation import angular_speed, surface_speed
from mechnb.shafts import least_diameter
from mechnb.units import mm, rpm

__all__ = ["MEULE_DIAMETER", "spindle_loads", "wheel", "wheel_speed_slider"]

_THESIS = Saw()
MEULE_DIAMETER = Slider("Meule diameter, new", "mm", 200, 400, 5, _THESIS.wheel_diameter / mm)


def wheel_speed_slider(default: float) -> Slider:
    """The wheel speed control of every saw explorer, starting at ``default`` (rad/s)."""
    return Slider("Wheel speed", "rpm", 3000, 7000, 1, default / rpm)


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
        Reading("Highest safe speed", angular_speed(diameter, limit), "rpm"),
        Reading("Spindle pulley for this speed", saw.driven_pulley, "mm"),
        Reading("Spin stress, of that at the limit", check.margin**-2, "%", 3),
    ]
    note = "" if check.passes else "An overspeeded wheel can burst. Do not run it."
    return Outcome(drawing, readings, [check], note)


@explorer(
    "The spindle at full power",
    diameter=MEULE_DIAMETER,
    wheel_speed=wheel_speed_slider(_THESIS.design_speed),
)
def spindle_loads(diameter: float, wheel_speed: float) -> Outcome:
    saw = Saw(wheel_diameter=diameter).at_wheel_speed(wheel_speed)
    shaft = spindle.shaft(saw)
    solved = shaft.solve()
    planes: list[tuple[str, Beam, Solution, Piecewise | Resultant, str]] = [
        ("Horizontal plane", shaft.horizontal_beam, solved.horizontal, solved.torque, "T"),
        ("Vertical plane", shaft.vertical_beam, solved.vertical, solved.ideal_moment, "M_{i}"),
    ]
    columns = []
    for title, beam, solution, extra, name in planes:
        panels = beam_column(
            beam, solution, x_unit="mm", deflection_unit="µm", title=title, height=72
        )
        last = diagram(extra, name, "N·m", x_unit="mm", colour="purple", height=72)
        columns.append(stacked([*panels, last], "mm"))
    drawing = Drawing(
        columns,
        alt="Loads, shear, moment and deflection of the spindle in both planes, then its torque "
        "and ideal moment.",
    )
    x, ideal = solved.ideal_moment.peak()
    readings = [
        Reading("Load on bearing B", solved.bearing_loads[0], "N"),
        Reading("Load on bearing D", solved.bearing_loads[1], "N"),
        Reading("Greatest ideal moment", ideal, "N·m", 3),
        Reading("It lies at", x, "mm"),
        Reading("Least diameter", least_diameter(ideal, saw.allowable_stress), "mm", 3),
        Reading("Deflection of the wheel", solved.deflection(0), "µm", 3),
    ]
    return Outcome(drawing, readings, [*spindle.checks(saw, solved), saw.rim_speed_check])
