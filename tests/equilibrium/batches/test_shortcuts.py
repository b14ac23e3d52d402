"""A very large batch runs through code of its own, and ends where any other would."""

import subprocess
import sys
from pathlib import Path

import cantera as ct
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cantera_ext as cx
from cantera_ext._simd.jit import kernel
from cantera_ext.equilibrium.batches.batch import CHUNK
from cantera_ext.equilibrium.batches.passes import Passes
from cantera_ext.equilibrium.kernels.sums import index_frame, new_frame

pytestmark = pytest.mark.filterwarnings("ignore::cantera_ext.RangeWarning")

COUNT = 7 * CHUNK + 13  # the last chunk is no whole number of blocks
AIR = "N2:0.79, O2:0.21"


@pytest.fixture
def left_over(monkeypatch):
    """The numbers of states that reach the general solvers."""
    sizes, solve = [], Passes.solve

    def counted(passes, states, *others):
        sizes.append(states.size)
        solve(passes, states, *others)

    monkeypatch.setattr(Passes, "solve", counted)
    return sizes


def assert_is_canteras(states, gas, X, rows):
    for s in rows:
        gas.TPX = states.T[s], states.P[s], X(s)
        gas.equilibrate("TP", rtol=1e-13)
        np.testing.assert_allclose(states.X[s], gas.X, rtol=1e-7, atol=1e-11)
        assert states.density[s] == pytest.approx(gas.density, rel=1e-9)


@pytest.mark.parametrize(
    ("name", "X", "hottest"), [("airNASA9", AIR, 19_000), ("gri30", "CO:2, O2:1.3, N2:3", 3000)]
)
def test_one_composition_is_canteras(name, X, hottest, scatter, left_over):
    gas = ct.Solution(f"{name}.yaml")
    states = cx.Equilibrium(gas, X=X).solve("TP", *scatter(COUNT, 800, hottest, 10, 1e7))
    assert sum(left_over) < 0.01 * COUNT
    assert_is_canteras(states, gas, lambda _: X, [*range(0, COUNT, 5001), COUNT - 1])


def test_states_with_their_own_elements_are_canteras_even_if_some_lack_one(scatter, left_over):
    gas, oxygen = ct.Solution("airNASA9.yaml"), np.random.default_rng(1).uniform(0.1, 0.4, COUNT)
    oxygen[[3, 5]] = 0, 50
    T, P = scatter(COUNT, 800, 19_000, 10, 1e7)
    states = cx.Equilibrium(gas).solve("TD", T, P / (400 * T), X={"N2": 1, "O2": oxygen})
    assert 0 < sum(left_over) < 0.01 * COUNT
    np.testing.assert_allclose(states.density, P / (400 * T), rtol=1e-10)
    assert_is_canteras(states, gas, lambda s: {"N2": 1, "O2": oxygen[s]}, [3, 5, *range(0, COUNT, 5001)])


def test_an_element_that_only_a_few_states_hold_is_kept():
    argon = np.zeros(COUNT)
    argon[77] = 0.5
    states = cx.Equilibrium("h2o2").solve("TP", np.linspace(500, 900, COUNT), 1e5, X={"O2": 0.5, "AR": argon})
    np.testing.assert_allclose(states("AR").X[:, 0], argon, atol=1e-9)


@pytest.mark.parametrize("count", [COUNT, 7 * CHUNK + 3])
def test_traces_and_potentials_are_those_of_a_small_batch_on_any_threads(nasa_air, scatter, count):
    T, P = scatter(count, 200, 20_000)
    T[:3] = 1000, np.nextafter(6000, 0), 6000  # at the joints of the polynomials
    large, some = nasa_air.solve("TP", T, P, threads=1), np.r_[:2000, -2000:0]
    small = nasa_air.solve("TP", T[some], P[some])
    np.testing.assert_allclose(large.X[some], small.X, rtol=1e-9, atol=1e-240)
    np.testing.assert_allclose(large.element_potentials[some], small.element_potentials, rtol=1e-9)
    assert (nasa_air.solve("TP", T, P, threads=3).X == large.X).all()


def test_a_later_process_loads_that_code_even_for_other_thermo(nasa_air, monkeypatch):
    monkeypatch.chdir(Path(cx.__file__).parents[1])  # so that both import the same copy, with its cache
    nasa_air.solve("TP", np.linspace(2000, 9000, COUNT), 1e5)
    program = f"""if True:
        import cantera as ct, cantera_ext as cx, numpy as np
        from cantera_ext._simd.trace import _KERNELS
        gas = ct.Solution("airNASA9.yaml")
        data = gas.species("NO").input_data
        for row in data["thermo"]["data"]:
            row[7] += 500
        gas.modify_species(gas.species_index("NO"), ct.Species.from_dict(data))
        states = cx.Equilibrium(gas, X="{AIR}").solve("TP", np.linspace(3000, 9000, {COUNT}), 1e5)
        gas.TPX = 3000, 1e5, "{AIR}"
        gas.equilibrate("TP")
        print([len(one.stats.cache_hits) for one in _KERNELS.values()], abs(states.X[0] - gas.X).max() < 1e-8)
    """
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "[1] True\n"


@kernel
def index_again(frame, n_gas):
    index_frame(frame, n_gas)


@settings(deadline=None, derandomize=True, max_examples=40)
@given(st.integers(1, 9), st.integers(0, 3), st.integers(1, 5), st.integers(0, 2**32))
def test_numpy_and_the_kernels_list_the_same_sums(n_gas, n_phases, r, seed):
    nu = np.random.default_rng(seed).choice([0, 0, 0, 1, 2, -1, 0.5], (n_gas + n_phases, r))
    frame = new_frame(np.vstack([nu, np.eye(r)]), np.eye(r), np.full(r, -1), n_gas)
    again = frame._replace(**{name: 0 * getattr(frame, name) for name in ("starts", "members", "order")})
    index_again(again := again._replace(weights=np.zeros(frame.weights.size)), n_gas)
    for name in ("starts", "order", "members", "weights"):
        used = slice(frame.starts[-1] if name in ("members", "weights") else None)
        np.testing.assert_array_equal(getattr(again, name)[used], getattr(frame, name)[used])
