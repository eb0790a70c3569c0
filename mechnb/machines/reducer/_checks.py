"""Whether the reducer's parts go together. Their strength is the chapter's matter."""

from collections.abc import Iterator

from mechnb.checks import Check
from mechnb.machines.reducer import _layout as at
from mechnb.machines.reducer._design import DEFAULT, Design
from mechnb.machines.reducer._layout import Axis, Layout, laid_out
from mechnb.parts import key_for
from mechnb.units import mm

__all__ = ["checks"]

_HUB_SHOULDER = 1.5 * mm
_OPEN = {
    "Housing, bedplate and screws": "drawn by proportion, with no anchors and no lifting eyes",
    "Oil": "whether the splash reaches the bearings, and how often to change it",
    "Motor, grooves and seals": "their outer sizes are assumed: take their makers'",
    "Bearings' corners": "their chamfers are estimated: take their maker's fillets and shoulders",
    "Seals' tracks": "they are not hardened, and a lip may wear a groove in them",
    "Guards": "their strength, and their openings against ISO 13857",
    "Far end of the coupling's guard": "it is open to a hand until the conveyor's frame closes it",
}


def _fits(name: str, size: float, room: float) -> Check:
    return Check(name, size, max(room, 0.0), "mm")


def _rim(root_diameter: float, bore: float) -> float:
    """The metal over a keyway."""
    return max((root_diameter - bore) / 2 - key_for(bore).hub_depth, 0.0)


def _shaft(layout: Layout, axis: Axis) -> Iterator[Check]:
    sizes, name, key = axis.sizes, axis.name, layout.design.key_length
    end, journal, seat = sizes.end_diameter, sizes.journal_diameter, sizes.seat_diameter
    yield _fits(f"{name} end, through the bearing", end, journal - 2 * _HUB_SHOULDER)
    shoulder = max(round((seat - journal) / 2, 9), 0.0)
    yield Check.at_least(f"{name} bearings' shoulders", shoulder, axis.corner.shoulder, "mm")
    # A spacer must bear on the inner ring alone, which we take to end 0.4 of the way out.
    ring = journal + 0.4 * (sizes.bearing.outside_diameter - journal)
    yield _fits(f"{name} spacer, against the inner ring", seat + 2 * at.SPACER, ring)
    widest = 2 * (at.BOSS - at.FLOAT - at.SPIGOT)
    yield _fits(f"{name} bearing's width, in its boss", sizes.bearing.width, widest)
    room = layout.end_length - 2 * at.KEYSEAT_MARGIN
    yield _fits(f"{name} keyseat, on the shaft's end", key + key_for(end).width, room)


def checks(design: Design = DEFAULT) -> list[Check]:
    """Each size against the room that the other parts leave for it, and what drawing them leaves open."""
    layout = laid_out(design)
    first, second = layout.axes
    pulleys = design.driver_pulley, design.driven_pulley
    bores = layout.motor.diameter, first.sizes.end_diameter
    under_grooves = min(
        _rim(d - 2 * at.BELOW, bore) for d, bore in zip(pulleys, bores, strict=True)
    )
    under_teeth = min(_rim(a.gear.root_diameter, a.sizes.seat_diameter) for a in layout.axes)
    seat = min(2 * layout.shoulder(a) - key_for(a.sizes.seat_diameter).width for a in layout.axes)
    belts = max(layout.least_centres, sum(pulleys) / 2 + 2 * at.ABOVE + at.TRAVEL)
    shortest_end = min(layout.end_length - 2 * at.RIM_GAP, layout.motor.length)
    return [
        _fits("Room for the wheel's tips", design.wheel.tip_diameter, design.room),
        _fits("Room for the driven pulley", design.driven_pulley, design.room),
        _fits(
            "Face width, between the housing's walls",
            design.face_width,
            2 * (layout.inside - at.GEAR_GAP),
        ),
        _fits(
            "Key's length, within the gear",
            design.key_length,
            min(design.face_width, seat - 2 * at.KEYSEAT_MARGIN),
        ),
        Check.at_least("Gear's rim over its keyway", under_teeth, 2.5 * design.module, "mm"),
        *_shaft(layout, first),
        *_shaft(layout, second),
        _fits(
            "Covers and guard, side by side",
            first.boss + layout.tunnel + at.SHEET,
            design.gear_centres,
        ),
        _fits("Pulleys' rims, on the shafts' ends", layout.rim_width, shortest_end),
        Check.at_least("Pulley's rim over its keyway", under_grooves, 4 * mm, "mm"),
        Check.at_least("Belts' centres, for the motor to slide", design.belt_centres, belts, "mm"),
        *(Check.not_checked(name, reason) for name, reason in _OPEN.items()),
    ]
