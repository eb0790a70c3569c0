"""Problems on journal bearings."""

from mechnb.exercises import Answer, Given, problem
from mechnb.steps import Steps, exp, log, pi, sqrt, unit
from mechnb.validate import between


def _turns(work: Steps, speed: float) -> tuple[float, float]:
    """The speed as ω, and as N in turns a second."""
    omega = work.given("ω", "Speed", speed, "rpm")
    return omega, work.step("N", "Turns a second", omega / (2 * pi), "Hz")


@problem(
    "A Sommerfeld number",
    """A journal of {diameter} turns at {speed} in a bush {length} long, whose bore is {gap} larger than
    the journal. It carries {load}, and its oil has a viscosity of {viscosity}. Find the mean pressure and
    the Sommerfeld number, with the speed counted in turns a second.""",
    hints=["The clearance in the formula is the radial one: half the difference of the diameters."],
    solved=True,
    diameter=Given(40, "mm", (30, 60, 5)),
    speed=Given(1500, "rpm", (900, 1800, 100)),
    length=Given(30, "mm", (25, 40, 5)),
    gap=Given(60, "µm", (50, 90, 10)),
    load=Given(1800, "N", (1200, 2400, 100)),
    viscosity=Given(20, "mPa·s"),
)
def number(
    work: Steps,
    diameter: float,
    speed: float,
    length: float,
    gap: float,
    load: float,
    viscosity: float,
) -> list[Answer]:
    d, L = work.given("d", "Diameter", diameter, "mm"), work.given("L", "Length", length, "mm")
    p = work.step("p", "Mean pressure", work.given("F", "Load", load, "N") / (L * d), "MPa")
    c = work.step("c", "Radial clearance", work.given("j", "On the diameter", gap, "µm") / 2, "µm")
    psi = work.step("ψ", "Relative clearance", c / (d / 2))
    mu, N = work.given("μ", "Viscosity", viscosity, "mPa·s"), _turns(work, speed)[1]
    S = work.step("S", "Sommerfeld number", mu * N / (p * psi**2))
    return [Answer("Mean pressure", p, "MPa"), Answer("Sommerfeld number", S)]


@problem(
    "An oil from its data sheet",
    """An oil has a kinematic viscosity ν of {cool} at {low}, and of {hot} at {high}. Its density is
    {density}. By Walther's rule, ln ln (ν + 0.7) is a straight line against the logarithm of the absolute
    temperature, with ν in square millimetres a second. Find its kinematic and its dynamic viscosity at
    {working}.""",
    hints=[
        "Add 273.15 to each temperature, and keep five figures in the logarithms.",
        "Interpolate, undo both logarithms, and only then take off the constant.",
    ],
    solved=True,
    cool=Given(68, "mm²/s", (62, 74, 2)),
    low=Given(40, "°C"),
    hot=Given(8.7, "mm²/s"),
    high=Given(100, "°C"),
    density=Given(880, "kg/m³"),
    working=Given(65, "°C", (50, 85, 5)),
)
def data_sheet(
    work: Steps, cool: float, low: float, hot: float, high: float, density: float, working: float
) -> list[Answer]:
    def height(index: int, viscosity: float) -> float:
        nu = work.given(f"ν_{index}", "Viscosity", viscosity, "mm²/s")
        return work.step(
            f"Z_{index}", "On Walther's scale", log(log(nu / unit("mm²/s") + 0.7)), "", 5
        )

    T_1, Z_1 = work.given("T_1", "Cool, absolute", low + 273.15, "K", 5), height(1, cool)
    T_2, Z_2 = work.given("T_2", "Hot, absolute", high + 273.15, "K", 5), height(2, hot)
    T = work.given("T", "Working, absolute", working + 273.15, "K", 5)
    Z = work.step("Z", "Along the line", Z_1 + (Z_2 - Z_1) * log(T / T_1) / log(T_2 / T_1), "", 5)
    nu = work.step("ν", "Kinematic viscosity", (exp(exp(Z)) - 0.7) * unit("mm²/s"), "mm²/s")
    mu = work.step(
        "μ", "Dynamic viscosity", work.given("ρ", "Density", density, "kg/m³") * nu, "mPa·s"
    )
    return [Answer("Kinematic viscosity", nu, "mm²/s"), Answer("Dynamic viscosity", mu, "mPa·s")]


@problem(
    "The oil that a film needs",
    """A journal of {diameter} runs in a bush of the same length, with a radial clearance of {clearance}.
    It carries {load} at {speed}. Its thinnest film must be {share} of that clearance, for which the chart
    gives S = {sommerfeld} and f/ψ = {friction}. What viscosity must the oil have in the film, and how much
    power is then lost? With that same viscosity, at what speed has the film thinned to where the chart
    gives S = {least}?""",
    hints=[
        "Solve the Sommerfeld number for the viscosity. Its speed is in turns a second.",
        "The loss is the friction force times the sliding speed. S is proportional to the speed.",
    ],
    diameter=Given(60, "mm", (50, 80, 5)),
    clearance=Given(45, "µm", (40, 55, 5)),
    load=Given(5, "kN", (4, 7, 0.5)),
    speed=Given(1200, "rpm", (900, 1500, 100)),
    share=Given(40, "%"),
    sommerfeld=Given(0.121),
    friction=Given(3.22),
    least=Given(0.0446),
)
def needed_oil(
    work: Steps,
    diameter: float,
    clearance: float,
    load: float,
    speed: float,
    share: float,
    sommerfeld: float,
    friction: float,
    least: float,
) -> list[Answer]:
    d, F = (
        work.given("d", "Diameter and length", diameter, "mm"),
        work.given("F", "Load", load, "kN"),
    )
    p = work.step("p", "Mean pressure", F / d**2, "MPa")
    c = work.given("c", "Radial clearance", clearance, "µm")
    psi = work.step("ψ", "Relative clearance", c / (d / 2))
    work.step("h_min", "Film wanted", work.given("k_h", "Its share", share) * c, "µm")
    omega, N = _turns(work, speed)
    S = work.given("S", "From the chart", sommerfeld)
    mu = work.step("μ", "Viscosity needed", S * p * psi**2 / N, "mPa·s")
    f = work.step(
        "f", "Coefficient of friction", work.given("k_f", "From the chart", friction) * psi
    )
    P = work.step("P", "Power lost", f * F * omega * d / 2, "W")
    slow = work.step("ω_2", "Lower speed", omega * work.given("S_2", "Chart", least) / S, "rpm")
    return [
        Answer("Viscosity needed", mu, "mPa·s"),
        Answer("Power lost", P, "W"),
        Answer("Lower speed", slow, "rpm"),
    ]


@problem(
    "A bearing cooled by the air",
    """A fan's journal of {diameter} turns at {speed} in a bush {length} long, with a radial clearance of
    {clearance}. Its load is so light that Petroff's torque holds. No oil is changed: all the heat leaves
    by a housing of {area}, which loses {transfer} of difference between the film and the air, at {air}.
    The film is to run at {film}. What viscosity must the oil have there? If a thicker oil is put in by
    mistake, and the film settles at {hotter}, what is that oil's viscosity in the film?""",
    hints=[
        "In a steady state the heat that the housing loses is the power that the shearing takes.",
        "That power is the shear stress, times the wetted area, times the sliding speed.",
    ],
    diameter=Given(40, "mm", (35, 50, 5)),
    speed=Given(1450, "rpm", (950, 1450, 50)),
    length=Given(40, "mm"),
    clearance=Given(40, "µm", (35, 50, 5)),
    area=Given(400, "cm²", (350, 500, 50)),
    transfer=Given(12, "W/(m²·K)"),
    air=Given(25, "°C"),
    film=Given(65, "°C"),
    hotter=Given(85, "°C"),
)
def air_cooled(
    work: Steps,
    diameter: float,
    speed: float,
    length: float,
    clearance: float,
    area: float,
    transfer: float,
    air: float,
    film: float,
    hotter: float,
) -> list[Answer]:
    alpha = work.given("α", "Heat transfer", transfer, "W/(m²·K)")
    A, t_a = work.given("A", "Housing", area, "cm²"), work.given("t_a", "Air", air, "°C")
    t = work.given("t", "Film", film, "°C")
    P = work.step("P", "Heat that the housing loses", alpha * A * (t - t_a), "W")
    d, L = work.given("d", "Diameter", diameter, "mm"), work.given("L", "Length", length, "mm")
    v = work.step("v", "Sliding speed", work.given("ω", "Speed", speed, "rpm") * d / 2, "m/s")
    c = work.given("c", "Radial clearance", clearance, "µm")
    mu = work.step("μ", "Viscosity that makes that heat", P * c / (pi * d * L * v**2), "mPa·s")
    t_2 = work.given("t_2", "Hotter film", hotter, "°C")
    thicker = work.step("μ_2", "Its viscosity", mu * (t_2 - t_a) / (t - t_a), "mPa·s")
    return [Answer("Viscosity needed", mu, "mPa·s"), Answer("The thicker oil's", thicker, "mPa·s")]


@problem(
    "From the load to the cooler",
    """A journal of {diameter} runs in a bush of the same length, with a radial clearance of {clearance}.
    It carries {load} at {speed}. The film's mean temperature is to be {mean}, where the oil has a
    viscosity of {viscosity}. The oil's heat capacity is {capacity}, and it takes all the heat. The chart's
    columns are S, hmin/c, f/ψ, Q/(r c N L) and Qs/Q. One row is 0.121, 0.4, 3.22, 4.33, 0.680, and the
    next is 0.264, 0.6, 5.79, 3.99, 0.497. Read between them along straight lines in S. The oil that leaks
    from the sides warms half as much as the rest, and the mean is halfway up the rise. Find the thinnest
    film, the power lost, the flow Q, the rise, and the temperature at which the oil must be fed.""",
    hints=[
        "Find S, and then what share of the way it lies from one row to the next. It serves every column.",
        "The flow that is warmed by the whole rise is, in effect, Q less half of the side flow.",
    ],
    diameter=Given(80, "mm", (70, 90, 5)),
    clearance=Given(60, "µm", (50, 70, 5)),
    load=Given(9, "kN", (7, 11, 0.5)),
    speed=Given(1800, "rpm", (1500, 2100, 100)),
    mean=Given(60, "°C"),
    viscosity=Given(18, "mPa·s"),
    capacity=Given(1700, "kJ/(m³·K)"),
)
def cooler(
    work: Steps,
    diameter: float,
    clearance: float,
    load: float,
    speed: float,
    mean: float,
    viscosity: float,
    capacity: float,
) -> list[Answer]:
    d, F = (
        work.given("d", "Diameter and length", diameter, "mm"),
        work.given("F", "Load", load, "kN"),
    )
    r, p = work.step("r", "Radius", d / 2, "mm"), work.step("p", "Mean pressure", F / d**2, "MPa")
    c = work.given("c", "Radial clearance", clearance, "µm")
    psi, (omega, N) = work.step("ψ", "Relative clearance", c / r), _turns(work, speed)
    mu = work.given("μ", "Viscosity", viscosity, "mPa·s")
    S = work.step("S", "Sommerfeld number", mu * N / (p * psi**2))
    between(0.125, 0.26, S=S)
    w = work.step("w", "Share of the way between the rows", (S - 0.121) / (0.264 - 0.121))
    h = work.step("h_min", "Thinnest film", (0.4 + 0.2 * w) * c, "µm")
    f = work.step("f", "Coefficient of friction", (3.22 + 2.57 * w) * psi)
    P = work.step("P", "Power lost", f * F * omega * r, "W")
    Q = work.step("Q", "Flow", (4.33 - 0.34 * w) * r * c * N * d, "mL/s")
    Q_s = work.step("Q_s", "Side flow", (0.680 - 0.183 * w) * Q, "mL/s")
    C = work.given("C", "Heat capacity", capacity, "kJ/(m³·K)")
    rise = work.step("Δt", "Rise", P / (C * (Q - Q_s / 2)), "K")
    inlet = work.step("t_in", "Fed at", work.given("t", "Mean", mean, "°C") - rise / 2, "°C")
    return [
        Answer("Thinnest film", h, "µm"),
        Answer("Power lost", P, "W"),
        Answer("Flow", Q, "mL/s"),
        Answer("Rise in temperature", rise, "K"),
        Answer("Oil fed at", inlet, "°C"),
    ]


@problem(
    "Longer, or larger?",
    """A rotor rests on a journal of {diameter} with {load}, and the mean pressure at starting must not
    exceed {limit}. You may keep the diameter and lengthen the bush, or enlarge both until the length equals
    the diameter. The shaft slopes by {slope} in the bush. For each design find the length, and how much
    nearer to the bush the slope brings the journal's end than its middle. With the same oil, speed and
    relative clearance, how many times the first design's power does the second lose, by Petroff's formula?
    The film at the middle is about {film} in both. Which do you take?""",
    hints=[
        "At a fixed relative clearance, Petroff's torque goes as the length times the diameter squared."
    ],
    solved=True,
    diameter=Given(40, "mm"),
    load=Given(6.4, "kN", (6, 7.2, 0.1)),
    limit=Given(2, "MPa"),
    slope=Given(0.4, "mrad", (0.38, 0.42, 0.01)),
    film=Given(20, "µm"),
)
def longer_or_larger(
    work: Steps, diameter: float, load: float, limit: float, slope: float, film: float
) -> list[Answer]:
    F, p = work.given("F", "Load", load, "kN"), work.given("p", "Limit at starting", limit, "MPa")
    d, theta = work.given("d", "Diameter", diameter, "mm"), work.given("θ", "Slope", slope, "mrad")
    L_1 = work.step("L_1", "Longer bush", F / (p * d), "mm")
    L_2 = work.step("L_2", "Larger bush: length and diameter", sqrt(F / p), "mm")
    y_1 = work.step("y_1", "Film lost at the longer one's end", theta * L_1 / 2, "µm")
    y_2 = work.step("y_2", "At the larger one's end", theta * L_2 / 2, "µm")
    ratio = work.step("k", "Ratio of the losses", L_2**3 / (L_1 * d**2))
    h = work.given("h", "Film at the middle", film, "µm")
    work.step("h_1", "Left at the longer one's end", h - y_1, "µm")
    work.step("h_2", "Left at the larger one's end", h - y_2, "µm")
    work.remark(
        "Decision",
        "Take the larger journal. The long bush leaves less film at its end than Trumpler's rule asks. "
        "A thicker shaft will also slope less. The price is more friction.",
    )
    return [
        Answer("Length of the longer", L_1, "mm"),
        Answer("Length of the larger", L_2, "mm"),
        Answer("Film lost, longer", y_1, "µm"),
        Answer("Film lost, larger", y_2, "µm"),
        Answer("Ratio of the losses", ratio),
    ]
