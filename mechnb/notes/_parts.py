"""A parts list."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mechnb.solids import Assembly
from mechnb.validate import require, whole

HEADINGS = "Item", "Quantity", "Name", "Size or designation", "Material"


class Item(NamedTuple):
    """A line of a parts list."""

    name: str
    quantity: int = 1
    size: str = ""
    material: str = ""


def items_of(parts: Assembly | Iterable[Item]) -> list[Item]:
    """An assembly's are in the order of its drawing's balloons."""
    if isinstance(parts, Assembly):
        return [Item(x.name, count, x.size, x.material.name) for x, count in parts.parts_list()]
    items = list(parts)
    for item in items:
        require(isinstance(item, Item), "a part", item, "an Item")
        whole(plain=True, **{f"the quantity of {item.name}": item.quantity})
    return items


def rows_of(items: Sequence[Item]) -> list[Sequence[int | str]]:
    numbered = enumerate(items, 1)
    return [
        HEADINGS,
        *((n, int(x.quantity), str(x.name), str(x.size), str(x.material)) for n, x in numbered),
    ]
