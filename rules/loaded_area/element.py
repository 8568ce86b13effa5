"""The element type `loaded_area`. Each point is a case."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from assise.checker.elements import Cases, ElementType, Job, Peek, Situation
from assise.checker.graph import Catalogue
from assise.checker.maths import Array
from assise.checker.nodes import collect
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules import unexamined
from assise.rules.ground import advisory
from assise.rules.ground.strata import Strata
from assise.rules.loaded_area import course, settlement
from assise.rules.loaded_area.model import LoadedArea
from assise.rules.settlement import differential
from assise.rules.settlement.differential import PAIR, UNPAIRED, against


def situations(job: Job[LoadedArea]) -> Iterator[Situation]:
    """One situation, with a row per point."""
    area, points = job.element, job.element.examined
    ground: Strata = job.dossier.strata[area.ground]

    cases = Cases([point.name for point in points]).knowing(
        {
            "x": lambda row: Worked(None, place=points[row].where("x")),
            "y": lambda row: Worked(None, place=points[row].where("y")),
            "differential_limit": lambda row: Worked(None, place=area.where("differential_limit")),
        }
    )
    inputs = {
        "x": np.array([point.x for point in points]),
        "y": np.array([point.y for point in points]),
        "differential_limit": area.differential_limit,
        "zone_top": 0.0,
        "zone_bottom": max((bottom for layer, _, bottom in ground.layers if layer.Cc), default=0.0),
    }
    choices = {"survey": "off-centre" if area.misses_a_load else "covered"}
    yield Situation(job, choices, inputs, {"ground": ground}, cases)


def relate(situations: list[Situation], peek: Peek) -> list[Situation]:
    """The situations, and one more for the worst pair of points of each area that has a `differential_limit`."""
    limited = [each for each in situations if each.job.element.differential_limit]
    found = zip(limited, peek(limited, "settlement"), strict=True)
    return [*situations, *(pair for each, settlements in found for pair in _pairs(each, settlements))]


def _pairs(situation: Situation, settlements: Array) -> Iterator[Situation]:
    points = situation.job.element.examined
    x, y = np.array([(point.x, point.y) for point in points]).T
    spacings = np.hypot(x - x[:, None], y - y[:, None])
    with np.errstate(invalid="ignore"):
        ratios = (settlements[:, None] - settlements) / spacings
    if len(points) < 2:
        obstacle = Text("it takes at least two `points`; add them")
        yield situation.varied(UNPAIRED, {"obstacle": obstacle})
    elif (unknown := np.isnan(settlements)).any():
        row = int(unknown.argmax())
        obstacle = Text("the settlement at `{point}` is not known", point=points[row].name)
        yield situation.only([row]).varied(UNPAIRED, {"obstacle": obstacle})
    if not np.isnan(ratios).all():
        row, other = divmod(int(np.nanargmax(ratios)), len(points))
        inputs = {"settlement_other": float(settlements[other]), "spacing": float(spacings[row, other])}
        pair = situation.only([row]).varied(PAIR, inputs, against(points[other].name))
        source = Worked(None, remark=Text("`{other}`", other=points[other].name), place=points[other].place)
        yield replace(pair, cases=pair.cases.knowing(dict.fromkeys(inputs, lambda row: source)))


TYPE = ElementType(
    name="loaded_area",
    title=Text("Loaded area"),
    model=LoadedArea,
    catalogue=Catalogue(collect(settlement, course, differential, advisory.NODES)),
    situations=situations,
    relate=relate,
    not_examined=(
        *unexamined.GROUND,
        Text("Under a loaded area: bearing failure, lateral squeezing, immediate settlement and creep"),
    ),
)
