"""A brake that is neither too weak nor too strong."""

from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Mark, Panel, Rule
from mechnb.drawing.shapes import dot, graph
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.units import mm, rpm

__all__ = ["power_cut"]

# The chapter's winch: the rope's travel for a radian of the motor, the inertia there with the load's,
# the motor's speed while lowering, and the torque of 510 kg.
_ARM, _INERTIA, _SPEED, _G = 2.544 * mm, 0.01774, 1065 * rpm, 9.81
_LOAD = 510 * _G * _ARM


def _drop(torque: float, delay: float) -> float:
    fastest = _SPEED + _LOAD * delay / _INERTIA
    return _ARM * ((_SPEED + fastest) * delay + _INERTIA * fastest**2 / (torque - _LOAD)) / 2


def _slowing(torque: float) -> float:
    return _ARM * (torque + _LOAD) / _INERTIA


@explorer(
    "The winch loses its power",
    reset_label="Reset to the worked design",
    torque=Slider("Torque of the brake", "N·m", 15, 80, 0.5, 24),
    delay=Slider("Delay before it grips", "s", 0, 0.2, 0.01, 0.05),
)
def power_cut(torque: float, delay: float) -> Outcome:
    x, drop = Axis("Torque of the brake (N·m)", (10, 80)), _drop(torque, delay)
    curve = [(a, b) for a, b in graph(lambda t: _drop(t, delay) / mm, 15, 80, 130) if b <= 600]
    falls: list[Mark] = [Curve(curve, "blue"), dot((torque, min(drop / mm, 600)), "blue")]
    rises: list[Mark] = [
        Curve(graph(_slowing, 15, 80, 1), "red"),
        Rule(y=_G, name="g: the rope goes slack"),
        dot((torque, _slowing(torque)), "red"),
    ]
    drawing = Drawing(
        [
            [Panel(falls, x=x, y=Axis("Drop (mm)", (0, 600)), title="While lowering")],
            [Panel(rises, x=x, y=Axis("Deceleration (m/s²)", (0, 16)), title="While lifting")],
        ],
        alt="A stronger brake shortens the drop, but stops a rising drum faster than the load can follow.",
    )
    checks = [
        Check.at_least("Brake over the load's torque", torque / _LOAD, 1.75),
        Check("Deceleration while lifting", _slowing(torque), _G, "m/s²"),
    ]
    return Outcome(drawing, [Reading("Drop", drop, "mm", 3)], checks)
