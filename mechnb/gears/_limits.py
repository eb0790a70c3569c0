"""What the stresses of ISO 6336 share: the fatigue limits of part 5, load factors and their range."""

import math

from mechnb._lookup import rows_where
from mechnb.units import MPa
from mechnb.validate import between, finite, require


def by_hardness(table: str, material: str, hardness: float) -> float:
    """A x + B, in Pa, within the material's range of hardness."""
    (row,) = rows_where(table, material=material)
    between(float(row["softest"]), float(row["hardest"]), plain=True, hardness=hardness)
    return (float(row["slope_MPa"]) * hardness + float(row["constant_MPa"])) * MPa


def check_contact_ratio(ratio: float) -> None:
    """Refuse a transverse contact ratio for which the standard's factors do not hold."""
    remedy = "Change the teeth, the shifts or the pressure angle"
    between(1, 2, the_contact_ratio=ratio, remedy=remedy)


def load_factor(**factors: float) -> float:
    """The product of load factors, none of which can be below 1."""
    for name, value in factors.items():
        finite(plain=True, **{name: value})
        require(value >= 1, name, value, "1 or more")
    return math.prod(factors.values())
