"""The sizes that the checks and the parts share.

They are in the arm's frame: z runs along the spindle from the middle of the wheel toward the pulley,
x runs back to the motor, and y is up when the arm is down.
"""

import math
from functools import lru_cache

from mechnb import fasteners
from mechnb.machines._common import Span
from mechnb.machines.saw import drive, spindle
from mechnb.machines.saw.redesign._design import END_FLOAT, Design
from mechnb.units import deg, mm
from mechnb.validate import require

SENSE = 1  # of the spindle about z: the foot of the wheel runs away from the operator
JOINT = 135 * deg  # of bush B's halves, from x
PLATE, SHEET = 8 * mm, 3 * mm
PIN_PROUD = 3 * mm
GROOVE_DEPTH, GROOVE_WIDTH = 0.7 * mm, 1.3 * mm
MOTOR_PLATE = 115 * mm  # half its length
PIVOT_TUBE, PIVOT_ROOM = 50 * mm, 70 * mm  # its diameter, and from the wheel's guard to its axis
JAW = 0.75  # its height, over the thickest bar
_THREADS = 8 * mm, 10 * mm, 12 * mm, 16 * mm, 20 * mm, 24 * mm


class Layout:
    """Where each part lies, and how large it is (m)."""

    def __init__(self, design: Design) -> None:
        require(isinstance(design, Design), "design", design, "a Design, such as Design(saw)")
        self.design = design
        self.saw = saw = design.machine
        _, b, c, d = spindle.stations(saw).values()

        self.thread_diameter = max(
            (size for size in _THREADS if size <= saw.seat_diameter - 4 * mm), default=_THREADS[0]
        )
        self.pitch = fasteners.coarse_pitch(self.thread_diameter)
        self.undercut = 0.75 * self.pitch  # its depth, at the end of the thread
        self.journal_b = Span(b - saw.journal_b_length / 2, b + saw.journal_b_length / 2)
        self.journal_d = Span(d - saw.journal_d_length / 2, d + saw.journal_d_length / 2)
        self.collars = Span(
            self.journal_b.start - saw.collar_length, self.journal_b.end + saw.collar_length
        )
        self.seat = Span(-saw.wheel_thickness / 2 - 6.5 * mm, self.collars.start)
        self.thread = Span(self.seat.start - self.thread_diameter - 14 * mm, self.seat.start)
        self.body = Span(self.collars.end, self.journal_d.start - END_FLOAT)
        self.pulley = Span(c - drive.pulley_width(saw) / 2, c + drive.pulley_width(saw) / 2)
        sharp = math.ceil(0.21 * saw.body_diameter / mm) * mm / 10  # the notch chart's least radius
        self.pulley_fillet = min(saw.fillet_radius, sharp)  # so that the low collar keeps a face
        self.key = Span(c - saw.key_length / 2, c + saw.key_length / 2)
        self.key_depth = saw.key_height / 2 + 0.5 * mm
        self.pin = (saw.wheel_thickness / 2 + self.seat.end) / 2
        self.flange = max(saw.flange_ratio * saw.wheel_diameter, saw.collar_diameter + 20 * mm)
        self.relief = 0.8 * self.flange  # the flanges bear outside this diameter only

        self.bore_b, self.bore_d = saw.collar_diameter + 18 * mm, saw.body_diameter + 12 * mm
        self.boss_b, self.boss_d = self.bore_b + 34 * mm, self.bore_d + 20 * mm
        self.wall = Span(self.collars.end - 4 * mm - PLATE, self.collars.end - 4 * mm)
        self.lid = self.body.end  # the open face of the casing
        self.nose = max(saw.driven_pulley / 2 + 18 * mm, self.boss_b / 2 + 24 * mm)
        self.height = max(saw.driver_pulley / 2 + 25 * mm, 105 * mm, self.nose)  # half of it
        self.rear = saw.centre_distance + max(saw.driver_pulley / 2 + 30 * mm, 125 * mm)
        self.hood = saw.wheel_diameter / 2 + 12 * mm
        self.skirt = self.flange / 2 + 6 * mm  # how far the guard reaches below the spindle

        self.pivot = max(self.hood + PIVOT_ROOM, saw.centre_distance - MOTOR_PLATE - 45 * mm)
        self.floor = 3 * mm - saw.worn_diameter / 2  # of the vice: a worn wheel just passes it
        rise = self.floor + saw.wheel_diameter / 2 + design.bar_diameter + 10 * mm
        self.lift = math.asin(min(rise / self.pivot, 0.7))

    @property
    def window(self) -> tuple[float, float, float, float]:
        """The part of the arm's section that holds the spindle: left, bottom, right and top."""
        reach = max(self.nose, self.flange / 2) + 3 * mm
        return self.thread.start - 2 * mm, -reach, self.journal_d.end + 10 * mm, reach

    def steps(self) -> list[tuple[Span, float]]:
        """Each length of the spindle with its diameter, from the wheel's seat to journal D."""
        saw = self.saw
        return [
            (self.seat, saw.seat_diameter),
            (Span(self.collars.start, self.journal_b.start), saw.collar_diameter),
            (self.journal_b, saw.journal_b_diameter),
            (Span(self.journal_b.end, self.collars.end), saw.collar_diameter),
            (self.body, saw.body_diameter),
            (Span(self.body.end, self.journal_d.end), saw.journal_d_diameter),
        ]


layout = lru_cache(maxsize=16)(Layout)
