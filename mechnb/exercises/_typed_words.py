"""The words and signs that students put round a number: ``d =``, ``≈``, ``Ø``, ``IT``, ``teeth``.

One that says what the number is must agree with the answer's label, so IT8 is not eight teeth.
"""

import re

from mechnb._unit_kinds import LENGTH, NUMBER, Dimension
from mechnb.exercises._model import Answer
from mechnb.exercises._unit_names import folded, look_up
from mechnb.validate import InputError

_NAME = re.compile(r"([^\W\d][\w ,.'{}()\[\]]*?) ?(?:~=|=~|[=≈≃≅~:])(?!=) ?")
_ABOUT = r"(?:about|around|roughly|approx(?:imately)?\.?|env(?:iron)?\.?|ca\.)"
_BEFORE = re.compile(rf"(?:[=≈≃≅~∼] ?|{_ABOUT} ?)*", re.IGNORECASE)
_AFTER = re.compile(rf" \(?{_ABOUT}\)?$", re.IGNORECASE)
_DIAMETER = r"(?:[Øø⌀∅Φφ]|\b(?i:dia(?:m(?:eter|[eè]tre)?)?)(?![a-z])\.?)"
_NO_DIAMETER = "radius length width breadth depth height distance module clearance throat"
_PER_INCH = re.compile(r"dp|in\^?-1|(?:teeth|dents|1)? ?(?:/|per|par) ?(?:in|inch|pouce)")
_ORDINAL = r"(?:n°|no\.?|nr\.?|number|num[eé]ro|#)"
_TITLES = {
    "a tolerance grade": r"(?:(?:grade|qualit[eé]) ?)?IT|grade|qualit[eé]",
    "a size's number": rf"(?:(?:cutter|fraise) ?)?{_ORDINAL}|cutter|fraise",
}
# What a pure number may be, and the words for it in a label or after the number.
_THINGS = {
    "a tolerance grade": "grade",
    "a size's number": "cutter",
    "a count of teeth": "tooth teeth dent t",
    "a count of belts": "belt courroie",
    "a count of passes": "pass passe cut",
    "a count of starts": "start thread filet",
    "a count of sizes": "size washer shim taille rondelle cale",
    "a count of parts": "batch part piece pc",
    "a count of bolts": "bolt screw boulon vis",
    "a count of coils": "coil turn spire",
    "a count of cycles": "cycle",
    "a count of planets": "planet satellite",
    "a count of links": "link maillon",
    "a ratio": "ratio factor safety margin index shift pitch times fois x",
}


def _words(text: str) -> set[str]:
    return {word.removesuffix("s") for word in re.findall(r"[^\W\d]{2,}", folded(text))}


def _things(words: set[str]) -> set[str]:
    return {
        thing
        for thing, names in _THINGS.items()
        if words & {name.removesuffix("s") for name in names.split()}
    }


def _agree(things: set[str], answer: Answer, wanted: Dimension) -> None:
    """Refuse a number said to be one of ``things``, unless the answer may be one too."""
    asked = _things(_words(answer.label))
    if "a ratio" in asked:
        asked = {"a ratio"}  # a size factor counts no sizes
    countable = things == {"a ratio"} or float(answer.value).is_integer()
    if wanted != NUMBER or answer.unit or not (things & asked if asked else countable):
        raise InputError(f"That is {min(things)}, which is not what this box asks for.")


def _without_name(text: str) -> str:
    name = _NAME.match(text)
    if not name:
        return text
    unit = re.search(r"(?: (?:in|en) |[(\[])([^\W\d]+)[^ ]*$", name[1])
    if unit and look_up(unit[1]):
        raise InputError("Write the unit after the number.")
    return text[name.end() :]


def without_opening(text: str, answer: Answer, wanted: Dimension) -> str:
    """``text`` from its number on, less any closing remark.

    >>> without_opening("d ≈ Ø42 mm.", Answer("Bore", 0.042, "mm"), LENGTH)
    '42 mm'
    """
    if re.search("[<>≤≥⩽⩾±]", text):
        raise InputError("Give the value itself, with no <, > or ±.")
    label = _words(answer.label)
    text = _AFTER.sub("", _without_name(text.rstrip(" .,;!") or text))
    text = _BEFORE.sub("", text, count=1)
    bare = re.sub(f"^{_DIAMETER} ?| ?{_DIAMETER}$", "", text)
    if bare and bare != text:
        if wanted != LENGTH or (label & _words(_NO_DIAMETER) and "diameter" not in label):
            raise InputError("That is a diameter, which is not what this box asks for.")
        return bare
    if wanted == LENGTH and "radiu" in label and re.match("R ?[0-9]", text):
        return text[1:].strip()
    if thread := re.fullmatch("[Mm] ?([0-9.,]+)", text):
        if wanted != LENGTH or not label & {"thread", "bolt", "screw"} or "length" in label:
            raise InputError("That is a thread, which is not what this box asks for.")
        return f"{thread[1]} mm"
    for thing, pattern in _TITLES.items():
        if titled := re.fullmatch(f"(?:{pattern}) ?([0-9]+)", text, re.IGNORECASE):
            _agree({thing}, answer, wanted)
            return titled[1]
    return text


def is_what_is_counted(rest: str, answer: Answer, wanted: Dimension) -> bool:
    """Whether the text after a number only says what it counts, as in ``12 teeth``."""
    if wanted != NUMBER and look_up(rest):
        return False
    if "diametral" in _words(answer.label) and _PER_INCH.fullmatch(rest.lower()):
        return not answer.unit
    if things := _things({folded(rest).removesuffix("s")}):
        _agree(things, answer, wanted)
        return True
    words = _words(rest)
    in_label = words <= _words(answer.label) and any(len(word) > 2 for word in words)
    return not answer.unit and in_label and rest.replace(" ", "").isalpha()
