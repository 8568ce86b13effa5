"""Every sentence has its French, in `reports/locales/fr/`, with the same arguments."""

import json
from string import Formatter

import pytest

from assise.reports.wording import language
from support import ROOT
from support.sentences import sentences, source_files

FRENCH = language("fr").catalogue


def arguments(template):
    return {(name, unit) for _, name, unit, _ in Formatter().parse(template) if name}


@pytest.mark.parametrize("path", source_files(), ids=lambda path: path.relative_to(ROOT).as_posix())
def test_every_sentence_has_its_french(path):
    missing = [json.dumps(each, ensure_ascii=False) + ":" for each in sentences(path) if not FRENCH.get(each)]
    assert not missing, "to translate:\n" + "\n".join(missing)


def test_a_translation_keeps_its_arguments():
    assert [english for english, french in FRENCH.items() if arguments(english) != arguments(french)] == []
