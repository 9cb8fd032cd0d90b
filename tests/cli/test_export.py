"""`stringlab export`, read back as its users read it."""

import csv
import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parents[2] / "scripts"))

from stringlab_report.tables import Table  # noqa: E402

COMPARE_PY = Path("/usr/share/benchmark/compare.py")


def write(path, *rows):
    path.write_text(json.dumps({"format": "stringlab-results", "version": 1,
                                "experiment": {"name": "sweep"}, "provenance": {"machine": "here"},
                                "rows": rows}))
    return path


def row(**changes):
    return {"algorithm": "exact/kmp", "source": "ecoli", "params": {"n": 5000000, "m": 8},
            "status": "ok", **changes}


def table(done):
    return list(csv.DictReader(io.StringIO(done.stdout, newline="")))


def test_csv_has_one_line_a_value(stringlab, tmp_path):
    file = write(tmp_path / "a.json",
                 row(counts={"search": {"reads": [7, 9]}}, time_ns={"prepare": [1.5]},
                     memory_bytes={"peak": 64}),
                 row(params={"k": 2}, status="timeout", machine="there"))
    assert list(csv.reader(stringlab("export", file).stdout.splitlines())) == [
        line.split(",") for line in [
            "experiment,algorithm,source,n,m,k,machine,status,phase,measure,sample,value",
            "sweep,exact/kmp,ecoli,5000000,8,,here,ok,search,reads,1,7",
            "sweep,exact/kmp,ecoli,5000000,8,,here,ok,search,reads,2,9",
            "sweep,exact/kmp,ecoli,5000000,8,,here,ok,prepare,time_ns,1,1.5",
            "sweep,exact/kmp,ecoli,5000000,8,,here,ok,all,peak_bytes,1,64",
            "sweep,exact/kmp,ecoli,,,2,there,timeout,,,,"]]


def test_csv_has_the_exact_figures_under_the_name_of_their_model(stringlab, tmp_path):
    moments = {"patterns": "all", "analysed": 4, "mean": 2.5, "variance": 0.242214532872}
    file = write(tmp_path / "a.json",
                 row(exact={"count": "reads", "model": "source", **moments, "floor_per_symbol": 0.5,
                            "min": 2, "distribution": [[2, 0.25], [3, 0.75]]}),
                 row(exact={"count": "cells", "model": "uniform", "mean": 9, "standard_error": 1,
                            "markov": [{"mean": 8}, {"mean": 7}]}),
                 row(exact={"count": "reads", "unsupported": "the source is not random"}))
    assert [(line["measure"], line["sample"], line["value"])
            for line in table(stringlab("export", file))] == [
        ("exact_reads_mean", "1", "2.5"), ("exact_reads_variance", "1", "0.242214532872"),
        ("exact_reads_min", "1", "2"), ("exact_floor_reads_per_symbol", "1", "0.5"),
        ("exact_reads_probability", "2", "0.25"), ("exact_reads_probability", "3", "0.75"),
        ("exact_uniform_cells_mean", "1", "9"), ("exact_uniform_cells_standard_error", "1", "1"),
        ("exact_markov0_cells_mean", "1", "8"), ("exact_markov1_cells_mean", "1", "7"),
        ("", "", "")]


def test_names_stay_text_in_a_spreadsheet_from_the_export_and_the_report(stringlab, tmp_path):
    values = ["=1+1", "+1", "-1", "@SUM(1)", "\t=1", " =1", "007", "1e5", "2024-01-02", "TRUE",
              "SEPT2", "Mar-1", "€5", "＝1", "'quoted", "#N/A"]
    plain = ['a,"b"\nc', "größe", "markov-3", "uniform-4", "may", "de-1"]
    file = write(tmp_path / "a.json",
                 *(row(source=name, params={"pattern": name}) for name in values + plain))
    lines = table(stringlab("export", file))
    assert [line["source"] for line in lines] == ["'" + name for name in values] + plain
    assert all(line["pattern"] == line["source"] for line in lines)
    of_the_report = Table("names", [("source", "text")], [[name] for name in values + plain])
    assert [line["source"] for line in csv.DictReader(io.StringIO(
        of_the_report.as_csv(), newline=""))] == [line["source"] for line in lines]


@pytest.mark.skipif(not COMPARE_PY.exists(), reason="needs libbenchmark-tools")
def test_google_benchmarks_compare_py_reads_the_export(stringlab, tmp_path):
    times = [1200, 1180, 1950, 1210, 1190, 1230, 1185, 1400, 1205]
    for name, factor in (("sweep", 1), ("slower", 1000)):
        write(tmp_path / f"{name}.json", row(time_ns={"search": [factor * t for t in times]}))
        exported = stringlab("export", "--format=benchmark", tmp_path / f"{name}.json").stdout
        (tmp_path / f"{name}-export.json").write_text(exported)

    subprocess.run([sys.executable, "-B", COMPARE_PY, "-d", "diff.json", "benchmarks",
                    "sweep-export.json", "slower-export.json"], cwd=tmp_path, check=True)
    diff = {entry["name"]: entry for entry in json.loads((tmp_path / "diff.json").read_text())}
    search = diff["sweep/exact/kmp/ecoli n=5000000 m=8/search"]
    assert [one["time"] for one in search["measurements"]] == pytest.approx([999] * 9)
    assert search["utest"]["time_pvalue"] < 0.001


def test_the_benchmark_format_needs_times(stringlab, tmp_path):
    file = write(tmp_path / "a.json", row())
    assert "no times" in stringlab.refusal("export", "--format=benchmark", file)
