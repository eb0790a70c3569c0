"""Cures for the mill's pinion."""

from mechnb.chapters.transmissions.gear_rating._marks import loaded_tooth
from mechnb.drawing import Axis, Drawing, Label, Mark, Panel, Rule
from mechnb.drawing.shapes import box
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.gears import involute, rating
from mechnb.gears.permissible import Material
from mechnb.units import mm, rpm

__all__ = ["cure_the_pinion"]

_STEEL = "through-hardened alloy steel"


@explorer(
    "The mill's spur pair, rated by ISO 6336",
    reset_label="Reset to the worked example",
    shift=Slider("Pinion's profile shift", "", 0, 0.6, 0.05, 0),
    hardness=Slider("Pinion's hardness, HV", "", 200, 360, 10, 300),
    face_width=Slider("Face width", "mm", 40, 100, 0.5, 63.5),
    face_load=Slider("Face load factor", "", 1, 3, 0.05, 2.1),
    life=Slider("Life", "h", 500, 40000, 500, 16000),
)
def cure_the_pinion(
    shift: float, hardness: float, face_width: float, face_load: float, life: float
) -> Outcome:
    pair = involute.mesh(6.35 * mm, 20, 180, pinion_shift=shift, wheel_shift=-shift)
    found = rating.rate(
        pair, face_width, 333.2, 31.8 * rpm, life, Material(_STEEL, hardness), Material(_STEEL, 300),
        application_factor=1.5, dynamic_factor=1.05, face_load_factor=face_load,
    )  # fmt: skip
    root, bars = found.roots.pinion, list[Mark]()
    for place, gear in enumerate((found.pinion, found.wheel)):
        safety = gear.pitting_safety
        bars += [
            box((place - 0.3, 0), (place + 0.3, safety), "blue", fill=0.4),
            Label((place, 0.25), f"{safety:.2f}"),
        ]
    bars.append(Rule(y=found.checks[0].demand, colour="red", name="least accepted"))
    tooth = Panel(
        loaded_tooth(pair, root).marks, x=Axis("", (-2.1, 2.1)), y=Axis("", (-2, 1.9)),
        title="The pinion's tooth", to_scale=True,
    )  # fmt: skip
    gears = Axis("Gear", (-0.6, 1.6), ticks={0: "pinion", 1: "wheel"})
    chart = Panel(bars, x=gears, y=Axis("Safety factor", (0, 4)), title="Against pitting")
    readings = [
        Reading("Pinion's form factor", root.form_factor, "", 3),
        Reading("Its stress correction factor", root.correction_factor, "", 3),
        Reading("Its root stress", root.stress, "MPa", 3),
        Reading("Its contact stress", found.contact.pinion, "MPa", 3),
    ]
    alt = "The pinion's tooth with its load and critical section, and both gears' safety against pitting."
    note = "The face load factor does not follow the width here. In a real mesh it grows with it."
    return Outcome(Drawing([[tooth], [chart]], alt=alt), readings, found.checks[:4], note)
