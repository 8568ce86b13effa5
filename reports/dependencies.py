"""The dependency graph of a check, drawn from the rule at the top down to the inputs. Each step links to its line."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import accumulate, pairwise
from statistics import fmean

from assise.reports import wording
from assise.reports.notation import Notation, symbols
from assise.reports.note.blocks import Line, plain

_HEIGHT, _PITCH, _GAP, _LANE, _MARGIN = 30, 56, 8, 2, 4
_SWEEPS = 6


@dataclass(eq=False)
class _Slot:
    """A step's box in one row; or its lane, which carries its edges across the rows to the steps that use it."""

    row: int
    width: float
    x: float = 0.0
    above: list["_Slot"] = field(default_factory=list)
    below: list["_Slot"] = field(default_factory=list)


def draw(lines: Sequence[Line], notation: Notation, title: str) -> str:
    """Inline SVG for some lines, each after its sources. It takes its look from the report's style sheet."""
    labels = {line.anchor: _labels(line, notation) for line in lines}
    boxes: dict[str, _Slot] = {}
    lanes: dict[str, list[_Slot]] = {}
    users: dict[str, list[_Slot]] = {line.anchor: [] for line in lines}
    for line in reversed(lines):
        rows = [user.row for user in users[line.anchor]] or [-1]
        box = boxes[line.anchor] = _Slot(max(rows) + 1, _width(*labels[line.anchor]))
        lane = lanes[line.anchor] = [box, *(_Slot(row, _LANE) for row in range(box.row - 1, min(rows), -1))]
        for lower, upper in (*pairwise(lane), *((lane[box.row - user.row - 1], user) for user in users[line.anchor])):
            lower.above.append(upper)
            upper.below.append(lower)
        for source in line.anchors.values():
            users[source].append(box)
    slots = [slot for lane in lanes.values() for slot in lane]
    _arrange([[slot for slot in slots if slot.row == row] for row in range(1 + max(slot.row for slot in slots))])

    left = min(slot.x - slot.width / 2 for slot in slots) - _MARGIN
    width = max(slot.x + slot.width / 2 for slot in slots) + _MARGIN - left
    height = max(slot.row for slot in slots) * _PITCH + _HEIGHT + 2 * _MARGIN
    steps = "".join(_step(line, lanes[line.anchor], *labels[line.anchor]) for line in lines)
    return (
        f'<svg class="graph" role="group" aria-label="{escape(title)}" width="{width:.0f}" '
        f'viewBox="{left:.0f} {-_MARGIN} {width:.0f} {height}">{steps}</svg>'
    )


def _labels(line: Line, notation: Notation) -> tuple[str, str]:
    step = line.step
    if step.kind == "rule":
        return wording.rule_title(step.name, notation.language).replace("_", " "), ""
    value = "" if step.unit is None and step.value is not None else notation.value(step.value, step.unit)
    return line.symbol, value


def _width(symbol: str, value: str) -> float:
    base, subscript = symbols.split(symbol)
    return max(24, 6.6 * len(base) + 5.2 * len(subscript), 5.6 * len(value)) + 10


def _arrange(rows: list[list[_Slot]]) -> None:
    """Sweep down and up, drawing each slot towards the mean of its neighbours in the row just placed."""
    for sweep in range(2 * _SWEEPS + 1):
        for row in rows[:: -1 if sweep % 2 else 1]:
            wanted = {
                slot: fmean([each.x for each in (slot.below if sweep % 2 else slot.above)] or [slot.x]) for slot in row
            }
            row.sort(key=wanted.__getitem__)
            _spread(row, [wanted[slot] for slot in row])


def _spread(row: list[_Slot], wanted: list[float]) -> None:
    """Place slots in order, as near as can be to where they want, by pooling those that would overlap."""
    offsets = list(accumulate((a.width / 2 + _GAP + b.width / 2 for a, b in pairwise(row)), initial=0.0))
    pools: list[list[float]] = []
    for target, offset in zip(wanted, offsets, strict=True):
        pools.append([target - offset])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    starts = [start for pool in pools for start in [fmean(pool)] * len(pool)]
    for slot, start, offset in zip(row, starts, offsets, strict=True):
        slot.x = round(start + offset)


def _step(line: Line, lane: list[_Slot], symbol: str, value: str) -> str:
    box, rise = lane[0], _PITCH - _HEIGHT
    path = ""
    for slot in lane:
        top = slot.row * _PITCH
        path += "" if slot is box else f"M{slot.x} {top}v{_HEIGHT}"
        for upper in slot.above:
            shift = upper.x - slot.x
            path += f"M{slot.x} {top}c0-{rise // 2} {shift}-{rise // 2} {shift}-{rise}".replace(" -", "-")
    base, subscript = map(escape, symbols.split(symbol))
    name = base + (f'<tspan dy="2">{subscript}</tspan>' if subscript else "")
    x, top, step = box.x, box.row * _PITCH, line.step
    kind = "gap" if step.value is None else "pinned" if step.pinned else step.kind
    return (
        f'<a href="#{line.anchor}" class="{kind}"><title>{escape(plain(line.description))}</title><path d="{path}"/>'
        f'<rect x="{x - box.width / 2:.0f}" y="{top}" width="{box.width:.0f}" height="{_HEIGHT}" rx="3"/>'
        f'<text x="{x}" y="{top + (12 if value else 19)}">{name}</text>'
        + (f'<text x="{x}" y="{top + 26}">{escape(value)}</text>' if value else "")
        + "</a>"
    )
