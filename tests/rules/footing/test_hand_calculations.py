"""The parts of a footing that no case covers, each against a calculation written out here."""

from math import exp, pi, radians, sqrt, tan

import pytest

from support import checked, refusal
from support.footings import SAND, SERVICE, ULTIMATE, dossier, footing, ultimate

approx = pytest.approx

# At φ = 30°: N_gamma = 18.1, N_q = 18.4. The usual pad is 2 m by 3 m, 1 m deep, in 18 kN/m³.
Q_U = 0.5 * (1 - 0.2 * 2 / 3) * 18 * 2 * 18.1 + 18 * 18.4
TESTED = SAND | {"class": "sand-B", "pl_net": "1.2 MPa", "qd": "7 MPa"}


def test_bearing_in_each_code():
    net = {"ELU": 18 + (Q_U - 18) / 2, "ELS": 18 + (Q_U - 18) / 3}
    for code, limits in {"f62": net, "dtr": net, "classic": net, "dtu": net | {"ELU": Q_U / 2}}.items():
        result = checked(dossier(code=code))
        assert {state: result.check("footing.bearing", state=state)["limit"] for state in limits} == approx(limits)


def test_das_has_its_own_factors():
    t = tan(radians(30))
    N_q = exp(pi * t) * 3
    d_q = 1 + 2 * t * 0.25 * (1 / 2)
    q_u = 0.5 * (1 - 0.2 * 2 / 3) * 18 * 2 * 2 * (N_q + 1) * t + d_q * 18 * N_q
    assert checked(dossier(code="das")).value("q_u", case="s") == approx(q_u)


def test_a_basement_lowers_the_surcharge_term_only():
    result = checked(dossier(footing(D_inside="0.4 m")))
    assert result.value("q_u", case="u") == approx(Q_U - 18 * 0.6 * 18.4)
    assert result.value("q_0") == approx(18)


def test_local_shear_takes_two_thirds():
    assert checked(dossier(footing(local_shear=True))).value("N_q", case="u") == approx(6.4)


def test_loads_at_the_top_gain_weight_uplift_and_lever():
    pad = footing(loads_at="top", h="0.5 m", column={"b": "0.5 m"}, loads=ultimate(N=1000, H_B=40, M_B=10))
    result = checked(dossier(pad, water="0.8 m"))
    weight = 25 * 6 * 0.5 + 18 * 0.5 * (6 - 0.25)
    assert sorted(result.values("N")) == approx([1000 + factor * weight - 10 * 0.2 * 6 for factor in (1, 1.35)])
    assert result.value("M_B") == approx(10 + 40 * 0.5)


def test_loads_at_the_top_need_the_thickness():
    check = checked(dossier(footing(loads_at="top"))).check("footing.bearing")
    assert (check["status"], "`h`" in check["reason"]) == ("not_checked", True)


def test_columns_are_summed_about_the_centre():
    columns = [{"y": "-1 m", "loads": ultimate(N=400)}, {"y": "1.2 m", "loads": ultimate(N=600, M_L=30)}]
    result = checked(dossier(footing(loads=None, columns=columns)))
    assert (result.value("N"), result.value("e_L")) == approx((1000, (600 * 1.2 - 400 + 30) / 1000))


def test_a_case_missing_from_one_column_is_refused():
    columns = [{"y": "-1 m", "loads": [ULTIMATE, SERVICE]}, {"y": "1 m", "loads": [ULTIMATE]}]
    assert "add it here too" in refusal(dossier(footing(loads=None, columns=columns)))


def test_a_weak_layer_bears_the_spread_load():
    clay = {"name": "clay", "gamma": "17 kN/m3", "phi": "22 deg", "cu": "20 kPa"}
    result = checked(dossier(layers=[SAND | {"thickness": "2.5 m"}, clay]))
    check = result.check("footing.weak_layer", state="ELU", term="short")
    z = 1.5
    assert check["value"] == approx(1000 / ((2 + z) * (3 + z)) + 18 * z)
    assert check["limit"] == approx(45 + (1 + 0.2 * 3.5 / 4.5) * 20 * 5.14 / 2)
    assert checked(dossier(layers=[SAND | {"thickness": "6.1 m"}, clay])).check("footing.weak_layer")["status"] == (
        "not_applicable"
    )


def test_sliding_in_each_code():
    load = {"N": "700 kN", "H_B": "30 kN", "H_L": "40 kN"}
    pad = footing(loads=[ULTIMATE | load, SERVICE | load])
    layer = SAND | {"c": "90 kPa", "behaviour": "frictional"}
    limits = {
        "f62": 700 * tan(radians(30)) / 1.2 + 75 * 6 / 1.5,
        "dtr": 0.5 * 700,
        "classic": (700 * tan(radians(20)) + 60 * 6) / 1.5,
    }
    for code, limit in limits.items():
        check = checked(dossier(pad, code=code, layers=[layer])).check("footing.sliding")
        assert (check["value"], check["limit"]) == approx((50, limit))


def test_a_slope_acts_as_an_inclination():
    pad = footing(method="pmt", slope={"angle": "25 deg", "distance": "4 m"})
    t = tan(radians(25))
    beta = 45 * (1 - sqrt(1 - 0.9 * t * (2 - t) * (1 - 4 / 16) ** 2))
    E = exp(-1 / 2)
    expected = (1 - beta / 90) ** 2 * (1 - E) + (1 - beta / 45) ** 2 * E
    assert checked(dossier(pad, layers=[TESTED])).value("i_delta", case="u") == approx(expected)


@pytest.mark.parametrize(("method", "angle", "said"), [("lab", 20, "within 8B"), ("pmt", 50, "45°")])
def test_a_slope_outside_the_method_is_not_checked(method, angle, said):
    pad = footing(method=method, slope={"angle": angle, "distance": "4 m"})
    check = checked(dossier(pad, layers=[TESTED])).check("footing.bearing")
    assert (check["status"], said in check["reason"]) == ("not_checked", True)


def test_the_dynamic_probe_takes_its_weakest_half_metre():
    readings = [(0.5, 9), (1, 9), (2, 9), (2.25, 2), (2.5, 9), (4.5, 9)]
    probe = {"dpt": [{"depth": f"{depth} m", "qd": f"{qd} MPa"} for depth, qd in readings]}
    result = checked(dossier(footing(method="dpt"), layers=[TESTED], soundings=probe))
    assert result.value("q_u", case="u") == approx(5500 / 7, rel=1e-3)


def test_the_dynamic_probe_does_not_apply_in_wet_clay():
    result = checked(dossier(footing(method="dpt"), layers=[TESTED | {"class": "clay-B"}], water="0.5 m"))
    assert result.check("footing.bearing")["status"] == "not_checked"


def test_a_sounding_that_stops_short_names_the_depth():
    sounding = {"pmt": [{"depth": f"{depth} m", "pl_net": "1 MPa"} for depth in (1, 2, 3)]}
    check = checked(dossier(footing(method="pmt"), layers=[TESTED], soundings=sounding)).check("footing.bearing")
    assert (check["status"], "4 m" in check["reason"]) == ("not_checked", True)


@pytest.mark.parametrize(
    ("layer", "term"),
    [({"class": "clay-A"}, "short"), ({"c": "5 kPa"}, "short"), ({"phi": None, "cu": "80 kPa"}, "long")],
)
def test_leaving_out_a_strength_does_not_hide_its_term(layer, term):
    result = checked(dossier(layers=[SAND | layer]))
    assert (result.check("footing.bearing", term=term)["status"], result.verdict) == ("not_checked", "incomplete")


def test_advisory_rules_warn_without_failing():
    steel = {"area_B": "5 cm2", "area_L": "40 cm2", "f_e": "400 MPa"}
    result = checked(dossier(footing(h="0.4 m", column={"b": "0.4 m"}, steel=steel, mountain=True, D="0.9 m")))
    assert result.check("footing.rigidity")["limit"] == approx((3 - 0.4) / 4 + 0.05)
    assert result.check("footing.steel")["utilisation"] == approx(1000 * 1.6 / (8 * 0.35 * 400e3 / 1.15) / 5e-4)
    assert {result.check(f"footing.{name}")["status"] for name in ("rigidity", "steel", "frost_depth")} == {"warning"}
    assert result.verdict == "compliant"


def test_the_span_between_columns_is_held_to_the_elastic_length():
    columns = [{"y": f"{y} m", "loads": ultimate(N=400)} for y in (-3, 3)]
    beam = footing(L="8 m", h="0.6 m", column={"b": "0.4 m"}, loads=None, columns=columns, k_z="40 MN/m3", E="30 GPa")
    limit = pi / 2 * (4 * 30e6 * 0.6**3 / 12 / 40e3) ** 0.25 + 0.4
    check = checked(dossier(beam)).check("footing.rigidity")
    assert (check["value"], check["limit"], check["status"]) == (approx(6), approx(limit), "warning")


def test_a_pin_moves_what_depends_on_it_and_is_listed():
    result = checked(dossier(footing(given={"N_q": 20})))
    assert result.value("q_u", case="u") == approx(Q_U + 18 * 1.6)
    assert result.element()["given"] == [{"name": "N_q", "value": 20, "computed": approx(18.4), "unit": ""}]
