"""Choosing the ox mill's gears from a catalogue."""

from mechnb.chapters.ox_mill.shared._controls import OX_MASS, OXEN_RADIUS, RESET
from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Mark, Panel, Shape
from mechnb.drawing.shapes import arc, circle
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import Bar, bar_chart, bar_limits, verdict_colour
from mechnb.gears import spur
from mechnb.gears.involute import least_teeth
from mechnb.gears.outline import gear_outline
from mechnb.machines.ox_mill import OxMill, gears
from mechnb.tables import read_table
from mechnb.units import hour, inch, km

__all__ = ["rating", "tooth_size"]

_THESIS = OxMill()
_DUTIES = {row["duty"]: float(row["factor"]) for row in read_table("gear_service_factors").rows}


@explorer(
    "The size of the teeth, at a step-up of nine",
    reset_label=RESET,
    pitch=Slider("Diametral pitch", "", 3, 10, 1, inch / _THESIS.spur_module),
    teeth=Slider("Teeth of the pinion", "", 10, 24, 1, _THESIS.spur_pinion_teeth, whole=True),
)
def tooth_size(pitch: float, teeth: int) -> Outcome:
    mill = OxMill(
        spur_module=spur.module_from_diametral_pitch(pitch),
        spur_pinion_teeth=teeth,
        spur_wheel_teeth=teeth * _THESIS.spur_wheel_teeth // _THESIS.spur_pinion_teeth,
    )
    wheel, pinion = gears.spur_pair(mill)
    close: list[Mark] = [
        Shape(gear_outline(pinion, steps=3), "green"),
        Curve(arc((0, 0), pinion.pitch_diameter / 2), "grey", width=1, dashed=True),
    ]
    plan: list[Mark] = [
        circle((0, 0), wheel.pitch_diameter / 2, "orange"),
        circle((gears.centre_distance(mill), 0), pinion.pitch_diameter / 2, "green", fill=0.6),
    ]
    near, wide, tall = (
        Axis(limits=ends) for ends in ((-0.115, 0.115), (-0.95, 1.15), (-0.95, 0.95))
    )
    drawing = Drawing(
        [
            [Panel(close, x=near, y=near, title="The pinion", to_scale=True, height=260)],
            [Panel(plan, x=wide, y=tall, title="The pair", to_scale=True, height=260)],
        ],
        alt="The pinion with its teeth, and the pitch circles of the pair, each at a fixed scale.",
    )
    readings = [
        Reading("Module", mill.spur_module, "mm"),
        Reading("Diameter of the wheel", wheel.pitch_diameter, "mm"),
        Reading("Overall size", gears.overall_size(mill), "mm"),
        Reading("Force along the pitch circle", gears.spur_forces(mill).tangential, "N"),
    ]
    return Outcome(
        drawing, readings, [Check.at_least("Teeth, against undercut", teeth, least_teeth())]
    )


@explorer(
    "The catalogue's gears against the duty",
    reset_label=RESET,
    duty=Choice("Duty", list(_DUTIES)),
    mass=OX_MASS,
    radius=OXEN_RADIUS,
    pace=Slider("Walking speed", "km/h", 2, 6, 0.01, round(_THESIS.walking_speed * hour / km, 2)),
)
def rating(duty: str, mass: float, radius: float, pace: float) -> Outcome:
    mill = OxMill(service_factor=_DUTIES[duty], ox_mass=mass, radius=radius, walking_speed=pace)
    checks = gears.catalogue_checks(mill)
    bars = [
        Bar(name, check.demand, verdict_colour(check.passes))
        for name, check in zip(("spur", "bevel"), checks, strict=True)
    ]
    ratings = bar_limits((check.capacity for check in checks), "rating")
    panel = bar_chart(bars, "Pinion", "Design torque (N·m)", top=600, marks=ratings, digits=None)
    readings = [
        Reading("Service factor", mill.service_factor),
        Reading("Design power", mill.service_factor * mill.power, "hp", 3),
        Reading("Speed of the spur pinion", mill.intermediate_speed, "rpm", 3),
    ]
    alt = "Bars of the design torque on each pinion, with a line at the catalogue's rating."
    return Outcome(Drawing([[panel]], alt=alt), readings, checks)
