"""The life of the mill's foot bearing, and whether its shaft stays down."""

from mechnb import bearings as formulas
from mechnb.chapters.ox_mill.shared._controls import RESET
from mechnb.checks import Check
from mechnb.drawing import Axis, Curve, Drawing, Label, Mark, Panel, Rule
from mechnb.drawing.shapes import box, dot
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.machines.ox_mill import OxMill, bearings, gears, intermediate
from mechnb.units import hour, kN

__all__ = ["foot_bearing"]

_THESIS = OxMill()
_SENSES = {"upward": 1, "downward": -1}


def _stack(x: float, forces: dict[str, float], rising: bool) -> list[Mark]:
    marks: list[Mark] = []
    level = 0.0
    for name, force in forces.items():
        if force > 0:
            top = level + force / kN
            marks.append(box((x - 0.42, level), (x + 0.42, top), "red" if rising else "blue"))
            marks.append(Label((x, (level + top) / 2), name))
            level = top
    return marks


@explorer(
    "The bearing at the foot of the intermediate shaft",
    reset_label=RESET,
    shocks=Slider("Load factor for shocks", "", 1, 3, 0.1, _THESIS.machine_load_factor),
    share=Slider("Share of the radial load at the foot", "%", 25, 100, 1, 100),
    rating=Slider("Dynamic rating", "kN", 40, 120, 0.5, _THESIS.foot_bearing_rating / kN),
    sense=Choice("Bevel thrust", list(_SENSES)),
)
def foot_bearing(shocks: float, share: float, rating: float, sense: str) -> Outcome:
    mill = OxMill(machine_load_factor=shocks, thrust_sense=_SENSES[sense])
    whole = bearings.foot_duty(mill)
    duty = whole._replace(radial=share * whole.radial)
    life = duty.life(rating)
    line = [
        (load / kN, formulas.life_time(rating, load, duty.speed, formulas.ROLLER) / hour)
        for load in (3 * kN, 50 * kN)
    ]
    curve: list[Mark] = [
        Curve(line, "blue"),
        Rule(y=mill.design_life / hour, name="required"),
        dot((duty.load / kN, life / hour), "red"),
    ]
    loads = Axis(
        "Equivalent load (kN)", (3, 50), log=True, ticks={x: f"{x}" for x in (5, 10, 20, 40)}
    )
    lives = Axis("Life (h)", (100, 1e9), log=True)

    y = formulas.tapered_factors(mill.foot_bearing_e).y
    induced = formulas.induced_thrust(share * gears.resultant(mill).size, y)
    thrust = intermediate.thrust(mill)
    up = {"induced": induced, "bevel": max(thrust, 0.0)}
    down = {"weight": gears.intermediate_weight(mill), "bevel": max(-thrust, 0.0)}
    sides = Axis("On the shaft", (-0.6, 1.6), ticks={0: "upward", 1: "downward"})
    stacks = [*_stack(0, up, rising=True), *_stack(1, down, rising=False)]
    drawing = Drawing(
        [[Panel(curve, x=loads, y=lives)], [Panel(stacks, x=sides, y=Axis("Force (kN)", (0, 4)))]],
        alt="Life falls steeply with load. Beside it, the upward and downward forces on the shaft.",
    )
    readings = [
        Reading("Equivalent load", duty.load, "kN"),
        Reading("Life", life, "h", 3),
        Reading("Induced thrust", induced, "N"),
    ]
    checks = [
        Check.at_least("Rating", rating, duty.required_rating, "kN"),
        Check.at_least(
            "Force that holds the shaft down", sum(down.values()), sum(up.values()), "N"
        ),
    ]
    return Outcome(drawing, readings, checks)
