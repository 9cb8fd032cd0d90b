"""`stringlab compare` on result files written here, so that every figure is known."""

import json
import math
import random

import pytest
from plugin_files import NAIVE, c_search, measured

NOISE = [1.0, 1.004, 0.997, 1.002, 0.995, 1.006, 0.999]


def row(algorithm="exact/kmp", m=8, **changes):
    return {"algorithm": algorithm, "source": "uniform-4", "params": {"n": 100, "m": m},
            "status": "ok", "counts": {"search": {"comparisons": [130, 120]}},
            "memory_bytes": {"peak": 1000}, "answer_digest": "aa", "input": {"digest": "11"},
            **changes}


def timed(times, **changes):
    return row(time_ns={"search": times}, **changes)


def write(path, rows, name="sweep", **provenance):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps({
        "format": "stringlab-results", "version": 1, "experiment": {"name": name},
        "provenance": {"machine": "one", **provenance}, "rows": rows}))
    return path


def write_rounds(folder, *series):
    """Each series is one cell's time in each round."""
    for number, times in enumerate(zip(*series)):
        write(folder / f"round-{number}" / "sweep.json",
              [timed([3 * time, time], m=m) for m, time in enumerate(times)])
    return folder


def scaled(factor):
    return [1000 * factor * noise for noise in NOISE]


def brief(report):
    return [(f["verdict"], f["measure"], f["old"], f["new"]) for f in report["findings"]]


def verdicts(report):
    return [finding["verdict"] for finding in report["findings"]]


@pytest.fixture
def compare(stringlab, tmp_path):
    def run(old, new, *options, code=0, **provenance):
        done = stringlab("compare", write(tmp_path / "old.json", old),
                         write(tmp_path / "new.json", new, **provenance),
                         *(options or ["--json"]), code=code)
        return json.loads(done.stdout) if "--json" in (options or ["--json"]) else done.stdout
    return run


def counts(*values, **more):
    return {"counts": {"search": {"comparisons": list(values), **more}}}


@pytest.mark.parametrize("change, expected", [
    (counts(131, 120), ("comparisons", 130, 131)),
    (counts(100, 121), ("comparisons", 120, 121)),
    (counts(130, 120, steps=[0, 5]), ("steps", 0, 5)),
    ({"counts": {}}, ("counts", "counted", "absent")),
    ({"answer_digest": "bb"}, ("answer", "aa", "bb")),
    ({"memory_bytes": {"peak": 1100}}, ("memory", 1000, 1100)),
    ({"memory_bytes": {}}, ("memory", 1000, "absent")),
    *[({"status": status}, ("status", "ok", status))
      for status in ("unsupported", "skipped", "wrong-answer", "timeout")],
])
def test_regressions(compare, change, expected):
    report = compare([row(), row(m=9)], [row(**change), row(m=9)], code=1)
    assert brief(report) == [("regression", *expected)]


def test_the_table_names_algorithm_cell_old_and_new(compare):
    lines = compare([row()], [row(**counts(130, 121))], "--alpha=0.05", code=1).splitlines()
    assert " ".join(lines[1].split()) == (
        "regression sweep exact/kmp uniform-4 n=100 m=8 search comparisons, trial 2 120 121 +0.8%")
    assert lines[-1] == "1 regression in 1 row."


def test_a_vanished_row_and_a_new_failure_are_regressions(compare):
    report = compare([row(), row(m=9)], [row(), row(m=10, status="crash")], code=1)
    assert sorted(brief(report)) == [("regression", "status", "absent", "crash"),
                                     ("regression", "status", "ok", "absent")]


def test_gains_are_reported_and_pass(compare):
    report = compare(
        [row(), row(m=9, status="unsupported"), row(m=10)],
        [row(**counts(129, 120)), row(m=9), row(m=10, memory_bytes={"peak": 1099}), row("exact/z")])
    assert brief(report) == [("improvement", "comparisons", 130, 129),
                             ("improvement", "status", "unsupported", "ok"),
                             ("new", "status", "absent", "ok")]


def test_a_build_without_a_memory_meter_is_noted(compare):
    report = compare([row()], [row(memory_bytes={})])
    assert not report["findings"] and "memory is not compared" in report["notes"][0]


@pytest.mark.parametrize("change", [{"input": {"digest": "22"}, **counts(500, 500)}, counts(500)])
def test_other_inputs_are_refused_not_judged(compare, change):
    report = compare([row(), row(m=9)], [row(**change), row(m=9)], code=2)
    assert verdicts(report) == ["refused"] and report["rows"] == 1


@pytest.mark.parametrize("times, expected", [
    (scaled(1), []),
    (scaled(1.03), []),  # significant, but below the threshold
    ([700, 900, 1000, 1200, 1500, 1700, 2000], ["undecided"]),  # above it, but not significant
    (scaled(1)[:6] + [90000], []),
    (scaled(1.15), ["regression"]),
    (scaled(1.15)[:6] + [90000], ["regression"]),
    (scaled(0.8), ["improvement"]),
])
def test_a_time_counts_if_significant_and_above_the_threshold(compare, times, expected):
    report = compare([timed(scaled(1))], [timed(times)], code=int("regression" in expected))
    assert verdicts(report) == expected


def test_the_threshold_can_be_set(compare):
    compare([timed(scaled(1))], [timed(scaled(1.03))], "--threshold=2", code=1)


def test_significance_is_corrected_for_the_number_of_cells(compare):
    old, new = timed([1000, 1040, 1080, 1120]), timed([1150, 1190, 1230, 1270])
    compare([old], [new], code=1)
    others = [timed(scaled(1), m=m) for m in range(10, 30)]
    compare([old, *others], [new, *others])


def test_p_values_are_those_of_scipy(compare):
    from scipy import stats
    dice = random.Random(1)
    old = [dice.lognormvariate(7, 0.05) for _ in range(11)]
    news = [[dice.lognormvariate(mean, 0.1) for _ in range(7)] for mean in (7.2, 7.5)]
    report = compare([timed(old, m=m) for m in (1, 2)],
                     [timed(new, m=m) for m, new in zip((1, 2), news)], code=1)
    p = [stats.ttest_ind([*map(math.log, old)], [*map(math.log, new)], equal_var=False,
                         trim=0.2).pvalue for new in news]
    assert [f["p"] for f in report["findings"]] == pytest.approx([p[0], 2 * p[1]])


def test_too_few_repetitions_are_noted(compare):
    report = compare([timed([1000, 1001])], [timed([2000, 2001])])
    assert report["times"] == 0 and "fewer than 3" in report["notes"][0]


def test_times_from_different_machines(compare):
    sides = [timed(scaled(1))], [timed(scaled(2))]
    assert "different machines (one; two)" in compare(*sides, machine="two")["notes"][0]
    assert "different machines" in compare(*sides, "--across-machines", machine="two", code=1)
    merged = [timed(scaled(2), machine="two"), timed(scaled(2), m=9, machine="one")]
    report = compare([timed(scaled(1)), timed(scaled(1), m=9)], merged, code=1)
    assert [f["cell"] for f in report["findings"]] == ["uniform-4 n=100 m=9"]


def test_rounds_are_paired_so_that_drift_cancels(stringlab, tmp_path):
    drift = [1000 * 1.3**i for i in range(7)]
    old = write_rounds(tmp_path / "old", drift)
    new = write_rounds(tmp_path / "new", [1.15 * t * noise for t, noise in zip(drift, NOISE)])
    [finding] = stringlab.json("compare", "--json", old, new, code=1)["findings"]
    assert finding["old"] == pytest.approx(drift[3])
    assert finding["new"] / finding["old"] == pytest.approx(1.15, abs=0.002)


def test_a_slowdown_must_survive_the_second_measurement(stringlab, tmp_path):
    sides = [write_rounds(tmp_path / str(i), *map(scaled, factors)) for i, factors in enumerate(
        [(1, 1, 1, 1, 1), (1.2, 1.2, 1.2, 1, 1.2), (1, 1, 1, 1), (1.2, 1, 0.8, 1.2)])]
    report = stringlab.json("compare", "--json", *sides, code=1)
    assert [(f["verdict"], f["cell"][-3:]) for f in report["findings"]] == [
        ("regression", "m=0"), ("regression", "m=4"), ("unconfirmed", "m=1"),
        ("unconfirmed", "m=2")]
    assert "missing from the second measurement" in report["notes"][0]


ROUGH = [1, 40, 0.03, 30, 0.02]  # what a busy machine does to the ratios of five rounds


@pytest.mark.parametrize("first, second, expected", [
    (1000, 1000, ["regression"]), (1000, 3, ["undecided"]), (3, 3, ["undecided"]),
    (1000, 0.5, ["unconfirmed"]), (3, 0.5, []), (0.5, 1000, [])])
def test_rounds_too_noisy_for_the_test(stringlab, tmp_path, first, second, expected):
    sides = [write_rounds(tmp_path / str(i), times) for i, times in enumerate(
        [[1000] * 5, [1000 * first * noise for noise in ROUGH],
         [1000] * 5, [1000 * second * noise for noise in ROUGH]])]
    report = stringlab.json("compare", "--json", *sides, code=int("regression" in expected))
    assert verdicts(report) == expected and all(f["p"] > 0.05 for f in report["findings"])


def test_a_slowdown_that_looks_the_same_again_is_not_called_unconfirmed(stringlab, tmp_path):
    sides = [write_rounds(tmp_path / str(i), times) for i, times in enumerate(
        [scaled(1)[:5], scaled(1.2)[:5], [1000] * 5, [1200 * noise for noise in ROUGH]])]
    lines = stringlab("compare", *sides).stdout.splitlines()
    assert lines[1].split()[:6] == "undecided sweep exact/kmp uniform-4 n=100 m=0".split()
    assert lines[-1] == (
        "No regression could be shown in 1 row with 1 time; 1 possible slowdown undecided.")


def test_folders_are_matched_by_experiment(stringlab, tmp_path):
    for name in "ab":
        write(tmp_path / "old" / f"{name}.json", [row()], name)
    new = write(tmp_path / "new" / "a.json", [row()], "a")
    report = stringlab.json("compare", "--json", tmp_path / "old", new.parent, code=1)
    assert [(f["experiment"], f["new"]) for f in report["findings"]] == [("b", "absent")]
    assert stringlab.json("compare", "--json", tmp_path / "old", new)["rows"] == 1


def test_names_stay_text_in_markdown(compare):
    source = "a|b `x` <img>\n@all"
    text = compare([row(source=source)], [row(source=source, answer_digest="bb")], "--markdown",
                   code=1)
    assert r"| `` a\|b `x` <img>\x0a@all n=100 m=8 `` | `answer` | `aa` | `bb` |" in text


def test_markdown_fits_a_comment(compare):
    text = compare([row(m=m) for m in range(1000)], [], "--markdown", code=1)
    assert len(text) < 65536 and "1000 regressions" in text and "more; `--json` lists all" in text


def test_bad_files_are_refused_by_name(stringlab, tmp_path):
    good = write(tmp_path / "good.json", [row()])
    text = good.read_text()
    for content, cause in [
            (text[:-20], "truncated"), ("", "truncated"), ("{}", "not a result file"),
            (text.replace('"version": 1', '"version": 2'), "version 2"),
            (text.replace('"ok"', '"okay"'), "status"),
            (write(tmp_path / "twice.json", [row(), row()]).read_text(), "twice"),
            (write(tmp_path / "other.json", [row(m=1)], "other").read_text(), "same experiment")]:
        (tmp_path / "bad.json").write_text(content)
        line = stringlab.refusal("compare", good, tmp_path / "bad.json")
        assert "bad.json" in line and cause in line
    assert "absent.json" in stringlab.refusal("compare", good, tmp_path / "absent.json")
    assert "old and the new" in stringlab.refusal("compare", good)


def test_a_lone_plug_in_that_loses_its_counts_fails(stringlab, tmp_path):
    def run(name, body, measure):
        folder = tmp_path / name
        folder.mkdir()
        source = folder / "my-own.c"
        source.write_text(c_search(body, "#define _GNU_SOURCE\n#include <string.h>\n"))
        measured(stringlab, folder, "--plugin", source, algorithms=["exact/my-own"],
                 measure=measure)
        return folder / "out"

    by_library = ("int count = 0; for (int i = 0; i + m <= n; ++i)"
                  "count += memmem(t + i, m, p, m) != 0; return count;")
    old = run("old", NAIVE + "return count;", ["counts"])
    report = stringlab.json("compare", old, run("new", by_library, ["counts"]), "--json", code=1)
    assert brief(report) == [("regression", "counts", "counted", "absent")]
    assert "memmem" in report["notes"][0]
    report = stringlab.json("compare", old, run("timed", by_library, ["time"]), "--json")
    assert not report["findings"] and "counts are not compared" in report["notes"][0]


@pytest.mark.parametrize("definition, profile, code", [
    ({}, "quick", 0), ({"problem": "exact"}, "quick", 1),
    ({"problem": "exact", "measure": ["time", "counts"]}, "quick", 1),
    ({"problem": "exact", "measure": "time", "full": {"measure": "counts"}}, "quick", 0),
    ({"problem": "exact", "measure": "time", "full": {"measure": "counts"}}, "full", 1),
    ({"measure": "time", "parts": [{}, {"measure": "counts"}]}, "quick", 1),
    ({"measure": "counts", "parts": [{"measure": "time"}]}, "quick", 0)])
def test_the_experiment_tells_whether_counts_were_asked_for(stringlab, tmp_path, definition,
                                                            profile, code):
    """A shared library's row gives no reason for having none."""
    new = write(tmp_path / "new.json", [row(counts={})], profile=profile)
    results = json.loads(new.read_text())
    results["experiment"].update(definition)
    new.write_text(json.dumps(results))
    stringlab("compare", write(tmp_path / "old.json", [row()]), new, code=code)
