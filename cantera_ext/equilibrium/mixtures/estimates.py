"""Finds the states that rest on thermo which is not data: an extension, or an estimated species."""

from collections.abc import Sequence
from typing import NamedTuple

import cantera as ct
import numpy as np

from ..._calls.checks import Array
from ..._calls.products import product
from ..._files.mechanisms.fields import stored_fields
from ..kernels.layout import Results
from ..kernels.shortfall import CELL_T

_MATTERS = 0.01  # the mole fraction from which they count
_REACH = 4 / 3  # an extension is continuous in cp, and is trusted up to this factor in T beyond the data
_COLD_REACH = 1.6  # the same below them, which leaves out the atmospheres of Jupiter and Saturn
_ROTOR = 3.45  # cp/R. Below it a molecule's rotation is freezing, which an extension does not follow.
_ESTIMATE = "Estimate from"  # how the note of such a species begins


class _Doubt(NamedTuple):
    sign: int  # 1 for the states above T, and -1 for those below
    T: float
    words: str  # with a place for the species


class Estimates:
    """The species of a gas, grouped by the temperatures at which they are in doubt."""

    def __init__(self, species: Sequence[ct.Species]) -> None:
        self._names = [one.name for one in species]
        each = [_doubts(one) for one in species]
        self._doubts = list(dict.fromkeys(doubt for doubts in each for doubt in doubts))
        self._members = np.array([[one in doubts for one in self._doubts] for doubts in each], dtype=float)
        self._coldest = max((one.T for one in self._doubts if one.sign < 0), default=0.0)
        self._hottest = min((one.T for one in self._doubts if one.sign > 0), default=np.inf)

    def complaints(
        self, results: Results, extremes: tuple[float, float], outermost: Results | None
    ) -> list[str]:
        """The `outermost` states of a large batch, if it has any, can clear it."""
        if not (extremes[0] < self._coldest or extremes[1] > self._hottest):
            return []
        if outermost is not None and not any(
            (share[sign * outermost.T * CELL_T**sign > sign * limit] > _MATTERS / 2).any()
            for (sign, limit, _), share in zip(self._doubts, self._shares(outermost).T, strict=True)
        ):
            return []
        T, X = results.T, results.X
        shares, complaints = self._shares(results), []
        for k, (sign, limit, words) in enumerate(self._doubts):
            if not sign * extremes[sign > 0] > sign * limit or (T.size == 1 and shares[0, k] < _MATTERS):
                continue  # the second test is for a loop over single states, which feels the next line
            if count := np.count_nonzero(doubtful := (shares[:, k] > _MATTERS) & (sign * T > sign * limit)):
                chief = self._names[np.argmax(X[doubtful].max(axis=0) * self._members[:, k])]
                complaints.append(
                    f"{count} of {T.size} states hold over {_MATTERS:.0%} of {words.format(chief)}"
                )
        return complaints

    def _shares(self, results: Results) -> Array:
        return product(results.X, self._members)


def _doubts(species: ct.Species) -> list[_Doubt]:
    data, thermo, doubts = species.input_data, species.thermo, []
    if str(data.get("thermo", {}).get("note")).startswith(_ESTIMATE):
        doubts.append(_Doubt(1, 0.0, "species whose thermo is only an estimate, chiefly {}"))
    if ends := stored_fields(data, species.name).get("extended-from"):
        lowest, highest = ends
        if _REACH * highest < thermo.max_temp:
            words = (
                f"species far above {highest:g} K, where their data end and are only extended, chiefly {{}}"
            )
            doubts.append(_Doubt(1, _REACH * highest, words))
        is_molecule = sum(count for name, count in species.composition.items() if name != "E") > 1
        if (
            is_molecule
            and thermo.min_temp < lowest / _COLD_REACH
            and thermo.cp(lowest) < _ROTOR * ct.gas_constant
        ):
            words = (
                f"{{}} far below {lowest:g} K, where its data begin, so that its heat capacity is too high"
            )
            doubts.append(_Doubt(-1, lowest / _COLD_REACH, words))
    return doubts
