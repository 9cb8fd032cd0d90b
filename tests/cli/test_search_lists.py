"""A list's hits are the union of its patterns' hits, and a text is searched as it is."""

import random
import re
import resource
import subprocess

import pytest

SIZES = (1, 5, 40, 100_000)


@pytest.fixture
def hits(stringlab, tmp_path):
    def search(options, patterns, content, size=100_000):
        (tmp_path / "list").write_text("\n".join(patterns), encoding="utf-8")
        done = stringlab("search", *options, "--patterns-format", "plain", "-f", tmp_path / "list",
                         "--chunk-size", size, stdin=content, code=None)
        assert done.returncode == (0 if done.stdout else 1), done.stderr
        return done.stdout.splitlines()
    return search


def spans(lines):
    return [tuple(map(int, line.split("\t")[1:3])) for line in lines]


@pytest.mark.parametrize("text, patterns, expected", [
    ("one\ntwo", [r"\ntwo$"], [(3, 7)]), ("one\ntwo", ["two$", r"x\ny"], [(4, 7)]),
    ("one\ntwo", [r"two\n"], []), ("one\ntwo\n", [r"\s"], [(3, 4), (7, 8)]),
    ("one\ntwo\n", ["two$"], [(4, 7)]), ("one\ntwo\n", [r"two$\n"], [(4, 8)]),
    ("one\r\ntwo\r\n", ["two$", r"x\ny"], [(4, 7)]), ("two\n\n", ["two$"], [])])
def test_the_end_of_a_text(hits, text, patterns, expected):
    for size in (1, 100_000):
        for options in (["--regex"], ["--regex", "--longest"]):
            assert spans(hits(options, patterns, text, size)) == expected


def test_the_end_of_a_text_is_the_same_in_bytes(hits):
    for options in (["--regex", "--bytes"], ["--regex", "--bytes", "--longest"]):
        assert spans(hits(options, ["two$"], "one\ntwo\n", 100_000)) == [(4, 7)]
        assert spans(hits(options, ["two$"], "two\n\n", 100_000)) == []


def matches(pattern, text, start, end):
    """Python's `$` is ours. The look-ahead sets the end without cutting the text off there."""
    return re.compile(rf"(?:{pattern})(?=.{{{len(text) - end}}}\Z)", re.DOTALL).match(text, start)


def every_end(pattern, text):
    for end in range(1, len(text) + 1):
        starts = [start for start in range(end) if matches(pattern, text, start, end)]
        if starts:
            yield starts[0], end


def leftmost_longest(pattern, text):
    start = 0
    while start < len(text):
        ends = [end for end in range(start + 1, len(text) + 1)
                if matches(pattern, text, start, end)]
        if ends:
            yield start, ends[-1]
        start = ends[-1] if ends else start + 1


@pytest.mark.parametrize("pattern", [".$", r"$\n", r"a?$\s?", r"(^|\n)[ab]*$", r"a.*$", r"b\n+",
                                     r"^$\n|a$\n$"])
def test_anchors_at_the_end_are_as_in_python(hits, pattern):
    for text in ("\n", "ba\nab\nbba", "ba\nab\nbba\n", "ba\nab\n\n"):
        for options, size in (([], 1), ([], 4), ([], 100), (["--algorithm", "regex/nfa"], 1)):
            found = spans(hits(["--regex", *options], [pattern], text, size))
            assert sorted(found) == sorted(every_end(pattern, text)), (text, size)
            found = spans(hits(["--regex", "--longest", *options], [pattern], text, size))
            assert found == list(leftmost_longest(pattern, text)), (text, size)


LITERAL = ["A", "C", "G", "AC", "*"]
WILDCARD = ["A", "C", "?", "[AG]", "[^C]", r"\n", r"\s", r"\*"]
REGEX = ["A", "C", ".", "C+", "(A|G.)", "A.*", "G?C", "(^|A)C", "C$", ".$", r"\n", r"\s", r"\*"]
PROSITE = ["A", "C", "x", "x(1,3)", "{C}", "[AG]", r"\*", r"\n"]
NOTATIONS = [
    ([], LITERAL), (["-i", "--both-strands"], LITERAL), (["--iupac"], [*LITERAL, "R", "N"]),
    (["-k", 1], LITERAL), (["--mismatches", 1, "--both-strands"], LITERAL), (["--best"], LITERAL),
    (["--best", "-k", 1], LITERAL), (["--wildcard"], WILDCARD), (["--wildcard", "-k", 1], WILDCARD),
    (["--wildcard", "--mismatches", 1], WILDCARD), (["--regex"], REGEX),
    (["--regex", "--lines"], REGEX), (["--regex", "--bytes"], REGEX),
    (["--regex", "--both-strands", "--algorithm", "regex/nfa"], REGEX), (["--prosite"], PROSITE)]


def random_files(dice):
    def symbols(letters, most):
        return "".join(dice.choices(letters, k=dice.randint(0, most)))

    text = "A" + symbols("AACCG*\n", 60) + "AC"
    records = "".join(f">r{i}\n{symbols('AACCG', 25)}{dice.choice(['', '*'])}\n" for i in range(6))
    return [("plain", text), ("plain", text + "\n"), ("fasta", records)]


def random_list(dice, parts):
    """Each part ends one pattern, so that whatever a pattern can name is in the list."""
    patterns = ["".join(dice.choices(parts, k=dice.randint(0, 2))) + last for last in parts]
    if parts is PROSITE:
        patterns += ["C>", "<A-x"]
    return [*patterns, patterns[0]]


@pytest.mark.parametrize("options, parts", NOTATIONS,
                         ids=[" ".join(map(str, options)) for options, _ in NOTATIONS])
def test_a_list_has_the_hits_of_its_patterns(hits, options, parts):
    dice = random.Random(str(options))
    patterns = random_list(dice, parts)
    for format_name, content in random_files(dice):
        words = [*options, "--input-format", format_name]
        union = sorted(hit for pattern in patterns for hit in hits(words, [pattern], content))
        whole, *in_chunks = (hits(words, patterns, content, size) for size in reversed(SIZES))
        assert union and sorted(whole) == union, (patterns, content)
        assert in_chunks == [whole] * len(in_chunks), (patterns, content)


def test_a_list_of_sequences_leaves_another_list_its_case(stringlab, tmp_path):
    (tmp_path / "reads").write_text(">read\nGATTACA\n")
    (tmp_path / "words").write_text("Cat\n")
    done = stringlab("search", "-f", tmp_path / "reads", "-f", tmp_path / "words",
                     stdin="cat gattaca Cat")
    assert spans(done.stdout.splitlines()) == [(4, 11), (12, 15)]


def test_equal_and_nested_patterns_each_get_their_hits(hits):
    patterns = ["a" * length for length in (*range(1, 41), 7, 7, 30)]
    expected = sorted((start, start + len(pattern)) for pattern in patterns
                      for start in range(51 - len(pattern)))
    for size in SIZES:
        assert spans(hits([], patterns, "a" * 50, size)) == expected


@pytest.mark.only_if(sanitized=False)  # a sanitizer reserves far more addresses than the limit
@pytest.mark.parametrize("options, patterns, n, count", [
    ([], ["N" * 50] * 1000, 100_000, 99_951_000),
    ([], ["N" * length for length in range(1, 301)], 30_000, 8_955_150),
    (["--mismatches", 1], ["N" * 5] * 200 + ["C" * 4000], 30_000, 5_999_200),
    (["--regex"], ["N+"] * 200 + ["C{4000}"], 30_000, 6_000_000),
    (["--regex", "--longest"], ["N|N.*C"], 4_000_000, 4_000_000)],
    ids=["equal", "nested", "mismatches", "regex", "longest"])
def test_memory_does_not_grow_with_the_hits(stringlab, tmp_path, options, patterns, n, count):
    (tmp_path / "list").write_text("\n".join(patterns))
    limit = 128 << 20
    done = subprocess.run(
        [stringlab.path, "search", "--count", *map(str, options), "-f", tmp_path / "list"],
        input=">r\n" + "N" * n, capture_output=True, text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (limit, limit)))
    assert done.stdout == f"{count}\n", done.stderr


def test_undecided_hits_that_wait_in_a_file_come_back_whole(stringlab, tmp_path):
    n = 300_000
    words = "search", "--regex", "--longest", "[ax]|x[^y]*b"
    found = stringlab(*words, stdin="x" + "a" * n + "yx" + "a" * n + "ba").stdout.splitlines()
    assert spans(found) == [*((i, i + 1) for i in range(n + 1)), (n + 2, 2 * n + 4),
                            (2 * n + 4, 2 * n + 5)]
    assert "TMPDIR" in stringlab.refusal(*words, stdin="x" + "a" * n,
                                         env={"TMPDIR": str(tmp_path / "missing")})


DNA = ">r\nACGTACGT\n"


@pytest.mark.parametrize("words, content, advice", [
    (["[AT][AT]G"], DNA, "--wildcard or --regex"), (["GG?CC"], DNA, "--wildcard or --regex"),
    (["?GGCC"], DNA, "add --wildcard"), (["GA.TC"], DNA, "add --regex"),
    (["(GC|AT)+"], DNA, "add --regex"), (["^foo"], "a foo", "add --regex"),
    (["N-{P}-[ST]"], DNA, "--prosite"), (["R-G-D"], ">p\nMRGDL\n", "--prosite"),
    (["C-x(2,4)-C."], "CAAC", "--prosite"), (["GGWCC"], DNA, "--iupac"),
    (["--both-strands", "ggwcc"], "ACGT", "--iupac"), (["-k1", "GG[AT]CC"], DNA, "--wildcard"),
    (["--iupac", "GGWCC"], DNA, ""), (["GGWCC"], ">p\nMELFPQ\n", ""), (["NNNN"], DNA, ""),
    (["MKL*", "--wildcard"], DNA, ""), (["[a]"], "[a]", ""), (["colou?r"], "color", "--regex"),
    (["Why not?"], "text", ""), (["f(x)."], "text", ""), (["C++"], "text", ""),
    (["e-mail"], "text", ""), (["hand"], "text", ""), (["a[0"], "text", "")])
def test_a_literal_without_hits_that_looks_like_a_notation_gets_a_note(stringlab, words, content,
                                                                       advice):
    done = stringlab("search", "--count", *words, stdin=content, code=None)
    assert done.stdout == ("1\n" if done.returncode == 0 else "0\n")
    assert advice in done.stderr and done.stderr.count("\n") == (1 if advice else 0)


def test_the_note_names_the_place_in_a_list_that_has_other_hits(stringlab, tmp_path):
    (tmp_path / "list").write_text("ACGT\nTTTT\nA[CG]G\n")
    done = stringlab("search", "-f", tmp_path / "list", stdin=DNA)
    assert 'list:3: "A[CG]G" was searched literally' in done.stderr
