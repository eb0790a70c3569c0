"""The note that a design is worked out in."""

import base64
import datetime
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from mechnb.checks import Check, summary
from mechnb.notes._parts import Item, items_of
from mechnb.notes._report import report
from mechnb.notes._text import Section
from mechnb.notes._workbook import workbook
from mechnb.notes._worked import WorkedSection
from mechnb.solids import Assembly
from mechnb.validate import require


@dataclass(repr=False)
class Note:
    """A note that grows as a design is worked out. In a notebook it shows a link to download it.

    Without a ``date``, a note that is saved or downloaded gets that day's.
    """

    title: str
    author: str = ""
    date: str = ""
    _symbols: dict[str, str] = field(default_factory=dict, init=False)
    _sections: dict[str, Section | WorkedSection] = field(default_factory=dict, init=False)
    _items: list[Item] = field(default_factory=list, init=False)

    def work(self, heading: str) -> WorkedSection:
        """Start a section. One with the same heading is replaced, so a cell can be run again."""
        self._sections[heading] = section = WorkedSection()
        return section

    def section(self, heading: str) -> Section:
        """As :meth:`work`, for a section whose formulas are only text. The report says so."""
        self._sections[heading] = section = Section(self._symbols)
        return section

    def list_parts(self, parts: Assembly | Iterable[Item]) -> None:
        """Set the parts list, from an assembly or line by line."""
        self._items = items_of(parts)

    @property
    def checks(self) -> list[Check]:
        return [check for section in self._sections.values() for check in section._checks]

    @property
    def verdict(self) -> str:
        return summary(self.checks)

    def html(self, date: str = "") -> str:
        """The note as one page that needs no other file. ``date`` serves if it has none of its own."""
        return report(
            self.title, [self.author, str(self.date or date)], self._sections, self._items
        )

    def _dated(self) -> bytes:
        return self.html(datetime.date.today().isoformat()).encode()

    def xlsx(self) -> bytes:
        """The parts list as a workbook."""
        require(bool(self._items), "the parts list", "empty", "set by list_parts first")
        return workbook(self._items)

    def save(self, path: str | Path) -> Path:
        """Write the note, or its parts list if ``path`` ends in .xlsx, and say where.

        If ``path`` is taken, a number is added to the name.
        """
        wanted = Path(path)
        content = self.xlsx() if wanted.suffix.lower() == ".xlsx" else self._dated()
        for copy in count(1):
            target = wanted if copy == 1 else wanted.with_stem(f"{wanted.stem}-{copy}")
            try:
                with target.open("xb") as file:
                    file.write(content)
            except FileExistsError:
                continue
            break
        return target

    def __repr__(self) -> str:
        return f"{self.title}. {self.verdict}"

    def _repr_html_(self) -> str:
        content = base64.b64encode(self.html().encode()).decode()
        return (
            f'<p>{self.verdict} <a download="calculation-note.html" '
            f'href="data:text/html;base64,{content}">Download the calculation note</a></p>'
        )
