"""The keys that say how an experiment is timed, and the benchmarks that use them."""

import json

import jsonschema
import pytest

SMALL = {"name": "small", "problem": "exact", "sources": [{"uniform": 4}], "n": 300, "m": 4,
         "algorithms": ["exact/kmp", "exact/suffix-array"], "trials": 3, "measure": ["time"],
         "repetitions": 2, "repetition_ms": 1}


@pytest.fixture
def words(tmp_path):
    def write(**changes):
        definition = {key: value for key, value in (SMALL | changes).items() if value is not None}
        (tmp_path / "small.json").write_text(json.dumps(definition))
        return "run", tmp_path / "small.json", "--out", tmp_path / "out"
    return write


@pytest.fixture
def rows(stringlab, words, tmp_path):
    def run(*options, **changes):
        stringlab(*words(**changes), *options)
        results = json.loads((tmp_path / "out/small.json").read_text())
        jsonschema.validate(
            results, json.loads((stringlab.root / "schemas/results.schema.json").read_text()))
        return results["rows"]
    return run


def test_a_placement_changes_neither_input_nor_answer_and_takes_no_index(rows):
    placed = rows(placement=["same", "moved", "memory"], measure=["time", "memchr"])
    assert [(row["params"]["placement"], row["status"]) for row in placed] == [
        ("same", "ok"), ("same", "ok"), ("moved", "ok"), ("moved", "unsupported"),
        ("memory", "ok"), ("memory", "unsupported")]
    [plain, _] = rows()
    assert "placement" not in plain["params"]
    for row in placed[::2]:
        assert (row["input"], row["answer_digest"]) == (plain["input"], plain["answer_digest"])
        assert len(row["time_ns"]["search"]) == len(row["memchr_ns"]) == 2


def test_the_records_of_a_file_are_moved_one_by_one(rows, tmp_path):
    (tmp_path / "many.fa").write_text("".join(f">{i}\n{'ACGT' * (i + 1)}\n" for i in range(300)))
    [row] = rows(sources={"file": "many.fa"}, n=None, placement="moved", indexes=False)
    assert (row["algorithm"], row["status"]) == ("exact/kmp", "ok")


@pytest.mark.parametrize("change, cause", [
    ({"placement": "cold"}, "memory"), ({"screen": 1}, "at least 2"), ({"rounds": 0}, "rounds"),
    ({"placement": "moved", "measure": "counts"}, 'no "time"'),
    ({"indexes": False, "algorithms": "exact/fm-index"}, "no algorithm is left")])
def test_a_bad_key_is_refused(stringlab, words, change, cause):
    assert cause in stringlab.refusal(*words(**change))


def test_the_peers_memory_does_not_grow_with_the_trials(stringlab, rows):
    peers = [entry["algorithm"] for entry in stringlab.json("list", "--json")
             if entry["kind"] == "peer" and entry["algorithm"].startswith("edit/")]
    timed = rows("--memory", "200", problem="edit", algorithms=["edit/myers", *peers], n=16, m=None,
                 trials=2000, repetitions=1)
    assert [row["status"] for row in timed] == ["ok"] * (1 + len(peers))


@pytest.mark.parametrize("problem, more", [("edit", []), ("hamming", []), ("edit", ["--m", 16])])
def test_damaged_pairs_differ_where_planted_ones_need_not(stringlab, problem, more):
    def equal_pairs(kind):
        cases = stringlab.json_lines(
            "generate", "--problem", problem, "--uniform", 2, "--n", 16, *more, "--trials", 300,
            "--error-rate", 0.01, "--patterns", kind, "--write", "cases")
        assert len(cases) == 300
        return sum(case["a"] == case["b"] for case in cases)

    assert equal_pairs("damaged") == 0 and equal_pairs("planted") > 200


def test_no_benchmark_chooses_its_rivals_or_reuses_a_texts_place(stringlab):
    paths = list(stringlab.root.glob("experiments/bench/*.json"))
    assert paths
    for path in paths:
        top = json.loads(path.read_text())
        assert top["placement"] == "moved", path
        for layer in (top, top.get("full", {}), *top.get("parts", [])):
            assert not layer.keys() & {"algorithms", "except"}, path
            assert "planted" not in str(layer.get("patterns")), path


@pytest.mark.parametrize("variable, value", [
    ("BENCHMARK_DRY_RUN", "1"), ("BENCHMARK_LIST_TESTS", "1"), ("BENCHMARK_FILTER", "nothing"),
    ("BENCHMARK_FORMAT", "unknown"), ("BENCHMARK_REPETITIONS", "many"), ("BENCHMARK_OUT", "file"),
    ("BENCHMARK_MIN_TIME", "1x"), ("BENCHMARK_PERF_COUNTERS", "unknown"), ("V", "3")])
def test_google_benchmark_does_not_see_its_variables(stringlab, words, tmp_path, variable, value):
    command = words(algorithms="exact/kmp", repetitions=4, rounds=1)
    done = stringlab(*command, env={variable: value}, cwd=tmp_path)
    assert (done.stdout, done.stderr) == (f"{tmp_path}/out/small.json\n", "")
    [row] = json.loads((tmp_path / "out/small.json").read_text())["rows"]
    assert len(row["time_ns"]["search"]) == 4 and not (tmp_path / "file").exists()


def test_a_plug_in_still_sees_those_variables(stringlab, tmp_path):
    (tmp_path / "mine.py").write_text(
        "from os import environ\n"
        "def edit(a, b): return int(environ['BENCHMARK_SIZE'] + environ['V'])\n")
    stringlab("solve", "--plugin", tmp_path / "mine.py", "--algorithm", "edit/mine",
              stdin='{"problem": "edit", "a": "", "b": "twelve units", "expect": 12}',
              env={"BENCHMARK_SIZE": "1", "V": "2"})
