"""The global stability of a footing near a slope."""

from typing import Annotated

from assise.checker.comparison import Comparison, at_least
from assise.checker.maths import Array
from assise.checker.nodes import procedure, rule
from assise.checker.reading.fields import Distance, Measure
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Unknown


class Slope(Model):
    """A slope that falls away from a crest at `distance` from the edge of the footing."""

    angle: Annotated[float, Measure("deg", least=0, most=90)]
    distance: Distance


@procedure("F_s", "", when={"terrain": "sloping"})
def Fs() -> float:
    """Least safety factor of the slope under the footing."""
    raise Unknown(Text("this version does not compute global stability; pin `Fs` with `given`, or waive the rule"))


@rule("footing.global_stability", "", when={"terrain": "sloping"})
def global_stability(Fs: Array, minimum: Array) -> Comparison:
    """The slope does not slide with the footing on it."""
    return at_least(Fs, minimum)
