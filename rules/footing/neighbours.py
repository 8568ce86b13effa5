"""Give each footing that has a position what it takes from the others."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from assise.checker.elements import Peek, Situation
from assise.checker.maths import Array
from assise.checker.nodes import MAIN
from assise.checker.terms import SERVICE
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.footing.model import Footing
from assise.rules.footing.neighbours_plan import Ledger, Plan, cases_of
from assise.rules.footing.neighbours_rules import AMONG, STEP, Neighbours
from assise.rules.settlement.differential import PAIR, UNPAIRED, against

NEAREST = 8
"""So many footings are compared first, to bound how far away a worse pair could be."""


def relate(situations: list[Situation], peek: Peek) -> list[Situation]:
    """The situations, with the neighbours' stress in the service ones, and one more for each pair that governs."""
    if not situations:
        return situations
    dossier = situations[0].job.dossier
    footings = {each.id: each for each in dossier.elements if isinstance(each, Footing)}
    footings |= {each.job.element.id: each.job.element for each in situations}
    placed = [footing for footing in footings.values() if footing.x is not None]
    if len(placed) < 2:
        is_wanted = dossier.differential_limit and len(footings) > 1
        obstacle = Text("fewer than two footings have a position; give them `x` and `y`")
        return [*situations, *(_unpaired(each, obstacle) for each in situations if is_wanted and _in_service(each))]
    plan = Plan(placed)
    on_plan = [each for each in situations if each.job.element.id in plan.index]
    unloaded = [each for each in on_plan if each.options["state"] is None and each.options["scope"] == MAIN]
    service = [each for each in on_plan if _in_service(each)]
    surrounded = _surrounded(plan, service, peek)
    added = [_step(plan, each) for each in unloaded]
    if dossier.differential_limit:
        # The unloaded ones run no rule. They let a footing with no service load be reported as not checked.
        added += (each.varied(PAIR) for each in unloaded)
        added += _pairs(plan, [surrounded.get(each, each) for each in service], peek)
    return [*(surrounded.get(each, each) for each in situations), *added]


def _in_service(situation: Situation) -> bool:
    options = situation.options
    return options["state"] in SERVICE and options["scope"] == MAIN and options["term"] != "short"


def _surrounded(plan: Plan, service: list[Situation], peek: Peek) -> dict[Situation, Situation]:
    """The situations whose settlement is summed over slices, each with the neighbours that load those slices."""
    by_job: dict[object, list[Situation]] = defaultdict(list)
    for each in service:
        if each.options["settlement_method"] == "oedometer":
            by_job[each.job].append(each)
    if not by_job:
        return {}
    pressures, found = Ledger(plan, service, peek(service, "q_service")), {}
    for own in by_job.values():
        neighbours = Neighbours(plan, plan.index[own[0].job.element.id], pressures, tuple(map(cases_of, own)))
        first = 0
        for each in own:
            inputs = {"neighbours": neighbours, "case_number": np.arange(first, first + each.size)}
            found[each], first = each.varied(AMONG, inputs), first + each.size
    return found


def _step(plan: Plan, unloaded: Situation) -> Situation:
    """The footing against the one whose base is stepped most steeply from its own; among equals, the nearest."""
    own = plan.index[unloaded.job.element.id]
    clearances, steps = plan.clearances(own), abs(plan.D - plan.D[own])
    with np.errstate(divide="ignore", invalid="ignore"):
        slopes = np.where(steps > 0, steps / clearances, 0.0)
    other = int(np.where(slopes == slopes.max(), plan.distances(own), np.inf).argmin())
    inputs = {"D_other": float(plan.D[other]), "clearance": float(clearances[other])}
    source = Worked(None, place=plan.footings[other].where("D"))
    traced = replace(unloaded, cases=unloaded.cases.knowing({"D_other": lambda row: source}))
    return traced.varied(STEP, inputs, against(plan.footings[other].id))


def _unpaired(situation: Situation, obstacle: Text) -> Situation:
    limit = situation.job.dossier.differential_limit
    return situation.only([0]).varied(UNPAIRED, {"obstacle": obstacle, "differential_limit": limit})


def _pairs(plan: Plan, service: list[Situation], peek: Peek) -> Iterator[Situation]:
    """Each service case, against the footing that settles most differently for its distance."""
    settlements = peek(service, "settlement")
    ledger = Ledger(plan, service, settlements)
    unknown = np.flatnonzero(~ledger.known)
    for situation, column in zip(service, settlements, strict=True):
        own = plan.index[situation.job.element.id]
        distances = plan.distances(own)
        if (unknown != own).any():
            nearest = plan.footings[unknown[distances[unknown].argmin()]]
            reason = Text("the settlement of `{other}` is not known in every service case", other=nearest.id)
            yield _unpaired(situation, reason)
        distances = np.where(ledger.known, distances, np.inf)
        if np.isfinite(distances).any():
            others, theirs = _governing(np.nan_to_num(column), ledger, situation, distances)
            for other in np.unique(others).tolist():
                rows = np.flatnonzero(others == other)
                inputs = {
                    "settlement_other": theirs[rows],
                    "spacing": float(distances[other]),
                    "differential_limit": situation.job.dossier.differential_limit,
                }
                pair = situation.only(rows.tolist()).varied(PAIR, inputs, against(plan.footings[other].id))
                yield _traced(pair, ledger, other, plan.footings[other])


def _governing(own: Array, ledger: Ledger, situation: Situation, distances: Array) -> tuple[np.ndarray, Array]:
    """For each case, the other footing of the worst pair, and its settlement."""
    low, high, least, most = ledger.under(*cases_of(situation))
    rows, candidates = np.arange(len(own)), np.argsort(distances, kind="stable")[: np.isfinite(distances).sum()]

    def ratios(among: np.ndarray) -> Array:
        return np.asarray(np.maximum(high[:, among] - own[:, None], own[:, None] - low[:, among]) / distances[among])

    spread, near = np.maximum(most - own, own - least), ratios(candidates[:NEAREST]).max(axis=1)
    reach = np.divide(spread, near, out=np.where(spread > 0, np.inf, 0.0), where=near > 0).max()
    candidates = candidates[: max(NEAREST, np.searchsorted(distances[candidates], reach, side="right"))]
    others = candidates[ratios(candidates).argmax(axis=1)]
    above, below = high[rows, others], low[rows, others]
    return others, np.where(above - own >= own - below, above, below)


def _traced(pair: Situation, ledger: Ledger, other: int, footing: Footing) -> Situation:
    """A pair that says where its values come from."""

    def settlement(row: int) -> Worked:
        if ledger.has(other, pair.options["state"], pair.cases.names[row]):
            remark = Text("`{other}`, in the same case", other=footing.id)
        else:
            remark = Text("`{other}` has no such case, so its most different settlement is taken", other=footing.id)
        return Worked(None, remark=remark, place=footing.place)

    workings = {
        "settlement_other": settlement,
        "spacing": lambda row: Worked(None, place=footing.where("x")),
        "differential_limit": lambda row: Worked(None, place=pair.job.dossier.where("differential_limit")),
    }
    return replace(pair, cases=pair.cases.knowing(workings))
