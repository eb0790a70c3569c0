"""The whole ox mill: which check fails first."""

from collections.abc import Callable
from operator import attrgetter

from mechnb.chapters.ox_mill.shared._controls import OX_MASS, OXEN_RADIUS, RESET
from mechnb.drawing import Drawing
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import margin_chart
from mechnb.machines.ox_mill import OxMill, review, structure

__all__ = ["whole_mill"]

_THESIS = OxMill()
_DESIGNS: dict[str, Callable[..., OxMill]] = {"As designed": OxMill, "Corrected": review.corrected}
_MARGIN = attrgetter("margin")


@explorer(
    "The whole mill",
    reset_label=RESET,
    design=Choice("Design", list(_DESIGNS)),
    radius=OXEN_RADIUS,
    oxen=Slider("Number of oxen", "", 1, 4, 1, _THESIS.oxen, whole=True),
    mass=OX_MASS,
    wheel=Slider(
        "Teeth of the input wheel", "", 120, 260, 10, _THESIS.spur_wheel_teeth, whole=True
    ),
    bevel=Slider("Teeth of the bevel wheel", "", 42, 84, 1, _THESIS.bevel_wheel_teeth, whole=True),
    pinion=Slider(
        "Teeth of the bevel pinion", "", 14, 20, 1, _THESIS.bevel_pinion_teeth, whole=True
    ),
)
def whole_mill(
    design: str, radius: float, oxen: int, mass: float, wheel: int, bevel: int, pinion: int
) -> Outcome:
    mill = _DESIGNS[design](
        radius=radius,
        oxen=oxen,
        ox_mass=mass,
        spur_wheel_teeth=wheel,
        bevel_wheel_teeth=bevel,
        bevel_pinion_teeth=pinion,
    )
    parts = review.checks_by_part(mill)
    chart = margin_chart({part: min(map(_MARGIN, group)) for part, group in parts.items()})
    drawing = Drawing([[chart]], alt="A bar for the least margin of each part. Below 1 it fails.")

    ranked = sorted((check for group in parts.values() for check in group), key=_MARGIN)
    failures = sum(not check.passes for check in ranked)
    readings = [
        Reading("Torque", mill.torque, "N·m"),
        Reading("Overall step-up", mill.output_speed / mill.wheel_speed),
        Reading("Output power, all day", review.steady_output(mill), "W", 3),
        Reading("pv, edge of output bush", structure.output_bush(mill).edge_pv, "MPa·m/s", 3),
        Reading("Checks that fail", f"{failures} of {len(ranked)}"),
    ]
    return Outcome(
        drawing,
        readings,
        ranked[:4],
        "These are the four least margins. The chapter lists what is not checked.",
    )
