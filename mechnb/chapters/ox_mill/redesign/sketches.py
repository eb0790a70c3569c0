"""The figures of the mill's redesign."""

from mechnb.chapters.ox_mill.redesign._plots import load_along_teeth
from mechnb.drafting import Sheet, section_figure
from mechnb.drawing import Arrow, Axis, Colour, Drawing, Label, Mark, Panel, Point, Rule
from mechnb.drawing.shapes import box
from mechnb.machines.ox_mill import gears
from mechnb.machines.ox_mill.redesign import (
    Design,
    _loads,
    alignment,
    assembly,
    checks_by_case,
    gearbox,
)
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign._layout import Layout, layout
from mechnb.solids import Frame
from mechnb.units import format_quantity

__all__ = [
    "free_bodies",
    "freewheel_section",
    "gear_section",
    "hitch_section",
    "hub_section",
    "output_section",
    "pin_window",
    "tooth_loads",
]

_REACH = 0.09  # m, the length of an arrow


def hub_section(design: Design) -> Sheet:
    """The post, and the input wheel on its two bearings."""
    at = layout(design)
    names = "Bed", "Post", "Dust shield", "Bearing 30216, cone", "Input wheel", "Lock nut"
    window = -0.22, -design.bed_depth - 0.01, 0.22, at.wheel_hub.end + 0.04
    alt = "A thick post is welded through both plates of the bed. The wheel turns on two tapered bearings."
    return section_figure(gearbox(design), names, window=window, depth=0.1, alt=alt)


def gear_section(design: Design) -> Sheet:
    """The intermediate shaft between its two bearings."""
    at = layout(design)
    names = (
        "Top cover", "Bridge", "Bearing 32307, cone", "Spacer", "Spur pinion", "Input wheel",
        "Intermediate shaft", "Bevel wheel", "Bevel pinion", "Foot housing",
    )  # fmt: skip
    half = at.bevel.wheel.tip_diameter / 2 + 0.015
    window = at.centres - half, -0.02, at.centres + half, at.crossbar.end + 0.03
    alt = "The upright shaft carries both gears between two tapered bearings, under a steel bridge."
    return section_figure(gearbox(design), names, window=window, depth=0.1, alt=alt)


def output_section(design: Design) -> Sheet:
    """The output shaft, from its pinion to the freewheel."""
    at = layout(design)
    names = (
        "Bevel pinion", "Output housing", "Bearing 6208", "Output shaft", "Thrust cover",
        "Ratchet wheel", "Pawl carrier", "Bush", "End washer",
    )  # fmt: skip
    window = at.output_hub.start - 0.02, at.axis - 0.1, at.carrier.end + 0.02, at.axis + 0.1
    alt = "The output shaft turns in two ball bearings, which a cover holds in. A ratchet is on its end."
    return section_figure(
        gearbox(design), names, window=window, depth=0.12, without=["Bridge"], alt=alt
    )


def freewheel_section(design: Design) -> Sheet:
    """The ratchet and its pawls, seen from the gears. The shaft turns clockwise."""
    at = layout(design)
    names = "Ratchet wheel", "Pawl", "Pawl pin", "Pawl carrier", "Output shaft"
    return section_figure(
        gearbox(design),
        names,
        only=[*names, "Key, output shaft"],
        plane=Frame.along((-1, 0, 0), (at.ratchet.end - size.PAWL_WIDTH / 2, 0, 0)),
        window=(-0.16, at.axis - 0.1, 0.16, at.axis + 0.1),
        depth=0.03,
        alt="The steep sides of a ratchet's teeth push two pawls, which are pinned to a disc.",
    )


def hitch_section(design: Design) -> Sheet:
    """The end of a sweep, cut through its hitch. The ox pulls to the right."""
    at = layout(design)
    names = "Sweep", "Hitch", "Shear pin", "Link", "Washer", "Nut M16"
    half, z = at.mill.sweep_breadth / 2, at.hitch_height
    height = at.mill.sweep_height / 2 + 0.01
    return section_figure(
        assembly(design),
        names,
        only=names,
        plane=Frame.along((-1, 0, 0), (-at.mill.radius, 0, 0)),
        window=(-half - 0.04, z - height, half + 0.17, z + height),
        depth=0.05,
        alt="A fork swings on an eye bolt. A thin wire pins a flat link between its cheeks.",
    )


def _level(x: float, z: float, force: float, name: str, colour: Colour) -> list[Mark]:
    """A force that pushes on the side of an upright body of half-width ``x``. Positive is to the right."""
    side = -1 if force > 0 else 1
    tail = side * (x + _REACH), z
    text = f"{name} {format_quantity(abs(force), 'kN', 3)}"
    label = Label(tail, text, colour, offset=(4 * side, 0), align="left" if side > 0 else "right")
    return [Arrow(tail, (side * x, z), colour), label]


def _post(at: Layout, factor: float) -> Panel:
    force, half = factor * gears.spur_forces(at.mill).normal, at.design.post_diameter / 2
    top, bottom, seat = (
        -size.PLATE / 2,
        size.PLATE / 2 - at.design.bed_depth,
        size.WHEEL_RINGS.bore / 2,
    )
    below = force * (at.teeth.middle - top) / (top - bottom)
    marks = [
        box((-half, -at.design.bed_depth), (half, at.wheel_hub.start)),
        box((-seat, at.wheel_hub.start), (seat, at.wheel_hub.end)),
        *_level(seat, at.upper_bearing.middle, -force / 2, "bearing", "red"),
        *_level(seat, at.lower_bearing.middle, -force / 2, "bearing", "red"),
        *_level(half, top, force + below, "plate", "blue"),
        *_level(half, bottom, -below, "plate", "blue"),
    ]
    return Panel(
        marks, x=Axis("", (-0.45, 0.45)), title="The post, along the tooth force", height=230
    )


def _upright(at: Layout, factor: float) -> Panel:
    shaft, half, (spur, bevel) = _loads.upright(at), size.GEAR_SEAT / 2, gears.plan_forces(at.mill)
    marks = [
        box((-half, -0.015), (half, shaft.span + 0.015)),
        *_level(half, shaft.spur, factor * spur.forward, "spur", "red"),
        *_level(half, shaft.bevel, factor * bevel.forward, "bevel", "red"),
        *_level(half, shaft.span, -factor * shaft.top.forward, "top", "blue"),
        *_level(half, 0, -factor * shaft.foot.forward, "foot", "blue"),
    ]
    return Panel(
        marks, x=Axis("", (-0.4, 0.4)), title="The intermediate shaft, forward", height=230
    )


def free_bodies(design: Design) -> Drawing:
    """The level forces in service on the post and on the intermediate shaft, in one plane each."""
    at, factor = layout(design), design.service_factor
    return Drawing(
        [[_post(at, factor)], [_upright(at, factor)]],
        alt="The bed's two plates hold the post by opposite forces. Two bearings hold the shaft.",
    )


def tooth_loads(design: Design, before: alignment.Contact) -> Drawing:
    """The load along the spur teeth: ``before``, on the thin post, and in the redesign."""
    after = alignment.spur_contact(design, design.service_factor)
    panel = load_along_teeth(
        [("The review's mill", "red", before), ("The redesign", "blue", after)], 3
    )
    return Drawing([[panel]], alt="On the thin post, one end of the teeth takes all the load.")


def pin_window(design: Design, count: int = 6) -> Drawing:
    """The pins' band of breaking pulls, and the ``count`` least margins in a jam."""
    weakest, strongest = design.breaking_pulls
    jam = sorted(checks_by_case(design)["Jam"], key=lambda check: check.margin)[:count]
    rated = design.mill.pull
    bars: dict[str, tuple[Point, Colour]] = {
        "Service": ((0, design.service_factor * rated), "grey"),
        "Start": ((0, design.start_factor * rated), "grey"),
        "A pin breaks": ((weakest, strongest), "red"),
    }
    end = 1.15 * max(strongest * max(jam[-1].margin, 1), design.start_factor * rated)
    bars |= {check.name: ((strongest * check.margin, end), "blue") for check in jam}
    marks: list[Mark] = [Rule(x=weakest, colour="red"), Rule(x=strongest, colour="red")]
    for row, ((low, high), colour) in enumerate(bars.values()):
        marks.append(box((low, -row - 0.3), (high, -row + 0.3), colour, fill=0.4))
    names = {-float(row): name for row, name in enumerate(bars)}
    panel = Panel(
        marks,
        x=Axis("Pull of each ox (N)", (0, end)),
        y=Axis("Load, or part overloaded", (0.4 - len(bars), 0.6), ticks=names),
        height=25 * len(bars),
    )
    return Drawing(
        [[panel]], alt="The pins' band, between the working pulls and the parts' limits."
    )
