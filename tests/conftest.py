"""Fixtures for the tests that use the program and the scripts from outside."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("STRINGLAB_BUILD", ROOT / "build")).resolve()
HANG_SECONDS = 3600  # only so that a hang ends; a hundred times what the longest command needs

BROWSERS = "chromium", "chromium-browser", "google-chrome"
NOT_OFFERED = "scripts/setup has no Chromium for this system; install one that is no snap"


class Program:
    """Runs build/stringlab and checks its exit code."""

    root = ROOT
    build = BUILD
    path = BUILD / "stringlab"
    sanitized = "STRINGLAB_SANITIZE:BOOL=ON" in (BUILD / "CMakeCache.txt").read_text()

    def __call__(self, *words, code=0, stdin="", env=None, cwd=None):
        if words[:1] == ("verify",) and "--seconds" not in words:
            words = ("verify", "--seconds", 0, *words[1:])  # or a clock could cut it short
        done = subprocess.run(
            [self.path, *map(str, words)], capture_output=True, cwd=cwd, timeout=HANG_SECONDS,
            input=stdin if isinstance(stdin, bytes) else stdin.encode(),
            env={**os.environ, **(env or {})})
        done.raw = done.stdout
        done.stdout = done.stdout.decode(errors="replace")
        done.stderr = done.stderr.decode(errors="replace")
        assert code in (None, done.returncode), done.stderr + done.stdout[-2000:]
        return done

    def json(self, *words, **options):
        return json.loads(self(*words, **options).stdout)

    def json_lines(self, *words, **options):
        return [json.loads(line) for line in self(*words, **options).raw.splitlines()]

    def refusal(self, *words, **options):
        """The one line with which the program turns down bad input."""
        lines = self(*words, code=2, **options).stderr.splitlines()
        assert len(lines) == 1, lines
        return lines[0]


@pytest.fixture(scope="session")
def stringlab():
    return Program()


def is_snap(program):
    """A snap has its own /tmp, where the tests' pages are not. Ubuntu starts one by a link to
    `snap`, or by a script that calls such a link."""
    with open(program, "rb") as file:
        return Path(program).resolve().name == "snap" or b"/snap/bin/" in file.read(4096)


@pytest.fixture(scope="session")
def browser():
    for program in map(shutil.which, BROWSERS):
        if program and not is_snap(program):
            return program
    package = subprocess.check_output([ROOT / "scripts/setup", "--missing", "browser"])
    pytest.skip("Chromium is not installed" if package else NOT_OFFERED)


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Plug-ins are built into a cache, which must not be the user's. The corpora stay where they
    are."""
    corpora = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "stringlab/corpora"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("STRINGLAB_CORPORA", os.environ.get("STRINGLAB_CORPORA") or str(corpora))
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("PYTHON", sys.executable)
        yield


def pytest_addoption(parser):
    parser.addoption("--skip-code", type=int, default=0,
                     help="the exit code if no test failed but some were skipped")


def pytest_configure(config):
    config.addinivalue_line(
        "markers", "only_if(sanitized): the test exists only in a build of this kind")


def pytest_collection_modifyitems(items):
    items[:] = [item for item in items if all(
        mark.kwargs["sanitized"] == Program.sanitized for mark in item.iter_markers("only_if"))]


def pytest_sessionfinish(session):
    """A skip means that something is not installed. In CI all that can be installed must be."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.exitstatus not in (0, pytest.ExitCode.NO_TESTS_COLLECTED):
        return
    avoidable = [skip for skip in reporter.stats.get("skipped", [])
                 if NOT_OFFERED not in skip.longreprtext]
    if avoidable and os.environ.get("CI", "") not in ("", "false", "0"):
        reporter.write_line("\nIn CI no test may be skipped; add what it needs to scripts/setup")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
    elif reporter.stats.get("skipped"):
        session.exitstatus = session.config.getoption("skip_code")
