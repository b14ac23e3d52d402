"""What a check returns: our values beside someone else's, and how far apart they may be."""

from dataclasses import KW_ONLY, dataclass
from importlib import resources
from typing import TYPE_CHECKING, Literal, TypeAlias

import numpy as np

from cantera_ext._calls.checks import Array

if TYPE_CHECKING:
    import pandas as pd

# How the expected values came to be: in this run; from a table that a program wrote; from a printed page.
Origin: TypeAlias = Literal["computed", "stored", "model-transcribed"]


@dataclass(frozen=True)
class Comparison:
    source: str  # a report's number ("NASA TM-102602"), or a peer: "equilibrate()", "NASA CEA", ...
    title: str  # what is compared, and under which conditions
    x_label: str
    x: Array  # where each value was taken; x, expected and actual have one length
    expected: Array
    actual: Array
    tolerance: float
    relative: bool = True
    labels: tuple[str, ...] = ()  # optional: one a value, such as the species
    _: KW_ONLY
    y_label: str  # the quantity and its unit, for the axis: "temperature, K"
    origin: Origin
    known_difference: str = ""  # why the two should differ, where the tolerance bounds a gap between models

    @property
    def kind(self) -> str:
        return "relative" if self.relative else "absolute"

    @property
    def errors(self) -> Array:
        difference = self.actual - self.expected
        return difference / np.abs(self.expected) if self.relative else difference

    @property
    def worst_error(self) -> float:
        """NaN if any value is NaN, or if nothing was compared."""
        return float(np.abs(self.errors).max()) if self.errors.size else np.nan

    @property
    def passed(self) -> bool:
        return self.worst_error <= self.tolerance

    @property
    def verdict(self) -> str:
        return "MISS" if not self.passed else "known difference" if self.known_difference else "agreement"


def reference_table(name: str) -> "pd.DataFrame":
    """One of the tables of other people's values; its first lines name the source."""
    import pandas as pd  # which `equilibrate --check` should not wait for

    with (resources.files(__package__) / "tables" / name).open(encoding="utf-8") as file:
        return pd.read_csv(file, comment="#")
