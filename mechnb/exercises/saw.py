"""Exercises on the saw's wheel and its spindle."""

import math

from mechnb import belts
from mechnb.beams import Beam, Force, Segment, Support
from mechnb.exercises import Answer, Given, exercise
from mechnb.exercises._choices import rounded_up
from mechnb.rotation import angular_speed
from mechnb.sections import bending_stress, circle_polar_moment, circle_section_modulus
from mechnb.shafts import ideal_moment, least_diameter, twist_angle
from mechnb.units import standard_gravity


@exercise(
    "A label",
    """A wheel of {diameter} is rated for {limit}. What is its highest speed of rotation? As far as
    speed goes, may it be fitted to a spindle that turns at {spindle}?""",
    diameter=Given(230, "mm", (115, 400, 5)),
    limit=Given(80, "m/s", (60, 100, 10)),
    spindle=Given(5643, "rpm"),
)
def label(diameter: float, limit: float, spindle: float) -> list[Answer]:
    return [Answer("Highest speed", angular_speed(diameter, limit), "rpm")]


@exercise(
    "What the guard must hold",
    """A wheel of {mass} runs with its rim at {speed}. Treat it as a uniform disc, whose moment of
    inertia is mR²/2. How much energy does it store? From what height would you have to drop it to
    give it as much?""",
    mass=Given(0.5, "kg", (0.2, 1.2, 0.05)),
    speed=Given(88.6, "m/s", (50, 100, 1)),
)
def stored_energy(mass: float, speed: float) -> list[Answer]:
    energy = mass * speed**2 / 4
    return [
        Answer("Energy", energy, "J"),
        Answer("Height", energy / (mass * standard_gravity), "m"),
    ]


@exercise(
    "A safe pulley",
    """A new wheel of {diameter} must stay within {limit}. The motor has a pulley of {driver}, and
    under load turns at {loaded} with a belt slip of {slip}. Idling, it may approach {idle}, and the
    belts hardly slip. Find the least spindle pulley for each case. Pulleys come in steps of {step}:
    which do you take?""",
    diameter=Given(300, "mm", (250, 400, 10)),
    limit=Given(80, "m/s"),
    driver=Given(160, "mm", (120, 200, 10)),
    loaded=Given(2850, "rpm", (2800, 2920, 10)),
    slip=Given(1, "%"),
    idle=Given(3000, "rpm"),
    step=Given(10, "mm"),
)
def safe_pulley(
    diameter: float,
    limit: float,
    driver: float,
    loaded: float,
    slip: float,
    idle: float,
    step: float,
) -> list[Answer]:
    highest = angular_speed(diameter, limit)
    idling = belts.driven_diameter(idle, driver, highest)
    return [
        Answer("Least, under load", belts.driven_diameter(loaded, driver, highest, slip), "mm"),
        Answer("Least, idling", idling, "mm"),
        Answer("Pulley to take", rounded_up(idling, step), "mm"),
    ]


@exercise(
    "Another section",
    """A wheel overhangs its bearing by {overhang}. It puts {horizontal} horizontally and {vertical}
    vertically on the spindle, which carries {torque}. Find the resultant moment and the ideal
    moment at the bearing, and the ideal stress in its journal of {diameter}.""",
    overhang=Given(33, "mm", (25, 60, 1)),
    horizontal=Given(36, "N", (20, 80, 2)),
    vertical=Given(115, "N", (80, 250, 5)),
    torque=Given(4.95, "N·m", (3, 10, 0.5)),
    diameter=Given(22, "mm", (16, 25, 1)),
)
def at_the_bearing(
    overhang: float, horizontal: float, vertical: float, torque: float, diameter: float
) -> list[Answer]:
    moment = math.hypot(horizontal, vertical) * overhang
    ideal = ideal_moment(moment, torque)
    return [
        Answer("Resultant moment", moment, "N·m"),
        Answer("Ideal moment", ideal, "N·m"),
        Answer("Ideal stress", bending_stress(ideal, circle_section_modulus(diameter)), "MPa"),
    ]


@exercise(
    "Tight belts",
    """A spindle has its wheel A, bearing B, pulley C and bearing D at steps of {ab}, {bc} and {cd}.
    A fitter tightens the belts until they pull {pull} horizontally at C, opposite to the cutting
    force of {cutting} at A. At C the vertical moment is {vertical} and the torque {torque}. Find
    the size of the horizontal reaction at D, the ideal moment at C, and the least diameter for
    {allowable}.""",
    ab=Given(33, "mm"),
    bc=Given(41, "mm", (30, 60, 1)),
    cd=Given(40, "mm", (30, 60, 1)),
    pull=Given(450, "N", (250, 600, 10)),
    cutting=Given(36, "N"),
    vertical=Given(1.975, "N·m"),
    torque=Given(4.95, "N·m"),
    allowable=Given(100, "MPa"),
)
def tight_belts(
    ab: float, bc: float, cd: float, pull: float, cutting: float, vertical: float, torque: float,
    allowable: float,
) -> list[Answer]:  # fmt: skip
    c, d = ab + bc, ab + bc + cd
    beam = Beam([Segment(d, 1)], [Support(ab), Support(d)], [Force(0, -cutting), Force(c, pull)])
    solved = beam.solve()
    ideal = ideal_moment(math.hypot(solved.moment(c), vertical), torque)
    return [
        Answer("Reaction at D", abs(solved.reactions[1].force), "N"),
        Answer("Ideal moment", ideal, "N·m"),
        Answer("Least diameter", least_diameter(ideal, allowable), "mm"),
    ]


@exercise(
    "A plain bar",
    """To save on turning, the workshop offers to make a spindle from plain bar. It carries
    {torque}, and an ideal moment of {ideal}. The limits are {allowable} and a twist of {twist},
    with G = {modulus}. What diameter does each limit need? Would a stronger steel let you go
    smaller?""",
    torque=Given(4.95, "N·m", (3, 6, 0.25)),
    ideal=Given(6.67, "N·m", (6.5, 12, 0.5)),
    allowable=Given(100, "MPa", (60, 120, 10)),
    twist=Given(0.25, "°/m"),
    modulus=Given(80, "GPa"),
)
def plain_bar(
    torque: float, ideal: float, allowable: float, twist: float, modulus: float
) -> list[Answer]:
    of_unit_bar = twist_angle(torque, 1, modulus, circle_polar_moment(1))
    return [
        Answer("Diameter for strength", least_diameter(ideal, allowable), "mm"),
        Answer("Diameter for twist", (of_unit_bar / twist) ** (1 / 4), "mm"),
    ]
