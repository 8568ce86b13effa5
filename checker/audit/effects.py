"""What a claim would do to the checks, were it alone taken in the place of our value."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from assise.checker.audit.bench import Bench, Pin
from assise.checker.audit.findings import Effect, Side
from assise.checker.comparison import passes
from assise.checker.judging import Judgement
from assise.checker.maths import MARGIN, Mask
from assise.checker.sheets import Sheet

_NUDGE = 0.01
_STEEPEST = 50
"""How many times faster than a quantity a utilisation is taken to vary, at most."""


@dataclass(frozen=True)
class Consequence:
    """The side of a claim, and the rules that it moves."""

    side: Side = "neutral"
    effects: tuple[Effect, ...] = ()

    @property
    def flips(self) -> tuple[str, ...]:
        """The rules whose status changes."""
        return tuple(effect.rule for effect in self.effects if effect.flips)


@dataclass(frozen=True)
class _Move:
    """One rule in one situation, with our values and with the claim."""

    before: Judgement
    after: Judgement

    @property
    def lowered(self) -> Mask:
        return _is_below(self.after.severity, self.before.severity)

    @property
    def raised(self) -> Mask:
        return _is_below(self.before.severity, self.after.severity)

    @property
    def undecided(self) -> Mask:
        """Where the claim takes the rule out of its method's range."""
        return (self.before.severity >= 0) & (self.after.severity < 0)

    def effect(self) -> Effect | None:
        """The row that shows the move best: one whose status changes, else the most utilised."""
        before, after = self.before.severity, self.after.severity
        flipped = (passes(before) != passes(after)) | ((before < 0) != (after < 0))
        rows = np.flatnonzero(flipped if flipped.any() else self.lowered | self.raised)
        if not len(rows):
            return None
        row = int(rows[before[rows].argmax()])
        ours, theirs = (each.check(row, Sheet(each.evaluation, row)) for each in (self.before, self.after))
        return Effect(ours.rule, ours.case, ours.status, ours.utilisation, theirs.status, theirs.utilisation)


def consequence(bench: Bench, pins: Sequence[Pin], computed: float) -> Consequence:
    """`unsafe` if the pins of a claim lower any utilisation, else `safe` if they raise one."""
    moves = list(_moves(bench, pins))
    effects: dict[str, Effect] = {}
    for effect in sorted(filter(None, (move.effect() for move in moves)), key=_gravity):
        effects.setdefault(effect.rule, effect)
    if any(move.undecided.any() for move in moves) and np.isfinite(computed):
        # A value too far out for the method to use still has a side: that of a step towards it.
        gap = pins[0].value - computed
        step = np.sign(gap) * _NUDGE * min(abs(gap), abs(computed) or np.inf)
        moves += _moves(bench, [replace(pin, value=computed + step) for pin in pins])
    is_lowered, is_raised = any(move.lowered.any() for move in moves), any(move.raised.any() for move in moves)
    return Consequence("unsafe" if is_lowered else "safe" if is_raised else "neutral", tuple(effects.values()))


def may_flip(bench: Bench, pin: Pin, computed: float) -> bool:
    """Whether a value that agrees with ours is far enough from it, and a rule near enough to its limit, to try it."""
    reach = _STEEPEST * abs(pin.value - computed) / abs(computed) if computed else np.inf
    return pin.value != computed and any(
        (np.abs(judgement.severity - 1) <= reach).any()
        for situation in pin.rows
        for rule, judgement in bench.judgements(situation).items()
        if pin.name in situation.graph.ancestors(rule)
    )


def _moves(bench: Bench, pins: Sequence[Pin]) -> Iterator[_Move]:
    for situation in dict.fromkeys(each for pin in pins for each in pin.rows):
        theirs = bench.pinned(situation, pins)
        for rule, ours in bench.judgements(situation).items():
            if any(pin.name in situation.graph.ancestors(rule) for pin in pins):
                yield _Move(ours, Judgement.of(theirs, rule))


def _is_below(lower: np.ndarray, upper: np.ndarray) -> Mask:
    return np.asarray((lower >= 0) & (lower * (1 + MARGIN) + MARGIN < upper))


def _gravity(effect: Effect) -> tuple[bool, bool, float]:
    """A hidden failure comes first."""
    return not effect.flips, effect.status != "fail", -(effect.utilisation or 0.0)
