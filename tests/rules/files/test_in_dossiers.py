"""Soundings and tests that a dossier takes from files."""

import hashlib
import math

import pytest

from assise import loading
from support import checked, refusal, run
from support.files import SAMPLES, beside, workbook

SITE = (SAMPLES / "site.ags").read_text("utf-8")


def dossier(method, sounding, D="1 m", water="none", **layer):
    layers = [{"gamma": "20 kN/m3", "phi": 33, "class": "sand-B", **layer}]
    footing = {"id": "F", "type": "footing", "ground": "g", "shape": "rectangle", "B": "2 m", "L": "2 m", "D": D}
    loads = [{"name": "u", "state": "ELU", "N": "500 kN"}]
    return {
        "format": 1,
        "code": "dtr" if method == "dpt" else "f62",
        "grounds": {"g": {"water_depth": water, "layers": layers, method: sounding}},
        "elements": [{**footing, "method": method, "loads": loads}],
    }


def profile(path, quantity):
    return loading.load(path).dossier.strata["g"].profile(quantity)


def cone(*spans):
    depths = [step / 10 for top, bottom in spans for step in range(top * 10, bottom * 10 + 1)]
    return "depth [m],qc [MPa]\n" + "".join(f"{depth},10\n" for depth in depths)


def test_a_file_gives_what_the_typed_list_gives(tmp_path):
    typed = [{"depth": f"{z} m", "pl_net": f"{z / 2} MPa", "Em": f"{z + 5} MPa"} for z in range(1, 9)]
    text = "Profondeur (m);Pl* (bar);EM (MPa)\n" + "".join(f"{z};{5 * z};{z + 5}\n" for z in range(8, 0, -1))
    path = beside(tmp_path, dossier("pmt", {"file": "sp1.csv"}), sp1_csv=text)
    filed = checked(path)
    assert filed.element()["quantities"] == checked(dossier("pmt", typed)).element()["quantities"]
    assert loading.load(path).files["sp1.csv"] == hashlib.sha256(text.encode()).hexdigest()


@pytest.mark.parametrize(("layer", "at_rest"), [({}, 0.5 * 50 + 10), ({"K0": 0.8}, 0.8 * 50 + 10)])
def test_gross_pressure_loses_the_pressure_at_rest(tmp_path, layer, at_rest):
    design = dossier("pmt", {"file": "a.csv"}, water="2 m", **layer)
    found = profile(beside(tmp_path, design, a_csv="z (m);Pl (MPa)\n3;1\n"), "pl_net")
    assert found.at(3) == pytest.approx(1000 - at_rest)
    assert "pl* = pl −" in str(found.worked_mean(2, 3).remark)


def test_several_soundings_need_a_choice(tmp_path):
    def path(**more):
        return beside(tmp_path, dossier("cpt", {"file": "site.ags", **more}), site_ags=SITE)

    assert "the file holds several: S1, S2; choose one with `name:`" in refusal(path())
    assert "grounds.g.cpt.name: the file holds no `S3`" in refusal(path(name="S3"))
    assert profile(path(name="s2"), "qc").at(0.2) == 3000


def test_sheet_columns_and_units_settle_the_rest(tmp_path):
    book = workbook({"A": [["Cote", "Rp"], [1, 1]], "B": [["Cote", "Rp"], [100, 70]]})
    source = {
        "file": "a.xlsx",
        "sheet": "B",
        "columns": {"depth": "Cote", "Rp": "qc"},
        "units": {"Cote": "cm", "qc": "bar"},
    }
    assert profile(beside(tmp_path, dossier("cpt", source), a_xlsx=book), "qc").at(1) == 7000
    del source["units"]["qc"]
    assert "a.xlsx[B]:1: Rp: this column has no unit" in refusal(beside(tmp_path, dossier("cpt", source)))


def test_units_that_contradict_the_file_are_pointed_out(tmp_path):
    path = beside(tmp_path, dossier("cpt", {"file": "a.csv", "units": {"qc": "bar"}}), a_csv=cone((0, 8)))
    assert "read in bar, as `units` asks, though the file says MPa" in checked(path).warnings


def test_no_check_crosses_a_long_gap(tmp_path):
    result = checked(beside(tmp_path, dossier("cpt", {"file": "a.csv"}), a_csv=cone((0, 2), (3, 9))))
    bearing = result.check("footing.bearing", state="ELU")
    assert bearing["status"] == "not_checked"
    assert "has a gap in `qc` from 2 m to 3 m" in bearing["reason"]
    assert any("from 2 m to 3 m" in each for each in result.warnings)


@pytest.mark.parametrize(("spans", "more"), [([(0, 2), (3, 9)], {"max_gap": "1 m"}), ([(0, 7), (8, 9)], {})])
def test_a_gap_that_is_accepted_or_out_of_reach_stops_nothing(tmp_path, spans, more):
    result = checked(beside(tmp_path, dossier("cpt", {"file": "a.csv", **more}), a_csv=cone(*spans)))
    assert result.check("footing.bearing", state="ELU")["status"] == "pass"
    assert bool(result.warnings) == (not more)


def test_a_typed_gap_is_interpolated_with_a_warning():
    result = checked(dossier("pmt", [{"depth": f"{z} m", "pl_net": "1 MPa"} for z in (1, 2, 3, 9)]))
    assert result.check("footing.bearing", state="ELU")["status"] == "pass"
    assert any("from 3 m to 9 m, which is interpolated" in each for each in result.warnings)


@pytest.mark.parametrize(("D", "status"), [("1 m", "not_checked"), ("2 m", "pass")])
def test_a_late_start_is_pointed_out_and_bears_nothing(tmp_path, D, status):
    path = beside(tmp_path, dossier("cpt", {"file": "a.csv"}, D), a_csv=cone((2, 9)))
    result = checked(path)
    assert any("no reading of `qc` above 2 m" in each for each in result.warnings)
    assert result.check("footing.bearing", state="ELU")["status"] == status
    assert profile(path, "qc").integral(0, 2) == pytest.approx(10_000)


def test_blows_by_the_dutch_formula(tmp_path):
    path = beside(tmp_path, dossier("dpt", {"file": "site.ags", "rig": {"anvil": "18 kg"}}), site_ags=SITE)
    pascals = 64 * 9.80665 * 0.75 / (math.pi * 0.025**2 * 0.2 / 6) * 64 / (64 + 18 + 6 * 0.2)
    assert profile(path, "qd").at(0.2) == pytest.approx(pascals / 1000)


def test_typed_blows_and_n20_agree(tmp_path):
    rig = {"hammer": "64 kg", "drop": "75 cm", "cone_area": "20 cm2", "rods": "6 kg/m", "anvil": "10 kg"}
    typed = {"readings": [{"depth": "1 m", "blows": 10, "increment": "20 cm"}], "rig": rig}
    for sounding in (typed, {"file": "a.csv", "rig": rig}):
        path = beside(tmp_path, dossier("dpt", sounding), a_csv="Profondeur (m);N20\n1;10\n")
        assert profile(path, "qd").at(1) == pytest.approx(64 * 9.80665e-3 * 0.75 / (20e-4 * 0.02) * 64 / 80)


def test_blows_without_the_struck_mass_are_not_a_pass(tmp_path):
    result = checked(beside(tmp_path, dossier("dpt", {"file": "site.ags"}), site_ags=SITE))
    bearing = result.check("footing.bearing", state="ELU")
    assert bearing["status"] == "not_checked"
    assert "give `anvil` in the `rig`" in bearing["reason"]


@pytest.mark.parametrize("file", ["site.ags", "a.csv"])
def test_an_oedometer_test_from_a_file(tmp_path, file):
    design = {"format": 1, "code": "f62", "elements": [{"id": "E", "type": "sample", "oedometer": {"file": file}}]}
    table = "Contrainte (bar);Indice des vides\n0,1;1,0\n1;0,96\n10;0,70\n1;0,74\n"
    path = beside(tmp_path, design, site_ags=SITE, a_csv=table)
    result = checked(path)
    assert (result.value("Cc"), result.value("Cs")) == pytest.approx((0.26, 0.04))
    assert loading.load(path).dossier.elements[0].oedometer[0].place.file == file


@pytest.mark.parametrize(
    ("sounding", "message"),
    [
        ({"file": "none.csv"}, "grounds.g.cpt.file: there is no file"),
        ({}, "give either a list of readings or a `file`"),
        ({"readings": [{"depth": "1 m", "qc": "1 MPa"}], "sheet": "A"}, "this goes with `file`"),
        ({"file": "a.csv", "columns": {"dept": "z"}}, "did you mean `depth`?"),
        ({"file": "a.csv"}, "`a` has no reading with a value"),
        ({"file": "b.csv"}, "no column is recognised as `qc`"),
    ],
)
def test_a_faulty_source(tmp_path, sounding, message):
    files = {"a_csv": "z [m],qc [MPa]\n1,-9999\n", "b_csv": "z [m],pl [MPa]\n1,1\n"}
    assert message in refusal(beside(tmp_path, dossier("cpt", sounding), **files))


def test_a_file_outside_is_refused_unless_allowed(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "a.csv").write_text(cone((0, 9)))
    (tmp_path / "in/link.csv").symlink_to(tmp_path / "a.csv")
    for name in ("../a.csv", "link.csv"):
        path = beside(tmp_path / "in", dossier("cpt", {"file": name}))
        assert "lies outside the dossier's folder" in refusal(path)
        assert run("check", path, "--allow-outside").status != 2
