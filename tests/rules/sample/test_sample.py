"""Laboratory results, against hand calculations."""

import math
from itertools import combinations

import pytest

from assise import codes
from assise.rules.sample.mohr import Circle
from support import checked, refusal

# One cubic metre with 0.6 of solids at 27 kN/m3 and 0.3 of water.
SOIL = {"gamma": 19.2, "gamma_d": 16.2, "gamma_s": 27, "w": 3 / 16.2, "e": 2 / 3, "n": 0.4, "S_r": 0.75}
DEPENDENT = [{"gamma", "gamma_d", "w"}, {"gamma_d", "gamma_s", "e"}, {"gamma_d", "gamma_s", "n"}]
SUFFICIENT = [names for names in combinations(SOIL, 3) if set(names) not in DEPENDENT and not {"e", "n"} < set(names)]
CLAY, SILT = {"w_L": "45 %", "w_P": "20 %"}, {"w_L": "45 %", "w_P": "30 %"}


def dossier(layer=None, **fields):
    site = {"format": 1, "code": "classic", "elements": [{"id": "S", "type": "sample", **fields}]}
    if layer is not None:
        site["grounds"] = {"g": {"water_depth": 0, "layers": [{"gamma": "20 kN/m3", "thickness": "9 m", **layer}]}}
        site["elements"][0] = {"ground": "g", "depth": "5 m", **site["elements"][0]}
    return site


def found(*names, **fields):
    result = checked(dossier(**fields))
    return [result.value(name) for name in names]


def typed(*names):
    return {name: f"{SOIL[name]} kN/m3" if name.startswith("gamma") else SOIL[name] for name in names}


def rows(keys, units, *values):
    return [{key: f"{value} {unit}" for key, unit, value in zip(keys, units, row, strict=False)} for row in values]


def grading(*sieves):
    return rows(("size", "passing"), ("mm", "%"), *sieves)


def shear(*tests):
    return rows(("sigma", "tau"), ["kPa"] * 2, *tests)


def triaxial(*tests):
    return rows(("sigma_3", "sigma_1", "u"), ["kPa"] * 3, *tests)


def oedometer(*steps):
    return rows(("stress", "e"), ("kPa", ""), *steps)


# Slopes of 0.04 and 0.3 that meet at 100 kPa.
BILINEAR = [(1, 1.08), (10, 1.04), (1000, 0.7), (10_000, 0.4), (1000, 0.43), (100, 0.48)]


@pytest.mark.parametrize("names", SUFFICIENT, ids="+".join)
def test_any_sufficient_set_gives_the_rest(names):
    rest = {name: value for name, value in SOIL.items() if name not in names} | {"gamma_sat": 20.2, "i_critical": 1.02}
    assert found(*rest, **typed(*names)) == pytest.approx(list(rest.values()))


def test_a_short_set_gives_what_it_can():
    result = checked(dossier(**typed("gamma", "w")))
    assert (result.value("gamma_d"), result.values("e")) == (pytest.approx(16.2), [])
    assert result.check("sample.saturation")["status"] == "not_applicable"


def test_more_than_enough_is_accepted_within_rounding():
    assert found("gamma_sat", **typed(*SOIL) | {"e": 0.67, "w": "19 %"}) == [pytest.approx(20.2)]


def test_a_dry_sample():
    assert found("e", **typed("gamma_s", "gamma_d"), w=0, S_r=0) == [pytest.approx(2 / 3)]


def test_too_much_water_for_the_voids_gets_a_warning():
    check = checked(dossier(**typed("gamma_s", "e"), w="27 %")).check("sample.saturation")
    assert (check["status"], check["value"]) == ("warning", pytest.approx(0.27 * 27 / (20 / 3)))


def test_indices():
    fields = {**CLAY, "w": "30 %", "e": 0.6, "e_min": 0.5, "e_max": 0.9}
    assert found("I_p", "I_c", "I_L", "I_D", **fields) == pytest.approx([0.25, 0.6, 0.4, 0.75])


def test_grading_is_interpolated_on_the_logarithm_of_size():
    sieves = grading((10, 80), (0.01, 0), (1, 40), (0.1, 20))
    d_10, d_30, d_60 = (1e-3 * 10**power for power in (-1.5, -0.5, 0.5))
    assert found("d_10", "d_30", "d_60", "C_u", "C_z", grading=sieves) == pytest.approx([d_10, d_30, d_60, 100, 1])


def test_a_grading_is_not_extrapolated():
    result = checked(dossier(grading=grading((0.2, 20), (2, 70)), **CLAY))
    assert (result.values("d_10"), result.values("lpc_class")) == ([], [])


WELL, UNIFORM = [(0.15, 10), (0.5, 30), (1.2, 60), (2, 80)], [(0.2, 10), (0.3, 30), (0.4, 60), (1, 100)]


@pytest.mark.parametrize(
    ("sieves", "limits", "name"),
    [
        ([(0.08, 51)], CLAY, "Ap"),
        ([(0.08, 90)], {"w_L": "50 %", "w_P": "20 %"}, "At"),
        ([(0.08, 90)], SILT, "Lp"),
        ([(0.08, 90)], {"w_L": "70 %", "w_P": "33.5 %"}, "Lt"),
        ([(0.08, 2), *WELL], {}, "Sb"),
        ([(0.08, 2), *UNIFORM], {}, "Sm"),
        ([(0.1, 2), *UNIFORM], {}, "Sm"),
        ([(0.08, 1), (2, 10), (5, 30), (10, 60)], {}, "Gb"),
        ([(0.08, 1), (2, 10), (3, 30), (10, 60)], {}, "Gm"),
        ([(0.08, 5), *UNIFORM], SILT, "Sm-SL"),
        ([(0.08, 8), *WELL], CLAY, "Sb-SA"),
        ([(0.08, 50), (2, 75)], CLAY, "SA"),
        ([(0.08, 20), (2, 59)], SILT, "GL"),
    ],
)
def test_lpc_class(sieves, limits, name):
    assert checked(dossier(grading=grading(*sieves), **limits)).value("lpc_class") == name


def test_limits_alone_are_taken_as_a_fine_soil_and_it_is_said():
    result = checked(dossier(**CLAY))
    assert (result.value("lpc_class"), "taken to be fine" in result.warnings[0]) == ("Ap", True)


@pytest.mark.parametrize(
    ("tests", "slope", "c"),
    [
        ([(50, 34), (100, 62), (150, 84)], 0.5, 10),
        ([(100, 50), (200, 120)], 0.58, 0),
        ([(100, 60)], 0.6, 0),
        ([(100, 42), (200, 38)], 0, 40),
    ],
)
def test_shear_box(tests, slope, c):
    assert found("phi", "c", shear=shear(*tests)) == pytest.approx([math.degrees(math.atan(slope)), c])


def test_tests_at_zero_stress_give_no_angle():
    result = checked(dossier(shear=shear((0, 20), (0, 25))))
    assert (result.values("phi"), result.values("c")) == ([], [])


def test_triaxial_in_effective_and_total_stresses():
    # σ′1 = 3·σ′3 + 2·c·√3 at 30°, with c = 10 kPa; in total stresses σ1 = 2·σ3 + 20·√3.
    tests = triaxial(*((sigma, 2 * sigma + 20 * 3**0.5, sigma / 2) for sigma in (100, 300)))
    expected = [30, 10, math.degrees(math.asin(1 / 3)), 10 * 1.5**0.5]
    assert found("phi", "c", "phi_cu", "c_cu", triaxial=tests) == pytest.approx(expected)


def test_of_two_kinds_of_test_the_lesser_angle_is_kept():
    assert found("phi", shear=shear((100, 100)), triaxial=triaxial((100, 300))) == [pytest.approx(30)]


def test_mohrs_circle():
    circle = Circle.of(100, 40, 40)
    assert (circle, circle.on_plane(30)) == ((70, 50), pytest.approx((95, 25 * 3**0.5)))


def test_oedometer():
    steps = oedometer((0, 1.1), *BILINEAR)
    assert found("Cc", "Cs", "sigma_p", "OCR", layer={}, oedometer=steps) == pytest.approx([0.3, 0.04, 100, 2])


def test_oedometer_with_no_unloading_or_with_a_loop():
    assert found("sigma_p", oedometer=oedometer(*BILINEAR[:4])) == [pytest.approx(100)]
    looped = oedometer(*BILINEAR[:3], (500, 0.75), (600, 0.72), *BILINEAR[3:])
    assert found("Cc", "Cs", oedometer=looped) == pytest.approx([0.3, 0.04])


def test_a_straight_oedometer_curve_has_no_preconsolidation_stress():
    result = checked(dossier(oedometer=oedometer((10, 1.3), (100, 1), (1000, 0.7), (100, 0.74))))
    assert (result.value("Cc"), result.values("sigma_p")) == (pytest.approx(0.3), [])


TESTED = {"shear": shear((100, 70), (200, 130)), "unconfined": "100 kPa", "oedometer": oedometer(*BILINEAR)}
BORNE_OUT = {"phi": 31, "c": "10 kPa", "cu": "50 kPa", "Cc": 0.3, "Cs": 0.04, "sigma_p": "100 kPa"}


@pytest.mark.parametrize(
    "bolder", [{"phi": 32}, {"c": "11 kPa"}, {"cu": "55 kPa"}, {"Cc": 0.25}, {"Cs": 0.03}, {"sigma_p": "120 kPa"}]
)
def test_a_parameter_that_the_tests_do_not_support_is_named(bolder):
    check = checked(dossier(BORNE_OUT | bolder, **TESTED), all_cases=False).check("sample.supports_design")
    assert (check["status"], check["part"].split("`")[1]) == ("warning", *bolder)


@pytest.mark.parametrize("code", codes.names())
def test_parameters_that_are_borne_out_pass_under_every_code(code):
    checks = checked(dossier(BORNE_OUT, **TESTED), "--code", code).checks("sample.supports_design")
    assert [check["status"] for check in checks] == ["pass"] * 6


def test_with_no_layer_there_is_nothing_to_support():
    assert checked(dossier(**TESTED)).check("sample.supports_design")["status"] == "not_applicable"


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        (typed("gamma", "w") | {"gamma_d": "15 kN/m3"}, "`w`, `gamma` give `gamma_d` = 16.2 kN/m³"),
        (typed("e") | {"n": "50 %"}, "give `n` = 40 %"),
        (typed("gamma", "w", "gamma_s") | {"S_r": "100 %"}, "give `S_r` = 75 %"),
        (typed("gamma") | {"gamma_d": "20 kN/m3"}, "give `w` = −4 %"),
        (typed("gamma_d") | {"gamma_s": "15 kN/m3"}, "contradictory phase data"),
        (typed("w", "gamma_s") | {"S_r": 0}, "contradictory phase data"),
        ({"w": 33}, "impossible"),
        ({"grading": grading((0.08, 40), (2, 30))}, "not monotonic"),
        ({"grading": grading((2, 40), (2, 40))}, "two sieves are 2 mm"),
        ({"w_L": "20 %", "w_P": "30 %"}, "exceeds the liquid limit"),
        ({"e_min": 0.9, "e_max": 0.5}, "less than `e_max`"),
        ({"triaxial": triaxial((100, 70))}, "not the deviator"),
        ({"triaxial": triaxial((100, 170, 110))}, "negative effective stress"),
        ({"triaxial": triaxial((100, 170, 10), (200, 400))}, "give it to all"),
        ({"layer": {}, "depth": "10 m", "w": 0.2}, "the layers stop at 9 m"),
        ({}, "no result"),
    ],
)
def test_bad_input_is_refused(fields, said):
    assert said in refusal(dossier(**fields))
