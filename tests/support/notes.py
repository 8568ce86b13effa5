"""Notes as a designer would print them: every value of one load case, with or without an error planted upstream."""

import math
from dataclasses import dataclass, replace
from functools import cache

from assise import loading
from assise.auditing import HABITS
from assise.checker.audit.auditor import Note
from assise.checker.audit.bench import Bench
from assise.checker.claims import Claim
from assise.checker.evaluation import Evaluation
from assise.checker.runner import Runner
from assise.checker.sheets import Sheet, has_work

DIGITS = 4
FIELDS = ("quantity", "value", "case", "state", "term")


@dataclass(frozen=True, eq=False)
class Design:
    """One element of a dossier, unfolded once for many notes."""

    bench: Bench

    def case(self, random):
        """The rows of one load case in one term, side calculations included, and those that depend on no load."""
        working = [each for each in self.bench.situations if has_work(each)]
        first = random.choice(working)
        name = random.choice(first.cases.names)
        return [
            alone(each, name)
            for each in working
            if name in each.cases.names and all(each.options[key] == first.options[key] for key in ("state", "term"))
        ] + [each for each in working if name and each.cases.names[0] is None]

    def values(self, rows, name=None, right=None, wrong=None):
        """What the rows compute, with a wrong value wherever a quantity has the right one."""
        printed = []
        for row in rows:
            own = self.sound(row)
            if any(each[1:3] == (name, right) for each in own):
                own = self.computed(replace(row, pinned={**row.pinned, name: wrong}))
            printed += own
        return printed

    def computed(self, row):
        sheet = Sheet(Evaluation([row], self.bench.memo), 0)
        return [(sheet, *each) for each in sheet.quantities() if is_number(each[1])]

    sound = cache(computed)

    def note(self, printed):
        """Some printed values, read by the audit."""
        said = (
            (name, written(value, unit), sheet.case, sheet.state, sheet.term) for sheet, name, value, unit in printed
        )
        claims = [claim(*each) for each in dict.fromkeys(said)]
        note, problems = Note(self.bench, HABITS), []
        note.read(claims, problems)
        assert problems == []
        return note


@cache
def alone(situation, case):
    return situation.only([situation.cases.names.index(case)])


@cache
def claim(*fields):
    return Claim.model_construct(**dict(zip(FIELDS, fields, strict=True)))


@cache
def designs(path):
    """Each element of a dossier that has something to compute."""
    runner, jobs = Runner(), loading.load(path).jobs()
    situations = runner.unfold(jobs)
    own = ([each for each in situations if each.job is job] for job in jobs)
    return [
        Design(Bench(job, each, runner.memo)) for job, each in zip(jobs, own, strict=True) if any(map(has_work, each))
    ]


def is_number(value):
    return isinstance(value, float) and math.isfinite(value)


def written(value, unit):
    """A value to four digits."""
    return f"{value if abs(value) > 1e-12 else 0.0:.{DIGITS - 1}e} {unit if unit != '%' else ''}".strip()
