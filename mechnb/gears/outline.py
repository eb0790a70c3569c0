"""The true outline of hobbed spur teeth, alone and in mesh: involute flanks, fillets and undercut.

The hob is a rack whose flanks are straight to one module beyond its datum line, and rounded from
there to its tip: a radius of 0.38 m for standard teeth. Above about 23° the tip is too narrow for
that, and gets the largest radius that fits. For stub teeth, and the section of helical ones, the
straight part is shorter in proportion; it is never shorter than the addendum.

In a mesh the pitch point is the origin and the pinion lies below it. The pinion drives, turning
clockwise from where one of its teeth points straight up.
"""

import math
from collections.abc import Iterable

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb.gears import _flanks
from mechnb.gears.involute import Mesh, involute
from mechnb.gears.spur import Gear
from mechnb.validate import finite, whole

__all__ = ["contact_positions", "gear_outline", "mesh_outlines", "path_of_contact"]

_Points = list[tuple[q.Length, q.Length]]


def _trace(gear: Gear, turned: float, numbers: Iterable[int], steps: int) -> _Points:
    _flanks.refuse_ring(gear)
    tooth = _flanks.tooth(gear, steps)
    middles = (turned + math.tau * number / gear.teeth for number in numbers)
    return [(r * math.sin(at + a), r * math.cos(at + a)) for at in middles for r, a in tooth]


@checked
def gear_outline(gear: Gear, turned: q.Angle = 0, *, steps: q.Count = 10) -> _Points:
    """Points (x, y), in m, clockwise round an external gear centred on the origin.

    The first tooth points up, or ``turned`` (rad) clockwise from there. Each flank and each fillet
    is made of about ``steps`` straight lines, none outside the true tooth.
    Takes plain numbers only.

    >>> from mechnb.gears import spur
    >>> radii = [math.hypot(*point) for point in gear_outline(spur.gear(0.003, 25), steps=1)]
    >>> round(2e3 * min(radii), 1), round(2e3 * max(radii), 1)  # Transmissions, Example 4
    (67.5, 81.0)
    """
    finite(plain=True, turned=turned)
    whole(plain=True, steps=steps)
    return _trace(gear, turned, range(int(gear.teeth)), int(steps))


@checked
def path_of_contact(mesh: Mesh) -> tuple[q.Length, q.Length]:
    """Where contact starts and ends, in m along the line of action from the pitch point.

    Each end is set by one gear's tip, or by the other's undercut if that comes first.

    >>> from mechnb.gears.involute import mesh
    >>> [round(end * 1e3, 2) for end in path_of_contact(mesh(0.001, 20, 20))]
    [-2.3, 2.3]
    """
    return _flanks.path_of_contact(mesh.pinion, mesh.wheel, mesh.working_pressure_angle)


@checked
def contact_positions(mesh: Mesh, turned: q.Angle) -> list[q.Length]:
    """Where the driving flanks touch, in m along the line of action from the pitch point.

    The pinion has ``turned`` (rad) clockwise. Takes plain numbers only.

    >>> from mechnb.gears.involute import mesh
    >>> [round(at * 1e3, 2) for at in contact_positions(mesh(0.001, 20, 20), turned=0.0)]
    [-2.21, 0.74]
    """
    finite(plain=True, turned=turned)
    pinion, (start, end) = mesh.pinion, path_of_contact(mesh)
    angle = _flanks.base_half_angle(pinion) - involute(mesh.working_pressure_angle) + turned
    first = start + (pinion.base_diameter / 2 * angle - start) % pinion.base_pitch
    count = math.floor((end - first) / pinion.base_pitch) + 1
    return [first + i * pinion.base_pitch for i in range(count)]


@checked
def mesh_outlines(
    mesh: Mesh, turned: q.Angle, *, either_side: q.Count = 2, steps: q.Count = 10
) -> tuple[_Points, _Points]:
    """The pinion's and the wheel's teeth near the pitch point, as points (x, y) in m.

    The pinion has ``turned`` (rad) clockwise. Each outline holds the tooth nearest the pitch point
    and that many on ``either_side``, as far as the gear has them. Takes plain numbers only.

    >>> from mechnb.gears.involute import mesh
    >>> pinion, wheel = mesh_outlines(mesh(0.002, 20, 40), turned=0.0, either_side=1, steps=2)
    >>> round(max(y for _, y in pinion) * 1e3, 1)  # an addendum above the pitch point
    2.0
    """
    finite(plain=True, turned=turned)
    whole(plain=True, either_side=either_side, steps=steps)

    def near(gear: Gear, pitches: float) -> _Points:
        reach = int(min(either_side, (gear.teeth - 1) // 2))
        offset = math.remainder(pitches, 1) * math.tau / gear.teeth
        return _trace(gear, offset, range(-reach, reach + 1), int(steps))

    pitches = turned * mesh.pinion.teeth / math.tau
    below, above = mesh.pinion_working_diameter / 2, mesh.wheel_working_diameter / 2
    return (
        [(x, y - below) for x, y in near(mesh.pinion, pitches)],
        [(x, above - y) for x, y in near(mesh.wheel, pitches + 0.5)],
    )
