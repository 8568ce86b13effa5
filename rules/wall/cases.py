"""The load cases of a wall: as they stand, in an earthquake, or combined by the code."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from assise.checker.elements import Cases
from assise.checker.graph import Options
from assise.checker.maths import Array
from assise.rules.loads.combinations import Combination, case_name, combine
from assise.rules.loads.model import Action
from assise.rules.wall.model import Wall

_FACTORS = ("on_wall", "on_fill", "on_earth", "on_water", "on_top", "on_surcharge", "on_heel")


class Loading(NamedTuple):
    """Cases that share a limit state, and the inputs that tell them apart."""

    choices: Options
    cases: Cases
    inputs: Mapping[str, Array]


def service() -> Loading:
    """The surcharge pushes, and then weighs on the heel as well."""
    cases = Cases(["service", "service-heel"])
    return Loading({"state": "ELS", "actions": "unfactored"}, cases, {"on_heel": np.array([0.0, 1.0])})


def seismic(wall: Wall) -> Loading:
    """Both senses of the vertical acceleration, and both places of a surcharge."""
    senses, places = {"seismic-up": -1.0, "seismic-down": 1.0}, {"": 0.0} | ({"-heel": 1.0} if wall.surcharge else {})
    rows = {sense + place: (senses[sense], places[place]) for sense in senses for place in places}
    inputs = dict(zip(("k_v_sign", "on_heel"), np.array(list(rows.values())).T, strict=True))
    return Loading({"state": "ELA", "actions": "seismic"}, Cases(list(rows)), inputs)


def combined(wall: Wall, lines: Iterable[Combination], *, is_wet: bool) -> Iterator[Loading]:
    """The cases that each line of a code makes of the wall's weight, its thrust, the water and the surcharge."""
    for line in lines:
        actions, feeds = zip(*_actions(wall, is_wet, apart=line.geotechnical is not None), strict=True)
        if rows := list(dict.fromkeys(combine(line, actions))):
            columns = np.array(rows) @ np.array([[name in fed for name in _FACTORS] for fed in feeds])
            cases = Cases([case_name(factors, actions) for factors in rows])
            choices = {"state": line.state, "set": line.set, "actions": "combined"}
            yield Loading(choices, cases, dict(zip(_FACTORS, columns.T, strict=True)))


def _actions(wall: Wall, is_wet: bool, *, apart: bool) -> Iterator[tuple[Action, tuple[str, ...]]]:
    """Each action, and the factors that it feeds. The weights are one action, unless the code factors them apart."""

    def permanent(name: str, *, geotechnical: bool = True) -> Action:
        return Action.model_construct(name=name, kind="G", geotechnical=geotechnical)

    yield permanent("G", geotechnical=False), ("on_wall",) if apart else ("on_wall", "on_fill")
    if apart:
        yield permanent("G_fill"), ("on_fill",)
    yield permanent("G_earth"), ("on_earth",)
    if is_wet:
        yield permanent("G_water"), ("on_water",)
    if wall.top_load.N or wall.top_load.H:
        yield permanent("G_top", geotechnical=False), ("on_top",)
    if wall.surcharge:
        for name, fed in (("Q", ("on_surcharge",)), ("Q_heel", ("on_surcharge", "on_heel"))):
            yield Action.model_construct(name=name, kind="Q", group="Q", psi=wall.psi, geotechnical=True), fed
