"""Where everything lies. The solids and the checks both take their sizes from here.

The shafts lie along y in the plane z = 0, on which the housing is split. The input shaft is at x = 0,
with the output shaft to its right and the motor to its left. The gears' middle is at y = 0. A *reach* is
a distance from there along a shaft, toward its free end: −y for the input and +y for the output.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from mechnb import belts
from mechnb._lookup import lengths
from mechnb.gears.spur import Gear
from mechnb.machines.reducer._design import Design, ShaftSizes
from mechnb.solids import Solid, Spin, Vector, X, Y
from mechnb.tables import read_table
from mechnb.units import deg, kW, mm
from mechnb.validate import require

WALL = 8 * mm  # of the housing, and the thickness of a cover
FLANGE = 12 * mm  # each half's, at the joint
FOOT = 12 * mm
BOSS = 14 * mm  # from a bearing's middle to its cover
NECK = 25 * mm  # from a bearing's middle to the shoulder of the shaft's end
FLOAT = 0.5 * mm  # between the free bearing and its cover
SPIGOT = 2 * mm  # the least by which a cover enters its bore
SPACER = 2 * mm  # the wall of each
KEYSEAT_MARGIN = 2 * mm  # from a keyseat to the end of its step
GEAR_GAP = 5 * mm  # the least between a gear's face and a wall
TIP_GAP = 10 * mm  # between the tips of the teeth and the housing
TRAVEL = 20 * mm  # of the motor, each way
SHEET = 2 * mm  # of the guards
CHINK = 2 * mm  # between a guard and a fixed part that closes it
GUARD_GAP = 10 * mm  # between a guard and the rim of a pulley
RIM_GAP = 6 * mm  # from each end of the shaft's end to the pulley's rim

# The grooves and the belt are about those of section A. These sizes are assumed.
DATUM_WIDTH, ABOVE, BELOW, BELT_HEIGHT = 11 * mm, 2.75 * mm, 11 * mm, 8 * mm
GROOVE_PITCH, GROOVE_EDGE, GROOVE_ANGLE = 15 * mm, 10 * mm, 38 * deg


class Motor(NamedTuple):
    """The height of its axis, and its shaft's end."""

    height: float
    diameter: float
    length: float


# The greatest power (kW), then a Motor's sizes (mm). They are assumed, as usual for four poles.
_MOTORS = (
    (0.75, 80, 19, 40),
    (1.5, 90, 24, 50),
    (3, 100, 28, 60),
    (4, 112, 28, 60),
    (7.5, 132, 38, 80),
    (math.inf, 160, 42, 110),
)


class Corner(NamedTuple):
    """The greatest fillet and the least shoulder that suit a bearing's rounded corner."""

    fillet: float
    shoulder: float


class Axis(NamedTuple):
    """One of the reducer's two shafts. ``sense`` is the sign of y at its free end."""

    name: str
    french: str
    sizes: ShaftSizes
    gear: Gear
    x: float
    sense: int
    ratio: float
    phase: float

    @property
    def spin(self) -> Spin:
        return Spin((self.x, 0, 0), Y, self.ratio)

    @property
    def boss(self) -> float:
        """The radius of its bosses and covers."""
        return self.sizes.bearing.outside_diameter / 2 + 16 * mm

    @property
    def corner(self) -> Corner:
        """Our catalogues give no chamfer. We assume the tabled one nearest to (D − d) / 20."""
        bearing = self.sizes.bearing
        guess = (bearing.outside_diameter - bearing.bore) / 20 / mm + 1e-6  # a tie goes up
        rows = read_table("bearing_shoulders").rows
        row = min(rows, key=lambda row: abs(float(row["chamfer_mm"]) - guess))
        return Corner(*lengths(row, "greatest_fillet", "least_shoulder"))

    @property
    def stop(self) -> float:
        """The bore of whatever bears on the face of an outer ring."""
        return self.sizes.bearing.outside_diameter - 2 * self.corner.shoulder

    def out(self, distance: float) -> list[Vector]:
        """A move toward the free end."""
        return [(0, self.sense * distance, 0)]

    def aside(self, distance: float) -> Vector:
        """A move straight out of a keyseat."""
        return distance * math.cos(self.phase), 0, -self.sense * distance * math.sin(self.phase)

    def fixed(self, solid: Solid) -> Solid:
        """Place a shape whose z is the reach, and whose y is to lie along x."""
        return solid.along((0, self.sense, 0), (self.x, 0, 0), up=X)

    def turning(self, solid: Solid) -> Solid:
        """The same for a part that turns with the shaft, so that the teeth mesh."""
        return self.fixed(solid.turned(self.phase))


@dataclass(frozen=True)
class Layout:
    """The sizes that follow from a design."""

    design: Design

    @cached_property
    def axes(self) -> tuple[Axis, Axis]:
        d = self.design
        fast = belts.driven_speed(d.motor_speed, d.driver_pulley, d.driven_pulley, d.belt_slip)
        fast /= d.motor_speed
        slow = -fast * d.pinion_teeth / d.wheel_teeth
        phase = 0 if d.wheel_teeth % 2 else math.pi / d.wheel_teeth
        return (
            Axis("Input", "d'entrée", d.input_shaft, d.pinion, 0, -1, fast, 0),
            Axis("Output", "de sortie", d.output_shaft, d.wheel, d.gear_centres, 1, slow, phase),
        )

    # Reaches

    @property
    def inside(self) -> float:
        """To the inner face of a side wall. It leaves a shoulder for the located bearing."""
        widest = max(axis.sizes.bearing.width for axis in self.axes)
        return max(self.design.span / 2 - max(widest / 2 + 3 * mm, 12 * mm), GEAR_GAP)

    @property
    def face(self) -> float:
        """To the face on which a cover sits."""
        return self.design.span / 2 + BOSS

    @property
    def neck(self) -> float:
        """To the shoulder where a shaft's end starts."""
        return self.design.span / 2 + NECK

    @property
    def belt_plane(self) -> float:
        return self.design.span / 2 + self.design.overhang

    @property
    def end_length(self) -> float:
        return 2 * (self.belt_plane - self.neck)

    @property
    def tip(self) -> float:
        return self.neck + self.end_length

    def shoulder(self, axis: Axis) -> float:
        """To the shoulders on which a shaft's bearings sit."""
        return max(self.design.span - axis.sizes.bearing.width, 4 * mm) / 2

    @property
    def guard_back(self) -> float:
        """To the belt guard's back, which clears the screws of the cover."""
        return max(self.neck + 2 * mm, self.belt_plane - self.rim_width / 2 - 10 * mm)

    @property
    def motor_shoulder(self) -> float:
        return self.belt_plane - self.motor.length / 2

    @property
    def motor_face(self) -> float:
        return min(self.motor_shoulder, self.guard_back) - 3 * mm

    # The housing

    def hollow(self, axis: Axis) -> float:
        """The housing's inner radius about a shaft. It never grows beyond the room that is given."""
        tips = min(axis.gear.tip_diameter, self.design.room) / 2
        return max(tips + TIP_GAP, axis.boss - WALL)

    @property
    def ends(self) -> tuple[float, float]:
        """The x of the inner faces of the two end walls."""
        first, second = self.axes
        return -self.hollow(first), second.x + self.hollow(second)

    @property
    def floor(self) -> float:
        """The sump's depth below the shafts, which leaves room for dirt to settle."""
        return max(map(self.hollow, self.axes)) + 25 * mm

    @property
    def height(self) -> float:
        """Of the shafts above the bedplate, in steps of 5 mm."""
        needs = self.floor + 10 * mm, max(self.guard_radii) + 5 * mm, self.motor.height + 35 * mm
        return 5 * mm * math.ceil(max(needs) / (5 * mm) - 1e-9)

    @property
    def oil_level(self) -> float:
        """Below the shafts. The wheel dips by twice the depth of its teeth, or 10 mm if that is more."""
        wheel = self.design.wheel
        return min(wheel.tip_diameter, self.design.room) / 2 - max(2 * wheel.depth, 10 * mm)

    @property
    def coupling_radius(self) -> float:
        return 1.5 * self.design.output_shaft.end_diameter

    @property
    def tunnel(self) -> float:
        """The inner radius of the coupling's guard, which also covers the output's cover."""
        return max(self.axes[1].boss + 2 * mm, self.coupling_radius + 8 * mm)

    # The belt drive

    @property
    def motor(self) -> Motor:
        row = next(row for row in _MOTORS if self.design.motor_power <= row[0] * kW)
        return Motor(*(size * mm for size in row[1:]))

    @property
    def slide(self) -> float:
        """Half the length of the motor's slide, along the belts."""
        return self.motor.height + 2 * TRAVEL + 18 * mm

    @property
    def least_centres(self) -> float:
        """What the slide, its travel, its screw and a spanner need beside the housing."""
        return self.slide + TRAVEL + 75 * mm + WALL - self.ends[0]

    @property
    def rim_width(self) -> float:
        return 2 * GROOVE_EDGE + (self.design.belt_count - 1) * GROOVE_PITCH

    @property
    def guard_radii(self) -> tuple[float, float]:
        """Inside the belt guard, about the motor's pulley and about the driven one."""
        sizes = self.design.driver_pulley, min(self.design.driven_pulley, self.design.room)
        return sizes[0] / 2 + ABOVE + GUARD_GAP, sizes[1] / 2 + ABOVE + GUARD_GAP


def laid_out(design: Design) -> Layout:
    require(isinstance(design, Design), "design", design, "a reducer's Design")
    return Layout(design)
