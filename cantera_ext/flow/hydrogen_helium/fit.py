"""The least-squares fit of the power laws to equilibrium: NASA TN D-8262, appendix."""

import os
from dataclasses import dataclass

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike

from ..._calls.checks import Array, finite, positive, require
from ..._calls.signatures import short_signature
from ...equilibrium.face import Equilibrium, mixture_of, solve
from . import report_table as report
from .laws import PowerLaw, PowerLaws, law_value, to_report_enthalpy

_REPORT_T, _REPORT_P = np.linspace(*report.T_RANGE, 15), np.linspace(ct.one_atm, report.P_RANGE[1], 16)
_TEST_POINTS = 120, 30  # temperatures and pressures


@short_signature
@dataclass(frozen=True, eq=False)
class HydrogenHeliumFit(PowerLaws):
    """Power laws for one mixture and range, to give to HydrogenHelium as its `coefficients`.

    Parameters
    ----------
    enthalpy, temperature : PowerLaw
    X_H2, T_range, P_range
        The mixture, and the ends of the range in K and in Pa.
    max_enthalpy_error, rms_enthalpy_error, max_temperature_error, rms_temperature_error : float
        Relative, at the true P and density, on a fine grid over the range. The enthalpy counts from 0 K.

    Examples
    --------
    >>> fit = fit_hydrogen_helium(0.864, T=[13e3, 15e3, 17e3], P=[3e5, 5e5, 8e5])
    >>> fit.T_range
    (13000.0, 17000.0)
    """

    X_H2: float
    T_range: tuple[float, float]
    P_range: tuple[float, float]
    max_enthalpy_error: float
    rms_enthalpy_error: float
    max_temperature_error: float
    rms_temperature_error: float


@short_signature
def fit_hydrogen_helium(
    X_H2: float,
    *,
    T: ArrayLike | None = None,
    P: ArrayLike | None = None,
    mechanism: ct.Solution | str | os.PathLike[str] = "h2he-plasma",
) -> HydrogenHeliumFit:
    """Fit both power laws to the equilibrium of H2 and He, as in the appendix of NASA TN D-8262.

    Parameters
    ----------
    X_H2 : float
        The mole fraction of H2 when cold.
    T, P : array, optional
        In K and in Pa; every pair is fitted. By default 15 and 16 values over the report's range.
    mechanism : Solution, name or path
        The source of the equilibrium.

    Returns
    -------
    HydrogenHeliumFit

    Examples
    --------
    >>> fit = fit_hydrogen_helium(0.864, T=np.linspace(13e3, 17e3, 9), P=np.linspace(3e5, 8e5, 6))
    >>> round(fit.max_temperature_error, 2)
    0.02
    """
    X = finite("X_H2", X_H2)
    if X.ndim:
        raise ValueError(f"a fit is for one mixture, but X_H2 has the shape {X.shape}")
    require("X_H2", X, (X >= 0) & (X <= 1), "between 0 and 1")
    T, P = _axis("T", _REPORT_T if T is None else T), _axis("P", _REPORT_P if P is None else P)
    gas = Equilibrium(mechanism, X={"H2": X, "He": 1 - X})

    state = gas.solve("TP", T[:, None], P)
    h_bar = to_report_enthalpy(state.enthalpy_mass, X)
    require("the enthalpy above 0 K", h_bar, h_bar > 0, "positive")
    enthalpy, temperature = (_least_squares(values, state.P, state.density) for values in (h_bar, state.T))

    T_range, P_range = (float(T.min()), float(T.max())), (float(P.min()), float(P.max()))
    grid = np.meshgrid(
        np.linspace(*T_range, _TEST_POINTS[0]), np.geomspace(*P_range, _TEST_POINTS[1]), indexing="ij"
    )
    mixture = mixture_of(gas)  # solved without warnings, as the same range has just been checked
    test = solve(mixture, "TP", grid[0].ravel(), grid[1].ravel(), mixture.composition).state()
    h_error = law_value(enthalpy, test.P, test.density) / to_report_enthalpy(test.enthalpy_mass, X) - 1
    T_error = law_value(temperature, test.P, test.density) / test.T - 1
    return HydrogenHeliumFit(
        enthalpy=enthalpy,
        temperature=temperature,
        X_H2=float(X),
        T_range=T_range,
        P_range=P_range,
        max_enthalpy_error=float(np.abs(h_error).max()),
        rms_enthalpy_error=float(np.sqrt(np.mean(h_error**2))),
        max_temperature_error=float(np.abs(T_error).max()),
        rms_temperature_error=float(np.sqrt(np.mean(T_error**2))),
    )


def _axis(name: str, given: ArrayLike) -> Array:
    values = positive(name, given)
    if values.ndim != 1 or np.unique(values).size < 3:
        raise ValueError(f"{name} must list three or more different values to fit at, as np.linspace gives")
    return values


def _least_squares(values: Array, P: Array, density: Array) -> PowerLaw:
    """Eqs. A1 and A2. The last column is minus ln density, whose sign the report's matrix drops."""
    ln_p, ln_density = np.log(P.ravel() / ct.one_atm), np.log(density.ravel() / report.REFERENCE_DENSITY)
    matrix = np.column_stack([np.ones(ln_p.size), ln_p, -ln_density])
    ln_constant, by_pressure, by_density = np.linalg.lstsq(matrix, np.log(values.ravel()), rcond=None)[0]
    return PowerLaw(np.exp(ln_constant), by_pressure, by_density)
