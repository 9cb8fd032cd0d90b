"""The files that people bring to `stringlab search`: no hit is missed without a word."""

import bz2
import gzip
import io
import json
import lzma
import random
import shutil
import struct
import subprocess
import tarfile
import unicodedata
import zipfile
import zlib

import pytest

GENBANK = """\
LOCUS       DEMO1                     24 bp    DNA     linear   SYN 01-JAN-2000
DEFINITION  a record with one site.
ACCESSION   DEMO1
ORIGIN
        1 ccccccccga attccccccc gatc
//
"""
EMBL = """\
ID   DEMO2; SV 1; linear; mRNA; STD; SYN; 14 BP.
XX
DE   GAATTC is in the description too.
SQ   Sequence 14 BP;
     ccccccgaau        10
     uccc              14
//
"""
SWISSPROT = """\
ID   DEMO_TEST               Reviewed;          12 AA.
DE   NASA is no motif here.
SQ   SEQUENCE   12 AA;
     AAAAAAAANA SA
//
"""
RELEASE = "GBSYN1.SEQ          Genetic Sequence Data Bank\n\n    1 loci, 24 bases\n\n"
PROSITE = """\
CC   A title.
//
ID   GLYCO; PATTERN.
AC   PS99991;
PA   N-{P}-
PA   [ST]-{P}.
//
ID   PROFILE; MATRIX.
MA   /GENERAL_SPEC: LENGTH=2;
//
ID   START; PATTERN.
PA   <A(2).
//
"""
FASTA = b">a\nCCGATTACAGG\n"
STRAY = "Grüße\nerror ".encode() + b"\xff" + "\nKäse\n".encode()


@pytest.fixture
def search(stringlab, tmp_path):
    """Record, start and end of each hit, and what is said on standard error."""
    def run(content, *words, patterns=None, fields=3):
        if patterns is not None:
            (tmp_path / "list").write_text(patterns, encoding="utf-8")
            words = ("-f", tmp_path / "list", *words)
        done = stringlab("search", *words, stdin=content, code=None)
        assert done.returncode == (0 if done.stdout else 1), done.stderr
        lines = done.stdout.splitlines()
        return [" ".join(line.split("\t")[:fields]) for line in lines], done.stderr
    return run


def says(remarks, note):
    """Just one line that holds the note, or nothing if there is no note."""
    return note in remarks and remarks.count("\n") == 1 if note else remarks == ""


@pytest.mark.parametrize("content, words, hits, note", [
    (GENBANK, ["GAATTC"], ["DEMO1 8 14"], ""),
    (RELEASE + GENBANK + "\n" + GENBANK, ["GAATTC"], ["DEMO1 8 14"] * 2, ""),
    (GENBANK.replace("\n", "\r\n"), ["--bytes", "GAATTC"], ["DEMO1 8 14"], ""),
    (GENBANK[:-3], ["GAATTC"], ["DEMO1 8 14"], ""),
    (GENBANK.replace("24 bp", "25 bp"), ["GAATTC"], ["DEMO1 8 14"], "length of 25 and has 24"),
    (GENBANK + ">b\nGAATTC\n", ["GAATTC"], ["DEMO1 8 14"], "line 7: left out text"),
    ("LOCUS  C 9 bp\nCONTIG  join(A:1..9)\n//\n" + GENBANK, ["GAATTC"], ["DEMO1 8 14"],
     "has no sequence"),
    ("Dear Ann,\n" + GENBANK, ["GAATTC"], [], "line 2 opens a record as in GenBank"),
    ("Dear Ann,\n" + GENBANK, ["--input-format", "genbank", "GAATTC"], ["DEMO1 8 14"], ""),
    (GENBANK, ["--input-format", "plain", "site"], ["stdin 110 114"], ""),
    (GENBANK.replace(" ", "\xa0"), ["GAATTC"], [], "line 4 opens a sequence as in GenBank"),
    (EMBL, ["GAATTC"], ["DEMO2 6 12"], ""),
    (SWISSPROT, ["--prosite", "N-{P}-[ST]-{P}"], ["DEMO_TEST 8 12"], ""),
    (SWISSPROT.replace("NA SA", "NA UA"), ["NATA"], [], ""),
    ("ID   7\nName Ann\n", ["Ann"], ["stdin 12 15"], ""),
    ("ID\tName\nSQ\tSingapore Airlines\nLH\tLufthansa\n", ["Luft"], ["stdin 33 37"], ""),
    ("ID\tinsert 300 bp\nA\tx\n", ["insert"], ["stdin 3 9"], ""),
    ("LOCUS  A 9 bp\nLOCUS  B 7 bp\n", ["B"], ["stdin 21 22"], ""),
    ("LOCUS C\nCONTIG join(A:1..9)\n//\n" + GENBANK, ["GAATTC"], ["DEMO1 8 14"], "no sequence"),
    (" ".join(GENBANK.split("  ")), ["GAATTC"], ["DEMO1 8 14"], ""),

    ("# made by a tool\n>a\nCCGATT\nACAGG\n", ["GATTACA"], ["a 2 9"], ""),
    (">a\nCC\n# cat tag\n>b\nGG\n", ["CATTAG"], [], ""),
    ("> Can you come?\nYes\nRoom 4 at 10.\n", ["10"], ["stdin 30 32"], "guessed plain text"),
    ("> Can you come?\nyes\n", ["come"], ["stdin 10 14"], "--input-format"),
    (">Can you come?\nYes\n", ["come"], ["stdin 9 13"], "--input-format"),
    ("# Title\n\n> a quotation\n\nSome text.\n", ["text"], ["stdin 29 33"], ""),
    (">a\nSequence unavailable\n>b\nCCGATT\nACAGG\n", ["GATTACA"], ["b 2 9"], ""),
    (">a\nSequence unavailable\n>b\nMAVAIL\n", ["AVAIL"], ["b 1 6"], ""),
    (">a\nnot found, sorry\n>b\nCCGATT\nACAGG\n", ["GATTACA"], ["b 2 9"], "line 2 is no sequence"),
    ("title\n>a\nCCGATT\nACAGG\n", ["GATTACA"], ["a 2 9"], "line 1: left out the text"),
    (">P1;A\na protein - human\nMKVLAAGICMKVLAAGICMKVLAAGIC*\n", ["HUMAN"], [], "plain text"),
    (">a\n\nSequence unavailable\n>b\nMAVAIL\n", ["AVAIL"], ["b 1 6"], ""),
    ("title\n>a\nmkvl\naagi\n", ["vlaa"], [], "line 2 opens a record as in FASTA"),
    ("\ufeff>a\nCCGATT\nACAGG\n", ["--bytes", "GATTACA"], ["a 2 9"], ""),
    ("\ufeff@f\nGATTACA\n+\nIIIIIII\n", ["--bytes", "GATTACA"], ["f 0 7"], ""),
    ("MUSCLE (3.8)\n\na GATT\n\na ACA\n", ["GATTACA"], [], "Clustal"),
    ("CLUSTAL W\n\na GATT\n\na ACA\n", ["GATTACA"], [], "Clustal"),
    ("@e\n\n+e\n\n@f\nGATTACA\n+f\nIIIIIII\n", ["GATTACA"], ["f 0 7"], ""),
    ("# run 1\n@f\nGATTACA\n+\n#IIIIII\n", ["GATTACA"], ["f 0 7"], ""),
    ("@@ -1 +1 @@\n+new\n+\n", ["new"], ["stdin 13 16"], "guessed plain text"),

    (">p\nMAAKDEL*\n", ["--prosite", "[KRHQSA]-[DENQ]-E-L>"], ["p 3 7"], ""),
    (">p\nMAANAS*\n", ["--prosite", "N-{P}-[ST]-{P}"], [], ""),
    (">p\nMKL*KL*\n", ["KL*"], ["p 1 4", "p 4 7"], ""),
    (">r\nGGAUUACAGG\n", ["GATTACA"], ["r 1 8"], ""),
    (">d\nGATT\n>p\nLGATT\n>q\nLGAUU\n>r\nGAUU\n", ["GAUU"], ["d 0 4", "q 1 5", "r 0 4"], ""),
    (">p\nLGAU\n>r\nGAU\n", ["--regex", "A[^T]"], ["p 2 4"], ""),
    (">a\nCCGAT--TACAGG\n>b\nA-C\n", ["GATTACA"], [], "line 1: this record has alignment gaps"),
    (">a\nCCGAT--TACAGG\n", ["--ungap", "GATTACA"], ["a 2 9"], ""),
    (">a\nCCGAT--TACAGG\n", ["GAT--TACA"], ["a 2 11"], ""),
    ("GAT--TACA\n", ["--ungap", "GATTACA"], [], "plain text"),
    (">a\nGAT-TACA\n", ["--ungap", "--wildcard", "GAT-T?"], [], "a pattern has a gap"),
    (">a\n..MK-L*--\n", ["--ungap", "--prosite", "<M-K-L>"], ["a 0 3"], ""),

    (STRAY, ["error"], ["stdin 6 11"], "line 2: a byte is not UTF-8"),
    (STRAY + b"\xe4\x80 Bern", ["Bern"], ["stdin 22 26"], "line 2"),
    (STRAY, ["--regex", r"r (.|\W|[^a])"], [], "line 2"),
    (STRAY, ["--wildcard", "--algorithm", "wildcard/aho-corasick", "r??"],
     ["stdin 1 4", "stdin 7 10", "stdin 8 11"], "line 2"),
    (STRAY, ["-k1", "error x\nK"], ["stdin 6 15"], "line 2"),

    (">r\nACNNNNGTNNA\n", ["--regex", "--longest", "N+"], ["r 2 6", "r 8 10"], ""),
    ("foo\nbar\n", ["--regex", "--lines", "^bar"], ["stdin:2 0 3"], ""),
    ("ä\r\n\r\nbä\r\nb", ["--regex", "--lines", "ä$|^b$"],
     ["stdin:1 0 1", "stdin:3 1 2", "stdin:4 0 1"], ""),
    ("a:1 ab2", ["--regex", "(?:a|b){2}[[:digit:]]"], ["stdin 4 7"], ""),
    ("Übel 7 €", ["--regex", "--longest", "[[:upper:]][[:lower:]]+|[^[:alnum:][:space:]]"],
     ["stdin 0 4", "stdin 7 8"], ""),
    ("aB", ["--wildcard", "-i", "[[:upper:]][[:lower:]]"], ["stdin 0 2"], ""),
    ("a <a>", ["--regex", r"\<a\>"], ["stdin 2 5"], "not a word's edge as in grep"),
    ("\\<", ["--regex", r"\\<|[\<]x"], ["stdin 0 2"], ""),
    ("7", ["--regex", "[:digit:]"], [], "[[:name:]]"),
    ("a]", ["--regex", "[[=a=]]"], ["stdin 0 2"], "[=a=] is just those symbols"),
    ("7", ["--regex", "[[:DIGIT:]]"], [], "[:DIGIT:] is just those symbols"),
    ("[:", ["--regex", "[[.][[:alpha:]:]"], ["stdin 0 2"], ""),
    ("ß ss ẞ", ["-i", "ß"], ["stdin 0 1", "stdin 5 6"], ""),
    ("iIİı", ["-i", "i"], ["stdin 0 1", "stdin 1 2"], ""),
    ("iIİı", ["-i", "--regex", "[İı]"], ["stdin 2 3", "stdin 3 4"], ""),

    (">a\nMADTV\n", ["--prosite", "A-B-T"], ["a 1 4"], ""),
    (">a\nAEANAQAZ\n", ["--prosite", "A-{Z}"], ["a 2 4"], ""),
    (">a\nAATACT\n", ["--prosite", "--iupac", "A-B-T"], ["a 3 6"], ""),
    (">a\nMASTV\n", ["--prosite", "< M-x-[ST](2)-x(0,1)-V"], ["a 0 5"], ""),
    (">a\nMASTV\n", ["--prosite", "< m-x-[st](2)-x(0,1)-v"], ["a 0 5"], ""),
    ("mas MAS map", ["--prosite", "m-a-{p}"], ["stdin 0 3", "stdin 4 7"], ""),
    ("ma* MA*", ["--prosite", r"M-x-\x2a"], ["stdin 4 7"], ""),
    (">a\nMASTV\n>b\nMACV\n", ["--prosite", "<{C}*>"], ["a 0 5"], ""),

    ("a->b", ["--", "->"], ["stdin 1 3"], ""),
    (">#1\nAC\n>Track2\nAC\n>chrom1\nAC\n", ["AC"], [r"\x231 0 2", r"\x54rack2 0 2", "chrom1 0 2"],
     "BED"),
], ids=lambda value: " ".join(value) if isinstance(value, list) else "")
def test_hits_and_notes(search, content, words, hits, note):
    for size in (1, 100_000):
        found, remarks = search(content, "--chunk-size", size, *words)
        assert found == hits and says(remarks, note), (found, remarks)


@pytest.mark.parametrize("tail, note", [
    ("Error: try again\n", "line 3: this is no sequence"),
    (">b\nNo UTR is annotated\n", "line 4: this is no sequence"),
    ("@r\nCC\n+\nII\n", "line 3: this is no sequence"),
    (">b\n1 acgtn acgry\nMKL PQ?~*\nmklpq \n", "")])
def test_what_follows_the_first_block_is_not_taken_on_trust(search, tail, note):
    found, remarks = search(">a\nGATTACA" + "C" * 70_000 + "\n" + tail, "GATTACA")
    assert found == ["a 0 7"] and says(remarks, note), remarks


def test_the_edge_of_the_first_block(search):
    assert says(search("# x\n" * 20_000 + ">a\nGAT\nTACA\n", "GATTACA")[1], "--input-format")
    found, remarks = search("ü".encode() + b"x" * 65_532 + b"\xff" + "€".encode(), "€")
    assert found == ["stdin 65534 65535"] and says(remarks, "a byte is not UTF-8")


@pytest.mark.parametrize("patterns, words, content, hits, note", [
    (">=\nand\nor\n", [], "a >= b and c\n", ["stdin 2 4 >=", "stdin 7 10 and"],
     "--patterns-format"),
    (">x\nand\n", [], "x > and", ["stdin 4 7 x"], "guessed FASTA"),
    (">x\nand\n", ["--patterns-format", "plain"], "a >x", ["stdin 2 4 >x"], ""),
    (">=\nand\n", ["--patterns-format", "fasta"], "a and", ["stdin 2 5 ="], ""),
    ("# primers\n>p\nGATT\n# old\nACA\n", [], FASTA, ["a 2 9 p"], ""),
    ("if\nor \n", [], "or, or ", ["stdin 4 7 or "], "line 2 ends in a blank"),
    ("#if\n", [], "a #if", ["stdin 2 5 #if"], ""),
    (">p\nKDEL*\n", [], ">a\nMKDELA\n", ["a 1 5 p"], ""),
    ("@r\nGATTACA\n+\nIIIIIII\n", [], FASTA, ["a 2 9 r"], ""),
    (EMBL, [], ">a\nCCCCCCGAATTCCC\n", ["a 0 14 DEMO2"], ""),
    ("# sites\n  N-A-S. \t\n", ["--prosite"], "MNAS", ["stdin 1 4 N-A-S."], ""),
    (PROSITE, [], SWISSPROT, ["DEMO_TEST 0 2 START", "DEMO_TEST 8 12 GLYCO"], "1 of 3 entries"),
    ("Mine:\nID   G\nPA   N-A-S.\n//\n", [], "MNAS", ["stdin 1 4 G"], ""),
    ("\ufeff>p\nGATT\n\ufeff>q\nACAG\n", [], FASTA, ["a 2 6 p", "a 6 10 q"], ""),
    ("\ufeffGATT\n\ufeff\n\ufeffACAG\n", [], FASTA, ["a 2 6 GATT", "a 6 10 ACAG"], ""),
    (">p\n1 gatt\n5 aca\n", [], FASTA, ["a 2 9 p"], ""),
    (">p\nH2O*\n", [], "H2O H2O*", ["stdin 4 8 p"], ""),
    (">p\n#IF\n>q\nB\n", [], "a #IF B", ["stdin 2 5 p", "stdin 6 7 q"], ""),
    ("@ann\nOK\n", [], "OK @ann", ["stdin 0 2 OK", "stdin 3 7 @ann"], ""),
    ("@\n+\n-\n", [], "a+b", ["stdin 1 2 +"], ""),
    ("ID\nAC\nSQ\n", [], "an ID", ["stdin 3 5 ID"], ""),
    ("D-E-L>\nL-\\*\n", ["--prosite"], ">p\nKDEL*\n", ["p 1 4 D-E-L>", "p 3 5 L-\\*"], ""),
    ("D-E-L>\nL-\\*\n", ["--prosite", "--longest"], ">p\nKDEL*\n", ["p 3 5 L-\\*"], "a final stop"),
], ids=range(23))
def test_pattern_lists(search, patterns, words, content, hits, note):
    found, remarks = search(content, *words, patterns=patterns, fields=4)
    assert found == hits and says(remarks, note), (found, remarks)


def test_broken_flat_files_and_lists_are_refused(stringlab, tmp_path):
    for content in (GENBANK[:-9], GENBANK[:90], GENBANK[:-3] + GENBANK):
        assert "record of line 1 does not end" in stringlab.refusal("search", "A", stdin=content)
    path = tmp_path / "list"
    for content, words, complaint in [(PROSITE[:-3].encode(), [], "list:11: this entry"),
                                      (PROSITE.encode(), ["--regex"], "use --prosite"),
                                      (STRAY, [], "line 2: not valid UTF-8")]:
        path.write_bytes(content)
        assert complaint in stringlab("search", *words, "-f", path, code=2).stderr


def zstd(data, *options):
    if not shutil.which("zstd"):
        pytest.skip("zstd is not installed")
    return subprocess.run(["zstd", "-c", *options], input=data, capture_output=True,
                          check=True).stdout


def after_skippable_frame(data):
    """As pzstd writes."""
    frame = zstd(data)
    return struct.pack("<III", 0x184d2a50, 4, len(frame)) + frame


def gzip_with_every_field(data):
    header = b"\x1f\x8b\x08\x1e\0\0\0\0\0\xff\x05\0XY\x01\0Zname\0comment\0"
    return header + struct.pack("<H", zlib.crc32(header) & 0xffff) + gzip.compress(data)[10:]


PACKERS = {"gzip": gzip.compress, "gzip-fields": gzip_with_every_field, "bzip2": bz2.compress,
           "xz": lambda data: lzma.compress(data, preset=0),
           "lzma": lambda data: lzma.compress(data, lzma.FORMAT_ALONE, preset=0),
           "zstd": zstd, "zstd-long": lambda data: zstd(data, "--long=28"),
           "pzstd": after_skippable_frame}


@pytest.mark.parametrize("pack", PACKERS.values(), ids=PACKERS)
def test_packed_files(search, pack):
    assert search(pack(FASTA), "GATTACA") == (["a 2 9"], "")
    filler = bytes(random.Random(1).choices(b"AC", k=150_000))
    frames = pack(b">a\n" + filler + b"GAT") + pack(b"") + pack(b"TACA\n")
    for size in (1, 13, 100_000):
        assert search(frames, "--chunk-size", size, "GATTACA") == (["a 150000 150007"], "")


@pytest.mark.parametrize("pack", PACKERS.values(), ids=PACKERS)
def test_a_cut_or_damaged_stream_is_refused(stringlab, pack):
    packed = pack(FASTA)
    for size in (4, 11, 15, len(packed) - 9, len(packed) - 1):
        for before in (b"", packed):
            assert "truncated" in stringlab.refusal("search", "X", stdin=before + packed[:size])
    if pack is not PACKERS["lzma"]:  # which has no checksum
        damaged = packed[:-3] + bytes([packed[-3] ^ 1]) + packed[-2:]
        assert "damaged" in stringlab.refusal("search", "X", stdin=damaged)


JUNK = b"\xffjunk after the end"


@pytest.mark.parametrize("packer, trailer, note", [
    ("gzip", bytes(3), ""), ("xz", bytes(8), ""), ("gzip", JUNK, "left out"),
    ("gzip", b"\r\n", "left out"), ("gzip", bytes(4) + JUNK, "left out"),
    ("gzip", bytes(4) + b"x", "left out"),
    ("bzip2", b"\n", "left out"), ("bzip2", JUNK, "left out"), ("bzip2", b"BZh0", "left out"),
    ("bzip2", bytes(4), "zeros"), ("xz", bytes(3), "zeros"), ("lzma", bytes(4), "zeros"),
    ("zstd", bytes(4), "zeros")])
def test_bytes_after_a_stream_that_are_passed_over(search, packer, trailer, note):
    packed = PACKERS[packer](FASTA)
    for size in (1, len(packed) + 1, 100_000):
        found, remarks = search(packed + trailer, "--chunk-size", size, "GATTACA")
        assert found == ["a 2 9"] and says(remarks, note)
        assert not note or f"byte {len(packed)}" in remarks


@pytest.mark.parametrize("packer, trailer", [
    ("gzip", b"\n"), ("gzip", b"\x1f\x8b" + JUNK), ("bzip2", b"BZ"), ("bzip2", b"BZh9" + JUNK),
    ("xz", b"\n"), ("xz", JUNK), ("lzma", JUNK), ("zstd", b"\n"), ("zstd", JUNK)])
def test_bytes_after_a_stream_that_its_own_tool_refuses(stringlab, packer, trailer):
    complaint = stringlab.refusal("search", "X", stdin=PACKERS[packer](FASTA) + trailer)
    assert "damaged" in complaint or "truncated" in complaint


def test_a_long_run_of_marks_is_composed_as_any_other(stringlab):
    marks = "\u0301\u0323\u0308\u0344\u0f73\u05b0\U0001d165\u0307"
    dice = random.Random(1)
    text = "".join(letter + "".join(dice.choices(marks, k=length))
                   for letter, length in zip("ǘsaḍ가", (700, 30, 64, 129, 1000)))
    expected = unicodedata.normalize("NFC", text)
    exactly = "^" + "".join(f"[{character}]" for character in expected) + "$"
    for size in (7, 100_000):
        hits = stringlab.json_lines("search", "--json", "--regex", exactly, "--chunk-size", size,
                                    stdin=text)
        assert [(hit["start"], hit["end"]) for hit in hits] == [(0, len(expected))]


def test_damage_that_makes_the_inflater_miscount(stringlab):
    packed = bytes.fromhex("1f8b0800000000000403b3b11b8d8b89f01efd003096dade08000000")
    assert "damaged" in stringlab.refusal("search", "X", stdin=packed)


def test_archives_are_refused_by_name(stringlab):
    zipped, tarred = io.BytesIO(), io.BytesIO()
    with zipfile.ZipFile(zipped, "w") as archive:
        archive.writestr("a.fa", FASTA)
    with tarfile.open(fileobj=tarred, mode="w") as archive:
        member = tarfile.TarInfo("a.fa")
        member.size = len(FASTA)
        archive.addfile(member, io.BytesIO(FASTA))
    for name, content in [("zip archive", zipped.getvalue()), ("tar archive", tarred.getvalue())]:
        for pack in (bytes, gzip.compress, bz2.compress):
            assert name in stringlab.refusal("search", "GATTACA", stdin=pack(content))
        assert name in stringlab("search", "--bytes", "a.fa", stdin=content).stderr
    assert "twice" in stringlab.refusal("search", "A", stdin=gzip.compress(bz2.compress(FASTA)))


def test_bedtools_takes_no_hit_for_a_comment(stringlab, tmp_path):
    if not shutil.which("bedtools"):
        pytest.skip("bedtools is not installed")
    names = ["#1", "track", "Tracks", "browser2", "chrom", ">a", "!a", "Visibility1"]
    (tmp_path / "in.fa").write_text("".join(f">{name}\nAC\n" for name in names))
    (tmp_path / "track.txt").write_text("AC")
    bed = stringlab("search", "AC", "in.fa", "track.txt", cwd=tmp_path).stdout
    merged = subprocess.run(["bedtools", "merge"], input=bed, capture_output=True, text=True)
    assert merged.stdout.count("\n") == 9 and "./track.txt\t0\t2" in merged.stdout
    assert [hit["record"] for hit in
            stringlab.json_lines("search", "--json", "AC", tmp_path / "in.fa")] == names


def test_an_unknown_option_may_be_the_pattern(stringlab):
    for pattern in ("->", "--verbose"):
        assert "put -- before" in stringlab.refusal("search", pattern)
    assert '"--longest"' in stringlab.refusal("search", "--longst", "a")
    assert stringlab("search", "--count", "--=x", stdin="x --=x").stdout == "1\n"


@pytest.mark.parametrize("a, b, words, distance, note", [
    (GENBANK.encode(), lzma.compress(b">r\nCCCCCCCCGAAUUCCCCCCCGAUC", preset=0), [], 0, ""),
    (b">p\nMLU*\n", b">q\nMLT\n", [], 1, ""),
    (b">a\nAC--GT\n", b">b\nACGT\n", [], 2, "--ungap"),
    (b">a\nAC--GT\n", b">b\nACGT\n", ["--ungap"], 0, ""),
    (STRAY, STRAY, [], 1, "line 2")], ids=range(5))
def test_distance_reads_the_same_files(stringlab, tmp_path, a, b, words, distance, note):
    (tmp_path / "a").write_bytes(a)
    done = stringlab("distance", "--files", *words, tmp_path / "a", "-", stdin=b)
    assert done.stdout == f"{distance}\n" and note in done.stderr
    assert bool(note) == bool(done.stderr)


def test_an_experiment_may_have_comments_and_reads_the_same_files(stringlab, tmp_path):
    (tmp_path / "a.gb.bz2").write_bytes(bz2.compress(GENBANK.replace("ga a", "ga-a").encode()))
    (tmp_path / "b.fa").write_text(">b\nCCCCCCCCGAATTCCCCCCCGATC\n")
    (tmp_path / "x.json").write_text("""// Two spellings of one sequence.
        {"name": "x", "question": "Is // kept?", "problem": "exact", /* just one */
         "algorithms": ["exact/naive"], "measure": ["counts"], "m": 3,
         "sources": [{"file": "a.gb.bz2", "ungap": true}, {"file": "b.fa"}]}  // the end""")
    stringlab("run", tmp_path / "x.json", "--out", tmp_path / "out")
    results = (tmp_path / "out/x.json").read_text()
    first, second = json.loads(results)["rows"]
    assert first["counts"] == second["counts"] and "Is // kept?" in results
