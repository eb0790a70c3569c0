"""The reducer's sheets."""

from dataclasses import replace
from functools import lru_cache

from mechnb.drafting import Sheet, SteppedShaft, assembly_drawing, gear_drawing, shaft_drawing
from mechnb.machines._common import in_mm
from mechnb.machines.reducer import _shafts as shafts
from mechnb.machines.reducer._assembly import gearbox
from mechnb.machines.reducer._checks import checks
from mechnb.machines.reducer._design import DEFAULT, Design
from mechnb.machines.reducer._layout import FLOAT, laid_out
from mechnb.units import mm

__all__ = ["drawings", "gearbox_drawing", "part_drawings", "stepped_shafts"]


@lru_cache(maxsize=32)
def _shaft_sheet(shaft: SteppedShaft, number: str) -> Sheet:
    """Placing its dimensions takes seconds, and most changes to a design leave a shaft as it was."""
    return shaft_drawing(shaft, number=number, paper="A3" if shaft.length < 230 * mm else None)


def _warning(design: Design) -> list[str]:
    failing = sum(check.fails for check in checks(design))
    return [f"NOT TO BE MADE. Checks of room that fail: {failing}."] * bool(failing)


def stepped_shafts(design: Design = DEFAULT) -> tuple[SteppedShaft, SteppedShaft]:
    """The input and the output shaft as they are made, each from its free end inward."""
    layout = laid_out(design)
    return shafts.shaft(layout, layout.axes[0]), shafts.shaft(layout, layout.axes[1])


def gearbox_drawing(design: Design = DEFAULT) -> Sheet:
    """The gearbox in section, with its parts list. It needs manifold3d and scipy."""
    layout = laid_out(design)
    bores = " and ".join(
        f"Ø{in_mm(axis.sizes.bearing.outside_diameter)} {axis.sizes.housing_fit}"
        for axis in layout.axes
    )
    notes = [
        *_warning(design),
        f"Bore {bores} with the halves dowelled and bolted: centres to js8, parallel within 0.02.",
        "Make the covers' spigots, and one spacer on each shaft, 2 too long. They are faced at assembly.",
        "Face that spacer to leave its gear 0.1 to 0.3 of play between the bearings.",
        "Face each blind cover's spigot to leave its bearing 0 to 0.1 of play.",
        f"Then face each other cover's spigot to leave {in_mm(FLOAT)}. Fit the seals over a tapered sleeve.",
        "Seal the joint and the covers with liquid sealant, and no gasket. Fill with oil to the level plug.",
    ]
    return assembly_drawing(gearbox(design), notes=notes, number="R-01")


def part_drawings(design: Design = DEFAULT) -> list[Sheet]:
    """The input shaft, the output shaft, the wheel and the pinion. They need no library."""
    layout, warning = laid_out(design), _warning(design)
    first, second = stepped_shafts(design)
    pinion, wheel = (shafts.gear(layout, axis) for axis in layout.axes)
    return [
        _shaft_sheet(replace(first, notes=[*warning, *first.notes]), "R-02"),
        _shaft_sheet(replace(second, notes=[*warning, *second.notes]), "R-03"),
        gear_drawing(replace(wheel, notes=[*warning, *wheel.notes]), number="R-04"),
        gear_drawing(replace(pinion, notes=[*warning, *pinion.notes]), number="R-05"),
    ]


def drawings(design: Design = DEFAULT) -> list[Sheet]:
    """The gearbox in section with its parts list, the input and output shafts, and the wheel.

    If the parts do not go together, every sheet says so.
    """
    return [gearbox_drawing(design), *part_drawings(design)[:3]]
