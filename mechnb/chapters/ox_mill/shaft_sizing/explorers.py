"""The intermediate shaft of the mill, by the rough test."""

from mechnb.chapters.ox_mill.shared._controls import RESET, SHAFT_DIAMETER
from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Label, Mark, Panel, Rule
from mechnb.drawing.shapes import arc, circle, dot, graph, leader
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.machines.ox_mill import OxMill, shafts
from mechnb.units import MPa, mm

__all__ = ["thesis_test"]

_THESIS = OxMill()


@explorer(
    "The rough test of the intermediate shaft",
    reset_label=RESET,
    arm=Slider("Lever arm", "mm", 50, 1000, 5, _THESIS.intermediate_arm_bound / mm),
    stress=Slider("Allowable stress", "MPa", 150, 1350, 10, _THESIS.tensile_strength / MPa),
    diameter=SHAFT_DIAMETER,
)
def thesis_test(arm: float, stress: float, diameter: float) -> Outcome:
    test = shafts.sizings(_THESIS)[1]._replace(arm=arm, allowable=stress, diameter=diameter)
    needed, mistaken = test.least_diameter, test._replace(arm=arm * mm).least_diameter
    curve = graph(lambda x: test._replace(arm=x * mm).least_diameter / mm, 10, 1000)
    plot: list[Mark] = [
        Curve(curve, "blue", name="needed"),
        Rule(y=diameter / mm, name="chosen"),
        dot((arm / mm, needed / mm), "red"),
    ]
    ends: list[Mark] = [
        Curve([(-46, -46), (46, 46)], width=0),
        circle((0, 0), diameter / mm / 2),
        Curve(arc((0, 0), needed / mm / 2), "blue"),
        circle((0, 0), mistaken / mm / 2, "red", fill=1),
        Label((0, needed / mm / 2), "needed", "blue", offset=(0, 10)),
        *leader((0, 0), (8, -50), "mixed units", "red"),
    ]
    axes = Axis("Lever arm (mm)", (0, 1000)), Axis("Diameter (mm)", (0, 100))
    drawing = Drawing(
        [
            [Panel(plot, x=axes[0], y=axes[1])],
            [Panel(ends, title="To scale; the chosen shaft in grey", height=240, to_scale=True)],
        ],
        alt="The diameter needed grows as the cube root of the arm. To scale, the diameter found "
        "with mixed units is a dot within the chosen shaft.",
    )
    readings = [
        Reading("Moment", test.moment, "N·m"),
        Reading("Diameter needed", needed, "mm"),
        Reading("With mixed units", mistaken, "mm"),
    ]
    return Outcome(drawing, readings, [Check("Bending stress", test.stress, stress, "MPa")])
