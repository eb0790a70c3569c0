"""The bracket, the sweeps, and the hitches with their shear pins. The first sweep lies along −x."""

import math
from dataclasses import replace

from mechnb.fasteners import coarse_pitch, hexagon
from mechnb.machines._hardware import scaled
from mechnb.machines.ox_mill.redesign import _hardware as common
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign._gearing import WEB, WITH_OXEN, bracket_screws
from mechnb.machines.ox_mill.redesign._hardware import ADDED, REDESIGN, RESIZED, SWEEPS, Screws, up
from mechnb.machines.ox_mill.redesign._layout import FLANGE, PLATE, Layout
from mechnb.machines.ox_mill.redesign._shafts import ALLOY_STEEL, MILD_STEEL
from mechnb.solids import (
    TIMBER,
    Frame,
    Part,
    Solid,
    Unit,
    Vector,
    Y,
    block,
    cylinder,
    ring,
    rod,
    union,
)
from mechnb.units import mm


def directions(at: Layout) -> list[float]:
    """The direction of each sweep, as an angle from x."""
    return [math.pi + math.tau * n / at.mill.oxen for n in range(at.mill.oxen)]


def turned(part: Part, angle: float) -> Part:
    """A part that is described for a sweep along +x, on the sweep at ``angle``."""
    moves = [Frame.turning(angle).place(move) for move in part.way_out]
    return replace(part, solid=part.solid.turned(angle), way_out=moves, spin=WITH_OXEN)


def link_end(at: Layout) -> Vector:
    """Where the traces are tied, for a sweep along +x."""
    return at.mill.radius, at.mill.sweep_breadth / 2 + 160 * mm, at.hitch_height


def _bolts(at: Layout) -> Screws:
    height = at.mill.sweep_height
    beyond = hexagon(16 * mm, "ISO").nut_height + 2 * coarse_pitch(16 * mm)
    length = math.ceil((height + PLATE + FLANGE + beyond) / (20 * mm)) * 20 * mm  # a stock length
    top = at.sweep_seat + height + PLATE
    return Screws(16 * mm, length, [(at.socket.start + x, 0, top) for x in size.SOCKET_BOLTS])


def bracket(at: Layout) -> list[Part | Unit]:
    """A neck that rises through the guard, with a channel for each sweep, drilled to let rain out."""
    screws, seat, half = bracket_screws(at), at.sweep_seat, at.mill.sweep_breadth / 2
    base, top = at.teeth.middle + WEB / 2, seat + at.mill.sweep_height
    channel = block((0, -half - PLATE, seat - FLANGE), (at.socket.end, half + PLATE, top - 2 * mm))
    hollow = block((-PLATE, -half, seat), (1 + at.socket.end, half, 1 + top))
    hollow += cylinder(12 * mm, seat - 2 * FLANGE, top).at(at.socket.start - 8 * mm, half - 15 * mm)
    angles = directions(at)
    solid = union([
        ring(size.NECK_BORE, at.mill.bolt_circle + 60 * mm, base, base + FLANGE),
        ring(size.NECK_BORE, size.NECK, base, seat - 1 * mm),
        cylinder(size.NECK + 20 * mm, seat - FLANGE, seat),
        *(channel.turned(angle) for angle in angles),
    ])  # fmt: skip
    solid -= union([screws.holes, *((hollow + _bolts(at).holes).turned(a) for a in angles)])
    part = Part(
        "Bracket", "support des barres", solid, MILD_STEEL, way_out=[up(1.05)], spin=WITH_OXEN,
        size="welded", chapter=SWEEPS, origin=RESIZED, colour="#4f8570",
    )  # fmt: skip
    sideways = [
        common.leaving(screw, up(0.08), (x / 2, y / 2, 0), spin=WITH_OXEN)
        for screw, (x, y, _) in zip(screws.parts(SWEEPS, 0.08), screws.places, strict=True)
    ]
    return [part, *sideways]


def _hitch(at: Layout) -> list[Part]:
    """A fork that swings on an eye bolt, a flat link in it, and the wire that pins them together."""
    x, z, face = at.mill.radius, at.hitch_height, at.mill.sweep_breadth / 2
    wire = at.design.pin_diameter
    pin = cylinder(wire, z - 25 * mm, z + 25 * mm).at(x, face + 85 * mm)

    def flat(half: float, start: float, end: float) -> Solid:
        side = size.LINK_WIDTH / 2
        return block((x - side, face + start, z - half), (x + side, face + end, z + half))

    bar, half, back = size.EYE_BAR, size.LINK / 2, scaled(Y, -1)
    eye = ring(size.EYE_BORE, size.EYE_BORE + 2 * bar, -bar / 2, bar / 2)
    washer = ring(16 * mm, size.EYE_WASHER, 0, 5 * mm).along(back, (x, -face, z))
    fork = flat(12 * mm, 56 * mm, 100 * mm) + eye.at(x, face + 43 * mm, z)
    fork += eye.along((1, 0, 0), (x, face + 20 * mm, z))
    fork += rod(16 * mm, (x, face + 4 * mm, z), (x, -face - 30 * mm, z))
    slot = block((x - 1, face + 68 * mm, z - half), (x + 1, face + 1, z + half))
    tongue = flat(half, 70 * mm, 160 * mm) - cylinder(size.LINK_HOLE, 0, 2).at(x, face + 142 * mm)
    hitch = Part(
        "Hitch", "chape d'attelage", fork - slot - pin, ALLOY_STEEL, way_out=[(0, 0.35, 0)],
        size="M16 eye bolt and fork", chapter=REDESIGN, origin=ADDED, colour="#55809c",
    )  # fmt: skip
    return [
        hitch,
        replace(
            hitch, name="Washer", french="rondelle", solid=washer, material=MILD_STEEL,
            way_out=[(0, -0.06, 0)], size="Ø50 × 5", colour="#b9a36b",
        ),
        common.nut((x, -face - 5 * mm, z), back, 0.1),
        replace(
            hitch, name="Link", french="biellette", solid=tongue - pin, way_out=[(0, 0.45, 0)],
            size="30 × 6", colour="#cdb95f",
        ),
        replace(
            hitch, name="Shear pin", french="goupille de cisaillement", solid=pin,
            material=MILD_STEEL._replace(name="Soft wire"), way_out=[up(0.1)], whole=True,
            size=f"Ø{wire / mm:.3g}, ends bent", colour="#c0392b",
        ),
    ]  # fmt: skip


def sweeps(at: Layout) -> list[Part | Unit]:
    """Each lies in its channel, under a plate and two bolts, with its hitch on the leading face."""
    mill, bolts, seat = at.mill, _bolts(at), at.sweep_seat
    half, top, z = mill.sweep_breadth / 2, seat + mill.sweep_height, at.hitch_height
    timber = block((at.socket.start, -half, seat), (mill.radius + 0.12, half, top))
    timber -= bolts.holes + rod(16 * mm, (mill.radius, -1, z), (mill.radius, 1, z))
    sweep = Part(
        "Sweep", "barre d'entraînement", timber, TIMBER, chapter=SWEEPS, origin=RESIZED,
        size=f"{mill.sweep_breadth / mm:.0f} × {mill.sweep_height / mm:.0f}",
    )  # fmt: skip
    plate = block((at.socket.start, -half, top), (at.socket.end, half, top + PLATE)) - bolts.holes
    clamp = [
        Part(
            "Clamp plate", "plaque de serrage", plate, MILD_STEEL, way_out=[up(1.45)],
            size="12 plate", chapter=SWEEPS, origin=RESIZED, colour="#6fa58a",
        ),
        *bolts.parts(SWEEPS, 1.7),
        *(
            common.nut((x, y, seat - FLANGE), up(-1), 0.04, way_out=[up(-0.04), (0, 0.4, 0)])
            for x, y, _ in bolts.places
        ),
    ]  # fmt: skip
    members: list[Part | Unit] = []
    for angle in directions(at):
        hitched = [turned(part, angle) for part in (sweep, *_hitch(at))]
        members += [Unit("Sweep and hitch", hitched, [up(1.3)]), *(turned(p, angle) for p in clamp)]
    return members
