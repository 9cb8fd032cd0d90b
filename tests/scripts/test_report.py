"""scripts/report on result files written here, so that every figure is known."""

import csv
import html
import json
import re
import subprocess
import xml.etree.ElementTree as xml

import pytest
from made_up import failed, row, write

NAMES = ["<b>bold</b>", "$x_1$", "=1+1", "_low", r"\$\frac$"]


@pytest.fixture
def report(stringlab, monkeypatch):
    monkeypatch.syspath_prepend(stringlab.root / "scripts")
    from stringlab_report.main import main

    def run(*folders, code=0):
        monkeypatch.setattr("sys.argv", ["stringlab-report", *map(str, folders)])
        assert main() == code
        return (folders[-1] / "index.html").read_text()
    return run


def table(folder, name):
    with open(folder / "tables" / f"{name}.csv", newline="") as file:
        return list(csv.DictReader(file))


def words_in_figures(folder, glob="*"):
    return " ".join(text for path in sorted(folder.glob(f"figures/{glob}.svg"))
                    for text in xml.parse(path).getroot().itertext())


def test_an_experiment_gets_plots_a_table_and_its_command(report, tmp_path):
    write(tmp_path, [row(m=8), row(m=16, work=200)], {"command": "stringlab run sweep"},
          question="How does it grow?")
    page = report(tmp_path)
    assert "How does it grow?" in page and "stringlab run sweep" in page
    assert sorted(path.name for path in tmp_path.glob("figures/*")) == [
        "sweep-time.pdf", "sweep-time.svg", "sweep-work.pdf", "sweep-work.svg"]
    assert "pattern length m (symbols)" in words_in_figures(tmp_path)
    assert [(line["mean"], round(float(line["± 95%"]), 4), line["search (ns)"])
            for line in table(tmp_path, "sweep")] == [
        ("100", 12.7062, "1000"), ("200", 12.7062, "1000")]
    assert r"\toprule" in (tmp_path / "tables/sweep.tex").read_text()
    assert not re.search(r'(src|href)="(https?:)?//', page)


def test_names_stay_text(report, tmp_path):
    write(tmp_path, [row(f"exact/{name}", m, source=name) for name in NAMES for m in (8, 16)],
          {"command": NAMES[0]}, question=NAMES[0])
    page = report(tmp_path)
    assert NAMES[0] not in page and html.escape(NAMES[0]) in page
    assert all(name in words_in_figures(tmp_path) for name in NAMES)
    assert {line["source"] for line in table(tmp_path, "sweep")} == {*NAMES, "'=1+1"} - {"=1+1"}
    latex = (tmp_path / "tables/sweep.tex").read_text()
    assert r"\$x\_1\$" in latex and r"\textless{}b\textgreater{}" in latex


def test_an_empty_folder_says_so(report, tmp_path):
    assert "holds no results" in report(tmp_path)


def test_failures_are_announced_and_listed_first(report, tmp_path):
    write(tmp_path, [row(), failed("skipped", message="no corpus"), failed("crash")])
    assert "Failed rows: 1." in report(tmp_path)
    assert [line["status"] for line in table(tmp_path, "trouble")] == ["crash", "skipped"]
    assert "broken" not in words_in_figures(tmp_path)


def test_a_run_in_which_everything_failed_has_a_page(report, tmp_path):
    write(tmp_path, [failed("timeout")], show=["lecture-table", "payoff", "memory"],
          ratio={"ours": "exact/broken", "targets": [{"at_least": 2}]})
    assert "Failed rows: 1." in report(tmp_path)
    assert table(tmp_path, "targets")[0]["verdict"] == "not measured"


def test_unfinished_damaged_and_newer_files_are_named(report, tmp_path):
    whole = write(tmp_path, [row()]).read_text()
    (tmp_path / "cut.json").write_text(whole[:-20])
    (tmp_path / "newer.json").write_text(whole.replace('"version": 1', '"version": 2'))
    (tmp_path / "long.journal").write_text("")
    page = report(tmp_path, code=2)
    for remark in ("cut.json: truncated", "newer.json: it has format version 2",
                   "long was started"):
        assert remark in page
    assert len(table(tmp_path, "sweep")) == 1


def test_only_the_last_reports_files_are_removed(report, tmp_path):
    path = write(tmp_path, [row()])
    report(tmp_path)
    (tmp_path / "figures/mine.svg").write_text("")
    path.unlink()
    report(tmp_path)
    assert [path.name for path in tmp_path.glob("figures/*")] == ["mine.svg"]


@pytest.mark.parametrize("times, mean, verdict", [
    ((500, 125), 4, "met"), ((500, 500), 2, "missed"), ((2000, 20), 5, "missed")])
def test_a_target_needs_the_mean_and_no_lost_cell(report, tmp_path, times, mean, verdict):
    rows = [one for m, time in zip((8, 16), times) for one in
            (row("exact/ours", m, time=time), row("exact/slow", m, time=9000), row(m=m))]
    write(tmp_path, rows, ratio={"ours": "exact/ours", "targets": [{"at_least": 3}]})
    report(tmp_path)
    [line] = table(tmp_path, "targets")
    assert (float(line["mean"]), line["verdict"]) == (pytest.approx(mean), verdict)


def test_the_fastest_is_mapped_with_and_without_tuned_ones(report, tmp_path):
    write(tmp_path, [row(name, m, time=time, source=f"uniform-{sigma}", sigma=min(sigma, m))
                     for sigma in (2, 10) for m in (8, 16) for name, time in
                     (("exact/slow", 900), ("exact/quick", 300), ("exact/vector", 100))],
          algorithms=[{"algorithm": "exact/vector", "kind": "tuned"}])
    report(tmp_path)
    textbook, every = (words_in_figures(tmp_path, f"fastest-exact_{i}") for i in (1, 2))
    assert (textbook.count("quick"), textbook.count("3.0×"), every.count("vector")) == (4, 4, 4)
    assert textbook.split().count("8") == 1, "a short input's σ has become a column"


def timed(name, search, prepare, m=8, sigma=4):
    return row(name, m, source=f"uniform-{sigma}", sigma=sigma,
               time_ns={"search": search, "prepare": [prepare] * len(search)})


def test_a_ratio_with_preparation_has_its_own_best_rival(report, tmp_path):
    rows = [one for m, ours in ((8, 100), (16, 50), (32, 10)) for one in (
        timed("exact/ours", [ours], 100, m), timed("exact/compiled", [200], 10**6, m),
        timed("exact/plain", [400], 0, m))]
    write(tmp_path, rows, ratio={"ours": "exact/ours", "targets": [
        {"at_least": 9, "job": "Find it"}, {"at_least": 9, "against": "exact/plain"}]})
    report(tmp_path)
    every, plain = table(tmp_path, "targets")
    assert [every[key] for key in ("job", "median", "lowest", "lowest with preparation",
                                   "verdict")] == ["Find it", "4", "2", "2", "missed"]
    assert float(every["median with preparation"]) == pytest.approx(400 / 150)
    assert (plain["median"], plain["verdict"]) == ("8", "met")


def test_a_target_can_name_its_floor_its_time_and_several_rivals(report, tmp_path):
    rows = [one for m, ours in ((8, 100), (16, 400)) for one in (
        timed("exact/ours", [ours], 100, m), timed("exact/compiled", [200], 10**6, m),
        timed("exact/plain", [600], 0, m), timed("exact/slow", [900], 0, m))]
    write(tmp_path, rows, ratio={"ours": "exact/ours", "targets": [
        {"at_least": 0.9}, {"at_least": 0.9, "lowest": 0.5},
        {"at_least": 1.5, "time": "with-preparation"},
        {"at_least": 1, "lowest": 2, "against": ["exact/slow", "exact/plain"]}]})
    report(tmp_path)
    assert [(line["lowest"], line["verdict"]) for line in table(tmp_path, "targets")] == [
        ("0.5", "missed"), ("0.5", "met"), ("1.2", "met"), ("1.5", "missed")]


def contest(folder, fields):
    """Maps on which `early` meets these search times of `late`, which prepares for long."""
    write(folder, [one for (sigma, m), times in zip([(2, 8), (2, 16), (4, 8), (4, 16)], fields)
                   for one in (timed("exact/early", [1000] * 3, 1, m, sigma),
                               timed("exact/late", times, 9000, m, sigma))])


def test_a_map_marks_a_small_or_unsteady_lead_and_has_a_twin_with_preparation(report, tmp_path):
    contest(tmp_path, [[500] * 3, [500, 500, 1001], [950] * 3, [250] * 3])
    report(tmp_path)
    alone = words_in_figures(tmp_path, "fastest-exact")
    assert re.findall(r"late\s+(≈ )?([\d.]+)×", alone) == [
        ("", "2.0"), ("≈ ", "2.0"), ("≈ ", "1.1"), ("", "4.0")]
    assert words_in_figures(tmp_path, "fastest-prepared-exact").count("early") == 4


def test_the_maps_benchmark_counts_unmarked_winners_that_change(stringlab, tmp_path):
    contest(tmp_path / "one", [[500] * 3] * 3 + [[950] * 3])
    contest(tmp_path / "two", [[500] * 3] * 2 + [[1050] * 3] * 2)

    def judged(*names):
        return subprocess.run([stringlab.root / "experiments/bench/maps", *names], cwd=tmp_path,
                              capture_output=True, text=True)

    done = judged("one", "two")
    assert done.returncode == 1 and "5 unmarked winners; 1 of them (20.0%)" in done.stdout
    assert judged("one", "one").returncode == 0


def test_the_history_marks_steps_in_the_order_of_the_commits(report, tmp_path):
    commits = {"third": (3, 101, 1500), "first": (1, 100, 1000), "second": (2, 100, 1030)}
    for name, (day, work, time) in commits.items():
        write(tmp_path / name, [row(work=work, time=time)],
              {"commit": name, "commit_date": f"2026-01-0{day}T00:00:00Z", "machine": "one"})
    report(*(tmp_path / name for name in commits))
    assert [(line["commit"], line["measure"], round(float(line["change"]), 2))
            for line in table(tmp_path / "second", "history-steps")] == [
        ("third", "work", 1.01), ("third", "time", 1.46)]


def test_exact_means_stand_above_the_floor_and_a_rough_formula_is_marked(report, tmp_path):
    exact = {"count": "comparisons", "patterns": "all", "analysed": 2, "mean": 101,
             "mean_per_symbol": 1.01, "floor_per_symbol": 0.25}
    rough = {"count": "comparisons", "uniform_mean": 90, "approximate": True}
    write(tmp_path, [one for m in (8, 16) for one in (
        row(m=m, exact=exact, theory=rough), row("exact/other", m=m, theory=rough))])
    report(tmp_path)
    assert "floor (reads)" in words_in_figures(tmp_path, "sweep-exact*")
    assert "sampled patterns" not in words_in_figures(tmp_path, "sweep-exact*")
    assert "expected, approximate" in words_in_figures(tmp_path, "sweep-work*")
    assert [(line["expected"], line["expected is"]) for line in table(tmp_path, "sweep")[:2]] == [
        ("101", "exact"), ("90", "approximate")]


@pytest.mark.parametrize("lengths, hollow", [((4, 8, 16), 2), ((8,), 1)], ids=["lines", "dots"])
def test_a_mean_of_sampled_patterns_is_hollow(report, tmp_path, lengths, hollow):
    write(tmp_path, [row(m=m, exact={"patterns": "all" if m == 4 else "sampled", "mean": 101,
                                     "mean_per_symbol": 1.01}) for m in lengths])
    report(tmp_path)
    assert "sampled patterns" in words_in_figures(tmp_path, "sweep-exact*")
    [figure] = tmp_path.glob("figures/sweep-exact*.svg")
    assert figure.read_text().count("fill: #ffffff; stroke: #0072b2") == hollow


def test_the_lecture_table_has_markov_columns_and_a_distribution_its_plot(report, tmp_path):
    exact = {"count": "comparisons", "patterns": "all", "mean": 100, "min": 99, "max": 101,
             "distribution": [[99, 0.5], [101, 0.5]], "markov": [{"mean": 103}, {"mean": 104}]}
    write(tmp_path, [row(exact=exact)], show="lecture-table")
    assert "The theory is exact" in report(tmp_path)
    [line] = table(tmp_path, "sweep-summary")
    assert (line["theory"], line["Markov 0"], line["Markov 1"]) == ("100", "103", "104")
    assert "from 99 to 101" in words_in_figures(tmp_path, "sweep-distribution*")


def ticks_of(folder, name):
    """The labels of the value axis of a line plot."""
    texts = xml.parse(folder / f"figures/{name}.svg").findall(".//{*}text")
    return [text.text for text in texts if "text-anchor: end" in text.get("style")]


def test_work_is_per_symbol_time_is_throughput_and_a_far_bound_is_named(report, tmp_path):
    write(tmp_path, [row(n=n, work=work * n, time=n / work,
                         theory={"count": "comparisons", "at_most": 64 * n})
                     for n, work in ((1000, 1.2), (100_000, 1.5))])
    report(tmp_path)
    assert "comparisons per text symbol" in words_in_figures(tmp_path, "sweep-work")
    assert "↑ bound of kmp: up to 64" in words_in_figures(tmp_path, "sweep-work")
    assert ticks_of(tmp_path, "sweep-work") == ["1.2", "1.3", "1.4", "1.5"]
    assert ticks_of(tmp_path, "sweep-time") == ["1.2 GB/s", "1.3 GB/s", "1.4 GB/s", "1.5 GB/s"]


def test_work_that_does_not_grow_with_n_stays_whole(report, tmp_path):
    write(tmp_path, [row(n=1000, work=30), row(n=100_000, work=40, time=1100)])
    report(tmp_path)
    assert "comparisons a search" in words_in_figures(tmp_path, "sweep-work")
    assert "search time" in words_in_figures(tmp_path, "sweep-time")


@pytest.mark.parametrize("algorithm, entries", [
    ("edit/naive", []), ("new/naive", [{"algorithm": "new/naive", "compares_pair": True}])])
def test_a_comparison_of_two_strings_is_no_search_even_with_m(report, tmp_path, algorithm, entries):
    write(tmp_path, [row(algorithm, n=n, work=8 * n, time=n, count="cells")
                     for n in (1000, 100_000)], algorithms=entries)
    report(tmp_path)
    assert "cells per symbol" in words_in_figures(tmp_path, "sweep-work")
    assert "search" not in str(words_in_figures(tmp_path, "sweep-time"))
    assert not any("B/s" in tick for tick in ticks_of(tmp_path, "sweep-time"))


def crowd(algorithms, sources):
    return [row(f"exact/a{number}", m, 100 + number * m, 100 + 50 * number, source=source)
            for number in range(algorithms) for m in (8, 16) for source in sources]


def test_many_algorithms_share_a_figure_and_a_plugin_is_in_every_panel(report, tmp_path):
    write(tmp_path, crowd(20, ["one"]), algorithms=[{"algorithm": "exact/a11", "kind": "plugin"}])
    page = report(tmp_path)
    figures = sorted(tmp_path.glob("figures/sweep-time*.svg"))
    assert len(figures) == 1 + 4
    for figure in figures:
        assert ">a11<" in figure.read_text() and "stroke-width: 2.4" in figure.read_text()
        assert figure.with_suffix(".pdf").read_bytes().startswith(b"%PDF")
    shown = re.search(r'<section class="experiment">(.*?)<details', page, re.S)[1]
    assert (shown.count("<figure>"), shown.count('class="answer"')) == (2, 2)
    assert len(table(tmp_path, "plug-in-exact-a11")) == 2


def test_the_same_results_give_the_same_files(report, tmp_path):
    for name in ("one", "two"):
        write(tmp_path / name, [row(m=8), row(m=16)])
        report(tmp_path / name)
    for file in ("index.html", "figures/sweep-work.svg", "figures/sweep-work.pdf"):
        assert (tmp_path / "one" / file).read_bytes() == (tmp_path / "two" / file).read_bytes()


def test_a_page_that_would_be_too_large_links_to_its_rows(report, tmp_path, monkeypatch):
    write(tmp_path, crowd(7, ["one", "two"]), ratio={"ours": "exact/a0"})
    whole = report(tmp_path)
    monkeypatch.setattr("stringlab_report.page.MOST_BYTES", len(whole.encode()) - 1)
    page = report(tmp_path)
    assert "All rows (28), too many" in page and "tables/sweep.csv" in page
    assert page.count("<figure>") == whole.count("<figure>") and "sweep</a>: all 4 cells" in page


def test_a_claim_links_to_its_pages_from_wherever_the_report_is(report, tmp_path):
    (tmp_path / "run").mkdir()
    (tmp_path / "run/claims.json").write_text(json.dumps({
        "format": "stringlab-claims", "version": 1, "claims": [
            {"id": "old", "verdict": "holds", "statement": "It is so."},
            {"id": "new", "verdict": "corrected", "statement": "It is not.", "pages": [
                {"label": "<i>", "file": "steps/a b.html"},
                {"label": "odd", "file": "javascript:x"}]}]}))
    page = report(tmp_path / "run")
    assert '<a href="steps/a%20b.html">&lt;i&gt;</a>' in page and 'href="javascript%3Ax"' in page
    assert page.count("Step through") == 1
    (tmp_path / "out").mkdir()
    assert 'href="../run/steps/a%20b.html"' in report(tmp_path / "run", "--out", tmp_path / "out")


def test_a_pdf_holds_its_letters_whatever_the_users_settings(stringlab, tmp_path):
    write(tmp_path, [row("exact/Ж_ü", counts={})])
    (tmp_path / "matplotlibrc").write_text("text.usetex: True\nsavefig.bbox: tight\n")
    done = subprocess.run([stringlab.root / "scripts/report", "."], cwd=tmp_path,
                          capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    pdf = (tmp_path / "figures/sweep-time.pdf").read_bytes()
    assert b"/FontFile2" in pdf and b"/MediaBox [ 0 0 295 " in pdf
    # Only Ж has this width. From 3.11 on, matplotlib does not list it under its code point.
    assert re.search(rb"\d+ \[ (\d+ )*1077 (\d+ )*\]", b" ".join(pdf.split())), "its width"
