"""Right answers that differ from run to run, or from one version of a plug-in to the next."""

import json

import pytest
from plugin_files import NAIVE, c_search, measured, write

# For strings of one symbol, where a deletion may stand anywhere and every start is as good.
# With `spoil`, every answer after the checked pass's three is that one.
RANDOM = """
    import itertools, random
    calls, chance = itertools.count(), random.SystemRandom()
    def alignment(a, b):
        if next(calls) >= 3 and {spoil}: return {spoil}
        steps = ["1="] * len(b) + ["1D"] * (len(a) - len(b))
        chance.shuffle(steps)
        for _ in range(chance.randrange(1000)): b[0]
        runs = itertools.groupby(step[1] for step in steps)
        return len(a) - len(b), "".join(f"{{len(list(run))}}{{step}}" for step, run in runs)
    def best_match(pattern, text):
        if next(calls) >= 3 and {spoil}: return {spoil}
        start = chance.randrange(len(text) - len(pattern))
        return start, start + len(pattern), 0
    """
SIZES = {"alignment": {"n": 20, "m": 40}, "best-match": {"n": 400, "m": 4}}


def run(stringlab, folder, problem, spoil=None, **options):
    file = write(folder.parent / "my-ties.py", RANDOM.format(spoil=spoil))
    write(folder / "text.txt", "a" * 400)
    rows, _ = measured(stringlab, folder, "--plugin", file, problem=problem, patterns="random",
                       algorithms=[f"{problem}/my-ties"], sources=[{"file": "text.txt"}],
                       **SIZES[problem], **options)
    return rows[f"{problem}/my-ties"]


def edit_rows(folder, change):
    file = folder / "out/trial.json"
    results = json.loads(file.read_text())
    for row in results["rows"]:
        change(row)
    file.write_text(json.dumps(results))


@pytest.mark.parametrize("problem", SIZES)
def test_a_tie_may_be_broken_anew_in_each_run(stringlab, tmp_path, problem):
    old, new = tmp_path / "old", tmp_path / "new"
    first = run(stringlab, old, problem)
    second = run(stringlab, new, problem, measure=["counts"])
    assert first["time_ns"] and first["answer_digest"] != second["answer_digest"]
    assert first["determined_digest"] == second["determined_digest"]

    def findings(code=0):
        report = stringlab.json("compare", "--json", old / "out", new / "out", code=code)
        return [finding["measure"] for finding in report["findings"]]

    assert findings() == []
    edit_rows(old, lambda row: row.update(determined_digest="0" * 16))
    assert findings(code=1) == ["answer"]
    edit_rows(old, lambda row: row.pop("determined_digest"))  # as older releases wrote it
    assert findings() == []


@pytest.mark.parametrize("problem, spoil", [
    ("alignment", (20, "40=")), ("alignment", (22, "21D19=1I")),
    ("best-match", (0, 3, 0)), ("best-match", (0, 3, 1))])
def test_a_wrong_answer_under_the_clock_is_still_caught(stringlab, tmp_path, problem, spoil):
    row = run(stringlab, tmp_path / "run", problem, spoil, measure=["time"], code=1)
    assert row["status"] == "wrong-answer" and "when timed" in row["message"]


def test_counting_the_matches_is_no_other_answer_than_listing_them(stringlab, tmp_path):
    write(tmp_path / "old/my-own.c", c_search(NAIVE + "return count;"))
    write(tmp_path / "new/my-own.py", """
        def search(p, t):
            return [i for i in range(len(t) - len(p) + 1) if t.startswith(p, i)]""")
    digests = {measured(stringlab, folder, "--plugin", next(folder.glob("my-*")),
                        measure=["counts"])[0]["exact/my-own"]["answer_digest"]
               for folder in (tmp_path / "old", tmp_path / "new")}
    assert len(digests) == 2
    report = stringlab.json("compare", "--json", tmp_path / "new/out", tmp_path / "old/out")
    assert report["findings"] == []
