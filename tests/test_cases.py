"""The cases of `cases/`; its README gives their form."""

from functools import cache
from pathlib import Path

import pytest
import yaml

from support import checked, refusal

FOLDER = Path(__file__).parent / "cases"


def read(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


EXPECTED = [
    pytest.param(path.with_name(path.name.replace(".expect", "")), want, id=f"{path.name}:{line}")
    for path in sorted(FOLDER.glob("*.expect.yaml"))
    for line, want in enumerate(read(path), 1)
]
EDITS = [
    pytest.param(table["base"], edit, id=f"{path.name}:{edit['to']}")
    for path in sorted(FOLDER.glob("*.inputs.yaml"))
    for table in [read(path)]
    for edit in table["edits"]
]

result_of = cache(checked)


@pytest.mark.parametrize(("dossier", "want"), EXPECTED)
def test_expected_value(dossier, want):
    result, element = result_of(dossier), want["element"]
    where = {key: want[key] for key in ("case", "state", "term") if key in want}
    tolerance = {"rel": want.get("tolerance", 0.005), "abs": 1e-9}
    if "quantity" in want:
        values = result.values(want["quantity"], element, **where)
        assert values
        expected = [want["value"]] * len(values)
        assert values == (expected if isinstance(want["value"], str) else pytest.approx(expected, **tolerance))
    elif "claim" in want:
        claim = result.rows("claims", element, quantity=want["claim"], **where)[0]
        assert (claim["status"], claim["side"]) == (want["status"], want.get("side", claim["side"]))
    else:
        rows = result.checks(want["rule"], element, **where)
        decided = [row for row in rows if row["status"] in ("pass", "fail", want["status"])]
        worst = max(decided, key=lambda row: (row["status"] != "pass", row["utilisation"] or 0))
        assert worst["status"] == want["status"]
        if "utilisation" in want:
            assert worst["utilisation"] == pytest.approx(want["utilisation"], **tolerance)


@pytest.mark.parametrize(("base", "edit"), EDITS)
def test_retyped_dossier(base, edit):
    assert edit["from"] in base
    retyped = base.replace(edit["from"], edit["to"])
    if "refused" in edit:
        said = refusal(retyped).lower()
        assert [word for word in edit["refused"] if word.lower() not in said] == []
    elif "same" in edit:
        before, after = (result.check("footing.bearing", state="ELU") for result in (result_of(base), checked(retyped)))
        assert before["utilisation"] > 0
        assert after["utilisation"] == pytest.approx(before["utilisation"], rel=1e-5)
    else:
        assert checked(retyped).status == edit["exit"]
