"""`assise diff`."""

import pytest

from support import run
from support.footings import SAND, SERVICE, ULTIMATE, dossier, footing, ultimate, write


@pytest.fixture
def diff(tmp_path):
    def between(old, new, *options):
        outcome = run("diff", write(tmp_path / "old.yaml", old), write(tmp_path / "new.yaml", new), *options)
        assert outcome.status == 0, outcome.err
        return outcome.out.replace("\u00a0", " ").replace("\\", "")

    return between


def row(text, *words):
    (line,) = [line for line in text.splitlines() if all(word in line for word in words)]
    return [cell.strip() for cell in line.strip("|").split("|")]


def test_other_units_and_another_order_change_nothing(diff):
    text = diff(dossier(), dossier(footing(B="200 cm", loads=[SERVICE, ULTIMATE | {"N": "1 MN"}])))
    assert "No check moved." in text
    assert "No input changed." in text


def test_each_check_names_only_what_moved_it(diff):
    old = dossier(footing(), footing(id="F2"))
    new = dossier(footing(loads=[*ultimate(N=2400), SERVICE]), footing(id="F2", B="2.5 m"))
    text = diff(old, new)
    assert "Compliant → ✗ Not compliant" in text
    *_, before, after, because = row(text, "F1", "footing.bearing")
    # 1000 kN, then 2400 kN, on 6 m², against 18 + (282.36 + 331.2 − 18)/2 kPa.
    assert (before[-4:], after[-4:], because) == ("0.53", "1.27", "N 1000 kN → 2400 kN")
    assert row(text, "F2", "footing.bearing", "ELU")[-1] == "B 2 m → 2.5 m"
    assert row(text, "loads[u].N")[:4] == ["F1", "`loads[u].N`", "1000 kN", "2400 kN"]
    assert text.index("1.27") < text.index("F2")


def test_a_change_in_the_ground_is_traced(diff):
    text = diff(dossier(), dossier(layers=[SAND | {"phi": "25 deg"}]))
    assert row(text, "footing.bearing", "ELS")[-1].endswith("30° → 25°")
    assert row(text, "grounds.site.layers[sand].phi")[2:4] == ["30°", "25°"]
    assert "footing.settlement" not in text


def test_a_case_that_comes_to_govern_is_compared_with_itself(diff):
    def loaded(N):
        return dossier(footing(loads=[ULTIMATE, SERVICE, ULTIMATE | {"name": "v", "N": N}]))

    assert row(diff(loaded("500 kN"), loaded("1200 kN")), "footing.bearing")[-1] == "N 500 kN → 1200 kN"


def test_a_removed_element_and_a_new_waiver_show(diff):
    failing = footing(loads=[*ultimate(N=9000), SERVICE])
    waiver = {"rule": "footing.bearing", "reason": "trust <b>me</b>", "by": "Designer"}
    text = diff(dossier(failing, failing | {"id": "F2"}), dossier(failing, waivers=[waiver]))
    assert "F2 (✗ Not compliant)" in row(text, "Elements removed")[0]
    assert "Waived" in row(text, "F1", "footing.bearing")[4]
    assert "waivers[0].reason" in text


def test_both_files_are_validated_at_once(tmp_path):
    paths = [write(tmp_path / f"{name}.yaml", dossier(footing(B="2"))) for name in "ab"]
    outcome = run("diff", *paths)
    assert (outcome.status, len(outcome.err.splitlines())) == (2, 2)
