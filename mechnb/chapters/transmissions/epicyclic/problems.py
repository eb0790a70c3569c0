"""Problems on epicyclic trains."""

from mechnb.exercises import Answer, Given, problem
from mechnb.steps import Steps, pi, sin
from mechnb.validate import require


@problem(
    "A bicycle's hub",
    """In a bicycle's hub the sun, of {sun} teeth, is fixed to the frame, and the ring has {ring} teeth.
    The sprocket turns at {speed}. In top gear it drives the carrier, and the ring drives the wheel. In
    bottom gear it drives the ring, and the carrier drives the wheel. Find the wheel's speed in each.""",
    hints=["Put the sun's speed equal to zero in Willis's formula."],
    solved=True,
    sun=Given(20, "", (18, 24, 2)),
    ring=Given(60, "", (56, 66, 2)),
    speed=Given(150, "rpm", (120, 180, 10)),
)
def hub(work: Steps, sun: float, ring: float, speed: float) -> list[Answer]:
    zs, zr = work.given("z_s", "Sun", sun), work.given("z_r", "Ring", ring)
    omega = work.given("ω", "Sprocket", speed, "rpm")
    top = work.step("ω_r", "Top gear", omega * (zs + zr) / zr, "rpm")
    bottom = work.step("ω_c", "Bottom gear", omega * zr / (zs + zr), "rpm")
    return [Answer("Top gear", top, "rpm"), Answer("Bottom gear", bottom, "rpm")]


@problem(
    "A hoist with two motors",
    """A hoist's drum is on the carrier of a simple train, whose sun has {sun} teeth and whose ring
    has {ring}.
    One motor turns the sun at {fast}. Another turns the ring at {slow} the opposite way. The load's
    torque on the drum is {torque}, and resists the sun's sense of rotation. Without losses, find
    the drum's speed, the power that the sun's motor gives, and the
    power that the ring's motor must absorb. Give all three as positive numbers.""",
    hints=["The speeds need signs. The torques are in fixed proportions, whatever the speeds."],
    solved=True,
    sun=Given(24, "", (21, 27, 3)),
    ring=Given(81, "", (75, 87, 6)),
    fast=Given(960, "rpm", (900, 1000, 20)),
    slow=Given(150, "rpm", (100, 180, 10)),
    torque=Given(400, "N·m", (300, 600, 50)),
)
def hoist(
    work: Steps, sun: float, ring: float, fast: float, slow: float, torque: float
) -> list[Answer]:
    zs, zr = work.given("z_s", "Sun", sun), work.given("z_r", "Ring", ring)
    ws, wr = (
        work.given("ω_s", "Sun's speed", fast, "rpm"),
        work.given("ω_r", "Ring's speed", -slow, "rpm"),
    )
    wc = work.step("ω_c", "Drum", (zs * ws + zr * wr) / (zs + zr), "rpm")
    Tc = work.given("T_c", "Load", -torque, "N·m")
    Ts = work.step("T_s", "Torque on the sun", -Tc * zs / (zs + zr), "N·m")
    Tr = work.step("T_r", "Torque on the ring", -Tc - Ts, "N·m")
    given = work.step("P_s", "Power into the sun", Ts * ws, "kW")
    taken = work.step("P_r", "Power into the ring", Tr * wr, "kW")
    work.remark("Meaning", "The ring's power is negative: its motor works as a brake.")
    return [
        Answer("Drum's speed", wc, "rpm"),
        Answer("Power given", given, "kW"),
        Answer("Power absorbed", -taken, "kW"),
    ]


@problem(
    "How many planets?",
    """A reducer has a sun of {sun} teeth and planets of {planet} teeth, unshifted, with an addendum
    of one module of {module}.
    You would like as many equally spaced planets as possible, to share the load. Find the ring's teeth, and
    the gap between the tips of neighbours if there are four. Then choose among three, four and five.""",
    hints=[
        "There must be room for them, and their number must divide the teeth of the sun "
        "and the ring together."
    ],
    solved=True,
    sun=Given(21, "", (20, 26, 1)),
    planet=Given(30, "", (27, 36, 1)),
    module=Given(2, "mm", (1.5, 3, 0.5)),
)
def how_many(work: Steps, sun: float, planet: float, module: float) -> list[Answer]:
    zs, zp = work.given("z_s", "Sun", sun), work.given("z_p", "Planet", planet)
    m = work.given("m", "Module", module, "mm")
    zr = work.step("z_r", "Ring", zs + 2 * zp)
    total = work.step("Σ", "Sun and ring together", zs + zr)
    four = work.step("g_4", "Gap with four", m * ((zs + zp) * sin(pi / 4) - zp - 2), "mm")
    five = work.step("g_5", "Gap with five", m * ((zs + zp) * sin(pi / 5) - zp - 2), "mm")
    sound = five < 0 and four > module and total % 3 == 0 and total % 4 != 0
    require(sound, "sun", sun, "such that only three planets fit")
    work.remark(
        "Choice",
        "Five would collide. Four have room, but four does not divide the sum, so they cannot be "
        "equally spaced. Three does divide it, and three planets also share the load best.",
    )
    count = work.given("n", "Planets", 3)
    return [
        Answer("Teeth of the ring", zr, "", 0),
        Answer("Gap with four", four, "mm"),
        Answer("Planets", count, "", 0),
    ]


@problem(
    "Round a corner",
    """A car's differential is a bevel epicyclic train: the engine drives its carrier, and its two equal
    central wheels drive the road wheels. The carrier turns at {speed}. The middle of the axle follows a
    circle of radius {radius}, and the road wheels are {track} apart. Find the outer wheel's speed.
    Then that wheel
    meets ice, and can take only {grip}. Without friction in the gears, what is the greatest torque
    on the carrier?""",
    hints=[
        "Hold the carrier and turn one wheel: what does the other do? That is the basic ratio.",
        "The torques keep their proportions, whichever wheel slips.",
    ],
    speed=Given(180, "rpm", (120, 240, 10)),
    radius=Given(9, "m", (6, 12, 1)),
    track=Given(1.5, "m", (1.4, 1.7, 0.1)),
    grip=Given(70, "N·m", (40, 100, 10)),
)
def corner(work: Steps, speed: float, radius: float, track: float, grip: float) -> list[Answer]:
    work.remark(
        "Basic ratio",
        "It is −1. So the carrier has the mean of the two speeds, and the two torques are equal.",
    )
    wc = work.given("ω_c", "Carrier", speed, "rpm")
    R, b = work.given("R", "Radius", radius, "m"), work.given("b", "Track", track, "m")
    outer = work.step("ω_1", "Outer wheel", wc * (R + b / 2) / R, "rpm")
    most = work.step("T_c", "Carrier's torque", 2 * work.given("T_1", "On ice", grip, "N·m"), "N·m")
    return [Answer("Outer wheel", outer, "rpm"), Answer("Torque on the carrier", most, "N·m")]


@problem(
    "A winch's reducer",
    """A motor gives {power} at {speed} to a sun of {sun} teeth and module {module}. The ring, of
    {ring} teeth, is
    held, and the carrier has {planets} planets. Leave out losses. Find the sizes of the carrier's
    speed and torque,
    of the torque that holds the ring, of the force on a planet's pin if it takes {uneven} times its
    equal share, and of the speed of a planet
    relative to its pin. Leave out centrifugal force.""",
    hints=[
        "Draw a planet's free body: two tooth forces act the same way.",
        "A planet's bearing feels the speeds as they are seen from the carrier.",
    ],
    power=Given(4, "kW", (3, 7.5, 0.5)),
    speed=Given(1440, "rpm"),
    sun=Given(21, "", (21, 27, 6)),
    module=Given(1.5, "mm"),
    ring=Given(99, "", (87, 111, 6)),
    planets=Given(3),
    uneven=Given(1.15),
)
def winch(
    work: Steps,
    power: float,
    speed: float,
    sun: float,
    module: float,
    ring: float,
    planets: float,
    uneven: float,
) -> list[Answer]:
    zs, zr = work.given("z_s", "Sun", sun), work.given("z_r", "Ring", ring)
    ws = work.given("ω_s", "Sun's speed", speed, "rpm")
    wc = work.step("ω_c", "Carrier's speed", ws * zs / (zs + zr), "rpm")
    Ts = work.step("T_s", "Sun's torque", work.given("P", "Power", power, "kW") / ws, "N·m")
    Tr = work.step("T_r", "Ring's torque", Ts * zr / zs, "N·m")
    Tc = work.step("T_c", "Carrier's torque", -(Ts + Tr), "N·m")
    m, n = work.given("m", "Module", module, "mm"), work.given("n", "Planets", planets)
    F = work.step(
        "F", "Tooth force", work.given("K_γ", "Uneven sharing", uneven) * 2 * Ts / (n * m * zs), "N"
    )
    pin = work.step("F_p", "On the pin", 2 * F, "N")
    zp = work.step("z_p", "Planet", (zr - zs) / 2)
    spin = work.step("ω_pc", "Planet on its pin", (ws - wc) * zs / zp, "rpm")
    return [
        Answer("Carrier's speed", wc, "rpm"),
        Answer("Carrier's torque", -Tc, "N·m"),
        Answer("Ring's torque", Tr, "N·m"),
        Answer("Force on a pin", pin, "N"),
        Answer("Planet on its pin", spin, "rpm"),
    ]


@problem(
    "A great ratio, and its price",
    """A carrier holds a stepped planet: two gears on one shaft. The one of {first} teeth meshes
    with a fixed sun of
    {fixed} teeth. The one of {second} teeth meshes with an output sun of {output} teeth. The
    carrier is the input. Find its
    speed over the output's, with its sign. With the carrier held, the two meshes together would
    have an efficiency of {basic}.
    Find the train's efficiency, counting losses at the teeth only.""",
    hints=[
        "Two external meshes make the basic ratio positive. Then use Willis's formula as usual.",
        "Seen from the carrier, both suns turn backwards. The load's torque on the output "
        "sun is backwards too, so in that view it drives.",
        "Multiply the fixed sun's ideal torque by the efficiency, and then make the three "
        "torques add up to zero.",
    ],
    first=Given(40, "", (38, 42, 1)),
    fixed=Given(40, "", (38, 42, 1)),
    second=Given(39, "", (37, 41, 1)),
    output=Given(41, "", (39, 43, 1)),
    basic=Given(96, "%", (95, 98, 1)),
)
def great_ratio(
    work: Steps, first: float, fixed: float, second: float, output: float, basic: float
) -> list[Answer]:
    coaxial = first + fixed == second + output and 0 < output - fixed <= 2
    require(coaxial, "output", output, "a little above the fixed sun's, at the same centres")
    z1, za = work.given("z_1", "Output sun", output), work.given("z_a", "Its planet", second)
    z2, zb = work.given("z_2", "Fixed sun", fixed), work.given("z_b", "Its planet", first)
    i0 = work.step("i_0", "Output sun over fixed sun, seen from the carrier", za * z2 / (z1 * zb))
    i = work.step("i", "Ratio", 1 / (1 - i0))
    eta = work.given("η_0", "Basic efficiency", basic)
    whole = work.step("η", "Efficiency", (1 - i0) / (1 - i0 * eta), "%")
    return [Answer("Ratio", i), Answer("Efficiency", whole, "%")]
