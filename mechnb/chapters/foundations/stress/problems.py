"""Problems on stress at a point, and on failure."""

from mechnb.exercises import Answer, Given, problem
from mechnb.steps import Steps, atan, cos, minimum, pi, sin, sqrt


@problem(
    "A slanting seam",
    """A plate carries σx = {along}, σy = {across} and τxy = {shear}. The normal to a welded seam lies
    {angle} anticlockwise from x. Find the normal stress across the seam (tension is positive), and the
    size of the shear along it. τxy is positive if it points along +y on the face that looks along
    +x.""",
    hints=["Find the centre of Mohr's circle first. The angle is doubled in the formulas."],
    solved=True,
    along=Given(90, "MPa", (70, 120, 5)),
    across=Given(-30, "MPa", (-40, -10, 5)),
    shear=Given(25, "MPa", (10, 30, 5)),
    angle=Given(35, "°", (30, 45, 5)),
)
def seam(work: Steps, along: float, across: float, shear: float, angle: float) -> list[Answer]:
    x = work.given("σ_x", "Stress along x", along, "MPa")
    y = work.given("σ_y", "Stress along y", across, "MPa")
    t = work.given("τ_xy", "Shear", shear, "MPa")
    a = work.given("θ", "Angle of the normal", angle, "°")
    centre = work.step("σ_c", "Centre of the circle", (x + y) / 2, "MPa")
    half = work.step("σ_h", "Half the difference", (x - y) / 2, "MPa")
    normal = work.step("σ_θ", "Across the seam", centre + half * cos(2 * a) + t * sin(2 * a), "MPa")
    sliding = work.step("τ_θ", "Along the seam", t * cos(2 * a) - half * sin(2 * a), "MPa")
    size = work.step("τ", "Its size", abs(sliding), "MPa")
    return [Answer("Normal stress", normal, "MPa"), Answer("Size of the shear", size, "MPa")]


@problem(
    "An air receiver",
    """A closed steel cylinder of mean diameter d = {diameter} and wall t = {wall} holds air at p =
    {pressure}. Its outer surface carries p d / 2t round the cylinder, half of that along it, and no
    shear. The steel yields at {strength}. Find the greatest shear stress on any plane, and the safety
    factor by Tresca and by von Mises.""",
    hints=["Both stresses are tensions. What is the third principal stress?"],
    solved=True,
    diameter=Given(500, "mm", (400, 600, 20)),
    wall=Given(4, "mm", (4, 6, 1)),
    pressure=Given(1.2, "MPa", (0.8, 1.4, 0.1)),
    strength=Given(235, "MPa"),
)
def receiver(
    work: Steps, diameter: float, wall: float, pressure: float, strength: float
) -> list[Answer]:
    p = work.given("p", "Pressure", pressure, "MPa")
    d = work.given("d", "Diameter", diameter, "mm")
    t = work.given("t", "Wall", wall, "mm")
    first = work.step("σ_1", "Round the cylinder", p * d / (2 * t), "MPa")
    second = work.step("σ_2", "Along it", first / 2, "MPa")
    third = work.given("σ_3", "Square to the free surface", 0, "MPa")
    shear = work.step("τ_max", "Greatest shear", (first - third) / 2, "MPa")
    Re = work.given("R_e", "Yield strength", strength, "MPa")
    tresca = work.step("n_T", "Factor by Tresca", Re / (first - third))
    mises = work.step(
        "n_M", "Factor by von Mises", Re / sqrt(first**2 - first * second + second**2)
    )
    work.remark(
        "The trap",
        "The circle of the two stresses in the wall shows only half of the greatest shear.",
    )
    return [
        Answer("Greatest shear", shear, "MPa"),
        Answer("Factor by Tresca", tresca),
        Answer("Factor by von Mises", mises),
    ]


@problem(
    "Which way up?",
    """A grey iron beam of T section rests on two supports, and sags under its load. Its second moment
    of area is {inertia}. The neutral axis lies {near} from the flange's outer face and {far} from the
    tip of the web. The iron breaks at {tensile} in tension and {compressive} in compression. With a
    safety factor of {factor}, what moment may it carry with the flange on top, and with the flange
    below? Which way up would you fit it?""",
    hints=["A sagging beam is in tension below. Check both faces, each against its own strength."],
    solved=True,
    inertia=Given(180, "cm⁴", (150, 220, 10)),
    near=Given(28, "mm", (26, 32, 1)),
    far=Given(72, "mm", (66, 76, 2)),
    tensile=Given(180, "MPa"),
    compressive=Given(650, "MPa"),
    factor=Given(4),
)
def tee(
    work: Steps,
    inertia: float,
    near: float,
    far: float,
    tensile: float,
    compressive: float,
    factor: float,
) -> list[Answer]:
    second = work.given("I", "Second moment of area", inertia, "cm⁴")
    c1 = work.given("c_f", "From the axis to the flange's face", near, "mm")
    c2 = work.given("c_w", "From the axis to the web's tip", far, "mm")
    Rm = work.given("R_m", "Tensile strength", tensile, "MPa")
    Rc = work.given("R_mc", "Compressive strength", compressive, "MPa")
    n = work.given("n", "Safety factor", factor)
    top = work.step("M_top", "Flange on top", second / n * minimum(Rm / c2, Rc / c1), "N·m")
    below = work.step("M_below", "Flange below", second / n * minimum(Rm / c1, Rc / c2), "N·m")
    work.remark(
        "Decision",
        "Put the flange below, so that the iron is where the tension is. Shape the feet so that "
        "it cannot be fitted upside down. If the load can reverse, use a symmetrical section.",
    )
    return [Answer("Flange on top", top, "N·m"), Answer("Flange below", below, "N·m")]


@problem(
    "Principal stresses",
    """A surface carries σx = {along}, σy = {across} and τxy = {shear}, which points along +y on the
    face that looks along +x. Tension is positive. Find the two principal stresses in the surface, with
    their signs. At what angle, anticlockwise from x and within half a turn, does the greater one
    act?""",
    hints=[
        "Sketch Mohr's circle, and mark the point of the x face on it.",
        "A calculator's arc tangent of 2τxy / (σx − σy) may lead to the lesser stress. Check "
        "the angle on your sketch.",
    ],
    along=Given(-20, "MPa", (-50, -10, 5)),
    across=Given(70, "MPa", (50, 100, 5)),
    shear=Given(40, "MPa", (25, 60, 5)),
)
def principal(work: Steps, along: float, across: float, shear: float) -> list[Answer]:
    x = work.given("σ_x", "Stress along x", along, "MPa")
    y = work.given("σ_y", "Stress along y", across, "MPa")
    t = work.given("τ_xy", "Shear", shear, "MPa")
    centre = work.step("σ_c", "Centre", (x + y) / 2, "MPa")
    radius = work.step("R", "Radius", sqrt(((x - y) / 2) ** 2 + t**2), "MPa")
    first = work.step("σ_A", "Greater", centre + radius, "MPa")
    second = work.step("σ_B", "Lesser", centre - radius, "MPa")
    angle = work.step("θ_p", "Direction of the greater", atan((first - x) / t), "°")
    return [
        Answer("Greater stress", first, "MPa"),
        Answer("Lesser stress", second, "MPa"),
        Answer("Angle", angle, "°"),
    ]


@problem(
    "A glued beam",
    """Three boards, each {width} wide and {board} thick, are glued one on top of another. The beam
    rests on pins {span} apart, with one load at the middle. The bending stress may reach {bending}, and
    the shear in the glue {glue}. Neglect the beam's weight. What load does each limit allow?""",
    hints=[
        "The shear force is half of the load.",
        "The glue is not at the neutral axis. For Q, take the one board that lies beyond a joint.",
    ],
    width=Given(100, "mm", (80, 140, 10)),
    board=Given(40, "mm", (30, 50, 5)),
    span=Given(1.2, "m", (0.8, 1.6, 0.1)),
    bending=Given(8, "MPa"),
    glue=Given(0.3, "MPa", (0.25, 0.5, 0.05)),
)
def glued_beam(
    work: Steps, width: float, board: float, span: float, bending: float, glue: float
) -> list[Answer]:
    b = work.given("b", "Width", width, "mm")
    t = work.given("t", "Thickness of a board", board, "mm")
    L = work.given("L", "Span", span, "m")
    second = work.step("I", "Second moment of area", b * (3 * t) ** 3 / 12, "mm⁴")
    W = work.step("W", "Section modulus", b * (3 * t) ** 2 / 6, "mm³")
    sigma = work.given("σ_adm", "Allowable in bending", bending, "MPa")
    bent = work.step("F_b", "Load allowed by bending", 4 * sigma * W / L, "N")
    Q = work.step("Q", "First moment of an outer board", b * t**2, "mm³")
    tau = work.given("τ_adm", "Allowable in the glue", glue, "MPa")
    glued = work.step("F_g", "Load allowed by the glue", 2 * tau * second * b / Q, "N")
    return [Answer("By bending", bent, "N"), Answer("By the glue", glued, "N")]


@problem(
    "A press's spindle",
    """A short, solid spindle of grey iron, {diameter} in diameter, is compressed by {push} and twisted
    by {torque}. The iron breaks at {tensile} in tension and {compressive} in compression. Find the two
    principal stresses in its surface (tension is positive). Then find the safety factor by the
    Coulomb-Mohr criterion, and by the modified Mohr criterion. The latter allows the full tensile
    strength until the compression equals the tension, and from there falls in a straight line to the
    compressive strength.""",
    hints=[
        "The twist makes one principal stress a tension, although the spindle is being squeezed.",
        "Is the compression larger than the tension? That decides which line of the modified "
        "Mohr criterion applies.",
    ],
    diameter=Given(40, "mm", (38, 44, 2)),
    push=Given(90, "kN", (70, 110, 5)),
    torque=Given(600, "N·m", (500, 700, 20)),
    tensile=Given(195, "MPa"),
    compressive=Given(655, "MPa"),
)
def press_spindle(
    work: Steps, diameter: float, push: float, torque: float, tensile: float, compressive: float
) -> list[Answer]:
    d = work.given("d", "Diameter", diameter, "mm")
    F = work.given("F", "Push", push, "N")
    T = work.given("T", "Torque", torque, "N·m")
    sigma = work.step("σ", "Axial stress", -4 * F / (pi * d**2), "MPa")
    tau = work.step("τ", "Shear stress", 16 * T / (pi * d**3), "MPa")
    radius = work.step("R", "Radius of Mohr's circle", sqrt((sigma / 2) ** 2 + tau**2), "MPa")
    first = work.step("σ_A", "Greater stress", sigma / 2 + radius, "MPa")
    second = work.step("σ_B", "Lesser stress", sigma / 2 - radius, "MPa")
    Rm = work.given("R_m", "Tensile strength", tensile, "MPa")
    Rc = work.given("R_mc", "Compressive strength", compressive, "MPa")
    k = work.step("k", "Their ratio", Rm / Rc)
    coulomb = work.step("n_C", "By Coulomb-Mohr", Rm / (first - k * second))
    modified = work.step("n_M", "By modified Mohr", Rm / (first - k * (second + first)))
    return [
        Answer("Greater stress", first, "MPa"),
        Answer("Lesser stress", second, "MPa"),
        Answer("Factor by Coulomb-Mohr", coulomb),
        Answer("Factor by modified Mohr", modified),
    ]
