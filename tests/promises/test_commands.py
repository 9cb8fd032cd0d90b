"""The first promise: what was written against a release keeps working.

A command runs once, and is held to the record of every release that had it. A later release records
it only if its outcome differed. To hold a further command, add it here and record it from a build:

    scripts/python tests/promises/test_commands.py RELEASE FOLDER

RELEASE names a folder of releases.py. FOLDER has that release's `stringlab` and `scripts/`, and the
programs of CMakeLists.txt.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from likeness import (all_of, but_numbers, csv_table, document, first_words, holds, json_lines,
                      keeps, rounded_document, same, xml_document)
from releases import FIRST, RELEASES, SECOND

NAMES = ("list solve verify run generate corpora claims explain worst-case compare merge export "
         "search distance").split()
CATALOG_PROSE = "idea", "paper", "bounds", "supports", "worst_case"
OPTIONS = keeps(r"(?<![\w-])--?[a-z][a-z-]*")
VERDICTS = keeps(r"^(\S+/\S+) +(\S+)|^(\d+ of \d+ passed)")
SOLVED = json_lines("counts", "message")
VERIFIED = document("stages", "cases", "unsupported", "message", "replay", "needs", "right_for",
                    "sanitized_cases", "no_sanitizers", "no_unreached")
ANALYSED = rounded_document("case", "message", "states")


def without_lines(word, output):
    """For a glob that a later algorithm matches too."""
    return "".join(line for line in output.splitlines(keepends=True) if word not in line)


# These use the programs of CMakeLists.txt.
FIRST_USERS_CODE = {
    "./library": same,
    "stringlab list --plugin ./shift_or.so --plugin ./quick_search.so --algorithm 'exact/shift-or'"
    " --algorithm 'exact/quick*'": first_words(2),
    "head -n 1 cases.jsonl | stringlab solve --plugin ./shift_or.so --algorithm exact/shift-or":
        SOLVED,
    "head -n 1 cases.jsonl | stringlab solve --plugin ./quick_search.so --algorithm 'exact/quick*'":
        lambda old, new: SOLVED(*(without_lines('"exact/quick-search"', output)
                                  for output in (old, new))),
    "stringlab verify --plugin ./shift_or.so --plugin ./quick_search.so --cases 100": VERDICTS,
}

SECOND_USERS_CODE = {
    "./mismatches": same,
    "head -n 1 second/cases.jsonl | stringlab solve --plugin ./windows.so --algorithm '*/windows'":
        SOLVED,
}

FIRST_COMMANDS = {
    "stringlab": same,
    "stringlab no-such-command": same,
    "stringlab --version": but_numbers,
    "stringlab --help": keeps(r"^  (\S+)"),
    **{f"stringlab {name} --help": OPTIONS for name in NAMES},
    **{f"stringlab {name} --no-such-option": same for name in NAMES},
    **{f"scripts/{name} --help": keeps(r"--[a-z-]+") for name in ("cluster", "regress", "report")},

    # Peers and tuned algorithms come and go with the libraries of a build.
    "stringlab list | grep ' textbook '": first_words(2),
    "stringlab list --json --algorithm exact/kmp": document(*CATALOG_PROSE),

    "stringlab solve --algorithm '*/naive' cases.jsonl": SOLVED,
    """echo '{"problem": "exact", "pattern": "aa", "text": "aaa"}' """
    "| stringlab solve --algorithm exact/kmp": json_lines(),
    """echo '{"problem": "exact", "pattern": "a", "text": "a", "expect": []}' """
    "| stringlab solve --algorithm exact/kmp": SOLVED,
    """echo '{"problem": "exact"}' | stringlab solve""": SOLVED,

    "stringlab verify --algorithm exact/kmp --cases 50 --seed 3 --jobs 1": VERDICTS,
    "stringlab verify --algorithm exact/kmp --cases 50 --json": VERIFIED,
    "stringlab verify --plugin ./blind.so --cases 50": VERDICTS,
    "stringlab verify --plugin ./blind.so --cases 50 --json": VERIFIED,

    "stringlab run sweep.json --out out --algorithm exact/kmp --jobs 1": same,
    "stringlab run sweep.json --out a --shard 1/2 --algorithm exact/kmp --resume": same,
    "stringlab run no-such-experiment": same,
    "stringlab merge --out merged shard-1 shard-2": same,
    "stringlab merge --out merged shard-1": same,

    "stringlab generate --uniform ACGT --n 60 --seed 5": same,
    "stringlab generate --file text.txt --markov 1 --n 40": same,
    "stringlab generate --thue-morse --n 30 --m 5 --z 3 --patterns sampled": same,
    "stringlab generate --uniform 4 --n 30 --m 8 --k 1 --patterns planted --error-rate 0.2"
    " --trials 2 --write cases": json_lines(),
    "STRINGLAB_CORPORA=nowhere stringlab corpora": first_words(2),

    "stringlab claims --list": first_words(1),
    "stringlab claims z-examples": keeps(r"^z-examples: \w+|^  [a-z]+(?=  )|^1 claim: .*"),
    "stringlab claims --brief z-examples": same,
    "stringlab claims --json z-examples": document(
        "statement", "stated", "measured", "method", "conclusion", "series"),

    "stringlab explain --algorithm exact/kmp --pattern abab --text abaababab": same,
    "stringlab explain --algorithm edit/naive --a andi --b handy": same,
    "stringlab explain --algorithm multi/aho-corasick --pattern he --pattern she --text ushers"
    " --dot": same,
    "stringlab worst-case --algorithm exact/naive --n 6 --m 3": same,
    "stringlab worst-case --algorithm exact/naive --n 6 --m 3 --alphabet ab --json": document(),

    "stringlab compare results/sweep.json results/sweep.json": keeps(r"^No regression.*"),
    "stringlab compare baseline.json costlier.json": same,
    "stringlab compare baseline.json costlier.json --markdown": same,
    "stringlab compare costlier.json baseline.json --json": document(),
    "stringlab export results/sweep.json": same,
    "stringlab export --format benchmark results/sweep.json": document(),

    "stringlab search --both-strands GATTACA genes.fa": same,
    "stringlab search -k 1 --json GATCACA genes.fa": json_lines(),
    "stringlab search --best GATCACA genes.fa": same,
    "stringlab search --iupac GAYTRCA genes.fa": same,
    "stringlab search --prosite 'A-x(2)-[AC]' genes.fa": same,
    "stringlab search -i --count bär text.txt": same,
    "stringlab search --wildcard 'B?r' text.txt": same,
    "stringlab search --regex 'B(ä|ee)ren' text.txt": same,
    "stringlab search -f words.txt text.txt": same,
    "stringlab search --bytes Wald < text.txt": same,
    "stringlab search absent text.txt": same,
    "stringlab search a no-such-file": same,

    "stringlab distance Bär Bar": same,
    "stringlab distance --align andi handy": same,
    """stringlab distance --costs '{"replace": 2}' andi handy""": same,
    "stringlab distance --files text.txt words.txt": same,
    **{f"stringlab distance --measure {name} karolin kathrin": same
       for name in ("hamming", "qgram", "lcs", "lcf")},
}

ONE_CASE = "head -n 1 cases.jsonl | stringlab solve"
VERIFY = "stringlab verify --seconds 0 --cases 100"
CLASS = "--plugin second/plugins/class"
BITS = "--plugin second/plugins/bits.c --cflags '-DWORD=unsigned -lm'"
ANALYZE = "stringlab analyze --algorithm exact/horspool --n 20"
SOURCE_SOLVED = json_lines("counts", "message", "uncounted")
STAGES = "small inputs", "boundaries", "random", "several texts", "many matches", "long inputs"

SECOND_COMMANDS = {
    "stringlab analyze --help": OPTIONS,
    "stringlab help analyze": OPTIONS,
    "stringlab analyze --no-such-option": same,
    f"{ANALYZE} --pattern GCAG --alphabet ACGT --floor": all_of(
        keeps(r"^(?:mean|variance|floor) |^(?:min|max) +\d+"), keeps(r"^exact/horspool: .*")),
    f"{ANALYZE} --pattern aba --count reads --floor --distribution --json": ANALYSED,
    f"{ANALYZE} --m 3 --alphabet 3 --absent --json": ANALYSED,
    f"{ANALYZE} --m 6 --patterns 4 --seed 2 --json": ANALYSED,
    ANALYZE + """ --pattern ab --source '{"frequencies": {"a": 3, "b": 1}}' --json""": ANALYSED,
    ANALYZE + """ --pattern en --source '{"markov": 1, "train": {"file": "words.txt"}}' --json""":
        ANALYSED,
    "stringlab analyze --algorithm multi/aho-corasick --pattern ab --pattern b --n 9 --json":
        ANALYSED,
    "stringlab analyze --algorithm approximate/ukkonen --pattern aba -k 1 --n 9 --json": ANALYSED,
    "stringlab analyze --algorithm exact/rarest-first --pattern ab --n 9 --json": ANALYSED,

    "stringlab solve --algorithm '*/naive' second/cases.jsonl": SOLVED,
    f"{ONE_CASE} --plugin shift_or.c --algorithm exact/shift-or": SOURCE_SOLVED,
    f"{ONE_CASE} --plugin quick_search.c --algorithm exact/quick_search": SOURCE_SOLVED,
    f"{ONE_CASE} --plugin second/plugins/horspool.cpp --algorithm exact/horspool": SOURCE_SOLVED,
    f"{ONE_CASE} --plugin second/plugins/smart --slack 8 --algorithm exact/sentinel": SOLVED,
    f"{ONE_CASE} {BITS} --sanitize --algorithm exact/bits": SOLVED,
    "cat cases.jsonl second/cases.jsonl "
    "| stringlab solve --plugin second/plugins/mine.py --algorithm '*/mine'": SOURCE_SOLVED,
    f"stringlab list {CLASS} --algorithm 'exact/kmp*'": first_words(2),

    f"{VERIFY} {CLASS}": all_of(keeps(r"^\S+\.py +\S+ +\S+|^\d+ of \d+ passed"), keeps(
        r"^file +algorithm +status|  (?:cases|findings|right for|first finding)")),
    f"{VERIFY} {CLASS} --format text --first": VERDICTS,
    f"{VERIFY} {CLASS} --format json": VERIFIED,
    f"{VERIFY} {CLASS} --format csv": csv_table("cases", "findings", "right_for", "first_finding"),
    f"{VERIFY} {CLASS} --format junit": xml_document("message"),
    f"{VERIFY} {BITS} --assume 'm<=n,2 ≤ m ≤ 32,n>=1,ascii,no-nul,no-byte=36' --json": VERIFIED,
    f"{VERIFY} {BITS} --assume 'm>=33' --json": keeps(r'"source": ?"[^"]+"|"needs": ?\['),
    f"{VERIFY} --algorithm multi/aho-corasick --assume 'z<=8' --format table": first_words(1),
    f"{VERIFY} --algorithm exact/kmp --json " + " ".join(f"--stage '{name}'" for name in STAGES):
        keeps(r'"stage": ?"[^"]+"'),

    "stringlab explain --algorithm mismatch/naive --pattern ab --text abb -k 1": same,
    "stringlab explain --plugin second/plugins/class/kmp.py --pattern ab --text abb": same,
    "stringlab explain --html --algorithm exact/kmp --algorithm exact/horspool --pattern ab"
    " --text abb | grep -oiE '<!doctype html>|exact/(kmp|horspool)' | LC_ALL=C sort -u": same,
    "stringlab worst-case --algorithm exact/naive --n 6 --m 3 --at-most 'n + m' --json": document(),
    "stringlab worst-case --plugin second/plugins/class/kmp.py --n 4 --m 2 --at-most '2*n'": same,
    "stringlab claims --out verdicts z-examples >/dev/null && cat verdicts/claims.json": document(
        "statement", "stated", "measured", "method", "conclusion", "series", "label"),
    "stringlab generate --uniform '\"28\"' --n 30 --m 8 --patterns damaged --error-rate 0.01": same,

    "stringlab compare second/results/inputs.json second/results/inputs.json --json": document(),
    "stringlab export second/results/analysis.json": csv_table(),
    "stringlab export second/results/plugged.json": csv_table(),
    "stringlab export --format benchmark second/results/timing.json": document(),

    "stringlab search --mismatches 1 --both-strands --iupac GRTTACC genes.fa": same,
    "stringlab search --ungap GATTACA second/aligned.fa": same,
    "stringlab search --regex --longest 'N+' second/aligned.fa": same,
    "stringlab search --regex --lines '^(sucht|und)' text.txt": same,
    "stringlab search -f second/prosite.dat genes.fa": same,
    "stringlab search -f genes.fa --patterns-format plain --input-format plain genes.fa": same,
    "stringlab distance --files --ungap second/aligned.fa second/aligned.fa": same,
}

USERS_CODE = FIRST_USERS_CODE | SECOND_USERS_CODE
COMMANDS = FIRST_COMMANDS | SECOND_COMMANDS
KNOWN_TO = {FIRST: FIRST_COMMANDS | FIRST_USERS_CODE, SECOND: COMMANDS | USERS_CODE}

TARGETS = ("build program corpora test test-sanitize test-package test-cluster test-arm lint fuzz "
           "experiments bench bench-harness bench-maps bench-search regress baseline reference "
           "docs test-docs clean").split()


def furnish(folder, program, scripts, users_code):
    shutil.copytree(FIRST, folder, dirs_exist_ok=True)
    shutil.copytree(SECOND, folder / "second")
    for path in [program, scripts, *(users_code / name for name in (
            "library", "quick_search.so", "shift_or.so", "mismatches", "windows.so"))]:
        (folder / path.name).symlink_to(path)
    subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-", "-o", folder / "blind.so"], check=True,
                   input=b"int search(char* p, int m, char* t, int n) { return 0; }")
    costlier = json.loads((folder / "baseline.json").read_text())
    costlier["rows"][0]["counts"]["search"]["comparisons"][0] += 1
    (folder / "costlier.json").write_text(json.dumps(costlier))
    return folder


def outcome(command, folder):
    done = subprocess.run(command, shell=True, cwd=folder, capture_output=True,
                          stdin=subprocess.DEVNULL,
                          env={**os.environ, "PATH": f"{folder}:{os.environ['PATH']}"})
    printed = done.stdout.decode(errors="backslashreplace")
    return {"code": done.returncode, "output": printed.replace(f"{folder}/", "")}


def outputs_of(release):
    return json.loads((release / "outputs.json").read_text())


def records_of(command):
    return [outputs[command] for outputs in map(outputs_of, RELEASES) if command in outputs]


def check(command, rule, folder):
    new = outcome(command, folder)
    assert records_of(command)
    for old in records_of(command):
        assert new["code"] == old["code"]
        rule(old["output"], new["output"])


@pytest.fixture(scope="module")
def folders(stringlab, tmp_path_factory):
    return {headers: furnish(tmp_path_factory.mktemp(headers), stringlab.path,
                             stringlab.root / "scripts",
                             stringlab.build / "tests/promises" / headers)
            for headers in ("released", "current")}


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_prints_and_exits_as_released(folders, command):
    check(command, COMMANDS[command], folders["current"])


@pytest.mark.parametrize("headers", ["released", "current"])
@pytest.mark.parametrize("command", USERS_CODE)
def test_a_users_code_works_as_released(folders, command, headers):
    check(command, USERS_CODE[command], folders[headers])


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_every_recorded_command_is_still_held(release):
    assert outputs_of(release).keys() <= KNOWN_TO[release].keys()


def recipe_of(target, folder):
    """Empty for a name that is only left in .PHONY."""
    return subprocess.run(["make", "--dry-run", "--silent", "--no-print-directory", target],
                          cwd=folder, check=True, capture_output=True,
                          env={**os.environ, "MAKEFLAGS": ""}).stdout


def test_the_make_targets_remain(stringlab, tmp_path):
    assert [target for target in TARGETS if not recipe_of(target, stringlab.root)] == []
    (tmp_path / "Makefile").write_text(".PHONY: gone\n")
    assert not recipe_of("gone", tmp_path)


def test_the_rules_allow_additions_and_nothing_else():
    old = {"a": [1, 2], "time": {"search": [5, 6]}}
    holds(old, {"a": [1, 2], "time": {"search": [7.5], "more": 1}, "b": 0}, ["time"])
    for change in ({"a": [1, 3]}, {"a": [1, 2, 3]}, {"a": [True, 2]}, {"time": {}},
                   {"time": {"search": []}}, {"time": {"search": ["5"]}},
                   {"time": {"search": [5, "6"]}}, {"time": {"search": [5, 6, None]}}):
        with pytest.raises(AssertionError):
            holds(old, old | change, ["time"])
    for rule in (OPTIONS, first_words(1)):
        rule("--json\n--out", "--json\n--new\n--out")
        with pytest.raises(AssertionError):
            rule("--json\n--out", "--json\n--output")


@pytest.mark.parametrize("rule, old, allowed, refused", [
    (csv_table("b"), "a,b\n1,2", "a,b,c\n0,0,0\n1,3,4", ["a,c,b\n1,4,2", "a,b\n2,2"]),
    (xml_document("b"), '<r><x a="1" b="2"/></r>', '<r><x a="1" b="3" c="4"/><y/></r>',
     ['<r><x a="2" b="2"/></r>', '<r><x a="1"/></r>', "<r/>"]),
    (rounded_document(), "[0.333333333333]", "[0.333333333334]", ["[0.3333334]"])])
def test_the_rules_for_tables_and_figures_allow_no_loss(rule, old, allowed, refused):
    rule(old, allowed)
    for new in refused:
        with pytest.raises(AssertionError):
            rule(old, new)


def record(release, built):
    recorded = outputs_of(release)
    with tempfile.TemporaryDirectory() as scratch:
        here = furnish(Path(scratch), built / "stringlab", built / "scripts", built)
        for command in KNOWN_TO[release]:
            if command in recorded:
                continue
            found = outcome(command, here)
            if found not in records_of(command):
                recorded[command] = found
    (release / "outputs.json").write_text("{" + ",\n".join(
        f"{json.dumps(command)}:\n {json.dumps(found, ensure_ascii=False)}"
        for command, found in recorded.items()) + "}\n")


if __name__ == "__main__":
    record(FIRST.with_name(sys.argv[1]), Path(sys.argv[2]).resolve())
