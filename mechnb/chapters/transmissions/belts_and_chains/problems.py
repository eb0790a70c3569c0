"""Problems on choosing belts and chains."""

from mechnb.exercises import Answer, Given, problem
from mechnb.exercises._choices import clear_choice, rounded_up
from mechnb.steps import Steps, asin, cos, log10, pi, sin, sqrt, unit
from mechnb.validate import require


@problem(
    "A small sprocket",
    """A roller chain of pitch {pitch} runs on a sprocket of {teeth} teeth at {speed}. Find the
    sprocket's pitch diameter, the chain's mean speed, and its range of speed (greatest less least)
    as a percentage of that mean.""",
    hints=[
        "The pins stand at the corners of a polygon, and each turn takes in z pitches of chain."
    ],
    pitch=Given(12.7, "mm"),
    teeth=Given(11, "", (9, 21, 1)),
    speed=Given(600, "rpm", (200, 900, 50)),
    solved=True,
)
def small_sprocket(work: Steps, pitch: float, teeth: int, speed: float) -> list[Answer]:
    p = work.given("p", "Pitch", pitch, "mm")
    z = work.given("z", "Teeth", teeth)
    omega = work.given("ω", "Speed", speed, "rpm")
    d = work.step("d", "Pitch diameter", p / sin(pi / z), "mm")
    v = work.step("v", "Mean speed", z * p * omega / (2 * pi), "m/s")
    swing = work.step("Δv", "Range of speed", omega * d / 2 * (1 - cos(pi / z)), "m/s")
    return [
        Answer("Pitch diameter", d, "mm"),
        Answer("Mean speed", v, "m/s"),
        Answer("Range of speed", work.step("δ", "As a share", swing / v, "%"), "%"),
    ]


@problem(
    "Belts for a hammer mill",
    """A motor of {power} drives a hammer mill through V-belts, with a service factor of {service}.
    One belt has a basic rating of {basic}, which includes the gain for the ratio. The factor for wrap
    is {arc} and that for length is {length}. Find the design power and the number of belts.""",
    hints=[
        "The service factor raises the demand. The other two factors change what one belt can give."
    ],
    power=Given(7.5, "kW", (5, 11, 0.5)),
    service=Given(1.4, "", (1.2, 1.6, 0.1)),
    basic=Given(3.6, "kW", (3, 4.5, 0.1)),
    arc=Given(0.94, "", (0.89, 0.97, 0.01)),
    length=Given(0.95),
)
def hammer_mill(
    work: Steps, power: float, service: float, basic: float, arc: float, length: float
) -> list[Answer]:
    P = work.given("P", "Power", power, "kW")
    K_s = work.given("K_s", "Service factor", service)
    P_0 = work.given("P_0", "Basic rating", basic, "kW")
    K_a = work.given("K_α", "Factor for wrap", arc)
    K_L = work.given("K_L", "Factor for length", length)
    P_d = work.step("P_d", "Design power", K_s * P, "kW")
    least = work.step("n_min", "Belts needed", P_d / (K_a * K_L * P_0))
    count = work.given("n", "Rounded up", rounded_up(least))
    return [Answer("Design power", P_d, "kW"), Answer("Number of belts", count, "", tolerance=0)]


def _basic(work: Steps, mark: str, d: float, omega: float, k: list[float]) -> float:
    v = work.step(f"v_{mark}", "Speed of the belt", omega * d / 2, "m/s")
    bending = work.step(f"F_b{mark}", "Spent on bending", k[1] / d, "N")
    spent = k[2] * v**2 + k[3] * log10(v / unit("m/s"))
    running = work.step(f"F_v{mark}", "Spent on speed", spent, "N")
    return work.step(f"P_{mark}", "Rating of one belt", v * (k[0] - bending - running), "kW")


@problem(
    "A design decision: more belts, or larger pulleys",
    """A motor at {speed} must pass a design power of {power} through V-belts. One belt is rated at
    v (k₁ − k₂/d − k₃v² − k₄ log₁₀ v), with v in m/s, k₁ = {k1}, k₂ = {k2}, k₃ = {k3} and k₄ = {k4}.
    Take every other factor as 1. How many belts are needed on a motor pulley of pitch diameter
    {small}, and how many on one of {large}? The ratio is the same in both. Which would you build?""",
    hints=["A larger pulley helps twice: the belt runs faster, and it is bent less."],
    speed=Given(1430, "rpm"),
    power=Given(5.6, "kW", (4.5, 7, 0.1)),
    k1=Given(686, "N"),
    k2=Given(32.07, "N·m"),
    k3=Given(0.09334, "kg/m"),
    k4=Given(126.4, "N"),
    small=Given(80, "mm", (75, 85, 5)),
    large=Given(132, "mm", (120, 150, 2)),
    solved=True,
)
def larger_pulleys(
    work: Steps, speed: float, power: float, k1: float, k2: float, k3: float, k4: float,
    small: float, large: float,
) -> list[Answer]:  # fmt: skip
    omega = work.given("ω", "Speed", speed, "rpm")
    P_d = work.given("P_d", "Design power", power, "kW")
    constants = zip((k1, k2, k3, k4), ("N", "N·m", "kg/m", "N"), strict=True)
    k = [work.given(f"k_{i}", "Constant", *each) for i, each in enumerate(constants, 1)]
    answers = []
    for mark, name, diameter in ("a", "smaller", small), ("b", "larger", large):
        d = work.given(f"d_{mark}", f"The {name} pulley", diameter, "mm")
        least = work.step(f"x_{mark}", "Belts needed", P_d / _basic(work, mark, d, omega, k))
        count = work.given(f"n_{mark}", "Rounded up", rounded_up(least))
        answers.append(Answer(f"Belts on the {name} pulley", count, "", tolerance=0))
    work.remark(
        "Decision",
        "Take the larger pulleys if there is room for them and their guard. They need fewer belts and a "
        "narrower rim. The pull P/v is less too, and so is the load on the motor's bearings.",
    )
    return answers


@problem(
    "Closing the chain",
    """Sprockets of {teeth} and {other} teeth are to stand about {centres} apart, with a chain of pitch
    {pitch}. Take the nearest even number of links. Find that number, and the centre distance at which
    the chain is just taut, to four figures. A chain has 2C/p + (z₁ + z₂)/2 + (p/C)((z₂ − z₁)/2π)²
    pitches.""",
    hints=["With the links chosen, the same formula is a quadratic in C. Take its larger root."],
    teeth=Given(17, "", (15, 23, 2)),
    other=Given(57, "", (38, 76, 1)),
    centres=Given(600, "mm", (500, 750, 10)),
    pitch=Given(15.875, "mm"),
)
def closing(work: Steps, teeth: int, other: int, centres: float, pitch: float) -> list[Answer]:
    z_1, z_2 = work.given("z_1", "Teeth", teeth), work.given("z_2", "Teeth", other)
    C_0 = work.given("C_0", "Centres wanted", centres, "mm")
    p = work.given("p", "Pitch", pitch, "mm", 5)
    B = work.step("B", "For the unequal sprockets", ((z_2 - z_1) / (2 * pi)) ** 2)
    exact = work.step("X_0", "Pitches", 2 * C_0 / p + (z_1 + z_2) / 2 + B * p / C_0)
    X = work.given("X", "Links", clear_choice(lambda x: 2 * round(x / 2), exact, 0.002))
    A = work.step("A", "Links less the mean of the teeth", X - (z_1 + z_2) / 2)
    C = work.step("C", "Centre distance", p / 4 * (A + sqrt(A**2 - 8 * B)), "mm")
    return [
        Answer("Links", X, "", tolerance=0),
        Answer("Centre distance", C, "mm", tolerance=0.001),
    ]


@problem(
    "A chain at speed",
    """A chain of pitch {pitch} carries {power} from a sprocket of {teeth} teeth at {speed}. The service
    factor is {service}. In horsepower, with N in rpm and p in inches, one strand's
    plates allow 0.004 × z^1.08 × N^0.9 × p^(3 − 0.07p) and its rollers
    17 000 × z^1.5 × p^0.8 / N^1.5. Two, three
    and four strands carry 1.7, 2.5 and 3.3 times as much as one. Find the rating of one strand, the
    number of strands, and the whole chain's mean pull without the service factor.
    One horsepower is {horsepower}, and one inch is {inch}.""",
    hints=[
        "Work out both limits, and keep the lesser.",
        "Compare the design power over one strand's rating with the factors, not with the number of strands.",
    ],
    pitch=Given(12.7, "mm"),
    power=Given(5.5, "kW", (4, 7.5, 0.5)),
    teeth=Given(19, "", (17, 23, 2)),
    speed=Given(2850, "rpm", (2400, 2900, 50)),
    service=Given(1.3),
    horsepower=Given(745.7, "W"),
    inch=Given(25.4, "mm"),
)
def chain_at_speed(
    work: Steps, pitch: float, power: float, teeth: int, speed: float, service: float,
    horsepower: float, inch: float,
) -> list[Answer]:  # fmt: skip
    hp = work.given("P_hp", "One horsepower", horsepower, "W")
    one_inch = work.given("l_in", "One inch", inch, "mm")
    p = work.given("p", "Pitch", pitch, "mm")
    z = work.given("z", "Teeth", teeth)
    omega = work.given("ω", "Speed", speed, "rpm")
    n, inches = (
        work.step("N", "In rpm", omega / unit("rpm")),
        work.step("p'", "In inches", p / one_inch),
    )
    plates = 0.004 * z**1.08 * n**0.9 * inches ** (3 - 0.07 * inches) * hp
    P_1 = work.step("P_plates", "The plates allow", plates, "kW")
    P_2 = work.step(
        "P_rollers", "The rollers allow", 17000 * (z / n) ** 1.5 * inches**0.8 * hp, "kW"
    )
    P = work.given("P", "Power", power, "kW")
    K_s = work.given("K_s", "Service factor", service)
    lesser = min(P_1, P_2)
    needed = work.step("K", "Factor that the strands must give", K_s * P / lesser)
    require(needed < 3.2, "the factor for strands", float(needed), "within reach of four strands")
    strands = clear_choice(lambda k: 1 + sum(k > each for each in (1, 1.7, 2.5)), needed)
    count = work.given("n", "Strands", strands)
    v = work.step("v", "Mean speed", z * p * omega / (2 * pi), "m/s")
    return [
        Answer("Rating of one strand", lesser, "kW"),
        Answer("Strands", count, "", tolerance=0),
        Answer("Mean pull", work.step("F", "Mean pull", P / v, "N"), "N"),
    ]


@problem(
    "A fan's belt, from start to finish",
    """A motor of {power} at {speed} drives a fan through pulleys of {small} and {large}, the smaller on
    the motor. The service factor is {service}. The stock belt has a pitch length of {length}, and
    L = 2C + π(D + d)/2 + (D − d)²/(4C). Its basic rating here is {basic}, and its factor for length is 1.
    Take the factor for a wrap α as 1.25 (1 − 5^(−α/π)). Find the centre distance, the wrap on the small
    pulley, the number of belts, and the useful pull of all of them without the service factor.""",
    hints=["Multiply the formula for L by C, to get a quadratic."],
    power=Given(4, "kW", (3, 5.5, 0.5)),
    speed=Given(1430, "rpm"),
    small=Given(112, "mm"),
    large=Given(315, "mm", (250, 400, 5)),
    service=Given(1.3, "", (1.1, 1.3, 0.1)),
    length=Given(1760, "mm"),
    basic=Given(2.5, "kW"),
    solved=True,
)
def fan(
    work: Steps, power: float, speed: float, small: float, large: float, service: float,
    length: float, basic: float,
) -> list[Answer]:  # fmt: skip
    d, D = (
        work.given("d", "Small pulley", small, "mm"),
        work.given("D", "Large pulley", large, "mm"),
    )
    L = work.given("L", "Length", length, "mm")
    A = work.step("A", "Length less the half turns", L - pi * (D + d) / 2, "mm")
    C = work.step("C", "Centre distance", (A + sqrt(A**2 - 2 * (D - d) ** 2)) / 4, "mm")
    alpha = work.step("α", "Wrap", pi - 2 * asin((D - d) / (2 * C)), "°")
    K_a = work.step("K_α", "Factor for wrap", 1.25 * (1 - 5 ** (-alpha / pi)))
    P, K_s = work.given("P", "Power", power, "kW"), work.given("K_s", "Service factor", service)
    P_0 = work.given("P_0", "Basic rating", basic, "kW")
    least = work.step("n_min", "Belts needed", K_s * P / (K_a * P_0))
    count = work.given("n", "Rounded up", rounded_up(least))
    omega = work.given("ω", "Speed", speed, "rpm")
    return [
        Answer("Centre distance", C, "mm"),
        Answer("Wrap", alpha, "°"),
        Answer("Number of belts", count, "", tolerance=0),
        Answer("Useful pull", work.step("F", "Useful pull", 2 * P / (omega * d), "N"), "N"),
    ]
