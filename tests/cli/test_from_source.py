"""Plug-ins from C, C++ and Python source: building, naming, and running them."""

import json
import os
import shutil
import subprocess

import jsonschema
import pytest
from plugin_files import (CASE, NAIVE, SMART_HEADER, c_search, measured, solved, verified, write)

RIGHT = c_search(NAIVE + "return count;")


@pytest.mark.parametrize("file", ["quick_search.c", "shift_or.c", "horspool.cpp", "kmp.py"])
def test_an_example_passes_from_its_source(stringlab, file):
    verdict = verified(stringlab, stringlab.root / "examples" / file, code=0, cases=1500)
    assert (verdict["status"], verdict["findings"], verdict["unreached"]) == ("ok", [], [])
    assert verdict.get("sanitized_cases", 0) > 100 or file.endswith(".py")


def test_the_cache_follows_content_headers_and_flags(stringlab, tmp_path):
    calls = tmp_path / "calls"
    write(tmp_path / "cc", f'#!/bin/sh\necho "$*" >> {calls}\nexec cc "$@"\n').chmod(0o755)
    env = {"CC": str(tmp_path / "cc"), "XDG_CACHE_HOME": str(tmp_path / "the cache")}
    file = write(tmp_path / "a b" / "mine.c", c_search("return ONE + TEN;", '#include "one.h"\n'))

    def count(*flags):
        [line] = solved(stringlab, file, *flags, cases=[{**CASE, "expect": []}], code=1, env=env)
        return line["answer"]["count"], calls.read_text().count("plain.so")

    write(file.with_name("one.h"), "#define ONE 1\n")
    assert count("--cflags", "-DTEN=10") == count("--cflags=-DTEN=10") == (11, 1)
    assert count("--cflags", "-g '-DTEN=(10 + 10)'") == (21, 2)
    write(file.with_name("one.h"), "#define ONE 2\n")
    assert count("--cflags", "-DTEN=10") == (12, 3)
    file.write_text(file.read_text().replace("+", "*"))
    assert count("--cflags", "-DTEN=10") == (20, 4)


def test_runs_at_the_same_time_share_a_cache(stringlab, tmp_path):
    command = [stringlab.path, "list", "--json", "--plugin", write(tmp_path / "mine.c", RIGHT),
               "--algorithm", "*/mine"]
    env = {**os.environ, "XDG_CACHE_HOME": str(tmp_path)}
    runs = [subprocess.Popen(command, env=env, stdout=subprocess.PIPE) for _ in range(4)]
    assert [json.loads(run.communicate()[0])[0]["counted"] for run in runs] == [True] * 4
    assert len(list((tmp_path / "stringlab" / "plugins").iterdir())) == 3


def test_what_cannot_be_loaded_is_refused_with_the_cause(stringlab, tmp_path):
    file = write(tmp_path / "bad.c", c_search("return oops;"))
    told = subprocess.run([*os.environ.get("CC", "cc").split(), "-fsyntax-only", file],
                          capture_output=True, text=True).stderr
    assert "oops" in told and told in stringlab("list", "--plugin", file, code=2).stderr
    right = write(tmp_path / "right.c", RIGHT)
    for file, env, cause in [
            (right, {"CC": "no-such-compiler"}, "name one in CC"),
            (right, {"XDG_CACHE_HOME": str(right)}, "set XDG_CACHE_HOME"),
            (write(tmp_path / "a.cc", "int search(int x) { return x; }"), {}, "a search that fits"),
            (write(tmp_path / "a.py", "from re import search"), {}, "no function to run"),
            (write(tmp_path / "b.py", "x = 1\ndef search(:"), {}, "at b.py:2"),
            (tmp_path / "a.py", {"PYTHON": "no-such-python"}, "name one in PYTHON")]:
        assert cause in stringlab.refusal("list", "--plugin", file, env=env)


def test_a_file_for_smart_loads_as_it_is(stringlab, tmp_path):
    write(tmp_path / "include" / "main.h", SMART_HEADER)
    file = write(tmp_path / "sentinel.c", """
        #include "include/main.h"
        #ifdef __x86_64__
        #include <nmmintrin.h>
        #define HASH(c) _mm_crc32_u8(0, c)
        #else
        #define HASH(c) (c)
        #endif
        inline int same(unsigned char a, unsigned char b) { return HASH(a) == HASH(b); }
        int search(unsigned char* x, int m, unsigned char* y, int n) {
            BEGIN_PREPROCESSING
            y[n] = x[0];
            END_PREPROCESSING
            BEGIN_SEARCHING
            int count = 0;
            for (int i = 0;; ++i) {
                while (!same(y[i], x[0])) ++i;
                if (i + m > n) break;
                count += memcmp(x, y + i, m) == 0;
            }
            END_SEARCHING
            return count;
        }""")
    verdict = verified(stringlab, file, cases=500)
    assert [(one["needs"], one["source"]) for one in verdict["findings"]] == [
        (["slack"], "sentinel.c:11")]
    assert verdict["right_for"]["slack"] == 1
    assert solved(stringlab, file, "--slack", 1)[0]["counts"]["search"]["reads"] > 24


def test_a_plugin_keeps_its_name_and_is_no_oracle(stringlab, tmp_path):
    wrong = write(tmp_path / "naive.py", "def search(pattern, text): return []")
    plugins = ["--plugin", wrong, "--plugin", write(tmp_path / "kmp.c", RIGHT),
               "--plugin", write(tmp_path / "two-way.py", wrong.read_text()),
               "--plugin", write(tmp_path / "kmp.py", wrong.read_text())]
    kinds = {entry["algorithm"]: entry["kind"] for entry in stringlab.json(
        "list", "--json", *plugins, "--algorithm", "exact/kmp*")}
    assert kinds == {"exact/kmp@catalog": "textbook", "exact/kmp-strong": "textbook",
                     "exact/kmp": "plugin", "exact/kmp@kmp.py": "plugin"}
    verdicts = stringlab.json("verify", "--json", "--first", "--cases", 400, *plugins, code=1)
    assert [one["status"] == "ok" for one in verdicts["algorithms"]] == [False, True, False, False]
    rows, _ = measured(stringlab, tmp_path, *plugins, algorithms=["exact/kmp", "exact/kmp@catalog"],
                       measure=["counts"])
    assert rows["exact/kmp"]["checked_by"] == "exact/naive@catalog"
    assert "comparisons" in rows["exact/kmp@catalog"]["counts"]["search"]


def test_python_solves_every_shape_of_problem(stringlab, tmp_path):
    file = write(tmp_path / "all.py", """
        print("loading")
        def search(pattern, text):
            print(pattern, "\\xff")
            return (i for i, c in enumerate(text) if ord(c) == ord(pattern) > 127)
        def multi(patterns, text): return {(0, len(patterns) - 1)}
        def approximate(pattern, text, k): yield len(text), k
        def mismatch(pattern, text, k): return [(0, k)]
        def best_match(pattern, text): return {"start": 1, "end": 2, "distance": 0}
        def edit(a, b, cost): return cost(a, "") + 10 * cost("", "b") + 100 * cost("x", "y")
        def alignment(a, b): return 1, "1X"
        def qgram(a, b, q): return q
        def lcs(a, b): raise NotImplementedError("too long")
        def regex(pattern, text): return [1]
        """)
    costs = {"replace": 3, "insert": 2, "except": [["a", "", 1]]}
    cases = [{"problem": "exact", "pattern": [255], "text": [0, 255, 10, 255], "expect": [1, 3]},
             {"problem": "multi", "patterns": ["a", "b"], "text": "b", "expect": [[0, 1]]},
             {"problem": "approximate", "pattern": "ab", "text": "a", "k": 1, "expect": [[1, 1]]},
             {"problem": "mismatch", "pattern": "ab", "text": "aa", "k": 1, "expect": [[0, 1]]},
             {"problem": "best-match", "pattern": "b", "text": "ab", "expect": {"start": 1}},
             {"problem": "edit", "a": "a", "b": "", "costs": costs, "expect": 321},
             {"problem": "alignment", "a": "a", "b": "b", "expect": {"cost": 1, "cigar": "1X"}},
             {"problem": "qgram", "a": "a", "b": "b", "q": 2, "expect": 2},
             {"problem": "lcs", "a": "a", "b": "b"},
             {"problem": "alignment", "a": "a", "b": "b", "costs": costs},
             {"problem": "regex", "pattern": "A", "text": "A", "syntax": "prosite"}]
    lines = solved(stringlab, file, cases=cases)
    assert [line["status"] for line in lines] == ["ok"] * 8 + ["unsupported"] * 3


def test_a_run_has_counts_times_and_provenance(stringlab, tmp_path):
    write(tmp_path / "class" / "my-c.c", RIGHT)
    write(tmp_path / "class" / "my-find.py", """
        def search(p, t):
            return [i for i in range(len(t)) if t.find(p, i, i + len(p)) == i]""")
    write(tmp_path / "class" / "my-raises.py", "def search(p, t):\n    return [1 // 0]")
    rows, results = measured(stringlab, tmp_path, "--plugin", tmp_path / "class", "--cflags", "-DX",
                             algorithms=["exact/naive", "exact/my-*"], code=1)
    jsonschema.validate(results,
                        json.loads((stringlab.root / "schemas/results.schema.json").read_text()))
    reads = rows["exact/naive"]["counts"]["search"]["reads"]
    assert rows["exact/my-c"]["counts"] == {"search": {"reads": reads}}
    python = rows["exact/my-find"]
    assert python["time_ns"]["search"] and "library" in python["uncounted"]
    assert "counts" not in python and "memory_bytes" not in python
    assert rows["exact/my-raises"]["message"].endswith("by zero at my-raises.py:2")
    origins = results["provenance"]["plugins"]
    assert origins[0]["flags"].endswith(" -DX") and origins[1]["compiler"].startswith("Python 3")
    assert "--cflags -DX" in results["provenance"]["command"]


def test_pythons_time_is_what_its_own_clock_gives_the_call(stringlab, tmp_path):
    # Its clock moves 1 ms with each reading, and 1000 s with each search.
    write(tmp_path / "sitecustomize.py", """
        import time
        def read():
            time.now += 1_000_000
            return time.now
        time.now, time.perf_counter_ns = 0, read""")
    file = write(tmp_path / "my-clock.py", """
        import time
        def search(p, t):
            time.now += 999_999_000_000
            return [i for i in range(len(t)) if t.startswith(p, i)]""")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(tmp_path))
        rows, _ = measured(stringlab, tmp_path, "--plugin", file, algorithms=["exact/my-*"])
    assert rows["exact/my-clock"]["time_ns"]["search"][0] == pytest.approx(1e12, rel=0.01)


@pytest.mark.only_if(sanitized=False)
def test_memory_on_a_worker_thread_is_metered(stringlab, tmp_path):
    file = write(tmp_path / "my-worker.c", c_search(
        "pthread_t worker; pthread_create(&worker, 0, work, 0); pthread_join(worker, 0);"
        + NAIVE + "return count;", """
        #include <pthread.h>
        #include <stdlib.h>
        static void* work(void* none) { void* volatile p = malloc(8 << 20); free(p); return none; }
        """))
    row = measured(stringlab, tmp_path, "--plugin", file, measure=["counts"])[0]["exact/my-worker"]
    assert 8 << 20 <= row["memory_bytes"]["peak"] < 9 << 20 and "threads" in row["uncounted"]


def test_a_thread_that_starts_with_the_plugin_is_there_for_each_search(stringlab, tmp_path):
    file = write(tmp_path / "pool.c", c_search(
        "sem_post(&asked); sem_wait(&done);" + NAIVE + "return count;", """
        #include <pthread.h>
        #include <semaphore.h>
        static sem_t asked, done;
        static void* work(void* none) { for (;; sem_post(&done)) sem_wait(&asked); return none; }
        __attribute__((constructor)) static void start(void) {
            pthread_t worker;
            sem_init(&asked, 0, 0);
            sem_init(&done, 0, 0);
            pthread_create(&worker, 0, work, 0);
        }"""))
    library = tmp_path / "my-pool.so"
    subprocess.run(["cc", "-shared", "-fPIC", "-pthread", file, "-o", library], check=True)
    assert verified(stringlab, file, code=0, cases=300)["sanitized_cases"] > 0
    assert measured(stringlab, tmp_path, "--plugin", library)[0]["exact/my-pool"]["time_ns"]


def test_a_python_digest_covers_the_modules_of_its_folder(stringlab, tmp_path):
    file = write(tmp_path / "my-own.py", """
        def search(p, t):
            from util import ok
            return [i for i in range(len(t)) if ok(t, p, i)]""")
    write(tmp_path / "util.py", "from deep.er import ok")
    write(tmp_path / "deep/er.py", "def ok(t, p, i): return t.startswith(p, i)")

    def provenance_after(changed):
        with open(tmp_path / changed, "a") as module:
            module.write("\n# more\n")
        shutil.rmtree(tmp_path / "out", ignore_errors=True)
        results = measured(stringlab, tmp_path, "--plugin", file, measure=["counts"])[1]
        return results["provenance"]["plugins"]

    assert provenance_after("other.py") == provenance_after("other.py") != provenance_after(
        "deep/er.py")


def test_a_folder_says_what_it_does_not_run(stringlab, tmp_path):
    for name in ("my-upper.C", "my-bob.cxx", "carol/kmp.c", "_old/kmp.c"):
        write(tmp_path / name, RIGHT)
    write(tmp_path / "helper.py", "def ok(): pass")
    write(tmp_path / "swapped.py", "def search(text, pattern): return []")
    write(tmp_path / "symmetric.py", "def hamming(text, pattern): return 0")
    (tmp_path / "wide.PY").write_text("def search(p, t): return []", encoding="utf-16")
    listed = stringlab("list", "--plugin", tmp_path)
    assert "my-upper" in listed.stdout and "my-bob" in listed.stdout
    notes = listed.stderr.splitlines()
    assert len(notes) == 5 and "_old, a folder whose name starts with" in notes[0]
    assert "carol/kmp.c, in a subfolder" in notes[1] and "UTF-16" in notes[4]
    assert "name with _" in notes[2] and "the pattern comes first" in notes[3]
