"""Finds a throat, an area ratio, a shock or a Chapman-Jouguet point within the Newton iteration of its gas.

The solve is an ordinary one at SP or HP, but before each step its targets are moved to where the
linearized gas would meet the flow's own conditions. So the two converge together.
"""

from typing import NamedTuple

from ..._calls.checks import Array
from ..._simd.jit import inline, step
from ..._simd.lanes import Lanes, Mask, exp, log, maximum, minimum, sqrt, where
from ..._simd.rows import Rows, gather, rows_from
from .block_io import AIMS, MECHANICAL, THERMAL
from .layout import ATM, Frame, R, Work
from .newton import run_of

# What is sought, with the mode and the values that each kind takes.
THROAT = 0  # SP: the total enthalpy
SUPERSONIC = 1  # SP: the total enthalpy and the mass flux
CHAPMAN_JOUGUET = 2  # HP: the enthalpy, pressure and volume ahead
# HP: the same, and A, B and C of a wave's condition, V / V1 = A - B / (P - P1) - C (P - P1). Where that meets
# Hugoniot's curve twice, these take the lower and the higher pressure.
WEAK_WAVE, STRONG_WAVE = 3, 4

_NEAR = 0.3  # in ln T and ln V; farther from its targets, the gas is left to approach them
_STILL = 2e-9  # a target is not moved by less than this


class Steering(NamedTuple):
    kind: int
    values: Array  # a row for each value that the kind takes, in SI; a column a state


class Local(NamedTuple):
    """The gas at its present pressure and its thermal target, to first order, in SI."""

    P: Lanes
    V: Lanes
    by_pressure: Lanes  # d ln V / d ln P at a constant thermal quantity
    by_thermal: Lanes  # d ln V / d(thermal quantity) at constant P


@inline
def load_aims(steering: Steering, s: Lanes, aims: Rows) -> None:
    for row in range(steering.values.shape[0]):
        aims[row] = gather(steering.values, row * steering.values.shape[1] + s)


@step
def steer(
    steering: Steering,
    frame: Frame,
    work: Work,
    block: Rows,
    settled: Mask,
    T: Lanes,
    w: Lanes,
    moles: Lanes,
    shortfall: Lanes,
) -> None:
    """Move the targets of the block. `shortfall` is the thermal target less the thermal quantity, over R."""
    r, aims = frame.nu.shape[1], rows_from(block, AIMS)
    moles_run, thermal_run = run_of(work.matrix, r, r), run_of(work.matrix, r + 1, r)
    p_fix, p_w, p_T = moles_run[r + 2] / moles, moles_run[r] / moles - 1, moles_run[r + 1] / moles
    q_w, q_T, dq = thermal_run[r], thermal_run[r + 1], shortfall - thermal_run[r + 2]
    per_determinant = 1 / (p_w * q_T - p_T * q_w)
    dw, d_ln_T = -(p_fix * q_T + p_T * dq) * per_determinant, (p_w * dq + q_w * p_fix) * per_determinant
    P = ATM * moles * exp(-w)
    V = R * moles * T / P * exp(dw + d_ln_T)
    gas = Local(P, V, (q_T - q_w) * per_determinant, (p_w - p_T) * per_determinant * (1 / R))
    near = settled & (abs(d_ln_T) < _NEAR) & (abs(dw + d_ln_T) < _NEAR)

    enthalpy = aims[0]
    if steering.kind >= WEAK_WAVE:
        next_P, next_h = toward_wave(steering.kind, aims, gas, block[MECHANICAL], block[THERMAL])
        block[THERMAL] = where(near, next_h, block[THERMAL])
        block[MECHANICAL] = where(near, next_P, block[MECHANICAL])
        return
    if steering.kind == CHAPMAN_JOUGUET:
        d_ln_P, dh = _toward_chapman_jouguet(gas, block[THERMAL] - enthalpy, aims[1], aims[2])
        block[THERMAL] += where(~near | (abs(dh) < _STILL * P * V), 0.0, dh)
    else:
        u_squared = 2 * (enthalpy - T * (block[THERMAL] + R * _gibbs(frame, work)))
        if steering.kind == THROAT:
            d_ln_P = _toward_throat(gas, u_squared)
        else:
            d_ln_P = _toward_area(gas, u_squared, aims[1])
    last, moved = block[MECHANICAL], P * exp(d_ln_P)
    block[MECHANICAL] = where(~near | (abs(moved - last) < _STILL * last), last, moved)


@inline
def _gibbs(frame: Frame, work: Work) -> Lanes:
    """G/RT from the potentials. Its error is of second order, and so is that of G + T S at the target S."""
    gibbs = work.total[0] * 0
    for k in range(frame.nu.shape[1]):
        gibbs += work.potential[k] * work.total[k]
        if frame.held[k]:
            gibbs += work.n[frame.base[k]] * (work.g[frame.base[k]] - work.potential[k])
    return gibbs


@inline
def _toward_throat(gas: Local, u_squared: Lanes) -> Lanes:
    """The step in ln P to u = a at a constant gamma (NASA RP-1311, section 6.3)."""
    gamma = -1 / gas.by_pressure
    cooling = (u_squared / (gas.P * gas.V) - gamma) / (gamma + 1)
    return minimum(1.0, cooling * (1 - 0.5 * (gamma - 1) / gamma * cooling))


@inline
def _toward_area(gas: Local, u_squared: Lanes, mass_flux: Lanes) -> Lanes:
    """ln(area) is taken as a parabola in ln P, whose supersonic root can be reached from the throat."""
    per_gamma, slowness = -gas.by_pressure, gas.P * gas.V / u_squared
    excess = log(mass_flux * gas.V / sqrt(u_squared))
    slope, curvature = per_gamma - slowness, slowness * (2 * slowness + 1 - per_gamma)
    root = sqrt(maximum(0.0, slope * slope - 2 * excess * curvature))
    return minimum(2.0, maximum(-3.0, (slope - root) / curvature))


@inline
def _toward_chapman_jouguet(gas: Local, rise: Lanes, P1: Lanes, V1: Lanes) -> tuple[Lanes, Lanes]:
    """Newton's steps in ln P and h, at a constant gamma, for Hugoniot's relation and a sonic outflow."""
    P, V, by_pressure, by_enthalpy = gas
    gamma = -1 / (by_pressure + by_enthalpy * P * V)
    push, squeeze = 0.5 * (P - P1), gamma * V1 / V
    energy = rise - push * (V1 + V)
    energy_P, energy_h = -0.5 * P * (V1 + V) - push * V * by_pressure, 1 - push * V * by_enthalpy
    sonic = squeeze - gamma - 1 + P1 / P
    sonic_P, sonic_h = -squeeze * by_pressure - P1 / P, -squeeze * by_enthalpy
    per_determinant = 1 / (energy_P * sonic_h - energy_h * sonic_P)
    d_ln_P = (energy_h * sonic - sonic_h * energy) * per_determinant
    share = minimum(1.0, 0.7 / abs(d_ln_P))
    return share * d_ln_P, share * (sonic_P * energy - energy_P * sonic) * per_determinant


@inline
def toward_wave(kind: int, aims: Rows, gas: Local, P: Lanes, h: Lanes) -> tuple[Lanes, Lanes]:
    """The next targets, by Newton's step in ln(P - P1) along h - h1 = (P - P1) (V1 + V) / 2."""
    h1, P1, V1, A, B, C = aims[0], aims[1], aims[2], aims[3], aims[4], aims[5]
    rise = P - P1
    falling, growing, work = B / rise, C * rise, 0.5 * V1 * rise
    eps = A - falling - growing
    reached = (
        gas.V / V1 * exp(gas.by_pressure * log(P / gas.P) + gas.by_thermal * (h1 + work * (1 + eps) - h))
    )
    slope = falling - growing
    slope -= reached * (gas.by_pressure * rise / P + gas.by_thermal * work * (1 + eps + slope))
    side = 1.0 if kind == WEAK_WAVE else -1.0
    stride = where(side * slope > 0, (reached - eps) / slope, -side)  # from the other branch, go back
    rise *= exp(minimum(_NEAR, maximum(-_NEAR, stride)))
    return P1 + rise, h1 + 0.5 * V1 * rise * (1 + A - B / rise - C * rise)
