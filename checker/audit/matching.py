"""Each claim against our value, and then against what the note's own upstream values give."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from assise.checker.audit.bench import Bench, Pin, Row, Rows, equal, is_defined, is_used
from assise.checker.audit.findings import ClaimStatus
from assise.checker.audit.statements import Statement
from assise.checker.elements import Situation
from assise.checker.maths import Array
from assise.checker.working import Gap


@dataclass(frozen=True, eq=False)
class Match:
    """A claim, the row that it is held against, and what came of it. NaN stands for no value."""

    statement: Statement
    status: ClaimStatus
    row: Row | None
    computed: float
    pin: Pin
    """The claim in every row that it addresses and where our value is the same."""
    upstream: tuple["Match", ...] = ()
    recomputed: float = np.nan
    roots: tuple["Match", ...] = ()
    rivals: tuple[Row, ...] = ()
    """Rows that the claim could as well speak of, where our value is another."""

    @property
    def differs(self) -> bool:
        """Whether the claim is beyond tolerance."""
        return self.status in ("wrong", "carried")


def match_all(bench: Bench, statements: Sequence[Statement]) -> list[Match]:
    """One match per statement. Each is made after those upstream of it."""

    def depth(statement: Statement) -> int:
        graphs = (each.graph for each in statement.rows if statement.name in each.graph.nodes)
        return max((len(graph.ancestors(statement.name)) for graph in graphs), default=0)

    matches: dict[Statement, Match] = {}
    earlier: list[Match] = []
    for statement in sorted(statements, key=depth):
        match = matches[statement] = _match(bench, statement, earlier)
        earlier += [replace(match, pin=pin) for pin in bench.echoes(match.pin, match.computed)] + [match]
    return [matches[statement] for statement in statements]


def _match(bench: Bench, statement: Statement, earlier: Sequence[Match]) -> Match:
    name = statement.name

    def concluded(status: ClaimStatus, row: Row) -> Match:
        computed = float(bench.values(row.situation, name)[row.case])
        pin = Pin(name, statement.value, bench.alike(name, computed, statement.rows))
        others = {each: mask & ~pin.rows.get(each, np.False_) for each, mask in rows.items()}
        rivals = tuple(Row(each, int(mask.argmax())) for each, mask in others.items() if mask.any())
        return Match(statement, status, row, computed, pin, rivals=rivals)

    rows, is_known = _candidates(bench, statement)
    if not rows:
        return Match(statement, "unverifiable", None, np.nan, Pin(name, statement.value, {}))
    row, fits = _nearest(statement, rows, lambda each: bench.values(each, name))
    if fits:
        return concluded("agrees", row)
    readings = {each: list(_readings(bench, each, name, earlier)) for each in rows}

    def recompute(situation: Situation, upstream: Sequence[Match]) -> Array:
        return bench.pinned(situation, [each.pin for each in upstream]).rows(name)

    for attempt in zip(*readings.values(), strict=True) if is_known else ():
        upstream = dict(zip(rows, attempt, strict=True))
        found, fits = _nearest(statement, rows, lambda each: recompute(each, upstream[each]))  # noqa: B023
        if fits:
            match = _following(bench, concluded("carried", found), upstream[found.situation])
            return replace(match, roots=_roots(bench, match))
    found, _ = _nearest(statement, rows, lambda each: recompute(each, readings[each][0]), otherwise=row)
    return _following(bench, concluded("wrong" if is_known else "unverifiable", found), readings[found.situation][0])


def _candidates(bench: Bench, statement: Statement) -> tuple[Rows, bool]:
    """The rows that a claim may speak of, and whether we know the quantity there.

    Rows that use the quantity come before those that only define it. Where the design fails before the quantity is
    reached, we know that there is no such value.
    """
    name, fallback = statement.name, None
    for concerns in (is_used, is_defined):
        rows = {each: mask for each, mask in statement.rows.items() if concerns(each, name)}
        known = {each: mask & _is_known(bench, each, name) for each, mask in rows.items()}
        if known := {each: mask for each, mask in known.items() if mask.any()}:
            return _most_specific(statement, known), True
        fallback = fallback or rows
    return _most_specific(statement, fallback or {}), False


def _is_known(bench: Bench, situation: Situation, name: str) -> np.ndarray:
    values = bench.ours(situation)[name]
    return np.asarray(True if values.gaps is None else (values.gaps == Gap.NONE) | (values.gaps == Gap.FAILS))


def _most_specific(statement: Statement, rows: Rows) -> Rows:
    """The rows that have the case, state and term that the claim names, rather than those that merely have none."""
    claim = statement.claim
    named = {
        each: mask
        for each, mask in rows.items()
        if (not claim.case or each.cases.names[0])
        and (not claim.state or each.options["state"])
        and (not claim.term or each.options["term"])
    }
    return named or rows


def _nearest(
    statement: Statement, rows: Rows, values_in: Callable[[Situation], Array], otherwise: Row | None = None
) -> tuple[Row, bool]:
    """The row whose value is nearest to the claim, and whether it fits."""
    first = next(iter(rows))
    best, least = otherwise or Row(first, int(rows[first].argmax())), (True, np.inf)
    for situation, mask in rows.items():
        values = values_in(situation)
        distances = np.where(mask & ~np.isnan(values), np.abs(values - statement.value), np.inf)
        case = int(distances.argmin())
        miss = (not (mask[case] and statement.fits(float(values[case]))), float(distances[case]))
        if miss < least:
            best, least = Row(situation, case), miss
    return best, not least[0]


def _readings(bench: Bench, situation: Situation, name: str, earlier: Sequence[Match]) -> Iterator[list[Match]]:
    """The sets of upstream claims that the designer may have worked from."""
    ancestors = situation.graph.ancestors(name)
    above = sorted((each for each in earlier if each.pin.name in ancestors), key=lambda each: each.differs)
    here = [each for each in above if situation in each.pin.rows]
    yield here
    # A note rounds what it prints, and goes on with more digits.
    yield [each for each in here if each.differs]
    yield [each for each in here if each.status == "wrong"]
    yield [*(_widened(bench, situation, each) for each in above if each.differs), *here]


def _widened(bench: Bench, situation: Situation, match: Match) -> Match:
    """A claim in every row that it may have served: all that it leaves open, and other cases with the same value."""
    same = bench.alike(match.pin.name, match.computed, {situation: np.ones(situation.size, bool)})
    mask = np.zeros(situation.size, bool) | same.get(situation, False) | match.statement.rows.get(situation, False)
    return replace(match, pin=replace(match.pin, rows={situation: mask} if mask.any() else {}))


def _following(bench: Bench, match: Match, upstream: Sequence[Match]) -> Match:
    """A match, with the upstream claims that hold in its row and the value that they give."""
    assert match.row
    situation, case = match.row
    own = tuple(each for each in upstream if situation in each.pin.rows and each.pin.rows[situation][case])
    recomputed = bench.pinned(situation, [each.pin for each in own]).rows(match.pin.name)[case]
    return replace(match, upstream=own, recomputed=float(recomputed))


def _roots(bench: Bench, match: Match) -> tuple[Match, ...]:
    """The wrong claims that a carried one follows from or, with none, the claims whose rounding it follows from."""
    assert match.row
    situation, case = match.row

    def value_with(claims: Sequence[Match]) -> float:
        return float(bench.pinned(situation, [each.pin for each in claims]).rows(match.pin.name)[case])

    wrong = list({root.statement: root for each in match.upstream for root in _origins(each)}.values())
    by_statement = {each.statement: each for each in match.upstream}
    moving = [
        root
        for root in wrong
        if root.statement not in by_statement or not equal(value_with([by_statement[root.statement]]), match.computed)
    ]
    if (
        wrong
        and not moving
        and not equal(value_with([each for each in match.upstream if each.differs]), match.computed)
    ):
        moving = wrong
    if moving:
        reached = _reached(situation, match.pin.name, {each.pin.name: each for each in match.upstream})
        named = {root.statement for each in reached for root in _origins(each)}
        return tuple([root for root in moving if root.statement in named] or moving)
    shifts = {each: abs(value_with([each]) - match.computed) for each in match.upstream if each.status == "agrees"}
    largest = max(shifts.values(), default=0.0)
    return tuple(each for each, shift in shifts.items() if not shift < largest / 2)


def _origins(match: Match) -> tuple[Match, ...]:
    return (match,) if match.status == "wrong" else tuple(root for root in match.roots if root.status == "wrong")


def _reached(situation: Situation, name: str, claimed: Mapping[str, Match]) -> Iterator[Match]:
    """The claims that a quantity is computed from, with no other claim between."""
    seen, pending = {name}, [name]
    while pending:
        for parent in situation.graph.parents(pending.pop()):
            if parent not in seen:
                seen.add(parent)
                if parent in claimed:
                    yield claimed[parent]
                else:
                    pending.append(parent)
