"""`equilibrate --check`: compares a sample of a table's states with Cantera's own solver."""

import math
from typing import Any

import click
import numpy as np

from ..equilibrium.face import EquilibriumState

_SAMPLE = 200


class Check:
    """Takes its share of the sample from each block of states, as the blocks are solved."""

    def __init__(self, size: int) -> None:
        self._share = _SAMPLE / size
        self._tried = 0
        self._differences: list[float] = []

    def add(self, state: EquilibriumState, **composition: Any) -> None:
        from ..validation.against_cantera import compare_state  # only a check waits for it

        sample = min(math.ceil(round(self._share * state.T.size, 6)), int(np.sum(state.converged)))
        self._tried += sample
        self._differences += np.abs(compare_state(state, sample, **composition).errors).tolist()

    def report(self) -> None:
        """Print the worst difference. A miss, or nothing to compare with, ends the command with status 1."""
        from ..validation.against_cantera import TOLERANCE

        if not (compared := len(self._differences)):
            raise click.ClickException(
                "nothing was checked: no state tried was solved both by us and by Cantera's equilibrate()"
            )
        worst = np.max(self._differences)
        unsolved = f"; Cantera failed on {self._tried - compared} more" if compared < self._tried else ""
        message = (
            f"against Cantera's equilibrate(): the worst difference in mole fraction is {worst:.1e} "
            f"(limit {TOLERANCE:g}) in {compared} state{'s' * (compared > 1)}{unsolved}"
        )
        if not worst <= TOLERANCE:
            raise click.ClickException(f"check failed {message}")
        click.echo(f"Check passed {message}.", err=True)
