"""The hits of `stringlab search` on random files, against definitions, at several chunk sizes."""

import random
import re

import pytest

BASES = {"A": "A", "C": "C", "G": "G", "T": "T", "R": "AG", "Y": "CT", "N": "ACGT"}


def other_strand(pattern):
    return pattern[::-1].translate(str.maketrans("ACGTRY", "TGCAYR"))


def nearest_ends(classes, text):
    """For each end: the least distance of an interval, and the leftmost start with it."""
    column = [(i, 0) for i in range(len(classes) + 1)]
    for end, symbol in enumerate(text, 1):
        last, column = column, [(0, end)]
        for i, members in enumerate(classes, 1):
            moves = [(last[i - 1], symbol not in members), (last[i], 1), (column[-1], 1)]
            column.append(min((distance + cost, start) for (distance, start), cost in moves))
        yield column[-1][1], end, column[-1][0]


def expected(records, patterns, k=0, best=False, both=False, classes=list):
    for name, text in records:
        hits = [(start, end, index, strand, distance)
                for index, pattern in enumerate(patterns) for strand in "+-"[:1 + both]
                for start, end, distance in nearest_ends(
                    classes(pattern if strand == "+" else other_strand(pattern)), text)
                if distance <= k]
        if best:
            ranked = sorted(hits, key=lambda hit: (hit[4], hit[1], hit[0], hit[3]), reverse=True)
            hits = sorted({hit[2]: hit for hit in ranked}.values(), key=lambda hit: hit[2])
        for start, end, index, strand, distance in hits if best else sorted(hits):
            yield f"{name}\t{start}\t{end}\t{patterns[index]}\t{distance}\t{strand}"


def word(dice, letters, shortest, longest):
    return "".join(dice.choices(letters, k=dice.randint(shortest, longest)))


def reads(dice):
    records = [(f"r{i}", word(dice, "AACGT", 0, dice.choice([3, 20, 150]))) for i in range(12)]
    return records, "".join(f">{name}\n{text[:7].lower()}\n{text[7:]}\n" for name, text in records)


@pytest.fixture
def check(stringlab, tmp_path):
    def run(options, patterns, content, lines, sizes=(1, 9, 70, 100_000)):
        (tmp_path / "patterns").write_text("\n".join(patterns), encoding="utf-8")
        lines = list(lines)
        assert lines
        for size in sizes:
            done = stringlab("search", *options, "-f", tmp_path / "patterns", "--chunk-size", size,
                             stdin=content)
            assert done.stdout.splitlines() == lines, size
    return run


def options_for(k, best):
    return (["-k", k] if k < 99 else []) + ["--best"] * best


LIMITS = [(0, False), (1, False), (3, False), (9, False), (2, True), (99, True)]


@pytest.mark.parametrize("k, best", LIMITS)
@pytest.mark.parametrize("count, iupac", [(1, False), (7, False), (3, True)])
def test_sequences(check, k, best, count, iupac):
    dice = random.Random(100 * k + count)
    records, content = reads(dice)
    patterns = [word(dice, "ACGTRYN" if iupac else "ACGT", 2, 3 + min(k, 6)) for _ in range(count)]
    check(["--both-strands", *options_for(k, best)] + ["--iupac"] * iupac, patterns, content,
          expected(records, patterns, k, best, True, lambda pattern: [BASES[c] for c in pattern]))


@pytest.mark.parametrize("k, best", LIMITS)
@pytest.mark.parametrize("wildcard", [False, True])
def test_text_in_either_case(check, k, best, wildcard):
    dice = random.Random(k)
    letters = "aAäÄяЯ書𝄞\n"
    text = word(dice, letters, 400, 400) + ".\n"
    patterns = [word(dice, "aÄя書" + "?" * wildcard, 2, 3 + min(k, 6)) for _ in range(6)]

    def classes(pattern):
        return [letters + "." if c == "?" else c.lower() + c.upper() for c in pattern]

    check(["-i", *options_for(k, best)] + ["--wildcard"] * wildcard, patterns, text,
          expected([("stdin", text)], patterns, k, best, classes=classes))


def regex_hits(records, pattern):
    for name, text in records:
        for end in range(1, len(text) + 1):
            compiled = re.compile(pattern.replace("$", "$" if end == len(text) else "(?!)"))
            starts = (start for start in range(end) if compiled.fullmatch(text, start, end))
            if (start := next(starts, None)) is not None:
                yield f"{name}\t{start}\t{end}\t{pattern}\t0\t+"


@pytest.mark.parametrize("pattern", [
    "A[CG].", "A{1,3}(C|GT|)A?", "^.{1,4}", "(^|C)A.?($|T)", "..$", "CA*", "G.*TT", "^[^T]+|G+$"])
def test_regular_expressions(check, pattern):
    records, content = reads(random.Random(5))
    lines = list(regex_hits(records, pattern))
    if not set(pattern) & set("*+"):
        lines.sort(key=lambda line: (int(line.split()[0][1:]), int(line.split()[1])))
    check(["--regex"], [pattern], content, lines)
    check(["--regex", "--algorithm", "regex/naive"], [pattern], content, lines, [9])


def test_every_algorithm_gives_the_same_hits(stringlab, check):
    records, content = reads(random.Random(1))
    limits = {"exact": (0, False), "multi": (0, False), "wildcard": (0, False), "regex": (0, False),
              "approximate": (1, False), "best-match": (99, True)}
    wanted = {limit: list(expected(records, ["ACA", "GAT"], *limit)) for limit in limits.values()}
    for entry in stringlab.json("list", "--json"):
        limit = limits.get(entry["algorithm"].split("/")[0])
        if limit:
            check(["--algorithm", entry["algorithm"], *options_for(*limit)], ["ACA", "GAT"],
                  content,
                  wanted[limit], [60])
