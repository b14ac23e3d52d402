"""How a state responds to its temperature, pressure and elements (NASA CR-1064, section 4 and appendix A)."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ..._calls.checks import Array, Flags
from ..._calls.memory import require_memory
from ..._calls.products import product
from ..._calls.shapes import Scalar
from ..batches.batch import for_each_chunk
from ..kernels.bulk_derivatives import bulk_by_blocks
from ..kernels.derivatives import BULK, BY_PRESSURE, BY_TEMPERATURE, BY_TOTALS, differentiate
from ..kernels.layout import SOLVED, R, Results, work_buffer
from ..kernels.totals import groups
from ..mixtures.mixture import Mixture
from .response import Response

_MOST_NUMBERS = 10**6  # in one of a Response's arrays


class Derivatives:
    """For a state to inherit."""

    if TYPE_CHECKING:
        _mixture: Mixture
        _results: Results

        @cached_property
        def _cp_h_s(self) -> Array: ...
        def _shaped(self, rows: NDArray[Scalar]) -> NDArray[Scalar]: ...

    @cached_property
    def _bulk_derivatives(self) -> Array:
        return self._derivatives(BULK, 2)

    @cached_property
    def cp_equilibrium(self) -> Array:
        """dh/dT at constant P, with the composition following. Infinite in melting and boiling."""
        return self._shaped(R * self._bulk_derivatives[:, 0])

    @property
    def gamma_equilibrium(self) -> Array:
        """d ln P / d ln density at constant entropy, with the composition following."""
        return self._shaped(self._bulk_derivatives[:, 1])

    @cached_property
    def dX_dT(self) -> Array:
        """At constant pressure, in 1/K."""
        return self._shaped(self._derivatives(BY_TEMPERATURE, self._mixture.n_gas))

    @cached_property
    def dX_dP(self) -> Array:
        """At constant temperature, in 1/Pa."""
        return self._shaped(self._derivatives(BY_PRESSURE, self._mixture.n_gas))

    @cached_property
    def dX_db(self) -> Array:
        """By the kmol of each element in a kg, at constant T and P: `[..., element, species]`.

        NaN for an element that is absent, or that cannot change on its own.
        """
        mixture = self._mixture
        if mixture.solutions:
            return self._shaped(self._responses(Response.first, 1)[:, 2:])
        by_column = self._derivatives(BY_TOTALS, mixture.n_potentials * mixture.n_gas)
        return self._shaped(
            by_column.reshape(-1, mixture.n_potentials, mixture.n_gas)[:, mixture.element_columns]
        )

    @cached_property
    def d2X(self) -> Array:
        """The second derivatives of X, as `[..., variable, variable, species]`.

        The variables are T, P, and then the kmol of each element in a kg, as in `dX_db`.
        """
        return self._shaped(self._responses(Response.second, 2))

    @cached_property
    def dlnM_dlnT(self) -> Array:
        """Of the gas's molar mass, at constant pressure."""
        return self._of_molar_mass(self.dX_dT, self._results.T)

    @cached_property
    def dlnM_dlnP(self) -> Array:
        """Of the gas's molar mass, at constant temperature."""
        return self._of_molar_mass(self.dX_dP, self._results.P)

    def _of_molar_mass(self, dX: Array, variable: Array) -> Array:
        mass = self._mixture.mass[: self._mixture.n_gas]
        return self._shaped(variable * np.ravel(dX @ mass) / (self._results.X @ mass))

    def _responses(self, read: Callable[[Response], Array], order: int) -> Array:
        mixture, count = self._mixture, self._results.T.size
        tail = (2 + len(mixture.element_names),) * order + (mixture.n_gas if order else 2,)
        require_memory(count, int(np.prod(tail)))
        out, solved = np.full((count, *tail), np.nan), np.flatnonzero(self._results.status == SOLVED)
        step = _MOST_NUMBERS // (len(mixture.names) * (2 + mixture.n_potentials) ** 2) + 1
        for first in range(0, solved.size, step):
            rows = solved[first : first + step]
            out[rows] = read(Response(mixture, self._results.rows(rows)))
        return out

    def _present(self, part: slice, columns: Array) -> Flags:
        amounts = np.hstack([self._results.X[part], self._results.condensed_moles[part]])
        return product(amounts, np.abs(columns)) > 0

    def _derivatives(self, wanted: int, width: int) -> Array:
        mixture, out = self._mixture, np.full((self._results.T.size, width), np.nan)
        if len(mixture.frozen) == len(mixture.names):  # which needs no equations, however many the species
            if wanted == BULK:
                cp, moles = self._cp_h_s[0] / R, self._results.gas_moles
                return np.column_stack([cp, np.where(moles > 0, cp / (cp - moles), np.nan)])
            return out if wanted == BY_TOTALS else 0 * self._results.X
        if mixture.solutions:
            if wanted == BULK:
                return self._responses(Response.bulk, 0)
            return self._responses(Response.first, 1)[:, int(wanted == BY_PRESSURE)]

        gas_alone = len(mixture.names) == mixture.n_gas and not mixture.lowering
        in_blocks = wanted == BULK and gas_alone

        def fill(part: slice) -> None:
            results = self._results.rows(part)
            solved = np.flatnonzero(results.status == SOLVED)
            for pattern, states in (
                groups(self._present(part, self._mixture.conserved), solved) if solved.size else ()
            ):
                system = self._mixture.system(pattern)
                species, frame = system.species, system.scratch_frame()
                buffer = work_buffer(species.mass.size, species.column_slots.size)
                if in_blocks:
                    bulk_by_blocks(species, system.elements, results, states.astype(float), out[part], buffer)
                    states = states[np.isnan(out[part][states, 0])]
                if states.size:  # or it would compile for nothing
                    differentiate(species, system.elements, frame, results, states, wanted, out[part], buffer)
                for column in system.tied_columns if wanted == BY_TOTALS else ():
                    out[part].reshape(len(results.T), -1, self._mixture.n_gas)[states, column] = np.nan

        for_each_chunk(fill, len(out), threads=1)
        return out
