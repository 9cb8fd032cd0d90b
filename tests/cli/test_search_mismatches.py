"""`stringlab search --mismatches` on random files, against the definition."""

import random

import pytest

BASES = {"A": "A", "C": "C", "G": "G", "T": "T", "R": "AGR", "Y": "CTY", "N": "ACGTRYN"}


def other_strand(pattern):
    return pattern[::-1].translate(str.maketrans("ACGTRY", "TGCAYR"))


def expected(records, patterns, k, strands="+", classes=list, best=False):
    for name, text in records:
        hits = []
        for index, pattern in enumerate(patterns):
            found = []
            for strand in strands:
                sets = classes(pattern if strand == "+" else other_strand(pattern))
                for start in range(len(text) - len(sets) + 1):
                    count = sum(text[start + j] not in members for j, members in enumerate(sets))
                    if count <= k:
                        found.append((start, start + len(sets), index, strand, count))
            hits += sorted(found, key=lambda hit: (hit[4], hit))[:1] if best else found
        for start, end, index, strand, count in hits if best else sorted(hits):
            yield f"{name}\t{start}\t{end}\t{patterns[index]}\t{count}\t{strand}"


def word(dice, letters, shortest, longest):
    return "".join(dice.choices(letters, k=dice.randint(shortest, longest)))


def iupac(pattern):
    return [BASES[code] for code in pattern]


@pytest.fixture
def check(stringlab, tmp_path):
    def run(options, patterns, content, lines, sizes=(1, 70, 100_000)):
        (tmp_path / "patterns").write_text("\n".join(patterns), encoding="utf-8")
        lines = list(lines)
        assert lines
        for size in sizes:
            done = stringlab("search", *options, "-f", tmp_path / "patterns", "--chunk-size", size,
                             stdin=content)
            assert done.stdout.splitlines() == lines, size
    return run


@pytest.mark.parametrize("k, best", [(0, False), (1, False), (3, False), (99, False), (0, True),
                                     (2, True)])
@pytest.mark.parametrize("codes", [False, True])
def test_reads_of_rna_and_dna(check, k, best, codes):
    dice = random.Random(k)
    records = [(f"r{i}", word(dice, "ACGT" * 5 + "RN", 0, dice.choice([3, 20, 150])))
               for i in range(12)]
    content = "".join(f">{name}\n{text[:7].lower()}\n{text[7:].replace('T', 'U')}\n"
                      for name, text in records)
    patterns = [word(dice, "ACGTRYN", 2, 3 + min(k, 6)) for _ in range(4)] + ["RN"]
    check(["--both-strands", "--mismatches", k] + ["--iupac"] * codes + ["--best"] * best, patterns,
          content, expected(records, patterns, k, "+-", iupac if codes else list, best))


def test_every_algorithm_places_degenerate_primers_in_a_long_record(stringlab, check):
    dice = random.Random(1)
    patterns = ["GTGYCAGCRGCCGCGGTAA", "NGACTTGACCATGCATGCAAT"]
    text = ""
    for _ in range(40):
        copy = [dice.choice(members[:2] if dice.random() < 0.9 else "ACGT")
                for members in iupac(dice.choice(patterns))]
        text += word(dice, "ACGT", 0, 900) + dice.choice([str, other_strand])("".join(copy))
    lines = list(expected([("chr", text)], patterns, 2, "+-", iupac))
    assert {line.split()[4] for line in lines} == {"0", "1", "2"}
    options = ["--both-strands", "--iupac", "--mismatches", 2]
    check(options, patterns, f">chr\n{text}\n", lines, sizes=(9000, 100_000))
    for name in ["naive", "shift-add", "kangaroo", "pigeonhole", "search-schemes"]:
        check([*options, "--algorithm", f"mismatch/{name}"], patterns, f">chr\n{text}\n", lines,
              sizes=(9000,))


@pytest.mark.parametrize("wildcard", [False, True])
def test_a_character_is_one_mismatch_in_either_case(check, wildcard):
    dice = random.Random(2)
    letters = "aAäÄяЯ書𝄞\n"
    text = word(dice, letters, 400, 400) + ".\n"
    patterns = [word(dice, "aÄя書" + "?" * wildcard, 2, 5) for _ in range(6)]

    def classes(pattern):
        return [letters + "." if c == "?" else c.lower() + c.upper() for c in pattern]

    check(["-i", "--mismatches", 1] + ["--wildcard"] * wildcard, patterns, text,
          expected([("stdin", text)], patterns, 1, classes=classes))


def test_a_class_is_judged_by_its_members_for_every_byte(stringlab):
    text = b"".join(b"<<" + bytes([byte]) + b">>" for byte in range(256))
    for members, counts in [("[a-z]", lambda byte: not 97 <= byte <= 122), ("?", lambda _: 0)]:
        hits = stringlab.json_lines("search", "--json", "--bytes", "--wildcard", "--mismatches", 1,
                                    f"<<{members}>>", stdin=text)
        assert {hit["start"] // 5: hit["distance"] for hit in hits if hit["start"] % 5 == 0} == {
            byte: counts(byte) for byte in range(256)}


def test_no_insertion_or_deletion_is_allowed(stringlab):
    text = "GATACA GATTTACA GATCACA"
    assert stringlab("search", "--mismatches", 1, "--count", "GATTACA", stdin=text).stdout == "1\n"
    stringlab("search", "--mismatches", 99, "GATTACA", stdin="GATTAC", code=1)


@pytest.mark.parametrize("options, cause", [
    (["-k", 0], "only one of -k"),
    (["--regex"], "--mismatches does not go with --regex"),
    (["--prosite"], "--mismatches does not go with --regex or --prosite"),
    (["--longest"], "--mismatches does not go with --longest"),
    (["--algorithm", "approximate/myers"], "use mismatch/*")])
def test_refusals(stringlab, options, cause):
    assert cause in stringlab.refusal("search", "--mismatches", 1, *options, "A", stdin="ACGT")
