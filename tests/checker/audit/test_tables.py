"""Claims from CSV and XLSX tables."""

import openpyxl
import pytest
import yaml

from support import ROOT, checked, refusal
from support.claims import STRIP, dossier, statuses


@pytest.fixture
def naming(tmp_path):
    """The dossier that names a table, given as text or as the rows of a sheet."""

    def write(table, *, elements=1, **hints):
        name = "claims.csv" if isinstance(table, str) else "claims.xlsx"
        if isinstance(table, str):
            (tmp_path / name).write_text(table, encoding="cp1252")
        else:
            book = openpyxl.Workbook()
            for row in table:
                book.active.append(row)
            book.save(tmp_path / name)
        design = dossier([("N_q", "18.4")]) | {"claim_tables": [{"file": name, **hints}]}
        design["elements"] += [STRIP | {"id": "T"}] * (elements - 1)
        (tmp_path / "dossier.yaml").write_text(yaml.safe_dump(design))
        return tmp_path / "dossier.yaml"

    return write


@pytest.mark.parametrize(
    "table",
    [
        "element,quantity,case,value,source\nS,q_u,,800 kPa,p. 4\nS,q_adm,s,2.860 bar,\nS,N_gamma,,18.1,\n",
        "Note NC-04\n\nGrandeur;Cas;Valeur;Unité;Page\nq_u;;800;kPa;4\n;;;;\nq_adm;s;2,860;bar;\nN_gamma;;18,1;-;\n",
        [
            ["Quantity", "Case", "Value", "Unit", "Page"],
            ["q_u", None, 800, "kPa", 4],
            ["q_adm", "s", 2.861, "bar"],
            ["N_gamma", None, 18.1],
        ],
    ],
    ids=["plain", "french", "workbook"],
)
def test_a_table_adds_its_claims_to_the_elements_own(naming, table):
    result = checked(naming(table))
    findings = result.element()["claims"]
    assert statuses(findings) == ["agrees", "wrong", "carried", "agrees"]
    assert findings[2]["claimed"] == pytest.approx(286, abs=0.2)
    assert findings[1]["source"] == "p. 4"
    assert findings[1]["file"] == result.json["files"][-1]["name"]


def test_headings_may_carry_the_units_or_be_named(naming):
    table = "what,at [m],value [kPa]\nsigma_v,6,119\n"
    assert statuses(checked(naming(table, columns={"quantity": "what"})).element()["claims"]) == ["agrees"] * 2


def test_a_doubtful_mark_must_be_settled(naming):
    table = "quantity;value\ns_c;1,000\n"
    assert "claims.csv:2: value: `1,000` is ambiguous" in refusal(naming(table))
    assert checked(naming(table, decimal="comma")).element()["claims"][1]["claimed"] == 1
    assert checked(naming(table, decimal="point")).element()["claims"][1]["claimed"] == 1000


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("element,quantity,value\nSS,q_u,1 kPa\n", "claims.csv:2: element: unknown element `SS`; did you mean `S`?"),
        ("element,quantity,value\nS,q_u,1 kPa\nS,qu_,1 kPa\n", "claims.csv:3: quantity: unknown quantity"),
        ("element,quantity,value\nS,q_u,\n", "claims.csv:2: value: this field is required"),
        ("element,quantity,value\nS,q_u,669\n", "has no unit"),
        ("element,quantity,value,unit\nS,q_u,6 bar,kPa\n", "keep one"),
        ("element,quantity,value\nS,q_u,#DIV/0!\n", "not a number"),
        ("element,quantity,value\nS,,\n", "no claim"),
        ("element,quantity,value\n", "no claim"),
        ("quantity,value\nq_u,1 kPa\n", "add a column `element`"),
        ("element,quantity\nS,q_u\n", "`value`"),
    ],
)
def test_a_fault_is_placed_in_the_table(naming, table, said):
    assert said in refusal(naming(table, elements=2))


def test_the_example_has_two_slips():
    result = checked(ROOT / "examples/audit/school.yaml")
    first, second = (each["text"] for each in result.json["observations"])
    assert "total unit weight" in first
    assert "B used in place of B_eff" in second
