import contextlib
import json
import os
import re
import subprocess
import sys

import pytest

from support import ROOT

pty = pytest.importorskip("pty")

BUILDING, PIER = ROOT / "examples" / "building.yaml", ROOT / "examples" / "bridge-pier.yaml"
PROGRAM = """
import sys
from assise.cli import progress, run
progress.PATIENCE, progress.PERIOD = float(sys.argv[1]), 0
status = run(["check", "--format", "json", *sys.argv[2:]])
print("rich" in sys.modules)
sys.exit(status)
"""


def watch(folder, patience, *arguments, terminal=True):
    """What standard error shows, the JSON result, and whether rich was loaded."""
    screen, device = pty.openpty() if terminal else os.pipe()
    environment = {"TERM": "xterm", "COLUMNS": "80"}
    command = [sys.executable, "-c", PROGRAM, str(patience), *map(str, arguments)]
    with (folder / "out").open("wb") as out:
        process = subprocess.Popen(command, stdout=out, stderr=device, env=os.environ | environment)
    os.close(device)
    shown = b""
    with contextlib.suppress(OSError):  # How a pseudo-terminal ends on Linux.
        while chunk := os.read(screen, 65536):
            shown += chunk
    os.close(screen)
    assert process.wait() in (0, 1, 3), shown
    result, has_rich = (folder / "out").read_text(encoding="utf-8").splitlines()
    return shown.decode(), json.loads(result), has_rich == "True"


def test_a_long_dossier_shows_its_stages_and_wipes_them(tmp_path):
    shown, result, _ = watch(tmp_path, 0, BUILDING, "--lang", "fr")
    count = len(result["elements"])
    assert re.search(f"Préparation.* 1/{count}.*Vérification.*Écriture.* {count - 1}/{count}", shown, re.DOTALL)
    after_the_cursor_is_back = shown.rpartition("\x1b[?25h")[2]
    assert "\x1b[?25l" not in after_the_cursor_is_back
    assert not re.sub(r"\x1b\[\d*[AK]|\s", "", after_the_cursor_is_back)


def test_only_the_parent_draws_when_dossiers_share_the_cores(tmp_path):
    shown, result, _ = watch(tmp_path, 0, BUILDING, PIER, "--jobs", 2)
    assert re.search("Dossiers.* 1/2", shown)
    assert "Preparing" not in shown
    assert len(result["dossiers"]) == 2


@pytest.mark.parametrize(("patience", "terminal"), [(0, False), ("inf", True)], ids=["a pipe", "a short run"])
def test_nothing_shows_and_rich_is_not_loaded(tmp_path, patience, terminal):
    shown, _, has_rich = watch(tmp_path, patience, BUILDING, terminal=terminal)
    assert (shown, has_rich) == ("", False)
