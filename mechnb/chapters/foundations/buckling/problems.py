"""Problems on buckling."""

from mechnb.exercises import Answer, Given, problem
from mechnb.steps import Steps, cos, pi, sqrt


@problem(
    "A flat bar",
    """A steel flat of {width} by {thickness}, with E = {modulus}, is pushed between ball joints
    {length} apart. Find Euler's load, and the stress under that load.""",
    hints=["The bar is free to choose, and bends the easy way."],
    solved=True,
    width=Given(40, "mm", (30, 50, 5)),
    thickness=Given(10, "mm", (8, 12, 1)),
    modulus=Given(210, "GPa"),
    length=Given(1000, "mm", (800, 1400, 50)),
)
def flat_bar(
    work: Steps, width: float, thickness: float, modulus: float, length: float
) -> list[Answer]:
    b = work.given("b", "Width", width, "mm")
    t = work.given("t", "Thickness", thickness, "mm")
    second = work.step("I", "Lesser second moment of area", b * t**3 / 12, "mm⁴")
    E = work.given("E", "Young's modulus", modulus, "MPa")
    L = work.given("L", "Length", length, "mm")
    F = work.step("F_E", "Euler's load", pi**2 * E * second / L**2, "N")
    stress = work.step("σ", "Stress", F / (b * t), "MPa")
    work.remark(
        "Check", "This is far below half of any steel's yield strength, so Euler's formula holds."
    )
    return [Answer("Euler's load", F, "N"), Answer("Stress", stress, "MPa")]


@problem(
    "A jack's screw",
    """A jack's screw stands {length} out of its nut. Treat it as a plain bar of its core diameter,
    {core}, fixed at the nut and free at the top, with an effective length {ends} times its own. It has
    E = {modulus} and yields at {strength}. Find its slenderness, and its critical load by Euler's
    formula or Johnson's, whichever applies.""",
    hints=["Compare the slenderness with the transition, π √(2E/Re)."],
    solved=True,
    length=Given(220, "mm", (160, 260, 10)),
    core=Given(23, "mm", (21, 29, 2)),
    ends=Given(2.1),
    modulus=Given(210, "GPa"),
    strength=Given(305, "MPa"),
)
def jack(
    work: Steps, length: float, core: float, ends: float, modulus: float, strength: float
) -> list[Answer]:
    K = work.given("K", "Factor of the ends", ends)
    L = work.given("L", "Length", length, "mm")
    d = work.given("d", "Core diameter", core, "mm")
    slim = work.step("λ", "Slenderness, with a radius of gyration of d/4", 4 * K * L / d)
    E = work.given("E", "Young's modulus", modulus, "MPa")
    Re = work.given("R_e", "Yield strength", strength, "MPa")
    limit = work.step("λ_t", "Transition", pi * sqrt(2 * E / Re))
    work.remark("Choice", "The slenderness is below the transition, so Johnson's formula applies.")
    A = work.step("A", "Area", pi * d**2 / 4, "mm²")
    F = work.step("F_cr", "Critical load", A * Re * (1 - slim**2 / (2 * limit**2)), "kN")
    return [Answer("Slenderness", slim), Answer("Critical load", F, "kN")]


@problem(
    "Three cures",
    """A solid steel rod of {diameter}, with E = {modulus}, is pinned at ends {length} apart, and is too
    weak in compression. Three cures are offered: a steel three times as strong; a brace that holds its
    middle in every direction; or a tube of the same area, whose bore is {hollow} of its outside
    diameter. Euler's formula holds for all. Find the buckling load with each cure. Which would you
    take?""",
    hints=["Ask which of E, I and the effective length each cure changes."],
    solved=True,
    diameter=Given(20, "mm", (16, 22, 1)),
    modulus=Given(210, "GPa"),
    length=Given(2000, "mm", (1800, 2600, 100)),
    hollow=Given(85, "%", (80, 85, 5)),
)
def cures(
    work: Steps, diameter: float, modulus: float, length: float, hollow: float
) -> list[Answer]:
    d = work.given("d", "Diameter", diameter, "mm")
    E = work.given("E", "Young's modulus of any steel", modulus, "MPa")
    L = work.given("L", "Length", length, "mm")
    second = work.step("I", "Second moment of the rod", pi * d**4 / 64, "mm⁴")
    same = work.step("F_1", "Stronger steel: no change", pi**2 * E * second / L**2, "kN")
    braced = work.step("F_2", "Braced: half the length", pi**2 * E * second / (L / 2) ** 2, "kN")
    k = work.given("k", "Bore over diameter", hollow)
    D = work.step("D", "Tube of the same area", d / sqrt(1 - k**2), "mm")
    wider = work.step("I_t", "Its second moment", pi * D**4 * (1 - k**4) / 64, "mm⁴")
    tube = work.step("F_3", "Tube", pi**2 * E * wider / L**2, "kN")
    work.remark(
        "Decision",
        "Take the tube: it gains most, at the same weight. The brace is the cure for a rod that "
        "is already fitted, if something rigid stands near. The stronger steel gains nothing.",
    )
    return [
        Answer("Stronger steel", same, "kN"),
        Answer("Braced", braced, "kN"),
        Answer("Tube", tube, "kN"),
    ]


@problem(
    "A push rod",
    """A solid round rod, pinned at ends {length} apart, must push {load} with a safety factor of
    {factor}. It has E = {modulus} and yields at {strength}. What diameter does Euler's formula give?
    Check whether that formula applies, use Johnson's parabola if it does not, and find the least
    diameter that is really needed.""",
    hints=[
        "Multiply the load by the safety factor first. Then find the slenderness of Euler's "
        "rod, and compare it with π √(2E/Re).",
        "With λ = 4L/d, Johnson's load is a term in d² less a constant.",
    ],
    length=Given(400, "mm", (300, 450, 10)),
    load=Given(30, "kN", (25, 45, 1)),
    factor=Given(3),
    modulus=Given(210, "GPa"),
    strength=Given(305, "MPa"),
)
def push_rod(
    work: Steps, length: float, load: float, factor: float, modulus: float, strength: float
) -> list[Answer]:
    n = work.given("n", "Safety factor", factor)
    F = work.step("F_cr", "Critical load needed", n * work.given("F", "Load", load, "N"), "N")
    L = work.given("L", "Length", length, "mm")
    E = work.given("E", "Young's modulus", modulus, "MPa")
    Re = work.given("R_e", "Yield strength", strength, "MPa")
    euler = work.step("d_E", "Diameter by Euler", (64 * F * L**2 / (pi**3 * E)) ** 0.25, "mm")
    work.step("λ", "Its slenderness", 4 * L / euler)
    work.step("λ_t", "Transition", pi * sqrt(2 * E / Re))
    work.remark("Choice", "The rod is below the transition, so Johnson's formula applies.")
    d = work.step(
        "d", "Diameter by Johnson", 2 * sqrt(F / (pi * Re) + Re * L**2 / (pi**2 * E)), "mm"
    )
    return [Answer("Diameter by Euler", euler, "mm"), Answer("Diameter needed", d, "mm")]


@problem(
    "A link that can buckle two ways",
    """A link of rectangular section, {width} by {thickness}, joins two parallel pins {length} apart,
    which pass through its thickness. In the plane in which it swings, its ends are pinned. Across that
    plane the pins clamp it, and its effective length is {ends} times its own. It has E = {modulus} and
    yields at {strength}. Find the slenderness in each plane, and the critical load by Euler's formula
    or Johnson's, whichever applies.""",
    hints=[
        "A rectangle's radius of gyration is its size in the direction of bending, over √12.",
        "The greater slenderness decides. Compare it with π √(2E/Re).",
    ],
    width=Given(30, "mm", (24, 34, 2)),
    thickness=Given(14, "mm", (14, 18, 1)),
    length=Given(600, "mm", (450, 650, 25)),
    ends=Given(0.65),
    modulus=Given(210, "GPa"),
    strength=Given(235, "MPa"),
)
def link(
    work: Steps,
    width: float,
    thickness: float,
    length: float,
    ends: float,
    modulus: float,
    strength: float,
) -> list[Answer]:
    b = work.given("b", "Width", width, "mm")
    t = work.given("t", "Thickness", thickness, "mm")
    L = work.given("L", "Length", length, "mm")
    K = work.given("K", "Factor of the clamped ends", ends)
    swing = work.step("λ_1", "Slenderness in the plane of swing", L * sqrt(12) / b)
    across = work.step("λ_2", "Slenderness across it", K * L * sqrt(12) / t)
    E = work.given("E", "Young's modulus", modulus, "MPa")
    Re = work.given("R_e", "Yield strength", strength, "MPa")
    limit = work.step("λ_t", "Transition", pi * sqrt(2 * E / Re))
    F = work.step(
        "F_cr",
        "Critical load, by Johnson",
        b * t * Re * (1 - max(swing, across) ** 2 / (2 * limit**2)),
        "kN",
    )
    return [
        Answer("Slenderness in the plane of swing", swing),
        Answer("Slenderness across it", across),
        Answer("Critical load", F, "kN"),
    ]


@problem(
    "A post with a bracket",
    """A steel tube, {outside} outside and {bore} inside, with E = {modulus}, stands {height} high. Its
    foot is perfectly fixed, so that its effective length is twice its height, and its top is free. A
    load of {load} hangs from a bracket at the top, {offset} from the axis. Neglect the tube's weight.
    Find Euler's load. By the secant formula, find how far the top moves sideways, the greatest
    compressive stress, and that stress when the load is doubled. The tube stays elastic. Give sizes,
    without signs.""",
    hints=[
        "The load's lever arm at the foot is the offset times the secant. "
        "The top moves by that arm less the offset.",
        "Set your calculator to radians, and work the secant out afresh for the doubled load.",
    ],
    outside=Given(60, "mm"),
    bore=Given(52, "mm"),
    modulus=Given(210, "GPa"),
    height=Given(2000, "mm", (1700, 2100, 50)),
    load=Given(8, "kN", (6, 9, 0.5)),
    offset=Given(50, "mm", (30, 50, 5)),
)
def post(
    work: Steps,
    outside: float,
    bore: float,
    modulus: float,
    height: float,
    load: float,
    offset: float,
) -> list[Answer]:
    D = work.given("D", "Outside diameter", outside, "mm")
    d = work.given("d", "Bore", bore, "mm")
    A = work.step("A", "Area", pi * (D**2 - d**2) / 4, "mm²")
    second = work.step("I", "Second moment of area", pi * (D**4 - d**4) / 64, "mm⁴")
    W = work.step("W", "Section modulus", 2 * second / D, "mm³")
    E = work.given("E", "Young's modulus", modulus, "MPa")
    L = work.given("L", "Height", height, "mm")
    euler = work.step("F_E", "Euler's load", pi**2 * E * second / (2 * L) ** 2, "N")
    F = work.given("F", "Load", load, "N")
    e = work.given("e", "Offset", offset, "mm")
    arm = work.step("a", "Lever arm at the foot", e / cos(pi / 2 * sqrt(F / euler)), "mm")
    sway = work.step("δ", "Movement of the top", arm - e, "mm")
    stress = work.step("σ", "Greatest stress", F / A + F * arm / W, "MPa")
    longer = work.step(
        "a_2", "Arm under twice the load", e / cos(pi / 2 * sqrt(2 * F / euler)), "mm"
    )
    doubled = work.step("σ_2", "Stress under twice the load", 2 * F / A + 2 * F * longer / W, "MPa")
    return [
        Answer("Euler's load", euler, "kN"),
        Answer("Movement of the top", sway, "mm"),
        Answer("Greatest stress", stress, "MPa"),
        Answer("Stress under twice the load", doubled, "MPa"),
    ]
