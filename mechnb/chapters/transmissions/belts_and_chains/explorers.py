"""A V-belt's rating, and a chain's uneven speed."""

import math

from mechnb import belts, chains
from mechnb.chapters.transmissions.belts_and_chains.sketches import wrapped
from mechnb.drawing import Axis, Curve, Drawing, Mark, Panel, Rule
from mechnb.drawing.shapes import dot, graph
from mechnb.explorers import Outcome, Reading, Slider, explorer
from mechnb.units import kW, mm, percent

__all__ = ["belt_rating", "polygon"]


def _rating(diameter: float, belt_speed: float) -> float:
    return belts.basic_rating("A", diameter, 2 * belt_speed / diameter) / kW


@explorer(
    "One belt of section A, on equal pulleys",
    reset_label="Reset to the chapter's values",
    diameter=Slider("Pitch diameter", "mm", 85, 190, 5, 100),
    belt_speed=Slider("Speed of the belt", "m/s", 2, 30, 0.5, 23),
)
def belt_rating(diameter: float, belt_speed: float) -> Outcome:
    power = _rating(diameter, belt_speed)
    marks: list[Mark] = [
        Curve(
            graph(lambda v: _rating(0.1, v), 2, 30, 14),
            "grey",
            dashed=True,
            name="100 mm, to compare",
        ),
        Curve(
            graph(lambda v: _rating(diameter, v), 2, 30, 28), "blue", name=f"{diameter / mm:.0f} mm"
        ),
        dot((belt_speed, power), "blue"),
    ]
    x, y = Axis("Speed of the belt (m/s)", (0, 30)), Axis("Basic rating (kW)", (0, 8))
    return Outcome(
        Drawing(
            [[Panel(marks, x=x, y=y)]], alt="A belt's rating rises with its speed, then levels off."
        ),
        [
            Reading("Speed of the pulley", 2 * belt_speed / diameter, "rpm"),
            Reading("Useful pull", power * kW / belt_speed, "N", 3),
            Reading("Basic rating", power * kW, "kW", 3),
        ],
    )


@explorer(
    "A chain on a sprocket that turns steadily",
    reset_label="Reset to the chapter's values",
    teeth=Slider("Teeth", "", 6, 30, 1, 9, whole=True),
    turned=Slider("Share of a tooth turned", "%", 0, 100, 5, 50),
)
def polygon(teeth: int, turned: float) -> Outcome:
    half = math.pi / teeth

    def excess(share: float) -> float:
        """Of the chain's speed over its mean, with both in per cent."""
        return 100 * (half * math.cos(half * (share / 50 - 1)) / math.sin(half) - 1)

    now = turned / percent, excess(turned / percent)
    chart: list[Mark] = [Rule(y=0), Curve(graph(excess, 0, 100), "blue"), dot(now, "red")]
    x, y = Axis("Share of one tooth (%)", (0, 100)), Axis("Speed above the mean (%)", (-10, 6))
    sketch = wrapped(teeth, half * (2 * turned - 1))
    across, up = Axis(limits=(-135, 240)), Axis(limits=(-135, 135))
    return Outcome(
        Drawing(
            [[Panel(sketch, x=across, y=up, to_scale=True)], [Panel(chart, x=x, y=y)]],
            alt="A chain wrapped on a sprocket, and the chain's speed while one tooth passes.",
        ),
        [
            Reading("Range of speed", chains.chordal_variation(teeth), "%", 3),
            Reading("Each joint bends through", 2 * half, "°", 3),
        ],
    )
