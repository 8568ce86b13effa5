"""Phase relations. Whatever is typed, each other quantity takes the first formula that has what it needs.

The option `phases` names what is typed, so that each sufficient set has its own graph and prints its own formulas.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import combinations

import numpy as np

from assise.checker.comparison import Comparison, at_most
from assise.checker.maths import Array
from assise.checker.nodes import Computed, Input, collect, option, quantity, rule
from assise.checker.text import Text

MEASURED = (
    Input("w", "w", "%", Text("Water content."), path="w"),
    Input("gamma", "γ", "kN/m3", Text("Unit weight."), path="gamma"),
    Input("gamma_s", "γ_s", "kN/m3", Text("Unit weight of the solids."), path="gamma_s"),
    Input("gamma_d", "γ_d", "kN/m3", Text("Dry unit weight."), path="gamma_d"),
    Input("e", "e", "", Text("Void ratio."), path="e"),
    Input("n", "n", "%", Text("Porosity."), path="n"),
    Input("S_r", "S_r", "%", Text("Degree of saturation."), path="S_r"),
)
NAMES = tuple(node.name for node in MEASURED)
GAMMA_W = Input("gamma_w", "γ_w", "kN/m3", Text("Unit weight of water."))


@quantity("γ_d", "kN/m3")
def gamma_d(gamma: Array, w: Array) -> Array:
    """Dry unit weight."""
    return gamma / (1 + w)


@quantity("e", "")
def e__porosity(n: Array) -> Array:
    """Void ratio."""
    return n / (1 - n)


@quantity("e", "")
def e(gamma_s: Array, gamma_d: Array) -> Array:
    """Void ratio."""
    return gamma_s / gamma_d - 1


@quantity("n", "%")
def n(e: Array) -> Array:
    """Porosity."""
    return e / (1 + e)


@quantity("γ_d", "kN/m3")
def gamma_d__solids(gamma_s: Array, e: Array) -> Array:
    """Dry unit weight."""
    return gamma_s / (1 + e)


@quantity("γ_s", "kN/m3")
def gamma_s(gamma_d: Array, e: Array) -> Array:
    """Unit weight of the solids."""
    return gamma_d * (1 + e)


@quantity("w", "%")
def w(gamma: Array, gamma_d: Array) -> Array:
    """Water content."""
    return gamma / gamma_d - 1


@quantity("γ", "kN/m3")
def gamma(gamma_d: Array, w: Array) -> Array:
    """Unit weight."""
    return gamma_d * (1 + w)


@quantity("S_r", "%")
def S_r(w: Array, gamma_s: Array, e: Array, gamma_w: Array) -> Array:
    """Degree of saturation."""
    return w * gamma_s / (e * gamma_w)


@quantity("w", "%")
def w__saturation(S_r: Array, e: Array, gamma_w: Array, gamma_s: Array) -> Array:
    """Water content."""
    return S_r * e * gamma_w / gamma_s


@quantity("γ_d", "kN/m3")
def gamma_d__saturation(gamma: Array, n: Array, S_r: Array, gamma_w: Array) -> Array:
    """Dry unit weight."""
    return gamma - n * S_r * gamma_w


@quantity("e", "")
def e__saturation(w: Array, gamma_s: Array, S_r: Array, gamma_w: Array) -> Array:
    """Void ratio."""
    return w * gamma_s / (S_r * gamma_w)


@quantity("e", "")
def e__weights(gamma_s: Array, gamma: Array, S_r: Array, gamma_w: Array) -> Array:
    """Void ratio."""
    return (gamma_s - gamma) / (gamma - S_r * gamma_w)


@quantity("n", "%")
def n__saturation(w: Array, gamma_d: Array, S_r: Array, gamma_w: Array) -> Array:
    """Porosity."""
    return w * gamma_d / (S_r * gamma_w)


@quantity("γ_s", "kN/m3")
def gamma_s__saturation(S_r: Array, e: Array, gamma_w: Array, w: Array) -> Array:
    """Unit weight of the solids."""
    return S_r * e * gamma_w / w


# In order of preference.
RELATIONS = (
    *(gamma_d, e__porosity, e, n, gamma_d__solids, gamma_s, w, gamma, S_r),
    *(w__saturation, gamma_d__saturation, e__saturation, e__weights, n__saturation, gamma_s__saturation),
)


def chain(typed: Collection[str]) -> Iterator[Computed]:
    """The relations that give all that follows from some quantities, each after those that it needs."""
    known = {GAMMA_W.name, *typed}
    while step := next((each for each in RELATIONS if each.name not in known and known.issuperset(each.edges)), None):
        known.add(step.name)
        yield step


def solved(typed: Mapping[str, float], gamma_w: float) -> dict[str, float]:
    """The typed quantities and all that follow; NaN where they leave one undetermined, as for a dry sample."""
    values = {name: np.float64(value) for name, value in {**typed, GAMMA_W.name: gamma_w}.items()}
    with np.errstate(all="ignore"):
        for relation in chain(typed):
            values[relation.name] = relation.function(*(values[name] for name in relation.edges))
    return {name: float(values[name]) for name in NAMES if name in values}


def word(typed: Collection[str]) -> str:
    """The word of the option `phases`."""
    return "from " + "+".join(name for name in NAMES if name in typed)


def _routed() -> Iterator[Computed]:
    words: dict[Computed, list[str]] = defaultdict(list)
    for typed in _SETS:
        for relation in chain(typed):
            words[relation].append(word(typed))
    return (replace(each, when={"phases": frozenset(words[each])}, report=True) for each in RELATIONS)


_SETS = [typed for size in range(len(NAMES) + 1) for typed in combinations(NAMES, size)]


@quantity("γ_sat", "kN/m3", report=True)
def gamma_sat(gamma_d: Array, n: Array, gamma_w: Array) -> Array:
    """Saturated unit weight."""
    return gamma_d + n * gamma_w


@quantity("i_c", "", report=True)
def i_critical(gamma_sat: Array, gamma_w: Array) -> Array:
    """Critical hydraulic gradient."""
    return (gamma_sat - gamma_w) / gamma_w


@rule("sample.saturation", "%")
def saturation(S_r: Array, maximum: Array) -> Comparison:
    """The measurements do not put more water in the voids than they can hold."""
    return at_most(S_r, maximum)


NODES = collect(
    option("phases", map(word, _SETS)), MEASURED, GAMMA_W, tuple(_routed()), gamma_sat, i_critical, saturation
)
