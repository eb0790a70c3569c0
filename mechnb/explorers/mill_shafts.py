"""The intermediate shaft of the mill: by the thesis's test, and on its two bearings."""

from mechnb.checks import Check
from mechnb.drawing import Arrow, Axis, Curve, Drawing, Label, Mark, Panel, Rule
from mechnb.drawing.shapes import arc, box, circle, dot, graph
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import Bar, bar_chart, verdict_colour
from mechnb.machines.ox_mill import OxMill, gears, intermediate, shafts
from mechnb.units import MPa, format_quantity, mm, percent
from mechnb.validate import InputError

__all__ = ["layout", "thesis_test"]

_THESIS = OxMill()
_DIAMETER = Slider("Diameter", "mm", 25, 60, 0.025, _THESIS.intermediate_diameter / mm)


@explorer(
    "The thesis's test of the intermediate shaft",
    arm=Slider("Lever arm", "mm", 50, 1000, 5, _THESIS.intermediate_arm_bound / mm),
    stress=Slider("Allowable stress", "MPa", 150, 1350, 10, _THESIS.tensile_strength / MPa),
    diameter=_DIAMETER,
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
        Label((0, -mistaken / mm / 2), "mixed units", "red", offset=(0, -10)),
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


def _elevation(mill: OxMill) -> Panel:
    span, a, b = mill.span / mm, mill.bevel_height / mm, mill.spur_height / mm
    body, stub = mill.intermediate_diameter / mm / 2, mill.top_bush_diameter / mm / 2
    end = mill.top_bush_length / mm / 2
    wheel = gears.bevel_pair(mill).wheel.pitch_diameter / mm / 2
    pinion = gears.spur_pair(mill).pinion.pitch_diameter / mm / 2
    marks: list[Mark] = [
        box((-wheel, a - 8), (wheel, a + 8), "green"),
        box((-pinion, b - 15), (pinion, b + 15), "green", fill=0.4),
        box((-40, -16), (40, 16), "blue"),
        box((-40, span - end), (40, span + end), "orange"),
        box((-stub, span - end), (stub, span + end), opaque=True),
        box((-body, 0), (body, span - end), opaque=True),
        Arrow((-150, b), (-pinion, b)),
        *(
            Label(at, name, offset=(6, 0), align="left")
            for name, at in {"bevel": (wheel, a), "spur": (pinion, b), "top": (40, span)}.items()
        ),
    ]
    return Panel(marks, title="The layout, to scale", height=220, to_scale=True)


@explorer(
    "Layouts of the intermediate shaft",
    reset_label="Reset to the thesis's shaft on our layout",
    span=Slider("Span", "mm", 220, 750, 10, _THESIS.span / mm),
    bevel=Slider(
        "Bevel mesh, up the span", "%", 15, 45, 1, _THESIS.bevel_height / _THESIS.span / percent
    ),
    gap=Slider(
        "Spur mesh, below the top bush", "mm", 70, 250, 5, (_THESIS.span - _THESIS.spur_height) / mm
    ),
    diameter=_DIAMETER,
    stub=Slider("Diameter in the top bush", "mm", 20, 40, 1, _THESIS.top_bush_diameter / mm),
    notch=Slider("Notch factor", "", 1, 3, 0.1, _THESIS.notch_factor),
)
def layout(
    span: float, bevel: float, gap: float, diameter: float, stub: float, notch: float
) -> Outcome:
    if span - gap <= bevel * span:
        given, most = format_quantity(gap, "mm"), format_quantity(span - bevel * span, "mm")
        raise InputError(
            f"The spur mesh is {given} below the top bush; it must be less than {most} below, to "
            "stay above the bevel mesh"
        )
    mill = OxMill(
        span=span,
        bevel_height=bevel * span,
        spur_height=span - gap,
        intermediate_diameter=diameter,
        top_bush_diameter=stub,
        notch_factor=notch,
    )
    _, *notches = intermediate.sections(mill)
    checks = [shafts.fatigue_check(mill, each) for each in notches]
    bars = [
        Bar(name, check.capacity, verdict_colour(check.passes))
        for name, check in zip(("bevel", "spur", "top"), checks, strict=True)
    ]
    wanted = Rule(y=mill.safety_factor, name="wanted")
    drawing = Drawing(
        [[_elevation(mill)], [bar_chart(bars, "Notch", "Fatigue factor", top=3, marks=[wanted])]],
        alt="The shaft with its two gears, and the safety factor in fatigue at each and at the top shoulder.",
    )
    foot, top_bush = intermediate.bearing_loads(mill)
    readings = [
        Reading("Greatest moment", max(each.moment for each in notches), "N·m"),
        Reading("Load on the foot bearing", foot.size, "N"),
        Reading("Load on the top bush", top_bush.size, "N"),
    ]
    return Outcome(drawing, readings, [shafts.yield_check(mill, "shaft", *notches), *checks])
