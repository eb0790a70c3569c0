"""The one wooden bush that holds the mill's output shaft."""

from mechnb.chapters.ox_mill.shared._controls import RESET
from mechnb.checks import Check
from mechnb.drawing import Arrow, Axis, Curve, Drawing, Label, Mark, Panel, Rule, Shape
from mechnb.drawing.shapes import box
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.machines.ox_mill import OxMill, shafts, structure
from mechnb.units import MPa, mm

__all__ = ["output_bush"]

_THESIS = OxMill()


@explorer(
    "The output bush and its overhung pinion",
    reset_label=RESET,
    length=Slider("Length of the bush", "mm", 60, 300, 5, _THESIS.output_bush_length / mm),
    diameter=Slider("Bore", "mm", 30, 70, 1, _THESIS.output_bush_diameter / mm),
    overhang=Slider("Overhang of the pinion", "mm", 40, 160, 5, _THESIS.output_overhang / mm),
)
def output_bush(length: float, diameter: float, overhang: float) -> Outcome:
    mill = OxMill(
        output_bush_length=length, output_bush_diameter=diameter, output_overhang=overhang
    )
    bush = structure.output_bush(mill)
    end, radius, mesh = length / mm, diameter / mm / 2, -overhang / mm
    sketch: list[Mark] = [
        box((0, -radius - 10), (end, radius + 10), "orange", fill=0.4),
        box((mesh, -14), (0, 14)),
        Shape([(mesh - 21, -34), (mesh + 21, -44), (mesh + 21, 44), (mesh - 21, 34)], "blue"),
        box((0, -radius), (330, radius), opaque=True),
        Arrow((mesh, 110), (mesh, 40)),
        Label((mesh, 90), "F", "red", offset=(10, 0)),
    ]
    near, far = bush.edge_pressure / MPa, (2 * bush.pressure - bush.edge_pressure) / MPa
    plot: list[Mark] = [
        Shape([(0, 0), (0, near), (end, far), (end, 0)], "blue", fill=0.15, width=0),
        Rule(y=0, dashed=False),
        Curve([(0, near), (end, far)], "blue"),
        Rule(y=mill.bush_pv_limit / bush.sliding_speed / MPa, colour="red", name="limit from pv"),
    ]
    top = max(10.0, 1.1 * near)
    axes = Axis("Along the bush (mm)", (-10, 310)), Axis("Pressure (MPa)", (-top, top))
    drawing = Drawing(
        [[Panel(sketch, height=170, to_scale=True)], [Panel(plot, x=axes[0], y=axes[1])]],
        alt="The pinion overhangs the bush. The pressure is greatest at the near end, and changes "
        "side toward the far end.",
    )
    readings = [
        Reading("Mean pressure", bush.pressure, "MPa", 3),
        Reading("Edge pressure", bush.edge_pressure, "MPa", 3),
        Reading("Sliding speed", bush.sliding_speed, "m/s", 3),
    ]
    checks = [
        Check("Mean pv", bush.pv, mill.bush_pv_limit, "MPa·m/s"),
        Check("p at the edge", bush.edge_pressure, mill.bush_pressure_limit, "MPa"),
        Check("pv at the edge", bush.edge_pv, mill.bush_pv_limit, "MPa·m/s"),
        *(shafts.fatigue_check(mill, section) for section in shafts.output_sections(mill)),
    ]
    return Outcome(drawing, readings, checks)
