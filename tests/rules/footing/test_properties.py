"""What must hold for any footing, on seeded random ones, under every code and method."""

import copy
import random
from itertools import pairwise

import pytest

from assise import codes
from support import checked, run, saved
from support.footings import dossier, footing

METHODS = ("lab", "pmt", "cpt", "dpt", "given")
STATES = ("ELU", "ELA", "ELS-RARE", "ELS-QP")
SI = {"m": ("m", 1), "kN": ("kN", 1), "kN.m": ("kN.m", 1), "kPa": ("kPa", 1), "kN/m3": ("kN/m3", 1)}
OTHER_UNITS = {
    "old French": {"m": ("cm", 100), "kN": ("t", 1 / 9.80665), "kN.m": ("daN.m", 100), "kPa": ("bars", 0.01)}
    | {"kN/m3": ("T/m³", 1 / 9.80665)},
    "imperial": {"m": ("ft", 3.280839895), "kN": ("kip", 0.2248089431), "kN.m": ("kip.ft", 0.7375621493)}
    | {"kPa": ("psf", 20.88543423), "kN/m3": ("pcf", 6.365880354)},
}

each_code = pytest.mark.parametrize("code", codes.names())


def design(seed, code, units=SI, swapped=False, push=1.0):
    """Five footings, one per method, on two layers."""
    draw = random.Random(seed).uniform

    def some(low, high, unit, times=1.0):
        spelling, factor = units[unit]
        return f"{draw(low, high) * times * factor:.12g} {spelling}"

    def layer(name, soil_class):
        tests = {"pl_net": some(1100, 1900, "kPa"), "qc": some(8e3, 14e3, "kPa"), "qd": some(4e3, 9e3, "kPa")}
        strength = {"phi": draw(24, 38), "c": some(0, 15, "kPa"), "cu": some(60, 150, "kPa")}
        stiffness = {"E": some(3e4, 6e4, "kPa"), "nu": 0.3}
        return {"name": name, "class": soil_class, "gamma": some(18, 21, "kN/m3"), **strength, **tests, **stiffness}

    def load(state):
        forces = {"N": some(300, 900, "kN")} | {f"H_{side}": some(-40, 40, "kN", push) for side in sides}
        forces |= {f"M_{side}": some(-150, 150, "kN.m") for side in sides}
        return {"name": state, "state": state, **forces}

    sides = "LB" if swapped else "BL"
    layers = [layer("upper", "sand-B") | {"thickness": some(2.5, 4, "m")}, layer("lower", "sand-B")]
    elements = [
        footing(
            id=method,
            method=method,
            D=some(0.6, 2, "m"),
            **{side: some(1.5, 3.5, "m") for side in sides},
            reference_stress="meyerhof" if draw(0, 1) < 0.5 else "trapezoid",
            allowable={"ELS": some(200, 400, "kPa")} if method == "given" else None,
            loads=[load(state) | ({"set": "A1"} if state == "ELU" else {}) for state in STATES],
        )
        for method in METHODS
    ]
    return dossier(*elements, code=code, layers=layers, water=some(0, 6, "m"))


def outcomes(content, field="utilisation"):
    elements = checked(content).json["elements"]
    return {
        (each["id"], *(check.get(key) for key in ("rule", "case", "state", "term", "part"))): check[field]
        for each in elements
        for check in each["checks"]
        if check[field] is not None
    }


@each_code
@pytest.mark.parametrize("system", OTHER_UNITS)
def test_a_change_of_units_changes_nothing(code, system):
    usual = outcomes(design(code, code))
    assert any(usual.values())
    assert outcomes(design(code, code, OTHER_UNITS[system])) == pytest.approx(usual, rel=1e-6)


@each_code
def test_exchanging_the_sides_with_their_loads_changes_nothing(code):
    seed = f"swap {code}"
    assert outcomes(design(seed, code, swapped=True)) == pytest.approx(outcomes(design(seed, code)), rel=1e-7)


@each_code
def test_more_horizontal_load_never_raises_a_resistance(code):
    limits = [outcomes(design(7, code, push=push), "limit") for push in (0, 1, 3, 8, 30)]
    resistances = [key for key in limits[0] if key[1] in ("footing.bearing", "footing.sliding", "footing.weak_layer")]
    pairs = [(less[key], more[key]) for less, more in pairwise(limits) for key in resistances if key in more]
    assert any(more < less for less, more in pairs)
    assert [(less, more) for less, more in pairs if more > less + 1e-9 * abs(less)] == []


@each_code
def test_the_governing_rows_are_the_worst_of_all_rows(code):
    content = design(11, code)
    for element in content["elements"]:
        element["loads"] += [load | {"name": "light", "N": "120 kN"} for load in element["loads"]]
    governing, every = checked(content, all_cases=False), checked(content)
    for element in every.json["elements"]:
        for rule, state in {(check["rule"], check["state"]) for check in element["checks"]}:
            short, full = (result.check(rule, element["id"], state=state) for result in (governing, every))
            assert short["status"] == full["status"]
            assert short["status"] == "fail" or short["utilisation"] == pytest.approx(full["utilisation"])


def test_a_batch_gives_what_each_footing_gives_alone():
    content = design(5, "f62")
    content["elements"] = [each | {"method": "lab"} for each in content["elements"] if "allowable" not in each]
    alone = {key: use for each in content["elements"] for key, use in outcomes(content | {"elements": [each]}).items()}
    assert outcomes(content) == pytest.approx(alone, rel=1e-12)


NEEDED = {
    "lab": ("gamma", "phi", "cu"),
    "pmt": ("gamma", "class", "pl_net"),
    "cpt": ("gamma", "class", "qc"),
    "dpt": ("gamma", "qd"),
    "given": ("gamma", "allowable"),
}


def alone(method):
    content = design(2, "f62")
    content["elements"] = [content["elements"][METHODS.index(method)]]
    content["grounds"]["site"]["layers"][0]["c"] = "5 kPa"
    return content


@pytest.mark.parametrize(("method", "field"), [(method, field) for method in NEEDED for field in NEEDED[method]])
def test_a_missing_field_is_named_and_is_no_pass(method, field):
    content = alone(method)
    assert "not_checked" not in {check["status"] for check in checked(content).checks("footing.bearing")}
    for holder in (*content["grounds"]["site"]["layers"], *content["elements"]):
        holder.pop(field, None)
    result = checked(content)
    reasons = [check["reason"] for check in result.checks("footing.bearing") if check["status"] == "not_checked"]
    assert result.verdict != "compliant"
    assert any(f"`{field}`" in reason for reason in reasons)


@pytest.mark.parametrize("word", ["nan", ".nan", "inf", "1e999", "", "null"])
def test_no_field_takes_what_is_not_a_number(word):
    def numbers(content):
        element, (layer, _) = content["elements"][0], content["grounds"]["site"]["layers"]
        return [(element, "B"), (element, "D"), (layer, "gamma"), (layer, "phi"), (element["loads"][0], "M_B")]

    original = alone("lab")
    for at in range(len(numbers(original))):
        content = copy.deepcopy(original)
        holder, key = numbers(content)[at]
        holder[key] = f"{word} {str(holder[key]).partition(' ')[2]}".strip()
        with saved(content) as path:
            assert run("check", path).status == 2, key
