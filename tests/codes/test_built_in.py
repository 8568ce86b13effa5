"""The built-in packs pass the validation of a user's pack, and say where each figure comes from."""

import pytest

from assise import codes, loading, rules
from assise.checker.usage import behind, parameters_in_use
from assise.codes.validation import Validator
from support import ROOT

every_file = pytest.mark.parametrize("name", sorted(path.stem for path in (ROOT / "codes").glob("*.yaml")))
every_code = pytest.mark.parametrize("name", codes.names())


@pytest.fixture(scope="module")
def vocabulary():
    return loading.vocabulary()


@every_file
def test_pack_names_only_what_exists_in_the_right_units(name, vocabulary):
    assert [fault.say() for file in codes.files_of(name) for fault in Validator(vocabulary).faults(file)] == []


@every_file
def test_each_figure_and_rule_has_a_basis(name):
    pack = codes.built_in(name)
    cited = {(each, words): figure for each, figures in pack.parameters.items() for words, figure in figures.items()}
    assert [key for key, each in (cited | dict(pack.rules)).items() if each.citation.basis == "user"] == []


@every_code
def test_each_rule_has_its_limits(name):
    pack = codes.built_in(name)
    for catalogue in (rules.element_type(each).catalogue for each in rules.type_names()):
        nodes = behind(catalogue, pack, [rule for rule in catalogue.rules if rule in pack.rules])
        limits = {node.name for node in nodes if node.name.endswith((".minimum", ".maximum"))}
        assert limits <= pack.parameters.keys()


@every_code
def test_a_pack_borrows_only_what_it_does_not_define(name):
    pack = codes.built_in(name)
    for type_name, lender in pack.borrows.items():
        own = {rule: setting for rule, setting in pack.rules.items() if rule.startswith(f"{type_name}.")}
        assert own.items() <= codes.built_in(lender).rules.items()


def test_a_code_uses_the_factors_of_its_own_variants():
    def used(name):
        return {node.name for node in parameters_in_use(rules.element_type("footing").catalogue, codes.built_in(name))}

    assert used("f62") & {"gamma_q", "gamma_Rv", "gamma_g1"} == {"gamma_q", "gamma_g1"}
    assert used("nf-p94") & {"gamma_q", "gamma_Rv", "k_p_table", "k_p_curves"} == {"gamma_Rv", "k_p_curves"}


def test_a_parameter_means_the_same_in_every_type(vocabulary):
    declared = [node for each in vocabulary.catalogues.values() for node in each.nodes if hasattr(node, "table")]
    for node in declared:
        assert (node.unit, node.table) == (
            vocabulary.parameters[node.name].unit,
            vocabulary.parameters[node.name].table,
        )
