"""Loaded areas, against hand calculations."""

import math
import random

import pytest

from assise import checking, codes, loading
from support import checked, refusal, saved

COVER = {"name": "sand", "thickness": "4 m", "gamma": "20 kN/m3"}
CLAY = {"name": "clay", "thickness": "2 m", "gamma": "20 kN/m3", "e0": 1, "Cc": 0.3}
UNIFORM = {"shape": "uniform", "q": "100 kPa"}
TIMED = CLAY | {"cv": "1e-6 m2/s"}


def dossier(*surcharges, layers=(COVER, CLAY), water="none", **fields):
    """By default one slice, 5 m down, with σ′0 = 100 kPa."""
    area = {"id": "A", "type": "loaded_area", "ground": "g", "surcharges": list(surcharges), "slice": "2 m", **fields}
    grounds = {"g": {"water_depth": water, "layers": list(layers)}}
    return {"format": 1, "code": "classic", "grounds": grounds, "elements": [area]}


def table(site, name):
    with saved(site) as path:
        return checking.check(loading.load(path), checking.Settings()).elements[0].sheets[0].step(name).table


def points(*xs):
    return [{"name": f"at {x}", "x": f"{x} m"} for x in xs]


@pytest.mark.parametrize(
    ("surcharge", "increase"),
    [
        (UNIFORM, 100),
        ({"shape": "point", "N": "1000 kN", "y": "5 m"}, 1000 * 0.08440 / 25),
        ({"shape": "rectangle", "B": "5 m", "L": "10 m", "q": "100 kPa", "x": "2.5 m", "y": "-5 m"}, 19.994),
        ({"shape": "strip", "B": "10 m", "q": "100 kPa"}, 81.831),
        ({"shape": "circle", "B": "10 m", "q": "100 kPa"}, 64.645),
        ({"shape": "circle", "B": "10 m", "q": "100 kPa", "y": "5 m"}, 33.224),
        ({"shape": "embankment", "crest": 0, "base": "10 m", "q": "100 kPa"}, 50),
    ],
)
def test_each_shape_by_its_tabulated_influence(surcharge, increase):
    assert checked(dossier(surcharge)).value("settlement") == pytest.approx(
        0.3 * math.log10(1 + increase / 100), rel=2e-4
    )


@pytest.mark.parametrize("seed", range(3))
def test_a_rectangle_is_the_sum_of_its_parts(seed):
    draw = random.Random(seed)
    cut, where = round(draw.uniform(1, 9), 2), points(round(draw.uniform(-9, 19), 2))

    def between(low, high, q=80):
        return {
            "shape": "rectangle",
            "q": f"{q} kPa",
            "B": f"{high - low:.3f} m",
            "L": "7 m",
            "x": f"{(low + high) / 2:.4f} m",
        }

    whole = checked(dossier(between(0, 10), points=where)).value("settlement")
    parts = (between(0, cut), between(cut, 14), between(10, 14, -80))
    assert checked(dossier(*parts, points=where)).value("settlement") == pytest.approx(whole)


def test_the_slice_table_of_an_overconsolidated_layer():
    site = dossier(UNIFORM, layers=(COVER, CLAY | {"Cs": 0.04, "sigma_p": "100 kPa"}), slice="1.5 m", mu=0.8)
    first, second = (0.04 * math.log10(100 / 90) + 0.3 * math.log10(1.9)) / 2, 0.3 * math.log10(210 / 110) / 2
    expected = [("clay", 4.5, 1, 90, 100, 100, first), ("clay", 5.5, 1, 110, 100, 110, second)]
    assert list(table(site, "s_oedometer").rows) == [pytest.approx(row) for row in expected]
    assert checked(site).value("settlement") == pytest.approx(0.8 * (first + second))


def test_a_drawdown_recomputes_the_weights():
    site = dossier(layers=(COVER | {"gamma": "17 kN/m3", "gamma_sat": "20 kN/m3"}, CLAY), water=0, drawdown="2 m")
    assert checked(site).value("settlement") == pytest.approx(0.3 * math.log10((34 + 30) / 50))


def test_an_excavation_heaves_along_the_swelling_line_and_is_held_to_the_limit():
    result = checked(dossier(UNIFORM | {"q": "-50 kPa"}, layers=(COVER, CLAY | {"Cs": 0.04}), limit="1 cm"))
    assert result.value("settlement") == pytest.approx(0.04 * math.log10(0.5))
    assert result.check("loaded_area.settlement")["status"] == "fail"


@pytest.mark.parametrize(
    ("site", "named"),
    [
        (dossier(UNIFORM), "`limit`"),
        (dossier(UNIFORM | {"q": "-50 kPa"}, limit="1 m"), "`Cs`"),
        (dossier(UNIFORM | {"q": "-100 kPa"}, limit="1 m"), "no effective stress at 5 m"),
        (dossier(UNIFORM, layers=[COVER], limit="1 m"), "`Cc`"),
        (dossier({"shape": "circle", "B": "9 m", "q": "99 kPa", "x": "50 m"}, limit="1 mm"), "add `points`"),
    ],
)
def test_what_cannot_be_checked_does_not_pass(site, named):
    check = checked(site).check("loaded_area.settlement")
    assert (check["status"], named in check["reason"]) == ("not_checked", True)


@pytest.mark.parametrize(("drainage", "path"), [("single", 2), ("double", 1)])
def test_one_layer_in_time(drainage, path):
    result = checked(dossier(UNIFORM, layers=(COVER, TIMED | {"drainage": drainage})))
    assert [result.value("t_50"), result.value("t_90")] == pytest.approx(
        [0.19673e6 * path**2, 0.84809e6 * path**2], 1e-4
    )


def test_two_layers_consolidate_each_at_its_own_pace():
    layers = (COVER, TIMED | {"cv": "1e-3 m2/s"}, TIMED)
    fast, slow = 0.3 * math.log10(2), 0.3 * math.log10(240 / 140)
    result = checked(dossier(UNIFORM, layers=layers, time=f"{0.19673 * 4e6:.0f} s"))
    assert result.value("settlement_at_time") == pytest.approx(fast + slow / 2, rel=1e-4)
    assert checked(dossier(UNIFORM, layers=layers, time=f"{result.value('t_90'):.0f} s")).value("U") == pytest.approx(
        0.9
    )


def test_the_profiles_and_the_curve():
    site = dossier(UNIFORM, layers=(COVER, TIMED | {"drainage": "double"}), time="300000 s")
    excess = 100 * (4 / math.pi * math.exp(-0.3 * math.pi**2 / 4) - 4 / (3 * math.pi) * math.exp(-2.7 * math.pi**2 / 4))
    assert table(site, "excess_pore_pressure").rows == (pytest.approx((5, 100, excess, 200 - excess, 200)),)
    assert table(site, "t_90").rows[2] == pytest.approx((0.3, 0.0707e6 / 86400, 0.09 * math.log10(2)), rel=1e-3)


def test_a_time_with_no_cv_gets_a_warning():
    result = checked(dossier(UNIFORM, time="1 year"))
    assert ("no `cv`" in result.warnings[0], result.values("U")) == (True, [])


def test_differential_takes_the_worst_pair():
    load = {"shape": "strip", "B": "10 m", "q": "100 kPa"}
    result = checked(dossier(load, points=points(0, 30, 5), differential_limit="towers"))
    check = result.check("loaded_area.differential")
    assert (check["case"], check["part"], check["status"]) == ("at 0", "against `at 5`", "fail")
    assert check["utilisation"] == pytest.approx(0.3 * math.log10(181.83 / 147.97) / 5 / 0.004, rel=1e-3)


def test_differential_needs_two_points():
    assert (
        checked(dossier(UNIFORM, differential_limit=0.002)).check("loaded_area.differential")["status"] == "not_checked"
    )


@pytest.mark.parametrize("code", codes.names())
def test_every_code_checks_it(code):
    assert checked(dossier(UNIFORM, limit="frames"), "--code", code).verdict == "compliant"


@pytest.mark.parametrize(
    ("site", "said"),
    [
        (dossier(UNIFORM, layers=[{"gamma": "18 kN/m3", "e0": 1, "Cc": 0.3}]), "compressible and has no bottom"),
        (dossier(), "nothing loads the ground"),
        (dossier(drawdown="1 m"), "no water table"),
        (dossier({"shape": "rectangle", "q": "9 kPa", "B": "2 m"}), "needs `L`"),
        (dossier(UNIFORM | {"B": "2 m"}), "takes only q"),
        (dossier({"shape": "embankment", "q": "9 kPa", "crest": "9 m", "base": "4 m"}), "wider than the base"),
        (dossier(UNIFORM, points=points(1, 1)), "duplicate `at 1`"),
        (dossier(UNIFORM, points=points(1, 1.0)), "same position"),
        (dossier(UNIFORM, slice="0.1 mm"), "slice: past the limit of 2000"),
        (dossier(*[UNIFORM] * 101, points=points(*range(100))), "past the limit of 10000"),
        (dossier(UNIFORM, limit="frame"), "frames"),
    ],
)
def test_bad_input_is_refused(site, said):
    assert said in refusal(site)
