"""Problems on clutches and brakes."""

from mechnb.exercises import Answer, Given, problem
from mechnb.exercises._choices import rounded_up
from mechnb.steps import Steps, cos, exp, pi, sin


@problem(
    "A cone clutch",
    """A cone clutch has rubbing diameters of {outer} and {inner}, and its side makes {angle} with its
    axis. Its friction is {friction}. By uniform wear, what axial force gives a torque of {torque}
    while it slips, and what is then the greatest pressure?""",
    hints=[
        "The flank is pressed by F / sin α. The pressure follows from F as it does on a flat ring."
    ],
    solved=True,
    outer=Given(200, "mm", (196, 210, 2)),
    inner=Given(180, "mm"),
    angle=Given(12, "°", (10, 15, 1)),
    friction=Given(0.3),
    torque=Given(100, "N·m", (60, 140, 5)),
)
def cone_clutch(
    work: Steps, outer: float, inner: float, angle: float, friction: float, torque: float
) -> list[Answer]:
    D, d = (
        work.given("D", "Outer diameter", outer, "mm"),
        work.given("d", "Inner diameter", inner, "mm"),
    )
    alpha, f = work.given("α", "Half angle", angle, "°"), work.given("f", "Friction", friction)
    T = work.given("T", "Torque", torque, "N·m")
    r = work.step("r_f", "Friction radius", (D + d) / 4, "mm")
    F = work.step("F", "Axial force", T * sin(alpha) / (f * r), "N")
    p = work.step("p_max", "Greatest pressure", 2 * F / (pi * d * (D - d)), "kPa")
    return [Answer("Axial force", F, "N"), Answer("Greatest pressure", p, "kPa")]


@problem(
    "A stack of discs",
    """A clutch in oil must carry {torque}. Its rubbing faces have diameters of {outer} and {inner}, a
    friction of {friction}, and may bear {pressure} at most. By uniform wear, find the greatest axial
    force allowed, and the least even number of rubbing faces.""",
    hints=[
        "The pressure is greatest at the inner edge. The same axial force passes through every face."
    ],
    torque=Given(150, "N·m", (100, 220, 5)),
    outer=Given(120, "mm", (110, 130, 5)),
    inner=Given(75, "mm"),
    friction=Given(0.08),
    pressure=Given(1, "MPa"),
)
def stack(
    work: Steps, torque: float, outer: float, inner: float, friction: float, pressure: float
) -> list[Answer]:
    D, d = (
        work.given("D", "Outer diameter", outer, "mm"),
        work.given("d", "Inner diameter", inner, "mm"),
    )
    p, f = work.given("p_max", "Pressure", pressure, "MPa"), work.given("f", "Friction", friction)
    T = work.given("T", "Torque", torque, "N·m")
    F = work.step("F", "Axial force", pi * p * d * (D - d) / 2, "kN")
    least = work.step("z_min", "Faces needed", 4 * T / (f * F * (D + d)))
    faces = work.given("z", "The next even number", rounded_up(least, 2))
    return [Answer("Axial force", F, "kN"), Answer("Faces", faces, "", tolerance=0)]


@problem(
    "A block on a lever",
    """A short shoe brakes a drum of diameter {diameter} with {torque}. The friction is {friction}. About
    the lever's pivot, the normal force has an arm of {normal}, the friction force one of {offset}, and the
    hand one of {lever}. Find the hand's force when friction presses the shoe on, and when the drum turns
    the other way. At what coefficient of friction would the brake lock itself?""",
    hints=["Take moments about the pivot. Reversing the drum reverses only the friction's moment."],
    diameter=Given(250, "mm", (200, 320, 10)),
    torque=Given(40, "N·m", (25, 60, 5)),
    friction=Given(0.35),
    normal=Given(120, "mm", (100, 140, 10)),
    offset=Given(90, "mm", (60, 100, 10)),
    lever=Given(600, "mm"),
)
def block(
    work: Steps,
    diameter: float,
    torque: float,
    friction: float,
    normal: float,
    offset: float,
    lever: float,
) -> list[Answer]:
    d, T = work.given("d", "Drum", diameter, "mm"), work.given("T", "Torque", torque, "N·m")
    f, a = (
        work.given("f", "Friction", friction),
        work.given("a", "Normal force's arm", normal, "mm"),
    )
    c, arm = (
        work.given("c", "Friction's arm", offset, "mm"),
        work.given("l", "Hand's arm", lever, "mm"),
    )
    F_n = work.step("F_n", "Normal force", 2 * T / (f * d), "N")
    return [
        Answer("Force, helped", work.step("F", "Helped", F_n * (a - f * c) / arm, "N"), "N"),
        Answer("Force, reversed", work.step("F'", "Reversed", F_n * (a + f * c) / arm, "N"), "N"),
        Answer("Friction that locks", work.step("f_lock", "Locks at", a / c), ""),
    ]


@problem(
    "A design decision: a band that helps itself",
    """A band wraps {wrap} of a drum of diameter {diameter}, and must brake with {torque}. Its slack end is
    {slack} from the lever's pivot. Its tight end is {tight} from the pivot on the other side, so that its
    pull helps the hand, whose arm is {lever}. Find the hand's force at the lining's usual friction of
    {friction}. Then find the ratio of the tensions at which the brake locks itself, and the ratio when
    damp raises the friction to {damp}. Would you use this brake to lower a load by hand?""",
    hints=["It locks when the two ends' moments about the pivot are equal."],
    solved=True,
    wrap=Given(270, "°"),
    diameter=Given(300, "mm"),
    torque=Given(250, "N·m", (150, 350, 10)),
    slack=Given(150, "mm", (145, 160, 5)),
    tight=Given(30, "mm"),
    lever=Given(500, "mm", (400, 600, 50)),
    friction=Given(0.3),
    damp=Given(0.38, "", (0.37, 0.42, 0.01)),
)
def differential(
    work: Steps, wrap: float, diameter: float, torque: float, slack: float, tight: float,
    lever: float, friction: float, damp: float,
) -> list[Answer]:  # fmt: skip
    alpha, d = work.given("α", "Wrap", wrap, "°"), work.given("d", "Drum", diameter, "mm")
    T, f = work.given("T", "Torque", torque, "N·m"), work.given("f", "Friction", friction)
    F_2 = work.step("F_2", "Slack end", 2 * T / (d * (exp(f * alpha) - 1)), "N")
    F_1 = work.step("F_1", "Tight end", F_2 + 2 * T / d, "N")
    a_1, a_2 = (
        work.given("a_1", "Tight arm", tight, "mm"),
        work.given("a_2", "Slack arm", slack, "mm"),
    )
    arm = work.given("l", "Hand's arm", lever, "mm")
    F = work.step("F", "Hand's force", (F_2 * a_2 - F_1 * a_1) / arm, "N")
    locks = work.step("k_lock", "Ratio that locks", a_2 / a_1)
    f_d = work.given("f_d", "Friction when damp", damp)
    ratio = work.step("k_d", "Ratio when damp", exp(f_d * alpha))
    work.remark(
        "Decision",
        "No. It is pleasantly light, but when damp it grabs and stops the load with a jerk. Move the tight "
        "end to the pivot and lengthen the lever. Let a weight apply the brake, and the hand release it.",
    )
    return [
        Answer("Hand's force", F, "N"),
        Answer("Ratio that locks", locks, ""),
        Answer("Ratio when damp", ratio, ""),
    ]


@problem(
    "A clutch takes up a load",
    """A flywheel of {first} runs free at {speed}. A clutch that slips at {torque} joins it to a rotor of
    {second}, at rest. No other torque acts. Find their common speed, how long the clutch slips, and the
    rise in temperature of its {mass} of iron, of specific heat {heat}, if that takes all the heat.""",
    hints=[
        "Angular momentum is kept, but kinetic energy is not.",
        "The driven rotor feels the clutch's torque until the slipping ends.",
    ],
    first=Given(2.4, "kg·m²", (1.5, 3, 0.1)),
    speed=Given(1450, "rpm"),
    torque=Given(60, "N·m", (40, 90, 5)),
    second=Given(0.8, "kg·m²", (0.5, 1.2, 0.1)),
    mass=Given(1.5, "kg"),
    heat=Given(500, "J/(kg·K)"),
)
def take_up(
    work: Steps, first: float, speed: float, torque: float, second: float, mass: float, heat: float
) -> list[Answer]:
    J_1, J_2 = (
        work.given("J_1", "Flywheel", first, "kg·m²"),
        work.given("J_2", "Rotor", second, "kg·m²"),
    )
    omega_1, T = work.given("ω_1", "Speed", speed, "rpm"), work.given("T", "Torque", torque, "N·m")
    omega = work.step("ω", "Common speed", J_1 * omega_1 / (J_1 + J_2), "rpm")
    t = work.step("t", "Time of slipping", J_2 * omega / T, "s")
    E = work.step("E", "Heat", J_1 * J_2 * omega_1**2 / (2 * (J_1 + J_2)), "kJ")
    m, c = work.given("m", "Mass", mass, "kg"), work.given("c", "Specific heat", heat, "J/(kg·K)")
    rise = work.step("Δϑ", "Rise in temperature", E / (m * c), "K")
    return [Answer("Common speed", omega, "rpm"), Answer("Time", t, "s"), Answer("Rise", rise, "K")]


@problem(
    "Both shoes of a drum brake",
    """A drum of diameter {diameter} holds two like rigid shoes, one leading and one trailing. Each is
    {width} wide and is pivoted {pivot} from the centre. Its lining runs from the line through the pivot
    to {end} from it, and the pressure goes as the sine of that angle. The friction is {friction}. The same
    force pushes both shoes, with an arm of {lever} about each pivot. The greatest pressure anywhere is
    {pressure}. Find that force, the leading shoe's torque and the whole brake's.""",
    hints=[
        "The leading shoe has the greater pressure. Find its two moments, and from them the force.",
        "Each moment goes as the shoe's pressure. On the trailing shoe, friction opposes the force.",
    ],
    diameter=Given(250, "mm"),
    width=Given(40, "mm", (30, 50, 5)),
    pivot=Given(100, "mm"),
    end=Given(120, "°", (110, 135, 5)),
    friction=Given(0.3, "", (0.25, 0.38, 0.01)),
    lever=Given(190, "mm"),
    pressure=Given(0.8, "MPa", (0.6, 1, 0.1)),
    solved=True,
)
def both_shoes(
    work: Steps, diameter: float, width: float, pivot: float, end: float, friction: float,
    lever: float, pressure: float,
) -> list[Answer]:  # fmt: skip
    r, b = (
        work.given("r", "Drum's radius", diameter / 2, "mm"),
        work.given("b", "Width", width, "mm"),
    )
    a, theta = work.given("a", "Pivot", pivot, "mm"), work.given("θ_2", "Lining's end", end, "°")
    f, p = work.given("f", "Friction", friction), work.given("p_max", "Pressure", pressure, "MPa")
    N_0 = work.step("N_0", "Greatest force on a radian of lining", p * b * r, "N")
    M_n = work.step("M_n", "Moment of pressure", N_0 * a * (theta / 2 - sin(2 * theta) / 4), "N·m")
    T_1 = work.step("T_1", "Leading shoe", f * N_0 * r * (1 - cos(theta)), "N·m")
    M_f = work.step("M_f", "Moment of friction", T_1 - f * N_0 * a * sin(theta) ** 2 / 2, "N·m")
    arm = work.given("l", "Force's arm", lever, "mm")
    F = work.step("F", "Force", (M_n - M_f) / arm, "N")
    T_2 = work.step("T_2", "Trailing shoe", T_1 * (M_n - M_f) / (M_n + M_f), "N·m")
    return [
        Answer("Force", F, "N"),
        Answer("Leading shoe", T_1, "N·m"),
        Answer("Whole brake", work.step("T", "Whole brake", T_1 + T_2, "N·m"), "N·m"),
    ]
