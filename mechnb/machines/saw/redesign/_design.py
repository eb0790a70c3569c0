"""The redesign's own inputs, and the saw that follows from them."""

import math
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any

from mechnb import belts, fits
from mechnb.machines.inputs import check_inputs, fraction, given, instance_of
from mechnb.machines.saw import drive, review
from mechnb.machines.saw._saw import Saw
from mechnb.units import deg, mm
from mechnb.validate import finite, non_negative, require

SEAL = 7 * mm  # the width of a lip seal
SEAL_ROOM = SEAL + 3 * mm  # with a gap for the oil to drain by
END_FLOAT = 2 * mm  # between bush D and its shoulder, so that B alone holds the spindle endwise
_FLANGE_ROOM = 10.5 * mm
_PULLEY_STEP = 5 * mm
_TAIL = 14 * mm  # from the pulley to bush D: the circlip, a seal and the end float


_a_saw = instance_of(Saw, "a Saw")


def _a_fit(*, plain: bool, journal_fit: Any) -> None:
    right = isinstance(journal_fit, str) and journal_fit.count("/") == 1
    require(right, "journal_fit", journal_fit, 'a hole and a shaft, such as "H7/d7"')
    fits.fit(20 * mm, *journal_fit.split("/"))


def _whole_mm(length: float) -> float:
    return math.ceil(length / mm - 1e-9) * mm


def _with_slower_belts(saw: Saw) -> Saw:
    """With a motor pulley that keeps the same belts within their limits when the motor idles."""
    length, idling = drive.length(saw), max(saw.idle_speed, saw.motor_speed)
    largest = 2 * min(saw.belt_speed_limit, saw.belt_passes_limit * length) / idling
    pulley = max(largest // _PULLEY_STEP * _PULLEY_STEP, saw.least_pulley)
    if saw.driver_pulley <= max(largest, pulley):
        return saw
    return replace(
        saw,
        driver_pulley=pulley,
        design_speed=belts.driven_speed(saw.motor_speed, pulley, saw.driven_pulley, saw.belt_slip),
        centre_distance=belts.centre_distance(pulley, saw.driven_pulley, length),
    )


@dataclass(frozen=True)
class Design:
    """What must be decided, beyond the thesis's ``saw``, before that saw can be drawn.

    >>> round(Design(Saw(wheel_diameter=0.35)).machine.driven_pulley, 3)  # 160 mm × 3000 / 4365
    0.11
    """

    saw: Saw = given(Saw(), "The saw", "", "printed", "the thesis, or the reader's changes", _a_saw)  # noqa: RUF009
    _: KW_ONLY
    unbalance: float = given(
        0.001, "Unbalance, as a mass at a new wheel's rim", "kg", "assumed",
        "a five-hundredth of the wheel; its maker states the real figure", non_negative,
    )  # fmt: skip
    journal_ratio: float = given(
        1.3, "Least length of a journal over its diameter", "", "assumed", "II.4 allows 0.8 to 1.5"
    )
    journal_fit: str = given(
        "H7/d7", "Fit of the journals", "", "assumed", "its tight limit is the thesis's", _a_fit
    )
    oil_temperature: float = given(
        40.0, "Temperature of the oil fed in", "°C", "assumed", "a tank that has warmed up", finite
    )
    hottest_oil: float = given(
        90.0, "Temperature of a film, limit", "°C", "assumed", "for mineral oil and rubber seals"
    )
    feed_angle: float = given(
        180 * deg, "From the belts' pull to the oil feed, as the spindle turns", "°", "assumed",
        "the side that no load case presses on", finite,
    )  # fmt: skip
    pin_diameter: float = given(6 * mm, "Least diameter of the pin", "mm", "assumed", "for a stall")
    nut_torque: float = given(
        15.0, "Torque that tightens the wheel's nut", "N·m", "assumed", "one hand on a spanner"
    )
    nut_factor: float = given(
        0.2, "That torque over clamping force and diameter", "", "assumed", "usual for dry steel"
    )
    flange_friction: float = given(
        0.2, "Friction of a flange on the wheel", "", "assumed", "a low guess", fraction
    )
    bar_diameter: float = given(40 * mm, "Thickest bar to be cut", "mm", "assumed", "our choice")

    def __post_init__(self) -> None:
        check_inputs(self)

    @cached_property
    def machine(self) -> Saw:
        """The corrected saw, with slower belts, longer journals and room for every part."""
        saw = _with_slower_belts(review.corrected(self.saw))
        top = belts.top_width(saw.belt_pitch_width, saw.belt_pitch_depth, saw.groove_angle)
        saw = replace(
            saw,
            groove_pitch=max(saw.groove_pitch, top + 1 * mm),
            groove_edge=max(saw.groove_edge, top / 2 + 1 * mm),
            groove_depth=max(saw.groove_depth, saw.belt_height + 1 * mm),
        )
        half = drive.pulley_width(saw) / 2
        beside_b = saw.journal_b_length / 2 + saw.collar_length
        seat = max(saw.overhang - beside_b, saw.wheel_thickness / 2 + _FLANGE_ROOM)
        hub = max(saw.pulley_offset - beside_b, half)
        tail = max(saw.bearing_span - saw.pulley_offset - saw.journal_d_length / 2, half + _TAIL)

        b = max(saw.journal_b_length, _whole_mm(self.journal_ratio * saw.journal_b_diameter))
        d = max(saw.journal_d_length, _whole_mm(self.journal_ratio * saw.journal_d_diameter))
        collar = max(saw.collar_length, SEAL_ROOM)
        body = max(saw.body_diameter, saw.journal_d_diameter + 6 * mm)
        thinner = max(saw.seat_diameter, saw.journal_b_diameter)
        return replace(
            saw,
            journal_b_length=b,
            journal_d_length=d,
            collar_length=collar,
            body_diameter=body,
            collar_diameter=max(saw.collar_diameter, body + 4 * mm, thinner + 8 * mm),
            overhang=seat + collar + b / 2,
            pulley_offset=b / 2 + collar + hub,
            bearing_span=b / 2 + collar + hub + tail + d / 2,
            fillet_radius=min(saw.fillet_radius, 1.5 * mm),
            key_length=min(saw.key_length, 2 * half - 6 * mm),
            pin_diameter=max(saw.pin_diameter, self.pin_diameter),
            oil_inlet_temperature=max(saw.oil_inlet_temperature, self.oil_temperature),
        ).with_belt_pull(drive.pull_at_rest(saw))


DEFAULT = Design()
