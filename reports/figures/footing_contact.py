"""The contact of a base with the ground in one row, turned to the side that its moments push towards."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from assise.checker.sheets import Sheet
from assise.reports.figures.kit import rows
from assise.reports.figures.kit.geometry import Point, edges


@dataclass(frozen=True)
class Contact:
    """Lengths are in metres from the centre of the base, x along B and y along L."""

    sheet: Sheet
    resultant: Point | None
    """None where the load does not press on the base."""
    remoteness: float
    """The eccentricity over that at the edge of the core."""
    peak: Point = 0, 0
    """Where the pressure is greatest."""
    gradient: Point | None = None
    """How the pressure rises along x and y, in shares of its peak per metre; None where no pressure holds the load."""

    @classmethod
    def of(cls, sheet: Sheet) -> "Contact | None":
        """None for a row without a load."""
        if rows.number(sheet, "N") is None:
            return None
        footing: Any = sheet.situation.job.element
        if rows.number(sheet, "e_B") is None:
            return cls(sheet, None, 0)
        sides = [-1 if (rows.number(sheet, name) or 0) < 0 else 1 for name in ("M_B", "M_L")]
        x, y = (side * (rows.number(sheet, name) or 0) for side, name in zip(sides, ("e_B", "e_L"), strict=True))
        remoteness, plane = rows.number(sheet, "core_ratio") or 0, rows.value(sheet, "pressure_plane")
        if plane is None or not all(map(math.isfinite, plane)):
            return cls(sheet, (x, y), remoteness)
        B, L = footing.B, footing.L or footing.B
        _, greatest, fall_B, fall_L = map(float, plane)
        if footing.shape == "circle":
            turn, fall = math.atan2(y, x), fall_B / greatest / B
            cos, sin = math.cos(turn), math.sin(turn)
            return cls(sheet, (x, y), remoteness, (cos * B / 2, sin * B / 2), (cos * fall, sin * fall))
        gradient = sides[0] * fall_B / greatest / B, sides[1] * fall_L / greatest / L
        return cls(sheet, (x, y), remoteness, (sides[0] * B / 2, sides[1] * L / 2), gradient)

    def share(self, point: Point) -> float:
        """The plane of pressure at a point, over its peak: negative where the base lifts."""
        along_x, along_y = self.gradient or (0, 0)
        return 1 + along_x * (point[0] - self.peak[0]) + along_y * (point[1] - self.peak[1])

    def neutral(self, start: Point, end: Point) -> Point | None:
        """Where the pressure falls to nothing between two points, if it does."""
        first, second = self.share(start), self.share(end)
        if (first < 0) == (second < 0):
            return None
        part = first / (first - second)
        return start[0] + part * (end[0] - start[0]), start[1] + part * (end[1] - start[1])

    def compressed(self, outline: Sequence[Point]) -> list[Point]:
        """The part of a convex outline that bears."""
        kept: list[Point] = []
        for start, end in edges(outline) if self.gradient else ():
            kept += [start] if self.share(start) >= 0 else []
            kept += [cut] if (cut := self.neutral(start, end)) else []
        return kept
