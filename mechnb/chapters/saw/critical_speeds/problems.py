"""Problems on critical speeds."""

from mechnb.exercises import Answer, Given, problem
from mechnb.steps import (
    Steps,
    pi,
    sqrt,
)


@problem(
    "A tap with a mallet",
    """A light shaft carries one compact rotor of {mass}. Struck at rest, it rings in bending at
    {ringing}. A new rotor of {heavier} is to take the old one's place. Treat both as point masses,
    and neglect damping. What will the critical speed be? The shaft must run at least {band} below
    it: what is its highest running speed?""",
    hints=[
        "The shaft whirls when it turns once in each cycle of its ringing.",
        "The stiffness stays the same. How does the frequency depend on the mass?",
    ],
    mass=Given(8, "kg", (6, 10, 1)),
    ringing=Given(95, "Hz", (70, 120, 5)),
    heavier=Given(14, "kg", (12, 18, 1)),
    band=Given(30, "%"),
)
def mallet(work: Steps, mass: float, ringing: float, heavier: float, band: float) -> list[Answer]:
    f = work.given("f", "Frequency of the ringing", ringing, "Hz")
    old = work.step("ω_n", "Natural frequency", 2 * pi * f, "rad/s")
    m = work.given("m_1", "Old mass", mass, "kg")
    k = work.step("k", "Stiffness", m * old**2, "kN/m")
    m_2 = work.given("m_2", "New mass", heavier, "kg")
    new = work.step("ω_c", "New critical speed", sqrt(k / m_2), "rpm")
    share = work.given("b", "Band", band)
    highest = work.step("ω_max", "Highest running speed", (1 - share) * new, "rpm")
    return [Answer("Critical speed", new, "rpm"), Answer("Highest running speed", highest, "rpm")]


@problem(
    "An overhung fan",
    """A fan is a thin uniform disc of {mass} and {diameter}. It overhangs the nearer of two
    bearings by s = {overhang}, and they are L = {span} apart. The shaft is solid, with a diameter
    of {shaft} and a Young's modulus of {modulus}; neglect its mass and its shear. By bending alone,
    a unit force at the fan moves it by s²(s + L)/(3EI), and a unit couple tilts it by (s +
    L/3)/(EI). Each bearing is a radial spring of {stiffness} that does not resist tilting. Find the
    critical speed of the fan as a point mass on rigid bearings, and then as a point mass on these
    bearings. Last, add its tilt, and estimate the backward critical speed on these bearings by
    Dunkerley's sum, with the sum of the polar and the diametral inertia.""",
    hints=[
        "For one mass, the critical speed is one over the root of mass times flexibility.",
        "Find the two reactions to a unit load. Each bearing adds its reaction squared, over its stiffness.",
        "The bearings add to the tilt as well. A thin disc's polar inertia is m D²/8, "
        "and its diametral inertia is half of that.",
    ],
    mass=Given(9, "kg", (6, 12, 1)),
    diameter=Given(400, "mm", (350, 500, 10)),
    overhang=Given(90, "mm", (70, 120, 10)),
    span=Given(220, "mm"),
    shaft=Given(30, "mm"),
    modulus=Given(200, "GPa"),
    stiffness=Given(20, "MN/m", (10, 30, 5)),
)
def overhung_fan(
    work: Steps,
    mass: float,
    diameter: float,
    overhang: float,
    span: float,
    shaft: float,
    modulus: float,
    stiffness: float,
) -> list[Answer]:
    d = work.given("d", "Diameter of the shaft", shaft, "mm")
    E = work.given("E", "Young's modulus", modulus, "GPa")
    EI = work.step("EI", "Flexural rigidity", E * pi * d**4 / 64, "N·m²")
    s = work.given("s", "Overhang", overhang, "mm")
    L = work.given("L", "Span", span, "mm")
    a_s = work.step("a_s", "Flexibility of the shaft", s**2 * (s + L) / (3 * EI), "µm/N")
    m = work.given("m", "Mass", mass, "kg")
    rigid = work.step("ω_r", "On rigid bearings", 1 / sqrt(m * a_s), "rpm")
    k = work.given("k", "Stiffness of a bearing", stiffness, "N/µm")
    a = work.step("a", "Whole flexibility", a_s + ((1 + s / L) ** 2 + (s / L) ** 2) / k, "µm/N")
    springy = work.step("ω_s", "On springy bearings", 1 / sqrt(m * a), "rpm")
    c = work.step("c", "Tilt under a unit couple", (s + L / 3) / EI + 2 / (k * L**2), "mrad/(N·m)")
    D = work.given("D", "Diameter of the fan", diameter, "m")
    J = work.step("J_p", "Polar inertia", m * D**2 / 8, "kg·m²")
    backward = work.step("ω_1", "With the tilt", 1 / sqrt(m * a + (J + J / 2) * c), "rpm")
    return [
        Answer("On rigid bearings", rigid, "rpm"),
        Answer("On springy bearings", springy, "rpm"),
        Answer("With the tilt", backward, "rpm"),
    ]
