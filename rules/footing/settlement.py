"""The settlement of a footing."""

from assise.checker.comparison import Comparison, at_most
from assise.checker.maths import Array
from assise.checker.nodes import Input, procedure, rule
from assise.checker.reading.fields import Length, Name
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Unknown


class Settlement(Model):
    """How settlement is computed, and its limit."""

    method: Name
    limit: Length | None = None


LIMIT = Input("settlement_limit", "s_adm", "m", Text("Admissible settlement."), path="settlement.limit")


@procedure("s", "m")
def settlement() -> float:
    """Settlement under the service load."""
    raise Unknown(Text("this version does not compute settlement; pin it with `given`, or waive the rule"))


@rule("footing.settlement", "m")
def settlement_check(settlement: Array, settlement_limit: Array) -> Comparison:
    """The settlement stays within its limit."""
    return at_most(settlement, settlement_limit)
