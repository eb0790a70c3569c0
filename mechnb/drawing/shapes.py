"""Marks that many sketches need. Angles are in radians, anticlockwise from the x axis."""

import math
from collections.abc import Callable

from mechnb.drawing._marks import Arrow, Colour, Curve, Label, Mark, Point, Shape, Symbol

__all__ = [
    "arc",
    "box",
    "circle",
    "dimension",
    "dot",
    "graph",
    "leader",
    "polar",
    "turning_arrow",
]


def polar(radius: float, angle: float, centre: Point = (0, 0)) -> Point:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def arc(centre: Point, radius: float, start: float = 0, end: float = math.tau) -> list[Point]:
    """Points along an arc, for a curve or a shape; by default the whole circle."""
    steps = max(2, math.ceil(abs(end - start) / math.tau * 60 - 1e-6))
    return [polar(radius, start + (end - start) * i / steps, centre) for i in range(steps + 1)]


def graph(
    function: Callable[[float], float], low: float, high: float, steps: int = 40
) -> list[Point]:
    """Points along ``function`` from ``low`` to ``high``."""
    return [(x, function(x)) for x in (low + (high - low) * i / steps for i in range(steps + 1))]


def circle(
    centre: Point,
    radius: float,
    colour: Colour = "grey",
    *,
    fill: float = 0.2,
    opaque: bool = False,
) -> Shape:
    return Shape(arc(centre, radius)[:-1], colour, fill=fill, opaque=opaque)


def box(
    corner: Point,
    opposite: Point,
    colour: Colour = "grey",
    *,
    fill: float = 0.2,
    opaque: bool = False,
) -> Shape:
    (a, b), (c, d) = corner, opposite
    return Shape([(a, b), (c, b), (c, d), (a, d)], colour, fill=fill, opaque=opaque)


def belt(left: float, left_radius: float, right: float, right_radius: float) -> list[Point]:
    """Points round an open belt, on two pulleys whose centres lie on the x axis."""
    half_wrap = math.acos((right_radius - left_radius) / (right - left))  # of the left pulley
    points = arc((left, 0), left_radius, math.pi - half_wrap, math.pi + half_wrap)
    points += arc((right, 0), right_radius, half_wrap - math.pi, math.pi - half_wrap)
    return [*points, points[0]]


def dot(at: Point, colour: Colour = "ink", *, size: float = 4, hollow: bool = False) -> Symbol:
    """A round marker of radius ``size`` pixels."""
    points = [polar(size, math.tau * i / 12) for i in range(12)]
    return Symbol(at, points, colour, fill=0 if hollow else 1, width=1.6 if hollow else 0.5)


def dimension(start: Point, end: Point, text: str, *, side: int = 1) -> list[Mark]:
    """A dimension line. Its text is above it or to its right; with ``side`` −1, the other way."""
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    if abs(end[0] - start[0]) >= abs(end[1] - start[1]):
        label = Label(middle, text, offset=(0, 11 * side))
    else:
        label = Label(middle, text, offset=(7 * side, 0), align="left" if side > 0 else "right")
    return [Arrow(start, end, "grey", width=1, both=True), label]


def turning_arrow(
    at: Point, start: float, end: float, colour: Colour = "red", *, size: float = 18
) -> list[Mark]:
    """A curved arrow of radius ``size`` pixels about ``at``, from angle ``start`` to ``end``."""
    neck = end - math.copysign(9 / size, end - start)
    head = [polar(size, end), polar(size + 3.8, neck), polar(size - 3.8, neck)]
    line = Symbol(at, arc((0, 0), size, start, neck), colour, fill=None, width=2)
    return [line, Symbol(at, head, colour, width=0.5)]


def leader(target: Point, at: Point, text: str, colour: Colour = "ink") -> list[Mark]:
    """A name written at ``at``, with a thin line to the part at ``target``."""
    if at[0] == target[0]:
        label = Label(at, text, colour, offset=(0, 10 if at[1] > target[1] else -10))
    elif at[0] > target[0]:
        label = Label(at, text, colour, offset=(4, 0), align="left")
    else:
        label = Label(at, text, colour, offset=(-4, 0), align="right")
    return [Curve([target, at], "grey", width=0.8), dot(target, "grey", size=1.8), label]
