"""Bending and pitting of a steel pinion."""

from collections.abc import Callable

from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Label, Mark, Panel, Rule
from mechnb.drawing.shapes import dot
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.gears import pitting, spur, strength
from mechnb.rotation import surface_speed
from mechnb.units import GPa, MPa, rpm

__all__ = ["pinion_strength"]

# The catalogue's material nearest to each of the standard's, and an assumed hardness.
_STEELS = {
    "normalised low-carbon steel": ("0.2 % carbon steel", 150),
    "through-hardened alloy steel": ("heat-treated 0.4 % carbon alloy steel", 300),
    "case-hardened steel": ("case-hardened 0.2 % carbon steel", 700),
}
_STIFFNESS = strength.contact_modulus(206 * GPa, 0.3, 206 * GPa, 0.3)


def _gain(limit: Callable[[str, float], float], steel: str) -> float:
    """One of ISO's limits for a steel, over the same for the softest."""
    soft = next(iter(_STEELS))
    return limit(steel, _STEELS[steel][1]) / limit(soft, _STEELS[soft][1])


@explorer(
    "A pinion at 720 rpm, driving a wheel about twice its size",
    reset_label="Reset to the worked example",
    module=Slider("Module", "mm", 1.5, 5, 0.25, 3),
    teeth=Slider("Pinion teeth", "", 18, 40, 1, 25, whole=True),
    face_width=Slider("Face width", "mm", 15, 75, 1, 30),
    torque=Slider("Torque on the pinion", "N·m", 10, 200, 1, 50),
    steel=Choice("Steel", list(_STEELS)),
    load_factor=Slider("Product of ISO's load factors", "", 1, 2.5, 0.05, 1.65),
)
def pinion_strength(
    module: float, teeth: int, face_width: float, torque: float, steel: str, load_factor: float
) -> Outcome:
    pinion, wheel_teeth = spur.gear(module, teeth), round(teeth * 52 / 25)
    contact = pitting.contact_stress(
        torque,
        module,
        teeth,
        wheel_teeth,
        face_width,
        _STIFFNESS,
        application_factor=load_factor,
        flanks="unmodified",
    )
    speed = surface_speed(pinion.pitch_diameter, 720 * rpm)
    barth, form = strength.barth_factor(speed), strength.lewis_form_factor(teeth)
    bending = strength.lewis_stress(contact.tangential_force, face_width, module, form, barth)
    name, hardness = _STEELS[steel]
    checks = [
        Check("Bending, by the catalogue", bending, strength.safe_bending_stress(name), "MPa"),
        Check(
            "Pitting, by ISO 6336", contact.pinion, pitting.pitting_limit(steel, hardness), "MPa"
        ),
    ]
    columns = []
    for check, power, top in zip(checks, (1, 0.5), (300, 1600), strict=True):
        here = torque, check.demand / MPa
        rising = [(t, here[1] * (t / torque) ** power) for t in (i * i / 2 for i in range(21))]
        marks: list[Mark] = [
            Rule(y=check.capacity / MPa, colour="red", name="limit"),
            Curve(rising, "blue", name="stress"),
        ]
        if here[1] <= top:
            marks.append(dot(here, "blue"))
        else:
            marks.append(Label((torque, top), "↑ off the chart", "blue", offset=(0, -10)))
        axes = {"x": Axis("Torque (N·m)", (0, 200)), "y": Axis("Stress (MPa)", (0, top))}
        columns.append([Panel(marks, x=axes["x"], y=axes["y"], title=check.name, height=190)])
    drawing = Drawing(
        columns,
        alt="Bending stress rises in proportion to the torque, and contact stress with its square "
        "root. Each is drawn against its limit.",
    )
    readings = [
        Reading("Pinion's pitch diameter", pinion.pitch_diameter, "mm"),
        Reading("Tangential force", contact.tangential_force, "N"),
        Reading("Torque allowed in bending", torque * checks[0].margin, "N·m", 3),
        Reading("Torque at the pitting limit", torque * checks[1].margin ** 2, "N·m", 3),
        Reading("Root's gain over soft steel", _gain(strength.bending_limit, steel), "", 3),
        Reading("Flank's gain over soft steel", _gain(pitting.pitting_limit, steel) ** 2, "", 3),
    ]
    note = "The two checks come from different methods, so do not compare their margins."
    return Outcome(drawing, readings, checks, note)
