"""Lettering: the widths of letters, which every back end keeps to, and numbers as a drawing has them."""

import unicodedata
from functools import lru_cache

CAPITAL = 0.716  # a capital's height, as a share of the font's size
NARROWING = 0.88  # brings Arial's widths near to those of technical lettering

_WIDTHS = {
    letter: width
    for width, letters in {
        0.222: "ijl'’",
        0.278: " .,:;!/\\[]ftI|·\u202f\u00a0",
        0.333: "r()-{}²³",
        0.4: "°*",
        0.5: "ckszvxyJ",
        0.584: "+−×±=<>",
        0.611: "FTZ",
        0.667: "ABEKPSVXY&",
        0.722: "CDHNRUw",
        0.778: "GOQØ",
        0.833: "mM",
        0.96: "W%@—…",
    }.items()
    for letter in letters
}


def _width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return _WIDTHS.get(unicodedata.normalize("NFD", letter)[0], 0.556)


@lru_cache(maxsize=4096)
def width_of(text: str, height: float) -> float:
    """How long a line is, whose capitals have this height."""
    return sum(map(_width, text)) * height / CAPITAL * NARROWING


def one_line(text: str) -> str:
    """The text with a space for each line break or control code, which no file could hold."""
    unfit = ("Cc", "Cs", "Cn")
    return " ".join("".join(" " if unicodedata.category(c) in unfit else c for c in text).split())


def wrapped(text: str, width: float, height: float) -> list[str]:
    """Lines no longer than ``width``. Only a word that is too long for any line is broken."""
    lines = [""]
    for word in one_line(text).split():
        if width_of(joined := f"{lines[-1]} {word}".strip(), height) <= width:
            lines[-1] = joined
            continue
        lines += [""] if lines[-1] else []
        for letter in word:
            lines += [""] if width_of(lines[-1] + letter, height) > width else []
            lines[-1] += letter
    return lines


@lru_cache(maxsize=4096)
def number(value: float, places: int = 2) -> str:
    """With no trailing zeros.

    >>> number(28.5751, 3), number(40.0), number(-0.2)
    ('28.575', '40', '−0.2')
    """
    text = f"{round(value, places) + 0.0:.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text).replace("-", "−")


def signed(value: float) -> str:
    """A deviation in mm: to the micrometre or the half, and a bare 0."""
    places = 3 if abs(value - round(value, 3)) < 1e-9 else 4
    return f"{value:+.{places}f}".replace("-", "−") if value else "0"


def ratio(scale: float) -> str:
    """A scale, as in 1:2 or 5:1."""
    return f"{number(scale)}:1" if scale >= 1 else f"1:{number(1 / scale)}"
