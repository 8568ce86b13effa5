"""The depths at which a sounding measured nothing."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np
from numpy.typing import NDArray

from assise.checker.maths import Array
from assise.checker.problems import Place, Problem
from assise.checker.text import Text
from assise.rules.files.quantities import KINDS

# A step is a gap when it is longer than so many usual steps, within these bounds in metres. All are assumed.
USUAL_STEPS = 2.5
NEVER_A_GAP = {"cpt": 0.5, "dpt": 0.5, "pmt": 3.0}
ALWAYS_A_GAP = 5.0

_MOST_NOTES = 10


def longest_step(kind: str, depths: Array) -> float:
    """The longest step between two readings that is not a gap."""
    usual = float(np.median(np.diff(depths))) if len(depths) > 1 else ALWAYS_A_GAP
    return min(max(USUAL_STEPS * usual, NEVER_A_GAP[kind]), ALWAYS_A_GAP)


def gaps(depths: Array, longest: float) -> NDArray[np.intp]:
    """The readings that have a gap below them."""
    return np.flatnonzero(np.diff(depths) > longest + 1e-6)


def gap_notes(
    kind: str,
    columns: Mapping[str, Array],
    place: Callable[[int], Place],
    longest: float | None = None,
    bridged: bool = False,
) -> Iterator[Problem]:
    """A warning for each gap in each quantity, the one above the first reading included."""
    depths = columns["depth"]
    longest = longest or longest_step(kind, depths)
    known = {key: ~np.isnan(columns[key]) for key in KINDS[kind] if key in columns}
    # Gross pressures fill in for net ones, and blows for resistances.
    for spare, key in (("pl", "pl_net"), ("blows", "qd")):
        if spare in known:
            known[key] = known.pop(spare) | known.get(key, False)
    found: dict[tuple[int, float], list[str]] = {}
    for key, has_value in known.items():
        rows = np.flatnonzero(has_value)
        edges = np.append(0.0, depths[rows])
        for at in gaps(edges, longest)[:_MOST_NOTES].tolist():
            found.setdefault((int(rows[at]), float(edges[at]) if at else -1.0), []).append(f"`{key}`")
    for (row, top), names in sorted(found.items()):
        yield Problem(place(row), _wording(names, top, float(depths[row]), bridged), warning=True)


def _wording(names: list[str], top: float, bottom: float, bridged: bool) -> Text:
    if top < 0:
        return Text(
            "a gap: no reading of {names} above {bottom:m}, where values are assumed, not measured; "
            "accept it with `max_gap`",
            names=names,
            bottom=bottom,
        )
    outcome = Text("which is interpolated") if bridged else Text("and no check is made over it")
    return Text(
        "a gap: no reading of {names} from {top:m} to {bottom:m}, {outcome}; accept it with `max_gap`",
        names=names,
        top=top,
        bottom=bottom,
        outcome=outcome,
    )
