"""The second promise: what users stored with a release opens whole, and a seed gives the same
bytes. Each release wrote the results, shards, baseline and journal in its folder."""

import csv
import html
import io
import json
import shutil
import subprocess
from pathlib import Path

import jsonschema
import pytest
from likeness import holds, parsed
from releases import RELEASES

RESULTS = [file for release in RELEASES for file in sorted(release.glob("results/*.json"))]
OPTIONS = {"plugged": ["--plugin", "plugins/mine.py", "--plugin", "plugins/smart", "--slack", 8]}
MEASURED = ["provenance", "algorithms", "counts", "time_ns", "memchr_ns", "memory_bytes", "theory",
            "checked_by", "uncounted", "unsupported", "no_floor"]
each_result = pytest.mark.parametrize(
    "stored", RESULTS, ids=lambda file: f"{file.parents[1].name}-{file.stem}")


@pytest.fixture(params=RELEASES, ids=lambda release: release.name)
def release(request):
    return request.param


def read(file):
    return json.loads(file.read_text())


def exported(stringlab, path):
    return sorted((line["experiment"], line["algorithm"], int(line["m"]), line["phase"],
                   line["measure"], float(line["value"]))
                  for line in csv.DictReader(io.StringIO(stringlab("export", path).stdout))
                  if line["measure"] in ("time_ns", "comparisons"))


def figures(*lines):
    rows = [row for line in lines for row in json.loads(line)["rows"]]
    return sorted(("sweep", row["algorithm"], row["params"]["m"], phase, measure, value)
                  for row in rows for phase in ("prepare", "search")
                  for measure, values in (
                      ("time_ns", row["time_ns"][phase]),
                      ("comparisons", row["counts"].get(phase, {}).get("comparisons", [])))
                  for value in values)


def key_of(row):
    return row["algorithm"], row["source"], sorted(row["params"].items())


@each_result
def test_an_experiment_gives_the_same_inputs_and_answers(stringlab, tmp_path, stored):
    stringlab("run", stored.name, "--out", tmp_path, *OPTIONS.get(stored.stem, []),
              cwd=stored.parents[1])
    old, new = (parsed(file.read_text()) for file in (stored, tmp_path / stored.name))
    del old["provenance"]["libraries"]
    for row in old["rows"] if stringlab.sanitized else []:
        row.pop("memory_bytes", None)
    if "family" in old["experiment"]:  # which later algorithms may join
        new["rows"] = [row for row in new["rows"] if key_of(row) in map(key_of, old["rows"])]
    holds(old, new, MEASURED)
    report = stringlab.json("compare", "--json", stored, tmp_path / stored.name, code=None)
    assert report["rows"] == len(old["rows"])
    assert [one for one in report["findings"] if one["measure"] in ("answer", "input")] == []


def test_the_schemas_still_take_the_files(stringlab, release):
    results = list(release.glob("results/*.json"))
    files = {"experiment": [release / file.name for file in results],
             "results": [*results, release / "shard-1/sweep.json", release / "baseline.json"],
             "claims": release.glob("claims.json")}
    for schema in files:
        for file in files[schema]:
            jsonschema.validate(read(file), read(stringlab.root / f"schemas/{schema}.schema.json"))


def test_shards_merge_whole(stringlab, tmp_path, release):
    stringlab("merge", "--out", tmp_path, release / "shard-1", release / "shard-2")
    assert exported(stringlab, tmp_path) == figures(
        *((release / f"shard-{i}/sweep.json").read_text() for i in (1, 2)))


def test_the_report_takes_the_results(stringlab, tmp_path, release):
    results = [file for file in release.glob("results/*.json") if file.stem != "inputs"]
    for file in [*results, *release.glob("claims.json")]:
        shutil.copy(file, tmp_path)
    subprocess.run([stringlab.root / "scripts/report", tmp_path], check=True, capture_output=True)
    page = html.unescape((tmp_path / "index.html").read_text())
    for file in results:
        assert read(file)["experiment"]["question"] in page
    for file in release.glob("claims.json"):
        assert read(file)["claims"][0]["statement"] in page


def test_the_gate_passes_against_the_baseline(stringlab, tmp_path, release):
    (tmp_path / "counts.json").write_text(json.dumps(
        read(release / "sweep.json") | {"name": "regress-counts", "measure": ["counts"]}))
    stringlab("run", tmp_path / "counts.json", "--out", tmp_path / "out")
    report = stringlab.json("compare", "--json", release / "baseline.json", tmp_path / "out")
    assert report["rows"] == 8


@pytest.fixture
def journal(tmp_path, release):
    return Path(shutil.copy(release / "sweep.journal", tmp_path))


@pytest.fixture
def lines(journal):
    """The heading and three cells, of which the last is cut short."""
    return journal.read_bytes().splitlines(keepends=True)


@pytest.fixture
def run(journal, release):
    return "run", release / "sweep.json", "--algorithm=exact/kmp", "--out", journal.parent


def test_a_journal_that_cannot_be_resumed_is_exported(stringlab, run, journal, lines):
    cells = lines[1:]
    assert f"stringlab export {journal}" in stringlab.refusal(*run, "--resume")
    assert journal.read_bytes() == b"".join(lines)
    assert str(journal) in stringlab.refusal("export", journal.parent)
    assert len(cells) == 3 and exported(stringlab, journal) == figures(*cells[:2])
    assert stringlab.json("export", "--format=benchmark", journal)["context"]["version"] == "0.1.0"


def test_every_restart_keeps_the_journal_that_it_finds(stringlab, run, journal, lines):
    heading, *cells = lines
    found = {"old": heading + cells[0], "old.2": heading + cells[1], "old.3": b"?\n" + cells[0]}
    for ending, content in found.items():
        journal.write_bytes(content)
        assert f"{journal}.{ending}" in stringlab(*run).stderr
    for ending, content in found.items():
        assert Path(f"{journal}.{ending}").read_bytes() == content
        assert exported(stringlab, f"{journal}.{ending}") == figures(content.splitlines()[1])


@pytest.mark.parametrize("damaged", [False, True], ids=["whole", "damaged"])
@pytest.mark.parametrize("line", [b"\0\xff\n", b'{"cell":3,"rows":"of another kind"}\n'])
def test_a_line_that_cannot_be_read_costs_no_other(stringlab, run, journal, lines, damaged, line):
    heading, *cells = lines
    content = (b"\0\0\n" if damaged else heading) + cells[0] + line + cells[1]
    journal.write_bytes(content)
    journal.with_suffix(".json").write_text("stops the run once it has opened the journal")
    stringlab.refusal(*run)
    assert journal.read_bytes() == content
    assert exported(stringlab, journal) == figures(*cells[:2])
    assert "cannot be read" in stringlab("export", journal).stderr


def test_the_last_line_of_a_cell_counts_even_without_its_end(stringlab, run, journal, lines):
    heading, *cells = lines
    later = json.loads(cells[0]) | {"a-new-key": 1}
    later["rows"][0]["time_ns"]["search"].append(12345)
    journal.write_bytes(heading + cells[0] + json.dumps(later).encode())
    assert exported(stringlab, journal) == figures(json.dumps(later))
    stringlab.refusal(*run, "--resume")
    assert journal.read_bytes() == heading + cells[0] + json.dumps(later).encode()


def test_a_journal_without_a_finished_cell_is_refused(stringlab, journal, lines):
    heading, *cells = lines
    journal.write_bytes(heading + cells[2])
    assert "no finished cell" in stringlab.refusal("export", journal)
