"""From a loaded dossier to the least sizes that pass."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from assise.checker.elements import Job
from assise.checker.problems import InputError, Place, Problem, suggestion
from assise.checker.runner import Runner
from assise.checker.sizing.answers import Sizing
from assise.checker.sizing.dimensions import Dimension, Range
from assise.checker.sizing.search import search
from assise.checker.sizing.trials import Bench
from assise.checker.text import Text
from assise.checker.waivers import Waiver
from assise.checking import Settings, codes_for
from assise.loading import Loaded, imposed_pack


@dataclass(frozen=True)
class Request:
    """What to size, and how. With no names, every element that can be sized is, in its first dimension."""

    elements: Sequence[str] = ()
    dimensions: Sequence[str] = ()
    lengths: Range = field(default_factory=Range)
    advisory: bool = False


def size(loaded: Loaded, settings: Settings, request: Request) -> Sizing:
    """Size the elements. Claims play no part."""
    pack, pack_files = imposed_pack(settings.code)
    jobs, today = loaded.jobs(pack, given=settings.given), settings.today or date.today()
    wanted = _wanted(loaded, jobs, request)
    waivers = [each for each in loaded.dossier.waivers if not each.has_lapsed(today)]
    bench = Bench(Runner(alternatives=codes_for), today, waivers if settings.waivers else (), request.advisory)
    answers, harmed = search(bench, jobs, wanted, request.lengths)
    warnings = (
        *loaded.warnings,
        *dict.fromkeys(warning for each in answers for warning in each.result.pack.warnings),
        *(warning for each in answers for warning in each.result.warnings),
        *_set_aside(() if settings.waivers else waivers, [job for job in jobs if job.element.id in wanted]),
    )
    return Sizing(loaded.name, {**loaded.files, **pack_files}, tuple(answers), tuple(harmed), warnings)


def _wanted(loaded: Loaded, jobs: Sequence[Job[Any]], request: Request) -> dict[str, Dimension]:
    """What varies in each element that is asked for."""
    by_id = {job.element.id: job for job in jobs}
    wanted = {}
    for name, job in by_id.items():
        fitting = [each for each in job.type.dimensions if each.name in (request.dimensions or [each.name])]
        if fitting and name in (request.elements or [name]):
            wanted[name] = fitting[0]
    problems = []
    for name in (name for name in request.elements if name not in wanted):
        if name not in by_id:
            fault = Text("`{text}` is unknown; {mend}", text=name, mend=suggestion(name, by_id))
        elif names := [each.name for each in by_id[name].type.dimensions]:
            fault = Text("`{element}` can vary only in: {names}; change --vary", element=name, names=names)
        else:
            fault = Text("`{element}` has nothing that can be sized; leave it out", element=name)
        problems.append(Problem(Place("--element"), fault))
    if problems or not wanted:
        fault = Text("no element can be sized in this way; `assise size --help` lists what can vary")
        raise InputError(*problems or [Problem(Place(loaded.name), fault)])
    return wanted


def _set_aside(waivers: Sequence[Waiver], jobs: Sequence[Job[Any]]) -> Iterator[Problem]:
    for waiver in waivers:
        if any(waiver.element in (None, job.element.id) and waiver.rule in job.type.catalogue.rules for job in jobs):
            text = Text("granted for the submitted sizes, this waiver plays no part here; --waivers applies it")
            yield Problem(waiver.place, text, warning=True)
