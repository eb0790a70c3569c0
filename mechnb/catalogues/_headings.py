"""Which column holds what, and in which unit."""

import re
import unicodedata
from collections.abc import Sequence

from mechnb.units import factor
from mechnb.validate import InputError

_NAMES = {
    "designation": "designation, reference, ref, name, nom, bearing, roulement, part, part number",
    "bore": "bore, bore diameter, inside diameter, inner diameter, alesage, diametre interieur",
    "outside_diameter": "outside diameter, outer diameter, outside, od, diametre exterieur",
    "width": "b, t, w, width, largeur, epaisseur",
    "dynamic_rating": "c, cr, c10, dynamic, dynamic rating, dynamic load rating, "
    "basic dynamic load rating, charge dynamique, charge dynamique de base, capacite dynamique",
    "static_rating": "c0, co, c0r, cor, static, static rating, static load rating, "
    "basic static load rating, charge statique, charge statique de base, capacite statique",
    "speed_limit": "speed, speed limit, limiting speed, max speed, n max, vitesse, vitesse limite",
    "kind": "kind, type, bearing type, type of bearing, type de roulement",
    "e": "e",
    "y": "y",
    "d": "d",  # the bore or the outside: the values decide, since letter case may not
}
_FIELDS = {name.replace(" ", ""): key for key, names in _NAMES.items() for name in names.split(",")}
_LENGTHS = {"mm": "mm", "cm": "cm", "m": "m", "in": "in", "inch": "in"}
_FORCES = {"n": "N", "dan": "daN", "kn": "kN", "kgf": "kgf", "lbf": "lbf"}
_SPEEDS = dict.fromkeys(("rpm", "tr/min", "tr/mn", "r/min", "rev/min", "1/min", "min-1"), "rpm")
_UNITS = {
    **dict.fromkeys(("bore", "outside_diameter", "width", "d"), _LENGTHS),
    **dict.fromkeys(("dynamic_rating", "static_rating"), _FORCES),
    "speed_limit": _SPEEDS,
}
REQUIRED = {
    "designation": "designation", "bore": "bore d", "outside_diameter": "outside diameter D",
    "width": "width B", "dynamic_rating": "dynamic rating C", "static_rating": "static rating C0",
}  # fmt: skip


def plain(text: str) -> str:
    """In lower case, without accents."""
    letters = unicodedata.normalize("NFKD", text.lower().replace("⁻", "-"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _field(name: str) -> str | None:
    words = re.findall("[a-z0-9]+", name)
    if len(words) > 1 and "".join(words) not in _FIELDS and words[-1] in ("d", "b", "c", "c0"):
        words.pop()  # a name and its symbol, as in "Bore d"
    return _FIELDS.get("".join(words))


def meaning(heading: str | float) -> tuple[str, str] | None:
    """The field that a heading names, and the unit written in it."""
    text = plain(str(heading))[:80]
    if field := _field(text):
        return field, ""
    brackets = re.fullmatch(r"(.+?)[(\[]([^(\[]*)[)\]]", text)
    if brackets and (field := _field(brackets[1])):
        return field, brackets[2].strip()
    for gap in re.finditer(r"[ _,/]+(?:(?:in|en) )?", text):
        field, unit = _field(text[: gap.start()]), text[gap.end() :]
        if field and unit in _UNITS.get(field, {}):
            return field, unit
    return None


def unit_size(field: str, written: str) -> float:
    """The SI value of the unit ``written`` for a field, or of its usual unit if there is none."""
    known, written = _UNITS.get(field, {"": ""}), plain(written).strip("()[] ").replace(" ", "")
    if not written and known is _FORCES:
        raise InputError("it has no unit; put one in the heading, as in C (kN)")
    if written and written not in known:
        raise InputError(f"its unit is {written!r}; it must be one of {', '.join(known)}")
    return factor(known[written] if written else next(iter(known.values())))


def is_unit_row(cells: Sequence[str | float]) -> bool:
    """Whether a row holds nothing but units, as one under the headings may."""
    words = {plain(str(cell)).strip("()[] -") for cell in cells} - {""}
    return bool(words) and words <= {*_LENGTHS, *_FORCES, *_SPEEDS}
