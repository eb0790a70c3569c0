"""The winch's assembly drawing, and its workshop sheets."""

from dataclasses import replace
from functools import lru_cache

from mechnb.drafting import (
    Sheet,
    SpurWheel,
    SteppedShaft,
    TurnedPart,
    assembly_drawing,
    shaft_drawing,
    turned_drawing,
)
from mechnb.machines.winch._assembly import (
    assembly,
)
from mechnb.machines.winch._checks import checks
from mechnb.machines.winch._design import DEFAULT, Design
from mechnb.machines.winch._turned import barrel, drum_end, gears, shafts


@lru_cache(maxsize=64)
def _sheet(part: SteppedShaft | SpurWheel | TurnedPart, number: str) -> Sheet:
    """Placing dimensions is slow, and most changes to a design leave most parts as they were."""
    if isinstance(part, SteppedShaft):
        return shaft_drawing(part, number=number)
    return turned_drawing(part, number=number)


def _warning(design: Design) -> list[str]:
    return ["NOT TO BE MADE: a check of room fails."] * any(c.fails for c in checks(design))


def assembly_sheet(design: Design = DEFAULT) -> Sheet:
    """The section through the three shafts, without the guard. This needs manifold3d."""
    notes = [
        *_warning(design),
        "An exercise. It certifies nothing. Never lift people.",
        "Bore the three frames together, H7. Dowel them to the base once the shafts turn freely.",
        "Face each right cover's spigot to leave its bearing 0.3 of float.",
        "Couple the limit switch to the drum shaft's end as its maker directs.",
        "The masses of the motor, the brake and the switch are those of solid steel, and too high.",
    ]
    return assembly_drawing(assembly(design, guard=False), notes=notes, number="W-01", depth=0.05)


def part_drawings(design: Design = DEFAULT) -> list[Sheet]:
    """The three shafts, the four gears, and the drum's barrel and end.

    If the parts do not go together, every sheet says so.
    """
    parts: list[SteppedShaft | SpurWheel | TurnedPart] = [*shafts(design), *gears(design).values()]
    parts += [barrel(design), drum_end(design)]
    return [
        _sheet(replace(part, notes=(*_warning(design), *part.notes)), f"W-{n:02}")
        for n, part in enumerate(parts, 2)
    ]


def drawings(design: Design = DEFAULT) -> list[Sheet]:
    """The assembly's sheet, then the parts'."""
    return [assembly_sheet(design), *part_drawings(design)]
