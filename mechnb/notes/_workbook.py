"""The parts list as an xlsx workbook, written by hand because the published page has no library for one."""

import io
import zipfile
from collections.abc import Sequence
from html import escape

from mechnb._xml import fit_for_xml
from mechnb.notes._parts import Item, rows_of

_WIDTHS = 7, 10, 38, 44, 28
_OFFICE = "http://schemas.openxmlformats.org"  # a name, which nothing fetches
_TYPE = "application/vnd.openxmlformats-"
_SHEET = f"{_TYPE}officedocument.spreadsheetml."


def _cell(address: str, value: int | str) -> str:
    if isinstance(value, int):
        return f'<c r="{address}"><v>{value}</v></c>'
    text = escape(fit_for_xml(value))  # as a string, even if it starts with "="
    return f'<c r="{address}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _link(kind: str, target: str) -> str:
    return (
        f'<Relationships xmlns="{_OFFICE}/package/2006/relationships"><Relationship Id="rId1" '
        f'Type="{_OFFICE}/officeDocument/2006/relationships/{kind}" Target="{target}"/></Relationships>'
    )


def workbook(items: Sequence[Item]) -> bytes:
    main = f'xmlns="{_OFFICE}/spreadsheetml/2006/main"'
    columns = "".join(
        f'<col min="{n}" max="{n}" width="{width}" customWidth="1"/>'
        for n, width in enumerate(_WIDTHS, 1)
    )
    rows = ""
    for n, row in enumerate(rows_of(items), 1):
        cells = (_cell(f"{letter}{n}", value) for letter, value in zip("ABCDE", row, strict=True))
        rows += f'<row r="{n}">{"".join(cells)}</row>'
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_OFFICE}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_SHEET}sheet.main+xml"/>'
        f'<Override PartName="/xl/parts.xml" ContentType="{_SHEET}worksheet+xml"/>'
        "</Types>",
        "_rels/.rels": _link("officeDocument", "xl/workbook.xml"),
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{_OFFICE}/officeDocument/2006/relationships">'
        '<sheets><sheet name="Parts" sheetId="1" r:id="rId1"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _link("worksheet", "parts.xml"),
        "xl/parts.xml": f"<worksheet {main}><cols>{columns}</cols><sheetData>{rows}</sheetData></worksheet>",
    }
    stored = io.BytesIO()
    with zipfile.ZipFile(stored, "w") as archive:
        for name, text in files.items():
            content = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + text
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stored.getvalue()
