"""A whole B' table against a loop of equilibrate() on the same gas."""

from collections.abc import Iterator

import cantera as ct
import numpy as np

from cantera_ext.equilibrium import Equilibrium
from cantera_ext.surface import Ablation, bprime

from ..checks.ablation import AIR, PYROLYSIS
from ..timing import Timing, best_times, equilibrate_loop

_PEER_STATES = 500
_PEER_CALLS = 5000  # the table is to take no longer than these


def measure() -> Iterator[Timing]:
    gas = ct.Solution("carbon-ablation.yaml")
    air = Equilibrium(gas, X=AIR)
    T = np.linspace(300, 4280, 200)
    Bg = np.append(0, np.geomspace(0.01, 10, 24))[:, None]
    P = ct.one_atm * np.geomspace(1e-3, 100, 25)[:, None, None]

    def table() -> Ablation:
        wall = bprime(air, T=T, P=P, Bg=Bg, pyrolysis=PYROLYSIS, threads=1)
        _ = wall.h_wall
        return wall

    # The peer gets the elements of the table's own walls, unreacted, and no graphite to deal with.
    wall = table()
    chosen = np.random.default_rng(0).choice(np.flatnonzero(wall.steady), _PEER_STATES)
    Y = np.zeros((_PEER_STATES, gas.n_species))
    for X, rate in [(AIR, np.ones(wall.T.shape)), (PYROLYSIS, wall.Bg), ("C:1", wall.Bc)]:
        gas.X = X
        Y += rate.ravel()[chosen, None] * gas.Y
    walls = wall.T.ravel()[chosen], wall.P.ravel()[chosen], Y / gas.molecular_weights
    seconds, peer = np.divide(best_times([table, equilibrate_loop(gas, "TP", *walls)], 5), [1, _PEER_STATES])
    yield Timing(
        work="carbon-ablation, B' table of 25 pressures, 25 B'g and 200 temperatures",
        seconds=seconds / wall.T.size,
        peer="equilibrate() of the gas alone",
        peer_seconds=peer,
        target=wall.T.size / _PEER_CALLS,
        note=f"the table takes as long as {seconds / peer:,.0f} calls",
    )
