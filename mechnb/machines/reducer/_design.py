"""What the designer of the reducer chooses or computes."""

from dataclasses import dataclass
from typing import Any

import mechnb.quantities as q
from mechnb import bearings, belts
from mechnb._arguments import checked
from mechnb.fits import deviations
from mechnb.gears import spur
from mechnb.machines.inputs import check_inputs, given, instance_of
from mechnb.units import MPa, deg, kW, mm, rpm
from mechnb.validate import between, non_negative, one_of, require, whole

__all__ = ["Design", "ShaftSizes"]

_CHOSEN = "chosen in the chapter"


@checked
@dataclass(frozen=True)
class ShaftSizes:
    """A shaft's three diameters (m), its two like ball bearings, and the classes of their seats."""

    end_diameter: q.Length
    journal_diameter: q.Length
    seat_diameter: q.Length
    bearing: bearings.Bearing
    journal_fit: str = "k5"
    housing_fit: str = "H7"

    def __post_init__(self) -> None:
        diameters = {name: size for name, size in vars(self).items() if name.endswith("diameter")}
        between(8 * mm, 110 * mm, plain=True, **diameters)
        bearing = self.bearing
        require(isinstance(bearing, bearings.Bearing), "bearing", bearing, "a Bearing")
        one_of(("ball",), the_kind_of_bearing=bearing.kind)
        require(
            abs(bearing.bore - self.journal_diameter) < 1e-6,
            "journal_diameter",
            self.journal_diameter,
            f"the bore of bearing {bearing.designation}, {bearing.bore:g} m",
        )
        deviations(self.journal_diameter, self.journal_fit)
        deviations(bearing.outside_diameter, self.housing_fit)


def _shaft(end: int, journal: int, seat: int, bearing: str, fit: str) -> ShaftSizes:
    found = next(each for each in bearings.catalogue() if each.designation == bearing)
    return ShaftSizes(end * mm, journal * mm, seat * mm, found, fit)


_is_shaft = instance_of(ShaftSizes, "a ShaftSizes")


_is_text = instance_of(str, "text")


def _is_group(*, plain: bool, **values: Any) -> None:
    one_of(("CN", "C3", "C4"), **values)


@dataclass(frozen=True, kw_only=True)
class Design:
    """The reducer's sizes, in SI. The defaults have the chapter's parts, and all are assumed."""

    motor_power: float = given(2.2 * kW, "Motor power", "kW", "assumed", _CHOSEN)
    motor_speed: float = given(1440 * rpm, "Motor speed", "rpm", "assumed", _CHOSEN)
    room: float = given(300 * mm, "Room for the wheel or the pulley", "mm", "assumed", _CHOSEN)

    driver_pulley: float = given(100 * mm, "Motor's pulley", "mm", "assumed", _CHOSEN)
    driven_pulley: float = given(200 * mm, "Driven pulley", "mm", "assumed", _CHOSEN)
    belt_centres: float = given(350 * mm, "Centres of the pulleys", "mm", "assumed", _CHOSEN)
    belt_count: int = given(2, "Number of belts", "", "assumed", _CHOSEN, whole)
    belt_slip: float = given(0.01, "Belt slip", "%", "assumed", _CHOSEN, non_negative)

    module: float = given(3 * mm, "Module", "mm", "assumed", _CHOSEN)
    pinion_teeth: int = given(24, "Teeth of the pinion", "", "assumed", _CHOSEN, whole)
    wheel_teeth: int = given(95, "Teeth of the wheel", "", "assumed", "from the speeds", whole)
    face_width: float = given(35 * mm, "Face width", "mm", "assumed", _CHOSEN)
    pressure_angle: float = given(20 * deg, "Pressure angle", "°", "assumed", _CHOSEN)
    hardness: float = given(320, "Vickers hardness of the gears", "", "assumed", _CHOSEN)

    input_shaft: ShaftSizes = given(  # noqa: RUF009  (it cannot change)
        _shaft(25, 30, 36, "6206", "k5"), "Input shaft", "", "assumed", _CHOSEN, _is_shaft
    )
    output_shaft: ShaftSizes = given(  # noqa: RUF009
        _shaft(30, 35, 42, "6207", "js6"), "Output shaft", "", "assumed", _CHOSEN, _is_shaft
    )
    overhang: float = given(50 * mm, "Pulley to first bearing", "mm", "assumed", _CHOSEN)
    span: float = given(100 * mm, "Span of the bearings", "mm", "assumed", _CHOSEN)
    key_length: float = given(32 * mm, "Length of each key", "mm", "assumed", _CHOSEN)
    tensile_strength: float = given(600 * MPa, "Shafts' steel", "MPa", "assumed", _CHOSEN)
    clearance_group: str = given("C3", "Bearings' clearance", "", "assumed", _CHOSEN, _is_group)
    shaft_steel: str = given(
        "", "Grade of the shafts", "", "assumed", "named on the sheets", _is_text
    )
    gear_steel: str = given(
        "", "Grade of the gears", "", "assumed", "named on the sheets", _is_text
    )

    def __post_init__(self) -> None:
        check_inputs(self)
        why = "A bearing, a seal and a cover need that much"
        between(30 * mm, 1.0, plain=True, remedy=why, overhang=self.overhang)
        between(40 * mm, 2.0, plain=True, remedy=why, span=self.span)
        pulleys = {"driver_pulley": self.driver_pulley, "driven_pulley": self.driven_pulley}
        between(40 * mm, 2.0, plain=True, remedy="The grooves need that much", **pulleys)
        belts.wrap_angle(self.driver_pulley, self.driven_pulley, self.belt_centres)
        belts.driven_speed(self.motor_speed, self.driver_pulley, self.driven_pulley, self.belt_slip)
        whole(6, plain=True, pinion_teeth=self.pinion_teeth, wheel_teeth=self.wheel_teeth)

    @property
    def pinion(self) -> spur.Gear:
        return spur.gear(self.module, self.pinion_teeth, self.pressure_angle)

    @property
    def wheel(self) -> spur.Gear:
        return spur.gear(self.module, self.wheel_teeth, self.pressure_angle)

    @property
    def gear_centres(self) -> float:
        return (self.pinion.pitch_diameter + self.wheel.pitch_diameter) / 2


DEFAULT = Design()
