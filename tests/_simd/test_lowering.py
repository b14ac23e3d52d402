"""Our shorter code for common operations does what numpy does, and leaves other users of numba alone."""

import numba
import numpy as np
import pytest

from cantera_ext._simd.jit import kernel, light_kernel
from cantera_ext._simd.lanes import maximum, minimum


def elements(table, whole, flags, i, j, out):
    out[0] = table[i, j] + table[-1, -2] * table.size + table.shape[1]
    out[1] = table[i][j] ** 2 + table[:, j][i] - 7 // (j - 9)
    out[2] = table[whole[0], whole[1]] + flags[j]
    whole[-1] = 2.9
    table[i, j] = whole[2]


@pytest.mark.parametrize("order", ["C", "F"])
def test_arrays_are_indexed_as_in_numpy(order):
    compiled = light_kernel(elements)
    for i, j in [(0, 0), (2, 3), (-1, 1), (1, -4)]:
        results = []
        for function in (elements, compiled):
            table, whole = np.arange(12.0).reshape(3, 4).copy(order), np.array([2, 1, 0], np.uint32)
            function(table, whole, np.array([True, False, True, True]), i, j, out := np.zeros(3))
            results.append([*table.ravel(), *whole, *out])
        assert results[0] == results[1]


def test_the_larger_of_two_whole_numbers_is_whole():
    @kernel
    def clipped(i):
        return minimum(maximum(i, -2), 2**60 + 1)

    assert [clipped(i) for i in (-5, 1, 2**62)] == [-2, 1, 2**60 + 1]


def test_numba_is_as_it_was_after_a_kernel_fails_to_compile():
    before = numba.types.BaseFunction.get_call_type
    with pytest.raises(numba.TypingError):
        kernel(lambda x: x + "text")(1.0)
    assert numba.types.BaseFunction.get_call_type is before
