"""Includes point one way, in the order that docs/architecture.md gives."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
MANUAL = (ROOT / "docs" / "architecture.md").read_text()
INCLUDE = re.compile(r'^\s*#\s*include\s+["<]([^">]+)[">]', re.MULTILINE)


def includes_below(folder):
    """Each source file with each path that it includes, both from the root."""
    for file in sorted((ROOT / folder).rglob("*")):
        if file.suffix in (".c", ".cc", ".cpp", ".h", ".hpp"):
            for name in INCLUDE.findall(file.read_text()):
                for base in (file.parent, ROOT, ROOT / "include"):
                    if (base / name).is_file():
                        yield file.relative_to(ROOT), (base / name).resolve().relative_to(ROOT)
                        break


def top_level_folders():
    """In the table's order, with the folders that each may include from."""
    rows = re.findall(r"^\| `(\w+)/` \|.*\|(.*)\|$", MANUAL.split("## Layout")[1].split("\n\n")[1],
                      re.MULTILINE)
    return {folder: re.findall(r"`(\w+)/`", sources) for folder, sources in rows}


def harness_folders():
    paragraph = MANUAL.split("Within `harness/`")[1].split("\n\n")[0]
    return re.findall(r"`(\w+)/`", paragraph)


@pytest.mark.parametrize("folder", [name for name in top_level_folders()
                                    if name not in ("scripts", "tests")])
def test_a_top_level_folder_includes_only_what_the_manual_allows(folder):
    order = list(top_level_folders())
    allowed = top_level_folders()[folder]
    assert set(allowed) <= set(order[:order.index(folder)])
    assert (ROOT / folder).is_dir()
    assert [f"{file} includes {header}" for file, header in includes_below(folder)
            if header.parts[0] not in (folder, *allowed)] == []


def test_a_folder_of_the_harness_includes_only_earlier_ones():
    order = harness_folders()
    assert sorted(order) == sorted(path.name for path in (ROOT / "harness").iterdir()
                                   if path.is_dir())

    def rank(path):
        return order.index(path.parts[1]) if len(path.parts) > 2 else -1

    pairs = [(file, header) for file, header in includes_below("harness")
             if header.parts[0] == "harness"]
    assert pairs
    assert [f"{file} includes {header}" for file, header in pairs
            if rank(header) > rank(file)] == []
