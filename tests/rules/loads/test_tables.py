"""Load tables and reaction exports."""

import subprocess
import sys

import pytest

from assise import checking, loading
from assise.checker.problems import InputError
from assise.checker.reading.tables import Hints
from assise.rules.loads.layouts import read_loads
from support import checked, refusal
from support.both_ways import both_ways
from support.files import SAMPLES, beside, text_file, workbook

OWN, ETABS, SAP, ROBOT = (
    (SAMPLES / name).read_text("utf-8") for name in ("loads.csv", "etabs.csv", "sap2000.txt", "robot.csv")
)
MAPPING = {"states": {"ELU*": "ELU", "G+Q": "ELS"}, "ignore": ["Modal"]}
TONNE = 9.80665


def footing(name="F1", **fields):
    shape = {"shape": "rectangle", "B": "2 m", "L": "3 m", "D": "1 m"}
    element = {"id": name, "type": "footing", "ground": "g", "method": "pmt", **shape, **fields}
    return {key: value for key, value in element.items() if value is not None}


def served(*supports, **fields):
    return footing(supports=list(supports), **{"loads_at": "base", **fields})


def saved(folder, text, *elements, code="f62", **table):
    layer = {"gamma": "20 kN/m3", "phi": 33, "class": "sand-B", "pl_net": "1.5 MPa", "Em": "15 MPa"}
    dossier = {
        "format": 1,
        "code": code,
        "grounds": {"g": {"water_depth": "none", "layers": [layer]}},
        "load_tables": [{"file": "t.csv", **table}] if text else [],
        "elements": list(elements),
    }
    return beside(folder, dossier, t_csv=text)


def records(text, encoding="utf-8"):
    return list(read_loads(text_file(text, encoding=encoding), Hints()).records())


def test_our_layout_gives_what_typed_loads_give(tmp_path):
    typed = [
        {"name": "Vent é", "state": "ELU", "N": "1500.5 kN", "H_B": "40 kN", "M_B": "300 kN.m"},
        {"name": "G+Q", "state": "ELS", "N": "1100.25 kN", "M_B": "-12.5 kN.m"},
    ]
    tabled = checked(saved(tmp_path, OWN, footing(), footing("F2")))
    expected = checked(saved(tmp_path, "", footing(loads=typed))).element()
    assert (tabled.element()["checks"], tabled.element()["quantities"]) == (expected["checks"], expected["quantities"])
    assert tabled.value("N", "F2", case="G+Q") == 650
    assert tabled.warnings == []


def test_signs_on_a_cantilever_worked_by_hand(tmp_path):
    """A 3 m column carries 1000 kN down, 30 kN towards +X and 20 kN towards −Y at its head.

    About its foot that load has the moment (0, 0, 3) × (30, −20, −1000) = (60, 90, 0). The support answers with the
    opposite force, (−30, 20, 1000), and the opposite moment, (−60, −90, 0). The resultant meets the ground at
    x = +0.09 m and y = −0.06 m.
    """
    text = "Label,Output Case,FX,FY,FZ,MX,MY\n,,kN,kN,kN,kN-m,kN-m\n3,ELU 1,-30,20,1000,-60,-90\n"
    result = checked(saved(tmp_path, text, served(3), states={"ELU*": "ELU"}))
    found = [result.value(name, case="ELU 1") for name in ("N", "H_B", "H_L", "M_B", "M_L")]
    assert found == [1000, 30, -20, 1000 * 0.09, 1000 * -0.06]


def test_the_governing_support_and_case_are_named_and_traced(tmp_path):
    rows = [line.split(",") for line in ETABS.splitlines()]
    path = saved(tmp_path, workbook({"Joints": [["Label"], [3]], "Reactions": rows}), served(3, 4), **MAPPING)
    result = checked(path, all_cases=False)
    bearing = result.check("footing.bearing", state="ELU")
    assert (bearing["support"], bearing["case"], result.warnings) == ("4", "ELU 1 Max", [])
    sheets = checking.check(loading.load(path), checking.Settings()).elements[0].sheets
    step = next(each for each in sheets if (each.support, each.case) == ("4", "ELU 1 Max")).step("N")
    assert (step.value, str(step.place), step.place.field) == (1900.5, "t.csv[Reactions]:9", "FZ")


def test_piles_take_rows_too(tmp_path):
    piles = {"id": "P", "type": "piles", "ground": "g", "kind": "bored", "B": "0.8 m", "D": "12 m", "method": "pmt"}
    result = checked(saved(tmp_path, ETABS, {**piles, "supports": [4], "loads_at": "base"}, **MAPPING))
    assert result.value("N", case="ELU 1 Min") == 900


def test_sap2000_in_tonnes():
    forces = {"N": 100, "H_B": 3, "H_L": -2, "M_B": 9, "M_L": 6}
    expected = {"support": "3", "case": "ELU 1"} | {key: pytest.approx(TONNE * each) for key, each in forces.items()}
    assert records(SAP) == [expected]


def test_robot_in_utf16_without_its_footer():
    found = records(ROBOT, "utf-16")
    assert [(row["support"], row["case"], row["N"]) for row in found] == [
        ("1", "3 (C)", 1000),
        ("1", "ELU+", 1200),
        ("153", "3 (C)", 800),
        ("153", "ELU+", 950),
    ]
    assert (found[0]["H_B"], found[0]["M_B"]) == (30, pytest.approx(9 * TONNE))
    assert read_loads(text_file(ROBOT), Hints()).skipped[0].lines == [7, 8, 9, 10, 11]


def test_older_etabs_headings(tmp_path):
    text = "Story;Joint Label;Load Case/Combo;FZ\n;;;kN\nBase;3;Env Max;10\nBase;3;Env Min;5\n"
    result = checked(saved(tmp_path, text, served(3), states={"env": "ELU"}))
    assert [result.value("N", case=case) for case in ("Env Max", "Env Min")] == [10, 5]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ROBOT.replace("Noeud/Cas", "Member/Node/Case"), "the forces in members"),
        (SAP.replace("CaseType", "Frame"), "the forces in members"),
        (ROBOT.replace(" 153/ELU+", "l53 ELU+"), "table.csv:5: Noeud/Cas: expected a node and a case"),
        (ETABS.replace("-30,20", ",20"), "table.csv:5: FX: this cell is empty"),
        (ETABS.replace("1900.5", "#VALUE!"), "table.csv:9: FZ: `#VALUE!` is not a number"),
        (ETABS.replace("kN,kN,kN,kN-m,kN-m,kN-m", ",,,,,"), "table.csv:2: FZ: this column has no unit"),
        (OWN.replace("900", ""), "table.csv:4: N [kN]: this cell is empty"),
        (OWN.replace("M_B", "Mx"), "table.csv:1: Mx [kN.m]: this force is none of"),
        (OWN.replace("H_B", "H"), "table.csv:1: H [kN]: this force is none of"),
        (OWN.replace("ELS,650", "SERVICE,650"), "table.csv:5: state: `SERVICE` is unknown"),
        (OWN.replace("F2,G+Q", "F1,G+Q"), "table.csv:5: `F1` already has the case `G+Q`, on row 3"),
        (OWN.replace("F2,G+Q", ",G+Q"), "table.csv:5: this row names no element"),
        (OWN.splitlines()[0], "has no row of loads"),
    ],
)
def test_a_faulty_table_is_refused_alike_by_both_readers(text, message):
    careful, fast = both_ways(lambda: records(text))
    assert message in careful
    assert fast == careful


@pytest.mark.parametrize("text", [OWN, ETABS, SAP, ROBOT])
def test_both_readers_give_the_same_rows(text):
    careful, fast = both_ways(lambda: records(text))
    assert isinstance(careful, list)
    assert fast == careful


def test_a_fault_on_every_row_is_not_listed_in_full():
    with pytest.raises(InputError) as error:
        records("element,case,N [kN]\n" + "".join(f"F{row},u,x\n" for row in range(500)))
    assert len(error.value.problems) == 21


def test_no_row_is_dropped_in_silence(tmp_path):
    warnings = checked(saved(tmp_path, ETABS, served(3), states={"ELU*": "ELU", "ELA*": "ELA"})).warnings
    assert any("4 rows are not checked" in each and "`Modal Mode 1`, `G+Q`" in each for each in warnings)
    assert any("2 rows are not checked, as no element takes them: `4`" in each for each in warnings)
    assert any("no case of the table matches" in each for each in warnings)


def test_totals_and_remarks_are_no_loads(tmp_path):
    result = checked(saved(tmp_path, OWN + ",see note 4,,,,\nTotal,,,4150.75,50,287.5\n", footing(), footing("F2")))
    assert result.warnings == ["left out: a row of totals"]


@pytest.mark.parametrize(("label", "support"), [("3.0", 3), ("3E+00", 3), ("e\u0301", "É")])
def test_a_label_as_a_spreadsheet_rewrites_it(tmp_path, label, support):
    text = f"support,case,state,N [kN]\n{label},u,ELU,5\n"
    assert checked(saved(tmp_path, text, served(support))).value("N", case="u") == 5


def test_a_support_with_no_row_in_a_required_state_is_no_pass(tmp_path):
    result = checked(saved(tmp_path, OWN.replace("F2,Vent é,ELU,900,10,0\n", ""), served("F1", "F2")))
    assert result.warnings == ["not checked at ELU, for lack of rows: `F2`; add them"]
    check = result.check("footing.bearing", state="ELU")
    assert (check["status"], check["reason"]) == ("not_checked", result.warnings[0])


def test_an_export_cut_short_is_pointed_out(tmp_path):
    text = ETABS.removesuffix(ETABS.splitlines()[-1] + "\n")
    assert "cases are missing at `4`" in checked(saved(tmp_path, text, served(3, 4), **MAPPING)).warnings[0]


def test_the_closest_pattern_prevails(tmp_path):
    table = {"states": {"*": "ELS", "elu*": "ELU", "ELU 1 Min": "ELA"}, "ignore": ["Modal"]}
    rows = checked(saved(tmp_path, ETABS, served(3, 4), **table)).checks("footing.bearing")
    assert {(row["case"], row["state"]) for row in rows} == {("ELU 1 Max", "ELU"), ("ELU 1 Min", "ELA"), ("G+Q", "ELS")}


def test_sets_of_factors(tmp_path):
    table = MAPPING | {"sets": {"*Max": "A1", "*Min": "A2"}}
    dossier = loading.load(saved(tmp_path, ETABS, served(3, 4), code="ec7-da1", **table)).dossier
    lots = {(lot.state, lot.set): lot.components()["N"].tolist() for lot in dossier.allotment.lots["F1"]}
    assert lots == {("ELU", "A1"): [1000, 1900.5], ("ELU", "A2"): [800, 900], ("ELS", None): [700, 600]}


def test_loads_at_the_top_gain_the_weight(tmp_path):
    result = checked(saved(tmp_path, ETABS, served(3, loads_at="top", h="1 m"), **MAPPING))
    assert result.value("N", case="G+Q") == pytest.approx(700 + 25 * 2 * 3 * 1)
    assert result.value("M_B", case="ELU 1 Max") == pytest.approx(90 + 30 * 1)


PER_METRE = "element,case,state,N [kN/ml]\nF1,u,ELU,200\n"
STRIP = {"shape": "strip", "L": None}


def test_a_strip_takes_loads_per_metre(tmp_path):
    assert checked(saved(tmp_path, PER_METRE, footing(**STRIP))).value("N", case="u") == 200


@pytest.mark.parametrize(
    ("text", "element", "table", "message"),
    [
        (ETABS, footing(supports=[3]), MAPPING, "elements[0].loads_at: an element fed by a reaction export must"),
        (ETABS, served(3, 33), MAPPING, "no load table has `33`"),
        ("", served(3), {}, "no load table has `3`"),
        (ETABS, served(3, 3), MAPPING, "`3` is listed twice"),
        (ETABS, served(3), {}, "no case of `3` has a limit state"),
        (ETABS, served(3), {"states": {"ELU*": "ELU", "*Max": "ELA"}}, "all match `ELU 1 Max`"),
        (ETABS, served(3, **STRIP), MAPPING, "t.csv:5: MX: a strip takes no moment"),
        (PER_METRE, footing(), {}, "t.csv:2: N [kN/ml]: `F1` is no strip"),
        (OWN, footing(columns=[{"y": "1 m"}]), {}, "cannot add to the loads of columns"),
    ],
)
def test_an_element_that_cannot_take_its_rows(tmp_path, text, element, table, message):
    assert message in refusal(saved(tmp_path, text, element, **table))


def test_reading_a_table_imports_no_heavy_library(tmp_path):
    path = saved(tmp_path, OWN, footing(), footing("F2"))
    script = (
        f"import sys, assise; assise.load({str(path)!r}); sys.exit(bool({{'pandas', 'openpyxl'}} & {{*sys.modules}}))"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
