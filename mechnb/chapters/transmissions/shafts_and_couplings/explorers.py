"""The mill's drive, shaken by its pump."""

from mechnb.chapters.transmissions.shafts_and_couplings import drive
from mechnb.checks import Check
from mechnb.drawing import Axis, Colour, Curve, Drawing, Label, Mark, Panel, Rule
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.units import rpm

__all__ = ["shaking"]

_LOW, _HIGH = 8, 100


@explorer(
    "A piston pump shakes the mill",
    reset_label="Reset to the chapter's values",
    speed=Slider("Speed of the pump", "rpm", 60, 150, 1, round(drive.MILL.output_speed / rpm)),
    flywheel=Slider("Inertia of the flywheel", "kg·m²", 0.3, 10, 0.1, 3),
    length=Slider("Length of the line shaft", "m", 3, 8, 0.1, 4),
    coupling=Slider("Stiffness of the huller's coupling", "N·m/rad", 5, 150, 1, 40),
)
def shaking(speed: float, flywheel: float, length: float, coupling: float) -> Outcome:
    train = drive.train(flywheel, length, coupling=coupling)
    natural = [mode.frequency for mode in train.modes()]
    pump = drive.PUMP_SHARE * drive.MILL.output_torque
    means = drive.MILL.output_torque, (drive.MILL.output_torque - pump) / drive.STEP_UP
    peaks = [x * near for x in natural for near in (0.95, 1, 1.05) if _LOW < x * near < _HIGH]
    places = sorted([*range(_LOW, _HIGH + 1, 4), *peaks])
    responses = [train.vibratory_torques("pump", 1.0, x, drive.DAMPING) for x in places]
    links: tuple[tuple[str, Colour], ...] = ("line shaft", "blue"), ("huller's coupling", "green")
    marks: list[Mark] = [
        Curve([(x, each[i]) for x, each in zip(places, responses, strict=True)], colour, name=name)
        for i, (name, colour) in enumerate(links, 1)
    ]
    for order in drive.ORDERS:
        marks += [
            Rule(x=order * speed, colour="red"),
            Label((order * speed, 20), f"order {order}", "red", offset=(3, 0), align="left"),
        ]
    shaken = [
        train.vibratory_torques("pump", share * pump, order * speed, drive.DAMPING)
        for order, share in drive.ORDERS.items()
    ]
    checks = [
        Check(f"Swing of torque, {name}", sum(each[i] for each in shaken), mean, "N·m")
        for i, ((name, _), mean) in enumerate(zip(links, means, strict=True), 1)
    ]
    y = Axis(
        "Torque over the pump's",
        (0.003, 30),
        log=True,
        ticks={0.01: "0.01", 0.1: "0.1", 1: "1", 10: "10"},
    )
    panel = Panel(marks, x=Axis("Frequency (rad/s)", (0, _HIGH)), y=y, height=260)
    return Outcome(
        Drawing(
            [[panel]],
            alt="The torque in two links against frequency, with a peak at each natural frequency.",
        ),
        [Reading(f"Natural frequency {i}", x, "rad/s", 3) for i, x in enumerate(natural, 1)],
        checks,
        "Where the swing exceeds the mean torque, the load reverses and the teeth rattle.",
    )
