"""Text that users type, made fit for a file of XML."""

import re

_UNFIT = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def fit_for_xml(text: str) -> str:
    """With a space for each character that XML cannot hold. It is not escaped."""
    return _UNFIT.sub(" ", text)


def line_for_xml(text: str) -> str:
    """The same, on one line and with no tab."""
    return re.sub("[\t\n]", " ", fit_for_xml(text))
