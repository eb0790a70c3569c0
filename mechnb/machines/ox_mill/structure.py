"""The crossbar, the wooden bushes, the cast support, the anchors and the bolts: chapter VII.

The crossbar and the cast support lie along the forward direction, each on two supports a span
apart, with the intermediate shaft at the middle. Outward and upright forces bend them.
"""

import math
from typing import NamedTuple

from mechnb import bushes, rotation, sections, stability, timber
from mechnb.checks import Check
from mechnb.machines.ox_mill import bearings, gears, intermediate, shafts
from mechnb.machines.ox_mill._mill import OxMill
from mechnb.machines.ox_mill.gears import PlanForce
from mechnb.units import cm, kgf

__all__ = [
    "TABLE_LOAD",
    "Bush",
    "FrameReactions",
    "anchor_checks",
    "bar_checks",
    "bolt_checks",
    "bush_checks",
    "crossbar_moment",
    "crossbar_stress",
    "crossbar_tilt",
    "frame_reactions",
    "output_bush",
    "screw_torque",
    "support_stress",
    "table_stress",
    "top_bush",
    "weight",
]

TABLE_LOAD = 470 * kgf
"""The spread load that the thesis's timber table allows on 10 × 8 cm over 1 m (VII-2-3)."""


class Bush(NamedTuple):
    """A bush: its load (N), the moment about its middle (N·m), bore and length (m), and speed."""

    load: float
    moment: float
    diameter: float
    length: float
    speed: float

    @property
    def pressure(self) -> float:
        return bushes.mean_pressure(self.load, self.diameter, self.length)

    @property
    def edge_pressure(self) -> float:
        return bushes.edge_pressure(self.load, self.moment, self.diameter, self.length)

    @property
    def sliding_speed(self) -> float:
        return rotation.surface_speed(self.diameter, self.speed)

    @property
    def pv(self) -> float:
        return bushes.pv(self.pressure, self.sliding_speed)

    @property
    def edge_pv(self) -> float:
        return bushes.pv(self.edge_pressure, self.sliding_speed)


class FrameReactions(NamedTuple):
    """What holds the frame against the spur teeth's force, seen from above.

    The post's force (N), the forward force of all the stakes (N), and the screw's torque (N·m).
    """

    post: PlanForce
    stakes: float
    screw: float


def table_stress() -> float:
    """The bending stress (Pa) that the table's entry amounts to."""
    modulus = sections.rectangle_section_modulus(width=10 * cm, depth=8 * cm)
    return sections.bending_stress(timber.rated_moment(TABLE_LOAD, span=1.0), modulus)


def _central_moment(mill: OxMill, force: float) -> float:
    return force * mill.crossbar_span / 4


def crossbar_moment(mill: OxMill) -> float:
    """The moment (N·m) of VII-2-3, which puts the whole of the shaft's load on the crossbar."""
    return _central_moment(mill, gears.resultant(mill, as_thesis=True).outward)


def _bar_stress(
    mill: OxMill, level: PlanForce, upright: float, breadth: float, height: float
) -> float:
    """At the worst corner. One half of the bar is taken to carry all of the force along it."""
    moments = _central_moment(mill, upright), _central_moment(mill, level.outward)
    bending = sections.rectangle_corner_stress(*moments, width=breadth, depth=height)
    return bending + abs(level.forward) / (breadth * height)


def crossbar_stress(mill: OxMill) -> float:
    """The stress (Pa) under the top bush's own load, and any collar's. Its hole is not deducted."""
    _, top = intermediate.bearing_loads(mill)
    upright = max(bearings.lift(mill), 0.0) if mill.collar_width else 0.0
    return _bar_stress(mill, top, upright, mill.crossbar_breadth, mill.crossbar_height)


def crossbar_tilt(mill: OxMill) -> float:
    """The angle (rad) through which the intermediate shaft leans outward as the crossbar bends."""
    _, top = intermediate.bearing_loads(mill)
    second_moment = sections.rectangle_second_moment(mill.crossbar_height, mill.crossbar_breadth)
    deflection = top.outward * mill.crossbar_span**3 / (48 * mill.sweep_modulus * second_moment)
    return deflection / mill.span


def support_stress(mill: OxMill) -> float:
    """The stress (Pa) in the cast support, which the foot bearing presses down and sideways."""
    foot, _ = intermediate.bearing_loads(mill)
    weight = gears.intermediate_weight(mill)
    down = max(bearings.induced_thrust(mill), weight - intermediate.thrust(mill), weight)
    return _bar_stress(mill, foot, down, mill.support_breadth, mill.support_height)


def bar_checks(mill: OxMill) -> list[Check]:
    """The crossbar by the thesis's test and by ours, with the sweeps' timber; the cast support.

    The thesis reads its table as if the load acted along the bar's height, which is the weaker way.
    """
    modulus = sections.rectangle_section_modulus(mill.crossbar_breadth, mill.crossbar_height)
    tested = sections.bending_stress(abs(crossbar_moment(mill)), modulus)
    iron = mill.iron_strength / mill.iron_safety_factor
    return [
        Check("Crossbar, the thesis's test", tested, table_stress(), "MPa"),
        Check("Crossbar, its own load", crossbar_stress(mill), mill.sweep_allowable, "MPa"),
        Check("Cast support", support_stress(mill), iron, "MPa"),
    ]


def top_bush(mill: OxMill, *, as_thesis: bool = False) -> Bush:
    """The bush in the crossbar. The thesis puts the whole of the shaft's load on it."""
    on = gears.resultant(mill, as_thesis=True) if as_thesis else intermediate.bearing_loads(mill)[1]
    return Bush(on.size, 0.0, mill.top_bush_diameter, mill.top_bush_length, mill.intermediate_speed)


def output_bush(mill: OxMill, *, as_thesis: bool = False) -> Bush:
    """The output shaft's only bearing. The thesis leaves out the tangential force and the moment."""
    if as_thesis:
        load, moment = shafts.sizings(mill)[2].force, 0.0
    else:
        load, moment = shafts.output_force(mill), shafts.output_sections(mill)[1].moment
    return Bush(load, moment, mill.output_bush_diameter, mill.output_bush_length, mill.output_speed)


def bush_checks(mill: OxMill) -> list[Check]:
    """p, v and pv of both bushes. Holding the output's edge to the same limits is our own rule."""
    found, output = [], output_bush(mill)
    for name, bush in (("top bush", top_bush(mill)), ("output bush", output)):
        found += [
            Check(f"p, {name}", bush.pressure, mill.bush_pressure_limit, "MPa"),
            Check(f"v, {name}", bush.sliding_speed, mill.bush_speed_limit, "m/s"),
            Check(f"pv, {name}", bush.pv, mill.bush_pv_limit, "MPa·m/s"),
        ]
    return [
        *found,
        Check("p, edge of output bush", output.edge_pressure, mill.bush_pressure_limit, "MPa"),
        Check("pv, edge of output bush", output.edge_pv, mill.bush_pv_limit, "MPa·m/s"),
    ]


def weight(mill: OxMill) -> float:
    """The weight (N) of the parts that turn. The frame's is unknown, and is left out."""
    return gears.input_weight(mill) + gears.intermediate_weight(mill)


def screw_torque(mill: OxMill) -> float:
    """The most that the pivot's locking screw could hold (N·m), if tightened until it broke.

    There is friction under its tip, and as much again where it presses the hub on to the post.
    """
    push = mill.screw_core_area * mill.bolt_strength
    return mill.screw_friction * push * mill.post_diameter


def frame_reactions(mill: OxMill) -> FrameReactions:
    """Stakes, if there are any, take all of the torque. They stand on the line of the output."""
    tooth = gears.spur_forces(mill)
    stakes = -mill.torque / mill.stake_radius if mill.frame_stakes else 0.0
    post = PlanForce(-tooth.radial, -tooth.tangential - stakes)
    return FrameReactions(post, stakes, 0.0 if mill.frame_stakes else mill.torque)


def anchor_checks(mill: OxMill) -> list[Check]:
    """A square base with a hook at each corner, and the frame that pivots on the post.

    The screw's torque is an upper bound, so it is not added to what stakes hold. A staked frame
    pushes the base sideways instead of turning it, and the hooks are checked for the worse of the two.
    """
    force, hold = gears.spur_forces(mill).normal, mill.anchor_capacity
    pull = stability.anchor_pull(force, mill.post_height, weight(mill), mill.base_width) / 2
    shear = stability.anchor_shear(mill.torque, 4, mill.base_width / math.sqrt(2))
    shear = max(shear, -frame_reactions(mill).stakes / 4)
    held = mill.frame_stakes * hold * mill.stake_radius or screw_torque(mill)
    return [
        Check("Base, against tipping", max(pull, 0.0), hold, "N"),
        Check("Base, against turning", shear, hold, "N"),
        Check("Frame, against turning", mill.torque, held, "N·m"),
    ]


def bolt_checks(mill: OxMill) -> list[Check]:
    """Shear across the cores of three groups of bolts, with the keys' rule for the allowable."""
    foot, top = intermediate.bearing_loads(mill)
    forces = {
        "sweeps' bracket": stability.anchor_shear(mill.torque, 4, mill.bolt_circle / 2),
        "crossbar": top.size / 2,
        "cast support": foot.size / 4,
    }
    allowable = shafts.allowable_shear(mill, mill.bolt_strength)
    return [
        Check(f"Bolts, {name}", force / mill.bolt_core_area, allowable, "MPa")
        for name, force in forces.items()
    ]
