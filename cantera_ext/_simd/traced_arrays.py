"""The arguments of a traced kernel. Rows move between states and lanes by four numbers of four states."""

import functools
import operator
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from llvmlite import ir
from numba.core import cgutils

from .traced_numbers import LANES, Traced, vector_of

States: TypeAlias = list[Any]  # the state in each lane, as `Trace.each_block` gives them
WORD, _INDEX = ir.IntType(64), ir.IntType(32)
_ZERO = WORD(0)


class TracedArray:
    """A contiguous array. Nothing checks bounds."""

    def __init__(self, builder: Any, array: Any) -> None:
        self._builder, self._data, self._shape, self.size = builder, array.data, array.shape, array.nitems

    @property
    def shape(self) -> list[Traced]:
        sizes = cgutils.unpack_tuple(self._builder, self._shape)
        return [self._spread(self._builder.sitofp(size, ir.DoubleType())) for size in sizes]

    def __getitem__(self, index: int) -> Traced:
        """array.flat[index], for all states"""
        return self._spread(self._builder.load(self._builder.gep(self._data, [WORD(index)])))

    def load(self, states: States) -> Traced:
        return Traced(self._builder, self._load(self._row(states[0], 1), 0, LANES))

    def store(self, states: States, number: Traced) -> None:
        kind, vector = self._data.type.pointee, number.vector
        if isinstance(kind, ir.IntType):
            vector = self._builder.fptosi(vector, ir.VectorType(kind, LANES))
        self._store(self._row(states[0], 1), 0, vector)

    def load_rows(self, states: States, width: int) -> list[Traced]:
        return self._by_fours(
            width, lambda lane, i, size: self._load(self._row(states[lane], width), i, size)
        )

    def store_rows(
        self, states: States, width: int, places: Sequence[int], numbers: Sequence[Traced]
    ) -> None:
        """Other places in the row are left alone, or set to zero."""
        by_place = dict(zip(map(int, places), numbers, strict=True))
        for first in sorted({i - i % 4 for i in by_place}):
            vectors = [vector_of(by_place.get(i, 0)) for i in range(first, first + 4)]
            for group in range(0, LANES, 4):
                rows = self._transposed([self._pick([one], range(group, group + 4)) for one in vectors])
                for s, row in zip(states[group:], rows, strict=False):
                    self._store(self._row(s, width), first, self._pick([row], range(min(4, width - first))))

    def mix_rows(self, corner: Sequence[Any], weights: Sequence[Sequence[Any]], width: int) -> list[Traced]:
        """For each state, a weighted sum of the rows in a box, whose corner and weights are given by axis."""
        builder, shape = self._builder, cgutils.unpack_tuple(self._builder, self._shape)
        first = corner[0]
        for index, size in zip(corner[1:], self.shape[1:], strict=False):
            first = first * size + index
        firsts = builder.fptosi(first.vector, ir.VectorType(_INDEX, LANES))
        corners = [self._row(builder.extract_element(firsts, _INDEX(j)), width) for j in range(LANES)]

        def mix(lane: int, column: int, size: int, axis: int = 0, offset: Any = _ZERO) -> Any:
            if axis == len(weights):
                return self._load(self._row(offset, width, corners[lane]), column, size)
            terms, offset = [], builder.mul(offset, shape[axis]) if axis else offset
            for j, weight in enumerate(weights[axis]):
                row = mix(lane, column, size, axis + 1, builder.add(offset, WORD(j)))
                terms.append(
                    Traced(builder, row) * Traced(builder, self._pick([vector_of(weight)], [lane] * size))
                )
            return functools.reduce(operator.add, terms).vector

        return self._by_fours(width, mix)

    def _by_fours(self, width: int, part: Callable[[int, int, int], Any]) -> list[Traced]:
        """`part(lane, column, size)` gives those numbers of a lane's row. The last four may overlap."""
        numbers, size = list[Traced](), min(4, width)
        columns, padded = [min(i, width - size) for i in range(0, width, 4)], [i % size for i in range(4)]
        parts = [[self._pick([part(lane, one, size)], padded) for one in columns] for lane in range(LANES)]
        for column, rows in zip(columns, zip(*parts, strict=True), strict=True):
            groups = [self._transposed(rows[group : group + 4]) for group in range(0, LANES, 4)]
            numbers[column:] = [Traced(self._builder, self._joined(one)) for one in zip(*groups, strict=True)]
        return numbers[:width]

    def _row(self, row: Any, width: int, origin: Any = None) -> Any:
        """A pointer to its first number."""
        return self._builder.gep(origin or self._data, [self._builder.mul(row, row.type(width))])

    def _vector_at(self, row: Any, column: int, size: int) -> Any:
        kind = ir.VectorType(self._data.type.pointee, size)
        return self._builder.bitcast(self._builder.gep(row, [WORD(column)]), kind.as_pointer())

    def _load(self, row: Any, column: int, size: int) -> Any:
        return self._builder.load(self._vector_at(row, column, size), align=1)

    def _store(self, row: Any, column: int, vector: Any) -> None:
        self._builder.store(vector, self._vector_at(row, column, vector.type.count), align=1)

    def _pick(self, vectors: Sequence[Any], order: Sequence[int]) -> Any:
        """From one vector, or from two laid end to end."""
        mask = ir.VectorType(_INDEX, len(order))(list(order))
        return self._builder.shuffle_vector(vectors[0], vectors[-1], mask)

    def _spread(self, scalar: Any) -> Traced:
        alone = self._builder.bitcast(scalar, ir.VectorType(scalar.type, 1))
        return Traced(self._builder, self._pick([alone], [0] * LANES))

    def _joined(self, fours: Sequence[Any]) -> Any:
        if (half := len(fours) // 2) == 0:
            return fours[0]
        return self._pick([self._joined(fours[:half]), self._joined(fours[half:])], range(8 * half))

    def _transposed(self, four: Sequence[Any]) -> list[Any]:
        pairs = [[self._pick(two, [i, 4 + i, 2 + i, 6 + i]) for two in (four[:2], four[2:])] for i in (0, 1)]
        return [self._pick(pair, [i, i + 1, 4 + i, 5 + i]) for i in (0, 2) for pair in pairs]
