"""Reads the compositions that users give, one for all states or one a state."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ..._calls.checks import Array, Indices, as_floats, at_index, broadcast_shape, require
from ..._files.mechanisms.species_names import species_slot

Fractions: TypeAlias = str | Mapping[str, ArrayLike] | Sequence[str | Mapping[str, float]] | ArrayLike

_LARGEST = 1e250
# A name may hold commas, as in C2H2,acetylene.
_ENTRY = re.compile(r"\s*(\S+?)\s*:\s*([^\s,;:]+)(?:[\s,;]+|$)")


@dataclass(frozen=True)
class Composition:
    """Amounts of some species, in any unit: `values[..., j]` is that of species `slots[j]`."""

    slots: Indices
    values: Array
    by_mass: bool = False

    @property
    def shape(self) -> tuple[int, ...]:
        return self.values.shape[:-1]

    def swept(self, names: Sequence[str], place: str = "initial") -> dict[str, Array]:
        """For a plot: along each axis, the column of the species that changes most from end to end."""
        columns, basis = {}, "Y" if self.by_mass else "X"
        for axis in range(len(self.shape) if self.values.size else 0):
            first, last = (
                self.values[tuple(end * (k == axis) for k in range(len(self.shape)))] for end in (0, -1)
            )
            change = np.abs(last - first) / np.maximum(last + first, 1e-300)
            j = int(np.argmax(change))
            columns[f"{place} {basis}_{names[self.slots[j]]}"] = self.values[..., j].copy()
        return columns


def read_composition(
    X: Fractions | None, Y: Fractions | None, names: Sequence[str], n_gas: int
) -> Composition:
    if X is not None and Y is not None:
        raise ValueError("give X or Y, not both")
    label, given = ("X", _by_label(X)) if Y is None else ("Y", _by_label(Y))
    if isinstance(given, str | Mapping):
        slots, values = named_values(label, given, names)
    elif isinstance(given, list | tuple) and given and isinstance(given[0], str | Mapping):
        slots, values = np.arange(len(names)), np.zeros((len(given), len(names)))
        for row, one in zip(values, given, strict=True):
            some, amounts = named_values(label, one, names)
            row[some] = amounts
    else:
        values = as_floats(label, given)
        if values.shape[-1:] not in [(n_gas,), (len(names),)]:
            raise ValueError(
                f"{label} must have the {n_gas} species along its last axis, but its shape is {values.shape}"
            )
        slots = np.arange(values.shape[-1])
    if not _is_plainly_sound(values):
        _check(label, values, [names[i] for i in slots])
    return Composition(slots, values, by_mass=Y is not None)


def _is_plainly_sound(values: Array) -> bool:
    """A quick test for many compositions. As whole numbers, NaN and negative floats are the largest."""
    if not values.size or values.view(np.uint64).max() > np.float64(_LARGEST).view(np.uint64):
        return False
    return bool(values[..., np.argmax(values[(0,) * (values.ndim - 1)])].min() > 0)


def _check(label: str, values: Array, names: list[str]) -> None:
    largest = values.max(initial=0.0)
    if not (values.min(initial=0.0) >= 0 and largest < np.inf):
        good = np.isfinite(values) & (values >= 0)
        column = int(np.argmin(good)) % len(names)
        require(
            f"{label} of {names[column]}", values[..., column], good[..., column], "finite and not negative"
        )
    if largest > _LARGEST:
        raise ValueError(f"{label} holds {largest:g}, which would overflow; scale it down")
    if not (filled := np.asarray(np.einsum("...i->...", values) > 0)).all():
        raise ValueError(f"{label} is zero for every species{at_index(int(np.argmin(filled)), filled.shape)}")


def _by_label(given: Any) -> Any:
    """A pandas Series or DataFrame whose labels are names counts as a mapping, not as an array."""
    if hasattr(given, "iloc") and any(isinstance(label, str) for label in given.axes[-1]):
        if not given.axes[-1].is_unique:
            raise ValueError(f"the composition names {given.axes[-1].value_counts().index[0]} more than once")
        return dict(given.items())
    return given


def named_values(label: str, given: object, names: Sequence[str]) -> tuple[Indices, Array]:
    """The places and the values, species last, of `"A:1, B:2"` or of a mapping."""
    entries = list(given.items()) if isinstance(given, Mapping) else _parse(label, str(given))
    slots = [species_slot(name, names) for name, _ in entries]
    if not slots:
        raise ValueError(f"{label} names no species")
    if len(set(slots)) < len(slots):
        raise ValueError(f"{label} names {names[max(slots, key=slots.count)]} more than once")
    columns = {name: as_floats(f"{label} of {name}", value) for name, value in entries}
    values = np.empty(
        (*broadcast_shape(**{name: column.shape for name, column in columns.items()}), len(slots))
    )
    for j, column in enumerate(columns.values()):
        values[..., j] = column
    return np.array(slots), values


def _parse(label: str, text: str) -> list[tuple[str, str]]:
    entries, position = [], 0
    while text[position:].strip():
        if not (entry := _ENTRY.match(text, position)):
            raise ValueError(
                f"{label}: cannot read {text[position:].strip()!r}; write it as in 'N2:0.79, O2:0.21'"
            )
        entries.append((entry[1], entry[2]))
        position = entry.end()
    return entries
