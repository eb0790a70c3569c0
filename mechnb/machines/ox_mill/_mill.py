"""The mill's inputs, and the speeds, torque and power that follow from them."""

from dataclasses import dataclass, replace
from functools import partial

from mechnb import draught, rotation
from mechnb.gears.pitting import pitting_limit
from mechnb.gears.trains import driven_speed
from mechnb.keys import ALLOWABLE_PRESSURE
from mechnb.machines.inputs import check_inputs, fraction, given
from mechnb.units import GPa, MPa, cm, deg, hour, inch, kgf, mm, psi, rpm
from mechnb.validate import non_negative, one_of, positive, require, smaller, whole

USUAL_OUTPUT = 75 * rpm, 135 * rpm
"""The lowest and highest output speeds of such mills (IV-1)."""


def _sense(*, plain: bool, **values: object) -> None:
    one_of((1, -1), **values)


@dataclass(frozen=True, kw_only=True)
class OxMill:
    """Oxen on a circular track turn a spur pair and a bevel pair that multiply their speed.

    The oxen are taken as evenly spaced, so that their pulls and their sweeps' weights balance. With
    a single ox they do not, and the checks leave out what that adds to the post and its bearings.
    """

    oxen: int = given(2, "Oxen", "", "printed", "I-2", whole)
    ox_mass: float = given(300.0, "Mass of an ox", "kg", "printed", "I-2")
    draught_share: float = given(
        0.15, "Pull, as a share of weight", "%", "printed", "I-2", fraction
    )
    gravity: float = given(9.8, "Gravity", "m/s²", "deduced", "I-3 turns 45 kgf into 441 N")
    radius: float = given(4.0, "Radius of the track", "m", "printed", "I-2")
    walking_speed: float = given(
        3 * rpm * 4.0, "Walking speed", "m/s", "deduced", "I-3 adopts 3 rpm on the 4 m track"
    )
    spur_wheel_teeth: int = given(180, "Teeth of the input wheel", "", "printed", "IV-2-1-1", whole)
    spur_pinion_teeth: int = given(20, "Teeth of the spur pinion", "", "printed", "IV-2-1-1", whole)
    bevel_wheel_teeth: int = given(56, "Teeth of the bevel wheel", "", "printed", "IV-2-1-2", whole)
    bevel_pinion_teeth: int = given(
        14, "Teeth of the bevel pinion", "", "printed", "IV-2-1-2", whole
    )

    sweep_breadth: float = given(
        18 * cm,
        "Breadth of a sweep, along the pull",
        "mm",
        "deduced",
        "III-1 prints 10 × 18 cm, but not which way it lies",
    )
    sweep_height: float = given(
        10 * cm, "Height of a sweep", "mm", "deduced", "III-1, with the longer side along the pull"
    )
    sweep_density: float = given(
        750.0, "Density of the sweeps", "kg/m³", "assumed", "oak; III-1 also allows fir"
    )
    sweep_modulus: float = given(
        11 * GPa, "Young's modulus of the sweeps", "GPa", "assumed", "structural timber"
    )
    sweep_allowable: float = given(
        8 * MPa, "Allowable stress in the sweeps", "MPa", "assumed", "sound timber, outdoors"
    )
    tie_reach: float = given(
        0.75,
        "Reach of a tie rod, as a share of the sweep",
        "%",
        "assumed",
        "III-2 leaves it to the builder",
        fraction,
    )
    tie_offset: float = given(
        0.4,
        "Distance of a tie rod's anchor from the sweep",
        "m",
        "assumed",
        "within the input wheel's rim",
    )
    tie_diameter: float = given(
        12 * mm, "Diameter of a tie rod", "mm", "assumed", "III-2 gives no size"
    )
    tie_allowable: float = given(
        100 * MPa,
        "Allowable stress in a tie rod",
        "MPa",
        "assumed",
        "mild steel, with room for a thread",
    )

    service_factor: float = given(1.0, "Service factor of the gears", "", "printed", "IV-2-1")
    pressure_angle: float = given(20 * deg, "Pressure angle", "°", "printed", "IV-2-1-1")
    spur_module: float = given(
        inch / 5, "Module of the spur pair", "mm", "printed", "IV-2-1-1, as a diametral pitch of 5"
    )
    spur_face_width: float = given(
        2.5 * inch, "Face width of the spur pair", "mm", "printed", "IV-2-1-1"
    )
    bevel_module: float = given(
        inch / 4, "Module of the bevel pair", "mm", "printed", "IV-2-1-2, as a diametral pitch of 4"
    )
    bevel_face_width: float = given(
        1.69 * inch, "Face width of the bevel pair", "mm", "printed", "IV-2-1-2"
    )
    spur_pinion_length: float = given(
        3.375 * inch, "Length of the spur pinion with its hub", "mm", "printed", "IV-2-2-2"
    )
    bevel_wheel_length: float = given(
        2.625 * inch, "Length of the bevel wheel with its hub", "mm", "printed", "IV-2-2-2"
    )
    gear_density: float = given(7800.0, "Density of the gears", "kg/m³", "printed", "IV-2-2-2")
    input_mass: float = given(
        100.0, "Mass allowed for the input wheel and sweeps", "kg", "printed", "IV-2-2-1"
    )
    input_wheel_solidity: float = given(
        0.3,
        "Metal in the input wheel, as a share of a full disc",
        "%",
        "assumed",
        "a wheel with spokes",
        fraction,
    )
    pinion_allowable: float = given(
        20_000 * psi,
        "Allowable root stress of the pinions",
        "MPa",
        "assumed",
        "untreated low-carbon steel",
    )
    wheel_allowable: float = given(
        12_000 * psi, "Allowable root stress of the wheels", "MPa", "assumed", "cast iron"
    )
    contact_allowable: float = given(
        pitting_limit("grey cast iron", hardness=200),
        "Allowable contact stress of the flanks",
        "MPa",
        "assumed",
        "the pitting limit of grey iron of 200 HBW",
    )
    pinion_modulus: float = given(
        207 * GPa, "Young's modulus of the pinions", "GPa", "assumed", "steel"
    )
    wheel_modulus: float = given(
        120 * GPa, "Young's modulus of the wheels", "GPa", "assumed", "grey iron"
    )

    gear_load_factor: float = given(1.3, "Load factor for the gears", "", "printed", "V-1-2")
    machine_load_factor: float = given(2.0, "Load factor for shocks", "", "printed", "V-1-2")
    design_life: float = given(16_000 * hour, "Design life", "h", "printed", "V-1-4")
    wheel_bearing_rating: float = given(64_000.0, "Rating of the 30210", "kN", "printed", "V-1-7")
    wheel_bearing_static: float = given(
        52_000.0, "Static rating of the 30210", "kN", "printed", "V-1-7"
    )
    wheel_bearing_e: float = given(
        0.42, "Ratio e of the 30210", "", "assumed", "V-1-7 does not print it"
    )
    foot_bearing_rating: float = given(81_500.0, "Rating of the 32307", "kN", "printed", "V-2-7")
    foot_bearing_static: float = given(
        65_500.0, "Static rating of the 32307", "kN", "printed", "V-2-7"
    )
    foot_bearing_e: float = given(0.31, "Ratio e of the 32307", "", "printed", "V-2-7")
    foot_bearing_bore: float = given(35 * mm, "Bore of the 32307", "mm", "printed", "V-2-7")
    foot_bearing_width: float = given(31 * mm, "Width of the 32307", "mm", "printed", "V-2-7")
    misalignment_limit: float = given(
        0.06 * deg, "Tilt allowed in the 32307", "°", "assumed", "a few minutes of arc"
    )
    thrust_sense: int = given(
        1, "Bevel thrust, up (1) or down (−1)", "", "deduced", "IV-2-2-2, from its couple", _sense
    )
    collar_width: float = given(
        0.0, "Width of a thrust collar", "mm", "deduced", "VII-2-5 has none", non_negative
    )

    tensile_strength: float = given(
        1050 * MPa, "Tensile strength of the shafts", "MPa", "deduced", "the lower R of VI-1"
    )
    yield_strength: float = given(900 * MPa, "Yield strength", "MPa", "printed", "VI-1")
    shaft_modulus: float = given(207 * GPa, "Young's modulus", "GPa", "assumed", "steel")
    shaft_shear_modulus: float = given(80 * GPa, "Shear modulus", "GPa", "assumed", "steel")
    safety_factor: float = given(1.5, "Safety factor on steel", "", "assumed", "VI-2 has none")
    notch_factor: float = given(2.0, "Fatigue notch factor", "", "assumed", "keyseat or shoulder")
    post_diameter: float = given(50 * mm, "Diameter of the post", "mm", "printed", "VI-2 A")
    post_arm_bound: float = given(1.0, "Rough test's arm, post", "m", "printed", "VI-2 A")
    post_height: float = given(0.3, "Spur mesh above the base", "mm", "assumed", "drawing lost")
    intermediate_diameter: float = given(
        1.125 * inch, "Diameter of the intermediate shaft", "mm", "printed", "VI-2 B, at the pinion"
    )
    intermediate_arm_bound: float = given(
        0.75, "Rough test's arm, intermediate shaft", "m", "printed", "VI-2 B"
    )
    bevel_height: float = given(0.09, "Bevel mesh above the foot", "mm", "assumed", "drawing lost")
    spur_height: float = given(0.22, "Spur mesh above the foot", "mm", "assumed", "drawing lost")
    span: float = given(0.3, "Top bush above the foot", "mm", "assumed", "drawing lost")
    output_diameter: float = given(
        1.125 * inch, "Diameter of the output shaft", "mm", "printed", "VI-2 C, at the pinion"
    )
    output_arm_bound: float = given(0.2, "Rough test's arm, output shaft", "m", "printed", "VI-2 C")
    output_overhang: float = given(0.06, "Bevel mesh to the bush", "mm", "assumed", "drawing lost")
    output_pinion_weight: float = given(100.0, "Weight of the pinion", "N", "printed", "VI-2 C")
    key_strength: float = given(600 * MPa, "Tensile strength of the keys", "MPa", "printed", "VI-2")
    steel_hub_pressure: float = given(
        ALLOWABLE_PRESSURE,
        "Allowable key pressure, steel hub",
        "MPa",
        "assumed",
        "the key is the softest part",
    )
    iron_hub_pressure: float = given(
        90 * MPa, "Allowable key pressure, iron hub", "MPa", "assumed", "a fixed hub, mild shocks"
    )

    crossbar_span: float = given(1.0, "Span of the crossbar", "m", "printed", "VII-2-3")
    crossbar_breadth: float = given(10 * cm, "Breadth of the crossbar", "mm", "printed", "VII-2-3")
    crossbar_height: float = given(8 * cm, "Height of the crossbar", "mm", "printed", "VII-2-3")
    top_bush_diameter: float = given(20 * mm, "Bore of the top bush", "mm", "printed", "VII-2-4")
    top_bush_length: float = given(50 * mm, "Length of the top bush", "mm", "printed", "VII-2-4")
    output_bush_diameter: float = given(
        40 * mm, "Bore of the output bush", "mm", "printed", "VII-4-1"
    )
    output_bush_length: float = given(
        80 * mm, "Length of the output bush", "mm", "printed", "VII-4-1"
    )
    bush_pressure_limit: float = given(14 * MPa, "Limit of p on wood", "MPa", "printed", "VII-2-4")
    bush_speed_limit: float = given(10.0, "Limit of v on wood", "m/s", "printed", "VII-2-4")
    bush_pv_limit: float = given(
        5.5 * kgf / cm**2, "Limit of pv on wood", "MPa·m/s", "printed", "VII-2-4"
    )
    iron_strength: float = given(160 * MPa, "R of the cast iron", "MPa", "printed", "VII-3-2")
    iron_safety_factor: float = given(4.0, "Safety factor on iron", "", "assumed", "it is brittle")
    support_breadth: float = given(
        80 * mm, "Breadth of the cast support", "mm", "assumed", "as the flat bar of VII-5-1"
    )
    support_height: float = given(
        40 * mm, "Height of the cast support", "mm", "assumed", "drawing lost"
    )
    base_width: float = given(1.0, "Width of the base", "m", "assumed", "VII-8-3: over the wheel's")
    anchor_capacity: float = given(2000.0, "Hold of one anchor", "kN", "assumed", "firm soil")
    frame_stakes: int = given(
        0, "Stakes on the frame", "", "deduced", "VII-8-3 anchors only the base", partial(whole, 0)
    )
    stake_radius: float = given(1.0, "Stakes from the post", "m", "assumed", "the frame's far end")
    bolt_strength: float = given(70 * kgf / mm**2, "Strength of bolts", "MPa", "printed", "VII-9")
    bolt_core_area: float = given(71.4 * mm**2, "Core of a bolt", "mm²", "assumed", "M12, annex")
    bolt_circle: float = given(0.4, "Bolt circle of the sweeps", "mm", "assumed", "on the spokes")
    screw_core_area: float = given(
        137 * mm**2, "Core of the locking screw", "mm²", "assumed", "M16, annex"
    )
    screw_friction: float = given(0.15, "Friction at the pivot", "", "assumed", "dry iron on steel")

    steady_share: float = given(
        0.1, "All-day pull, as a share of weight", "%", "assumed", "guides to traction", fraction
    )
    steady_pace: float = given(0.8, "All-day pace", "m/s", "assumed", "guides give 0.6 to 0.85")
    team_factor: float = given(
        0.9, "Pull kept in a team", "%", "assumed", "guides give 80 to 90", fraction
    )
    efficiency: float = given(
        0.8, "Efficiency of the mill", "%", "assumed", "open gears, wooden bushes", fraction
    )

    def __post_init__(self) -> None:
        check_inputs(self)
        require(self.notch_factor >= 1, "notch_factor", self.notch_factor, "1 or more")
        smaller(
            top_of_foot_bearing=self.foot_bearing_width / 2,
            bevel_height=self.bevel_height,
            unit="m",
        )
        smaller(bevel_height=self.bevel_height, spur_height=self.spur_height, unit="m")
        underside = self.span - self.top_bush_length / 2
        smaller(spur_height=self.spur_height, underside_of_top_bush=underside, unit="m")

    def at_wheel_speed(self, speed: float) -> "OxMill":
        """The same mill, with the oxen walking so as to turn the input wheel at ``speed``."""
        positive(plain=True, speed=speed)
        return replace(self, walking_speed=rotation.surface_speed(2 * self.radius, speed))

    @property
    def pull(self) -> float:
        """The pull of one ox (N)."""
        return draught.pull(self.ox_mass, self.draught_share, self.gravity)

    @property
    def torque(self) -> float:
        """The torque on the input wheel (N·m)."""
        return draught.team_torque(self.oxen, self.pull, self.radius)

    @property
    def wheel_speed(self) -> float:
        """The speed of the input wheel (rad/s), which turns with the oxen."""
        return rotation.angular_speed(2 * self.radius, self.walking_speed)

    @property
    def power(self) -> float:
        """The power that the oxen put in (W)."""
        return rotation.power(self.torque, self.wheel_speed)

    @property
    def intermediate_speed(self) -> float:
        """The speed of the shaft that carries the spur pinion and the bevel wheel (rad/s)."""
        return driven_speed(self.wheel_speed, self.spur_wheel_teeth, self.spur_pinion_teeth)

    @property
    def output_speed(self) -> float:
        """The speed of the output shaft (rad/s)."""
        return driven_speed(
            self.intermediate_speed, self.bevel_wheel_teeth, self.bevel_pinion_teeth
        )

    @property
    def intermediate_torque(self) -> float:
        """The torque in the intermediate shaft (N·m), with no loss in the gears."""
        return rotation.torque(self.power, self.intermediate_speed)

    @property
    def output_torque(self) -> float:
        """The torque in the output shaft (N·m), with no loss in the gears."""
        return rotation.torque(self.power, self.output_speed)
