import errno
import os
import subprocess
import sys

import pytest
from numba.core import caching, config

from cantera_ext._simd.jit import kernel


def doubling_kernel():
    def doubled(x):
        return 2 * x

    return kernel(doubled)


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setattr(config, "CACHE_DIR", str(tmp_path))
    return tmp_path


@pytest.mark.parametrize("cause", [errno.ENOSPC, errno.EDQUOT, errno.EROFS])
def test_a_kernel_runs_uncached_when_the_cache_takes_no_more(cache, monkeypatch, cause):
    def refuse(*_):
        raise OSError(cause, os.strerror(cause))

    monkeypatch.setattr(caching.IndexDataCacheFile, "_open_for_write", refuse)
    assert doubling_kernel()(2.0) == 4.0
    assert not list(cache.rglob("*.nb?"))


@pytest.mark.parametrize("pattern", ["*.nbi", "*.nbc"])
def test_a_cache_that_was_cut_short_is_written_again(cache, pattern):
    doubling_kernel()(2.0)
    (path,) = cache.rglob(pattern)
    path.write_bytes(path.read_bytes()[:40])
    assert doubling_kernel()(2.0) == 4.0
    again = doubling_kernel()
    assert (again(2.0), len(again.stats.cache_hits)) == (4.0, 1)


@pytest.mark.parametrize(
    ("setting", "width"),
    [({"NUMBA_CPU_NAME": "generic"}, 16), ({"NUMBA_CPU_FEATURES": "+avx2,+avx512f"}, 32)],
)
def test_the_lane_width_follows_numbas_target_and_names_the_cache(setting, width):
    program = (
        "from cantera_ext._simd import jit, lanes as x; print(x.WIDTH, jit.kernel(x._spread).__qualname__)"
    )
    printed = subprocess.check_output([sys.executable, "-c", program], env=os.environ | setting, text=True)
    assert printed.split()[0] == printed.split("_")[-1].strip() == str(width)
