"""An assembly in section: as a sheet with balloons and a parts list, or as a bare figure with names."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from mechnb.drafting._board import Board
from mechnb.drafting._lettering import number as written
from mechnb.drafting._lettering import one_line, width_of
from mechnb.drafting._marks import LETTERS, Box, Dimension, Line, Mark, Text, extent, moved
from mechnb.drafting._paper import Page, Title, Views, laid_out, paragraphs, stacked, table
from mechnb.drafting._shafts import texts
from mechnb.drafting._sheet import Sheet
from mechnb.drafting._symbols import at_levels, rows
from mechnb.solids import Assembly, Frame, Part
from mechnb.validate import finite, listed, non_negative, one_of, require, smaller

if TYPE_CHECKING:
    from mechnb.drafting._section import Section

_HEADINGS = ("Item", "Qty", "Name", "Size", "Material", "kg each")


def _cut(
    assembly: Assembly,
    only: Sequence[str] | None,
    without: Sequence[str],
    window: Box | None,
    plane: Frame | None,
    depth: float | None,
) -> tuple[list[Part], "Section"]:
    from mechnb.drafting._section import Section

    require(isinstance(assembly, Assembly), "assembly", assembly, "an Assembly")
    require(plane is None or isinstance(plane, Frame), "plane", plane, "a Frame")
    parts = assembly.parts
    for argument, names in (("only", only), ("without", without)):
        require(not isinstance(names, str), argument, names, "a list of names")
        for name in listed(argument, names or (), str):
            one_of(dict.fromkeys(part.name for part in parts), **{f"a name in {argument}": name})
    if window is not None:
        require(len(listed("window", window)) == 4, "window", window, "(left, bottom, right, top)")
        finite(plain=True, **dict(zip(("left", "bottom", "right", "top"), window, strict=True)))
        smaller(the_left_of_the_window=window[0], its_right=window[2])
        smaller(the_bottom_of_the_window=window[1], its_top=window[3])
    non_negative(plain=True, depth=depth or 0)
    parts = [p for p in parts if (p.material.density if only is None else p.name in only)]
    parts = [part for part in parts if part.name not in without]
    return parts, Section(parts, plane or assembly.section, window, depth)


def _kilograms(mass: float) -> str:
    return written(mass, 0 if mass >= 100 else 1 if mass >= 1 else 2 if mass >= 0.1 else 3)


def _parts_list(items: Sequence[tuple[int, Part, int]], unseen: Sequence[str]) -> list[Mark]:
    """Read upward from its headings, which stand on the title block."""
    from mechnb.solids._meshes import mesh_of

    lines = []
    for item, part, count in items:
        mass = mesh_of(part.body, 0.02).volume() * 1e-9 * part.material.density
        name = part.name + " *" * (part.name in unseen)
        shown = _kilograms(mass) if mass >= 0.0005 else "< 0.001"
        lines.append([str(item), str(count), name, part.size, part.material.name, shown])
    return table([*lines[::-1], _HEADINGS], (10, 9, 52, 55, 39, 15), (0.5, 0.5, 0, 0, 0, 1))


def _overall(section: "Section", marks: Sequence[Mark], scale: float, whole: bool) -> list[Mark]:
    """The distances between parallel shafts and, if nothing is broken off, the width and the height."""
    from mechnb.drafting._balloons import enlargement

    points = [
        p
        for mark in marks
        if isinstance(mark, Line) and mark.kind == "outline"
        for p in mark.points
    ]
    left, bottom, right, _ = box = tuple(each * scale for each in section.box)
    board, larger = Board(), enlargement(right - left)
    for upright, level in ((False, bottom - 23 * larger), (True, left - 18 * larger)):
        n = int(upright)
        reach = {
            axis[n] * scale: scale * min(piece.mesh.bounding_box()[1 - n] for piece in pieces)
            for axis, pieces in section.axes().items()
            if abs(axis[2 + n]) < 1e-6
        }
        places = sorted(each for each in reach if box[n] < each < box[n + 2])
        spans = [pair for pair in pairwise(places) if pair[1] - pair[0] > 5]
        for span in spans:
            start, end = ((reach[each], each) if upright else (each, reach[each]) for each in span)
            board.place(at_levels(Dimension(start, end, 0, scale, "<>", upright), rows(level, -1)))
        if whole and points:
            ends = []
            for edge in (box[n], box[n + 2]):
                nearest = min(points, key=lambda p: (round(abs(p[n] - edge), 1), p[1 - n]))
                ends.append((nearest[0], edge) if upright else (edge, nearest[1]))
            size = Dimension(ends[0], ends[1], 0, scale, "(<>)", upright, places=0)
            board.place(at_levels(size, rows(level - 7.5 * bool(spans), -1)))
    return board.marks


def assembly_drawing(
    assembly: Assembly,
    *,
    title: str = "",
    only: Sequence[str] | None = None,
    without: Sequence[str] = (),
    window: Box | None = None,
    plane: Frame | None = None,
    depth: float | None = None,
    notes: Sequence[str] = (),
    number: str = "",
    owner: str = "",
    paper: str | None = None,
    scale: float | None = None,
) -> Sheet:
    """The section on the assembly's plane, with balloons and a parts list. This needs manifold3d.

    - ``only``, ``without``: the names of the parts to draw, or to leave out. Scenery is left out.
    - ``window``: (left, bottom, right, top) on the plane, in metres from its origin. What lies outside is
      broken off, and only the parts that reach into it are listed.
    - ``plane``: another plane than the assembly's. ``depth``: how far behind it things are drawn (m).

    A part keeps its item number on every sheet of one assembly. The other options are a shaft's.
    """
    from mechnb.drafting._balloons import balloons

    texts(title=title, number=number, owner=owner)
    require(not isinstance(notes, str), "notes", notes, "a list of texts")
    parts, section = _cut(assembly, only, without, window, plane, depth)
    names = {part.name for part in parts if section.reaches(part)}
    items = [(n, *line) for n, line in enumerate(assembly.parts_list(), 1) if line[0].name in names]
    numbers = {part.name: item for item, part, _ in items}
    left, bottom, right, top = section.box
    size = right - left, top - bottom
    seen = section.spots(250 / max(size))
    unseen = [name for name in numbers if name not in seen]
    remarks = [
        *listed("notes", notes, str),
        assembly.note,
        "* Not seen in this section." * bool(unseen),
    ]
    listing = _parts_list(items, unseen)
    if written_notes := paragraphs(remarks, 174):
        written_notes += [Text((-3, 0), "")]
    over = stacked([written_notes, listing], 3)
    heading = Title(title or assembly.name, "Assembly drawing", "See the parts list", number, owner)

    def views(at: float) -> Views:
        marks = section.marks(at)
        sizes = _overall(section, marks, at, whole=window is None)
        spots = {name: places for name, places in section.spots(at).items() if name in numbers}
        box = left * at, bottom * at, right * at, top * at
        return Views([[*marks, *sizes, *balloons(spots, numbers, box, sizes)]])

    thickness = section.usual_thickness()

    def too_small(at: float) -> float:
        """Walls that are too thin to hatch count against a scale, as does a view of an awkward size."""
        across, least = max(size) * at, min(90 + 3 * len(numbers), 170)
        return (
            4 * max(1.8 - thickness * at, 0)
            + max(least - across, 0) / 20
            + max(across - 550, 0) / 80
        )

    def page(name: str, at: float) -> Page:
        return Page(name, heading, at, over, [], [])

    shown = ", ".join(f"{item} {name}" for name, item in numbers.items())
    alt = f"Assembly drawing in section: {heading.name}. Its parts list reads: {shown}."
    return laid_out(
        page, views, size, paper, scale, too_small=too_small, title=heading.name, alt=alt
    )


def section_figure(
    assembly: Assembly,
    labels: Sequence[str] | Mapping[str, str] | None = None,
    *,
    title: str = "",
    only: Sequence[str] | None = None,
    without: Sequence[str] = (),
    window: Box | None = None,
    plane: Frame | None = None,
    depth: float | None = None,
    alt: str = "",
) -> Sheet:
    """The same section with no frame and at no standard scale, sized to be read in a page's column.

    ``labels`` are the names of the parts to label, or a dict from those names to what to write.
    By default every part that is seen has its name. The other options are :func:`assembly_drawing`'s.
    """
    from mechnb.drafting._balloons import labels as labelled

    texts(title=title, alt=alt)
    require(not isinstance(labels, str), "labels", labels, "a list of names")
    parts, section = _cut(assembly, only, without, window, plane, depth)
    names = dict.fromkeys(part.name for part in parts)
    wanted = names if labels is None else labels
    wording = {n: one_line(str(labels[n]) if isinstance(labels, Mapping) else n) for n in wanted}
    for name in wording:
        one_of(names, **{"a name in labels": name})
    left, bottom, right, top = section.box
    widest = max((width_of(text, LETTERS) + 11 for text in wording.values()), default=0)
    scale = min(max(270 - 1.8 * widest, 130) / (right - left), 220 / (top - bottom))
    spots = {name: places for name, places in section.spots(scale).items() if name in wording}
    box = left * scale, bottom * scale, right * scale, top * scale
    marks = [*section.marks(scale), *labelled(spots, wording, box)]
    x0, y0, x1, y1 = extent(marks)
    title = title or assembly.name
    said = f"A section of {title}." + f" Labelled: {', '.join(wording[n] for n in spots)}." * bool(
        spots
    )
    return Sheet(
        title, (x1 - x0 + 6, y1 - y0 + 6), scale, moved(marks, 3 - x0, 3 - y0), alt or said
    )
