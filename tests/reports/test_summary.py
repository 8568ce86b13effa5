"""The terminal summary."""

from support import run, saved
from support.footings import SERVICE, dossier, footing, ultimate


def summary(content, *options):
    with saved(content) as path:
        return run("check", path, *options).out.splitlines()


def test_the_worst_comes_first_and_the_verdict_last():
    loads = {"ok": 1000, "worse": 9000, "bad": 5000}
    elements = [footing(id=name, loads=[*ultimate(N=N), SERVICE]) for name, N in loads.items()]
    lines = summary(dossier(footing(id="lacking", settlement=None), *elements))
    names = [word for line in lines for word in line.split() if word in (*loads, "lacking")]
    assert names[:3] == ["worse", "bad", "lacking"]
    assert lines[-1] == "✗ Not compliant. Elements: 2 not compliant, 1 incomplete, 1 compliant."


def test_a_base_wholly_compressed_does_not_govern():
    (line,) = [line for line in summary(dossier()) if "F1" in line]
    assert "footing.decompression" not in line


def test_a_narrow_failure_shows_in_the_figures():
    (line,) = [line for line in summary(dossier(footing(given={"q_adm": "166.66 kPa"}))) if "Fail" in line]
    assert "1.00004" in line
    assert "166.67 kPa against 166.66 kPa" in line


def test_the_same_gap_in_many_elements_takes_one_line():
    lines = summary(dossier(*(footing(id=f"F{n}", settlement=None) for n in range(30))))
    assert sum("Not checked" in line for line in lines) == 1
    assert any("F0, F1, F2 +27" in line for line in lines)
    assert "✓ and 10 more, less used" in lines


def test_french_has_decimal_commas():
    lines = summary(dossier(footing(given={"q_adm": "100 kPa"})), "--lang", "fr")
    assert any("1,67" in line and "166,7 kPa pour une limite de 100 kPa" in line for line in lines)
