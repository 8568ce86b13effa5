"""The partial factors that a code puts on the strength of the ground: the sets M1 and M2 of Eurocode 7.

A type collects this module and divides tanφ, c and cu by the three parameters. A pack keys them on the options of the
situation, so that must carry its `state` and, at ELU, one of `combinations.factor_sets` as its `set`:

| Pack | tanφ, c, cu |
|---|---|
| `ec7-da1` | 1 under `set` A1; 1.25, 1.25, 1.4 under A2; 1 in service; none at ELA |
| `ec7-da3` | 1.25, 1.25, 1.4; 1 in service |
| The others | 1 |
"""

from assise.checker.maths import Array, Operand, atan, tan
from assise.checker.nodes import Parameter
from assise.checker.text import Text

DECLARED = (
    Parameter("gamma_phi", "γ_φ", "", Text("Partial factor on tanφ.")),
    Parameter("gamma_c", "γ_c′", "", Text("Partial factor on the effective cohesion.")),
    Parameter("gamma_cu", "γ_cu", "", Text("Partial factor on the undrained cohesion.")),
)


def design_angle(phi: Operand, gamma_phi: Operand) -> Array:
    """The design friction angle, for procedures that go through several layers."""
    return atan(tan(phi) / gamma_phi)
