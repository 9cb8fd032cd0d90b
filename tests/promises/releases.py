"""The folders that hold users' files, and what a release made of them. Nothing there is ever
edited. Both releases call themselves 0.1.0, so the second is named after its commit."""

from pathlib import Path

FIRST = Path(__file__).resolve().parent / "0.1.0"  # commit f884f71
SECOND = FIRST.with_name("6a67092")
RELEASES = FIRST, SECOND
