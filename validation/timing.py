"""What a benchmark returns, and how it is timed."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike

from cantera_ext._calls.checks import Array

CanteraMode: TypeAlias = Literal["TP", "HP", "SP", "TV", "UV", "SV"]

AIR = {"N2": 0.79, "O2": 0.21}


@dataclass(frozen=True)
class Timing:
    work: str
    seconds: float  # per state
    peer: str
    peer_seconds: float  # per state, in the same run
    target: float | None = None  # the least ratio aimed at
    note: str = ""

    @property
    def ratio(self) -> float:
        return self.peer_seconds / self.seconds


def random_states(count: int, hottest: float = 15_000) -> tuple[Array, Array]:
    """T from 1,500 K up, and P from 1e-4 to 100 atm; seeded."""
    random = np.random.default_rng(0)
    return random.uniform(1500, hottest, count), ct.one_atm * 10 ** random.uniform(-4, 2, count)


def best_times(
    works: Sequence[Callable[[], object]], repeats: int = 3, clock: Callable[[], float] = time.process_time
) -> list[float]:
    """The least CPU time of several calls of each, so that compiling and cold caches do not count.

    They take turns, so that a busy spell of the machine slows them alike.
    """
    times = np.empty((repeats, len(works)))
    for turn, index in np.ndindex(times.shape):
        start = clock()
        works[index]()
        times[turn, index] = clock() - start
    return [float(least) for least in times.min(axis=0)]


def best_time(work: Callable[[], object], repeats: int = 3) -> float:
    return best_times([work], repeats)[0]


def equilibrate_loop(
    gas: ct.Solution, mode: CanteraMode, T: ArrayLike, P: ArrayLike, X: ArrayLike
) -> Callable[[], None]:
    """For each state it sets T, P and X (an array), calls equilibrate() and reads X."""
    T, P = np.broadcast_arrays(T, P)
    states = list(zip(T.tolist(), P.tolist(), np.broadcast_to(X, (T.size, gas.n_species)), strict=True))

    def loop() -> None:
        for state in states:
            gas.TPX = state
            gas.equilibrate(mode)
            _ = gas.X

    return loop
