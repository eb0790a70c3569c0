"""Problems on units and plain tension, to work by hand or in a cell."""

from mechnb.exercises import Answer, Given, problem
from mechnb.exercises._choices import rounded_up
from mechnb.steps import Steps, pi, sqrt
from mechnb.units import mm


@problem(
    "An old gauge",
    """An old test report gives the strength of a steel as {strength}. What is that in MPa?
    One kgf is the weight of one kilogram under standard gravity.""",
    hints=["One newton on a square millimetre is one megapascal."],
    solved=True,
    strength=Given(42, "kgf/mm²", (34, 70, 1)),
)
def old_gauge(work: Steps, strength: float) -> list[Answer]:
    old = work.given("σ_old", "As reported", strength, "kgf/mm²")
    work.remark("Units", "One kgf is 9.807 N, and one N/mm² is one MPa.")
    return [Answer("Strength", work.step("σ", "In today's units", old, "MPa"), "MPa")]


@problem(
    "A wire",
    """A lamp of {mass} hangs on a round wire of diameter {diameter}.
    Find the tension and the stress in the wire. Take g = 9.81 m/s².""",
    hints=["The area of a circle is π d²/4, where d is the diameter and not the radius."],
    solved=True,
    mass=Given(12, "kg", (5, 25, 1)),
    diameter=Given(1.5, "mm", (1, 2.5, 0.5)),
)
def wire(work: Steps, mass: float, diameter: float) -> list[Answer]:
    m = work.given("m", "Mass", mass, "kg")
    g = work.given("g", "Gravity", 9.81, "m/s²")
    d = work.given("d", "Diameter", diameter, "mm")
    F = work.step("F", "Tension", m * g, "N")
    sigma = work.step("σ", "Stress", 4 * F / (pi * d**2), "MPa")
    return [Answer("Tension", F, "N"), Answer("Stress", sigma, "MPa")]


@problem(
    "The greatest load",
    """A round rod of diameter {diameter} may be stressed to {allowed}.
    What is the greatest mass that may hang on it, at rest? Take g = 9.81 m/s².""",
    hints=["Find the force first, as stress times area. Then turn that weight into a mass."],
    diameter=Given(12, "mm", (8, 20, 2)),
    allowed=Given(80, "MPa", (60, 120, 5)),
)
def greatest_load(work: Steps, diameter: float, allowed: float) -> list[Answer]:
    d = work.given("d", "Diameter", diameter, "mm")
    sigma = work.given("σ_adm", "Allowed stress", allowed, "MPa")
    g = work.given("g", "Gravity", 9.81, "m/s²")
    F = work.step("F", "Greatest force", sigma * pi * d**2 / 4, "N")
    return [Answer("Greatest mass", work.step("m", "Greatest mass", F / g, "kg"), "kg")]


@problem(
    "The rod's own weight",
    """A pump piston needs a pull of {pull}. It hangs down a well on a steel rod of length {length},
    diameter {diameter} and density {density}. Neglect buoyancy. Find the rod's weight, the stress at
    its foot, and the stress at its top. Take g = 9.81 m/s².""",
    hints=[
        "Cut the rod, and draw all that hangs below the cut.",
        "Below a cut at the top hangs the whole rod, as well as the piston.",
    ],
    pull=Given(900, "N", (600, 1500, 50)),
    length=Given(45, "m", (25, 60, 5)),
    diameter=Given(12, "mm", (10, 16, 2)),
    density=Given(7850, "kg/m³"),
)
def own_weight(
    work: Steps, pull: float, length: float, diameter: float, density: float
) -> list[Answer]:
    F = work.given("F", "Pull", pull, "N")
    L = work.given("L", "Length", length, "m")
    d = work.given("d", "Diameter", diameter, "mm")
    rho = work.given("ρ", "Density", density, "kg/m³")
    g = work.given("g", "Gravity", 9.81, "m/s²")
    A = work.step("A", "Area", pi * d**2 / 4, "mm²")
    W = work.step("W", "Weight of the rod", rho * g * A * L, "N")
    foot = work.step("σ_foot", "Stress at the foot", F / A, "MPa")
    top = work.step("σ_top", "Stress at the top", (F + W) / A, "MPa")
    return [
        Answer("Weight of the rod", W, "N"),
        Answer("Stress at the foot", foot, "MPa"),
        Answer("Stress at the top", top, "MPa"),
    ]


@problem(
    "One rod or two",
    """A load of {mass} may hang on one round rod, or on two equal rods that share it evenly. The stress
    may be {allowed}, and rods are sold in steps of {step} of diameter. Find the diameter to buy in
    each case. Which would you build? Take g = 9.81 m/s².""",
    hints=["Find the least diameter, then round it up. Rounding down would overstress the rod."],
    solved=True,
    mass=Given(800, "kg", (400, 1500, 50)),
    allowed=Given(80, "MPa", (60, 100, 10)),
    step=Given(2, "mm"),
)
def one_or_two(work: Steps, mass: float, allowed: float, step: float) -> list[Answer]:
    m = work.given("m", "Mass", mass, "kg")
    g = work.given("g", "Gravity", 9.81, "m/s²")
    sigma = work.given("σ_adm", "Allowed stress", allowed, "MPa")
    one = work.step("d_1", "Least diameter of one rod", sqrt(4 * m * g / (pi * sigma)), "mm")
    two = work.step("d_2", "Least diameter of each of two", one / sqrt(2), "mm")
    bought = [rounded_up(each / mm, round(step / mm)) * mm for each in (one, two)]
    work.given("D_1", "One rod, rounded up", bought[0], "mm")
    work.given("D_2", "Two rods, rounded up", bought[1], "mm")
    work.remark(
        "Decision",
        "Two rods need the same area of steel as one, so any saving is only the luck of the stock "
        "sizes. They share the load evenly only if their nuts are set alike, and if one breaks the "
        "other is overloaded. Build one, unless the load must be kept from turning.",
    )
    return [Answer("One rod", bought[0], "mm"), Answer("Each of two rods", bought[1], "mm")]
