"""The three methods of a footing's settlement, against hand calculations."""

import math

import pytest

from support import checked, refusal

SAND = {"name": "sand", "gamma": "20 kN/m3", "phi": 35, "class": "sand-B", "pl_net": "1.5 MPa", "Em": "15 MPa"}
CLAY = {"name": "clay", "gamma": "20 kN/m3", "e0": 1, "Cc": 0.2}
ELASTIC = {"E": "20 MPa", "nu": 0.3}


def dossier(settlement, layers, *, code="classic", N="880 kN", M_B=0, pmt=None, **fields):
    """By default 2 m × 2 m at 1 m, with a net pressure of 200 kPa."""
    footing = {"id": "F", "type": "footing", "ground": "g", "shape": "rectangle", "B": "2 m", "L": "2 m", "D": "1 m"}
    footing |= {"method": "lab", "loads": [{"name": "s", "state": "ELS", "N": N, "M_B": M_B}], **fields}
    footing |= {"settlement": {"limit": "5 cm", **settlement}} if settlement else {}
    ground = {"water_depth": "none", "layers": layers} | ({"pmt": pmt} if pmt else {})
    elements = [{key: value for key, value in footing.items() if value is not None}]
    return {"format": 1, "code": code, "grounds": {"g": ground}, "elements": elements}


def settled(method, layers, settlement=None, **fields):
    return checked(dossier({"method": method, **(settlement or {})}, layers, **fields))


def reason(result):
    check = result.check("footing.settlement")
    assert check["status"] == "not_checked"
    return check["reason"]


def test_with_no_settlement_block_the_field_is_named():
    assert reason(checked(dossier(None, [SAND]))).startswith("`settlement` is missing")


@pytest.mark.parametrize(
    ("fields", "C_f"),
    [
        ({}, 0.88),
        ({"B": "8 m", "N": "3520 kN"}, (1.43 + 1.72) / 2),
        ({"shape": "circle", "L": None, "N": f"{220 * math.pi} kN"}, 0.79),
        ({"shape": "strip", "L": None, "N": "440 kN/m"}, 2.54),
    ],
)
def test_elastic(fields, C_f):
    result = settled("elastic", [SAND | ELASTIC], **fields)
    assert result.value("settlement") == pytest.approx(C_f * 200 * 2 * 0.91 / 20e3)


def test_elastic_warns_of_softer_ground_below():
    result = settled("elastic", [SAND | ELASTIC | {"thickness": "3 m"}, CLAY])
    assert result.warnings == ["the elastic settlement ignores the softer ground below: `clay`"]


def test_a_named_limit():
    assert settled("elastic", [SAND | ELASTIC], {"limit": "panels"}).check("footing.settlement")["limit"] == 0.08


def test_menard_in_uniform_ground():
    E_d = 4 * 15e3 / (1 + 1 / 0.85 + 1 + 0.4 + 0.4)
    by_hand = 1 / 3 * 200 * 1.1 * 2 / (9 * 15e3) + 2 * 200 * 0.6 * (1.12 * 2 / 0.6) ** (1 / 3) / (9 * E_d)
    result = settled("menard", [SAND])
    assert (result.value("settlement"), result.warnings) == (pytest.approx(by_hand), [])


def test_menard_under_the_reference_width():
    result = settled("menard", [SAND | {"alpha": 0.5}], B="0.4 m", L="0.4 m", N="35.2 kN")
    assert result.value("s_deviatoric") == pytest.approx(2 * 200 * 0.4 * 1.12**0.5 / (9 * result.value("E_d")))


@pytest.mark.parametrize(
    ("soil", "Em", "alpha"),
    [
        ("clay", 17, 1),
        ("clay", 16, 2 / 3),
        ("clay", 9, 2 / 3),
        ("clay", 8, 0.5),
        ("sand", 13, 0.5),
        ("sand", 12, 1 / 3),
    ],
)
def test_alpha_by_the_ratio_of_the_tests(soil, Em, alpha):
    layer = SAND | {"class": f"{soil}-A", "pl_net": "1 MPa", "Em": f"{Em} MPa"}
    assert settled("menard", [layer]).value("alpha") == pytest.approx(alpha)


def test_other_classes_must_state_alpha():
    assert "`alpha`" in reason(settled("menard", [SAND | {"class": "marl-A"}]))


def test_a_sounding_takes_the_harmonic_mean_over_depth():
    pmt = [{"depth": f"{z} m", "Em": f"{Em} MPa"} for z, Em in ((1, 5), (2, 15), (20, 15))]
    assert settled("menard", [SAND], pmt=pmt).value("E_c") == pytest.approx(10e3 / math.log(3))


@pytest.mark.parametrize(("depth", "E_d"), [(9, 3.6 / (2.4 + 1 / 0.85)), (8.9, 3.2 / (2 + 1 / 0.85))])
def test_menard_where_the_data_stops_short(depth, E_d):
    result = settled("menard", [SAND | {"thickness": f"{depth} m"}])
    assert result.value("E_d") == pytest.approx(15e3 * E_d)
    assert "assumes stiffer ground below" in result.warnings[0]


def test_menard_needs_five_slices():
    assert "6 m" in reason(settled("menard", [SAND | {"thickness": "5.9 m"}]))


def test_menard_does_not_drop_soft_ground_that_is_known():
    layers = [SAND | {"thickness": "9 m"}, SAND | {"thickness": "4 m", "Em": "2 MPa"}]
    assert "much softer below 9 m" in reason(settled("menard", layers))


def test_nf_p94_takes_the_mean_pressure_and_its_own_weights():
    layers = [SAND | {"thickness": "3 m", "Em": "6 MPa"}, SAND | {"thickness": "4 m"}]
    result = settled("menard", layers, code="nf-p94", M_B="88 kN.m")
    assert result.value("q_service") == pytest.approx(200)
    assert result.value("E_d") == pytest.approx(1 / (0.55 / 6e3 + 0.45 / 15e3))
    assert settled("menard", layers, M_B="88 kN.m").value("q_service") == pytest.approx(880 / 3.6 - 20)


ONE_SLICE = {"depth": "2 m", "slice": "2 m"}
# At 1 m under the centre: four corners of Fadum's chart at m = n = 1; a strip; a circle.
INFLUENCES = [
    ({}, 4 * 0.17522),
    ({"shape": "strip", "L": None, "N": "440 kN/m"}, 0.5 + 1 / math.pi),
    ({"shape": "circle", "L": None, "N": f"{220 * math.pi} kN"}, 1 - 2**-1.5),
]


@pytest.mark.parametrize(("fields", "influence"), INFLUENCES)
def test_oedometer_in_one_slice(fields, influence):
    result = settled("oedometer", [CLAY], ONE_SLICE, **fields)
    assert result.value("settlement") == pytest.approx(0.2 * math.log10(1 + 200 * influence / 40), rel=1e-4)


def test_oedometer_with_its_correction_and_the_immediate_part():
    result = settled("oedometer", [CLAY | ELASTIC], ONE_SLICE | {"mu": 0.7, "immediate": True})
    by_hand = 0.7 * 0.2 * math.log10(1 + 5 * 0.70088) + 0.88 * 200 * 2 * 0.91 / 20e3
    assert result.value("settlement") == pytest.approx(by_hand, rel=1e-4)


def test_oedometer_reaches_three_widths_or_six_for_a_strip():
    assert "7 m" in reason(settled("oedometer", [CLAY | {"thickness": "6.9 m"}]))
    assert "13 m" in reason(settled("oedometer", [CLAY | {"thickness": "12 m"}], shape="strip", L=None))


def test_unloading_needs_the_swelling_index():
    assert "`Cs`" in reason(settled("oedometer", [CLAY], N="40 kN"))
    result = settled("oedometer", [CLAY | {"Cs": 0.03}], ONE_SLICE, N="40 kN")
    assert result.value("settlement") == pytest.approx(0.03 * math.log10(1 - 10 * 0.70088 / 40), rel=1e-4)


@pytest.mark.parametrize(
    ("layers", "named"),
    [
        ([SAND], "has `Cc`"),
        ([{"gamma": "20 kN/m3", "Cc": 0.2}], "`e0`"),
        ([CLAY | {"thickness": "2 m"}, SAND | {"sigma_p": "90 kPa"}], "`sand` has no `Cc`"),
    ],
)
def test_missing_oedometer_data_is_not_a_settlement_of_zero(layers, named):
    assert named in reason(settled("oedometer", layers))


def test_a_clay_with_no_compression_index_gets_a_warning():
    layers = [CLAY | {"thickness": "2 m"}, SAND | {"class": "clay-B"}]
    assert "taken not to settle" in settled("oedometer", layers).warnings[0]
    assert settled("oedometer", [layers[0], layers[1] | {"Cc": 0}]).warnings == []


def test_slices_are_limited():
    assert "limit of 2000 slices" in refusal(dossier({"method": "oedometer", "slice": "0.001 mm"}, [CLAY]))


def test_a_field_of_another_method_gets_a_warning():
    assert "only with `method: oedometer`" in settled("menard", [SAND], {"mu": 0.7}).warnings[0]
