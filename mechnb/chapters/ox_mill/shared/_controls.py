"""The controls and checks that several of the ox mill's explorers have."""

from mechnb.checks import Check
from mechnb.explorers import Slider
from mechnb.machines.ox_mill import USUAL_OUTPUT, OxMill
from mechnb.units import mm

_THESIS = OxMill()
RESET = "Reset to the chapter's values"
OXEN_RADIUS = Slider("Radius of the track", "m", 2.5, 4, 0.05, _THESIS.radius)
OX_MASS = Slider("Mass of an ox", "kg", 200, 600, 10, _THESIS.ox_mass)
SHAFT_DIAMETER = Slider("Diameter", "mm", 25, 60, 0.025, _THESIS.intermediate_diameter / mm)


def output_checks(speed: float) -> list[Check]:
    """The output's speed against both ends of the range that is usual for such mills."""
    low, high = USUAL_OUTPUT
    return [
        Check.at_least("Output speed, fast enough", speed, low, "rpm"),
        Check("Output speed, slow enough", speed, high, "rpm"),
    ]
