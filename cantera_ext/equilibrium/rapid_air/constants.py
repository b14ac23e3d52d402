"""The equilibrium constants of the report's reactions, from a mechanism's thermo."""

from typing import NamedTuple

import numpy as np

from ..._calls.checks import Array
from ...thermo.kernels import gibbs_coefficients
from ...thermo.polynomials import ThermoTable
from .report_table import REACTIONS


class Constants(NamedTuple):
    """From `starts[r]` up, ln Kp of reaction j, in 1/atm, is `coefficients[r, j]` times the `gibbs_terms`."""

    starts: Array
    coefficients: Array


def reaction_constants(thermo: ThermoTable) -> Constants:
    """Exactly the species' polynomials, summed over each reaction between any two of their breaks."""
    starts, g = gibbs_coefficients(*thermo.packed())
    changes = [g[..., first] + g[..., second] - g[..., third] for first, second, third in REACTIONS]
    return Constants(starts, np.stack(changes, axis=1).copy())
