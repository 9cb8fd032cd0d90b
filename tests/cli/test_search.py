"""`stringlab search` as its users meet it. test_search_hits.py checks the hits at random."""

import gzip
import os
import signal
import struct
import subprocess
import unicodedata
import zlib

import pytest
from terminal import on_terminal

BOOK = "süße Tat\nDer Bär tat es.\n"
GENOME = ">one first\nGGATCCAAGT\nTTgatcc\n>two\nACTTGG\n"


@pytest.fixture
def file(tmp_path):
    def write(content, name="in"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name
    return write


@pytest.fixture
def rows(stringlab):
    def search(*words, text="", code=0):
        lines = stringlab("search", *words, stdin=text, code=code).stdout.split("\n")[:-1]
        return [line.replace("\t", " ") for line in lines]
    return search


def bgzf_block(data):
    packer = zlib.compressobj(wbits=-15)
    body = packer.compress(data) + packer.flush()
    return (b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0" + struct.pack("<H", len(body) + 25)
            + body + struct.pack("<II", zlib.crc32(data), len(data)))


def test_piped_output_is_bed6_in_characters(stringlab, file):
    path = file(BOOK)
    assert stringlab("search", "Tat", path).stdout == f"{path}\t5\t8\tTat\t0\t+\n"


def test_json_and_count(stringlab):
    assert stringlab.json_lines("search", "--json", "ß", stdin=BOOK) == [
        {"record": "stdin", "start": 2, "end": 3, "pattern": "ß", "distance": 0, "strand": "+"}]
    assert stringlab("search", "--count", "-i", "tat", stdin=BOOK).stdout == "2\n"
    assert stringlab.json("search", "--count", "--json", "x", stdin=BOOK, code=1) == {"count": 0}


@pytest.mark.parametrize("saved", [
    BOOK.encode("utf-8-sig"), BOOK.encode("utf-16"), BOOK.encode("utf-16-be"),
    BOOK.encode("cp1252"), unicodedata.normalize("NFD", BOOK), BOOK.replace("\n", "\r\n"),
    BOOK.replace("\n", "\r"), gzip.compress(BOOK.encode()),
    gzip.compress(BOOK.encode()[:2]) + gzip.compress(BOOK.encode()[2:]),
    bgzf_block(BOOK.encode()) + bgzf_block(b"")], ids=range(10))
def test_a_text_saved_otherwise_gives_the_same_hits(rows, saved):
    assert rows("-k1", "Bar tat es.", text=saved) == ["stdin 13 24 Bar tat es. 1 +"]
    assert rows("-k1", "es.", text=saved) == [
        "stdin 21 23 es. 1 +", "stdin 21 24 es. 0 +", "stdin 21 25 es. 1 +"]
    assert rows("--count", "\n", text=saved) == ["2"]


def test_a_guessed_encoding_is_announced_and_can_be_overridden(stringlab, rows, file):
    assert "guessed" in stringlab("search", "ä", stdin=BOOK.encode("latin1")).stderr
    assert stringlab("search", "ä", stdin=BOOK).stderr == ""
    for patterns in ("мир", "мир".encode("koi8-r")):
        assert rows("--encoding", "koi8-r", "-f", file(patterns),
                    text="Война и мир".encode("koi8-r")) == ["stdin 8 11 мир 0 +"]


def test_a_pattern_may_be_decomposed(rows):
    assert rows("Ba\u0308r", text=BOOK) == ["stdin 13 16 Bär 0 +"]


def test_bytes_decodes_nothing(rows):
    assert rows("--bytes", "Tat", text=BOOK) == ["stdin 7 10 Tat 0 +"]
    assert rows("--bytes", "--regex", r"\xff\r.", text=b"\0\xff\r\n") == [r"stdin 1 4 \xff\r. 0 +"]
    assert rows("--bytes", "-i", os.fsdecode(b"\xe4a"), text=b"\xc4A\xe4A") == [
        r"stdin 2 4 \xe4a 0 +"]


def test_fields_are_escaped(stringlab, file, tmp_path):
    file("a\tb\nc", "x\ty")
    found = stringlab("search", "a\tb\nc", "x\ty", cwd=tmp_path)
    assert found.stdout == "x\\ty\t0\t5\ta\\tb\\nc\t0\t+\n"


def test_no_match_spans_two_records(rows):
    assert rows("GATCC", text=GENOME) == ["one 1 6 GATCC 0 +", "one 12 17 GATCC 0 +"]
    assert rows("TCCACT", text=GENOME, code=1) == []


def test_reverse_hits_have_forward_coordinates(rows):
    assert rows("--both-strands", "ccaag", text=GENOME) == [
        "one 4 9 ccaag 0 +", "two 1 6 ccaag 0 -"]
    assert rows("--both-strands", "GGATCC", text=GENOME) == [
        "one 0 6 GGATCC 0 +", "one 0 6 GGATCC 0 -"]
    assert rows("--both-strands", "GCA", text=">rna\nAUGC") == ["rna 1 4 GCA 0 -"]
    assert rows("--both-strands", "--regex", "^C+A(A|T)", text=GENOME) == ["two 2 6 ^C+A(A|T) 0 -"]


def test_an_iupac_code_matches_its_bases_and_the_narrower_codes(rows):
    assert [row[:3] for row in rows("--iupac", "R", text=">x\nACGTRN")] == ["x 0", "x 2", "x 4"]


def test_prosite(rows):
    motif = "<M-x(1,2)-{P}-[ST>]."
    assert rows("--prosite", motif, text=">p\nmkaas\n>q\nMKA\n>r\nMKPSA") == [
        f"p 0 5 {motif} 0 +", f"q 0 3 {motif} 0 +"]


def test_classes_hold_characters(rows):
    assert rows("--wildcard", "-i", "[а-н]?Р", text="Мир мор пир") == [
        "stdin 0 3 [а-н]?Р 0 +", "stdin 4 7 [а-н]?Р 0 +"]
    assert rows("--regex", r"^\w+\s", text=BOOK) == [r"stdin 0 5 ^\w+\s 0 +"]
    assert rows("--regex", "-i", "[^a]", text="aA", code=1) == []


def test_patterns_with_more_characters_than_bytes(stringlab, rows, file):
    text = "".join(map(chr, range(0x4e00, 0x5200)))
    words = file("\n".join(text[at:at + 4] for at in range(0, len(text), 4)))
    for options in ([], ["--wildcard"], ["--best"]):
        starts = [int(row.split()[1]) for row in rows("-f", words, *options, text=text)]
        assert starts == list(range(0, len(text), 4))
    assert rows(text[9:700], text=text) == [f"stdin 9 700 {text[9:700]} 0 +"]
    assert rows("-k1", "--count", text[9:264], text=text) == ["3"]
    assert "255 different" in stringlab.refusal("search", "-k1", text[9:265], stdin=text)


@pytest.mark.parametrize("saved", [
    "Bär\nTat", "\nBär\r\n \r\nTat\r\n\r\n".encode("utf-8-sig"),
    "Ba\u0308r\rTat\r".encode("utf-16"),
    "Bär\nTat\n".encode("latin1")], ids=range(4))
def test_pattern_lists(rows, file, saved):
    assert rows("-f", file(saved), text=BOOK) == ["stdin 5 8 Tat 0 +", "stdin 13 16 Bär 0 +"]


def test_fasta_patterns_go_by_their_names(rows, file):
    assert rows("-f", file(">p1 primer\naag\nTT\n>p2\nTGG\n"), text=GENOME) == [
        "one 6 11 p1 0 +", "two 3 6 p2 0 +"]
    assert rows("--prosite", "-f", file(">m\nT(2)-G-G\n"), text=GENOME) == ["two 2 6 m 0 +"]
    assert rows("-f", file(">=\n>>\n"), text="a >= b") == ["stdin 2 4 >= 0 +"]


def test_files_of_both_kinds_in_one_run(rows, file):
    plain = file("acttgg ACTTGG", "plain")
    assert rows("acttgg", file(GENOME), plain) == ["two 0 6 acttgg 0 +", f"{plain} 0 6 acttgg 0 +"]


def test_stats_give_the_counts_of_solve(stringlab):
    case = '{"problem": "exact", "pattern": "aab", "text": "aaabaab"}'
    counts = stringlab.json("solve", "--algorithm", "exact/kmp", stdin=case)["counts"]["search"]
    stats = stringlab("search", "--stats", "--algorithm", "exact/kmp", "aab",
                      stdin="aaabaab").stderr
    assert f"{counts['comparisons']} comparisons, {counts['reads']} reads" in stats
    assert "symbols    7\nhits       2\ntime " in stats


def test_the_terminal_shows_line_column_and_match(stringlab, file, tmp_path):
    file(BOOK + "\x1b[2J\tBär" + "x" * 50 + "\n")
    assert on_terminal(stringlab, "search", "Bär", "in", cwd=tmp_path) == (
        "in:2:5: Der \x1b[1;31mBär\x1b[0m tat es.\n"
        "in:3:6: \\x1b[2J\\t\x1b[1;31mBär\x1b[0m" + "x" * 40 + "...\n")
    assert on_terminal(stringlab, "search", "--best", "--both-strands", "CCAAGT", file(GENOME),
                       NO_COLOR="1") == ("one:5: GGATCCAAGTTTGATCC  (distance 0, strand +)\n"
                                         "two:1: ACTTGG  (distance 0, strand -)\n")


@pytest.mark.parametrize("words", [["Tat"], ["--best", "ende"], ["--regex", "^s.*Bär"],
                                   ["--regex", "Der.*Ende"]])
def test_the_terminal_view_does_not_depend_on_the_chunk_size(stringlab, file, words):
    path = file(BOOK * 30 + "Ende" + "ö" * 300 + "Tat")
    whole = on_terminal(stringlab, "search", *words, path)
    for size in (1, 100):
        assert on_terminal(stringlab, "search", "--chunk-size", size, *words, path) == whole


def test_a_reader_that_leaves_ends_it_quietly(stringlab, file):
    with subprocess.Popen([stringlab.path, "search", "a", file("a" * 500_000)],
                          restore_signals=False,
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == -signal.SIGPIPE


PACKED = gzip.compress(b">x\n" + b"ACGT" * 100_000)


@pytest.mark.parametrize("content, complaint", [
    (PACKED[:-9], "truncated at byte"), (PACKED[:-8] + bytes(8), "damaged near byte"),
    (PACKED + b"\x1f\x8bjunk in a header", "damaged"),
    (bgzf_block(b">x\nACGT\n"), "end block is missing"),
    (b"@r\nACGT\n+\nII\n", "line 4")], ids=range(5))
def test_a_broken_file_gives_no_count(stringlab, file, content, complaint):
    path = file(content)
    done = stringlab("search", "--count", "ACGT", path, code=2)
    assert done.stdout == "" and str(path) in done.stderr and complaint in done.stderr


@pytest.mark.parametrize("words, complaint", [
    ([], "no pattern"), ([""], "empty"), (["a", "missing"], "missing: No such file"),
    (["a", "."], "folder"), (["--regex", "äb("], "column 3"), (["--wildcard", "[я-а]"],
                                                               "backwards"),
    (["--regex", "--wildcard", "a"], "only one"), (["--regex", "-k1", "a"], "do not go with"),
    (["--both-strands", "PEPTIDE"], "no nucleotide"), (["-f", "-"], "only once"),
    (["--algorithm", "exact/kpm", "a"], '"exact/kmp"'), (["--encoding", "utf-9", "a"], "utf-9"),
    (["--algorithm", "exact/kmp", "-k1", "a"], "approximate/*"),
    (["--wildcard", "--algorithm", "wildcard/aho-corasick", "[ab]"], "wildcard/aho-corasick: ")])
def test_bad_requests(stringlab, tmp_path, words, complaint):
    assert complaint in stringlab.refusal("search", *words, cwd=tmp_path)


def test_a_bad_listed_pattern_has_its_place(stringlab, file):
    assert "in:3: column 2" in stringlab.refusal("search", "--regex", "-f", file("a\n\nb["))
    assert "in:3: the pattern is empty" in stringlab.refusal("search", "-f", file(">a\nAC\n>b\n"))
    assert "no patterns" in stringlab.refusal("search", "-f", file("\n"))
