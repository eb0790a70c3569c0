"""Problems on the life of rolling bearings in service."""

from mechnb.exercises import Answer, Given, problem
from mechnb.steps import Steps, cbrt, maximum, sqrt, unit
from mechnb.validate import require


def _life(work: Steps, rating: float, load: float, exponent: float, speed: float) -> float:
    turns = work.step("L_10", "Rating life", (rating / load) ** exponent * unit("Mrev"), "Mrev")
    return work.step("t_10", "The same, as a time", turns / speed, "h")


def _rollers(work: Steps) -> float:
    return work.given("p", "Exponent for rollers, 10/3", 10 / 3)


@problem(
    "Ninety-nine in a hundred",
    """A ball bearing carries an equivalent load of {load} at {speed}. It must last {life} with a
    reliability of {reliability}, for which a₁ = {factor}. Make no correction for oil or dirt. What
    dynamic rating does it need? A gearbox has {count} bearings, each just this reliable. What is the
    chance that all last?""",
    hints=[
        "The life wanted is a₁ times the rating life, so the rating life must be the longer.",
        "The chances of independent events multiply.",
    ],
    solved=True,
    load=Given(2400, "N", (1500, 4000, 100)),
    speed=Given(720, "rpm", (500, 1500, 20)),
    life=Given(10_000, "h", (6000, 20_000, 1000)),
    reliability=Given(99, "%"),
    factor=Given(0.25),
    count=Given(6, "", (4, 8, 2)),
)
def surer(
    work: Steps,
    load: float,
    speed: float,
    life: float,
    reliability: float,
    factor: float,
    count: float,
) -> list[Answer]:
    omega, t = work.given("ω", "Speed", speed, "rpm"), work.given("t", "Life wanted", life, "h")
    a_1 = work.given("a_1", "Factor for reliability", factor)
    turns = work.step("L_10", "Rating life needed", omega * t / a_1, "Mrev")
    F, p = work.given("F_e", "Equivalent load", load, "N"), work.given("p", "Exponent for balls", 3)
    C = work.step("C", "Rating needed", F * (turns / unit("Mrev")) ** (1 / p), "kN")
    R, k = work.given("R", "Reliability of one", reliability), work.given("k", "Bearings", count)
    every = work.step("R_all", "Chance that all last", R**k, "%")
    return [Answer("Rating needed", C, "kN"), Answer("Chance that all last", every, "%", 0.003)]


@problem(
    "A little thrust on two rows",
    """A spherical roller bearing has C = {rating}, e = {e}, Y₁ = {y1}, X = {x} and Y₂ = {y2}. It carries
    {radial} radially and {axial} axially at {speed}. Find its equivalent load and its rating life. By
    what factor would you overstate the life if you took the equivalent load to be the radial load?""",
    hints=[
        "Compare the ratio of the loads with e. On two rows, thrust counts on both sides of it."
    ],
    solved=True,
    rating=Given(89, "kN"),
    e=Given(0.28),
    y1=Given(2.41),
    x=Given(0.67),
    y2=Given(3.59),
    radial=Given(10, "kN", (8, 14, 0.5)),
    axial=Given(1.25, "kN", (1, 2, 0.25)),
    speed=Given(300, "rpm", (200, 600, 50)),
)
def two_rows(
    work: Steps,
    rating: float,
    e: float,
    y1: float,
    x: float,
    y2: float,
    radial: float,
    axial: float,
    speed: float,
) -> list[Answer]:
    F_r, F_a = work.given("F_r", "Radial", radial, "kN"), work.given("F_a", "Axial", axial, "kN")
    if work.step("r", "Ratio of the loads, to compare with e", F_a / F_r) <= e:
        formula = F_r + work.given("Y_1", "Factor under the threshold", y1) * F_a
    else:
        formula = work.given("X", "Factor", x) * F_r + work.given("Y_2", "Factor", y2) * F_a
    F = work.step("F_e", "Equivalent load", formula, "kN")
    C, p = work.given("C", "Rating", rating, "kN"), _rollers(work)
    life = _life(work, C, F, p, work.given("ω", "Speed", speed, "rpm"))
    return [
        Answer("Equivalent load", F, "kN"),
        Answer("Rating life", life, "h"),
        Answer("Overstated by a factor", work.step("k", "Overstated by", (F / F_r) ** p)),
    ]


@problem(
    "A hoist's day",
    """A hoist's ball bearing has C = {rating}. It lifts for {lifting} of its running time, under
    {heavy} at {slow}. For the rest it returns empty, under {light} at {fast}. Find the mean speed, the
    mean load and the rating life in running hours. What share of the damage does the lifting do?""",
    hints=[
        "Weight each load by its share of the turns, which is not its share of the time.",
        "A phase's damage goes as its turns times the cube of its load.",
    ],
    rating=Given(25.5, "kN"),
    lifting=Given(40, "%", (30, 60, 5)),
    heavy=Given(5, "kN", (4, 6, 0.25)),
    slow=Given(200, "rpm", (150, 300, 25)),
    light=Given(2, "kN", (1.5, 2.5, 0.25)),
    fast=Given(600, "rpm", (500, 800, 50)),
)
def hoist(
    work: Steps, rating: float, lifting: float, heavy: float, slow: float, light: float, fast: float
) -> list[Answer]:
    q = work.given("q", "Share of the time spent lifting", lifting)
    w_1, w_2 = work.given("ω_1", "Lifting", slow, "rpm"), work.given("ω_2", "Empty", fast, "rpm")
    mean = work.step("ω_m", "Mean speed", q * w_1 + (1 - q) * w_2, "rpm")
    u = work.step("u", "Share of the turns made lifting", q * w_1 / mean)
    F_1, F_2 = work.given("F_1", "Lifting", heavy, "kN"), work.given("F_2", "Empty", light, "kN")
    p = work.given("p", "Exponent for balls", 3)
    F = work.step("F_m", "Mean load", (u * F_1**p + (1 - u) * F_2**p) ** (1 / p), "kN")
    life = _life(work, work.given("C", "Rating", rating, "kN"), F, p, mean)
    return [
        Answer("Mean speed", mean, "rpm"),
        Answer("Mean load", F, "kN"),
        Answer("Rating life", life, "h"),
        Answer("Damage done lifting", work.step("D", "Its damage", u * (F_1 / F) ** p, "%"), "%"),
    ]


@problem(
    "An angular-contact pair",
    """A pump's shaft turns at {speed} on two opposed angular-contact ball bearings, with neither play
    nor preload. Each has C = {rating}, e = {e}, X = {x} and Y = {y}, and induces a thrust of Fr / (2Y).
    A carries {radial_a} radially and B carries {radial_b}. The impeller pushes the shaft against B with
    {thrust}. Find the axial load on each, and the rating life of the one that fails first.""",
    hints=[
        "Suppose that A carries only its induced thrust. Does that leave B with at least its own?",
        "If it does not, it is B that carries only its own. Then find both equivalent loads.",
    ],
    speed=Given(1450, "rpm"),
    rating=Given(26.5, "kN"),
    e=Given(1.14),
    x=Given(0.35),
    y=Given(0.57),
    radial_a=Given(900, "N", (600, 1100, 50)),
    radial_b=Given(2600, "N", (2200, 3000, 100)),
    thrust=Given(500, "N", (300, 2500, 100)),
)
def angular_pair(
    work: Steps,
    speed: float,
    rating: float,
    e: float,
    x: float,
    y: float,
    radial_a: float,
    radial_b: float,
    thrust: float,
) -> list[Answer]:
    X, Y = work.given("X", "Factor", x), work.given("Y", "Factor", y)
    r_A = work.given("F_rA", "Radial load on A", radial_a, "N")
    r_B = work.given("F_rB", "Radial load on B", radial_b, "N")
    K = work.given("K", "Thrust toward B", thrust, "N")
    a_A = work.step("F_aA", "Axial load on A", maximum(r_A / (2 * Y), r_B / (2 * Y) - K), "N")
    a_B = work.step("F_aB", "Axial load on B", a_A + K, "N")
    loads = []
    for name, radial, axial in ("A", r_A, a_A), ("B", r_B, a_B):
        beyond = work.step(f"r_{name}", "Ratio, to compare with e", axial / radial) > e
        formula = X * radial + Y * axial if beyond else radial
        loads.append(work.step(f"F_e{name}", f"Equivalent load on {name}", formula, "N"))
    F = work.step("F_e", "The greater", maximum(*loads), "N")
    C, omega = work.given("C", "Rating", rating, "kN"), work.given("ω", "Speed", speed, "rpm")
    return [
        Answer("Axial load on A", a_A, "N"),
        Answer("Axial load on B", a_B, "N"),
        Answer("Shorter life", _life(work, C, F, 3, omega), "h"),
    ]


@problem(
    "A roller bearing in a gearbox",
    """A tapered roller bearing of bore {bore} and outside diameter {outside} has C = {rating} and
    Cu = {limit}. It carries an equivalent load Fe of {load} at {speed}, in oil of {viscosity} at its
    working temperature. Take eC = {contamination} and a₁ = {factor}. By ISO 281, the rated viscosity
    is 4500 / √(n dm), with the viscosity in square millimetres a second, the speed n in rpm and the mean
    diameter dm in millimetres. For this bearing and oil,
    aISO = 0.1 [1 − (1.5859 − 1.2348 / κ^0.071739) (eC Cu / Fe)^0.4]^(−9.185).
    Find the viscosity ratio κ, the rating life, aISO and the modified life.""",
    hints=[
        "The mean diameter is halfway between the bore and the outside. Rollers have their own exponent.",
        "Keep five figures inside the square bracket, since its power is large.",
    ],
    bore=Given(30, "mm"),
    outside=Given(62, "mm"),
    rating=Given(40.2, "kN"),
    limit=Given(4.8, "kN"),
    load=Given(4.5, "kN", (3.5, 6, 0.25)),
    speed=Given(1450, "rpm", (1200, 2000, 50)),
    viscosity=Given(32, "mm²/s", (24, 44, 2)),
    contamination=Given(0.3, "", (0.2, 0.5, 0.1)),
    factor=Given(0.64),
)
def gearbox(
    work: Steps,
    bore: float,
    outside: float,
    rating: float,
    limit: float,
    load: float,
    speed: float,
    viscosity: float,
    contamination: float,
    factor: float,
) -> list[Answer]:
    d, D = work.given("d", "Bore", bore, "mm"), work.given("D", "Outside", outside, "mm")
    d_m = work.step("d_m", "Mean diameter", (d + D) / 2, "mm")
    omega = work.given("ω", "Speed", speed, "rpm")
    rule = 4500 / sqrt(omega / unit("rpm") * d_m / unit("mm")) * unit("mm²/s")
    rated = work.step("ν_1", "Rated viscosity", rule, "mm²/s")
    nu = work.given("ν", "Viscosity", viscosity, "mm²/s")
    kappa = work.step("κ", "Viscosity ratio", nu / rated)
    require(1 <= kappa <= 4, "κ", kappa, "from 1 to 4, for the constants in the statement")
    C, F = work.given("C", "Rating", rating, "kN"), work.given("F_e", "Load", load, "kN")
    basic = _life(work, C, F, _rollers(work), omega)
    e_C = work.given("e_C", "Contamination factor", contamination)
    x = work.step("x", "Cleanness and load", e_C * work.given("C_u", "Limit", limit, "kN") / F)
    film = work.step("g", "Term for the film", 1.5859 - 1.2348 / kappa**0.071739, digits=5)
    a = work.step("a_ISO", "Factor for oil and dirt", 0.1 * (1 - film * x**0.4) ** -9.185)
    a_1 = work.given("a_1", "Factor for reliability", factor)
    return [
        Answer("Viscosity ratio", kappa),
        Answer("Rating life", basic, "h"),
        Answer("Factor for oil and dirt", a),
        Answer("Modified life", work.step("t_m", "Modified life", a_1 * a * basic, "h"), "h"),
    ]


@problem(
    "Larger, or cleaner?",
    """An open ball bearing with C = {small} and Cu = {small_limit} carries an equivalent load Fe of
    {load} at {speed}. Dust gets in, so eC = {dirty}. You may fit a larger open one, with C = {large} and
    Cu = {large_limit}, or the same size with rubber seals, for which eC = {clean}. In every case take
    a₁ = 1 and aISO = 0.1 [1 − {film} (eC Cu / Fe)^(1/3)]^(−9.3). Find the modified life of the present
    bearing and of each alternative. Which do you fit?""",
    hints=["The larger bearing gains twice, in its rating and in its fatigue load limit."],
    solved=True,
    small=Given(30.7, "kN"),
    small_limit=Given(0.7, "kN"),
    load=Given(3.5, "kN", (3, 4.5, 0.1)),
    speed=Given(960, "rpm", (700, 1400, 20)),
    dirty=Given(0.1),
    large=Given(40.5, "kN"),
    large_limit=Given(1, "kN"),
    clean=Given(0.7),
    film=Given(0.72),
)
def larger_or_cleaner(
    work: Steps,
    small: float,
    small_limit: float,
    load: float,
    speed: float,
    dirty: float,
    large: float,
    large_limit: float,
    clean: float,
    film: float,
) -> list[Answer]:
    F, omega = work.given("F_e", "Load", load, "kN"), work.given("ω", "Speed", speed, "rpm")
    g = work.given("g", "Term for the film", film)
    options = {
        "Present": (small, small_limit, dirty),
        "Larger": (large, large_limit, dirty),
        "Sealed": (small, small_limit, clean),
    }
    answers = []
    for name, (rating, limit, contamination) in options.items():
        C = work.given("C", f"{name} bearing: rating", rating, "kN")
        C_u = work.given("C_u", "Fatigue load limit", limit, "kN")
        e_C = work.given("e_C", "Contamination factor", contamination)
        x = work.step("x", "Cleanness and load", e_C * C_u / F)
        a = work.step("a_ISO", "Factor for oil and dirt", 0.1 * (1 - g * cbrt(x)) ** -9.3)
        life = work.step("t_m", "Modified life", a * (C / F) ** 3 * unit("Mrev") / omega, "h")
        answers.append(Answer(f"{name} bearing", life, "h"))
    work.remark(
        "Decision",
        "Fit the seals. They gain more life, and the housing stays as it is. But they rub, so check "
        "the lower speed limit, and ask the maker how long the grease inside will last.",
    )
    return answers
