"""The Python interface, the schema, and what the command line does with accidents."""

import json
import os
import subprocess
import sys

import jsonschema
import pytest
import yaml

import assise
from assise import checking, cli, reports, rules
from support import refusal, run
from support.footings import dossier, footing, write


@pytest.fixture
def path(tmp_path):
    return write(tmp_path / "d.yaml", dossier())


def test_load_check_frame_and_write(path):
    loaded = assise.load(path)
    result = assise.check(loaded)
    frame = result.to_frame().set_index(["rule", "state"]).sort_index()
    assert (result.verdict, assise.check(str(path), code="dtr").verdict) == ("compliant", "compliant")
    assert frame.loc[("footing.bearing", "ELU"), "value"] == pytest.approx(1000 / 6)
    result.write(path.with_suffix(".json"))
    assert path.with_suffix(".json").read_text() == run("check", path, "--format", "json").out


def test_bad_input_raises_with_every_fault(tmp_path):
    with pytest.raises(assise.InputError) as caught:
        assise.load(write(tmp_path / "d.yaml", dossier(footing(B="2", ground="sight", methd="lab"))))
    assert len(str(caught.value).splitlines()) == 3


def test_every_error_comes_at_once_with_its_line_and_mend():
    text = yaml.safe_dump(dossier(footing(shape="rectangel", D="1 kPa"), code="f26"), sort_keys=False)
    lines = {line.strip(): number for number, line in enumerate(text.splitlines(), 1)}
    code, shape, depth = refusal(text).splitlines()
    assert code.startswith(f"dossier.yaml:{lines['code: f26']}: code:")
    assert shape.startswith(f"dossier.yaml:{lines['shape: rectangel']}:")
    assert shape.endswith("did you mean `rectangle`?")
    assert depth.startswith(f"dossier.yaml:{lines['D: 1 kPa']}:")


@pytest.mark.parametrize("name", reports.FORMATS)
def test_the_same_input_gives_the_same_bytes_and_no_absolute_path(path, name):
    command = [sys.executable, "-m", "assise", "check", path, "--format", name]
    other = subprocess.run(command, capture_output=True, check=True, env=os.environ | {"PYTHONHASHSEED": "7"}).stdout
    assert other.decode(errors="replace") == run("check", path, "--format", name).out
    assert str(path.parent).encode() not in other


@pytest.mark.parametrize("name", rules.type_names())
def test_the_schema_accepts_each_starter_and_no_unknown_key(name):
    validator = jsonschema.Draft202012Validator(json.loads(run("schema").out))
    validator.check_schema(validator.schema)
    starter = yaml.safe_load(rules.starter(name))
    validator.validate(starter)
    starter["elements"][0]["colour"] = "red"
    assert not validator.is_valid(starter)


def test_init_does_not_overwrite(path):
    before = path.read_text()
    assert run("init", "footing", "-o", path).status == 2
    assert path.read_text() == before


def test_a_report_does_not_overwrite_its_dossier(tmp_path):
    path = tmp_path / "d.json"
    path.write_text(json.dumps(dossier()))
    assert (run("check", path).status, run("check", path, "-o", path).status) == (0, 2)


def test_a_report_does_not_overwrite_a_data_file(tmp_path):
    table, text = tmp_path / "loads.txt", "element,case,state,N [kN]\nF1,u,ELU,900\n"
    table.write_text(text)
    path = write(tmp_path / "d.yaml", dossier(footing(loads=None), load_tables=[{"file": table.name}]))
    outcome = run("check", path, "-o", tmp_path / "first.json", "-o", table)
    assert (outcome.status, "one of the inputs" in outcome.err) == (2, True)
    with pytest.raises(assise.InputError):
        assise.check(path).write(table)
    assert (table.read_text(), sorted(tmp_path.iterdir())) == (text, [path, table])


@pytest.mark.parametrize(("accident", "status"), [(ZeroDivisionError, 70), (MemoryError, 70), (KeyboardInterrupt, 130)])
def test_an_accident_is_never_a_verdict(path, monkeypatch, accident, status):
    def check(*arguments, **keywords):
        raise accident

    monkeypatch.setattr(checking, "check", check)
    assert cli.run(["check", str(path)]) == status


@pytest.mark.parametrize(("accident", "status"), [(OSError(28, "No space left"), 2), (KeyboardInterrupt, 130)])
def test_a_full_disk_or_an_interruption_leaves_the_earlier_report(path, monkeypatch, accident, status):
    def fsync(descriptor):
        raise accident

    report = path.with_suffix(".json")
    report.write_text("earlier")
    monkeypatch.setattr(os, "fsync", fsync)
    assert run("check", path, "-o", report).status == status
    assert (report.read_text(), sorted(path.parent.iterdir())) == ("earlier", [report, path])


def test_help_imports_no_heavy_library():
    script = "import sys; from assise import cli; cli.run(['--help']); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "check" in loaded
    assert not {"numpy", "pydantic", "pint", "networkx", "jinja2", "yaml", "pandas", "rich"} & set(loaded)
