"""A footing grows in plan, and keeps its proportions, its depth, its thickness and its bars."""

from collections.abc import Iterator, Sequence

from assise.checker.result import Check
from assise.checker.sizing.dimensions import Dimension, Range, Size, rounded_up
from assise.checker.text import Text
from assise.rules.footing.model import Footing
from assise.rules.footing.neighbours_plan import Plan
from assise.rules.loads.sizing import stale_weight

STEP = 0.05


def sides(footing: Footing, lengths: Range) -> Iterator[Size]:
    """The narrow side goes by steps; the other follows in proportion, rounded up to a step."""
    given = {"B": footing.B} if footing.L is None else {"B": footing.B, "L": footing.L}
    for narrow in lengths.lengths(0.2, max(10.0, 3 * footing.narrow_side), STEP):
        scale = narrow / footing.narrow_side
        yield {name: rounded_up(side * scale, lengths.step or STEP) for name, side in given.items()}


def _clashes(footings: Sequence[Footing]) -> Iterator[tuple[str, Text]]:
    if placed := [each for each in footings if each.x is not None]:
        plan = Plan(placed)
        for own, footing in enumerate(placed):
            if others := [placed[at].id for at in (plan.clearances(own) == 0).nonzero()[0] if at != own]:
                yield footing.id, Text("At this size it touches or overlaps {others}; combine them.", others=others)


def _may_mend(check: Check) -> bool:
    """Of two footings that settle apart, the one that settles more grows."""
    if check.sheet is None or "settlement_other" not in check.sheet:
        return True
    own, other = (check.sheet.step(name).value for name in ("settlement", "settlement_other"))
    return not (isinstance(own, float) and isinstance(other, float)) or own > other


DIMENSIONS = (Dimension("sides", sides, stale_weight, _clashes, _may_mend),)
