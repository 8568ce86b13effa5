"""Settlement by Ménard's pressuremeter method. The ground under the base is cut into sixteen slices, B/2 thick."""

from collections.abc import Iterator

import numpy as np

from assise.checker.maths import Array, least, reaches, where, within
from assise.checker.nodes import Parameter, option, procedure, quantity
from assise.checker.problems import Place, Problem
from assise.checker.reading.fields import Ratio
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.footing.settlement_shape import coefficient
from assise.rules.ground.profile import TOUCH, Profile
from assise.rules.ground.strata import Strata, read_from

MENARD = {"settlement_method": "menard"}
WEIGHTED = {"menard_formula": "weighted"}

SOFTER = 0.5
"""Data that stops short is refused if its unused part is under this share of the modulus above. Assumed."""


class Band(Model):
    """α against Em/pl. `from_ratio` and `above_ratio` are lower bounds, the first included and the second not."""

    alpha: Ratio
    from_ratio: Ratio | None = None
    above_ratio: Ratio | None = None

    def holds(self, ratio: float) -> bool:
        """Whether a ratio is past the band's lower bound."""
        return bool(reaches(ratio, self.from_ratio or 0.0) and not within(ratio, self.above_ratio or 0.0))


class Rheology(Model):
    """The bands of each family of soil, from the stiffest down."""

    families: dict[str, tuple[Band, ...]]

    def faults(self) -> Iterator[Problem]:
        if not all(bands and bands[-1].holds(1e-9) for bands in self.families.values()):
            yield self.problem("families", Text("end each family with a band that has no lower bound"))


DECLARED = (
    option("menard_formula", ("original", "weighted"), from_pack=True),
    Parameter("B_reference", "B_ref", "m", Text("Reference width of Ménard's method.")),
    Parameter("alpha_table", "", None, Text("Table of rheological coefficients."), table=Rheology),
    coefficient("lambda_c", "λ_c", Text("Shape coefficient of the spherical settlement.")),
    coefficient("lambda_d", "λ_d", Text("Shape coefficient of the deviatoric settlement.")),
)


@quantity("q", "kPa", when=MENARD | WEIGHTED, basis="public-transcription")
def q_service__mean(N: Array, A: Array, q_0: Array) -> Array:
    """Net mean pressure under the service load."""
    return N / A - q_0


def _segment_means(part: Profile) -> Array:
    """The exact harmonic mean of each segment, along which Em is linear."""
    growth = part.at_bottoms / part.at_tops - 1
    return np.asarray(part.at_tops * np.divide(growth, np.log1p(growth), out=np.ones_like(growth), where=growth != 0))


def _harmonic_mean(part: Profile) -> float:
    return 1 / float(np.average(1 / _segment_means(part), weights=part.bottoms - part.tops))


def _source(ground: Strata) -> Place:
    return ground.ground.where("layers" if ground.profile("Em").readings is None else "pmt")


def _over(ground: Strata, D: float, B_min: float, first: int, last: int) -> Worked:
    part = ground.profile("Em").between(D + (first - 1) * B_min / 2, D + last * B_min / 2)
    columns = (Column("top", Text("From"), "m"), Column("bottom", Text("To"), "m"), Column("Em", "E_M", "kPa"))
    rows = tuple(map(tuple, np.column_stack([part.tops, part.bottoms, _segment_means(part)]).tolist()))
    return Worked(_harmonic_mean(part), Table(columns, rows), place=_source(ground))


@procedure("n", "")
def menard_slices(ground: Strata, D: float, B_min: float) -> Worked:
    """Number of slices, B/2 thick, over which Em is known: 16, 8 or 5."""
    profile, needed = ground.profile("Em"), D + 8 * B_min
    known = profile.known_to(D)
    count = next((count for count in (16, 8) if D + count * B_min / 2 <= known + TOUCH), 5)
    if count == 16:
        return Worked(count)
    depth = D + count * B_min / 2
    used = _harmonic_mean(profile.between(D, depth))
    if known > depth + TOUCH and _harmonic_mean(profile.between(depth, known)) < SOFTER * used:
        reason = Text(
            "Em is known only to {known:m}, and the ground gets much softer below {depth:m}; "
            "give it down to {needed:m}",
            known=known,
            depth=depth,
            needed=needed,
        )
        raise Unknown(reason)
    warning = Text(
        "Em is not known down to {needed:m}, so Ménard's settlement stops at {depth:m} "
        "and assumes stiffer ground below",
        needed=needed,
        depth=depth,
    )
    return Worked(count, warning=warning)


@procedure("E_1", "kPa")
def E_1(ground: Strata, D: float, B_min: float) -> Worked:
    """Harmonic mean of Em over the first slice."""
    return _over(ground, D, B_min, 1, 1)


@procedure("E_2", "kPa")
def E_2(ground: Strata, D: float, B_min: float) -> Worked:
    """Harmonic mean of Em over the second slice."""
    return _over(ground, D, B_min, 2, 2)


@procedure("E_3…5", "kPa")
def E_3_5(ground: Strata, D: float, B_min: float) -> Worked:
    """Harmonic mean of Em over slices 3 to 5."""
    return _over(ground, D, B_min, 3, 5)


def _as_above(modulus: float) -> Worked:
    return Worked(modulus, remark=Text("not known, so taken equal to that of the slices above"), basis="assumed")


@procedure("E_6…8", "kPa")
def E_6_8(ground: Strata, D: float, B_min: float, menard_slices: float, E_3_5: float) -> Worked:
    """Harmonic mean of Em over slices 6 to 8."""
    return _over(ground, D, B_min, 6, 8) if menard_slices >= 8 else _as_above(E_3_5)


@procedure("E_9…16", "kPa")
def E_9_16(ground: Strata, D: float, B_min: float, menard_slices: float, E_6_8: float) -> Worked:
    """Harmonic mean of Em over slices 9 to 16."""
    return _over(ground, D, B_min, 9, 16) if menard_slices >= 16 else _as_above(E_6_8)


@quantity("E_c", "kPa")
def E_c(E_1: Array) -> Array:
    """Modulus of the spherical settlement."""
    return E_1


@quantity("E_d", "kPa")
def E_d(E_1: Array, E_2: Array, E_3_5: Array, E_6_8: Array, E_9_16: Array, menard_slices: Array) -> Array:
    """Modulus of the deviatoric settlement."""
    five = 1 / E_1 + 1 / (0.85 * E_2) + 1 / E_3_5
    eight = five + 1 / (2.5 * E_6_8)
    sixteen = eight + 1 / (2.5 * E_9_16)
    return where(reaches(menard_slices, 16), 4 / sixteen, where(reaches(menard_slices, 8), 3.6 / eight, 3.2 / five))


@quantity("E_d", "kPa", when=WEIGHTED, basis="public-transcription")
def E_d__weighted(E_1: Array, E_2: Array, E_3_5: Array, E_6_8: Array, E_9_16: Array) -> Array:
    """Modulus of the deviatoric settlement."""
    return 1 / (0.25 / E_1 + 0.3 / E_2 + 0.25 / E_3_5 + 0.1 / E_6_8 + 0.1 / E_9_16)  # type: ignore[no-any-return]


@procedure("α", "")
def alpha(ground: Strata, D: float, B_min: float, alpha_table: Rheology) -> Worked:
    """Rheological coefficient of the layer under the base."""
    layer, _, bottom = ground.under(D)
    if layer.alpha is not None or layer.family not in alpha_table.families:
        return read_from(layer, "alpha")
    bottom = min(bottom, D + B_min / 2)
    ratio = _harmonic_mean(ground.profile("Em").between(D, bottom)) / ground.profile("pl_net").mean(D, bottom)
    band = next(band for band in alpha_table.families[layer.family] if band.holds(ratio))
    remark = Text("{soil_class} with Em/pl* = {ratio} in the first slice", soil_class=layer.soil_class, ratio=ratio)
    return Worked(band.alpha, remark=remark, place=_source(ground))


@quantity("B_0", "m")
def B_0(B_reference: Array, B_min: Array) -> Array:
    """Reference width, or the base's if that is less."""
    return least(B_reference, B_min)


@quantity("s_c", "m")
def s_spherical(alpha: Array, q_service: Array, lambda_c: Array, B_min: Array, E_c: Array) -> Array:
    """Spherical settlement."""
    return alpha * q_service * lambda_c * B_min / (9 * E_c)


@quantity("s_d", "m")
def s_deviatoric(q_service: Array, B_0: Array, lambda_d: Array, B_min: Array, alpha: Array, E_d: Array) -> Array:
    """Deviatoric settlement."""
    return 2 * q_service * B_0 * (lambda_d * B_min / B_0) ** alpha / (9 * E_d)


@quantity("s", "m", when=MENARD)
def settlement(s_spherical: Array, s_deviatoric: Array) -> Array:
    """Settlement under the service load."""
    return s_spherical + s_deviatoric
