"""Solids as STEP, with true cylinders, cones and tori. This needs build123d, from the ``cad`` extra."""

import math
import tempfile
from collections.abc import Iterator, Sequence
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any

from mechnb.drafting._lettering import one_line
from mechnb.drafting._marks import Point
from mechnb.solids import Combined, Extruded, Placed, Solid, Turned, Vector
from mechnb.units import mm
from mechnb.validate import require

_GENTLE = math.radians(20)


def _cad() -> Any:
    """Imported on use, so that the whole package can be imported without the extra."""
    return import_module("build123d")


def _bend(a: Point, b: Point, c: Point) -> float:
    """The turn at b, if it could be a vertex of a faceted arc, and else 0."""
    turn = math.remainder(
        math.atan2(c[1] - b[1], c[0] - b[0]) - math.atan2(b[1] - a[1], b[0] - a[0]), math.tau
    )
    even = math.isclose(math.dist(a, b), math.dist(b, c), rel_tol=1e-6)
    return turn if even and 1e-6 < abs(turn) < _GENTLE else 0.0


def _stretches(points: Sequence[Point]) -> Iterator[Sequence[Point]]:
    """A closed outline as straight sides (two points) and arcs (three): four equal facets make an arc."""
    loop, start = [*points, points[0]], 0
    while start < len(points):
        bends = [_bend(*loop[n : n + 3]) for n in range(start, min(start + 12, len(loop) - 2))]
        alike = 0
        while alike < len(bends) and bends[0] and abs(bends[alike] - bends[0]) < 1e-6:
            alike += 1
        end = start + 1 + (alike if alike >= 3 else 0)
        yield [loop[n] for n in dict.fromkeys((start, (start + end) // 2, end))]
        start = end


def _distinct(outline: Sequence[Point]) -> list[Point]:
    points = [(a / mm, b / mm) for a, b in outline]
    return [point for n, point in enumerate(points) if math.dist(point, points[n - 1]) > 1e-6]


def _turned(solid: Turned) -> Any:
    edges = []
    for stretch in _stretches(_distinct(solid.profile)):
        points = [(r, 0, z) for z, r in stretch]
        edges.append(
            (_cad().Edge.make_line if len(points) == 2 else _cad().Edge.make_three_point_arc)(
                *points
            )
        )
    return _cad().Solid.revolve(_cad().Face(_cad().Wire(edges)), 360, _cad().Axis.Z)


def _flat(points: Sequence[Vector]) -> Any:
    return _cad().Face(_cad().Wire.make_polygon(points))


def _extruded(solid: Extruded) -> Any:
    near, length = [(x, y, 0.0) for x, y in _distinct(solid.outline)], solid.length / mm
    if solid.taper == 1:
        return _cad().Solid.extrude(_flat(near), (0, 0, length))
    # Its sides are flat. A loft would make splines of them, which are slow to join.
    far = [(x * solid.taper, y * solid.taper, length) for x, y, _ in near]
    sides = [_flat([near[n - 1], near[n], far[n], far[n - 1]]) for n in range(len(near))]
    return _cad().Solid(_cad().Shell([_flat(near[::-1]), *sides, _flat(far)]))


def _bodies(result: Any) -> list[Any]:
    shapes = [] if result is None else result if isinstance(result, list) else [result]
    return [body for shape in shapes for body in shape.solids()]


@lru_cache(maxsize=1024)
def _built(solid: Solid) -> list[Any]:
    """Its separate bodies, in mm."""
    if isinstance(solid, Turned):
        return [_turned(solid)]
    if isinstance(solid, Extruded):
        return [_extruded(solid)]
    if isinstance(solid, Placed):
        origin, x, _, z = solid.frame
        place = _cad().Location(_cad().Plane(tuple(each / mm for each in origin), x_dir=x, z_dir=z))
        # build123d's own `moved` copies every face, and then drops the copy.
        return [_cad().Solid(body.wrapped.Moved(place.wrapped)) for body in _built(solid.solid)]
    assert isinstance(solid, Combined)
    bodies, *others = map(_built, solid.solids)
    tools = [body for other in others for body in other]
    if solid.how == "join":
        every = bodies + tools
        return _bodies(every[0].fuse(*every[1:])) if len(every) > 1 else every
    if solid.how == "cut":
        return [left for body in bodies for left in _bodies(body.cut(*tools))] if tools else bodies
    for other in others:
        bodies = [shared for a in bodies for b in other for shared in _bodies(a.intersect(b))]
    return bodies


def step_of(title: str, parts: Sequence[tuple[str, Solid]]) -> bytes:
    """One file, in mm, with each solid under its name."""
    shapes = []
    for name, solid in parts:
        require(bool(_built(solid)), "the solid", name, "one that has some volume")
        shapes.append(_cad().Compound(_built(solid), label=one_line(name)))
    whole = (
        shapes[0] if len(shapes) == 1 else _cad().Compound(children=shapes, label=one_line(title))
    )
    with tempfile.TemporaryDirectory() as folder:
        _cad().export_step(whole, Path(folder, "made.step"), write_pcurves=False)
        return Path(folder, "made.step").read_bytes()
