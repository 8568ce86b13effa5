"""Small designs whose every value is worked out by hand, to make claims on."""

from support import checked

SAND = {"name": "sand", "gamma": "19 kN/m3", "gamma_sat": "20 kN/m3", "phi": "30 deg"}

# q_0 = 19 + 10 = 29 kPa and γ = 10 kN/m³, so q_u = ½·10·1.5·18.1 + 29·18.4 = 135.75 + 533.6 = 669.35 kPa.
# q_adm = 29 + 640.35/3 = 242.45 kPa at ELS and 29 + 640.35/2 = 349.175 kPa at ELU; q_ref = 200 and 280 kPa.
STRIP = {
    "id": "S",
    "type": "footing",
    "ground": "site",
    "shape": "strip",
    "B": "1.5 m",
    "D": "2 m",
    "method": "lab",
    "loads": [{"name": "s", "state": "ELS", "N": "300 kN/m"}, {"name": "u", "state": "ELU", "N": "420 kN/m"}],
}
NO_SETTLEMENT = {"rule": "footing.settlement", "reason": "not audited", "by": "control office"}


def dossier(claims, element=STRIP, layers=(SAND,), water="1 m", code="f62", **fields):
    """Each claim is a mapping, or a quantity, a value and perhaps a case."""
    typed = [
        each if isinstance(each, dict) else dict(zip(("quantity", "value", "case"), each, strict=False))
        for each in claims
    ]
    return {
        "format": 1,
        "code": code,
        "grounds": {"site": {"water_depth": water, "layers": [dict(layer) for layer in layers]}},
        "elements": [{**element, **fields, "claims": typed}],
        "waivers": [NO_SETTLEMENT] if element["type"] == "footing" else [],
    }


def audited(*claims, options=(), **design):
    """The claims of the JSON result."""
    return checked(dossier(claims, **design), *options, all_cases=False).element()["claims"]


def statuses(findings):
    return [each["status"] for each in findings]


def roots(finding):
    return [root["quantity"] for root in finding["roots"]]
