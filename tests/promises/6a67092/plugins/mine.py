"""A plug-in with a function for each problem, written from the definitions."""

import re
from collections import Counter
from itertools import groupby

from _distances import align


def intervals(text):
    return [(start, end) for end in range(1, len(text) + 1) for start in range(end)]


def exact(pattern, text):
    return sum(text.startswith(pattern, start) for start in range(len(text)))


def wildcard(pattern, text):
    return [start for start, end in intervals(text)
            if re.fullmatch(pattern.replace("*", "."), text[start:end])]


def multi(patterns, text):
    for index, pattern in enumerate(patterns):
        yield from ((start, index) for start in range(len(text)) if text.startswith(pattern, start))


def regex(pattern, text, syntax):
    if syntax == "prosite":
        raise NotImplementedError
    return sorted({end for start, end in intervals(text) if re.fullmatch(pattern, text[start:end])})


def approximate(pattern, text, k):
    for end in range(1, len(text) + 1):
        distance = min(align(pattern, text[start:end])[0] for start in range(end + 1))
        if distance <= k:
            yield end, distance


def mismatch(pattern, text, k):
    for start in range(len(text) - len(pattern) + 1):
        mismatches = hamming(pattern, text[start:start + len(pattern)])
        if mismatches <= k:
            yield start, mismatches


def best_match(pattern, text):
    distance, start, end = min((align(pattern, text[start:end])[0], start, end)
                               for start, end in intervals(text))
    return start, end, distance


def alignment(a, b):
    cost, script = align(a, b)
    return cost, "".join(f"{len(list(run))}{operation}" for operation, run in groupby(script))


def edit(a, b, cost):
    return align(a, b, cost)[0]


def hamming(a, b):
    return sum(x != y for x, y in zip(a, b))


def lcs(a, b):
    unmatched, _ = align(a, b, lambda old, new: 0 if old == new else len(old + new))
    return (len(a) + len(b) - unmatched) // 2


def lcf(a, b):
    return max((end - start for start, end in intervals(b) if b[start:end] in a), default=0)


def qgram(a, b, q):
    left, right = (Counter(word[i:i + q] for i in range(len(word) - q + 1)) for word in (a, b))
    return sum(((left - right) + (right - left)).values())
