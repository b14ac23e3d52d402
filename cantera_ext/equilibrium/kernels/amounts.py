"""Turns the compositions that users give into kmol of each species in a kg."""

from typing import NamedTuple

from ..._calls.checks import Array, Indices
from ..._simd.jit import inline, light_kernel
from ..._simd.lanes import WIDTH, Lanes, consecutive, minimum, where
from ..._simd.rows import Rows, gather_rows, lane_rows, rows_from, scatter, scatter_rows
from .totals import without_round_off


class Given(NamedTuple):
    """The species of a composition."""

    slots: Indices
    moles: Array  # in one unit of its values
    mass: Array
    charge: Array
    conserved: Array


@light_kernel
def fill_amounts(given: Given, values: Array, amounts: Array, totals: Array, buffer: Array) -> None:
    """Also the totals of the conserved columns, with exact zeros."""
    (count, n_species), n_given, n_columns = amounts.shape, given.slots.size, totals.shape[1]
    n = lane_rows(buffer)
    whole = rows_from(n, n_given)
    for i in range(n_species):
        whole[i] = 0.0
    for first in range(0, count, WIDTH):
        s = minimum(consecutive(first), count - 1)
        gather_rows(values, s * n_given, n, n_given)
        per_kilogram(given, n)
        for j in range(n_given):
            whole[given.slots[j]] = n[j]
        scatter_rows(amounts, s * n_species, whole, n_species)
        for k in range(n_columns):
            scatter(totals, s * n_columns + k, column_total(given, n, k))


@inline
def per_kilogram(given: Given, n: Rows) -> None:
    """Turn a composition's values into amounts."""
    mass = positive = negative = n[0] * 0
    for j in range(given.slots.size):
        n[j] *= given.moles[j]
        mass += n[j] * given.mass[j]
        if given.charge[j] > 0:
            positive += n[j] * given.charge[j]
        elif given.charge[j] < 0:
            negative -= n[j] * given.charge[j]
    # A plasma that is neutral but for round-off must not leave stray charge when it recombines.
    per_mass = 1 / mass
    neutral = per_mass * where(abs(positive - negative) < 1e-8 * negative, positive / negative, 1.0)
    for j in range(given.slots.size):
        n[j] *= neutral if given.charge[j] < 0 else per_mass


@inline
def column_total(given: Given, n: Rows, k: int) -> Lanes:
    total = gross = n[0] * 0
    for j in range(given.slots.size):
        if given.conserved[j, k] != 0:
            term = n[j] * given.conserved[j, k]
            total, gross = total + term, gross + abs(term)
    return without_round_off(total, gross)
