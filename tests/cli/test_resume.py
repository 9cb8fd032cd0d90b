"""Runs that are really killed, or really run out of room, and are then resumed."""

import fcntl
import json
import os
import resource
import shutil
import signal
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

TIMED = {"name": "long", "problem": "exact", "algorithms": ["exact/kmp"],
         "sources": [{"uniform": 4}], "n": [500], "m": list(range(1, 9)), "trials": 2,
         "measure": ["counts", "time"], "repetitions": 1, "repetition_ms": 1}
COUNTED = {**TIMED, "measure": ["counts"]}

# While STALL is set a run cannot get past m = 5, so no race decides where it is stopped.
STALLER = """#include <stdlib.h>
#include <string.h>
#include <unistd.h>
int search(char* pattern, int m, char* text, int n) {
    while (m >= 5 && getenv("STALL")) pause();
    int count = 0;
    for (int i = 0; i + m <= n; ++i) count += !memcmp(pattern, text + i, m);
    return count;
}"""


def rows_of(file):
    return json.loads(file.read_text())["rows"]


def without_times(rows):
    return [{key: value for key, value in row.items() if key != "time_ns"} for row in rows
            if row["algorithm"] == "exact/kmp"]


class Run:
    def __init__(self, stringlab, folder):
        self.stringlab = stringlab
        self.experiment = folder / "experiment.json"
        self.out = folder / "out"
        self.result = self.out / "long.json"
        self.words = ["run", self.experiment, "--out", self.out]
        self.define(COUNTED)

    def define(self, definition):
        self.experiment.write_text(json.dumps(definition))

    def saved_rows(self):
        journal = self.out / "long.journal"
        lines = journal.read_text().split("\n")[1:-1] if journal.exists() else []
        return [row for line in lines for row in json.loads(line)["rows"]]

    @contextmanager
    def under_way(self):
        """In a process group of its own, with a timed cell on the disk, and unable to finish."""
        plugin = self.experiment.with_name("staller.so")
        subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-", "-o", plugin], input=STALLER,
                       text=True, check=True)
        self.define({**TIMED, "algorithms": ["exact/kmp", "exact/staller"]})
        self.words += ["--plugin", plugin, "--jobs=1"]
        with subprocess.Popen([self.stringlab.path, *self.words], start_new_session=True,
                              stderr=subprocess.PIPE, text=True,
                              env={**os.environ, "STALL": "1"}) as process:
            while not self.saved_rows():
                assert process.poll() is None
                time.sleep(0.002)
            yield process

    def out_of_room(self, room):
        done = subprocess.run(
            [self.stringlab.path, *self.words], capture_output=True, text=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
        assert done.returncode == 2 and "cannot write" in done.stderr
        return done.stderr

    def resume(self):
        self.stringlab(*self.words, "--resume")
        assert os.listdir(self.out) == ["long.json"]
        return rows_of(self.result)


@pytest.fixture
def run(stringlab, tmp_path):
    return Run(stringlab, tmp_path)


@pytest.fixture(scope="module")
def whole(stringlab, tmp_path_factory):
    """The result file of a run that nothing disturbed."""
    run = Run(stringlab, tmp_path_factory.mktemp("whole"))
    stringlab(*run.words)
    return run.result


@pytest.mark.parametrize("send, number", [
    (os.killpg, signal.SIGINT),  # a terminal sends Ctrl-C to the whole group
    (os.killpg, signal.SIGTERM),  # as Slurm does at a time limit
    (os.kill, signal.SIGKILL)])
def test_a_killed_run_goes_on_where_it_stopped(run, whole, send, number):
    with run.under_way() as process:
        send(process.pid, number)
        message = process.stderr.read()  # ends only once the run's children have gone too
    assert process.returncode == -number
    assert number != signal.SIGINT or "--resume" in message
    saved = run.saved_rows()
    assert 0 < len(saved) <= 8 and not run.result.exists()
    rows = run.resume()
    assert all(row in rows for row in saved), "a saved cell was timed again"
    assert without_times(rows) == rows_of(whole)


@pytest.mark.parametrize("room, cells", [(100, [0]), (3000, range(1, 8))])
def test_no_room_for_the_journal(run, whole, room, cells):
    assert "long.journal" in run.out_of_room(room)
    assert len(run.saved_rows()) in cells and not run.result.exists()
    assert run.resume() == rows_of(whole)


def test_a_resumed_run_adds_its_cells_on_lines_of_their_own(run):
    run.out_of_room(3000)
    saved = run.saved_rows()
    run.words.append("--resume")
    *lines, _cut = (run.out / "long.journal").read_bytes().split(b"\n")
    run.out_of_room(3000 + 3 * len(lines[-1]) // 2)  # for one more cell at least, never for all
    assert len(run.saved_rows()) > len(saved)


def test_no_room_for_the_result_keeps_the_earlier_one(run, whole):
    run.define({**COUNTED, "question": "?" * 20000})  # the journal does not hold the question
    run.out.mkdir()
    shutil.copy(whole, run.result)
    assert "long.json" in run.out_of_room(15000)
    assert run.result.read_bytes() == whole.read_bytes() and len(run.saved_rows()) == 8
    assert run.resume() == rows_of(whole) and "???" in run.result.read_text()


def test_a_finished_run_is_left_alone(run):
    run.resume()
    written = run.result.stat().st_mtime_ns
    run.resume()
    assert run.result.stat().st_mtime_ns == written


@pytest.mark.parametrize("change, options, cause", [
    ({"seed": 2}, [], "experiment"), ({}, ["--profile=full"], "experiment"),
    ({}, ["--shard=1/2"], "shard")])
def test_a_changed_experiment_is_not_resumed(stringlab, run, change, options, cause):
    run.out_of_room(3000)
    saved = run.saved_rows()
    run.define({**COUNTED, **change})
    line = stringlab.refusal(*run.words, "--resume", *options)
    assert "cannot resume" in line and cause in line and run.saved_rows() == saved


def test_a_changed_data_file_is_not_resumed(stringlab, run, tmp_path):
    run.define({**COUNTED, "sources": [{"file": "text"}]})
    (tmp_path / "text").write_text("abc" * 300)
    run.out_of_room(3000)
    (tmp_path / "text").write_text("abd" * 300)
    assert "its data" in stringlab.refusal(*run.words, "--resume")


def test_a_changed_binary_does_not_resume(stringlab, run, tmp_path):
    run.out_of_room(3000)
    other = shutil.copy(stringlab.path, tmp_path / "stringlab")
    with open(other, "ab") as file:
        file.write(b"\0")
    done = subprocess.run([other, *run.words, "--resume"], capture_output=True, text=True)
    assert done.returncode == 2 and "binary" in done.stderr and run.saved_rows()


def test_two_runs_do_not_share_a_journal(stringlab, run):
    with run.under_way() as process:
        try:
            assert "in use by another run" in stringlab.refusal(*run.words, "--resume")
        finally:
            process.kill()


def has_open(process, file):
    with suppress(OSError):  # a descriptor was closed under our eyes
        return any(link.readlink() == file for link in Path(f"/proc/{process.pid}/fd").iterdir())
    return False


def test_a_run_that_waited_goes_on_when_the_other_ends(stringlab, run, whole):
    run.out.mkdir()
    journal = run.out.resolve() / "long.journal"
    complaint = "in use"
    while "in use" in complaint:  # on a slow machine the run may give up before we let go
        with journal.open("w") as held:
            fcntl.flock(held, fcntl.LOCK_EX)
            process = subprocess.Popen([stringlab.path, *run.words], stderr=subprocess.PIPE,
                                       text=True)
            while process.poll() is None and not has_open(process, journal):
                time.sleep(0.002)
            journal.unlink()
        complaint = process.communicate()[1]
    assert process.returncode == 0, complaint
    assert os.listdir(run.out) == ["long.json"] and rows_of(run.result) == rows_of(whole)


@pytest.mark.parametrize("damage, cause", [
    (lambda text: text[:-100], "truncated"),
    (lambda text: text.replace('"version": 1', '"version": 2', 1), "version 2")])
def test_a_truncated_or_newer_file_is_refused_by_name(stringlab, run, whole, damage, cause):
    run.out.mkdir()
    run.result.write_text(damage(whole.read_text()))
    for words in (run.words + ["--resume"], ["export", run.out], ["compare", whole, run.out],
                  ["merge", "--out", run.out / "merged", run.out]):
        line = stringlab.refusal(*words)
        assert str(run.result) in line and cause in line
    assert run.result.read_text() == damage(whole.read_text())
