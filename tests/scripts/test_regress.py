"""scripts/regress, on the program and on its twin with planted faults (tests/planted)."""

import json
import os
import shutil
import subprocess

import pytest

EXPERIMENT = {"sources": [{"uniform": 26}], "n": 500, "m": 8, "trials": 2, "repetitions": 1,
              "repetition_ms": 1,
              "parts": [{"problem": "exact", "algorithms": ["exact/horspool", "exact/memmem"]}]}

# Stands in for the project when a base is built: its "build" copies a finished program.
CMAKE_LISTS = """cmake_minimum_required(VERSION 3.21)
project(base NONE)
add_custom_target(stringlab_program COMMAND ${{CMAKE_COMMAND}} -E copy "{}" stringlab)
"""


@pytest.fixture
def checkout(stringlab, tmp_path):
    """The script with small experiments."""
    (tmp_path / "scripts").mkdir()
    shutil.copy(stringlab.root / "scripts/regress", tmp_path / "scripts")
    (tmp_path / "experiments/regress").mkdir(parents=True)
    for name, measure in (("counts", "counts"), ("times", "time")):
        (tmp_path / f"experiments/regress/{name}.json").write_text(
            json.dumps({"name": f"regress-{name}", "measure": [measure], **EXPERIMENT}))
    (tmp_path / "build").mkdir()
    (tmp_path / "build/stringlab").symlink_to(stringlab.build / "tests/planted/stringlab")
    shutil.copy(stringlab.build / "CMakeCache.txt", tmp_path / "build")
    return tmp_path


@pytest.fixture
def regress(checkout):
    def run(*words, code=0, **env):
        done = subprocess.run(
            [checkout / "scripts/regress", "--round-seconds=0.1", *words],
            capture_output=True, text=True,
            env={**os.environ, "STRINGLAB_BUILD": "", "GITHUB_STEP_SUMMARY": "", **env})
        assert done.returncode == code, done.stdout + done.stderr
        return done.stdout + done.stderr
    return run


@pytest.fixture
def baseline(stringlab, checkout, regress):
    if stringlab.sanitized:
        assert "does not meter memory" in regress("--record", code=2)
        pytest.skip("a build with sanitizers cannot record a baseline")
    regress("--record")
    return checkout / "results/baseline.json"


def test_a_weaker_but_correct_shift_table_fails_the_gate(regress, baseline, checkout):
    assert "No regression in 1 row" in regress()
    summary = checkout / "summary.md"
    printed = regress(code=1, STRINGLAB_WEAKENED="1", GITHUB_STEP_SUMMARY=str(summary))
    assert "exact/horspool  uniform-26 n=500 m=8  search comparisons" in printed
    assert "answer" not in printed and "status" not in printed
    assert "| regression | `regress-counts` | `exact/horspool` |" in summary.read_text()


def test_an_improvement_passes_and_names_the_command(regress, baseline):
    first = baseline.read_text()
    regress("--record", STRINGLAB_WEAKENED="1")
    assert sum(a != b for a, b in zip(first.splitlines(), baseline.read_text().splitlines())) == 1
    printed = regress()
    assert "improvement" in printed and "make baseline" in printed
    regress("--record")
    assert baseline.read_text() == first and "make baseline" not in regress()


def test_the_baseline_covers_every_counted_algorithm(stringlab):
    rows = json.loads((stringlab.root / "results/baseline.json").read_text())["rows"]
    parts = json.loads((stringlab.root / "experiments/regress/counts.json").read_text())["parts"]
    covered = {row["algorithm"].split("/")[0] for row in rows if row["status"] == "ok"}
    assert covered == {part["problem"] for part in parts} == {
        entry["algorithm"].split("/")[0] for entry in stringlab.json("list", "--json")}


def test_a_base_is_built_beside_the_working_tree(stringlab, regress, checkout):
    def git(*words):
        return subprocess.run(
            ["git", "-c", "user.name=test", "-c", "user.email=test@example.org",
             "-c", "commit.gpgsign=false", *words],
            cwd=checkout, check=True, capture_output=True, text=True).stdout

    (checkout / "CMakeLists.txt").write_text(CMAKE_LISTS.format(stringlab.path))
    shutil.copy(stringlab.root / ".gitignore", checkout)
    git("init")
    git("add", ".")
    git("commit", "-m", "base")
    (checkout / "CMakeLists.txt").write_text("work in progress")
    assert "in 1 row with 2 times" in regress("--base=HEAD", "--rounds=3")
    assert git("status", "--short") == " M CMakeLists.txt\n"
    assert "no commit 'nowhere'" in regress("--base=nowhere", code=2)

    files = (checkout / "build/regress/times/screen").glob("*/*/*.json")
    order = [file.parent.parent.name for file in sorted(files, key=os.path.getmtime)]
    assert order == ["old", "new", "new", "old", "old", "new"]


def test_a_slowdown_is_measured_twice_and_fails_only_on_request(stringlab, regress, checkout):
    """The base only claims to be a thousand times as fast, so that no clock decides the test."""
    base = checkout / "base"
    base.write_text(f"""#!/bin/sh
        "{stringlab.path}" "$@"
        [ "$1" != run ] || sed -i -E 's/("search":\\[[0-9.]+)\\]/\\1e-3]/' "$4"/*.json""")
    base.chmod(0o755)
    printed = regress("--base-program", base, "--rounds=5")
    assert "Measuring again: exact/horspool\n" in printed and "regression  regress-times" in printed
    regress("--base-program", base, "--rounds=5", "--fail", code=1)
