"""The audit of every claim of a dossier."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from assise.checker.audit import words
from assise.checker.audit.alternatives import Habits
from assise.checker.audit.bench import Bench
from assise.checker.audit.causes import likely_causes
from assise.checker.audit.effects import Consequence, consequence, may_flip
from assise.checker.audit.findings import TERM_WORDS, Finding
from assise.checker.audit.matching import Match, match_all
from assise.checker.audit.profiles import Profiles, Reading, named, rivals
from assise.checker.audit.statements import Statement, read_statement, unknown_case
from assise.checker.claims import Claim
from assise.checker.elements import Job, Situation
from assise.checker.evaluation import Memo
from assise.checker.judging import joined
from assise.checker.problems import InputError, Problem, suggestion
from assise.checker.progress import tracked
from assise.checker.text import Text


def audit(
    jobs: Sequence[Job[Any]], situations: Sequence[Situation], memo: Memo, habits: Habits, *, any_case: bool = False
) -> list[tuple[Finding, ...]]:
    """The findings of each job. Raises `InputError` with every claim that cannot be read.

    With `any_case`, a claim on an unknown case is unverifiable and no fault: another code names its combinations anew.
    """
    own: dict[Job[Any], list[Situation]] = defaultdict(list)
    for each in situations:
        own[each.job].append(each)
    problems: list[Problem] = []
    notes = {job: Note(Bench(job, own[job], memo), habits) for job in jobs if job.element.claims}
    for job, note in notes.items():
        note.read(job.element.claims, problems, any_case=any_case)
    if problems:
        raise InputError(*problems)
    return [notes.pop(job).findings() if job in notes else () for job in tracked(jobs, Text("Auditing"))]


@dataclass
class Note:
    """What a designer's note says of one element."""

    bench: Bench
    habits: Habits
    statements: list[Statement] = field(default_factory=list)
    _at_depth: dict[Statement, list[Reading]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._profiles = Profiles(self.bench, self.habits)
        self._catalogue = self.bench.job.type.catalogue

    def read(self, claims: Sequence[Claim], problems: list[Problem], *, any_case: bool = False) -> None:
        """Take in some claims. Those that cannot be read go to `problems`."""
        for claim in claims:
            problems += () if any_case else unknown_case(claim, self.bench)
            read = self._read_quantity if claim.depth is None else self._read_profile
            if statement := read(claim, problems):
                self.statements.append(statement)

    def _read_quantity(self, claim: Claim, problems: list[Problem]) -> Statement | None:
        name, unit = claim.quantity, self._catalogue.unit(claim.quantity)
        if unit is None or "." in name:
            if named(self._profiles.readings(self.bench.addressed(claim), 0.0), name):
                fault = Text("`{name}` varies with depth; add for instance `at: 6 m`", name=name)
            else:
                mend = suggestion(self._by_symbol(name), self._catalogue.quantities)
                fault = Text("unknown quantity `{name}`; {mend}", name=name, mend=mend)
            problems.append(claim.problem("quantity", fault))
            return None
        is_word = words.is_word(self.bench, claim)
        return read_statement(claim, self.bench.addressed(claim), unit, problems, is_word=is_word)

    def _by_symbol(self, symbol: str) -> str:
        """The name of the quantity that reports print with this symbol, such as `N_γ`."""
        printed = (
            node.name
            for node in self._catalogue.nodes
            if node.symbol == symbol.replace("'", "′") and node.unit is not None
        )
        return next(printed, symbol)

    def _read_profile(self, claim: Claim, problems: list[Problem]) -> Statement | None:
        rows, name, depth = self.bench.addressed(claim), claim.quantity, claim.depth or 0.0
        readings = named(self._profiles.readings(rows, depth), name)
        known = readings or self._profiles.readings(self.bench.everywhere, depth)
        fault = None
        if several := rivals(readings):
            fault = Text("several profiles have `{name}`; write one of {names}", name=name, names=several)
        elif self.bench.situations and not named(known, name):
            mend = suggestion(
                name, dict.fromkeys(each.name if "." in name else each.point.column.key for each in known)
            )
            fault = Text("the element has no profile of `{name}`; remove `at`, or {mend}", name=name, mend=mend)
        if fault:
            problems.append(claim.problem("quantity", fault))
            return None
        unit = next((each.point.column.unit for each in named(known, name)), "")
        if statement := read_statement(claim, rows, unit, problems, is_word=not known):
            self._at_depth[statement] = readings
        return statement

    def matches(self) -> list[Match]:
        """The status and the roots of each claim."""
        numbers = [each for each in self.statements if not each.is_word and each not in self._at_depth]
        found = dict(zip(numbers, match_all(self.bench, numbers), strict=True))
        for each in sorted(self._at_depth, key=lambda each: each.claim.depth or 0.0):
            found[each] = self._profiles.match(each, self._at_depth[each], list(found.values()))
        return [found.get(each) or words.match(self.bench, each, list(found.values())) for each in self.statements]

    def findings(self) -> tuple[Finding, ...]:
        """One finding per claim, in the order of the note."""
        matches = {each.statement: each for each in self.matches()}

        @cache
        def finding(statement: Statement) -> Finding:
            roots = tuple(finding(root.statement) for root in matches[statement].roots)
            return replace(self._finding(matches[statement]), roots=roots)

        return tuple(map(finding, matches))

    def _finding(self, match: Match) -> Finding:
        statement, bench = match.statement, self.bench
        sheet = bench.sheet(match.row) if match.row else None
        symbol, description, unit = self._described(match)
        matters = match.status != "agrees" or may_flip(bench, match.pin, match.computed)
        moved = (
            consequence(bench, [match.pin, *bench.echoes(match.pin, match.computed)], match.computed)
            if matters
            else Consequence()
        )
        # Rounding always leans one way; it has a side only where it decides a check.
        has_side = match.differs or (match.status == "agrees" and bool(moved.flips))
        is_recomputed = math.isfinite(match.recomputed) and not math.isclose(match.recomputed, match.computed)
        is_word = statement.is_word and statement not in self._at_depth
        return Finding(
            statement.claim,
            match.status,
            Text("{parts}", parts=list(self._label(match))),
            symbol,
            description,
            unit,
            statement.claim.value if statement.is_word else statement.value,
            sheet.value(statement.name)
            if sheet and is_word
            else None
            if math.isnan(match.computed)
            else match.computed,
            moved.side if has_side else "neutral",
            moved.flips,
            moved.effects if has_side or moved.flips else (),
            match.recomputed if is_recomputed else None,
            causes=self._causes(match) if match.status == "wrong" and not is_word else (),
            reason=self._reason(match) if match.status == "unverifiable" or math.isnan(match.computed) else None,
            sheet=None if statement in self._at_depth else sheet,
            is_converted=statement.is_converted,
        )

    def _described(self, match: Match) -> tuple[str, Text, str]:
        """The symbol, description and unit of what is claimed."""
        statement = match.statement
        if statement in self._at_depth:
            heading = next((each.point.column.heading for each in self._at_depth[statement]), statement.name)
            if isinstance(heading, str):
                return heading, Text("Value of a profile at a depth."), statement.unit
            return statement.name, heading, statement.unit
        if match.row is None:
            node = self._catalogue.variants[statement.name][0]
            return node.symbol, node.description, statement.unit
        node = match.row.situation.graph.nodes[statement.name]
        return node.symbol, node.description, self.bench.sheet(match.row).unit(node.name) or ""

    def _label(self, match: Match) -> Iterator[Text | str]:
        """The quantity, what the claim says of its row, and what else it takes to tell that row from the others."""
        claim = match.statement.claim
        yield (
            claim.quantity
            if claim.depth is None
            else Text("{name} at {depth:m}", name=claim.quantity, depth=claim.depth)
        )
        said: dict[str, Any] = {"case": claim.case, "support": None, "term": claim.term, "part": None}
        if match.row and match.rivals:
            sheet, others = self.bench.sheet(match.row), [self.bench.sheet(each) for each in match.rivals]
            said |= {
                key: getattr(sheet, key)
                for key in said
                if any(getattr(each, key) != getattr(sheet, key) for each in others)
            }
        if said["case"]:
            yield Text("case {case}", case=said["case"])
        if said["support"]:
            yield Text("support {name}", name=said["support"])
        yield from filter(None, (claim.state, TERM_WORDS.get(said["term"]), said["part"]))

    def _causes(self, match: Match) -> tuple[Text, ...]:
        if match.statement in self._at_depth:
            return self._profiles.causes(match)
        return likely_causes(self.bench, match, self.habits)

    def _reason(self, match: Match) -> Text | None:
        """Why we have no value."""
        statement, job = match.statement, self.bench.job
        if not statement.rows:
            return Text("under {code} the element has no such case, state or term", code=job.pack.name)
        if statement in self._at_depth:
            readings = self._at_depth[statement]
            if any(math.isfinite(each.point.value) for each in readings):
                return Text("our profile is sampled too coarsely to settle it at this depth")
            return next(
                (each.reason for each in readings if each.reason), Text("our profile does not reach this depth")
            )
        if match.row is None:
            return Text("`{name}` is not defined for this method under {code}", name=statement.name, code=job.pack.name)
        reasons = self.bench.ours(match.row.situation).reasons(statement.name, match.row.case)
        return joined(reasons) if reasons else None
