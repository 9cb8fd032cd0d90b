"""`stringlab run --shard` and `stringlab merge`."""

import json

import pytest

EXPERIMENT = {"name": "sweep", "problem": "exact", "algorithms": ["exact/kmp", "exact/horspool"],
              "sources": [{"uniform": 4}, {"worst-case": "own"}], "n": [300], "m": [2, 4],
              "trials": 2, "measure": ["counts"]}


def read(folder):
    return json.loads((folder / "sweep.json").read_text())


def edited(folder, to, **provenance):
    results = read(folder)
    results["provenance"] |= provenance
    to.mkdir()
    (to / "sweep.json").write_text(json.dumps(results))
    return to


@pytest.fixture(scope="module")
def run(stringlab, tmp_path_factory):
    def into_new_folder(*options, **changes):
        folder = tmp_path_factory.mktemp("run")
        (folder / "experiment").write_text(json.dumps({**EXPERIMENT, **changes}))
        stringlab("run", folder / "experiment", "--out", folder, *options)
        return folder
    return into_new_folder


@pytest.fixture(scope="module")
def shards(run):
    return [run(f"--shard={index}/3") for index in (1, 2, 3)]


@pytest.fixture
def refusal(stringlab, tmp_path):
    def of(*folders):
        line = stringlab.refusal("merge", "--out", tmp_path / "merged", *folders)
        assert not (tmp_path / "merged").exists()
        return line
    return of


def test_all_algorithms_of_an_input_share_a_shard(shards):
    inputs = [{row["input"]["digest"] for row in read(shard)["rows"]} for shard in shards]
    assert [len(own) for own in inputs] == [2, 2, 2] and len(set.union(*inputs)) == 6


@pytest.mark.parametrize("count", [3, 7])  # of seven shards, one has no cell
def test_merged_rows_equal_a_single_runs(stringlab, run, tmp_path, count):
    stringlab("merge", "--out", tmp_path,
              *(run(f"--shard={i}/{count}") for i in range(count, 0, -1)))
    merged, single = read(tmp_path), read(run())
    machine = single["provenance"]["machine"]
    assert merged["rows"] == [{**row, "machine": machine} for row in single["rows"]]
    assert merged["algorithms"] == single["algorithms"] and "shard" not in merged


def test_each_row_keeps_its_machine(stringlab, shards, tmp_path):
    moved = edited(shards[1], tmp_path / "moved", machine="far", cpu="abacus")
    stringlab("merge", "--out", tmp_path, shards[0], moved, shards[2])
    merged = read(tmp_path)
    assert [row["counts"] for row in merged["rows"] if row["machine"] == "far"] == [
        row["counts"] for row in read(moved)["rows"]]
    assert merged["provenance"]["machines"]["far"]["cpu"] == "abacus"


def test_missing_shards_are_named(refusal, shards, run, tmp_path):
    assert "shard 2/3 of sweep is missing" in refusal(shards[0], shards[2])
    assert "shard 3/3 of sweep is missing" in refusal(*shards[:2], tmp_path / "never-ran")
    assert "shards 1/900 and 2/900 of sweep are missing; shards 4/900 to 900/900" in refusal(
        run("--shard=3/900"))


def test_a_duplicate_is_named(refusal, shards, run):
    again = run("--shard=2/3")
    message = refusal(*shards, again)
    assert f"shard 2/3 of sweep is a duplicate (in {shards[1]} and {again})" in message


def test_foreign_shards_are_named(refusal, shards, run, tmp_path):
    for foreign in (run("--shard=1/3", seed=2), run("--shard=1/3", "--profile=full"),
                    run("--shard=1/4"), run(), edited(shards[0], tmp_path / "a", commit="other")):
        line = refusal(foreign, *shards[1:])
        assert f"sweep in {foreign} is foreign" in line and line.count("is foreign") == 1


def test_binaries_may_differ_only_under_a_clean_commit(stringlab, refusal, shards, tmp_path):
    def built_apart(commit):
        return [edited(shard, tmp_path / f"{commit}{i}", commit=commit, binary=str(i // 2))
                for i, shard in enumerate(shards)]
    assert "another binary" in refusal(*built_apart("abc-dirty"))
    stringlab("merge", "--out", tmp_path, *built_apart("abc"))


@pytest.mark.parametrize("shard", ["0/3", "4/3", "1", "1/", "a/b", "1/3x"])
def test_a_bad_shard_is_refused(stringlab, shards, tmp_path, shard):
    assert "I/N" in stringlab.refusal("run", shards[0] / "experiment", "--out", tmp_path,
                                      "--shard", shard)
