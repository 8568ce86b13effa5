"""The scripts of the GitHub Action and of the GitLab job, run as their services would run them."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from support import ROOT
from support.footings import dossier, footing, write

pytestmark = pytest.mark.skipif(not shutil.which("bash"), reason="the scripts need bash")


@pytest.fixture
def project(tmp_path):
    write(tmp_path / "lot 1" / "d.yaml", dossier(footing(given={"q_adm": "100 kPa"})))
    return tmp_path


def bash(script, folder, **variables):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    command, environment = ["bash", "-eo", "pipefail", "-c", script], os.environ | variables | {"PATH": path}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)


def test_the_action_annotates_summarises_and_fails(project):
    script = yaml.safe_load((ROOT / "action.yml").read_text())["runs"]["steps"][-1]["run"]
    (project / ".temp").mkdir()
    (project / ".temp/assise").symlink_to(sys.prefix)
    runner = {"RUNNER_TEMP": ".temp", "GITHUB_STEP_SUMMARY": "summary", "PATHS": "lot 1\n", "REPORTS": "out"}
    done = bash(script, project, OPTIONS="--lang en\n--strict", **runner)
    assert (done.returncode, done.stdout.startswith("::error file=lot 1/d.yaml,")) == (1, True), done.stderr
    assert "Not compliant" in (project / "summary").read_text("utf-8")
    assert sorted(path.name for path in project.glob("out/*")) == ["assise.sarif", "junit.xml", "report.html"]


def test_the_gitlab_job_writes_the_artifacts_that_it_declares(project):
    job = yaml.safe_load((ROOT / "integrations/gitlab-ci.yml").read_text())["assise"]
    done = bash(job["script"][0], project, **job["variables"] | {"ASSISE_OPTIONS": "--no-given"})
    assert done.returncode == 0, done.stderr
    assert all((project / name).is_file() for name in job["artifacts"]["reports"].values())
