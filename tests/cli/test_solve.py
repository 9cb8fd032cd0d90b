import json

import pytest

GOOD = '{"problem": "exact", "pattern": "ä", "text": "Bären", "expect": [1]}'


@pytest.mark.parametrize("name", ["edges", "lectures"])
def test_every_algorithm_solves_the_stored_cases(stringlab, name):
    file = stringlab.root / "tests" / "cases" / f"{name}.jsonl"
    cases = [json.loads(line) for line in file.read_text().splitlines()]
    algorithms = [entry["algorithm"] for entry in stringlab.json("list", "--json")]
    lines = stringlab.json_lines("solve", file)
    assert [(line["case"], line["algorithm"]) for line in lines] == [
        (number, algorithm) for number, case in enumerate(cases, 1) for algorithm in algorithms
        if algorithm.startswith(case["problem"] + "/")]
    assert {line["status"] for line in lines} <= {"ok", "unsupported"}
    assert all(line["status"] == "ok" for line in lines if line["algorithm"].endswith("/naive"))


def test_counts_are_per_phase_and_absent_for_peers(stringlab):
    naive, memmem = stringlab.json_lines(
        "solve", "--algorithm", "exact/naive", "--algorithm", "exact/memmem",
        stdin='{"problem": "exact", "pattern": "aab", "text": "aaaaa"}')
    assert naive["counts"]["search"]["comparisons"] == 9
    assert naive["counts"]["prepare"]["comparisons"] == 0
    assert memmem["answer"] == [] and "counts" not in memmem


def test_an_answer_that_is_not_the_expected_one_fails(stringlab):
    [line] = stringlab.json_lines("solve", "--algorithm", "exact/kmp",
                                  stdin=GOOD.replace("[1]", "[2]"), code=1)
    assert (line["status"], line["answer"], line["expect"]) == ("wrong-answer", [1], [2])


@pytest.mark.parametrize("case, cause", [
    ('{"problem": "exact", "pattern": "", "text": "a"}', "empty"),
    ('{"problem": "exact", "patern": "a", "text": "a"}', "patern"),
    ('{"problem": "exakt", "pattern": "a", "text": "a"}', "exact"),
    ('{"problem": "exact", "pattern": [256], "text": "a"}', "pattern"),
    ('{"problem": "hamming", "a": "ab", "b": "a"}', "equal lengths"),
    ('{"problem": "qgram", "a": "ab", "b": "a", "q": 0}', "q"),
    ('{"problem": "approximate", "pattern": "a", "text": "a", "k": -1}', "k"),
    ('{"problem": "regex", "pattern": "a(b", "text": "a"}', "column"),
    ('{"problem": "wildcard", "pattern": "a[b", "text": "a"}', "column"),
    ('{"problem": "edit", "a": "a", "b": "b", "costs": {"replace": 5}}', "triangle"),
    ('{"problem": "alignment", "a": "a", "b": "b", "expect": {}}', "checks nothing"),
    ('{"problem": "exact"', "JSON")])
def test_a_bad_case_names_its_cause_and_the_others_still_run(stringlab, case, cause):
    done = stringlab("solve", "--algorithm", "exact/kmp", stdin=f"{GOOD}\n{case}\n{GOOD}", code=2)
    lines = [json.loads(line) for line in done.stdout.splitlines()]
    assert [(line["case"], line["status"])
            for line in lines] == [(1, "ok"), (2, "error"), (3, "ok")]
    assert cause in lines[1]["message"] and "line 2" in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_case_file_may_have_any_usual_encoding(stringlab, encoding):
    lines = stringlab.json_lines("solve", "--algorithm", "exact/kmp",
                                 stdin=f"{GOOD}\r\n\r\n{GOOD}\r\n".encode(encoding))
    assert [(line["case"], line["answer"]) for line in lines] == [(1, [1]), (3, [1])]
