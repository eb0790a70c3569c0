"""What is shown but is no part of the machine: the ground, the concrete, and the oxen."""

import math
from itertools import pairwise

from mechnb.machines.ox_mill.redesign import _frame, _sweeps
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign._hardware import LAYOUT, STRUCTURE
from mechnb.machines.ox_mill.redesign._layout import Layout
from mechnb.solids import SCENERY, Part, Solid, Turned, Vector, ball, block, cylinder, rod, union

_ORIGIN = "It is scenery, and only roughly to scale."
_COATS = "#ece6da", "#9c6b48", "#b9b2a6"
_AHEAD = 2.0  # m, from the sweep to the middle of its ox


def _limb(*joints: tuple[Vector, float]) -> Solid:
    """A rounded, tapering shape through joints, each a place and a radius."""
    pieces = []
    for (start, first), (end, second) in pairwise(joints):
        length, quarter = math.dist(start, end), [math.pi * n / 8 for n in range(5)]
        profile = [(-first * math.cos(a), first * math.sin(a)) for a in quarter]
        profile += [(length + second * math.cos(a), second * math.sin(a)) for a in quarter[::-1]]
        direction = end[0] - start[0], end[1] - start[1], end[2] - start[2]
        pieces.append(Turned(profile).along(direction, start))
    return union(pieces)


def _zebu() -> tuple[Solid, Solid, Solid]:
    """Its coat; its horns, muzzle, eyes, hooves and tuft; and its yoke. It faces +y, in mid stride."""
    coat = [
        _limb(((0, -0.45, 0.92), 0.25), ((0, 0, 0.86), 0.3), ((0, 0.36, 0.89), 0.27)),
        _limb(((0, 0.3, 1.1), 0.14), ((0, 0.38, 1.19), 0.11)),  # the hump
        _limb(((0, 0.45, 0.95), 0.19), ((0, 0.82, 1.05), 0.12)),
        _limb(((0, 0.52, 0.68), 0.07), ((0, 0.8, 0.9), 0.05)),  # the dewlap
        _limb(((0, 0.9, 1.1), 0.125), ((0, 1.13, 0.92), 0.07)),
        _limb(((0, -0.66, 1.05), 0.03), ((0, -0.77, 0.92), 0.02), ((0, -0.78, 0.52), 0.014)),
    ]
    dark = [
        ball(0.145, 6).at(0, 1.15, 0.905),
        _limb(((0, -0.78, 0.52), 0.02), ((0, -0.78, 0.4), 0.035)),
    ]
    for s in (1, -1):
        x, step = 0.14 * s, 0.11 * s
        fore = (
            ((x, 0.36, 0.78), 0.11),
            ((x, 0.38 + step, 0.38), 0.05),
            ((x, 0.36 + 1.5 * step, 0.09), 0.036),
        )
        hind = (
            ((x, -0.46, 0.85), 0.15),
            ((x, -0.58 - step, 0.42), 0.052),
            ((x, -0.52 - 1.5 * step, 0.09), 0.036),
        )
        ear = ((0.11 * s, 0.86, 1.12), 0.025), ((0.23 * s, 0.86, 1.07), 0.04)
        coat += [_limb(*fore), _limb(*hind), _limb(*ear)]
        horn = (
            ((0.07 * s, 0.87, 1.19), 0.032),
            ((0.21 * s, 0.86, 1.31), 0.025),
            ((0.2 * s, 0.88, 1.5), 0.008),
        )
        hoof = Turned([(0, 0), (0, 0.056), (0.08, 0.042), (0.08, 0)])
        dark += [_limb(*horn), ball(0.04, 6).at(0.095 * s, 0.98, 1.09)]
        dark += [hoof.at(x, leg[-1][0][1]) for leg in (fore, hind)]
    yoke = rod(0.08, (-0.38, 0.58, 1.19), (0.38, 0.58, 1.19))
    return union(coat), union(dark), yoke


def oxen(at: Layout) -> list[Part]:
    """Each walks ahead of its sweep, and pulls by a yoke, two traces and a swingletree."""
    x, y, z = _sweeps.link_end(at)
    heading = math.atan2(_AHEAD, at.mill.radius) / 2
    coat, dark, harness = _zebu()
    bar, hook = (0.3 - _AHEAD, z - at.ground + 0.1), (0, 0.012 - _AHEAD, z - at.ground)
    harness += rod(0.05, (-0.42, *bar), (0.42, *bar)) + rod(0.016, hook, (0, *bar))
    harness += union(rod(0.02, (s * 0.39, *bar), (s * 0.35, 0.58, 1.19)) for s in (1, -1))
    shapes = coat, dark - coat, harness - coat
    placed = [each.at(y=_AHEAD).turned(heading).at(x, y, at.ground) for each in shapes]
    names = ("Ox", "bœuf"), ("Horns and hooves", "cornes et sabots"), ("Harness", "harnais")
    parts = []
    for number, angle in enumerate(_sweeps.directions(at)):
        colours = _COATS[number % len(_COATS)], "#453a33", "#7a4f2b"
        for (name, french), solid, colour in zip(names, placed, colours, strict=True):
            part = Part(
                name, french, solid, SCENERY, chapter="1-ox-mill/01-power", origin=_ORIGIN, colour=colour
            )  # fmt: skip
            parts.append(_sweeps.turned(part, angle))
    return parts


def site(at: Layout) -> list[Part]:
    """The mill stands in a concrete pit, so that its output can pass under the track.

    The trench is lined, since a ledge of earth would crumble under its lid. The pit drains downward.
    """
    floor, half = -at.design.bed_depth, at.footing_width / 2
    bottom, reach = floor - at.design.footing_depth, _frame.track_end(at)
    slab = block((at.footing.start, -half, bottom), (at.footing.end, half, at.ground))
    trench = block((at.pit_end - 0.1, -size.TRENCH / 2, 0), (reach + 1, size.TRENCH / 2, 1))
    lid = size.TRENCH / 2 + size.LID_SEAT
    trench += block((at.pit_end - 0.1, -lid, at.ground - size.LID), (reach + 1, lid, 1))
    wide = lid + size.LINING
    lining = block((at.pit_end, -wide, -size.LINING), (reach, wide, at.ground))
    drain = cylinder(size.DRAIN, bottom - 1, floor + 0.01).at(at.pit_end - size.DRAIN)
    cuts = [_frame.pit(at, 0, floor, 1), trench, drain, _frame.guard_screws(at).holes]
    concrete = slab + lining - union([*cuts, *_frame.anchor_bolts(at)])
    earth = cylinder(2 * reach, -0.03, at.ground) - block((0, -wide, -1), (reach + 1, wide, 1))
    earth -= block((at.footing.start, -half, -1), (at.footing.end, half, 1))
    return [
        Part("Ground", "sol", earth, SCENERY, chapter=LAYOUT, origin=_ORIGIN, colour="#d8c39a"),
        Part(
            "Foundation", "massif de fondation", concrete, SCENERY, chapter=STRUCTURE,
            origin="It is our redesign, in concrete, with a drain and a lined trench.", colour="#b8b8b2",
        ),
    ]  # fmt: skip
