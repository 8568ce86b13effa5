"""Units as engineers type them, converted to those of the engine: m, kN, kPa, degrees and seconds.

pint does the arithmetic, once per spelling, but never sees the user's text: it would read `T` as tesla and
`ml` as millilitre. Each word goes through a closed table first.
"""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from assise.checker.numbers import read_number
from assise.checker.problems import Refusal
from assise.checker.text import Text

# A mass stands for its weight, so there is no dimension of mass.
_DEFINITIONS = """
m = [length]; kN = [force]; s = [time]; deg = [angle]
cm = m / 100; dm = m / 10; mm = m / 1000; um = mm / 1000; km = 1000 * m; ft = 0.3048 * m; inch = ft / 12
N = kN / 1000; daN = 10 * N; MN = 1000 * kN; tf = 9.80665 * kN; kgf = tf / 1000; gf = kgf / 1000
lbf = 0.45359237 * kgf; kip = 1000 * lbf
kPa = kN / m ** 2; Pa = kPa / 1000; MPa = 1000 * kPa; GPa = 1000 * MPa; bar = 100 * kPa
psf = lbf / ft ** 2; ksf = 1000 * psf; tsf = 2000 * psf; psi = lbf / inch ** 2; ksi = 1000 * psi; pcf = lbf / ft ** 3
minute = 60 * s; hour = 60 * minute; day = 24 * hour; week = 7 * day; year = 365.25 * day; month = year / 12
rad = 57.29577951308232 * deg; gon = 0.9 * deg; percent = 0.01; permille = 0.001; litre = dm ** 3
"""
_SPELLINGS = {
    "m": "m ml metre metres meter meters mètre mètres",
    "um": "um μm micron microns",
    "ft": "ft foot feet",
    "inch": "in inch inches",
    "tf": "t tf tonf tonne tonnes mg",
    "kgf": "kg kgf",
    "gf": "g",
    "lbf": "lb lbs lbf",
    "kip": "kip kips",
    "bar": "bar bars",
    "s": "s sec second seconds seconde secondes",
    "minute": "min minute minutes",
    "hour": "h hr hour hours heure heures",
    "day": "d j day days jour jours",
    "week": "week weeks semaine semaines",
    "month": "month months mois",
    "year": "y yr year years an ans année années",
    "deg": "° º deg degree degrees degré degrés",
    "gon": "gon grad grade grades",
    "percent": "%",
    "permille": "‰",
    "litre": "l",
    "kN*m": "knm",
    "MN*m": "mnm",
    "daN*m": "danm",
    "N*m": "nm",
    "tf*m": "tm tfm",
    "kgf*m": "kgm kgfm",
}
_AS_SPELT = "cm dm mm km N daN kN MN Pa kPa MPa GPa psf ksf tsf psi ksi pcf rad"
_WORDS = {word.casefold(): word for word in _AS_SPELT.split()} | {
    word: unit for unit, words in _SPELLINGS.items() for word in words.split()
}
COMMON = {
    ("mm", "m"): 0.001,
    ("cm", "m"): 0.01,
    ("cm2", "m2"): 0.0001,
    ("MPa", "kPa"): 1000.0,
    ("GPa", "kPa"): 1e6,
    ("%", ""): 0.01,
}
"""The factors that nearly every dossier needs. They spare it the loading of pint, a sixth of a small check."""
_POWERS = str.maketrans({"²": "2", "³": "3", "⁴": "4", "⁻": "-", "¹": "1", "^": None})
_FACTOR = re.compile(r"([^\d\s.·⋅*×-]+)(-?[1-4])?(?:[\s.·⋅*×-]+|$)")
_PER_METRE = re.compile(r"(.+?)\s*/\s*(ml?|ft)", re.IGNORECASE)

_KINDS = {
    "": Text("a plain number"),
    "%": Text("a ratio"),
    "m": Text("a length"),
    "m2": Text("an area"),
    "kN": Text("a force"),
    "kN.m": Text("a moment"),
    "kPa": Text("a stress"),
    "kN/m3": Text("a unit weight"),
    "deg": Text("an angle"),
    "s": Text("a duration"),
}


class Value(NamedTuple):
    """A value and the worth of its last written digit, both in the engine's unit."""

    value: float
    last_digit: float
    per_metre: bool = False


@lru_cache(maxsize=4096)
def read_value(text: str, unit: str, *, per_metre: bool = False) -> Value:
    """Read `1,75 m` into `unit`. With `per_metre`, the same unit per metre run is accepted too.

    The units `` and `%` both mean a fraction.
    """
    number = read_number(text)
    if not number.rest and number.value and unit not in ("", "%", "deg"):
        raise Refusal(Text("`{text}` has no unit; write for instance `{text} {unit}`", text=text.strip(), unit=unit))
    if not number.rest:
        return Value(number.value, number.last_digit)
    scale, is_per_metre = run_factor(number.rest, unit) if per_metre else (factor(number.rest, unit), False)
    return Value(number.value * scale, number.last_digit * scale, is_per_metre)


def run_factor(spelling: str, unit: str) -> tuple[float, bool]:
    """Like `factor`, for a force or moment that may be per metre run; and whether it is."""
    if run := _PER_METRE.fullmatch(spelling):
        return factor(run[1], unit) / factor(run[2], "m"), True
    return factor(spelling, unit), False


@lru_cache(maxsize=1024)
def factor(spelling: str, unit: str) -> float:
    """What one `spelling` is worth in the engine's `unit`."""
    unit_ = "" if unit == "%" else unit
    if spelling == unit_:
        return 1.0
    if (spelling, unit_) in COMMON:
        return COMMON[spelling, unit_]
    source, target = _expression(spelling), _expression(unit_)
    if source is None or target is None:
        raise Refusal(
            Text("`{spelling}` is not a known unit; {expected}", spelling=spelling[:40], expected=_expected(unit))
        )
    ratio = _registry().parse_expression(f"1.0 * ({source}) / ({target}) * m / m")
    if not ratio.dimensionless:
        raise Refusal(Text("`{spelling}` is the wrong unit; {expected}", spelling=spelling, expected=_expected(unit)))
    return float(f"{ratio.to_root_units().magnitude:.15g}")


@lru_cache(maxsize=4096)
def is_unit(spelling: str) -> bool:
    """Whether a text spells a unit, of whatever kind."""
    return 0 < len(spelling) <= 40 and _expression(spelling) is not None


def measures(spelling: str, unit: str) -> bool:
    """Whether a text spells a unit of the same kind as the engine's `unit`."""
    try:
        return bool(spelling and factor(spelling, unit))
    except Refusal:
        return False


def is_per_run(spelling: str) -> bool:
    """Whether a unit is per metre, or per foot, of run."""
    return bool(_PER_METRE.fullmatch(spelling))


def _expected(unit: str) -> Text:
    if not unit:
        return Text("expected a plain number")
    return Text("expected {kind}, for instance in {unit}", kind=_KINDS.get(unit, Text("a value")), unit=unit)


def _expression(spelling: str) -> str | None:
    """The spelling in the registry's own words, or None if a word is unknown."""
    factors = ["1"]
    groups = spelling.replace("**", "").translate(_POWERS).casefold().split("/") if spelling else []
    for position, group in enumerate(map(str.strip, groups)):
        words = list(_FACTOR.finditer(group))
        if not 0 < len(words) < 4 or position > 3 or "".join(word[0] for word in words) != group:
            return None
        for word in words:
            if word[1] not in _WORDS:
                return None
            factors.append(f"({_WORDS[word[1]]}) ** {int(word[2] or 1) * (-1 if position else 1)}")
    return " * ".join(factors)


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions([line.strip() for line in re.split("[;\n]", _DEFINITIONS)])
    return registry
