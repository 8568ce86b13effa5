"""The element type `embedded_wall`, and the situations in which it is checked."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from assise.checker.elements import Cases, ElementType, Job, Situation
from assise.checker.graph import Catalogue
from assise.checker.nodes import collect
from assise.checker.text import Text
from assise.rules import unexamined
from assise.rules.earth import coefficients, strength
from assise.rules.embedded_wall import checks, inputs, piping, pressures
from assise.rules.embedded_wall.model import EmbeddedWall
from assise.rules.embedded_wall.sizing import DIMENSIONS
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata
from assise.rules.loads.combinations import case_name, combine, lines_of, set_label
from assise.rules.loads.model import Action


def situations(job: Job[EmbeddedWall]) -> Iterator[Situation]:
    """The wall in each term, as it stands and under each set of partial factors."""
    wall = job.element
    ground: Strata = job.dossier.strata[wall.ground]
    water_inside = max(wall.excavation, ground.water_depth) if wall.water_inside is None else wall.water_inside
    layout = {
        "support": "anchored" if wall.anchor else "cantilever",
        "seepage": "inflow" if water_inside > ground.water_depth + TOUCH else "no-inflow",
    }
    bare = Situation(job, layout, {"water_inside": water_inside}, {"ground": ground}, per_metre=True)
    above, below = (strength.layers_above(ground, wall.excavation + more) for more in (0.0, wall.embedment))
    floor = [each.layer for each in ground.layers if each.bottom > wall.excavation + TOUCH][:1]
    for choices, part in strength.terms(below):
        is_undrained = strength.strength_under(choices).is_undrained
        laws = {
            name: "undrained" if any(map(is_undrained, layer)) else "rankine-level"
            for name, layer in (("active_law", above[-1:]), ("passive_law", floor))
        }
        in_term = bare.varied({**choices, **laws}, part=part)
        yield in_term
        if job.options["embedment_safety"] == "partial-factors":
            yield from _factored(in_term)


def _factored(situation: Situation) -> Iterator[Situation]:
    kinds = ("G", "Q") if situation.job.element.surcharge else ("G",)
    actions = [Action.model_construct(name=kind, kind=kind, geotechnical=True) for kind in kinds]
    for line in lines_of(situation.job.pack):
        if line.state == "ELU" and (rows := list(dict.fromkeys(combine(line, actions)))):
            factors = dict(
                zip(("on_earth", "on_surcharge"), np.array([(*row, 0.0)[:2] for row in rows]).T, strict=True)
            )
            named = replace(situation, cases=Cases([case_name(row, actions) for row in rows]))
            label = set_label(situation.job.pack, line.state, line.set)
            yield named.varied({**inputs.DESIGN, "state": line.state, "set": line.set}, factors, label)


TYPE = ElementType(
    name="embedded_wall",
    title=Text("Embedded wall"),
    model=EmbeddedWall,
    catalogue=Catalogue(collect(inputs, strength.DECLARED, coefficients.ON_LEVEL_GROUND, pressures, checks, piping)),
    situations=situations,
    dimensions=DIMENSIONS,
    not_examined=(
        *unexamined.GROUND,
        unexamined.STRUCTURE,
        Text("The deflection, the vertical equilibrium and the global stability of an embedded wall"),
        Text("The length and the pull-out resistance of anchors"),
    ),
)
