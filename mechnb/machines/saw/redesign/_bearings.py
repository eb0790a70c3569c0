"""The two plain bearings, each with its seals, its feed and its drain."""

import math

from mechnb.machines._common import Span
from mechnb.machines.saw.redesign._common import JOURNALS, OIL, OURS, Point, holes, out, sizes
from mechnb.machines.saw.redesign._design import SEAL, SEAL_ROOM
from mechnb.machines.saw.redesign._layout import JOINT, Layout
from mechnb.machines.saw.redesign._spindle import fillet_room, spindle
from mechnb.solids import (
    BRONZE,
    RUBBER,
    STEEL,
    Part,
    Solid,
    Unit,
    Vector,
    block,
    cylinder,
    ring,
    standard,
)
from mechnb.units import mm

LIP = 4 * mm  # the length of bush B's flange
_UNION, _OILWAY = 8 * mm, 4 * mm
_SCREW, _SCREW_HEAD = 6 * mm, 10 * mm
_DOWN: Vector = (0.0, -1.0, 0.0)


def _feed(at: Layout) -> Vector:
    return math.cos(at.design.feed_angle), math.sin(at.design.feed_angle), 0.0


def _radial(shape: Solid, way: Vector, journal: Span) -> Solid:
    return shape.along(way, (0, 0, journal.middle))


def ports(at: Layout, journal: Span, start: float, end: float) -> Solid:
    """The holes for the feed's union and the drain's, between two radii."""
    hole = cylinder(_UNION, start, end)
    return _radial(hole, _feed(at), journal) + _radial(hole, _DOWN, journal)


def unions(at: Layout, journal: Span, bore: float, boss: float) -> list[Part]:
    """The feed and the drain. The tip of each enters the bush, and keeps it from turning."""
    nipple = ring(_OILWAY, _UNION, bore / 2 - 2 * mm, boss / 2 + 16 * mm)
    far = (boss - bore) / 2 + 4 * mm
    shape = nipple + standard.nut(_UNION - 1 * mm, 11 * mm, 5 * mm).at(z=boss / 2)
    return [
        Part(
            "Oil union", "raccord d'huile", _radial(shape, way, journal),
            BRONZE._replace(name="Brass"), size="M8",
            way_out=[(far * way[0], far * way[1], 0), (-40 * mm, 0, 0)],
            chapter=OIL, origin=OURS, colour="#b5534c",
        )
        for way in (_feed(at), _DOWN)
    ]  # fmt: skip


def _drilled(at: Layout, bush: Solid, journal: Span, bore: float) -> Solid:
    """With its feed hole, and a passage along its foot that drains both ends."""
    feed = _radial(cylinder(_OILWAY, 0, bore), _feed(at), journal)
    passage = cylinder(_OILWAY, journal.start - LIP, journal.end + LIP).at(y=3 * mm - bore / 2)
    return bush - feed - passage - ports(at, journal, bore / 2 - 2 * mm, bore)


def _seal(name: str, shaft: float, bore: float, back: float, oil_side: int, far: int) -> Part:
    shape = standard.lip_seal(shaft, bore, SEAL).along((0, 0, oil_side), (0, 0, back))
    return Part(
        name, "joint à lèvre", shape, RUBBER, way_out=out(far), size=sizes(shaft, bore, SEAL),
        chapter=OIL, origin=OURS,
    )  # fmt: skip


def cover_screws(at: Layout) -> list[Point]:
    offset = (at.boss_b / 2 - 6 * mm) / math.sqrt(2)
    return [(x * offset, y * offset) for x in (-1, 1) for y in (-1, 1)]


def spindle_in_its_bush(at: Layout) -> Unit:
    """The halves are closed round the journal, and go into the casing with it."""
    saw, journal = at.saw, at.journal_b
    size = saw.journal_b_diameter
    whole = ring(size, at.bore_b, *journal)
    whole += ring(size, at.bore_b + 8 * mm, journal.start, journal.start + LIP)
    whole = _drilled(at, whole, journal, at.bore_b)
    whole -= fillet_room(at, size, journal.start) + fillet_room(at, size, journal.end)
    for end in journal:  # the collars close both ends, so the oil leaves by a groove to the drain
        whole -= block((-2 * mm, 3 * mm - at.bore_b / 2, end - mm), (2 * mm, 0, end + mm))
    halves = [
        Part(
            "Half bush B", "demi-coussinet", whole & block((-1, 0, -1), (1, 1, 1)).turned(angle),
            BRONZE, way_out=[(-0.04 * math.sin(angle), 0.04 * math.cos(angle), 0)],
            size="Ø" + sizes(size, at.bore_b, journal.length), chapter=JOURNALS, colour=colour,
            origin="Its bore is printed. It is split because its journal lies between two collars.",
        )
        for angle, colour in ((JOINT, ""), (JOINT + math.pi, "#b88f3a"))
    ]  # fmt: skip
    return Unit("Spindle in its bush", [spindle(at), *halves], out(-60))


def closing_b(at: Layout) -> list[Part | Unit]:
    """The cover that clamps the bush's flange, the seals on both collars, and the unions."""
    collar, journal, points = at.saw.collar_diameter, at.journal_b, cover_screws(at)
    face, joint = journal.start - SEAL_ROOM + 1 * mm, journal.start + LIP
    under = face + _SCREW
    cover = (
        ring(at.bore_b, at.boss_b, face, joint)
        - cylinder(at.bore_b + 8 * mm, journal.start, joint + LIP)
        - holes(_SCREW + 0.6 * mm, points, face - LIP, joint + LIP)
        - holes(_SCREW_HEAD + 0.6 * mm, points, face - LIP, under)
    )
    screw = cylinder(_SCREW_HEAD, face, under) + cylinder(_SCREW, face + mm, under + 16 * mm)
    screw -= standard.nut(1 * mm, 5 * mm, 4 * mm).at(z=face - mm) + cylinder(
        2 * mm, 0, face + 3 * mm
    )
    lid = Part(
        "Bearing cover", "couvercle", cover, STEEL, size="Ø" + sizes(at.boss_b, joint - face),
        chapter=OIL, origin=OURS, colour="#8d9f86",
    )  # fmt: skip
    return [
        Unit("Cover of B", [lid, _seal("Lip seal B", collar, at.bore_b, face, 1, -15)], out(-110)),
        *(
            Part(
                "Cover screw", "vis à six pans creux", screw.at(x, y), STEEL, way_out=out(-140),
                whole=True, size="M6 × 16", chapter=OIL, origin=OURS, colour="#596069",
            )
            for x, y in points
        ),
        _seal("Lip seal B", collar, at.bore_b, journal.end + SEAL_ROOM - 1 * mm, -1, 40),
        *unions(at, journal, at.bore_b, at.boss_b),
    ]  # fmt: skip


def boss_b(at: Layout) -> tuple[Solid, Solid]:
    """The casing's boss, and what is bored and drilled out of it."""
    start, end = at.journal_b.start + LIP, at.collars.end - 1 * mm
    bored = cylinder(at.bore_b, start - LIP, end + LIP) + ports(at, at.journal_b, 0, at.boss_b)
    tapped = holes(_SCREW, cover_screws(at), start - LIP, start + 12 * mm)
    return cylinder(at.boss_b, start, end), bored + tapped


def boss_d(at: Layout) -> tuple[Solid, Solid]:
    """The bearing plate's boss, which is closed at its end, and what is taken out of it."""
    start, end = at.body.end - SEAL - 2 * mm, at.journal_d.end
    bored = cylinder(at.bore_d, start - LIP, end) + cylinder(
        at.bore_d - 2 * mm, start, end + 3 * mm
    )
    nuts = cylinder(12.8 * mm, at.boss_d / 2, at.boss_d)  # room for the unions, on a short journal
    bored += _radial(nuts, _feed(at), at.journal_d) + _radial(nuts, _DOWN, at.journal_d)
    return cylinder(at.boss_d, start, end + 8 * mm), bored + ports(at, at.journal_d, 0, at.boss_d)


def lining_d(at: Layout) -> list[Part]:
    """What is pressed and screwed into the bearing plate."""
    saw, journal = at.saw, at.journal_d
    bush = _drilled(at, ring(saw.journal_d_diameter, at.bore_d, *journal), journal, at.bore_d)
    return [
        Part(
            "Bush D", "coussinet", bush, BRONZE, way_out=out(-55), chapter=JOURNALS,
            size="Ø" + sizes(saw.journal_d_diameter, at.bore_d, journal.length),
            origin="Its bore is printed, and the rest is ours.",
        ),
        _seal("Lip seal D", saw.body_diameter, at.bore_d, at.body.end - SEAL - 2 * mm, 1, -70),
        *unions(at, journal, at.bore_d, at.boss_d),
    ]  # fmt: skip
