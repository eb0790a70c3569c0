"""The thesis's test of its three shafts (chapter VI), and fuller checks of the post and the output.

The post is the fixed shaft 4, on which the input wheel turns. The intermediate shaft has a module
of its own, which checks its sections and keys with the functions here.
"""

import math
from typing import NamedTuple

from mechnb import fatigue, keys
from mechnb.checks import Check
from mechnb.machines.ox_mill import gears
from mechnb.machines.ox_mill._mill import OxMill
from mechnb.parts import key_for
from mechnb.sections import circle_second_moment

__all__ = [
    "Section",
    "Sizing",
    "allowable_shear",
    "checks",
    "fatigue_check",
    "fatigue_factor",
    "key_checks",
    "output_force",
    "output_moment",
    "output_sections",
    "post_slope",
    "sizing_checks",
    "sizings",
    "strength",
    "von_mises",
    "yield_check",
]


class Sizing(NamedTuple):
    """A shaft as VI-2 sees it: a force (N) on an arm (m), the stress R (Pa) and its diameter (m)."""

    name: str
    force: float
    arm: float
    allowable: float
    diameter: float

    @property
    def moment(self) -> float:
        return self.force * self.arm

    @property
    def stress(self) -> float:
        """With the thesis's section modulus, 0.1 d³."""
        return self.moment / (0.1 * self.diameter**3)

    @property
    def least_diameter(self) -> float:
        return self.diameter * math.cbrt(self.stress / self.allowable)


class Section(NamedTuple):
    """A place on a shaft: its diameter (m), and the moment and torque there (N·m)."""

    name: str
    diameter: float
    moment: float
    torque: float


def sizings(mill: OxMill) -> tuple[Sizing, Sizing, Sizing]:
    """The post, the intermediate shaft and the output shaft, under the thesis's loads and arms."""
    on_post = gears.spur_forces(mill).normal
    on_middle = gears.resultant(mill, as_thesis=True).size
    on_output = gears.bevel_forces(mill, as_thesis=True).pinion.radial + mill.output_pinion_weight
    stress = mill.tensile_strength
    return (
        Sizing("Post", on_post, mill.post_arm_bound, stress, mill.post_diameter),
        Sizing(
            "Intermediate shaft",
            on_middle,
            mill.intermediate_arm_bound,
            stress,
            mill.intermediate_diameter,
        ),
        Sizing("Output shaft", on_output, mill.output_arm_bound, stress, mill.output_diameter),
    )


def sizing_checks(mill: OxMill) -> list[Check]:
    """The thesis's own test of each shaft, in consistent units."""
    return [
        Check(f"{each.name}, the thesis's test", each.stress, each.allowable, "MPa")
        for each in sizings(mill)
    ]


def _load(section: Section) -> fatigue.ShaftLoad:
    return fatigue.ShaftLoad(alternating_moment=section.moment, mean_torque=section.torque)


def von_mises(section: Section) -> float:
    """The equivalent stress (Pa) of bending and torsion together, with no notch factor."""
    return math.hypot(*fatigue.shaft_stresses(section.diameter, _load(section)))


def strength(mill: OxMill, diameter: float) -> fatigue.Strength:
    """The strengths of a machined shaft. Its endurance limit is the mean: half of them do worse."""
    endurance = fatigue.endurance_limit(mill.tensile_strength, diameter, "machined")
    return fatigue.Strength(endurance, mill.tensile_strength, mill.yield_strength)


def fatigue_factor(mill: OxMill, section: Section) -> float:
    """Goodman's safety factor at a notched section of a shaft that turns under steady loads."""
    steel, notch = strength(mill, section.diameter), mill.notch_factor
    return fatigue.shaft_factor(section.diameter, _load(section), steel, notch, notch)


def fatigue_check(mill: OxMill, section: Section) -> Check:
    """The safety factor in fatigue, which must reach the mill's."""
    found = fatigue_factor(mill, section)
    return Check.at_least(f"Fatigue factor, {section.name}", found, mill.safety_factor)


def yield_check(mill: OxMill, name: str, *sections: Section) -> Check:
    """The most stressed of ``sections``, against the yield strength over the safety factor."""
    allowable = mill.yield_strength / mill.safety_factor
    return Check(f"Yield, {name}", max(map(von_mises, sections)), allowable, "MPa")


def allowable_shear(mill: OxMill, tensile_strength: float) -> float:
    """For keys and bolts (Pa). The thesis gives no yield strength, so the safety factor is doubled."""
    return tensile_strength / math.sqrt(3) / (2 * mill.safety_factor)


def key_checks(mill: OxMill, seat: Section, length: float, pressure: float) -> list[Check]:
    """Shear and crushing of a square-ended key of ``length`` (m), by the rule of :mod:`mechnb.keys`.

    The joint allows ``pressure`` (Pa), and the torque takes the gears' service factor.
    """
    key, torque = key_for(seat.diameter), mill.service_factor * seat.torque
    useful = keys.useful_length(seat.diameter, length)
    shear = keys.shear_stress(torque, seat.diameter, key.width, useful)
    name = f"Key pressure, {seat.name}"
    return [
        Check(f"Key shear, {seat.name}", shear, allowable_shear(mill, mill.key_strength), "MPa"),
        keys.crushing_check(torque, seat.diameter, key.height, length, pressure, name),
    ]


def _post_section(mill: OxMill) -> Section:
    """The foot of the post. It carries the oxen's torque too, unless the frame is staked down."""
    moment = gears.spur_forces(mill).normal * mill.post_height
    return Section("post", mill.post_diameter, moment, 0.0 if mill.frame_stakes else mill.torque)


def post_slope(mill: OxMill) -> float:
    """The angle (rad) through which the tooth force tilts the top of the post, and the wheel on it."""
    rigidity = mill.shaft_modulus * circle_second_moment(mill.post_diameter)
    return gears.spur_forces(mill).normal * mill.post_height**2 / (2 * rigidity)


def _on_output(mill: OxMill) -> tuple[float, float, float]:
    """The level force, the downward force, and the couple of the thrust, which opposes the second."""
    force, sense = gears.bevel_forces(mill).pinion, mill.thrust_sense
    couple = force.axial * gears.bevel_mean_diameters(mill).pinion / 2
    return force.tangential, sense * force.radial + mill.output_pinion_weight, sense * couple


def output_force(mill: OxMill) -> float:
    """The whole force (N) across the output shaft: the tooth force and the pinion's weight."""
    level, down, _ = _on_output(mill)
    return math.hypot(level, down)


def output_moment(mill: OxMill, arm: float) -> float:
    """The bending moment (N·m) at the distance ``arm`` (m) from the middle of the pinion's teeth."""
    level, down, couple = _on_output(mill)
    return math.hypot(level * arm, down * arm - couple)


def output_sections(mill: OxMill) -> tuple[Section, Section]:
    """The shoulder at the mouth of the bush, and the journal at its middle, where M is overstated."""
    mouth, torque = mill.output_overhang, mill.output_torque
    middle = mouth + mill.output_bush_length / 2
    return (
        Section("output pinion", mill.output_diameter, output_moment(mill, mouth), torque),
        Section("output journal", mill.output_bush_diameter, output_moment(mill, middle), torque),
    )


def checks(mill: OxMill) -> list[Check]:
    """The post, and the output shaft with its key, which is taken to be as long as the teeth."""
    seat, journal = output_sections(mill)
    return [
        yield_check(mill, "post", _post_section(mill)),
        yield_check(mill, "output shaft", seat, journal),
        fatigue_check(mill, seat),
        fatigue_check(mill, journal),
        *key_checks(mill, seat, mill.bevel_face_width, mill.steel_hub_pressure),
    ]
