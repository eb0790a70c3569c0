"""Numbers as students type them: decimals, powers of ten, fractions and multiples of π.

The grammar is a fixed pattern with no recursion, and nothing is evaluated. It is wider than that of
:mod:`mechnb.numerals`, which also reads files. Text must have been through :func:`plain` first.
"""

import math
import re
import unicodedata

from mechnb.numerals import RAISED, read_number
from mechnb.validate import InputError

CHOOSE = "Write it in one of those ways, or choose your decimal mark."
"""How the question about a comma ends."""

_LOOK_ALIKES = str.maketrans("−–—‑‐º˚′’‘´″”“×∙⋅•⁄∕÷٫", "-----°°''''\"\"\"*···///,")


# In 5.10^3 the point is the French sign of multiplication.
DIGITS = r"(?>[.,]?[0-9]+(?:(?:,|\.(?!10\^))[0-9]+| [0-9]{3}(?![0-9]))*)"
_TIMES = r" ?[xX*·] ?"
_POWER = r"[-+]?[0-9]{1,3}(?![0-9]|[.,][0-9])"
_DECIMAL = (
    rf"(?>10\^{_POWER}|{DIGITS}(?:\.? ?[eE] ?{_POWER}|(?:{_TIMES}| ?\. ?| )10\^{_POWER}|\.(?!\d))?)"
)
_TERM = rf"(?:{_DECIMAL}(?:{_TIMES}| ?)π|π{_TIMES}{_DECIMAL}|{_DECIMAL}|π)"
_FORM = re.compile(
    rf"(?P<open>\()??(?P<top>{_TERM}|\({_TERM}\))"
    rf"(?: ?/ ?(?P<bottom>{_DECIMAL}|π|\({_TERM}\)))?(?(open)\))"
    rf"(?(bottom)(?P<pi>(?:{_TIMES}| ?)π)?)"
)
_MIXED = re.compile(r"([0-9]+) ([0-9]{1,2}) ?/ ?([0-9]{1,2})(?![0-9]|[.,][0-9])")
_PI = re.compile(r"(?:(?<![a-z])|(?<=[0-9 ]x))(?:(?:np|numpy|math)\.)?pi(?![a-z])", re.IGNORECASE)
_IN_DOUBT = re.compile(r"(?<![0-9.,])(?<![0-9] )[1-9][0-9]{0,2}([.,])[0-9]{3}(?! ?[0-9]|[.,][0-9])")


def plain(text: str) -> str:
    """``text`` with one spelling for each sign that keyboards and word processors vary."""
    text = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(RAISED), text)
    text = re.sub("(?=[¼-¾⅐-⅞])", " ", text).translate(_LOOK_ALIKES)
    text = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
    text = "".join(str(unicodedata.decimal(c, c)) for c in text if unicodedata.category(c) != "Cf")
    text = " ".join(text.split()).replace("**", "^").replace("''", '"')
    text = re.sub(r"(?<=[0-9])'(?=[0-9]{3}(?![0-9]))", " ", text)  # the Swiss 15'678
    text = re.sub(r" ?\^+ ?(?:[({] ?([-+]?[0-9]+) ?[)}])?", r"^\1", text)
    return _PI.sub("π", re.sub(r"([(\[]) | ([)\]])", r"\1\2", text))


def _decimal(text: str, decimal_mark: str | None) -> float:
    """The reader's mark settles 3,609 and 3.609. Any other number says for itself what it means."""
    parts = re.fullmatch(rf"(?:(?!10\^)({DIGITS}))?.*?(?:(?:[eE] ?|10\^)({_POWER}))?", text)
    assert parts
    digits, power = parts[1] or "1", parts[2]
    if not _IN_DOUBT.fullmatch(digits) or (power and "." in digits):
        decimal_mark = None
    elif decimal_mark is None and "," in digits:
        one, other = digits.replace(",", ""), digits.replace(",", ".")
        raise InputError(f"Does {digits} mean {one} or {other}? {CHOOSE}")
    return read_number(f"{digits}e{power or 0}", decimal_mark)


def _term(text: str, decimal_mark: str | None) -> float:
    number = re.search(_DECIMAL, text)
    return (_decimal(number[0], decimal_mark) if number else 1) * (math.pi if "π" in text else 1)


def split_size(text: str, decimal_mark: str | None) -> tuple[float, str]:
    """The number, with no sign, that ``text`` starts with, and the rest.

    >>> split_size("3,5.10^3 W", None), split_size("1 1/2 in", None), split_size("3,609", ",")
    ((3500.0, 'W'), (1.5, 'in'), (3.609, ''))
    """
    if (mixed := _MIXED.match(text)) and int(mixed[2]) < int(mixed[3]):
        return int(mixed[1]) + int(mixed[2]) / int(mixed[3]), text[mixed.end() :].strip()
    form = _FORM.match(text)
    if not form:
        raise InputError(f"“{text:.40}” does not start with a number.")
    bottom, pi = form["bottom"] or "1", form["pi"]
    loose_pi = pi and pi.strip() == "π" and not form["open"] and not bottom.startswith("(")
    if loose_pi or re.match(rf"{DIGITS}.+10\^", bottom):
        raise InputError(f"In {form[0]}, what is below the line? Put brackets round it.")
    divisor = _term(bottom, decimal_mark)
    if not divisor:
        raise InputError(f"{form[0]} divides by zero.")
    value = _term(form["top"], decimal_mark) / divisor * (math.pi if pi else 1)
    if not math.isfinite(value):
        raise InputError(f"{form[0]} is too large.")
    return value, text[form.end() :].strip()


def thousands_note(text: str, decimal_mark: str | None) -> str:
    """What to tell a reader whose own decimal mark made a separator of the other one."""
    for number in re.finditer(_DECIMAL, text):
        doubt = _IN_DOUBT.fullmatch(number[0].rstrip("."))
        if decimal_mark and doubt and doubt[1] != decimal_mark:
            name = "comma" if decimal_mark == "," else "point"
            whole = doubt[0].replace(doubt[1], "")
            return f"Your decimal mark is the {name}, so {doubt[0]} was read as {whole}."
    return ""
