"""The mill as a whole: a day's work, its checks, and a corrected design."""

from dataclasses import replace
from typing import Any

from mechnb.checks import Check
from mechnb.gears.pitting import pitting_limit
from mechnb.machines.ox_mill import bearings, gears, intermediate, shafts, structure, sweeps
from mechnb.machines.ox_mill._mill import USUAL_OUTPUT, OxMill
from mechnb.units import cm, mm

__all__ = ["all_day", "checks", "checks_by_part", "corrected", "steady_output", "with_cures"]


def all_day(mill: OxMill) -> OxMill:
    """The same mill, with the pull and the pace that its team can keep up."""
    share = mill.steady_share * (mill.team_factor if mill.oxen > 1 else 1.0)
    return replace(mill, draught_share=share, walking_speed=mill.steady_pace)


def steady_output(mill: OxMill) -> float:
    """The power (W) that the output shaft delivers for hours on end."""
    return mill.efficiency * all_day(mill).power


def speed_checks(mill: OxMill) -> list[Check]:
    """The output's speed against what is usual, at the all-day pace and at the mill's own."""
    lowest, highest = USUAL_OUTPUT
    return [
        Check.at_least("Output speed, all day", all_day(mill).output_speed, lowest, "rpm"),
        Check("Output speed, brisk walk", mill.output_speed, highest, "rpm"),
    ]


def checks_by_part(mill: OxMill) -> dict[str, list[Check]]:
    """Every check of Part I in order, but for the catalogue's, which hold only for its own gears."""
    post_test, middle_test, output_test = shafts.sizing_checks(mill)
    post, *output = shafts.checks(mill)
    return {
        "Sweeps": sweeps.checks(mill),
        "Gears": gears.checks(mill),
        "Rolling bearings": bearings.checks(mill),
        "Post": [post_test, post],
        "Intermediate shaft": [middle_test, *intermediate.checks(mill)],
        "Output shaft": [output_test, *output],
        "Crossbar, support": structure.bar_checks(mill),
        "Bushes": structure.bush_checks(mill),
        "Anchors": structure.anchor_checks(mill),
        "Bolts": structure.bolt_checks(mill),
        "Speed": speed_checks(mill),
    }


def checks(mill: OxMill) -> list[Check]:
    return [check for group in checks_by_part(mill).values() for check in group]


def with_cures(mill: OxMill) -> OxMill:
    """``mill`` with the sizes and metals that make the thesis's mill pass :func:`checks`.

    It keeps its oxen, rolling bearings and sizes of gear, and any size that is already safer. All
    four gears are of the softest through-hardened alloy steel. That is no harder than the iron, but
    has a higher pitting limit. No credit is taken for it at the roots or the keys.
    """
    least: dict[str, Any] = {
        "contact_allowable": pitting_limit("through-hardened alloy steel", hardness=200),
        "wheel_modulus": OxMill.pinion_modulus,
        "intermediate_diameter": 50 * mm,
        "top_bush_diameter": 35 * mm,
        "collar_width": 7.5 * mm,
        "crossbar_height": 10 * cm,
        "output_bush_length": 200 * mm,
        "frame_stakes": 2,
    }
    raised = {name: max(size, getattr(mill, name)) for name, size in least.items()}
    return replace(mill, radius=min(mill.radius, 3.4), **raised)


def corrected(**changes: Any) -> OxMill:
    """The thesis's mill :func:`with_cures`, and any further ``changes``.

    It passes :func:`checks`, but is not ready to build: the design review lists what they leave out.
    """
    return replace(with_cures(OxMill()), **changes)
