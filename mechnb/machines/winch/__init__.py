"""The motor winch of "Your own design": its sizes, its parts and its drawings.

A :class:`Design` holds what the chapter chooses, and every other size follows from it. Sizes that
do not go together still give a model, and fail one of :func:`checks`. Nothing here certifies a winch.

>>> from mechnb.units import mm
>>> [check.name for check in checks(Design(drum_diameter=300 * mm)) if check.fails]
['Room for the drum, beside the inner frame']
"""

from mechnb.machines.winch._assembly import anchors, assembly
from mechnb.machines.winch._checks import checks
from mechnb.machines.winch._design import Design, Place, Stage
from mechnb.machines.winch._drawings import assembly_sheet, drawings, part_drawings
from mechnb.machines.winch._turned import inertia, shafts

__all__ = [
    "Design",
    "Place",
    "Stage",
    "anchors",
    "assembly",
    "assembly_sheet",
    "checks",
    "drawings",
    "inertia",
    "part_drawings",
    "shafts",
]
