"""The gas at the wall and the flows to and from it.

Flows are in kmol for each kg of the reference flux rho_e u_e C_M. The surface balance (NASA CR-1064,
eq. 64) says that what arrives from the edge, the pyrolysis gas and the char leaves as gas or as removed
condensed phases. So the flows that leave are a closed equilibrium of those that arrive.
"""

from typing import NamedTuple

import numpy as np

from .._calls.checks import Array, Flags, Indices
from ..equilibrium.face import Composition, Mixture, Start, column_totals, solve

ABSENT = -1e6  # the logarithm of an activity or a pressure of zero, finite so that an order of 0 cancels it
_TYPICAL_MOLES = 0.04  # kmol in a kg of gas


class Wall(NamedTuple):
    """One row a state, species last; NaN where the equilibrium failed."""

    T: Array
    P: Array
    X: Array
    arriving: Array  # from the edge and the pyrolysis gas, by gas species
    leaving: Array  # by convection and diffusion together
    blowing: Array  # B', the net mass flux of gas
    condensed: Array  # of each candidate
    potentials: Array  # over RT, of the mixture's conserved columns

    @property
    def solved(self) -> Flags:
        return np.isfinite(self.blowing)


def blank_wall(mixture: Mixture, count: int, *, with_flows: bool = True) -> Wall:
    gas, phases = (mixture.n_gas,), (len(mixture.names) - mixture.n_gas,)
    flows = gas if with_flows else (0,)
    tails = (), (), gas, flows, flows, (), phases, (mixture.n_potentials,)
    return Wall(*(np.full((count, *tail), np.nan) for tail in tails))


def take(wall: Wall, rows: object) -> Wall:
    return Wall(*(array[rows] for array in wall))  # type: ignore[call-overload]


def put(wall: Wall, rows: object, values: Wall) -> None:
    for array, new in zip(wall, values, strict=True):
        array[rows] = new  # type: ignore[call-overload]


def of_states(values: Array, rows: Indices) -> Array:
    """These states' rows, or just one if all states share it."""
    return values[rows] if values.strides[0] else values[:1]


def chemical_potentials(mixture: Mixture, wall: Wall, species: Indices) -> Array:
    """Over RT, of these species in equilibrium with the wall's gas."""
    in_gas, in_phases = np.split(np.abs(mixture.conserved), [mixture.n_gas])
    lacking = wall.X @ in_gas + np.abs(wall.condensed) @ in_phases == 0
    formulas = mixture.conserved[species].T
    return np.where(lacking @ (formulas != 0), ABSENT, wall.potentials @ formulas)


def equilibrate_flows(
    mixture: Mixture, T: Array, P: Array, gas: Array, solid: Array | None, offsets: Array | None
) -> tuple[Array, Array, Array, Array]:
    """What leaves, given what arrives: the gas's mole fractions and its flow, the flows of the condensed
    phases, and the potentials. Where no gas leaves, the fractions are those of the saturated vapor.

    The phases in `solid` are expected to stay, and so are tried first.
    """
    slots = np.flatnonzero(gas.any(axis=0))
    amounts = gas[:, slots]
    if solid is not None:
        phases = np.flatnonzero(solid.any(axis=0))
        slots, amounts = np.append(slots, mixture.n_gas + phases), np.hstack([amounts, solid[:, phases]])
    composition = Composition(slots, np.ascontiguousarray(amounts))
    if not (possible := _is_possible(mixture, composition, offsets)).all():
        blank = blank_wall(mixture, T.size)
        flows = blank.X, blank.blowing, blank.condensed, blank.potentials
        if possible.any():
            rest = (None if values is None else values[possible] for values in (solid, offsets))
            some = equilibrate_flows(mixture, T[possible], P[possible], gas[possible], *rest)
            for array, values in zip(flows, some, strict=True):
                array[possible] = values
        return flows
    total, start = amounts @ mixture.mass[slots], None
    if solid is not None:
        start = Start(
            T, P, _TYPICAL_MOLES * (amounts @ (mixture.mass[slots] * (slots < mixture.n_gas))) / total
        )
    found = solve(mixture, "TP", T, P, composition, threads=1, start=start, offsets=offsets)
    gas_moles = np.where(found.solved, found.gas_moles, np.nan)
    return found.X.copy(), gas_moles * total, found.condensed_moles * total[:, None], found.potentials.copy()


def _is_possible(mixture: Mixture, composition: Composition, offsets: Array | None) -> Flags:
    """A trial of a boundary layer may draw off more of an element than arrives. No gas holds that, and the
    solver is slow to find it out."""
    amounts = composition.values
    possible = np.ones(len(amounts), dtype=bool) if offsets is None else np.isfinite(offsets).all(axis=1)
    if not amounts.min(initial=0.0) >= 0:
        totals = column_totals(amounts, mixture.conserved[composition.slots])
        possible &= np.isfinite(amounts).all(axis=1)
        possible &= (totals[:, (mixture.conserved >= 0).all(axis=0)] >= 0).all(axis=1)
    return np.asarray(possible)
