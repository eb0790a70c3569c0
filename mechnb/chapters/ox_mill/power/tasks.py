"""The exercise in Python on the power of the oxen."""

from mechnb import draught, rotation
from mechnb.exercises import Case, task


@task(
    Case("the chapter's mill", oxen=2, pull=441.0, radius=4.0, pace=1.257, step_up=36),
    Case(
        "a single ox", oxen=1, pull=300.0, radius=3.0, pace=0.8, step_up=36, hint="Count the oxen."
    ),
    Case("a mill without gears", oxen=2, pull=350.0, radius=2.5, pace=0.7, step_up=1),
    Case("a team of four", oxen=4, pull=280.0, radius=3.5, pace=0.6, step_up=50),
)
def output_shaft(
    oxen: int, pull: float, radius: float, pace: float, step_up: float
) -> tuple[float, float]:
    wheel = rotation.angular_speed(2 * radius, pace)
    power = rotation.power(draught.team_torque(oxen, pull, radius), wheel)
    return rotation.torque(power, step_up * wheel), step_up * wheel
