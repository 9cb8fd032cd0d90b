"""Writes the page, and each figure and table as files beside it."""

import json
import os
import re
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from html import escape
from itertools import repeat
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

import jinja2

from .charts import Chart, Figures, with_panels
from .font import prefer_font, write_font
from .latex import as_latex
from .outline import Outline
from .results import Row, Value, grouped
from .svg import Inline, save
from .tables import Table
from .units import STEPS, printable, shown

MOST_BYTES = 5_000_000
# What a page that would be larger gives up, one after the other. It links to their files instead.
SPARED = ("rows", "further figures", "ranks")
# Lists what the last report wrote, so that the next one removes those files and no others.
MANIFEST = ".report-files"
OURS = re.compile(r"figures/[\w-]+\.(svg|pdf)|tables/[\w-]+\.(csv|tex)")


def name_files(items: list[Chart] | list[Table]) -> None:
    """Makes the names plain and different, by a number where they are not."""
    for item in items:
        item.name = re.sub(r"[^a-z0-9]+", "-", item.name.lower())[-100:].strip("-") or "untitled"
    counts = Counter(item.name for item in items)
    seen: Counter[str] = Counter()
    for item in items:
        seen[item.name] += 1
        if counts[item.name] > 1:
            item.name += f"_{seen[item.name]}"


def write_text(path: Path, text: str) -> None:
    draft = path.with_name(f".{path.name}.draft")
    draft.write_bytes(text.encode(errors="replace"))
    draft.replace(path)


def write_files(charts: list[Chart], tables: list[Table], folder: Path) -> None:
    """Removes the last report's files, and writes the tables and the new manifest."""
    manifest = folder / MANIFEST
    written_before = manifest.read_text().split() if manifest.exists() else []
    for name in written_before:
        if OURS.fullmatch(name):
            (folder / name).unlink(missing_ok=True)
    write_text(manifest, "".join(
        [f"figures/{chart.name}.{kind}\n" for chart in charts for kind in ("svg", "pdf")] +
        [f"tables/{table.name}.{kind}\n" for table in tables for kind in ("csv", "tex")]))
    for table in tables:
        write_text(folder / "tables" / f"{table.name}.csv", table.as_csv())
        write_text(folder / "tables" / f"{table.name}.tex", as_latex(table))


def write_figures(charts: list[Chart], on_page: set[str], folder: Path) -> dict[str, Inline]:
    workers = max(1, min(len(os.sched_getaffinity(0)), len(charts) // 4))
    with TemporaryDirectory() as scratch:
        font = Path(scratch) / "font.ttf"
        write_font(repr(charts), font)
        with ProcessPoolExecutor(workers, initializer=prefer_font, initargs=(font,)) as pool:
            drawn = pool.map(save, charts, repeat(folder),
                             [chart.name in on_page for chart in charts], chunksize=2)
            return {chart.name: inline for chart, inline in zip(charts, drawn) if inline}


def table_body(table: Table, rows: list[list[Value | None]]) -> str:
    """Without the end tags, which HTML does not need and which would be a third of the bytes."""
    starts = ["<td class=text>" if unit == "text" else "<td>" for _, unit in table.columns]
    lines = []
    for row in rows:
        cells = [start + escape(shown(value, unit), quote=False)
                 for start, value, (_, unit) in zip(starts, row, table.columns)]
        lines.append("<tr>" + "".join(cells))
    return "\n".join(lines)


def groups_of(row: Row) -> list[str]:
    """The groups by which a reader can choose the algorithm. An older file has only its kind."""
    groups = ["plug-in" if row.is_plugin else row.kind]
    if row.taught:
        groups.append("taught")
    if row.family and row.family not in groups:
        groups.append(row.family)
    return groups


def link_from(folder: Path, run: Path) -> Callable[[str], str]:
    """To a file of the run. Quoting leaves no colon, so it cannot become another kind of link."""
    return lambda file: quote(os.fsencode(os.path.relpath(
        run.resolve() / printable(str(file)), folder.resolve())))


def page_of(outline: Outline, figures: dict[str, Inline], folder: Path) -> str:
    definitions = {name: text for figure in figures.values()
                   for name, text in figure.definitions.items()}
    here = Path(__file__).parent
    templates = jinja2.Environment(loader=jinja2.FileSystemLoader(here), autoescape=True,
                                   trim_blocks=True, lstrip_blocks=True)
    templates.filters.update(shown=shown, body=table_body,
                             link=link_from(folder, outline.run.folder), groups=groups_of,
                             as_json=lambda value: json.dumps(value, ensure_ascii=False))
    for spared in range(len(SPARED) + 1):
        page = templates.get_template("page.html").render(
            outline=outline, spared=SPARED[:spared], inlines=figures, steps=STEPS,
            verdicts=Counter(claim["verdict"] for claim, _ in outline.claims),
            problems=grouped(outline.algorithms, lambda row: row.problem),
            groups=sorted({group for row in outline.algorithms for group in groups_of(row)}),
            definitions="".join(definitions.values()),
            style=(here / "page.css").read_text(encoding="utf-8"),
            script=(here / "page.js").read_text(encoding="utf-8"))
        if len(page.encode(errors="replace")) <= MOST_BYTES:
            break
    return page


def write_report(outline: Outline, folder: Path) -> Path:
    blocks = outline.blocks()
    on_page = [chart for block in blocks if isinstance(block, Figures) for chart in block.charts]
    charts = [one for chart in on_page for one in with_panels(chart)]
    tables = [block for block in blocks if isinstance(block, Table)]
    name_files(charts)
    name_files(tables)
    for part in ("figures", "tables"):
        (folder / part).mkdir(parents=True, exist_ok=True)
    write_files(charts, tables, folder)
    figures = write_figures(charts, {chart.name for chart in on_page}, folder / "figures")
    write_text(folder / "index.html", page_of(outline, figures, folder))
    return folder / "index.html"
