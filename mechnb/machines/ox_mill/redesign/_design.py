"""The redesign's inputs, and its load cases."""

from dataclasses import dataclass, replace
from functools import cached_property

from mechnb import sections
from mechnb.gears.pitting import pitting_limit
from mechnb.gears.spur import PRESSURE_ANGLE
from mechnb.gears.strength import safe_bending_stress
from mechnb.machines.inputs import check_inputs, fraction, given, instance_of
from mechnb.machines.ox_mill import OxMill, review
from mechnb.units import MPa, cm, deg, inch, mm
from mechnb.validate import between, non_negative, require

_THESIS = OxMill()


_a_mill = instance_of(OxMill, "an OxMill")


@dataclass(frozen=True)
class Design:
    """The reader's ``mill``, and what we choose in order to build it.

    Every check uses one of three loads, each a multiple of the oxen's rated pull:

    - ``service_factor``, for ever: fatigue, wear and stiffness;
    - ``start_factor``, the working peak, which the shear pins must hold;
    - :attr:`jam_factor`, at which the strongest shear pins break: yield, denting and bolts.
    """

    mill: OxMill = given(_THESIS, "The mill", "", "printed", "the thesis", _a_mill)  # noqa: RUF009
    service_factor: float = given(
        1.5, "Service factor of every part", "", "assumed", "annex 1 has 1.5 to 2 for heavy shocks"
    )
    start_factor: float = given(
        2.0, "Peak pull over rated pull", "", "assumed", "the factor for shocks of V-1-2"
    )
    pin_diameter: float = given(1.7 * mm, "Diameter of a shear pin", "mm", "assumed", "soft wire")
    pin_strength: float = given(
        250 * MPa, "Shear strength of the pins", "MPa", "assumed", "to be tested for each coil"
    )
    pin_scatter: float = given(
        0.15, "Scatter of the pins, either way", "%", "assumed", "likewise", non_negative
    )
    trace_slope: float = given(20 * deg, "Slope of the traces", "°", "assumed", "up to the yoke")

    spur_module: float = given(
        inch / 4, "Least module of the spur pair", "mm", "assumed", "that of the bevel pair"
    )
    gear_hardness: float = given(
        300.0, "Hardness of the gears, HV", "", "assumed", "alloy steel that can still be cut"
    )
    gear_yield: float = given(
        750 * MPa, "Yield strength of the gears", "MPa", "assumed", "at that hardness"
    )
    crowning: float = given(
        0.025 * mm, "Crowning of the spur pinion", "mm", "assumed", "at each end", non_negative
    )
    mesh_stiffness: float = given(
        20_000 * MPa, "Stiffness of the teeth, per width", "GPa", "assumed", "20 N/mm for each µm"
    )
    setting_error: float = given(
        0.01 * deg,
        "Tilt left by setting, joints and bearings",
        "°",
        "assumed",
        "after setting by the teeth's marks",
        non_negative,
    )
    bevel_load_factor: float = given(
        1.5, "Peak over mean load along the bevel teeth", "", "assumed", "an overhung pinion"
    )

    post_diameter: float = given(130 * mm, "Diameter of the post", "mm", "assumed", "for stiffness")
    bed_depth: float = given(160 * mm, "Depth of the bed", "mm", "assumed", "for stiffness")
    frame_yield: float = given(
        235 * MPa, "Yield strength of the frame, post and keys", "MPa", "assumed", "mild steel"
    )
    sweep_breadth: float = given(22 * cm, "Least breadth of a sweep", "mm", "assumed", "for a jam")
    sweep_height: float = given(12 * cm, "Least height of a sweep", "mm", "assumed", "for a jam")
    timber_crushing: float = given(
        3 * MPa, "Allowable pressure across the grain", "MPa", "assumed", "hardwood, briefly"
    )
    footing_depth: float = given(0.5, "Concrete under the bed", "m", "assumed", "for its weight")
    soil_friction: float = given(0.5, "Friction under it", "", "assumed", "dry soil", fraction)

    def __post_init__(self) -> None:
        check_inputs(self)
        between(0, 0.9, plain=True, pin_scatter=self.pin_scatter)
        between(200, 360, plain=True, gear_hardness=self.gear_hardness)
        for name, least in ("post_diameter", 90 * mm), ("bed_depth", 50 * mm):
            size = getattr(self, name)
            require(size >= least - 1e-9, name, size, f"at least {least:g} m", "m")

    @cached_property
    def built(self) -> OxMill:
        """The mill's oxen, sweeps and gears as they are built. Its frame's inputs are not used."""
        mill = review.with_cures(self.mill)
        root = safe_bending_stress("heat-treated 0.4 % carbon alloy steel")
        return replace(
            mill,
            service_factor=self.service_factor,
            pressure_angle=PRESSURE_ANGLE,
            thrust_sense=1,
            spur_module=max(mill.spur_module, self.spur_module),
            sweep_breadth=max(mill.sweep_breadth, self.sweep_breadth),
            sweep_height=max(mill.sweep_height, self.sweep_height),
            contact_allowable=pitting_limit("through-hardened alloy steel", self.gear_hardness),
            pinion_allowable=root,
            wheel_allowable=root,
        )

    @property
    def breaking_pulls(self) -> tuple[float, float]:
        """The pulls (N) that break the weakest shear pin and the strongest, each on two planes."""
        mean = 2 * sections.circle_area(self.pin_diameter) * self.pin_strength
        return mean * (1 - self.pin_scatter), mean * (1 + self.pin_scatter)

    @property
    def jam_factor(self) -> float:
        """The most that the oxen can put on the mill, over their rated pull."""
        return self.breaking_pulls[1] / self.mill.pull


DEFAULT = Design()
