"""The cross-section of a wall: x runs from the toe towards the fill, and y upwards from the underside."""

from dataclasses import dataclass

from assise.checker.maths import Array, atan, deg, tan
from assise.checker.nodes import procedure, quantity
from assise.checker.working import Column, Table, Worked
from assise.rules.wall.inputs import ON_FACE

Point = tuple[float, float]


@dataclass(frozen=True)
class Geometry:
    """The dimensions of the wall, and the slope of the fill that starts at the back of its top."""

    stem_height: float
    stem_top: float
    stem_bottom: float
    batter: str
    toe: float
    heel: float
    thickness: float
    slope: float

    @property
    def width(self) -> float:
        """B."""
        return self.toe + self.stem_bottom + self.heel

    @property
    def height(self) -> float:
        """The y of the top of the stem."""
        return self.thickness + self.stem_height

    @property
    def crest_front(self) -> float:
        """The x of the front of the top of the stem."""
        return self.toe + (self.stem_bottom - self.stem_top if self.batter == "front" else 0.0)

    @property
    def crest_back(self) -> float:
        """The x of the back of the top of the stem."""
        return self.crest_front + self.stem_top

    @property
    def fill_width(self) -> float:
        """The width of the surface of the fill over the base."""
        return self.heel + (self.stem_bottom - self.stem_top if self.batter == "back" else 0.0)

    @property
    def rise(self) -> float:
        """How far the fill has risen above the stem, over the back of the base."""
        return self.fill_width * float(tan(self.slope))

    def back_at(self, depth: float) -> float:
        """The x of the back of the stem, at a depth under its top."""
        return self.crest_back + (self.fill_width - self.heel) * depth / self.stem_height

    @property
    def outline(self) -> tuple[Point, ...]:
        """The corners of the wall, clockwise from the toe."""
        front = (0.0, 0.0), (0.0, self.thickness), (self.toe, self.thickness), (self.crest_front, self.height)
        back = (self.crest_back, self.height), (self.toe + self.stem_bottom, self.thickness)
        return tuple(dict.fromkeys((*front, *back, (self.width, self.thickness), (self.width, 0.0))))


@procedure("", None)
def geometry(
    stem_height: float, stem_top: float, stem_bottom: float, batter: str,
    toe: float, heel: float, thickness: float, slope: float,
) -> Worked:  # fmt: skip
    """The outline of the wall, from its toe."""
    shape = Geometry(stem_height, stem_top, stem_bottom, batter, toe, heel, thickness, slope)
    return Worked(shape, Table((Column("x", "x", "m"), Column("y", "y", "m")), shape.outline))


@quantity("B", "m")
def B(toe: Array, stem_bottom: Array, heel: Array) -> Array:
    """Width of the base."""
    return toe + stem_bottom + heel


@quantity("θ", "deg")
def theta() -> float:
    """Angle from the horizontal of the plane that takes the thrust."""
    return 90 * deg


@quantity("θ", "deg", when=ON_FACE | {"batter": "back"})
def theta__leaning(stem_bottom: Array, stem_top: Array, stem_height: Array) -> Array:
    """Angle from the horizontal of the plane that takes the thrust."""
    return 90 * deg - atan((stem_bottom - stem_top) / stem_height)
