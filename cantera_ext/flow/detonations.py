"""Chapman-Jouguet detonations."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np
from numpy.typing import ArrayLike

from .._calls.checks import Array, positive
from .._calls.shapes import shaped
from .._calls.signatures import short_signature
from .._results.plots import Panel
from ..equilibrium.face import (
    Equilibrium,
    EquilibriumState,
    Feed,
    Fractions,
    Products,
    Reactants,
    mixture_of,
)
from .call import Call, exactly_one, warn_outside
from .chapman_jouguet import chapman_jouguet
from .feeds import read_mixture
from .gases import FrozenGas, Gas, too_dense
from .shocks.jump import Ahead, frozen_shock
from .wave import Wave

_LEAST_IGNITION = 700.0  # K behind the leading shock


@short_signature
@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Detonation(Wave):
    """A Chapman-Jouguet wave, in SI and in the shape of the input. It also has the properties of its `state`.

    Attributes
    ----------
    speed : array
        Of the wave into the gas at rest, in m/s.
    upstream, von_neumann, state : EquilibriumState
        The unburnt gas, that gas just behind the leading shock, and the burnt gas.

    Examples
    --------
    >>> wave = cx.detonation(cx.Reactants(X="H2:2, O2:1"), P=1e5)
    >>> round(wave.pressure_ratio), round(wave.von_neumann.P / 1e5)
    (19, 33)
    """

    _BRIEF: ClassVar[Sequence[str]] = ("speed", "T", "P", "upstream mach", "von_neumann T", "von_neumann P")
    _WORDS: ClassVar[Mapping[str, str]] = {"speed": "detonation speed"}

    speed: Array
    upstream: EquilibriumState
    von_neumann: EquilibriumState
    state: EquilibriumState

    @property
    def upstream_mach(self) -> Array:
        """The wave's speed over the frozen speed of sound ahead of it."""
        return self.speed / self.upstream.sound_speed

    @property
    def velocity(self) -> Array:
        """Of the burnt gas away from the wave, in m/s: its speed of sound."""
        return self.speed / self.density_ratio

    @property
    def von_neumann_velocity(self) -> Array:
        """Of the shocked gas away from the wave, in m/s."""
        return self.speed * self.upstream.density / self.von_neumann.density

    def _table(self) -> Sequence[str]:
        return [
            *("phi", "of", "upstream T", "upstream P", "upstream density", "speed", "upstream mach"),
            *("T", "P", "density", "velocity", "pressure_ratio", "density_ratio"),
            *("mean_molecular_weight", "gamma_equilibrium"),
            *("von_neumann T", "von_neumann P", "von_neumann density", "X_*", "condensed_*"),
        ]

    def _panels(self) -> Sequence[Panel]:
        legend = ["burnt gas", "von Neumann state"]
        return [
            Panel("speed"),
            Panel(["T", "von_neumann T"], legend=legend),
            Panel(["P", "von_neumann P"], legend=legend),
            Panel("X_*", title="burnt gas", floor=1e-4),
            Panel("condensed_*", title="burnt gas"),
        ]

    @property
    def _title(self) -> str:
        return "Chapman-Jouguet detonation"


@short_signature
def detonation(
    mixture: Reactants | Equilibrium,
    *,
    T: ArrayLike | None = None,
    P: ArrayLike | None = None,
    density: ArrayLike | None = None,
    X: Fractions | None = None,
    Y: Fractions | None = None,
    products: Products | None = None,
    threads: int | None = None,
    on_failure: Literal["raise", "nan"] = "raise",
) -> Detonation:
    """The Chapman-Jouguet detonation of a gas at rest, and the von Neumann state behind its leading shock.

    The burnt gas is in equilibrium and leaves the wave at its equilibrium speed of sound, as in chapter 8 of
    NASA RP-1311. Numbers broadcast.

    Parameters
    ----------
    mixture : Reactants or Equilibrium
        The unburnt gas, just as it is given. An Equilibrium forms soot only if that is among its `condensed`.
    T : array_like
        Of the unburnt gas, in K. By default, Reactants are mixed at their own temperatures.
    P, density : array_like
        Of the unburnt gas, in Pa or in kg/m3. Give one.
    X, Y : optional
        Its mole or mass fractions, in place of the Equilibrium's own.
    products : Equilibrium, Solution or str, optional
        The species that Reactants may burn to, in place of their own.
    threads : int, optional
        By default, every core.
    on_failure : {"raise", "nan"}
        With "nan", a state that has no wave holds NaN, and the others are right.

    Returns
    -------
    Detonation
        `speed`, the burnt `state`, and `von_neumann`.

    Raises
    ------
    ValueError
        For bad input, or a mixture that cannot detonate.
    ConvergenceError
        For a state far outside the range of the data.

    Warns
    -----
    RangeWarning
        If a state lies outside the data, is too dense to be ideal, or has a shock too weak to ignite a fuel.

    Examples
    --------
    >>> round(cx.detonation(cx.Reactants(fuel="H2", oxidizer="O2", phi=1), P=1e5).speed)
    2836
    """
    exactly_one(P=P, density=density)
    solver, feed = read_mixture(mixture, products, X=X, Y=Y)
    if feed:
        X, T = feed.X, feed.T if T is None else T
    elif T is None:
        raise ValueError("give T, the temperature of the unburnt gas")
    numbers = {"P": P, "density": density, "T": T}
    checked = {name: positive(name, value) for name, value in numbers.items() if value is not None}
    enthalpy = feed.enthalpy_mass if feed and T is None else None
    call = Call(solver, X, Y, threads, on_failure, **checked, enthalpy=enthalpy)
    upstream = _unburnt_gas(call, feed)
    burnt, ahead = call.shifting_gas(), Ahead.of(upstream)
    speed, inert = chapman_jouguet(burnt, ahead.enthalpy, ahead.P, 1 / ahead.density, call.rows)
    inert = np.append(inert, np.flatnonzero(speed <= ahead.sound_speed))
    speed[inert] = np.nan
    burnt.fail(inert)
    call.refuse(
        inert,
        lambda _, index: (
            f"the mixture{index} cannot detonate: it releases no heat that could drive a shock, among the "
            f"species of {call.mixture.name!r}"
        ),
    )
    call.require_solved(burnt, "behind the detonation")
    shocked = frozen_shock(upstream.states, ahead, speed)

    stations = {"upstream": upstream, "behind the leading shock": shocked, "in the burnt gas": burnt}
    warn_outside(stations, *_doubtful_shocks(shocked, burnt), *too_dense(burnt, "in the burnt gas"))
    inputs = {f"upstream {name}": call.given[name].reshape(call.shape) for name in checked}
    swept = feed.given if feed else call.composition.swept(call.mixture.names, "upstream")
    return Detonation(
        speed=shaped(speed, call.shape),
        upstream=upstream.state(call.shape),
        von_neumann=shocked.state(call.shape),
        state=burnt.state(call.shape),
        _given=swept | inputs,
    )


def _unburnt_gas(call: Call, feed: Feed | None) -> FrozenGas:
    mixture, composition, given = call.mixture, call.composition, call.given
    if feed:
        reactants, X = feed.unburnt()
        mixture = mixture_of(reactants)
        composition = mixture.given(X, None)
    gas = FrozenGas.as_given(mixture, composition, call.shape)
    if "T" in given:
        T = given["T"]
    else:
        T = gas.move("HP", given["enthalpy"], np.ones(call.rows.size), call.rows).T
    gas.place_as_given(T, given)
    return gas


def _doubtful_shocks(shocked: Gas, burnt: Gas) -> list[str]:
    T, complaints = shocked.states.T, []
    if count := np.count_nonzero(T < _LEAST_IGNITION):
        complaints.append(
            f"in {count} of {T.size} states the leading shock leaves the gas below {_LEAST_IGNITION:.0f} K, "
            "too cool to ignite common fuels: the wave meets the conservation laws, but is unlikely to last"
        )
    if count := np.count_nonzero(burnt.states.solved & ~shocked.states.solved):
        complaints.append(
            f"in {count} of {T.size} states the leading shock heats a reactant far past its data, so the von "
            "Neumann state is NaN; the speed and the burnt gas do not depend on it"
        )
    return complaints
