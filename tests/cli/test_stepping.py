"""The page of `stringlab explain --html`, stepped through by keys in headless Chromium."""

import itertools
import json

import pytest
from chromium import Tab

KMP = ["--pattern", "abab", "--text", "abaababab"]


@pytest.fixture(scope="module")
def tab(browser, tmp_path_factory):
    opened = Tab(browser, tmp_path_factory.mktemp("profile"))
    yield opened
    opened.close()


@pytest.fixture
def show(stringlab, tab, tmp_path):
    numbers = itertools.count()

    def open_page(algorithms, *words, code=0):
        chosen = [word for name in algorithms.split() for word in ("--algorithm", name)]
        page = tmp_path / f"{next(numbers)}.html"
        page.write_bytes(stringlab("explain", "--html", *chosen, *words, code=code).raw)
        tab.open(page)
        return tab
    return open_page


def step_to(tab, words):
    for _ in range(tab.value("steps.length")):
        tab.press("ArrowRight")
        if words in tab.texts(".say")[0]:
            return tab.texts(".say")[0]
    pytest.fail(f"no step says {words}")


def window(tab):
    return tab.value("document.querySelector('.stage').style.getPropertyValue('--at')")


def test_kmp_compares_looks_up_and_shifts(show):
    tab = show("exact/kmp", *KMP)
    assert step_to(tab, "Compare") == "Compare pattern[0] = a with pattern[1] = b: different."
    step_to(tab, "Ready")
    assert step_to(tab, "different") == "Compare pattern[3] = b with text[3] = a: different."
    assert (tab.texts(".upper .same"), tab.texts(".other.now")) == (["a", "b", "a"], ["a", "b"])
    assert tab.texts("[data-count=comparisons]") == ["4 comparisons"]
    before = tab.texts("main")
    tab.press("ArrowRight")
    assert (tab.texts(".table td.now"), window(tab)) == (["1"], "0")
    tab.press("PageDown")
    assert (tab.texts(".say"), window(tab)) == (["The pattern shifts by 2, to 2."], "2")
    tab.press("ArrowLeft")
    tab.press("PageUp")
    assert tab.texts("main") == before
    tab.press("ArrowDown", 2)
    assert window(tab) == "3"
    tab.press("ArrowUp")
    assert window(tab) == "2"
    tab.press("End")
    assert tab.texts(".answer, [data-count=comparisons]") == [
        "11 comparisons", "Matches (start): 3 5"]
    tab.press("Home")
    tab.press("ArrowLeft")
    assert tab.texts("#position")[0].startswith("1 /")


def test_space_plays_to_the_end_and_pauses(show):
    tab = show("exact/naive", "--pattern", "a", "--text", "ab")
    tab.press("+", 5)
    tab.press(" ")
    tab.value("new Promise(done => setInterval(() => timer === undefined && done(), 10))")
    assert tab.texts(".say, #play") == ["Done.", "Play"]
    tab.press("-", 5)
    assert tab.value("buttons.play(), [position, control('play').textContent]") == [0, "Pause"]
    tab.press("Home")
    assert tab.texts("#play") == ["Play"]


def test_a_symbol_that_the_pattern_lacks_has_its_shift_too(show):
    tab = show("exact/horspool", "--pattern", "abc", "--text", "abxab" + "abc")
    step_to(tab, "Look up")
    assert tab.texts(".table .now") == ["x", "3"]
    step_to(tab, "Look up")
    assert tab.texts(".table .now") == ["a", "2"]


@pytest.mark.parametrize("name, more, says", [
    ("exact/hash-chain", [], "Look up: q-grams, at "),
    ("exact/apostolico-giancarlo", [], "Look up: notes, at 4, matched 2"),
    ("multi/wu-manber", [], "Look up: blocks, pattern 0, at "),
    ("multi/commentz-walter", [], "Look up: least depths, symbol x, which has no line: 6"),
    ("approximate/search-schemes", ["-k", 1], "Look up: scheme, stage 2, search 1, piece 1")])
def test_the_entry_that_decides_is_named(show, name, more, says):
    tab = show(name, "--pattern", "abcab", "--text", "xxxabcab", *more)
    step_to(tab, says)
    tab.press("End")
    assert "Cell (" not in tab.value("""panels[0].phases.flatMap((frames, phase) => frames.map(
        (_, step) => (panels[0].show(phase, step), panels[0].say.textContent))).join()""")


@pytest.mark.parametrize("name, cell, sources", [
    ("edit/naive", "Cell (2, 3) = 1", ["1", "2", "2"]), ("lcf/table", "Cell (2, 3) = 2", ["1"]),
    ("edit/naive", "Cell (0, 2) = 2", ["1"]), ("lcs/naive", "Cell (0, 2) = 0", [])])
def test_a_cell_is_shown_with_those_that_it_depends_on(show, name, cell, sources):
    tab = show(name, "--a", "andi", "--b", "handy")
    step_to(tab, cell)
    assert (tab.texts("td.now"), tab.texts("td.source")) == ([cell[-1]], sources)


def test_an_edit_table_names_its_columns_and_tells_the_sources_apart(show):
    tab = show("edit/naive", "--a", "andi", "--b", "handy")
    says = step_to(tab, "Cell (2, 3)")
    assert "Read b[2] = n (column 3)." in says
    assert tab.texts(".counts span")[0] == "compute:"
    colours = ("[...document.querySelectorAll('%s.source')]"
               ".map(cell => getComputedStyle(cell).backgroundColor)")
    assert len(set(tab.value(colours % "td"))) == 3
    assert tab.value(colours % "td") == tab.value(colours % "#legend ")
    assert tab.texts("#legend span") == [
        "this step", "from the diagonal", "from above", "from the left", "optimal path"]


def test_colours_speed_and_entries_are_named(show):
    tab = show("exact/kmp", *KMP)
    assert tab.texts("#legend span") == [
        "this step", "equal", "different", "read before", "window", "match"]
    assert tab.texts("#speed :checked") == ["2 steps a second"]
    step_to(tab, "Ready")
    assert step_to(tab, "Look up") == "Look up: S[3] = 1."


@pytest.mark.parametrize("name", ["boyer-moore", "galil", "turbo-bm", "apostolico-giancarlo"])
def test_a_match_is_listed_before_the_shift_after_it(show, name):
    tab = show(f"exact/{name}", "--pattern", "abc", "--text", "xabcx")
    step_to(tab, "Look up: after a match")
    assert tab.texts(".answer") == ["Matches (start): 1"]


def test_hirschbergs_second_half_is_filled_from_the_far_corner(show):
    tab = show("alignment/hirschberg", "--a", "ab", "--b", "xxab")
    assert "from diagonal 0, below 1, right 1" in step_to(tab, "Cell (1, 3) = 0")
    assert tab.texts("th.now") == ["b", "b"]


def test_the_active_states_follow_the_text(show):
    tab = show("regex/nfa", "--pattern", "ab", "--text", "aab")
    seen = []
    for _ in range(4):
        step_to(tab, "Active")
        seen.append(tab.texts(".node.active text"))
    assert seen == [["0"], ["0", "1"], ["0", "1"], ["0", "2"]]
    tab = show("multi/aho-corasick", "--pattern", "she", "--pattern", "hers", "--text", "shers")
    step_to(tab, "at 2, symbol e")
    assert tab.texts(".node.active title") == ["she"]
    step_to(tab, "Active")  # by the failure link
    assert tab.texts(".node.active title") == ["he"]


@pytest.mark.parametrize("width, height", [(1024, 768), (1920, 1080)])
def test_two_stand_side_by_side_and_fill_a_projector(show, width, height):
    tab = show("exact/naive exact/horspool", "--pattern", "abc", "--text", "xxxxxxabc")
    tab.resize(width, height)
    tab.press("End")
    assert tab.texts("[data-count=comparisons]") == ["9 comparisons", "5 comparisons"]
    left, right, symbol, page = tab.value(
        "[...document.querySelectorAll('section'), document.querySelector('.upper span'),"
        "document.documentElement].map(e => ({...e.getBoundingClientRect().toJSON(),"
        "hidden: e.scrollWidth - e.clientWidth + e.scrollHeight - e.clientHeight}))")
    assert left["top"] == right["top"] and left["right"] <= right["left"]
    assert symbol["height"] > height / 20 and page["hidden"] == 0


@pytest.mark.parametrize("name, pattern, text, matches", [
    ("exact/kmp", "ü", "süße Tür", "1 6"), ("exact/horspool", "u\u0308r", "für", "1"),
    ("exact/naive", "🙂σ", "中🙂σ", "1"), ("wildcard/shift-and", "f?r", "für", "0"),
    ("regex/nfa", "[ä-ü]ß", "süß", "3")])
def test_a_character_is_one_symbol(show, name, pattern, text, matches):
    tab = show(name, "--pattern", pattern, "--text", text)
    tab.press("End")
    assert tab.texts(".upper span") == list(text.replace(" ", "␣"))
    assert tab.texts(".answer")[0].endswith(": " + matches)


def test_lengths_are_of_characters_and_bytes_stay_bytes(show):
    tab = show("hamming/naive", "--a", "für", "--b", "far")
    tab.press("End")
    assert tab.texts(".answer")[0].endswith(" 1")
    tab = show("regex/nfa", "--pattern", r"\xc3", "--text", "ü")
    assert tab.texts(".upper span") == [r"\xc3", r"\xbc"]


@pytest.mark.parametrize("name", ["exact/boyer-moore", "multi/aho-corasick", "regex/nfa"])
def test_markup_stays_text_and_nothing_is_fetched(show, name):
    text = '<!--<script></script><img/src="x">'
    tab = show(name, "--pattern", "</script>", "--text", text)
    step_to(tab, "Ready")
    tab.press("End")
    assert tab.texts("header code") == ["</script>", text]
    assert "".join(tab.texts(".upper span")) == text
    assert tab.texts(".answer")[0].split(": ")[1] in ("12", "(12, 0)", "21")
    assert tab.value("[document.scripts.length, document.images.length]") == [2, 0]
    assert len(tab.heard("Network.requestWillBeSent")) == 1


def test_a_plug_in_runs_beside_ours_and_is_told_when_it_is_wrong(show, tmp_path):
    (tmp_path / "mine.c").write_text(
        "int search(char* p, int m, char* t, int n) { int c = 0;"
        "for (int i = 0; i + m < n; ++i) c += t[i] == p[0]; return c; }")
    tab = show("exact/mine exact/naive", "--plugin", tmp_path / "mine.c", "--pattern", "a",
               "--text", "aba", code=1)
    step_to(tab, "Read text[1] = b")
    assert tab.texts("[data-count=reads]")[0] == "2 reads"
    tab.press("End")
    assert [bool(text) for text in tab.texts(".wrong")] == [True, False]


def test_every_textbook_algorithm_ends_on_the_counts_of_solve(stringlab, show):
    names = [line.split()[0] for line in stringlab("list").stdout.splitlines()
             if " textbook " in line]
    cases = {}
    for line in (stringlab.root / "tests/cli/stepping_cases.jsonl").read_text().splitlines():
        cases[json.loads(line)["problem"]] = line
    for problem, group in itertools.groupby(sorted(names), lambda name: name.split("/")[0]):
        chosen = list(group)
        tab = show(" ".join(chosen), "--case", cases[problem])
        # Each frame of each run is drawn once; it says something, and no count falls.
        assert tab.value("""panels.flatMap(panel => panel.phases.flatMap((frames, phase) =>
            frames.flatMap((frame, step) => {
              panel.show(phase, step);
              const earlier = frames[step - 1]?.at(-1).counts ?? [];
              const falls = earlier.some((count, i) => count > frame.at(-1).counts[i]);
              const says = panel.say.textContent;
              return falls || !says || /undefined|null|NaN/.test(panel.element.textContent) ?
                [`${panel.run.name} ${phase} ${step} ${says}`] : [];
            })))""") == []
        tab.press("End")
        solved = {line["algorithm"]: line["counts"]["search"] for line in stringlab.json_lines(
            "solve", "--algorithm", f"{problem}/*", stdin=cases[problem])
            if line["algorithm"] in chosen}
        for number, name in enumerate(chosen, 1):
            shown = tab.texts(f"section:nth-child({number}) [data-count] b")
            assert [int(count) for count in shown if count != "0"] == [
                count for count in solved[name].values() if count], name
        assert not any(tab.texts(".wrong"))


def test_a_listings_counterexample_shows_it_beside_the_right_method(stringlab, tab, tmp_path):
    stringlab("claims", "kmp-listing", "--out", tmp_path)
    (claim,) = json.loads((tmp_path / "claims.json").read_bytes())["claims"]
    tab.open(tmp_path / claim["pages"][0]["file"])
    tab.press("End")
    listing, right = tab.texts(".answer")
    assert "This is wrong" in listing and "wrong" not in right
    assert tab.texts("header p")[0].removesuffix(".") in claim["measured"]


@pytest.mark.parametrize("words, cause", [
    (["--algorithm", "exact/kmp", *KMP], "add --html"),
    (["--html", "--dot", *KMP], "exclude each other"),
    (["--html", "--algorithm", "edit/naive", *KMP], "different problems"),
    (["--html", "--algorithm", "exact/memmem", *KMP], "shows no steps"),
    (["--html", "--pattern", "a", "--text", "ü" * 201], "201 text symbols, and the limit is 200"),
    (["--html", "--pattern", "a" * 100, "--text", "a" * 200], "the limit is 20000"),
    (["--html", "--pattern", "a", "--text", "".join(map(chr, range(0x4e00, 0x4e81)))],
     "129 different characters")])
def test_what_cannot_be_shown_is_refused(stringlab, words, cause):
    assert cause in stringlab.refusal("explain", "--algorithm", "exact/naive", *words)
