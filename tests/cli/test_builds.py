"""How a source plug-in is built and started: its libraries, its compiler, its interpreter."""

import shutil
import subprocess

import pytest
from plugin_files import CASE, NAIVE, c_search, solved, verified, write


def need(program):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")


@pytest.mark.parametrize("archiver, flags", [
    ("rc", "'the libs/libmine.a'"), ("rc", "-L 'the libs' -lmine"),
    ("rc", "'-Wl,-L,the libs,-l:libmine.a'"), ("rc", "@flags"), ("rc", "script"),
    ("rcT", "-L 'the libs' -lmine"), ("rc", "answer.o")])
def test_a_rebuilt_library_is_linked_anew(stringlab, tmp_path, archiver, flags):
    file = write(tmp_path / "mine.c", c_search("return answer();", "int answer(void);"))
    write(tmp_path / "flags", "'the libs/libmine.a'")
    write(tmp_path / "script", 'INPUT("the libs/libmine.a")')
    (tmp_path / "the libs").mkdir()
    for answer, status in [(1, "ok"), (2, "wrong-answer")]:
        write(tmp_path / "answer.c", f"int answer(void) {{ return {answer}; }}")
        subprocess.run(["cc", "-c", "-fPIC", "answer.c"], cwd=tmp_path, check=True)
        subprocess.run(["ar", archiver, "the libs/libmine.a", "answer.o"], cwd=tmp_path, check=True)
        [line] = solved(stringlab, file, f"--cflags={flags}", cwd=tmp_path, code=None)
        assert line["status"] == status


def test_a_library_that_appears_earlier_on_the_path_is_used(stringlab, tmp_path):
    file = write(tmp_path / "mine.c", c_search("return answer();", "int answer(void);"))
    for answer, folder in [(1, "second"), (2, "first")]:
        write(tmp_path / folder / "answer.c", f"int answer(void) {{ return {answer}; }}")
        subprocess.run("cc -c -fPIC answer.c && ar rc libmine.a answer.o", shell=True,
                       cwd=tmp_path / folder, check=True)
        [line] = solved(stringlab, file, "--cflags=-Lfirst -Lsecond -lmine", "--sanitize",
                        cwd=tmp_path, code=None)
        assert line["answer"] == {"count": answer}


@pytest.mark.parametrize("cc", ["gcc", "clang"])
def test_old_c_is_built_and_warned_about(stringlab, tmp_path, cc):
    need(cc)
    file = write(tmp_path / "old.c", """
        typedef int bool;
        static one = 1;
        int search(unsigned char* p, int m, unsigned char* t, int n) {
            int* wide = t;
            long address = t;
            return later();
        }
        int later() { return one; }""")
    [line] = solved(stringlab, file, env={"CC": cc})
    assert line["status"] == "ok"
    warnings = stringlab("list", "--plugin", file, env={"CC": cc}).stderr  # from the cache
    for kind in ("implicit-int", "incompatible-pointer-types", "int-conversion",
                 "implicit-function-declaration"):
        assert f"[-W{kind}]" in warnings
    assert "old.c:6:" in warnings
    stringlab("list", "--plugin", file, "--cflags=-Werror", env={"CC": cc}, code=2)


def test_a_compiler_given_by_its_path_keeps_the_gcov_beside_it(stringlab, tmp_path):
    need("gcc")
    # The compiler is reached through a link, and the gcov beside it leaves a mark.
    tools = tmp_path / "gcc tools"
    write(tools / "my-gcov-99", f'#!/bin/sh\ntouch {tmp_path}/used\nexec gcov "$@"\n').chmod(0o755)
    write(tools / "my-gcc-99", """
        #!/bin/sh
        [ "$*" = "-pipe -v" ] && echo "COLLECT_GCC=$0" && exit
        exec gcc "$@"
        """).chmod(0o755)
    (tmp_path / "cc").symlink_to(tools / "my-gcc-99")
    file = write(tmp_path / "mine.c", c_search("if (n < 0)\nreturn 0;" + NAIVE + "return count;"))
    verdict = verified(stringlab, file, code=0, cases=200, env={"CC": f"{tmp_path}/cc -pipe"})
    assert verdict["unreached"] == [3] and (tmp_path / "used").exists()


@pytest.mark.parametrize("cxx", ["g++", "clang++"])
def test_a_failed_assertion_has_its_words_and_its_line(stringlab, tmp_path, cxx):
    need(cxx)
    file = write(tmp_path / "mine.cpp", """
        #include <cassert>
        #include <optional>
        #include <vector>
        int search(unsigned char*, int m, unsigned char*, int) {
            std::vector<int> table(4);
            table.reserve(100);
            if (m == 1) table[4] = 1;
            if (m == 2) return *std::optional<int>();
            assert(m != 3);
            return 0;
        }""")
    cases = [{"problem": "exact", "pattern": "a" * m, "text": "b"} for m in (1, 2, 3, 4)]
    lines = solved(stringlab, file, "--sanitize", cases=cases, code=1, env={"CXX": cxx})
    assert [line["status"] for line in lines] == [
        "out-of-bounds", "undefined-behaviour", "crash", "ok"]
    assert "library's assertion" in lines[0]["message"] and "size()" in lines[0]["message"]
    assert "its assertion 'm != 3' failed" in lines[2]["message"]
    assert [line["source"] for line in lines[:3]] == ["mine.cpp:7", "mine.cpp:8", "mine.cpp:9"]


def test_pythons_variables_do_not_stop_its_host(stringlab):
    env = {"PYTHONSAFEPATH": "1", "PYTHONINSPECT": "1", "PYTHONEXECUTABLE": "/no/such/python",
           "PYTHONWARNINGS": "error", "PYTHONWARNDEFAULTENCODING": "1", "PYTHONOPTIMIZE": "2",
           "PYTHONIOENCODING": "ascii", "PYTHONDEVMODE": "1", "PYTHONHASHSEED": "none"}
    file = stringlab.root / "examples/kmp.py"
    assert verified(stringlab, file, code=0, cases=300, env=env)["unreached"] == []
    assert solved(stringlab, file, env=env)[0]["counts"]["search"]["reads"] == len(CASE["text"])


def test_annotations_are_not_unreached_lines(stringlab, tmp_path):
    file = write(tmp_path / "typed.py", """
        class Table:
            size: int
            shifts: dict
        def search(
            p: str,
            t: str,
        ) -> list:
            if not p:
                return []
            return [i for i in range(len(t)) if t.startswith(p, i)]""")
    assert verified(stringlab, file, code=0, cases=300)["unreached"] == [9]
