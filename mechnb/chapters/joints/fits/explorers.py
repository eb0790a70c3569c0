"""The zones of a hole and a shaft, and the clearance between them."""

from mechnb.drawing import Axis, Colour, Drawing, Label, Mark, Panel, Rule
from mechnb.drawing.shapes import box
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.fits import LETTERS, Limits, deviations, fit
from mechnb.units import format_number, mm, um
from mechnb.validate import InputError

__all__ = ["zones"]

_NOTES = {
    "clearance": "A clearance fit: no shaft is larger than any hole.",
    "transition": "A transition fit: some pairs slide together, and some must be pressed.",
    "interference": "An interference fit: no shaft is smaller than any hole.",
}


def _zone(x: float, limits: Limits, colour: Colour) -> list[Mark]:
    low, high = limits.lower / um, limits.upper / um
    # On the side away from the zero line, which would strike out a minus sign.
    edge, side = (high, 1) if high > -low else (low, -1)
    text = f"{format_number(low)} to {format_number(high)}"
    return [
        box((x - 0.3, low), (x + 0.3, high), colour, fill=0.4),
        Label((x, edge), text, offset=(0, 10 * side)),
    ]


def _span(size: float, limits: Limits) -> str:
    return " to ".join(format_number((size + limit) / mm, 7) for limit in limits) + " mm"


def _exists(size: float, tolerance_class: str) -> bool:
    try:
        deviations(size, tolerance_class)
    except InputError:
        return False
    return True


def _tolerance_class(size: float, letter: str, grade: int) -> str:
    """The name of a class, or a refusal that says which control to move."""
    if _exists(size, f"{letter}{grade}"):
        return f"{letter}{grade}"
    grades = [each for each in range(5, 14) if _exists(size, f"{letter}{each}")]
    remedy = (
        f"its grade must be from {grades[0]} to {grades[-1]}"
        if grades
        else "the size or the letter must be another"
    )
    raise InputError(f"ISO 286 has no {letter}{grade} at {format_number(size / mm)} mm; {remedy}")


@explorer(
    "The zones of a fit",
    reset_label="Reset to the chapter's values",
    size=Slider("Nominal size", "mm", 2, 500, 1, 25),
    hole=Choice("Hole", ("H", *(letter.upper() for letter in LETTERS if letter != "h"))),
    hole_grade=Slider("Grade of the hole", "", 5, 13, 1, 7, whole=True),
    shaft=Choice("Shaft", ("g", *(letter for letter in LETTERS if letter != "g"))),
    shaft_grade=Slider("Grade of the shaft", "", 4, 13, 1, 6, whole=True),
)
def zones(size: float, hole: str, hole_grade: int, shaft: str, shaft_grade: int) -> Outcome:
    names = _tolerance_class(size, hole, hole_grade), _tolerance_class(size, shaft, shaft_grade)
    found = fit(size, *names)
    reach = 1.25 * max(60, *(abs(x) / um for x in (*found.hole, *found.shaft, *found.clearance)))
    zero = Rule(y=0, colour="ink", dashed=False)
    parts = Panel(
        [zero, *_zone(0, found.hole, "blue"), *_zone(1, found.shaft, "orange")],
        x=Axis("Part", (-0.6, 1.6), ticks={0: f"hole {names[0]}", 1: f"shaft {names[1]}"}),
        y=Axis("Deviation (µm)", (-reach, reach)),
        height=250,
    )
    words = [
        Label((-0.95, 0.92 * reach), "loose", "grey", align="left"),
        Label((-0.95, -0.92 * reach), "tight", "grey", align="left"),
    ]
    pair = Panel(
        [zero, *_zone(0, found.clearance, "green"), *words],
        x=Axis("Pair", (-1, 1), ticks={0: "/".join(names)}),
        y=Axis("Clearance (µm)", (-reach, reach)),
        height=250,
    )
    drawing = Drawing(
        [[parts], [pair]],
        alt="The zones of the hole and the shaft about the nominal size, and the range of their "
        "clearance about zero.",
    )
    readings = [
        Reading("Hole", _span(size, found.hole)),
        Reading("Shaft", _span(size, found.shaft)),
        Reading("Least clearance", found.clearance.lower, "µm"),
        Reading("Greatest clearance", found.clearance.upper, "µm"),
    ]
    return Outcome(drawing, readings, note=_NOTES[found.kind])
