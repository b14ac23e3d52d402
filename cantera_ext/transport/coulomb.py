"""The screening of collisions between two charged particles."""

from typing import Any

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike

from .._calls.checks import Array, broadcast_shape, positive
from .._calls.errors import warn_range
from .._calls.products import product
from .._calls.signatures import short_signature

# NASA TM-102602, eq. 16: Lambda^2 = DEBYE y + SPACING y^(2/3)
DEBYE, SPACING = 0.0209, 1.52
_LIMIT = 0.0975  # 1 / y where ln Lambda is 1


def reduced_temperature(T: Any, electron_pressure: Any) -> Any:
    """y = (T / 1000 K)^4 / (p_e / 1 atm). Kernels compile this too."""
    T2 = T * T * 1e-6
    return T2 * T2 * ct.one_atm / electron_pressure


def commoner_charge(X: Array, charges: Array) -> Array:
    """The positive or the negative charge a particle, whichever is more. It stands in for the electrons."""
    return np.asarray(np.maximum(product(X, np.maximum(charges, 0)), product(X, np.maximum(-charges, 0))))


def limiting_pressure(T: Array) -> Array:
    """The electron pressure in Pa at which the cross sections are tabulated, and up to which they hold."""
    return np.asarray(_LIMIT * reduced_temperature(T, 1.0))


@short_signature
def coulomb_logarithm(T: ArrayLike, electron_pressure: ArrayLike, *, limited: bool = True) -> Array:
    """ln Lambda, the factor on the tabulated cross sections of two charged particles.

    Thompson, Lee and Gupta, NASA TM-102602, eq. 16.

    Parameters
    ----------
    T, electron_pressure : array_like
        In K and Pa.
    limited : bool
        Hold it at 1, with a RangeWarning, past the limiting electron pressure, 0.0975 (T / 1000 K)^4 atm.

    Returns
    -------
    ndarray
        In the shape of the arguments.

    Examples
    --------
    >>> float(coulomb_logarithm(10000, 101325).round(3))
    3.409
    """
    T, electron_pressure = positive("T", T), positive("electron_pressure", electron_pressure)
    broadcast_shape(T=T.shape, electron_pressure=electron_pressure.shape)
    if limited and (problem := pressure_problem(electron_pressure > limiting_pressure(T))):
        warn_range(problem)
    return ln_lambda(T, electron_pressure, limited=limited)


def ln_lambda(T: Array, electron_pressure: Array, *, limited: bool) -> Array:
    y = reduced_temperature(T, electron_pressure)
    value: Array = 0.5 * np.log(DEBYE * y + SPACING * y ** (2 / 3))
    return np.maximum(value, 1) if limited else value


def pressure_problem(too_dense: ArrayLike) -> str:
    """What to tell of the states past the limiting electron pressure; nothing if there are none."""
    if not np.any(too_dense):
        return ""
    return (
        f"{np.count_nonzero(too_dense)} of {np.size(too_dense)} states are above the limiting electron "
        f"pressure, {_LIMIT} (T / 1000 K)^4 atm, where the Coulomb logarithm is held at 1"
    )
