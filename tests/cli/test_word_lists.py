"""The files from which an experiment draws its words."""

import gzip
import json

import pytest

READS = ["ACGTACGTAA", "GGATTACA"]


@pytest.fixture
def experiment(tmp_path):
    def define(content, keys, words=("a", "b")):
        """A cell with two words from the file, and one for each order of the expected two."""
        (tmp_path / "words").write_bytes(content)
        (tmp_path / "define.json").write_text(json.dumps({
            "name": "words", "problem": "multi", "algorithms": "multi/naive", "n": 20,
            "trials": 1, "sources": [{"uniform": "ACGT"}], "measure": ["counts"],
            "parts": [{"z": 2, "patterns": {"words": {"file": "words", **keys}}},
                      {"patterns": {"list": {"forward": words, "backward": words[::-1]}}}]}))
        return "run", tmp_path / "define.json", "--out", tmp_path
    return define


@pytest.mark.parametrize("content, keys, words, note", [
    (b">one read\nACGTAC\nGTAA\n>two\nGGATTACA\n", {}, READS, ""),
    (b">one\r\n1 acgtac gtaa\r\n\r\n>two\r\nGGATTACA*", {}, READS, ""),
    (gzip.compress(b"@a\nACGTACGTAA\n+\nIIIIIIIIII\n@b\nGGATTACA\n+\nIIIIIIII\n"),
     {}, READS, ""),
    ("Ba\u0308r\n\n#Wald\n".encode(), {}, ["#Wald", "Ba\u0308r"], ""),
    (b"\xe0\nb\n", {"encoding": "cp1251"}, ["b", "\u0430"], ""),
    (b">=\nless\n", {}, [">=", "less"], '"format" overrides'),
    (b">a\nACGT\n", {"format": "plain"}, [">a", "ACGT"], "")])
def test_words_are_read_as_search_reads_its_patterns(stringlab, experiment, tmp_path, content, keys,
                                                     words, note):
    done = stringlab(*experiment(content, keys, words))
    rows = json.loads((tmp_path / "words.json").read_text())["rows"]
    drawn, *listed = (row["input"]["digest"] for row in rows)
    assert drawn in listed
    assert note in done.stderr and bool(note) == ("stringlab:" in done.stderr)


@pytest.mark.parametrize("content, keys, cause", [
    (b">a\nACGT\n>b\n>c\nACGT\n", {}, "words:3: this record is empty"),
    (b"ID   SITE; PATTERN.\nPA   N-{P}-[ST].\n//\n", {}, "PROSITE motifs"),
    (b"\n", {}, "no patterns"), (b"a\n", {"format": "fast"}, "did you mean"),
    (b"a\n", {"corpus": "german-words"}, '{"file": PATH}')])
def test_a_bad_list_is_refused(stringlab, experiment, content, keys, cause):
    assert cause in stringlab.refusal(*experiment(content, keys))
