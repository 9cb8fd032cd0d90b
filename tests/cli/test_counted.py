"""The reads of a plug-in's source, and the commands that live on counts."""

import json
import shutil

import pytest
from plugin_files import CASE, NAIVE, c_search, measured, solved, write

WINDOWS = "int count = 0; for (int i = 0; i + m <= n; ++i) {{ {} }} return count;"
ON_COPY = NAIVE.replace("t[i + j]", "c[i + j]") + "return count;"
STRING_H = "#include <string.h>\n"
SYSCALL_H = "#include <sys/syscall.h>\n#include <unistd.h>\n"
# The reads in CASE, or a word of the reason why there are none.
IN_C = {
    "naive": (NAIVE + "return count;", "", 30),
    "twice": ("if (t[0] + t[0] * m == n) return 0; const unsigned char* c = t;" + ON_COPY, "", 32),
    "memcmp": (WINDOWS.format("count += memcmp(p, t + i, m) == 0;"), STRING_H, 30),
    "strncmp": (WINDOWS.format("count += !strncmp((char*)t + i, (char*)p, m);"), STRING_H, 30),
    "memchr": ("return memchr(t, 'T', n) == t + 3 && !memchr(t, 'x', n);", STRING_H, 4 + 24),
    "word": (WINDOWS.format("long a, b; memcpy(&a, t + i, 8); memcpy(&b, p, 8); count += a == b;"),
             STRING_H, 17 * 8),
    "cast": (WINDOWS.format("count += *(long long*)(t + i) == *(long long*)p;"), "", 17 * 8),
    "copy": ("unsigned char c[99]; memcpy(c, t, n);" + ON_COPY, STRING_H, "copies"),
    "window": (WINDOWS.format("char c[8]; memcpy(c, t + i, m); count += !memcmp(c, p, m);"),
               STRING_H, "copies"),
    "loop": ("int c[99]; for (int i = n; i--;) c[i] = t[i];" + ON_COPY, "", "copies"),
    "recoded": ("char c[99]; for (int i = 0; i < n; ++i) c[i] = t[i] + 1; return c[0] == 'H';", "",
                "copies"),
    "widened": ("static int c[99]; for (int i = 0; i < n; ++i) c[i] = t[i] - 'A';"
                + ON_COPY.replace("p[j]", "p[j] - 'A'"), "", "copies"),
    "backwards": ("static long c[99]; for (int i = 0; i < n; ++i) c[n - i] = t[i] * 3;"
                  "return c[n] == 'G' * 3;", "", "copies"),
    "hashes": ("static unsigned h[99]; unsigned x = 0;"
               "for (int i = 0; i < n; ++i) h[i] = x = x * 31 + t[i]; return h[0] == 'G';", "", 24),
    "memmem": ("return memmem(t, n, p, m) != 0;", "#define _GNU_SOURCE\n" + STRING_H, "memmem"),
    "clock": ("long now[2]; syscall(SYS_clock_gettime, 1, now);" + NAIVE + "return count;",
              SYSCALL_H, 30),
    "kernel": ("syscall(SYS_write, -1, t, n); return 1;", SYSCALL_H, "syscall"),
    "atomic": ("return __atomic_load_n((short*)(t + 2), __ATOMIC_RELAXED) != 0;", "", 2),
    "builtin": (WINDOWS.format("count += !__builtin_memcmp(p, t + i, 8);"), "", "__builtin_memcmp"),
    "assembly": ('__asm__("nop"); return 1;', "", "assembly"),
    "vector": ("V v = *(V*)(t - 16); return 1;",
               "typedef char V __attribute__((vector_size(32), aligned(1)));", "vector_size"),
}
IN_CPP = {
    "views": ("text.substr(i, pattern.size()) == pattern", 30),
    "strings": ("std::string(text).compare(i, pattern.size(), pattern) == 0", "copies"),
}
IN_PYTHON = {
    "naive": ("all(t[i + j] == c for j, c in enumerate(p))", "", 30),
    "startswith": ("isinstance(t, str) and t.startswith(p, i)", "", 30),
    "slices": ("t[i:i + len(p)] == p", "", 17 * 8 + 30),
    "joined": ("c.startswith(p, i + 1)", "c = '$' + t", "copies"),
    "list": ("c[i:i + len(p)] == list(p)", "c = list(t)", "copies"),
    "codes": ("c[i:i + len(p)] == list(p.encode())", "c = [ord(x) for x in t]", "copies"),
    "encoded": ("c.startswith(p.encode(), i)", "c = t.encode()", "str.encode"),
    "re": ("re.compile(p).match(t, i)", "import re", "hands the text to a library"),
    "dict": ("all(c[i + j] == x for j, x in enumerate(p))", "c = dict(enumerate(t))", "copies"),
}
# What is kept at first, and what becomes of it with each symbol c.
STREAMS = {
    "deque": ("deque(maxlen=m)", "w.append(c); hit = list(w) == list(p)", "copies"),
    "window": ("[]", "w = (w + [c])[-m:]; hit = w == list(p)", "copies"),
    "string": ("''", "w = (w + c)[-m:]; hit = w == p", "copies"),
    "bytes": ("b''", "w = (w + bytes([ord(c)]))[-m:]; hit = w == p.encode()", "copies"),
    "shift-and": ("0", "w = (2 * w + 1) & masks[c]; hit = w >> m - 1", 24),
    "automaton": ("0", "w = step(p, w, c); hit = w == m", 24),
    "rolling": ("0", "w = 256 * w + ord(c) - (ord(t[i - m]) << 8 * m if i >= m else 0); "
                "hit = w == int.from_bytes(p.encode(), 'big')", 24 + 16),
}


def check_counts(stringlab, folder, wanted, **options):
    found = {}
    for line in solved(stringlab, folder, "--slack", 32, **options):
        name = line["algorithm"].removeprefix("exact/my-")
        assert ("counts" in line) != ("uncounted" in line), line
        found[name] = line.get("uncounted") or line["counts"]["search"]["reads"]
        if isinstance(wanted[name], str) and wanted[name] in str(found[name]):
            found[name] = wanted[name]
    assert found == wanted


def test_a_copy_is_seen_wherever_it_lies(stringlab, tmp_path):
    plugin = tmp_path / "placed.c"
    write(plugin, c_search("static long pool[200]; long* c = pool + 2 + m;"
                           "for (int i = 0; i < n; ++i) { c[i] = t[i] * 3; pool[0] = i; }"
                           "return c[0] == 0;", ""))
    cases = [{"problem": "exact", "pattern": "x" * m, "text": "GCATCGCAG"} for m in range(1, 129)]
    lines = solved(stringlab, plugin, cases=cases)
    assert ["copies" in line.get("uncounted", "") for line in lines] == [True] * len(cases)


@pytest.mark.parametrize("cc, cxx", [("gcc", "g++"), ("clang", "clang++")])
def test_a_count_in_c_is_right_or_absent(stringlab, tmp_path, cc, cxx):
    if not shutil.which(cc):
        pytest.skip(f"{cc} is not installed")
    for name, (body, top, _) in IN_C.items():
        write(tmp_path / f"my-{name}.c", c_search(body, top))
    for name, (test, _) in IN_CPP.items():
        write(tmp_path / f"my-{name}.cpp", f"""
            #include <string>
            #include <vector>
            std::vector<std::size_t> search(std::string_view pattern, std::string_view text) {{
                std::vector<std::size_t> starts;
                for (std::size_t i = 0; i + pattern.size() <= text.size(); ++i)
                    if ({test}) starts.push_back(i);
                return starts;
            }}""")
    check_counts(stringlab, tmp_path, {name: row[-1] for name, row in (IN_C | IN_CPP).items()},
                 env={"CC": cc, "CXX": cxx})


@pytest.mark.parametrize("cxx", ["g++", "clang++"])
def test_atomics_and_locks_work_in_the_counting_build(stringlab, tmp_path, cxx):
    if not shutil.which(cxx):
        pytest.skip(f"{cxx} is not installed")
    write(tmp_path / "my-atomics.cpp", """
        #include <atomic>
        #include <memory>
        #include <mutex>
        template <class T> bool works() {
            std::atomic<T> a(1);
            a.store(12);
            T wrong = 0, right = 5;
            std::atomic_thread_fence(std::memory_order_seq_cst);
            return a.fetch_add(3) == 12 && a.fetch_sub(1) == 15 && a.fetch_and(7) == 14 &&
                   a.fetch_or(3) == 6 && a.fetch_xor(9) == 7 && a.exchange(5) == 14 &&
                   !a.compare_exchange_weak(wrong, 1) && wrong == 5 &&
                   a.compare_exchange_strong(right, 2) && a.load() == 2;
        }
        int search(unsigned char* p, int m, unsigned char* t, int n) {
            static std::mutex mutex;
            const std::lock_guard lock(mutex);
            const auto owner = std::make_shared<int>(1);
            if (!std::weak_ptr(owner).lock() || !works<char>() || !works<short>() ||
                !works<int>() || !works<long>()) return 0;
        """ + NAIVE + "return count; }")
    check_counts(stringlab, tmp_path, {"atomics": 30}, env={"CXX": cxx})


def test_a_count_in_python_is_right_or_absent(stringlab, tmp_path):
    for name, (test, before, _) in IN_PYTHON.items():
        write(tmp_path / f"my-{name}.py", f"""
            def search(p, t):
                {before}
                return [i for i in range(len(t) - len(p) + 1) if {test}]""")
    for name, (first, step, _) in STREAMS.items():
        write(tmp_path / f"my-{name}.py", f"""
            from collections import defaultdict, deque
            from functools import lru_cache
            @lru_cache(None)
            def step(p, k, c):
                return k + 1 if p[k:k + 1] == c else max(
                    [j + 1 for j in range(k) if p[j] == c and p[:k].endswith(p[:j])], default=0)
            def search(p, t):
                m, masks = len(p), defaultdict(int)
                for j, c in enumerate(p): masks[c] |= 1 << j
                w = {first}
                for i, c in enumerate(t):
                    {step}
                    if hit: yield i - m + 1""")
    check_counts(stringlab, tmp_path,
                 {name: row[-1] for name, row in (IN_PYTHON | STREAMS).items()})


def test_a_counting_build_that_fails_costs_only_the_counts(stringlab, tmp_path):
    file = write(tmp_path / "my-frail.c", c_search(
        "#ifndef __OPTIMIZE__\n__builtin_trap();\n#endif" + NAIVE + "return count;"))
    row = measured(stringlab, tmp_path, "--plugin", file, measure=["counts"])[0]["exact/my-frail"]
    for line in [row, *solved(stringlab, file, cases=[CASE, CASE])]:
        assert line["status"] == "ok" and "counting build" in line["uncounted"]


def test_a_kmp_that_is_right_but_quadratic_beats_its_bound(stringlab, tmp_path):
    sizes = ["--n", 60, "--m", 6, "--effort", 100_000, "--at-most"]
    fake = ["--plugin", write(tmp_path / "kmp.c", c_search(NAIVE + "return count;"))]
    found = stringlab.json("worst-case", "--json", *fake, *sizes, "2*n", code=1)
    assert (found["algorithm"], found["count"], found["value"]) == ("exact/kmp", "reads", 330)
    assert found["at_most"] == {"formula": "2*n", "value": 120, "beaten": True}
    assert solved(stringlab, fake[1], cases=[found["case"]])[0]["counts"]["search"]["reads"] == 330
    stringlab("worst-case", *fake, *sizes, "m * (n - m + z + k)")
    stringlab("worst-case", *fake, "--algorithm", "exact/kmp@catalog", *sizes, "2*n")
    real = stringlab("worst-case", "--plugin", stringlab.root / "examples/kmp.py", *sizes, "2*n")
    assert "60 reads" in real.stdout and "at most 2*n = 120" in real.stdout
    assert "not its work on its own data" in real.stdout
    for formula in ("2n", "x", "n/k", "n,m", ""):
        assert "formula" in stringlab.refusal("worst-case", "--algorithm", "exact/kmp", *sizes,
                                              formula)


def test_the_finder_and_explain_say_what_stops_them(stringlab, tmp_path):
    copy = write(tmp_path / "copy.py", "def search(p, t): return [] if t + p else [0]")
    stray = write(tmp_path / "stray.c", c_search("return t[n];"))
    for words in (["worst-case", "--n", 5, "--m", 2], ["explain", "--pattern=a", "--text=b"]):
        assert "copies the text" in stringlab.refusal(*words, "--plugin", copy)
        assert "read text[" in stringlab(*words, "--plugin", stray, code=1).stderr
        assert "give its source" in stringlab.refusal(
            *words, "--plugin", stringlab.build / "tests/specimens/shift_or.so")
    blind = write(tmp_path / "blind.py", "def search(p, t): return []")
    assert "wrong: it missed start 0" in stringlab(
        "explain", "--plugin", blind, "--pattern=a", "--text=a", code=1).stdout


def test_explain_shows_the_same_reads_in_c_and_python(stringlab, tmp_path):
    def picture(file):
        shown = stringlab("explain", "--plugin", file, "--case", json.dumps(CASE)).stdout
        return shown[shown.index("== search"):shown.index("== answer")]

    shown = picture(write(tmp_path / "a.c", c_search(NAIVE + "return count;")))
    assert shown == picture(write(tmp_path / "a.py", """
        def search(p, t):
            return [i for i in range(len(t) - len(p) + 1) if t.startswith(p, i)]"""))
    assert "30 reads" in shown and " 0 to 3\n" in shown
    assert shown.split("times")[1].split()[:4] == ["1", "2", "2", "2"]


def test_compare_holds_a_plugin_to_its_reads(stringlab, tmp_path):
    for name, extra in [("before", ""), ("after", "volatile char again = t[0];")]:
        file = write(tmp_path / name / "my-own.c", c_search(extra + NAIVE + "return count;"))
        measured(stringlab, file.parent, "--plugin", file, measure=["counts"])
    before, after = tmp_path / "before/out", tmp_path / "after/out"
    assert "exact/my-own" in stringlab("compare", before, after, code=1).stdout
    stringlab("compare", after, before)


def test_an_experiment_finds_a_plugins_worst_case(stringlab, tmp_path):
    write(tmp_path / "class" / "my-c.c", c_search(NAIVE + "return count;"))
    write(tmp_path / "class" / "my-copy.py", "def search(p, t): return [] if t + p else [0]")
    rows, _ = measured(stringlab, tmp_path, "--plugin", tmp_path / "class", n=40, trials=1,
                       algorithms=["exact/my-*"], measure=["counts"],
                       sources=[{"worst-case": "found", "alphabet": 2, "effort": 100_000}])
    assert rows["exact/my-c"]["counts"]["search"]["reads"] == [4 * 37]
    assert rows["exact/my-copy"]["status"] == "unsupported"


@pytest.mark.parametrize("words", [["worst-case", "--n", 9, "--m", 2],
                                   ["explain", "--pattern", "a", "--text", "a"]])
def test_of_several_plug_ins_one_must_be_chosen(stringlab, tmp_path, words):
    for name in ("anna", "ben"):
        shutil.copy(stringlab.root / "examples/kmp.py", tmp_path / f"{name}.py")
    assert "algorithms: exact/anna, exact/ben" in stringlab.refusal(*words, "--plugin", tmp_path)


def test_analyze_says_where_a_plug_in_must_go(stringlab):
    refusal = stringlab.refusal("analyze", "--plugin", "mine.c", "--m", 2, "--n", 9)
    assert "only the catalog's algorithms" in refusal and "docs/plugins.md" in refusal


def test_compare_names_a_changed_compiler_and_leaves_its_counts_alone(stringlab, tmp_path):
    write(tmp_path / "other-cc", """
        #!/bin/sh
        [ "$1" = --version ] && echo "other 1.0" && exit
        exec cc -DLOADS_TWICE "$@"
        """).chmod(0o755)
    again = "\n#ifdef LOADS_TWICE\nvolatile char again = t[0];\n#endif\n"
    for name, cc, more in [("before", "cc", ""), ("after", tmp_path / "other-cc", "t[0]")]:
        write(tmp_path / name / "my-c.c", c_search("(void)0;" + again + NAIVE + "return count;"))
        write(tmp_path / name / "my-python.py", f"""
            def search(p, t):
                {more}
                return [i for i in range(len(t)) if t.startswith(p, i)]""")
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("CC", str(cc))
            rows, _ = measured(stringlab, tmp_path / name, "--plugin", tmp_path / name,
                               measure=["counts"])
        assert "counts" in rows["exact/my-c"]
    report = stringlab.json("compare", "--json", tmp_path / "before/out", tmp_path / "after/out",
                            code=1)
    assert [finding["algorithm"] for finding in report["findings"]] == ["exact/my-python"]
    [note] = report["notes"]
    assert "compiler has changed" in note and "; other 1.0)" in note
