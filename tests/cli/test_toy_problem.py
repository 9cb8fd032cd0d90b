"""A problem that no line of the harness knows of works in every command; tests/toy defines it."""

import json
import subprocess
import textwrap

import pytest

# "abba" weighs 2, -1, -1, 2.
CASE = {"problem": "balance", "text": "abba", "bias": 0}
HEAVIEST = [[0, 1, 2], [0, 2, 1], [0, 3, 0], [0, 4, 2]]
LIGHTEST = [[0, 1, 2], [1, 2, -1], [1, 3, -2], [1, 4, 0]]
ANY = [9, 9, 9]

PYTHON = """
    def balance(text, bias, mode, weights):
        table = dict(weights["table"])
        sign = 1 if mode == "heaviest" else -1
        yield 7, 7, -7
        start = weight = 0
        for i in range(len(text)):
            if sign * weight < 0:
                start, weight = i, 0
            symbol = text[i]
            weight += bias + (table[symbol] if symbol in table else weights["others"])
            yield start, i + 1, weight
"""

# It is C and C++ alike.
COMPILED = """
    #include <stringlab/plugin.h>

    static int64_t weight_of(const stringlab_value* weights, unsigned char symbol) {
        const stringlab_value* table = &weights->items[0];
        for (size_t i = 0; i < table->item_count; ++i) {
            const stringlab_value* row = table->items[i].items;
            if (row[0].text.data[0] == symbol) return row[1].number;
        }
        return weights->items[1].number;
    }

    static int scan(const stringlab_query* query, void* prepared, stringlab_bytes text, void* index,
                    stringlab_answer* answer) {
        const stringlab_value* own = query->parameters->items;
        const int64_t sign = own[1].number == 0 ? 1 : -1;
        int64_t weight = 0;
        size_t start = 0;
        if (own[1].name[0] != 'm' || own[2].kind != STRINGLAB_RECORD) return 2;
        for (int i = 0; i < 3; ++i) answer->put(answer, 7);
        for (size_t i = 0; i < text.size; ++i) {
            if (sign * weight < 0) start = i, weight = 0;
            weight += own[0].number + weight_of(&own[2], text.data[i]);
            answer->put(answer, start);
            answer->put(answer, i + 1);
            answer->put(answer, (uint64_t)weight);
        }
        return STRINGLAB_OK;
    }

    const stringlab_library* stringlab_plugin(void) {
        static const stringlab_algorithm mine = {"balance", "mine", 0, 0, 0, 0, 0, 0, scan};
        static const stringlab_library library = {STRINGLAB_PLUGIN_VERSION, 1, &mine};
        return &library;
    }
"""
PLUGINS = {"mine.py": PYTHON, "mine.c": COMPILED, "mine.cpp": COMPILED}


@pytest.fixture(scope="module")
def toy(stringlab):
    program = type(stringlab)()
    program.path = stringlab.build / "tests/toy/stringlab"
    return program


def written(path, source):
    path.write_text(textwrap.dedent(source))
    return path


def solve(toy, *words, code=0, cwd=None, **keys):
    return toy("solve", *words, stdin=json.dumps(CASE | keys), code=code, cwd=cwd)


def run(toy, folder, *words, code=0, **keys):
    definition = {"name": "toy", "problem": "balance", "sources": {"uniform": "abc"}, "n": 50,
                  "bias": 0, "trials": 3, "repetitions": 1, "repetition_ms": 1} | keys
    (folder / "in.json").write_text(json.dumps(definition))
    done = toy("run", folder / "in.json", "--out", folder / "out", *words, code=code)
    return json.loads((folder / "out/toy.json").read_text()) if code == 0 else done.stderr


def test_solve_keeps_order_and_signs_and_passes_over_entry_0(toy):
    solve(toy, expect=[ANY, *HEAVIEST])
    assert "[1,3,-2]" in solve(toy, mode="lightest", expect=[ANY, *LIGHTEST]).stdout
    solve(toy, text="b", bias=-4, expect=[ANY, [0, 1, -5]])
    solve(toy, text="oz", weights={"table": "vowels", "others": -3},
          expect=[ANY, [0, 1, 1], [0, 2, -2]])
    solve(toy, expect=[ANY, *reversed(HEAVIEST)], code=1)
    solve(toy, expect=HEAVIEST, code=1)


@pytest.mark.parametrize("keys, words", [
    ({"pattern": "a"}, 'unknown key "pattern"'),
    ({"bias": -101}, "give a whole number from -100 to 100"),
    ({"mode": "lihgtest"}, 'did you mean "lightest"'),
    ({"weights": {"table": [["a", 1, 2]]}}, '"weights.table[0]": give a symbol and its weight'),
    ({"weights": {"table": "absent.txt"}}, "absent.txt"),
    ({"weights": {"table": "vowels"}}, 'no weight for "b"')])
def test_a_bad_case_is_refused_with_its_cause(toy, keys, words):
    done = solve(toy, code=2, **keys)
    assert words in (done.stdout + done.stderr).replace('\\"', '"')


def test_explain_takes_the_parameters_as_options(toy):
    words = ("explain", "--algorithm", "balance/kadane", "--text", "abba")
    options = ("--bias", "-1", "--mode", "lightest", "--weights", '{"table":"vowels","others":0}')
    lines = [line.split() for line in toy(*words, *options).stdout.splitlines()]
    assert lines[2:6] == [["text", '"abba"'], ["bias", "-1"], ["mode", "lightest"],
                          ["weights", '{"table":"vowels","others":0}']]
    assert lines[-1] == ["0", "4", "-2"]
    assert "[0,0,-1,0,1,0,0,2,-1,0,3,-2,0,4,-2]" in toy(*words, *options, "--html").stdout
    assert "--bias is missing" in toy.refusal(*words)
    assert "takes --text --bias --mode --weights" in toy.refusal(*words, "--pattern", "a")


def test_the_finder_searches_among_texts_under_the_given_parameters(toy):
    def worst(*options):
        found = toy.json("worst-case", "--algorithm", "balance/kadane", "--count", "steps",
                         "--n", 60, "--effort", 100_000, "--json", *options)
        return found["value"], found["case"]["text"][:-1]

    assert worst() == (59, "b" * 59)
    assert worst("--mode", "lightest") == (59, "a" * 59)
    assert worst("--bias", 1)[0] == 0
    assert 'no weight for "b"' in toy.refusal(
        "worst-case", "--algorithm", "balance/kadane", "--n", 9, "--weights", '{"table":"vowels"}')


def test_an_experiment_has_axes_and_its_results_hold_the_table(toy, tmp_path):
    (tmp_path / "table.txt").write_text("a 3\nb -2\nc 0\n")
    keys = {"bias": [-1, 1], "mode": ["heaviest", "lightest"], "weights": {"table": "table.txt"}}
    results = run(toy, tmp_path, **keys)
    rows = [row for row in results["rows"] if row["algorithm"] == "balance/naive"]
    assert [tuple(row["params"].values()) for row in rows] == [
        (50, bias, mode) for bias in keys["bias"] for mode in keys["mode"]]
    assert all(row["status"] == "ok" and row["time_ns"]["search"] for row in results["rows"])
    assert all(row["counts"]["search"]["reads"] == [50 * 51 // 2] * 3 for row in rows)
    assert results["experiment"]["weights"] == {"table": [["a", 3], ["b", -2], ["c", 0]]}
    subprocess.run([toy.root / "scripts/report", tmp_path / "out"], check=True)

    # The stored definition gives the same inputs without the file, and another table gives others.
    def digests(results):
        return {row["input"]["digest"] for row in results["rows"]}

    (tmp_path / "table.txt").write_text("a 3\nb -2\nc 1\n")
    assert len(digests(results)) == 4
    assert digests(run(toy, tmp_path, **results["experiment"])) == digests(results)
    assert not digests(run(toy, tmp_path, **keys)) & digests(results)


def test_an_experiment_takes_worst_cases_and_no_patterns(toy, tmp_path):
    sources = [{"worst-case": "fibonacci"}, {"worst-case": "found", "effort": 100_000}]
    rows = run(toy, tmp_path, sources=sources, measure="counts")["rows"]
    assert [row["status"] for row in rows] == ["ok"] * 4
    assert rows[-1]["counts"]["search"]["steps"] == [49]
    assert '"m": the problem balance does not take this' in run(toy, tmp_path, m=4, code=2)


def test_generate_writes_cases_that_solve_takes(toy):
    cases = toy("generate", "--problem", "balance", "--uniform", "ab", "--n", 8, "--bias", -2,
                "--trials", 2, "--write", "cases").stdout
    first, second = map(json.loads, cases.splitlines())
    assert list(first) == ["problem", "text", "bias", "mode"] and first["text"] != second["text"]
    toy("solve", stdin=cases)


@pytest.mark.parametrize("name", PLUGINS)
def test_a_plugin_gets_the_parameters(toy, tmp_path, name):
    plugin = written(tmp_path / name, PLUGINS[name])
    rows = run(toy, tmp_path, "--plugin", plugin, bias=-1, mode=["heaviest", "lightest"],
               weights={"table": "vowels", "others": 2})["rows"]
    mine = [row for row in rows if row["algorithm"] == "balance/mine"]
    assert [row["status"] for row in mine] == ["ok", "ok"]
    assert all(row["time_ns"]["search"] and row["counts"]["search"]["reads"] for row in mine)


def test_a_python_function_declines_what_it_has_no_parameter_for(toy, tmp_path):
    plugin = written(tmp_path / "mine.py", "def balance(text, bias): return 5")
    assert "this value of mode needs a parameter called mode" in solve(
        toy, "--plugin", plugin, mode="lightest", code=None).stdout
    assert "return or yield all entries" in solve(toy, "--plugin", plugin, code=1).stdout


@pytest.mark.parametrize("name", ["mine.py", "mine.c"])
def test_verify_passes_a_right_plugin(toy, tmp_path, name):
    toy("verify", "--plugin", written(tmp_path / name, PLUGINS[name]), "--cases", 300)


def test_verify_passes_the_catalog_and_shrinks_a_fault_in_the_parameters(toy, tmp_path):
    toy("verify", "--algorithm", "balance/*", "--cases", 2000)
    wrong = PYTHON.replace("weight += bias +", "weight += max(bias, -2) +")
    done = toy("verify", "--plugin", written(tmp_path / "mine.py", wrong), "--cases", 500, code=1)
    assert '"text":"a","bias":-3' in done.stdout
    assert "as entry 1" in done.stdout
