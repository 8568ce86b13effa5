"""Earth pressure against printed values, and against the equilibrium that each formula comes from."""

import math
import random

import numpy as np
import pytest

from assise.checker.working import Fails, Unknown
from assise.rules.earth import coefficients, laws
from assise.rules.earth.diagram import Diagram, Piece
from assise.rules.earth.pressure import Side, water
from assise.rules.earth.strength import Strength, terms
from assise.rules.ground.model import Ground, Layer
from assise.rules.ground.strata import Strata

DRAINED, UNDRAINED = Strength(), Strength("with-cu")


def layer(**fields):
    return Layer.model_construct(**{"name": "soil", "gamma": 20.0, **fields})


def ground(*layers, water_depth=math.inf):
    return Strata("site", Ground.model_construct(water_depth=water_depth, layers=layers), 10.0)


def test_rankine_under_a_slope_with_cohesion():
    scale = 100 * math.cos(math.radians(10))
    assert laws.under_slope(100, 15, 10, 10, laws.ACTIVE) / scale == pytest.approx(0.477, abs=5e-4)
    assert laws.under_slope(100, 15, 10, 10, laws.PASSIVE) / scale == pytest.approx(1.788, abs=5e-4)


def test_coulomb():
    sand = layer(phi=30.0)
    assert pytest.approx(0.2973, abs=5e-5) == laws.coulomb(DRAINED, 20, 90, 0)(sand).K
    assert pytest.approx(0.4376, abs=5e-5) == laws.coulomb(DRAINED, 20, 80, 10)(sand).K
    assert coefficients.coulomb_passive(30, 15, 90, 0) == pytest.approx(4.977, abs=5e-4)


def test_mononobe_okabe():
    psi = math.degrees(math.atan(0.24 / 1.12))
    assert pytest.approx(0.4856, abs=5e-5) == laws.mononobe_okabe(DRAINED, 0, 0, psi)(layer(phi=30.0)).K


def worst_wedge(phi, delta, theta, beta, k_h):
    """Twice the greatest thrust of a plane wedge of unit weight behind a face of unit height."""
    phi, delta, theta, beta = np.radians([phi, delta, theta, beta])
    rho = np.linspace(beta + 1e-4, np.pi / 2, 20_000)
    weight = np.sin(theta + rho) * np.sin(theta + beta) / (2 * np.sin(theta) ** 2 * np.sin(rho - beta))
    pushed = weight * (np.sin(rho - phi) + k_h * np.cos(rho - phi))
    return 2 * np.max(pushed / np.sin(theta - delta + rho - phi))


@pytest.mark.parametrize("seed", range(12))
def test_each_coefficient_is_that_of_the_worst_wedge(seed):
    draw = random.Random(seed).uniform
    phi, delta, theta, beta, k_h = draw(28, 42), draw(0, 22), draw(70, 90), draw(0, 14), draw(0, 0.2)
    sand, psi = layer(phi=phi), math.degrees(math.atan(k_h))
    assert (
        pytest.approx(worst_wedge(phi, delta, theta, beta, 0), 1e-5)
        == laws.coulomb(DRAINED, delta, theta, beta)(sand).K
    )
    assert pytest.approx(worst_wedge(phi, beta, 90, beta, 0), 1e-5) == laws.active(DRAINED, beta)(sand).K
    shaken = laws.mononobe_okabe(DRAINED, delta, beta, psi)(sand)
    assert pytest.approx(worst_wedge(phi, delta, 90, beta, k_h), 1e-5) == shaken.K


def test_a_fill_that_slides_fails():
    with pytest.raises(Fails, match=r"30°.*35°"):
        laws.mononobe_okabe(DRAINED, 0, 20, 15)(layer(phi=30.0))
    with pytest.raises(Fails, match=r"24\.79°.*28°"):
        laws.active(Strength(gamma_phi=1.25), 28)(layer(phi=30.0))
    with pytest.raises(Fails, match="cannot stand"):
        Side(ground(layer(cu=10.0))).pressures(laws.active(UNDRAINED, 20), 8).table  # noqa: B018


def test_cohesion_opens_a_crack_and_never_pulls():
    pressures = Side(ground(layer(phi=30.0, c=10.0))).pressures(laws.active(DRAINED), 6)
    crack = 2 * 10 * math.sqrt(3) / 20
    assert pressures.table.column("depth") == pytest.approx((0, crack, 6))
    assert pressures.effective.force(6) == pytest.approx(20 * (6 - crack) ** 2 / 6)


def test_a_curved_pressure_is_integrated_closely():
    pressures = Side(ground(layer(phi=25.0, c=8.0))).pressures(laws.active(DRAINED, 20), 8)
    middles = (np.arange(4000) + 0.5) / 500
    exact = sum(max(laws.under_slope(20 * z, 25, 8, 20, laws.ACTIVE), 0) for z in middles) / 500
    assert pressures.effective.force(8) == pytest.approx(exact, 1e-5)


def test_short_term_total_pressure_never_falls_below_the_water():
    site = ground(layer(thickness=6.0, cu=20.0), layer(name="sand", phi=30.0), water_depth=0.0)
    table = Side(site).pressures(laws.active(UNDRAINED), 9).table
    # The clay presses with max(σv − 2cu, u), and the sand stays drained.
    assert table.column("depth") == pytest.approx((0, 4, 6, 6, 9))
    assert table.column("total") == pytest.approx((0, 40, 120 - 40, 60 / 3 + 60, 90 / 3 + 90))
    assert Side(site).pressures(laws.passive(UNDRAINED), 6).table.column("total") == pytest.approx((40, 160))


def test_at_rest_takes_the_layers_own_coefficient_first():
    law = laws.at_rest(DRAINED, 0)
    assert pytest.approx((0.5, 0.8)) == (law(layer(phi=30.0)).K, law(layer(K0=0.8)).K)


def test_what_is_not_described_is_unknown():
    with pytest.raises(Unknown, match="stop at 3 m"):
        Side(ground(layer(thickness=3.0, phi=30.0))).pressures(laws.active(DRAINED), 4)
    with pytest.raises(Unknown, match="no `phi`"):
        Side(ground(layer(cu=30.0))).pressures(laws.active(DRAINED), 4)


def test_leaving_out_cu_does_not_hide_the_short_term():
    def words(*layers):
        return [tuple(choices.values()) for choices, _ in terms(layers)]

    assert words(layer(phi=30.0), layer(c=5.0, behaviour="frictional")) == [("long",)]
    assert words(layer(cu=30.0)) == [("long",), ("short",)]
    assert words(layer(cu=30.0), layer(c=5.0)) == [("long",), ("short",), ("short", "all-cohesive")]


def test_a_diagram_sums_its_pieces():
    diagram = Diagram((Piece(0, 3, 0, 30),)) - water(ground(layer(), water_depth=2.0), 3) * 2
    assert diagram.above([1, 3, 4]) == pytest.approx([10, 10, 0])
    assert diagram.force([2, 5]) == pytest.approx([20, 45 - 10])
    assert diagram.moment(3, 3) == pytest.approx(45 - 10 / 3)
