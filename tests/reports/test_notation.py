"""Formulas and values as text, MathML and typst."""

import math
import random
import re
from xml.etree import ElementTree

import pytest

from assise import rules
from assise.checker.formula import Apply, Number, Symbol, evaluate
from assise.checker.sheets import Step
from assise.checker.text import ENGLISH, Text
from assise.reports import wording
from assise.reports.notation import Notation
from assise.reports.notation.mathml import MathML
from assise.reports.notation.typst import Typst

FRENCH = wording.language("fr")
a, b, c = map(Symbol, "abc")


def op(operator, *operands):
    return Apply(operator, operands)


def steps(**values):
    return lambda name: Step(name, name, "m", Text("x"), "input", values[name])


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        (op("-", a, op("-", b, c)), "a − (b − c)"),
        (op("-", op("-", a, b), c), "a − b − c"),
        (op("/", a, op("*", b, c)), "a/(b·c)"),
        (op("*", op("+", a, b), c), "(a + b)·c"),
        (op("**", op("neg", a), Number(2)), "(−a)²"),
        (op("**", a, op("+", b, Number(1))), "a^(b + 1)"),
        (op("**", op("tan", a), Number(2)), "tan²(a)"),
        (op("least", a, Number(0.05, "m")), "min(a, 0.05 m)"),
        (op("radians", a), "a·π/180°"),
        (op("where", op("<=", a, b), a, c), "(a if a ≤ b else c)"),
    ],
)
def test_a_formula_reads_as_an_engineer_writes_it(expression, text):
    assert Notation().formula(expression) == text


def test_printed_numbers_give_the_value_of_the_formula():
    chance, values = random.Random(1), {"a": -1.5, "b": 2.25, "c": 0.5}

    def tree(depth):
        if not depth:
            return chance.choice([a, b, c, Number(3)])
        operator = chance.choice(["+", "-", "*", "/", "neg", "**"])
        operands = {"neg": (), "**": (Number(chance.choice([2, 5])),)}.get(operator, (tree(chance.randrange(depth)),))
        return op(operator, tree(depth - 1), *operands)

    python = str.maketrans({"−": "-", "×": "*", "²": "**2", "^": "**"})
    for expression in (tree(4) for _ in range(300)):
        try:
            read_back = eval(Notation().numbers(expression, steps(**values)).translate(python))
        except ZeroDivisionError:
            continue
        assert read_back == pytest.approx(evaluate(expression, values), rel=1e-9, abs=1e-9)


def test_a_step_is_symbol_formula_numbers_result():
    step = Step("d", "d_1", "m", Text("x"), "formula", 2.5, expression=op("greatest", a, b))
    assert Notation().line(step, steps(a=1.5, b=2.5)) == "d_1 = max(a, b) = max(1.5, 2.5) = 2.5 m"
    assert Notation(FRENCH).line(step, steps(a=1.5, b=2.5)) == "d_1 = max(a; b) = max(1,5; 2,5) = 2,5 m"


def test_a_gap_is_never_printed_as_a_number():
    step = Step("d", "d", "m", Text("x"), "formula", None, expression=op("+", a, b))
    assert Notation().line(step, steps(a=1.5, b=None)) == "d = a + b = ?"


@pytest.mark.parametrize(
    ("comparison", "text"),
    [
        ((440.21, 440.2, "kPa", "<="), "440.21 kPa > 440.2 kPa"),
        ((0.99999, 1.0, "%", ">="), "99.999 % < 100 %"),
        ((440.2, 440.2, "kPa", "<="), "440.2 kPa ≤ 440.2 kPa"),
        ((0.012, 0.025, "m", "<="), "12 mm ≤ 25 mm"),
    ],
)
def test_rounding_never_hides_that_a_value_is_past_its_limit(comparison, text):
    assert Notation().comparison(*comparison) == text


def test_rounding_never_hides_a_utilisation_above_one():
    assert wording.utilisation(1.0004, ENGLISH) == "1.0004"
    chance = random.Random(2)
    for value in (1 + 10 ** chance.uniform(-8.9, 1) for _ in range(2000)):
        assert float(wording.utilisation(value, ENGLISH)) > 1


def test_awkward_units_get_a_handier_one():
    assert Notation().result(0.0184, "m") == "0.0184 m (18.4 mm)"
    assert Notation().result(3 * 365.25 * 86400.0, "s").endswith(" s (3 years)")
    assert Notation().result(math.inf, "s") == "∞ s"


def every_formula(notation):
    for name in rules.type_names():
        catalogue = rules.element_type(name).catalogue
        for node in catalogue.nodes:
            yield notation.symbol(node.symbol or node.name)
            if expression := getattr(node, "expression", None):
                yield notation.formula(expression, lambda each, known=catalogue.variants: known[each][0].symbol)


def test_every_formula_is_well_formed_mathml():
    for content in set(every_formula(MathML(FRENCH))):
        tree = ElementTree.fromstring(f"<p>{MathML.elements(content)}</p>".replace("&nbsp;", " ").replace("<wbr>", ""))
        assert all(len(each) == 2 for each in tree.iter() if each.tag in ("mfrac", "msub", "msup")), content


def test_every_formula_compiles_in_typst():
    typst = pytest.importorskip("typst")
    source = "\n\n".join(f"${each}$" for each in sorted(set(every_formula(Typst(FRENCH)))))
    assert typst.compile(source.encode()).startswith(b"%PDF")


def test_every_rule_has_a_short_title_in_french():
    names = {rule for name in rules.type_names() for rule in rules.element_type(name).catalogue.rules}
    assert [rule for rule in sorted(names) if not {rule, re.sub(r".*\.", "*.", rule)} & FRENCH.catalogue.keys()] == []
