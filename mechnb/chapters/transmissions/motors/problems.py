"""Problems on motors, inertia and flywheels."""

from mechnb.exercises import Answer, Given, problem
from mechnb.exercises._choices import clear_choice
from mechnb.steps import Steps, pi, sqrt


@problem(
    "Reading a nameplate",
    """A cage motor of {poles} poles gives {power} at {speed} on a supply of {frequency}. Its starting
    torque is {ratio} times its rated torque. Find its rated slip, its rated torque, and its starting
    torque when the voltage sags to {voltage} of the rated one.""",
    hints=[
        "In each cycle of the supply, the field moves on by one pair of poles. "
        "Torque goes as the square of the voltage."
    ],
    poles=Given(6),
    power=Given(4, "kW", (2, 7.5, 0.5)),
    speed=Given(950, "rpm", (935, 970, 5)),
    frequency=Given(50, "Hz"),
    ratio=Given(2),
    voltage=Given(85, "%", (80, 92, 1)),
)
def nameplate(
    work: Steps,
    poles: int,
    power: float,
    speed: float,
    frequency: float,
    ratio: float,
    voltage: float,
) -> list[Answer]:
    p, f = work.given("p", "Poles", poles), work.given("f", "Frequency", frequency, "Hz")
    P, omega = work.given("P", "Power", power, "kW"), work.given("ω_n", "Speed", speed, "rpm")
    field = work.step("ω_s", "Synchronous speed", 4 * pi * f / p, "rpm")
    slip = work.step("s_n", "Rated slip", 1 - omega / field, "%")
    T = work.step("T_n", "Rated torque", P / omega, "N·m")
    k, u = work.given("k", "Starting ratio", ratio), work.given("u", "Voltage", voltage, "%")
    return [
        Answer("Rated slip", slip, "%"),
        Answer("Rated torque", T, "N·m"),
        Answer("Starting torque", work.step("T_s", "Starting torque", k * u**2 * T, "N·m"), "N·m"),
    ]


@problem(
    "A punch",
    """A punch does {energy} of work in each stroke, and makes one stroke every {period}. The punching
    itself lasts {share} of that time, and the motor gives a steady power throughout. The flywheel has a
    mean speed of {speed}, and its whole range of speed may be {fluctuation} of that. Without losses, find
    the motor's power and the flywheel's inertia.""",
    hints=[
        "The motor goes on working during the punching, so the flywheel does not supply it all."
    ],
    solved=True,
    energy=Given(3, "kJ", (2, 5, 0.5)),
    period=Given(2, "s", (1.5, 3, 0.5)),
    share=Given(15, "%", (10, 20, 5)),
    speed=Given(300, "rpm", (240, 360, 20)),
    fluctuation=Given(10, "%"),
)
def punch(
    work: Steps, energy: float, period: float, share: float, speed: float, fluctuation: float
) -> list[Answer]:
    W, t = work.given("W", "Work", energy, "kJ"), work.given("t", "Period", period, "s")
    P = work.step("P", "Motor's power", W / t, "kW")
    x = work.given("x", "Share of the time", share, "%")
    swing = work.step("ΔE", "Energy swing", W - P * x * t, "kJ")
    omega, C_s = (
        work.given("ω", "Speed", speed, "rpm"),
        work.given("C_s", "Fluctuation", fluctuation, "%"),
    )
    J = work.step("J", "Inertia", swing / (C_s * omega**2), "kg·m²")
    return [Answer("Power", P, "kW"), Answer("Inertia", J, "kg·m²")]


@problem(
    "A torque diagram in steps",
    """In four successive quarters of a turn, a machine takes steady torques of {first}, {second}, {third}
    and {fourth}. Its drive gives a steady torque. The shaft's mean speed is {speed} and its inertia is
    {inertia}. Find the drive's torque, the energy swing, and the whole range of speed as a percentage of
    the mean.""",
    hints=[
        "Keep a running total of the energy stored, quarter by quarter.",
        "The swing is the highest total less the lowest. It need not be the area of any one quarter.",
    ],
    first=Given(400, "N·m", (360, 440, 20)),
    second=Given(160, "N·m", (140, 180, 10)),
    third=Given(340, "N·m", (320, 380, 20)),
    fourth=Given(20, "N·m", (10, 30, 10)),
    speed=Given(200, "rpm", (150, 250, 10)),
    inertia=Given(12, "kg·m²"),
)
def stepped(
    work: Steps,
    first: float,
    second: float,
    third: float,
    fourth: float,
    speed: float,
    inertia: float,
) -> list[Answer]:
    given = enumerate((first, second, third, fourth), 1)
    T = [work.given(f"T_{i}", f"Quarter {i}", each, "N·m") for i, each in given]
    mean = work.step("T_m", "Drive's torque", (T[0] + T[1] + T[2] + T[3]) / 4, "N·m")
    levels = [work.given("E_0", "Stored at the start", 0, "J")]
    for i, each in enumerate(T[:3], 1):
        levels.append(
            work.step(f"E_{i}", f"After quarter {i}", levels[-1] + (mean - each) * pi / 2, "J")
        )
    swing = work.step("ΔE", "Energy swing", max(levels) - min(levels), "J")
    omega, J = work.given("ω", "Speed", speed, "rpm"), work.given("J", "Inertia", inertia, "kg·m²")
    return [
        Answer("Drive's torque", mean, "N·m"),
        Answer("Energy swing", swing, "J"),
        Answer("Range of speed", work.step("C_s", "Fluctuation", swing / (J * omega**2), "%"), "%"),
    ]


@problem(
    "A design decision: a motor for a cycle",
    """A motor runs without stopping, at about {speed}. Over and over, it must give {peak} for {short} and
    then {light} for {long}. The motors on offer have 2.2, 3, 4, 5.5 and 7.5 kilowatts, each at that
    speed, with a breakdown torque of {ratio} times the rated one. The voltage may sag to {voltage}. Find the
    power needed so as not to overheat, and that needed so as not to stall. Which motor do you choose?""",
    hints=[
        "Heat goes as the square of the torque, and the breakdown torque as that of the voltage."
    ],
    solved=True,
    speed=Given(1440, "rpm"),
    peak=Given(52, "N·m", (40, 60, 2)),
    short=Given(3, "s", (2, 4, 1)),
    light=Given(8, "N·m", (5, 10, 1)),
    long=Given(27, "s"),
    ratio=Given(2.2),
    voltage=Given(90, "%"),
)
def cycle(
    work: Steps, speed: float, peak: float, short: float, light: float, long: float, ratio: float,
    voltage: float,
) -> list[Answer]:  # fmt: skip
    T_1, t_1 = work.given("T_1", "Peak", peak, "N·m"), work.given("t_1", "Its time", short, "s")
    T_2, t_2 = (
        work.given("T_2", "Light load", light, "N·m"),
        work.given("t_2", "Its time", long, "s"),
    )
    rms = work.step(
        "T_rms", "Root mean square", sqrt((T_1**2 * t_1 + T_2**2 * t_2) / (t_1 + t_2)), "N·m"
    )
    omega = work.given("ω", "Speed", speed, "rpm")
    warm = work.step("P_h", "Power, for heat", rms * omega, "kW")
    k, u = work.given("λ", "Breakdown ratio", ratio), work.given("u", "Voltage", voltage, "%")
    stall = work.step("P_b", "Power, for the peak", T_1 * omega / (k * u**2), "kW")
    sizes = 2200, 3000, 4000, 5500, 7500
    size = clear_choice(lambda least: next(x for x in sizes if x >= least), max(warm, stall))
    chosen = work.given("P", "Motor", size, "kW")
    work.remark(
        "Decision",
        "The peak decides, so this motor will idle for most of its life. A flywheel could carry part of a "
        "shorter peak, and allow a smaller motor.",
    )
    return [
        Answer("Power for heat", warm, "kW"),
        Answer("Power for the peak", stall, "kW"),
        Answer("Motor", chosen, "kW"),
    ]


@problem(
    "Coasting to rest",
    """A motor's rotor has an inertia of {rotor}. Through a belt it turns a fan of {fan}, and runs
    {ratio} times as fast as the fan. Switched off at {speed}, the motor takes {time} to stop. Take the
    friction as steady. Find the inertia at the motor's shaft, and the friction torque there.""",
    hints=["Refer the fan to the motor's shaft by the square of the ratio."],
    solved=True,
    rotor=Given(0.02, "kg·m²"),
    fan=Given(3, "kg·m²", (2, 5, 0.5)),
    ratio=Given(4, "", (4, 6, 1)),
    speed=Given(1450, "rpm"),
    time=Given(40, "s", (25, 60, 5)),
)
def coasting(
    work: Steps, rotor: float, fan: float, ratio: float, speed: float, time: float
) -> list[Answer]:
    J_m, J_f = work.given("J_m", "Rotor", rotor, "kg·m²"), work.given("J_f", "Fan", fan, "kg·m²")
    i = work.given("i", "Ratio", ratio)
    J = work.step("J", "Inertia at the motor", J_m + J_f / i**2, "kg·m²")
    omega, t = work.given("ω", "Speed", speed, "rpm"), work.given("t", "Time", time, "s")
    T = work.step("T", "Friction", J * omega / t, "N·m")
    return [Answer("Inertia", J, "kg·m²"), Answer("Friction torque", T, "N·m")]


@problem(
    "A hoist starts and stops",
    """A hoist lifts {mass} on a rope from a drum of diameter {diameter} and inertia {drum}. The motor turns
    {ratio} times as fast as the drum, at {speed}, and its rotor has an inertia of {rotor}. Neglect all
    losses. Find the whole inertia at the motor's shaft. Then find the time to reach full speed upward with
    a steady motor torque of {torque}, and the time to stop from full speed downward with a brake of {brake}
    on the motor's shaft. Take g = 9.81 m/s².""",
    hints=[
        "The load counts as a mass at the drum's rim.",
        "The weight works against the motor going up, and against the brake going down.",
    ],
    mass=Given(500, "kg", (400, 600, 20)),
    diameter=Given(250, "mm"),
    drum=Given(1.2, "kg·m²"),
    ratio=Given(40, "", (36, 45, 1)),
    speed=Given(1430, "rpm"),
    rotor=Given(0.012, "kg·m²"),
    torque=Given(40, "N·m", (36, 46, 2)),
    brake=Given(30, "N·m", (28, 34, 2)),
)
def hoist(
    work: Steps, mass: float, diameter: float, drum: float, ratio: float, speed: float, rotor: float,
    torque: float, brake: float,
) -> list[Answer]:  # fmt: skip
    m, r = work.given("m", "Load", mass, "kg"), work.given("r", "Drum's radius", diameter / 2, "mm")
    J_d, J_m = work.given("J_d", "Drum", drum, "kg·m²"), work.given("J_m", "Rotor", rotor, "kg·m²")
    i, g = work.given("i", "Ratio", ratio), work.given("g", "Gravity", 9.81, "m/s²")
    J = work.step("J", "Inertia at the motor", J_m + (J_d + m * r**2) / i**2, "kg·m²")
    T_L = work.step("T_L", "Load's torque at the motor", m * g * r / i, "N·m")
    omega = work.given("ω", "Speed", speed, "rpm")
    T, T_b = work.given("T", "Motor", torque, "N·m"), work.given("T_b", "Brake", brake, "N·m")
    return [
        Answer("Inertia", J, "kg·m²"),
        Answer("Time to start", work.step("t_1", "Starting", J * omega / (T - T_L), "s"), "s"),
        Answer("Time to stop", work.step("t_2", "Stopping", J * omega / (T_b - T_L), "s"), "s"),
    ]
