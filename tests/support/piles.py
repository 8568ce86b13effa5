"""Dossiers of piles for the tests to vary."""

from assise import checking, loading
from support import saved

LOADS = [{"name": "u", "state": "ELU", "N": "500 kN"}, {"name": "s", "state": "ELS", "N": "350 kN"}]


def layer(soil_class="clay-B", **fields):
    """A layer with a pl* of 1.5 MPa. A field set to None is left out."""
    return _present({"name": "soil", "gamma": "20 kN/m3", "class": soil_class, "pl_net": "1.5 MPa", **fields})


def pile(**fields):
    """A bored pile 0.6 m across and 10 m long."""
    usual = {"id": "P", "type": "piles", "ground": "site", "kind": "bored", "B": "0.6 m", "D": "10 m"}
    return _present({**usual, "method": "pmt", "fc28": "25 MPa", "loads": LOADS, **fields})


def ground(*layers, **fields):
    return {"water_depth": "none", "layers": list(layers or [layer()]), **fields}


def dossier(*elements, site=None, code="f62", **grounds):
    elements = list(elements or [pile()])
    return {"format": 1, "code": code, "grounds": {"site": site or ground(), **grounds}, "elements": elements}


def load(state="ELU", **fields):
    """A load named after its state. Numbers are in kN and m."""
    units = {"N": "kN", "H": "kN", "M": "kN.m"}
    return {"name": state, "state": state} | {
        key: f"{value!r} {units[key[0]]}" if key[0] in units else value for key, value in fields.items()
    }


def grid(along_B, along_L, spacing):
    return {"along_B": along_B, "along_L": along_L, "spacing": f"{spacing} m"}


def positions(points):
    return [{"x": f"{x:.4f} m", "y": f"{y:.4f} m"} for x, y in points]


def sheets(content, rule):
    """The sheet of each element's first check of a rule."""
    with saved(content) as path:
        result = checking.check(loading.load(path), checking.Settings())
    return [next(check.sheet for check in each.checks if check.rule == rule) for each in result.elements]


def _present(fields):
    return {key: value for key, value in fields.items() if value is not None}
