"""The report's page in headless Chromium, as page_probe.html sees it."""

import html
import json
import math
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from made_up import failed, row, write

ODD = "</script><img src=x>\"'&"
MINE = "exact/mine"
GREY = "rgb(217, 217, 217)"
NAMES = [*(f"exact/a{number}" for number in range(10)), f"exact/{ODD}", MINE]
ENTRIES = [{"algorithm": name, "kind": "plugin" if name == MINE else "textbook",
            "family": "odd" if number in (1, 3) else ODD} for number, name in enumerate(NAMES)]
CLAIMS = [{"id": "right", "verdict": "holds", "statement": "It holds."},
          {"id": "off", "verdict": "corrected", "statement": "It is 5.", "conclusion": "It is 6."}]


def write_results(folder):
    """Algorithm number i does 2^i comparisons a symbol at m = 8, and mine does 200."""
    rows = [row(name, m, 100 * (200 if name == MINE else 2**number) * m / 8, 40 * m * 2**number,
                noise=0) for number, name in enumerate(NAMES) for m in (8, 12)]
    write(folder, [*rows, failed("unsupported")], {"command": "sweep"}, ENTRIES, question=ODD)
    worst = [row(name, work=10**6, source="worst-case", input={"kind": "worst-case"})
             for name in NAMES]
    write(folder, rows[::2] + worst, {"command": "contrast"}, ENTRIES, name="contrast",
          show="average-vs-worst")
    write(folder, rows[:4:2] + worst[:2], name="lecture", show="lecture-table")
    (folder / "claims.json").write_text(
        json.dumps({"format": "stringlab-claims", "version": 1, "claims": CLAIMS}))


@pytest.fixture(scope="module")
def seen_at(stringlab, browser, tmp_path_factory):
    tmp_path = tmp_path_factory.mktemp("page")
    write_results(tmp_path)
    subprocess.run([stringlab.root / "scripts/report", tmp_path], check=True, capture_output=True)
    probe = shutil.copy(Path(__file__).with_name("page_probe.html"), tmp_path)
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []  # it does not start without
    dom = subprocess.run(
        [browser, "--headless", *as_root, "--disable-gpu", "--allow-file-access-from-files",
         "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND",
         f"--user-data-dir={tmp_path / 'profile'}", "--dump-dom", probe],
        check=True, capture_output=True, text=True, timeout=600).stdout
    seen = json.loads(html.unescape(re.search(r'<pre id="seen">(.*?)</pre>', dom)[1]))
    assert "error" not in seen, seen["error"]
    return seen


@pytest.fixture(params=["phone", "desktop"])
def seen(seen_at, request):
    return seen_at[request.param]


@pytest.mark.parametrize("where", ["phone", "desktop", "plain"])
def test_the_page_fits_and_is_whole_with_and_without_scripts(seen_at, where):
    seen = seen_at[where]
    assert len(seen["marks"]) > 100 and all(seen["marks"])
    assert (seen["fetched"], seen["foreign"], seen["overflow"], seen["errors"]) == ([], 0, 0, [])
    assert (seen["answers"], seen["chooser"]) == (6, where != "plain")
    [claim] = seen["claims"]
    assert "It is 5." in claim and "It is 6." in claim


def test_the_first_screen_has_the_picture_the_findings_and_the_table(seen_at):
    assert all(0 < bottom <= 720 for bottom in seen_at["desktop"]["firstScreen"].values())
    assert seen_at["phone"]["firstScreen"]["figure"] <= 700


def test_a_few_are_in_colour_and_the_plugin_is_on_top(seen):
    start = seen["start"]
    assert (len(start["coloured"]), len(start["grey"]), start["coloured"][-1]) == (7, 5, MINE)
    assert {name for name, fill in start["colours"].items() if fill == GREY} == set(start["grey"])
    assert start["colours"][MINE] == "rgb(228, 0, 43)"


@pytest.mark.parametrize("choice, names", [
    ("byName", ["a7", "a8"]), ("byFamily", ["a1", "a3"]), ("byBox", [ODD])])
def test_a_choice_leaves_those_algorithms_and_the_plugin(seen, choice, names):
    state = seen[choice]
    expected = {MINE, *(f"exact/{name}" for name in names)}
    assert set(state["coloured"]) == set(state["lines"]) == set(state["rows"]) == expected
    assert (state["legend"], state["grey"]) == ([*names, "mine"], [])
    assert state["height"] == seen["start"]["height"] - 11 * (len(NAMES) - len(expected))
    assert state["inSight"] and GREY not in state["colours"].values()


def test_each_point_lies_at_the_value_that_it_is_read_as(seen):
    ticks, marks = seen["start"]["ticks"], seen["start"]["marks"]
    assert [label for label, _ in ticks] == ["1", "10", "100", "1,000"] and len(marks) == 24
    (_, one), (_, ten) = ticks[:2]
    for reading, place in marks:
        value = float(reading.rpartition(": ")[2].replace(",", ""))
        assert place == pytest.approx(one + (ten - one) * math.log10(value), abs=0.2)


def test_no_choice_restores_the_page(seen):
    assert seen["reset"] == seen["noMatch"] == seen["start"]


def test_a_point_is_read_by_pointer_and_by_keys(seen):
    assert seen["pointed"] == seen["pointedAfter"] == "a7, m = 8: 128"
    assert seen["pressed"] == ["a7, m = 12: 192", "a7, m = 8: 128"]
    assert seen["pointedOdd"] == f"{ODD}, m = 8: 1,024"


def test_a_table_sorts_across_units(seen):
    rising, falling = ([float(cell.split()[0]) * {"ns": 1, "µs": 1e3, "ms": 1e6}[cell.split()[1]]
                        for cell in seen[order] if cell] for order in ("rising", "falling"))
    assert rising[0] < 1000 < rising[-1] and rising == sorted(rising) == falling[::-1]
    assert seen["rising"][-1] == seen["falling"][-1] == ""
