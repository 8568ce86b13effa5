"""The sums that a code makes of characteristic actions."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from math import prod
from typing import Annotated, Literal

from pydantic import Field

from assise.checker.nodes import Parameter
from assise.checker.packs import Pack
from assise.checker.reading.fields import Amount, Choice, Flag
from assise.checker.reading.model import Model
from assise.checker.terms import Basis, State
from assise.checker.text import Text
from assise.rules.loads.model import Action, ActionKind, FactorSet

Factors = tuple[float, ...]
"""The factor on each action, in the order of the actions."""

_Psi = Annotated[Literal["psi0", "psi1", "psi2"], Choice()]


class Share(Model):
    """The factor on a variable action, times one of its ψ, which is 1 for an action that has none."""

    factor: Amount = 1.0
    psi: _Psi | None = None

    def reduction(self, action: Action) -> float:
        """The ψ that an action takes."""
        return action.psi[int(self.psi[-1])] if self.psi and action.psi else 1.0


class Geotechnical(Model):
    """The factors that actions from the ground take in place of those of their line."""

    G: Annotated[tuple[Amount, ...], Field(min_length=1)]
    variable: Amount


class Combination(Model):
    """One line of a code's table of combinations."""

    state: State
    set: FactorSet | None = None
    G: Annotated[tuple[Amount, ...], Field(min_length=1)]
    """The factors that each permanent action takes in turn."""
    leading: Share | None = None
    others: Share | None = None
    """What the variable actions that do not lead take, when they are present."""
    kinds: tuple[ActionKind, ...] = ("Q", "W", "S")
    unloaded: Flag = True
    """Whether the case with no variable action is among the cases."""
    each: ActionKind | None = None
    """The kind of action that is added, one at a time; with none of that kind, there is no case."""
    both_ways: Flag = False
    with_psi: Flag | None = None
    """Whether the line is only for actions that have ψ, or only for those that have none."""
    geotechnical: Geotechnical | None = None
    basis: Basis | None = None
    """Where it is not that of the table."""

    def permanent(self, action: Action) -> tuple[float, ...]:
        """The factors that a permanent action takes in turn."""
        return self.geotechnical.G if self.geotechnical and action.geotechnical else self.G

    def variable(self, action: Action, share: Share) -> float:
        """The whole factor on a variable action that leads or accompanies."""
        factor = self.geotechnical.variable if self.geotechnical and action.geotechnical else share.factor
        return factor * share.reduction(action)


class Combinations(Model):
    """A code's table of combinations."""

    lines: tuple[Combination, ...]


COMBINATIONS = Parameter("combinations", "", None, Text("How the code combines actions."), table=Combinations)


@lru_cache(maxsize=128)
def lines_of(pack: Pack) -> tuple[Combination, ...]:
    """The combinations of a code."""
    figure = pack.figure(COMBINATIONS.name)
    return figure.table(Combinations).lines if figure else ()


@lru_cache(maxsize=512)
def factor_sets(pack: Pack, state: str | None = "ELU") -> tuple[str, ...]:
    """The sets of factors under each of which a code wants a limit state checked: A1 and A2 under DA1."""
    return tuple(dict.fromkeys(line.set for line in lines_of(pack) if line.state == state and line.set))


def set_label(pack: Pack, state: str | None, name: str | None) -> Text | None:
    """What tells a row from its namesake in another set of factors. None where the code has but one set."""
    return Text("set {set}", set=name) if name and len(factor_sets(pack, state)) > 1 else None


def combine(line: Combination, actions: Sequence[Action]) -> Iterator[Factors]:
    """The factors of every case that a line makes. Cases may repeat."""
    for added, variable in _exceptional(line, actions):
        for permanent in _permanent(line, actions):
            for present in _variable(line, actions, variable):
                factors = permanent | present | added
                if any(factors.values()):
                    yield tuple(round(factors.get(at, 0.0), 12) for at in range(len(actions)))


def count(line: Combination, actions: Sequence[Action]) -> int:
    """How many sums `combine` goes through, without making any."""
    groups = _groups(actions, [at for at, each in enumerate(actions) if each.kind == "G"])
    permanent = prod(sum(len(line.permanent(actions[at])) for at in group) for group in groups)
    total = 0
    for _, variable in _exceptional(line, actions):
        sizes = [len(group) for group in _groups(actions, variable)]
        ways = [size + 1 if line.others else 1 for size in sizes]
        free = prod(ways)
        led = sum(size * free // own for size, own in zip(sizes, ways, strict=True)) + (line.unloaded or not sizes)
        total += led if line.leading else free
    return permanent * total


def _exceptional(line: Combination, actions: Sequence[Action]) -> Iterator[tuple[dict[int, float], list[int]]]:
    """Each action that the line adds, or none; and the variable actions that may go with it."""
    if line.with_psi not in (None, any(action.psi for action in actions)):
        return
    signs = (1.0, -1.0) if line.both_ways else (1.0,)
    exceptional = [{at: sign} for at, each in enumerate(actions) if each.kind == line.each for sign in signs]
    for added in exceptional if line.each else [{}]:
        excluded = {actions[at].group for at in added} - {None}
        yield added, [at for at, each in enumerate(actions) if each.kind in line.kinds and each.group not in excluded]


def _permanent(line: Combination, actions: Sequence[Action]) -> Iterator[dict[int, float]]:
    """Each permanent action is favourable or not on its own. Of a group, exactly one is present."""
    groups = _groups(actions, [at for at, each in enumerate(actions) if each.kind == "G"])
    choices = ([(at, factor) for at in group for factor in line.permanent(actions[at])] for group in groups)
    return map(dict, product(*choices))


def _variable(line: Combination, actions: Sequence[Action], candidates: list[int]) -> Iterator[dict[int, float]]:
    """Each action leads in turn, and of every other group one accompanies it or none does."""
    groups = _groups(actions, candidates)

    def accompanying(among: list[list[int]]) -> Iterator[dict[int, float]]:
        share = line.others
        choices = [[None, *group] for group in among] if share else []
        for chosen in product(*choices):
            yield {at: line.variable(actions[at], share) for at in chosen if share and at is not None}

    if line.leading is None:
        yield from accompanying(groups)
        return
    for group in groups:
        for at in group:
            for others in accompanying([each for each in groups if each is not group]):
                yield {at: line.variable(actions[at], line.leading)} | others
    if line.unloaded or not groups:
        yield {}


def _groups(actions: Sequence[Action], members: list[int]) -> list[list[int]]:
    groups: dict[object, list[int]] = {}
    for at in members:
        groups.setdefault(actions[at].group or at, []).append(at)
    return list(groups.values())


def case_name(factors: Factors, actions: Sequence[Action]) -> str:
    """A case by its sum, permanent actions first: `1.35G+1.5Q`."""
    ranks = {"G": 0, "E": 2, "A": 2}
    name = ""
    for factor, action in sorted(zip(factors, actions, strict=True), key=lambda pair: ranks.get(pair[1].kind, 1)):
        if factor:
            multiple = "" if abs(factor) == 1 else f"{abs(factor):g}" + ("" if action.name[0].isalpha() else "×")
            name += ("+" if factor > 0 else "-") + multiple + action.name
    return name.removeprefix("+")
