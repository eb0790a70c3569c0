"""Figures for the chapter on fatigue."""

import math
from collections.abc import Sequence
from typing import get_args

from mechnb import fatigue
from mechnb.chapters.foundations.fatigue._curve import CYCLES, amplitudes, s_n
from mechnb.drawing import (
    Arrow,
    Axis,
    Colour,
    Curve,
    Drawing,
    Label,
    Mark,
    Panel,
    Point,
    Rule,
    Shape,
)
from mechnb.drawing.shapes import (
    arc,
    circle,
    dimension,
    dot,
    graph,
    leader,
    polar,
    turning_arrow,
)
from mechnb.machines.ox_mill import OxMill
from mechnb.units import MPa, format_quantity, mm

_COLOURS: tuple[Colour, ...] = "blue", "green", "orange", "red"


def _turned(upper: Sequence[Point]) -> Shape:
    return Shape([*upper, *((x, -y) for x, y in reversed(upper))], fill=0.15, opaque=True)


def shaft(mill: OxMill, fillet: float) -> Drawing:
    """The whole shaft with its loads, and the free body of its top journal."""
    big, small, r = (
        mill.intermediate_diameter / mm / 2,
        mill.top_bush_diameter / mm / 2,
        fillet / mm,
    )
    span, half = mill.span / mm, mill.top_bush_length / mm / 2
    foot, seat = mill.foot_bearing_width / mm / 2, mill.foot_bearing_bore / mm / 2
    corner, gears = span - half, (mill.bevel_height / mm, mill.spur_height / mm)
    outline = [(-foot, seat), (foot, seat), (foot, big), (corner, big), (corner, small)]
    whole: list[Mark] = [
        _turned([*outline, (span + half, small)]),
        circle((corner, small), 9, "red", fill=0),
    ]
    for x, name in zip(gears, ("bevel wheel", "spur pinion"), strict=True):
        ends = arc((x - 18, 0), 4, math.pi / 2, 1.5 * math.pi) + arc(
            (x + 18, 0), 4, -math.pi / 2, math.pi / 2
        )
        whole += [
            Shape(ends, "ink", fill=0.1),
            Arrow((x, 48), (x, big)),
            Label((x, 48), name, offset=(0, 10)),
        ]
    for x, y, name in (0.0, seat, "foot bearing"), (span, small, "top bush, B"):
        whole += [Arrow((x, -46), (x, -y), "blue"), Label((x, -46), name, offset=(0, -10))]
    for x, way in zip(gears, (1, -1), strict=True):
        whole += turning_arrow((x + 30 * way - 6, 0), -1.2 * way, 1.2 * way, "purple", size=20)
        whole.append(Label((x + 30 * way, -big), "T", "purple", offset=(0, -12)))
    whole += leader((gears[1] - 12, -2), (gears[1] - 12, -36), "keyseat")
    whole += leader((corner + 4, small + 8), (corner + 18, 40), "shoulder", "red")
    rounded = arc((r, small + r), r, math.pi, 1.5 * math.pi)
    d = format_quantity(mill.top_bush_diameter, "mm")
    end: list[Mark] = [
        _turned([(-8, big), (0, big), *rounded, (2 * half, small)]),
        Arrow((half, -small - 13), (half, -small), "blue"),
        Label((half, -small - 9), "B", "blue", offset=(12, 0)),
        Curve([(r, -small), (r, small)], "red", dashed=True, width=1.2),
        Arrow((r + 2, 6), (r + 2, -6)),
        Label((r + 2, 0), "V", "red", offset=(11, 0)),
        *turning_arrow((r, 0), 1.4 * math.pi, 0.6 * math.pi, size=22),
        Label((-8, 0), "M", "red", offset=(-12, 0)),
        *dimension((0, big + 4), (half, big + 4), format_quantity(half * mm, "mm")),
        *dimension((2 * half + 3, -small), (2 * half + 3, small), f"d = {d}"),
        *leader(
            (0.3 * r, -small - 0.3 * r), (-3, -big - 8), f"r = {format_quantity(fillet, 'mm')}"
        ),
    ]
    return Drawing(
        [
            [
                Panel(
                    whole, x=Axis("", (-45, 350)), y=Axis("", (-62, 64)), height=200, to_scale=True
                ),
                Panel(end, x=Axis("", (-25, 80)), y=Axis("", (-26, 26)), height=200, to_scale=True),
            ]
        ],
        alt="A shaft with two keyseats, pushed one way by its gears and the other by its bearings. "
        "Its top journal is enlarged: the bush's force is balanced by a shear force and a "
        "moment at the fillet.",
    )


def crack() -> Drawing:
    """The stress in one fibre, and the face of a shaft that has broken."""
    wave = graph(lambda t: 0.5 + math.sin(math.tau * t), 0, 2, 60)
    cycle: list[Mark] = [
        Rule(y=0, dashed=False), Rule(y=0.5), Curve(wave, "blue"),
        *dimension((2.15, 0), (2.15, 0.5), "σ_{m}"),
        *dimension((2.15, 0.5), (2.15, 1.5), "σ_{a}"),
        Label((0.25, 1.5), "σ_{max}", offset=(0, 11)),
        Label((0.75, -0.5), "σ_{min}", offset=(0, -11)),
        *dimension((0.75, -1), (1.75, -1), "one cycle", side=-1),
    ]  # fmt: skip

    def front(radius: float) -> list[Point]:
        reach = math.acos(radius / 2)
        return arc((0, 1), radius, -math.pi / 2 - reach, -math.pi / 2 + reach)

    last = front(1.35)
    rim = math.atan2(last[-1][1], last[-1][0])
    face: list[Mark] = [
        circle((0, 0), 1, fill=0.08),
        Shape([*last, *arc((0, 0), 1, rim, -math.pi - rim)], fill=0.55),
        *(Curve(front(radius), "grey", width=1) for radius in (0.2, 0.36, 0.55, 0.78, 1.05)),
        dot((0, 1), "red"),
        Label((0, 1), "the crack starts", "red", offset=(0, 13)),
        *leader(polar(0.78, -0.9, (0, 1)), (1.05, 0.6), "beach marks"),
        *leader((0.3, -0.65), (0.95, -0.8), "last break"),
    ]
    return Drawing(
        [
            [
                Panel(
                    cycle,
                    x=Axis("Time", (0, 2.6), ticks={}),
                    y=Axis("Stress", (-1.5, 1.9), ticks={0: "0"}),
                    height=190,
                )
            ],
            [
                Panel(
                    face,
                    x=Axis("", (-1.1, 2.3)),
                    y=Axis("", (-1.1, 1.3)),
                    height=190,
                    to_scale=True,
                )
            ],
        ],
        alt="A stress swings about its mean. On the face of a broken shaft, smooth arcs spread from "
        "one point of the surface, and the rest is rough.",
    )


def specimen(tensile: float) -> Drawing:
    """The estimated S–N curve of a polished specimen."""
    start, limit = (
        fatigue.strength_fraction(tensile) * tensile,
        fatigue.specimen_endurance_limit(tensile),
    )
    marks: list[Mark] = [
        s_n(start, limit, "blue", ""),
        Label(
            (1e3, start / MPa),
            f"f R_{{m}} = {format_quantity(start, 'MPa', 3)}",
            offset=(8, 12),
            align="left",
        ),
        Label(
            (1e7, limit / MPa),
            f"endurance limit, {format_quantity(limit, 'MPa', 3)}",
            offset=(0, 12),
        ),
        Label((1e6, 900), "broken", "red"),
        Label((1e5, 380), "unbroken", "blue"),
    ]
    panel = Panel(marks, x=CYCLES, y=amplitudes(300, 400, 500, 700, 1000, 1200))
    return Drawing(
        [[panel]],
        alt="The strength falls along a straight line to a million cycles, and is level after.",
    )


def _chart(marks: Sequence[Mark], title: str, x: Axis, y: Axis) -> Panel:
    return Panel(marks, x=x, y=y, title=title, height=210)


def _shoulder_chart(loading: fatigue.Loading) -> Panel:
    marks: list[Mark] = []
    for step, colour in zip((1.05, 1.1, 1.2, 1.5), _COLOURS, strict=True):
        height = (step - 1) / 2
        low, high = (0.25, 4) if loading == "torsion" else (0.1, 20)

        def factor(r: float, step: float = step) -> float:
            return fatigue.shoulder_concentration(0.1, 0.1 * step, 0.1 * r, loading)

        points = graph(factor, max(0.02, height / high), min(0.25, height / low), 60)
        marks.append(Curve(points, colour, name=f"D/d = {step:g}"))
    title = f"Shoulder, {'axial load' if loading == 'axial' else loading}"
    return _chart(marks, title, Axis("r / d", (0, 0.25)), Axis("K_{t}", (1, 3.5)))


def concentrations() -> Drawing:
    """Charts for a shoulder under three loads, and for a cross hole."""
    bending, torsion, axial = map(_shoulder_chart, get_args(fatigue.Loading))
    ways: tuple[fatigue.Loading, ...] = "bending", "torsion"
    sizes = [0.002 + 0.298 * i / 30 for i in range(31)]
    holes = [
        Curve([(x, fatigue.hole_concentration(0.1, 0.1 * x, way)) for x in sizes], colour, name=way)
        for way, colour in zip(ways, _COLOURS[::3], strict=True)
    ]
    hole = _chart(
        holes,
        "Cross hole, on the undrilled section",
        Axis("Hole / d", (0, 0.3)),
        Axis("K_{t}", (1, 4)),
    )
    return Drawing(
        [[bending, axial], [torsion, hole]],
        alt="Stress concentration at a shoulder rises steeply as the fillet shrinks. At a cross hole "
        "it is near 3 in bending and 2 in torsion.",
    )


def steels() -> Drawing:
    """The surface factor, and the notch sensitivity."""
    strengths = range(400, 1401, 25)
    finishes = [
        Curve(
            [(x, fatigue.surface_factor(x * MPa, finish)) for x in strengths], colour, name=finish
        )
        for finish, colour in zip(get_args(fatigue.Finish), _COLOURS, strict=True)
    ]
    radii = [0.05 + 3.95 * (i / 30) ** 2 for i in range(31)]
    notches = [
        Curve(
            [(r, fatigue.notch_sensitivity(r * mm, x * MPa, "bending")) for r in radii],
            colour,
            name=f"{x} MPa",
        )
        for x, colour in zip((1400, 1000, 700, 400), _COLOURS, strict=True)
    ]
    return Drawing(
        [
            [
                _chart(
                    finishes,
                    "Surface factor",
                    Axis("R_{m} (MPa)", (350, 1450)),
                    Axis("k_{a}", (0, 1)),
                )
            ],
            [
                _chart(
                    notches,
                    "Notch sensitivity, bending or axial",
                    Axis("r (mm)", (0, 4)),
                    Axis("q", (0, 1)),
                )
            ],
        ],
        alt="A stronger steel loses more to a rough surface, and feels more of a notch.",
    )


def haigh(amplitude: float, mean: float, steel: fatigue.Strength) -> Drawing:
    """Goodman's line and the line of yield, with one working point."""
    a, m = amplitude / MPa, mean / MPa
    limit, tensile, yielding = steel.endurance / MPa, steel.tensile / MPa, steel.yielding / MPa
    alike = fatigue.reversed_amplitude(amplitude, mean, steel.tensile) / MPa
    n = fatigue.safety_factor(amplitude, mean, steel)
    marks: list[Mark] = [
        Shape([(0, 0), (0, limit), (tensile, 0)], "blue", fill=0.1, width=0),
        Curve([(0, limit), (tensile, 0)], "blue", name="Goodman: endless life"),
        Curve([(0, alike), (tensile, 0)], "red", dashed=True, name="same life as the keyseat"),
        Curve([(0, yielding), (yielding, 0)], "grey", width=1, name="yield"),
        Curve([(0, 0), (m, a)], width=1),
        dot((n * m, n * a), hollow=True),
        dot((m, a), "red"),
        Label((m, a), "keyseat", "red", offset=(-16, -4), align="right"),
        Label((0, alike), "σ_{ar}", "red", offset=(8, 10), align="left"),
        Label((0, limit), "σ_{D}", "blue", offset=(8, 10), align="left"),
        Label((tensile, 0), "R_{m}", offset=(10, 12)),
    ]
    x, y = (
        Axis("Mean stress (MPa)", (0, 1.1 * tensile)),
        Axis("Amplitude (MPa)", (0, 1.05 * yielding)),
    )
    return Drawing(
        [[Panel(marks, x=x, y=y, height=260)]],
        alt="Amplitude against mean stress. The keyseat's point lies above Goodman's line and "
        "below that of yield.",
    )
