"""A shaft's drawing: its dimensions, tolerances and finishes, set round its views."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import chain, product

from mechnb.drafting import _symbols as symbols
from mechnb.drafting._board import Board
from mechnb.drafting._marks import Box, Dimension, Line, Mark, Point, extent
from mechnb.drafting._paper import Title, Views, laid_out
from mechnb.drafting._part_sheet import (
    TOLERANCES,
    Fitted,
    captioned,
    enlarged,
    form,
    in_mm,
    pages,
    spur_rows,
)
from mechnb.drafting._shaft_view import free_side, removed_section, side_view, threaded
from mechnb.drafting._shafts import (
    TINY,
    CrossHole,
    Flats,
    Groove,
    Keyseat,
    Step,
    SteppedShaft,
    reach,
    texts,
)
from mechnb.drafting._sheet import Sheet
from mechnb.drafting._symbols import ROW, Flag, Options, at_levels, leaders, rows, spread, words
from mechnb.units import mm
from mechnb.validate import require

_UP, _DOWN = (60, 120, 75, 105, 45, 135), (-60, -120, -75, -105)
_CUTS = [letter + more for more in ("", *"123456789") for letter in "STUVWXYZ"]
_ON_FRAME, _AWKWARD = 60, 70  # costs on the board
Job = tuple[Callable[["_Drafter", int], None], int]  # a task, and the step on which to do it


def _corners(shaft: SteppedShaft, index: int) -> Iterator[tuple[str, str, Point, int]]:
    """A step's chamfers, fillets and undercuts: the kind, the size, a point on it, and the way it faces."""
    step = shaft.steps[index]
    for side in (-1, 1):
        z, r = shaft.stations[index + (side > 0)], step.diameter / 2
        if size := shaft._chamfer_at(index, side):
            yield "chamfers", f"{in_mm(size)} × 45°", (z - side * size / 2, r - size / 2), side
        elif shaft._rise(index, side) > 0 and (cut := step.undercut):
            text = f"{in_mm(cut.width)} × {in_mm(cut.depth)} deep"
            yield "undercuts", text, (z - side * cut.width / 2, r - cut.depth), -side
        elif shaft._rise(index, side) > 0 and step.fillet:
            inset = 0.293 * step.fillet
            yield "fillets", f"R{in_mm(step.fillet)}", (z - side * inset, r + inset), -side


def _usual(shaft: SteppedShaft) -> dict[str, str]:
    """The commonest size of each kind of corner, if a note saves two leaders or more."""
    counts = Counter(corner[:2] for n in range(len(shaft.steps)) for corner in _corners(shaft, n))
    return {kind: size for (kind, size), count in reversed(counts.most_common()) if count > 1}


def _designation(step: Step) -> str:
    if not step.thread:
        return form("Ø", step.fit)
    return f"M<>×{in_mm(step.thread.pitch)}-6g" + "-LH" * step.thread.left_hand


def _deviations(step: Step) -> tuple[str, str] | None:
    if not step.length_deviations:
        return None
    lower, upper = ("+" * (each > 0) + in_mm(each) for each in step.length_deviations)
    return upper, lower


class _Drafter:
    def __init__(self, shaft: SteppedShaft, scale: float) -> None:
        self.shaft, self.scale, self.k = shaft, scale, scale / mm
        self.board = Board(side_view(shaft, scale))
        self.xs = [z * self.k for z in shaft.stations]
        self.radii = [step.diameter / 2 * self.k for step in shaft.steps]
        self.upright: list[float] = []  # a run-out in line with a diameter would be its axis's
        self.top = max(self.radii)
        self.frames: dict[int, Box] = {}  # of the steps' run-outs
        self.sections: dict[str, list[Mark]] = {}
        self.datum = "-".join(sorted(step.datum for step in shaft.steps if step.datum))

    def annotate(self, first: Sequence[Job]) -> list[Job]:
        """Do these jobs, then the rest, least free first. The answer is those that went worst."""
        steps = sorted(range(len(self.radii)), key=lambda n: self.xs[n + 1] - self.xs[n])
        tasks = _Drafter._shoulder, _Drafter._diameters, _Drafter._cuts, _Drafter._features
        tasks += _Drafter._run_out, _Drafter._callouts, _Drafter._finish  # type: ignore[assignment]
        self._lengths()
        awkward = []
        for task, index in dict.fromkeys([*first, *product(tasks, steps)]):
            before = self.board.spent
            task(self, index)
            awkward += [(task, index)] * (self.board.spent - before > _AWKWARD)
        return awkward

    def _edge(self, station: int) -> Point:
        """The lowest point of the face between two steps."""
        near = [n for n in (station - 1, station) if 0 <= n < len(self.radii)]
        index = max(near, key=lambda n: self.radii[n])
        chamfer = self.shaft._chamfer_at(index, 1 if index < station else -1)
        return self.xs[station], chamfer * self.k - self.radii[index]

    def _lengths(self) -> None:
        """Each shoulder from the end at which it is turned. The largest step is left open."""
        steps, last = self.shaft.steps, len(self.shaft.steps)
        widest = max(
            range(last),
            key=lambda n: (not steps[n].length_deviations, steps[n].diameter, steps[n].length),
        )
        below = max(
            self.radii[n] + (23 if step.datum or step.features else 11)
            for n, step in enumerate(steps)
        )
        lowest = first = -max(below, self.top + 11)
        for end, stations in ((0, range(1, widest + 1)), (last, range(last - 1, widest, -1))):
            level = first
            for station in stations:
                step = station - (end == 0)
                limits = _deviations(steps[step])
                start = step + (end > 0) if limits else end
                size = Dimension(
                    self._edge(start), self._edge(station), 0, self.scale, deviations=limits
                )
                inward = self.xs[station]  # text beyond this would be crossed by the next line
                self.board.place(
                    (cost, [placed])
                    for cost, placed in symbols.text_places(size._replace(level=level))
                    if (placed.label.at[0] < inward) == (end == 0)
                )
                level -= ROW
            lowest = min(lowest, level)
        limits = _deviations(steps[0]) if last == 1 else None
        overall = Dimension(self._edge(0), self._edge(last), 0, self.scale, deviations=limits)
        self.board.place(at_levels(overall, rows(lowest, -1)))

    def _plain(self, index: int, through: bool = False) -> list[float]:
        """Places on a step's own surface. With ``through``, those clear of its features come first."""
        step, points = self.shaft.steps[index], self.shaft._outline(index)
        on = [z for z, r in points if abs(r - step.diameter / 2) < TINY]
        low, high = sorted(threaded(self.shaft, index)) if step.thread else (min(on), max(on))
        places = spread(max(low, min(on)) * self.k, min(high, max(on)) * self.k)

        def within(x: float, kinds: tuple[type, ...]) -> bool:
            spans = [reach(each) for each in step.features if isinstance(each, kinds)]
            return any(a * self.k - 0.5 < x - self.xs[index] < b * self.k + 0.5 for a, b in spans)

        places = [x for x in places if not within(x, (Groove,))] or places
        return sorted(places, key=lambda x: through and within(x, (Keyseat, CrossHole, Flats)))

    def _across(self, places: list[float], r: float, text: str, datum: str = "") -> Options:
        def size(x: float, middle: float | None = None) -> Dimension:
            return Dimension((x, -r), (x, r), x, self.scale, text, True, middle, places=3)

        def marks(x: float, middle: float, stem: float) -> Iterator[Mark]:
            yield size(x, middle)
            if datum:
                sense = 1 if middle < -r else -1
                yield from symbols.datum_mark((x, sense * r), (0, sense), datum, stem)

        middles = symbols.middles(size(0), farthest=self.top - r + 24)
        stems = (5, 9, 14, 20) if datum else (0,)
        for (rank, x), (cost, middle), stem in product(enumerate(places), middles, stems):
            yield rank / 2 + cost + 8 * (middle < -r) + stem, marks(x, middle, stem)

    def _diameters(self, index: int) -> None:
        step = self.shaft.steps[index]
        places = self._plain(index, through=True)
        for groove in (each for each in step.features if isinstance(each, Groove)):
            middle = self.xs[index] + sum(reach(groove)) / 2 * self.k
            floor = groove.diameter / 2 * self.k
            self.board.place(self._across([middle], floor, form("Ø", groove.fit)))
        across = self._across(
            self._aside(places), self.radii[index], _designation(step), step.datum
        )
        self.upright += [
            mark.level for mark in self.board.place(across) if isinstance(mark, Dimension)
        ]

    def _aside(self, places: list[float]) -> list[float]:
        clear = [x for x in places if all(abs(x - other) > 2 for other in self.upright)]
        return clear or [max(places, key=lambda x: min(abs(x - other) for other in self.upright))]

    def _tapped(self, x: float) -> float:
        """The diameter of the end's hole that reaches so far, with its drilling, or 0."""
        for hole, far in ((self.shaft.left_hole, x), (self.shaft.right_hole, self.xs[-1] - x)):
            if hole and far < (hole.depth + 0.75 * hole.diameter) * self.k:
                return hole.diameter
        return 0.0

    def _cuts(self, index: int) -> None:
        step, before = self.shaft.steps[index], self.shaft.steps[:index]
        used = sum(isinstance(each, Keyseat | Flats) for s in before for each in s.features)
        letters = iter(_CUTS[used:])
        for feature in step.features:
            if isinstance(feature, Keyseat | Flats):
                letter = next(letters)
                round_end = (
                    feature._section(step.diameter)[0] / 2 if isinstance(feature, Keyseat) else 0
                )
                low, high = (self.xs[index] + each * self.k for each in reach(feature))
                places = spread(low + round_end * self.k, high - round_end * self.k, 4)
                places = [x for x in places if not self._tapped(x)] or places[:1]
                self.board.place(
                    (cost + rank, marks)
                    for rank, x in enumerate(places)
                    for cost, marks in symbols.cutting_plane(x, self.radii[index], letter)
                )
                scale = enlarged(self.scale, step.diameter, 14)
                section = removed_section(step.diameter, feature, scale, self._tapped(places[0]))
                self.sections[letter] = captioned(section, f"{letter}-{letter}", scale, self.scale)

    def _along(
        self,
        index: int,
        a: Point,
        b: Point,
        text: str = "<>",
        deviations: tuple[str, str] | None = None,
    ) -> None:
        """A length within a step, on either side of the shaft. The points are on its upper half."""
        if abs(a[0] - b[0]) > 1e-6:
            r = self.radii[index]
            above = Dimension(a, b, 0, self.scale, text, deviations=deviations)
            below = above._replace(start=(a[0], -a[1]), end=(b[0], -b[1]))
            self.board.place(
                chain(
                    at_levels(below, [-r - 9, -r - 16, -r - 19]),
                    at_levels(above, rows(r + 7, 1, 8), cost=4),
                )
            )

    def _features(self, index: int) -> None:
        """Features are placed from the step's shoulder, against which its hub or bearing sits."""
        step, r = self.shaft.steps[index], self.radii[index]
        side = free_side(self.shaft, index)
        shoulder = self.xs[index + (side < 0)], r
        for feature in step.features:
            near, far = [self.xs[index] + each * self.k for each in reach(feature)][::side]
            if isinstance(feature, CrossHole):
                self._along(index, shoulder, ((near + far) / 2, abs(far - near) / 2 + 2))
            elif isinstance(feature, Groove):
                self._along(index, (near, r), (far, r), form("", feature.width_fit))
                # Never short, or the circlip would not go in behind what it holds.
                self._along(index, shoulder, (far, r), deviations=("+0.1", "0"))
            else:
                self._along(index, (near, 0), (far, 0))
                if abs(far - self.xs[index + (side > 0)]) > 1e-6:
                    self._along(index, shoulder, (near, 0))
        if step.thread and step.thread.length and step.thread.length < step.length - TINY:
            start, stop = threaded(self.shaft, index)
            self._along(index, (start * self.k, r), (stop * self.k, r))

    def _on_surface(self, index: int, flag: Flag, square: bool) -> Options:
        places, r = self._aside(self._plain(index)), self.radii[index]
        yield from leaders(flag, [(x, r) for x in places], (90,) if square else _UP[:4])
        yield from leaders(flag, [(x, -r) for x in places], (-90,) if square else _DOWN[:2], 6)

    def _run_out(self, index: int) -> None:
        if tolerance := self.shaft.steps[index].runout:
            options = self._on_surface(index, symbols.run_out(tolerance, self.datum), True)
            placed = self.board.place(options)
            self.upright.append(extent(placed[:1])[0])
            self.frames[index] = extent(placed[3:])  # after the leader, its head and its shelf

    def _shoulder(self, index: int) -> None:
        """The run-out of a shoulder, on a line that carries its face upward."""
        if tolerance := self.shaft.steps[index].shoulder_runout:
            side = max((-1, 1), key=lambda each: self.shaft._rise(index, each))
            x, foot = self.xs[index + (side > 0)], self.radii[index + side]
            flag, ways = symbols.run_out(tolerance, self.datum), (90 + 90 * side, 90 - 90 * side)
            self.board.place(
                (cost + abs(rise - 26), chain([Line([(x, foot), (x, y + 2)], "note")], marks))
                for rise in range(6, 90, 4)
                for y in [self.radii[index] + rise]
                for cost, marks in leaders(flag, [(x, y)], ways)
                if cost < 17 and y > foot + 5
            )

    def _finish(self, index: int) -> None:
        if roughness := self.shaft.steps[index].roughness:
            tips = [(rank / 2, (x, self.radii[index])) for rank, x in enumerate(self._plain(index))]
            if index in self.frames:  # a sign may stand on the frame of its surface's tolerance
                left, _, right, top = self.frames[index]
                tips += [(_ON_FRAME, (x, top)) for x in spread(left, right)]
            standing = ((cost, symbols.finish_mark(tip, roughness)) for cost, tip in tips)
            self.board.place(
                chain(standing, self._on_surface(index, symbols.finish(roughness), False))
            )

    def _callouts(self, index: int) -> None:
        shaft, k, usual = self.shaft, self.k, _usual(self.shaft)
        for kind, size, (z, r), side in _corners(shaft, index):
            if usual.get(kind) != size:
                flag = words(f"Undercut {size}" if kind == "undercuts" else size)
                up = [90 - side * lean for lean in (45, 30, 15, 60, 7)]
                down = leaders(flag, [(z * k, -r * k)], [-each for each in up], 4)
                self.board.place(chain(leaders(flag, [(z * k, r * k)], up), down))
        for hole in (each for each in shaft.steps[index].features if isinstance(each, CrossHole)):
            flag = words(f"Ø{in_mm(hole.diameter)} {hole.fit}".strip() + " through")
            centre = self.xs[index] + hole.at * k, 0
            self.board.place(symbols.radial(flag, centre, hole.diameter / 2 * k, _UP + _DOWN))
        for tapped, step, side in (
            (shaft.left_hole, 0, -1),
            (shaft.right_hole, len(self.radii) - 1, 1),
        ):
            if tapped and step == index:
                flag = words(f"M{in_mm(tapped.diameter)}, {in_mm(tapped.depth)} deep")
                ways = [90 - side * lean for lean in (30, 150, 50, 130, 15)]
                self.board.place(leaders(flag, [(self.xs[index + (side > 0)], 0)], ways))


@lru_cache(maxsize=32)
def _views(shaft: SteppedShaft, scale: float) -> Views:
    """What found no good place goes first in the next attempt."""
    attempts, first = [], list[Job]()
    for _ in range(4):
        attempts.append(_Drafter(shaft, scale))
        awkward = attempts[-1].annotate(first)
        best = min(attempts, key=lambda each: each.board.spent)
        if awkward == first[: len(awkward)] or (len(attempts) > 1 and not best.board.crowded):
            break
        first = awkward + first
    sections = [best.sections[letter] for letter in sorted(best.sections, key=_CUTS.index)]
    return Views([best.board.marks, *sections], 10 * best.board.crowded)


def _too_small(shaft: SteppedShaft, scale: float) -> float:
    diameters = [step.diameter / mm * scale for step in shaft.steps]
    for_each_step = shaft.length / mm * scale / len(diameters)
    return (
        max(12 - min(diameters), 0) + max(18 - max(diameters), 0) + max(16 - for_each_step, 0)
    ) / 4


def _fits(shaft: SteppedShaft) -> Iterator[Fitted]:
    for step in shaft.steps:
        yield "Ø", step.diameter, step.fit
        for feature in step.features:
            if isinstance(feature, Keyseat):
                yield "", feature._section(step.diameter)[0], feature.fit
            elif not isinstance(feature, Flats):
                yield "Ø", feature.diameter, feature.fit
            if isinstance(feature, Groove):
                yield "", feature.width, feature.width_fit


def shaft_drawing(
    shaft: SteppedShaft,
    *,
    number: str = "",
    owner: str = "",
    paper: str | None = None,
    scale: float | None = None,
) -> Sheet:
    """A shaft's working drawing. ``number`` and ``owner`` go in the title block.

    ``paper`` ("A4" to "A0") and ``scale`` (a standard one, such as 0.5) are chosen if they are left out.
    """
    require(isinstance(shaft, SteppedShaft), "shaft", shaft, "a SteppedShaft")
    texts(number=number, owner=owner)
    usual = [f"Unmarked {kind} {size}." for kind, size in sorted(_usual(shaft).items())]
    notes = [*shaft.notes, " ".join([*usual, "Break sharp edges."])]
    data = [row for step in shaft.steps if step.teeth for row in spur_rows(step.teeth)]
    title = Title(shaft.name, "Part drawing", shaft.material.name, number, owner, TOLERANCES)
    page = pages(title, _fits(shaft), notes, shaft.roughness, data)
    size = shaft.length / mm, max(step.diameter for step in shaft.steps) / mm
    steps = ", ".join(_designation(s).replace("<>", in_mm(s.diameter)) for s in shaft.steps)
    alt = (
        f"Working drawing: {shaft.name}, {in_mm(shaft.length, 2)} mm long. From the left: {steps}."
    )
    views = partial(_views, shaft)
    return laid_out(
        page,
        views,
        size,
        paper,
        scale,
        too_small=partial(_too_small, shaft),
        title=shaft.name,
        alt=alt,
        solid=shaft.solid,
    )
