"""Three-phase cage induction motors, switched direct on line: their curve, their start and their choice.

The chapter on motors and flywheels derives the results. The table ``induction_motors`` states the
origin of the standard motors.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb.maths import pi_like, sqrt
from mechnb.tables import read_table
from mechnb.units import format_quantity, kW, rpm
from mechnb.validate import (
    InputError,
    between,
    larger,
    listed,
    non_negative,
    one_of,
    positive,
    require,
    smaller,
    whole,
)

__all__ = [
    "Motor",
    "breakdown_slip",
    "choose",
    "kloss_torque",
    "rms_torque",
    "standard_motors",
    "synchronous_speed",
]

_Frequency = Annotated[float, "1/s"]
_STARTED = 0.95  # of the running speed, which is only approached


@checked
def synchronous_speed(frequency: _Frequency, poles: q.Count) -> q.AngularSpeed:
    """ωₛ = 4π f / p, in rad/s, of the field of p poles (not pairs) on a supply of f (Hz).

    >>> round(synchronous_speed(frequency=50.0, poles=4) / rpm)
    1500
    """
    positive(frequency=frequency)
    whole(2, poles=poles)
    whole(half_the_poles=poles / 2)
    return 4 * pi_like(frequency, poles) * frequency / poles


@checked
def breakdown_slip(rated_slip: q.Ratio, breakdown_ratio: q.Ratio) -> q.Ratio:
    """s_b = sₙ (λ + √(λ² − 1)): the slip at the greatest torque, which is λ times the rated one.

    >>> round(breakdown_slip(rated_slip=0.05, breakdown_ratio=2.6), 6)  # 0.05 (2.6 + 2.4)
    0.25
    """
    positive(rated_slip=rated_slip)
    smaller(rated_slip=rated_slip, unity=1)
    larger(breakdown_ratio=breakdown_ratio, unity=1)
    return rated_slip * (breakdown_ratio + sqrt(breakdown_ratio**2 - 1))


@checked
def kloss_torque(slip: q.Ratio, breakdown_torque: q.Moment, breakdown_slip: q.Ratio) -> q.Moment:
    """T = 2 T_b / (s / s_b + s_b / s), in N·m, at the slip s: Kloss's formula.

    It suits slips up to s_b. At standstill a real cage gives more.

    >>> round(kloss_torque(slip=0.1, breakdown_torque=50.0, breakdown_slip=0.2), 6)
    40.0
    """
    non_negative(slip=slip)
    positive(breakdown_torque=breakdown_torque, breakdown_slip=breakdown_slip)
    return 2 * breakdown_torque * slip * breakdown_slip / (slip**2 + breakdown_slip**2)


@checked
def rms_torque(torques: Sequence[q.Moment], durations: Sequence[q.Time]) -> q.Moment:
    """√(Σ T² t / Σ t), in N·m: the steady torque that heats a motor as a short, repeated cycle does.

    The motor is taken to keep turning, so that its fan cools it. Takes plain numbers only.

    >>> rms_torque(torques=[20.0, 0.0], durations=[10.0, 30.0])
    10.0
    """
    torques, durations = listed("torques", torques, least=1), listed("durations", durations)
    allowed = f"{len(torques)} long, as torques is"
    require(len(durations) == len(torques), "durations", list(durations), allowed)
    heat = 0.0
    for torque, duration in zip(torques, durations, strict=True):
        non_negative(plain=True, torques=torque)
        positive(plain=True, durations=duration)
        heat += torque**2 * duration
    return math.sqrt(heat / sum(durations))


@checked
@dataclass(frozen=True)
class Motor:
    """A motor as its catalogue gives it: rated ``power`` (W) at the shaft, at the rated ``speed`` (rad/s).

    The two ratios are of the starting and the breakdown torque to the rated one. ``inertia`` (kg·m²) is
    the rotor's, and ``frequency`` (Hz) the supply's.

    >>> motor = Motor(4000.0, 1440 * rpm, poles=4, starting_ratio=2.0, breakdown_ratio=2.2, inertia=0.011)
    >>> round(motor.rated_torque, 1), round(motor.rated_slip, 3)
    (26.5, 0.04)
    """

    power: q.Power
    speed: q.AngularSpeed
    poles: q.Count
    starting_ratio: q.Ratio
    breakdown_ratio: q.Ratio
    inertia: q.Inertia
    frequency: _Frequency = 50.0

    def __post_init__(self) -> None:
        positive(plain=True, **vars(self))
        smaller(speed=self.speed, the_synchronous_speed=self.synchronous_speed)
        smaller(
            starting_ratio=self.starting_ratio, breakdown_ratio=self.breakdown_ratio, or_equal=True
        )
        remedy = "Check the speed against the number of poles"
        smaller(the_slip_at_breakdown=self.breakdown_slip, unity=1, remedy=remedy)

    @property
    def name(self) -> str:
        return f"{format_quantity(self.power, 'kW')}, {self.poles} poles"

    @property
    def synchronous_speed(self) -> q.AngularSpeed:
        return synchronous_speed(self.frequency, self.poles)

    @property
    def rated_slip(self) -> q.Ratio:
        return 1 - self.speed / self.synchronous_speed

    @property
    def breakdown_slip(self) -> q.Ratio:
        return breakdown_slip(self.rated_slip, self.breakdown_ratio)

    @property
    def rated_torque(self) -> q.Moment:
        return self.power / self.speed

    @property
    def starting_torque(self) -> q.Moment:
        return self.starting_ratio * self.rated_torque

    @property
    def breakdown_torque(self) -> q.Moment:
        return self.breakdown_ratio * self.rated_torque

    def torque(self, speed: q.AngularSpeed) -> q.Moment:
        """The torque (N·m) at a ``speed`` (rad/s) from rest to synchronous.

        It runs straight from the starting to the breakdown torque, and then follows Kloss's formula.
        A real motor dips on the way up, to its pull-up torque, which the catalogue states.
        """
        top = self.synchronous_speed
        between(0, top, plain=True, speed=speed)
        return self._torque(max(1 - speed / top, 0.0), self.breakdown_slip)

    def _torque(self, slip: float, peak: float) -> float:
        """The torque at a ``slip``, where ``peak`` is the slip at breakdown."""
        if slip <= peak:
            return kloss_torque(slip, self.breakdown_torque, peak)
        rise = self.breakdown_torque - self.starting_torque
        return self.starting_torque + rise * (1 - slip) / (1 - peak)

    def running_speed(self, load_torque: q.Moment) -> q.AngularSpeed:
        """The speed (rad/s) at which the motor settles under a steady ``load_torque`` (N·m)."""
        non_negative(plain=True, load_torque=load_torque)
        smaller(load_torque=load_torque, the_breakdown_torque=self.breakdown_torque)
        share = load_torque / self.breakdown_torque
        slip = self.breakdown_slip * share / (1 + math.sqrt(1 - share**2))
        return self.synchronous_speed * (1 - slip)

    def starting_time(self, load_inertia: q.Inertia, load_torque: q.Moment = 0.0) -> q.Time:
        """∫ J dω / (T − T_L), in s, from rest to 95 % of the running speed.

        The load's inertia (kg·m²) and steady torque (N·m) are referred to the motor's shaft. The
        rotor's own inertia is added here. The torque is taken to rise in a straight line to its
        breakdown value. A real curve that sags below that line can take 40 % longer.
        """
        non_negative(plain=True, load_inertia=load_inertia, load_torque=load_torque)
        smaller(load_torque=load_torque, the_starting_torque=self.starting_torque)
        end, pieces = _STARTED * self.running_speed(load_torque), 100
        top, peak = self.synchronous_speed, self.breakdown_slip
        slips = (1 - end * i / pieces / top for i in range(pieces + 1))
        spare = [self._torque(slip, peak) - load_torque for slip in slips]
        # Exact where the torque is straight, so a start that only just succeeds is not flattered.
        inverse = sum(
            math.log(b / a) / (b - a) if abs(b - a) > 1e-9 * a else 1 / a
            for a, b in pairwise(spare)
        )
        return (self.inertia + load_inertia) * end / pieces * inverse


@checked
def standard_motors(poles: q.Count = 4) -> tuple[Motor, ...]:
    """The standard motors of 2, 4 or 6 poles for 50 Hz, from 0.55 kW to 11 kW.

    Their inertia is assumed, as 0.0002 T^1.25 kg·m² for a rated torque of T N·m. That is within a
    factor of 1.6 of two published motors, of 4 kW and 7.5 kW.
    Takes plain numbers only. Not dimensionally homogeneous.

    >>> standard_motors(poles=4)[0].name
    '0.55 kW, 4 poles'
    """
    one_of((2, 4, 6), poles=poles)
    found = []
    for row in read_table("induction_motors").rows:
        if int(row["poles"]) == poles:
            power, speed = float(row["power_kW"]) * kW, float(row["speed_rpm"]) * rpm
            ratios = float(row["starting_ratio"]), float(row["breakdown_ratio"])
            found.append(Motor(power, speed, int(poles), *ratios, 2e-4 * (power / speed) ** 1.25))
    return tuple(found)


@checked
def choose(power: q.Power, poles: q.Count = 4, starting_torque: q.Moment = 0.0) -> Motor:
    """The smallest standard motor that gives this ``power`` (W) and ``starting_torque`` (N·m).

    Add your own margin to both: torque falls with the square of the voltage.
    Takes plain numbers only. Not dimensionally homogeneous.

    >>> choose(power=2500.0, poles=4).name
    '3 kW, 4 poles'
    """
    positive(plain=True, power=power)
    non_negative(plain=True, starting_torque=starting_torque)
    motors = standard_motors(poles)
    for motor in motors:
        if motor.power >= power * (1 - 1e-12) and motor.starting_torque >= starting_torque:
            return motor
    raise InputError(
        f"power is {format_quantity(power, 'kW')} and starting_torque is "
        f"{format_quantity(starting_torque, 'N·m')}; the largest listed motor gives "
        f"{format_quantity(motors[-1].power, 'kW')} and "
        f"{format_quantity(motors[-1].starting_torque, 'N·m')}. Describe a larger one with Motor"
    )
