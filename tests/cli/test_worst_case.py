"""`stringlab worst-case`, from outside."""

import json

import pytest


def words(algorithm, n, m, *more):
    return ["worst-case", "--algorithm", algorithm, "--n", n, "--m", m, "--effort", 3_000_000,
            *more]


def test_solve_replays_the_case_with_the_same_count(stringlab):
    found = stringlab.json(*words("exact/horspool", 1000, 16, "--alphabet", 2, "--json"))
    assert (found["value"], found["bound"], found["exhaustive"]) == (15760, 15760, False)
    [line] = stringlab.json_lines("solve", "--algorithm", "exact/horspool",
                                  stdin=json.dumps(found["case"]))
    assert line["counts"]["search"]["comparisons"] == 15760


def test_the_text_says_how_the_case_was_found(stringlab):
    value, method, case = stringlab(*words("exact/kmp", 6, 3)).stdout.splitlines()
    assert value == "exact/kmp: 11 comparisons in the search phase (stated bound: 12)"
    assert method == "exhaustive: the maximum over all 512 inputs"
    assert json.loads(case)["problem"] == "exact"
    assert "a costlier one may exist" in stringlab(*words("exact/kmp", 100, 3)).stdout


def test_the_alphabet_may_be_spelled_out(stringlab):
    case = stringlab.json(*words("edit/naive", 3, 3, "--alphabet", "01", "--json"))["case"]
    assert set(case["a"] + case["b"]) <= set("01")


def test_an_algorithm_without_comparisons_is_rated_by_its_own_count(stringlab):
    done = stringlab(*words("approximate/shift-and", 50, 8, "--k", 2, "--json"))
    found = json.loads(done.stdout)
    assert (found["count"], found["value"], found["case"]["k"]) == ("steps", 150, 2)
    assert "steps" in done.stderr


@pytest.mark.parametrize("arguments, cause", [
    (words("exact/memmem", 10, 2), "gives no counts"),
    (words("exact/kpm", 10, 2), "did you mean"),
    (words("exact/kmp", 10, 0), "empty"),
    (words("exact/kmp", 10, 2, "--k", 1), "takes no k"),
    (words("exact/kmp", 10, 2, "--z", 2), "takes one pattern"),
    (words("exact/kmp", 10, 2, "--phase", "index"), "no index phase"),
    (words("exact/kmp", 10, 2, "--alphabet", "aba"), "repeats"),
    (words("exact/kmp", 10**9, 2), "too large"),
    (words("hamming/naive", 10, 2), "length"),
    (words("edit/recursive", 11, 11), "exponential"),
    (words("lcf/naive", 100_000, 100_000), "one run"),
])
def test_a_bad_request_is_refused(stringlab, arguments, cause):
    assert cause in stringlab.refusal(*arguments)
