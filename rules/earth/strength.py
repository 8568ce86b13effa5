"""The strength with which each layer presses or resists, in the long and in the short term."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from assise.checker.graph import Options
from assise.checker.maths import sin
from assise.checker.nodes import collect, option, procedure
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.ground import strength as factors
from assise.rules.ground.model import Layer
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata, need, read_from

DECLARED = collect(factors, option("undrained_layers", ("with-cu", "all-cohesive")))


@dataclass(frozen=True)
class Strength:
    """Which layers are undrained, and the partial factors on tanφ, c and cu."""

    undrained_layers: str | None = None
    gamma_phi: float = 1.0
    gamma_c: float = 1.0
    gamma_cu: float = 1.0

    def is_undrained(self, layer: Layer) -> bool:
        """Whether the layer works on its `cu`."""
        if self.undrained_layers == "all-cohesive":
            return "short" in layer.terms
        return self.undrained_layers is not None and layer.cu is not None

    def of(self, layer: Layer) -> tuple[float, float]:
        """The design φ and c. An undrained layer has φ = 0 and c = cu, which gives σh = σv ∓ 2cu."""
        if self.is_undrained(layer):
            return 0.0, need(layer, "cu") / self.gamma_cu
        return self.friction(layer), layer.c / self.gamma_c

    def friction(self, layer: Layer) -> float:
        """The drained design φ."""
        return self.reduced(need(layer, "phi"))

    def reduced(self, angle: float) -> float:
        """The design value of an angle of friction."""
        return angle if self.gamma_phi == 1 else float(factors.design_angle(angle, self.gamma_phi))

    def K_0(self, layer: Layer) -> float:
        """The layer's coefficient at rest, or else 1 − sinφ."""
        return layer.K0 or 1 - float(sin(self.friction(layer)))

    def traced_friction(self, layer: Layer) -> Worked:
        """The drained design φ, with the line that it comes from."""
        typed = read_from(layer, "phi")
        remark = Text("layer `{layer}`, with tanφ divided by {factor}", layer=layer.label, factor=self.gamma_phi)
        return typed if self.gamma_phi == 1 else Worked(self.friction(layer), remark=remark, place=typed.place)


@procedure("", None)
def strength(gamma_phi: float, gamma_c: float) -> Strength:
    """The drained strength of the layers, over the partial factors of the code."""
    return Strength(None, gamma_phi, gamma_c)


@procedure("", None, when={"term": "short"})
def strength__short(undrained_layers: str, gamma_phi: float, gamma_c: float, gamma_cu: float) -> Strength:
    """The strength of the layers, undrained for those that have `cu`, over the partial factors of the code."""
    return Strength(undrained_layers, gamma_phi, gamma_c, gamma_cu)


def terms(layers: Iterable[Layer], *, short: bool = False) -> Iterator[tuple[Options, Text | None]]:
    """The options of each term in which these layers are checked, and what tells two of one term apart.

    In the short term a layer without `cu` stays drained. If it ought to have one, one more situation asks for it, so
    that leaving it out cannot hide the term.
    """
    cohesive = [layer for layer in layers if "short" in layer.terms]
    yield {"term": "long"}, None
    if short or any(layer.cu for layer in cohesive):
        yield {"term": "short"}, None
    if not all(layer.cu for layer in cohesive):
        yield {"term": "short", "undrained_layers": "all-cohesive"}, Text("every cohesive layer undrained")


def strength_under(choices: Options) -> Strength:
    """The characteristic strength under the options that `terms` gave."""
    return Strength((choices.get("undrained_layers") or "with-cu") if choices["term"] == "short" else None)


def layers_above(ground: Strata, depth: float) -> list[Layer]:
    """The layers that are described above a depth."""
    return [each.layer for each in ground.layers if each.top < depth - TOUCH]
