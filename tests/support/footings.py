"""Small footing dossiers, to be varied by keyword. A keyword set to None leaves its field out."""

import yaml

SAND = {"name": "sand", "gamma": "18 kN/m3", "phi": "30 deg", "E": "40 MPa", "nu": 0.3}
ULTIMATE = {"name": "u", "state": "ELU", "N": "1000 kN"}
SERVICE = {"name": "s", "state": "ELS", "N": "700 kN"}


def present(fields):
    return {key: value for key, value in fields.items() if value is not None}


def footing(**fields):
    """A 2 m by 3 m pad, 1 m deep, that complies on `SAND`."""
    usual = {"id": "F1", "type": "footing", "ground": "site", "shape": "rectangle", "B": "2 m", "L": "3 m", "D": "1 m"}
    usual |= {"method": "lab", "settlement": {"method": "elastic", "limit": "25 mm"}, "loads": [ULTIMATE, SERVICE]}
    return present(usual | fields)


def dossier(*elements, code="f62", layers=(SAND,), water="none", soundings=None, **more):
    ground = {"water_depth": water, "layers": [present(layer) for layer in layers], **(soundings or {})}
    return {"format": 1, "code": code, "grounds": {"site": ground}, "elements": list(elements or [footing()]), **more}


def ultimate(**forces):
    """One load at ELU, in kN and kN.m."""
    return [{"name": "u", "state": "ELU", **in_kilonewtons(forces)}]


def in_kilonewtons(forces):
    return {name: f"{value:.10g} kN{'.m' if name[0] == 'M' else ''}" for name, value in forces.items()}


def write(path, content):
    """Save a dossier, and return its path."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.safe_dump(content, sort_keys=False, allow_unicode=True), encoding="utf-8")
    return path
