"""What is seen of meshes from far along +z: which lies in front at a point, and their visible edges."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
from manifold3d import Manifold
from numpy.typing import NDArray

from mechnb.drafting._marks import Point

Floats = NDArray[np.float64]
Counts = NDArray[np.int64]
_SHARP = math.cos(math.radians(24))
_EDGE_ON = 1e-4
_PAIRS_AT_ONCE = 30_000  # few enough to stay in the processor's cache


def _runs(counts: Counts) -> tuple[Counts, Counts]:
    """For runs of these lengths laid end to end: each place's run, and its rank within it."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - np.repeat(np.cumsum(counts) - counts, counts)


class Surface:
    """A mesh's triangles. If it is ``cut``, those in the plane of its highest z are cut faces."""

    def __init__(self, mesh: Manifold, cut_at: float | None) -> None:
        data = mesh.to_mesh64()
        self.points = np.array(data.vert_properties)[:, :3]
        self.corners = np.array(data.tri_verts, dtype=np.int64)
        self.triangles = self.points[self.corners]
        a, b, c = self.triangles.transpose(1, 0, 2)
        normals = np.cross(b - a, c - a)
        self.areas = np.linalg.norm(normals, axis=1)
        self.normals = normals / np.maximum(self.areas, 1e-30)[:, None]
        self.facing = (self.normals[:, 2] > _EDGE_ON) & (self.areas > 1e-9)
        level = math.inf if cut_at is None else cut_at
        self.on_cut = np.asarray((self.triangles[:, :, 2] > level - 1e-6).all(axis=1))

    def edges(self) -> Floats:
        """Its sharp edges and its outline, as pairs of points, but for those of its cut faces."""
        ends = np.sort(self.corners[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
        order = np.lexsort(ends.T)
        one, other = order[::2] // 3, order[1::2] // 3
        sharp = (self.normals[one] * self.normals[other]).sum(axis=1) < _SHARP
        facing = self.facing[one].astype(int) + self.facing[other]
        sound = np.minimum(self.areas[one], self.areas[other]) > 1e-9
        drawn = (
            (sharp & (facing > 0) | (facing == 1)) & sound & ~self.on_cut[one] & ~self.on_cut[other]
        )
        return np.asarray(self.points[ends[order[::2]][drawn]])


class Sight:
    """A cut face counts as in front of everything, so that no uncut part hides it."""

    def __init__(self, surfaces: Sequence[Surface], cell: float) -> None:
        triangles = np.concatenate([s.triangles[s.facing] for s in surfaces])
        triangles[np.concatenate([s.on_cut[s.facing] for s in surfaces]), :, 2] = 1e9
        self._owner = np.concatenate([np.full(s.facing.sum(), n) for n, s in enumerate(surfaces)])
        self._origin = triangles[:, 0]
        self._sides = triangles[:, 1:] - triangles[:, :1]
        inverse = np.linalg.inv(self._sides[:, :, :2]).reshape(-1, 4)
        self._flat = np.hstack(
            [self._origin[:, :2], inverse]
        ).T.copy()  # rows are quick to pick from
        self._cell = cell
        low, high = (self._cells(pick(triangles[:, :, :2], axis=1)) for pick in (np.min, np.max))
        across = high - low + 1
        which, rank = _runs(across.prod(axis=1))
        keys = self._keys(low[which] + np.stack(np.divmod(rank, across[which, 1]), axis=1))
        order = np.argsort(keys, kind="stable")
        self._sorted, self._listed = keys[order], which[order]

    def _cells(self, points: Floats) -> Counts:
        return np.floor(points / self._cell).astype(np.int64)

    @staticmethod
    def _keys(cells: Counts) -> Counts:
        return cells[:, 0] * 1_000_003 + cells[:, 1]

    def front(self, points: Floats) -> tuple[Floats, Counts]:
        """The z of the nearest surface at each (x, y), and that surface's number, or −1."""
        keys = self._keys(self._cells(points))
        first = np.searchsorted(self._sorted, keys)
        counts = np.searchsorted(self._sorted, keys, "right") - first
        depth, owner = np.full(len(points), -np.inf), np.full(len(points), -1)
        for batch in np.array_split(np.arange(len(points)), counts.sum() // _PAIRS_AT_ONCE + 1):
            run, rank = _runs(counts[batch])
            at = batch[run]
            which = self._listed[first[at] + rank]
            x0, y0, a, b, c, d = self._flat.take(which, axis=1)
            x, y = points[batch].T.repeat(counts[batch], axis=1) - (x0, y0)
            u, v = x * a + y * c, x * b + y * d
            hit = np.flatnonzero((u > -1e-9) & (v > -1e-9) & (u + v < 1 + 1e-9))
            at, which, u, v = at[hit], which[hit], u[hit], v[hit]
            z = self._origin[which, 2] + u * self._sides[which, 0, 2] + v * self._sides[which, 1, 2]
            order = np.argsort(z, kind="stable")  # of several values for one place, the last stays
            depth[at[order]], owner[at[order]] = z[order], self._owner[which[order]]
        return depth, owner

    def visible(self, edges: Floats, step: float, slack: float) -> list[tuple[Point, Point]]:
        """The stretches of these edges that nothing hides, found to within half a ``step``."""
        lengths = np.linalg.norm(edges[:, 1, :2] - edges[:, 0, :2], axis=1)
        edges, counts = (
            edges[lengths > 1e-4],
            np.ceil(lengths[lengths > 1e-4] / step).astype(np.int64),
        )
        which, rank = _runs(counts)

        def along(places: Counts, offset: float) -> Floats:
            start, end = edges[which[places]].transpose(1, 0, 2)
            share = (rank[places] + offset) / counts[which[places]]
            return np.asarray(start + (end - start) * share[:, None])

        samples = along(np.arange(len(which)), 0.5)
        seen = self.front(samples[:, :2])[0] <= samples[:, 2] + slack
        opens = seen & ((rank == 0) | ~np.roll(seen, 1))
        closes = seen & ((rank == counts[which] - 1) | ~np.roll(seen, -1))
        starts, ends = along(np.flatnonzero(opens), 0), along(np.flatnonzero(closes), 1)
        return [
            ((a[0], a[1]), (b[0], b[1]))
            for a, b in zip(starts.tolist(), ends.tolist(), strict=True)
        ]


def _straightened(points: list[Point], error: float) -> list[Point]:
    kept = points[:1]
    for here, after in pairwise(points[1:]):
        (a, b), (c, d), (e, f) = kept[-1], here, after
        onward = (c - a) * (e - c) + (d - b) * (f - d) > 0
        if not onward or abs((c - a) * (f - b) - (d - b) * (e - a)) > error * math.dist(
            kept[-1], after
        ):
            kept.append(here)
    return [*kept, points[-1]]


def chained(segments: Iterable[tuple[Point, Point]], grain: float) -> list[list[Point]]:
    """The segments joined end to end, with no repeats. Points within ``grain`` are one."""
    links: dict[Point, set[Point]] = defaultdict(set)
    for segment in segments:
        a, b = ((round(x / grain) * grain, round(y / grain) * grain) for x, y in segment)
        if a != b:
            links[a].add(b)
            links[b].add(a)
    lines = []
    for start in sorted(links, key=lambda point: (len(links[point]) % 2 == 0, point)):
        while links[start]:
            line = [start]
            while links[line[-1]]:
                onward = min(links[line[-1]])
                links[line[-1]].remove(onward)
                links[onward].remove(line[-1])
                line.append(onward)
            lines.append(_straightened(line, grain / 2))
    return lines
