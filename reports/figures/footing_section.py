"""A footing in its ground and, under it, the forces and the pressure on its base."""

import math
from collections.abc import Mapping
from typing import Any

from assise.checker.result import Check
from assise.checker.text import Language, Text
from assise.reports import wording
from assise.reports.figures.footing_contact import Contact
from assise.reports.figures.kit import rows, signs, soil
from assise.reports.figures.kit.canvas import DASHED, DOTTED, HALF, SMALL, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, Point, View
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import ACCENT, CONCRETE, INK, LOAD, LOAD_TINT, QUIET, TONE

_LEFT, _MIDDLE, _RIGHT = 2, HALF / 2, HALF - 2
_WIDEST, _TALLEST = 140, 150
"""The pixels that the base and the ground may take."""
_PRESSURE = 58
"""The pixels of the greatest pressure."""
_SOLID = Pen(INK, 1.1, CONCRETE)


def axis_of(footing: Any, contact: Contact | None) -> int | None:
    """0 to cut along B and 1 along L, whichever tells more; None for a circle that is cut through its resultant."""
    x, y = (contact.resultant if contact else None) or (0, 0)
    if footing.shape == "circle" and y:
        return None
    if footing.shape != "rectangle" or footing.slope:
        return 0
    return int(bool(footing.columns) or abs(y) / footing.L > abs(x) / footing.B)


def draw(
    footing: Any,
    grounds: Mapping[str, Any],
    contact: Contact | None,
    bearing: Check | None,
    axis: int | None,
    language: Language,
) -> str:
    """The section, with the pressure if there is a load."""
    canvas = Canvas(HALF, language)
    base = _in_ground(canvas, footing, grounds[footing.ground], axis == 1)
    if contact and bearing:
        _Diagram(canvas, footing, contact, axis).draw(base, bearing)
    return canvas.svg()


def _in_ground(canvas: Canvas, footing: Any, ground: Any, is_along_L: bool) -> Box:
    """Draw the footing in the ground, and give its pixels."""
    side, D, slope = footing.L if is_along_L else footing.B, footing.D, footing.slope
    h = footing.h or min(side / 5, D or math.inf)
    scale = min(_WIDEST / side, (_TALLEST - 42) / max(D, h))
    if slope and slope.distance < 4 * side:
        scale = min(scale, 115 / (side / 2 + slope.distance))
    view = View(scale, (_MIDDLE, 0), is_down=True)
    depth, block = D + 42 / scale, view.box(-side / 2, D - h, side / 2, D)
    surface = _surface(footing, view, side, depth)
    drawn = soil.section(canvas, ground, view, _LEFT, _RIGHT, depth, surface)
    is_dug = footing.D_inside is not None
    wet = _RIGHT if not slope else min(_RIGHT, view.x(side / 2 + slope.distance))
    soil.water_table(canvas, ground, view, _LEFT, _MIDDLE if is_dug else wet, depth, at=block.left - 10)

    top = min(block.top, 0) - 14
    column = footing.column
    width = ((column.l or column.b) if is_along_L else column.b) * scale if column else 3
    for at in [pier.y for pier in footing.columns if is_along_L] or [0] * bool(column):
        shaft = Box(view.x(at) - width / 2, top, view.x(at) + width / 2, block.top)
        canvas.line([shaft.corners[index] for index in (0, 3, 2, 1)], _SOLID)
        canvas.avoid(shaft)
    canvas.rectangle(block, _SOLID if footing.h else Pen(QUIET, 0.8, CONCRETE, DASHED))
    canvas.line([(block.left, block.bottom), (block.right, block.bottom)], Pen(INK, 1.6))

    corner, words = (block.right, block.bottom), canvas.equals("BL"[is_along_L], side, "m")
    signs.dimension(canvas, (block.left, block.bottom), corner, words, 11, backed=True)
    if D:
        signs.dimension(canvas, (block.right, 0), corner, canvas.equals("D", D, "m"), 12, backed=True)
    if footing.h:
        canvas.label(block.centre, canvas.equals("h", h, "m"), "c e w", size=SMALL)
    if is_dug:
        inside = canvas.equals("D_inside", footing.D_inside, "m")
        canvas.label((_RIGHT, view.y(D - footing.D_inside)), inside, "nw sw", size=SMALL, backed=True)
    if slope:
        words = rows.listed(
            (canvas.equals("β", slope.angle, "deg"), canvas.equals("d", slope.distance, "m")), canvas.language
        )
        canvas.label((_RIGHT, 0), words, "nw", size=SMALL)
    soil.names(canvas, drawn, view, _LEFT, max(block.left - 12, 70))
    return block


def _surface(footing: Any, view: View, side: float, depth: float) -> list[Point]:
    """The ground level where it is not flat: a basement floor or a slope, to the right."""
    floor = view.y(footing.D - footing.D_inside) if footing.D_inside is not None else 0
    points: list[Point] = [(_LEFT, 0), (_MIDDLE, 0), (_MIDDLE, floor)]
    slope = footing.slope
    if slope and slope.angle and not floor and (crest := view.x(side / 2 + slope.distance)) < _RIGHT:
        steepness = math.tan(math.radians(slope.angle))
        floor = min(view.y(min(slope.height or depth, depth)), (_RIGHT - crest) * steepness)
        points += [(crest, 0), (crest + floor / steepness, floor)]
    return [*points, (_RIGHT, floor)] if floor else []


class _Diagram:
    """The base on its own, under the section: the load above it, and the pressure below."""

    def __init__(self, canvas: Canvas, footing: Any, contact: Contact, axis: int | None) -> None:
        self.canvas, self.contact, self.sheet, self.axis = canvas, contact, contact.sheet, axis
        self.side: float = footing.L if axis == 1 else footing.B
        self.is_round = footing.shape == "circle"
        self.y = canvas.bottom + 62
        self.view = View(_WIDEST / self.side, (_MIDDLE, self.y), is_down=True)
        self.left, self.right = _MIDDLE - _WIDEST / 2, _MIDDLE + _WIDEST / 2
        x, y = contact.resultant or (0, 0)
        self.e = math.hypot(x, y) if axis is None else (x, y)[axis]

    def draw(self, block: Box, bearing: Check) -> None:
        canvas, y = self.canvas, self.y
        ends = (block.left, self.left), (block.right, self.right)
        guides = [[(above, y - 60), (below, y - 40), (below, y)] for above, below in ends]
        canvas.lines(guides, Pen(QUIET, 0.5, dash=DOTTED), avoid=False)
        entries = self._pressure(bearing) if self.contact.gradient else []
        canvas.line([(self.left, y), (self.right, y)], Pen(INK, 1.6))
        self._forces()
        if entries:
            signs.key(canvas, canvas.bottom + 10, entries)
            return
        fault = (
            Text("the resultant lies outside the base") if self.contact.resultant else Text("the load lifts the base")
        )
        canvas.label((_MIDDLE, y), (wording.SIGN["fail"], " ", fault), "s", gap=8, colour=TONE["fail"])

    def _forces(self) -> None:
        canvas, sheet, y = self.canvas, self.sheet, self.y
        x = min(max(self.view.x(self.e), 20), HALF - 20)
        ends = [(x, y - 38), (x, y - 1)][:: 1 if self.contact.resultant else -1]
        signs.arrow(canvas, ends[0], ends[1], width=2)
        canvas.label((x, y - 38), rows.stated(canvas, sheet, "N"), "n e w", colour=LOAD)
        name = "H" if self.axis is None else ("H_B", "H_L")[self.axis]
        if (H := rows.number(sheet, name)) and self.axis is not None:
            start = self.left - 30 if H > 0 else self.right + 30
            signs.arrow(canvas, (start, y - 5), (start + math.copysign(28, H), y - 5))
            at = self.left - 3 if H > 0 else self.right + 3, y - 8
            canvas.label(at, rows.stated(canvas, sheet, name), "nw n" if H > 0 else "ne n", size=SMALL, colour=LOAD)
        if self.e:
            canvas.line([(_MIDDLE, y - 24), (_MIDDLE, y)], Pen(QUIET, 0.6))
            canvas.line([(_MIDDLE, y - 18), (x, y - 18)], Pen(QUIET, 0.6))
            words = rows.stated(canvas, sheet, "e" if self.axis is None else ("e_B", "e_L")[self.axis], 3)
            canvas.label((_MIDDLE, y - 18), words, "w n" if self.e > 0 else "e n", size=SMALL)

    def _pressure(self, bearing: Check) -> list[tuple[Pen | signs.Sign, Words]]:
        canvas, sheet, y = self.canvas, self.sheet, self.y
        q_max, q_ref, q_adm = (rows.number(sheet, name) for name in ("q_max", "q_ref", "q_adm"))
        if not q_max:
            return [(Pen(None), "")]
        drawn = max(q_max, q_ref or 0)
        per_kPa = _PRESSURE / max(drawn, q_adm if q_adm and q_adm < 3 * drawn else 0)
        near, far = self._edge(1, q_max * per_kPa), self._edge(-1, q_max * per_kPa)
        pen = Pen(LOAD, 1, LOAD_TINT)
        canvas.polygon([(self.left, y), *near, (self.right, y)], pen)
        is_skew = any(abs(a[1] - b[1]) > 0.3 for a, b in zip(near, far, strict=False))
        entries: list[tuple[Pen | signs.Sign, Words]] = [
            (pen, Text("most loaded edge") if is_skew else Text("pressure"))
        ]
        if is_skew and any(level > y for _, level in far):
            canvas.line(far, Pen(LOAD, 0.9, dash=DOTTED))
            entries.append((Pen(LOAD, 0.9, dash=DOTTED), Text("opposite edge")))
        high, low, sides = (near[-1], far[0], "ew") if self.e >= 0 else (near[0], far[-1], "we")
        for at, name, side in ((high, "q_max", sides[0]), (low, "q_min", sides[1])):
            words = rows.stated(canvas, sheet, name)
            canvas.label((at[0], max(at[1], y + 9)), words, f"{side} s{side}", gap=6, size=SMALL, colour=LOAD)
        if q_ref is not None:
            self._reference(y + q_ref * per_kPa)
            entries.append((Pen(ACCENT, 1.1, dash=DASHED), rows.stated(canvas, sheet, "q_ref")))
        if q_adm is not None:
            pen, level = Pen(TONE[bearing.status], 1.3), y + q_adm * per_kPa
            is_drawn = y <= level <= y + _PRESSURE + 0.1
            canvas.lines([[(self.left - 4, level), (self.right + 4, level)]] * is_drawn, pen)
            entries.append(
                (
                    pen if is_drawn else Pen(None),
                    (rows.stated(canvas, sheet, "q_adm"), " ", rows.rated(bearing, canvas.language)),
                )
            )
        return entries

    def _edge(self, which: int, peak: float) -> list[Point]:
        """The pressure along the most loaded edge (1) or the opposite one (−1); on a circle, along the diameter."""
        contact, half = self.contact, self.side / 2
        x, y = contact.peak
        if self.is_round:
            end = (x, y) if self.e >= 0 else (-x, -y)
            start = -end[0], -end[1]
        else:
            start, end = (
                ((which * x, -half), (which * x, half)) if self.axis else ((-half, which * y), (half, which * y))
            )
        along = [start, *filter(None, [contact.neutral(start, end)]), end]
        return [(self.view.x(math.dist(start, at) - half), self.y + peak * max(contact.share(at), 0)) for at in along]

    def _reference(self, level: float) -> None:
        """The reference stress: over the effective width after Meyerhof, or else across the base."""
        pen, name = Pen(ACCENT, 1.1, dash=DASHED), "L_eff" if self.axis == 1 else "B_eff"
        width = rows.number(self.sheet, name)
        if width is None or self.sheet.situation.graph.options["reference_stress"] != "meyerhof":
            self.canvas.line([(self.left, level), (self.right, level)], pen)
            return
        left, right = (self.view.x(self.e + side * width / 2) for side in (-1, 1))
        self.canvas.line([(left, self.y), (left, level), (right, level), (right, self.y)], pen)
