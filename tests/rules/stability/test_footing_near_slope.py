"""The global stability of a footing."""

import numpy as np
import pytest

from assise.rules.footing import stability
from assise.rules.stability import nodes
from support import checked

RULE = "footing.global_stability"
SAND = {"name": "sand", "gamma": "19 kN/m3", "phi": 34}
SLOPE = {"angle": 25, "distance": "2 m", "height": "6 m"}


def load(N, H=0, M=0, state="ELS", name="s", **more):
    return {"name": name, "state": state, "N": f"{N} kN", "H_B": f"{H} kN", "M_B": f"{M} kN.m", **more}


def dossier(*loads, code="classic", slope=SLOPE, layer=SAND, water="none", **fields):
    footing = {"id": "F", "type": "footing", "ground": "site", "shape": "strip", "B": "2 m", "D": "1 m"}
    footing |= {"method": "lab", "loads": list(loads), **({"slope": slope} if slope else {}), **fields}
    return {
        "format": 1,
        "code": code,
        "grounds": {"site": {"water_depth": water, "layers": [layer]}},
        "elements": [footing],
    }


def Fs(*loads, **fields):
    return checked(dossier(*loads, **fields)).check(RULE)["value"]


@pytest.fixture
def searches(monkeypatch):
    made, search = [], nodes.critical_slip
    monkeypatch.setattr(nodes, "critical_slip", lambda *arguments: made.append(search(*arguments)) or made[-1])
    return made


def test_far_from_the_slope_a_strip_on_clay_gives_the_circle_of_fellenius():
    clay = {"name": "clay", "gamma": "19 kN/m3", "phi": 25, "cu": "40 kPa"}
    slope = {"angle": 20, "distance": "60 m", "height": "0.5 m"}
    result = checked(dossier(load(300), layer=clay, slope=slope, D=0))
    assert result.check(RULE, term="short")["value"] == pytest.approx(5.52 * 40 / 150, rel=3e-3)
    assert result.check(RULE, term="short")["status"] == "fail"


@pytest.mark.parametrize("water", ["none", "0.4 m"])
def test_a_footing_that_weighs_as_the_ground_is_a_surcharge_on_a_slope(water, searches):
    layer = {"name": "soil", "gamma": "20 kN/m3", "phi": 22, "c": "9 kPa", "behaviour": "frictional"}
    uplift = 0 if water == "none" else 6 * 2
    near = dossier(load(40 + 60 - uplift), layer=layer, water=water, slope={**SLOPE, "angle": 45, "distance": "0.2 m"})
    found = checked(near).value("Fs")
    circle = {key: f"{value[0]} m" for key, value in zip(("x", "y", "radius"), searches[0].arc, strict=False)}
    surface = [{"x": f"{x} m", "y": f"{y} m"} for x, y in ((-9, 0), (1.2, 0), (7.2, -6), (30, -6))]
    strip = {"from": "-1 m", "to": "1 m", "q": "30 kPa"}
    slope = {"id": "S", "type": "slope", "ground": "site", "surface": surface, "surcharges": [strip], "circle": circle}
    assert found == pytest.approx(checked({**near, "elements": [slope]}).value("Fs"), rel=1e-3)


def test_a_push_or_a_moment_lowers_the_factor_whatever_its_sign():
    assert Fs(load(400, H=60)) == Fs(load(400, H=-60)) < Fs(load(400))
    assert Fs(load(400, M=60)) == Fs(load(400, M=-60)) < Fs(load(400))


def test_a_pad_is_taken_as_a_strip_under_the_same_pressure():
    assert Fs(load(1200, H=90), shape="rectangle", L="3 m") == pytest.approx(Fs(load(400, H=30)))


def scattered(count):
    draw = np.random.default_rng(3).uniform
    return [load(round(draw(200, 500)), round(draw(0, 70)), round(draw(0, 50)), name=f"c{at}") for at in range(count)]


def test_the_cases_that_are_searched_hold_the_worst(monkeypatch):
    chosen = Fs(*scattered(16))
    monkeypatch.setattr(stability, "_FEW", 16)
    assert chosen == Fs(*scattered(16))


def test_hundreds_of_cases_take_a_few_searches(searches):
    Fs(*scattered(300))
    assert 1 <= len(searches) <= 15


def test_level_ground_has_no_search(searches):
    assert checked(dossier(load(400), slope=None)).checks(RULE) == []
    assert checked(dossier(load(400), slope={"angle": 0, "distance": 0})).check(RULE)["status"] == "not_applicable"
    assert searches == []


def test_a_slope_without_a_height_is_taken_as_tall_and_says_so():
    result = checked(dossier(load(400), slope={"angle": 25, "distance": "2 m"}))
    assert result.check(RULE)["value"] < Fs(load(400))
    assert any("slope.height" in each for each in result.warnings)


def test_each_code_takes_its_own_state_and_factors():
    plain = Fs(load(400))
    for code, N, value, limit in (
        ("f62", 400, plain / 1.2, 1.125),
        ("ec7-da2", 540, plain, 1.35 * 1.1),
        ("ec7-da3", 400, plain / 1.25, 1),
    ):
        check = checked(dossier(load(N, state="ELU"), code=code)).check(RULE)
        assert (check["value"], check["limit"]) == pytest.approx((value, limit), rel=1e-3)


def test_a_missing_state_or_set_is_not_a_pass():
    assert checked(dossier(load(400), code="f62")).check(RULE)["status"] == "not_checked"
    assert checked(dossier(load(400, state="ELU", set="A1"), code="ec7-da1")).check(RULE)["status"] == "not_checked"
