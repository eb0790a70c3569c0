"""The gearbox alone, and the whole drive, in the order in which they are built."""

from collections.abc import Iterator

from mechnb.machines.reducer import _drive as drive
from mechnb.machines.reducer import _housing as housing
from mechnb.machines.reducer import _mounting as mounting
from mechnb.machines.reducer._design import DEFAULT, Design
from mechnb.machines.reducer._hardware import Screw
from mechnb.machines.reducer._layout import Layout, laid_out
from mechnb.solids import Assembly, Frame, Part, Unit, Vector
from mechnb.units import mm

__all__ = ["assembly", "gearbox"]

_NOTE = "Our own design. The housing is drawn by proportion, and the bought parts are simplified."


def _assembly(name: str, design: Design, members: Iterator[Part | Unit]) -> Assembly:
    view = (0.55, -1.0, 0.75)
    return Assembly(
        name, list(members), speed=design.motor_speed, section=Frame(), view=view, note=_NOTE
    )


def gearbox(design: Design = DEFAULT) -> Assembly:
    """The housing and all that is in it. Its section is on the joint, seen from above."""
    return _assembly("Gearbox", design, housing.members(laid_out(design)))


def _holding_down(screw: Screw, *way_out: Vector) -> Part:
    return screw.part("Holding-down screw", "vis de fixation", way_out)


def _guard(guard: mounting.Screwed) -> Iterator[Part]:
    yield guard.part
    for screw in guard.screws:
        yield screw.part("Guard screw", "vis de protecteur", [(0, 0, 20 * mm), *guard.part.way_out])


def _members(layout: Layout) -> Iterator[Part | Unit]:
    slide, tunnel = mounting.slide(layout), mounting.coupling_guard(layout)
    back, hood = mounting.belt_guard(layout)
    yield mounting.bedplate(
        layout, [s for each in (slide, tunnel, back, hood) for s in each.screws]
    )
    yield slide.part
    yield from (_holding_down(screw, (0, 0, 110 * mm)) for screw in slide.screws)
    yield mounting.tensioner(layout).part(
        "Tensioning screw", "vis de tension", [(40 * mm, 0, 0), (0, 0, 15 * mm), (0, 0.1, 0)]
    )
    yield Unit("Gearbox", list(housing.members(layout)), [(0, 0, 40 * mm)])
    for screw in housing.foot_screws(layout):
        yield _holding_down(screw, (0, 0, 32 * mm), (0, screw.seat[1], 0))
    yield drive.motor(layout)
    for screw in drive.motor_screws(layout):
        aside = screw.seat[0] + layout.design.belt_centres
        yield _holding_down(screw, (0, 0, 25 * mm), (aside / 2, 0, 0), (0, 0, layout.floor))
    yield from drive.end_keys(layout)
    yield from _guard(back)
    yield from drive.members(layout)
    yield from _guard(hood)
    yield from _guard(tunnel)


def assembly(design: Design = DEFAULT) -> Assembly:
    """The gearbox on its bedplate, with the motor, the belts and the guards."""
    return _assembly("Belt and gear reducer", design, _members(laid_out(design)))
