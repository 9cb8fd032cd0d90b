"""Plug-ins' sources for the tests, and ways to run them."""

import json
import textwrap

import jsonschema

NAIVE = """
    int count = 0;
    for (int i = 0; i + m <= n; ++i) {
        int j = 0;
        while (j < m && t[i + j] == p[j]) ++j;
        count += j == m;
    }
"""
# Charras and Lecroq's example, on which the naive search reads 30 symbols.
CASE = {"problem": "exact", "pattern": "GCAGAGAG", "text": "GCATCGCAGAGAGTATACAGTACG",
        "expect": [5]}

SMART_HEADER = r"""
/* What a file written for SMART includes, in our own words: a `main`, and timer macros that write
 * through global pointers which only that `main` sets. They read one clock by a system call. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

typedef struct {
    struct timespec started, stopped;
} TIMER;

TIMER* _timer;
double *pre_time, *run_time;
clock_t start, end;

#define NOW(field) (syscall(SYS_clock_gettime, CLOCK_MONOTONIC, &_timer->field), clock())
#define BEGIN_PREPROCESSING start = NOW(started);
#define END_PREPROCESSING *pre_time = (double)((end = NOW(stopped)) - start);
#define BEGIN_SEARCHING BEGIN_PREPROCESSING
#define END_SEARCHING *run_time = (double)((end = NOW(stopped)) - start);

int search(unsigned char* x, int m, unsigned char* y, int n);

int main(int argc, char** argv) {
    static TIMER timer;
    static double times[2];
    static unsigned char text[1000];
    FILE* file = argc > 2 ? fopen(argv[2], "r") : NULL;
    if (file == NULL) return 1;
    _timer = &timer;
    pre_time = times;
    run_time = times + 1;
    const int n = (int)fread(text, 1, sizeof text / 2, file);
    printf("%d\n", search((unsigned char*)argv[1], (int)strlen(argv[1]), text, n));
    return fclose(file);
}
"""


def write(path, source):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(source).lstrip("\n"))
    return path


def c_search(body, top=""):
    """The body starts in line 2."""
    return (f"{top} int search(unsigned char* p, int m, unsigned char* t, int n) {{\n"
            f"{body.strip()}\n}}\n")


def solved(stringlab, plugin, *words, cases=(CASE,), code=0, **options):
    """The lines for a file's algorithms, or for those of a folder, whose files are called my-*."""
    name = "my-*" if plugin.is_dir() else plugin.stem
    return stringlab.json_lines("solve", "--plugin", plugin, "--algorithm", f"*/{name}", *words,
                                stdin="\n".join(map(json.dumps, cases)), code=code, **options)


def verified(stringlab, plugin, *words, code=1, cases=3000, **options):
    report = stringlab.json("verify", "--json", "--plugin", plugin, "--seconds", 0,
                            "--cases", cases, *words, code=code, **options)
    jsonschema.validate(report,
                        json.loads((stringlab.root / "schemas/verify.schema.json").read_text()))
    [verdict] = report["algorithms"]
    return verdict


def measured(stringlab, folder, *words, code=0, **experiment):
    """The rows by algorithm, and the whole result file."""
    file = folder / "experiment.json"
    file.write_text(json.dumps({
        "name": "trial", "problem": "exact", "algorithms": ["exact/kmp", "exact/my-*"],
        "sources": [{"uniform": 4}], "n": 500, "m": 4, "trials": 3, **experiment}))
    stringlab("run", file, "--out", folder / "out", *words, code=code)
    results = json.loads((folder / "out" / "trial.json").read_text())
    return {row["algorithm"]: row for row in results["rows"]}, results
