from mechnb import (
    abrasives,
    belts,
    bushes,
    fatigue,
    journals,
    keys,
    machining,
    rotation,
    rotors,
    shafts,
    welds,
)
from mechnb.steps import asin, cbrt, cos, exp, pi, sin, sqrt
from tests.formula_sheets.sheet import Sheet

sheet = Sheet("2-saw", "Part II, the cut-off saw")


@sheet.chapter("01-wheel")
def wheel(c):
    D, w = c.given("D = 0.4 m: diameter of the wheel", "ω = 380 rad/s: its speed")
    rho, nu = c.given("ρ = 2400 kg/m³: density", "ν = 0.2: Poisson's ratio")
    v = c.show("v", "Rim speed", "m/s", w * D / 2, rotation.surface_speed(D, w))
    c.show(
        "σ",
        "Stress at a small bore",
        "Pa",
        (3 + nu) / 4 * rho * v**2,
        abrasives.bore_stress(v, rho, nu, 1e-6),
    )


@sheet.chapter("02-belts")
def belt(c):
    d1, d2, C = c.given(
        "d_1 = 0.16 m: larger pulley", "d_2 = 0.1 m: smaller pulley", "C = 0.42 m: centre distance"
    )
    f, gamma = c.given("f = 0.3: friction", "γ = 0.6 rad: angle of the groove")
    m, v, F = c.given(
        "m = 0.11 kg/m: mass per metre",
        "v = 24 m/s: belt's speed",
        "F = 110 N: force that one belt transmits",
    )
    alpha = c.show(
        "α",
        "Wrap on the smaller pulley",
        "rad",
        pi - 2 * asin((d1 - d2) / (2 * C)),
        belts.wrap_angle(d1, d2, C),
    )
    length = 2 * C * sin(alpha / 2) + pi * d1 - alpha * (d1 - d2) / 2
    c.show("L", "Length", "m", length, belts.pitch_length(d1, d2, C))
    wedge = c.show(
        "f'", "Friction in a groove", "", f / sin(gamma / 2), belts.wedge_friction(f, gamma)
    )
    Fv = c.show("F_v", "Centrifugal tension", "N", m * v**2, belts.centrifugal_tension(m, v))
    strands = belts.tensions_at_slip(F, wedge, alpha, Fv)
    F2 = c.show(
        "F_2", "Slack strand, about to slip", "N", Fv + F / (exp(wedge * alpha) - 1), strands.slack
    )
    c.show("F_1", "Tight strand", "N", F2 + F, strands.tight)
    c.note("The pretension is $F_0 = (F_1 + F_2)/2$.")


@sheet.chapter("03-spindle")
def spindle(c):
    H, V, T = c.given(
        "M_H = 8 N·m: horizontal bending moment",
        "M_V = 13 N·m: vertical, at the same section",
        "T = 7 N·m: torque",
    )
    (allowed,) = c.given("σ_adm = 60e6 Pa: allowable stress")
    Mi = c.show(
        "M_i",
        "Ideal moment, Tresca",
        "N·m",
        sqrt(H**2 + V**2 + T**2),
        shafts.ideal_moment(abs(complex(H, V)), T),
    )
    c.show(
        "d",
        "Least diameter",
        "m",
        cbrt(32 * Mi / (pi * allowed)),
        shafts.least_diameter(Mi, allowed),
    )


@sheet.chapter("04-journals-and-key")
def key(c):
    F, T, w = c.given("F = 500 N: load", "T = 12 N·m: torque", "ω = 380 rad/s: speed")
    d, L = c.given("d = 0.03 m: diameter", "L = 0.035 m: journal's length")
    b, h, Lk, pin = c.given(
        "b = 0.008 m: key's width",
        "h = 0.007 m: its height",
        "L_k = 0.02 m: its straight length, up to $1.3d$",
        "d_pin = 0.005 m: pin's diameter",
    )
    p = c.show("p", "Mean pressure", "Pa", F / (d * L), bushes.mean_pressure(F, d, L))
    c.show(
        "pv",
        "Measure of heating",
        "W/m²",
        F * w / (2 * L),
        bushes.pv(p, rotation.surface_speed(d, w)),
    )
    c.show("p", "Key, crushing", "Pa", 4 * T / (d * h * Lk), keys.crushing_stress(T, d, h, Lk))
    c.show("τ", "Key, shear", "Pa", 2 * T / (d * b * Lk), keys.shear_stress(T, d, b, Lk))
    c.show(
        "τ",
        "Pin, cut on one plane",
        "Pa",
        8 * T / (pi * d * pin**2),
        keys.pin_shear_stress(T, d, pin, planes=1),
    )


@sheet.chapter("05-fatigue")
def notches(c):
    d = 0.03
    W = float(pi) * d**3 / 32
    sa, sm = c.given("σ_a = 30e6 Pa: bending amplitude", "σ_m = 12e6 Pa: its mean")
    ta, tm = c.given("τ_a = 9e6 Pa: shear amplitude", "τ_m = 21e6 Pa: its mean")
    Kf, Kfs = c.given("K_f = 1.9: notch factor in bending", "K_fs = 1.5: in torsion")
    limit, Rm, Re = c.given(
        "σ_D = 190e6 Pa: endurance limit",
        "R_m = 600e6 Pa: tensile strength",
        "R_e = 350e6 Pa: yield strength",
    )
    load = fatigue.ShaftLoad(
        alternating_moment=sa * W,
        mean_moment=sm * W,
        alternating_torque=2 * ta * W,
        mean_torque=2 * tm * W,
    )
    a, m = fatigue.shaft_stresses(d, load, Kf, Kfs)
    a = c.show("σ'_a", "One amplitude", "Pa", sqrt((Kf * sa) ** 2 + 3 * (Kfs * ta) ** 2), a)
    m = c.show("σ'_m", "One mean", "Pa", sqrt((Kf * sm) ** 2 + 3 * (Kfs * tm) ** 2), m)
    c.show("n", "Goodman", "", 1 / (a / limit + m / Rm), fatigue.goodman(a, m, limit, Rm))
    c.show("n", "Soderberg", "", 1 / (a / limit + m / Re), fatigue.soderberg(a, m, limit, Re))
    c.show("n", "Yield on the first cycle", "", Re / (a + m), fatigue.first_cycle_yield(a, m, Re))


@sheet.chapter("06-critical-speeds")
def whirl(c):
    k, m, w, e = c.given(
        "k = 4e5 N/m: stiffness",
        "m = 3 kg: mass",
        "ω = 200 rad/s: spin",
        "e = 1e-4 m: offset of the mass",
    )
    wn = c.show(
        "ω_n", "Critical speed, one mass", "rad/s", sqrt(k / m), rotors.natural_frequency(k, m)
    )
    c.show(
        "y",
        "Whirl, undamped",
        "m",
        e * w**2 / (wn**2 - w**2),
        e * rotors.unbalance_response(w / wn, 0),
    )
    m1, m2 = c.given("m_1 = 3 kg: first mass", "m_2 = 1.4 kg: second")
    a1, a2 = c.given("a_11 = 2e-7 m/N: flexibility at the first", "a_22 = 9e-8 m/N: at the second")
    c.show(
        "ω_1",
        "Dunkerley's lower bound",
        "rad/s",
        1 / sqrt(m1 * a1 + m2 * a2),
        rotors.dunkerley([m1, m2], [a1, a2]),
    )
    kt, J1, J2 = c.given(
        "k_t = 9000 N·m/rad: stiffness in torsion",
        "J_1 = 0.02 kg·m²: inertia at one end",
        "J_2 = 0.003 kg·m²: at the other",
    )
    c.show(
        "ω_n",
        "Two discs in torsion",
        "rad/s",
        sqrt(kt * (1 / J1 + 1 / J2)),
        rotors.torsional_frequency(kt, J1, J2),
    )


@sheet.chapter("07-oil-film")
def film(c):
    gap, eps, theta = c.given(
        "c = 4e-5 m: radial clearance",
        "ε = 0.6: eccentricity",
        "θ = 2 rad: angle from the widest gap",
    )
    mu, w = c.given("μ = 0.02 Pa·s: viscosity", "ω = 380 rad/s: speed")
    d, L, p = c.given("d = 0.03 m: diameter", "L = 0.035 m: length", "p = 5e5 Pa: mean pressure")
    c.show("h", "Film", "m", gap * (1 + eps * cos(theta)), journals.film_thickness(gap, eps, theta))
    c.show(
        "T",
        "Friction torque, Petroff",
        "N·m",
        pi * mu * w * d**3 * L / (4 * gap),
        journals.petroff_torque(mu, w, d, L, gap),
    )
    c.show(
        "S",
        "Sommerfeld number",
        "",
        mu * w / (2 * pi * p) * (d / (2 * gap)) ** 2,
        journals.sommerfeld_number(mu, w, p, 2 * gap / d),
    )


@sheet.chapter("08-machining")
def cutting(c):
    j, L, f = c.given("j = 3: passes", "L = 0.12 m: travel in each", "f = 2e-4 m: feed in one turn")
    w, r, B = c.given(
        "ω = 60 rad/s: speed", "r = 8e-4 m: radius of the tool's nose", "B = 20: parts in a batch"
    )
    th, ts = c.given("t_h = 90 s: handling", "t_s = 1200 s: set-up")
    tc = c.show(
        "t_c", "Cutting time", "s", 2 * pi * j * L / (f * w), machining.turning_time(L, f, w, 3)
    )
    c.show(
        "t", "Time for each part", "s", tc + th + ts / B, machining.time_per_part(tc, th, ts, 20)
    )
    c.show("R_z", "Roughness", "m", f**2 / (8 * r), machining.turned_roughness(f, r))


@sheet.chapter("09-welds")
def weld(c):
    e, F, length = c.given(
        "e = 0.006 m: leg", "F = 9000 N: force along the bead", "ℓ = 0.05 m: effective length"
    )
    T, r = c.given("T = 200 N·m: torque", "r = 0.03 m: radius of a ring of weld")
    a = c.show("a", "Throat", "m", e * cos(pi / 4), welds.fillet_throat(e))
    c.show("τ", "Stress in the throat", "Pa", F / (a * length), welds.throat_stress(F, a, length))
    ring = welds.WeldGroup([welds.Ring(2 * r)])
    J = c.show("J_w", "Polar moment of a ring, as a line", "m³", 2 * pi * r**3, ring.polar_moment)
    c.show("q", "Force on a unit length", "N/m", T * r / J, ring.peak(welds.Load(torque=T)).value)
