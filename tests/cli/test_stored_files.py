"""Files as each format version wrote them. They must open in every later release, so a sample is
never edited: a new version adds one."""

import csv
import io
import json
import shutil
import subprocess

import jsonschema
import pytest

VERSIONS = [1]


@pytest.fixture(params=VERSIONS)
def sample(stringlab, request):
    return lambda kind: stringlab.root / f"tests/samples/{kind}-v{request.param}.json"


@pytest.mark.parametrize("kind, schema", [
    ("results", "results"), ("baseline", "results"), ("experiment", "experiment")])
def test_the_samples_fit_their_schemas(stringlab, sample, kind, schema):
    jsonschema.validate(json.loads(sample(kind).read_text()),
                        json.loads((stringlab.root / f"schemas/{schema}.schema.json").read_text()))


def test_a_stored_experiment_gives_the_stored_inputs_answers_and_counts(stringlab, sample,
                                                                        tmp_path):
    def facts(path):
        return [[row.get(key)
                 for key in ("source", "params", "status", "answer_digest", "counts")] +
                [row["input"]["digest"]] for row in json.loads(path.read_text())["rows"]]

    stringlab("run", sample("experiment"), "--out", tmp_path)
    assert facts(tmp_path / "sample.json") == facts(sample("results"))


def test_every_stored_count_and_time_is_read(stringlab, sample):
    rows = json.loads(sample("results").read_text())["rows"]
    stored = [value for row in rows for phase in row.get("counts", {}).values()
              for values in phase.values() for value in values]
    stored += [time for row in rows for times in row.get("time_ns", {}).values() for time in times]
    table = csv.DictReader(io.StringIO(stringlab("export", "--format=csv",
                                                 sample("results")).stdout))
    assert sorted(stored) == sorted(float(line["value"]) for line in table
                                    if line["value"] and not line["measure"].endswith("bytes"))


def test_a_stored_baseline_is_judged(stringlab, sample, tmp_path):
    changed = json.loads(sample("baseline").read_text())
    changed["rows"][0]["counts"]["search"]["comparisons"][0] += 1
    (tmp_path / "changed.json").write_text(json.dumps(changed))
    stringlab("compare", sample("baseline"), sample("baseline"))
    stringlab("compare", sample("baseline"), tmp_path / "changed.json", code=1)


def test_the_report_reads_stored_results_and_claims(stringlab, sample, tmp_path):
    for kind in ("results", "claims"):
        shutil.copy(sample(kind), tmp_path)
    subprocess.run([stringlab.root / "scripts/report", tmp_path], check=True, capture_output=True)
    page = (tmp_path / "index.html").read_text()
    assert "Does a stored experiment" in page and "naive-average-dna" in page
