"""A plug-in in Python: Knuth, Morris and Pratt (1977) keep the longest border after a mismatch.

    stringlab verify --plugin examples/kmp.py
"""

from typing import Iterator


def search(pattern: str, text: str) -> Iterator[int]:
    border = [0] * (len(pattern) + 1)

    def advance(matched: int, symbol: str) -> int:
        while matched > 0 and pattern[matched] != symbol:
            matched = border[matched]
        return matched + (pattern[matched] == symbol)

    for j in range(1, len(pattern)):
        border[j + 1] = advance(border[j], pattern[j])
    matched = 0
    for i, symbol in enumerate(text):
        matched = advance(matched, symbol)
        if matched == len(pattern):
            yield i + 1 - matched
            matched = border[matched]
