"""Problems on fatigue."""

from mechnb.exercises import Answer, Given, problem
from mechnb.steps import Steps, log10, pi, unit
from mechnb.validate import smaller

_LINE = """On logarithmic axes the S–N line is straight from {start} at a thousand cycles to the
    endurance limit, {limit}, at a million, and is level after that."""


def _line(work: Steps, start: float, limit: float) -> tuple[float, float]:
    """The endurance limit and the exponent."""
    high = work.given("σ_1000", "Strength at a thousand cycles", start, "MPa")
    low = work.given("σ_D", "Endurance limit", limit, "MPa")
    return low, work.step("k", "Exponent", 3 / log10(high / low))


@problem(
    "One cycle",
    """The stress in a pump's rod swings between a tension of {most} and a compression of {least}.
    Find its amplitude and its mean. The steel's tensile strength is {tensile}. By Goodman's line,
    what fully reversed amplitude would give the same life?""",
    hints=["Compression is negative. The amplitude is half of the whole swing."],
    solved=True,
    most=Given(260, "MPa", (200, 320, 10)),
    least=Given(60, "MPa", (20, 100, 10)),
    tensile=Given(600, "MPa", (500, 800, 50)),
)
def one_cycle(work: Steps, most: float, least: float, tensile: float) -> list[Answer]:
    high = work.given("σ_max", "Greatest stress", most, "MPa")
    low = work.given("σ_min", "Least stress", -least, "MPa")
    Rm = work.given("R_m", "Tensile strength", tensile, "MPa")
    a = work.step("σ_a", "Amplitude", (high - low) / 2, "MPa")
    m = work.step("σ_m", "Mean", (high + low) / 2, "MPa")
    alike = work.step("σ_ar", "Reversed amplitude", a / (1 - m / Rm), "MPa")
    return [
        Answer("Amplitude", a, "MPa"),
        Answer("Mean", m, "MPa"),
        Answer("Reversed amplitude", alike, "MPa"),
    ]


@problem(
    "A rod that is pushed and pulled",
    """A machined rod of {diameter}, of a steel whose tensile strength is {tensile}, carries a fully
    reversed axial force. The notch factor at its shoulder is {notch}. A specimen's endurance limit
    is half the tensile strength; the surface factor is {surface}, the load factor {load}, and the
    reliability factor {reliability}. Decide on the size factor. Find the rod's endurance limit,
    without the notch,
    and the greatest amplitude of force for an endless life with a safety factor of {safety}.""",
    hints=["Under an axial load the stress is the same all across the section, whatever its size."],
    solved=True,
    diameter=Given(16, "mm", (12, 24, 2)),
    tensile=Given(600, "MPa", (560, 640, 20)),
    notch=Given(1.8, "", (1.5, 2.2, 0.1)),
    surface=Given(0.83),
    load=Given(0.85),
    reliability=Given(0.814),
    safety=Given(1.5),
)
def rod(
    work: Steps,
    diameter: float,
    tensile: float,
    notch: float,
    surface: float,
    load: float,
    reliability: float,
    safety: float,
) -> list[Answer]:
    Rm = work.given("R_m", "Tensile strength", tensile, "MPa")
    ka = work.given("k_a", "Surface factor", surface)
    kb = work.given("k_b", "Size factor, for an axial load", 1)
    kc = work.given("k_c", "Load factor", load)
    ke = work.given("k_e", "Reliability factor", reliability)
    limit = work.step("σ_D", "Endurance limit", ka * kb * kc * ke * Rm / 2, "MPa")
    d = work.given("d", "Diameter", diameter, "mm")
    Kf = work.given("K_f", "Notch factor", notch)
    n = work.given("n", "Safety factor", safety)
    F = work.step("F_a", "Amplitude of force", limit * pi * d**2 / (4 * n * Kf), "kN")
    return [Answer("Endurance limit", limit, "MPa"), Answer("Amplitude of force", F, "kN")]


@problem(
    "A better steel, or a rounder corner",
    """A shoulder turns under a nominal bending stress of {stress}, and needs a safety factor of {safety}
    for an endless life. Its stress concentration is {sharp}, its notch sensitivity {q}, and its
    endurance limit
    {limit}. A dearer steel would raise that limit to {better}, and the sensitivity to {keen}. A larger fillet
    in the first steel would lower the concentration to {blunt}, with a sensitivity of {wide}.
    Find the three safety factors, and choose.""",
    hints=["Each choice has a notch factor of its own. Ask too what the larger fillet must clear."],
    solved=True,
    stress=Given(85, "MPa", (80, 90, 1)),
    safety=Given(1.5),
    sharp=Given(2.7, "", (2.7, 3, 0.1)),
    q=Given(0.7),
    limit=Given(220, "MPa", (220, 230, 5)),
    better=Given(290, "MPa", (280, 300, 5)),
    keen=Given(0.9),
    blunt=Given(1.6, "", (1.5, 1.7, 0.05)),
    wide=Given(0.85),
)
def steel_or_fillet(
    work: Steps,
    stress: float,
    safety: float,
    sharp: float,
    q: float,
    limit: float,
    better: float,
    keen: float,
    blunt: float,
    wide: float,
) -> list[Answer]:
    sigma = work.given("σ", "Nominal stress", stress, "MPa")
    choices = {
        "As it is": (sharp, q, limit),
        "Dearer steel": (sharp, keen, better),
        "Larger fillet": (blunt, wide, limit),
    }
    answers = []
    for name, (peak, felt, endured) in choices.items():
        Kt = work.given("K_t", f"{name}: concentration", peak)
        share = work.given("q", "Sensitivity", felt)
        low = work.given("σ_D", "Endurance limit", endured, "MPa")
        n = work.step("n", "Safety factor", low / ((1 + share * (Kt - 1)) * sigma))
        answers.append(Answer(name, n))
    smaller(steel=answers[1].value, required=0.98 * safety)
    smaller(required=1.02 * safety, fillet=answers[2].value)
    work.remark(
        "Choice",
        "The fillet. The dearer steel feels more of the notch, and still falls short. Whatever bears "
        "on the shoulder must clear the new radius, so chamfer it or add a spacer.",
    )
    return answers


@problem(
    "How long will it last?",
    "An axle turns at {speed}, with a reversed stress of {stress} at its worst notch, notch factor included. "
    + _LINE
    + " Find its life in hours. To what must the stress fall for it to last {longer} times as long?",
    hints=[
        "Find the exponent k of the line first. The life goes as one over the stress to the power k."
    ],
    speed=Given(60, "rpm", (30, 120, 10)),
    stress=Given(340, "MPa", (320, 380, 10)),
    start=Given(540, "MPa", (520, 580, 10)),
    limit=Given(200, "MPa", (180, 220, 10)),
    longer=Given(10),
)
def axle(
    work: Steps, speed: float, stress: float, start: float, limit: float, longer: float
) -> list[Answer]:
    low, k = _line(work, start, limit)
    a = work.given("σ_a", "Amplitude", stress, "MPa")
    N = work.step("N", "Cycles to failure", 1e6 * (low / a) ** k)
    omega = work.given("ω", "Speed", speed, "rpm")
    t = work.step("t", "Life", 2 * pi * N / omega, "h")
    times = work.given("x", "Times as long", longer)
    smaller(cycles=times * N, knee=0.9e6)
    lower = work.step("σ'_a", "Lower amplitude", a / times ** (1 / k), "MPa")
    return [Answer("Life", t, "h", 0.03), Answer("Lower stress", lower, "MPa")]


@problem(
    "What is left after an overload",
    _LINE
    + """ A part has had {first} reversed cycles at {high}, and then {second} at {idle}.
    By Miner's rule, with failure at a damage of one, what damage has it taken, and how many more
    cycles will it bear at {working}?""",
    hints=[
        "Compare each stress with the endurance limit before you use the line.",
        "One less the damage is the share of life that is left. Apply it to the life at the last stress.",
    ],
    start=Given(630, "MPa", (600, 660, 10)),
    limit=Given(250, "MPa", (230, 260, 10)),
    first=Given(4000, "", (2000, 5000, 500)),
    high=Given(440, "MPa", (420, 460, 10)),
    second=Given(500000),
    idle=Given(200, "MPa"),
    working=Given(320, "MPa", (300, 340, 10)),
)
def overload(
    work: Steps,
    start: float,
    limit: float,
    first: float,
    high: float,
    second: float,
    idle: float,
    working: float,
) -> list[Answer]:
    low, k = _line(work, start, limit)
    s1 = work.given("σ_1", "Overload", high, "MPa")
    n1 = work.given("n_1", "Its cycles", first)
    N1 = work.step("N_1", "Life under it", 1e6 * (low / s1) ** k)
    smaller(idle=idle, limit=limit)
    work.remark(
        "Second load", f"It is below the endurance limit, so its {second:.0f} cycles add nothing."
    )
    D = work.step("D", "Damage", n1 / N1)
    s3 = work.given("σ_3", "Working stress", working, "MPa")
    left = work.step("n_3", "Cycles left", (1 - D) * 1e6 * (low / s3) ** k)
    return [Answer("Damage", D, "", 0.03), Answer("Cycles left", left, "", 0.03)]


@problem(
    "A lever's pin, from start to finish",
    """A round machined pin of {diameter} does not turn. The bending moment at its shoulder pulses from
    zero to {moment}. There the stress concentration is {peak} and the notch sensitivity {q}; apply the
    notch factor to both amplitude and mean. The tensile strength Rm is {tensile}, and a specimen's
    endurance limit is half of it. The surface factor is 4.51 Rm^(−0.265), with Rm in megapascals,
    the size factor is {size}, and
    the other factors are 1. Find the endurance limit, Goodman's safety factor for an endless life, and the
    life in cycles. For that, use Goodman's reversed amplitude, and a line that is straight on
    logarithmic axes from
    {fraction} Rm at a thousand cycles to the endurance limit at a million.""",
    hints=[
        "A stress that pulses from zero has an amplitude and a mean that are each half its peak.",
        "A safety factor below one means a finite life, not a break at the first load.",
    ],
    diameter=Given(20, "mm"),
    moment=Given(290, "N·m", (270, 300, 5)),
    peak=Given(1.7, "", (1.6, 1.75, 0.05)),
    q=Given(0.85),
    tensile=Given(800, "MPa", (780, 840, 20)),
    size=Given(1),
    fraction=Given(0.83),
)
def pin(
    work: Steps,
    diameter: float,
    moment: float,
    peak: float,
    q: float,
    tensile: float,
    size: float,
    fraction: float,
) -> list[Answer]:
    Rm = work.given("R_m", "Tensile strength", tensile, "MPa")
    ka = work.step("k_a", "Surface factor", 4.51 * (Rm / unit("MPa")) ** -0.265)
    kb = work.given("k_b", "Size factor", size)
    low = work.step("σ_D", "Endurance limit", ka * kb * Rm / 2, "MPa")
    Kt, share = work.given("K_t", "Concentration", peak), work.given("q", "Sensitivity", q)
    Kf = work.step("K_f", "Notch factor", 1 + share * (Kt - 1))
    M, d = (
        work.given("M", "Peak moment", moment, "N·m"),
        work.given("d", "Diameter", diameter, "mm"),
    )
    a = work.step("σ_a", "Amplitude, equal to the mean", Kf * 32 * (M / 2) / (pi * d**3), "MPa")
    n = work.step("n", "Safety factor", 1 / (a / low + a / Rm))
    smaller(factor=n, unity=0.95)
    alike = work.step("σ_ar", "Reversed amplitude", a / (1 - a / Rm), "MPa")
    f = work.given("f", "Share of the strength at a thousand cycles", fraction)
    k = work.step("k", "Exponent", 3 / log10(f * Rm / low))
    N = work.step("N", "Life", 1e6 * (low / alike) ** k)
    return [
        Answer("Endurance limit", low, "MPa"),
        Answer("Safety factor", n),
        Answer("Cycles to failure", N, "", 0.05),
    ]
