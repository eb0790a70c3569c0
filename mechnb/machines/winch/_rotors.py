"""Each shaft with all that is put on it at the bench."""

import math
from collections.abc import Iterator
from typing import Any

from mechnb.machines._common import in_mm
from mechnb.machines._hardware import scaled, seated_key
from mechnb.machines.winch._design import GAP, SHOULDER, Design, Span
from mechnb.machines.winch._hardware import BOUGHT, ROPE, Screw, drilled, part
from mechnb.machines.winch._turned import barrel, drum_end, gears, keyed, shafts
from mechnb.parts import key_for
from mechnb.solids import Part, Solid, Spin, Unit, Vector, X, Z, block, cylinder, ring
from mechnb.solids.standard import ball_bearing
from mechnb.units import mm

LEFT: Vector = (-1.0, 0.0, 0.0)


class Rotor:
    """The shaft 0, 1 or 2, turned so that its teeth fall between those of the middle shaft."""

    def __init__(self, design: Design, n: int) -> None:
        self.design, self.n, self.y = design, n, design.axes[n]
        first, second = design.first, design.second
        self.spin = Spin((0, self.y, 0), X, (1, -1 / first.ratio, 1 / design.ratio)[n])
        # In mesh, z ψ of the front gear and z (ψ − π) of the back one add up to half a turn.
        self.angle = 0.0
        if n != 1:
            own, mate, sign = [
                (first.pinion_teeth, first.wheel_teeth, -1),
                (second.wheel_teeth, second.pinion_teeth, 1),
            ][n // 2]
            self.angle = math.remainder(math.pi + sign * (mate - own) * math.pi / 2, math.tau) / own

    def placed(self, solid: Solid, x: float = 0.0) -> Solid:
        """A shape about z, laid on the shaft from x, with its y toward the keys."""
        return solid.along(X, up=Z).turned(self.angle, X).at(x, self.y)

    def outward(self, turn: float = 0.0) -> Vector:
        return 0.0, -math.sin(self.angle + turn), math.cos(self.angle + turn)

    def part(self, name: str, french: str, solid: Solid, *material: Any, **more: Any) -> Part:
        more.setdefault("way_out", [(self.design._far(self.n).end + 0.1, 0, 0)])
        return part(name, french, solid, *material, spin=self.spin, **more)

    def key(self, span: Span, diameter: float) -> Part:
        size = key_for(diameter)
        return self.part(
            f"Key {in_mm(size.width, span.length)}",
            "clavette",
            self.placed(seated_key(diameter, span.length), span.start),
            BOUGHT,
            way_out=[scaled(self.outward(), 30 * mm)],
            whole=True,
            size=in_mm(size.width, size.height, span.length),
        )

    def hub(self, span: Span, bore: float, outside: float) -> Solid:
        """A ring with a keyway."""
        size = key_for(bore)
        slot = block((-size.width / 2, 0, -1), (size.width / 2, bore / 2 + size.hub_depth, 1))
        return self.placed(ring(bore, outside, *span) - slot)

    def eased(self, solid: Solid, x: float, bore: float) -> Solid:
        """With the edge of its bore taken off at x, to clear a shoulder's fillet."""
        return solid - self.placed(cylinder(bore + 2 * mm, -1 * mm, 1 * mm), x)

    def _spacer(self, span: Span, bore: float) -> Part:
        outside = bore + 2 * SHOULDER
        solid = self.placed(ring(bore, outside, *span))
        return self.part(
            f"Spacer {in_mm(bore, span.length)}",
            "entretoise",
            solid,
            size=in_mm(bore, outside, span.length),
        )

    def _bearing(self, letter: str) -> Part:
        bearing = self.design.bearings[self.n]
        rings, balls = (
            self.placed(each, self.design._seats(self.n)[letter].start)
            for each in ball_bearing(bearing.bore, bearing.outside_diameter, bearing.width)
        )
        return part(
            f"Ball bearing {bearing.designation[-4:]}",
            "roulement à billes",
            self.eased(rings, 0, bearing.bore),
            BOUGHT,
            inserts=balls,
            size=f"{bearing.designation[-4:]}, sealed",
            way_out=[(0.12 if letter == "B" else -0.12, 0, 0)],
        )

    def _gear(self, name: str) -> Part:
        gear = gears(self.design)[name]
        start = self.design._spans[name].start - (gear.hub.start if gear.hub else 0)
        french = "pignon" if name.startswith("Pinion") else "roue dentée"
        size = f"m {in_mm(gear.gear.module)}, z {gear.gear.teeth}"
        solid = self.eased(
            self.placed(gear.solid, start), self.design._spans[name].start, gear.bore.diameter
        )
        return self.part(name, french, solid, gear.material, size=size, colour="#c9b458")

    def _drum(self) -> Iterator[Part]:
        design, spans = self.design, self.design._spans
        whole, grooves, end = spans["Whole drum"], spans["Grooves"], drum_end(design).solid
        inside, outside = design.barrel_diameter, design.drum_diameter + design.rope_diameter
        turns, at, top = (0, math.tau / 3, -math.tau / 3), grooves.end + GAP, outside / 2 + 6 * mm
        ways = [self.outward(turn) for turn in turns]
        length = 5 * mm * math.floor((top - design.barrel_bore / 2) / (5 * mm))
        screws = [Screw(8 * mm, length, (at, w[1] * top, w[2] * top), w) for w in ways]
        solid = (
            self.placed(barrel(design).solid, spans["Barrel"].start)
            + self.placed(end, whole.start)
            + self.placed(end.turned(math.pi, (0, 1, 0)), whole.end)
        )
        size = f"Ø{in_mm(design.drum_diameter, whole.length)}, welded"
        yield self.part("Drum", "tambour", drilled(solid, screws), size=size, way_out=[])
        yield self.part(
            "Rope on the drum",
            "câble",
            self.placed(ring(inside, outside, *grooves)),
            BOUGHT,
            size=f"Ø{in_mm(design.rope_diameter)}",
            way_out=[(0, 0, 1.5 * outside)],
            springs_over=["Drum"],
            colour=ROPE,
        )
        plate = block(
            (-12 * mm, inside / 2, grooves.end - design.pitch), (12 * mm, top, at + 14 * mm)
        )
        for turn, way, screw in zip(turns, ways, screws, strict=True):
            clamp = self.placed((plate - cylinder(outside, *grooves)).turned(turn)) - screw.hole
            yield self.part("Rope clamp", "serre-câble", clamp, way_out=[scaled(way, 25 * mm)])
            yield screw.part("Clamp screw", "vis de serrage", spin=self.spin)

    def _members(self) -> Iterator[Part | Unit]:
        design, n, spans = self.design, self.n, self.design._spans
        shaft, keys, seat = shafts(design)[n], keyed(design, n), design.seat(n)
        solid, size = (
            self.placed(shaft.solid, design._left_end(n)),
            in_mm(seat + SHOULDER, shaft.length),
        )
        yield self.part(
            shaft.name, "arbre", solid, shaft.material, whole=True, way_out=[], size=f"Ø{size}"
        )
        names = [["Pinion 1"], ["Pinion 2", "Wheel 1"], ["Wheel 2"]][n]
        for name, key in zip(names, keys[n == 0 :], strict=False):
            yield from (self.key(key, seat), self._gear(name))
        last = spans[names[-1]]
        if n == 2:
            yield self._spacer(Span(last.end, spans["Drum"].start), seat)
            yield self.key(keys[1], seat)
            last = spans["Whole drum"]
            yield Unit("Drum with its rope", list(self._drum()), [(last.end + 0.1, 0, 0)])
        yield self._spacer(Span(last.end, design._far(n).start), design.journals[n])
        yield from (self._bearing("A"), self._bearing("B"))

    def unit(self) -> Unit:
        """It leaves the left frame toward the right, and the small shafts then move out of mesh."""
        free = self.design.bearings[self.n].width + 2 * mm, 0, 0
        ways: list[list[Vector]] = [
            [free, (0, 9 * mm, 0), (0.1, 0, 0), (0, 0.1, 0)],
            [free, (0, 0.2, 0)],
            [(0.1, 0, 0)],
        ]
        name = shafts(self.design)[self.n].name
        return Unit(f"{name}, assembled", list(self._members()), ways[self.n])
