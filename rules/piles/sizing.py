"""Piles grow in length or in number, and keep their width and their spacing."""

from collections.abc import Iterator
from itertools import product

from assise.checker.problems import Refusal
from assise.checker.sizing.dimensions import Dimension, Range, Size
from assise.checker.text import Text
from assise.rules.loads.sizing import stale_weight
from assise.rules.piles.model import MOST_IN_A_ROW, Piles


def length(piles: Piles, lengths: Range) -> Iterator[Size]:
    """The depth of the toe, for piles 2 m long or more."""
    return ({"D": D} for D in lengths.lengths(piles.head_depth + 2, max(60.0, 2 * piles.D), 0.5))


def count(piles: Piles, lengths: Range) -> Iterator[Size]:
    """Full grids, by their number of piles, then the squarest, then as the submitted one lies.

    None is longer than three times its width, unless the submitted one is. The cap keeps its overhang.
    """
    if (grid := piles.grid) is None:
        raise Refusal(Text("only a `grid` can change its number of piles; give one, with its spacing"))
    given = grid.along_B, grid.along_L
    most, slenderness = max(36, 4 * given[0] * given[1]), max(3, max(given) / min(given))
    rows = range(1, min(most, MOST_IN_A_ROW) + 1)
    grids = [each for each in product(rows, rows) if each[0] * each[1] <= most and max(each) / min(each) <= slenderness]
    grids.sort(key=lambda each: (each[0] * each[1], max(each), (each[0] < each[1]) != (given[0] < given[1])))
    for along_B, along_L in grids:
        size: dict[str, float] = {"grid.along_B": along_B, "grid.along_L": along_L}
        if piles.cap:
            size["cap.B"] = round(piles.cap.B + (along_B - grid.along_B) * grid.spacing, 9)
            size["cap.L"] = round(piles.cap.L + (along_L - grid.along_L) * grid.spacing, 9)
        yield size


DIMENSIONS = (Dimension("length", length), Dimension("count", count, stale_weight))
