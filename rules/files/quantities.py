"""What soundings measure, and the names that it goes by in English, French and Dutch."""

from typing import NamedTuple

from assise.checker.reading.fields import Measure
from assise.checker.reading.tables import Vocabulary


class Quantity(NamedTuple):
    """A column's bounds and usual range, and its other headings, set apart by commas."""

    measure: Measure
    spellings: str


_LIMIT_PRESSURE = Measure("kPa", above=0, likely=(30, 12_000))
_NET = "pl*, p*l, plm*, p*lm, pl-p0, pl net, pl nette, plm net, net pl, pl netto, net limit pressure, netto grensdruk"
QUANTITIES = {
    "depth": Quantity(
        Measure("m", least=0, likely=(0, 200)),
        "z, prof, profondeur, profondeur de l'essai, profondeur essai, test depth, diepte, gecorrigeerde diepte, "
        "corrected depth",
    ),
    "length": Quantity(
        Measure("m", least=0, likely=(0, 200)),
        "penetration length, sondeerlengte, sondeertrajectlengte, longueur de pénétration",
    ),
    "qc": Quantity(
        Measure("kPa", least=0, likely=(0, 150_000)),
        "cone resistance, tip resistance, cone tip resistance, cone resistance qc, résistance de pointe, "
        "résistance en pointe, résistance de pointe qc, résistance au cône, conusweerstand, conusweerstand qc, conus, "
        "puntweerstand, puntdruk",
    ),
    "pl_net": Quantity(
        _LIMIT_PRESSURE,
        f"{_NET}, pression limite nette, pression limite nette pl*, pression limite*, pression limite pl*",
    ),
    "pl": Quantity(
        _LIMIT_PRESSURE,
        "plm, pl brute, pl gross, limit pressure, pression limite, pression limite brute, pression limite pl, "
        "grensdruk",
    ),
    "Em": Quantity(
        Measure("kPa", above=0, likely=(200, 5e6)),
        "ep, module, module em, module pressiométrique, module pressiométrique em, module ménard, ménard modulus, "
        "pressuremeter modulus, pressiometermodulus",
    ),
    "qd": Quantity(
        Measure("kPa", least=0, likely=(0, 200_000)),
        "rd, dynamic resistance, résistance dynamique, résistance dynamique de pointe, dynamische weerstand",
    ),
    "blows": Quantity(
        Measure("", least=0, likely=(0, 300)),
        "blow count, coups, nombre de coups, nb coups, nb de coups, slagen, aantal slagen, nd, n10, n20, nd10, nd20",
    ),
    "increment": Quantity(Measure("m", above=0, likely=(0.001, 0.5)), "enfoncement, pas"),
    "stress": Quantity(
        Measure("kPa", least=0, likely=(0, 50_000)),
        "σ, σv, sigma, sigma v, effective stress, vertical stress, pressure, contrainte, contrainte effective, "
        "contrainte verticale, pression, spanning, belasting",
    ),
    "e": Quantity(Measure("", above=0, likely=(0.1, 20)), "void ratio, voids ratio, indice des vides, poriëngetal"),
}
KINDS = {"cpt": ("qc",), "pmt": ("pl_net", "pl", "Em"), "dpt": ("qd", "blows"), "oedometer": ("e",)}
"""The quantities of which any one makes each kind of test."""

_NAMES = (
    "sounding, borehole, test id, cpt id, location, loca id, sondage, n° sondage, forage, nom, sondering, naam, "
    "sample, specimen, échantillon, monster"
)
SPELLINGS = {key: each.spellings.split(", ") for key, each in QUANTITIES.items()} | {"name": _NAMES.split(", ")}


def vocabulary(*kinds: str) -> Vocabulary:
    """The headings of the tables of these kinds."""
    axes = {kind: ("stress",) if kind == "oedometer" else ("depth", "length") for kind in kinds}
    return Vocabulary(SPELLINGS, [(axis, key) for kind in kinds for axis in axes[kind] for key in KINDS[kind]])
