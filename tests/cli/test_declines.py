"""What verify learns from the cases that an algorithm declines, and what it says of them."""

import csv
import json
import subprocess

import pytest
from plugin_files import NAIVE, c_search, verified, write

ONLY_DNA = "for (int i = 0; i < n; ++i) if (!strchr(\"ACGT\", t[i]) || !t[i]) return -1;" \
           "for (int j = 0; j < m; ++j) if (!strchr(\"ACGT\", p[j]) || !p[j]) return -1;"
FOUR_SYMBOLS = """
    char seen[256] = {0};
    int sigma = 0;
    for (int i = 0; i < m + n; ++i) {
        const unsigned char symbol = i < m ? p[i] : t[i - m];
        sigma += !seen[symbol];
        seen[symbol] = 1;
    }
    if (sigma > 4) return -1;"""
NOT_FOUND_AS_MINUS_ONE = c_search(NAIVE + "return count > 0 ? count : -1;")


def declining(tmp_path, condition):
    return write(tmp_path / "mine.c", c_search(condition + NAIVE + "return count;",
                                               "char* strchr(const char*, int);"))


@pytest.mark.parametrize("condition, declines", [
    (ONLY_DNA, ["symbols outside ACGT"]),
    ("if (m < 32 || m > 200) return -1;", ["m > 200", "m < 32"]),
    ("if (m > n || n > 1000) return -1;", ["m > n", "n > 1000"]),
    (FOUR_SYMBOLS, ["sigma > 4"]),
], ids=["alphabet", "m", "n", "sigma"])
def test_the_effort_goes_to_the_inputs_that_are_accepted(stringlab, tmp_path, condition, declines):
    verdict = verified(stringlab, declining(tmp_path, condition), code=0)
    assert [name for name in verdict["declines"] if name in declines] == declines
    assert "unexplained_decline" not in verdict
    assert 0 < verdict["unsupported"] < verdict["cases"] / 2


def test_parameters_that_are_declined_are_named(stringlab, tmp_path):
    few_errors = write(tmp_path / "few.py", """
        def mismatch(pattern, text, k):
            if k > 2:
                raise NotImplementedError
            for start in range(len(text) - len(pattern) + 1):
                errors = sum(a != b for a, b in zip(pattern, text[start:]))
                if errors <= k:
                    yield start, errors
        """)
    assert verified(stringlab, few_errors, cases=200, code=0)["declines"] == ["k > 2"]
    assert verified(stringlab, few_errors, "--strict", "--assume", "k<=2", cases=200,
                    code=0)["unsupported"] == 0
    [verdict] = stringlab.json("verify", "--json", "--algorithm", "edit/myers", "--cases", 300,
                               "--strict", code=1)["algorithms"]
    assert verdict["declines"] == ["costs other than the default"]
    assert verdict["right_for"]["assume"] == "costs=default"


def test_a_decline_for_sizes_taken_together_gives_no_warning(stringlab, tmp_path):
    verdict = verified(stringlab, declining(tmp_path, "if (m > 9 && n > 9) return -1;"), code=0)
    assert "unexplained_decline" not in verdict
    assert any("some c" in name for name in verdict["declines"])


@pytest.mark.parametrize("condition", ["m + n > 1000", "(long)m * n > 10000"])
def test_a_limit_on_both_lengths_is_not_told_as_a_limit_on_one(stringlab, tmp_path, condition):
    file = declining(tmp_path, f"if ({condition}) return -1;")
    declines = verified(stringlab, file, cases=300, code=0)["declines"]
    assert declines and all(name.startswith("some c") for name in declines)


def test_a_decline_that_nothing_explains_is_shown(stringlab, tmp_path):
    file = write(tmp_path / "mine.c", NOT_FOUND_AS_MINUS_ONE)
    shown = verified(stringlab, file, cases=300, code=0)["unexplained_decline"]
    assert (shown["case"]["pattern"], shown["case"]["text"]) in (("a", "b"), ("b", "a"))
    assert shown["answered"]["pattern"] == shown["answered"]["text"]
    printed = stringlab("verify", "--plugin", file, "--cases", 300).stdout
    assert "    warning   " in printed and '"pattern":"a","text":"b"' in printed


def test_with_strict_a_declined_case_is_a_finding(stringlab, tmp_path):
    verdict = verified(stringlab, write(tmp_path / "mine.c", NOT_FOUND_AS_MINUS_ONE), "--strict",
                       cases=300)
    assert (verdict["status"], verdict["right_for"]) == ("unsupported", None)
    replay = subprocess.run(["sh"], input=verdict["replay"], capture_output=True, text=True)
    assert json.loads(replay.stdout)["status"] == "unsupported"

    file = declining(tmp_path, "if (m > 64) return -1;")
    verdict = verified(stringlab, file, "--strict", cases=300)
    assert [one["needs"] for one in verdict["findings"]] == [["m > 64"]]
    verified(stringlab, file, "--strict", "--assume", verdict["right_for"]["assume"], code=0)


def test_the_tables_have_a_column_for_declines(stringlab, tmp_path):
    declining(tmp_path, "if (m > 64) return -1;")
    words = ["verify", "--plugin", tmp_path, "--cases", 300]
    [row] = csv.DictReader(stringlab(*words, "--format", "csv").stdout.splitlines())
    assert row["declines"] == "m > 64" and "up to m = 64 and n = " in row["right_for"]
    head, line, _ = stringlab(*words).stdout.splitlines()
    assert line[head.index("declines"):] == "m > 64"


@pytest.mark.parametrize("written, cause", [
    ("alphabet=", "no symbol"), ("alphabet=z-a", "backwards"), ("alphabet=äö", "bytes"),
    ("alphabet=a\\", "backslash"), ("alphabet=ab,alphabet=cd", "no input"), ("j<=3", "j<=3")])
def test_a_bad_assumption_is_refused(stringlab, written, cause):
    assert cause in stringlab.refusal("verify", "--assume", written)


@pytest.mark.parametrize("algorithm", ["regex/nfa", "wildcard/shift-and", "multi/aho-corasick",
                                       "edit/two-column", "hamming/word-parallel"])
def test_an_alphabet_leaves_every_problem_its_cases(stringlab, algorithm):
    [verdict] = stringlab.json("verify", "--json", "--algorithm", algorithm, "--cases", 500,
                               "--assume", "alphabet=ACGT")["algorithms"]
    assert verdict["cases"] > 450
