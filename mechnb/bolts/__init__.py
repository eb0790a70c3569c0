"""Preloaded bolted joints, and groups of bolts or rivets. Threads are in :mod:`mechnb.fasteners`.

The method is that of Shigley's *Mechanical Engineering Design*, chapter 8, and the chapter on bolted
joints derives it. The bolt and the members that it clamps are springs. The load pulls along the
bolt's axis and enters under its head and nut, and there is no gasket and no prying.
"""

from mechnb.bolts._groups import BoltGroup, BoltLoad, tipping_tension
from mechnb.bolts._joint import (
    BoltStrength,
    JointForces,
    Layer,
    bolt_stiffness,
    bolt_strength,
    fatigue_factor,
    joint_constant,
    joint_forces,
    member_stiffness,
    nut_factor,
    overload_factor,
    separation_load,
    slip_preload,
    thread_endurance,
    tightening_torque,
)
from mechnb.welds import Load

__all__ = [
    "BoltGroup",
    "BoltLoad",
    "BoltStrength",
    "JointForces",
    "Layer",
    "Load",
    "bolt_stiffness",
    "bolt_strength",
    "fatigue_factor",
    "joint_constant",
    "joint_forces",
    "member_stiffness",
    "nut_factor",
    "overload_factor",
    "separation_load",
    "slip_preload",
    "thread_endurance",
    "tightening_torque",
    "tipping_tension",
]
