"""Normal shocks, incident and reflected."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np
from numpy.typing import ArrayLike

from ..._calls.checks import Array, Indices
from ..._calls.shapes import shaped
from ..._calls.signatures import short_signature
from ..._results.columns import if_ionized
from ..._results.plots import Panel
from ...equilibrium.face import Equilibrium, EquilibriumState, Fractions, RapidAir, RapidAirState, mixture_of
from ..call import Call, warn_outside
from ..chapman_jouguet import chapman_jouguet
from ..gases import FrozenGas, Gas, ShiftingGas
from ..wave import Wave
from .freestream import Freestream, checked_stream, stream_inputs, supersonic
from .jump import Ahead, cross_wave, stop_at_wall
from .rapid_air_gas import shock_call
from .single import one_shock

_BULK = ("T", "P", "density", "velocity", "density_ratio", "enthalpy_mass", "mean_molecular_weight")
_RAPID_AIR = ("model", "electron_fraction")


@short_signature
@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Shock(Wave):
    """The two sides of a shock, in the shape of the input. It offers the properties of its `state` too.

    Attributes
    ----------
    upstream, state : EquilibriumState
        The gas ahead and behind.
    upstream_velocity, velocity : array
        Its speeds in the frame of the shock, in m/s.
    reflected : Shock or None
        The wave that comes back from a closed end, if it was asked for. The gas behind it is at rest, so its
        `velocity` is also its speed along the tube.

    Examples
    --------
    >>> jump = cx.normal_shock(cx.Equilibrium("air11-park"), T=300, P=1e3, mach=[3, 5], reflected=True)
    >>> print(jump.T.round(-1), jump[1].reflected.T.round(-1))
    [ 790. 1590.] 2760.0
    """

    upstream: EquilibriumState
    upstream_velocity: Array
    state: EquilibriumState
    velocity: Array
    reflected: "Shock | None" = None

    _BRIEF: ClassVar[Sequence[str]] = (
        *("T", "P", "reflected T", "reflected P", "density_ratio", "velocity", "electron_density"),
    )
    _AHEAD: ClassVar[Sequence[str]] = tuple(
        f"upstream {name}" for name in ("velocity", "T", "P", "density", "mach")
    )

    def _table(self) -> Sequence[str]:
        behind = [*_BULK, *(_RAPID_AIR if isinstance(self.state, RapidAirState) else ())]
        behind += [*if_ionized(self, "electron_density"), "X_*", "condensed_*"]
        return [*self._AHEAD, *behind, *(f"reflected {name}" for name in behind)]

    def _panels(self) -> Sequence[Panel]:
        def both_waves(name: str) -> Panel:
            if not self.reflected:
                return Panel(name, title="behind the shock")
            waves = ["incident", "reflected"]
            return Panel([name, f"reflected {name}"], title="behind each shock", legend=waves)

        station = "behind the incident shock" if self.reflected else "behind the shock"
        return [
            *map(both_waves, ("T", "P", "density_ratio")),
            Panel("X_*", title=station),
            Panel("condensed_*", title=station),
        ]

    @property
    def upstream_mach(self) -> Array:
        """With the frozen speed of sound."""
        return self.upstream_velocity / self.upstream.sound_speed


@short_signature
def normal_shock(
    mixture: Equilibrium | RapidAir,
    *,
    T: ArrayLike,
    P: ArrayLike | None = None,
    density: ArrayLike | None = None,
    velocity: ArrayLike | None = None,
    mach: ArrayLike | None = None,
    frozen: bool = False,
    reflected: bool = False,
    X: Fractions | None = None,
    Y: Fractions | None = None,
    threads: int | None = None,
    on_failure: Literal["raise", "nan"] = "raise",
) -> Shock:
    """The gas behind a normal shock, in equilibrium or frozen. All numbers broadcast.

    Momentum and energy are solved together with the composition (Kendall, NASA CR-1064, section 2.4).

    Parameters
    ----------
    mixture : Equilibrium or RapidAir
        The gas ahead has its composition just as given, and is not equilibrated.
    T : float or array
        Upstream, in K.
    P, density : float or array
        Give one: upstream, in Pa or in kg/m3.
    velocity, mach : float or array
        Give one: the speed of the gas into the shock in m/s, or that over its frozen speed of sound.
    frozen : bool
        Keep the upstream composition behind the shock.
    reflected : bool
        Add the wave that brings the gas to rest at the closed end of a tube.
    X, Y : str, dict or array, optional
        Upstream mole or mass fractions, in place of the mixture's.
    threads : int, optional
        By default, every core.
    on_failure : {"raise", "nan"}
        With "nan", a state that has no shock holds NaN.

    Returns
    -------
    Shock

    Raises
    ------
    ValueError
        For a speed that is subsonic, or too low for a detonation in a gas that burns.
    ConvergenceError
        For a state far outside the data.

    Warns
    -----
    RangeWarning
        For a state outside the data, or an upstream gas too hot for the composition given.

    Examples
    --------
    >>> air = cx.Equilibrium("air11-gupta", X="N2:0.79, O2:0.21")
    >>> round(cx.normal_shock(air, T=250, P=20, velocity=11e3).density_ratio)
    16
    """
    is_plain = X is Y is threads is None and not (frozen or reflected) and on_failure in ("raise", "nan")
    if is_plain and isinstance(mixture, Equilibrium):
        given = {"velocity": velocity, "mach": mach, "T": T, "P": P, "density": density}
        if fields := one_shock(
            mixture_of(mixture), {name: one for name, one in given.items() if one is not None}
        ):
            return Shock(**fields)
    call = shock_call(mixture, X, Y, threads, on_failure, **checked_stream(T, P, density, velocity, mach))
    stream = Freestream.of(call)
    behind = stream.gas_behind(call, frozen)
    _, ahead, u, label = stream
    cross_or_refuse(call, behind, ahead, u, supersonic(call, ahead, u, label), label)
    jump, stations = shock_between(call, stream, behind, reflected, stream_inputs(call))
    warn_outside(stations, *stream.complaints(behind))
    return jump


def shock_between(
    call: Call, stream: Freestream, behind: Gas, reflected: bool, inputs: dict[str, Array]
) -> tuple[Shock, dict[str, Gas]]:
    """The result for a gas that has crossed the wave, and the stations whose range is to be checked."""
    u, shape = stream.velocity, call.shape
    u_behind = u * stream.ahead.density * behind.volume
    stations, state, reflection = {"behind the shock": behind}, behind.state(shape), None
    if reflected:
        stopped = behind.copy() if isinstance(behind, FrozenGas) else call.shifting_gas()
        stations["behind the reflected shock"] = stopped
        approach, moving = u - u_behind, stream.ahead.past_wave(behind, u, u_behind)
        stop_at_wall(stopped, moving, approach, behind.solved)
        call.require_solved(stopped, "behind the reflected shock")
        # From the momentum balance: the mass balance would divide by almost zero in a weak wave.
        inflow = (stopped.states.P - moving.P) / (moving.density * approach)
        reflection = Shock(
            upstream=state,
            upstream_velocity=shaped(inflow, shape),
            state=stopped.state(shape),
            velocity=shaped(inflow - approach, shape),
        )
    jump = Shock(
        upstream=stream.gas.state(shape),
        upstream_velocity=shaped(u, shape),
        state=state,
        velocity=shaped(u_behind, shape),
        reflected=reflection,
        _given=inputs,
    )
    return jump, stations


def cross_or_refuse(call: Call, gas: Gas, ahead: Ahead, u: Array, rows: Indices, name: str) -> None:
    """Bring the states listed behind the shock. The others fail."""
    if rows.size < call.rows.size:
        gas.fail(np.delete(call.rows, rows))
    refuse_slow_waves(call, cross_wave(gas, ahead, u, rows), ahead, u, name)
    call.require_solved(gas, "behind the shock")


def refuse_slow_waves(call: Call, too_slow: Indices, ahead: Ahead, u: Array, name: str) -> None:
    def reason(row: int, index: str) -> str:
        gas = ShiftingGas(call.mixture, call.composition, call.shape, call.threads)
        slowest = chapman_jouguet(gas, ahead.enthalpy, ahead.P, 1 / ahead.density, np.array([row]))[0][row]
        return (
            f"{name}{index}, {u[row]:.6g} m/s, is below the Chapman-Jouguet speed of this gas"
            f"{f', {slowest:.5g} m/s' if slowest > 0 else ''}, so no steady wave ends in equilibrium; "
            "a frozen shock gives the unreacted state"
        )

    call.refuse(too_slow, reason)
