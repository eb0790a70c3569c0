"""What must last: the teeth, bearings, shafts and keys under the service load."""

from dataclasses import replace

from mechnb import bearings, keys
from mechnb.checks import Check
from mechnb.machines.ox_mill import gears, review, shafts
from mechnb.machines.ox_mill.gears import ToothStresses
from mechnb.machines.ox_mill.redesign import _layout as size
from mechnb.machines.ox_mill.redesign import _loads as loads
from mechnb.machines.ox_mill.redesign import alignment
from mechnb.machines.ox_mill.redesign._layout import Layout
from mechnb.machines.ox_mill.shafts import Section
from mechnb.parts import key_for


def tooth_stresses(at: Layout, factor: float) -> dict[str, ToothStresses]:
    """At the most loaded place along the teeth of each pair."""
    peaks = alignment.spur_contact(at.design, factor).peak, at.design.bevel_load_factor
    spur, bevel = (replace(at.mill, service_factor=factor * peak) for peak in peaks)
    return {"spur": gears.spur_stresses(spur), "bevel": gears.bevel_stresses(bevel)}


def bearing_loads(at: Layout, factor: float, *, uneven: bool) -> dict[str, float]:
    """The equivalent load (N) on the worse bearing of each pair, by its designation."""
    wheel, upright = map(
        bearings.tapered_factors, (at.mill.wheel_bearing_e, at.mill.foot_bearing_e)
    )
    near, far = loads.output_bearings(at, factor)
    ball = bearings.ball_factors(far.axial, size.OUTPUT_BEARING.static_rating)
    return {
        "30216": loads.wheel_bearing(at, factor, uneven=uneven).equivalent(wheel),
        "32307": max(each.equivalent(upright) for each in loads.upright_bearings(at, factor)),
        "6208": max(near.radial, far.equivalent(ball)),
    }


def notches(at: Layout, factor: float) -> list[Section]:
    """The shoulders and keyseats at which a shaft could crack."""
    shaft, mill, stub = loads.upright(at), at.mill, size.SHAFT_RINGS.bore
    ends = max(shaft.moment(x) for x in (shaft.stub, shaft.span - shaft.stub))
    hub, near = (loads.output_moment(at, x) for x in (at.output_hub.end, at.near_bearing.middle))
    rated = [
        ("shoulder of a 32307", stub, ends, 0.0),
        (
            "seat of the spur pinion",
            size.GEAR_SEAT,
            shaft.moment(shaft.spur),
            mill.intermediate_torque,
        ),
        ("seat of the bevel pinion", size.PINION_SEAT, hub, mill.output_torque),
        ("seat of the near 6208", size.OUTPUT_RINGS.bore, near, mill.output_torque),
    ]
    return [Section(name, d, factor * moment, factor * torque) for name, d, moment, torque in rated]


def key_checks(at: Layout, factor: float, allowable: float) -> list[Check]:
    """Each shaft's two keys are alike, and have round ends."""
    found = []
    for name, seat, length, torque in (
        ("intermediate", size.GEAR_SEAT, at.upright_key, at.mill.intermediate_torque),
        ("output", size.PINION_SEAT, at.output_key, at.mill.output_torque),
    ):
        key, title = key_for(seat), f"Key pressure, {name} shaft"
        straight = length - key.width
        found.append(
            keys.crushing_check(factor * torque, seat, key.height, straight, allowable, title)
        )
    return found


def checks(at: Layout) -> list[Check]:
    """The 30216 is given only the ratings of the thesis's smaller 30210."""
    design, mill, factor = at.design, at.mill, at.design.service_factor
    share = alignment.spur_contact(design, factor).share
    found = [
        Check.at_least("Width of the spur teeth in contact", share, alignment.LEAST_CONTACT, "%"),
        Check("Tilt in a 32307", alignment.bearing_tilt(design), mill.misalignment_limit, "°"),
    ]
    for pair, stress in tooth_stresses(at, factor).items():
        root = max(stress.wheel_root, stress.pinion_root)
        found += [
            Check(f"Tooth roots, {pair} pair", root, mill.pinion_allowable, "MPa"),
            Check(f"Tooth flanks, {pair} pair", stress.contact, mill.contact_allowable, "MPa"),
        ]
    duties = (
        (mill.wheel_bearing_rating, mill.wheel_speed, bearings.ROLLER),
        (mill.foot_bearing_rating, mill.intermediate_speed, bearings.ROLLER),
        (size.OUTPUT_BEARING.dynamic_rating, mill.output_speed, bearings.BALL),
    )
    on_bearings = bearing_loads(at, factor, uneven=False).items()
    for (name, load), (rating, speed, exponent) in zip(on_bearings, duties, strict=True):
        needed = bearings.required_rating(load, speed, mill.design_life, exponent)
        found.append(Check.at_least(f"Rating, {name}", rating, needed, "kN"))
    return [
        *found,
        *(shafts.fatigue_check(mill, section) for section in notches(at, factor)),
        *key_checks(at, factor, mill.steel_hub_pressure),
        *review.speed_checks(mill),
    ]
