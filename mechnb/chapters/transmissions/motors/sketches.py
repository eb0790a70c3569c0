"""The figures of the chapter on motors, inertia and flywheels."""

import math

from mechnb.drawing import (
    Arrow,
    Axis,
    Colour,
    Curve,
    Drawing,
    Label,
    Mark,
    Panel,
    Point,
    Rule,
    Shape,
)
from mechnb.drawing.shapes import (
    belt,
    box,
    circle,
    dimension,
    dot,
    graph,
    leader,
    polar,
    turning_arrow,
)
from mechnb.motors import Motor
from mechnb.units import deg, mm, rpm

__all__ = ["flywheel", "motor_curve", "motor_section", "pump", "torque_diagram"]


def _turned(points: list[Point], colour: Colour = "grey", fill: float = 0.25) -> list[Mark]:
    """Both halves of the section of a part that is turned about the x axis."""
    return [Shape([(x, k * y) for x, y in points], colour, fill=fill, opaque=True) for k in (1, -1)]


def _ring(
    start: float, end: float, inner: float, outer: float, colour: Colour = "grey"
) -> list[Mark]:
    return _turned([(start, inner), (end, inner), (end, outer), (start, outer)], colour, 0.35)


def pump() -> Drawing:
    """A double-acting pump, whose piston is moving away from the crank. Not to scale."""
    pin, head = polar(28, -70 * deg), (125.0, 0.0)
    marks: list[Mark] = [
        circle((-150, 0), 72, "purple", fill=0.5),
        circle((-150, 0), 60, "purple", fill=0.06, opaque=True),
        circle((-150, 0), 19, "blue", opaque=True),
        circle((0, 0), 38, "blue"),
        Curve(belt(-150, 19, 0, 38), width=1.5),
        *turning_arrow((-150, 0), 1.8, 4.0, "purple", size=32),
        *_ring(85, 150, 8, 12),
        box((175, -52), (295, 52), "grey", fill=0.35),
        box((183, -20), (287, 20), "blue", fill=0.12, opaque=True),
    ]
    for side in (1, -1):
        marks += [
            box((183, 30 * side), (287, 46 * side), "blue", fill=0.12, opaque=True),
            box((228, 46 * side), (242, 66 * side), "blue", fill=0.12, opaque=True),
        ]
        for x in (193, 277):
            seat, is_open = 25 * side + 5, (x > 235) == (side > 0)
            marks += [
                box((x - 5, seat - 10), (x + 5, seat), "blue", fill=0.12, opaque=True),
                Curve([(x - 7, seat), (x + 7, seat + 11 * is_open)], "red", width=3),
            ]
    marks += [
        Curve([(0, 0), pin], width=5),
        Curve([pin, head, (235, 0)], "green", width=4),
        box((113, -8), (137, 8), "green", fill=0.6, opaque=True),
        box((228, -20), (242, 20), "green", fill=0.6, opaque=True),
        *(dot(at, hollow=True) for at in ((0, 0), (-150, 0), pin, head)),
        Arrow((275, 0), (243, 0)),
        Label((262, 0), "F", "red", offset=(0, 9)),
        Arrow((235, -84), (235, -58), "blue"),
        Arrow((235, 58), (235, 84), "blue"),
        Label((235, -84), "from the well", "blue", offset=(0, -10)),
        Label((235, 84), "to the tank", "blue", offset=(0, 10)),
        *leader((-150, -66), (-150, -84), "flywheel, on the mill's line shaft"),
        *leader((-60, 30), (-60, 84), "chain"),
        *leader(polar(16, -70 * deg), (-12, -56), "crank"),
        *leader((70, -12), (70, -56), "connecting rod"),
        *leader((120, 4), (120, 60), "crosshead"),
    ]
    return Drawing(
        [[Panel(marks, to_scale=True, height=270)]],
        alt="A flywheel's shaft drives a crank by a chain. The crank drives a piston, with an inlet and an "
        "outlet valve on each side of it.",
    )


def torque_diagram(peak: float) -> Drawing:
    """The crank's torque over one turn, and the energy in store."""
    mean, cross = 2 * peak / math.pi, math.degrees(math.asin(2 / math.pi))

    def torque(angle: float) -> float:
        return peak * abs(math.sin(angle * deg))

    def stored(angle: float) -> float:
        turned = angle % 180 * deg
        return mean * turned - peak * (1 - math.cos(turned))

    top: list[Mark] = []
    for start in (0, 180):
        top.append(
            Shape(graph(torque, start + cross, start + 180 - cross), "red", fill=0.3, width=0)
        )
        for end, meet in (start, start + cross), (start + 180, start + 180 - cross):
            top.append(
                Shape([*graph(torque, end, meet, 10), (end, mean)], "green", fill=0.3, width=0)
            )
    top += [
        Curve(graph(torque, 0, 360, 120), name="the pump takes"),
        Rule(y=mean, colour="blue", name="the mill gives"),
        Label((90, (peak + mean) / 2), "ΔE"),
    ]
    high = stored(cross)
    low: list[Mark] = [
        Curve(graph(stored, 0, 360, 120), "purple"),
        Rule(y=high),
        Rule(y=-high),
        *dimension((180 - cross, -high), (180 - cross, high), "ΔE"),
    ]
    x = Axis("Angle of the crank (°)", (0, 360), ticks={a: str(a) for a in range(0, 361, 90)})
    return Drawing(
        [
            [
                Panel(top, x=x, y=Axis("Torque (N·m)")),
                Panel(low, x=x, y=Axis("Energy stored (J)"), height=170),
            ]
        ],
        alt="The pump's torque rises above the mill's in the middle of each stroke. The flywheel's energy "
        "falls while it does, and rises near the ends of the stroke.",
    )


def flywheel(diameter: float, rim: float) -> Drawing:
    """A square rim of side ``rim`` on spokes, and the torques on it."""
    r, b = diameter / 2 / mm, rim / 2 / mm
    section: list[Mark] = [
        box((-170, -20), (170, 20), "blue"),
        *_ring(-10, 10, 45, r - b),
        *_ring(-b, b, r - b, r + b, "purple"),
        *_ring(-45, 45, 20, 45, "purple"),
        *_ring(-125, -85, 20, 45),
        *_ring(85, 125, 20, 45),
        box((-35, 14), (35, 26), "ink", fill=0.7),
        *leader((0, r), (-110, r), "rim"),
        *leader((0, r / 2), (-110, r / 2), "spoke"),
        *leader((0, -35), (-110, -r / 2), "keyed hub"),
        *dimension((210, -r), (210, r), f"{2 * r:.0f} mm"),
    ]
    face: list[Mark] = [
        circle((0, 0), r + b, "purple", fill=0.35),
        circle((0, 0), r - b, "purple", fill=0, opaque=True),
        *(Curve([(0, 0), polar(r - b, i * math.pi / 3)], "grey", width=4) for i in range(6)),
        circle((0, 0), 45, "purple", opaque=True),
        *turning_arrow((0, 0), 2.6, 0.5, "blue", size=40),
        *turning_arrow((0, 0), -2.6, -0.5, "red", size=40),
        Arrow((0, 0), (0, -0.75 * r), "ink", width=1.5),
        Arrow((0, 0), (0, 0.75 * r), "green", width=1.5),
        Label((r + b, 0.25 * r), "mill's torque", "blue", offset=(4, 0), align="left"),
        Label((r + b, -0.25 * r), "pump's", "red", offset=(4, 0), align="left"),
        Label((0, -r - b), "weight", offset=(0, -10)),
        Label((0, r + b), "shaft's support", "green", offset=(0, 10)),
    ]
    return Drawing(
        [
            [Panel(section, to_scale=True, height=280)],
            [Panel(face, x=Axis(limits=(-1.15 * r, 2.1 * r)), to_scale=True, height=280)],
        ],
        alt="A flywheel with a heavy rim, keyed to its shaft between two bearings. The mill's torque turns "
        "it one way, and the pump's the other.",
    )


def motor_section() -> Drawing:
    """A totally enclosed cage motor."""
    shell: list[Point] = [
        (-80, 26),
        (-80, 70),
        (80, 70),
        (80, 26),
        (72, 26),
        (72, 63),
        (-72, 63),
        (-72, 26),
    ]
    marks: list[Mark] = [
        box((-140, -12), (104, 12), "blue"),
        box((-132, 7), (-96, 16), "ink", fill=0.6),
        *_turned(shell),
        *_ring(-42, 42, 37, 63),
        *_ring(-62, -42, 40, 54, "orange"),
        *_ring(42, 62, 40, 54, "orange"),
        *_ring(-42, 42, 12, 35, "blue"),
        *_turned(
            [(-50, 22), (-50, 33), (50, 33), (50, 22), (42, 22), (42, 28), (-42, 28), (-42, 22)],
            "red",
            0.5,
        ),
        *_turned([(86, 12), (86, 62), (98, 56), (102, 12)], "green"),
        *(Curve([(60, 77 * k), (108, 77 * k), (108, 0)], width=1.5) for k in (1, -1)),
        *(box((x - 12, -88), (x + 12, -70)) for x in (-50, 40)),
    ]
    for x in (-76, 76):
        marks += [
            *_ring(x - 6, x + 6, 12, 26),
            *(circle((x, y), 4.5, "ink", fill=0.5) for y in (19, -19)),
        ]
    marks += [
        *leader((-52, 47), (-145, 62), "stator's winding"),
        *leader((-76, 22), (-145, 34), "bearing"),
        *leader((-120, -5), (-145, -30), "shaft"),
        *leader((-50, -80), (-145, -72), "feet: they take the reaction"),
        *leader((20, 52), (130, 80), "stator's iron"),
        *leader((92, 40), (130, 44), "fan"),
        *leader((20, -18), (130, -14), "rotor's iron"),
        *leader((20, -31), (130, -50), "cage: bars and end rings"),
    ]
    return Drawing(
        [[Panel(marks, to_scale=True, height=240)]],
        alt="A section of a cage motor: a wound stator round a rotor with a cage of bars, and a fan.",
    )


def curve(motor: Motor) -> list[Point]:
    """Torque against rpm."""
    top = motor.synchronous_speed
    slips = [1.0, *(motor.breakdown_slip * (1 - i / 24) for i in range(25))]
    return [(top * (1 - slip) / rpm, motor.torque(top * (1 - slip))) for slip in slips]


def motor_curve(motor: Motor, load_torque: float) -> Drawing:
    """The curve through the catalogue's points, and a steady load."""
    points, rated = curve(motor), (motor.speed / rpm, motor.rated_torque)
    running = motor.running_speed(load_torque) / rpm, load_torque
    marks: list[Mark] = [
        Curve(points, "blue", name=motor.name),
        Rule(y=load_torque, colour="red", name="mean load"),
        *(dot(at, "blue") for at in (points[0], points[1], rated)),
        dot(running, "red"),
        Label(points[0], "starting", offset=(8, 14), align="left"),
        Label(points[1], "breakdown", offset=(0, 14)),
        Label(rated, "rated", offset=(10, 4), align="left"),
    ]
    x = Axis("Speed (rpm)", (0, 1.08 * motor.synchronous_speed / rpm))
    return Drawing(
        [
            [
                Panel(
                    marks,
                    x=x,
                    y=Axis("Torque (N·m)", (0, 1.2 * motor.breakdown_torque)),
                    height=260,
                )
            ]
        ],
        alt="A cage motor's torque is high from rest to breakdown, then falls steeply to nothing at its "
        "synchronous speed.",
    )
