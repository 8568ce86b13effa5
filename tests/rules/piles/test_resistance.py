"""The tip and the shaft of one pile, against values worked by hand."""

from itertools import pairwise
from math import pi, radians, tan

import numpy as np
import pytest

from support import checked
from support.piles import dossier, ground, layer, load, pile, sheets

AREA, SIDE = pi * 0.09, pi * 0.6 * 10


def in_soil(soil, code="f62", **fields):
    return checked(dossier(pile(**fields), site=ground(soil), code=code))


@pytest.mark.parametrize(
    ("kind", "soil_class", "pl", "fields", "k_p", "qs"),
    [
        ("bored", "clay-B", 0.75, {}, 1.2, 30),  # Q1 at x = 0.5
        ("bored", "clay-A", 0.29, {}, 1.1, 10),  # Q1 held down by Q5
        ("bored", "clay-A", 0.1, {}, 1.1, 0),
        ("bored", "clay-B", 1, {"grooved": True}, 1.2, 60),  # Q2 at x = 0.5
        ("bored", "marl-B", 6.3, {"grooved": True}, 1.8, 300),  # Q5
        ("bored", "rock-A", 5, {}, 1.1, 300),  # Q6
        ("bored-cased", "chalk-C", 4, {"dry": True}, 1.8, 160),
        ("bored-cased", "chalk-C", 4, {}, 1.8, 120),
        ("driven-precast", "sand-A", 1.25, {}, 4.2, 90),  # Q3 at x = 0.5
        ("grouted-high", "rock-B", 5, {}, 1.1, 540),  # Q7
    ],
)
def test_pressuremeter(kind, soil_class, pl, fields, k_p, qs):
    result = in_soil(layer(soil_class, pl_net=f"{pl} MPa"), kind=kind, **fields)
    assert result.value("Q_pu") == pytest.approx(AREA * k_p * pl * 1000)
    assert result.value("Q_su") == pytest.approx(SIDE * qs)


@pytest.mark.parametrize(("D", "qs"), [(32, 80), (32.5, 40)])
def test_a_pile_longer_than_30_m_takes_a_lower_curve_in_sand(D, qs):
    result = in_soil(layer("sand-B", pl_net="2 MPa"), kind="bored-slurry", D=f"{D} m", head_depth="2 m")
    assert result.value("Q_su") == pytest.approx(pi * 0.6 * (D - 2) * qs)


def test_friction_is_integrated_along_a_sounding():
    """pl* runs from 1 to 2 MPa, so x from 0.5 to 1, over which x(2 − x) has a mean of 11/12."""
    pmt = [{"depth": f"{z} m", "pl_net": f"{pl} MPa"} for z, pl in ((4, 1), (10, 2), (12, 2))]
    result = checked(dossier(pile(grooved=True, friction_from="4 m"), site=ground(pmt=pmt)))
    assert result.value("Q_su") == pytest.approx(pi * 0.6 * 6 * 80 * 11 / 12, rel=1e-5)


@pytest.mark.parametrize(("D", "p_le"), [("10.2 m", 3000), ("10 m", (0.5 * 1000 + 1.5 * 3000) / 2)])
def test_the_window_does_not_climb_out_of_the_toe_layer(D, p_le):
    site = ground(layer(thickness="10 m", pl_net="1 MPa"), layer("marl-A", pl_net="3 MPa"))
    result = checked(dossier(pile(D=D), site=site))
    assert (result.value("p_le"), result.value("k_p")) == pytest.approx((p_le, 1.2 if D == "10 m" else 1.8))


@pytest.mark.parametrize(
    ("code", "kind", "soil_class", "qc", "k_c", "qs"),
    [
        ("f62", "bored", "clay-A", 0.9, 0.40, 0),
        ("f62", "bored", "clay-A", 1, 0.40, 15),
        ("f62", "bored-cased", "sand-B", 12, 0.15, 40),
        ("f62", "bored", "chalk-B", 8, 0.30, 100),
        ("f62", "driven-precast", "sand-C", 24, 0.50, 120),
        ("dtr", "bored", "clay-A", 0.9, 0.35, 9),
        ("dtr", "bored", "sand-B", 10, 0.15, 40),
        ("dtr", "driven-steel-closed", "sand-A", 3, 0.50, 10),
        ("dtr", "driven-precast", "sand-B", 12, 0.43, 40),
        ("dtr", "driven-precast", "sand-C", 30, 0.40, 80),
    ],
)
def test_cone(code, kind, soil_class, qc, k_c, qs):
    result = in_soil(layer(soil_class, qc=f"{qc} MPa"), code, kind=kind, method="cpt")
    assert result.value("q_pu") == pytest.approx(k_c * qc * 1000)
    assert result.value("Q_su") == pytest.approx(SIDE * qs)


def test_cone_friction_starts_where_qc_crosses_1_MPa():
    cpt = [{"depth": "0 m", "qc": "0 MPa"}, {"depth": "12 m", "qc": "2.9 MPa"}]
    result = checked(dossier(pile(method="cpt"), site=ground(layer("clay-A"), cpt=cpt)))
    assert result.value("Q_su") == pytest.approx(pi * 0.6 * 15 * (10 - 12 / 2.9))


def test_a_hard_band_in_the_window_is_capped():
    """The mean is 8 MPa, so the band counts for 10.4."""
    soft, hard = {"qc": "4 MPa"}, {"qc": "20 MPa"}
    site = ground(layer(thickness="11 m", **soft), layer(**hard))
    assert checked(dossier(pile(method="cpt"), site=site)).value("q_ce") == pytest.approx(
        (1.5 * 4000 + 0.5 * 10400) / 2
    )


def test_laboratory_runs_in_both_terms():
    result = in_soil(layer(phi="20 deg", c="10 kPa", cu="80 kPa", qs_max="50 kPa"), method="lab")
    N_q = 10 ** (3.04 * tan(radians(20)))
    assert result.value("q_pu", term="long") == pytest.approx(200 * N_q + 10 * (N_q - 1) / tan(radians(20)))
    assert result.value("q_pu", term="short") == pytest.approx(560)
    assert result.value("Q_su") == pytest.approx(SIDE * 50)
    assert result.check("piles.method")["status"] == "warning"


@pytest.mark.parametrize(("strength", "term"), [({"cu": "80 kPa"}, "long"), ({"phi": "25 deg"}, "short")])
def test_leaving_out_a_strength_does_not_hide_its_term(strength, term):
    result = in_soil(layer(qs="30 kPa", **strength), method="lab")
    assert result.check("piles.compression", term=term)["status"] == "not_checked"


def test_laboratory_friction_on_steel_and_without_a_cap():
    result = in_soil(layer(cu="80 kPa"), method="lab", kind="driven-steel-closed", fc28=None)
    assert result.value("Q_su") == pytest.approx(SIDE * 40)
    assert "no `qs_max`" in result.warnings[0]


def test_laboratory_friction_in_sand_follows_the_effective_stress():
    """qs reaches 20 kPa at the water table, at 2 m, and its cap of 40 kPa at 6 m."""
    site = ground(layer("sand-B", phi="30 deg", k_tan_delta=0.5, qs_max="40 kPa"), water_depth="2 m")
    assert checked(dossier(pile(method="lab"), site=site)).value("Q_su") == pytest.approx(pi * 0.6 * (20 + 120 + 160))


@pytest.mark.parametrize(
    ("kind", "soil_class", "on_tip", "on_shaft"),
    [
        ("driven-steel-open", "sand-B", 0.5, 1),
        ("driven-H", "sand-B", 0.75, 1),
        ("driven-H", "clay-B", 0.5, 1),
        ("driven-sheet", "sand-B", 0.3, 0.5),
        ("driven-sheet", "marl-A", 0.3, 0.5),
    ],
)
def test_open_sections_against_the_closed_tube(kind, soil_class, on_tip, on_shaft):
    section = {"area": "0.09 m2", "perimeter": "1.8 m"}
    elements = (pile(id=each, kind=each, section=section, fc28=None) for each in (kind, "driven-steel-closed"))
    result = checked(dossier(*elements, site=ground(layer(soil_class))))
    assert result.value("Q_pu") == pytest.approx(on_tip * 0.09 * result.value("q_pu", "driven-steel-closed"))
    assert result.value("Q_su") == pytest.approx(on_shaft * result.value("Q_su", "driven-steel-closed"))
    assert result.check("piles.concrete")["status"] == "not_applicable"


SHORT_SOUNDING = [{"depth": "5 m", "pl_net": "1 MPa"}, {"depth": "10.5 m", "pl_net": "1 MPa"}]


@pytest.mark.parametrize(
    ("site", "fields", "code", "said"),
    [
        (ground(layer("sand-B")), {}, "f62", "`bored` pile in sand-B; give layer `soil` its `qs`"),
        (ground(layer("marl-A", qc="9 MPa")), {"method": "cpt"}, "f62", "its `q_pu`"),
        (ground(layer("chalk-A", qc="4 MPa")), {"method": "cpt"}, "dtr", "no value"),
        (ground(), {"kind": "cfa"}, "f62", "`cfa` pile"),
        (ground(layer(None)), {}, "f62", "no `class`"),
        (ground(pmt=SHORT_SOUNDING), {}, "f62", "stops at 10.5 m; `pl_net` is needed down to 11.5 m"),
        (ground(layer(thickness="9 m")), {}, "f62", "the toe, at 10 m, lies below the layers"),
        (ground(layer("sand-B", phi="30 deg")), {"method": "lab"}, "f62", "`k_tan_delta`"),
        (ground(layer("sand-B", phi="48 deg", qs="9 kPa")), {"method": "lab"}, "f62", "beyond a friction angle"),
        (ground(layer("sand-B", phi="30 deg", qs="9 kPa", thickness="10 m")), {"method": "lab"}, "f62", "11.5 m"),
    ],
)
def test_what_is_missing_is_named_and_never_a_pass(site, fields, code, said):
    result = checked(dossier(pile(**fields), site=site, code=code))
    assert result.verdict == "incomplete"
    assert {row["status"] for row in result.checks("piles.compression")} == {"not_checked"}
    assert said in result.check("piles.compression")["reason"]


@pytest.mark.parametrize("code", ["classic", "das"])
def test_a_code_without_pile_rules_names_those_that_have_them(code):
    check = checked(dossier(code=code)).check("piles.code")
    assert check["status"] == "not_checked"
    assert all(name in check["reason"] for name in ("f62", "dtr", "dtu", "nf-p94"))


@pytest.mark.parametrize(
    ("code", "method", "Q_max", "Q_min"),
    [
        ("f62", "pmt", [1000 / 1.4, 1000 / 1.2, 700 / 1.1, 500, 500], [-600 / 1.4, -600 / 1.3, -300, 0, 0]),
        ("dtr", "pmt", [1000 / 1.4, 800, *[1000 / 1.5 / 1.4] * 3], [-400, -400, 0, 0, 0]),
        ("dtr", "lab", [1000 / 3, 400, *[1000 / 1.5 / 3] * 3], [-400, -400, 0, 0, 0]),
        ("dtu", "pmt", [650, 650, 432, 432, 432], [0] * 5),
    ],
)
def test_limits_in_each_state(code, method, Q_max, Q_min):
    states = ("ELU", "ELA", "ELS-RARE", "ELS-QP", "ELS")
    given = {"Q_pu": "400 kN", "Q_su": "600 kN"}
    loads = [load(state, N=100) for state in states]
    result = in_soil(layer("sand-B"), code, kind="driven-cast", method=method, given=given, loads=loads)
    assert [result.value("Q_max", state=state) for state in states] == pytest.approx(Q_max)
    assert [result.value("Q_min", state=state) for state in states] == pytest.approx(Q_min)


def test_downdrag_loads_the_pile_and_takes_its_friction():
    """σ′v + Δσ runs from 70 to 130 kPa between the head and 4 m; Q1 gives 40 kPa below."""
    site = ground(layer("clay-A", thickness="4 m"), layer())
    fields = {"head_depth": "1 m", "downdrag": {"to": "4 m", "surcharge": "50 kPa"}}
    result = checked(dossier(pile(**fields), site=site))
    F_n = pi * 0.6 * 0.15 * 100 * 3
    assert (result.value("F_n"), result.value("Q_su")) == pytest.approx((F_n, pi * 0.6 * 6 * 40))
    assert (result.value("N_max", case="u"), result.value("N_max", case="s")) == pytest.approx(
        (500 + 1.35 * F_n, 350 + F_n)
    )
    assert result.value("N_min", case="u") == 500
    assert result.check("piles.group", case="s")["value"] == pytest.approx(350 + F_n)


@pytest.mark.parametrize(
    ("kind", "soil", "share"),
    [
        ("bored-cased", layer("clay-A"), 0.10),
        ("bored-cased", layer("sand-A"), 0.45),
        ("driven-cast", layer("clay-C"), 0.30),
        ("driven-cast", layer("sand-B"), 1),
        ("bored", layer("marl-A", k_tan_delta=0.35), 0.35),
    ],
)
def test_downdrag_coefficients(kind, soil, share):
    assert in_soil(soil, kind=kind, downdrag={"to": "2 m"}).value("F_n") == pytest.approx(pi * 0.6 * share * 40)


def test_the_shaft_is_set_out_layer_by_layer():
    site = ground(layer(name="clay", thickness="6 m"), layer("sand-B", name="sand", qs="70 kPa"))
    table = sheets(dossier(site=site), "piles.compression")[0].step("Q_su").table
    assert table.column("layer") == ("clay", "sand")
    assert [str(each) for each in table.column("law")] == ["Q1", "given"]
    assert table.column("measured") == (pytest.approx(1500), None)
    assert table.column("qs") == pytest.approx((40, 70))
    assert table.column("force") == pytest.approx((pi * 0.6 * 240, pi * 0.6 * 280))


@pytest.mark.parametrize(("code", "method"), [("f62", "pmt"), ("f62", "cpt"), ("f62", "lab"), ("nf-p94", "pmt")])
def test_shaft_resistance_never_falls_with_length(code, method):
    draw = np.random.default_rng(3)
    classes = draw.choice(["clay-A", "clay-C", "sand-A", "sand-C", "chalk-B"], 8).tolist()
    strength = {"phi": "30 deg", "k_tan_delta": 0.4, "qs_max": "60 kPa"}
    layers = [layer(each, thickness=f"{draw.uniform(3, 5):.2f} m", **strength) for each in classes]
    depths = np.arange(0.7, 26, 0.9)
    site = ground(
        *layers,
        pmt=[{"depth": f"{z:.1f} m", "pl_net": f"{draw.uniform(0.1, 4):.2f} MPa"} for z in depths],
        cpt=[{"depth": f"{z:.1f} m", "qc": f"{draw.uniform(0.1, 3) ** 2:.2f} MPa"} for z in depths],
    )
    lengths = np.unique(draw.uniform(2, 23, 25).round(2))
    elements = [pile(id=f"P{D}", kind="bored-slurry", method=method, D=f"{D} m", loads=[]) for D in lengths]
    result = checked(dossier(*elements, site=site, code=code))
    resistances = [result.value("Q_su", each["id"]) for each in elements]
    assert all(shorter <= longer * (1 + 1e-9) for shorter, longer in pairwise(resistances))
    assert resistances[-1] > 2 * resistances[0]
