"""The advisory rules on the ground under an element."""

import pytest

from support import checked

SOIL = {"gamma": "19 kN/m3", "phi": 30}
PAD = {"type": "footing", "shape": "rectangle", "B": "2 m", "L": "2 m", "D": "1 m", "method": "lab"}
PILE = {"type": "piles", "kind": "bored", "B": "0.6 m", "D": "8 m", "method": "pmt"}
WALL = {"type": "wall", "backfill": "g", "D": "1 m", "stem": {"height": "3 m", "top": "0.3 m", "bottom": "1.5 m"}}


def check(rule, *layers, element=PAD, **soundings):
    ground = {"water_depth": "none", "layers": [SOIL | layer for layer in layers], **soundings}
    elements = [{"id": "E", "ground": "g", **element}]
    return checked({"format": 1, "code": "f62", "grounds": {"g": ground}, "elements": elements}).check(rule)


@pytest.mark.parametrize(
    ("rule", "layer", "status"),
    [
        ("class", {"class": "clay-B", "pl_net": "0.6 MPa"}, "warning"),
        ("class", {"class": "clay-B", "pl_net": "0.9 MPa"}, "pass"),
        ("class", {"class": "sand-C", "qc": "12 MPa"}, "warning"),
        ("class", {"class": "sand-A", "qc": "12 MPa"}, "not_applicable"),
        ("swelling", {"Cs": 0.05}, "warning"),
        ("swelling", {"Cs": 0.04}, "pass"),
        ("swelling", {}, "not_applicable"),
        ("soft", {"qc": "0.4 MPa"}, "warning"),
        ("soft", {"qc": "0.5 MPa"}, "pass"),
        ("soft", {}, "not_applicable"),
        ("remoulded", {"pl_net": "1 MPa", "Em": "4 MPa"}, "warning"),
        ("remoulded", {"pl_net": "1 MPa", "Em": "5 MPa"}, "pass"),
        ("remoulded", {"pl_net": "1 MPa"}, "not_applicable"),
    ],
)
def test_layer_values(rule, layer, status):
    assert check(f"ground.{rule}", layer)["status"] == status


@pytest.mark.parametrize(("thickness", "status"), [(6.9, "warning"), (7, "not_applicable")])
def test_the_ground_is_examined_to_three_widths(thickness, status):
    assert check("ground.swelling", {"thickness": f"{thickness} m"}, {"Cs": 0.1})["status"] == status


def test_a_sounding_prevails_and_is_read_test_by_test():
    pmt = [
        {"depth": f"{z} m", "pl_net": "0.4 MPa", "Em": f"{Em} MPa"} for z, Em in ((0.5, 1), (2, 4), (3, 1.8), (4, 4))
    ]
    layer = {"class": "sand-B", "pl_net": "1.5 MPa"}
    assert check("ground.remoulded", layer, pmt=pmt)["value"] == pytest.approx(4.5)
    assert check("ground.class", layer, pmt=pmt)["utilisation"] == pytest.approx(0.5 / 0.4)


def test_a_cone_is_averaged_over_half_a_metre():
    cpt = [{"depth": f"{z} m", "qc": f"{qc} MPa"} for z, qc in ((1.5, 2), (2.9, 2), (3, 0.1), (3.1, 2), (5, 2))]
    assert check("ground.soft", {}, cpt=cpt)["value"] == pytest.approx(2000 - 1900 * 0.1 / 0.5)


@pytest.mark.parametrize("element", [PILE, WALL], ids=["piles", "wall"])
def test_other_elements_get_the_warnings(element):
    assert check("ground.swelling", {"Cs": 0.1}, element=element)["status"] == "warning"
