"""Where everything is. The checks, the solids and the drawings all take their sizes from here.

The origin is on the post's axis, at the top of the bed. x runs out along the output shaft, z is up,
and the oxen walk anticlockwise. Sizes that no input sets are our choice.
"""

import math
from functools import lru_cache
from typing import NamedTuple

from mechnb import bearings
from mechnb.gears.bevel import BevelGear
from mechnb.machines._common import Span
from mechnb.machines.ox_mill import gears
from mechnb.machines.ox_mill.redesign._design import Design
from mechnb.units import mm


class Rings(NamedTuple):
    """A rolling bearing's designation and outer sizes."""

    name: str
    bore: float
    outside: float
    width: float


OUTPUT_BEARING = next(each for each in bearings.catalogue() if each.designation == "6208")
WHEEL_RINGS = Rings("30216", 80 * mm, 140 * mm, 28.25 * mm)
SHAFT_RINGS = Rings("32307", 35 * mm, 80 * mm, 32.75 * mm)
OUTPUT_RINGS = Rings(
    "6208", OUTPUT_BEARING.bore, OUTPUT_BEARING.outside_diameter, OUTPUT_BEARING.width
)

PLATE, FLANGE, SHEET = 12 * mm, 16 * mm, 3 * mm
SPACER, KEY_MARGIN, KEYED_HUB = 12 * mm, 3 * mm, 82 * mm
GEAR_SEAT, COLLAR = 50 * mm, 60 * mm  # diameters of the intermediate shaft
PINION_SEAT, OUTPUT_COLLAR, JOURNAL = 30 * mm, 48 * mm, 25 * mm  # and of the output shaft
LEG_X, LEG_Y, LEG_WALL = 140 * mm, 100 * mm, 10 * mm  # the section of a leg of the bridge
FOOT_SCREWS = -25 * mm, 85 * mm  # along y, from the inner face of a leg
FOOT_ROW, FOOT_CIRCLE = 90 * mm, 160 * mm  # those screws along x; the foot housing's
HOUSING_SCREWS = 78 * mm  # either side of the output shaft
NECK, NECK_BORE = 220 * mm, 200 * mm
SOCKET, SOCKET_BOLTS = 420 * mm, (60 * mm, 360 * mm)  # a sweep's, from its inner end
RATCHET_ROOT, RATCHET_TIP, PAWL_WIDTH = 48 * mm, 58 * mm, 20 * mm
PAWL_PIVOT, PAWL_PIN = (66 * mm, 42 * mm), 12 * mm
TRENCH, LID_SEAT, LID_PLANK, LID = 240 * mm, 60 * mm, 200 * mm, 60 * mm
KERB, LINING, DRAIN = 200 * mm, 100 * mm, 100 * mm  # the pit's wall, the trench's, and a bore
EYE_BORE, EYE_BAR, EYE_WASHER = 24 * mm, 8 * mm, 50 * mm  # of a hitch
LINK_WIDTH, LINK, LINK_HOLE = 30 * mm, 6 * mm, 16 * mm
LINE_SHAFT, LINE_BORE, LINE_CIRCLE = 42 * mm, 36 * mm, 104 * mm
ARM_GAP = 120 * mm  # between the guard and what sweeps over it


def _mm(length: float) -> float:
    """Rounded up to a whole millimetre."""
    return math.ceil(length / mm - 1e-6) * mm


def _blank(gear: BevelGear, face_width: float) -> Span:
    """The flat faces of a bevel gear's cone, from its apex."""
    cos, sin = math.cos(gear.cone_angle), math.sin(gear.cone_angle)
    root = gear.cone_distance * cos + gear.dedendum * sin
    return Span(root * (1 - face_width / gear.cone_distance), root + gear.module / 2 * sin)


class Layout:
    """The stations of one design. Those of the output shaft are along x, and most others along z."""

    def __init__(self, design: Design) -> None:
        self.design, self.mill = design, design.built
        self.spur, self.bevel = gears.spur_pair(self.mill), gears.bevel_pair(self.mill)
        self.centres = gears.centre_distance(self.mill)
        self.axis = _mm(max(75 * mm, self.bevel.pinion.tip_diameter / 2 + 20 * mm))
        self._upright()
        self._output()
        self._frame()

    def _upright(self) -> None:
        mill = self.mill
        blank = _blank(self.bevel.wheel, mill.bevel_face_width)
        self.bevel_blank = Span(self.axis + blank.start, self.axis + blank.end)
        hub = _mm(max(mill.bevel_wheel_length, blank.length + 2 * PLATE, KEYED_HUB))
        self.bevel_hub = Span(self.bevel_blank.start, self.bevel_blank.start + hub)
        under = self.bevel_hub.start - SPACER
        self.foot_bearing = Span(under - SHAFT_RINGS.width, under)
        self.collar = self.bevel_hub.then(10 * mm)
        self.teeth = self.collar.then(mill.spur_face_width)
        self.pinion_hub = self.collar.then(
            _mm(max(mill.spur_pinion_length, mill.spur_face_width + 10 * mm, KEYED_HUB))
        )
        self.upright_key = min(hub, self.pinion_hub.length) - 2 * KEY_MARGIN - 1 * mm
        self.top_bearing = self.pinion_hub.then(SHAFT_RINGS.width, gap=SPACER)
        self.crossbar = Span(self.top_bearing.start, self.top_bearing.end + 8 * mm)
        self.wheel_hub = Span(self.teeth.middle - 70 * mm, self.teeth.middle + 70 * mm)
        self.lower_bearing = Span(self.wheel_hub.start, self.wheel_hub.start + WHEEL_RINGS.width)
        self.upper_bearing = Span(self.wheel_hub.end - WHEEL_RINGS.width, self.wheel_hub.end)
        self.bevel_mesh = self.axis + gears.bevel_mean_diameters(mill).pinion / 2

    def _output(self) -> None:
        blank = _blank(self.bevel.pinion, self.mill.bevel_face_width)
        self.pinion_blank = Span(self.centres + blank.start, self.centres + blank.end)
        toe = self.pinion_blank.start
        self.output_hub = Span(toe, toe + _mm(max(blank.length + 14 * mm, 50 * mm)))
        self.near_bearing = self.output_hub.then(OUTPUT_RINGS.width, gap=12 * mm)
        self.far_bearing = self.near_bearing.then(OUTPUT_RINGS.width, gap=110 * mm)
        self.housing = Span(self.output_hub.end + 4 * mm, self.far_bearing.end + 5 * mm)
        self.ratchet = self.housing.then(55 * mm, gap=25 * mm)
        shorter = min(self.output_hub.length, self.ratchet.length)
        self.output_key = shorter - 2 * KEY_MARGIN - 1 * mm
        self.carrier = self.ratchet.then(40 * mm)
        self.output_mesh = self.centres + gears.bevel_mean_diameters(self.mill).wheel / 2

    def _frame(self) -> None:
        mill, rim = self.mill, self.spur.wheel.tip_diameter / 2
        past_wheel = math.sqrt(max((rim + 15 * mm) ** 2 - (self.centres - LEG_X / 2) ** 2, 0))
        inner = _mm(max(self.bevel.wheel.tip_diameter / 2 + 20 * mm, past_wheel, 160 * mm))
        self.leg = Span(inner, inner + LEG_Y)  # along y
        self.bed = Span(-200 * mm, self.housing.end)  # along x
        self.bed_width = 2 * (self.leg.end + 10 * mm)
        self.anchors = [
            (x, side * (self.bed_width / 2 + 35 * mm))
            for x in (self.bed.start + 50 * mm, self.bed.end - 50 * mm)
            for side in (1, -1)
        ]
        corner = math.hypot(self.bed.start, self.bed_width / 2 + 70 * mm)
        self.pit_radius, self.pit_end = max(rim, corner) + 50 * mm, self.carrier.end + 200 * mm
        self.ground = self.axis + 130 * mm
        self.roof = max(self.crossbar.end, self.wheel_hub.end) + 45 * mm
        self.sweep_seat = self.roof + ARM_GAP + 40 * mm + FLANGE  # the bolts hang below it
        half = mill.sweep_breadth / 2 + PLATE
        root = half / math.tan(math.pi / max(mill.oxen, 4)) + 10 * mm
        self.socket = Span(root, root + SOCKET)  # along a sweep
        self.hitch_height = self.sweep_seat + mill.sweep_height / 2
        self.footing = Span(-self.pit_radius - KERB, self.pit_end + KERB)  # along x
        self.footing_width = 2 * (self.pit_radius + KERB)


@lru_cache(maxsize=8)
def layout(design: Design) -> Layout:
    return Layout(design)
