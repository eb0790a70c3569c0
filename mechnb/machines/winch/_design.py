"""The winch's sizes, and where they put its parts.

The shafts lie along x at z = 0, and x = 0 is the inner face of the left frame. The drum's axis is
at y = 0, with the gears behind it. The rope leaves from under the drum, forward and upward.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import mechnb.quantities as q
from mechnb import bearings
from mechnb._arguments import checked
from mechnb.gears import spur
from mechnb.motors import Motor, choose
from mechnb.units import deg, kW, mm
from mechnb.validate import between, one_of, positive, smaller, whole

FRAME, COVER, BASE, FOOT = 30 * mm, 8 * mm, 25 * mm, 20 * mm  # thicknesses
GAP = 8 * mm  # between what turns and what does not
FLANGE, LAND, CLAMPING = 10 * mm, 10 * mm, 35 * mm  # along the drum, beside its grooves
SHOULDER = 5 * mm  # on the diameter, from journal to seat and from seat to collar
END = 36 * mm  # the hubs of the brake and the coupling
_BEARINGS = {each.bore: each for each in bearings.catalogue() if each.designation[-4:-2] == "62"}


@checked
@dataclass(frozen=True)
class Stage:
    """A pair of spur gears. The ``face_width`` (m) is the wheel's, and the pinion is 5 mm wider."""

    module: q.Length
    pinion_teeth: q.Count
    wheel_teeth: q.Count
    face_width: q.Length

    def __post_init__(self) -> None:
        positive(plain=True, module=self.module, face_width=self.face_width)
        whole(17, plain=True, pinion_teeth=self.pinion_teeth, wheel_teeth=self.wheel_teeth)

    @property
    def ratio(self) -> float:
        return self.wheel_teeth / self.pinion_teeth

    @property
    def centres(self) -> float:
        return self.module * (self.pinion_teeth + self.wheel_teeth) / 2

    @cached_property
    def pinion(self) -> spur.Gear:
        return spur.gear(self.module, self.pinion_teeth)

    @cached_property
    def wheel(self) -> spur.Gear:
        return spur.gear(self.module, self.wheel_teeth)


class Place(NamedTuple):
    """A part's name, its middle from its shaft's left end, and its width (m), as a layout takes them."""

    name: str
    x: float
    width: float


class Span(NamedTuple):
    start: float
    end: float

    @property
    def length(self) -> float:
        return round(self.end - self.start, 9)

    def after(self, length: float, gap: float = 0.0) -> "Span":
        return Span(self.end + gap, self.end + gap + length)


_FIRST, _SECOND = Stage(2.5 * mm, 21, 127, 25 * mm), Stage(3 * mm, 25, 130, 45 * mm)
_MOTOR = choose(1.5 * kW, poles=6)


@checked
@dataclass(frozen=True)
class Design:
    """All in SI. ``journals`` are the bearings' bores on the input, middle and drum shafts.

    The ``drum_diameter`` is to the rope's centre, and the ``wall`` is what lies under a groove.
    The ``rope_angle`` is above the horizontal. The ``hardness`` (HV) is that of all four gears.
    """

    rope_diameter: q.Length = 8 * mm
    rope_angle: q.Angle = 45 * deg
    drum_diameter: q.Length = 160 * mm
    pitch: q.Length = 9 * mm
    grooves: q.Count = 25
    wall: q.Length = 10 * mm
    motor: Motor = _MOTOR
    first: Stage = _FIRST
    second: Stage = _SECOND
    hardness: q.Ratio = 300
    brake_diameter: q.Length = 125 * mm
    journals: tuple[q.Length, q.Length, q.Length] = (20 * mm, 30 * mm, 65 * mm)
    steel: str = "42CrMo4+QT"
    bolt_diameter: q.Length = 20 * mm

    def __post_init__(self) -> None:
        sizes = "rope_diameter", "drum_diameter", "wall", "hardness", "brake_diameter"
        positive(plain=True, **{name: getattr(self, name) for name in sizes})
        whole(4, plain=True, grooves=self.grooves)
        between(0, 90 * deg, plain=True, rope_angle=self.rope_angle)
        one_of((12, 16, 20, 24), bolt_diameter_in_mm=round(self.bolt_diameter / mm, 6))
        smaller(rope_diameter=self.rope_diameter, pitch=self.pitch)
        for journal in self.journals:
            one_of(range(20, 85, 5), journal_in_mm=round(journal / mm, 6))
        smaller(
            unit="mm",
            remedy="Take a larger drum, or a thinner wall or shaft",
            the_drums_hub=self.hub_diameter(2),
            the_bore_of_its_barrel=self.barrel_bore,
        )

    @property
    def ratio(self) -> float:
        return self.first.ratio * self.second.ratio

    @property
    def bearings(self) -> list[bearings.Bearing]:
        """Each shaft's two are alike: the 62 series of the book's catalogue."""
        return [_BEARINGS[min(_BEARINGS, key=lambda d: abs(d - each))] for each in self.journals]

    @property
    def axes(self) -> tuple[float, float, float]:
        """How far the three shafts lie behind the drum's axis."""
        return self.first.centres + self.second.centres, self.second.centres, 0.0

    def seat(self, shaft: int) -> float:
        """The diameter under the gears of the shaft 0, 1 or 2."""
        return round(self.journals[shaft] + SHOULDER, 9)

    def hub_diameter(self, shaft: int) -> float:
        """That of the wheel on the shaft 1 or 2."""
        return round(1.6 * self.seat(shaft), 3)

    @property
    def barrel_bore(self) -> float:
        return round(self.drum_diameter - self.rope_diameter - 2 * self.wall, 9)

    @property
    def barrel_length(self) -> float:
        return self._spans["Barrel"].length

    @property
    def barrel_diameter(self) -> float:
        """Over the crests of grooves that are 0.375 of the rope deep."""
        return self.drum_diameter - 0.25 * self.rope_diameter

    @property
    def flange_diameter(self) -> float:
        """It stands two diameters of rope above the rope."""
        return self.drum_diameter + 5 * self.rope_diameter

    @property
    def height(self) -> float:
        """Of the shafts above the base."""
        tallest = max(self.first.wheel.tip_diameter, self.second.wheel.tip_diameter)
        return round(max(tallest, self.flange_diameter, self.motor_diameter) / 2 + 25 * mm, 2)

    @property
    def motor_diameter(self) -> float:
        """Assumed, by proportion from its torque."""
        return round(0.085 * math.pow(self.motor.rated_torque, 0.3), 2)

    @property
    def bolt_span(self) -> float:
        """Between the two screws of the right frame."""
        return round(1.7 * self.height, 2)

    @cached_property
    def _spans(self) -> dict[str, Span]:
        first, second, widths = self.first, self.second, [each.width for each in self.bearings]
        hub = self.seat(2) + 5 * mm
        left = Span(-FRAME, 0)
        pinion = left.after(second.face_width + 5 * mm, GAP)
        wheel = left.after(max(hub, pinion.length), GAP)
        middle = pinion.after(first.face_width + 2 * GAP)
        # The first wheel must slide its bearing's width toward the drum, to come out of the frame.
        drum = Span(0, max(wheel.end, middle.end + widths[1])).after(
            2 * FLANGE + LAND + self.grooves * self.pitch + CLAMPING, GAP
        )
        inner, right = middle.after(FRAME, GAP), drum.after(FRAME, GAP)
        return {
            "Left frame": left,
            "Inner frame": inner,
            "Right frame": right,
            "Brake": Span(-FRAME - COVER - 2 * mm - END, -FRAME - COVER - 2 * mm),
            "Pinion 1": Span(middle.start + GAP - 2.5 * mm, middle.end - GAP + 2.5 * mm),
            "Coupling": inner.after(END, COVER + 12 * mm),
            "Pinion 2": pinion,
            "Wheel 1": middle,
            "Wheel 2": wheel,
            "Barrel": Span(drum.start + FLANGE, drum.end - FLANGE),
            "Grooves": Span(drum.start + FLANGE + LAND, drum.end - FLANGE - CLAMPING),
            "Drum": Span(drum.start, drum.start + hub),
            "Whole drum": drum,
        }

    def _seats(self, shaft: int) -> dict[str, Span]:
        """What sits on a shaft, by name."""
        width, far = self.bearings[shaft].width, self._far(shaft).start
        hubs = ("Brake", "Pinion 1", "Coupling"), ("Pinion 2", "Wheel 1"), ("Wheel 2", "Drum")
        spans = {name: self._spans[name] for name in hubs[shaft]}
        return {"A": Span(-width, 0), "B": Span(far, far + width), **spans}

    def _far(self, shaft: int) -> Span:
        return self._spans["Right frame" if shaft == 2 else "Inner frame"]

    def _left_end(self, shaft: int) -> float:
        return min(span.start for span in self._seats(shaft).values())

    def places(self, shaft: int) -> dict[str, Place]:
        """The bearings "A" and "B" and the hubs of the shaft 0, 1 or 2. "Drum" is its keyed hub."""
        one_of((0, 1, 2), shaft=shaft)
        return {
            name: Place(name, round(sum(span) / 2 - self._left_end(shaft), 9), span.length)
            for name, span in self._seats(shaft).items()
        }

    def _reach(self, shaft: int) -> float:
        """The radius of a bearing's cover, which on the input shaft is the brake's flange."""
        cover = self.bearings[shaft].outside_diameter / 2 + 22 * mm
        return max(cover, self.brake_diameter / 2 + 22 * mm) if shaft == 0 else cover


DEFAULT = Design()
