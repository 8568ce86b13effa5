"""What differs between two revisions of a dossier: the inputs, the checks, and which values moved each check."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from assise.checker.echo import Entry, entries
from assise.checker.elements import Situation
from assise.checker.evaluation import Evaluation, Memo
from assise.checker.reading.model import Model
from assise.checker.result import Check, ElementResult, Result
from assise.checker.sheets import Sheet, Step


@dataclass(frozen=True)
class InputChange:
    """A value of an element, of a ground or of the dossier itself. It is None in the revision that lacks it."""

    holder: str
    path: str
    old: Entry | None
    new: Entry | None


@dataclass(frozen=True)
class Move:
    """The governing check of one rule in one state, in both revisions."""

    element: str
    old: Check | None
    new: Check | None
    causes: tuple[tuple[Step, Step], ...] = ()
    """The values furthest upstream that differ, old and new, in the row that now governs."""

    @property
    def flips(self) -> bool:
        """Whether the status changed."""
        return self.old is None or self.new is None or self.old.status != self.new.status


@dataclass(frozen=True)
class Revision:
    """Two results, and what differs."""

    old: Result
    new: Result
    inputs: tuple[InputChange, ...]
    files: tuple[str, ...]
    """The data files and packs, named by the new revision, whose content the old one did not have."""
    moves: tuple[Move, ...]

    @property
    def added(self) -> list[ElementResult]:
        """The elements that only the new revision has."""
        return _only_in(self.new, self.old)

    @property
    def removed(self) -> list[ElementResult]:
        """The elements that only the old revision has."""
        return _only_in(self.old, self.new)


def compare(old: Result, new: Result, situations: Iterable[Situation]) -> Revision:
    """What differs. `situations` are those of the old revision, in which a row that now governs is found again."""
    before = {each.id: each for each in old.elements}
    pairs = [(before[each.id], each) for each in new.elements if each.id in before]
    inputs = list(_changes("", old.dossier, new.dossier, skip=("elements",)))
    files = tuple(name for name, digest in new.files.items() if name != new.name and digest not in old.files.values())
    shared_changed = bool(files) or any(not change.path.startswith(("project.", "waivers")) for change in inputs)
    inputs += (change for was, now in pairs for change in _changes(now.id, was.element, now.element))
    rows = _OldRows(situations)
    moves = [
        Move(now.id, first, second, _causes(rows.like(second), second, shared_changed) if second else ())
        for was, now in pairs
        for first, second in _moved(was, now)
    ]
    moves.sort(key=lambda move: (not move.flips, move.new.gravity if move.new else (-1, 0.0)))
    return Revision(old, new, tuple(inputs), files, tuple(moves))


def _only_in(result: Result, other: Result) -> list[ElementResult]:
    names = {each.id for each in other.elements}
    return [each for each in result.elements if each.id not in names]


def _changes(holder: str, old: Model, new: Model, skip: tuple[str, ...] = ()) -> Iterator[InputChange]:
    before, after = _by_name(old, skip), _by_name(new, skip)
    for path in after | before:
        was, now = before.get(path), after.get(path)
        is_typed = (was and was.place) or (now and now.place)
        if is_typed and (was is None or now is None or _differ(was.value, now.value)):
            yield InputChange(holder, path, was, now)


def _by_name(model: Model, skip: tuple[str, ...]) -> dict[str, Entry]:
    """Entries by path, with `loads[u1]` for `loads[0]`, so that an insertion changes nothing else."""
    flat = list(entries(model, skip=skip))
    names = {
        entry.path.removesuffix(".name"): f"{entry.path.rpartition('[')[0]}[{entry.value}]"
        for entry in flat
        if entry.path.endswith("].name")
    }
    uses = Counter(names.values())

    def renamed(path: str) -> str:
        member, _, field = path.rpartition(".")
        return f"{names[member]}.{field}" if uses[names.get(member, "")] == 1 else path

    return {renamed(entry.path): entry for entry in flat}


def _differ(old: object, new: object) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return not math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-15)
    return old != new


def _moved(old: ElementResult, new: ElementResult) -> Iterator[tuple[Check | None, Check | None]]:
    before, after = _governing(old.checks), _governing(new.checks)
    for key in after | before:
        was, now = before.get(key), after.get(key)
        if was is None or now is None or was.status != now.status or _differ(was.utilisation, now.utilisation):
            yield was, now


def _governing(checks: Sequence[Check]) -> dict[tuple[str, str | None], Check]:
    best_first = sorted(checks, key=lambda check: check.gravity, reverse=True)
    return {(check.rule, check.state): check for check in best_first if check.status != "not_applicable"}


class _OldRows:
    """Evaluates a row of the old revision when it is asked for."""

    def __init__(self, situations: Iterable[Situation]) -> None:
        self.memo: Memo = {}
        self.situations: dict[tuple[object, ...], list[Situation]] = defaultdict(list)
        for each in situations:
            self.situations[self._key(each)].append(each)

    @staticmethod
    def _key(situation: Situation) -> tuple[object, ...]:
        return situation.job.element.id, situation.part, *map(situation.options.get, ("state", "term", "scope", "set"))

    def like(self, check: Check) -> Sheet | None:
        """The same element, case and support as a check of the new revision."""
        sheet = check.sheet
        for each in self.situations.get(self._key(sheet.situation), ()) if sheet else ():
            for row, name in enumerate(each.cases.names):
                supports = each.cases.supports
                if sheet and name == sheet.case and (None if supports is None else supports[row]) == sheet.support:
                    return Sheet(Evaluation([each.only([row])], self.memo), 0)
        return None


def _causes(old: Sheet | None, check: Check, shared_changed: bool) -> tuple[tuple[Step, Step], ...]:
    """A value is a cause if it differs and no number that feeds it does, or if it reads a ground that changed."""
    if old is None or check.sheet is None:
        return ()
    steps = {step.name: step for step in check.sheet.derivation(check.rule)}
    numbers = (name for name, step in steps.items() if step.unit is not None and step.kind != "rule" and name in old)
    differing = [name for name in numbers if _differ(old.value(name), steps[name].value)]

    def reads_shared(step: Step) -> bool:
        return any(steps[source].unit is None and steps[source].kind == "input" for source in step.sources)

    def follows(step: Step) -> bool:
        return any(name in differing or (steps[name].unit is None and follows(steps[name])) for name in step.sources)

    causes = (name for name in differing if not follows(steps[name]) or (shared_changed and reads_shared(steps[name])))
    return tuple((old.step(name), steps[name]) for name in causes)
