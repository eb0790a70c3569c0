"""A pair of straight bevel gears, in section."""

import math

from mechnb.checks import Check
from mechnb.drawing import Arrow, Colour, Curve, Drawing, Label, Mark, Panel, Point, Shape
from mechnb.drawing.shapes import dot, polar
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.gears import bevel, involute
from mechnb.units import format_quantity, mm
from mechnb.validate import InputError, require

__all__ = ["cones", "section_marks"]


def section_marks(
    gear: bevel.BevelGear, face_width: float, axis: float, colour: Colour
) -> list[Mark]:
    """A gear cut through its axis, in mm. The axis leaves the apex, at the origin, at that angle."""
    distance = gear.cone_distance / mm
    inner = 1 - face_width / gear.cone_distance

    def on(side: int, height: float, share: float = 1) -> Point:
        """The point at a height above the pitch cone, a share of the way out from the apex."""
        along = axis + side * gear.cone_angle
        return polar(
            share * height / mm, along + side * math.pi / 2, polar(share * distance, along)
        )

    low, high = -gear.dedendum, gear.addendum
    rim = max(low - 2.5 * gear.module, -0.4 * gear.pitch_diameter)
    body = [on(1, low, inner), on(1, low), on(1, rim), on(-1, rim), on(-1, low), on(-1, low, inner)]
    back = math.hypot(distance, rim / mm) * math.cos(
        gear.cone_angle + math.atan(rim / gear.cone_distance)
    )
    marks: list[Mark] = [Shape(body, colour, fill=0.4)]
    for side in (1, -1):
        tooth = [on(side, low, inner), on(side, low), on(side, high), on(side, high, inner)]
        marks.append(Shape(tooth, colour, fill=0.08))
        marks.append(Curve([(0, 0), on(side, 0)], "grey", width=1, dashed=True))
    return [*marks, Curve([(0, 0), polar(back + 0.12 * distance, axis)], "ink", width=0.8)]


@explorer(
    "Bevel gears of module 3.5 mm, with 100 N·m on the pinion",
    reset_label="Reset to Example 11",
    pinion_teeth=Slider("Pinion teeth", "", 14, 30, 1, 18, whole=True),
    wheel_teeth=Slider("Wheel teeth", "", 18, 80, 1, 63, whole=True),
    shaft_angle=Slider("Angle between the shafts", "°", 45, 120, 1, 90),
    face_width=Slider("Face width", "mm", 10, 50, 1, 30),
)
def cones(pinion_teeth: int, wheel_teeth: int, shaft_angle: float, face_width: float) -> Outcome:
    angle = bevel.cone_angle(pinion_teeth, wheel_teeth, shaft_angle)
    allowed = "smaller at this angle between the shafts, or its teeth would face inward"
    require(
        shaft_angle - angle <= math.pi / 2 + 1e-12,
        "The number of the wheel's teeth",
        wheel_teeth,
        allowed,
    )
    pinion = bevel.gear(3.5 * mm, pinion_teeth, angle)
    wheel = bevel.gear(3.5 * mm, wheel_teeth, shaft_angle - angle)
    distance = pinion.cone_distance
    if face_width >= distance:
        given, most = format_quantity(face_width, "mm"), format_quantity(distance, "mm")
        raise InputError(f"Face width is {given}; it must be less than the cone distance, {most}")
    mean = bevel.mean_diameter(pinion.pitch_diameter, face_width, angle)
    forces = bevel.tooth_forces(100.0, mean, angle)
    middle = polar((distance - face_width / 2) / mm, -angle)
    scale = 0.45 * distance / mm / math.hypot(forces.radial, forces.axial)
    radial = middle[0], middle[1] + scale * forces.radial
    axial = middle[0] + scale * forces.axial, middle[1]
    beside = (distance - face_width) / mm * math.cos(pinion.tip_angle)  # clear of the pinion
    marks = [
        *section_marks(wheel, face_width, -shaft_angle, "orange"),
        *section_marks(pinion, face_width, 0, "blue"),
        dot((0, 0), size=3),
        Label((0, 0), "apex", offset=(-8, 10), align="right"),
        Arrow(middle, radial),
        Arrow(middle, axial),
        Label((beside, radial[1]), "F_{r}", "red", offset=(-12, 0)),
        Label(axial, "F_{a}", "red", offset=(12, 0)),
    ]
    drawing = Drawing(
        [[Panel(marks, height=300, to_scale=True)]],
        alt="A section through a bevel pinion and its wheel, whose pitch cones share an apex, with "
        "the radial and axial forces on the pinion.",
    )
    readings = [
        Reading("Pinion's cone angle", angle, "°"),
        Reading("Wheel's cone angle", wheel.cone_angle, "°"),
        Reading("Cone distance", distance, "mm"),
        Reading("Tangential force", forces.tangential, "N"),
        Reading("Radial force on the pinion", forces.radial, "N"),
        Reading("Axial force on the pinion", forces.axial, "N"),
    ]
    smaller = min(pinion, wheel, key=lambda gear: gear.teeth)
    virtual = bevel.virtual_teeth(smaller.teeth, smaller.cone_angle)
    checks = [
        Check("Face width", face_width, bevel.widest_face(distance), "mm"),
        Check.at_least("Virtual teeth, against undercut", virtual, involute.least_teeth()),
    ]
    return Outcome(drawing, readings, checks)
