"""Problems on ropes, drums and a hoist's brake."""

from mechnb.exercises import Answer, Given, problem
from mechnb.exercises._choices import rounded_up
from mechnb.steps import Steps, atan, exp, log, pi, sqrt
from mechnb.units import mm


@problem(
    "A rope and its drum",
    """A rope of grade {grade}, whose breaking force factor is {factor}, carries {tension}. Its group asks
    for a coefficient of utilisation of {utilisation}, and a drum of {ratio} times the rope. Find the
    least rope in whole millimetres, and the least pitch diameter of the drum for that rope.""",
    hints=["The breaking force is K d² R, and must be the coefficient times the tension."],
    solved=True,
    grade=Given(1770, "MPa"),
    factor=Given(0.356),
    tension=Given(12, "kN", (6, 24, 0.5)),
    utilisation=Given(5.6),
    ratio=Given(20),
)
def rope(
    work: Steps, grade: float, factor: float, tension: float, utilisation: float, ratio: float
) -> list[Answer]:
    F, Z = work.given("F", "Tension", tension, "kN"), work.given("Z_p", "Coefficient", utilisation)
    K, R = work.given("K", "Force factor", factor), work.given("R", "Grade", grade, "MPa")
    least = work.step("d_min", "Least diameter", sqrt(Z * F / (K * R)), "mm")
    d = work.given("d", "The next whole millimetre", rounded_up(least, 1 * mm), "mm")
    D = work.step("D", "Least drum", work.given("h_1", "Least D/d", ratio) * d, "mm")
    return [Answer("Rope", d, "mm"), Answer("Drum", D, "mm")]


@problem(
    "The fleet angle",
    """A drum of pitch diameter {diameter} winds in {travel} of rope in one layer, at a pitch of {pitch}.
    The sheave is {lead} away, opposite the middle of the turns that wind and unwind. Find the width of
    those turns, without rounding their number, and the greatest fleet angle.""",
    hints=["The rope is farthest from the sheave's plane at either end of its travel."],
    diameter=Given(250, "mm", (200, 300, 10)),
    travel=Given(24, "m", (16, 32, 1)),
    pitch=Given(12, "mm"),
    lead=Given(6, "m", (4, 9, 0.5)),
)
def fleet(work: Steps, diameter: float, travel: float, pitch: float, lead: float) -> list[Answer]:
    D, H = work.given("D", "Drum", diameter, "mm"), work.given("H", "Travel", travel, "m")
    p, far = work.given("p", "Pitch", pitch, "mm"), work.given("l", "Lead", lead, "m")
    width = work.step("w", "Width of the live turns", p * H / (pi * D), "mm")
    angle = work.step("γ", "Fleet angle", atan(width / (2 * far)), "°")
    return [Answer("Width", width, "mm"), Answer("Fleet angle", angle, "°")]


@problem(
    "Dead turns",
    """The clamps at a rope's end can hold {hold}, and the rope's tension may reach {tension}. The friction
    on the drum is {friction}. Find the least whole number of dead turns, and the force that then
    reaches the clamps.""",
    hints=["Each turn divides the tension by the same factor. Take logarithms."],
    hold=Given(3, "kN", (2, 4, 0.25)),
    tension=Given(30, "kN", (20, 40, 1)),
    friction=Given(0.1),
)
def dead_turns(work: Steps, hold: float, tension: float, friction: float) -> list[Answer]:
    F, held = work.given("F", "Tension", tension, "kN"), work.given("F_c", "Clamps", hold, "kN")
    f = work.given("f", "Friction", friction)
    least = work.step("n_min", "Turns needed", log(F / held) / (2 * pi * f))
    n = work.given("n_0", "The next whole number", rounded_up(least, 1))
    left = work.step("F_a", "At the clamps", F * exp(-2 * pi * f * n), "kN")
    return [Answer("Dead turns", n, "", tolerance=0), Answer("Force at the clamps", left, "kN")]


@problem(
    "A snatch",
    """A slack rope comes taut at {speed} and picks up {mass}, while the drum keeps its speed. The rope is
    {length} long, with {area} of steel whose modulus in the rope is {modulus}. Nothing else stretches.
    Find the rope's stiffness, the dynamic factor and the greatest tension. Take g = 9.81 m/s².""",
    hints=[
        "The load leaves the ground at rest, when the tension is its weight. It then oscillates."
    ],
    solved=True,
    speed=Given(0.4, "m/s", (0.2, 0.6, 0.05)),
    mass=Given(1000, "kg", (600, 1400, 50)),
    length=Given(8, "m", (6, 14, 1)),
    area=Given(46, "mm²"),
    modulus=Given(100, "GPa"),
)
def snatch(
    work: Steps, speed: float, mass: float, length: float, area: float, modulus: float
) -> list[Answer]:
    E, A = work.given("E", "Modulus", modulus, "GPa"), work.given("A", "Steel", area, "mm²")
    k = work.step("k", "Stiffness", E * A / work.given("L", "Length", length, "m"), "kN/m")
    m, v = work.given("m", "Mass", mass, "kg"), work.given("v", "Speed", speed, "m/s")
    g = work.given("g", "Gravity", 9.81, "m/s²")
    factor = work.step("φ", "Dynamic factor", 1 + v * sqrt(k * m) / (m * g))
    peak = work.step("F_max", "Greatest tension", factor * m * g, "kN")
    return [
        Answer("Stiffness", k, "kN/m"),
        Answer("Dynamic factor", factor, ""),
        Answer("Greatest tension", peak, "kN"),
    ]


@problem(
    "A design decision: where the brake goes",
    """A mass of {mass} hangs on a single rope from a drum of pitch diameter {diameter}. The motor turns
    {ratio} times as fast as the drum. A brake must hold {factor} times the load's torque, with no help from
    friction in the gears. Find the torque it needs on the drum, and on the motor's shaft. Then decide
    where to put it, if the first stage is a V-belt. Take g = 9.81 m/s².""",
    hints=["List the parts between the brake and the load, and suppose that each breaks in turn."],
    solved=True,
    mass=Given(800, "kg", (400, 1200, 50)),
    diameter=Given(200, "mm", (180, 260, 10)),
    ratio=Given(40, "", (30, 50, 1)),
    factor=Given(1.75),
)
def brake_place(
    work: Steps, mass: float, diameter: float, ratio: float, factor: float
) -> list[Answer]:
    m, g = work.given("m", "Mass", mass, "kg"), work.given("g", "Gravity", 9.81, "m/s²")
    D, n = work.given("D", "Drum", diameter, "mm"), work.given("n", "Factor", factor)
    slow = work.step("T_3", "On the drum", n * m * g * D / 2, "N·m")
    fast = work.step("T_1", "On the motor", slow / work.given("i", "Ratio", ratio), "N·m")
    work.remark(
        "Decision",
        "The motor's brake is far smaller, but a belt that slips or breaks would drop the load. "
        "Put the brake on the fastest shaft that is joined to the drum by teeth and keys alone.",
    )
    return [Answer("On the drum", slow, "N·m"), Answer("On the motor's shaft", fast, "N·m")]


@problem(
    "The power fails",
    """A mass of {mass} is being lowered at {speed} from a drum of pitch diameter {diameter}, geared {ratio}
    to one. What turns has an inertia of {inertia} at the motor, without the load. The power fails, and
    {delay} later a brake on the motor's shaft grips with {torque}. Neglect losses and the rope's
    stretch. Find the load's greatest speed, how far it falls from the failure until it stops, and the
    rope's tension while it slows. Take g = 9.81 m/s².""",
    hints=[
        "Refer everything to the rope: an inertia J at the motor is a mass J / r², where r = D / 2i.",
        "There are two steady accelerations. Gravity drives both, and the brake acts only in the second.",
    ],
    mass=Given(1000, "kg", (800, 1200, 50)),
    speed=Given(0.2, "m/s", (0.15, 0.3, 0.05)),
    diameter=Given(220, "mm"),
    ratio=Given(50, "", (46, 56, 2)),
    inertia=Given(0.025, "kg·m²"),
    delay=Given(0.1, "s", (0.06, 0.14, 0.02)),
    torque=Given(50, "N·m"),
)
def power_fails(
    work: Steps,
    mass: float,
    speed: float,
    diameter: float,
    ratio: float,
    inertia: float,
    delay: float,
    torque: float,
) -> list[Answer]:
    m, g = work.given("m", "Mass", mass, "kg"), work.given("g", "Gravity", 9.81, "m/s²")
    D, i = work.given("D", "Drum", diameter, "mm"), work.given("i", "Ratio", ratio)
    r = work.step("r", "Travel for a radian of the motor", D / (2 * i), "mm")
    J = work.given("J", "Inertia", inertia, "kg·m²")
    whole = work.step("m_e", "All that moves, as a mass", m + J / r**2, "kg")
    v, t = work.given("v", "Speed", speed, "m/s"), work.given("t_0", "Delay", delay, "s")
    top = work.step("v_1", "Greatest speed", v + m * g * t / whole, "m/s")
    T = work.given("T_b", "Brake", torque, "N·m")
    a = work.step("a", "Deceleration", (T / r - m * g) / whole, "m/s²")
    drop = work.step("s", "Fall", (v + top) * t / 2 + top**2 / (2 * a), "mm")
    F = work.step("F", "Tension", m * (g + a), "kN")
    return [
        Answer("Greatest speed", top, "m/s"),
        Answer("Fall", drop, "mm"),
        Answer("Tension", F, "kN"),
    ]
