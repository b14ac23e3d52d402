"""Which reactions run at finite rate, and which stay in equilibrium."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias

import cantera as ct
import numpy as np

from .._calls.checks import Array, Flags
from .._calls.products import product
from .._files.mechanisms.species_names import species_slot
from ..equilibrium.face import Mixture
from .elimination import ROUND_OFF, base_frame, independent_rows

Reactions: TypeAlias = str | int | Iterable[str | int]

_KINDS = ("all", "dissociation", "exchange")


@dataclass(frozen=True)
class ReactionSets:
    """Stoichiometry has a row a reaction and a column a species, products positive."""

    stoichiometry: Array  # of the whole mechanism
    controlling: Flags
    equilibrated: Array  # stoichiometry, since these need not be in the mechanism


def choose_reactions(
    mixture: Mixture, controlling: Reactions | None, equilibrated: Reactions | None
) -> ReactionSets:
    """Sort the mechanism's reactions. Those that would change what the mixture holds fixed are left out.

    Without `controlling`, every reaction that is not `equilibrated` runs at finite rate.
    """
    require_reactions(mixture)
    _check_mixture(mixture)
    gas = mixture.gas
    stoichiometry = (gas.product_stoich_coeffs - gas.reactant_stoich_coeffs).T
    named = _changes("controlling", "all" if controlling is None else controlling, mixture, stoichiometry)
    finite = _same_change(stoichiometry, named)
    if equilibrated is None:
        fast = stoichiometry[~finite]
    else:
        fast = _changes("equilibrated", equilibrated, mixture, stoichiometry)
        if controlling is None:
            finite &= ~_same_change(stoichiometry, fast)
        if (both := _same_change(stoichiometry, fast) & finite).any():
            equation = gas.reaction(int(np.argmax(both))).equation
            raise ValueError(f"the reaction {equation!r} is both controlling and equilibrated")

    def allowed(changes: Array) -> Flags:
        return np.asarray(np.abs(changes @ mixture.conserved).max(axis=1) < ROUND_OFF)

    finite, fast = finite & allowed(stoichiometry), fast[allowed(fast)]
    _, nu = base_frame(independent_rows(fast), np.ones(gas.n_species))
    if finite.any() and np.abs(product(stoichiometry[finite], nu)).max() < ROUND_OFF:
        raise ValueError(
            "the controlling reactions would control nothing, because the reactions in equilibrium bypass "
            'them all; add the parallel paths to controlling ("dissociation" is a closed set), '
            "or list fewer reactions in equilibrated"
        )
    return ReactionSets(stoichiometry, finite, fast)


def require_reactions(mixture: Mixture) -> None:
    gas = mixture.gas
    if not isinstance(gas, ct.Kinetics) or gas.kinetics_model == "none" or not gas.n_reactions:
        raise ValueError(f"finite-rate chemistry needs reactions, and the mechanism {gas.name!r} has none")


def check_free_gas(mixture: Mixture) -> None:
    """For solvers in which every reaction runs at its own rate."""
    _check_mixture(mixture)
    if len(mixture.frozen) or len(mixture.constraints):
        raise ValueError(
            "every reaction runs at its own rate here, so the mixture cannot have frozen species or "
            "constraints; turn reactions off with the Solution's set_multiplier"
        )


def _check_mixture(mixture: Mixture) -> None:
    if len(mixture.names) > mixture.n_gas:
        raise ValueError(
            "finite-rate chemistry is for gases alone; the mechanism has no rate at which "
            f"{mixture.names[-1]} forms"
        )
    if mixture.lowering:
        raise ValueError("finite-rate chemistry cannot use lowering, which Cantera's backward rates ignore")


def _changes(label: str, reactions: Reactions, mixture: Mixture, stoichiometry: Array) -> Array:
    """The stoichiometry of the reactions that the user named."""
    changes_moles = np.abs(stoichiometry.sum(axis=1)) > ROUND_OFF
    kinds = (stoichiometry, stoichiometry[changes_moles], stoichiometry[~changes_moles])
    count, rows = len(stoichiometry), [stoichiometry[:0]]
    for one in (
        reactions if isinstance(reactions, Iterable) and not isinstance(reactions, str) else [reactions]
    ):
        if isinstance(one, str) and one in _KINDS:
            rows.append(kinds[_KINDS.index(one)])
        elif isinstance(one, str) and "=" in one:
            rows.append(_read_equation(label, one, mixture)[None])
            if label == "controlling" and not _same_change(stoichiometry, rows[-1]).any():
                raise ValueError(f"controlling: the mechanism has no reaction {one!r}, and so no rate for it")
        elif isinstance(one, int | np.integer) and not isinstance(one, bool) and 0 <= one < count:
            rows.append(stoichiometry[[one]])
        else:
            raise ValueError(
                f"{label}: {one!r:.60} is not an equation such as 'O2 + M <=> 2 O + M', a reaction's index "
                f"from 0 to {count - 1}, or one of {', '.join(_KINDS)}"
            )
    return np.vstack(rows)


def _read_equation(label: str, equation: str, mixture: Mixture) -> Array:
    change = np.zeros(mixture.n_gas)
    try:
        reaction = ct.Reaction(equation=equation, rate=ct.ArrheniusRate(1, 0, 0))
        if not reaction.products:
            raise ValueError("write it with spaces, as in 'O2 + M <=> 2 O + M'")
        for sign, side in ((-1, reaction.reactants), (1, reaction.products)):
            for name, coefficient in side.items():
                change[species_slot(name, mixture.names)] += sign * coefficient
    except ct.CanteraError:
        raise ValueError(f"{label}: cannot read {equation!r}; write it as in 'O2 + M <=> 2 O + M'") from None
    except ValueError as error:
        raise ValueError(f"{label}: cannot read {equation!r}: {error}") from None
    if np.abs(change @ mixture.atoms).max() > ROUND_OFF:
        raise ValueError(f"{label}: the reaction {equation!r} is not balanced")
    return change


def _same_change(stoichiometry: Array, changes: Array) -> Flags:
    """Third body, direction and multiples do not matter: a twin in equilibrium would bypass its fellow."""
    lengths = np.outer(np.linalg.norm(stoichiometry, axis=1), np.linalg.norm(changes, axis=1))
    return np.asarray(np.any(np.abs(product(stoichiometry, changes.T)) > (1 - ROUND_OFF) * lengths, axis=1))
