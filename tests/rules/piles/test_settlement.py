"""Load transfer, against closed forms."""

from math import pi, sqrt, tanh

import pytest

from support import checked
from support.piles import dossier, ground, layer, load, pile

B, LENGTH, EM, QS, Q_PU = 0.6, 10, 12_000, 50, 2000
AREA, PERIMETER = pi * B**2 / 4, pi * B
RIGID = {"limit": "1 cm", "E": "1e12 kPa"}


def settled(loads, settlement, soil_class="clay-B", Em="12 MPa", **fields):
    site = ground(layer(soil_class, Em=Em, qs=f"{QS} kPa", q_pu=f"{Q_PU} kPa"))
    cases = [load("ELS", N=N, name=f"s{number}") for number, N in enumerate(loads)]
    return checked(dossier(pile(loads=cases, settlement=settlement, **fields), site=site))


def stress(slip, slope, limit):
    knee = limit / 2 / slope
    return slope * slip if slip <= knee else min(limit / 2 + slope / 5 * (slip - knee), limit)


@pytest.mark.parametrize(("soil_class", "on_shaft", "on_tip"), [("clay-B", 2, 11), ("sand-B", 0.8, 4.8)])
def test_a_rigid_pile_on_each_branch(soil_class, on_shaft, on_tip):
    slips = [0.0002, 0.001, 0.003, 0.008, 0.02]
    loads = [
        PERIMETER * LENGTH * stress(s, on_shaft * EM / B, QS) + AREA * stress(s, on_tip * EM / B, Q_PU) for s in slips
    ]
    assert settled(loads, RIGID, soil_class).values("settlement") == pytest.approx(slips, rel=1e-3)


@pytest.mark.parametrize("free", [0, 3])
def test_a_compressible_pile_in_the_elastic_range(free):
    EA, tip = 1e7 * AREA, 11 * EM / B * AREA
    decay = sqrt(2 * EM / B * PERIMETER / EA)
    ratio, reach = tip / (EA * decay), tanh(decay * (LENGTH - free))
    stiffness = EA * decay * (ratio + reach) / (1 + ratio * reach)
    result = settled([100], {"limit": "1 cm"}, friction_from=f"{free} m")
    assert result.value("settlement") == pytest.approx(100 / stiffness + 100 * free / EA, rel=1e-3)


def test_the_rule_passes_fails_and_knows_a_broken_pile():
    result = settled([-50, 600, 1450, 1600], RIGID)
    checks = result.checks("piles.settlement")
    assert [check["status"] for check in checks] == ["pass", "pass", "fail", "fail"]
    assert "beyond the ultimate load" in checks[-1]["reason"]


def test_the_curve_follows_given_resistances_and_is_not_extended():
    halved = settled([300], RIGID, given={"Q_su": f"{PERIMETER * LENGTH * 10} kN"})
    assert halved.value("settlement") == pytest.approx((300 - PERIMETER * LENGTH * 10) / (AREA * 11 * EM / B), rel=1e-3)
    assert settled([1600], RIGID, given={"Q_u": "3000 kN"}).check("piles.settlement")["status"] == "not_checked"


@pytest.mark.parametrize(("kind", "share", "tip"), [("bored", 0.006, 0.5), ("driven-precast", 0.009, 0.7)])
def test_without_a_modulus_the_estimate_has_a_range(kind, share, tip):
    most = 0.7 * (tip * AREA * Q_PU + 0.7 * PERIMETER * LENGTH * QS)
    result = settled([most, most + 1], {"limit": "1 cm"}, Em=None, kind=kind)
    assert result.values("settlement") == pytest.approx([share * B])
    assert [check["status"] for check in result.checks("piles.settlement")] == ["pass", "not_checked"]


def test_a_steel_pile_is_a_thin_tube_unless_it_gives_its_area_of_steel():
    steel = {"kind": "driven-steel-closed", "fc28": None}
    thin = settled([100], {"limit": "1 cm"}, section={"area": "0.25 m2", "perimeter": "2 m"}, **steel)
    assert thin.value("EA") == pytest.approx(2.1e6)
    assert any("`settlement.area`" in warning for warning in thin.warnings)
    assert settled([100], {"limit": "1 cm", "area": "200 cm2"}, **steel).value("EA") == pytest.approx(4.2e6)


def test_the_rule_runs_only_when_asked():
    assert checked(dossier()).check("piles.settlement")["status"] == "not_applicable"
