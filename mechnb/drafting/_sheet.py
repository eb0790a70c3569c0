"""A finished sheet, and its files."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from mechnb.drafting._board import clashes
from mechnb.drafting._marks import Dimension, Mark, Text, strokes
from mechnb.drafting._svg import svg_of
from mechnb.solids import Solid
from mechnb.validate import one_of, require


def file_stem(title: str) -> str:
    """A name that every file system takes.

    >>> file_stem("Arbre d'entrée / 2")
    'arbre-d-entree-2'
    """
    plain = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower()
    return "-".join(re.findall("[a-z0-9]+", plain))[:60] or "drawing"


@dataclass(frozen=True)
class Sheet:
    """A drawing as data. ``size`` is the paper's and ``marks`` lie on it, both in millimetres.

    ``alt`` says in words what it shows. ``solid`` is the part, if it is the drawing of one.
    A large sheet has a copy that is ``closed_up``, with no frame or empty paper, to be read in a page.
    """

    title: str
    size: tuple[float, float]
    scale: float
    marks: Sequence[Mark] = field(repr=False)
    alt: str = field(repr=False)
    solid: Solid | None = field(default=None, repr=False)
    closed_up: "Sheet | None" = field(default=None, repr=False)

    @property
    def dimensions(self) -> list[Dimension]:
        return [mark for mark in self.marks if isinstance(mark, Dimension)]

    @property
    def texts(self) -> list[str]:
        """All that is written on it."""
        return [mark.text for mark in strokes(self.marks) if isinstance(mark, Text)]

    def clashes(self) -> list[str]:
        """Each text or finish sign that lies on a line or on text, as on a very crowded sheet."""
        return clashes(self.marks)

    def svg(self) -> str:
        """It prints at the paper's true size."""
        return self._svg

    @cached_property
    def _svg(self) -> str:
        return svg_of(self.marks, self.size, self.title, self.alt)

    def dxf(self) -> str:
        """The part is at its true size in mm, and the frame is scaled to suit. This needs ezdxf."""
        from mechnb.drafting._dxf import dxf_of

        return dxf_of(self.marks, self.size, self.scale)

    def save(self, path: str | Path) -> Path:
        """Write a new .svg or .dxf file, or a part's .step file. No file is ever overwritten."""
        path = Path(path)
        one_of((".svg", ".dxf", ".step"), the_ending=path.suffix.lower())
        require(not path.exists(), "path", str(path), "the name of no file that exists")
        if path.suffix.lower() == ".step":
            from mechnb.drafting._step import step_of

            require(self.solid is not None, "the sheet", self.title, "of one part, for STEP")
            assert self.solid
            content = step_of(self.title, [(self.title, self.solid)])
        else:
            content = (self.svg() if path.suffix.lower() == ".svg" else self.dxf()).encode()
        with path.open("xb") as file:
            file.write(content)
        return path
