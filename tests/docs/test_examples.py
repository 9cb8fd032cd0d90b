"""Runs the manual's examples.

In a `console` block, each line after `$ ` is a command and what follows is its standard output,
in which `…` stands for anything. A block after `<!-- file: NAME -->` is saved under that name.
"""

import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n)?```(\w*)\n(.*?)```", re.DOTALL)


def check_session(session, folder, env):
    for step in re.split(r"^\$ ", session, flags=re.MULTILINE)[1:]:
        command, _, shown = step.partition("\n")
        done = subprocess.run(command, shell=True, cwd=folder, env=env, capture_output=True,
                              text=True)
        # Exit code 1 is a finding, which an example has to show.
        assert done.returncode == 0 or (done.returncode == 1 and shown), (command, done.stderr)
        expected = ".*".join(map(re.escape, shown.strip("\n").split("…")))
        assert re.fullmatch(expected, done.stdout.strip("\n"), re.DOTALL), (command, done.stdout)


@pytest.mark.parametrize("page", [page for page in PAGES if "```console" in page.read_text()],
                         ids=lambda page: page.name)
def test_the_examples_print_what_is_shown(stringlab, page, tmp_path):
    for name in ("examples", "experiments", "include", "scripts", "tests"):
        (tmp_path / name).symlink_to(ROOT / name)
    (tmp_path / "build").symlink_to(stringlab.build)
    env = {**os.environ, "PATH": f"{stringlab.build}:{os.environ['PATH']}"}
    for name, language, body in BLOCK.findall(page.read_text()):
        if name:
            (tmp_path / name).write_text(body)
        elif language == "console":
            check_session(body, tmp_path, env)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\(([\w./-]+)(?:#[\w-]+)?\)", BLOCK.sub("", page.read_text()))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    assert [page.name
            for page in PAGES[1:] if f"docs/{page.name}" not in PAGES[0].read_text()] == []
