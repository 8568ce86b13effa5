"""The element `excavation`, against hand calculations."""

import pytest

from support import checked

UPLIFT, PIPING = "excavation.uplift", "excavation.piping"
LAYERS = [
    {"name": "silt", "thickness": "7 m", "gamma": "17 kN/m3", "gamma_sat": "19 kN/m3"},
    {"name": "clay", "thickness": "3 m", "gamma": "20 kN/m3"},
    {"name": "sand", "gamma": "21 kN/m3"},
]
AQUIFER = {"depth": "10 m", "water_depth": "1 m"}
SEEPAGE = {"head": "4 m", "drops": 8, "exit_length": "1.25 m", "channels": 3, "k": "2e-5 m/s"}


def pit(code="classic", layers=LAYERS, **fields):
    element = {"id": "X", "type": "excavation", "ground": "site", "depth": "5 m", **fields}
    grounds = {"site": {"water_depth": "2 m", "layers": layers}}
    return checked({"format": 1, "code": code, "grounds": grounds, "elements": [element]})


def test_uplift():
    result = pit(aquifer=AQUIFER, floor_load="6 kPa")
    assert result.value("sigma_v") == pytest.approx(2 * 19 + 3 * 20 + 6)
    assert result.value("Fs_uplift") == pytest.approx(104 / 90)
    assert result.value("depth_limit") == pytest.approx(7 - (90 - 6 - 60) / 19)
    assert (result.verdict, result.check(PIPING)["status"]) == ("compliant", "not_applicable")


@pytest.mark.parametrize("floor_load", ["0 kPa", "45 kPa", "120 kPa"])
def test_the_factor_is_one_at_the_limit_depth(floor_load):
    limit = pit(aquifer=AQUIFER, floor_load=floor_load).value("depth_limit")
    assert pit(aquifer=AQUIFER, floor_load=floor_load, depth=f"{limit} m").value("Fs_uplift") == pytest.approx(1)


def test_piping():
    result = pit(seepage=SEEPAGE)
    assert result.value("i_exit") == pytest.approx(0.4)
    assert result.value("Fs_piping") == pytest.approx(0.9 / 0.4)
    assert result.value("flow") == pytest.approx(3e-5)
    assert (result.check(PIPING)["status"], result.check(UPLIFT)["status"]) == ("fail", "not_applicable")


@pytest.mark.parametrize(
    ("code", "limits"),
    [(code, (1.1, 3)) for code in ("classic", "das", "dtr", "dtu", "f62")]
    + [(code, (1 / 0.9, 1.5)) for code in ("ec7-da1", "ec7-da2", "ec7-da3", "nf-p94")],
)
def test_limits_of_each_code(code, limits):
    result = pit(code, aquifer=AQUIFER, seepage=SEEPAGE)
    assert (result.check(UPLIFT)["limit"], result.check(PIPING)["limit"]) == pytest.approx(limits)


def test_digging_into_the_aquifer_fails():
    assert pit(aquifer=AQUIFER, depth="11 m").check(UPLIFT)["status"] == "fail"


def test_an_aquifer_under_no_pressure_lifts_nothing():
    assert pit(aquifer={**AQUIFER, "water_depth": "12 m"}).check(UPLIFT)["status"] == "not_applicable"


@pytest.mark.parametrize(
    "fields",
    [{}, {"aquifer": AQUIFER, "layers": LAYERS[:1]}, {"seepage": SEEPAGE, "layers": [{"name": "sand"}]}],
)
def test_missing_data_is_not_a_pass(fields):
    assert pit(**fields).verdict == "incomplete"
