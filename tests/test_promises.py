"""A released name keeps working. `promised.yaml` lists them: add to it, and never take from it."""

import inspect
from pathlib import Path

import pytest
import yaml

import assise
from assise import cli, codes, extension, rules

PROMISED = yaml.load(Path(__file__).with_name("promised.yaml").read_bytes(), yaml.BaseLoader)


def offered():
    names = {"assise": assise.__all__, "assise.extension": extension.__all__, "codes": codes.names()}
    for function in (assise.load, assise.check, assise.Result.write):
        names[f"assise.{function.__qualname__}"] = [*inspect.signature(function).parameters]
    for command in cli.assise.list_commands(None):
        parameters = cli.assise.get_command(None, command).params
        names[f"assise {command}"] = [flag for each in parameters for flag in each.opts if flag.startswith("-")]
    for name in rules.type_names():
        catalogue = rules.element_type(name).catalogue
        names |= {f"rules of {name}": catalogue.rules, f"quantities of {name}": catalogue.quantities}
    return names


@pytest.mark.parametrize("group", PROMISED)
def test_a_released_name_is_still_there(group):
    assert set(PROMISED[group].split()) - set(offered()[group]) == set()
