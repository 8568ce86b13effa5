"""The situations in which a wall is checked."""

from collections.abc import Iterator
from dataclasses import replace

from assise.checker.elements import Job, Situation
from assise.checker.text import Text
from assise.rules.earth.strength import layers_above, strength_under, terms
from assise.rules.footing import base, weak_layer
from assise.rules.ground.model import Layer
from assise.rules.ground.strata import Strata
from assise.rules.loads.combinations import Combinations, lines_of, set_label
from assise.rules.wall import cases, equilibrium, stability
from assise.rules.wall.foundation import BASE_TERMS, UNLOADED
from assise.rules.wall.model import Wall


def situations(job: Job[Wall]) -> Iterator[Situation]:
    """The wall on its own, then under each loading, in each term, on its base and on the layers below."""
    wall = job.element
    backfill, ground = (job.dossier.strata[name] for name in (wall.backfill, wall.ground))
    unloaded = _unloaded(job, backfill, ground)
    yield unloaded.varied(UNLOADED)
    is_wet = backfill.water_depth < wall.total_height or ground.water_depth < wall.D
    deeper = list(weak_layer.layers_within_reach(ground, wall.D, wall.width)) if wall.method == "lab" else []
    for loading in _loadings(job, is_wet):
        label = set_label(job.pack, loading.choices["state"], loading.choices.get("set"))
        loaded = _under(unloaded, loading, ground).varied({}, part=label)
        yield from _in_each_term(loaded, backfill, ground, ground.terms_under(wall.D))
        for layer, top, _ in deeper:
            spread = loaded.varied(
                {"scope": weak_layer.SCOPE}, {"D_weak": top}, Text("layer `{layer}`", layer=layer.label)
            )
            yield from _in_each_term(spread, backfill, ground, layer.terms)
    if figure := job.pack.figure(equilibrium.COMBINATIONS.name):
        for loading in cases.combined(wall, figure.table(Combinations).lines, is_wet=is_wet):
            tipping = _under(unloaded, loading, ground).varied({"scope": equilibrium.SCOPE}, part=Text("EQU"))
            yield from _in_each_term(tipping, backfill, ground, ("long",))
    yield from stability.situations(unloaded, backfill, ground)


def _unloaded(job: Job[Wall], backfill: Strata, ground: Strata) -> Situation:
    wall = job.element
    choices = {
        "passive": "passive-counted" if wall.passive else "passive-ignored",
        "settlement_asked": "asked" if wall.settlement or _is_combined(job) else "unasked",
    }
    # A code's own sliding rule takes the whole strength of the ground, unless the dossier states a share.
    shares = {"contact_friction": "base_friction", "contact_adhesion": "base_adhesion"}
    inputs = {name: 1.0 for name, field in shares.items() if field not in wall.model_fields_set}
    inputs |= {"gamma_w": job.dossier.gamma_w, "H_L": 0.0, "M_L": 0.0}
    return Situation(job, choices, inputs, {"ground": ground, "backfill": backfill}, per_metre=True)


def _is_combined(job: Job[Wall]) -> bool:
    return job.options["wall_safety"] == "combined-actions"


def _loadings(job: Job[Wall], is_wet: bool) -> Iterator[cases.Loading]:
    if _is_combined(job):
        yield from cases.combined(job.element, lines_of(job.pack), is_wet=is_wet)
    else:
        yield cases.service()
    if job.element.seismic:
        yield cases.seismic(job.element)


def _under(unloaded: Situation, loading: cases.Loading, ground: Strata) -> Situation:
    wall: Wall = unloaded.job.element
    choices = {**base.choices(ground, wall.D, loading.choices["state"], wall.allowable), **loading.choices}
    if choices["actions"] == "seismic":
        choices["passive"] = "passive-ignored"
    elif wall.theory == "coulomb" and not wall.base.heel:
        choices["thrust_on"] = "back-face"
    return replace(unloaded, cases=loading.cases).varied(choices, loading.inputs)


def _in_each_term(loaded: Situation, backfill: Strata, ground: Strata, bearing: tuple[str, ...]) -> Iterator[Situation]:
    """`bearing` holds the terms of the layer that bears. Only Rankine's pressures have a short term."""
    wall: Wall = loaded.job.element
    is_shaken = loaded.options["actions"] == "seismic"
    behind = layers_above(backfill, wall.total_height) if wall.theory == "rankine" and not is_shaken else []
    resists = loaded.options["passive"] == "passive-counted" and loaded.options["actions"] == "unfactored"
    in_front = layers_above(ground, wall.D) if resists else []
    for choices, part in terms([*behind, *in_front], short="short" in bearing):
        is_undrained = strength_under(choices).is_undrained
        at_foot: list[Layer] = layers_above(backfill, wall.stem.height)[-1:] if behind else []
        laws = {
            "active_law": "undrained" if any(map(is_undrained, at_foot)) else _drained_law(wall, is_shaken),
            "passive_law": "undrained" if any(map(is_undrained, in_front[-1:])) else "rankine-level",
            "base_term": BASE_TERMS["short" if choices["term"] == "short" and "short" in bearing else "long"],
        }
        yield loaded.varied({**choices, **laws}, part=part)


def _drained_law(wall: Wall, is_shaken: bool) -> str:
    if is_shaken:
        return "mononobe-okabe"
    rankine = "rankine-slope" if wall.slope else "rankine-level"
    return {"rankine": rankine, "coulomb": "coulomb", "at_rest": "at-rest"}[wall.theory]
