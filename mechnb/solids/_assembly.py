"""Parts, how they turn, and the order in which they are put together."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import NamedTuple

from mechnb.solids._frames import Frame, Vector, vector
from mechnb.solids._materials import Material
from mechnb.solids._shapes import Solid
from mechnb.validate import listed, non_negative, require


class Spin(NamedTuple):
    """A part turns right-handedly about ``axis``, at ``ratio`` times its assembly's speed."""

    through: Vector
    axis: Vector
    ratio: float


def _moves(owner: "Part | Unit") -> None:
    moves = listed("way_out", owner.way_out)
    object.__setattr__(owner, "way_out", tuple(vector("a move of way_out", m) for m in moves))


@dataclass(frozen=True)
class Part:
    """One piece, in its place in the machine. Parts of one name share a line in the parts list.

    - ``way_out``: the straight moves that take it off the parts listed before it. The last goes on
      until the part is free. An exploded view shows it at the end of them. Only the first needs none.
    - ``springs_over``: the names of parts that it may pass through on the way, as a circlip does its shaft.
    - ``whole``: a section does not cut it, as for a shaft, a key or a bolt.
    - ``inserts``: what belongs to it and is never cut, such as a bearing's balls.
    - ``size``: its designation or stock, for the parts list.
    - ``chapter``: the notebook that designs it, such as "1-ox-mill/04-gears".
    - ``origin``: what its shape rests on.
    - ``colour``: a CSS hex colour, if not its material's.

    A material with no density, such as ``SCENERY``, marks what is shown but not built.
    """

    name: str
    french: str
    solid: Solid
    material: Material
    _: KW_ONLY
    way_out: Sequence[Vector] = ()
    springs_over: Sequence[str] = ()
    spin: Spin | None = None
    whole: bool = False
    inserts: Solid | None = None
    size: str = ""
    chapter: str = ""
    origin: str = "Its shape is our reconstruction."
    colour: str = ""

    def __post_init__(self) -> None:
        require(isinstance(self.solid, Solid), "solid", self.solid, "a Solid")
        require(isinstance(self.material, Material), "material", self.material, "a Material")
        object.__setattr__(self, "springs_over", listed("springs_over", self.springs_over, str))
        _moves(self)

    @property
    def body(self) -> Solid:
        """The part with its inserts."""
        return self.solid + self.inserts if self.inserts else self.solid


@dataclass(frozen=True)
class Unit:
    """Parts that are put together on the bench, in this order, and then fitted as one."""

    name: str
    members: Sequence["Part | Unit"]
    way_out: Sequence[Vector] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "members", listed("members", self.members, Part | Unit, least=1))
        _moves(self)


def parts_of(member: Part | Unit) -> Iterator[Part]:
    """The parts in a member. Each one's way out starts with those of the units that hold it."""
    if isinstance(member, Part):
        yield member
        return
    for inner in member.members:
        yield from (replace(p, way_out=(*member.way_out, *p.way_out)) for p in parts_of(inner))


@dataclass(frozen=True)
class Assembly:
    """A machine: its parts and units, in the order in which they are fitted.

    ``speed`` (rad/s) is that of a spin of ratio 1. ``section`` is the plane that cuts it open: on
    paper its x is to the right, its y is up, and what lies on the side of its z is taken away.
    ``view`` points from the machine to the eye. ``note`` says what the shapes rest on.
    """

    name: str
    members: Sequence[Part | Unit]
    _: KW_ONLY
    speed: float = 0.0
    section: Frame = Frame.along((0, -1, 0))  # noqa: RUF009  (a frame cannot change)
    view: Vector = (0.6, -1.0, 0.55)
    note: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "members", listed("members", self.members, Part | Unit, least=1))
        non_negative(plain=True, speed=self.speed)

    @property
    def parts(self) -> list[Part]:
        return [part for member in self.members for part in parts_of(member)]

    def parts_list(self) -> list[tuple[Part, int]]:
        """The first part of each name, and how many there are. Scenery is left out."""
        built = [part for part in self.parts if part.material.density]
        counts = Counter(part.name for part in built)
        return [(next(p for p in built if p.name == name), n) for name, n in counts.items()]
