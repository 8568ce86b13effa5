"""The situations in which piles are checked."""

from collections.abc import Iterator

from assise.checker.elements import Job, Situation
from assise.checker.graph import Options
from assise.checker.text import Text
from assise.rules.ground.model import Layer
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata
from assise.rules.loads.design import design_loads, permanent_factors
from assise.rules.piles.kinds import STEEL, installation_of
from assise.rules.piles.model import Piles
from assise.rules.piles.profiles import Survey


def situations(job: Job[Piles]) -> Iterator[Situation]:
    """The piles on their own, then under each set of loads: in the long term, or in each term of the toe layer."""
    piles = job.element
    grounds: list[Strata] = [job.dossier.strata[name] for name in dict.fromkeys((piles.ground, *piles.profile_names))]
    unloaded, *others = (_unloaded(job, ground, grounds) for ground in grounds)
    yield unloaded
    if piles.kind == "shaft":
        yield unloaded.varied({"scope": "hand-dug"}, part=Text("width of the shaft"))
    toes = [toe for ground in grounds if (toe := _toe(piles, ground))] if piles.method == "lab" else []
    terms = dict.fromkeys(("long", *(term for toe in toes for term in toe.terms)))
    for loads in design_loads(job):
        for term in terms:
            choices: Options = {**loads.choices, "term": term}
            inputs: dict[str, object] = {}
            if piles.downdrag:
                inputs["gamma_n"] = max(permanent_factors(job.pack, loads.state, loads.set))
            if others:
                pairs = zip(grounds, (unloaded, *others), strict=True)
                inputs["profile_grounds"] = Survey({ground.name: each.varied(choices) for ground, each in pairs})
            for loaded in loads.placed(unloaded, choices, piles.loads_at):
                yield loaded.varied({}, inputs)


def _unloaded(job: Job[Piles], ground: Strata, grounds: list[Strata]) -> Situation:
    piles = job.element
    toe = _toe(piles, ground)
    settles = "unlimited"
    if piles.settlement:
        settles = "by-transfer" if ground.profile("Em").reach else "by-diameter"
    choices = {
        "installation": installation_of(piles.kind),
        "material": "steel" if piles.kind in STEEL else "concrete",
        "core": "concreted" if piles.is_concreted else "all-steel",
        "wall": "grooved" if piles.is_grooved else "smooth",
        "boring": "dry" if piles.dry else "wet",
        "section": "other-section" if piles.section else "round-section",
        "arrangement": piles.layout.arrangement,
        "drag": "downdrag" if piles.downdrag else "no-downdrag",
        "tip": "stated-tip" if toe and toe.q_pu is not None else "computed-tip",
        "origin": _origin(job, grounds),
        "survey": "several-grounds" if len(grounds) > 1 else "one-ground",
        "settles": settles,
    }
    inputs = {
        "layout": piles.layout,
        "friction_from": piles.friction_start,
        "profiles": piles.profiles if isinstance(piles.profiles, int) else len(piles.profiles),
        "column_area": 0.0,
    }
    return Situation(job, choices, inputs, {"ground": ground})


def _toe(piles: Piles, ground: Strata) -> Layer | None:
    return ground.around(piles.D).layer if ground.bottom + TOUCH > piles.D else None


def _origin(job: Job[Piles], grounds: list[Strata]) -> str:
    """`laboratory` if strength gives every resistance, `in-situ` if a sounding gives any, or else `stated`."""
    piles = job.element
    given = piles.given.keys() & job.pins.keys()
    top = max(piles.friction_start, piles.downdrag.to if piles.downdrag else 0.0)
    is_stated = []
    for ground in grounds:
        toe = _toe(piles, ground)
        is_stated.append(bool(given & {"q_pu", "Q_pu"}) or (toe is not None and toe.q_pu is not None))
        layers = (part.layer for part in ground.between(top, min(piles.D, ground.bottom)))
        is_stated += ("Q_su" in given or layer.qs is not None for layer in layers if layer.qs != 0)
    if piles.method == "lab":
        return "stated" if any(is_stated) else "laboratory"
    return "stated" if all(is_stated) else "in-situ"
