"""What rockets and detonations need of a mixture of reactants."""

import functools
import json
from dataclasses import dataclass

import cantera as ct
import numpy as np

from ..._calls.checks import Array
from ..mixtures.composition import read_composition
from ..mixtures.condensed import condensed_phases
from ..mixtures.mixture import Mixture
from ..solver import Equilibrium, equilibrium_of
from .blends import Blend
from .mix import Reactants
from .products import Products, as_products, composition_with
from .reactant import atomic_weight, entry_of


@dataclass(frozen=True)
class Feed:
    """`X` is for the `products`, and fixes only their elements."""

    products: Equilibrium
    X: dict[str, Array]
    enthalpy_mass: Array
    given: dict[str, Array]  # the inputs that are arrays, by the names of their columns
    _blend: Blend

    @property
    def T(self) -> Array | None:
        """The reactants' temperature, if they share one."""
        first, *others = (one.T for one, _ in self._blend)
        return first if all(np.all(first == T) for T in others) else None

    def unburnt(self) -> tuple[Equilibrium, dict[str, Array]]:
        """A mixture of the reactants alone, and their moles."""
        X: dict[str, Array] = {}
        for one, Y in self._blend:
            X[one.name] = X.get(one.name, 0.0) + Y / one.molecular_weight
        distinct = {one.name: one for one, _ in self._blend}.values()
        gases = tuple(entry_of(one) for one in distinct if not one.condensed)
        if not gases:
            raise ValueError("the reactants are all solid or liquid, but the unburnt mixture needs a gas")
        return _unburnt(gases, tuple(entry_of(one) for one in distinct if one.condensed)), X


def feed_of(reactants: Reactants, products: Products | None = None) -> Feed:
    atoms = reactants._atoms
    solver = reactants.products if products is None else as_products(products, frozenset(atoms))
    return Feed(
        solver,
        composition_with(atoms, solver),
        np.asarray(reactants.enthalpy_mass),
        reactants._inputs(),
        reactants._blend,
    )


@functools.lru_cache(maxsize=32)
def _unburnt(gases: tuple[str, ...], phases: tuple[str, ...]) -> Equilibrium:
    entries = [json.loads(one) for one in gases]
    symbols = list(dict.fromkeys(element for entry in entries for element in entry["composition"]))
    document = {
        "elements": [{"symbol": one, "atomic-weight": atomic_weight(one)} for one in symbols],
        "phases": [{"name": "reactants", "thermo": "ideal-gas", "elements": symbols}],
        "species": entries,
    }
    gas = ct.Solution(yaml=json.dumps(document))
    dusts = condensed_phases(list(map(ct.Species.from_yaml, phases)), gas)
    # Nothing reacts in it, so a dust may hold an element that no gas has, and Equilibrium would warn of that.
    composition = read_composition(gas.X, None, gas.species_names, gas.n_species)
    return equilibrium_of(Mixture(gas, composition, condensed=dusts))
