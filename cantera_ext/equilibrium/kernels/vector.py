"""The fast path: Newton's method on blocks of states, all unknowns at once.

It takes no precautions beyond limiting its steps. A state that does not converge, or whose trace species
this frame cannot resolve, is left for the safeguarded solver.
"""

import numpy as np

from ..._calls.checks import Array, Indices
from ..._simd.jit import inline, light_kernel, step
from ..._simd.lanes import WIDTH, Lanes, Mask, any_of, consecutive, exp, least, log, maximum, minimum, where
from ..._simd.records import by_reference
from ..._simd.rows import buffer_for, gather, lane_rows, rows_from, scatter
from .block_io import (
    AIMS,
    COLDNESS,
    MECHANICAL,
    MOLES,
    POTENTIALS,
    THERMAL,
    block_rows,
    clear_block,
    copy_given,
    guess_as_before,
    is_close,
    load_guess,
    load_problem,
    load_totals,
    store,
)
from .guess_table import NO_TABLE, GuessTable
from .layout import (
    ATM,
    NEEDS_PHASE,
    NO_OFFSETS,
    PRESSURE,
    SOLVED,
    TEMPERATURE,
    UNSOLVED,
    VOLUME,
    Frame,
    Problem,
    R,
    Results,
    Species,
    Work,
    divide_rows,
    new_results,
    work_rows,
)
from .newton import (
    LONGEST_FOLLOWED,
    SMALLEST_PIVOT,
    TOLERANCE,
    eliminate,
    first_guess,
    follow,
    gas_amounts,
    is_last_step,
    largest_residual,
    linearize,
    potential_changes,
    pressure_step,
    run_of,
    safe_share,
    standard_state,
    thermal_target,
)
from .steering import Steering, load_aims, steer
from .sums import combine, net_sum

_MOST_STEPS = 60
_STEEPNESS = 30.0  # about how much more a step in ln T moves one species of a balance than another
_SHORT_STEP = LONGEST_FOLLOWED / 15  # for a species of 15 atoms


def block_buffer(n_species: int, n_columns: int, n_slots: int, n_potentials: int) -> Array:
    return buffer_for(work_rows(n_species, n_columns) + block_rows(n_slots, n_potentials))


def filled_table(
    table: GuessTable,
    species: Species,
    frame: Frame,
    equations: tuple[int, int],
    amounts: Array,
    n_potentials: int,
) -> GuessTable:
    """A gas's table, with its nodes solved. Those that fail hold NaN."""
    problem, n_slots = Problem(*equations, table.targets, NO_OFFSETS), amounts.shape[1]
    results = new_results(count := problem.targets.shape[1], n_slots, 0, n_potentials)
    buffer = block_buffer(species.n_gas, len(frame.base), n_slots, n_potentials)
    copy_given(problem, results)
    solve_blocks(
        species, frame, problem, amounts, np.arange(count), False, NO_TABLE, False, results, buffer, None
    )
    rows = np.column_stack([1 / results.T, results.gas_moles, results.potentials[:, species.column_slots]])
    rows[results.status != SOLVED] = np.nan
    return table._replace(
        solutions=rows[:, -table.solutions.shape[2] :].reshape(table.solutions.shape).copy()
    )


@light_kernel
def solve_blocks(
    species: Species,
    frame: Frame,
    problem: Problem,
    amounts: Array,
    states: Indices,
    warm: bool,
    table: GuessTable,
    in_order: bool,
    results: Results,
    buffer: Array,
    steering: Steering | None,
) -> bool:
    """Solve the states listed, and return whether all succeeded. `amounts` has a row a state, or one for all.

    If `warm`, the search starts from the table, or without one from the finite values in `results`.
    With `in_order`, a block that is close to the one before starts from that one instead.
    With `steering` this compiles a second time, so that a plain solve does not wait for that code.
    """
    n_species, r, thermal, mechanical = (
        species.mass.size,
        frame.nu.shape[1],
        problem.thermal,
        problem.mechanical,
    )
    work = by_reference(divide_rows(lane_rows(buffer), n_species, r))
    block = rows_from(work.matrix, (r + 2) * (r + 3))
    species, frame, table = by_reference(species), by_reference(frame), by_reference(table)
    problem, results = by_reference(problem), by_reference(results)
    for i in range(n_species):
        work.offset[i] = 0.0
    clear_block(results, block)
    all_solved, status = True, consecutive(0) * 0 + UNSOLVED
    T, moles, given = status, status, (status, status)
    for first in range(0, states.size, WIDTH):
        s = gather(states, minimum(consecutive(first), states.size - 1))
        last, reached = given, (block[THERMAL], block[MECHANICAL])  # which differ after steering
        load_problem(species, problem, results, s, work, block)
        if steering is not None:
            load_aims(steering, s, rows_from(block, AIMS))
        given = block[THERMAL], block[MECHANICAL]
        moved = s * 0
        if first == 0 or len(amounts) > 1:
            moved = load_totals(species, frame, amounts, results, s, work, block)
        follows = (
            in_order and not any_of(status == UNSOLVED) and is_close(thermal, block, last, moved, T, moles)
        )
        if follows:
            guess_as_before(species, results, block, T, moles)
            if steering is not None:
                block[THERMAL], block[MECHANICAL] = reached
        elif warm:
            load_guess(species, problem, table, results, s, block)
        status, T, w, moles = _solve_block(
            species, frame, thermal, mechanical, warm or follows, work, block, steering
        )
        store(species, frame, problem, results, s, work, block, status, T, w, moles)
        if steering is not None:
            scatter(results.P, s, block[MECHANICAL])
        all_solved &= not any_of(status > SOLVED)
    return all_solved


@inline
def _solve_block(
    species: Species,
    frame: Frame,
    thermal: int,
    mechanical: int,
    warm: bool,
    work: Work,
    block: Lanes,
    steering: Steering | None,
) -> tuple[Lanes, Lanes, Lanes, Lanes]:
    """Returns the status, T, w and the gas moles."""
    r = frame.nu.shape[1]
    T, ln_T, w, atoms = _start(species, frame, thermal, mechanical, warm, work, block)
    target = thermal_target(species, thermal, block[THERMAL])
    reach, last_d_ln_T = T * 0 + 0.5, T * 0
    moles = pivot = dw = warming = reach
    running, owes_step = reach > 0, reach < 0
    gas_amounts(species, frame, work, w)
    for steps in range(_MOST_STEPS + 1):
        moles, quantity = linearize(species, frame, work, thermal, T, w)
        residual = largest_residual(work, r)
        settled = residual < 1
        pivot = eliminate(frame, work, thermal)
        if steering is not None:
            steer(steering, frame, work, block, settled & running, T, w, moles, target - quantity)
            target = thermal_target(species, thermal, block[THERMAL])
        if thermal == TEMPERATURE:
            dw, warming = pressure_step(mechanical, work, block[MECHANICAL], r, w, moles), T * 0
            size = abs(dw)
        else:
            longest = where(settled, reach, 0.0)
            limits = maximum(-longest, species.ln_coldest - ln_T), minimum(longest, species.ln_hottest - ln_T)
            dw, d_ln_T, size = _joint_step(
                thermal, mechanical, work, block, r, T, w, moles, quantity, target, limits
            )
            # Halving the reach at each turn stops the cycles that S-shaped enthalpy curves cause.
            reach = where(d_ln_T * last_d_ln_T < -0.2 * reach * reach, 0.5 * reach, reach)
            last_d_ln_T = where(settled, d_ln_T, last_d_ln_T)
            warming = d_ln_T / (1 + 0.5 * d_ln_T)  # 1 - T / next T, in which g is nearly linear
        dw = minimum(10.0, maximum(-10.0, dw))
        potential_changes(work, r, 1.0, dw, warming)
        for k in range(r):
            size += abs(work.change[k])
        is_last = is_last_step(size + _STEEPNESS * abs(warming), pivot)
        if thermal != TEMPERATURE:  # where a phase's range, a joint or a moving target could spoil that step
            is_last &= steering is None and species.n_gas == species.mass.size
            if any_of(is_last):
                is_last &= ~_crosses_joint(species, T, T / (1 - warming))
        running &= ~((size < TOLERANCE) | is_last)
        owes_step |= is_last
        running &= ~((pivot < SMALLEST_PIVOT) & (residual < 1e-7) & (abs(dw) < 1e-3))  # beyond this frame
        if steps == _MOST_STEPS or not any_of(running):  # with the last step not yet taken
            break
        share = where(running, 1.0, 0.0)
        if any_of(size > 2):
            share *= where(size > 2, safe_share(species, frame, work, dw, warming, log(atoms)), 1.0)
        T, w = _advance(work, r, share, T, w, dw, warming)
        if thermal != TEMPERATURE:
            ln_T = standard_state(species, work, T, thermal == TEMPERATURE)  # `False` would compile it twice
        if thermal != TEMPERATURE or any_of(size > _SHORT_STEP):
            gas_amounts(species, frame, work, w)
        else:
            follow(species, frame, work, share * dw, warming, False)

    if thermal == TEMPERATURE or any_of(owes_step):
        share = where(owes_step | (thermal == TEMPERATURE), 1.0, 0.0)
        T, w = _advance(work, r, share, T, w, dw, warming)
        moles = follow(species, frame, work, share * dw, share * warming, True)
        for k in range(r):
            if frame.held[k]:
                work.n[frame.base[k]] = work.total[k] - net_sum(frame, k, r, work.n)
    status = where(
        ~running & (pivot > SMALLEST_PIVOT), _phase_test(species, frame, work, thermal, T), UNSOLVED
    )
    return status, T, w, moles


@inline
def _advance(
    work: Work, r: int, share: Lanes, T: Lanes, w: Lanes, dw: Lanes, warming: Lanes
) -> tuple[Lanes, Lanes]:
    """Take that share of the step. Returns T and w."""
    for k in range(r):
        work.change[k] *= share
        work.potential[k] += work.change[k]
    return T / (1 - share * warming), w + share * dw


@step
def _crosses_joint(species: Species, T: Lanes, next_T: Lanes) -> Mask:
    """Whether any species changes its polynomial on the way."""
    low, high = minimum(T, next_T), maximum(T, next_T)
    coldest, hottest, crosses = least(low), -least(-high), low > high
    for row in range(species.polynomials.shape[0]):
        joint = species.polynomials[row, 0]
        if coldest <= joint <= hottest:
            crosses |= (low <= joint) & (joint <= high)
    return crosses


@inline
def _start(
    species: Species, frame: Frame, thermal: int, mechanical: int, warm: bool, work: Work, block: Lanes
) -> tuple[Lanes, Lanes, Lanes, Lanes]:
    """Set the potentials. Returns T, ln T, w and the moles of atoms."""
    r = frame.nu.shape[1]
    atoms = abs(work.total[0])
    for k in range(1, r):
        atoms += abs(work.total[k])
    T, moles = atoms * 0 + species.typical, 0.7 * atoms
    if warm:
        moles = where(block[MOLES] > 0, block[MOLES], moles)
    if thermal == TEMPERATURE:
        T = block[THERMAL]
    elif warm:
        T = where(block[COLDNESS] > 0, 1 / block[COLDNESS], T)
    if mechanical == VOLUME:
        w = log(block[MECHANICAL] * (ATM / R) / T)
    else:
        w = log(moles * ATM / block[MECHANICAL])
    for i in range(species.n_gas, species.mass.size):
        work.n[i] = 0.0
    ln_T = standard_state(species, work, T, thermal == TEMPERATURE)
    unknown = T * 0
    for column in range(r if warm else 0):
        unknown += block[POTENTIALS + column] * 0
    if not warm or any_of(~(unknown == 0)):
        first_guess(species, frame, work, T, w, moles)
    for k in range(r if warm else 0):
        given = T * 0
        for column in range(r):
            given += frame.basis[k, column] * block[POTENTIALS + column]
        work.potential[k] = where(abs(given) < np.inf, given, work.potential[k])
    return T, ln_T, w, atoms


@step
def _joint_step(
    thermal: int,
    mechanical: int,
    work: Work,
    block: Lanes,
    r: int,
    T: Lanes,
    w: Lanes,
    moles: Lanes,
    quantity: Lanes,
    target: Lanes,
    limits: tuple[Lanes, Lanes],
) -> tuple[Lanes, Lanes, Lanes]:
    """Solve the mode's two equations, in logarithms, for steps in w and ln T.

    m is the mechanical equation's residual and t the thermal one's; m_w is its derivative by w, and so on.
    Also returns their unlimited size, which is never small if the limits cut them.
    """
    moles_run, thermal_run = run_of(work.matrix, r, r), run_of(work.matrix, r + 1, r)
    per_mole, scale = 1 / moles, exp(w)
    p, v = moles / scale, scale * T  # in atm, and V p0 / R
    p_fix, p_w, p_T = moles_run[r + 2] * per_mole, moles_run[r] * per_mole - 1, moles_run[r + 1] * per_mole
    if mechanical == VOLUME:
        m, m_w, m_T = log(v * (R / ATM) / block[MECHANICAL]), T * 0 + 1, T * 0 + 1
    else:
        m, m_w, m_T = log(p * ATM / block[MECHANICAL]) + p_fix, p_w, p_T
    if thermal == PRESSURE:
        t, t_w, t_T = log(p / target) + p_fix, p_w, p_T
    else:
        per_whole = 1 / quantity
        t = log(quantity / target) + thermal_run[r + 2] * per_whole
        t_w, t_T = thermal_run[r] * per_whole, thermal_run[r + 1] * per_whole
    per_determinant = 1 / (m_w * t_T - m_T * t_w)
    full_dw, full_d_ln_T = (m_T * t - t_T * m) * per_determinant, (t_w * m - m_w * t) * per_determinant
    d_ln_T = minimum(limits[1], maximum(limits[0], full_d_ln_T))
    dw = -(m + m_T * d_ln_T) / (minimum(m_w, -1e-3) if mechanical == PRESSURE else m_w)
    # Where the quantity falls with T, the root is one of an extrapolated polynomial.
    rising = per_determinant * (1.0 if mechanical == VOLUME else -1.0) > 0
    size = maximum(where(d_ln_T == full_d_ln_T, 0.0, 1e-3), abs(full_dw) + abs(full_d_ln_T))
    return dw, d_ln_T, where(rising, size, 1.0)


@step
def _phase_test(species: Species, frame: Frame, work: Work, thermal: int, T: Lanes) -> Lanes:
    """SOLVED if the right condensed phases are present, or else the most supersaturated one."""
    status, most = T * 0 + SOLVED, T * 0 + 1e-10
    for c in range(species.n_gas, species.mass.size):
        possible = (species.temperatures[c, 0] <= T) & (species.temperatures[c, 1] >= T)
        supersaturation = combine(frame, c, work.potential, -work.g[c])
        excess = where(possible, supersaturation, 0.0)
        status, most = where(excess > most, NEEDS_PHASE + c - species.n_gas, status), maximum(excess, most)
        wrong = (work.n[c] < 0) | (~possible & (work.n[c] > 0))
        if thermal != TEMPERATURE:  # a vapour too cold for the phase's data may hide a warmer state with it
            wrong |= (species.temperatures[c, 0] > T) & (supersaturation > 0)
        status, most = where(wrong, UNSOLVED, status), where(wrong, np.inf, most)
    return status
