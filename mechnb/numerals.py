"""Numbers as people write them, in English or in French. Nothing is evaluated."""

import math
import re

from mechnb.validate import InputError

__all__ = ["read_number", "split_number"]

_SIGNS = str.maketrans("−–‑\u00a0\u202f\u2009", "---   ")
RAISED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_NUMBER = re.compile(
    r"([-+]?) *([.,]?[0-9]+(?:[.,][0-9]+| +[0-9]{3}(?![0-9]))*)\.?"
    r"(?:[eE]([-+]?[0-9]{1,3})| *[x×*·] *10(?:\^([-+]?[0-9]{1,3})|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3})))?"
)


def _decimal(digits: str, decimal_mark: str | None) -> str:
    """``digits`` without thousands separators, and with a point."""
    marks = re.findall("[.,]", digits)
    if decimal_mark is None:
        if re.fullmatch("[1-9][0-9]{0,2},[0-9]{3}", digits):
            one, other = digits.replace(",", ""), digits.replace(",", ".")
            raise InputError(f"Does {digits} mean {one} or {other}? Write it in one of those ways.")
        decimal_mark = marks[-1] if marks and marks.count(marks[-1]) == 1 else "none"
    whole, _, fraction = digits.partition(decimal_mark)
    groups = r"[0-9]*|[1-9][0-9]{0,2}( +|[.,])[0-9]{3}(\1[0-9]{3})*"
    if not re.fullmatch(groups, whole) or re.search("[.,]", fraction):
        raise InputError(f"{digits} cannot be read as one number. Write it as 1234.5 or 1234,5.")
    return re.sub("[ .,]", "", whole) + "." + fraction.replace(" ", "")


def split_number(text: str, decimal_mark: str | None = None) -> tuple[float, str]:
    """The number that ``text`` starts with, and the rest.

    A lone point is a decimal point, and so is a lone comma unless it could mark thousands. Then
    the error asks which is meant. Give ``decimal_mark`` where it is known.

    >>> split_number("−1 500,5 N"), split_number("2e-3 m")
    ((-1500.5, 'N'), (0.002, 'm'))
    >>> split_number("1,500")
    Traceback (most recent call last):
    mechnb.validate.InputError: Does 1,500 mean 1500 or 1.500? Write it in one of those ways.
    """
    text = text.translate(_SIGNS).strip()
    match = _NUMBER.match(text)
    if not match:
        raise InputError(f"“{text:.40}” does not start with a number.")
    sign, digits, *powers = match.groups()
    power = next(filter(None, powers), "0").translate(RAISED)
    value = float(f"{sign}{_decimal(digits, decimal_mark)}e{power}")
    if not math.isfinite(value):
        raise InputError(f"{match[0]:.40} is too large.")
    return value, text[match.end() :].strip()


def read_number(text: str, decimal_mark: str | None = None) -> float:
    """``text`` as one number, with nothing after it.

    >>> read_number("1,500", decimal_mark=",")
    1.5
    """
    value, rest = split_number(text, decimal_mark)
    if rest:
        raise InputError(f"“{text.strip():.40}” is not just a number.")
    return value
