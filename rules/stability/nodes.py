"""From a node `section` to the safety factor `Fs` and its rule, under each kind of code."""

from collections.abc import Iterator
from dataclasses import replace

from assise.checker.comparison import Comparison, at_least
from assise.checker.elements import Cases, Situation
from assise.checker.maths import Array, reaches
from assise.checker.nodes import Node, Parameter, When, option, procedure, rule
from assise.checker.text import Text
from assise.checker.working import Unknown, Worked
from assise.rules.ground import strength
from assise.rules.loads.combinations import factor_sets
from assise.rules.stability.search import Slip, critical_slip
from assise.rules.stability.section import Factors, Section
from assise.rules.stability.tables import circle_table, factor_table, slice_table

GLOBAL, REDUCED, PARTIAL = ({"slip_format": name} for name in ("global-factor", "reduced-strength", "partial-factors"))

_DECLARED = (
    option("slip_format", ("global-factor", "reduced-strength", "partial-factors"), from_pack=True),
    Parameter("slip_gamma_phi", "γ_mφ", "", Text("Factor on tanφ, against a slip.")),
    Parameter("slip_gamma_c", "γ_mc", "", Text("Factor on cohesion, drained or not, against a slip.")),
    Parameter("slip_gamma_G", "γ_G", "", Text("Factor on permanent actions, against a slip.")),
    Parameter("slip_gamma_E", "γ_E", "", Text("The part of γG that is applied to the driving moment.")),
    Parameter("slip_gamma_Q", "γ_Q", "", Text("Factor on variable actions, against a slip.")),
)


@procedure("", None, when=GLOBAL)
def slip_factors__global() -> Factors:
    """Strengths and loads are taken unfactored."""
    return Factors()


@procedure("", None, when=REDUCED)
def slip_factors__reduced(slip_gamma_phi: float, slip_gamma_c: float) -> Worked:
    """tanφ and the cohesion of every layer are divided by their factors."""
    factors = Factors(slip_gamma_phi, slip_gamma_c, slip_gamma_c)
    return Worked(factors, factor_table(factors))


@procedure("", None, when=PARTIAL)
def slip_factors__partial(
    gamma_phi: float, gamma_c: float, gamma_cu: float, slip_gamma_G: float, slip_gamma_E: float, slip_gamma_Q: float
) -> Worked:
    """Strengths are divided by their factors. Variable loads are multiplied by γQ/γG, and act only where they drive.
    Cohesion is also divided by γG/γE, which is the same as multiplying every weight, load and water pressure by it.
    """
    on_weights = slip_gamma_G / slip_gamma_E
    factors = Factors(gamma_phi, gamma_c * on_weights, gamma_cu * on_weights, slip_gamma_Q / slip_gamma_G)
    return Worked(factors, factor_table(factors))


@procedure("", None)
def critical_circle(section: Section, term: str, slip_factors: Factors) -> Worked:
    """The slip circle with the least safety factor."""
    slip = critical_slip(section, term, slip_factors)
    remark = Text("the least of {count} circles", count=slip.tried)
    return Worked(slip, circle_table(slip), Text("the given circle; no other is tried") if section.circle else remark)


@procedure("F_s", "")
def Fs(critical_circle: Slip) -> Worked:
    """Safety factor by Bishop's simplified method: Σ[(c·b + (W + Q − u·b)·tanφ)/m_α] over Σ(W + Q)·sinα, with
    m_α = cosα + sinα·tanφ/Fs. Horizontal forces add their moment over the radius to the driving sum.
    """
    return Worked(critical_circle.Fs, slice_table(critical_circle))


@procedure("", None, optional=("critical_circle",))
def conclusive(critical_circle: Slip | None, Fs: float, minimum: float, slip_gamma_E: float) -> bool:
    """No lower factor can lie in ground that is not described."""
    is_ours = critical_circle is not None and critical_circle.Fs == Fs
    if critical_circle and critical_circle.doubt and is_ours and reaches(Fs, slip_gamma_E * minimum):
        raise Unknown(critical_circle.doubt)
    return True


def _holds(Fs: Array, minimum: Array) -> Comparison:
    """The ground does not slip along a circle."""
    return at_least(Fs, minimum)


def _holds_factored(Fs: Array, slip_gamma_E: Array, minimum: Array) -> Comparison:
    """The ground does not slip along a circle."""
    return at_least(Fs, slip_gamma_E * minimum)


def checked_by(name: str, when: When | None = None) -> tuple[Node, ...]:
    """The rule `name`, which exists `when` those options hold, and every node between it and `section`."""
    when, requires = when or {}, (conclusive.name,)
    return (
        *_DECLARED,
        *strength.DECLARED,
        slip_factors__global,
        slip_factors__reduced,
        slip_factors__partial,
        critical_circle,
        Fs,
        replace(conclusive, wiring={**conclusive.wiring, "minimum": f"{name}.minimum"}),
        rule(name, "", when=when, requires=requires)(_holds),
        rule(name, "", when={**when, **PARTIAL}, requires=requires)(_holds_factored),
    )


def under_code(situation: Situation, name: str) -> Iterator[Situation]:
    """A situation with no load case of its own, in each limit state and set of factors that the rule `name` wants.

    Where there are several sets, each is a case.
    """
    pack = situation.job.pack
    for state in (pack.rules[name].states or (None,)) if name in pack.rules else ():
        sets = factor_sets(pack, state) if state else ()
        for each in sets or (None,):
            cases = Cases([each]) if len(sets) > 1 else situation.cases
            yield replace(situation, cases=cases).varied({"state": state, "set": each})
