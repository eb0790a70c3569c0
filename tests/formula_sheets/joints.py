from mechnb import (
    bearings,
    bolts,
    bushes,
    fasteners,
    fits,
    interference,
    journals,
    keys,
    rotation,
    springs,
    tolerances,
)
from mechnb.steps import atan, log, maximum, pi, sqrt
from mechnb.units import rev
from tests.formula_sheets.sheet import Sheet

sheet = Sheet("4-joints", "Part IV, bearings, joints and parts")


@sheet.chapter("01-bushes")
def bush(c):
    F, M, d, L = c.given(
        "F = 900 N: load",
        "M = 12 N·m: moment about the middle",
        "d = 0.02 m: bore",
        "L = 0.03 m: length",
    )
    play, w = c.given("c = 6e-5 m: clearance on the diameter", "ω = 30 rad/s: speed")
    p = c.show("p", "Mean pressure", "Pa", F / (d * L), bushes.mean_pressure(F, d, L))
    c.show("p_max", "Peak, close fit", "Pa", 4 * p / pi, bushes.close_fit_pressure(F, d, L))
    c.show(
        "p_edge",
        "At the edge, with a moment",
        "Pa",
        p + 6 * M / (d * L**2),
        bushes.edge_pressure(F, M, d, L),
    )
    sliding = rotation.surface_speed(d, w)
    c.show("pv", "Measure of heating", "W/m²", F * w / (2 * L), bushes.pv(p, sliding))
    c.show("ψ", "Tilt", "rad", atan(play / L), bushes.tilt(play, L))


@sheet.chapter("02-rolling-bearings")
def rolling(c):
    Fr, Fa, C = c.given(
        "F_r = 2000 N: radial load", "F_a = 1900 N: axial load", "C = 30000 N: dynamic rating"
    )
    X, Y, p = c.given(
        "X = 0.56: radial factor",
        "Y = 1.4: axial factor",
        "p = 3: exponent, 3 for balls and 10/3 for rollers",
    )
    (w,) = c.given("ω = 100 rad/s: speed")
    c.show(
        "F_0",
        "Static load, balls",
        "N",
        maximum(Fr, 0.6 * Fr + 0.5 * Fa),
        bearings.static_load(Fr, Fa),
    )
    Fe = c.show(
        "F_e",
        "Equivalent load, if $F_a > e F_r$",
        "N",
        X * Fr + Y * Fa,
        bearings.equivalent_load(Fr, Fa, bearings.Factors(0.3, X, Y)),
    )
    life = c.show(
        "L_10",
        "Life, in millions of turns",
        "",
        (C / Fe) ** p,
        bearings.rating_life(C, Fe, p) / rev / 1e6,
    )
    c.show("t_10", "Life, as a time", "s", 2 * pi * 1e6 * life / w, bearings.life_time(C, Fe, w, p))
    c.show(
        "F_a",
        "Thrust that a tapered bearing makes",
        "N",
        Fr / (2 * Y),
        bearings.induced_thrust(Fr, Y),
    )
    c.note("Up to the catalogue's threshold $e$, a single row has $F_e = F_r$.")


@sheet.chapter("03-fits")
def fit(c):
    ES, EI = c.given("ES = 25e-6 m: hole's upper deviation", "EI = 0 m: its lower")
    es, ei = c.given("es = -9e-6 m: shaft's upper deviation", "ei = -25e-6 m: its lower")
    least, greatest = fits.fit(0.04, "H7", "g6").clearance
    c.show("c_max", "Greatest clearance", "m", ES - ei, greatest)
    c.show("c_min", "Least clearance", "m", EI - es, least)
    c.note("A negative clearance is an interference.")


@sheet.chapter("04-dimension-chains")
def chain(c):
    t1, t2, t3 = c.given(
        "t_1 = 1e-4 m: whole tolerance of one link",
        "t_2 = 2e-4 m: of the next",
        "t_3 = 5e-5 m: and so on",
    )
    links = [tolerances.Link(f"{t:g}", 0.02, 0, float(t)) for t in (t1, t2, t3)]
    c.show("t_g", "Gap, worst case", "m", t1 + t2 + t3, tolerances.worst_case(links).width)
    c.show(
        "t_g",
        "Gap, root sum of squares",
        "m",
        sqrt(t1**2 + t2**2 + t3**2),
        tolerances.root_sum_square(links).width,
    )


@sheet.chapter("05-standard-parts")
def standard_parts(c):
    T, d = c.given("T = 60 N·m: design torque", "d = 0.02 m: diameter of the shaft or the thread")
    h, L = c.given("h_k = 0.006 m: key's height", "L = 0.024 m: its straight length, up to $1.3d$")
    (p,) = c.given("p = 0.0025 m: thread's pitch")
    c.show("p_k", "Pressure on a key", "Pa", 4 * T / (d * h * L), keys.crushing_stress(T, d, h, L))
    c.show(
        "A_s",
        "Stress area of a thread",
        "m²",
        pi / 4 * (d - 13 * sqrt(3) * p / 24) ** 2,
        fasteners.stress_area(d, p),
    )


@sheet.chapter("08-bearing-life")
def service(c):
    F1, F2, u = c.given(
        "F_1 = 2000 N: one load",
        "F_2 = 5000 N: another",
        "u = 0.7: share of the turns made under the first",
    )
    p, R = c.given("p = 3: life exponent", "R = 0.98: reliability")
    c.show(
        "F_m",
        "Mean load",
        "N",
        (u * F1**p + (1 - u) * F2**p) ** (1 / p),
        bearings.mean_load([F1, F2], [50, 50], [u, 1 - u], p),
    )
    c.show(
        "a_1",
        "Factor for reliability",
        "",
        0.05 + 0.95 * (log(R) / log(0.9)) ** (2 / 3),
        bearings.reliability_factor(R),
    )
    c.note(r"The modified life is $a_1 a_\mathrm{ISO}\,t_{10}$.")


@sheet.chapter("09-journal-bearings")
def journal(c):
    mu, w, p = c.given(
        "μ = 0.02 Pa·s: viscosity", "ω = 380 rad/s: speed", "p = 5e5 Pa: mean pressure"
    )
    psi, gap, eps = c.given(
        "ψ = 0.002: radial clearance over radius",
        "c = 3e-5 m: radial clearance",
        "ε = 0.6: eccentricity, from the chart",
    )
    P, C = c.given("P = 60 W: loss", "C = 1.7e6 J/(m³·K): oil's heat capacity")
    Q, Qs = c.given("Q = 3e-6 m³/s: flow", "Q_s = 2e-6 m³/s: side flow")
    c.show(
        "S",
        "Sommerfeld number",
        "",
        mu * w / (2 * pi * p * psi**2),
        journals.sommerfeld_number(mu, w, p, psi),
    )
    c.show("h_min", "Thinnest film", "m", gap * (1 - eps), journals.film_thickness(gap, eps, pi))
    c.show(
        "Δt", "Warming of the oil", "K", P / (C * (Q - Qs / 2)), journals.oil_warming(P, Q, Qs, C)
    )


@sheet.chapter("10-bolts")
def bolt(c):
    kb, km = c.given("k_b = 5e8 N/m: bolt's stiffness", "k_m = 2e9 N/m: members'")
    Fi, P, Q = c.given("F_i = 30000 N: preload", "P = 9000 N: outside pull", "Q = 1500 N: shear")
    K, d, f = c.given(
        "K = 0.2: nut factor", "d = 0.012 m: diameter", "f = 0.15: friction in the joint"
    )
    C = c.show("C", "Joint constant", "", kb / (kb + km), bolts.joint_constant(kb, km))
    forces = bolts.joint_forces(Fi, P, C)
    c.show("F_b", "Force in the bolt", "N", Fi + C * P, forces.bolt)
    c.show("F_c", "Clamping left", "N", Fi - (1 - C) * P, forces.clamp)
    c.show("P_0", "Pull that opens the joint", "N", Fi / (1 - C), bolts.separation_load(Fi, C))
    c.show(
        "F_slip",
        "Least preload against slip",
        "N",
        Q / f + (1 - C) * P,
        bolts.slip_preload(Q, P, C, f),
    )
    c.show("T", "Tightening torque", "N·m", K * Fi * d, bolts.tightening_torque(Fi, d, K))


@sheet.chapter("11-interference")
def press(c):
    delta, d, D = c.given(
        "δ = 4e-5 m: interference on the diameter",
        "d = 0.05 m: seat's diameter",
        "D = 0.09 m: hub's",
    )
    L, E, f = c.given("L = 0.06 m: length", "E = 210e9 Pa: Young's modulus", "f = 0.12: friction")
    p = c.show(
        "p",
        "Pressure: solid shaft, one material",
        "Pa",
        E * delta / (2 * d) * (1 - d**2 / D**2),
        interference.contact_pressure(delta, d, D, E, E),
    )
    hoop = interference.ring_stresses(d, d, D, inner_pressure=p).hoop
    c.show("σ_θ", "Hoop stress in the hub's bore", "Pa", p * (D**2 + d**2) / (D**2 - d**2), hoop)
    c.show(
        "T",
        "Torque held",
        "N·m",
        f * p * pi * d**2 * L / 2,
        interference.holding_torque(p, d, L, f),
    )


@sheet.chapter("12-springs")
def spring(c):
    F, d, D = c.given(
        "F = 200 N: force", "d = 0.004 m: wire's diameter", "D = 0.03 m: coil's mean diameter"
    )
    C, N, G = c.given(
        "C = 7.5: index, $D/d$", "N_a = 9: active coils", "G = 80e9 Pa: shear modulus"
    )
    K = c.show(
        "K_B", "Factor for curvature", "", (4 * C + 2) / (4 * C - 3), springs.curvature_factor(C)
    )
    c.show("τ", "Shear stress", "Pa", K * (8 * F * D / (pi * d**3)), springs.shear_stress(F, d, D))
    c.show("k", "Rate", "N/m", G * d**4 / (8 * D**3 * N), springs.rate(d, D, N, G))
