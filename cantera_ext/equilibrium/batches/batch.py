"""Runs a batch through the kernels: in chunks, on threads, the vector path first."""

import math
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from ..._calls.checks import Array
from ..._calls.memory import require_memory
from ..._calls.shapes import per_state
from ..kernels.block_io import copy_given
from ..kernels.layout import (
    ENERGY,
    ENTHALPY,
    ENTROPY,
    NO_OFFSETS,
    PRESSURE,
    TEMPERATURE,
    VOLUME,
    Problem,
    Results,
    Start,
    new_results,
)
from ..kernels.ordering import like_with_like
from ..kernels.steering import Steering
from ..kernels.totals import groups
from ..mixtures.composition import Composition
from ..mixtures.mixture import Mixture
from .passes import Passes
from .shortcuts import NO_SHORTCUTS, shortcuts_for

CHUNK = 16384  # states; large against Python's overhead, and its results still fit the cache

# The thermal and the mechanical equation of each mode.
EQUATIONS = {
    "TP": (TEMPERATURE, PRESSURE),
    "HP": (ENTHALPY, PRESSURE),
    "SP": (ENTROPY, PRESSURE),
    "TV": (TEMPERATURE, VOLUME),
    "UV": (ENERGY, VOLUME),
    "SV": (ENTROPY, VOLUME),
    "PV": (PRESSURE, VOLUME),
}


def solve_batch(
    mixture: Mixture,
    mode: str,
    thermal: Array,
    mechanical: Array,
    shape: tuple[int, ...],
    composition: Composition,
    *,
    threads: int | None = None,
    start: Start | None = None,
    offsets: Array | None = None,
    steering: Steering | None = None,
) -> Results:
    """Solve checked input that broadcasts to `shape`. States that fail hold NaN; nothing warns or raises.

    The arguments are those of `face.solve`. Steering has the vector path only.
    """
    count = math.prod(shape)
    if count == 1 and offsets is None and len(mixture.names) == mixture.n_gas:
        system, common = mixture.uniform(composition)
        if found := system.single.solve(
            EQUATIONS[mode], thermal.item(), mechanical.item(), common, start, steering
        ):
            return found
    results = empty_results(mixture, count)
    given = [per_state(thermal, shape), per_state(mechanical, shape)]
    if offsets is not None:
        offsets = per_state(offsets, shape, 1)
    if start is not None:
        for values, first in zip(results[:3], start[:3], strict=True):
            values[:] = per_state(first, shape)
        known = start.potentials
        results.potentials[:] = np.nan if known is None else per_state(known, shape, 1)
        if start.condensed_moles is not None:
            results.condensed_moles[:] = start.condensed_moles
    fractions = composition.values.reshape(-1, len(composition.slots))
    rows = None
    if len(fractions) not in (1, count):
        rows = np.broadcast_to(np.arange(len(fractions)).reshape(composition.shape), shape).ravel()

    equations, shortcuts = EQUATIONS[mode], NO_SHORTCUTS
    if start is None and offsets is None:
        shortcuts = shortcuts_for(mixture, composition, fractions, equations, given)
    shared = mixture.uniform(composition) if len(fractions) == 1 else None

    def solve_chunk(part: slice) -> None:
        chunk = results if count <= CHUNK else results.rows(part)
        targets = np.array(given if count <= CHUNK else [values[part] for values in given], dtype=float)
        problem = Problem(
            *equations,
            targets,
            NO_OFFSETS if offsets is None else np.array(offsets[part], dtype=float, order="C"),
        )
        copy_given(problem, chunk)
        aims = steering and Steering(steering.kind, np.array(steering.values[:, part], order="C"))
        values = fractions if shared else fractions[part if rows is None else rows[part]]
        if shortcuts.unrolled is None:
            order = like_with_like(targets[0] if start is None else chunk.T)
        elif (left := shortcuts.unrolled(targets, values, chunk)).size:
            order = left[np.argsort(targets[0, left])]
        else:
            return
        if shared:
            Passes(shared[0], problem, shared[1], chunk, aims).solve(
                order, start is not None, shortcuts.table
            )
            return
        amounts, present = mixture.amounts_and_presence(composition, values)
        for pattern, states in groups(present, order):
            system = mixture.system(pattern)
            Passes(system, problem, amounts, chunk, aims).solve(
                states, start is not None, shortcuts.table_for(system)
            )

    for_each_chunk(solve_chunk, count, threads)
    return results


def empty_results(mixture: Mixture, count: int) -> Results:
    if count > CHUNK:
        require_memory(count, 4 + len(mixture.names) + mixture.n_potentials)
    return new_results(count, mixture.n_gas, len(mixture.names) - mixture.n_gas, mixture.n_potentials)


def for_each_chunk(work: Callable[[slice], None], count: int, threads: int | None) -> None:
    if 0 < count <= CHUNK:
        return work(slice(0, CHUNK))
    parts = [slice(first, first + CHUNK) for first in range(0, count, CHUNK)]
    if (threads := threads or _usable_cores()) == 1:
        for part in parts:
            work(part)
        return
    # Threads that work far apart do not wait for each other's page faults.
    stride = math.ceil(len(parts) / threads)
    # A pool of its own for each call, because threads do not survive a fork.
    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(work, [part for first in range(stride) for part in parts[first::stride]]))


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
