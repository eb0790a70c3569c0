"""The figures of the chapter on buckling."""

import math
from collections.abc import Callable

from mechnb import buckling
from mechnb.chapters.foundations.buckling._chart import strut_chart
from mechnb.drawing import Arrow, Curve, Drawing, Label, Mark, Panel, Shape
from mechnb.drawing.shapes import box, circle, dimension, dot, graph, leader, turning_arrow
from mechnb.machines.ox_mill import OxMill
from mechnb.units import MPa

__all__ = ["bowed", "end_conditions", "strut_ends", "sweep_and_rod", "two_curves"]


def sweep_and_rod(mill: OxMill) -> Drawing:
    """A sweep and its rod, from above."""
    reach, side, half = mill.tie_reach * mill.radius, mill.tie_offset, mill.sweep_breadth / 2
    plan: list[Mark] = [
        circle((0, 0), 1.2 * side, fill=0.12),
        box((0, -half), (mill.radius, half), "orange", fill=0.3, opaque=True),
        Curve([(0, -side), (reach, 0)], "blue", width=2.5),
        *(dot(end, "blue") for end in ((0, -side), (reach, 0))),
        dot((0, 0)),
        Arrow((mill.radius, half), (mill.radius, 0.6), "grey"),
        Label((mill.radius, 0.5), "the ox pulls", "grey", offset=(-7, 0), align="right"),
        Arrow((mill.radius, -half), (mill.radius, -0.6)),
        Label((mill.radius, -0.5), "or holds back", "red", offset=(-7, 0), align="right"),
        *leader((0.4 * reach, -0.6 * side), (0.4 * reach, -side - 0.1), "tie rod", "blue"),
        *leader((0.4 * reach, 0), (0.4 * reach, 0.3), "sweep"),
        *leader((-0.6 * side, 0), (-1.5 * side, 0.2), "wheel"),
    ]
    alt = (
        "A rod runs at a slant from the rim of the wheel to a point near the sweep's end. It lies "
        "behind the sweep, so it is stretched when the ox pulls."
    )
    return Drawing([[Panel(plan, title="A sweep, from above", height=200, to_scale=True)]], alt=alt)


def strut_ends() -> Drawing:
    """Two ways to end a tube, each as a free body."""
    panels = []
    for title, level in ("A blade welded in a slot", 0.0), ("A lug welded on the side", -0.58):
        marks: list[Mark] = [box((-3.4, -0.5), (3.4, 0.5), "blue", fill=0.06)]
        marks += [box((-3.4, 0.42 * k), (3.4, 0.5 * k), "blue", fill=0.6) for k in (1, -1)]
        for k in 1, -1:
            marks += [
                box((2.4 * k, level - 0.08), (4.8 * k, level + 0.08), fill=0.6, opaque=True),
                box((4.2 * k, level - 0.4), (4.44 * k, level + 0.2), opaque=True),
                *(
                    box(
                        (4.08 * k, level + 0.08 * j),
                        (4.56 * k, level + 0.24 * j),
                        "ink",
                        fill=0.6,
                        opaque=True,
                    )
                    for j in (1, -1)
                ),
                Arrow((6.1 * k, level), (4.9 * k, level)),
                Label((5.7 * k, level), "F", "red", offset=(0, 12)),
            ]
        marks.append(Curve([(-3.8, 0), (3.8, 0)], "grey", width=0.8, dashed=True))
        if level:
            marks += [
                Curve([(-2.4, level), (2.4, level)], "red", width=0.8, dashed=True),
                *dimension((0, level), (0, 0), "e"),
            ]
        panels.append(Panel(marks, title=title, height=95, to_scale=True))
    return Drawing(
        [panels],
        alt="A tube in section, shortened, with a bolt through a flat at each end. The push is on "
        "its axis if the flats are in slots, and off it by e if they are on the side.",
    )


def bowed() -> Drawing:
    """A bowed strut, and the part left of a cut."""

    def bow(x: float) -> float:
        return math.sin(math.pi * x / 8)

    def start(end: float) -> list[Mark]:
        return [
            Curve([(0, 0), (end, 0)], "grey", width=1, dashed=True),
            Curve(graph(bow, 0, end), "blue", width=4),
            dot((0, 0), hollow=True),
            Arrow((-1.4, 0), (-0.15, 0)),
            Label((-1, 0), "F", "red", offset=(0, 12)),
            *dimension((0, -0.5), (end, -0.5), "L" if end == 8 else "x", side=-1),
        ]

    whole = [
        *start(8),
        dot((8, 0), hollow=True),
        Arrow((9.4, 0), (8.15, 0)),
        Label((9, 0), "F", "red", offset=(0, 12)),
    ]
    cut = 3.5, bow(3.5)
    part = [
        *start(3.5),
        Arrow((5.6, cut[1]), (3.6, cut[1])),
        Label((5.3, cut[1]), "F", "red", offset=(0, 12)),
        *dimension((3.5, 0), cut, "y", side=-1),
        *turning_arrow(cut, 1.4, -1.2, "purple", size=24),
        Label(cut, "F y", "purple", offset=(34, 22)),
    ]
    titles = (whole, "A strut that has bowed"), (part, "The part left of a cut")
    alt = (
        "Two forces F push on a bowed strut. At a cut the force is y off the line of the pins, so "
        "the section carries a hogging moment F y."
    )
    return Drawing(
        [[Panel(marks, title=title, height=150, to_scale=True)] for marks, title in titles], alt=alt
    )


def end_conditions() -> Drawing:
    """The buckled shape for each pair of ends, named from the foot up."""
    root = math.pi / buckling.effective_length(1, "fixed-pinned", ideal=True)
    shapes: dict[buckling.Ends, Callable[[float], float]] = {
        "fixed-free": lambda s: 1 - math.cos(math.pi * s / 2),
        "pinned-pinned": lambda s: math.sin(math.pi * s),
        "fixed-guided": lambda s: (1 - math.cos(math.pi * s)) / 2,
        "fixed-pinned": lambda s: (math.sin(root * s) / root - math.cos(root * s) - s + 1) / 1.4,
        "fixed-fixed": lambda s: (1 - math.cos(math.tau * s)) / 2,
    }
    marks: list[Mark] = []
    for column, (ends, shape) in enumerate(shapes.items()):
        x = 2.6 * column
        line = [(x + 0.5 * y, 3 * s) for s, y in graph(shape, 0, 1)]
        top = line[-1][0]
        marks += [
            Curve([(x, 0), (x, 3)], "grey", width=1, dashed=True),
            Curve(line, "blue", width=3),
            Arrow((top, 4), (top, 3.3)),
        ]
        for kind, (at, y), out in zip(
            ends.split("-"), (line[0], line[-1]), (-0.25, 0.25), strict=True
        ):
            if kind == "pinned":
                marks += [
                    Shape([(at, y), (at - 0.25, y + out), (at + 0.25, y + out)], fill=0.5),
                    dot((at, y), hollow=True),
                ]
            elif kind != "free":
                marks.append(box((at - 0.4, y), (at + 0.4, y + out), fill=0.5))
            if kind == "guided":
                marks.append(
                    Arrow((at + 0.5, y + 0.12), (at + 1.2, y + 0.12), "grey", width=1, both=True)
                )
        ideal, design = (buckling.effective_length(1, ends, ideal=each) for each in (True, False))
        texts = ends, f"K = {ideal:.2g}", f"use {design:g}"
        marks += [Label((x, -0.25), text, offset=(0, -14 - 17 * i)) for i, text in enumerate(texts)]
    alt = (
        "Five buckled struts. The more firmly the ends are held, the shorter the effective length, "
        "from twice the length for a mast to half of it between two clamps."
    )
    return Drawing([[Panel(marks, height=260, to_scale=True)]], alt=alt)


def two_curves(modulus: float, strength: float) -> Drawing:
    """Euler's curve and Johnson's parabola, and where they touch."""
    touch = buckling.transition_slenderness(modulus, strength), strength / 2 / MPa
    more: list[Mark] = [
        dot(touch),
        Label(touch, "λ_{t}, at half of R_{e}", offset=(9, 7), align="left"),
        Label((200, strength / MPa), "yield strength R_{e}", "grey", offset=(0, 10)),
    ]
    alt = "Johnson's parabola falls from the yield strength and joins Euler's curve smoothly at half of it."
    return Drawing([[strut_chart(modulus, strength, more)]], alt=alt)
