"""What verify makes of a plug-in's faults: each finding, what it needs, and a class's table."""

import csv
import json
import os
import pty
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from plugin_files import NAIVE, c_search, verified, write

CORNERS = c_search("""
    if (m > n) __builtin_trap();
    if (m == 1 || m > 32) return 0;
    volatile unsigned char beyond = t[n + 7];
    for (int i = 0; i < n; ++i) if (t[i] == 0) return 0;
    """ + NAIVE + "return count;")
# The room beyond the masks keeps a stray access from reading whatever is on the stack.
SHIFT_AND = c_search("""
    if (m > 64) return -1;
    struct { unsigned long long masks[128], beyond[128]; } s = {0}; unsigned long long state = 0;
    for (int j = 0; j < m; ++j) s.masks[p[j]] |= 1u << j;
    int count = 0;
    for (int i = 0; i < n; ++i) {
        state = (state << 1 | 1) & s.masks[t[i]];
        count += state >> (m - 1) & 1;
    }
    if (count > n)
        return -2;
    return count;""")


def brief(verdict):
    return [(one["status"], one["needs"], one["source"]) for one in verdict["findings"]]


def check_replays(verdict):
    for finding in verdict["findings"]:
        replay = subprocess.run(["sh"], input=finding["replay"], capture_output=True, text=True)
        assert json.loads(replay.stdout)["status"] == finding["status"], replay.stderr


def test_it_goes_on_and_ends_with_the_range_that_passes(stringlab, tmp_path):
    file = write(tmp_path / "corners.c", CORNERS)
    verdict = verified(stringlab, file)
    assert brief(verdict) == [
        ("wrong-answer", ["m < 2"], None), ("out-of-bounds", ["slack"], "corners.c:4"),
        ("wrong-answer", ["m > 32"], None), ("wrong-answer", ["NUL"], None),
        ("crash", ["m > n"], "corners.c:2")]
    first = verdict["findings"][0]
    assert all(verdict[key] == first[key] for key in ("status", "message", "counterexample"))
    check_replays(verdict)
    assert stringlab("verify", "--plugin", file, "--cases", 3000, code=1).stdout.endswith(
        "right for 2 ≤ m ≤ 32 and m ≤ n, without NUL, with 8 bytes of slack; "
        f"tried up to m = 32 and n = {verdict['tried_up_to']['n']}\n0 of 1 passed\n")
    assume = verdict["right_for"]["assume"]
    assert verified(stringlab, file, "--assume", assume, "--slack", 8, code=0)["cases"] > 300
    assert brief(verified(stringlab, file, "--assume", "m<=n, m>1, m<33, ascii", "--slack", 8)) == [
        ("wrong-answer", ["NUL"], None)]
    assert len(verified(stringlab, file, "--first")["findings"]) == 1
    for bad in ("m<=x", "", "ascii,", "m>=9,m<=8"):
        assert "assum" in stringlab.refusal("verify", "--assume", bad)


def test_a_fault_on_ordinary_input_comes_before_those_in_corners(stringlab, tmp_path):
    no_overlaps = NAIVE.replace("count += j == m;", "if (j == m) ++count, i += m - 1;")
    verdict = verified(stringlab, write(tmp_path / "both.c", c_search(
        "if (m > n) return t[m];" + no_overlaps + "return count;")))
    assert brief(verdict) == [("wrong-answer", [], None), ("out-of-bounds", ["m > n"], "both.c:2")]
    assert (verdict["counterexample"]["text"], verdict["right_for"]) == ("aaa", None)


def test_a_limit_is_tried_where_the_stages_have_no_case(stringlab, tmp_path):
    verdict = verified(stringlab, write(tmp_path / "two.c", c_search(
        "if (n > 9000) __builtin_trap(); if (n > 5000) return n + 1;"
        + NAIVE + "return count;")), "--stage", "long inputs", "--assume", "m<=3", cases=50_000)
    assert [one["needs"] for one in verdict["findings"]] == [["n > 5000"], ["n > 9000"]]
    assert verdict["right_for"]["assume"] == "m<=3,n<=5000"


@pytest.mark.parametrize("cc", ["gcc", "clang"])
def test_the_sanitizers_name_the_line(stringlab, tmp_path, cc):
    if not shutil.which(cc) or (cc == "clang" and not shutil.which("llvm-cov")):
        pytest.skip(f"{cc} or its gcov is not installed")
    verdict = verified(stringlab, write(tmp_path / "bits.c", SHIFT_AND), env={"CC": cc})
    assert ("undefined-behaviour", ["m > 32"], "bits.c:4") in brief(verdict)
    assert any(("out-of-bounds", ["bytes over 127"], f"bits.c:{line}") in brief(verdict)
               for line in (4, 7))
    assert verdict["unreached"] == [11]
    assert verdict["right_for"]["assume"] == "ascii,m<=32"


def test_an_overrun_that_changes_no_answer_is_found_and_replayed(stringlab, tmp_path):
    verdict = verified(stringlab, write(tmp_path / "heap.c", c_search(
        "volatile char* table = malloc(m | 1);\ntable[m | 1] = 0; free((void*)table);"
        + NAIVE + "return count;", "void* malloc(unsigned long); void free(void*);")), cases=300)
    assert brief(verdict) == [("out-of-bounds", [], "heap.c:3")]
    check_replays(verdict)


def test_without_the_sanitizers_it_says_so_and_goes_on(stringlab, tmp_path):
    cc = write(tmp_path / "cc", """
        #!/bin/sh
        case "$*" in *sanitize=address*-lm*) echo "ld: cannot find -lasan"; exit 1 ;; esac
        exec cc "$@"
        """)
    cc.chmod(0o755)
    file = write(tmp_path / "mine.c", c_search(NAIVE + "return count;"))
    printed = stringlab("verify", "--plugin", file, "--cases", 100, env={"CC": str(cc)}).stdout
    assert "not tried under the sanitizers" in printed and "cannot find -lasan" in printed


def test_an_exception_in_python_is_a_finding_with_its_line(stringlab, tmp_path):
    verdict = verified(stringlab, write(tmp_path / "table.py", """
        def search(pattern, text):
            seen = [False] * 128
            for symbol in pattern:
                seen[ord(symbol)] = True
            if not pattern:
                return "never"
            return [i for i in range(len(text)) if text.startswith(pattern, i)]
        """), cases=600)
    assert brief(verdict) == [("error", ["bytes over 127"], "table.py:4")]
    assert verdict["message"].startswith("IndexError") and verdict["unreached"] == [6]
    check_replays(verdict)


def test_a_terminal_gets_a_long_case_briefly_and_whole_in_a_file(stringlab, tmp_path):
    file = write(tmp_path / "long.c", c_search(NAIVE + "return n > 4200 ? 0 : count;"))
    ours, theirs = pty.openpty()
    subprocess.run([stringlab.path, "verify", "--plugin", file, "--first", "--seconds", "0"],
                   stdout=theirs, check=False)
    os.close(theirs)
    with open(ours, encoding="utf-8") as terminal:
        lines = dict(line.split(None, 1) for _, line in zip(range(8), terminal))
    assert '"text":"a" × 4201' in lines["case"] and max(map(len, lines.values())) < 1000
    assert lines["needs"].strip() == "n > 4200"
    with open(lines["whole"].strip()) as whole:
        assert json.load(whole)["text"] == "a" * 4201
    assert "wrong-answer" in subprocess.run(lines["replay"], shell=True, capture_output=True,
                                            text=True).stdout


def test_a_class_gets_one_table_and_no_file_spoils_another(stringlab, tmp_path):
    for name, source in {
            "=sum<&>.c": "int search(", "exits.c": c_search("exit(0);", "void exit(int);"),
            "hangs.py": "def search(p, t):\n    while True: pass", "quits.py": "exit()",
            "right.c": c_search(NAIVE + "return count;"), "notes.txt": "no plug-in",
            "right.py": "def search(p, t): return None"}.items():
        write(tmp_path / name, source)
    statuses = {"exact/=sum<&>": "error", "exact/exits": "crash", "exact/hangs": "timeout",
                "exact/quits": "error", "exact/right": "ok", "exact/right@right.py": "error"}

    def report(*words):
        return stringlab("verify", "--plugin", ".", "--cases", 60, "--timeout", 0.3, *words,
                         cwd=tmp_path, code=1).stdout

    lines = report().splitlines()
    assert {line.split()[1]: line.split()[2] for line in lines[1:-2]} == statuses
    assert lines[-2].startswith("not tried: ./notes.txt, ")
    assert lines[-1] == "1 of 6 passed; 1 other file was not tried"
    (tmp_path / "hangs.py").unlink()
    del statuses["exact/hangs"]
    rows = list(csv.DictReader(report("--format", "csv").splitlines()))
    assert {row["algorithm"]: row["status"] for row in rows} == statuses
    assert rows[0]["file"].startswith("'") and "error" in rows[0]["first_finding"]
    [suite] = ElementTree.fromstring(report("--format", "junit"))
    assert {case.get("name"): case[0].get("type") if len(case) else "ok"
            for case in suite} == statuses
    assert [suite.get(key) for key in ("tests", "failures", "errors")] == ["5", "2", "2"]


def test_a_table_of_fixed_size_is_tried_at_the_assumed_limits(stringlab, tmp_path):
    file = write(tmp_path / "table.c", c_search(
        "volatile int f[100]; for (int j = 0; j < m; ++j) f[j] = j;" + NAIVE + "return count;"))
    for assumed in ("m<=102", "m ≤ 101,ascii"):
        verdict = verified(stringlab, file, "--assume", assumed, cases=300)
        assert brief(verdict) == [("out-of-bounds", ["m > 100"], "table.c:2")]
    for assumed, code in [("m≥101,m<=102", 1), ("99 ≤ m ≤ 100", 0)]:
        verdict = verified(stringlab, file, "--assume", assumed, cases=300, code=code)
        assert verdict["status"] == ("out-of-bounds" if code else "ok")
    verdict = verified(stringlab, file, "--assume", "m>=9,n<=5,m<=n", cases=300)
    assert verdict["cases"] == 0 and "meets the assumptions" in verdict["message"]
