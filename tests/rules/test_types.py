"""What holds for every element type."""

import random

import pytest

from assise import rules
from assise.checker.nodes import MAIN
from support import checked, run

each_type = pytest.mark.parametrize("name", rules.type_names())


@each_type
def test_starter_is_commented_and_compliant(name):
    starter = run("init", name).out
    result = checked(starter)
    assert "#" in starter
    assert (result.verdict, result.warnings, result.json["waivers"]) == ("compliant", [], [])
    assert any(check["status"] == "pass" for element in result.json["elements"] for check in element["checks"])


@each_type
def test_any_options_give_a_sound_graph(name):
    catalogue, draw = rules.element_type(name).catalogue, random.Random(0)
    scopes = sorted({MAIN} | {scope for node in catalogue.nodes if isinstance(scope := node.when.get("scope"), str)})
    for _ in range(150):
        options = {key: draw.choice(option.values) for key, option in catalogue.options.items()}
        graph = catalogue.graph({"scope": draw.choice(scopes), **options})
        assert all(graph.order[parent] < graph.order[node] for node in graph.nodes for parent in graph.parents(node))
