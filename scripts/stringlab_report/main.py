"""Writes DIR/index.html, one page that needs no network, from the result files in DIR. Figures go
to DIR/figures as SVG and PDF, tables to DIR/tables as CSV and LaTeX. Given the folders of several
commits, it reports on the newest and adds their history."""

import argparse
import sys
from pathlib import Path

from .outline import outline_of
from .page import write_report
from .results import read_run
from .units import shown


def complain(text: str) -> int:
    print(f"stringlab-report: {text}", file=sys.stderr)
    return 2


def main() -> int:
    parser = argparse.ArgumentParser(prog="stringlab-report", description=__doc__,
                                     epilog="Example: stringlab-report results/latest")
    parser.add_argument("folders", metavar="DIR", type=Path, nargs="+")
    parser.add_argument("--out", metavar="DIR", type=Path, help="write here, not into the last DIR")
    options = parser.parse_args()
    for folder in options.folders:
        if not folder.is_dir():
            return complain(f"{folder} is no folder; give the one that `stringlab run --out` wrote")
    runs = [read_run(folder) for folder in options.folders]
    outline = outline_of(runs)
    try:
        page = write_report(outline, options.out or options.folders[-1])
    except OSError as error:
        return complain(f"cannot write {error.filename or 'the report'}: {error.strerror}")
    sys.stdout.reconfigure(errors="replace")  # type: ignore[attr-defined]
    for table in outline.headline:
        print(f"{shown(table.caption)}\n\n{table.as_text()}\n")
    if outline.failures:
        print(f"{outline.failures} of {outline.rows} rows failed; the report lists them.")
    print(f"Figures: {page.parent / 'figures'}\nReport:  {page}")
    status = 0
    for run in runs:
        for text in run.unreadable:
            status = complain(text)
    return status
