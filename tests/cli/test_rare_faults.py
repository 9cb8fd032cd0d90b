"""Faults that only one family of inputs shows, and what verify then says of their causes."""

import textwrap

import pytest
from plugin_files import NAIVE, c_search, verified, write

# Each program is wrong as it stands, and right with MENDED set to 1.
WRAPPING_HASH = c_search("""
    if (m > n) return 0;
    HASH of_pattern = 0, of_window = 0, top = 1;
    for (int j = 0; j < m; ++j) {
        of_pattern = REDUCED(of_pattern * BASE + p[j]);
        of_window = REDUCED(of_window * BASE + t[j]);
        top = REDUCED(top * BASE);
    }
    int count = 0;
    for (int i = 0;; ++i) {
        count += of_window == of_pattern && (!MENDED || memcmp(t + i, p, m) == 0);
        if (i + m == n) return count;
        of_window = REDUCED(of_window * BASE + t[i + m] + MODULUS - REDUCED(top * t[i]));
    }""", "int memcmp(const void*, const void*, unsigned long);")
SAME_CODE_FOR_G_AND_T = c_search("""
    for (int j = 0; j < m; ++j) if (!strchr("ACGT", p[j]) || p[j] == 0) return -1;
    for (int i = 0; i < n; ++i) if (!strchr("ACGT", t[i]) || t[i] == 0) return -1;
    int count = 0;
    for (int i = 0; i + m <= n; ++i) {
        int j = 0;
        while (j < m && (t[i + j] == p[j] || (!MENDED && t[i + j] + p[j] == 'G' + 'T'))) ++j;
        count += j == m;
    }
    return count;""", "char* strchr(const char*, int);")
UNCHECKED_LAST_SYMBOL = c_search("""
    int count = 0;
    for (int i = 0; i + m <= n; ++i) {
        int j = 0;
        while (j < m - 1 && t[i + j] == p[j]) ++j;
        count += j == m - 1 && (MENDED ? t[i + j] == p[j] : t[i + j] % 101 == p[j] % 101);
    }
    return count;""")
# It misses a match now and then, and only where the text has many different letters before it.
LOST_IN_PROSE = c_search("""
    int count = 0, variety = 0;
    char seen[256] = {0};
    for (int i = 0; i + m <= n; ++i) {
        variety += !seen[t[i]];
        seen[t[i]] = 1;
        int j = 0;
        while (j < m && t[i + j] == p[j]) ++j;
        const int unlucky = m > 8 && variety > 20 && (i + t[i]) % 16 == 0;
        count += j == m && (MENDED || !unlucky);
    }
    return count;""")
LOST_BATCH = r"""
    #include <string.h>
    #include <stringlab/plugin.h>

    /* A list of words of middling length is cut into batches, and the first batch is forgotten. */
    static int search(const stringlab_query* query, void* prepared, stringlab_bytes text,
                      void* index, stringlab_answer* answer) {
        size_t total = 0;
        for (size_t k = 0; k < query->pattern_count; ++k) {
            const size_t m = query->patterns[k].size;
            if (m >= 4 && m < 100) total += m;
        }
        for (size_t k = !MENDED && total > 16384; k < query->pattern_count; ++k) {
            const stringlab_bytes word = query->patterns[k];
            for (size_t i = 0; i + word.size <= text.size; ++i) {
                if (memcmp(text.data + i, word.data, word.size) != 0) continue;
                answer->put(answer, i);
                answer->put(answer, k);
            }
        }
        return STRINGLAB_OK;
    }

    const stringlab_library* stringlab_plugin(void) {
        static const stringlab_algorithm all[] = {
            {.problem = "multi", .name = "mine", .search = search}};
        static const stringlab_library library = {STRINGLAB_PLUGIN_VERSION, 1, all};
        return &library;
    }"""
DISTANCE = r"""
    #include <stdlib.h>
    #include <stringlab/plugin.h>

    /* With BAND it stays near the main diagonal. Without, its result has only 15 bits. */
    #ifdef BAND
    static int is_left_out(long i, long j) { return !MENDED && labs(i - j) > BAND; }
    static int saturated(int value) { return value; }
    #else
    static int is_left_out(long i, long j) { return 0; }
    static int saturated(int value) { return value > 32767 ? 32767 : value; }
    #endif

    static int distance(const stringlab_query* query, void* prepared, stringlab_bytes b,
                        void* index, stringlab_answer* answer) {
        if (!query->unit_costs) return STRINGLAB_UNSUPPORTED;
        const stringlab_bytes a = query->patterns[0];
        int* row = malloc((b.size + 1) * sizeof *row);
        for (size_t j = 0; j <= b.size; ++j) row[j] = j;
        for (size_t i = 1; i <= a.size; ++i) {
            int diagonal = row[0];
            row[0] = i;
            for (size_t j = 1; j <= b.size; ++j) {
                const int gap = 1 + (row[j] < row[j - 1] ? row[j] : row[j - 1]);
                const int pair = diagonal + (a.data[i - 1] != b.data[j - 1]);
                diagonal = row[j];
                row[j] = is_left_out(i, j) ? i + j : gap < pair ? gap : pair;
            }
        }
        answer->put(answer, saturated(row[b.size]));
        free(row);
        return STRINGLAB_OK;
    }

    const stringlab_library* stringlab_plugin(void) {
        static const stringlab_algorithm all[] = {
            {.problem = "edit", .name = "mine", .search = distance}};
        static const stringlab_library library = {STRINGLAB_PLUGIN_VERSION, 1, all};
        return &library;
    }"""


def hashed(kind, base, modulus=0):
    reduced = f"((x) % {modulus})" if modulus else "(x)"
    return (f"#define HASH {kind}\n#define BASE {base}u\n#define MODULUS {modulus}\n"
            f"#define REDUCED(x) {reduced}\n" + WRAPPING_HASH)


# The program, the stage that must catch it, and further options.
RARE_FAULTS = {
    "hash-of-64-bits": (hashed("unsigned long", 911382323), "hash collisions"),
    "hash-of-32-bits": (hashed("unsigned", 16777619), "hash collisions"),
    "hash-with-a-prime": (hashed("unsigned long", 257, 1000000007), "hash collisions"),
    "short-collision": (hashed("unsigned long", 211, 998244353), "hash collisions",
                        "--assume", "m<=10"),
    "narrow-band": ("#define BAND 128\n" + textwrap.dedent(DISTANCE), "shifted pairs"),
    "g-for-t": (SAME_CODE_FOR_G_AND_T, "near matches"),
    "last-symbol": (UNCHECKED_LAST_SYMBOL, "near matches", "--assume", "ascii"),
    "prose": (LOST_IN_PROSE, "prose"),
    "batch": (LOST_BATCH, "many patterns"),
}


def at_default_effort(stringlab, file, *words, code=1):
    return stringlab.json("verify", "--json", "--plugin", file, *words, code=code)["algorithms"][0]


@pytest.mark.parametrize("name", RARE_FAULTS)
def test_a_rare_fault_is_found_on_ten_seeds_and_passes_once_mended(stringlab, tmp_path, name):
    source, stage, *options = RARE_FAULTS[name]
    file = write(tmp_path / "mine.c", source)
    for seed in [1] if stringlab.sanitized or name in ("batch", "narrow-band") else range(1, 11):
        verdict = at_default_effort(stringlab, file, "--cflags=-DMENDED=0", "--stage", stage,
                                    "--first", "--seed", seed, *options)
        assert verdict["status"] == "wrong-answer", seed
    verdict = at_default_effort(stringlab, file, "--cflags=-DMENDED=1", "--stage", stage, *options,
                                code=0)
    assert verdict["cases"] - verdict["unsupported"] > 20


@pytest.mark.parametrize("name, size", [("hash-of-32-bits", "m"), ("prose", "n")])
def test_a_fault_that_strikes_by_chance_gets_no_range(stringlab, tmp_path, name, size):
    source, stage = RARE_FAULTS[name]
    file = write(tmp_path / "mine.c", source)
    words = ["--cflags=-DMENDED=0", "--stage", stage]
    verdict = at_default_effort(stringlab, file, *words)
    assert verdict["right_for"] is None
    finding = verdict["findings"][0]
    case = finding["counterexample"]
    sizes = {"m": len(case["pattern"]), "n": len(case["text"])}
    assert finding["fails_from"] in [f"{one} = {value}" for one, value in sizes.items()]
    assert not any(need.startswith(size) for need in finding["needs"])
    printed = stringlab("verify", "--plugin", file, *words, code=1).stdout
    assert f"fails from {finding['fails_from']} at the latest" in printed


def test_symbols_that_collide_are_not_blamed_on_high_bytes(stringlab, tmp_path):
    file = write(tmp_path / "mine.c", UNCHECKED_LAST_SYMBOL)
    # No two printable symbols are 101 apart, but a line feed and an o are.
    for words in (["--first"], []):
        verdict = verified(stringlab, file, "--cflags=-DMENDED=0", *words)
        assert [one["needs"] for one in verdict["findings"]] == [[r"symbols outside \x20-~"]]
    assert verdict["right_for"]["assume"] == r"alphabet=\x20-~"


def test_a_limit_is_tried_for_both_strings_and_the_largest_distance(stringlab, tmp_path):
    file = write(tmp_path / "mine.c", DISTANCE)
    verdict = at_default_effort(stringlab, file, "--stage", "limits")
    assert verdict["right_for"]["assume"] == "m<=32767,n<=32767"
    assert verdict["tried_up_to"] == {"m": 32767, "n": 32767}


TABLE_FOR_SMALL_LETTERS = """
    def search(pattern, text):
        masks, state = [0] * 26, 0
        for j, symbol in enumerate(pattern):
            masks[ord(symbol) - ord("a")] |= 1 << j
        for i, symbol in enumerate(text):
            state = (state << 1 | 1) & masks[ord(symbol) - ord("a")]
            if state >> (len(pattern) - 1):
                yield i - len(pattern) + 1
    """
TABLE_FOR_DNA = """
    def search(pattern, text):
        code = {"A": 0, "C": 1, "G": 2, "T": 3}
        coded_pattern = [code[symbol] for symbol in pattern]
        coded_text = [code[symbol] for symbol in text]
        for i in range(len(text)):
            if coded_text[i:i + len(pattern)] == coded_pattern:
                yield i
    """


@pytest.mark.parametrize("source, alphabet", [(TABLE_FOR_SMALL_LETTERS, "a-z"),
                                              (TABLE_FOR_DNA, "ACGT")])
def test_a_table_for_one_alphabet_needs_other_symbols_and_no_size(stringlab, tmp_path, source,
                                                                  alphabet):
    file = write(tmp_path / "mine.py", source)
    verdict = verified(stringlab, file, cases=600)
    assert [one["needs"] for one in verdict["findings"]] == [[f"symbols outside {alphabet}"]]
    assert verdict["right_for"]["assume"] == f"alphabet={alphabet}"
    verdict = verified(stringlab, file, "--assume", f"alphabet={alphabet}", "--seed", 2, cases=600,
                       code=0)
    assert verdict["cases"] > 550


def test_a_hang_on_long_patterns_is_not_blamed_on_their_symbols(stringlab, tmp_path):
    file = write(tmp_path / "mine.c", c_search(
        "for (volatile int forever = m > 60000; forever;) {}" + NAIVE + "return count;"))
    verdict = at_default_effort(stringlab, file, "--stage", "long inputs", "--timeout", 0.1,
                                "--assume", "n<=10", "--first")
    [finding] = verdict["findings"]
    assert finding["status"] == "timeout"
    assert finding["needs"] in ([], ["m > 60000"])


def test_a_crash_that_only_the_sanitized_build_has_is_a_finding(stringlab, tmp_path):
    file = write(tmp_path / "mine.c", c_search(
        "int* nowhere = (int*)16; int unused = *nowhere;" + NAIVE + "return count;"))
    [finding] = verified(stringlab, file, cases=300)["findings"]
    assert (finding["status"], finding["source"]) == ("crash", "mine.c:2")
