"""The cases that the French codes make of characteristic actions."""

import pytest

from support import checked
from support.footings import dossier, footing

G, Q = {"name": "G", "kind": "G", "N": "100 kN"}, {"name": "Q", "kind": "Q", "N": "10 kN"}
W = {"name": "W", "kind": "W", "N": "1 kN"}


def cases(*actions):
    found = {}
    for row in checked(dossier(footing(loads=None, actions=list(actions)))).rows("quantities", name="N"):
        found.setdefault(row["state"], {})[row["case"]] = row["value"]
    return found


def test_one_variable_action():
    found = cases(G, Q)
    assert found["ELU"] == pytest.approx({"1.35G+1.5Q": 150, "1.35G": 135, "G+1.5Q": 115, "G": 100})
    assert found["ELS"] == {"G+Q": 110, "G": 100}
    assert found.keys() == {"ELU", "ELS"}


def test_an_earthquake_acts_both_ways_and_an_accident_alone():
    found = cases(G, Q, {"name": "E", "kind": "E", "N": "5 kN"}, {"name": "A", "kind": "A", "N": "7 kN"})
    assert found["ELA"] == {"G+Q+E": 115, "G+Q-E": 105, "0.8G+E": 85, "0.8G-E": 75, "G+A": 107}


def test_with_psi_each_action_leads_in_turn():
    found = cases(G, Q | {"psi": [0.7, 0.5, 0.3]}, W | {"psi": [0.6, 0.2, 0]})
    assert sorted(found["ELS-RARE"].values()) == pytest.approx([100, 101, 108, 110, 110.6])
    assert sorted(found["ELS-FREQ"].values()) == pytest.approx([100, 100.2, 103.2, 105])
    assert sorted(found["ELS-QP"].values()) == pytest.approx([100, 103])
    assert max(found["ELU"].values()) == pytest.approx(135 + 15 + 0.9)


def test_actions_of_a_group_exclude_each_other():
    found = cases(G, W | {"group": "wind"}, W | {"name": "W2", "N": "2 kN", "group": "wind"})
    assert sorted(found["ELS"].values()) == [100, 101, 102]
