"""Where to put the motor."""

from dataclasses import replace

from mechnb.drawing import Arrow, Axis, Colour, Drawing, Label, Mark, Panel
from mechnb.drawing.diagrams import diagram, stacked
from mechnb.drawing.shapes import circle
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.layouts import BearingSeat, HelicalGear, Pulley, ShaftLayout
from mechnb.units import mm

__all__ = ["place_the_motor"]

_STEPS = [(d * mm, length * mm) for d, length in ((25, 50), (30, 48), (40, 52), (35, 38), (30, 56))]


@explorer(
    "Where to put the motor",
    reset_label="Reset to the worked design",
    toward=Slider("Direction of the motor", "°", 0, 345, 15, 270),
    helix=Slider("Helix angle", "°", 5, 35, 5, 20),
)
def place_the_motor(toward: float, helix: float) -> Outcome:
    parts = [
        Pulley("Pulley", 25 * mm, 50 * mm, 160 * mm, toward=toward, power="in", torque=60.0),
        BearingSeat("A", 90 * mm, 16 * mm),
        HelicalGear(
            "Pinion", 170 * mm, 40 * mm, 2.5 * mm, 28, helix, "right", toward="down", power="out"
        ),
        BearingSeat("B", 230 * mm, 16 * mm, locates=True),
    ]
    shaft = ShaftLayout("Countershaft", _STEPS, parts, turning="clockwise", material="C45+N")
    marks: list[Mark] = [circle((0, 0), 250)]
    for name, force in (shaft.forces | shaft.bearing_loads).items():
        colour: Colour = "red" if name in shaft.forces else "green"
        tip = -force.z, force.y
        above = force.y > 1  # a level belt's name goes below, clear of the pinion's arrow
        marks += [
            Arrow((0, 0), tip, colour),
            Label(tip, name, colour, offset=(0, 10 if above else -10)),
        ]
    limits = Axis(limits=(-2700, 2700))
    end = Panel(
        marks, x=limits, y=limits, title="Forces, from the right end", height=220, to_scale=True
    )
    moment = diagram(shaft.solution.moment, "M", "N·m", x_unit="mm", colour="red", height=200)
    moment = replace(moment, y=replace(moment.y, limits=(0, 120)))
    loads = shaft.bearing_loads
    return Outcome(
        Drawing(
            [[end], stacked([moment], "mm")], alt="The forces on the shaft, and its bending moment."
        ),
        [
            Reading("Radial load on A", loads["A"].radial, "N"),
            Reading("Radial load on B", loads["B"].radial, "N"),
            Reading("Thrust on B", loads["B"].axial, "N"),
            Reading("Least safety factor in fatigue", shaft.weakest.fatigue_factor, "", 3),
        ],
    )
