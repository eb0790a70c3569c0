"""The loads on a bush, drawn round it."""

import math

from mechnb.drawing import Arrow, Axis, Colour, Curve, Label, Mark, Panel
from mechnb.drawing.shapes import arc, polar, turning_arrow
from mechnb.machines.saw.redesign import Design, loads
from mechnb.machines.saw.redesign._layout import JOINT

_COLOURS: dict[str, Colour] = {"Idling": "green", "Cutting": "blue", "Overload": "red"}


def bush_panel(design: Design, name: str, least: float = 0.0) -> Panel:
    """Seen from the wheel, so the motor is on the left. The ring's radius is ``least`` N or more."""
    cases = loads.cases(design)
    on = {case: loads.bush_loads(design, cases[case]) for case in _COLOURS}
    size = max(least, 1.1 * max(load.peak for both in on.values() for load in both.values()))

    def at(share: float, angle: float) -> tuple[float, float]:
        return polar(share * size, math.pi - angle)

    marks: list[Mark] = [Curve(arc((0, 0), share * size), "grey", width=1.2) for share in (1, 1.2)]
    for case, colour in _COLOURS.items():
        load = on[case][name]
        tip = -load.back, load.up
        marks.append(Arrow((0, 0), tip, colour))
        marks.append(Curve(arc(tip, load.turning), colour, width=1.2, name=case))
    feed = design.feed_angle
    marks += [
        Arrow(at(1.5, feed), at(1, feed), "orange"),
        Label(at(1.4, feed), "oil", "orange", offset=(0, 12)),
        *turning_arrow((0.45 * size, -0.45 * size), math.pi, -0.3, "ink", size=14),
    ]
    if name == "B":
        marks += [Curve([at(1, angle), at(1.2, angle)]) for angle in (JOINT, JOINT + math.pi)]
        marks.append(Label(at(1.42, JOINT), "joint"))
    x, y = Axis(limits=(-1.3 * size, 1.6 * size)), Axis(limits=(-1.3 * size, 1.3 * size))
    return Panel(marks, x=x, y=y, title=f"Loads on bush {name}", height=240, to_scale=True)
