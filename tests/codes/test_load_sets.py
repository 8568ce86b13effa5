"""The combinations of EN 1990, and the two sets of design approach 1."""

import pytest
import yaml

from assise.rules import starter
from support import checked
from support.footings import SERVICE, dossier, footing

G, Q = {"name": "G", "kind": "G", "N": "400 kN"}, {"name": "Q", "kind": "Q", "N": "200 kN"}


def load(factor_set):
    return {"name": f"u{factor_set or ''}", "state": "ELU", "N": "600 kN"} | ({"set": factor_set} if factor_set else {})


def cases(code, *actions, state="ELU"):
    result = checked(dossier(footing(loads=None, actions=list(actions)), code=code))
    return {row["case"]: row["value"] for row in result.rows("quantities", name="N") if row["state"] == state}


def test_approach_1_combines_both_sets():
    expected = {"1.35G+1.5Q": 840, "1.35G": 540, "G+1.5Q": 700, "G": 400, "G+1.3Q": 660}
    assert cases("ec7-da1", G, Q) == pytest.approx(expected)


@pytest.mark.parametrize("code", ["ec7-da2", "ec7-da3", "nf-p94"])
def test_the_others_combine_set_a1(code):
    assert cases(code, G, Q) == pytest.approx({"1.35G+1.5Q": 840, "1.35G": 540, "G+1.5Q": 700, "G": 400})


def test_approach_3_takes_set_a2_on_geotechnical_actions():
    thrust, traffic = G | {"name": "T", "N": "100 kN", "geotechnical": True}, Q | {"geotechnical": True}
    assert max(cases("ec7-da3", G, thrust, traffic).values()) == pytest.approx(1.35 * 400 + 100 + 1.3 * 200)
    assert max(cases("ec7-da2", G, thrust, traffic).values()) == pytest.approx(1.35 * 500 + 1.5 * 200)


def test_earthquake_and_accident_take_their_psi():
    live = Q | {"psi": [0.7, 0.5, 0.3]}
    found = cases(
        "nf-p94", G, live, {"name": "E", "kind": "E", "N": "50 kN"}, G | {"name": "A", "kind": "A"}, state="ELA"
    )
    expected = {"G+E": 450, "G-E": 350, "G+0.3Q+E": 510, "G+0.3Q-E": 410, "G+A": 800, "G+0.5Q+A": 900}
    assert found == pytest.approx(expected)


@pytest.mark.parametrize(("code", "parts"), [("ec7-da1", ["set A1", "set A2"]), ("ec7-da2", [None])])
def test_a_row_names_its_set_where_the_code_has_two(code, parts):
    result = checked(dossier(footing(loads=None, actions=[G, Q]), code=code))
    assert [row.get("part") for row in result.rows("checks", rule="footing.bearing", case="G", state="ELU")] == parts


@pytest.mark.parametrize("kind", ["footing", "piles", "wall", "embedded_wall", "slope", "excavation"])
def test_no_two_rows_of_a_rule_have_the_same_name(kind):
    (element,) = checked(yaml.safe_load(starter(kind)) | {"code": "ec7-da1"}).json["elements"]
    names = [tuple(map(row.get, ("rule", "state", "case", "term", "part"))) for row in element["checks"]]
    assert names
    assert len(set(names)) == len(names)


def test_both_sets_comply():
    assert checked(dossier(footing(loads=[load("A1"), load("A2"), SERVICE]), code="ec7-da1")).verdict == "compliant"


@pytest.mark.parametrize("loads_at", ["base", "top"])
@pytest.mark.parametrize(
    ("code", "sets", "reason"),
    [
        ("ec7-da1", ["A1"], "no load at ELU in set A2"),
        ("ec7-da1", ["A2"], "no load at ELU in set A1"),
        ("ec7-da1", [None], "states its `set`"),
        ("ec7-da1", ["A1", "A2", None], "states its `set`"),
        ("ec7-da2", ["A2"], "no load at ELU in set A1"),
        ("f62", ["A2"], "no load at ELU in set A1"),
    ],
)
def test_a_missing_set_is_not_checked(code, sets, reason, loads_at):
    element = footing(loads=[*map(load, sets), SERVICE], loads_at=loads_at, h="0.5 m")
    result = checked(dossier(element, code=code), all_cases=False)
    assert result.verdict == "incomplete"
    for rule in ("footing.bearing", "footing.sliding"):
        assert reason in result.check(rule, state="ELU")["reason"]


@pytest.mark.parametrize(("sets", "reason"), [(["A1"], "in set A2"), ([None], "states its `set`")])
def test_a_missing_set_leaves_piles_not_checked(sets, reason):
    pile = {
        "id": "P",
        "type": "piles",
        "ground": "site",
        "kind": "bored-slurry",
        "B": "0.6 m",
        "D": "12 m",
        "method": "pmt",
    }
    sand = {"gamma": "19 kN/m3", "class": "sand-B", "pl_net": "2 MPa"}
    result = checked(dossier(pile | {"loads": [*map(load, sets)]}, code="ec7-da1", layers=[sand]))
    assert reason in result.check("piles.compression", state="ELU")["reason"]
