"""What the results of shocks and detonations share."""

from .._calls.checks import Array, Flags
from .._results.base import Record
from ..equilibrium.face import EquilibriumState


class Wave(Record):
    """A subclass has these two among its fields: the gas ahead, and the gas behind."""

    upstream: EquilibriumState
    state: EquilibriumState

    @property
    def converged(self) -> Flags:
        """False where a state holds NaN."""
        return self.state.converged

    @property
    def density_ratio(self) -> Array:
        """Behind over ahead."""
        return self.state.density / self.upstream.density

    @property
    def pressure_ratio(self) -> Array:
        """Behind over ahead."""
        return self.state.P / self.upstream.P

    @property
    def temperature_ratio(self) -> Array:
        """Behind over ahead."""
        return self.state.T / self.upstream.T
