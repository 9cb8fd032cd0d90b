"""Plug-ins that fork, sleep or send signals, and what is left running after a command."""

import json
import os
import select
import signal
import subprocess

import pytest
from plugin_files import CASE, NAIVE, c_search, measured, solved, verified, write

INCLUDES = "".join(f"#include <{name}.h>\n" for name in (
    "fcntl", "signal", "stdio", "stdlib", "sys/syscall", "unistd"))
PYTHON_SEARCH = """
def search(p, t):
    {}
    return [i for i in range(len(t) - len(p) + 1) if all(t[i + j] == c for j, c in enumerate(p))]
"""


def in_c(first, top=""):
    return c_search(first + NAIVE + "return count;", INCLUDES + top)


def in_python(first, top=""):
    return f"import os, signal, time\n{top}" + PYTHON_SEARCH.format(first)


FORKS = {
    "my-once.c": in_c("static int calls; if (calls++ == 0) fork();"),
    "my-raw.c": in_c("static int calls; if (!calls++) syscall(SYS_clone, SIGCHLD, 0, 0, 0, 0);"),
    "my-loaded.c": in_c("", "__attribute__((constructor)) static void start(void) { fork(); }"),
    "my-throws.cc": in_c("static int calls; if (calls++ == 0 && fork() == 0) throw 1;"),
    "my-call.py": in_python("if next(first, False): os.fork()", "first = iter([True])"),
    "my-import.py": in_python("pass", "os.fork()")}


@pytest.fixture(scope="module")
def forking(tmp_path_factory):
    folder = tmp_path_factory.mktemp("forking")
    for name, source in FORKS.items():
        write(folder / name, source)
    return folder


def test_solve_gets_one_answer_from_a_plugin_that_forks(stringlab, forking):
    lines = solved(stringlab, forking, cases=[CASE] * 3)
    assert [(line["case"], line["status"]) for line in lines] == [
        (case, "ok") for case in (1, 2, 3) for _ in FORKS]


def test_run_keeps_all_rows_beside_a_plugin_that_forks(stringlab, forking, tmp_path):
    rows, _ = measured(stringlab, tmp_path, "--plugin", forking)
    assert len(rows) == len(FORKS) + 1
    assert all(row["time_ns"]["search"] for row in rows.values())


@pytest.mark.parametrize("name", ["my-loaded.c", "my-call.py"])
def test_verify_judges_a_plugin_that_forks(stringlab, forking, name):
    assert verified(stringlab, forking / name, cases=100, code=0)["status"] == "ok"


def test_reads_in_a_forked_process_rule_a_count_out(stringlab, tmp_path):
    file = write(tmp_path / "split.py", in_python("os.wait() if os.fork() else os._exit(0)"))
    [line] = solved(stringlab, file)
    assert "forks" in line["uncounted"] and "counts" not in line


def test_a_crash_shows_though_a_forked_process_lives_on(stringlab, tmp_path):
    file = write(tmp_path / "dies.py", in_python("os._exit(3) if os.fork() else signal.pause()"))
    [line] = solved(stringlab, file, code=1)
    assert (line["status"], line["message"]) == ("crash", "exited with code 3")


def test_signals_and_countless_processes_cost_only_the_own_row(stringlab, tmp_path):
    folder = tmp_path / "plugins"
    write(folder / "my-group.c", in_c("kill(0, SIGKILL);"))
    write(folder / "my-host.py", in_python("os.killpg(0, signal.SIGKILL)"))
    write(folder / "my-many.c", in_c("for (int i = 0; i < 1100; ++i) if (!vfork()) _exit(0);"
                                     "pause();"))
    write(folder / "my-leaks.c", in_c("for (int i = 0; i < 200; ++i) if (!vfork()) _exit(0);"))
    rows, _ = measured(stringlab, tmp_path, "--plugin", folder, code=1)
    assert rows.pop("exact/kmp")["time_ns"]["search"]
    assert [row["status"] for row in rows.values()] == ["crash"] * 4
    assert "processes" in rows["exact/my-many"]["message"]
    assert "processes" in rows["exact/my-leaks"]["message"]


@pytest.mark.parametrize("name, source", [("sleeps.c", in_c("pause();")),
                                          ("stops.c", in_c("raise(SIGSTOP);")),
                                          ("naps.py", in_python("while True: time.sleep(0.003)"))])
def test_sleep_counts_towards_the_limit(stringlab, tmp_path, name, source):
    case = {"problem": "exact", "pattern": "a", "text": "a"}
    [line] = solved(stringlab, write(tmp_path / name, source), "--timeout", 0.2, cases=[case],
                    code=1)
    assert line["status"] == "timeout" and line["message"].startswith("gave no answer in 0.2 s")


class Witness:
    """A named pipe. A process writes a byte to it and keeps it open for as long as it lives."""

    def __init__(self, path):
        os.mkfifo(path)
        self.path = path
        self.pipe = os.open(path, os.O_RDONLY | os.O_NONBLOCK)

    def await_start(self):
        select.select([self.pipe], [], [])
        assert os.read(self.pipe, 100)

    def all_gone(self):
        """Reading gives the end of the file once no writer is left."""
        try:
            while os.read(self.pipe, 100):
                pass
        except BlockingIOError:
            return False
        return True


@pytest.fixture
def witness(tmp_path):
    made = Witness(tmp_path / "witness")
    yield made
    os.close(made.pipe)


def with_a_daemon(witness, afterwards):
    return in_python(f"""witness = os.open({str(witness.path)!r}, os.O_WRONLY)
    if os.fork() == 0:
        os.setsid()
        if os.fork() == 0:
            time.sleep(600)
        os._exit(0)
    os.wait()
    os.write(witness, b"!")
    {afterwards}""")


def test_no_daemon_outlives_a_command(stringlab, tmp_path, witness):
    solved(stringlab, write(tmp_path / "daemon.py", with_a_daemon(witness, "pass")))
    witness.await_start()
    assert witness.all_gone()


@pytest.mark.parametrize("send", [os.kill, os.killpg])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGKILL])
@pytest.mark.parametrize("culprit", ["daemon", "compiler"])
def test_nothing_outlives_a_signal(stringlab, tmp_path, witness, culprit, number, send):
    if culprit == "daemon":
        plugin = write(tmp_path / "daemon.py", with_a_daemon(witness, "time.sleep(600)"))
    else:
        plugin = write(tmp_path / "right.c", in_c(""))
    compiler = write(tmp_path / "cc.sh", f"exec 9>'{witness.path}'; sleep 600 & echo >&9; wait")
    cases = write(tmp_path / "cases.jsonl", json.dumps(CASE))

    def default_signals():  # a shell's background job ignores some
        for ignored in (signal.SIGINT, signal.SIGHUP):
            signal.signal(ignored, signal.SIG_DFL)

    with subprocess.Popen([stringlab.path, "solve", "--plugin", plugin, "--timeout", "600", cases],
                          env={**os.environ, "CC": f"sh '{compiler}'"}, start_new_session=True,
                          stdout=subprocess.DEVNULL, preexec_fn=default_signals) as process:
        witness.await_start()
        send(process.pid, number)
    assert process.returncode == -number
    if number == signal.SIGKILL:  # it cannot be put off, so the others go just after the program
        while select.select([witness.pipe], [], [], 300)[0] and os.read(witness.pipe, 100):
            pass
    assert witness.all_gone()
