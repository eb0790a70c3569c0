"""From a file's bytes to grids of cells. What the file is comes from its content, not its name."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from mechnb.validate import InputError

MOST_BYTES = 2_000_000
MOST_ROWS = 10_000
_MOST_COLUMNS = 100
_MOST_UNPACKED = 30_000_000


class Grid(NamedTuple):
    """One way to read the file: a sheet of a workbook, or the text cut at one separator."""

    rows: list[list[str | float]]
    separator: str = ""
    sheet: str = ""

    @property
    def ends_in_quotes(self) -> bool:
        """Whether a quotation mark swallowed the blank line that is put after a text."""
        return bool(self.separator) and any(self.rows[-1])


def _cell(value: Any) -> str | float:
    if type(value) in (int, float):
        return float(value)
    return "" if value is None else " ".join(str(value).replace("\u200b", "").split())


def _rows(rows: Iterable[Iterable[Any]]) -> list[list[str | float]]:
    read = [[*map(_cell, islice(row, _MOST_COLUMNS))] for row in islice(rows, 2 * MOST_ROWS)]
    if any(cell != "" for row in read[MOST_ROWS:] for cell in row):
        raise InputError(f"it has over {MOST_ROWS} rows; keep only the bearings that you may use")
    return read


def _text(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif content.count(0) > len(content) / 4:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            return content.decode(encoding).lstrip("\ufeff").rstrip("\x1a\x00")
        except UnicodeDecodeError:
            continue
    raise InputError("it is not text in UTF-8, UTF-16 or Windows-1252; save it as CSV or xlsx")


def _sheets(content: bytes) -> list[Grid]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as packed:
            if sum(member.file_size for member in packed.infolist()) > _MOST_UNPACKED:
                raise InputError(f"it unpacks to over {_MOST_UNPACKED // 10**6} MB, the limit")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            grids = []
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs record a wrong size
                grids.append(Grid(_rows(sheet.values), sheet=sheet.title))
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can raise almost anything
        raise InputError(
            "it cannot be opened as an xlsx workbook; save it as CSV or xlsx"
        ) from error
    return grids


def grids(path: Path) -> Iterator[Grid]:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"it cannot be read: {error.strerror}") from error
    if len(content) > MOST_BYTES:
        raise InputError(f"it is larger than {MOST_BYTES // 10**6} MB, the limit for a catalogue")
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("it is an old xls or a locked workbook; save it as CSV or xlsx")
    if content.startswith(b"PK\x03\x04"):
        yield from _sheets(content)
        return
    text = re.sub(r"\r+\n|\r", "\n", _text(content)) + "\n\n"
    for separator in ";\t,|":
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            yield Grid(_rows(reader), separator)
        except csv.Error as error:
            raise InputError(f"line {reader.line_num} cannot be read as CSV: {error}") from error
