"""The controls that several of the saw's explorers have."""

from mechnb.explorers import Slider
from mechnb.machines.saw import Saw
from mechnb.units import mm, rpm

_THESIS = Saw()
MEULE_DIAMETER = Slider("Diameter of a new wheel", "mm", 200, 400, 5, _THESIS.wheel_diameter / mm)
BELT_PULL = Slider("Belt pull", "N", 100, 600, 1, round(_THESIS.belt_pull))


def wheel_speed_slider(default: float) -> Slider:
    """The wheel speed control of every saw explorer, starting at ``default`` (rad/s)."""
    return Slider("Wheel speed", "rpm", 3000, 7000, 1, default / rpm)
