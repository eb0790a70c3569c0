"""The redesigned mill: what keeps the spur teeth in line."""

from dataclasses import replace

from mechnb.chapters.ox_mill.redesign._plots import load_along_teeth
from mechnb.chapters.ox_mill.shared._controls import RESET
from mechnb.checks import Check
from mechnb.drawing import Drawing
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.machines.ox_mill import gears
from mechnb.machines.ox_mill.redesign import alignment
from mechnb.machines.ox_mill.redesign._design import DEFAULT, Design
from mechnb.units import mm

__all__ = ["teeth_in_line"]


@explorer(
    "Keeping the teeth in line",
    reset_label=RESET,
    post=Slider("Diameter of the post", "mm", 90, 160, 5, DEFAULT.post_diameter / mm),
    bed=Slider("Depth of the bed", "mm", 50, 250, 10, DEFAULT.bed_depth / mm),
    crowning=Slider("Crowning of the pinion", "mm", 0, 0.08, 0.005, DEFAULT.crowning / mm),
    module=Slider("Module", "mm", 5.08, 7.62, 0.635, DEFAULT.spur_module / mm),
)
def teeth_in_line(post: float, bed: float, crowning: float, module: float) -> Outcome:
    design = Design(post_diameter=post, bed_depth=bed, crowning=crowning, spur_module=module)
    mill, factor = design.built, design.service_factor
    contact = alignment.spur_contact(design, factor)
    flanks = gears.spur_stresses(replace(mill, service_factor=factor * contact.peak)).contact
    plot = load_along_teeth([("In service", "blue", contact)], most=4)
    return Outcome(
        Drawing([[plot]], alt="The load along the spur teeth, which is greatest toward one end."),
        [
            Reading(
                "Tilt between the teeth", sum(alignment.mesh_tilts(design, factor).values()), "°", 3
            ),
            Reading("Peak load over the mean", contact.peak, "", 3),
        ],
        [
            Check.at_least("Width in contact", contact.share, alignment.LEAST_CONTACT, "%"),
            Check("Stress in the flanks", flanks, mill.contact_allowable, "MPa"),
        ],
    )
