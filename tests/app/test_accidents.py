"""Real signals, a real full disk and real crashes, in a process of their own: no verdict, and no report lost."""

import signal
import subprocess
import sys

import pytest

from assise import rules

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs fork, signals and /dev/full")

PRELUDE = "import ctypes, multiprocessing, os, resource, signal, time; from assise import cli\n"
IN_THE_CHECK = (
    "multiprocessing.set_start_method('fork'); from assise import checking\n"
    "def check(*arguments): {}\n"
    "checking.check = check"
)


@pytest.fixture
def ends(tmp_path):
    """The status of `assise check` after some mischief, once it is known that the earlier report is intact."""
    for name in ("a.yaml", "b.yaml"):
        (tmp_path / name).write_text(rules.starter("embedded_wall"), encoding="utf-8")
    (tmp_path / "report.json").write_text("earlier")

    def run(mischief, *arguments):
        command = [sys.executable, "-c", f"{PRELUDE}{mischief}\ncli.main()", "check", "a.yaml", "-o", "report.json"]
        status = subprocess.run([*command, *arguments], cwd=tmp_path, capture_output=True, timeout=60).returncode
        assert (tmp_path / "report.json").read_text() == "earlier"
        return status

    return run


@pytest.mark.parametrize(("sent", "status"), [(signal.SIGINT, 130), (signal.SIGKILL, -signal.SIGKILL)])
def test_a_signal_while_the_report_is_written(ends, sent, status):
    handled = "signal.signal(signal.SIGINT, signal.default_int_handler)"
    assert ends(f"{handled}; os.fsync = lambda file: (os.kill(os.getpid(), {sent:d}), time.sleep(9))") == status


def test_a_disk_that_takes_half_of_the_report(ends, tmp_path):
    assert ends("resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))", "--format", "json") == 2
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("accident", ["1 / 0", "os._exit(0)"])
def test_an_accident_in_a_worker(ends, accident):
    assert ends(IN_THE_CHECK.format(accident), "b.yaml", "-j", "2") == 70


def test_workers_end_with_a_parent_that_is_killed(ends):
    """One that lived on would hold the pipes open, past the timeout."""
    killing = "os.kill(multiprocessing.parent_process().pid, signal.SIGKILL); time.sleep(90)"
    assert ends(IN_THE_CHECK.format(killing), "b.yaml", "-j", "2") == -signal.SIGKILL


@pytest.mark.parametrize(("accident", "status"), [
    ("raise BaseException", 70),
    ("ctypes.CDLL(None).exit(1)", -signal.SIGABRT),
    ("os.dup2(os.open('/dev/full', os.O_WRONLY), 2); 1 / 0", 70),
])  # fmt: skip
def test_an_accident_that_python_would_end_with_status_1(ends, accident, status):
    no_core = "resource.setrlimit(resource.RLIMIT_CORE, (0, 0)); "
    assert ends(no_core + IN_THE_CHECK.format(accident)) in (status, 120)
