"""The intermediate shaft of the mill, on its two bearings."""

from mechnb.chapters.ox_mill.shared._controls import RESET, SHAFT_DIAMETER
from mechnb.drawing import Arrow, Drawing, Label, Mark, Panel, Rule
from mechnb.drawing.shapes import box
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import Bar, bar_chart, verdict_colour
from mechnb.machines.ox_mill import OxMill, gears, intermediate, shafts
from mechnb.units import format_quantity, mm, percent
from mechnb.validate import InputError

__all__ = ["layout"]

_THESIS = OxMill()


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
    reset_label=RESET,
    span=Slider("Span", "mm", 220, 750, 10, _THESIS.span / mm),
    bevel=Slider(
        "Bevel mesh's height, as a share of the span",
        "%",
        15,
        45,
        1,
        _THESIS.bevel_height / _THESIS.span / percent,
    ),
    gap=Slider(
        "From spur mesh to top bush", "mm", 70, 250, 5, (_THESIS.span - _THESIS.spur_height) / mm
    ),
    diameter=SHAFT_DIAMETER,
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
    wanted = Rule(y=mill.safety_factor, name="required")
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
