"""What the page holds, in order."""

import json
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from . import claims, distributions, fastest, history, plots, ratios, views
from .answers import Answer
from .charts import Block, Chart, Figures, Map, Style, styles_of
from .metrics import EXACT, MEMORY, READS, TIME, WORK
from .plugins import Summary, summaries_of
from .results import Experiment, Json, Row, Run, Value, grouped
from .tables import Table
from .units import described
from .view_answers import answers_to
from .wording import counted, listed, sentence

MOST_FINDINGS = 5


@dataclass
class Topic:
    """An experiment under its question."""
    experiment: Experiment
    anchor: str
    answers: list[Answer]
    tables: list[Table]  # of its views
    figures: list[Figures]
    first: list[Chart]  # those of the figures that are shown at once
    rows: Table
    cells: Table | None  # of a benchmark

    @property
    def rest(self) -> list[Figures]:
        blocks = [Figures(block.caption, [chart for chart in block.charts
                                          if not any(chart is one for one in self.first)])
                  for block in self.figures]
        return [block for block in blocks if block.charts]

    @property
    def clearest(self) -> Answer:
        """The first answer or, with a single problem, the more decided of the first two."""
        if len(self.problems) != 1:
            return self.answers[0]
        return max(self.answers[:2], key=lambda answer: answer.decided)

    @property
    def problems(self) -> list[str]:
        return list(dict.fromkeys(row.problem for row in self.experiment.rows))

    @property
    def caption(self) -> str:
        return " ".join(block.caption for block in self.figures
                        if any(chart is one for chart in block.charts for one in self.first))


class Finding(NamedTuple):
    anchor: str
    subject: str
    text: str
    aside: str = ""


@dataclass
class Outline:
    run: Run
    findings: list[Finding] = field(default_factory=list)
    pictured: Topic | None = None  # its first figure is on the first screen
    lecture_table: Table | None = None
    plugins: list[Summary] = field(default_factory=list)
    claims: list[tuple[Json, Figures]] = field(default_factory=list)
    claims_table: Table | None = None
    targets: Table | None = None
    maps: list[Block] = field(default_factory=list)
    experiments: list[Topic] = field(default_factory=list)
    history: list[Block] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    trouble: Table | None = None
    trouble_in_short: Table | None = None
    provenance: Table | None = None
    algorithms: list[Row] = field(default_factory=list)  # a row of each that has figures
    headline: list[Table] = field(default_factory=list)  # for the terminal
    rows: int = 0
    failures: int = 0

    def blocks(self) -> list[Block]:
        topics = self.experiments
        tables = [self.claims_table, *(topic.rows for topic in topics),
                  *(topic.cells for topic in topics), self.targets, self.trouble,
                  self.trouble_in_short, self.provenance, *(one.table for one in self.plugins)]
        return [*(figures for _, figures in self.claims), *filter(None, tables),
                *(table for topic in topics for table in topic.tables),
                *(figures for topic in topics for figures in topic.figures),
                *self.maps, *self.history]


def typical(charts: list[Chart]) -> Chart:
    """The middle one of those with most points."""
    def points(chart: Chart) -> int:
        if isinstance(chart, Map):
            return 0
        return sum(len(one.points) for one in chart.series if one.label)

    most = max(map(points, charts))
    full = [chart for chart in charts if points(chart) >= 0.8 * most]
    return full[len(full) // 2]


def shown_first(experiment: Experiment, figures: list[Figures]) -> list[Chart]:
    """Two measures of the same cells if possible, else two charts of the one measure."""
    blocks = {block.caption: block.charts for block in figures}
    if READS.caption in blocks or EXACT.caption in blocks:
        blocks.pop(WORK.caption, None)
    if EXACT.caption in blocks:
        blocks.pop(READS.caption, None)
    measures = list(blocks.values())[-2:] if experiment.shows("memory") else list(blocks.values())
    if not measures:
        return []
    first = typical(measures[0])
    if len(measures) == 1:
        others = [chart for chart in measures[0] if chart is not first]
        return [*others[:1], first]
    return [first, next((chart for chart in measures[1] if chart.title == first.title),
                        typical(measures[1]))]


def topic_of(experiment: Experiment, number: int, styles: dict[str, Style]) -> Topic:
    tables = [views.lecture_table(experiment)] if experiment.shows("lecture-table") else []
    if experiment.shows("payoff"):
        tables.append(views.payoff(experiment))
    is_contrast = views.is_contrast(experiment)
    contrast = views.average_against_worst(experiment) if is_contrast else []
    spread = distributions.distributions_of(experiment, styles)
    if is_contrast:
        metrics = []
    elif spread:
        metrics = [TIME]
    else:
        metrics = [EXACT, READS, WORK, TIME]
    if experiment.shows("memory"):
        metrics.append(MEMORY)
    figures = contrast + spread + plots.plots_of(experiment, metrics, styles)
    return Topic(experiment, f"experiment-{number}", answers_to(experiment), tables, figures,
                 shown_first(experiment, figures), plots.table_of(experiment),
                 ratios.cell_table(experiment) if "ratio" in experiment.definition else None)


def trouble_table(experiments: list[Experiment]) -> Table:
    rows = [(experiment, row) for experiment in experiments for row in experiment.rows
            if row.status != "ok"]
    rows.sort(key=lambda pair: not pair[1].has_failed)
    return Table("trouble",
                 [(name, "text")
                  for name in ("status", "algorithm", "experiment", "cell", "message")],
                 [[row.status, row.algorithm, experiment.name,
                   described(row.place.items()), row.message]
                  for experiment, row in rows], "Rows without figures, the failures first.")


def provenance_table(experiments: list[Experiment]) -> Table:
    """A fact that all experiments share is listed once."""
    facts = []
    for experiment in experiments:
        for key, value in experiment.provenance.items():
            if key in ("command", "plan"):
                continue
            parts = value if isinstance(value, dict) else {"": value}
            for part, fact in parts.items():
                text = fact if isinstance(fact, str) else json.dumps(fact, ensure_ascii=False)
                facts.append((f"{key} {part}".strip(), text[:10] if key == "date" else text,
                              experiment.name))
    lines: list[list[Value | None]] = []
    for key, found in grouped(facts, lambda fact: fact[0]).items():
        values = grouped(found, lambda fact: fact[1])
        lines += [[key, value, ", ".join(fact[2] for fact in own) if len(values) > 1 else None]
                  for value, own in values.items()]
    return Table("provenance", [("fact", "text"), ("value", "text"), ("experiments", "text")],
                 lines)


def trouble_in_short(experiments: list[Experiment]) -> Table:
    """A line for each cause, since a benchmark's screen skips thousands of rows."""
    lines: list[list[Value | None]] = []
    for experiment in experiments:
        left_out = [row for row in experiment.rows if row.status != "ok" and not row.has_failed]
        causes = grouped(left_out, lambda row: (row.status, row.message))
        for (status, message), rows in causes.items():
            algorithms = listed((row.algorithm for row in rows), 6)
            lines.append([status, algorithms, experiment.name, len(rows), message])
    return Table("left-out", [("status", "text"), ("algorithms", "text"), ("experiment", "text"),
                              ("rows", "count"), ("message", "text")], lines,
                 "The rows that were left out, by their cause.")


def in_front(topics: list[Topic]) -> list[Topic]:
    """The widest contrast of average and worst case, the lecture's table, and then for each problem
    the experiment that has most cells with a clear winner."""
    ranked = sorted((topic for topic in topics if topic.experiment.measured),
                    key=lambda topic: -len(topic.experiment.measured) * topic.clearest.decided)
    asked = [next((topic for topic in ranked if topic.experiment.shows(view)), None)
             for view in ("average-vs-worst", "lecture-table")]
    single = [topic for topic in ranked if len(topic.problems) == 1]
    each = [own[0] for own in grouped(single, lambda topic: topic.problems[0]).values()]
    return list({topic.anchor: topic for topic in (*asked, *each, *ranked) if topic}.values())


def findings_of(outline: Outline, topics: list[Topic]) -> list[Finding]:
    findings = [Finding(f"plug-in-{number}", summary.algorithm, summary.sentences[0])
                for number, summary in enumerate(outline.plugins[:MOST_FINDINGS - 1], 1)]
    if outline.claims:
        verdicts = Counter(claim["verdict"] for claim, _ in outline.claims)
        findings.append(Finding("claims", "The lectures’ claims", sentence(
            f"of {len(outline.claims)}: " +
            ", ".join(f"{number} {'hold' if verdict == 'holds' and number > 1 else verdict}"
                      for verdict, number in verdicts.items()))))
    if outline.targets:
        column = [name for name, _ in outline.targets.columns].index("verdict")
        verdicts = Counter(line[column] for line in outline.targets.rows)
        findings.append(Finding("benchmarks", "Benchmarks", sentence(
            f"of {counted(len(outline.targets.rows), 'target')}: " +
            ", ".join(f"{number} {verdict}" for verdict, number in verdicts.items()))))
    for topic in topics:
        rivals = counted(len({row.algorithm for row in topic.experiment.measured}), "algorithm")
        findings.append(Finding(
            topic.anchor, f"{topic.experiment.name} ({rivals} for {listed(topic.problems)})",
            sentence(topic.clearest.gist), topic.clearest.aside))
    return findings[:MOST_FINDINGS]


def unless_empty(table: Table) -> Table | None:
    return table if table.rows else None


def outline_of(runs: list[Run]) -> Outline:
    """The outline of the newest run, with the history of all."""
    runs = history.oldest_first(runs)
    run = runs[-1]
    styles = styles_of([experiment for one in runs for experiment in one.experiments])
    rows = [row for experiment in run.experiments for row in experiment.rows]
    outline = Outline(run, rows=len(rows), failures=sum(row.has_failed for row in rows),
                      remarks=[text for one in runs for text in one.unreadable] + run.remarks)
    measured = {row.algorithm: row for row in rows if row.status == "ok"}
    outline.algorithms = [measured[name] for name in styles if name in measured]
    outline.plugins = summaries_of(run.experiments)
    outline.claims = [(claim, Figures("", claims.evidence_of(claim)))
                      for claim in claims.in_order(run.claims)]
    outline.claims_table = claims.claims_table(run.claims) if run.claims else None
    outline.experiments = [topic_of(experiment, number, styles)
                           for number, experiment in enumerate(run.experiments, 1)]
    for topic in outline.experiments:
        if topic.experiment.shows("lecture-table"):
            outline.headline.append(topic.tables[0])
            outline.lecture_table = outline.lecture_table or topic.tables[0]
        if topic.cells:
            outline.headline.append(topic.cells)
    outline.targets = unless_empty(ratios.target_table(run.experiments))
    outline.trouble = unless_empty(trouble_table(run.experiments))
    outline.trouble_in_short = unless_empty(trouble_in_short(run.experiments))
    outline.provenance = unless_empty(provenance_table(run.experiments))
    if outline.targets:
        outline.headline.append(outline.targets)
    outline.maps = fastest.maps_of(run.experiments, styles)
    if len(runs) > 1:
        outline.history = history.history_of(runs, styles)
    front = in_front(outline.experiments)
    outline.pictured = next((topic for topic in front if topic.first), None)
    outline.findings = findings_of(outline, front)
    return outline
