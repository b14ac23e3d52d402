"""Each solver's result behaves alike, and each solver runs under Dask."""

import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import dask
import dask.array as da
import numpy as np
import pytest
from pandas.testing import assert_frame_equal

import cantera_ext as cx
from cantera_ext.flow.hydrogen_helium import fit_hydrogen_helium

AIR = cx.Equilibrium("air11-park")
HELIUM = cx.Equilibrium(cx.select("plasma", "He"), X="He:1")
FUEL = cx.Reactants(fuel="H2", oxidizer="O2", phi=1.2)
TWO = cx.TwoTemperature("air11-park")
FLIGHT = {"T": 250, "P": 20}

# A call that lacks one argument, that argument, a value of it, and a column
SOLVERS = {
    "states": (partial(AIR.solve, "TP", 6000), None, 1e5, "density"),
    "flame": (FUEL.burn, "P", 1e5, "T"),
    "shock": (partial(cx.normal_shock, AIR, **FLIGHT), "velocity", 5e3, "T"),
    "oblique": (partial(cx.oblique_shock, AIR, **FLIGHT, deflection=0.4), "velocity", 5e3, "T"),
    "rocket": (partial(cx.rocket, FUEL, area_ratio=10), "P", 5e6, "isp"),
    "detonation": (partial(cx.detonation, FUEL), "P", 1e5, "speed"),
    "nose": (partial(cx.stagnation, AIR, **FLIGHT), "velocity", 5e3, "T"),
    "tube": (partial(cx.shock_tube, HELIUM, AIR, T4=500, T1=300, P1=1e4), "P4", 2e6, "speed"),
    "zone": (partial(cx.relaxation, TWO, **FLIGHT, distance=[0.01]), "velocity", 5e3, "Tv"),
    "bath": (partial(cx.heat_bath, TWO, Tv=300, P=1e4, time=[1e-6]), "T", 8e3, "Tv"),
    "wall": (partial(cx.bprime, cx.Equilibrium("carbon-ablation"), P=1e5), "T", 2200, "Bc"),
}
RAPID, JUPITER = cx.RapidAir(), cx.HydrogenHelium(X_H2=0.89)
ALL_SOLVERS = SOLVERS | {
    "reflected": (partial(cx.normal_shock, AIR, **FLIGHT, reflected=True), "mach", 8, "reflected T"),
    "frozen": (partial(cx.normal_shock, AIR, **FLIGHT, frozen=True), "mach", 8, "T"),
    "liquids": (
        partial(cx.rocket, cx.Reactants(fuel="CH4(L)", oxidizer="O2(L)", of=3.6), area_ratio=10),
        "P",
        5e6,
        "isp",
    ),
    "heating": (partial(cx.stagnation, AIR, **FLIGHT, radius=1.0), "velocity", 5e3, "heat_flux"),
    "sources": (partial(TWO.state, Tv=4000, P=1e4), "T", 1e4, "ve_source"),
    "partial": (
        partial(
            cx.partial_equilibrium, cx.Equilibrium("air5-gupta"), time=[0, 1e-6], P=1e4, controlling="all"
        ),
        *("T", 8000, "T"),
    ),
    "rapid": (partial(RAPID.solve, "TP", 6000), None, 1e5, "density"),
    "rapid shock": (partial(cx.normal_shock, RAPID, **FLIGHT), "velocity", 5e3, "T"),
    "correlated": (partial(JUPITER.solve, "DP", 1e-3), None, 1.5e5, "T"),
    "correlated shock": (partial(JUPITER.shock, density=4.65e-4, T=140), "velocity", 28e3, "T"),
}
FACTORS = np.linspace(1, 1.5, 4)


def solved(factors, call, argument, value):
    return call(**{argument: value * factors}) if argument else call(value * factors)


@pytest.mark.parametrize("kind", SOLVERS)
def test_choosing_species_narrows_the_table_and_changes_nothing_else(kind):
    whole = solved(FACTORS, *SOLVERS[kind][:3])
    table, some = whole.to_pandas(), pickle.loads(pickle.dumps(whole("O2", "O")))
    kept = [name for name in table if "X_" not in name or name.endswith(("X_O2", "X_O"))]
    assert any("X_" in name for name in kept) == any("X_" in name for name in table)
    assert_frame_equal(some.to_pandas(), table[kept], check_like=True)
    assert_frame_equal(some[2:].to_pandas(), table[kept][2:].reset_index(drop=True), check_like=True)
    assert type(whole).__name__ in some._repr_html_()


def test_a_station_that_lacks_a_chosen_species_says_so_when_asked_for_it():
    tube = solved(1, *SOLVERS["tube"][:3])("O2")
    assert tube.driver.T == 500
    with pytest.raises(ValueError, match="unknown species 'O2'"):
        _ = tube.driver.X


@pytest.mark.parametrize("kind", ALL_SOLVERS)
def test_dask_gives_what_one_call_does(kind):
    """The chunks share one solver between threads. It has been pickled, as for a cluster."""
    *problem, column = ALL_SOLVERS[kind]
    sent = pickle.loads(pickle.dumps(problem))
    chunks = da.from_array(FACTORS, chunks=1)
    found = chunks.map_blocks(lambda part: solved(part, *sent)[column].ravel(), meta=np.empty(0))
    expected = solved(FACTORS, *problem)[column].ravel()
    np.testing.assert_allclose(found.compute(scheduler="threads", num_workers=4), expected, rtol=1e-7)


@pytest.fixture(scope="module")
def processes():
    """Dask's options for a fresh process, which inherits nothing from this one."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        yield {"scheduler": "processes", "pool": pool}


@pytest.mark.filterwarnings("ignore:Tauber and Sutton")  # the nose is too slow for that column
@pytest.mark.parametrize("kind", ALL_SOLVERS)
def test_a_solver_goes_to_another_process_and_its_whole_result_comes_back(kind, processes):
    """Cantera pickles a mechanism with 15 digits, which an integrator may make into its own tolerance."""
    call, argument, value, _ = ALL_SOLVERS[kind]
    expected = solved(FACTORS[:2], call, argument, value)  # first, so that what it keeps must pickle too
    found = solved(FACTORS[:2], dask.delayed(call), argument, value).compute(**processes)
    assert type(found) is type(expected)
    assert_frame_equal(found.to_pandas(), expected.to_pandas(), rtol=1e-5, atol=1e-15)


def test_a_failure_in_another_process_arrives_as_itself(processes):
    with pytest.raises(cx.ConvergenceError, match="on_failure"):
        dask.delayed(AIR.solve)("HP", 1e12, 1e5).compute(**processes)


def test_fits_in_threads_do_not_silence_later_warnings():
    """Two threads inside `catch_warnings` can leave its filter behind for good."""
    fits = [
        dask.delayed(fit_hydrogen_helium)(0.864, T=[13e3, 15e3, 17e3], P=[3e5, 5e5, 8e5]) for _ in range(16)
    ]
    dask.compute(*fits, scheduler="threads", num_workers=4)
    with pytest.raises(cx.RangeWarning):  # the tests make warnings errors
        cx.Equilibrium("gri30", X="N2:1").solve("TP", 5500, 1e5)
