"""The settlement of a base under its service loads.

`NODES` need only those of `base` and the element's field `settlement`, so a wall collects them as a footing does.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Literal

from assise.checker.comparison import Comparison, at_most
from assise.checker.maths import Array
from assise.checker.nodes import Input, collect, option, procedure, quantity, rule
from assise.checker.problems import Problem
from assise.checker.reading.fields import Choice, Flag, Length
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Unknown
from assise.rules.footing import settlement_elastic, settlement_menard, settlement_oedometer, settlement_shape
from assise.rules.settlement.fields import SLICE, Correction, SettlementLimit

METHODS = ("oedometer", "menard", "elastic")
_OF_OEDOMETER = ("depth", "slice", "mu", "immediate")


class Settlement(Model):
    """How settlement is computed, and its limit. The other fields are the oedometer method's."""

    method: Annotated[Literal["oedometer", "menard", "elastic"], Choice({"ménard": "menard"})]
    limit: SettlementLimit | None = None
    depth: Length | None = None
    slice: Length = SLICE
    mu: Correction = 1.0
    immediate: Flag = False

    @property
    def extent(self) -> str:
        """The word of the option `settlement_extent`."""
        return "stated-depth" if self.depth else "usual-depth"

    @property
    def parts(self) -> str:
        """The word of the option `settlement_parts`."""
        return "with-immediate" if self.immediate else "consolidation"

    def defaults(self) -> dict[str, object]:
        return dict(super().defaults()) if self.method == "oedometer" else {}

    def faults(self) -> Iterator[Problem]:
        for name in _OF_OEDOMETER if self.method != "oedometer" else ():
            if name in self.model_fields_set:
                yield self.problem(name, Text("this is used only with `method: oedometer`; remove it"), warning=True)


@procedure("s", "m")
def settlement() -> float:
    """Settlement under the service load."""
    raise Unknown(Text("`settlement` is missing; add it to the element, with its `method` and `limit`"))


@quantity("q", "kPa")
def q_service(q_ref: Array, q_0: Array) -> Array:
    """Net pressure under the service load."""
    return q_ref - q_0


_LIMIT = Input(
    "settlement_limit",
    "s_adm",
    "m",
    Text("Admissible settlement."),
    path="settlement.limit",
    when={"settlement_method": METHODS},
)

NODES = collect(
    option("settlement_method", ("unstated", *METHODS), path="settlement.method"),
    _LIMIT,
    replace(settlement, name=_LIMIT.name, symbol=_LIMIT.symbol, description=_LIMIT.description),
    settlement,
    q_service,
    settlement_shape,
    settlement_elastic,
    settlement_menard,
    settlement_oedometer,
)
"""Up to `settlement` and `settlement_limit`, without the rule."""


@rule("footing.settlement", "m")
def settlement_check(settlement: Array, settlement_limit: Array) -> Comparison:
    """The settlement stays within its limit."""
    return at_most(settlement, settlement_limit)
