"""The rules on concrete, the advisory rules, and what is refused."""

from math import pi

import pytest

from support import checked, refusal
from support.piles import dossier, grid, ground, layer, load, pile, positions


@pytest.mark.parametrize(
    ("fields", "at_ELU", "in_service"),
    [
        ({"fc28": "30 MPa"}, 17_000, 7500 / 1.1),
        ({"fc28": "20 MPa", "kind": "bored-slurry", "B": "0.4 m"}, 34_000 / 3, 6000 / (1.2 * 1.1)),
    ],
)
def test_concrete_limits(fields, at_ELU, in_service):
    result = checked(dossier(pile(**fields)))
    assert [result.check("piles.concrete", case=case)["limit"] for case in "us"] == pytest.approx([at_ELU, in_service])


def test_concrete_is_checked_in_service_under_f62_alone():
    loads = [load(N=2700), load("ELS", N=2000)]
    f62, dtr = (checked(dossier(pile(loads=loads), code=code)) for code in ("f62", "dtr"))
    assert f62.value("sigma_concrete", state="ELS") == pytest.approx(2000 / (pi * 0.09))
    assert (f62.check("piles.concrete")["status"], dtr.check("piles.concrete")["status"]) == ("fail", "pass")


def test_concrete_without_its_strength_is_incomplete():
    assert (checked(dossier()).verdict, checked(dossier(pile(fc28=None))).verdict) == ("compliant", "incomplete")


def test_a_state_without_a_load_is_incomplete():
    assert checked(dossier(pile(loads=[load(N=100)]))).check("piles.compression")["status"] == "not_checked"


@pytest.mark.parametrize(
    ("cover", "bearing", "D", "utilisation"),
    [
        (5, None, 6.8, 1),  # 100 kPa on the layer: 3B
        (4.9, None, 6.7, 2),  # less: 6B
        (5, 5, 8.8, 2),  # 1.2 m is left, for 4B
    ],
)
def test_anchorage(cover, bearing, D, utilisation):
    site = ground(layer(thickness=f"{cover} m"), layer("marl-A", thickness=bearing and f"{bearing} m"))
    check = checked(dossier(pile(D=f"{D} m"), site=site)).check("piles.anchorage")
    assert (check["utilisation"], check["status"]) == (
        pytest.approx(utilisation),
        "pass" if utilisation == 1 else "warning",
    )


def test_a_toe_on_the_bottom_of_its_layer_is_not_anchored():
    site = ground(layer(thickness="10 m"), layer())
    assert checked(dossier(site=site)).check("piles.anchorage")["status"] == "warning"


@pytest.mark.parametrize(
    ("rule", "fields", "status"),
    [
        ("piles.deep", {}, "pass"),
        ("piles.deep", {"D": "2.9 m"}, "warning"),
        ("piles.deep", {"kind": "shaft", "B": "1.1 m"}, "warning"),
        ("piles.deep", {"kind": "shaft", "B": "1.2 m"}, "pass"),
        ("piles.steel", {}, "not_applicable"),
        ("piles.steel", {"steel": {"area": "14.2 cm2", "cover": "7 cm"}}, "pass"),
        ("piles.steel", {"steel": {"area": "14.1 cm2", "cover": "7 cm"}}, "warning"),
        ("piles.steel", {"steel": {"area": "20 cm2", "cover": "6 cm"}}, "warning"),
        ("piles.method", {}, "pass"),
    ],
)
def test_advisory_rules(rule, fields, status):
    assert checked(dossier(pile(**fields)), all_cases=False).check(rule)["status"] == status


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"grid": grid(2, 2, 0.5)}, "grid.spacing: piles 0.6 m across overlap at a spacing of 0.5 m"),
        ({"positions": positions([(0, 0), (2, 0), (0.3, 0.4)])}, "piles 1 and 3 overlap"),
        ({"positions": positions([(0, 0), (0, 0)])}, "piles 1 and 2 overlap"),
        ({"positions": positions([(0, 0)]), "grid": grid(1, 1, 2)}, "not both"),
        ({"positions": []}, "at least 1"),
        ({"grid": grid(0, 2, 2)}, "whole number"),
        ({"head_depth": "10 m"}, "the toe must lie below the head"),
        ({"head_depth": "2 m", "friction_from": "1 m"}, "friction_from: this depth must lie between"),
        ({"downdrag": {"to": "11 m"}}, "downdrag.to: this depth must lie between"),
        ({"grid": grid(2, 2, 2), "cap": {"B": "2 m", "L": "3 m", "h": "1 m"}}, "outside the cap"),
        ({"loads": [{"name": "u", "state": "ELU", "N": "100 kN/m"}]}, "give the total"),
        ({"kind": "bored-slury"}, "bored-slurry"),
        ({"profiles": 0}, "profiles: expected a whole number"),
        ({"profiles": ["site", "site"]}, "list each ground once"),
        ({"profiles": ["site", "nowhere"]}, "`nowhere` is unknown"),
    ],
)
def test_refusals_name_the_cause(fields, said):
    assert said in refusal(dossier(pile(**fields)))


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"kind": "driven-precast", "grooved": True}, "plays no part"),
        ({"kind": "driven-H", "fc28": None}, "give its `section`"),
        ({"section": {"area": "1 m2", "perimeter": "1 m"}}, "no shape holds"),
        ({"positions": positions([(10, 0), (12, 0)])}, "outside the group"),
        ({"cap": {"B": "2 m", "L": "2 m", "h": "1 m"}}, "only with `loads_at: top`"),
    ],
)
def test_doubtful_input_gets_a_warning(fields, said):
    assert said in " ".join(checked(dossier(pile(**fields))).warnings)


def test_a_given_width_cannot_make_piles_overlap_unseen():
    check = checked(dossier(pile(grid=grid(2, 2, 1), given={"B": "1.2 m"}))).check("piles.group")
    assert (check["status"], "overlap" in check["reason"]) == ("fail", True)


@pytest.mark.parametrize(("friction_from", "status"), [("0 m", "warning"), ("4 m", "pass")])
def test_a_class_above_its_tests_is_flagged_where_it_holds_the_pile(friction_from, status):
    site = ground(layer("clay-C", thickness="4 m", pl_net="0.5 MPa"), layer())
    assert checked(dossier(pile(friction_from=friction_from), site=site)).check("ground.class")["status"] == status


def test_with_no_tension_the_row_shown_is_the_nearest_to_it():
    loads = [load(N=N) | {"name": f"u{N}"} for N in (500, 100, 300)]
    shown = checked(dossier(pile(loads=loads)), all_cases=False).check("piles.tension", state="ELU")
    assert (shown["case"], shown["utilisation"]) == ("u100", 0)
