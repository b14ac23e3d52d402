"""The batch solver against a loop of equilibrate() in the same mode, and against NASA CEA."""

import importlib.util
import warnings
from collections.abc import Iterator

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike

from cantera_ext import RangeWarning
from cantera_ext._calls.checks import Array
from cantera_ext.equilibrium import Equilibrium
from cantera_ext.equilibrium.modes import HELD

from ..timing import AIR, CanteraMode, Timing, best_times, equilibrate_loop, random_states

_STATES, _PEER_STATES, _TURNS = 500_000, 1000, 10


def measure() -> Iterator[Timing]:
    T, P = random_states(_STATES)
    for mechanism in ("airNASA9", "air11-gupta"):
        gas = ct.Solution(f"{mechanism}.yaml")
        gas.X = AIR
        for mode in ("TP", "HP", "UV", "SP"):
            yield _race(f"{mechanism}, {mode}", gas, mode, T, P, gas.X, 350 if mode == "TP" else 200)
    hot = random_states(_STATES // 2, hottest=50_000)
    for mechanism in ("air-plasma", "chno-plasma"):
        gas = ct.Solution(f"{mechanism}.yaml")
        yield _race(f"{mechanism}, TP to 50,000 K", gas, "TP", *hot, gas.X, 200)
    yield _flow_field(T, P)
    yield _flames()
    yield _one_at_a_time(T[:_PEER_STATES], P[:_PEER_STATES])
    if importlib.util.find_spec("cea"):
        yield _against_cea(T, P)


def _race(
    work: str, gas: ct.Solution, mode: CanteraMode, T: ArrayLike, P: ArrayLike, X: ArrayLike, aim: int
) -> Timing:
    """Both hold the properties of the unreacted gas at T and P."""
    T, P, X = np.asarray(T), np.asarray(P), np.asarray(X)
    with warnings.catch_warnings(action="ignore", category=RangeWarning):  # of molecules at 50,000 K
        unreacted = Equilibrium(gas, frozen=gas.species_names).solve("TP", T, P, X=X)
    held = [getattr(unreacted, HELD[letter].attribute) for letter in mode]
    mixture, few = Equilibrium(gas), slice(None, None, len(T) // _PEER_STATES)
    default, loop = gas.X, equilibrate_loop(gas, mode, T[few], P[few], X[few] if X.ndim > 1 else X)
    with warnings.catch_warnings(action="ignore", category=RangeWarning):  # a few states lack N++
        seconds, peer_seconds = best_times(
            [lambda: mixture.solve(mode, *held, X=X, threads=1).X, loop], _TURNS
        )
    gas.X = default
    return Timing(work, seconds / len(T), "equilibrate()", peer_seconds / len(T[few]), aim)


def _flow_field(T: Array, P: Array) -> Timing:
    gas, oxygen = ct.Solution("airNASA9.yaml"), np.random.default_rng(1).uniform(0.1, 0.3, T.size)
    X = np.zeros((T.size, gas.n_species))
    X[:, gas.species_index("N2")], X[:, gas.species_index("O2")] = 1 - oxygen, oxygen
    return _race("airNASA9, TP, each state with its own elements", gas, "TP", T, P, X, 200)


def _flames() -> Timing:
    gas, ratios = ct.Solution("gri30.yaml"), np.linspace(0.5, 2, 50_000)
    X = np.zeros((ratios.size, gas.n_species))
    X[:, gas.species_index("CH4")] = ratios
    X[:, [gas.species_index("O2"), gas.species_index("N2")]] = 2, 7.52
    T, P = np.full(ratios.size, 300.0), np.full(ratios.size, ct.one_atm)
    return _race("gri30, HP, methane and air at equivalence ratios of 0.5 to 2", gas, "HP", T, P, X, 350)


def _one_at_a_time(T: ArrayLike, P: ArrayLike) -> Timing:
    gas = ct.Solution("airNASA9.yaml")
    gas.X = AIR
    X, air, states = gas.X, Equilibrium(gas), np.column_stack([T, P]).tolist()
    works = [lambda: [air.solve("TP", *state).X for state in states], equilibrate_loop(gas, "TP", T, P, X)]
    seconds, peer_seconds = np.divide(best_times(works, _TURNS), len(states))
    return Timing("airNASA9, TP, one state a call", seconds, "equilibrate()", peer_seconds, 3)


def _against_cea(T: ArrayLike, P: ArrayLike) -> Timing:
    import cea

    air = Equilibrium("airNASA9", X=AIR)
    reactants = cea.Mixture(list(AIR), ions=True)
    solver = cea.EqSolver(cea.Mixture(air.species_names, ions=True), reactants=reactants, ions=True)
    weights = reactants.moles_to_weights(np.array(list(AIR.values())))
    states, converged = np.column_stack([T, np.divide(P, 1e5)])[:_PEER_STATES].tolist(), list[bool]()

    def loop() -> None:
        converged.clear()
        for temperature, bars in states:
            solution = cea.EqSolution(solver)
            solver.solve(solution, cea.TP, temperature, bars, weights)
            converged.append(solution.converged and bool(solution.mole_fractions))

    seconds, peer_seconds = best_times([lambda: air.solve("TP", T, P, threads=1).X, loop], _TURNS)
    note = f"it failed on {converged.count(False)} of {len(states)} states"
    peer = f"NASA's cea {cea.__version__}"
    return Timing("airNASA9, TP", seconds / np.size(T), peer, peer_seconds / len(states), note=note)
