"""Piles under Eurocode 7 and NF P 94-262."""

from math import exp, pi

import pytest

from support import checked
from support.piles import dossier, grid, ground, layer, load, pile

AREA, SIDE = pi * 0.09, pi * 0.6 * 10
STATED = ground(layer(qs="100 kPa", q_pu="2500 kPa"))
BOTH_SETS = [load(N=100, set=name, name=name) for name in ("A1", "A2")]


@pytest.mark.parametrize(
    ("code", "case", "length"),
    [("ec7-da1", "1.35G+1.5Q", 3.99), ("ec7-da1", "G+1.3Q", 4.08), ("ec7-da2", "1.35G+1.5Q", 4.05)],
)
@pytest.mark.parametrize("by_layer", [True, False])
def test_lengths_of_the_jrc_example(code, case, length, by_layer):
    """JRC report EUR 26227, A.8: the pile fails 1 cm short of the printed length, and passes 1 cm beyond it."""
    bearing = layer("sand-B", qs="100 kPa", q_pu="2500 kPa" if by_layer else None)
    actions = [{"name": "G", "kind": "G", "N": "300 kN"}, {"name": "Q", "kind": "Q", "N": "150 kN"}]
    fields = {"B": "0.45 m", "loads": None, "actions": actions, "given": None if by_layer else {"q_pu": "2500 kPa"}}
    elements = (pile(id=f"{gain}", D=f"{8 + length + gain:.2f} m", **fields) for gain in (-0.01, 0.01))
    result = checked(dossier(*elements, site=ground(layer(thickness="8 m", qs="0 kPa"), bearing), code=code))
    statuses = [result.check("piles.compression", name, case=case)["status"] for name in ("-0.01", "0.01")]
    assert statuses == ["fail", "pass"]


@pytest.mark.parametrize(("kind", "R1", "R4"), [("driven-precast", 1, 1.3), ("bored", 1.25, 1.6), ("cfa", 1.1, 1.45)])
def test_approach_1_factors(kind, R1, R4):
    result = checked(dossier(pile(kind=kind, loads=BOTH_SETS), site=STATED, code="ec7-da1"))
    base, shaft = AREA * 2500 / 1.4, SIDE * 100 / 1.4
    assert result.values("Q_max") == pytest.approx([base / R1 + shaft, base / R4 + shaft / 1.3])
    assert result.values("Q_min") == pytest.approx([-shaft / 1.25, -shaft / 1.6])
    assert result.verdict == "compliant"


@pytest.mark.parametrize(("loads", "said"), [([load(N=100)], "states its `set`"), (BOTH_SETS[:1], "in set A2")])
def test_approach_1_wants_both_sets(loads, said):
    result = checked(dossier(pile(loads=loads), site=STATED, code="ec7-da1"), all_cases=False)
    assert result.verdict == "incomplete"
    assert said in result.check("piles.compression")["reason"]


def test_approach_1_leaves_the_strength_alone_and_approach_3_factors_it():
    site = ground(layer(phi="45 deg", c="10 kPa", cu="70 kPa", qs_max="200 kPa"))
    one = checked(dossier(pile(method="lab", loads=BOTH_SETS), site=site, code="ec7-da1"))
    three = checked(dossier(pile(method="lab", loads=[load(N=100)]), site=site, code="ec7-da3"))
    assert (one.value("q_pu", term="short"), one.value("Q_su")) == pytest.approx((490, SIDE * 49))
    N_q = 10 ** (3.04 * 0.8)
    assert three.value("q_pu", term="long") == pytest.approx(200 * N_q + 8 * (N_q - 1) / 0.8)
    assert three.value("Q_max", term="short") == pytest.approx((AREA * 350 + SIDE * 35) / 1.4)
    assert three.value("Q_min") == pytest.approx(-SIDE * 35 / 1.4 / 1.1)


@pytest.mark.parametrize(("method", "soil"), [("pmt", layer()), ("lab", layer("sand-B", phi="30 deg", qs="50 kPa"))])
def test_approach_3_refuses_a_resistance_that_would_go_unfactored(method, soil):
    result = checked(dossier(pile(method=method), site=ground(soil), code="ec7-da3"))
    for rule in ("piles.compression", "piles.tension", "piles.group"):
        assert (result.check(rule)["status"], "nf-p94" in result.check(rule)["reason"]) == ("not_checked", True)


def test_approach_2_puts_a_model_factor_on_a_sounding():
    result = checked(dossier(code="ec7-da2"))
    assert result.value("Q_max") == pytest.approx((AREA * 1800 + SIDE * 40) / (1.4 * 1.1 * 1.2))
    assert result.value("Q_min") == pytest.approx(-SIDE * 40 / (1.4 * 1.15 * 1.2))


@pytest.mark.parametrize("code", ["ec7-da1", "ec7-da2"])
def test_an_accidental_load_has_no_factors_to_be_checked_with(code):
    result = checked(dossier(pile(loads=[load("ELA", N=100)]), code=code))
    assert result.check("piles.compression", state="ELA")["status"] == "not_checked"


@pytest.mark.parametrize(("profiles", "xi"), [(2, 1.35), (5, 1.29), (6, 1.29), (7, 1.27), (40, 1.25)])
def test_one_ground_model_takes_xi_3(profiles, xi):
    result = checked(dossier(pile(profiles=profiles), site=STATED, code="ec7-da2"))
    assert result.value("Q_max") == pytest.approx((AREA * 2500 + SIDE * 100) / xi / 1.1)


@pytest.mark.parametrize(("share", "kept"), [(0.5, 0.5 / 1.27), (0.96, 0.98 / 1.35)])
def test_several_profiles_take_the_lesser_of_mean_and_least(share, kept):
    weak = ground(layer(qs=f"{100 * share} kPa", q_pu=f"{2500 * share} kPa"))
    element = pile(profiles=["site", "weak"], loads=BOTH_SETS, grid=grid(2, 2, 1.2))
    result = checked(dossier(element, site=STATED, weak=weak, code="ec7-da1"))
    assert result.value("Q_max", case="A2") == pytest.approx(kept * (AREA * 2500 / 1.6 + SIDE * 100 / 1.3))
    assert result.value("Q_min", case="A2") == pytest.approx(-kept * SIDE * 100 / 1.6)
    assert result.value("Q_max_block", case="A2") == pytest.approx(kept * (3.24 * 2500 / 1.6 + 72 * 100 / 1.3))


def test_a_profile_that_lacks_data_is_named():
    element, short = pile(profiles=["site", "short"]), ground(layer(thickness="9 m"))
    check = checked(dossier(element, short=short, code="ec7-da2")).check("piles.compression")
    assert (check["status"], "in profile `short`" in check["reason"]) == ("not_checked", True)
    assert "uses `ground` alone" in checked(dossier(element, short=short)).warnings[0]


def under_nf(soil, **fields):
    return checked(dossier(pile(**fields), site=ground(soil), code="nf-p94"))


@pytest.mark.parametrize(("soil_class", "per_metre"), [("clay-B", 60.41), ("sand-B", 85.04)])
def test_nf_cfa_shaft_per_metre(soil_class, per_metre):
    fields = {"kind": "cfa", "B": "0.5 m", "friction_from": "9 m", "given": {"Q_pu": "0 kN"}}
    result = under_nf(layer(soil_class, pl_net="1 MPa"), loads=[load("ELS-RARE", N=10)], **fields)
    assert result.value("Q_max") == pytest.approx(per_metre, abs=0.005)


@pytest.mark.parametrize(
    ("kind", "soil_class", "tip", "compression", "tension"),
    [
        ("bored", "marl-A", 0.5, 1.15, 1.4),
        ("screwed-cast", "chalk-B", 0.7, 1.4, 1.7),
        ("driven-coated", "chalk-B", 0.7, 2, 2),
        ("grouted-high", "sand-B", 0.5, 2, 2),
    ],
)
def test_nf_limits(kind, soil_class, tip, compression, tension):
    loads = [load(state, N=10) for state in ("ELU", "ELA", "ELS-RARE", "ELS-QP")]
    result = under_nf(layer(soil_class), kind=kind, loads=loads, given={"Q_pu": "400 kN", "Q_su": "600 kN"})
    creep = tip * 400 + 420
    assert result.values("Q_max") == pytest.approx(
        [Q / 1.1 / compression for Q in (1000 / 1.1, 1000, creep / 0.9, creep / 1.1)]
    )
    assert result.values("Q_min") == pytest.approx(
        [-Q / 1.1 / tension for Q in (600 / 1.15, 600 / 1.05, 420 / 1.1, 280)]
    )


@pytest.mark.parametrize(
    ("kind", "soil_class", "fields", "k_p", "qs"),
    [
        ("bored", "clay-B", {"grooved": True}, 1.15, 1.3 * 44.5 * (1 - exp(-5.25))),
        ("bored-lined", "marl-A", {}, 1.45, 0.9 * 92 * (1 - exp(-4.5))),
        ("driven-steel-open", "sand-B", {"fc28": None}, 1.9, 0.7 * 75 * (1 - exp(-1.8))),
        ("driven-precast", "sand-B", {}, 3.1, 1.4 * 75 * (1 - exp(-1.8))),
        ("screwed-cased", "chalk-B", {}, 2.35, 80.5 * (1 - exp(-1.95))),
        ("cfa", "rock-A", {}, 2, 1.6 * 95 * (1 - exp(-4.5))),
    ],
)
def test_nf_tables(kind, soil_class, fields, k_p, qs):
    result = under_nf(layer(soil_class), kind=kind, **fields)
    assert (result.value("Q_pu"), result.value("Q_su")) == pytest.approx((AREA * k_p * 1500, SIDE * qs))


def test_nf_caps_friction_and_reduces_a_shallow_tip():
    """Over the last 6 m, ∫pl* is 5.5 × 0.5 + 0.5 × 5 MPa·m, so D_ef = 1.05 m. The sand would give 154 kPa."""
    site = ground(layer(thickness="9.5 m", pl_net="0.5 MPa", qs="0 kPa"), layer("sand-C", pl_net="5 MPa"))
    result = checked(dossier(pile(kind="driven-precast"), site=site, code="nf-p94"))
    assert (result.value("k_p"), result.value("Q_su")) == pytest.approx((1 + 2.1 * 1.05 / 3, pi * 0.6 * 0.5 * 130))


def test_nf_efficiency_acts_on_the_shaft_alone():
    result = under_nf(layer(), grid=grid(2, 2, 1.2), given={"Q_pu": "400 kN", "Q_su": "600 kN"})
    assert result.check("piles.group", case="u")["limit"] == pytest.approx(4 * (400 + 0.75 * 600) / (1.15 * 1.1 * 1.1))


@pytest.mark.parametrize(
    ("soil", "fields", "said"),
    [
        (layer("marl-A"), {"grooved": True}, "its `qs`"),
        (layer("rock-A"), {"kind": "driven-precast"}, "its `qs`"),
        (layer(qc="4 MPa"), {"method": "cpt"}, "`method: pmt` only"),
        (layer(phi="20 deg", cu="60 kPa", qs_max="80 kPa"), {"method": "lab"}, "`method: pmt` only"),
    ],
)
def test_what_nf_does_not_cover_is_not_checked(soil, fields, said):
    checks = under_nf(soil, **fields).checks("piles.compression")
    assert all(check["status"] == "not_checked" and said in check["reason"] for check in checks)
    assert checks


def test_several_profiles_keep_the_short_term_of_any_of_them():
    sand, clay = layer("sand-B", phi="30 deg", qs="50 kPa"), layer(phi="30 deg", cu="100 kPa", qs="50 kPa")
    element = pile(method="lab", profiles=["site", "other"], loads=[load(N=1000)])
    clays = checked(dossier(element, site=ground(clay), other=ground(clay), code="ec7-da2"))
    assert clays.check("piles.compression", term="short")["limit"] == pytest.approx((AREA * 700 + SIDE * 50) / 1.485)
    mixed = checked(dossier(element, site=ground(sand), other=ground(clay), code="ec7-da2"))
    assert mixed.check("piles.compression", term="short")["status"] == "not_checked"
