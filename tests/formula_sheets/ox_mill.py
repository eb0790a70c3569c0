from mechnb import (
    bearings,
    bushes,
    draught,
    fatigue,
    keys,
    rotation,
    sections,
    shafts,
    stability,
    stresses,
)
from mechnb.beams import Beam, Force, Segment, Support
from mechnb.gears import bevel, spur, strength, trains
from mechnb.steps import atan, cbrt, cos, pi, sin, sqrt, tan, unit
from mechnb.units import rev
from tests.formula_sheets.sheet import Sheet

sheet = Sheet("1-ox-mill", "Part I, the ox mill")


@sheet.chapter("01-power")
def power(c):
    F, r, w = c.given(
        "F = 440 N: pull of one ox",
        "r = 4 m: radius of the track",
        "ω = 0.31 rad/s: speed of rotation",
    )
    T = c.show("T", "Torque of two oxen", "N·m", 2 * F * r, draught.team_torque(2, F, r))
    c.show("v", "Speed along the track", "m/s", w * r, rotation.surface_speed(2 * r, w))
    c.show("P", "Power", "W", T * w, rotation.power(T, w))


@sheet.chapter("02-layout")
def layout(c):
    z1, z2 = c.given("z_1 = 162: teeth of the driver", "z_2 = 18: of the driven gear")
    w, T, eta = c.given(
        "ω_1 = 0.31 rad/s: driver's speed",
        "T_1 = 3500 N·m: its torque",
        "η = 0.94: efficiency of the stage",
    )
    stage = trains.gear_stage(162, 18, eta)
    driven = trains.shaft_states([stage], w, T)[-1]
    k = c.show("k", "Step-up", "", z1 / z2, 1 / stage.ratio)
    c.show("ω_2", "Driven speed", "rad/s", k * w, abs(driven.speed))
    c.show("T_2", "Driven torque", "N·m", eta * T / k, driven.torque)


@sheet.chapter("03-sweeps")
def sweeps(c):
    F, w, L = c.given(
        "F = 440 N: level pull at the tip", "w = 120 N/m: weight per metre", "L = 4 m: length"
    )
    b, h = c.given("b = 0.18 m: breadth, along the pull", "h = 0.1 m: height")
    corner = sections.rectangle_corner_stress(w * L**2 / 2, F * L, b, h)
    c.show(
        "σ",
        "Cantilever bent in two planes",
        "Pa",
        6 * F * L / (h * b**2) + 3 * w * L**2 / (b * h**2),
        corner,
    )
    E, second = c.given("E = 11e9 Pa: Young's modulus", "I = 4.9e-5 m⁴: second moment")
    beam = Beam([Segment(float(L), float(E * second))], [Support(0, "fixed")], [Force(L, F)])
    c.show(
        "y",
        "Deflection under the pull",
        "m",
        F * L**3 / (3 * E * second),
        beam.solve().deflection(L),
    )


@sheet.chapter("04-gears")
def gears(c):
    m, z, mate = c.given("m = 0.004 m: module", "z = 18: teeth", "z_2 = 55: teeth of the mate")
    gear, cone = spur.gear(m, 18), bevel.cone_angle(18, 55)
    d = c.show("d", "Pitch diameter", "m", m * z, gear.pitch_diameter)
    c.show("p", "Pitch", "m", pi * m, gear.pitch)
    c.show("d_a", "Tip diameter", "m", d + 2 * m, gear.tip_diameter)
    delta = c.show("δ", "Pitch cone, shafts at 90°", "rad", atan(z / mate), cone)
    c.show("R", "Cone distance", "m", d / (2 * sin(delta)), bevel.gear(m, 18, cone).cone_distance)
    c.note("For a diametral pitch $P_d$, in teeth per inch, the module is 25.4 mm over $P_d$.")


@sheet.chapter("05-tooth-forces")
def tooth_forces(c):
    T, d = c.given("T = 390 N·m: torque", "d = 0.11 m: pitch diameter, or a bevel's mean diameter")
    alpha, delta = c.given("α = 0.35 rad: pressure angle", "δ = 0.3 rad: pitch cone angle")
    flat, cone = spur.tooth_forces(T, d, alpha), bevel.tooth_forces(T, d, delta, alpha)
    Ft = c.show("F_t", "Tangential force", "N", 2 * T / d, flat.tangential)
    Fn = c.show("F_n", "Normal force", "N", Ft / cos(alpha), flat.normal)
    c.show("F_r", "Radial force, spur", "N", Ft * tan(alpha), flat.radial)
    c.show("F_r", "Radial force, bevel", "N", Ft * tan(alpha) * cos(delta), cone.radial)
    c.show("F_a", "Axial force, bevel", "N", Ft * tan(alpha) * sin(delta), cone.axial)
    v, b, m = c.given(
        "v = 0.4 m/s: speed of the pitch circles", "b = 0.06 m: face width", "m = 0.006 m: module"
    )
    Y, Ks, E = c.given(
        "Y = 0.31: form factor", "K_s = 1.25: service factor", "E* = 80e9 Pa: contact modulus"
    )
    r1, r2 = c.given("ρ_p = 0.02 m: flank's radius of curvature, pinion", "ρ_w = 0.17 m: wheel")
    Kv = c.show("K_v", "Barth's factor", "", 1 + v / unit("m/s") / 3.048, strength.barth_factor(v))
    c.show(
        "σ_F",
        "Root stress, Lewis",
        "Pa",
        Ks * Kv * Ft / (b * m * Y),
        strength.lewis_stress(Ks * Ft, b, m, Y, Kv),
    )
    c.show(
        "σ_H",
        "Contact stress, Hertz",
        "Pa",
        sqrt(Fn * E / (pi * b) * (1 / r2 + 1 / r1)),
        strength.hertz_pressure(Fn, b, r1, r2, E),
    )


@sheet.chapter("06-bearings")
def rolling(c):
    Fr, Fa, C = c.given(
        "F_r = 4000 N: radial load", "F_a = 2500 N: axial load", "C = 60000 N: dynamic rating"
    )
    X, Y, p = c.given(
        "X = 0.4: catalogue's radial factor",
        "Y = 1.6: its axial factor",
        f"p = {10 / 3}: exponent, 3 for balls and 10/3 for rollers",
    )
    load = bearings.equivalent_load(Fr, Fa, bearings.Factors(0.37, X, Y))
    Fe = c.show("F_e", "Equivalent load, if $F_a/F_r > e$", "N", X * Fr + Y * Fa, load)
    c.show(
        "L_10",
        "Life, in millions of turns",
        "",
        (C / Fe) ** p,
        bearings.rating_life(C, Fe, p) / rev / 1e6,
    )
    c.show(
        "F_a",
        "Thrust that a tapered bearing makes",
        "N",
        Fr / (2 * Y),
        bearings.induced_thrust(Fr, Y),
    )
    c.note("Up to the catalogue's threshold $e$, $F_e = F_r$.")


@sheet.chapter("07-shaft-sizing")
def sizing(c):
    M, allowed = c.given("M = 450 N·m: bending moment", "σ_adm = 90e6 Pa: allowable stress")
    c.show(
        "d",
        "First size, from bending",
        "m",
        cbrt(32 * M / (pi * allowed)),
        shafts.least_diameter(M, allowed),
    )


@sheet.chapter("08-intermediate-shaft")
def shaft(c):
    M, T, d = c.given(
        "M = 450 N·m: resultant bending moment",
        "T = 390 N·m: steady torque",
        "d = 0.05 m: diameter",
    )
    Kf, Kfs = c.given("K_f = 1.7: notch factor in bending", "K_fs = 1.5: in torsion")
    limit, Rm = c.given("σ_D = 180e6 Pa: endurance limit", "R_m = 550e6 Pa: tensile strength")
    sigma = c.show("σ", "Bending stress", "Pa", 32 * M / (pi * d**3), shafts.normal_stress(0, M, d))
    tau = c.show("τ", "Shear stress", "Pa", 16 * T / (pi * d**3), stresses.torsion_stress(T, d))
    c.show(
        "σ_eq",
        "Von Mises, against yield",
        "Pa",
        sqrt(sigma**2 + 3 * tau**2),
        stresses.von_mises_stress(sigma, tau),
    )
    load, steel = (
        fatigue.ShaftLoad(alternating_moment=M, mean_torque=T),
        fatigue.Strength(limit, Rm, 400e6),
    )
    factor = fatigue.shaft_factor(d, load, steel, Kf, Kfs, "goodman")
    c.show(
        "n",
        "Safety in fatigue, Goodman",
        "",
        1 / (Kf * sigma / limit + sqrt(3) * Kfs * tau / Rm),
        factor,
    )
    h, L = c.given("h = 0.009 m: height of a key", "L = 0.05 m: its useful length")
    c.show("p", "Pressure on a key", "Pa", 4 * T / (d * h * L), keys.crushing_stress(T, d, h, L))


@sheet.chapter("09-structure")
def structure(c):
    F, M = c.given("F = 1500 N: load", "M = 80 N·m: moment about the middle of the bush")
    d, L = c.given("d = 0.04 m: bore", "L = 0.09 m: length")
    G, b, h = c.given(
        "G = 3000 N: weight", "b = 1.4 m: width of the base", "h = 0.9 m: height of the push"
    )
    p = c.show("p", "Mean pressure in a bush", "Pa", F / (d * L), bushes.mean_pressure(F, d, L))
    c.show(
        "p_max",
        "Pressure at its edge",
        "Pa",
        p + 6 * M / (d * L**2),
        bushes.edge_pressure(F, M, d, L),
    )
    c.show(
        "F_tip", "Push that tips a frame", "N", G * b / (2 * h), stability.tipping_force(G, b, h)
    )
