"""The life of the mill's top shoulder."""

import math
from typing import get_args

from mechnb import fatigue
from mechnb.chapters.foundations.fatigue._curve import CYCLES, amplitudes, s_n
from mechnb.checks import Check
from mechnb.drawing import Drawing, Mark, Panel, Rule
from mechnb.drawing.shapes import dot
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.machines.ox_mill import OxMill, intermediate
from mechnb.sections import circle_section_modulus
from mechnb.units import MPa, mm, rev

__all__ = ["shoulder"]

_MILL = OxMill()
_MOMENT = intermediate.sections(_MILL)[-1].moment
_FINISHES = sorted(get_args(fatigue.Finish), key=lambda finish: finish != "machined")


@explorer(
    "The life of a shoulder",
    reset_label="Reset to the chapter's values",
    pull=Slider("Share of the rated pull", "%", 50, 150, 1, 100),
    diameter=Slider("Diameter of the journal", "mm", 18, 26, 0.5, _MILL.top_bush_diameter / mm),
    fillet=Slider("Radius of the fillet", "mm", 0.3, 4, 0.1, 1),
    tensile=Slider("Tensile strength", "MPa", 500, 1400, 10, _MILL.tensile_strength / MPa),
    finish=Choice("Surface", _FINISHES),
)
def shoulder(
    pull: float, diameter: float, fillet: float, tensile: float, finish: fatigue.Finish
) -> Outcome:
    peak = fatigue.shoulder_concentration(diameter, _MILL.intermediate_diameter, fillet, "bending")
    notch = fatigue.notch_factor(peak, fatigue.notch_sensitivity(fillet, tensile, "bending"))
    amplitude = notch * pull * _MOMENT / circle_section_modulus(diameter)
    start = fatigue.strength_fraction(tensile) * tensile
    limit = fatigue.endurance_limit(tensile, diameter, finish)
    marks: list[Mark] = [
        s_n(
            start,
            fatigue.specimen_endurance_limit(tensile),
            "grey",
            "polished specimen",
            dashed=True,
        ),
        s_n(start, limit, "blue", "this part"),
        Rule(y=amplitude / MPa, colour="red", name="stress at the fillet"),
    ]
    life = Reading("Life", "endless" if amplitude <= limit else "under 1000 turns")
    if limit < amplitude <= start:
        cycles = fatigue.cycles_to_failure(amplitude, start, limit)
        marks.append(dot((cycles, amplitude / MPa), "red"))
        life = Reading("Life", cycles * rev / _MILL.intermediate_speed, "h", 3)
    panel = Panel(marks, x=CYCLES, y=amplitudes(40, 100, 200, 400, 800, 1600), height=280)
    readings = [
        Reading("Notch factor", notch, "", 3),
        Reading("Amplitude", amplitude, "MPa", 3),
        Reading("Endurance limit", limit, "MPa", 3),
        Reading("Exponent k", 3 / math.log10(start / limit), "", 3),
        life,
    ]
    alt = "The part's S–N curve, crossed by a level line at its stress."
    check = Check.at_least(
        "Safety factor for an endless life", limit / amplitude, _MILL.safety_factor
    )
    return Outcome(Drawing([[panel]], alt=alt), readings, [check])
