"""The winch's general arrangement, drawn from the places of its parts."""

from mechnb.drawing import Arrow, Colour, Curve, Drawing, Label, Mark, Panel, Point
from mechnb.drawing.shapes import box, circle, dimension, dot
from mechnb.machines._common import in_mm
from mechnb.machines.winch._assembly import (
    anchors,
    base_box,
    frames,
    hoods,
    motor_box,
    rope_line,
)
from mechnb.machines.winch._design import DEFAULT, END, FLANGE, Design, Span
from mechnb.machines.winch._turned import gears, shafts
from mechnb.units import mm


def _at(x: float, y: float) -> Point:
    return x / mm, y / mm


def _box(x: Span, y: Span, colour: Colour = "grey", fill: float = 0.25) -> Mark:
    return box(_at(x.start, y.start), _at(x.end, y.end), colour, fill=fill, opaque=True)


def _plan(design: Design) -> Panel:
    base, motor, spans, wheels = base_box(design), motor_box(design), design._spans, gears(design)

    def turned(n: int, span: Span, diameter: float, colour: Colour) -> Mark:
        y = design.axes[n]
        return _box(span, Span(y - diameter / 2, y + diameter / 2), colour)

    marks = [_box(base.x, base.y, fill=0.04)]
    a, b = hoods(design)
    corners = [(a.x.start, a.y.start), (b.x.end, a.y.start), (b.x.end, b.y.end), (a.x.end, b.y.end)]
    corners += [(a.x.end, a.y.end), (a.x.start, a.y.end), corners[0]]
    marks.append(Curve([_at(*each) for each in corners], "orange", width=1.2, dashed=True))
    marks += [_box(plate.x, plate.y) for plate, _ in frames(design).values()]
    for n, shaft in enumerate(shafts(design)):
        for step, x in zip(shaft.steps, shaft.stations, strict=False):
            marks.append(
                turned(n, Span(0, design._left_end(n) + x).after(step.length), step.diameter, "ink")
            )
        for name, span in design._seats(n).items():
            if name in "AB":
                marks.append(turned(n, span, design.bearings[n].outside_diameter, "green"))
            elif gear := wheels.get(name):
                if gear.hub:
                    marks.append(turned(n, span, gear.hub.diameter, "blue"))
                face = Span(0, span.start - (gear.hub.start if gear.hub else 0)).after(
                    gear.face_width
                )
                marks.append(turned(n, face, gear.gear.pitch_diameter, "blue"))
    drum, brake, switch = spans["Whole drum"], spans["Brake"], spans["Right frame"].after(68 * mm)
    marks += [
        turned(2, spans["Barrel"], design.barrel_diameter, "grey"),
        turned(2, spans["Grooves"], design.drum_diameter + design.rope_diameter, "purple"),
        turned(2, Span(drum.start, drum.start + FLANGE), design.flange_diameter, "grey"),
        turned(2, Span(drum.end - FLANGE, drum.end), design.flange_diameter, "grey"),
        turned(2, switch, 70 * mm, "orange"),
        turned(0, Span(brake.end - 68 * mm, brake.end + 10 * mm), 2 * design._reach(0), "red"),
        turned(0, Span(spans["Coupling"].end, motor.x.start), 28 * mm, "ink"),
        turned(0, Span(spans["Coupling"].start, spans["Coupling"].end + END), 65 * mm, "orange"),
        _box(motor.x, motor.y, "blue", 0.1),
        *(dot(_at(*each)) for each in anchors(design)),
        Label(_at(sum(motor.x) / 2, design.axes[0]), "motor"),
        Label(_at(brake.end - 30 * mm, design.axes[0]), "brake"),
        Label(_at(sum(drum) / 2, 0), "drum"),
        Label(_at(switch.end, 0), "switch", offset=(3, 0), align="left"),
        Label(_at(sum(drum) / 2, a.y.start), "guard", "orange", offset=(0, 9)),
        *dimension(
            _at(base.x.start, base.y.start - 0.03),
            _at(base.x.end, base.y.start - 0.03),
            in_mm(base.x.length),
            side=-1,
        ),
        *dimension(
            _at(base.x.end + 0.12, base.y.start),
            _at(base.x.end + 0.12, base.y.end),
            in_mm(base.y.length),
        ),
    ]
    return Panel(marks, title="From above, in mm", height=470, to_scale=True)


def _end(design: Design) -> Panel:
    base, (back, middle, _), top = base_box(design), design.axes, design.height + 0.03
    (_, y, z), (_, dy, dz) = rope_line(design)
    reach = 1.9 * design.height
    rounds = [
        (0, design.second.wheel),
        (middle, design.first.wheel),
        (middle, design.second.pinion),
        (back, design.first.pinion),
    ]
    marks: list[Mark] = [
        _box(base.y, base.z),
        *(_box(plate.y, plate.z, fill=0.08) for plate, _ in list(frames(design).values())[:1]),
        *(
            circle(_at(at, 0), gear.pitch_diameter / 2 / mm, "blue", fill=0.1)
            for at, gear in rounds
        ),
        circle((0, 0), design.drum_diameter / 2 / mm, "purple"),
        Arrow(_at(y, z), _at(y + dy * reach, z + dz * reach)),
        Label(_at(y + dy * reach, z + dz * reach), "rope", "red", offset=(0, 10)),
        *(dot(_at(at, 0), size=2) for at in design.axes),
        *(dot(_at(at, base.z.end)) for _, at in anchors(design)[:2]),
        *dimension(_at(0, top), _at(middle, top), in_mm(middle)),
        *dimension(_at(middle, top), _at(back, top), in_mm(back - middle)),
        *dimension(
            _at(base.y.end - 0.08, base.z.end), _at(base.y.end - 0.08, 0), in_mm(design.height)
        ),
    ]
    return Panel(marks, title="From the right, with the pitch circles", height=270, to_scale=True)


def arrangement(design: Design = DEFAULT) -> Drawing:
    """The general arrangement in two views, each to scale. It needs no library."""
    alt = (
        "The winch from above and from the right: motor and brake, two gear stages, drum and base."
    )
    return Drawing([[_plan(design), _end(design)]], alt=alt)
