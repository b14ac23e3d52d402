"""The conserved totals of given compositions, and the grouping of states by which of them are present."""

from collections.abc import Iterator

import numpy as np

from ..._calls.checks import Array, Flags, Indices
from ..._calls.products import product
from ..._simd.jit import inline
from ..._simd.lanes import Lanes, where

_ROUND_OFF = 2e-15


@inline
def without_round_off(total: Lanes, gross: Lanes) -> Lanes:
    """A mixture that is neutral or stoichiometric but for round-off is taken as exactly so."""
    return where(abs(total) > _ROUND_OFF * gross, total, 0.0)


def column_totals(amounts: Array, nu: Array) -> Array:
    """amounts @ nu, on the caller's thread alone and with exact zeros."""
    totals, gross = product(amounts, nu), product(abs(amounts), abs(nu))
    return np.where(abs(totals) > _ROUND_OFF * gross, totals, 0.0)


def groups(present: Flags, states: Indices) -> Iterator[tuple[Flags, Indices]]:
    """Each distinct row of `present`, with the states that have it."""
    if (present == present[0]).all():
        yield present[0], states
        return
    packed = np.ascontiguousarray(np.packbits(present[states], axis=1))
    keys = packed.view(f"V{packed.shape[1]}").ravel()
    order = np.argsort(keys, kind="stable")
    for same in np.split(states[order], np.flatnonzero(keys[order][1:] != keys[order][:-1]) + 1):
        yield present[same[0]], same
