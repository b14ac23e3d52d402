"""Inputs on which established solvers have failed. Values are from Cantera's vcs solver or a closed form."""

import cantera as ct
import numpy as np
import pytest

import cantera_ext as cx


def fractions(state, *names):
    return [state.X[state.species_index(name)] for name in names]


def test_cold_and_exactly_stoichiometric_steam_has_the_right_traces():
    state = cx.Equilibrium("h2o2", X="H2O:1, AR:0.4").solve("TP", 500, 3e5)
    expected = [3.89617e-16, 1.94772e-16, 1.43714e-19]
    np.testing.assert_allclose(fractions(state, "H2", "O2", "OH"), expected, rtol=5e-6)


@pytest.mark.parametrize("count", [1, 300])
def test_a_stoichiometric_mixture_leaves_no_excess_from_round_off(count):
    gas = ct.Solution("gri30.yaml")
    state = cx.Equilibrium(gas, X="C3H8:0.1, O2:0.5, N2:1.88").solve("TP", np.linspace(300, 900, count), 1e5)
    atoms = {element: np.array([gas.n_atoms(k, element) for k in gas.species_names]) for element in "CHO"}
    spare_oxygen = atoms["O"] - 2 * atoms["C"] - atoms["H"] / 2  # zero for CO2, H2O and N2
    np.testing.assert_allclose(
        state.X @ np.maximum(spare_oxygen, 0), state.X @ np.maximum(-spare_oxygen, 0), rtol=1e-8
    )


def test_trace_ions_in_warm_air(nasa_air):
    state = nasa_air.solve("TP", 600, ct.one_atm)
    np.testing.assert_allclose(fractions(state, "e-", "NO+"), 2.11760e-43, rtol=5e-6)


def test_a_trace_element():
    state = cx.Equilibrium("gri30", X="N2:1, CH4:1e-12").solve("TP", 1500, 1e5)
    expected = [3.21403e-12, 7.20201e-13, 2.79798e-13]
    np.testing.assert_allclose(fractions(state, "H", "HCN", "CN"), expected, rtol=5e-6)


def test_a_target_far_from_the_given_composition():
    state = cx.Equilibrium("gri30", X="C:2, H:6, O:7").solve("HP", -588_214.257, 1e5)
    assert float(state.T) == pytest.approx(3082.453, abs=1e-3)


def test_fewer_independent_species_than_elements(nasa_gas):
    state = cx.Equilibrium(nasa_gas("NO2", "N2O4"), X="NO2:1").solve("TP", 320, 1e5)
    assert state.X[0] == pytest.approx(0.556275, abs=1e-6)


def test_species_that_cannot_react_keep_their_amounts(nasa_gas, solve_back, mode):
    mixture = cx.Equilibrium(nasa_gas("H2O", "N2"), X="H2O:1, N2:3")
    state = solve_back(mixture, mixture.solve("TP", [400, 3000], 1e5), mode)
    np.testing.assert_allclose(state.X, [[0.25, 0.75]] * 2, rtol=1e-10)


def test_a_species_for_which_the_elements_leave_no_room_is_zero(nasa_gas, scatter, solve_back, mode):
    mixture, (T, P) = cx.Equilibrium(nasa_gas("CH4", "C2H6"), X="CH4:1"), scatter(100, 210, 5000)
    state = solve_back(mixture, mixture.solve("TP", T, P), mode)
    np.testing.assert_allclose(state.X, [[1, 0]] * 100, rtol=3e-16, atol=0)
    np.testing.assert_allclose(state.T, T, rtol=1e-9)


def jumping_argon(jump):
    """cp = 5R/2 on both sides of 1,000 K, where h/R steps by `jump`."""
    species = ct.Species("A", {"Ar": 1})
    species.thermo = ct.NasaPoly2(
        300, 3000, ct.one_atm, [1000, 2.5, 0, 0, 0, 0, jump, 4, 2.5, 0, 0, 0, 0, 0, 4]
    )
    with pytest.warns(UserWarning, match="discontinuity"):
        gas = ct.Solution(thermo="ideal-gas", species=[species])
    return cx.Equilibrium(gas), ct.gas_constant / gas.mean_molecular_weight


@pytest.mark.parametrize(("held", "below"), [("HP", 2500), ("UV", 1500)])
def test_a_target_inside_a_jump_of_the_polynomials_gives_the_boundary(held, below):
    mixture, gas_constant = jumping_argon(50)
    state = mixture.solve(held, gas_constant * (below + np.linspace(0.01, 49.99, 100)), 1.0)
    np.testing.assert_allclose(state.T, 1000, rtol=1e-13)


@pytest.mark.parametrize(("held", "below"), [("HP", 2500), ("UV", 1500)])
def test_a_short_last_step_does_not_carry_a_state_across_a_jump(held, below):
    mixture, gas_constant = jumping_argon(50)
    inside = np.geomspace(1e-7, 1e-2, 200)  # a target any closer to an edge is met there, within tolerance
    state = mixture.solve(held, gas_constant * (below + np.append(inside, 50 - inside)), 1.0)
    np.testing.assert_allclose(state.T, 1000, rtol=1e-13)


def test_the_batch_does_not_choose_between_the_two_roots_of_an_overlap():
    mixture, gas_constant = jumping_argon(-5)
    h = gas_constant * np.linspace(2000, 3000, 30_000)
    overlap = np.flatnonzero(np.abs(h / gas_constant - 2497.5) < 2.5)[::10]
    alone = [mixture.solve("HP", h[s], 1e5).T for s in overlap]
    np.testing.assert_allclose(mixture.solve("HP", h, 1e5).T[overlap], alone, rtol=1e-10)


def test_a_plasma_that_cools_leaves_no_stray_charge(nasa_air):
    hot = nasa_air.solve("TP", np.linspace(8000, 18000, 50), 1e5)
    cooled = nasa_air.solve("TP", 600, ct.one_atm, X=hot.X)
    np.testing.assert_allclose(cooled.X[:, -1], 2.11760e-43, rtol=5e-6)


def test_a_net_charge_is_conserved(nasa_air):
    state = nasa_air.solve("TP", 500, 1e5, X="N2:1, e-:1e-9")
    assert state.X[-1] == pytest.approx(1e-9, rel=1e-8, abs=0)


@pytest.mark.parametrize("mode", ["HP", "UV", "SP"])
def test_states_close_to_a_joint_of_the_polynomials_hold_what_they_were_given(mode, solve_back):
    mixture, offsets = cx.Equilibrium("gri30", X="CH4:1, O2:3, N2:9"), np.geomspace(1e-11, 1e-5, 400)
    first = mixture.solve("TP", 1000 * (1 + np.append(-offsets, offsets)), 1e5)
    again, held = solve_back(mixture, first, mode), {"H": "enthalpy_mass", "U": "int_energy_mass"}
    name = held.get(mode[0], "entropy_mass")
    np.testing.assert_allclose(again[name], first[name], rtol=2e-10)
