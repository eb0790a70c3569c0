from mechnb import buckling, failure, fatigue, sections, shafts, stresses
from mechnb.beams import Beam, Distributed, Force, Segment, Support
from mechnb.steps import atan, cos, log10, pi, sin, sqrt
from tests.formula_sheets.sheet import Sheet

sheet = Sheet("0-foundations", "Foundations")


@sheet.chapter("01-beams")
def beams(c):
    b, h, d = c.given(
        "b = 0.03 m: width", "h = 0.05 m: depth, in the plane of bending", "d = 0.04 m: diameter"
    )
    M, F, w = c.given(
        "M = 300 N·m: bending moment", "F = 700 N: load", "w = 400 N/m: load spread evenly"
    )
    L, E = c.given("L = 1.7 m: length", "E = 210e9 Pa: Young's modulus")
    c.show(
        "I", "Second moment, rectangle", "m⁴", b * h**3 / 12, sections.rectangle_second_moment(b, h)
    )
    c.show(
        "W",
        "Section modulus, rectangle",
        "m³",
        b * h**2 / 6,
        sections.rectangle_section_modulus(b, h),
    )
    second = c.show(
        "I", "Second moment, circle", "m⁴", pi * d**4 / 64, sections.circle_second_moment(d)
    )
    W = c.show(
        "W", "Section modulus, circle", "m³", pi * d**3 / 32, sections.circle_section_modulus(d)
    )
    c.show("σ_max", "Bending stress", "Pa", M / W, sections.bending_stress(M, W))

    def solved(supports, load):
        return Beam([Segment(float(L), float(E * second))], supports, [load]).solve()

    wall, pins = [Support(0, "fixed")], [Support(0), Support(L)]
    tip, middle = solved(wall, Force(L, F)), solved(pins, Force(L / 2, F))
    spread = solved(pins, Distributed(0, L, w, w))
    c.show("M_max", "Cantilever, tip load: moment", "N·m", F * L, tip.moment(0))
    c.show("M_max", "Two pins, central load: moment", "N·m", F * L / 4, -middle.moment(L / 2))
    c.show("M_max", "Two pins, spread load: moment", "N·m", w * L**2 / 8, -spread.moment(L / 2))
    rigidity = E * second
    c.show(
        "y_max",
        "Cantilever, tip load: deflection",
        "m",
        F * L**3 / (3 * rigidity),
        tip.deflection(L),
    )
    c.show(
        "y_max",
        "Two pins, central load: deflection",
        "m",
        F * L**3 / (48 * rigidity),
        middle.deflection(L / 2),
    )
    c.show(
        "y_max",
        "Two pins, spread load: deflection",
        "m",
        5 * w * L**4 / (384 * rigidity),
        spread.deflection(L / 2),
    )
    c.note("These are sizes, without sign. With upward loads and sagging moments positive,")
    c.note("shear and deflection obey $V' = w$, $M' = V$ and $EIy'' = M$.")


@sheet.chapter("02-torsion")
def torsion(c):
    T, d, bore = c.given("T = 500 N·m: torque", "d = 0.04 m: diameter", "d_i = 0.025 m: bore")
    L, G, sigma = c.given(
        "L = 1.2 m: length",
        "G = 80e9 Pa: shear modulus",
        "σ = 60e6 Pa: normal stress at the same point",
    )
    J = c.show(
        "J",
        "Polar second moment",
        "m⁴",
        pi * (d**4 - bore**4) / 32,
        sections.circle_polar_moment(d, bore),
    )
    tau = c.show(
        "τ",
        "Shear stress at the surface",
        "Pa",
        T * d / (2 * J),
        stresses.torsion_stress(T, d, bore),
    )
    c.show("φ", "Twist", "rad", T * L / (G * J), shafts.twist_angle(T, L, G, J))
    c.show("σ_eq", "Tresca", "Pa", sqrt(sigma**2 + 4 * tau**2), stresses.tresca_stress(sigma, tau))
    c.show(
        "σ_eq",
        "Von Mises",
        "Pa",
        sqrt(sigma**2 + 3 * tau**2),
        stresses.von_mises_stress(sigma, tau),
    )
    c.note(r"The safety factor is $n = R_e/\sigma_\mathrm{eq}$, for a yield strength $R_e$.")


@sheet.chapter("03-stress")
def stress(c):
    x, y, xy = c.given(
        "σ_x = 80e6 Pa: normal stress along $x$",
        "σ_y = -25e6 Pa: along $y$",
        "τ_xy = 35e6 Pa: shear stress",
    )
    (theta,) = c.given("θ = 0.4 rad: angle from $x$ to the normal of a cut")
    A, B = stresses.principal_stresses(x, y, xy)
    normal, shear = stresses.stresses_on_plane(x, y, xy, theta)
    centre = c.show("σ_c", "Centre of Mohr's circle", "Pa", (x + y) / 2, (A + B) / 2)
    R = c.show("R", "Its radius", "Pa", sqrt(((x - y) / 2) ** 2 + xy**2), (A - B) / 2)
    A = c.show("σ_A", "Greater principal stress", "Pa", centre + R, A)
    B = c.show("σ_B", "Lesser principal stress", "Pa", centre - R, B)
    c.show(
        "θ_p",
        "Direction of the greater",
        "rad",
        atan((A - x) / xy),
        stresses.principal_angle(x, y, xy),
    )
    c.show(
        "σ_θ",
        "Stress across a cut",
        "Pa",
        centre + (x - y) / 2 * cos(2 * theta) + xy * sin(2 * theta),
        normal,
    )
    c.show("τ_θ", "Shear on it", "Pa", (y - x) / 2 * sin(2 * theta) + xy * cos(2 * theta), shear)
    c.show(
        "σ_eq",
        "Von Mises, plane stress",
        "Pa",
        sqrt(A**2 - A * B + B**2),
        failure.von_mises_equivalent(A, B),
    )
    first, third = c.given(
        f"σ_1 = {A:f} Pa: greatest principal stress",
        f"σ_3 = {B:f} Pa: least, counting the zero",
    )
    c.show("σ_eq", "Tresca", "Pa", first - third, failure.tresca_equivalent(A, B))
    V, Q = c.given(
        "V = 5000 N: shear force", "Q = 9e-6 m³: first moment of the area beyond the cut"
    )
    second, b = c.given("I = 3e-7 m⁴: second moment", "b = 0.03 m: width at the cut")
    c.show(
        "τ",
        "Transverse shear",
        "Pa",
        V * Q / (second * b),
        stresses.transverse_shear_stress(V, Q, second, b),
    )


@sheet.chapter("05-buckling")
def struts(c):
    L, A, second = c.given(
        "L_e = 0.8 m: effective length", "A = 4e-4 m²: area", "I = 5e-8 m⁴: least second moment"
    )
    E, Re = c.given("E = 210e9 Pa: Young's modulus", "R_e = 235e6 Pa: yield strength")
    F, e, W = c.given(
        "F = 20000 N: load", "e = 0.005 m: its offset", "W = 3e-6 m³: section modulus"
    )
    lam = c.show("λ", "Slenderness", "", L / sqrt(second / A), buckling.slenderness(L, A, second))
    limit = c.show(
        "λ_t",
        "Where the two rules meet",
        "",
        pi * sqrt(2 * E / Re),
        buckling.transition_slenderness(E, Re),
    )
    euler = c.show(
        "F_E",
        r"Euler, $\lambda \ge \lambda_t$",
        "N",
        pi**2 * E * second / L**2,
        buckling.euler_load(L, second, E),
    )
    johnson = buckling.critical_load(L, A, second, E, Re)
    c.show(
        "F_cr",
        r"Johnson, $\lambda < \lambda_t$",
        "N",
        A * Re * (1 - lam**2 / (2 * limit**2)),
        johnson,
    )
    secant = buckling.secant_stress(F, e, L, A, second, W, E)
    c.show(
        "σ_max",
        "Load off the axis",
        "Pa",
        F / A + F * e / (W * cos(pi / 2 * sqrt(F / euler))),
        secant,
    )
    c.note(
        "With ideal ends, $L_e$ is the length times 1 (two pins), 2 (fixed and free), "
        "0.7 (fixed and pinned) or 0.5 (both fixed)."
    )


@sheet.chapter("06-fatigue")
def life(c):
    a, m = c.given("σ_a = 260e6 Pa: amplitude, half the range", "σ_m = 50e6 Pa: mean")
    Rm, limit = c.given(
        "R_m = 600e6 Pa: tensile strength", "σ_D = 200e6 Pa: the part's endurance limit"
    )
    f, Kt, q = c.given(
        "f = 0.86: share of $R_m$ borne for 1000 cycles",
        "K_t = 2.1: stress concentration",
        "q = 0.8: notch sensitivity",
    )
    c.show("K_f", "Notch factor", "", 1 + q * (Kt - 1), fatigue.notch_factor(Kt, q))
    c.show(
        "n",
        "Safety factor, Goodman",
        "",
        1 / (a / limit + m / Rm),
        fatigue.goodman(a, m, limit, Rm),
    )
    lives = [fatigue.cycles_to_failure(each, f * Rm, limit) for each in (a, f * Rm)]
    slope = log10(lives[0] / lives[1]) / log10(f * Rm / a)
    k = c.show("k", "Exponent of the S–N line", "", 3 / log10(f * Rm / limit), slope)
    c.show("N", "Cycles to failure, with no mean", "", 1e6 * (limit / a) ** k, lives[0])
    n1, n2 = c.given("n_1 = 2e4: cycles at one amplitude", "n_2 = 7e4: at another")
    N1, N2 = c.given("N_1 = 9e4: life at the first", "N_2 = 6e5: at the second")
    c.show(
        "damage",
        "Miner's rule: fails at 1",
        "",
        n1 / N1 + n2 / N2,
        fatigue.miner_damage([n1, n2], [N1, N2]),
    )
    c.note(
        r"$\sigma_D = k_a k_b k_c k_e\,\sigma_{-1}$, by Marin's factors for surface, size, load "
        "and reliability."
    )
    c.note(
        r"For steel, $\sigma_{-1} = R_m/2$, up to 700 MPa. At a notch, multiply the stresses by $K_f$."
    )
