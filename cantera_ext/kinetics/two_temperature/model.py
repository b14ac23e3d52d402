"""The public face of Park's two-temperature model."""

import dataclasses
import os
from typing import Literal

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike

from ..._calls.checks import Array, broadcast_shape, finite, positive
from ..._calls.errors import ConvergenceError, warn_range
from ..._calls.products import product
from ..._calls.shapes import flat, per_state, shaped
from ..._calls.signatures import short_signature
from ...equilibrium.face import Equilibrium, Fractions, R, check_options
from .choices import Choices
from .equations import Equations
from .inverse import no_temperatures, temperatures
from .state import TwoTemperatureState


@short_signature
class TwoTemperature:
    """Park's model of a gas: translation and rotation at T; vibration, electronic levels and electrons at Tv.

    Park, J. Thermophys. Heat Transfer 7(3), 1993; Gnoffo, Gupta and Shinn, NASA TP-2867. Give it to
    `relaxation` or `heat_bath`, or take a flow solver's source terms from `state`.

    Parameters
    ----------
    gas : str, path, Solution or Equilibrium
        The mechanism, such as "air11-park" or "mars-park". Its composition serves where none is given.
    averaging : {"harmonic", "arithmetic", "pairwise"}
        The mean of Millikan and White's times over the partners. "pairwise" adds Park's limit to each first.
    limit_density : {"mixture", "own"}
        The number density in Park's limit: that of all heavy particles, or the molecule's own.
    limit_cap : float, optional
        The temperature in K above which Park's cross section stops falling.
    relaxes : {"vibration", "all"}
        What collisions relax in a molecule: its harmonic vibration, or all its energy at Tv.
    dissociation_exponent : float
        Heavy particles dissociate at T^q Tv^(1 - q), with this q.
    preferential : float
        The share of the bond energy that such a dissociation takes from vibration; at 0, the mean vibration.
    recombination : {"Tv", "T"}
        The temperature at which ions recombine with a third body.
    elastic : {"gnoffo", "debye-huckel"}
        The electrons' elastic heating: as in NASA TP-2867, or by kinetic theory with screened ions.
    ionization_share : float
        The share of the ionization energy that an electron pays on impact.

    Raises
    ------
    ValueError
        For a bad choice or bad data, and for rates other than Arrhenius, three-body, Lindemann and Troe.

    Warns
    -----
    RangeWarning
        For molecules without two-temperature data, which get Millikan and White's general formula.

    Examples
    --------
    >>> air = cx.TwoTemperature("air11-park", dissociation_exponent=0.7)
    >>> air.state(T=[10_000, 20_000], Tv=4000, P=1e4).net_production_rates.shape
    (2, 11)
    """

    def __init__(
        self,
        gas: Equilibrium | ct.Solution | str | os.PathLike[str],
        *,
        averaging: Literal["harmonic", "arithmetic", "pairwise"] = "harmonic",
        limit_density: Literal["mixture", "own"] = "mixture",
        limit_cap: float | None = None,
        relaxes: Literal["vibration", "all"] = "vibration",
        dissociation_exponent: float = 0.5,
        preferential: float = 0.0,
        recombination: Literal["Tv", "T"] = "Tv",
        elastic: Literal["gnoffo", "debye-huckel"] = "gnoffo",
        ionization_share: float = 1.0,
    ) -> None:
        self._choices = Choices(
            averaging,
            limit_density,
            limit_cap,
            relaxes,
            dissociation_exponent,
            preferential,
            recombination,
            elastic,
            ionization_share,
        )
        self._equations = Equations(gas, self._choices)
        if names := self._equations.estimated:
            more = f" and {len(names) - 8} more" if len(names) > 8 else ""
            warn_range(
                f"{self._equations.mixture.name!r} has no two-temperature data for {', '.join(names[:8])}"
                f"{more}. They get Millikan and White's general formula, with modes fitted to cp, which can "
                "be wrong by orders of magnitude for light, polar or reactive pairs"
            )

    @property
    def species_names(self) -> list[str]:
        """In the order of the last axis of X and Y."""
        return list(self._equations.mixture.names)

    def state(
        self,
        *,
        T: ArrayLike,
        Tv: ArrayLike,
        P: ArrayLike | None = None,
        density: ArrayLike | None = None,
        X: Fractions | None = None,
        Y: Fractions | None = None,
    ) -> TwoTemperatureState:
        """The gas at these temperatures, with its energies and source terms. All arguments broadcast.

        Parameters
        ----------
        T, Tv : array
            In K.
        P, density : array
            One of the two, in Pa or kg/m3.
        X, Y : str, dict or array, optional
            Mole or mass fractions, with the species last.

        Returns
        -------
        TwoTemperatureState

        Warns
        -----
        RangeWarning
            Where a temperature lies outside the data.

        Examples
        --------
        >>> cell = cx.TwoTemperature("air11-park").state(T=20_000, Tv=4000, density=1e-3)
        >>> print(f"{cell.ve_source_vibrational:.2e} W/m3")
        3.02e+09 W/m3
        """
        given = {"T": positive("T", T), "Tv": positive("Tv", Tv), **pressure_or_density(P, density)}
        shape, moles = self._moles(X, Y, given)
        T, Tv, third = (flat(values, shape) for values in given.values())
        if P is not None:
            electrons = moles @ self._equations.is_electron
            third /= R * (moles.sum(axis=1) * T + electrons * (Tv - T))
        return self._state(T, Tv, third, moles, shape, given)

    def state_from_energies(
        self,
        *,
        int_energy_mass: ArrayLike,
        ve_energy_mass: ArrayLike,
        density: ArrayLike,
        X: Fractions | None = None,
        Y: Fractions | None = None,
        on_failure: Literal["raise", "nan"] = "raise",
    ) -> TwoTemperatureState:
        """The gas that has these energies, as a flow solver holds them. All arguments broadcast.

        Parameters
        ----------
        int_energy_mass, ve_energy_mass : array
            The whole internal energy, and its part at Tv, in J/kg.
        density : array
            In kg/m3.
        X, Y : str, dict or array, optional
            Mole or mass fractions, with the species last.
        on_failure : {"raise", "nan"}
            What to do where no temperatures give these energies.

        Returns
        -------
        TwoTemperatureState

        Raises
        ------
        ConvergenceError
            Where no temperatures give these energies, or they do not fix Tv, as in cold argon.

        Examples
        --------
        >>> air = cx.TwoTemperature("air11-park")
        >>> cell = air.state_from_energies(int_energy_mass=1e7, ve_energy_mass=1e6, density=1e-3)
        >>> print(f"{cell.T:.0f} K, {cell.Tv:.0f} K")
        12909 K, 4493 K
        """
        check_options(None, on_failure)
        given = {
            "int_energy_mass": finite("int_energy_mass", int_energy_mass),
            "ve_energy_mass": finite("ve_energy_mass", ve_energy_mass),
            "density": positive("density", density),
        }
        shape, moles = self._moles(X, Y, given)
        energy, ve_energy, density = (flat(values, shape) for values in given.values())
        T, Tv = temperatures(self._equations.data, energy, ve_energy, moles)
        if (failed := np.isnan(T)).any() and on_failure == "raise":
            raise ConvergenceError(no_temperatures(failed, energy, ve_energy, shape))
        return self._state(T, Tv, density, moles, shape, given)

    def _moles(
        self, X: Fractions | None, Y: Fractions | None, given: dict[str, Array]
    ) -> tuple[tuple[int, ...], Array]:
        """The shape of the states, and the kmol/kg of each species in them."""
        mixture = self._equations.mixture
        composition = mixture.given(X, Y)
        shape = broadcast_shape(
            **{name: one.shape for name, one in given.items()}, composition=composition.shape
        )
        values, mass = composition.values, mixture.mass
        if not np.array_equal(composition.slots, np.arange(mass.size)):
            values = np.zeros((*composition.shape, mass.size))
            values[..., composition.slots] = composition.values
        moles = values / product(values, np.ones(mass.size) if composition.by_mass else mass)[..., None]
        if composition.by_mass:
            moles /= mass
        return shape, per_state(moles, shape, 1)

    def _state(
        self,
        T: Array,
        Tv: Array,
        density: Array,
        moles: Array,
        shape: tuple[int, ...],
        given: dict[str, Array],
    ) -> TwoTemperatureState:
        if complaints := self._equations.complaints(T, Tv, moles):
            warn_range("; ".join(complaints))
        own = {"T": shaped(T, shape), "Tv": shaped(Tv, shape), "density": shaped(density, shape)}
        return TwoTemperatureState(
            **own,
            _moles=shaped(moles, (*shape, moles.shape[1])),
            _equations=self._equations,
            _given={name: own[name] if name in own else values.copy() for name, values in given.items()},
        )

    def __repr__(self) -> str:
        choices = ", ".join(f"{name}={value!r}" for name, value in dataclasses.asdict(self._choices).items())
        return f"<TwoTemperature of {self._equations.mixture.name!r}: {choices}>"


def equations_of(model: TwoTemperature) -> Equations:
    """For the package's own solvers that build on this model."""
    return model._equations


def pressure_or_density(P: ArrayLike | None, density: ArrayLike | None) -> dict[str, Array]:
    given = {name: one for name, one in {"P": P, "density": density}.items() if one is not None}
    if len(given) != 1:
        raise ValueError(f"give either P or density{', and not both' if given else ''}")
    return {name: positive(name, one) for name, one in given.items()}
