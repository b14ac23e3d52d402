"""The data that the kernels share, and its layout.

Amounts n are in kmol per kg of mixture, and cp, h and g are divided by R, RT and RT. The unknowns are
ln T, the scale w = ln(V p0 / RT) with p0 = 1 atm, and one potential for each conserved quantity:

    ln n_i = sum_k nu_ik potential_k - g_i + w

With Debye-Hueckel lowering the last column of nu holds the squared charges, and its potential is half
the lowering of the first ionization energy over kT.
"""

from typing import NamedTuple

import cantera as ct
import numpy as np
from numpy.typing import NDArray

from ..._calls.checks import Array, Flags, Indices
from ..._simd.jit import inline
from ..._simd.rows import Rows, buffer_for, rows_from

R, ATM = ct.gas_constant, ct.one_atm

# What a mode holds fixed. MOMENTUM is for a frozen gas: P + j^2 V, with (j V)^2 / 2 added to the enthalpy.
TEMPERATURE, ENTHALPY, ENERGY, ENTROPY, PRESSURE, VOLUME, MOMENTUM = range(7)

# A state's status. NEEDS_PHASE + c asks for condensed species c, counted among those of the system.
SOLVED, UNSOLVED, OUT_OF_REACH, NEEDS_PHASE = range(4)

# Amounts below NEGLIGIBLE are reported as zero; a balance whose terms are all below EXHAUSTED is met.
NEGLIGIBLE, EXHAUSTED = 1e-250, 1e-260


class Species(NamedTuple):
    """The species that can form: gases first, then condensed phases."""

    n_gas: int
    first_range: Indices  # species i has the rows first_range[i]:first_range[i + 1] of polynomials
    polynomials: Array  # each row: the temperature where it starts, then nine coefficients
    mass: Array
    size: Array  # atoms in a molecule
    temperatures: Array  # lowest and highest at which a condensed phase may form
    slots: Indices  # place among all the species of the mixture
    column_slots: Indices  # place of each column of nu among all the potentials
    charge_column: int  # or -1
    lowering: bool
    energy_shift: float  # times the mass, it makes every heavy species' H/R and U/R positive
    ln_coldest: float  # the vector path searches between these temperatures
    ln_hottest: float
    typical: float  # and starts here


class Frame(NamedTuple):
    """The species written in units of a base: elements, or Kendall's base species (NASA CR-1064, eq. 8)."""

    nu: Array  # a row for each species, then one for each original column
    basis: Array  # a row for each base species, in the original columns
    base: Indices  # the species of each column, or -1
    held: Flags  # the column's species is a condensed phase that is present, and fixes the potential
    # Sparse sums that `index_frame` derives from nu. Sum j has the terms starts[j]:starts[j + 1].
    starts: NDArray[np.uint32]
    members: NDArray[np.uint32]
    weights: Array
    order: Indices  # the places in a run of the matrix, with the columns in the order of their elimination


class Problem(NamedTuple):
    thermal: int  # TEMPERATURE, ENTHALPY, ENERGY, ENTROPY or PRESSURE
    mechanical: int  # PRESSURE, VOLUME or MOMENTUM
    targets: Array  # a row each for the thermal value, the mechanical value and, with MOMENTUM, j; in SI
    offsets: Array  # added to g: a row a state, or no rows


NO_OFFSETS = np.empty((0, 0))


class Start(NamedTuple):
    """Where the search begins. Each part broadcasts with the states; NaN leaves a value to the solver."""

    T: Array
    P: Array
    gas_moles: Array  # kmol/kg
    potentials: Array | None = None  # columns last
    condensed_moles: Array | None = None  # phases last; the search begins with those present


class Results(NamedTuple):
    """One row a state."""

    T: Array
    P: Array
    gas_moles: Array
    X: Array
    condensed_moles: Array
    potentials: Array
    status: NDArray[np.int16]

    def rows(self, part: slice | Indices) -> "Results":
        return Results._make(array[part] for array in self)


def new_results(count: int, n_gas: int, n_phases: int, n_potentials: int) -> Results:
    by_state = (np.empty(count) for _ in range(3))
    zeros = (np.zeros((count, width)) for width in (n_gas, n_phases, n_potentials))
    return Results._make([*by_state, *zeros, np.zeros(count, dtype=np.int16)])


class Work(NamedTuple):
    """Working rows: first those with one a species, then those with one a column."""

    cp: Rows
    h: Rows
    g: Rows
    offset: Rows  # added to g
    ln_n: Rows
    n: Rows
    n_h: Rows
    n_q: Rows  # how the thermal quantity grows with a species' ln n
    given: Rows  # the composition that fixes the totals
    cold: Rows  # the amounts at the two ends of a bracket on T
    hot: Rows
    potential: Rows
    change: Rows  # of each potential
    total: Rows  # what each column must add up to
    gross: Rows  # the larger side of its balance
    # A run of rows for each column's equation, one for the gas moles and one for the thermal quantity.
    # A run holds the derivatives by each potential, by w and by ln T, and then the residual.
    matrix: Rows


def work_rows(n_species: int, n_columns: int) -> int:
    return 11 * n_species + 4 * n_columns + (n_columns + 2) * (n_columns + 3)


def work_buffer(n_species: int, n_columns: int) -> Array:
    return buffer_for(work_rows(n_species, n_columns))


@inline
def divide_rows(rows: Rows, n_species: int, n_columns: int) -> Work:
    by_column = rows_from(rows, 11 * n_species)
    return Work(
        rows,
        rows_from(rows, n_species),
        rows_from(rows, 2 * n_species),
        rows_from(rows, 3 * n_species),
        rows_from(rows, 4 * n_species),
        rows_from(rows, 5 * n_species),
        rows_from(rows, 6 * n_species),
        rows_from(rows, 7 * n_species),
        rows_from(rows, 8 * n_species),
        rows_from(rows, 9 * n_species),
        rows_from(rows, 10 * n_species),
        by_column,
        rows_from(by_column, n_columns),
        rows_from(by_column, 2 * n_columns),
        rows_from(by_column, 3 * n_columns),
        rows_from(by_column, 4 * n_columns),
    )
