"""What the layouts and the parts of the four machines share."""

from typing import NamedTuple

from mechnb.units import mm


class Span(NamedTuple):
    """A stretch along an axis."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    def then(self, length: float, gap: float = 0.0) -> "Span":
        """The stretch that follows this one."""
        return Span(self.end + gap, self.end + gap + length)


def in_mm(*sizes: float) -> str:
    """As in "8 × 7 × 32"."""
    return " × ".join(f"{round(size / mm, 1):g}" for size in sizes)
