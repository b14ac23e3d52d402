"""The check that every wall passes before it is returned (NASA CR-1064, eqs. 62 and 63)."""

import numpy as np

from ..._calls.checks import Array, Flags, Indices
from ..._calls.products import product
from ..wall import Wall, blank_wall, of_states
from .balance import Balance
from .outcome import DEPOSITION, STEADY, UNCONVERGED, Outcome

_TOLERANCE = 1e-6  # of each element's own flows, so that a trace must balance too
_UNDERFLOW = 1e-200


def checked(balance: Balance, rows: Indices, outcome: Outcome) -> Outcome:
    """A wall that does not balance counts as unconverged. Only those that do keep their values."""
    wall, Bc, status, surface, roots = outcome
    has_wall = (status == STEADY) | (status == DEPOSITION)
    balanced = _conserves_elements(balance, rows, wall, np.where(status == DEPOSITION, 0.0, Bc))
    status[has_wall & ~balanced], roots[has_wall & ~balanced] = UNCONVERGED, 0
    lost = np.flatnonzero(~(has_wall & balanced) & np.isfinite(wall.T))
    outcome.record(lost, blank_wall(balance.candidates.mixture, lost.size))
    Bc[lost], surface[lost] = np.nan, -1
    return outcome


def _conserves_elements(balance: Balance, rows: Indices, wall: Wall, Bc: Array) -> Flags:
    """Uses only what a result reports, the mole fractions and the rates, and none of the solver's flows."""
    candidates, Bg = balance.candidates, balance.Bg[rows]
    mixture = candidates.mixture
    atoms, mass = mixture.atoms[: mixture.n_gas], mixture.mass[: mixture.n_gas]
    blowing = Bg + Bc - wall.condensed @ candidates.mass
    # The elements come first, as numpy is slow along a short axis.
    sums = product(wall.X, np.column_stack([atoms, mass])).T.copy()
    in_gas = sums[:-1] / sums[-1]
    toward, away = balance.transfer.diffusion(rows, wall._replace(blowing=blowing), in_gas.T)
    net, gross = np.zeros((2, *in_gas.shape))
    for inflow in (toward.T, -away.T, -blowing * in_gas, -candidates.atoms.T @ wall.condensed.T):
        net += inflow
        gross += np.abs(inflow)
    for rate, feed in [(Bg, of_states(balance.pyrolysis, rows)), (Bc, of_states(balance.char, rows))]:
        net += rate * (feed @ atoms).T
        gross += rate * (np.abs(feed) @ atoms).T
    is_element = (atoms >= 0).all(axis=0)  # and not the charge
    balanced = (np.abs(net) <= _TOLERANCE * gross + _UNDERFLOW)[is_element].all(axis=0)
    return np.asarray(balanced & (Bc >= 0) & (wall.condensed >= 0).all(axis=1))
