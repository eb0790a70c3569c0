"""What the redesigned saw asks of its bearing B during a cut."""

from typing import NamedTuple

from mechnb.machines.saw.redesign import Design, film
from mechnb.machines.saw.redesign.loads import cases

__all__ = ["Journal", "journal"]


class Journal(NamedTuple):
    """In SI. ``gaps`` are the limits of the clearance on the diameter, and ``film`` the least allowed."""

    diameter: float
    length: float
    load: float
    speed: float
    gaps: tuple[float, float]
    film: float
    heat_transfer: float


def journal() -> Journal:
    design = Design()
    saw = design.machine
    tight, loose = (x for x in film.states(design) if (x.bearing, x.case) == ("B", "Cutting"))
    return Journal(
        saw.journal_b_diameter,
        saw.journal_b_length,
        tight.load.peak,
        cases(design)["Cutting"].speed,
        (tight.clearance, loose.clearance),
        tight.required,
        saw.bush_heat_transfer,
    )
