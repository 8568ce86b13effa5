"""The characteristic resistance over several profiles of tests, each a ground of the dossier."""

from dataclasses import dataclass

import numpy as np

from assise.checker.elements import Situation
from assise.checker.evaluation import Evaluation
from assise.checker.judging import joined
from assise.checker.maths import Array, least, where, within
from assise.checker.nodes import Input, option, procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.piles.inputs import GROUP
from assise.rules.piles.limits import FORMS, PARTIAL

LISTED = {"survey": "several-grounds"}
AVERAGED = LISTED | PARTIAL


@dataclass(frozen=True, eq=False)
class Survey:
    """The same pile in the ground of each profile."""

    situations: dict[str, Situation]

    def resistances(self, name: str) -> Array:
        """`Q_pu` or `Q_su` in each ground. Raises `Unknown` if one of them cannot give it."""
        values = []
        for ground, situation in self.situations.items():
            evaluation = Evaluation([situation], {})
            if reasons := evaluation.reasons(name, 0):
                raise Unknown(Text("in profile `{ground}`, {reason}", ground=ground, reason=joined(reasons)))
            values.append(evaluation.rows(name)[0])
        return np.array(values)


DECLARED = (
    option("survey", ("one-ground", "several-grounds")),
    Input("profile_grounds", "", None, Text("The ground of each profile."), when=LISTED),
)


@procedure(
    "n_p", "", when={**LISTED, "pile_limits": [form for form in FORMS if form != "partial-factors"]}, report=True
)
def unused_profiles(profiles: float) -> Worked:
    """Number of profiles, of which this code takes no account."""
    return Worked(profiles, warning=Text("this code uses `ground` alone; check the other `profiles` as elements"))


@procedure("", None, when=AVERAGED)
def tips(profile_grounds: Survey, term: str) -> Worked:
    """Ultimate resistance of the tip in each profile.

    The survey is already in its term. The edge tells the engine that the rules downstream must run in each.
    """
    return _listed(profile_grounds, "Q_pu")


@procedure("", None, when=AVERAGED)
def shafts(profile_grounds: Survey) -> Worked:
    """Ultimate resistance of the shaft in each profile."""
    return _listed(profile_grounds, "Q_su")


def _listed(survey: Survey, name: str) -> Worked:
    values = tuple(survey.resistances(name).tolist())
    columns = (Column("ground", Text("Profile")), Column(name, name, "kN"))
    return Worked(values, Table(columns, tuple(zip(survey.situations, values, strict=True))))


@procedure("Q_pu,mean", "kN", when=AVERAGED)
def Q_pu_mean(tips: tuple[float, ...]) -> float:
    """Mean resistance of the tip over the profiles."""
    return float(np.mean(tips))


@procedure("Q_su,mean", "kN", when=AVERAGED)
def Q_su_mean(shafts: tuple[float, ...]) -> float:
    """Mean resistance of the shaft over the profiles."""
    return float(np.mean(shafts))


@procedure("Q_pu,weak", "kN", when=AVERAGED)
def Q_pu_weakest(tips: tuple[float, ...], shafts: tuple[float, ...]) -> float:
    """Resistance of the tip in the profile of least ultimate load."""
    return tips[np.add(tips, shafts).argmin()]


@procedure("Q_su,weak", "kN", when=AVERAGED)
def Q_su_weakest(tips: tuple[float, ...], shafts: tuple[float, ...]) -> float:
    """Resistance of the shaft in the profile of least ultimate load."""
    return shafts[np.add(tips, shafts).argmin()]


@procedure("Q_su,min", "kN", when=AVERAGED)
def Q_su_least(shafts: tuple[float, ...]) -> float:
    """Least resistance of the shaft over the profiles."""
    return min(shafts)


@quantity("R_mean", "kN", when=AVERAGED)
def Q_k_mean(Q_pu_mean: Array, Q_su_mean: Array, xi_3: Array) -> Array:
    """Mean ultimate load over its correlation factor."""
    return (Q_pu_mean + Q_su_mean) / xi_3


@quantity("R_weak", "kN", when=AVERAGED)
def Q_k_weakest(Q_pu_weakest: Array, Q_su_weakest: Array, xi_4: Array) -> Array:
    """Least ultimate load over its correlation factor."""
    return (Q_pu_weakest + Q_su_weakest) / xi_4


@quantity("R_b,k", "kN", when=AVERAGED)
def Q_pk(Q_k_mean: Array, Q_k_weakest: Array, Q_pu_mean: Array, xi_3: Array, Q_pu_weakest: Array, xi_4: Array) -> Array:
    """Characteristic resistance of the base."""
    return where(within(Q_k_mean, Q_k_weakest), Q_pu_mean / xi_3, Q_pu_weakest / xi_4)


@quantity("R_s,k", "kN", when=AVERAGED)
def Q_sk(Q_k_mean: Array, Q_k_weakest: Array, Q_pk: Array) -> Array:
    """Characteristic resistance of the shaft."""
    return least(Q_k_mean, Q_k_weakest) - Q_pk


@quantity("R_t,k", "kN", when=AVERAGED)
def Q_tk(Q_su_mean: Array, xi_3: Array, Q_su_least: Array, xi_4: Array) -> Array:
    """Characteristic resistance in tension."""
    return least(Q_su_mean / xi_3, Q_su_least / xi_4)


@quantity("R_b,k,block", "kN", when={**AVERAGED, **GROUP}, basis="assumed")
def Q_pk_block(Q_pk: Array, block_B: Array, block_L: Array, rho_p: Array, area: Array) -> Array:
    """Characteristic resistance of the base."""
    return Q_pk * block_B * block_L / (rho_p * area)


@quantity("R_s,k,block", "kN", when={**AVERAGED, **GROUP}, basis="assumed")
def Q_sk_block(Q_sk: Array, block_B: Array, block_L: Array, perimeter: Array) -> Array:
    """Characteristic resistance of the shaft."""
    return Q_sk * 2 * (block_B + block_L) / perimeter
