"""`stringlab distance`."""

import json
import random
from collections import Counter

import pytest
from terminal import on_terminal


@pytest.fixture
def distance(stringlab):
    return lambda *words, **options: int(stringlab("distance", *words, **options).stdout)


@pytest.mark.parametrize("words, value", [
    (["Bär", "Bar"], 1), (["Bär", "Ba\u0308r"], 0), (["--bytes", "Bär", "Bar"], 2),
    (["", "мир"], 3), (["", ""], 0), (["ducktales", "ducttape"], 3),
    (["--measure", "hamming", "Bär", "Bar"], 1), (["--measure", "qgram", "aba", "bab"], 0),
    (["--measure", "qgram", "-q", "3", "aba", "bab"], 2), (["--measure", "lcs", "süße", "Füßen"],
                                                           3),
    (["--measure", "lcf", "abxcde", "abycde"], 3), (["--costs", '{"replace": 2}', "a", "b"], 2),
    (["--costs", '{"delete": 3, "insert": 2}', "ab", "a"], 3),
    (["--costs", '{"replace": 2, "except": [["ä", "a", 1]]}', "Bär", "Bar"], 1),
    (["--algorithm", "edit/recursive", "hand", "andi"], 2)])
def test_values(stringlab, words, value):
    assert stringlab("distance", *words).stdout == f"{value}\n"


def test_alignments(stringlab):
    assert stringlab("distance", "--align", "händ", "ändi").stdout == "händ-\n-ändi\n2\n"
    assert stringlab("distance", "--align", "--measure", "hamming", "ab", "ba").stdout == (
        "ab\nba\n2\n")
    assert stringlab("distance", "--align", "--measure", "lcs", "ax", "ay").stdout == (
        "ax-\na-y\n1\n")
    assert stringlab("distance", "--align", "a\nb", "ab").stdout == "a␊b\na-b\n1\n"


def test_the_terminal_gets_columns_and_words(stringlab):
    assert on_terminal(stringlab, "distance", "--align", "書and", "andi", NO_COLOR="1") == (
        "書 a n d -\n-  a n d i\nedit distance: 2\n")
    assert "\x1b[1;31mx" in on_terminal(stringlab, "distance", "--align", "ax", "a")
    blocks = on_terminal(stringlab, "distance", "--align", "a" * 50, "a" * 50).splitlines()
    assert [len(line) for line in blocks[:5]] == [79, 79, 0, 19, 19]


def test_files(stringlab, distance, tmp_path):
    a, b = tmp_path / "a", tmp_path / "b"
    a.write_bytes("Der\r\nBär\r\n".encode("utf-16"))
    assert distance("--files", a, "-", stdin="Der\nBar") == 1
    a.write_text(">a\nac\ngt\n")
    b.write_text("@b\nACTT\n+\nIIII\n")
    assert distance("--files", a, b) == 1
    (tmp_path / "costs").write_text('{"replace": 2, "except": [["g", "t", 1]]}', "utf-16")
    assert distance("--files", "--costs", tmp_path / "costs", a, b) == 1
    a.write_text(">a\nAC\n>b\nGT\n")
    assert "several records" in stringlab.refusal("distance", "--files", a, b)


def edit_distance(a, b, replace, insert, delete):
    row = [j * insert for j in range(len(b) + 1)]
    for x in a:
        last, row = row, [row[0] + delete]
        for j, y in enumerate(b):
            row.append(min(last[j] + replace(x, y), last[j + 1] + delete, row[j] + insert))
    return row[-1]


@pytest.mark.parametrize("different", [200, 254, 255, 330])
def test_texts_with_about_as_many_characters_as_bytes_or_more(stringlab, distance, different):
    dice = random.Random(different)
    letters = [chr(0x4e00 + i) for i in range(different)]
    a = "一" + "".join(letters + dice.choices(letters[:9], k=60)) + "a"
    pieces = [a[:-1][at:at + 13] for at in range(1, len(a) - 1, 13)]
    pieces[3:12] = dice.sample(pieces[3:12], 9)
    b = "丁" + "".join(pieces) + "b"

    def grams(text, q):
        return Counter(text[at:at + q] for at in range(len(text) - q + 1))

    assert distance("--measure", "hamming", a, b) == sum(x != y for x, y in zip(a, b))
    assert distance("--measure", "qgram", a, b) == sum(
        ((grams(a, 2) - grams(b, 2)) + (grams(b, 2) - grams(a, 2))).values())
    longest = distance("--measure", "lcf", a, b)
    assert grams(a, longest) & grams(b, longest)
    assert not grams(a, longest + 1) & grams(b, longest + 1)
    gaps = edit_distance(a, b, lambda x, y: 2 * (x != y), 1, 1)
    assert distance("--measure", "lcs", a, b) == (len(a) + len(b) - gaps) // 2

    costs = {"replace": 4, "insert": 2, "delete": 3, "except": [["一", "丁", 3]]}
    for options, replace, insert, delete in [
            ([], lambda x, y: x != y, 1, 1),
            (["--costs", json.dumps(costs)], lambda x, y: 3 if x + y == "一丁" else 4 * (x != y), 2,
             3)]:
        least = edit_distance(a, b, replace, insert, delete)
        assert distance(*options, a, b) == least
        top, bottom, value = stringlab("distance", "--align", *options, a, b).stdout.split()
        assert (top.replace("-", ""), bottom.replace("-", ""), int(value)) == (a, b, least)
        assert least == sum(insert if x == "-" else delete if y == "-" else replace(x, y)
                            for x, y in zip(top, bottom))


@pytest.mark.parametrize("words, complaint", [
    (["a"], "two words"), (["--measure", "hamming", "ä", "ab"], "A has 1 symbols and B has 2"),
    (["--measure", "edti", "a", "b"], '"edit"'), (["-q", "2", "a", "b"], "--measure qgram"),
    (["--measure", "lcs", "--costs", "{}", "a", "b"], "only the edit"),
    (["--measure", "lcf", "--align", "a", "b"], "no alignment"),
    (["--costs", '{"replace": 3}', "a", "b"], "triangle"), (["--costs", "{", "a", "b"], "--costs"),
    (["--costs", '{"except": [["ä", "a", 5]]}', "a", "b"], '"ä" to "a"'),
    (["--costs", '{"except": [["ä", "ae", 1]]}', "a", "b"], "more than one symbol"),
    (["--algorithm", "exact/kmp", "a", "b"], "edit/*"), (["--files", "missing", "b"], "missing")])
def test_bad_requests(stringlab, tmp_path, words, complaint):
    assert complaint in stringlab.refusal("distance", *words, cwd=tmp_path)
