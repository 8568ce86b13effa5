"""Footings under Eurocode 7 and NF P 94-261, against formulas written out here and sums done by hand."""

import random
from math import atan, exp, hypot, pi, radians, sin, sqrt, tan

import pytest

from support import checked
from support.footings import SAND, SERVICE, dossier, footing, in_kilonewtons, ultimate

CLAY = {"name": "clay", "gamma": "18 kN/m3", "phi": "22 deg", "cu": "60 kPa"}
STRIP, CIRCLE = {"shape": "strip", "L": None}, {"shape": "circle", "L": None}


def under(code, layers=(SAND,), **fields):
    return checked(dossier(footing(**fields), code=code, layers=layers))


def sounded(soil_class="sand-B", **more):
    return [SAND | {"class": soil_class, "pl_net": "1 MPa", "qc": "8 MPa", "qd": "7 MPa", **more}]


def drained(B, L, phi, c, N, H_B, H_L, q=18.0):
    """Annex D on effective sides, φ in radians."""
    (b, H_b), (l, H_l) = sorted([(B, H_B), (L, H_L)])
    r, H = b / l, hypot(H_b, H_l)
    N_q = exp(pi * tan(phi)) * tan(pi / 4 + phi / 2) ** 2
    N_c, s_q = (N_q - 1) / tan(phi), 1 + r * sin(phi)
    m = (2 + b / l) / (1 + b / l) * (H_b / H) ** 2 + (2 + l / b) / (1 + l / b) * (H_l / H) ** 2
    X = max(1 - H / (N + b * l * c / tan(phi)), 0)
    cohesion = c * N_c * (s_q * N_q - 1) / (N_q - 1) * max(X**m - (1 - X**m) / (N_q - 1), 0)
    return cohesion + q * N_q * s_q * X**m + 18 * b * (N_q - 1) * tan(phi) * (1 - 0.3 * r) * X ** (m + 1)


@pytest.mark.parametrize(
    ("code", "factor_set", "gamma_M", "gamma_cu", "gamma_Rv", "gamma_Rh"),
    [
        ("ec7-da1", "A1", 1, 1, 1, 1),
        ("ec7-da1", "A2", 1.25, 1.4, 1, 1),
        ("ec7-da2", "A1", 1, 1, 1.4, 1.1),
        ("ec7-da3", "A1", 1.25, 1.4, 1, 1),
    ],
)
def test_annex_d_on_random_loads(code, factor_set, gamma_M, gamma_cu, gamma_Rv, gamma_Rh):
    draw = random.Random(code).uniform
    bounds = {"H_B": 80, "H_L": 80, "M_B": 100, "M_L": 300}
    loads = [{"N": draw(400, 900)} | {name: draw(-most, most) for name, most in bounds.items()} for _ in range(20)]
    typed = [{"name": f"c{at}", "state": "ELU", "set": factor_set, **in_kilonewtons(x)} for at, x in enumerate(loads)]
    result = under(code, [CLAY | {"c": "8 kPa"}], B="2.6 m", loads=typed)
    phi, cu = atan(tan(radians(22)) / gamma_M), 60 / gamma_cu
    for at, load in enumerate(loads):
        N, H = load["N"], hypot(load["H_B"], load["H_L"])
        B, L = 2.6 - 2 * abs(load["M_B"]) / N, 3 - 2 * abs(load["M_L"]) / N
        short = (pi + 2) * cu * (1 + 0.2 * min(B / L, L / B)) * (1 + sqrt(1 - H / (B * L * cu))) / 2 + 18
        expected = {
            ("q_adm", "long"): drained(B, L, phi, 8 / gamma_M, N, load["H_B"], load["H_L"]) / gamma_Rv,
            ("q_adm", "short"): short / gamma_Rv,
            ("H_adm", "long"): N * tan(phi) / gamma_Rh,
            ("H_adm", "short"): min(B * L * cu / gamma_Rh, 0.4 * N),
        }
        assert {key: result.value(key[0], case=f"c{at}", term=key[1]) for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("shape", "forces", "m"),
    [
        (STRIP, {"H_B": 50}, 2),
        (STRIP, {"H_L": 50}, 1),
        (CIRCLE, {"H_B": 50}, 1.5),
        (CIRCLE, {"H_L": 50, "M_L": 250}, 2.5 / 1.5),
        (CIRCLE, {"H_B": 50, "M_L": 250}, 2 / 1.5),
    ],
)
def test_exponent_follows_the_direction_of_the_load(shape, forces, m):
    assert under("ec7-da2", **shape, loads=ultimate(N=500, **forces)).value("i_q") == pytest.approx(0.9**m)


def test_a_horizontal_load_past_the_undrained_strength_fails():
    check = under("ec7-da2", [CLAY], loads=ultimate(N=1000, H_B=361)).check("footing.bearing", term="short")
    assert (check["status"], "exceeds the undrained strength" in check["reason"]) == ("fail", True)


@pytest.mark.parametrize(
    ("code", "fields", "reason"),
    [
        ("ec7-da1", {"method": "pmt"}, "nf-p94"),
        ("ec7-da3", {"method": "cpt"}, "nf-p94"),
        ("ec7-da3", {"method": "given", "allowable": {"ELU": "9 bar"}}, "nf-p94"),
        ("nf-p94", {"method": "dpt"}, "dynamic probe"),
        ("nf-p94", {"method": "given", "allowable": {"ELS": "9 bar"}}, "add ELU to `allowable`"),
        ("nf-p94", {"slope": {"angle": 20, "distance": "3 m"}}, "no reduction for a slope"),
        ("nf-p94", {"method": "pmt", "slope": {"angle": 50, "distance": "3 m"}}, "steeper"),
        ("ec7-da2", {"loads": [{"name": "u", "state": "ELA", "N": "100 kN"}]}, "gives no `gamma_Rv`"),
    ],
)
def test_what_a_code_does_not_cover_is_not_checked(code, fields, reason):
    fields = {"loads": [ultimate(N=100)[0] | {"set": "A1"}], "settlement": None} | fields
    rows = [row for row in under(code, sounded(), **fields).checks("footing.bearing") if row["case"] == "u"]
    assert {(row["status"], reason in row["reason"]) for row in rows} == {("not_checked", True)}


def test_no_friction_in_the_long_term_is_not_checked():
    check = under("ec7-da2", [CLAY | {"phi": 0, "c": "50 kPa"}]).check("footing.bearing", term="long")
    assert check["status"] == "not_checked"


def test_approach_2_adds_a_model_factor_to_an_in_situ_method():
    k_p = 1 + 0.5 * (0.6 + 0.4 * 2 / 3) * 0.5
    assert under("ec7-da2", sounded(), method="pmt").value("q_adm") == pytest.approx((18 + 1000 * k_p) / 1.4 / 1.2)


def test_a_weak_layer_takes_the_factored_strength():
    layers = [SAND | {"thickness": "2 m"}, CLAY]
    check = under("ec7-da3", layers).check("footing.weak_layer", term="short")
    assert check["limit"] == pytest.approx((pi + 2) * 60 / 1.4 * (1 + 0.2 * 3 / 4) + 36)


@pytest.mark.parametrize(("M_B", "status"), [(660, "pass"), (670, "warning")])
def test_eurocode_advises_past_a_third_of_the_width(M_B, status):
    assert under("ec7-da2", loads=ultimate(N=1000, M_B=M_B)).check("footing.eccentricity")["status"] == status


CURVES = {
    ("pmt", "clay"): ((0.2, 0.02, 1.3, 0.8), (0.3, 0.02, 1.5, 0.8)),
    ("pmt", "sand"): ((0.3, 0.05, 2, 1), (0.22, 0.18, 5, 1)),
    ("pmt", "chalk"): ((0.28, 0.22, 2.8, 0.8), (0.35, 0.31, 3, 0.8)),
    **dict.fromkeys([("pmt", "marl"), ("pmt", "rock")], ((0.2, 0.2, 3, 0.8), (0.2, 0.3, 3, 0.8))),
    ("cpt", "clay"): ((0.07, 0.007, 1.3, 0.27), (0.1, 0.007, 1.5, 0.27)),
    ("cpt", "sand"): ((0.04, 0.006, 2, 0.09), (0.03, 0.02, 5, 0.09)),
    **{("cpt", soil): ((0.04, 0.03, 3, 0.11), (0.05, 0.04, 3, 0.11)) for soil in ("chalk", "marl", "rock")},
}


@pytest.mark.parametrize(("method", "soil"), CURVES)
def test_bearing_factor_curves(method, soil):
    shapes = {"rectangle": ({}, 2 / 3, 0.5), "strip": (STRIP, 0, 0.5), "deep": (CIRCLE | {"D": "5 m"}, 1, 2)}
    elements = [footing(id=name, method=method, **fields) for name, (fields, _, _) in shapes.items()]
    result = checked(dossier(*elements, code="nf-p94", layers=sounded(f"{soil}-B")))
    for name, (_, r, x) in shapes.items():
        strip, square = (k0 + (a + b * x) * (1 - exp(-c * x)) for a, b, c, k0 in CURVES[method, soil])
        assert result.value(f"k_{method[0]}", name) == pytest.approx(strip * (1 - r) + square * r)


@pytest.mark.parametrize(("state", "gamma_Rv"), [("ELU", 1.4), ("ELA", 1.2), ("ELS-QP", 2.3)])
@pytest.mark.parametrize(("term", "model"), [("long", 2), ("short", 1.2)])
def test_net_resistance_from_the_laboratory(state, gamma_Rv, term, model):
    result = under("nf-p94", [CLAY], loads=[SERVICE | {"state": state, "M_B": "140 kN.m"}])
    q_u = drained(1.6, 3, radians(22), 0, 700, 1e-9, 0) if term == "long" else (pi + 2) * 60 * (1 + 0.2 * 1.6 / 3) + 18
    assert result.value("N_adm", term=term) == pytest.approx(4.8 * (q_u - 18) / (model * gamma_Rv) + 6 * 18)


def test_the_window_narrows_at_elu_only():
    layers = [sounded()[0] | {"thickness": "2.5 m"}, sounded(pl_net="4 MPa")[0]]
    loads = [{"name": state, "state": state, "N": "100 kN", "M_B": "75 kN.m"} for state in ("ELU", "ELS")]
    result = under("nf-p94", layers, method="pmt", loads=loads)
    assert [result.value("p_le", state=state) for state in ("ELU", "ELS")] == pytest.approx([1000, 2000])


@pytest.mark.parametrize(
    ("soil", "distance", "i_beta"),
    [
        ("clay-B", 4, 1 - (1 / 6) * 0.75**2),
        ("sand-B", 4, 1 - 0.9 * tan(pi / 6) * (2 - tan(pi / 6)) * (1 - (4 + sqrt(3)) / 16) ** 2),
        ("clay-B", 17, 1),
        ("sand-B", 15, 1),
    ],
)
def test_a_slope_is_counted_once(soil, distance, i_beta):
    slope = {"angle": 30, "distance": f"{distance} m"}
    level, sloping = (
        under("nf-p94", sounded(soil), method="pmt", slope=x, loads=ultimate(N=900, H_B=90)) for x in (None, slope)
    )
    assert sloping.value("N_adm") - 108 == pytest.approx(i_beta * (level.value("N_adm") - 108))


@pytest.mark.parametrize(
    ("state", "pad", "circle"),
    [("ELU", 1 / 15, 3 / 40), ("ELS-RARE", 1 / 2, 9 / 16), ("ELS-QP", 2 / 3, 3 / 4), ("ELS", 2 / 3, 3 / 4)],
)
def test_least_effective_area(state, pad, circle):
    loads = [{"name": "a", "state": state, "N": "100 kN", "M_B": "30 kN.m", "M_L": "40 kN.m"}]
    for fields, value, limit in (({}, 1.4 * 2.2 / 6, pad), (CIRCLE, 0.5, circle)):
        check = under("nf-p94", **fields, loads=loads).check("footing.eccentricity", state=state)
        assert (check["value"], check["limit"], check["advisory"]) == (
            pytest.approx(value),
            pytest.approx(limit),
            False,
        )


def test_sliding_takes_a_smaller_factor_in_an_accident():
    result = under("nf-p94", [CLAY], loads=[{"name": "a", "state": "ELA", "N": "1000 kN", "H_B": "50 kN"}])
    found = [result.value("H_adm", term=term) for term in ("long", "short")]
    assert found == pytest.approx([1000 * tan(radians(22)) / 1.1, 360 / 1.1])
