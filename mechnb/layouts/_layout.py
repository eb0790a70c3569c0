"""A stepped shaft with its parts in place."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, TypeVar

from mechnb import keys, materials, shafts
from mechnb.beams import Couple, Force, Support
from mechnb.checks import Check
from mechnb.drafting import Flats, Sheet, Step, SteppedShaft, shaft_drawing
from mechnb.drawing import Drawing
from mechnb.layouts import _figures, _seating, _sections, _working
from mechnb.layouts._parts import BearingSeat, Gear, Hub, PartForce, Seated
from mechnb.layouts._sections import CriticalSection, Notch
from mechnb.parts import key_for
from mechnb.solids import STEEL
from mechnb.units import mm
from mechnb.validate import InputError, between, larger, listed, one_of, require

_Section = TypeVar("_Section", bound=_working.Section)
_POISSON = 0.3


class BearingLoad(NamedTuple):
    """A bearing's two loads (N), and the force with which it pushes the shaft along x, y and z."""

    radial: float
    axial: float
    x: float
    y: float
    z: float


@lru_cache(maxsize=32)
def _sheet(shaft: SteppedShaft, number: str) -> Sheet:
    """Placing its dimensions is slow, and most changes to a design leave a shaft as it was."""
    return shaft_drawing(shaft, number=number)


@dataclass(frozen=True)
class ShaftLayout:
    """A solid steel shaft on two bearings. A layout that cannot be put together is refused.

    - ``steps``: from the left, each ``(diameter, length)`` in m, or a :class:`mechnb.drafting.Step`
      with its own details. A whole ``SteppedShaft`` will do too. Keyseats and k6 fits are added where
      seats lack them.
    - ``parts``: two :class:`BearingSeat`, of which one locates, and the gears, pulleys and the rest.
    - ``turning``: "clockwise" or "anticlockwise", seen from the right end.
    - ``material``: a steel of :mod:`mechnb.materials`. One given by name is taken at the thickest
      step's size.
    - ``fillet``: the radius (m) in the corners of the steps that are given as pairs.
    - ``safety_factor``: the least in fatigue, for an endless life. ``yield_factor`` is the least
      against yield, with every load times ``overload``, as at a start.
    - ``cycle``: whether the torque and the thrust are "steady", "pulsating" from zero, or "reversing". The
      forces are those of the given sense, so lay out a shaft that reverses in both.
    - ``reliability``: the share of shafts whose endurance limit is reached. The surface is machined.
    """

    name: str
    steps: Sequence[tuple[float, float] | Step] | SteppedShaft
    parts: Sequence[Seated]
    _: KW_ONLY
    turning: Literal["clockwise", "anticlockwise"]
    material: str | materials.Grade
    fillet: float = 1 * mm
    safety_factor: float = 2.0
    yield_factor: float = 1.5
    overload: float = 1.0
    cycle: Literal["steady", "pulsating", "reversing"] = "steady"
    reliability: float = 0.99

    def __post_init__(self) -> None:
        one_of(("clockwise", "anticlockwise"), turning=self.turning)
        one_of(_sections.CYCLES, cycle=self.cycle)
        between(1e-4, 0.1, plain=True, remedy="It is in metres: write 1 * mm", fillet=self.fillet)
        for name in ("safety_factor", "yield_factor", "overload"):
            larger(**{name: getattr(self, name)}, unity=1, or_equal=True)
            object.__setattr__(self, name, float(getattr(self, name)))
        if not isinstance(self.steps, SteppedShaft):
            object.__setattr__(self, "steps", listed("steps", self.steps, least=1))
        parts = sorted(listed("parts", self.parts, Seated), key=lambda part: part.x)
        object.__setattr__(self, "parts", tuple(parts))
        names = [part.name for part in parts]
        require(len(set(names)) == len(names), "the list of names", names, "without repeats")
        require(len(self._bearings) == 2, "the number of bearings", len(self._bearings), "2")
        locating = sum(each.locates for each in self._bearings)
        allowed = "1: give locates=True to the one that holds the shaft along its axis"
        require(locating == 1, "the number of locating bearings", locating, allowed)
        _seating.check_seats(self._blank, parts)
        if not self.sections:
            raise InputError(f"Nothing loads {self.name}: give a part a torque or a force.")

    @property
    def _bearings(self) -> list[BearingSeat]:
        return [part for part in self.parts if isinstance(part, BearingSeat)]

    @property
    def _hubs(self) -> list[Hub]:
        return [part for part in self.parts if isinstance(part, Hub)]

    @cached_property
    def _blank(self) -> SteppedShaft:
        if isinstance(self.steps, SteppedShaft):
            return self.steps
        name = getattr(self.material, "name", self.material)
        steps = _seating.plain_steps(self.steps, float(self.fillet))
        return SteppedShaft(self.name, steps, STEEL._replace(name=f"Steel {name}"))

    @cached_property
    def shaft(self) -> SteppedShaft:
        """As it is made, with its keyseats, fillets and fits."""
        return _seating.detailed(self._blank, self.parts)

    @cached_property
    def grade(self) -> materials.Grade:
        """Its steel."""
        steel = self.material
        if not isinstance(steel, materials.Grade):
            steel = materials.grade(steel, max(step.diameter for step in self._blank.steps))
        require(
            steel.family == "steel", "material", steel.name, "a steel, for the rules of fatigue"
        )
        return steel

    @cached_property
    def forces(self) -> dict[str, PartForce]:
        """What each part but the bearings does to the shaft, by name."""
        driving = [part for part in self._hubs if part.power]
        left_out = [part for part in driving if part.torque is None]
        names = [part.name for part in left_out]
        require(
            len(names) < 2,
            "the parts with no torque",
            names,
            "one at most, which takes the balance",
        )
        into, out = (
            math.fsum(part.torque or 0 for part in driving if part.power == way)
            for way in ("in", "out")
        )
        balance = (out - into) * (1 if left_out and left_out[0].power == "in" else -1)
        sums = f"The torques do not balance: {into:.6g} N·m comes in, and {out:.6g} N·m goes out"
        if left_out and balance <= 0:
            raise InputError(
                f'{sums}, which leaves none for {names[0]} with power="{left_out[0].power}".'
            )
        if not left_out and abs(balance) > 1e-9 * (into + out):
            raise InputError(f"{sums}. Leave out one part's torque, and it takes the balance.")
        sense = 1 if self.turning == "anticlockwise" else -1
        signs = {"in": sense, "out": -sense, None: 0}
        return {
            part.name: part._force(
                signs[part.power] * (balance if part.torque is None else part.torque)
            )
            for part in self._hubs
        }

    @property
    def _thrust(self) -> float:
        return math.fsum(force.x for force in self.forces.values())

    @cached_property
    def model(self) -> shafts.Shaft:
        """As two beams: ``vertical`` holds the forces along y, and ``horizontal`` those along z."""
        at = [(part.x, self.forces[part.name]) for part in self._hubs]
        locating = next(each for each in self._bearings if each.locates)
        axial = [(x, f.x) for x, f in at] + [(locating.x, -self._thrust)]
        return shafts.Shaft(
            [
                shafts.Step(step.length, _sections.working_diameter(step))
                for step in self.shaft.steps
            ],
            [Support(each.x) for each in self._bearings],
            youngs_modulus=self.grade.youngs_modulus,
            shear_modulus=self.grade.youngs_modulus / (2 + 2 * _POISSON),
            vertical=[load for x, f in at for load in (Force(x, f.y), Couple(x, f.couple_y))],
            horizontal=[load for x, f in at for load in (Force(x, f.z), Couple(x, f.couple_z))],
            torques=[shafts.Torque(x, f.torque) for x, f in at],
            axial=[shafts.AxialForce(x, force) for x, force in axial if force],
        )

    @cached_property
    def solution(self) -> shafts.ShaftSolution:
        """Its moments, torque, slope and deflection, each called with a position."""
        return self.model.solve()

    @cached_property
    def bearing_loads(self) -> dict[str, BearingLoad]:
        """By name."""
        loads = {}
        planes = self.solution.vertical.reactions, self.solution.horizontal.reactions
        for seat, y, z in zip(self._bearings, *planes, strict=True):
            x = 0.0 - self._thrust * seat.locates
            loads[seat.name] = BearingLoad(
                math.hypot(y.force, z.force), abs(x), x, y.force, z.force
            )
        return loads

    @cached_property
    def _rated(self) -> list[tuple[Notch, CriticalSection]]:
        noise = 1e-9 * self.solution.ideal_moment.peak().value
        pairs = ((notch, _sections.rated(self, notch, noise)) for notch in _sections.notches(self))
        return sorted(((notch, each) for notch, each in pairs if each), key=lambda pair: pair[1].x)

    @property
    def sections(self) -> list[CriticalSection]:
        """Each shoulder, keyseat, groove, hole and plain seat that carries a load, from the left."""
        return [section for _, section in self._rated]

    @property
    def weakest(self) -> CriticalSection:
        """The section with the least safety factor in fatigue."""
        return min(self.sections, key=lambda section: section.fatigue_factor)

    def _key_checks(self) -> Iterator[tuple[Hub, Check]]:
        for part in self._hubs:
            if _seating.has_key(self.shaft, part):
                d = self.shaft.steps[_seating.seat_of(self.shaft, part)].diameter
                torque, length = (
                    abs(self.forces[part.name].torque),
                    _seating.key_length(self.shaft, part),
                )
                name = f"{self.name}: key of {part.name}"
                yield (
                    part,
                    keys.crushing_check(
                        torque, d, key_for(d).height, length, part.key_pressure, name
                    ),
                )

    def _open(self) -> Iterator[tuple[str, str]]:
        yield (
            "holding of the parts",
            "each needs a shoulder, a spacer, a circlip or a nut on both sides",
        )
        yield (
            "seats",
            "their fits, fretting under them, and their fillets against the parts' corners",
        )
        yield "whirling and own weight", "they matter in a long or a fast shaft"
        for part in self._hubs:
            if part.power and not part.keyed:
                yield (
                    f"joint of {part.name}",
                    "it has no key, and its seat is taken as free of notches",
                )
        for step in self.shaft.steps:
            if step.thread or step.teeth or any(isinstance(each, Flats) for each in step.features):
                yield (
                    f"notches in Ø{_seating.in_mm(step.diameter)}",
                    "threads, teeth and flats have no factor",
                )

    def checks(self) -> list[Check]:
        """Fatigue and yield at the worst sections, the keys, the stiffness, and what is left open.

        A gear may deflect by a hundredth of its module, which is this book's rule.
        """
        name, solved, tired = self.name, self.solution, self.weakest
        bent = min(self.sections, key=lambda section: section.yield_factor)
        return [
            Check.at_least(
                f"{name}: fatigue. {tired.name}", tired.fatigue_factor, self.safety_factor
            ),
            Check.at_least(f"{name}: yield. {bent.name}", bent.yield_factor, self.yield_factor),
            *(check for _, check in self._key_checks()),
            *(
                Check(f"{name}: slope at {seat.name}", solved.slope(seat.x), seat.slope_limit, "°")
                for seat in self._bearings
            ),
            *(
                Check(
                    f"{name}: deflection at {part.name}",
                    solved.deflection(part.x),
                    part.module / 100,
                    "µm",
                )
                for part in self._hubs
                if isinstance(part, Gear)
            ),
            *(Check.not_checked(f"{name}: {what}", why) for what, why in self._open()),
        ]

    def sketch(self) -> Drawing:
        """The shaft from the front and from above, with its parts and forces. Not to scale in height."""
        return _figures.sketch(self)

    def diagrams(self) -> Drawing:
        """Shear and moment in each plane, and the resultant moment, torque, axial force and deflection."""
        return _figures.diagrams(self)

    def drawing(self, number: str = "") -> Sheet:
        """The workshop's sheet. ``number`` goes in its title block."""
        return _sheet(self.shaft, number)

    def write(self, section: _Section) -> _Section:
        """Write the working, tables, checks and figures into ``note.work(...)``, and give it back.

        To add the workshop's sheet to the report, follow with ``section.draw(shaft.drawing())``.
        """
        require(hasattr(section, "table"), "section", section, 'one from note.work("A heading")')
        _working.write(self, section)
        return section
