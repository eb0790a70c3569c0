"""The bar charts that many explorers draw."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from mechnb.checks import Check, margin_text
from mechnb.drawing import Axis, Colour, Curve, Label, Mark, Panel, Rule
from mechnb.drawing.shapes import box
from mechnb.units import format_number

_ROOM = 20  # pixels over the tallest bar, for its value
_MARGINS = {0.1: "≤ 0.1", 0.3: "0.3", 1: "1", 3: "3", 10: "≥ 10"}


class Bar(NamedTuple):
    name: str
    value: float
    colour: Colour = "blue"


def verdict_colour(passes: bool) -> Colour:
    return "blue" if passes else "red"


def bar_chart(
    bars: Sequence[Bar],
    x_label: str,
    y_label: str,
    *,
    top: float = 0,
    marks: Iterable[Mark] = (),
    digits: int | None = 3,
    height: int = 220,
) -> Panel:
    """Upright bars at x = 0, 1, 2 and so on, each under its value unless ``digits`` is None.

    The scale ends at ``top``, or higher if a bar needs it.
    """
    drawn = list(marks)
    top = max(top, *(bar.value * height / (height - _ROOM) for bar in bars))
    lines = [mark.y for mark in drawn if isinstance(mark, Rule) and mark.y is not None]
    for x, bar in enumerate(bars):
        drawn.append(box((x - 0.3, 0), (x + 0.3, bar.value), bar.colour, fill=0.4))
        if digits:
            crossed = any(0 < line - bar.value < top * _ROOM / height for line in lines)
            offset = (0, -10 if crossed else 10)  # inside the bar, if a line would strike it out
            drawn.append(Label((x, bar.value), format_number(bar.value, digits), offset=offset))
    names = Axis(x_label, (-0.5, len(bars) - 0.5), ticks=dict(enumerate(bar.name for bar in bars)))
    return Panel(drawn, x=names, y=Axis(y_label, (0, top)), height=height)


def bar_limits(limits: Iterable[float], name: str) -> list[Mark]:
    """A short line across each bar of a chart, where each has a limit of its own."""
    return [
        Curve([(x - 0.38, limit), (x + 0.38, limit)], name="" if x else name)
        for x, limit in enumerate(limits)
    ]


def margin_chart(margins: Mapping[str, float], title: str = "") -> Panel:
    """Named margins as bars that start from 1, on a logarithmic scale."""
    least, most = min(_MARGINS), max(_MARGINS)
    marks: list[Mark] = [Rule(x=1, colour="ink", dashed=False)]
    for row, (name, margin) in enumerate(margins.items()):
        end = min(max(margin, least), most)
        check = Check(name, 1, min(margin, 1))
        text = format_number(margin, 3) if check.passes else margin_text(check)
        marks += [
            box((1, -row - 0.3), (end, -row + 0.3), verdict_colour(check.passes), fill=0.4),
            Label((max(end, 1), -row), text, offset=(6, 0), align="left"),
        ]
    names = {-float(row): name for row, name in enumerate(margins)}
    return Panel(
        marks,
        x=Axis("Least margin", (least, 2.5 * most), log=True, ticks=_MARGINS),
        y=Axis("Part", (0.4 - len(margins), 0.6), ticks=names),
        title=title,
        height=25 * len(margins),
    )
