"""The report's computed sentences, on made-up rows."""

import random

import pytest
from made_up import document, failed, row

LENGTHS = (4, 8, 16, 32)


@pytest.fixture
def read(stringlab, monkeypatch):
    monkeypatch.syspath_prepend(stringlab.root / "scripts")
    from stringlab_report.results import read_experiment
    return lambda rows, **keys: read_experiment(document(rows, **keys))


@pytest.fixture
def said(read):
    from stringlab_report.view_answers import answers_to
    return lambda rows, **keys: [f"{answer.text} {answer.aside}".strip()
                                 for answer in answers_to(read(rows, **keys))]


def counted(name, work, m=8, **changes):
    return row(f"exact/{name}", m, work, **{"noise": 0, "time_ns": {}, **changes})


def timed(name, times, m=8, **changes):
    return row(f"exact/{name}", m, counts={}, **{"time_ns": {"search": times}, **changes})


def test_one_winner_its_margin_and_the_growth(said):
    rows = [one for m in LENGTHS for one in (counted("a", 640 / m, m), counted("b", 320, m))]
    assert said(rows) == [
        "In all 4 cells a compares least, by a factor of 2.0 to 16 over the next; from m = 4 to 32 "
        "work clearly falls for a (8.0-fold)."]


def test_where_the_winner_changes(said):
    rows = [one for m, work in zip(LENGTHS, (300, 100, 50, 25))
            for one in (counted("a", work, m), counted("b", 100, m))]
    assert said(rows)[0].startswith(
        "Of 4 cells, a compares least in the 2 with m ≥ 16, by a factor of 2.0 to 4.0 over the "
        "next; b in the one with m = 4; in the other a and b tie;")


def test_scattered_wins_get_no_rule_that_other_cells_meet_too(said):
    rows = [one for m, work in zip((2, *LENGTHS), (50, 200, 50, 200, 200))
            for one in (counted("a", work, m), counted("b", 100, m))]
    assert "b compares least in 3, all with m ≥ 4, by" in said(rows)[0]
    assert "a in 2, all with m ≤ 8;" in said(rows)[0]


def test_equal_means_tie_only_if_every_trial_does(said):
    assert "a and b tie" in said([counted(name, 100, noise=2) for name in "ab"])[0]
    assert said([counted("a", 100), counted("b", 100), counted("c", 200)]) == [
        "In the one cell a and b tie as the one that compares least; the last is behind by a "
        "factor of 2.0."]
    assert said([counted("a", 100, noise=2), counted("b", 100), counted("c", 200)]) == [
        "In the one cell the data cannot tell which of a and b compares least; the last is behind "
        "by a factor of 2.0."]


def test_a_small_exact_lead_does_not_read_as_none(said):
    assert "by a factor of 1.002 over" in said([counted("a", 1000), counted("b", 1002)])[0]


def test_a_noisy_third_denies_the_win(said):
    rows = [counted("a", 100), counted("b", 150), counted("c", 160, noise=10)]
    assert "cannot tell which of a and c" in said(rows)[0]


@pytest.mark.parametrize("theirs, words", [
    ([200, 201, 202], "a is fastest, by a factor of 2.0"),
    ([105, 106, 107], "cannot tell which of a and b is fastest"),
    ([101, 300, 300], "cannot tell which of a and b is fastest"),
    ([100, 101, 102], "cannot tell which of a and b is fastest")])
def test_a_time_wins_by_a_tenth_and_in_every_repetition(said, theirs, words):
    assert words in said([timed("a", [100, 101, 102]), timed("b", theirs)])[0]


def test_one_repetition_decides_nothing(said):
    rows = [timed(name, [time * m], m) for m in LENGTHS for name, time in (("a", 1), ("b", 9))]
    assert said(rows) == ["In all 4 cells one repetition cannot tell which is fastest; from m = 4 "
                          "to 32 the data show no change in time."]


def test_pure_noise_has_neither_winner_nor_trend(said):
    draw = random.Random(1)
    rows = [row(f"exact/{name}", m, time_ns={"search": [draw.gauss(1000, 150) for _ in range(9)]},
                counts={"search": {"comparisons": [draw.gauss(500, 50) for _ in range(9)]}})
            for name in "abc" for m in LENGTHS]
    work, time = said(rows)
    for text in (work, time):
        assert text.startswith("In all 4 cells the data cannot tell") and "no change" in text


def test_different_counts_are_never_ranked_together(said):
    rows = [counted("a", 100), counted("b", 300), counted("c", 1, count="steps")]
    assert said(rows) == ["In the one cell a compares least, by a factor of 3.0 over the next. "
                          "(Not ranked, being counted otherwise: c.)"]
    assert said(rows[1:]) == ["In counts that cannot be compared, b has 3 comparisons per text "
                              "symbol and c has 0.01 steps per text symbol."]


def test_reads_are_the_count_that_scans_share(said):
    rows = [counted(name, 0, counts={"search": {"comparisons": [own] * 2, "reads": [reads] * 2}})
            for name, own, reads in (("hashes", 1, 200), ("skips", 20, 40), ("plugged", 0, 100))]
    assert said(rows) == ["In the one cell skips reads least, by a factor of 2.5 over the next."]


def test_a_count_of_zero_has_no_factor(said):
    rows = [counted("a", 0, 8), counted("b", 5, 8), counted("a", 2, 4), counted("b", 5, 4)]
    assert said(rows) == ["In both cells a compares least; from m = 4 to 8 work clearly falls for "
                          "a (to 0)."]


def test_an_index_is_not_ranked_with_scans(said):
    rows = [counted("a", 100), counted("b", 200), counted("index", 1)]
    entry = {"algorithm": "exact/index", "kind": "textbook", "phases": ["index", "search"]}
    assert said(rows, algorithms=[entry]) == [
        "In the one cell a compares least, by a factor of 2.0 over the next. (Indexes are not "
        "ranked.)"]


@pytest.mark.parametrize("status, message, named", [
    ("unsupported", "too long", True), ("crash", "", True), ("skipped", "no corpus", True),
    ("skipped", "screened out: over 3 times as slow as the second fastest", False)])
def test_a_rival_that_might_have_won_is_named(said, status, message, named):
    [text] = said([timed("a", [1, 1]), timed("b", [5, 5]), failed(status, message=message)])
    assert text.startswith("In the one cell a is fastest")
    assert ("Missing from some cells: broken" in text) == named


def test_a_screened_rival_is_known_by_its_key_whatever_the_message(said):
    screened = failed("skipped", message="too slow", screened=True)
    [text] = said([timed("a", [1, 1]), timed("b", [5, 5]), screened])
    assert text.startswith("In the one cell a is fastest") and "broken" not in text


def test_a_cell_without_a_rival_is_not_won(said):
    rows = [counted("a", 1, 8), counted("b", 2, 8), counted("b", 2, 16)]
    assert said(rows)[0].startswith("In the one cell a compares least")


def test_without_figures_it_says_so(said):
    assert said([failed("timeout")]) == said([]) == [
        "No row has a figure, so the data cannot tell."]


@pytest.mark.parametrize("noise, words", [
    (0, "work grows as n to the power 1.0 (a) to 2.0 (b)."),
    (0.5, "the data cannot tell how work grows with n.")])
def test_growth_with_n_is_an_exponent(said, noise, words):
    rows = [counted(name, n**power, n=n, noise=noise * n**power)
            for n in (10, 100, 1000) for name, power in (("a", 1), ("b", 2))]
    assert said(rows)[0].endswith(words)


def test_a_range_of_exponents_names_who_is_not_in_it(said):
    rows = [counted(name, n**power, n=n, noise=noise * n**power)
            for n in (10, 100) for name, power, noise in (("a", 1, 0), ("steep", 3, 0.5))]
    assert said(rows)[0].endswith(
        "1.0 for a, where the spread lets one tell (it does not for steep).")


def test_a_trend_is_of_all_only_if_all_were_measured_at_both_ends(said):
    rows = [counted(name, m * work, m) for m in (4, 8) for name, work in zip("abc", (1, 2, 3))]
    assert "clearly rises for all 3 measured (" in said(rows)[0]
    assert "clearly rises for a, b and c (" in said([*rows, counted("d", 99, 4)])[0]


def test_a_trend_must_hold_on_every_text(said):
    rows = [counted("a", work, m, source=source) for source, m, work
            in (("up", 4, 1), ("up", 8, 9), ("down", 4, 9), ("down", 8, 1))]
    assert said(rows)[0].endswith("work changes, but not clearly the same way everywhere.")


def test_a_sure_but_tiny_change_is_no_trend(said):
    assert said([counted("a", 1000, 4), counted("a", 1001, 8)]) == [
        "With no rival, a has 10 comparisons per text symbol; from m = 4 to 8 no clear change in "
        "work reaches 2%."]


def test_sampled_patterns_have_a_spread_and_are_named(said):
    def exact(name, rate, error):
        return counted(name, 0, counts={}, exact={
            "count": "reads", "patterns": "sampled", "analysed": 50, "mean": 100 * rate,
            "mean_per_symbol": rate, "standard_error": error, "floor_per_symbol": 0.25})

    floor, clear = said([exact("a", 0.5, 0.1), exact("b", 0.55, 0.1)])
    assert "2.0 for a and 2.2 for b" in floor and "sampled" in floor
    assert "a reads least" in clear and "sampled" in clear
    assert "cannot tell" in said([exact("a", 0.5, 3), exact("b", 0.55, 3)])[1]


def worst(name, work, family, **changes):
    return counted(name, work, source="worst-case", **changes,
                   input={"kind": "worst-case", "family": family, "digest": name})


@pytest.mark.parametrize("family, start, caveat", [
    ("proven", "On its proven worst input", ""),
    ("all-equal", "On its costliest known input", " (The true worst cases may be higher.)")])
def test_a_worst_case_is_a_lower_bound_unless_proven(said, family, start, caveat):
    rows = [counted("a", 10), counted("b", 100), worst("a", 800, family), worst("b", 150, family)]
    gap, average = said(rows, show="average-vs-worst")
    assert gap == (f"{start}, a needs 80 times its mean work on the other texts and b 1.5 times."
                   + caveat)
    assert average.startswith("In the one cell a compares least")


def test_bounds_that_are_reached_loose_and_broken(said):
    rows = [worst(name, work, "found", theory={"count": "comparisons", "at_most": 100})
            for name, work in (("tight", 100), ("loose", 40), ("broken", 101))]
    assert ("for 2 of 3 algorithms, and exceeds it for broken; for loose it reaches 40%"
            in said(rows)[0])
    assert "its own input, and the true worst cases may be higher" in said(rows)[1]


def test_the_theory_is_missed_only_beyond_the_interval(said):
    theory = {"count": "comparisons", "uniform_mean": 100}
    rows = [counted("a", 105, noise=1, theory=theory),
            counted("a", 105, theory=theory, source="german", input={"kind": "corpus"})]
    assert said(rows, show="lecture-table")[0] == (
        "On uniformly random text the measured means cannot be told from the theory; on other text "
        "the widest clear gap to the theory is 5% (a on german, above it).")


def test_an_index_pays_off_never_or_unclearly(said):
    rows = [timed("scan", [1100, 1100]), timed("slow-scan", [9000, 9000])] + [
        timed(name, [], time_ns={"search": [time] * 2, "index": [50_000] * 2})
        for name, time in (("good", 100), ("bad", 5000), ("same", 1090))]
    assert said(rows, show="payoff")[0] == (
        "Against the fastest scan of each cell, good pays off after about 50 queries; bad never "
        "pays off; same cannot be told from it.")


def test_an_index_is_listed_with_the_size_that_it_keeps(read):
    from stringlab_report.views import payoff
    table = payoff(read([timed("scan", [900, 900]), timed(
        "index", [], time_ns={"search": [9], "index": [99]},
        memory_bytes={"peak": 800, "index": 70})]))
    assert table.rows[0][table.columns.index(("size", "bytes"))] == 70


def test_a_ratio_counts_the_cells_that_are_too_close(said):
    rows = [one for m, time in zip(LENGTHS, (25, 100, 200))
            for one in (timed("ours", [time] * 2, m), timed("rival", [100] * 2, m))]
    text = said([*rows, failed("unsupported")], ratio={"ours": "exact/ours"})[0]
    assert text.endswith("(Missing from some cells: broken.)")
    assert "3 cells, exact/ours is 1.3 times as fast" in text
    assert "ahead in 1, behind in 1 and within the spread in 1" in text
    assert "lowest 0.5 times as fast as rival (uniform-4, n = 100, m = 16)" in text


def test_problems_are_not_ranked_together(said):
    rows = [row(name, time=time) for name, time in (
        ("edit/a", 100), ("edit/b", 900), ("lcs/a", 2), ("lcs/b", 2))]
    assert said(rows)[0].startswith(
        "Most often fastest: edit/a (1 of 1 cell); for lcs the data show no winner.")


def test_problems_that_have_inputs_of_their_own_still_show_their_growth(said):
    rows = [row(f"{problem}/{name}", n=n, time=factor * n**power, input={"digest": problem})
            for problem, power, sizes in (("edit", 2, (10, 100)), ("hamming", 1, (10, 100, 1000)))
            for n in sizes for name, factor in (("a", 1), ("b", 5))]
    assert said(rows)[1] == (
        "At the largest sizes time grows as n to the power 1.0 (hamming/a) to 2.0 (edit/b).")


def test_a_plugin_has_its_ranks_and_wins(read):
    from stringlab_report.plugins import summaries_of
    rows = [one for m, time in zip(LENGTHS, (900, 205, 50, 20)) for one in (
        timed("mine", [time] * 2, m), timed("a", [100] * 2, m), timed("b", [200] * 2, m))]
    rows.append(failed("crash", algorithm="exact/mine", params={"n": 100, "m": 64}))
    [summary] = summaries_of([read(rows, algorithms=[{"algorithm": "exact/mine",
                                                      "kind": "plugin"}])])
    assert summary.sentences == [
        "It has no figures in 1 of 5 cells: crash in 1.",
        "It is fastest in 2 of 4 cells; its median rank is 3 of 3, and its median time 1.3 "
        "times the best rival's."]
    assert summary.wins == ["Of the 4 cells of sweep, it is fastest in the 2 with m ≥ 16."]
    assert [line[2] for line in summary.table.rows] == [
        "3 of 3", "2–3 of 3", "1 of 3", "1 of 3", None]
