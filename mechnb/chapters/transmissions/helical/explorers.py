"""The lines of contact and the forces of a helical pair."""

import math

from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Mark, Panel, Rule
from mechnb.drawing.shapes import box
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import Bar, bar_chart
from mechnb.gears import helical, spur
from mechnb.units import mm

__all__ = ["mesh"]

_MODULE, _TEETH, _TORQUE = 3 * mm, (20, 60), 100.0


def _stretches(turn: float, transverse: float, overlap: float) -> list[tuple[float, float, float]]:
    """For each tooth in contact: its lead end's position, and where its contact starts and stops.

    Positions are in pitches along the path of contact; start and stop are shares of the face.
    """
    found = []
    for tooth in range(-1, math.ceil(transverse + overlap) + 1):
        ahead = tooth + turn
        if 0 <= ahead < transverse + overlap:
            start = max(0, (ahead - transverse) / overlap) if overlap else 0
            found.append((ahead, start, min(1, ahead / overlap) if overlap else 1))
    return found


def _touching(transverse: float, overlap: float) -> list[tuple[float, float]]:
    """The face widths of tooth in contact through one pitch: straight between these corners."""
    corners = {x % 1 for x in (transverse, overlap, transverse + overlap)}
    turns = sorted({0, 1, *corners, *(max(0, x - 1e-6) for x in corners)})
    inside = (min(turn + 1e-9, 1 - 1e-9) for turn in turns)
    return [
        (t, sum(stop - start for _, start, stop in _stretches(t, transverse, overlap)))
        for t in inside
    ]


@explorer(
    "A helical pair in mesh",
    reset_label="Reset",
    helix_angle=Slider("Helix angle", "°", 0, 45, 0.5, 10),
    face_width=Slider("Face width", "mm", 10, 60, 0.5, 28),
    turn=Slider("Turn the gears, in pitches", "", 0, 1, 0.02, 0.2),
)
def mesh(helix_angle: float, face_width: float, turn: float) -> Outcome:
    pinion, wheel = (helical.transverse_section(_MODULE, z, helix_angle) for z in _TEETH)
    distance = helical.centre_distance(_MODULE, *_TEETH, helix_angle)
    transverse = spur.contact_ratio(pinion, wheel, distance)
    overlap = helical.overlap_ratio(face_width, _MODULE, helix_angle)
    forces = helical.tooth_forces(_TORQUE, pinion.pitch_diameter, helix_angle)

    face, pitch = face_width / mm, pinion.base_pitch / mm
    zone: list[Mark] = [box((0, 0), (face, transverse * pitch), "orange", fill=0.15)]
    for ahead, *ends in _stretches(turn, transverse, overlap):
        line = [(share * face, (ahead - share * overlap) * pitch) for share in ends]
        zone.append(Curve(line, "blue", width=3))
    touching = _touching(transverse, overlap)
    parts = {"tangential": forces.tangential, "radial": forces.radial, "axial": forces.axial}
    bars = [Bar(name, round(force), "red") for name, force in parts.items()]
    lines = Panel(
        zone, x=Axis("Across the face (mm)", (-1, 61)), y=Axis("Path (mm)", (-1, 17)),
        title="Lines of contact", height=110,
    )  # fmt: skip
    ripple = Panel(
        [Curve(touching, "blue"), Rule(x=turn)],
        x=Axis("Turn (pitches)", (0, 1)), y=Axis("Face widths", (0.8, 2.2)),
        title="Length of tooth in contact", height=110,
    )  # fmt: skip
    drawing = Drawing(
        [[lines, ripple], [bar_chart(bars, "Component", "Force (N)", top=3800, height=290)]],
        alt="The slanting lines along which the teeth touch, how their total width changes as the "
        "gears turn, and the three components of the tooth force.",
    )
    widths = [width for _, width in touching]
    readings = [
        Reading("Centre distance", distance, "mm"),
        Reading("Transverse contact ratio", transverse, "", 3),
        Reading("Overlap ratio", overlap, "", 3),
        Reading("Least length over greatest", min(widths) / max(widths), "%", 3),
        Reading("Axial force", forces.axial, "N"),
    ]
    return Outcome(drawing, readings, [Check.at_least("Overlap ratio", overlap, 1)])
