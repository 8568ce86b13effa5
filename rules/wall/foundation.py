"""The base of a wall is a strip footing: its nodes and rules, fed by the table of forces."""

from collections.abc import Iterable
from dataclasses import replace

from assise.checker.graph import is_rule
from assise.checker.maths import Array
from assise.checker.nodes import Input, Node, Option, When, collect, option, quantity, reuse
from assise.checker.text import Text
from assise.rules.footing import advisory, annex_d, base, bearing, checks, inputs, settlement, sliding, weak_layer, zone
from assise.rules.footing.inputs import STRIP
from assise.rules.wall.inputs import GLOBAL, PARTIAL

BASE_TERMS = {"long": "drained-base", "short": "undrained-base"}
"""A base on sand stays drained while the clay behind the wall is not, so the base has a term of its own."""

UNLOADED = {"scope": "unloaded"}

DECLARED = (
    option("base_term", BASE_TERMS.values()),
    option("wall_bearing", ("net", "gross"), from_pack=True),
    option("settlement_asked", ("unasked", "asked")),
    option("climate", ("lowland", "mountain")),
    checks.ECCENTRICITY_MEASURE,
    *(replace(node, path=None) for node in inputs.GEOMETRY if isinstance(node, Input | Option) and node.name != "B"),
    Input("M_L", "M_L", "kN.m", Text("Moment that shifts the resultant along L.")),
    Input("H_L", "H_L", "kN", Text("Horizontal load along L.")),
    Input("contact_friction", "k_φ", "", Text("Share of φ that acts under the base."), path="base_friction"),
    Input("contact_adhesion", "k_c", "", Text("Share of the cohesion that acts under the base."), path="base_adhesion"),
)


@quantity("H", "kN", when=STRIP, report=True)
def H(H_B: Array) -> Array:
    """Resultant horizontal load."""
    return abs(H_B)


@quantity("φ_base", "deg")
def phi_contact(contact_friction: Array, phi: Array) -> Array:
    """Friction angle between base and ground."""
    return contact_friction * phi


@quantity("c_base", "kPa")
def c_contact(contact_adhesion: Array, c: Array) -> Array:
    """Adhesion between base and ground."""
    return contact_adhesion * c


def _on_base_term(node: Node) -> Node:
    if "term" not in node.when:
        return node
    others = {name: word for name, word in node.when.items() if name != "term"}
    return replace(node, when={**others, "base_term": BASE_TERMS[str(node.when["term"])]})


def _only(when: When, rules: Iterable[Node], name: str | None = None) -> Iterable[Node]:
    """Rules of a footing that suit a strip, for these options alone, and under another name if one is given."""
    for node in reuse((each for each in rules if each.allows("shape", "strip")), when=when):
        renamed = name or node.name
        wiring = {key: source.replace(f"{node.name}.", f"{renamed}.") for key, source in node.wiring.items()}
        yield replace(node, name=renamed, symbol=renamed, wiring=wiring)


_CONTACT = {"phi": "phi_contact", "c": "c_contact"}
_SLIDING = (
    *reuse((annex_d.phi_M, annex_d.c_M, annex_d.c_M__undrained), suffix="_contact", subscript="base", wiring=_CONTACT),
    *reuse(collect(sliding), wiring=_CONTACT | {"phi_M": "phi_M_contact", "c_M": "c_M_contact"}),
)
_GROSS = bearing.COMPUTED | {"admissible_stress": "net", "wall_bearing": "gross"}
_WEAK_LAYER = replace(weak_layer.weak_layer, absent=None)
_SETTLEMENT = replace(settlement.settlement_check, absent=Text("the wall has no `settlement`"))
_UNDER_THE_CODE = ("bearing", "overturning", "decompression", "eccentricity", "sliding")

_OF_A_FOOTING = tuple(
    _on_base_term(node)
    for node in (
        *(node for node in base.NODES if node.name != "H_adm"),
        *_SLIDING,
        *reuse((bearing.below_failure,), suffix="_at_toe", wiring={"q_ref": "q_max"}),
        replace(bearing.q_adm__gross, when=_GROSS, basis=None),
        *(node for node in collect(weak_layer) if node is not weak_layer.weak_layer),
        *settlement.NODES,
        *(node for node in zone.NODES if not is_rule(node)),
    )
)

_RULES = (
    *_only(GLOBAL, [checks.middle_third], "wall.middle_third"),
    *_only(GLOBAL, [_WEAK_LAYER], "wall.weak_layer"),
    *_only(PARTIAL, [node for node in collect(checks) if node.name.removeprefix("footing.") in _UNDER_THE_CODE]),
    *_only(PARTIAL, [_WEAK_LAYER]),
    *_only(UNLOADED, filter(is_rule, zone.NODES)),
    *_only(PARTIAL | UNLOADED, [advisory.frost_depth]),
    *_only({"settlement_asked": "asked", "term": "long"}, [_SETTLEMENT]),
)

NODES = collect(DECLARED, H, phi_contact, c_contact, _OF_A_FOOTING, _RULES)
