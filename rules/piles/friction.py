"""The unit shaft friction in one layer, by each method."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from assise.checker.maths import Array, MPa, reaches
from assise.checker.nodes import Parameter, procedure
from assise.checker.problems import Problem, suggestion
from assise.checker.reading.fields import Amount, Choice, Measure, Name, PositiveStress, Ratio, Stress
from assise.checker.reading.model import Model
from assise.checker.terms import Basis
from assise.checker.text import Text
from assise.checker.working import Unknown
from assise.rules.ground.profile import Profile
from assise.rules.ground.strata import Strata, Stratum
from assise.rules.piles.inputs import CPT, EXPONENTIAL, LAB, PMT
from assise.rules.piles.kinds import Make
from assise.rules.piles.tables import SoilTable


@dataclass(frozen=True)
class Law:
    """The friction in a layer, as a function of a property of the ground."""

    label: Text
    qs: Callable[[Array], Array]
    profile: Profile
    basis: Basis | None = None
    jump: float | None = None
    """The value of the property at which the friction jumps."""
    warning: Text | None = None


@dataclass(frozen=True)
class Friction:
    """A method: the law of each layer, and the symbol of the property that its laws read."""

    symbol: str
    law: Callable[[Stratum], Law]


class Curve(Model):
    """qs against pl*: the least of the `lines`, (pl* + offset)/divisor, and of a parabola that levels off."""

    lines: tuple[tuple[Annotated[float, Measure("kPa")], Ratio], ...]
    level: PositiveStress | None = None
    level_from: PositiveStress | None = None

    def faults(self) -> Iterator[Problem]:
        if (self.level is None) != (self.level_from is None) or not (self.lines or self.level):
            yield self.problem("lines", Text("a curve needs `lines`, or both `level` and `level_from`"))

    def qs(self, pl_net: Array) -> Array:
        bounds = [(pl_net + offset) / divisor for offset, divisor in self.lines]
        if self.level and self.level_from:
            x = np.minimum(pl_net / self.level_from, 1)
            bounds.append(self.level * x * (2 - x))
        return np.asarray(np.maximum(np.min(bounds, axis=0), 0))


class Curves(SoilTable[Name]):
    """The curves, and which of them each pile takes in each soil."""

    curves: dict[str, Curve]

    def faults(self) -> Iterator[Problem]:
        for row in self.rows:
            for name in sorted(set(row.soils.values()) - self.curves.keys()):
                mend = suggestion(name, self.curves)
                yield row.problem("soils", Text("`{text}` is unknown; {mend}", text=name, mend=mend))


class ConeRatio(Model):
    """qs = min(qc/beta, cap). One of the two may be left out."""

    beta: Ratio | None = None
    cap: Stress | None = None

    def faults(self) -> Iterator[Problem]:
        if self.beta is None and self.cap is None:
            yield self.problem("beta", Text("give `beta`, `cap` or both"))


class ConeRatios(SoilTable[ConeRatio]):
    """The ratio of each pile in each soil, and the qc under which no friction is taken."""

    least_qc: Stress = 0.0


class Exponentials(SoilTable[tuple[Amount, Stress]]):
    """α and the cap of each pile in each soil, and each soil's a, b, c in f = (a·pl* + b)·(1 − e^(−c·pl*)), in MPa."""

    shapes: dict[Annotated[Literal["clay", "sand", "chalk", "marl", "rock"], Choice()], tuple[Amount, Amount, Amount]]

    def faults(self) -> Iterator[Problem]:
        for row in self.rows:
            for soil in sorted({soil.partition("-")[0] for soil in row.soils} - self.shapes.keys()):
                yield row.problem("soils", Text("`shapes` has no entry for {soil}; add it", soil=soil))


DECLARED = (
    Parameter("pile_curves", "", None, Text("Table of shaft friction from the pressuremeter."), table=Curves),
    Parameter("pile_alpha", "", None, Text("Table of shaft friction from the pressuremeter."), table=Exponentials),
    Parameter("pile_beta", "", None, Text("Table of shaft friction from the cone."), table=ConeRatios),
    Parameter("pile_adhesion", "β", "", Text("Share of the cohesion that acts on the shaft.")),
)


@procedure("", None, when=PMT)
def friction(ground: Strata, make: Make, pile_curves: Curves) -> Friction:
    """Unit shaft friction: at each depth, the curve of the pile and the soil, read at pl*."""

    def law(part: Stratum) -> Law:
        name, basis = pile_curves.cell(make, part.layer, "qs")
        return Law(Text("{curve}", curve=name), pile_curves.curves[name].qs, ground.profile("pl_net"), basis)

    return Friction("p*_l", law)


@procedure("", None, when=PMT | EXPONENTIAL)
def friction__exponential(ground: Strata, make: Make, pile_alpha: Exponentials) -> Friction:
    """Unit shaft friction: at each depth, α·(a·pl* + b)·(1 − exp(−c·pl*)) in MPa, capped."""

    def law(part: Stratum) -> Law:
        (alpha, cap), basis = pile_alpha.cell(make, part.layer, "qs")
        a, b, c = next(shape for family, shape in pile_alpha.shapes.items() if family == part.layer.family)

        def qs(pl_net: Array) -> Array:
            return np.asarray(np.minimum(alpha * (a * pl_net + b * MPa) * -np.expm1(-c * pl_net / MPa), cap))

        label = Text("α = {alpha}; a, b, c = {shape:; }; ≤ {cap:kPa}", alpha=alpha, shape=[a, b, c], cap=cap)
        return Law(label, qs, ground.profile("pl_net"), basis)

    return Friction("p*_l", law)


@procedure("", None, when=CPT)
def friction__cpt(ground: Strata, make: Make, pile_beta: ConeRatios) -> Friction:
    """Unit shaft friction: at each depth, qc over the ratio β of the pile and the soil, capped."""
    least_qc = pile_beta.least_qc

    def law(part: Stratum) -> Law:
        ratio, basis = pile_beta.cell(make, part.layer, "qs")

        def qs(qc: Array) -> Array:
            uncapped = qc / ratio.beta if ratio.beta else np.full_like(qc, np.inf)
            return np.where(reaches(qc, least_qc), _capped(uncapped, ratio.cap), 0.0)

        terms = [Text("β = {beta}", beta=ratio.beta)] if ratio.beta else []
        terms += [] if ratio.cap is None else [Text("≤ {cap:kPa}", cap=ratio.cap)]
        terms += [Text("nil under {qc:kPa}", qc=least_qc)] if least_qc else []
        return Law(Text("{terms:; }", terms=terms), qs, ground.profile("qc"), basis, least_qc)

    return Friction("q_c", law)


@procedure("", None, when=LAB)
def friction__lab(ground: Strata, pile_adhesion: float) -> Friction:
    """Unit shaft friction: β·cu, or β·c where there is no cu, or K·tanδ·σ′v where there is neither; capped."""
    return from_strength(ground, pile_adhesion)


def from_strength(
    ground: Strata, beta: float, gamma_phi: float = 1.0, gamma_c: float = 1.0, gamma_cu: float = 1.0
) -> Friction:
    """Friction from laboratory parameters, each over its partial factor."""

    def law(part: Stratum) -> Law:
        layer = part.layer
        if layer.cu is not None:
            share, profile = beta / gamma_cu, constant(part, layer.cu)
            label = Text("{share} × c_u", share=share)
        elif layer.c > 0:
            share, profile = beta / gamma_c, constant(part, layer.c)
            label = Text("{share} × c", share=share)
        elif layer.k_tan_delta is not None:
            share, profile = layer.k_tan_delta / gamma_phi, effective_stress(ground, part)
            label = Text("{share} × σ′_v", share=share)
        else:
            reason = Text("layer `{layer}` gives no friction; add its `cu`, `k_tan_delta` or `qs`", layer=layer.label)
            raise Unknown(reason)
        warning = None
        if layer.qs_max is None:
            warning = Text("layer `{layer}` has no `qs_max`, so its friction is not capped; add it", layer=layer.label)
        else:
            label = Text("{terms:; }", terms=[label, Text("≤ {cap:kPa}", cap=layer.qs_max)])
        return Law(label, lambda values: _capped(share * values, layer.qs_max), profile, warning=warning)

    return Friction("c_u | c | σ′_v", law)


def constant(part: Stratum, value: float) -> Profile:
    """One value through a part of a layer."""
    return _through([part.top, part.bottom], [value, value])


def effective_stress(ground: Strata, part: Stratum) -> Profile:
    """σ′v through a part of a layer."""
    depths = [part.top, *(each.bottom for each, _, _ in ground.weights(part.top, part.bottom))]
    return _through(depths, [ground.effective_stress(depth) for depth in depths])


def _through(depths: list[float], values: list[float]) -> Profile:
    z, value = np.array(depths), np.array(values)
    return Profile(z[:-1], z[1:], value[:-1], value[1:], lambda *_: Text("outside the layer"))


def _capped(qs: Array, cap: float | None) -> Array:
    return qs if cap is None else np.minimum(qs, cap)
