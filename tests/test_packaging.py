"""Assise runs outside the checkout. Its dependencies are this environment's, so that nothing is downloaded."""

import os
import shutil
import subprocess
import sys
import sysconfig

from support import ROOT
from support.sentences import SOURCES


def test_a_wheel_built_from_a_git_url_holds_everything_and_runs_elsewhere(tmp_path):
    def call(*command, **keywords):
        done = subprocess.run(command, capture_output=True, text=True, check=False, **keywords)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    source, installed = tmp_path / "source", tmp_path / "installed"
    for name in SOURCES:
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__", "*.egg-info"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    git = ("git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--no-verify", "-m", "Source"]):
        call(*git, *step)
    offline = ("--no-deps", "--no-index", "--no-build-isolation", "--no-compile")
    call(sys.executable, "-m", "pip", "install", *offline, "--target", installed, f"git+{source.as_uri()}")

    def files(folder):
        return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file()}

    for name in SOURCES:
        assert files(source / name) - files(installed / "assise" / ("" if name == "app" else name)) == set()

    # With -S the editable install of the checkout is out of sight.
    libraries = [path for path in sys.path if not path.startswith(str(ROOT)) or path == sysconfig.get_path("purelib")]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(installed), *filter(None, libraries)])}
    assise = (sys.executable, "-S", "-m", "assise")
    call(*assise, "init", "footing", "-o", "d.yaml", cwd=tmp_path, env=environment)
    said = call(*assise, "check", "d.yaml", "--lang", "fr", "-o", "r.html", cwd=tmp_path, env=environment)
    assert "Conforme" in said
    assert "<math" in (tmp_path / "r.html").read_text("utf-8")
