"""The spindle, and what it carries at the wheel's end."""

from mechnb import fasteners
from mechnb.drafting import CrossHole, Flats, Groove, Keyseat, Step, SteppedShaft, Thread, Undercut
from mechnb.machines._hardware import iso_nut
from mechnb.machines.saw.redesign._common import JOURNALS, OURS, REDESIGN, WHEEL, out, sizes
from mechnb.machines.saw.redesign._layout import (
    GROOVE_DEPTH,
    GROOVE_WIDTH,
    PIN_PROUD,
    SENSE,
    Layout,
)
from mechnb.solids import (
    ABRASIVE,
    STEEL,
    Part,
    Solid,
    Spin,
    Turned,
    Y,
    Z,
    block,
    cylinder,
    ring,
    standard,
)
from mechnb.units import mm, um

SPIN = Spin((0.0, 0.0, 0.0), Z, SENSE)
_RELIEF, _WASHER = 1 * mm, 4 * mm


def nut_hand(spin: Spin = SPIN, outward: float = -1) -> str:
    """The hand of thread that a dragging wheel tightens, on the end that points ``outward`` along z.

    A right-hand nut advances along the axis about which it is turned right-handedly. The drag turns
    the nut against the spin, and must move it inward.
    """
    return "right" if spin.ratio * spin.axis[2] * outward > 0 else "left"


def thread_name(at: Layout) -> str:
    return f"M{at.thread_diameter / mm:g}" + ("-LH" if nut_hand() == "left" else "")


def key(at: Layout) -> Solid:
    saw = at.saw
    shape = standard.parallel_key(saw.key_width, saw.key_height, saw.key_length)
    return shape.at(y=saw.body_diameter / 2 - at.key_depth, z=at.key.start)


def _pin(at: Layout) -> Solid:
    reach = at.saw.seat_diameter / 2 + PIN_PROUD
    return cylinder(at.saw.pin_diameter, -reach, reach).along(Y, (0, 0, at.pin))


def shaft(at: Layout) -> SteppedShaft:
    """The spindle for its drawing and its solid, from the thread's tip."""
    saw, fit = at.saw, at.design.journal_fit.split("/")[1]
    seat, outer, b, inner, body, d = ((size, span.length) for span, size in at.steps())
    fillet, ground, runout = saw.fillet_radius, 0.8 * um, 0.02 * mm
    flats = Flats(0, 7 * mm, round(0.8 * at.thread_diameter / mm) * mm)
    thread = Thread(at.pitch, left_hand=nut_hand() == "left")
    hole = CrossHole(at.pin - at.seat.start, saw.pin_diameter, "H7")
    keyseat = Keyseat(
        at.key.start - at.body.start, saw.key_length, width=saw.key_width, depth=at.key_depth
    )
    groove = Groove(at.pulley.end - at.body.start, GROOVE_WIDTH, body[0] - 2 * GROOVE_DEPTH)
    steps = [
        Step(
            at.thread_diameter, at.thread.length, thread=thread, features=[flats],
            undercut=Undercut(3 * mm, at.undercut),
        ),
        Step(*seat, "g6", features=[hole], fillet=fillet, runout=runout, shoulder_runout=runout / 2),
        Step(*outer, "h9", chamfer=0.5 * mm),
        Step(*b, fit, fillet=fillet, roughness=ground, datum="B"),
        Step(*inner, "h9", chamfer=0.5 * mm),
        Step(
            *body, "k6", features=[keyseat, groove], fillet=at.pulley_fillet, runout=runout,
            chamfer=0.5 * mm,
        ),
        Step(*d, fit, fillet=fillet, roughness=ground, datum="D"),
    ]  # fmt: skip
    notes = [
        f"Journals Rz {saw.bearing_roughness / um:g} at most. No oil holes.",
        "Grind the collars and their inner faces, and the pulley's seat: Ra 0.8.",
        "Between the collars: 0.1 to 0.2 longer than bush B.",
    ]
    return SteppedShaft("Spindle", steps, STEEL._replace(name="Steel A35"), notes=notes)


def spindle(at: Layout) -> Part:
    drawn = shaft(at)
    return Part(
        drawn.name, "arbre", drawn.solid.at(z=at.thread.start), drawn.material, spin=SPIN,
        whole=True, chapter="2-saw/03-spindle", size="Ø" + sizes(at.saw.collar_diameter, drawn.length),
        origin="Its diameters are printed. We lengthened its journals, and left out its oil holes.",
    )  # fmt: skip


def fillet_room(at: Layout, bore: float, z: float, fillet: float | None = None) -> Solid:
    """What a chamfer takes from the mouth of a bore at ``z``, to clear the spindle's fillet."""
    size, radius = fillet or at.saw.fillet_radius, bore / 2
    points = [(-size, 0), (size, 0), (size, radius), (0, radius + size), (-size, radius)]
    return Turned(points).at(z=z)


def flange_profile(at: Layout, thickness: float) -> list[tuple[float, float]]:
    """Points (depth from the wheel's face, radius). Only the ring outside the relief bears."""
    bore, hub = at.saw.seat_diameter / 2, at.saw.collar_diameter / 2 + 2 * mm
    relief, rim = at.relief / 2, at.flange / 2
    face = [(_RELIEF, bore), (_RELIEF, relief), (0, relief), (0, rim)]
    return [*face, (5 * mm, rim), (thickness, hub), (thickness, bore)]


def flange_thicknesses(at: Layout) -> tuple[float, float]:
    """Of the inner flange, and of the outer, which overhangs the seat so that it can be clamped."""
    face = at.saw.wheel_thickness / 2
    return at.seat.end - face, -face - at.seat.start + 2 * mm


def wheel_parts(at: Layout) -> list[Part]:
    """The pin, the flanges, the wheel, its washer and its nut, in the order in which they are fitted."""
    saw = at.saw
    face, half = saw.wheel_thickness / 2, saw.pin_diameter / 2
    thick, thin = flange_thicknesses(at)
    top = saw.seat_diameter / 2 + PIN_PROUD + 0.5 * mm
    slot = block((-half, -top, at.pin - half), (half, top, at.seat.end + 1 * mm))
    inner = Turned([(face + z, r) for z, r in flange_profile(at, thick)]) - slot
    inner -= fillet_room(at, saw.seat_diameter, at.seat.end)
    outer = Turned([(-face - z, r) for z, r in flange_profile(at, thin)])
    hexagon = fasteners.hexagon(at.thread_diameter, "ISO")
    nut = iso_nut(at.thread_diameter)
    hole, across = at.thread_diameter + 1 * mm, saw.collar_diameter + 4 * mm
    under_nut = -face - thin - _WASHER
    return [
        Part(
            "Pin", "ergot", _pin(at), STEEL, spin=SPIN, whole=True,
            way_out=[(0, saw.seat_diameter + 2 * PIN_PROUD, 0), *out(-150)],
            size="Ø" + sizes(saw.pin_diameter, saw.seat_diameter + 2 * PIN_PROUD), chapter=JOURNALS,
            origin="The thesis has a pin. Its place is our guess, and we enlarged it.",
            colour="#596069",
        ),
        Part(
            "Inner flange", "flasque fixe", inner, STEEL, way_out=out(-170), spin=SPIN,
            size="Ø" + sizes(at.flange, thick), chapter=WHEEL, origin=OURS, colour="#7f9bb5",
        ),
        Part(
            "Wheel", "meule", ring(saw.seat_diameter, saw.wheel_diameter, -face, face),
            ABRASIVE._replace(density=saw.wheel_density), way_out=out(-210), spin=SPIN,
            size="Ø" + sizes(saw.wheel_diameter, saw.wheel_thickness, saw.seat_diameter),
            chapter=WHEEL, origin="Its diameter is printed, and its thickness assumed.",
        ),
        Part(
            "Outer flange", "flasque mobile", outer, STEEL, way_out=out(-250), spin=SPIN,
            size="Ø" + sizes(at.flange, thin), chapter=WHEEL, origin=OURS, colour="#7f9bb5",
        ),
        Part(
            "Wheel washer", "rondelle", ring(hole, across, under_nut, -face - thin), STEEL,
            way_out=out(-268), spin=SPIN, size="Ø" + sizes(hole, across, _WASHER),
            chapter=REDESIGN, origin="It is ours: the nut is hardly wider than the flange's bore.",
        ),
        Part(
            "Wheel nut", "écrou de meule", nut.at(z=under_nut - hexagon.nut_height), STEEL,
            way_out=out(-285), spin=SPIN, size=thread_name(at), chapter=REDESIGN, colour="#596069",
            origin="The thesis cuts this thread. Its hand follows from our layout.",
        ),
    ]  # fmt: skip
