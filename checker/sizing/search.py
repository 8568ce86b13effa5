"""Size elements: each on its own, then together where they act on one another."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, islice
from typing import Any

from assise.checker import limits
from assise.checker.elements import Job, field_at
from assise.checker.problems import Refusal
from assise.checker.progress import tracked
from assise.checker.sizing.answers import Answer, Point, Span
from assise.checker.sizing.company import Company
from assise.checker.sizing.dimensions import Dimension, Range
from assise.checker.sizing.ladders import Ladder, climb
from assise.checker.sizing.remarks import remarks_on
from assise.checker.sizing.trials import Bench, Trial
from assise.checker.text import Text

GROUP = 32
"""So many elements climb at once. What their procedures returned is then forgotten."""


def search(
    bench: Bench, jobs: Sequence[Job[Any]], wanted: Mapping[str, Dimension], lengths: Range
) -> tuple[list[Answer], list[Point]]:
    """The answer for each element that is `wanted`, by its id; and the others that those answers put at fault."""
    answers: dict[str, Answer] = {}
    harmed: list[Point] = []
    for name in dict.fromkeys(job.type.name for job in jobs if job.element.id in wanted):
        own = [job for job in jobs if job.type.name == name and (job.type.relate or job.element.id in wanted)]
        found, others = _of_one_type(bench, own, wanted, lengths)
        answers |= found
        harmed += others
    return [answers[name] for name in wanted], harmed


def _of_one_type(
    bench: Bench, jobs: Sequence[Job[Any]], wanted: Mapping[str, Dimension], lengths: Range
) -> tuple[dict[str, Answer], list[Point]]:
    before = {job.element.id: Trial(job, {}) for job in jobs}
    bench.judge(list(before.values()), bench.runner.unfold(jobs))
    ladders: dict[str, Ladder] = {}
    answers: dict[str, Answer] = {}
    for name in (name for name in before if name in wanted):
        try:
            ladders[name] = _ladder(before[name].job, wanted[name], lengths)
        except Refusal as refusal:
            answers[name] = replace(_unanswered(before[name], wanted[name], ()), remarks=(refusal.text,))
    for start in tracked(range(0, len(ladders), GROUP), Text("Sizing")):
        climb(bench, list(islice(ladders.values(), start, start + GROUP)))
        bench.runner.memo.clear()
    after = before | {name: ladder.trial for name, ladder in ladders.items() if not ladder.is_exhausted}
    below: Mapping[str, tuple[str, Trial]] = {}
    if jobs[0].type.relate and len(jobs) > 1:
        company = Company(bench, jobs, ladders.values())
        company.settle()
        after, below = company.trials, company.below
    elements = [trial.job.element for trial in after.values()]
    clashes = [
        clash
        for each in dict.fromkeys(ladder.dimension for ladder in ladders.values())
        for clash in each.clashes(elements)
    ]
    for name, ladder in ladders.items():
        in_the_way = [text for other, text in clashes if other == name]
        answers[name] = _answer(bench, ladder, before[name], after[name], below.get(name), in_the_way)
    kept = (name for name in before if name not in wanted)
    return answers, [_point(after[name], name) for name in kept if after[name].is_worse_than(before[name])]


def _ladder(job: Job[Any], dimension: Dimension, lengths: Range) -> Ladder:
    sizes = list(islice(dimension.sizes(job.element, lengths), limits.SIZES.most + 1))
    limits.SIZES.enforce(len(sizes), job.element.place)
    if not sizes:
        raise Refusal(Text("there is no size to try; lower --step, or raise --up-to"))
    return Ladder(job, dimension, sizes)


def _unanswered(submitted: Trial, dimension: Dimension, fields: Sequence[str]) -> Answer:
    assert submitted.result
    size = {path: field_at(submitted.job.element, path) for path in fields}
    return Answer(submitted.result, dimension.name, replace(_point(submitted), size=size))


def _answer(
    bench: Bench, ladder: Ladder, before: Trial, after: Trial, below: tuple[str, Trial] | None, clashes: list[Text]
) -> Answer:
    answer = _unanswered(before, ladder.dimension, list(ladder.sizes[0]))
    found: Trial | None = after
    if ladder.is_exhausted:
        found, below, clashes = _provisional(ladder), None, []
        answer = replace(answer, spans=tuple(_spans(bench, ladder.trials)))
    remarks = (*remarks_on(ladder.dimension, before, found, answer.submitted.size), *clashes)
    if found is None:
        return replace(answer, remarks=remarks)
    if at := ladder.sizes.index(found.size):
        name, trial = below or (before.job.element.id, _checked(bench, ladder.trials[at - 1]))
        lower = _point(trial, None if name == before.job.element.id else name)
        answer = replace(answer, below=replace(lower, size=ladder.sizes[at - 1]))
    if found.standing == "pass":
        return replace(answer, least=_point(found), remarks=remarks)
    return replace(answer, provisional=_point(found), remarks=remarks)


def _provisional(ladder: Ladder) -> Trial | None:
    """The least size at which nothing fails, if what it lacks is lacking at every size that is not hopeless."""
    if (trial := ladder.unfailed) is None:
        return None
    lacking = {check.rule for check in trial.obstacles if check.sheet}
    others = (each for each in ladder.trials if not each.fault and math.inf not in each.failing.values())
    return trial if all(lacking <= each.unchecked for each in others) else None


def _spans(bench: Bench, trials: Sequence[Trial]) -> Iterator[Span]:
    for _, group in groupby(trials, _obstacle):
        run = list(group)
        best = min(run, key=lambda trial: max(trial.failing.values(), default=0.0))
        yield Span(run[0].size, run[-1].size, _point(_checked(bench, best)))


def _obstacle(trial: Trial) -> object:
    """What a size has most against it."""
    if trial.fault:
        return trial.fault.template
    return max(trial.failing, key=trial.failing.__getitem__) if trial.failing else trial.unchecked


def _checked(bench: Bench, trial: Trial) -> Trial:
    if trial.result is None:
        bench.check([trial := trial.afresh()])
    return trial


def _point(trial: Trial, neighbour: str | None = None) -> Point:
    assert trial.standing
    return Point(trial.size, trial.standing, trial.decisive, trial.fault, neighbour)
