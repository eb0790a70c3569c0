"""Problems on the review of the saw."""

from mechnb.exercises import Answer, Given, problem
from mechnb.steps import (
    Steps,
)


@problem(
    "Three margins after a change",
    """A saw's spindle pulley of {old} is replaced by one of {new}. The motor, its pulley, the power
    and the slip stay the same. A margin is what a part can bear over what it must bear. Before the
    change, the margin was {rim} on the wheel's rim speed, {twist} on the spindle's twist, and
    {belt} on the belts' speed. Find each margin after the change.""",
    hints=[
        "For each check, ask whether its demand rises with the pulley, falls, or stays the same.",
        "The same power at a lower speed takes more torque. Which pulley sets the belts' speed?",
    ],
    old=Given(90, "mm"),
    new=Given(112, "mm", (105, 130, 1)),
    rim=Given(0.88, "", (0.86, 0.96, 0.02)),
    twist=Given(1.6, "", (1.4, 2.2, 0.1)),
    belt=Given(1.15),
)
def three_margins(
    work: Steps, old: float, new: float, rim: float, twist: float, belt: float
) -> list[Answer]:
    d = work.given("d_old", "Old pulley", old, "mm")
    d_new = work.given("d_new", "New pulley", new, "mm")
    k = work.step("k", "Growth", d_new / d)
    n_rim = work.given("n_rim", "Margin of the rim", rim)
    of_rim = work.step("n'_rim", "The rim slows", n_rim * k)
    n_twist = work.given("n_twist", "Margin in twist", twist)
    of_twist = work.step("n'_twist", "The torque rises", n_twist / k)
    of_belt = work.given("n_belt", "The belts' speed is set by the motor, and stays", belt)
    return [Answer("Rim speed", of_rim), Answer("Twist", of_twist), Answer("Belts' speed", of_belt)]


@problem(
    "A saw for export",
    """A saw has a motor pulley of {driver}, a spindle pulley of {driven} and a new wheel of
    {wheel}. On faster mains abroad, its motor idles at {idle}, with no slip of the belts. In a cut
    it gives {power} at {speed}. There are {count} belts of {mass}, each with a pretension of
    {pretension} in each strand. Euler's ratio on the smaller pulley is {euler}. The two strands'
    tensions add up to twice the pretension, and the ratio applies to them less the centrifugal
    tension. Find the rim speed when idling, and the margin of the belts' grip in a cut: the force
    that they can transmit over the force needed. The rim's limit is {limit}. What is the largest
    motor pulley that respects it, and what is the margin of grip with a pulley of exactly that
    size, at the same Euler's ratio?""",
    hints=[
        "The motor's pulley sets the belts' speed, and with it both the centrifugal tension and "
        "the force needed.",
        "A belt's grip is 2 (F₀ − m v²)(λ − 1)/(λ + 1), where λ is Euler's ratio.",
        "A smaller motor pulley raises the force needed, but also the grip. Work out both again.",
    ],
    driver=Given(160, "mm"),
    driven=Given(100, "mm"),
    wheel=Given(300, "mm", (290, 320, 10)),
    idle=Given(3600, "rpm"),
    power=Given(3, "kW", (2.6, 3.4, 0.2)),
    speed=Given(3450, "rpm"),
    count=Given(3),
    mass=Given(0.06, "kg/m"),
    pretension=Given(75, "N", (70, 85, 5)),
    euler=Given(5.6),
    limit=Given(80, "m/s"),
)
def export(
    work: Steps,
    driver: float,
    driven: float,
    wheel: float,
    idle: float,
    power: float,
    speed: float,
    count: float,
    mass: float,
    pretension: float,
    euler: float,
    limit: float,
) -> list[Answer]:
    d_1 = work.given("d_1", "Motor pulley", driver, "mm")
    d_2 = work.given("d_2", "Spindle pulley", driven, "mm")
    D = work.given("D", "Wheel", wheel, "mm")
    omega_0 = work.given("ω_0", "Motor speed, idling", idle, "rpm")
    rim = work.step("v_rim", "Rim speed, idling", omega_0 * d_1 / d_2 * D / 2, "m/s")
    most = work.given("v_lim", "Its limit", limit, "m/s")
    largest = work.step("d_max", "Largest motor pulley", d_1 * most / rim, "mm")
    omega = work.given("ω_1", "Motor speed in a cut", speed, "rpm")
    P = work.given("P", "Power", power, "W")
    z = work.given("z", "Number of belts", count)
    m = work.given("m", "Mass of a belt", mass, "kg/m")
    F_0 = work.given("F_0", "Pretension", pretension, "N")
    ratio = work.given("λ", "Euler's ratio", euler)
    margins = []
    for name, pulley in ("old", d_1), ("smaller", largest):
        v = work.step("v", f"Belt speed, {name} pulley", omega * pulley / 2, "m/s")
        F = work.step("F", "Force needed", P / v, "N")
        grip = work.step("F_max", "Grip", 2 * z * (F_0 - m * v**2) * (ratio - 1) / (ratio + 1), "N")
        margins.append(work.step("n", "Margin of grip", grip / F))
    return [
        Answer("Rim speed when idling", rim, "m/s"),
        Answer("Margin of grip", margins[0]),
        Answer("Largest motor pulley", largest, "mm"),
        Answer("Margin of grip with it", margins[1]),
    ]
