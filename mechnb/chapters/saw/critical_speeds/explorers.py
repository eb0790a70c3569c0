"""The whirling of the saw's spindle."""

from dataclasses import replace

from mechnb.chapters.saw.shared._controls import MEULE_DIAMETER, wheel_speed_slider
from mechnb.drawing import Axis, Curve, Drawing, Label, Mark, Panel, Point, Rule
from mechnb.drawing.shapes import box, dot
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.machines.saw import Saw, critical_speeds
from mechnb.rotors import Disc, Flexibility, spin_for_whirl, two_mass_frequencies
from mechnb.units import mm, rpm

__all__ = ["whirl"]

_THESIS = Saw()


def _thousands(name: str, end: int) -> Axis:
    step = 5000 if end <= 30000 else 10000
    ticks: dict[float, str] = {n: str(n // 1000) for n in range(0, end + 1, step)}
    return Axis(f"{name} (1000 rpm)", (0, end), ticks=ticks)


def _branches(wheel: Disc, give: Flexibility, fastest: float) -> tuple[list[Point], list[Point]]:
    """The wheel's first backward and forward whirl against its spin, in rpm, each from rest."""
    # A tilt and its inertia enter the equations exactly as a second deflection and mass would.
    rest, _ = two_mass_frequencies(wheel.mass, wheel.diametral_inertia, *give)
    ceiling = (wheel.mass * (give.deflection - give.cross**2 / give.tilt)) ** -0.5
    branches: tuple[list[Point], list[Point]] = [], []
    for points, limit in zip(branches, (0, ceiling), strict=True):
        for step in range(30):
            frequency = limit + (rest - limit) * 0.88**step
            spin = spin_for_whirl(frequency, wheel.mass, wheel.polar_inertia, *give)
            points.append((abs(spin) / rpm, frequency / rpm))
            if abs(spin) > fastest * rpm:
                break
    return branches


@explorer(
    "How far is the spindle from whirling?",
    diameter=MEULE_DIAMETER,
    wheel_speed=wheel_speed_slider(_THESIS.running_speed),
    overhang=Slider("Overhang of the wheel", "mm", 25, 120, 1, _THESIS.overhang / mm),
    stiffness=Slider("Stiffness of a bearing", "MN/m", 1, 40, 0.5, _THESIS.bearing_stiffness / 1e6),
    thickness=Slider("Thickness of the wheel", "mm", 2, 6, 0.1, _THESIS.wheel_thickness / mm),
)
def whirl(
    diameter: float, wheel_speed: float, overhang: float, stiffness: float,
    thickness: float = _THESIS.wheel_thickness,
) -> Outcome:  # fmt: skip
    saw = Saw(
        wheel_diameter=diameter, overhang=overhang, bearing_stiffness=stiffness,
        wheel_thickness=thickness,
    )  # fmt: skip
    saw = saw.at_wheel_speed(wheel_speed)
    rotor, checks = critical_speeds.rotor(saw), critical_speeds.checks(saw)
    wheel = rotor.discs[0]
    give = rotor.flexibility(wheel.x)
    lowest, torsional = (check.capacity / (1 - saw.resonance_band) for check in checks)
    # One mass at the wheel stands for them all: that which leaves Dunkerley's sum as it is.
    tilting = (wheel.polar_inertia + wheel.diametral_inertia) * give.tilt
    mass = (lowest**-2 - tilting) / give.deflection
    low, high = (lowest / rpm * (1 + side * saw.resonance_band) for side in (-1, 1))
    fastest, highest = (20000, 30000) if high < 20000 else (40000, 60000)
    backward, forward = _branches(replace(wheel, mass=mass), give, fastest)
    running = (wheel_speed / rpm, wheel_speed / rpm)
    marks: list[Mark] = [
        box((low, -highest), (high, 2 * highest), "red", fill=0.1),
        Curve([(0, 0), (fastest, fastest)], "grey", dashed=True, name="once a turn"),
        Curve(forward, "blue", name="forward whirl"),
        Curve(backward, "orange", name="backward whirl"),
        Rule(x=running[0], colour="green", dashed=False),
        dot(running, "green"),
        Label(running, "the saw", "green", offset=(-7, 9), align="right"),
        Label((lowest / rpm, 0.05 * highest), "avoid", "red"),
    ]
    panel = Panel(
        marks,
        x=_thousands("Spin", fastest),
        y=_thousands("Frequency of whirl", highest),
        height=290,
    )
    alt = "A Campbell diagram of the rotor, with the running speed and the band of speeds to avoid."
    readings = [
        Reading("Critical speed, by Dunkerley", round(lowest / rpm, -1) * rpm, "rpm"),
        Reading("Torsional critical speed", round(torsional / rpm, -2) * rpm, "rpm"),
        Reading("Stiffness at the wheel", 1 / give.deflection, "MN/m", 3),
    ]
    note = (
        "The saw runs above the band. It would cross it at every start and stop, and higher "
        "critical speeds lie beyond, so the check asks it to stay below."
        if running[0] > high
        else ""
    )
    checks += [saw.rim_speed_check, critical_speeds.wheel_check(saw)]
    return Outcome(Drawing([[panel]], alt=alt), readings, checks, note)
