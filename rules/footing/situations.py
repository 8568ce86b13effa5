"""The situations in which a footing is checked."""

from collections.abc import Iterator
from itertools import pairwise

from assise.checker.elements import Job, Situation
from assise.checker.text import Text
from assise.rules.footing import base, stability, weak_layer
from assise.rules.footing.columns import summed
from assise.rules.footing.model import Footing
from assise.rules.ground.strata import Strata
from assise.rules.loads.design import design_loads


def situations(job: Job[Footing]) -> Iterator[Situation]:
    """The footing on its own, then under each set of loads, in each term, on its base and on the layers below."""
    footing = job.element
    ground: Strata = job.dossier.strata[footing.ground]
    unloaded = _unloaded(job, ground)
    yield unloaded
    if len(footing.columns) > 1 and footing.k_z:
        span = max(upper - lower for lower, upper in pairwise(sorted(pier.y for pier in footing.columns)))
        yield unloaded.varied({"scope": "span"}, {"span": span}, Text("span between columns"))
    deeper = list(
        weak_layer.layers_within_reach(ground, footing.D, footing.narrow_side) if footing.method == "lab" else ()
    )
    for loads in design_loads(job, summed(footing, footing.columns) if footing.columns else None):
        choices = base.choices(ground, footing.D, loads.state, footing.allowable)
        for loaded in loads.placed(unloaded, choices, footing.loads_at):
            for term in ground.terms_under(footing.D):
                yield loaded.varied({"term": term})
            yield from stability.situations(loaded, ground)
            for layer, top, _ in deeper:
                name = Text("layer `{layer}`", layer=layer.label)
                for term in layer.terms:
                    yield loaded.varied({"term": term, "scope": weak_layer.SCOPE}, {"D_weak": top}, name)


def _unloaded(job: Job[Footing], ground: Strata) -> Situation:
    footing, column = job.element, job.element.column
    choices = {
        "shear": "local" if footing.local_shear else "general",
        "basement": "no-basement" if footing.D_inside is None else "basement",
        "terrain": "sloping" if footing.slope else "level",
        "spans": "one-way" if footing.shape == "strip" or footing.columns else "two-way",
        "climate": "mountain" if footing.mountain else "lowland",
    }
    column_l = (column.l or column.b) if column else None
    section = column.b * (1.0 if footing.shape == "strip" else column.l or column.b) if column else 0.0
    inputs = {
        "side_L": footing.L or footing.B,
        "column_l": column_l,
        "column_area": section * max(len(footing.columns), 1),
    }
    return Situation(job, choices, inputs, {"ground": ground}, per_metre=footing.shape == "strip")
