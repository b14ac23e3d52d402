"""The closed-form models against equilibrate(), and against our own general solver."""

import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import cantera as ct
import numpy as np

from cantera_ext import RangeWarning
from cantera_ext.equilibrium import Equilibrium
from cantera_ext.equilibrium.rapid_air import RapidAir
from cantera_ext.flow import normal_shock
from cantera_ext.flow.hydrogen_helium import HydrogenHelium

from ..timing import Timing, best_times, equilibrate_loop

_STATES, _PEER_STATES, _SHOCKS, _TURNS = 200_000, 2000, 20_000, 10


def measure() -> Iterator[Timing]:
    yield from _rapid_air()
    yield from _shocks()


def _rapid_air() -> Iterator[Timing]:
    random = np.random.default_rng(0)
    T = random.uniform(1500, 15_000, _STATES)
    P = ct.one_atm * 10 ** random.uniform(-4, 2, _STATES)
    gas = ct.Solution("airNASA9.yaml")
    gas.X = "N2:0.79, O2:0.21"
    X, rapid, general = gas.X, RapidAir(), Equilibrium(gas)
    density = rapid.solve("TP", T, P).density

    loop = equilibrate_loop(gas, "TP", T[:_PEER_STATES], P[:_PEER_STATES], X)
    ours, peer = best_times([partial(rapid.solve, "TP", T, P, threads=1), loop], _TURNS)
    yield Timing("RapidAir, TP", ours / _STATES, "equilibrate() on airNASA9", peer / _PEER_STATES, 200)
    for mode, second in [("TP", P), ("TD", density)]:
        closed, full = (partial(solver.solve, mode, T, second, threads=1) for solver in (rapid, general))
        yield _against_equilibrium(f"RapidAir, {mode}", "airNASA9", _STATES, closed, full)


def _shocks() -> Iterator[Timing]:
    share = np.random.default_rng(0).random(_SHOCKS)
    in_air, in_jupiter = 3e3 + 10e3 * share, 30e3 + 30e3 * share
    rapid, air = RapidAir(), Equilibrium("airNASA9", X="N2:0.79, O2:0.21")
    laws, jupiter = HydrogenHelium(0.89), Equilibrium("h2he-plasma", X="H2:0.89, He:0.11")

    for kind, P1 in [
        ("", 20),
        (" at random pressures", 10 ** np.random.default_rng(1).uniform(0, 4, _SHOCKS)),
    ]:
        stream: dict[str, Any] = {"T": 300, "P": P1, "velocity": in_air, "threads": 1}
        ours, theirs = (partial(normal_shock, gas, **stream) for gas in (rapid, air))
        yield _against_equilibrium(f"RapidAir, normal shock{kind}", "airNASA9", _SHOCKS, ours, theirs, 1)
    yield _against_equilibrium(
        "HydrogenHelium, normal shock by method II",
        "h2he-plasma",
        _SHOCKS,
        lambda: laws.shock(T=140, P=250, velocity=in_jupiter),
        lambda: normal_shock(jupiter, T=140, P=250, velocity=in_jupiter, threads=1),
    )
    true = normal_shock(jupiter, T=140, P=250, velocity=in_jupiter).state
    density, P = true.density, true.P
    yield _against_equilibrium(
        "HydrogenHelium, DP",
        "h2he-plasma",
        _SHOCKS,
        lambda: laws.solve("DP", density, P),
        lambda: jupiter.solve("DP", density, P, threads=1).enthalpy_mass,
    )


def _against_equilibrium(
    work: str,
    mechanism: str,
    count: int,
    ours: Callable[[], object],
    theirs: Callable[[], object],
    target: float | None = None,
) -> Timing:
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        seconds, peer_seconds = best_times([ours, theirs], _TURNS)
    return Timing(work, seconds / count, f"Equilibrium on {mechanism}", peer_seconds / count, target)
