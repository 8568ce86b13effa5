"""What is said of a layer that is faulty, or that leaves its behaviour out."""

import pytest

from assise import loading
from assise.checker.echo import entries
from support import checked, piles, refusal, saved
from support.footings import SAND, dossier, footing, ultimate

DOUBT = "taken as cohesive"


def test_a_fault_in_the_only_layer_is_the_only_fault():
    said = refusal(dossier(layers=[SAND | {"phi": "steep"}]))
    assert "phi" in said
    assert "too few" not in said
    assert "too few" in refusal(dossier(layers=[]))


@pytest.mark.parametrize(("fields", "echoed"), [({}, []), ({"class": "sand-B"}, ["frictional"])])
def test_behaviour_is_echoed_only_where_it_follows_from_a_class(fields, echoed):
    with saved(dossier(layers=[SAND | fields])) as path:
        layer = loading.load(path).dossier.grounds["site"].layers[0]
    assert [entry.value for entry in entries(layer) if entry.path == "behaviour"] == echoed


@pytest.mark.parametrize(
    ("fields", "H", "warns"), [({}, 100, True), ({}, 0, False), ({"behaviour": "frictional"}, 100, False)]
)
def test_an_inclined_load_warns_of_a_layer_that_is_cohesive_by_default(fields, H, warns):
    element = footing(method="given", allowable={"ELS": "2 bar"}, loads=ultimate(N=1000, H_B=H))
    assert any(DOUBT in each for each in checked(dossier(element, layers=[SAND | fields])).warnings) == warns


def test_a_group_warns_of_a_toe_layer_that_is_cohesive_by_default():
    site = piles.ground(piles.layer(None, phi="32 deg", qs="50 kPa"))
    result = checked(piles.dossier(piles.pile(method="lab", grid=piles.grid(2, 2, 1.5)), site=site))
    assert any(DOUBT in each for each in result.warnings)
