"""`stringlab analyze`, and the analysis in an experiment, from outside."""

import itertools
import json

import jsonschema
import pytest


def words(algorithm, n, *more):
    return ["analyze", "--algorithm", algorithm, "--n", n, *more]


def test_solve_replays_the_worst_case(stringlab):
    found = stringlab.json(*words("exact/horspool", 1000, "--pattern", "GCAGAGAG", "--alphabet", 4,
                                  "--distribution", "--json"))
    assert (found["max"], found["max_per_symbol"]) == (3480, 3.5)
    assert sum(cost * share for cost, share in found["distribution"]) == pytest.approx(330.1867)
    [line] = stringlab.json_lines("solve", "--algorithm", "exact/horspool",
                                  stdin=json.dumps(found["case"]))
    assert line["counts"]["search"]["comparisons"] == 3480


def test_a_long_text_has_figures_and_no_case(stringlab):
    found = stringlab.json(*words("approximate/shift-and", 10**9, "--pattern", "abab", "-k", 1,
                                  "--json"))
    assert (found["count"], found["mean"], found["variance"]) == ("steps", 2 * 10**9, 0)
    assert "case" not in found


def test_a_markov_source_has_the_law_of_its_training_text(stringlab, tmp_path):
    (tmp_path / "text.txt").write_text("aab")
    source = json.dumps({"markov": 2, "train": {"file": "text.txt"}})
    found = stringlab.json(*words("exact/naive", 3001, "--pattern", "ab", "--source", source,
                                  "--json"), cwd=tmp_path)
    assert found["mean"] == pytest.approx(5000)
    assert found["variance"] == pytest.approx(0, abs=1e-6)


def test_it_says_whether_it_took_all_patterns(stringlab):
    every = stringlab.json(*words("exact/kmp", 100, "--m", 6, "--json"))
    some = stringlab.json(*words("exact/kmp", 100, "--m", 6, "--patterns", 20, "--json"))
    assert (every["patterns"], every["analysed"]) == ("all", 32)
    assert (some["patterns"], some["analysed"]) == ("sampled", 20)
    assert abs(some["mean"] - every["mean"]) < 4 * some["standard_error"]


def test_the_extremes_of_a_sample_are_bounds_and_take_in_repetitive_patterns(stringlab):
    asked = words("exact/naive", 100_000, "--m", 16, "--alphabet", 4, "--patterns", 2)
    text = stringlab(*asked).stdout
    assert "min       ≤ 99985" in text and "max       ≥ 1599760" in text and "≥ 16 a" in text
    found = stringlab.json(*asked, "--json")
    assert (found["analysed"], found["mean_per_symbol"]) == (2, pytest.approx(4 / 3))
    assert "≥" not in stringlab(*words("exact/naive", 9, "--m", 2)).stdout


@pytest.mark.parametrize("pattern, text", [
    ("für", ["--alphabet", 3]), ("für", ["--alphabet", "rüf"]), ("fu\u0308r", ["--alphabet", 3]),
    ("α€ÿ", ["--alphabet", "ÿ€α"]), ("süß", ["--source", '{"uniform": "süß"}']),
    ("fü€", ["--source", '{"frequencies": {"f": 1, "ü": 1, "€": 1}}']),
    ("fü€", ["--source", '{"markov": 0, "train": {"file": "text.txt"}}'])])
def test_a_character_is_one_symbol(stringlab, tmp_path, pattern, text):
    (tmp_path / "text.txt").write_text("fü€", encoding="utf-8")
    found = stringlab.json(*words("exact/naive", 11, "--pattern", pattern, *text, "--json"),
                           cwd=tmp_path)
    assert found["mean"] == pytest.approx(9 * (1 + 1 / 3 + 1 / 9))
    [line] = stringlab.json_lines("solve", "--algorithm", "exact/naive",
                                  stdin=json.dumps(found["case"]))
    assert line["counts"]["search"]["comparisons"] == found["max"] == 19


@pytest.mark.parametrize("weight, below", [(1e-12, 1), (1e-18, 0)])
def test_a_rare_symbol_keeps_its_weight_and_the_mean_its_digits(stringlab, weight, below):
    source = json.dumps({"frequencies": {"a": 1, "b": weight}})
    found = stringlab.json(*words("exact/naive", 10**12, "--pattern", "ab", "--source", source,
                                  "--json"))
    assert found["max"] == 2 * (10**12 - 1) == found["mean"] + below


def markov_of(folder, training):
    (folder / "training.txt").write_text(training)
    return {"markov": 3, "train": {"file": str(folder / "training.txt")}}


# These values come from an independent computation with 600 bits.
@pytest.mark.parametrize("pattern, source, n, variance", [
    ("ba", {"a": 7, "b": 3}, 10**12, 0.242214532872),
    ("aabb", {"a": 1, "b": 10**13}, 10**12 - 1, 1.59999999999),
    ("ba", "a" * 1000 + "b" * 1000, 10**12 - 1, 0.187562515688)],
    ids=["bounded", "skewed", "slow"])
def test_the_variance_of_a_very_long_text_has_12_right_digits(stringlab, tmp_path, pattern, source,
                                                              n, variance):
    source = markov_of(tmp_path, source) if isinstance(source, str) else {"frequencies": source}
    found = stringlab.json(*words("exact/horspool", n, "--pattern", pattern, "--source",
                                  json.dumps(source), "--json"))
    assert found["variance"] == variance and "variance_error_bound" not in found


def test_a_rate_that_converges_slowly_does_not_withhold_the_figures(stringlab, tmp_path):
    source = json.dumps(markov_of(tmp_path, "aab" * 1000 + "abb" * 1000))
    found = stringlab.json(*words("exact/naive", 5, "--pattern", "aa", "--source", source,
                                  "--json"))
    # A window costs 2 if it begins with an a, and half of the symbols are one.
    assert (found["mean"], found["mean_per_symbol"]) == (6, 1.5)


def test_a_weight_is_the_decimal_that_was_written(stringlab):
    text = stringlab(*words("exact/naive", 10**12, "--pattern", "ab", "--source",
                            '{"frequencies": {"a": 0.1, "b": 0.7}}')).stdout
    assert " 1124999999998.8750 " in text and " 109374999999.891\n" in text


def test_the_floor_has_only_the_digits_that_its_bound_covers(stringlab):
    found = stringlab.json(*words("exact/naive", 9, "--pattern", "abaab", "--floor", "--json"))
    assert found["floor_per_symbol"] == round(found["floor_per_symbol"], 11)
    assert 0 < found["floor_per_symbol_error_bound"] <= 1e-10


def test_the_default_count_does_not_change_with_the_pattern(stringlab):
    assert [stringlab.json(*words("exact/bndm", 100, "--pattern", "ab" * times, "--json"))["count"]
            for times in (4, 40)] == ["reads", "reads"]


def test_too_many_states_are_unsupported(stringlab):
    found = stringlab.json(*words("exact/rabin-karp", 1000, "--pattern", "abc", "--alphabet", 128,
                                  "--json"), code=2)
    assert found["status"] == "unsupported" and "200000 states" in found["message"]


@pytest.mark.parametrize("arguments, cause", [
    (words("exact/memmem", 9, "--pattern", "ab"), "gives no counts"),
    (words("exact/rarest-first", 9, "--pattern", "ab"), "unsupported"),
    (words("exact/kmp", 9), "give --pattern"),
    (words("exact/kmp", 9, "--pattern", ""), "empty"),
    (words("exact/kmp", 9, "--pattern", "ab", "--m", 2), "not both"),
    (words("exact/kmp", 9, "--pattern", "ab", "--pattern", "a"), "one pattern"),
    (words("exact/kmp", 9, "--pattern", "abc"), "widen --alphabet"),
    (words("exact/kmp", 9, "--pattern", "sä", "--alphabet", "sü€"),
     'has "ä", which is not among the text\'s symbols "sü€"'),
    (words("exact/kmp", 10**12 + 1, "--pattern", "ab"), "1000000000000"),
    (words("exact/kmp", 9, "--pattern", "ab", "--alphabet", "äbä"), 'repeats "ä"'),
    (words("exact/kmp", 9, "--pattern", "ab", "-k", 1), "takes no k; leave out -k"),
    (words("approximate/ukkonen", 9, "--pattern", "ab", "-k", "x"), ' -k is "x"'),
    (words("exact/kmp", 9, "--pattern", "ab", "--source", '{"fibonacci": true}'), "markov"),
    (words("exact/kmp", 9, "--pattern", "ab", "--source", "{"), "--source"),
    (words("exact/kmp", 9, "--pattern", "a", "--alphabet", 1, "--absent"), "has a match"),
    (words("approximate/ukkonen", 9, "--pattern", "ab", "--count", "cells", "--floor"), "plain"),
])
def test_a_bad_request_is_refused(stringlab, arguments, cause):
    assert cause in stringlab.refusal(*arguments)


def rows_of(stringlab, folder, **experiment):
    experiment = {"name": "own", "problem": "exact", "patterns": "random", "n": 300, "m": 2,
                  "algorithms": ["exact/naive"], "measure": ["counts", "exact"], **experiment}
    experiment = {key: value for key, value in experiment.items() if value is not None}
    (folder / "own.json").write_text(json.dumps(experiment))
    stringlab("run", folder / "own.json", "--out", folder / "out")
    results = json.loads((folder / "out/own.json").read_text())
    for name, document in (("experiment", experiment), ("results", results)):
        jsonschema.validate(
            document, json.loads((stringlab.root / f"schemas/{name}.schema.json").read_text()))
    return results["rows"]


def test_an_experiment_gets_exact_means_and_marks_a_rough_formula(stringlab, tmp_path):
    naive, rarest, kmp = rows_of(
        stringlab, tmp_path, algorithms=["exact/naive", "exact/rarest-first", "exact/kmp"],
        sources=[{"uniform": 2}], measure=["counts", "exact", "floor", "distribution"])
    assert (naive["exact"]["mean"], naive["exact"]["patterns"]) == (1.5 * 299, "all")
    assert (naive["exact"]["min"], naive["exact"]["max"]) == (299, 598)
    assert 0.5 < naive["exact"]["floor_per_symbol"] < 1
    assert [row["theory"]["approximate"] for row in (naive, kmp)] == [False, True]
    assert rarest["status"] == "ok" and "unsupported" in rarest["exact"]


def test_a_file_gets_the_predictions_of_markov_models(stringlab, tmp_path):
    (tmp_path / "text.txt").write_text("aab" * 200)
    [row] = rows_of(stringlab, tmp_path, sources=[{"file": "text.txt"}], n=302, m=None,
                    patterns={"list": ["aab"]})
    assert (row["exact"]["model"], row["exact"]["mean"]) == ("uniform", 1.75 * 300)
    assert [model["mean"] for model in row["exact"]["markov"]] == pytest.approx(
        [300 * (1 + 2 / 3 + 4 / 9), 600, 600])


def test_a_worst_case_that_would_get_no_figure_is_refused(stringlab, tmp_path):
    (tmp_path / "own.json").write_text(json.dumps({
        "name": "own", "problem": "exact", "algorithms": ["exact/naive"], "n": 9, "m": 2,
        "sources": [{"worst-case": "proven"}], "measure": ["exact"]}))
    assert 'add "counts"' in stringlab.refusal("run", "own.json", "--out", "out", cwd=tmp_path)


def test_a_proven_worst_case_is_the_costliest_of_all_inputs(stringlab, tmp_path):
    proven, too_many = rows_of(stringlab, tmp_path, algorithms=["exact/two-way"], n=7, m=[3, 20],
                               sources=[{"worst-case": "proven"}], measure=["counts"])
    cases = [json.dumps({"problem": "exact", "pattern": "".join(both[:3]),
                         "text": "".join(both[3:])}) for both in itertools.product("ab", repeat=10)]
    lines = stringlab.json_lines("solve", "--algorithm", "exact/two-way", stdin="\n".join(cases))
    assert proven["counts"]["search"]["comparisons"] == [
        max(line["counts"]["search"]["comparisons"] for line in lines)]
    assert too_many["status"] == "unsupported"
