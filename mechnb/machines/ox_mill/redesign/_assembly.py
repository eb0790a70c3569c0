"""The mill's parts, in the order in which they are fitted."""

from mechnb.machines.ox_mill.redesign import _frame, _gearing, _output, _scenery, _sweeps
from mechnb.machines.ox_mill.redesign._design import DEFAULT, Design
from mechnb.machines.ox_mill.redesign._layout import Layout, layout
from mechnb.solids import Assembly, Part, Unit

_NOTE = (
    "The drawings of 1981 are lost. This is our redesign: it keeps the mill's layout and its "
    "numbers of teeth, and every other shape is ours. It has not been built."
)


def _gearbox(at: Layout) -> list[Part | Unit]:
    shaft, foot_cup, top_cup = _gearing.intermediate(at)
    return [
        *_frame.bed(at),
        *_frame.foot_housing(at, foot_cup),
        shaft,
        *_gearing.input_wheel(at),
        *_frame.bridge(at, top_cup),
        *_output.cartridge(at),
        *_output.freewheel(at),
    ]


def gearbox(design: Design = DEFAULT) -> Assembly:
    """The working heart of the mill: the bed and what stands on it, up to the input wheel."""
    at = layout(design)
    return Assembly(
        "Ox mill, gearbox", _gearbox(at), speed=at.mill.wheel_speed, view=(0.7, -1, 0.5), note=_NOTE
    )


def assembly(design: Design = DEFAULT, *, guarded: bool = True) -> Assembly:
    """The whole mill in its pit, with its oxen. Leave it un-``guarded`` only to see the gears."""
    at = layout(design)
    members = [
        *_scenery.site(at),
        *_gearbox(at),
        *_output.line_shaft(at),
        *_sweeps.bracket(at),
        *(_frame.guards(at) if guarded else []),
        *_sweeps.sweeps(at),
        *_scenery.oxen(at),
    ]
    note = _NOTE if guarded else f"The guards are left off, to show the gears. {_NOTE}"
    return Assembly("Ox mill", members, speed=at.mill.wheel_speed, view=(0.5, -1, 0.5), note=note)
