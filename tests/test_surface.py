"""A program written against a release keeps working, and no name becomes public by accident."""

import pytest

from tests.surface import broken, present, recorded, still_accepts


def test_every_recorded_name_still_takes_its_arguments():
    assert broken(recorded(), present()) == []


def test_every_public_name_is_recorded():
    known = recorded()
    new = [name for name, words in present().items() if known.get(name, "unknown") != words]
    assert new == [], "Make these private, or record them with: python -m tests.surface"


@pytest.mark.parametrize(
    ("old", "new", "accepted"),
    [
        ("a b", "a b c=", True),
        ("a b", "a b=", True),
        ("a * b=", "a b=", True),
        ("* a= b=", "* c= b= a=", True),
        ("a b", "b a", False),
        ("a b", "a c", False),
        ("a b", "a b c", False),
        ("a b=", "a b", False),
        ("a b=", "a * b=", False),
        ("a b=", "a c= b=", False),
        ("a **more", "a", False),
    ],
)
def test_which_changes_of_arguments_are_breaks(old, new, accepted):
    assert still_accepts(old.split(), new.split()) is accepted
