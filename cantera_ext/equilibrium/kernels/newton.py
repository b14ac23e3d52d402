"""The Newton core that every problem shares. It compiles for a block of states and for a single one.

Each balance is written as ln(positive terms / negative terms) = 0. That is nearly linear in the
potentials, so a crude guess converges in a few steps, and trace species come out right in relative terms.
"""

import cantera as ct
import numpy as np

from ..._simd.jit import inline, step
from ..._simd.lanes import Lanes, Mask, any_of, exp, log, log_near_one, maximum, minimum, sqrt, where
from ..._simd.rows import Rows, rows_from
from ...thermo.kernels import species_thermo, temperature_terms
from .layout import ATM, ENERGY, ENTROPY, EXHAUSTED, PRESSURE, TEMPERATURE, VOLUME, Frame, R, Species, Work
from .sums import NEGATIVE, POSITIVE, combine, net_sum, side_sum

# Half the lowering over kT is e^2 / (8 pi eps0 kT lambda_D) = DEBYE sqrt(sum z^2 p_i / p0) / T^2.
_COULOMB = ct.electron_charge**2 / (ct.epsilon_0 * ct.boltzmann)
DEBYE = _COULOMB**1.5 * np.sqrt(ATM / ct.boltzmann) / (8 * np.pi)
# Far outside the theory's range. Beyond it the lowering feeds on itself and the state is not unique.
MOST_LOWERING = 0.5

TOLERANCE = 3e-11  # on the step that would come next
LONGEST_FOLLOWED = 0.03  # in ln n; up to there `follow` is good to 1e-12
SMALLEST_PIVOT = 2e-5  # round-off over this is the relative error of the trace species


@step
def standard_state(species: Species, work: Work, T: Lanes, only_g: bool) -> Lanes:
    """Fill cp, h and g, and return ln T. With `only_g`, cp and h are zero."""
    terms = temperature_terms(T)
    for i in range(species.mass.size):
        cp, h, s = species_thermo(species.first_range, species.polynomials, i, terms, only_g)
        work.cp[i], work.h[i], work.g[i] = cp, h, h - s + work.offset[i]
    return terms[2]


@step
def gas_amounts(species: Species, frame: Frame, work: Work, w: Lanes) -> None:
    """The law of mass action (NASA CR-1064, eq. 16)."""
    for i in range(species.n_gas):
        work.ln_n[i] = combine(frame, i, work.potential, w - work.g[i])
    for i in range(species.n_gas):
        work.n[i] = exp(work.ln_n[i])


@inline
def run_of(rows: Rows, index: int, n_columns: int) -> Rows:
    return rows_from(rows, index * (n_columns + 3))


@step
def linearize(
    species: Species, frame: Frame, work: Work, thermal: int, T: Lanes, w: Lanes
) -> tuple[Lanes, Lanes]:
    """Fill the matrix from the amounts. Returns the gas moles and the thermal quantity over R."""
    r = frame.nu.shape[1]
    moles_run, moles = run_of(work.matrix, r, r), T * 0
    for i in range(species.n_gas):
        moles += work.n[i]
    moles_run[r], moles_run[r + 1], moles_run[r + 2] = moles, 0.0, 0.0
    quantity = moles
    if thermal != TEMPERATURE:
        quantity = _thermal_equation(species, frame, work, thermal, T, w)
    for k in range(r):
        run = run_of(work.matrix, k, r)
        up, down = side_sum(frame, k, POSITIVE, r, work.n), side_sum(frame, k, NEGATIVE, r, work.n)
        moles_run[k], work.gross[k] = up - down, maximum(up, down)
        if frame.held[k]:  # a condensed phase fixes its potential, and takes what the gas leaves
            c = frame.base[k]
            work.n[c] = work.total[k] - up + down
            for column in range(r + 1):
                run[column] = 1.0 if column == k else 0.0
            run[r + 1], run[r + 2] = work.h[c], work.potential[k] - work.g[c]
            if thermal != TEMPERATURE:
                quantity += _add_phase(species, frame, work, k, thermal, T)
            continue
        is_lowering = species.lowering and k == r - 1
        if is_lowering:
            lowering = DEBYE * sqrt(up * exp(-w)) / (T * T)
            growth = where(lowering < MOST_LOWERING, lowering, 0.0)
            by_up, by_down = -0.5 * growth / (up + 1e-300), up * 0
            residual, own = work.potential[k] - minimum(MOST_LOWERING, lowering), up * 0 + 1
        else:
            above, below = up + maximum(-work.total[k], 1e-300), down + maximum(work.total[k], 1e-300)
            live = where(above + below < EXHAUSTED, 0.0, 1.0)
            by_up, by_down, growth = live / above, live / below, up * 0
            residual, own = log_near_one(above * by_down) * live, 1 - live
        for column in range(r):
            run[column] = (
                side_sum(frame, k, POSITIVE, column, work.n) * by_up
                - side_sum(frame, k, NEGATIVE, column, work.n) * by_down
            )
        run[k] += own
        run[r], run[r + 1], run[r + 2] = up * by_up - down * by_down + 0.5 * growth, 2 * growth, residual
        if thermal != TEMPERATURE:
            run[r + 1] += (
                side_sum(frame, k, POSITIVE, r, work.n_h) * by_up
                - side_sum(frame, k, NEGATIVE, r, work.n_h) * by_down
            )
    return moles, quantity


@inline
def _thermal_equation(species: Species, frame: Frame, work: Work, thermal: int, T: Lanes, w: Lanes) -> Lanes:
    """The gas's H/R, U/R or S/R and its derivatives, and that of the moles by ln T."""
    r, flow_work = frame.nu.shape[1], 1.0 if thermal == ENERGY else 0.0
    quantity, by_T, moles_by_T = T * 0, T * 0, T * 0
    for i in range(species.n_gas):
        n, h = work.n[i], work.h[i]
        if thermal == ENTROPY:
            q = h - work.g[i] - work.ln_n[i] + w
            work.n_q[i], q_by_T = n * q - n, work.cp[i] - h
        else:
            q = (h - flow_work) * T + species.energy_shift * species.mass[i]
            work.n_q[i], q_by_T = n * q, (work.cp[i] - flow_work) * T
        work.n_h[i] = n * h
        quantity, by_T, moles_by_T = quantity + n * q, by_T + n * (q * h + q_by_T), moles_by_T + n * h
    run = run_of(work.matrix, r + 1, r)
    for k in range(r):
        run[k] = net_sum(frame, k, r, work.n_q)
    run[r], run[r + 1], run[r + 2] = quantity, by_T, 0.0
    run_of(work.matrix, r, r)[r + 1] = moles_by_T
    return quantity


@step
def _add_phase(species: Species, frame: Frame, work: Work, k: int, thermal: int, T: Lanes) -> Lanes:
    """Count the condensed phase of column k in the thermal equation, and return its share."""
    r, c = frame.nu.shape[1], frame.base[k]
    if thermal == ENTROPY:
        q, q_by_T = work.h[c] - work.g[c], work.cp[c]
    else:
        q, q_by_T = work.h[c] * T + species.energy_shift * species.mass[c], work.cp[c] * T
    run = run_of(work.matrix, r + 1, r)
    for column in range(r + 2):
        run[column] -= q * net_sum(frame, k, minimum(column, r), work.n if column <= r else work.n_h)
    run[r + 1] += work.n[c] * q_by_T
    return work.n[c] * q


@inline
def largest_residual(work: Work, r: int) -> Lanes:
    largest = abs(run_of(work.matrix, 0, r)[r + 2])
    for k in range(1, r):
        largest = maximum(abs(run_of(work.matrix, k, r)[r + 2]), largest)
    return largest


@step
def eliminate(frame: Frame, work: Work, thermal: int) -> Lanes:
    """Remove the potentials from every run, by Gauss's steps. Returns the smallest pivot.

    The matrix is positive definite but for the scale of its rows, so any order of pivots is stable.
    """
    order, r, smallest, with_T = frame.order, frame.nu.shape[1], work.matrix[0], thermal != TEMPERATURE
    for place in range(r):
        k = order[place]
        pivot_run = run_of(work.matrix, k, r)
        smallest = minimum(pivot_run[k], smallest)
        per_pivot = 1 / maximum(1e-14, pivot_run[k])
        for later in range(place + 1, r):
            pivot_run[order[later]] *= per_pivot
        by_w, by_T, residual = (
            pivot_run[r] * per_pivot,
            pivot_run[r + 1] * per_pivot,
            pivot_run[r + 2] * per_pivot,
        )
        pivot_run[r], pivot_run[r + 1], pivot_run[r + 2] = by_w, by_T, residual
        for other in range(place + 1, r + 1 + with_T):
            run = run_of(work.matrix, order[other], r)
            factor = run[k]
            if r < 8 or any_of(abs(factor) > 0):
                for later in range(place + 1, r):
                    run[order[later]] -= factor * pivot_run[order[later]]
                run[r] -= factor * by_w
                run[r + 2] -= factor * residual
                if with_T:
                    run[r + 1] -= factor * by_T
    for place in range(r - 2, -1, -1):
        run = run_of(work.matrix, order[place], r)
        by_w, by_T, residual = run[r], run[r + 1], run[r + 2]
        for later in range(place + 1, r):
            factor, solved = run[order[later]], run_of(work.matrix, order[later], r)
            by_w, by_T = by_w - factor * solved[r], by_T - factor * solved[r + 1]
            residual -= factor * solved[r + 2]
        run[r], run[r + 1], run[r + 2] = by_w, by_T, residual
    return smallest


@inline
def potential_changes(work: Work, r: int, correction: float, dw: Lanes, d_ln_T: Lanes) -> None:
    """How the potentials follow a change of w and T, with that share of Newton's correction."""
    for k in range(r):
        run = run_of(work.matrix, k, r)
        work.change[k] = -(correction * run[r + 2] + run[r] * dw + run[r + 1] * d_ln_T)


@step
def follow(species: Species, frame: Frame, work: Work, dw: Lanes, warming: Lanes, is_last: bool) -> Lanes:
    """Move the gas's amounts by a short step, by a series that is cheaper than exp. Returns their sum."""
    moles = dw * 0
    for i in range(species.n_gas):
        x = combine(frame, i, work.change, dw + work.h[i] * warming)
        tail = 1 / 2 if is_last else 1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120)))
        work.n[i] += work.n[i] * x * (1 + x * tail)
        moles += work.n[i]
    return moles


@inline
def pressure_step(mechanical: int, work: Work, target: Lanes, r: int, w: Lanes, moles: Lanes) -> Lanes:
    """The step in w at a given temperature. With a given volume, w is known from the start."""
    if mechanical == VOLUME:
        return w * 0
    run = run_of(work.matrix, r, r)
    miss = log(moles * ATM / target) - w
    return (miss * moles + run[r + 2]) / maximum(moles - run[r], 1e-3 * moles)


@inline
def is_last_step(size: Lanes, pivot: Lanes) -> Mask:
    """Whether a step can be taken unchecked: the error that it leaves is about its square."""
    return size * size < TOLERANCE * minimum(1.0, pivot)


@step
def safe_share(
    species: Species, frame: Frame, work: Work, dw: Lanes, warming: Lanes, ceiling: Lanes
) -> Lanes:
    """The share of the step that lets no species rise far above the ceiling on ln n."""
    excess = work.h[0] * 0 + 1
    for i in range(species.n_gas):
        rise = combine(frame, i, work.change, dw + work.h[i] * warming)
        excess = maximum(rise / (maximum(ceiling - work.ln_n[i], 0.0) + 1), excess)
    return 1 / excess


@step
def first_guess(species: Species, frame: Frame, work: Work, T: Lanes, w: Lanes, moles: Lanes) -> None:
    """Give each base species its total. Without a base, raise one element's potential after another until
    some species would hold much of that element."""
    r = frame.nu.shape[1] - species.lowering
    for k in range(frame.nu.shape[1]):
        work.potential[k] = T * 0 if frame.base[k] < 0 else work.g[frame.base[k]]
        if frame.base[k] >= 0 and not frame.held[k]:
            work.potential[k] += log(maximum(work.total[k], 1e-12 * moles)) - w
    for k in range(r):
        if frame.base[k] >= 0:
            continue
        if k == species.charge_column:
            ln_most = log(moles) - 1 - 4e4 / T  # a typical electron fraction
        else:
            ln_most = log(maximum(abs(work.total[k]), 1e-300)) - 1
        allowed, limited = T * 0 + np.inf, False
        holders = len(frame.nu) + (2 * k + POSITIVE) * (frame.nu.shape[1] + 1) + frame.nu.shape[1]
        for term in range(frame.starts[holders], frame.starts[holders + 1]):
            i, decided = int(frame.members[term]), True
            for other in range(frame.starts[i], frame.starts[i + 1]):
                later = np.int64(frame.members[other])
                decided &= not k < later < r or frame.held[later]
            if decided:
                ln_n = combine(frame, i, work.potential, w - work.g[i])
                allowed, limited = minimum((ln_most - ln_n) * (1 / frame.nu[i, k]), allowed), True
        if limited:
            work.potential[k] = allowed


@inline
def thermal_target(species: Species, thermal: int, value: Lanes) -> Lanes:
    """A target in SI, in the units in which `linearize` returns the thermal quantity."""
    if thermal == PRESSURE:
        return value * (1 / ATM)
    return value * (1 / R) + (0.0 if thermal == ENTROPY else species.energy_shift)
