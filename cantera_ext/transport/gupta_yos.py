"""Transport of ionized gas mixtures from collision cross sections, after Gupta, Yos, Thompson and Lee."""

from collections import defaultdict

import cantera as ct
import numpy as np

from .._calls.checks import Array, unknown
from .._calls.products import product
from .._calls.signatures import short_signature
from .collisions import read_collisions
from .coulomb import commoner_charge, limiting_pressure, pressure_problem
from .extensible import ExtensibleTransport
from .kernels.layout import Q11, Mixing, PackedGas, PackedThermo, Quantity
from .packing import pack_curves
from .pair_weights import conductivity_weights, deltas, simple_conductivity_weights, viscosity_weights
from .states import outside, over_states

MIXING_RULES = {"chapman-enskog": Mixing.CHAPMAN_ENSKOG, "yos": Mixing.YOS, "simple": Mixing.SIMPLE}
_NOTICEABLE = 1e-4  # the share of all collisions from which a pair's range counts


@short_signature
class GuptaYosTransport(ExtensibleTransport):
    """The mixture rules of NASA RP-1232, on the cross sections in the mechanism's YAML.

    Parameters
    ----------
    mixing : {"chapman-enskog", "yos", "simple"}
        The rule for the viscosity and the translational conductivity: the first Chapman-Enskog solution
        (eqs. 27 and 28), Yos's approximation to it (eq. 30), or eqs. 39 and 40, for weak ionization only.

    Raises
    ------
    ValueError
        On setting it up for a gas that lacks a pair's `collisions`.

    Warns
    -----
    RangeWarning
        Beyond the temperatures of the cross sections, or above the limiting electron pressure.

    Examples
    --------
    >>> gas = cx.Solution("air11-gupta", transport=cx.GuptaYosTransport(mixing="yos"))
    >>> print(f"{gas.viscosity:.3g} Pa s")
    1.87e-05 Pa s
    """

    mixing = "chapman-enskog"  # also for a subclass with an __init__ of its own

    def __init__(self, *, mixing: str = "chapman-enskog") -> None:
        if mixing not in MIXING_RULES:
            raise unknown("mixing rule", mixing, MIXING_RULES)
        self.mixing = mixing

    def _prepare(self, gas: ct.Solution) -> None:
        super()._prepare(gas)
        collisions = read_collisions(gas.species())
        curves, curve_of = pack_curves(collisions, self.charges)
        mass = self.molecular_weights / ct.avogadro
        electron = int(np.argmax(self._electrons)) if self._electrons.any() else -1
        packed = PackedGas(mass, self.charges, electron, self._conserved, curve_of, deltas(mass)[0][Q11])
        self._packed = packed, curves, PackedThermo(*self._thermo.packed())
        self._viscosity_weights = viscosity_weights(mass)
        self._conductivity_weights = conductivity_weights(mass)
        self._simple_conductivity_weights = simple_conductivity_weights(mass)
        pairs_by_range: dict[tuple[float, float], Array] = defaultdict(lambda: np.zeros((gas.n_species,) * 2))
        for i, row in enumerate(collisions):
            for j, pair in enumerate(row):
                pairs_by_range[pair.min_temp, pair.max_temp][i, j] = 1
        self._pairs_by_range = dict(pairs_by_range)

    @over_states
    def viscosity(self, T: Array, P: Array, X: Array) -> Array:
        """Pa s."""
        return self._compute(Quantity.VISCOSITY, T, P, X)[:, 0]

    @over_states
    def species_viscosities(self, T: Array, P: Array, X: Array) -> Array:
        """Of each species by itself, Pa s. Charged species are screened as in the mixture."""
        return self._compute(Quantity.SPECIES_VISCOSITIES, T, P, X)

    @over_states
    def thermal_conductivity(self, T: Array, P: Array, X: Array) -> Array:
        """At frozen composition, W/(m K): the sum of the next three. NASA RP-1232, eq. 37."""
        return self._compute(Quantity.CONDUCTIVITY, T, P, X) @ np.ones(3)

    @over_states
    def heavy_conductivity(self, T: Array, P: Array, X: Array) -> Array:
        """From the translation of molecules, atoms and ions, W/(m K)."""
        return self._compute(Quantity.CONDUCTIVITY, T, P, X)[:, 0]

    @over_states
    def internal_conductivity(self, T: Array, P: Array, X: Array) -> Array:
        """From rotation, vibration and electronic excitation, W/(m K). NASA RP-1232, eq. 38a."""
        return self._compute(Quantity.CONDUCTIVITY, T, P, X)[:, 1]

    @over_states
    def electron_conductivity(self, T: Array, P: Array, X: Array) -> Array:
        """The heat that free electrons conduct, W/(m K)."""
        return self._compute(Quantity.CONDUCTIVITY, T, P, X)[:, 2]

    @over_states
    def reactive_conductivity(self, T: Array, P: Array, X: Array) -> Array:
        """The heat that diffusing species carry in equilibrium, in the full Butler-Brokaw form, W/(m K)."""
        return self._compute(Quantity.REACTIVE, T, P, X)[:, 0]

    @over_states
    def electrical_conductivity(self, T: Array, P: Array, X: Array) -> Array:
        """Carried by electrons, S/m."""
        return self._compute(Quantity.ELECTRICAL, T, P, X)[:, 0]

    @over_states
    def binary_diff_coeffs(self, T: Array, P: Array, X: Array) -> Array:
        """Of each pair, m2/s. NASA RP-1232, eq. 42a."""
        return self._compute(Quantity.DIFFUSION, T, P, X).reshape(*X.shape, -1)

    def _compute(self, quantity: Quantity, T: Array, P: Array, X: Array) -> Array:
        from .kernels.gupta_yos import compute  # numba takes a while to load

        rule, weights = MIXING_RULES[self.mixing], self._viscosity_weights
        if quantity == Quantity.CONDUCTIVITY:
            weights = (
                self._simple_conductivity_weights if rule == Mixing.SIMPLE else self._conductivity_weights
            )
        return compute(*self._packed, weights, quantity, rule, T, P, X)

    def _range_problem(self, T: Array, P: Array, X: Array) -> str:
        problems = [super()._range_problem(T, P, X)]
        coldest, hottest = T.min(initial=np.inf), T.max(initial=0)
        for (low, high), pairs in self._pairs_by_range.items():
            if low <= coldest and hottest <= high:
                continue
            x = X[outside(T, low, high)]
            if count := np.count_nonzero(np.einsum("ni,ni->n", product(x, pairs), x) > _NOTICEABLE):
                i, j = np.unravel_index(np.argmax(pairs * (x.T @ x)), pairs.shape)
                problems.append(
                    f"{count} of {T.size} states are outside the {low:g} to {high:g} K of the collision data "
                    f"for pairs such as ({self.species_names[i]}, {self.species_names[j]})"
                )
        if self.charges.any() and P.max(initial=0) > limiting_pressure(coldest):
            ionized = commoner_charge(X, self.charges)
            problems.append(pressure_problem((ionized * P > limiting_pressure(T)) & (ionized > _NOTICEABLE)))
        return "; ".join(filter(None, problems))
