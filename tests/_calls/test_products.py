import numpy as np
import pytest

from cantera_ext._calls.products import product


@pytest.mark.parametrize("rows", [(11,), (0, 11), (3, 11), (30_001, 11), (2, 20_000, 11)])
@pytest.mark.parametrize("other", [(11,), (11, 0), (11, 7)])
def test_a_product_in_pieces_is_the_whole_product(rows, other):
    random = np.random.default_rng(0)
    left, right = random.random(rows), random.random(other)
    np.testing.assert_allclose(product(left, right), left @ right, rtol=1e-14, strict=True)
