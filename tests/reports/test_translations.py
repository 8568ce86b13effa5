"""Every sentence has its French, in `reports/locales/fr/`, with the same arguments."""

import json
from collections import Counter
from string import Formatter

import pytest
import yaml

from assise import rules
from assise.reports.wording import language
from support import ROOT
from support.sentences import has_words, sentences, source_files

FRENCH = language("fr").catalogue


def arguments(template):
    return {(name, unit) for _, name, unit, _ in Formatter().parse(template) if name}


@pytest.mark.parametrize("path", source_files(), ids=lambda path: path.relative_to(ROOT).as_posix())
def test_every_sentence_has_its_french(path):
    missing = [json.dumps(each, ensure_ascii=False) + ":" for each in sentences(path) if not FRENCH.get(each)]
    assert not missing, "to translate:\n" + "\n".join(missing)


@pytest.mark.parametrize("name", rules.type_names())
def test_every_node_has_its_french_however_it_is_declared(name):
    descriptions = {node.description.template for node in rules.element_type(name).catalogue.nodes}
    assert [each for each in descriptions - FRENCH.keys() if has_words(each)] == []


def test_no_sentence_is_translated_twice():
    files = sorted(ROOT.glob("reports/locales/fr/*.yaml"))
    listed = Counter(english for path in files for english in yaml.load(path.read_bytes(), yaml.BaseLoader))
    assert [english for english, count in listed.items() if count > 1] == []


def test_a_translation_keeps_its_arguments():
    assert [english for english, french in FRENCH.items() if arguments(english) != arguments(french)] == []
