"""Embedded walls against closed forms. The plain wall holds 4 m of dry sand with Ka = 1/3 and Kp = 3."""

import random
from math import atan, cos, radians, sqrt, tan

import numpy as np
import pytest

from assise import codes, loading, rules
from assise.checker.runner import Runner
from support import checked, refusal, saved

SAND = {"name": "sand", "gamma": "18 kN/m3", "phi": 30}
CLAY = {"name": "clay", "gamma": "18 kN/m3", "phi": 30}
EMBEDMENT = "embedded_wall.embedment"


def dossier(code="classic", layers=(SAND,), water="none", **fields):
    element = {"id": "S", "type": "embedded_wall", "ground": "site", "excavation": "4 m", "embedment": "8 m"}
    site = {"water_depth": water, "layers": [dict(each) for each in layers]}
    return {"format": 1, "code": code, "grounds": {"site": site}, "elements": [element | fields]}


def wall(*arguments, **fields):
    return checked(dossier(*arguments, **fields))


def cantilever(ratio):
    """The embedment at which (H + f)³ = ratio·f³."""
    return 4 / (ratio ** (1 / 3) - 1)


def test_cantilever():
    result = wall(section={"W": "1000 cm3/m", "allowable": "140 MPa"})
    assert result.value("f_0") == pytest.approx(cantilever(9))
    assert result.value("f_required") == pytest.approx(1.2 * cantilever(4.5))
    # The shear vanishes 2 m below the floor.
    assert result.value("M_max") == pytest.approx(6**3 - 9 * 2**3)
    assert result.check("embedded_wall.bending")["utilisation"] == pytest.approx(144 / 140)
    sums = [result.value(name) for name in ("P_active", "M_active", "P_passive", "M_passive")]
    assert sums == pytest.approx([3 * 12**2, 12**3, 27 * 8**2, 9 * 8**3])
    assert {result.check(f"embedded_wall.{name}")["status"] for name in ("anchor", "piping")} == {"not_applicable"}


@pytest.mark.parametrize("seed", range(5))
def test_free_earth_support(seed):
    draw = random.Random(seed).uniform
    depth, q, tilt = draw(0, 1.5), draw(0, 20), draw(5, 30)
    result = wall(surcharge=f"{q} kPa", anchor={"depth": f"{depth} m", "inclination": tilt, "capacity": "50 kN/m"})
    f = np.polynomial.Polynomial([0, 1])
    active = 3 * (4 + f) ** 2 * (2 / 3 * (4 + f) - depth) + q / 3 * (4 + f) * ((4 + f) / 2 - depth)
    passive = 27 * f**2 * (4 + 2 / 3 * f - depth)
    f_0, f_required = ((active - passive / factor).roots().real.max() for factor in (1, 2))
    pull = 3 * (4 + f_0) ** 2 + q / 3 * (4 + f_0) - 27 * f_0**2
    z = (sqrt(q**2 / 9 + 12 * pull) - q / 3) / 6
    assert (result.value("f_0"), result.value("f_required")) == pytest.approx((f_0, f_required))
    assert result.check("embedded_wall.anchor")["utilisation"] == pytest.approx(pull / cos(radians(tilt)) / 50)
    assert result.value("M_max") == pytest.approx(pull * (z - depth) - z**3 - q / 6 * z**2)


def test_shear_and_moment_close_at_the_toe_and_jump_at_the_anchor():
    with saved(dossier(anchor={"depth": "1 m"})) as path:
        sheet = Runner().run(loading.load(path).jobs())[0].sheets[0]
    table = sheet.step("M_max").table
    above, below = (V for depth, _, V, _ in table.rows if depth == 1)
    assert above - below == pytest.approx(sheet.value("anchor_force"), abs=1e-4)
    assert (table.rows[-1][0], *table.rows[-1][2:]) == pytest.approx((4 + sheet.value("f_0"), 0, 0), abs=1e-4)
    assert max(map(abs, table.column("M"))) == pytest.approx(sheet.value("M_max"), abs=1e-4)


M2 = tan(radians(45) + atan(tan(radians(30)) / 1.25) / 2) ** 4


@pytest.mark.parametrize(
    ("code", "ratio"),
    [("f62", 4.5), ("ec7-da1", M2), ("ec7-da2", 9 / 1.35 / 1.4), ("ec7-da3", M2), ("nf-p94", 9 / 1.35 / 1.4)],
)
def test_each_code_has_its_factors(code, ratio):
    result = wall(code)
    assert result.check(EMBEDMENT)["value"] == pytest.approx(1.2 * cantilever(ratio))
    assert result.value("f_0") == pytest.approx(cantilever(9))


def test_eurocode_factors_the_surcharge_and_the_net_water_pressure():
    f = wall("ec7-da2", water="0 m", surcharge="10 kPa").check(EMBEDMENT)["value"] / 1.2
    permanent = 8 / 3 * (4 + f) ** 3 / 6 + 10 * ((4 + f) ** 3 - f**3) / 6
    assert 1.35 * permanent + 1.5 * 10 / 3 * (4 + f) ** 2 / 2 == pytest.approx(8 * 3 * f**3 / 6 / 1.4)


def test_open_water_pushes_above_the_ground():
    assert wall(water="-2 m").value("P_active") == pytest.approx(8 / 3 * 12**2 / 2 + 10 * 14**2 / 2)


@pytest.mark.parametrize(("code", "limit"), [("classic", 3), ("f62", 3), ("ec7-da2", 1.5)])
def test_piping(code, limit):
    check = wall(code, water="1 m", embedment="2 m").check("embedded_wall.piping")
    assert (check["value"], check["limit"]) == pytest.approx((0.8 * 7 / 3, limit))


def test_short_term_in_clay():
    result = wall(layers=[CLAY | {"cu": "30 kPa"}])
    f, crack = result.value("f_0", term="short"), 60 / 18
    assert 18 * (4 + f - crack) ** 3 / 6 == pytest.approx(18 * f**3 / 6 + 60 * f**2 / 2)


def test_a_cut_that_stands_alone_needs_no_embedment():
    assert wall(layers=[CLAY | {"cu": "100 kPa"}]).value("f_required", term="short") == 0


def test_soft_clay_balances_nowhere():
    check = wall(layers=[CLAY | {"cu": "12 kPa"}]).check(EMBEDMENT)
    assert (check["status"], check["reason"]) == ("fail", "no embedment up to 40 m balances the wall")


def test_a_balance_lost_above_the_toe_fails():
    layers = [SAND | {"thickness": "7.5 m"}, CLAY | {"cu": "4 kPa"}]
    result = wall(layers=layers, anchor={"depth": "1 m"}, embedment="12 m")
    assert result.value("f_required", term="short") < 3.5
    assert "weaker ground below" in result.check(EMBEDMENT)["reason"]


def test_ground_is_needed_only_down_to_the_toe():
    layers = [SAND | {"thickness": "12 m"}, {"name": "rock"}]
    assert wall(layers=layers).check(EMBEDMENT)["status"] == "pass"
    assert wall(layers=layers, embedment="9 m").check(EMBEDMENT)["status"] == "not_checked"
    check = wall(layers=[SAND | {"thickness": "7 m"}], embedment="2 m").check(EMBEDMENT)
    assert (check["status"], "stop at 7 m" in check["reason"]) == ("fail", True)


def test_an_anchor_below_the_thrust_is_outside_the_method():
    check = wall(anchor={"depth": "3.9 m"}).check(EMBEDMENT)
    assert (check["status"], "turns away" in check["reason"]) == ("not_checked", True)


def test_missing_data_is_not_a_pass():
    result = wall(layers=[SAND | {"c": "5 kPa"}], anchor={"depth": "1 m"})
    statuses = {result.check(f"embedded_wall.{name}")["status"] for name in ("embedment", "bending", "anchor")}
    assert statuses == {"not_checked"}


def test_an_anchor_under_the_floor_is_refused():
    assert "anchor.depth: the anchor must lie above the floor" in refusal(dossier(anchor={"depth": "4 m"}))


@pytest.mark.parametrize("code", codes.names())
def test_a_complete_wall_is_compliant_under_every_code(code):
    assert checked(rules.starter("embedded_wall"), "--code", code, all_cases=False).verdict == "compliant"
