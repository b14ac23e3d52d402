"""`Equilibrium`, the public door to the solver: it checks input, and warns or raises about the states."""

import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal, TypeVar, cast

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike

from .._calls.checks import Array, broadcast_shape, finite, unknown
from .._calls.errors import warn_range
from .._calls.signatures import short_signature
from .._files.mechanisms.catalog import as_solution
from .._files.mechanisms.species_names import species_slot
from .batches.batch import solve_batch
from .batches.solutions import solve_solutions
from .failures import failure
from .kernels.layout import Start
from .mixtures.composition import Fractions, named_values, read_composition
from .mixtures.condensed import condensed_phases, solution_members
from .mixtures.doubts import doubts
from .mixtures.mixture import Mixture
from .modes import HELD, MODES
from .one_state import solve_one
from .states.ranges import range_complaints
from .states.state import EquilibriumState, start_from
from .unreacted import Unreacted, held_in, read_unreacted

Item = TypeVar("Item")


@short_signature
class Equilibrium:
    """Chemical equilibrium of an ideal gas with its solids and liquids, for one state or millions.

    It solves the equations of Kendall, NASA CR-1064, for the element potentials.

    Parameters
    ----------
    gas : ct.Solution, str or path
        An ideal gas, which is never changed, or a mechanism's name or path.
    X, Y : str, dict or array_like, optional
        Amounts by moles or by mass, which fix the elements. By default, the gas's present composition.
    condensed : list or "all", optional
        The pure solids and liquids that may form: names, `"file.yaml/name"`, or `ct.Species`. "all" offers
        every one of the gas's elements, from its own file and from NASA Glenn.
    solutions : list of lists, optional
        The members of each ideal solid or liquid solution that may form, named as in `condensed`.
    frozen : list of str, optional
        Species that keep their amounts.
    constraints : list of dict, optional
        Each maps species to weights, and keeps that weighted sum of their moles.
    lowering : {None, "debye-huckel"}
        Lowers the ionization energies with the density of charges.

    Raises
    ------
    ValueError
        For an unknown name, or a phase that is not an ideal gas.

    Warns
    -----
    UserWarning
        If one species is there twice, or a condensed phase has an element that the gas lacks.

    Examples
    --------
    >>> air = cx.Equilibrium("air11-gupta", X="N2:0.79, O2:0.21")
    >>> air.solve("TP", [5000, 10000], 101325).X.shape
    (2, 11)
    """

    def __init__(
        self,
        gas: ct.Solution | str | os.PathLike[str],
        *,
        X: Fractions | None = None,
        Y: Fractions | None = None,
        condensed: Sequence[str | ct.Species | ct.Solution] = (),
        solutions: Sequence[Sequence[str | ct.Species] | ct.Solution] = (),
        frozen: Sequence[str] = (),
        constraints: Sequence[Mapping[str, float]] = (),
        lowering: Literal["debye-huckel"] | None = None,
    ) -> None:
        gas = as_solution(gas)
        if not isinstance(gas, ct.ThermoPhase):
            raise ValueError(f"gas must be a Solution or a mechanism's name, not {gas!r:.60}")
        if gas.thermo_model != "ideal-gas":
            raise ValueError(
                f"the phase {gas.name!r} must be an ideal gas, but its model is {gas.thermo_model!r}; "
                "another phase of the file can be given as ct.Solution(file, phase)"
            )
        if lowering not in (None, "debye-huckel"):
            raise unknown("lowering", lowering, ["debye-huckel"])
        groups = [solution_members(one, gas) for one in _listed(solutions)]
        members = {one.name for group in groups for one in group}
        pure = condensed_phases(_listed(condensed), gas)  # a member never stands pure beside its solution
        phases = [
            *(one for one in pure if one.name not in members),
            *(one for group in groups for one in group),
        ]
        names = [*gas.species_names, *(phase.name for phase in phases)]
        if len(set(names)) < len(names):
            raise ValueError(f"the mixture has two species named {max(names, key=names.count)!r}")
        composition = read_composition(gas.X if X is None and Y is None else X, Y, names, gas.n_species)
        self._mixture = Mixture(
            gas,
            replace(composition, values=composition.values.copy()),
            condensed=phases,
            frozen=sorted({species_slot(name, names) for name in _listed(frozen)}),
            constraints=[_weights(constraint, names) for constraint in _listed(constraints)],
            lowering=lowering is not None,
            solutions=[[names.index(one.name) for one in group] for group in groups],
        )
        for doubt in doubts(self._mixture, gas):
            warnings.warn(doubt, stacklevel=2)

    @property
    def species_names(self) -> list[str]:
        """The gas species, in the order of the last axis of X and Y."""
        return self._mixture.names[: self._mixture.n_gas]

    def solve(
        self,
        mode: str,
        first: "ArrayLike | Unreacted | None" = None,
        second: ArrayLike | None = None,
        /,
        *,
        T: ArrayLike | None = None,
        P: ArrayLike | None = None,
        X: Fractions | None = None,
        Y: Fractions | None = None,
        guess: EquilibriumState | None = None,
        threads: int | None = None,
        on_failure: Literal["raise", "nan"] = "raise",
    ) -> EquilibriumState:
        """The equilibrium states that have the two properties named by `mode`.

        Give their two values; or give the gas before it reacts, which keeps its own, as in Cantera's
        `equilibrate`. All arguments broadcast.

        Parameters
        ----------
        mode : {"TP", "HP", "SP", "TV", "UV", "SV", "TD", "DP"}
            The two properties to hold.
        first, second : array_like
            Their values, in SI and per kg. In their place, `first` may be a `ct.SolutionArray`, a
            `ct.Solution` or an earlier result, which holds the gas before it reacts.
        T, P : array_like, optional
            In place of those: the temperature (K) and the pressure (Pa) of the gas before it reacts.
        X, Y : str, dict or array_like, optional
            Amounts by moles or by mass, with the species last, in place of the mixture's own.
        guess : EquilibriumState, optional
            An earlier result to start from.
        threads : int, optional
            By default, every core.
        on_failure : {"raise", "nan"}
            With "nan", a state that has no solution holds NaN, and the others are right.

        Returns
        -------
        EquilibriumState

        Raises
        ------
        ValueError
            For bad input.
        ConvergenceError
            For a state that has no solution.

        Warns
        -----
        RangeWarning
            Once, if states lie outside the range of the data, or need a species that our mechanism lacks.

        Examples
        --------
        >>> flame = cx.Equilibrium("gri30", X="CH4:1, O2:2, N2:7.52").solve("HP", T=300, P=ct.one_atm)
        >>> round(flame.T)
        2226
        """
        mixture = self._mixture
        is_plain = T is P is X is Y is None and guess is None and threads is None and on_failure == "raise"
        if is_plain and (state := solve_one(mixture, mode, first, second)) is not None:
            return state
        if mode not in MODES and (mode := str(mode).upper()) not in MODES:
            raise unknown("mode", mode, MODES)
        check_options(threads, on_failure)
        one, other = HELD[mode[0]], HELD[mode[1]]
        given: dict[str, Array | None]
        if second is None or T is not None or P is not None:
            T, P, composition = read_unreacted(mixture, first, second, T, P, X, Y)
            first, second, complaints = held_in(mixture, mode, T, P, composition)
            given = {"T": None, "P": None} if mode == "TP" else {"initial T": T.copy(), "initial P": P.copy()}
        else:
            first, second = one.check(one.words, cast(ArrayLike, first)), other.check(other.words, second)
            composition, complaints = mixture.given(X, Y), []
            given = {
                one.attribute: None if mode[0] == "T" else first.copy(),
                other.attribute: None if mode[1] == "P" else second.copy(),
            }
        shape = first.shape
        if shape != second.shape or composition.shape:
            shapes = {one.words: shape, other.words: second.shape, "composition": composition.shape}
            shape = broadcast_shape(**shapes)
        start: Start | None = None if guess is None else start_from(guess, mixture, shape)

        if mode == "TD":
            equations = "TV", first, 1 / second
        elif mode == "DP":
            equations = "PV", second, 1 / first
        else:
            equations = mode, first, second
        solve = solve_solutions if mixture.solutions else solve_batch
        results = solve(mixture, *equations, shape, composition, threads=threads, start=start)

        if on_failure == "raise" and (np.count_nonzero(results.status) if shape else results.status.item()):
            raise failure(mixture, mode, (first, second), composition, results, shape)
        if complaints := complaints + range_complaints(mixture, results, not composition.shape):
            warn_range("; ".join(complaints))
        state = EquilibriumState(mixture, results, shape)
        vars(state)["_given"] = given | composition.swept(mixture.names) if composition.shape else given
        return state

    def __repr__(self) -> str:
        return f"<Equilibrium of {self._mixture.name!r}: {len(self._mixture.names)} species>"


def equilibrium_of(mixture: Mixture) -> Equilibrium:
    """For a mixture of the package's own making, which needs no checks and no warnings."""
    equilibrium = object.__new__(Equilibrium)
    equilibrium._mixture = mixture
    return equilibrium


def mixture_of(equilibrium: Equilibrium) -> Mixture:
    """For the package's own solvers that build on this one."""
    if not isinstance(equilibrium, Equilibrium):
        raise ValueError(f"the mixture must be a cantera_ext.Equilibrium, not {equilibrium!r:.60}")
    return equilibrium._mixture


def check_options(threads: int | None, on_failure: str) -> None:
    if on_failure not in ("raise", "nan"):
        raise unknown("on_failure", on_failure, ["raise", "nan"])
    if threads is not None and not (isinstance(threads, int | np.integer) and threads > 0):
        raise ValueError(f"threads must be a positive whole number, but is {threads!r}")


def _listed(items: Sequence[Item]) -> list[Item]:
    """Forgives a single item in place of a list."""
    single = isinstance(items, str | Mapping | ct.Species | ct.ThermoPhase)
    return [cast(Item, items)] if single else list(items)


def _weights(constraint: Mapping[str, float], names: list[str]) -> Array:
    slots, values = named_values("a constraint", constraint, names)
    if values.ndim > 1 or not finite("a constraint's weight", values).any():
        raise ValueError(f"a constraint needs one weight a species, not all of them zero: {constraint!r:.60}")
    weights = np.zeros(len(names))
    weights[slots] = values / np.abs(values).max()
    return weights
