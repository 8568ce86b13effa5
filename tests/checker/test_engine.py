"""The engine on a made-up element, with no geotechnics."""

import numpy as np
import pytest

from assise.checker import formula
from assise.checker.comparison import at_least, at_most, passes
from assise.checker.elements import Cases, Element, ElementType, Job, Situation
from assise.checker.graph import Catalogue, GraphError
from assise.checker.maths import sqrt, where
from assise.checker.nodes import Input, collect, option, procedure, quantity, rule
from assise.checker.packs import Citation, Pack, RuleSetting
from assise.checker.runner import Runner
from assise.checker.text import Text
from assise.checker.working import Fails, NotApplicable

INPUTS = tuple(Input(name, name, "", Text("An input.")) for name in ("load", "size"))
PACK = Pack("toy", rules={"toy.holds": RuleSetting(Citation("toy", None, "assumed"), ("ELU",))})


@procedure("s", "")
def strength(size):
    """Strength."""
    if size == 13:
        raise Fails(Text("unlucky"))
    if size == 0:
        raise NotApplicable(Text("nothing there"))
    return size


@quantity("R", "")
def capacity(strength):
    """Capacity."""
    return where(strength > 100, 10, sqrt(strength))


@rule("toy.holds", "")
def holds(load, capacity):
    """It holds."""
    return at_most(load, capacity)


def checks(loads, size, pins=None, all_cases=True):
    def situations(job):
        cases = Cases([f"c{n}" for n in range(len(loads))])
        yield Situation(job, {"state": "ELU"}, {"load": np.array(loads, float), "size": size}, cases=cases)

    kind = ElementType("toy", Text("Toy"), Element, Catalogue(collect(INPUTS, strength, capacity, holds)), situations)
    job = Job(Element(id="T", type="toy"), kind, PACK, None, pins or {})
    return Runner(all_cases).run([job])[0].checks


def test_each_row_is_judged():
    found = checks([1, 3, 3.1, np.nan], 9.0)
    assert [each.status for each in found] == ["pass", "pass", "fail", "not_checked"]
    assert found[0].utilisation == pytest.approx(1 / 3)


def test_the_governing_row_does_not_hide_an_unchecked_one():
    unchecked, worst = checks([1, np.nan, 2], 9.0, all_cases=False)
    assert (worst.case, worst.status, worst.rows) == ("c2", "pass", 3)
    assert (unchecked.case, unchecked.status) == ("c1", "not_checked")


@pytest.mark.parametrize(
    ("size", "status", "reason"),
    [
        (None, "not_checked", "`size` is missing"),
        (-4.0, "not_checked", "`capacity` is undefined"),
        (13.0, "fail", "unlucky"),
        (0.0, "not_applicable", "nothing there"),
    ],
)
def test_a_gap_reaches_the_rule_with_its_reason_even_under_no_load(size, status, reason):
    (check,) = checks([0], size)
    assert (check.status, reason in str(check.reason)) == (status, True)


def test_missing_fields_are_listed_together_and_each_row_has_its_own():
    first, second = checks([np.nan, 1], None)
    assert str(first.reason) == "`load`, `size` are missing; add them to the element"
    assert str(second.reason) == "`size` is missing; add it to the element"


def test_a_pin_fills_a_gap_and_moves_its_descendants():
    (check,) = checks([2], None, {"strength": 16.0})
    assert (check.status, check.limit) == ("pass", 4)


def test_a_derivation_shows_the_branch_that_was_taken():
    steps = checks([2], 9.0)[0].sheet.derivation("toy.holds")
    assert [step.name for step in steps] == ["load", "size", "strength", "capacity", "toy.holds"]
    assert steps[3].expression == formula.Apply("sqrt", (formula.Symbol("strength"),))
    assert steps[3].conditions == (formula.Apply("<=", (formula.Symbol("strength"), formula.Number(100))),)


def test_an_unsound_graph_fails_at_load():
    @quantity("s", "")
    def size(capacity):
        """A cycle."""
        return capacity

    unsound = {
        "nothing defines": (capacity,),
        "defined twice": (*INPUTS, INPUTS[0]),
        "cycle": (size, strength, capacity),
        "no option declares": (option("shape", ["round"]), Input("a", "a", "", Text("A."), when={"shape": "flat"})),
    }
    for message, nodes in unsound.items():
        with pytest.raises(GraphError, match=message):
            Catalogue(nodes)


def test_a_formula_outside_the_vocabulary_is_refused():
    def clipped(x):
        return np.clip(x, 0, 1)

    with pytest.raises(formula.FormulaError):
        formula.parse(clipped)


@pytest.mark.parametrize(
    ("compare", "value", "limit", "utilisation"),
    [
        (at_most, 0, 0, 0),
        (at_most, 1, 0, np.inf),
        (at_most, 1, -5, np.inf),
        (at_most, 0, -5, np.inf),
        (at_least, 3, 1.5, 0.5),
        (at_least, 0, 1.5, np.inf),
        (at_least, -2, 1.5, np.inf),
        (at_least, np.inf, 1.5, 0),
    ],
)
def test_utilisation_is_demand_over_capacity(compare, value, limit, utilisation):
    assert compare(np.array([value], float), limit).utilisation[0] == utilisation


def test_nan_never_passes():
    for value, limit in [(np.nan, 1), (1, np.nan), (0, np.nan), (np.inf, np.inf)]:
        assert not passes(at_most(np.array([value], float), limit).utilisation)[0]
        assert not passes(at_least(np.array([value], float), limit).utilisation)[0]
