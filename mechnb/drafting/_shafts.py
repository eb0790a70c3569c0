"""A stepped shaft, described once for its drawing and its solid."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from itertools import accumulate, pairwise

from mechnb.fits import deviations
from mechnb.gears.spur import Gear
from mechnb.parts import key_for
from mechnb.solids import STEEL, Material, Solid, Turned, Y, block, cylinder
from mechnb.solids.gears import spur_gear
from mechnb.solids.standard import parallel_key
from mechnb.units import mm
from mechnb.validate import between, listed, non_negative, positive, require, smaller

TINY = 1e-9
_IN_METRES = "Sizes are in metres: write 25 * mm"


def sizes(**given: float) -> None:
    """Refuse a size that no drawing could show, as one given in millimetres is."""
    positive(plain=True, **given)
    between(1e-5, 7.9, plain=True, remedy=_IN_METRES, **given)


def small(**given: float) -> None:
    """Refuse a roughness or a run-out that was not given in metres. Zero stands for none."""
    for name, value in given.items():
        most, example = (1e-4, "0.8e-6") if "roughness" in name else (2e-3, "0.02 * mm")
        between(0, most, plain=True, remedy=f"It is in metres: write {example}", **{name: value})


def texts(**given: object) -> None:
    for name, value in given.items():
        require(isinstance(value, str), name, value, "text")


def check_fit(size: float, fit: str, hole: bool) -> None:
    texts(fit=fit)
    if fit:
        deviations(size, fit)
        allowed = "in capitals, as in H7" if hole else "in small letters, as in k6"
        require(fit[0].isupper() == hole, "fit", fit, allowed)


def check_part(part: object) -> None:
    """What every drawn part has: a name, a material, notes and a general roughness."""
    given = vars(part)
    texts(name=given["name"])
    require(isinstance(given["material"], Material), "material", given["material"], "a Material")
    require(not isinstance(given["notes"], str), "notes", given["notes"], "a list of texts")
    object.__setattr__(part, "notes", listed("notes", given["notes"], str))
    small(roughness=given["roughness"])


@dataclass(frozen=True)
class Keyseat:
    """A round-ended seat on the +y side, from ``start`` along its step.

    Its width and depth are the standard key's unless given. One that reaches a free end of its step
    is open there.
    """

    start: float
    length: float
    _: KW_ONLY
    width: float | None = None
    depth: float | None = None
    fit: str = "N9"

    def _section(self, diameter: float) -> tuple[float, float]:
        """Its width and depth, in a step of this diameter."""
        width = key_for(diameter).width if self.width is None else self.width
        return width, key_for(diameter).shaft_depth if self.depth is None else self.depth


@dataclass(frozen=True)
class Groove:
    """A square groove from ``start`` along its step. ``mechnb.parts.circlip_for`` sizes a circlip's."""

    start: float
    width: float
    diameter: float
    _: KW_ONLY
    fit: str = "h11"
    width_fit: str = "H13"


@dataclass(frozen=True)
class CrossHole:
    """A hole right through, along y, whose axis lies ``at`` so far along its step."""

    at: float
    diameter: float
    fit: str = ""


@dataclass(frozen=True)
class Flats:
    """Two flats for a spanner, facing +y and −y, ``across`` apart."""

    start: float
    length: float
    across: float


Feature = Keyseat | Groove | CrossHole | Flats


def reach(feature: Feature) -> tuple[float, float]:
    """Where it starts and ends along its step."""
    if isinstance(feature, CrossHole):
        return feature.at - feature.diameter / 2, feature.at + feature.diameter / 2
    length = feature.width if isinstance(feature, Groove) else feature.length
    return feature.start, feature.start + length


@dataclass(frozen=True)
class Thread:
    """A metric thread over a whole step, or over ``length`` from its free end."""

    pitch: float
    _: KW_ONLY
    left_hand: bool = False
    length: float | None = None

    def __post_init__(self) -> None:
        sizes(pitch=self.pitch, **({} if self.length is None else {"length": self.length}))


@dataclass(frozen=True)
class Undercut:
    """A relief groove against a shoulder, for a grinding wheel or a threading tool to run into."""

    width: float
    depth: float

    def __post_init__(self) -> None:
        sizes(width=self.width, depth=self.depth)


@dataclass(frozen=True)
class TappedHole:
    """A coarse metric thread in the end of a shaft, on its axis."""

    diameter: float
    depth: float

    def __post_init__(self) -> None:
        sizes(diameter=self.diameter, depth=self.depth)


@dataclass(frozen=True)
class Step:
    """A length of one diameter, with its ISO 286 ``fit``, such as "k6". All sizes are in metres.

    - ``chamfer``: at 45°, on each edge that stands proud of the next step or ends the shaft.
    - ``fillet`` or ``undercut``: in each corner where it meets a larger step.
    - ``roughness``: its Ra, such as 0.8e-6.
    - ``datum``: a capital letter. The steps that have one set the axis, and are the bearings' seats.
    - ``runout``, ``shoulder_runout``: about that axis, of its surface and of the shoulder beside it.
    - ``teeth``: a spur gear cut in it, whose tip diameter is the step's.
    - ``length_deviations``: (lower, upper), for a length that matters in itself and is dimensioned directly.
    """

    diameter: float
    length: float
    fit: str = ""
    _: KW_ONLY
    features: Sequence[Feature] = ()
    chamfer: float = 0.0
    fillet: float = 0.0
    undercut: Undercut | None = None
    thread: Thread | None = None
    roughness: float = 0.0
    datum: str = ""
    runout: float = 0.0
    shoulder_runout: float = 0.0
    teeth: Gear | None = None
    length_deviations: tuple[float, float] | None = None

    def __post_init__(self) -> None:
        sizes(diameter=self.diameter, length=self.length)
        check_fit(self.diameter, self.fit, hole=False)
        non_negative(plain=True, chamfer=self.chamfer, fillet=self.fillet)
        small(roughness=self.roughness, runout=self.runout, shoulder_runout=self.shoulder_runout)
        require(self.datum in ("", *"ABCDEFGH"), "datum", self.datum, "a letter from A to H")
        for name, kind in (("undercut", Undercut), ("thread", Thread), ("teeth", Gear)):
            given = getattr(self, name)
            require(given is None or isinstance(given, kind), name, given, f"a {kind.__name__}")
        if (limits := self.length_deviations) is not None:
            require(
                len(listed("length_deviations", limits)) == 2,
                "length_deviations",
                limits,
                "(lower, upper)",
            )
            between(
                -5 * mm, 5 * mm, plain=True, remedy=_IN_METRES, lower=limits[0], upper=limits[1]
            )
            smaller(the_lower_deviation=limits[0], the_upper=limits[1])
            object.__setattr__(self, "length_deviations", tuple(limits))
        if self.undercut:
            require(not self.fillet, "fillet", self.fillet, "0 where there is an undercut")
            smaller(the_undercut_depth=self.undercut.depth, the_radius=self.diameter / 2)
        if self.thread:
            require(not self.fit, "fit", self.fit, "left out on a thread")
            smaller(pitch=self.thread.pitch, half_the_diameter=self.diameter / 2)
            threaded = self.thread.length or 0
            smaller(the_threaded_length=threaded, length=self.length + TINY)
        if self.teeth:
            tip = self.teeth.tip_diameter
            require(
                math.isclose(tip, self.diameter), "diameter", self.diameter, f"the tips', {tip:g}"
            )
        features = sorted(listed("features", self.features, Feature), key=reach)
        object.__setattr__(self, "features", tuple(features))
        for feature in features:
            self._check(feature)

    def _check(self, feature: Feature) -> None:
        start, end = reach(feature)
        on = -TINY <= start < end <= self.length + TINY
        require(on, "a feature", feature, f"within its step, which is {self.length:g} m long")
        if isinstance(feature, Keyseat):
            width, depth = feature._section(self.diameter)
            sizes(width=width, depth=depth)
            smaller(the_keyseat_width=width, its_length=feature.length)
            smaller(the_keyseat_width=width, diameter=self.diameter)
            smaller(the_keyseat_depth=depth, the_radius=self.diameter / 2)
            sag = (self.diameter - math.sqrt(self.diameter**2 - width**2)) / 2
            require(depth > sag, "depth", depth, f"over {sag:.2g} m, or the keyseat has no sides")
            check_fit(width, feature.fit, hole=True)
            return
        size = feature.across if isinstance(feature, Flats) else feature.diameter
        sizes(the_size_of_a_feature=size)
        smaller(the_size_of_a_feature=size, the_diameter_of_its_step=self.diameter)
        if not isinstance(feature, Flats):
            check_fit(size, feature.fit, hole=isinstance(feature, CrossHole))
        if isinstance(feature, Groove):
            check_fit(feature.width, feature.width_fit, hole=True)


@dataclass(frozen=True)
class SteppedShaft:
    """Steps from left to right, along z from 0. ``roughness`` is the Ra (m) of unmarked surfaces.

    ``chamfer`` is that of the two ends, unless their steps have their own.
    """

    name: str
    steps: Sequence[Step]
    material: Material = STEEL
    _: KW_ONLY
    chamfer: float = 1 * mm
    left_hole: TappedHole | None = None
    right_hole: TappedHole | None = None
    roughness: float = 3.2e-6
    notes: Sequence[str] = ()

    def __post_init__(self) -> None:
        check_part(self)
        non_negative(plain=True, chamfer=self.chamfer)
        object.__setattr__(self, "steps", listed("steps", self.steps, Step, least=1))
        if all(step.length_deviations for step in self.steps):
            require(
                len(self.steps) == 1,
                "the number of steps with length_deviations",
                len(self.steps),
                "fewer: one length must be left open",
            )
        letters = [step.datum for step in self.steps if step.datum]
        require(len(set(letters)) == len(letters), "the list of datums", letters, "without repeats")
        if any(step.runout or step.shoulder_runout for step in self.steps):
            require(bool(letters), "the list of datums", letters, "one or more, for a run-out")
        for hole, step in ((self.left_hole, self.steps[0]), (self.right_hole, self.steps[-1])):
            if hole is not None:
                require(isinstance(hole, TappedHole), "an end's hole", hole, "a TappedHole")
                smaller(the_tapped_hole=hole.diameter, its_step=step.diameter)
                smaller(the_depth_of_the_hole=hole.depth, half_the_shaft=self.length / 2)
        for index, step in enumerate(self.steps):
            faced = any(self._rise(index, side) > 0 for side in (-1, 1))
            name = f"shoulder_runout of step {index + 1}"
            require(faced or not step.shoulder_runout, name, step.shoulder_runout, "0: it has none")
            along = [z for z, _ in self._outline(index)]
            fits = all(a <= b + TINY for a, b in pairwise(along))
            allowed = "enough to keep its chamfers, fillets, undercuts and grooves apart"
            require(fits, f"the length of step {index + 1}", step.length, allowed)
        for index in range(len(self.steps) - 1):
            corners = self._corner(index, 1)[0][1], self._corner(index + 1, -1)[0][1]
            rise = self._rise(index, 1)
            left = (corners[1] - corners[0]) * math.copysign(1, rise)
            name, allowed = (
                f"the shoulder after step {index + 1}",
                "as high as its fillet and chamfer",
            )
            require(not rise or left > -TINY, name, abs(rise), allowed)

    @property
    def stations(self) -> list[float]:
        """Where each step starts, and last where the shaft ends."""
        return [0.0, *accumulate(step.length for step in self.steps)]

    @property
    def length(self) -> float:
        return self.stations[-1]

    def _rise(self, index: int, side: int) -> float:
        """How far the next step, to the left (−1) or right (1), stands above this one."""
        beyond = self.steps[index + side].diameter if 0 <= index + side < len(self.steps) else 0
        rise = (beyond - self.steps[index].diameter) / 2
        return rise if abs(rise) > TINY else 0.0

    def _chamfer_at(self, index: int, side: int) -> float:
        """The chamfer on a step's left (−1) or right (1) edge."""
        step, end = self.steps[index], not 0 <= index + side < len(self.steps)
        return (step.chamfer or self.chamfer * end) if self._rise(index, side) < 0 else 0.0

    def _corner(self, index: int, side: int) -> list[tuple[float, float]]:
        """Points (distance from the step's end, radius), from that end inward."""
        step = self.steps[index]
        r, chamfer = step.diameter / 2, self._chamfer_at(index, side)
        if chamfer:
            smaller(chamfer=chamfer, the_radius=r)
            return [(0, r - chamfer), (chamfer, r)]
        if self._rise(index, side) > 0 and step.undercut:
            width, floor = step.undercut.width, r - step.undercut.depth
            return [(0, floor), (width, floor), (width, r)]
        if self._rise(index, side) > 0 and step.fillet:
            angles, f = (n * math.pi / 12 for n in range(6)), step.fillet
            return [*((f - f * math.cos(a), r + f - f * math.sin(a)) for a in angles), (f, r)]
        return [(0, r)]

    def _outline(self, index: int) -> list[tuple[float, float]]:
        """A step's turned outline, as points (z, radius) from left to right."""
        step, (start, end) = self.steps[index], self.stations[index : index + 2]
        points = [(start + z, r) for z, r in self._corner(index, -1)]
        for groove in (each for each in step.features if isinstance(each, Groove)):
            (a, b), r, floor = reach(groove), step.diameter / 2, groove.diameter / 2
            points += [(start + a, r), (start + a, floor), (start + b, floor), (start + b, r)]
        return points + [(end - z, r) for z, r in reversed(self._corner(index, 1))]

    def _open_ends(self, index: int, feature: Feature) -> tuple[bool, bool]:
        """Whether a feature runs out at the left of its step, and at the right."""
        start, end = reach(feature)
        return (
            start < TINY and self._rise(index, -1) < 0,
            end > self.steps[index].length - TINY and self._rise(index, 1) < 0,
        )

    def _cuts(self, index: int) -> Iterator[Solid]:
        step, z = self.steps[index], self.stations[index]
        d = step.diameter
        if step.teeth:
            blank = cylinder(2 * d, z, z + step.length)
            yield blank - spur_gear(step.teeth, 3 * step.length, step.teeth.module / 20).at(
                z=z - step.length
            )
        for feature in step.features:
            start, end = (z + each for each in reach(feature))
            if isinstance(feature, Keyseat):
                width, depth = feature._section(d)
                yield parallel_key(width, d, feature.length).at(y=d / 2 - depth, z=start)
                for is_open, at in zip(
                    self._open_ends(index, feature), (start, end - width / 2), strict=True
                ):
                    if is_open:
                        yield block((-width / 2, d / 2 - depth, at), (width / 2, d, at + width / 2))
            elif isinstance(feature, CrossHole):
                yield cylinder(feature.diameter, -d, d).along(Y, (0, 0, z + feature.at))
            elif isinstance(feature, Flats):
                for sense in (1, -1):
                    yield block((-d, sense * feature.across / 2, start), (d, sense * d, end))

    @property
    def solid(self) -> Solid:
        """About the z axis, from z = 0. Threads are plain, at their nominal diameters."""
        points = [point for index in range(len(self.steps)) for point in self._outline(index)]
        points = [(0, 0), *points, (self.length, 0)]
        solid: Solid = Turned(
            [points[0], *(b for a, b in pairwise(points) if math.dist(a, b) > TINY)]
        )
        for index in range(len(self.steps)):
            for cut in self._cuts(index):
                solid -= cut
        for hole, end in ((self.left_hole, 0), (self.right_hole, self.length)):
            if hole:
                solid -= cylinder(hole.diameter, end - hole.depth, end + hole.depth)
        return solid
