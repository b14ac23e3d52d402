"""Collisions of two charges, in the Coulomb potential screened at the Debye length."""

import functools

import cantera as ct
import numpy as np

from ..._calls.checks import Array
from ..._calls.products import product
from ..coulomb import commoner_charge
from ..kernels.layout import TRACE, spline_weights
from .splines import Grid, coefficients, through
from .tables import rows_of

# In angstroms, times T: the distance at which two unit charges have the energy kT
LANDAU_LENGTH = ct.electron_charge**2 / (4 * np.pi * ct.epsilon_0 * ct.boltzmann) * 1e10
LN_T_STAR = Grid(float(np.log(0.1)), 0.4, 100)


def screening(T: Array, P: Array, X: Array, charges: Array, debye: str) -> Array:
    """ln T* of two unit charges: the Debye length over the Landau length.

    For "electrons", the charge of the commoner sign stands in, so that a gas without them is screened too.
    """
    screeners = product(X, charges**2) if debye == "all" else commoner_charge(X, charges)
    density = np.maximum(screeners, TRACE) * P / (ct.boltzmann * T)
    return np.asarray(-0.5 * np.log(4 * np.pi * density * (LANDAU_LENGTH * 1e-10 / T) ** 3))


@functools.cache
def coulomb_table() -> Array:
    """Spline coefficients in ln T* of Q over the squared Landau length: (attractive or not, node, order)."""
    rows = np.array(rows_of("coulomb.csv"), dtype=float)
    values = np.empty((2, len(LN_T_STAR.nodes), rows.shape[1] - 2))
    for repulsive, order in np.ndindex(2, values.shape[2]):
        part = rows[(rows[:, 0] > 0) == repulsive]
        x, y = np.log(part[:, 1]), part[:, 2 + order]
        within = np.exp(through(x, np.log(y), np.minimum(LN_T_STAR.nodes, x[-1])))
        values[repulsive, :, order] = within + _SLOPES[order] * np.maximum(LN_T_STAR.nodes - x[-1], 0)
    return np.pi * coefficients(values)


# Beyond the table T*^2 Omega(l,s)* grows as ln T* times 1 / (s (s + 1)) for l = 1, and 3 times that for l = 2
_SLOPES = [1 / 2, 1 / 6, 1 / 12, 1 / 2, 1 / 20, 1 / 30, 1 / 4, 3 / 20]


def coulomb_integrals(order: int, products: Array, T: Array, ln_T_star: Array) -> Array:
    """In square angstroms, a row a state and a column for each product of two charges."""
    interval, fraction = np.divmod(LN_T_STAR.position(ln_T_star[:, None] - np.log(np.abs(products))), 1)
    table, sign, first = coulomb_table()[..., order], (products > 0).astype(int), interval.astype(int)
    reduced = sum(weight * table[sign, first + k] for k, weight in enumerate(spline_weights(fraction)))
    return np.asarray(reduced * (products * LANDAU_LENGTH / T[:, None]) ** 2)
