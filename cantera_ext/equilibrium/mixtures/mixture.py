"""What stays the same from state to state: the species, their composition and their equations."""

import contextlib
import copy
from collections.abc import Sequence
from functools import cached_property, partial
from typing import Any

import cantera as ct
import numpy as np

from ..._calls.checks import Array, Flags, Indices
from ..._files.mechanisms.catalog import EXTRA
from ..._files.mechanisms.library import selected_from
from ..._files.mechanisms.phases import copy_of, origin, pickles_whole
from ..._simd.rows import buffer_for
from ...transport.batch import chosen_model, transport_model
from ...transport.solution import Solution
from ..kernels.amounts import Given, fill_amounts
from ..kernels.guess_table import GuessTable
from ..kernels.layout import Species
from .composition import Composition, Fractions, read_composition
from .conservation import Conservation
from .estimates import Estimates
from .missing_species import MissingSpecies
from .single import Single
from .system import System, pack_species


class Mixture(Conservation):
    """Adds the user's gas and its composition, and keeps each system that was needed."""

    def __init__(
        self,
        gas: ct.Solution,
        composition: Composition,
        *,
        condensed: Sequence[ct.Species] = (),
        frozen: Sequence[int] = (),
        constraints: Sequence[Array] = (),
        lowering: bool = False,
        solutions: Sequence[Sequence[int]] = (),
    ) -> None:
        super().__init__(gas, condensed, frozen, constraints, lowering, solutions)
        self._gas, self._gas_data = gas, _thermo_data(gas)
        self.name, self.composition = gas.name, composition
        self._condensed_data = [_plain(one.input_data) for one in condensed]  # Species do not pickle
        self._chosen_transport = chosen_model(gas)
        self.source = selected_from(gas)  # the shipped file, if it is from one
        self._default: tuple[System, Array] | None = None
        self._systems: dict[bytes, System] = {}

    @property
    def gas(self) -> ct.Solution:
        """The user's own Solution. Each access checks all its species, so keep it out of loops."""
        now = _thermo_data(self._gas)
        if now.shape != self._gas_data.shape or not np.allclose(now, self._gas_data, rtol=1e-9, atol=1e-9):
            raise ValueError(
                f"the species of {self.name!r} have changed since this Equilibrium was made; make a new one"
            )
        return self._gas

    @property
    def condensed(self) -> list[ct.Species]:
        return [ct.Species.from_dict(data) for data in self._condensed_data]

    def given(self, X: Fractions | None, Y: Fractions | None) -> Composition:
        """The composition that a call names, or else the mixture's own."""
        return self.composition if X is None and Y is None else read_composition(X, Y, self.names, self.n_gas)

    def system(self, present: Flags) -> System:
        """The equations for states in which just these columns have a total other than zero."""
        key = present.tobytes()
        if key not in self._systems:
            self._systems[key] = System(self, present)
        return self._systems[key]

    def species_of(self, composition: Composition) -> Given:
        slots = np.asarray(composition.slots, dtype=np.int64)
        moles = 1 / self.mass[slots] if composition.by_mass else np.ones(slots.size)
        return Given(slots, moles, self.mass[slots], self.charge[slots], self.conserved[slots])

    def amounts(self, composition: Composition, values: Array) -> Array:
        """kmol of every species in a kg, for some rows of a composition's values."""
        return self.amounts_and_presence(composition, values)[0]

    def amounts_and_presence(self, composition: Composition, values: Array) -> tuple[Array, Flags]:
        """Also, for each row, which columns have a total other than zero."""
        given, count = self.species_of(composition), len(values)
        amounts, totals = np.empty((count, len(self.names))), np.empty((count, self.conserved.shape[1]))
        buffer = buffer_for(given.slots.size + len(self.names))
        fill_amounts(given, np.require(values, float, ["C", "W"]), amounts, totals, buffer)
        return amounts, totals != 0

    @cached_property
    def single(self) -> tuple[Single, Array, GuessTable] | None:
        """The short way for one state of its own composition, if it is one gas alone, and what that takes."""
        if self.composition.shape or len(self.names) > self.n_gas:
            return None
        system, amounts = self.uniform(self.composition)
        return system.single, amounts, system.single.guess_table(amounts)

    def uniform(self, composition: Composition) -> tuple[System, Array]:
        """The system and the amounts of a composition that all states share."""
        if composition is self.composition and self._default:
            return self._default
        amounts, present = self.amounts_and_presence(composition, composition.values.reshape(1, -1))
        found = self.system(present[0]), amounts
        if composition is self.composition:
            self._default = found
        return found

    @cached_property
    def all_species(self) -> Species:
        """For sums of properties, which need no equations."""
        return pack_species(self, np.arange(len(self.names)), [])

    @cached_property
    def last_standard_states(self) -> Array:
        """H/R and S/R, as two rows, of the last phase of each formula where it ends."""
        ends = [(T, self.thermo.evaluate(T, only=[c])) for c in self.last_phases for T in self.forms[c, 1:]]
        return np.transpose([(one.h_RT[0] * T, one.s_R[0]) for T, one in ends])

    def reordered(self, order: Indices, n_gas: int) -> "Mixture":
        """For the solver alone: the species in this order, the first n_gas of them taken as gases."""
        other, thermo = object.__new__(Mixture), copy.copy(self.thermo)
        for name in ("min_temp", "max_temp"):
            setattr(thermo, name, getattr(thermo, name)[order])
        thermo.starts, thermo.coefficients = (
            [one[i] for i in order] for one in (thermo.starts, thermo.coefficients)
        )
        arrays = ("lowest", "forms", "mass", "atoms", "charge", "size", "conserved")
        vars(other).update(vars(self), **{name: getattr(self, name)[order] for name in arrays})
        vars(other).update(thermo=thermo, n_gas=n_gas, solutions=[], _systems={}, _default=None)
        return other

    @cached_property
    def missing_species(self) -> MissingSpecies | None:
        """None for a mechanism of the user's own, whose thermo may not even share our zero."""
        return MissingSpecies(self, self.name, self.source) if self.source else None

    @cached_property
    def estimates(self) -> Estimates:
        return Estimates(self._gas.species()[: self.n_gas])

    def copy_of_gas(self) -> ct.Solution:
        """With the transport properties that the results have."""
        gas = self.gas
        if isinstance(gas, Solution) or EXTRA in gas.species(0).input_data:
            with contextlib.suppress(ValueError):  # it has no collision data
                return copy_of(gas, partial(Solution, transport=self._chosen_transport))
        return copy_of(gas)

    @cached_property
    def transport(self) -> Any:
        frozen = [self.names[i] for i in self.frozen]
        return transport_model(self.gas, self._chosen_transport, frozen=frozen, constraints=self.constraints)

    def __getstate__(self) -> dict[str, Any]:
        kept = {
            name: value
            for name, value in vars(self).items()
            if name not in ("missing_species", "all_species", "single")
        }
        if not pickles_whole(self._gas):
            kept["_gas"] = copy_of(self._gas)
        return kept | {"_systems": {}, "_default": None, "origin": _plain(origin(self._gas))}

    def __setstate__(self, state: dict[str, Any]) -> None:
        state["_gas"].update_user_data(state.pop("origin"))
        vars(self).update(state)

    def __deepcopy__(self, _: object) -> "Mixture":
        return self  # it never changes, and a Solution cannot be copied that way


def _thermo_data(gas: ct.Solution) -> Array:
    """Enough to notice a species that was added or modified. It leaves the gas's state alone."""
    values = [(one.thermo.h(T) / T, one.thermo.s(T)) for one in gas.species() for T in (300.0, 3000.0)]
    return np.asarray(np.divide(values, ct.gas_constant))


def _plain(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _plain(value) for key, value in data.items()}
    return [_plain(value) for value in data] if isinstance(data, list) else data
