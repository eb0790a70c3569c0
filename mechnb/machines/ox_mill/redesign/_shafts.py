"""The post and the two shafts, each described once for its solid and its drawing."""

from typing import Any

from mechnb.drafting import Keyseat, Step, SteppedShaft, TappedHole, Thread, Undercut
from mechnb.machines._common import Span
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign._layout import Layout
from mechnb.solids import STEEL
from mechnb.units import mm

MILD_STEEL = STEEL._replace(name="Mild steel")
ALLOY_STEEL = STEEL._replace(name="Alloy steel, Q and T")
POST_THREAD = 75 * mm

_RELIEF = Undercut(2 * mm, 0.3 * mm)
_BEARING: dict[str, Any] = {"roughness": 0.8e-6, "undercut": _RELIEF, "chamfer": 1 * mm}
_HUB: dict[str, Any] = {**_BEARING, "roughness": 1.6e-6, "runout": 0.02 * mm}


def post(at: Layout) -> SteppedShaft:
    """From the underside of the bed. Its cones stand still, so they are a sliding fit."""
    bore, width = size.WHEEL_RINGS.bore, size.WHEEL_RINGS.width
    body = at.design.bed_depth + at.lower_bearing.start - size.SHEET
    steps = [
        Step(at.design.post_diameter, body, chamfer=1 * mm),
        Step(bore, size.SHEET + width, "g6", datum="A", shoulder_runout=0.02 * mm, **_BEARING),
        Step(bore - 2 * mm, at.upper_bearing.start - at.lower_bearing.end),
        Step(bore, width - 1 * mm, "g6", datum="B", roughness=0.8e-6, chamfer=0.5 * mm),
        Step(POST_THREAD, 22 * mm, thread=Thread(2 * mm), undercut=Undercut(3 * mm, 1.5 * mm)),
    ]
    notes = [
        "Weld into both plates of the bed. Shield the seats from spatter.",
        "Then machine the top of the bed square to A-B.",
    ]
    return SteppedShaft("Post", steps, MILD_STEEL, notes=notes)


def _keyed(diameter: float, hub: Span, key: float, start: float) -> Step:
    """A hub's seat. It stops 1 mm inside the hub, so that a spacer or a washer bears on the hub."""
    return Step(diameter, hub.length - 1 * mm, "k6", features=[Keyseat(start, key)], **_HUB)


def _notes(at: Layout) -> list[str]:
    strength = at.mill.tensile_strength / 1e6
    return [f"Tensile strength at least {strength:.0f} MPa.", "Round the corners of undercuts."]


def intermediate_shaft(at: Layout) -> SteppedShaft:
    """From its foot."""
    rings = size.SHAFT_RINGS
    end = rings.width + size.SPACER
    steps = [
        Step(rings.bore, end, "m6", datum="A", **_BEARING),
        _keyed(size.GEAR_SEAT, at.bevel_hub, at.upright_key, size.KEY_MARGIN),
        Step(size.COLLAR, at.collar.length),
        _keyed(size.GEAR_SEAT, at.pinion_hub, at.upright_key, size.KEY_MARGIN),
        Step(rings.bore, end, "m6", datum="B", **_BEARING),
    ]
    return SteppedShaft("Intermediate shaft", steps, ALLOY_STEEL, notes=_notes(at))


def output_shaft(at: Layout) -> SteppedShaft:
    """From the pinion's end."""
    bore, near, far = size.OUTPUT_RINGS.bore, at.near_bearing, at.far_bearing
    keyseat = Keyseat(size.KEY_MARGIN, at.output_key)
    steps = [
        _keyed(size.PINION_SEAT, at.output_hub, at.output_key, size.KEY_MARGIN),
        Step(bore - 1 * mm, near.start - at.output_hub.end),
        Step(bore, near.length, "k5", datum="A", **{**_BEARING, "chamfer": 0.5 * mm}),
        Step(size.OUTPUT_COLLAR, far.start - near.end),
        Step(bore, far.length, "k5", datum="B", **{**_BEARING, "chamfer": 0.5 * mm}),
        Step(bore - 1 * mm, at.ratchet.start - far.end),
        Step(size.PINION_SEAT, at.ratchet.length, "k6", features=[keyseat], **_HUB),
        Step(size.JOURNAL, at.carrier.length, "f7", **_BEARING),
    ]
    hole = TappedHole(8 * mm, 20 * mm)
    return SteppedShaft(
        "Output shaft", steps, ALLOY_STEEL, left_hole=hole, right_hole=hole, notes=_notes(at)
    )
