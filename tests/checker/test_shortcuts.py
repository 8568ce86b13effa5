"""What is shared or tabulated for speed gives what the long way gives."""

import json

import pint
import pytest
import yaml

from assise import checking, loading, reports
from assise.checker.result import Run
from assise.checker.units import COMMON
from assise.rules import starter
from support import checked, saved


@pytest.mark.parametrize(("spelling", "unit"), COMMON)
def test_a_common_factor_is_that_of_pint(spelling, unit):
    source, target = (each.replace("2", "**2") for each in (spelling, unit))
    assert COMMON[spelling, unit] == pytest.approx(pint.Quantity(1.0, source).m_as(target), rel=1e-14)


def test_elements_share_combinations_only_where_their_actions_play_the_same_roles():
    tree = yaml.safe_load(starter("footing"))
    (footing,) = tree["elements"]
    changes = [{}, {"N": "100 kN"}, {"name": "R"}, {"kind": "G"}, {"kind": "A"}, {"psi": [0.5, 0.4, 0.3]}]
    for at, change in enumerate(changes):
        actions = [{"name": "G", "kind": "G", "N": "700 kN"}, {"name": "Q", "kind": "Q", "N": "200 kN"} | change]
        tree["elements"].append(footing | {"id": f"S{at}", "loads_at": "base", "actions": actions})
    result = checked(tree)

    def loads(element, state):
        return {row["case"]: row["value"] for row in result.rows("quantities", element, name="N", state=state)}

    assert loads("S0", "ELU")["1.35G+1.5Q"] == pytest.approx(1245)
    assert loads("S1", "ELU")["1.35G+1.5Q"] == pytest.approx(1095)
    assert loads("S2", "ELU")["1.35G+1.5R"] == pytest.approx(1245)
    assert loads("S3", "ELU")["1.35G+1.35Q"] == pytest.approx(1215)
    assert loads("S4", "ELA") == {"G+Q": pytest.approx(900)}
    assert loads("S5", "ELS-QP")["G+0.3Q"] == pytest.approx(760)


def test_the_json_holds_each_value_of_each_sheet_exactly():
    tree = yaml.safe_load(starter("footing"))
    (footing,) = tree["elements"]
    loads = [
        {"name": 'a "%s" \\ é,\nb', "state": "ELU", "N": "900 kN", "M_B": "1e-7 kN.m"},
        {"name": "lifts", "state": "ELS", "N": "-900 kN"},
    ]
    tree["elements"] = [footing | {"actions": [], "loads": loads}]
    with saved(tree) as path:
        result = checking.check(loading.load(path), checking.Settings(all_cases=True))
    written = json.loads(reports.render("json", Run((result,))).content)["elements"][0]["quantities"]
    sheets = result.elements[0].sheets
    expected = [(name, sheet.case, sheet.value(name)) for sheet in sheets for name, _, _ in sheet.quantities()]
    assert [(row["name"], row["case"], row["value"]) for row in written] == expected
    assert any(value is None for *_, value in expected)
