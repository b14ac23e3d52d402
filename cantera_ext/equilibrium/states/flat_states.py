"""States as the physics on top of the solver holds them: flat, and with the solver's arrays out of reach."""

from collections.abc import Callable
from typing import Self, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..._calls.checks import Array, Flags, Indices
from ..._calls.shapes import per_state, read_only
from ..batches.batch import empty_results
from ..kernels.layout import SOLVED, UNSOLVED, Results, Start
from ..mixtures.composition import Composition
from ..mixtures.mixture import Mixture
from .ranges import range_complaints
from .state import EquilibriumState

State = TypeVar("State", bound=EquilibriumState)


class FlatStates:
    """A row a state of one mixture. Its arrays are read-only views; a state that failed holds NaN."""

    def __init__(self, mixture: Mixture, results: Results) -> None:
        self.mixture, self._results = mixture, results

    @classmethod
    def unsolved(cls, mixture: Mixture, count: int) -> Self:
        states = cls(mixture, empty_results(mixture, count))
        states.fail(slice(None))
        return states

    @classmethod
    def known(
        cls,
        mixture: Mixture,
        *,
        T: ArrayLike,
        P: ArrayLike,
        X: Array,
        gas_moles: ArrayLike,
        condensed_moles: ArrayLike = 0.0,
        potentials: ArrayLike = np.nan,
    ) -> Self:
        """States that the caller worked out, as many as X has rows. One without gas moles has failed."""
        results = empty_results(mixture, len(X))
        for array, values in zip(
            results[:-1], (T, P, gas_moles, X, condensed_moles, potentials), strict=True
        ):
            array[:] = values
        results.status[np.isnan(results.gas_moles)] = UNSOLVED
        return cls(mixture, results)

    @classmethod
    def unreacted(cls, mixture: Mixture, composition: Composition, shape: tuple[int, ...]) -> Self:
        """The composition just as it is given. `at` gives it a T and a P."""
        values = per_state(composition.values, shape, 1)
        amounts = mixture.amounts(composition, values if composition.shape else values[:1])
        gas, condensed = amounts[:, : mixture.n_gas], amounts[:, mixture.n_gas :]
        if not (moles := np.einsum("si->s", gas)).all():
            raise ValueError("the composition holds only condensed phases, but a flow needs some gas")
        X = per_state(gas / moles[:, None], (len(values),), 1)
        return cls.known(mixture, T=np.nan, P=np.nan, X=X, gas_moles=moles, condensed_moles=condensed)

    @classmethod
    def behind(cls, state: EquilibriumState) -> Self:
        return cls(state._mixture, state._results)

    def __len__(self) -> int:
        return self._results.T.size

    @property
    def T(self) -> Array:
        return read_only(self._results.T)

    @property
    def P(self) -> Array:
        return read_only(self._results.P)

    @property
    def X(self) -> Array:
        return read_only(self._results.X)

    @property
    def gas_moles(self) -> Array:
        """kmol in a kg of the whole mixture."""
        return read_only(self._results.gas_moles)

    @property
    def condensed_moles(self) -> Array:
        """Likewise, a column a phase."""
        return read_only(self._results.condensed_moles)

    @property
    def potentials(self) -> Array:
        """Over RT, one for each of the mixture's conserved sums."""
        return read_only(self._results.potentials)

    @property
    def solved(self) -> Flags:
        return np.asarray(self._results.status == SOLVED)

    def state(self, shape: tuple[int, ...] | None = None) -> EquilibriumState:
        """All their properties. It shares their arrays, so read it before they change."""
        return self.state_as(EquilibriumState, shape)

    def state_as(self, kind: Callable[..., State], shape: tuple[int, ...] | None, *extra: object) -> State:
        return kind(self.mixture, self._results, (len(self),) if shape is None else shape, *extra)

    def complaints(self, *, one_composition: bool = False) -> list[str]:
        """One sentence for each kind of limit that some state has passed.

        Missing species are sought where the potentials are known, and faster if all states are equilibria
        of `one_composition`.
        """
        return range_complaints(self.mixture, self._results, one_composition)

    def missing_species(self) -> list[str]:
        """Just those of the complaints that say which species the mechanism lacks."""
        missing = self.mixture.missing_species
        return missing.complaints(self._results, outermost=None) if missing and len(self) else []

    def start_for(self, mixture: Mixture) -> Start:
        """These states as the first guess of a solve."""
        T, P, gas_moles, _, _, potentials, _ = self._results
        return Start(T, P, gas_moles, potentials if mixture is self.mixture else None)

    def take(self, rows: Indices | slice) -> "FlatStates":
        return FlatStates(self.mixture, self._results.rows(rows))

    def repeated(self, count: int) -> "FlatStates":
        return FlatStates(self.mixture, Results._make(array.repeat(count, 0) for array in self._results))

    def copy(self) -> "FlatStates":
        return FlatStates(self.mixture, Results._make(array.copy() for array in self._results))

    def at(self, T: Array, P: Array) -> "FlatStates":
        """The same compositions at another T and P. A state whose T is NaN counts as failed."""
        T, P = np.array(T, dtype=float), np.array(P, dtype=float)
        status = np.where(np.isnan(T), UNSOLVED, SOLVED).astype(self._results.status.dtype)
        return FlatStates(self.mixture, self._results._replace(T=T, P=P, status=status))

    def of(self, mixture: Mixture) -> "FlatStates":
        """A copy for a mixture that has the same species and conserves other sums."""
        unknown = np.full((len(self), mixture.n_potentials), np.nan)
        return FlatStates(mixture, self.copy()._results._replace(potentials=unknown))

    def put(self, rows: Indices | slice, states: "FlatStates") -> None:
        given = states if states.mixture is self.mixture else states.of(self.mixture)
        for array, values in zip(self._results[:-1], given._results[:-1], strict=True):
            array[rows] = values
        self._results.status[rows] = given._results.status

    def fail(self, rows: Indices | slice) -> None:
        for array in self._results[:-1]:
            array[rows] = np.nan
        self._results.status[rows] = UNSOLVED
