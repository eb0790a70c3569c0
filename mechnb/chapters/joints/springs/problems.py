"""Problems on helical springs."""

from mechnb.exercises import Answer, Given, problem
from mechnb.steps import Steps, pi, sqrt


def _coil(work: Steps, wire: float, coil: float) -> tuple[float, float, float]:
    d, D = work.given("d", "Wire", wire, "mm"), work.given("D", "Mean diameter", coil, "mm")
    return d, D, work.step("C", "Index", D / d)


def _curvature(work: Steps, C: float) -> float:
    return work.step("K_B", "Curvature factor", (4 * C + 2) / (4 * C - 3))


@problem(
    "A spring from a drawer",
    """A compression spring has wire of {wire}, an outside diameter of {outside}, and {turns} coils in
    all, of which two are inactive. G = {modulus}. Find its rate, and its shear stress under {load},
    with the curvature factor (4C + 2) / (4C − 3).""",
    hints=["The formulas take the mean diameter, and only the active coils."],
    solved=True,
    wire=Given(2, "mm"),
    outside=Given(18, "mm", (16, 22, 1)),
    turns=Given(12, "", (9, 14, 1)),
    modulus=Given(80, "GPa"),
    load=Given(80, "N", (50, 90, 5)),
)
def drawer(
    work: Steps, wire: float, outside: float, turns: float, modulus: float, load: float
) -> list[Answer]:
    d = work.given("d", "Wire", wire, "mm")
    D = work.step("D", "Mean diameter", work.given("D_o", "Outside", outside, "mm") - d, "mm")
    N = work.step("N_a", "Active coils", work.given("N_t", "All coils", turns) - 2)
    k = work.step(
        "k", "Rate", work.given("G", "Modulus", modulus, "GPa") * d**4 / (8 * D**3 * N), "N/mm"
    )
    K = _curvature(work, work.step("C", "Index", D / d))
    tau = work.step(
        "τ", "Stress", K * 8 * work.given("F", "Load", load, "N") * D / (pi * d**3), "MPa"
    )
    return [Answer("Rate", k, "N/mm"), Answer("Shear stress", tau, "MPa")]


@problem(
    "A spring for a pawl",
    """A torsion spring of wire {wire}, mean diameter {coil} and {turns} active coils holds a pawl on its
    ratchet. It is wound up through {angle}, and E = {modulus}. Leave out friction and the legs. Find its
    moment, and its bending stress with K = (4C² − C − 1) / (4C (C − 1)).""",
    hints=["The rate E d⁴ / (64 D N) is for each radian."],
    solved=True,
    wire=Given(1.25, "mm"),
    coil=Given(15, "mm", (13, 15, 0.5)),
    turns=Given(5, "", (4, 7, 1)),
    angle=Given(70, "°", (50, 80, 5)),
    modulus=Given(197, "GPa"),
)
def pawl(
    work: Steps, wire: float, coil: float, turns: float, angle: float, modulus: float
) -> list[Answer]:
    d, D, C = _coil(work, wire, coil)
    E, N = work.given("E", "Modulus", modulus, "GPa"), work.given("N_a", "Active coils", turns)
    theta = work.given("θ", "Angle", angle, "°")
    M = work.step("M", "Moment", E * d**4 * theta / (64 * D * N), "N·mm")
    K = work.step("K", "Curvature factor", (4 * C**2 - C - 1) / (4 * C * (C - 1)))
    sigma = work.step("σ", "Stress", K * 32 * M / (pi * d**3), "MPa")
    return [Answer("Moment", M, "N·mm"), Answer("Bending stress", sigma, "MPa")]


@problem(
    "A pump's valve spring",
    """A valve spring of wire {wire} and mean diameter {coil} works between {least} and {most}, millions
    of times. It has no room to grow, and needs a factor of 1.5 in fatigue. Its tensile strength is
    {tensile}. Use the curvature factor (4C + 2) / (4C − 3) on both stresses, and Goodman's line from
    0.67 Rm through Zimmerli's point, with amplitude and mean growing together. That point is an
    amplitude of {plain} about {plain_mean} as wound, and {peened} about {peened_mean} if shot-peened.
    Find the factor in each state. Would you pay for peening, or for a wire that is a fifth
    stronger?""",
    hints=["Extend the line to a mean of zero, to find the endurance limit."],
    solved=True,
    wire=Given(3, "mm"),
    coil=Given(21, "mm"),
    least=Given(80, "N", (70, 90, 5)),
    most=Given(240, "N", (230, 250, 5)),
    tensile=Given(1670, "MPa"),
    plain=Given(241, "MPa"),
    plain_mean=Given(379, "MPa"),
    peened=Given(398, "MPa"),
    peened_mean=Given(534, "MPa"),
)
def valve(
    work: Steps,
    wire: float,
    coil: float,
    least: float,
    most: float,
    tensile: float,
    plain: float,
    plain_mean: float,
    peened: float,
    peened_mean: float,
) -> list[Answer]:
    d, D, C = _coil(work, wire, coil)
    K = _curvature(work, C)
    low, high = work.given("F_1", "Least", least, "N"), work.given("F_2", "Greatest", most, "N")
    swing = work.step("τ_a", "Amplitude", K * 4 * (high - low) * D / (pi * d**3), "MPa")
    mean = work.step("τ_m", "Mean", K * 4 * (high + low) * D / (pi * d**3), "MPa")
    R_m = work.given("R_m", "Tensile strength", tensile, "MPa")
    answers = []
    for state, amplitude, middle in (
        ("as wound", plain, plain_mean),
        ("peened", peened, peened_mean),
    ):
        Z_a = work.given("Z_a", f"Zimmerli's amplitude, {state}", amplitude, "MPa")
        Z_m = work.given("Z_m", "And his mean", middle, "MPa")
        limit = work.step("τ_D", "Endurance limit", Z_a / (1 - Z_m / (0.67 * R_m)), "MPa")
        n = work.step("n", f"Factor, {state}", 1 / (swing / limit + mean / (0.67 * R_m)))
        answers.append(Answer(f"Factor, {state}", n))
    Z_a = work.given("Z_a", "A stronger wire, as wound: amplitude", plain, "MPa")
    Z_m = work.given("Z_m", "And mean", plain_mean, "MPa")
    breaking = work.step("τ_u", "Its breaking strength in shear", 1.2 * (0.67 * R_m), "MPa")
    limit = work.step("τ_D", "Endurance limit", Z_a / (1 - Z_m / breaking), "MPa")
    work.step("n", "Factor, stronger wire", 1 / (swing / limit + mean / breaking))
    work.remark(
        "Decision",
        "Pay for peening. Zimmerli's point is the same for a stronger wire, so the line only swings "
        "about a point that is near our own, and the factor hardly moves.",
    )
    return answers


@problem(
    "Cutting a spring",
    """A compression spring has {turns} active coils and a rate of {rate}. Someone who wants it softer cuts
    off {removed} of them. What is its rate now? Before, it could be compressed by {travel} without
    exceeding its allowable stress. How far can it be compressed now?""",
    hints=[
        "Each coil is a spring, and they are in series.",
        "The stress depends on the force, and not on the number of coils.",
    ],
    turns=Given(12, "", (10, 16, 1)),
    rate=Given(4.5, "N/mm", (3, 6, 0.5)),
    removed=Given(3, "", (2, 4, 1)),
    travel=Given(40, "mm", (30, 50, 2)),
)
def cutting(work: Steps, turns: float, rate: float, removed: float, travel: float) -> list[Answer]:
    N, cut = work.given("N_a", "Active coils", turns), work.given("N_c", "Cut off", removed)
    k, y = work.given("k", "Rate", rate, "N/mm"), work.given("y", "Travel", travel, "mm")
    after = work.step("k'", "New rate", k * N / (N - cut), "N/mm")
    return [
        Answer("Rate", after, "N/mm"),
        Answer("Travel", work.step("y'", "New travel", k * y / after, "mm"), "mm"),
    ]


@problem(
    "Where an extension spring fails",
    """An extension spring has wire of {wire}, a mean diameter of {coil}, a rate of {rate} and an initial
    tension of {initial}. Its loops have the coil's own diameter. The body may bear a shear stress of
    {body}, with the curvature factor (4C + 2) / (4C − 3).
    A loop may bear a tension of {loop}, counting its bending,
    with K = (4C² − C − 1) / (4C (C − 1)), and the direct pull. The bend below the loop is gentle, and
    need not be checked. Find the greatest force, and how far the spring may be stretched.""",
    hints=[
        "Find the force that each of the two places allows. The loop's lever arm is D / 2.",
        "The spring does not start to stretch until the force exceeds the initial tension.",
    ],
    wire=Given(2, "mm"),
    coil=Given(14, "mm", (12, 18, 1)),
    rate=Given(2.4, "N/mm", (1.6, 3, 0.2)),
    initial=Given(18, "N", (12, 22, 1)),
    body=Given(700, "MPa"),
    loop=Given(1170, "MPa"),
)
def extension(
    work: Steps, wire: float, coil: float, rate: float, initial: float, body: float, loop: float
) -> list[Answer]:
    d, D, C = _coil(work, wire, coil)
    K_B, tau = _curvature(work, C), work.given("τ_adm", "Allowed in the body", body, "MPa")
    work.step("F_body", "The body allows", tau * pi * d**3 / (8 * K_B * D), "N")
    K = work.step("K", "Loop's factor", (4 * C**2 - C - 1) / (4 * C * (C - 1)))
    sigma = work.given("σ_adm", "Allowed in the loop", loop, "MPa")
    F = work.step("F", "The loop allows less", sigma * pi * d**2 / (16 * K * C + 4), "N")
    F_0, k = (
        work.given("F_0", "Initial tension", initial, "N"),
        work.given("k", "Rate", rate, "N/mm"),
    )
    return [
        Answer("Greatest force", F, "N"),
        Answer("Stretch", work.step("y", "Stretch", (F - F_0) / k, "mm"), "mm"),
    ]


@problem(
    "A cam's follower",
    """A spring must push with {least} at one end of a stroke of {stroke}, and with {most} at the other.
    Its wire is {wire} and its mean diameter {coil}, with G = {modulus}, a density of {density} and a
    yield strength in shear of {strength}. Its ends are closed and ground, which adds two coils, and the
    coils close at 1.15 times the greatest force. Find the active coils (do not round them), the free
    length, and the factor against yield when solid, with the curvature factor (4C + 2) / (4C − 3). Then
    find the fastest speed of a cam with one lobe, if the spring's surge between two seats must be 20
    times as fast.""",
    hints=[
        "The rate comes from the change of force over the stroke.",
        "The free length is the solid length, plus the deflection that closes the coils.",
        "Only the active coils count in the mass that surges.",
    ],
    least=Given(100, "N", (80, 120, 10)),
    stroke=Given(12, "mm", (10, 15, 1)),
    most=Given(250, "N", (220, 280, 10)),
    wire=Given(3.55, "mm"),
    coil=Given(25, "mm", (24, 27, 1)),
    modulus=Given(77.2, "GPa"),
    density=Given(7850, "kg/m³"),
    strength=Given(730, "MPa"),
)
def follower(
    work: Steps,
    least: float,
    stroke: float,
    most: float,
    wire: float,
    coil: float,
    modulus: float,
    density: float,
    strength: float,
) -> list[Answer]:
    low, high = work.given("F_1", "Least", least, "N"), work.given("F_2", "Greatest", most, "N")
    k = work.step("k", "Rate", (high - low) / work.given("s", "Stroke", stroke, "mm"), "N/mm")
    d, D, C = _coil(work, wire, coil)
    N = work.step(
        "N_a", "Active coils", work.given("G", "Modulus", modulus, "GPa") * d**4 / (8 * D**3 * k)
    )
    F_s = work.step("F_s", "Force when solid", 1.15 * high, "N")
    free = work.step("L_0", "Free length", d * (N + 2) + F_s / k, "mm")
    tau = work.step(
        "τ_s", "Stress when solid", _curvature(work, C) * 8 * F_s * D / (pi * d**3), "MPa"
    )
    n = work.step("n", "Factor", work.given("τ_e", "Yield", strength, "MPa") / tau)
    rho = work.given("ρ", "Density", density, "kg/m³")
    mass = work.step("m", "Active mass", rho * pi**2 * d**2 * D * N / 4, "g")
    speed = work.step("ω", "Fastest cam: a twentieth of the surge", pi * sqrt(k / mass) / 20, "rpm")
    return [
        Answer("Active coils", N),
        Answer("Free length", free, "mm"),
        Answer("Factor when solid", n),
        Answer("Fastest cam", speed, "rpm"),
    ]
