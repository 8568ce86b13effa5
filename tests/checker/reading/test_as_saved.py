"""A dossier as people save or paste it is the same tree as a clean one."""

import json

import pytest

from assise.checker.reading.files import File
from assise.checker.reading.tree import read_tree

CLEAN = "project:\n  name: Pont de l'été\nlayers:\n  - phi: 30°\n"
TREE = {"project": {"name": "Pont de l'été"}, "layers": [{"phi": "30°"}]}


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace(": ", "\u00a0:\u00a0").replace("  ", "\u00a0\u00a0").encode(),
        CLEAN.encode().replace("°".encode(), b"\xb0"),
        json.dumps(TREE, indent="\t").encode(),
    ],
)
def test_the_same_tree(content):
    assert read_tree(File("d", content), []) == TREE


def test_json_escapes_of_a_rare_character():
    assert read_tree(File("d", json.dumps({"note": "𝜑 = 30°"}).encode()), []) == {"note": "𝜑 = 30°"}
