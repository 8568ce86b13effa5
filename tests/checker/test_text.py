"""Sentences and numbers in each language."""

import pytest

from assise.checker.text import ENGLISH, Digits, Text
from assise.reports.wording import language, utilisation

FRENCH = language("fr")


@pytest.mark.parametrize(
    ("value", "written"),
    [(0.0, "0"), (1234567.8, "1234568"), (-0.012345, "−0,01235"), (2.5, "2,5"), (3e-7, "3e-7"), (999.99, "1000")],
)
def test_a_number_keeps_its_whole_part(value, written):
    assert FRENCH.number(value) == written


def test_a_typed_value_keeps_its_digits_and_a_name_is_left_alone():
    text = Text("{values:; }", values=[Digits("1.100 kN.m"), Digits("1.234,5 kN"), "F1.2"])
    assert FRENCH.say(text) == "1,100 kN.m ; 1.234,5 kN ; F1.2"
    assert ENGLISH.say(text) == "1.100 kN.m; 1.234,5 kN; F1.2"


def test_a_users_braces_are_no_template():
    assert str(Text("layer `{layer}`", layer="{layer!r:{0}}")) == "layer `{layer!r:{0}}`"


@pytest.mark.parametrize(("value", "written"), [(1.0, "1.00"), (1.0004, "1.0004"), (1.004, "1.004"), (1.25, "1.25")])
def test_rounding_never_hides_a_failure(value, written):
    assert utilisation(value, ENGLISH) == written
