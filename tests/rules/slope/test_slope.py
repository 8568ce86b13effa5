"""The element `slope`, from a dossier."""

import pytest

from support import checked, refusal

RULE = "slope.stability"
SOIL = {"name": "soil", "gamma": "20 kN/m3", "phi": 28, "c": "10 kPa", "behaviour": "frictional"}
CLAY = {"name": "clay", "gamma": "20 kN/m3", "phi": 28, "c": "10 kPa"}
CIRCLE = {"x": "14 m", "y": "20 m", "radius": "23 m"}


def points(*pairs):
    return [{"x": f"{x} m", "y": f"{y} m"} for x, y in pairs]


FACE = points((-30, 10), (0, 10), (20, 0), (50, 0))


def dossier(*layers, code="classic", water_depth="none", **fields):
    ground = {"water_depth": water_depth, "layers": list(layers or [SOIL])}
    slope = {"id": "S", "type": "slope", "ground": "site", "surface": FACE, **fields}
    return {"format": 1, "code": code, "grounds": {"site": ground}, "elements": [slope]}


def Fs(*layers, term="long", **fields):
    return checked(dossier(*layers, **{"circle": CIRCLE, **fields})).value("Fs", term=term)


def traffic(q, **more):
    return [{"from": "-6 m", "to": "-1 m", "q": f"{q} kPa", **more}]


def test_a_mirrored_slope_gives_the_same_factor_in_either_order_of_points():
    mirror = points((30, 10), (0, 10), (-20, 0), (-50, 0))
    values = [checked(dossier(surface=each, k_h=0.1)).value("Fs") for each in (FACE, mirror, mirror[::-1])]
    assert values == pytest.approx([values[0]] * 3, rel=1e-9)


def test_the_surface_is_level_beyond_its_ends():
    assert checked(dossier(surface=FACE[1:3])).value("Fs") == pytest.approx(checked(dossier()).value("Fs"), rel=1e-4)


@pytest.mark.parametrize("code", ["classic", "das", "dtr", "dtu"])
def test_global_factor_codes_ask_for_one_and_a_half(code):
    assert checked(dossier(code=code, circle=CIRCLE)).check(RULE)["limit"] == 1.5


def test_f62_reduces_each_strength():
    result = checked(dossier({**CLAY, "cu": "60 kPa"}, code="f62", circle=CIRCLE))
    reduced = {**CLAY, "phi": 23.8978, "c": "6.66667 kPa", "cu": "40 kPa"}
    for term in ("long", "short"):
        check = result.check(RULE, term=term)
        assert (check["value"], check["limit"]) == pytest.approx((Fs(reduced, term=term), 1.125), rel=1e-4)


@pytest.mark.parametrize(
    ("code", "case", "q", "on_phi", "on_cu", "limit"),
    [
        ("ec7-da1", "A2", 35.1, 1.25, 1.4, 1),
        ("ec7-da2", None, 30, 1, 1, 1.485),
        ("nf-p94", None, 30, 1, 1, 1.485),
        ("ec7-da3", None, 35.1, 1.25, 1.4, 1),
    ],
)
def test_eurocode_factors(code, case, q, on_phi, on_cu, limit):
    clay = {**CLAY, "cu": "60 kPa"}
    result = checked(dossier(clay, code=code, circle=CIRCLE, surcharges=traffic(27)))
    for term, factor in (("long", on_phi), ("short", on_cu)):
        check = result.check(RULE, case=case, term=term)
        expected = Fs(clay, term=term, surcharges=traffic(q)) / factor
        assert (check["value"], check["limit"]) == pytest.approx((expected, limit))


def test_the_first_combination_of_da1_factors_the_weight_and_the_load():
    result = checked(dossier({**CLAY, "cu": "60 kPa"}, code="ec7-da1", circle=CIRCLE, surcharges=traffic(20)))
    for term in ("long", "short"):
        expected = Fs({**CLAY, "cu": "60 kPa", "gamma": "27 kN/m3"}, term=term, surcharges=traffic(30))
        check = result.check(RULE, case="A1", term=term)
        assert (check["value"], check["limit"]) == pytest.approx((expected, 1))


def test_a_permanent_surcharge_takes_the_factor_of_the_ground():
    assert Fs(code="ec7-da2", surcharges=traffic(27, kind="G")) == pytest.approx(Fs(surcharges=traffic(27)))


def test_a_water_table_above_the_toe_follows_the_surface_and_does_not_pond():
    seeping = Fs(water=points((-30, 6), (8, 6), (20, 0), (50, 0)))
    assert Fs(water_depth="4 m") == pytest.approx(seeping, rel=1e-4)
    assert seeping < Fs(water=points((-30, 6), (50, 6)))


def test_both_methods_agree_without_friction():
    result = checked(dossier({**CLAY, "cu": "60 kPa"}, circle=CIRCLE, k_h=0.1))
    assert result.value("Fs_fellenius", term="short") == pytest.approx(result.value("Fs", term="short"))


@pytest.mark.parametrize(
    ("layers", "fields", "said"),
    [
        ([CLAY], {}, "no `cu`"),
        ([{"name": "clay", "gamma": "20 kN/m3", "cu": "90 kPa"}], {}, "no `phi`"),
        ([{**SOIL, "thickness": "8 m"}], {}, "stop at 8 m"),
        ([{**SOIL, "thickness": "11 m"}], {"circle": CIRCLE}, "stop at 11 m"),
        ([{**SOIL, "thickness": "16 m"}, CLAY], {}, "no `cu`"),
        ([{**CLAY, "cu": "90 kPa", "thickness": "14 m"}], {}, "limit of the known ground"),
        ([{**CLAY, "cu": "900 kPa", "c": "40 kPa"}], {"k_h": 0.05}, "keeps falling"),
    ],
)
def test_missing_ground_is_not_a_pass(layers, fields, said):
    result = checked(dossier(*layers, **fields), all_cases=False)
    assert result.verdict == "incomplete"
    assert said in result.check(RULE)["reason"]


def test_a_failure_stands_although_the_ground_stops_short():
    assert checked(dossier({**CLAY, "cu": "30 kPa", "thickness": "14 m"})).check(RULE, term="short")["status"] == "fail"


def test_a_given_factor_replaces_the_search():
    result = checked(dossier({**SOIL, "thickness": "8 m"}, given={"Fs": 1.6}))
    assert (result.verdict, result.check(RULE)["value"]) == ("compliant", 1.6)


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"circle": {**CIRCLE, "radius": "5 m"}}, "misses the ground"),
        ({"circle": {**CIRCLE, "y": "5 m"}}, "above its centre"),
        ({"circle": {**CIRCLE, "radius": "90 m"}}, "misses the ground"),
        ({"surface": points((0, 10), (20, 0), (15, 0), (40, 0))}, "turns back"),
        ({"surface": points((0, 10), (0, 0), (0, 4), (40, 0))}, "up and down"),
        ({"surface": points((0, 3), (20, 3))}, "no slope"),
        ({"surface": points((0, 3))}, "at least 2"),
        ({"surface": points(*((x, x / 2) for x in range(501)))}, "limit of 500"),
        ({"water": points((0, 0)), "r_u": 0.2}, "either"),
        ({"surcharges": [{"from": 0, "to": 0, "q": "5 kPa"}]}, "no width"),
        ({"slices": 501}, "limit of 500 slices"),
        ({"circles": 200_001}, "limit of 200000 circles"),
    ],
)
def test_impossible_input_is_refused(fields, said):
    assert said in refusal(dossier(**fields))


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"water": points((-30, 6), (8, 6))}, "stops short"),
        ({"surcharges": [{"from": "60 m", "to": "70 m", "q": "5 kPa"}]}, "beyond the surface"),
    ],
)
def test_doubtful_input_gets_a_warning(fields, said):
    assert any(said in each for each in checked(dossier(circle=CIRCLE, **fields)).warnings)
