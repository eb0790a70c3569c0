"""An assembly cut by its plane: cut faces, hatching, the edges behind, and centre lines."""

import math
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from manifold3d import CrossSection, JoinType, Manifold, OpType

from mechnb.drafting._board import grown, meet, off_line
from mechnb.drafting._marks import Box, Hatch, Line, Mark, Point, around
from mechnb.drafting._sight import Sight, Surface, chained
from mechnb.drafting._symbols import centre_cross
from mechnb.drafting._teeth import pitch_lines, plain
from mechnb.solids import Frame, Part, Solid
from mechnb.solids._meshes import matrix, mesh_of
from mechnb.units import mm
from mechnb.validate import InputError

_CUT = -0.003  # mm: just behind the plane, in which so many vertices lie
_THIN = 0.8  # mm on paper: a cut face that is thinner is filled


def _facing(plane: Frame) -> Frame:
    """The frame that carries the machine into the plane's own axes."""
    turn = Frame((0, 0, 0), *zip(plane.x, plane.y, plane.z, strict=True))
    x, y, z = turn.place(plane.origin)
    return turn._replace(origin=(-x, -y, -z))


def _loops(region: CrossSection) -> list[list[Point]]:
    return [[(x, y) for x, y in loop.tolist()] for loop in region.to_polygons()]


def _sides(loop: list[Point]) -> Iterator[tuple[Point, Point]]:
    return pairwise([*loop, loop[0]])


def _thickness(region: CrossSection) -> float:
    """Twice its area over its perimeter, which is the width of a strip."""
    rim = sum(math.dist(a, b) for loop in _loops(region) for a, b in _sides(loop))
    return float(2 * region.area() / rim) if rim else 0.0


@dataclass
class _Piece:
    """What is left of a part or of its inserts. A gear's ``face`` has teeth that are not ``hatched``."""

    part: Part
    mesh: Manifold
    face: CrossSection
    hatched: CrossSection
    broken: CrossSection | None = None  # the patch of a local section


class _Reach(NamedTuple):
    """The frame that puts the machine on the paper, the window if any, and how far one sees (mm)."""

    frame: Frame
    window: Box | None
    far: float

    def mesh(self, solid: Solid | None) -> Manifold:
        return mesh_of(solid, 0.02).transform(matrix(self.frame)) if solid else Manifold()

    def seen(self, mesh: Manifold) -> Manifold:
        if self.window is None:
            return mesh
        (x0, y0, _, x1, y1, _), (left, bottom, right, top) = mesh.bounding_box(), self.window
        if left < x0 and bottom < y0 and x1 < right and y1 < top:
            return mesh
        return mesh ^ Manifold.cube((right - left, top - bottom, 2e5)).translate(
            (left, bottom, -1e5)
        )


def _left_of(
    solid: Solid, inserts: Solid | None, whole: bool, reach: _Reach
) -> list[tuple[Manifold, CrossSection, CrossSection]]:
    """The mesh, the cut face and the hatched face of each of a part's pieces."""
    swept, bare = (plain(solid, reach.frame, each) for each in (True, False))
    none, mesh, found = CrossSection(), reach.mesh(swept), []
    x0, y0, back, x1, y1, front = mesh.bounding_box()
    end_on = front - back > 1.5 * max(x1 - x0, y1 - y0)  # a shaft is cut across, but never along
    if back < _CUT and front > -_CUT and (not whole or end_on):
        mesh = reach.seen(mesh)
        behind = mesh.trim_by_plane((0, 0, -1), -_CUT)
        if back <= -reach.far:
            behind = behind.trim_by_plane((0, 0, 1), -reach.far)
        cut = [mesh] if bare == swept else [mesh, reach.seen(reach.mesh(bare))]
        faces = [each.slice(_CUT).simplify(1e-3) for each in cut]
        found.append((behind, faces[0], faces[-1]))
    elif back < _CUT and front > -reach.far:
        found.append((reach.seen(mesh), none, none))
    if inserts:
        boxes = [(each, each.bounding_box()) for each in reach.mesh(inserts).decompose()]
        kept = [each for each, box in boxes if box[2] < _CUT and box[5] > -reach.far]
        found.append((reach.seen(Manifold.batch_boolean(kept, OpType.Add)), none, none))
    return [each for each in found if not each[0].is_empty()]


class Section:
    """In mm on the plane. ``window`` is in metres, and ``depth`` is how far behind the plane one sees."""

    def __init__(
        self, parts: Sequence[Part], plane: Frame, window: Box | None, depth: float | None
    ) -> None:
        self.frame = _facing(plane)
        left, bottom, right, top = (each / mm for each in window or (-100, -100, 100, 100))
        self.window = left, bottom, right, top
        far = 1e5 if depth is None else max(depth / mm, 0.01)
        self._reach = reach = _Reach(self.frame, None if window is None else self.window, far)
        self.pieces = [
            _Piece(part, *each)
            for part in parts
            for each in _left_of(part.solid, part.inserts, part.whole, reach)
        ]
        if not self.pieces:
            raise InputError(
                "There is nothing to draw: no part lies in the window, behind the plane"
            )
        boxes = [piece.mesh.bounding_box() for piece in self.pieces]
        self.box = around(corner for box in boxes for corner in (box[:2], box[3:5]))
        self._open_round_keys()
        self.pieces += self._carried([part for part in parts if part.whole and part.spin])
        self._surfaces = [Surface(p.mesh, None if p.face.is_empty() else _CUT) for p in self.pieces]
        self._sight = Sight(self._surfaces, max(np.subtract(self.box[2:], self.box[:2])) / 150)

    def reaches(self, part: Part) -> bool:
        """Whether any of a part lies within the window, on either side of the plane."""
        if self._reach.window is None or any(piece.part is part for piece in self.pieces):
            return True
        return not self._reach.seen(self._reach.mesh(part.solid)).is_empty()

    def usual_thickness(self) -> float:
        """The median of the cut faces', in mm, by which a scale is judged."""
        cut = {p.part.name: _thickness(p.hatched) for p in self.pieces if not p.hatched.is_empty()}
        return statistics.median(cut.values()) if cut else math.inf

    def _carried(self, parts: Sequence[Part]) -> list[_Piece]:
        """What lies before the plane but sits in an uncut shaft, as a key that faces the reader does."""
        shafts = [p.mesh for p in self.pieces if p.part.whole and p.face.is_empty()]
        found = []
        for part in parts:
            mesh = self._reach.seen(self._reach.mesh(part.solid))
            if mesh.is_empty() or (back := mesh.bounding_box()[2]) < _CUT:
                continue
            holders = (shaft for shaft in shafts if shaft.bounding_box()[5] > back)
            if any((mesh.project() - shaft.project()).area() < 1e-3 for shaft in holders):
                found.append(_Piece(part, mesh, CrossSection(), CrossSection()))
        return found

    def _open_round_keys(self) -> None:
        """Where an uncut part is sunk in another, as a key is in a shaft, cut a patch of the outer one."""
        uncut = [p for p in self.pieces if p.part.whole and p.face.is_empty()]
        slices = [piece.mesh.slice(_CUT) for piece in uncut]
        for outer, cut in zip(uncut, slices, strict=True):
            shadow, patch = outer.mesh.project(), CrossSection()
            for inner, face in zip(uncut, slices, strict=True):
                sunk = face ^ shadow
                if 0.25 * face.area() < sunk.area() and face.area() < cut.area() / 2:
                    left, bottom, right, top = sunk.bounds()
                    patch += sunk.hull().offset(
                        0.6 * min(right - left, top - bottom) + 1, JoinType.Round
                    )
                    inner.mesh = inner.mesh.translate((0, 0, outer.mesh.bounding_box()[5]))
            if not (face := (cut ^ patch).simplify(1e-3)).is_empty():
                plate = face.extrude(0.01).translate((0, 0, _CUT - 0.01))
                self.pieces.append(_Piece(outer.part, plate, face, face, patch))

    def _hatching(self, scale: float) -> Iterator[Mark]:
        """Parts of one name are hatched alike, and those that touch them otherwise."""
        faces: dict[str, CrossSection] = {}
        kinds = {piece.part.name: piece.part.material.hatching for piece in self.pieces}
        for piece in self.pieces:
            if not piece.hatched.is_empty():
                faces[piece.part.name] = faces.get(piece.part.name, CrossSection()) + piece.hatched
        near = {name: face.offset(0.8 / scale, JoinType.Miter) for name, face in faces.items()}
        styles: dict[str, tuple[int, int]] = {}
        for name in sorted(faces, key=lambda each: -faces[each].area()):
            thickness = _thickness(faces[name]) * scale
            loops = [[(x * scale, y * scale) for x, y in loop] for loop in _loops(faces[name])]
            if thickness < _THIN:
                yield Hatch(loops, ())
                continue
            beside = [
                style
                for other, style in styles.items()
                if meet(near[name].bounds(), faces[other].bounds())
                and not (near[name] ^ faces[other]).is_empty()
            ]
            wanted = min(max(math.log(thickness / 1.6, 2), 0), 3.4)
            lean, grade = styles[name] = min(
                ((lean, grade) for lean in (1, -1) for grade in range(6)),
                key=lambda s: (
                    100 * beside.count(s)
                    + sum(1 + (abs(s[1] - g) < 2) for side, g in beside if side == s[0])
                    + 1.5 * abs(s[1] - wanted)
                ),
            )
            angle = lean * math.pi / (12 if kinds[name] == "wood" else 4)
            angles = (angle, -angle) if kinds[name] == "other" else (angle,)
            yield Hatch(loops, angles, round(1.0 * 1.45**grade, 2))

    def _clip(self, a: Point, b: Point, margin: float) -> list[Point]:
        low, high, box = 0.0, 1.0, grown(self.window, margin)
        for n in (0, 1):
            if abs(rate := b[n] - a[n]) > 1e-9:
                enters, leaves = sorted((edge - a[n]) / rate for edge in box[n::2])
                low, high = max(low, enters), min(high, leaves)
            elif not box[n] <= a[n] <= box[n + 2]:
                return []
        shares = (low, high) if low < high else ()
        return [(a[0] + s * (b[0] - a[0]), a[1] + s * (b[1] - a[1])) for s in shares]

    def axes(self) -> dict[tuple[float, ...], list[_Piece]]:
        """The pieces that turn about each line (x, y, u, v) on the paper. (u, v) is nil if it is end on."""
        found: dict[tuple[float, ...], list[_Piece]] = {}
        for piece in self.pieces:
            if spin := piece.part.spin:
                x, y, _ = (each / mm for each in self.frame.place(spin.through))
                u, v, _ = self.frame._replace(origin=(0, 0, 0)).place(spin.axis)
                size = math.hypot(u, v) * (1 if (round(u, 6), round(v, 6)) > (0, 0) else -1)
                u, v = (u / size, v / size) if abs(size) > 1e-6 else (0, 0)
                along = x * u + y * v
                key = round(x - along * u, 3), round(y - along * v, 3), round(u, 6), round(v, 6)
                found.setdefault(key, []).append(piece)
        return found

    def _centre_lines(self, scale: float) -> Iterator[Mark]:
        lines: list[tuple[Point, Point]] = []
        for (x, y, u, v), pieces in self.axes().items():
            boxes = [piece.mesh.bounding_box() for piece in pieces]
            left, bottom, right, top = around(p for box in boxes for p in (box[:2], box[3:5]))
            if u or v:
                reach = [a * u + b * v for a in (left, right) for b in (bottom, top)]
                start, end = ((x + s * u, y + s * v) for s in (min(reach), max(reach)))
                lines.append((start, end))
            elif left < x < right and bottom < y < top:
                radius = min(x - left, right - x, y - bottom, top - y)
                yield from centre_cross((x * scale, y * scale), radius * scale)
        for part in {id(piece.part): piece.part for piece in self.pieces}.values():
            for one, other in pitch_lines(part.solid, self.frame):
                lines.append(((one[0] / mm, one[1] / mm), (other[0] / mm, other[1] / mm)))
        drawn = set()
        for (a, b), (c, d) in lines:
            more = 2.5 / scale / math.dist((a, b), (c, d))
            u, v = (c - a) * more, (d - b) * more
            ends = self._clip((a - u, b - v), (c + u, d + v), 2.5 / scale)
            drawn.add(tuple(sorted((round(x * scale, 2), round(y * scale, 2)) for x, y in ends)))
        yield from (Line(ends, "centre") for ends in sorted(drawn) if ends)

    def _on_window(self, a: Point, b: Point) -> bool:
        return any(abs(a[n % 2] - e) + abs(b[n % 2] - e) < 1e-3 for n, e in enumerate(self.window))

    def spots(self, scale: float) -> dict[str, list[Point]]:
        """For each name, places on the paper that lie well within what is seen of it."""
        found: dict[str, list[tuple[float, Point]]] = {}
        for index, piece in enumerate(self.pieces):
            if piece.broken is not None:
                continue
            for bonus, region in ((1, piece.hatched), (0, piece.mesh.project())):
                glimpse = min(
                    0.3, _thickness(region) * scale / 5
                )  # less of it is not worth a leader
                for inset in (
                    each for each in (2.0, 1.0, 0.4, 0.1, 0.01) if each > glimpse or bonus
                ):
                    loops = _loops(region.offset(-inset / scale, JoinType.Miter))
                    points = [
                        (a[0] + (b[0] - a[0]) * n / count, a[1] + (b[1] - a[1]) * n / count)
                        for loop in loops
                        for a, b in _sides(loop)
                        for count in [max(round(math.dist(a, b) * scale / 3), 1)]
                        for n in range(count)
                    ]
                    points = points[:: len(points) // 150 + 1]
                    if not points:
                        continue
                    at = np.array(points)
                    steps = (
                        np.array([(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)]) * inset / scale * 0.6
                    )
                    owners = self._sight.front((at[None] + steps[:, None]).reshape(-1, 2))[
                        1
                    ].reshape(5, -1)
                    if seen := (at[(owners == index).all(axis=0)] * scale).tolist():
                        rank = 10 * bonus + min(inset, 1)
                        found.setdefault(piece.part.name, []).extend(
                            (rank, (x, y)) for x, y in seen
                        )
                        break
                if bonus and piece.part.name in found:
                    break
        best = {name: max(rank for rank, _ in spots) for name, spots in found.items()}
        return {
            name: [p for rank, p in spots if rank == best[name]] for name, spots in found.items()
        }

    def marks(self, scale: float) -> list[Mark]:
        behind = np.concatenate([surface.edges() for surface in self._surfaces])
        edges = self._sight.visible(behind, 0.25 / scale, 0.05)
        breaks: list[tuple[Point, Point]] = []
        for piece in self.pieces:
            patch = [] if piece.broken is None else _loops(piece.broken)
            rim = [side for loop in patch for side in _sides(loop)]
            for loop in _loops(piece.face) + _loops(piece.hatched):
                for a, b in _sides(loop):
                    middle = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2
                    torn = any(off_line(middle, *side) < 5e-3 for side in rim)
                    (breaks if torn else edges).append((a, b))
        breaks += [edge for edge in edges if self._on_window(*edge)]
        edges = [edge for edge in edges if not self._on_window(*edge)]
        marks = list(self._hatching(scale))
        for kind, found in (("outline", edges), ("thin", breaks)):
            kept = (((a[0] * scale, a[1] * scale), (b[0] * scale, b[1] * scale)) for a, b in found)
            lines = chained(kept, 0.02)
            marks += [Line(p, kind) for p in lines if sum(map(math.dist, p, p[1:])) > 0.3]
        return [*marks, *self._centre_lines(scale)]
