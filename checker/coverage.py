"""The checks that stand for rules that did not run. A rule that never fired is not a success."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from assise.checker.elements import Job, Situation
from assise.checker.extensions import is_own_limit
from assise.checker.graph import Catalogue, Graph
from assise.checker.nodes import Computed
from assise.checker.packs import Pack
from assise.checker.result import Check
from assise.checker.terms import STATES, covers
from assise.checker.text import Text

_Firing = tuple[str, str | None]
"""A rule, and a limit state in which it ran."""


def unfired(job: Job[Any], situations: Sequence[Situation], checks: Sequence[Check]) -> tuple[Check, ...]:
    """A `not_checked` for each required limit state without a load, and a `not_applicable` for other idle rules."""
    graphs = frozenset(each.graph for each in situations)
    return _shared(job.type.catalogue, job.pack, graphs, frozenset((check.rule, check.state) for check in checks))


@lru_cache(maxsize=256)
def _shared(catalogue: Catalogue, pack: Pack, graphs: frozenset[Graph], fired: frozenset[_Firing]) -> tuple[Check, ...]:
    """Elements that ran the same rules through the same graphs lack the same checks."""
    return tuple(_unfired(catalogue, pack, graphs, fired))


def _unfired(catalogue: Catalogue, pack: Pack, graphs: frozenset[Graph], fired: frozenset[_Firing]) -> Iterator[Check]:
    ran: dict[str, set[str | None]] = defaultdict(set)
    for name, state in fired:
        ran[name].add(state)
    for name in catalogue.rules:
        setting = pack.rules.get(name)
        if setting is None:
            continue
        states = ran[name]
        required = () if setting.advisory else pack.requires if setting.requires is None else setting.requires
        lacking = [
            key
            for key in required
            if key not in states
            and any(covers(key, state) and setting.runs_at(state) for state in STATES)
            and not any(covers(key, state) for state in states)
        ]
        if states and not lacking:
            continue
        variants = [node for node in catalogue.variants[name] if isinstance(node, Computed)]
        concerned = next((node for node in variants if _concerns(node, graphs)), None)
        common: dict[str, Any] = {"citation": setting.citation, "advisory": setting.advisory}
        if concerned and lacking:
            for key in lacking:
                reason = Text("there is no load at {state}; add one to `loads`, or give `actions`", state=key)
                yield Check(name, concerned.description, "not_checked", key, reason=reason, **common)
        elif concerned and setting.states:
            reason = Text("there is no load at {state}", state=list(setting.states))
            yield Check(name, concerned.description, "not_applicable", reason=reason, **common)
        elif concerned and is_own_limit(name) and not setting.advisory:
            reason = Text("this quantity exists only under loads; give the limit its `states`")
            yield Check(name, concerned.description, "not_checked", reason=reason, **common)
        elif not states and (absent := next((node.absent for node in variants if node.absent), None)):
            yield Check(name, variants[0].description, "not_applicable", reason=absent, **common)


def uncovered(job: Job[Any], alternatives: Sequence[str]) -> Check:
    """The check of an element whose code has no rule for its type."""
    reason = Text(
        "{code} has no rules for `{type}`; use one of {codes}",
        code=job.pack.name,
        type=job.type.name,
        codes=list(alternatives),
    )
    return Check(f"{job.type.name}.code", Text("The code covers this type of element."), "not_checked", reason=reason)


def _concerns(rule: Computed, graphs: frozenset[Graph]) -> bool:
    """Whether the rule would run on the element, given a load in the right state."""
    options = [name for name in rule.when if name not in ("state", "term")]
    return any(all(rule.allows(name, each.options.get(name)) for name in options) for each in graphs)
