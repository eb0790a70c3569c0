"""Whether a machine's parts fit: their masses, their collisions, and their ways to their seats.

This needs manifold3d. Parts that touch, or overlap by less than 0.1 mm, do not collide.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from manifold3d import JoinType, Manifold

from mechnb.solids._assembly import Assembly, Part, Unit, parts_of
from mechnb.solids._frames import ORIGIN, Frame, Vector, plus
from mechnb.solids._meshes import matrix, mesh_of
from mechnb.solids._shapes import Solid
from mechnb.units import mm
from mechnb.validate import whole

__all__ = ["Collision", "collisions", "mass", "obstacles", "volume"]

_ERROR, _SKIN, _FAR = 0.04, 0.05, 1e5  # mm
_GOLDEN = (math.sqrt(5) - 1) / 2  # its multiples keep in step with no number of teeth
_SHORTEST_STEP, _MOST_STEPS = 1.0, 80


class Collision(NamedTuple):
    """Two parts, by name, and the volume (m³) that they would share."""

    part: str
    other: str
    volume: float


def volume(solid: Solid) -> float:
    """In m³. Round surfaces are faceted to within 2 µm.

    >>> from mechnb.solids import cylinder
    >>> round(volume(cylinder(0.02, 0, 0.1)) * 1e6, 1)  # π d² L / 4
    31.4
    """
    return float(mesh_of(solid, 0.002).volume()) * mm**3


def mass(part: Part) -> float:
    """In kg."""
    return volume(part.body) * part.material.density


def _lean(part: Part) -> Manifold:
    return mesh_of(part.body, _ERROR, _SKIN)


def _shared(one: Manifold, other: Manifold) -> float:
    shared = (one ^ other).volume()
    return shared * mm**3 if shared > 1e-4 else 0.0


def _box(mesh: Manifold) -> np.ndarray:
    return np.reshape(mesh.bounding_box(), (2, 3))


def collisions(assembly: Assembly, positions: int = 12) -> list[Collision]:
    """The parts that overlap, at rest or at so many positions through a turn of the slowest shaft."""
    whole(plain=True, positions=positions)
    parts = assembly.parts
    at_rest = [_lean(part) for part in parts]
    slowest = min((abs(p.spin.ratio) for p in parts if p.spin and p.spin.ratio), default=1)
    found: dict[tuple[str, str], float] = {}
    for step in range(positions):
        angle = math.tau / slowest * (step * _GOLDEN % 1)
        meshes = list(at_rest)
        for index, spin in enumerate(part.spin for part in parts):
            if spin:
                turn = Frame.turning(angle * spin.ratio, spin.axis, spin.through)
                meshes[index] = meshes[index].transform(matrix(turn))
        boxes = np.array([_box(mesh) for mesh in meshes])
        near = np.asarray((boxes[:, None, 0] < boxes[None, :, 1]).all(axis=2))
        for a, b in np.argwhere(np.triu(near & near.T, 1)):
            pair = parts[a].name, parts[b].name
            moved = step == 0 or parts[a].spin != parts[b].spin
            if moved and pair not in found and (shared := _shared(meshes[a], meshes[b])):
                found[pair] = shared
    return [Collision(*pair, shared) for pair, shared in found.items()]


def _passing(mover: Manifold, fixed: Manifold, move: np.ndarray, endless: bool) -> Iterator[Vector]:
    """Places along a move (mm), over the stretch in which the two meshes' boxes meet."""
    own, other = mover.bounding_box(), fixed.bounding_box()
    start, end = 0.0, math.inf if endless else 1.0
    for n, rate in enumerate(move.tolist()):
        least, most = other[n] - own[n + 3], other[n + 3] - own[n]
        if abs(rate) > 1e-9:
            enters, leaves = sorted((least / rate, most / rate))
            start, end = max(start, enters), min(end, leaves)
        elif not least < 0 < most:
            return
    if start < end < math.inf:
        steps = min(math.ceil((end - start) * np.linalg.norm(move) / _SHORTEST_STEP), _MOST_STEPS)
        yield from (tuple(move * share) for share in np.linspace(start, end, steps + 1)[1:])


def _path(mesh: Manifold, direction: Vector) -> Manifold:
    """A prism that holds all that a mesh would sweep, if it went on in this direction."""
    frame = Frame.along(direction)
    upright = mesh.transform([[*axis, 0] for axis in frame[1:]])
    prism = upright.project().offset(_ERROR / 4, JoinType.Miter).extrude(_FAR)
    return prism.translate((0, 0, _box(upright)[0, 2])).transform(matrix(frame))


def _hit(mover: Manifold, fixed: Manifold, move: Vector, endless: bool) -> float:
    """Only what each has in the other's path can meet, and that is seldom anything."""
    travel = np.array(move) / mm
    if not any(_passing(mover, fixed, travel, endless)):
        return 0.0
    if (fixed := fixed ^ _path(mover, move)).is_empty():
        return 0.0
    if (mover := mover ^ _path(fixed, plus(ORIGIN, move, -1))).is_empty():
        return 0.0
    places = _passing(mover, fixed, travel, endless)
    return next(filter(None, (_shared(mover.translate(place), fixed) for place in places)), 0.0)


def _met(mover: Manifold, fixed: Manifold, way: Sequence[Vector]) -> float:
    for count, move in enumerate(way, 1):
        if shared := _hit(mover, fixed, move, endless=count == len(way)):
            return shared
        mover = mover.translate(plus(ORIGIN, move, 1 / mm))
    return 0.0


def _obstacles(members: Sequence[Part | Unit]) -> Iterator[Collision]:
    fitted: list[tuple[str, Manifold]] = []
    for member in members:
        if isinstance(member, Unit):
            yield from _obstacles(member.members)
        moving = [(part, _lean(part)) for part in parts_of(member) if part.material.density]
        if moving and fitted and not member.way_out:
            yield Collision(member.name, "it has no way out", 0.0)
        for (part, mover), (other, fixed) in product(moving, fitted):
            if other not in part.springs_over and (shared := _met(mover, fixed, member.way_out)):
                yield Collision(part.name, other, shared)
        fitted += [(part.name, mesh) for part, mesh in moving]


def obstacles(assembly: Assembly) -> list[Collision]:
    """What each part meets on its way to its seat, among those fitted before it.

    Each move is tried at steps of 1 mm, or at 80 places while it passes a part, if that is fewer.
    Every member but the first of the assembly, or of its unit, must have a way out.
    """
    return list(_obstacles(assembly.members))
