"""Whether the winch's parts go together. Their strength is the chapter's matter."""

from mechnb.checks import Check
from mechnb.machines.winch._design import DEFAULT, GAP, Design
from mechnb.parts import key_for
from mechnb.units import mm


def checks(design: Design = DEFAULT) -> list[Check]:
    """Whether the parts have room, and the pinions a rim under their teeth."""
    wheel, (back, middle, _) = design.first.wheel.tip_diameter / 2, design.axes
    drum = design.flange_diameter / 2 + GAP
    found = [
        (
            "Room for the first wheel, beside the drum's shaft",
            wheel + GAP,
            middle - design.hub_diameter(2) / 2,
        ),
        (
            "Room for the second wheel, beside the input shaft",
            design.second.wheel.tip_diameter / 2 + GAP,
            back - design.seat(0),
        ),
        ("Room for the drum, beside the inner frame", drum, middle - design._reach(1) - 5 * mm),
        (
            "Room for the motor, beside the drum's guard",
            design.motor_diameter / 2 + 40 * mm,
            back - max(drum, design.bolt_span / 2 + 40 * mm),
        ),
        (
            "Room for the brake, beside the next cover",
            design._reach(0),
            back - middle - design._reach(1),
        ),
    ]
    made = [Check(name, needed, max(there, 0), "mm") for name, needed, there in found]
    for n, stage in enumerate((design.first, design.second)):
        bore = design.seat(n)
        rim = (stage.pinion.root_diameter - bore) / 2 - key_for(bore).hub_depth
        name = f"Rim of pinion {n + 1}, over its keyway"
        made.append(Check.at_least(name, max(rim, 0), 1.2 * stage.pinion.depth, "mm"))
    return made
