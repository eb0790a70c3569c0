"""The forces of the ox mill's teeth, and what they do to the teeth."""

import math

from mechnb.chapters.ox_mill.shared._controls import OXEN_RADIUS, RESET
from mechnb.drawing import Arrow, Axis, Colour, Curve, Drawing, Label, Mark, Panel, Point, Rule
from mechnb.drawing.shapes import arc, circle, dot, polar
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import Bar, bar_chart, verdict_colour
from mechnb.gears.pitting import pitting_limit
from mechnb.machines.ox_mill import OxMill, gears
from mechnb.units import kN, mm

__all__ = ["teeth", "vectors"]

_THESIS = OxMill()


@explorer(
    "Two tooth forces on one shaft",
    reset_label=RESET,
    angle=Slider("Angle between the meshes", "°", 0, 355, 5, 180),
    radius=OXEN_RADIUS,
    place=Choice("The bevel force acts at", ["the large end", "the middle of the teeth"]),
)
def vectors(angle: float, radius: float, place: str) -> Outcome:
    mill, as_thesis = OxMill(radius=radius), place == "the large end"
    first, second = gears.plan_forces(mill, as_thesis=as_thesis, mesh_angle=angle)
    total = gears.resultant(mill, as_thesis=as_thesis, mesh_angle=angle)

    outer = gears.bevel_pair(mill).wheel.pitch_diameter / 2
    arm = outer if as_thesis else gears.bevel_mean_diameters(mill).wheel / 2
    pinion = gears.spur_pair(mill).pinion.pitch_diameter / 2
    plan: list[Mark] = [circle((0, 0), outer, "green", fill=0.1), circle((0, 0), pinion, "green")]
    meshes: list[tuple[Point, gears.PlanForce, Colour]] = [
        ((-pinion, 0), first, "red"),
        (polar(arm, math.pi - angle), second, "blue"),
    ]
    for (x, y), force, colour in meshes:
        end = x + force.outward / (30 * kN), y + force.forward / (30 * kN)
        plan += [dot((x, y), colour), Arrow((x, y), end, colour)]
    outside = -26 * math.cos(angle), 16 * math.sin(angle)
    plan += [
        Label((-pinion, 0), "spur", "red", offset=(-6, -8), align="right"),
        Label(polar(outer, math.pi - angle), "bevel", "blue", offset=outside),
    ]

    knee, tip = ((force.outward / kN, force.forward / kN) for force in (first, total))
    side = -1 if total.angle < first.angle else 1  # of the resultant, away from the spur force
    added: list[Mark] = [
        Curve(arc(knee, second.size / kN), "grey", width=1, dashed=True),
        Arrow((0, 0), knee),
        Arrow(knee, tip, "blue"),
        Arrow((0, 0), tip, "ink"),
        Label((tip[0] / 2, tip[1] / 2), "resultant", offset=(42 * side, 0)),
    ]
    around = Axis(limits=(-0.24, 0.3))
    panels = [
        Panel(plan, x=around, y=around, title="The shaft from above", to_scale=True, height=260),
        Panel(
            added,
            x=Axis("Outward (kN)", (-3, 9)),
            y=Axis("Forward (kN)", (0, 11)),
            to_scale=True,
            height=260,
        ),
    ]
    alt = "The two forces where they act on the intermediate shaft's gears, and added tip to tail."
    readings = [
        Reading("Spur force", first.size, "N"),
        Reading("Level part of the bevel force", second.size, "N"),
        Reading("Resultant", total.size, "N"),
        Reading("Its angle from forward", total.angle, "°"),
    ]
    return Outcome(Drawing([panels[:1], panels[1:]], alt=alt), readings)


@explorer(
    "The strength of the spur teeth",
    reset_label=RESET,
    factor=Slider("Service factor", "", 0.7, 3, 0.05, _THESIS.service_factor),
    width=Slider("Face width", "mm", 30, 130, 0.5, _THESIS.spur_face_width / mm),
    module=Slider("Module", "mm", 3, 9, 0.01, _THESIS.spur_module / mm),
    hardness=Slider("Hardness of the iron (HBW)", "", 150, 240, 5, 200),
)
def teeth(factor: float, width: float, module: float, hardness: float) -> Outcome:
    limit = pitting_limit("grey cast iron", hardness)
    mill = OxMill(
        service_factor=factor, spur_face_width=width, spur_module=module, contact_allowable=limit
    )
    checks = gears.checks(mill)[:3]
    bars = [
        Bar(name, 100 / check.margin, verdict_colour(check.passes))
        for name, check in zip(("wheel root", "pinion root", "flanks"), checks, strict=True)
    ]
    allowable = Rule(y=100, name="allowable")
    panel = bar_chart(bars, "Place", "Stress (% of allowable)", top=200, marks=[allowable])
    readings = [
        Reading("Tangential force", gears.spur_forces(mill).tangential, "N"),
        Reading("Diameter of the wheel", gears.spur_pair(mill).wheel.pitch_diameter, "mm"),
    ]
    alt = (
        "Bars of the stress at each gear's root and between the flanks, as shares of the allowable."
    )
    return Outcome(Drawing([[panel]], alt=alt), readings, checks)
