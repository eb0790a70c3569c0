"""One pretension, for the belts' grip and the bearings' load alike."""

from mechnb.chapters.saw.redesign._bush import bush_panel
from mechnb.checks import Check
from mechnb.drawing import Drawing
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.machines.saw import Saw, drive
from mechnb.machines.saw.redesign import film, loads
from mechnb.machines.saw.redesign._design import DEFAULT, Design

__all__ = ["one_pretension"]


@explorer(
    "The belts' pretension, and the bushes",
    reset_label="Reset to the chapter's values",
    pretension=Slider("Pretension of each belt", "N", 40, 140, 1, DEFAULT.saw.belt_pretension),
    grams=Slider("Unbalance at the rim, in grams", "", 0, 5, 0.1, 1000 * DEFAULT.unbalance),
    ratio=Slider("Journals' length over diameter", "", 1, 1.5, 0.05, DEFAULT.journal_ratio),
)
def one_pretension(pretension: float, grams: float, ratio: float) -> Outcome:
    design = Design(Saw(belt_pretension=pretension), unbalance=grams / 1000, journal_ratio=ratio)
    saw, cases = design.machine, loads.cases(design)
    drawing = Drawing(
        [[bush_panel(design, name, 600)] for name in "BD"],
        alt="The load on each bush as an arrow, with a circle at its tip for the unbalance.",
    )
    readings = [
        Reading("Pull of the belts", saw.belt_pull, "N", 3),
        Reading("Torque in an overload", cases["Overload"].torque, "N·m", 3),
        Reading("Force of the unbalance, cutting", cases["Cutting"].unbalance, "N", 3),
    ]
    grip = Check.at_least("Grip of the belts", drive.grip(saw), drive.force(saw), "N")
    return Outcome(drawing, readings, [grip, *film.journal_checks(design)])
