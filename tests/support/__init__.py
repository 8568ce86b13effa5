"""What the tests share: the command line run in this process, and a JSON result to ask questions of."""

import contextlib
import io
import json
import tempfile
from dataclasses import dataclass
from pathlib import Path

import yaml

from assise import cli

ROOT = Path(__file__).parents[2]


@dataclass(frozen=True)
class Outcome:
    status: int
    out: str
    err: str


def run(*arguments):
    """Run `assise` with these arguments."""
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2))
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = cli.run([str(each) for each in arguments])
    outcome = Outcome(status, out.buffer.getvalue().decode(errors="replace"), err.buffer.getvalue().decode())
    assert status != cli.Exit.INTERNAL_ERROR, outcome.err
    return outcome


@contextlib.contextmanager
def saved(dossier):
    """The file of a dossier that is given as a path, as YAML text or as a dict."""
    if isinstance(dossier, Path):
        yield dossier
        return
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "dossier.yaml")
        text = dossier if isinstance(dossier, str) else yaml.safe_dump(dossier, allow_unicode=True, sort_keys=False)
        path.write_text(text, encoding="utf-8")
        yield path


def refusal(dossier, *options):
    """The messages with which a dossier is refused."""
    with saved(dossier) as path:
        outcome = run("check", path, *options)
    assert outcome.status == 2, outcome.out
    return outcome.err


def checked(dossier, *options, all_cases=True):
    """The result of a dossier that is not refused."""
    with saved(dossier) as path:
        outcome = run("check", path, "--format", "json", *options, *(["--all-cases"] if all_cases else []))
    assert outcome.status != 2, outcome.err
    return Checked(json.loads(outcome.out), outcome.status)


@dataclass(frozen=True)
class Checked:
    """A JSON result. `element` defaults to the first; other keywords (`case`, `state`, `term`) choose rows."""

    json: dict
    status: int

    @property
    def verdict(self):
        return self.json["verdict"]

    @property
    def warnings(self):
        return [each["message"] for holder in (self.json, *self.json["elements"]) for each in holder["warnings"]]

    def element(self, name=None):
        return next(each for each in self.json["elements"] if name in (None, each["id"]))

    def rows(self, table, element=None, **where):
        rows = self.element(element)[table]
        return [row for row in rows if all(row.get(key) in (None, wanted) for key, wanted in where.items())]

    def values(self, name, element=None, **where):
        """A quantity in each row that has it."""
        return [
            row["value"] for row in self.rows("quantities", element, name=name, **where) if row["value"] is not None
        ]

    def value(self, name, element=None, **where):
        """A quantity that is the same in all the chosen rows."""
        values = set(self.values(name, element, **where))
        assert len(values) == 1, f"{name}: {values}"
        return values.pop()

    def checks(self, rule, element=None, **where):
        return self.rows("checks", element, rule=rule, **where)

    def check(self, rule, element=None, **where):
        """The worst of a rule's chosen rows."""
        order = ["not_applicable", "pass", "waived", "warning", "not_checked", "fail"]
        rows = self.checks(rule, element, **where)
        assert rows, f"{rule} was not run"
        return max(rows, key=lambda row: (order.index(row["status"]), row["utilisation"] or 0))
