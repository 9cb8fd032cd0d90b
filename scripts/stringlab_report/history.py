"""How the work and time of each algorithm changed over the runs of many commits."""

from collections.abc import Iterator
from datetime import datetime
from itertools import product
from statistics import geometric_mean
from typing import NamedTuple

from .charts import Axis, Block, Chart, Figures, Lines, Series, Style, axis_for
from .metrics import TIME, WORK, Metric
from .plots import panels_of
from .results import Experiment, Row, Run, Value, grouped
from .summaries import Estimate, exactly
from .tables import Table

LEAST_TIME_STEP = 1.1
CAPTION = ("Geometric means over an experiment's cells, relative to the first run; only cells with "
           "the same input count. A ring marks a step: any change of work, or a change of time by "
           "over 10% and beyond the spread, on one machine.")


class Link(NamedTuple):
    """An algorithm in one run, against its run before."""
    place: int
    change: Estimate
    is_step: bool


def oldest_first(runs: list[Run]) -> list[Run]:
    """By the commits' dates if all are known, else as given."""
    def date(run: Run) -> str:
        return max((str(one.provenance.get("commit_date", "")) for one in run.experiments),
                   default="")

    try:
        return sorted(runs,
                      key=lambda run: datetime.fromisoformat(date(run).replace("Z", "+00:00")))
    except (ValueError, TypeError):
        return runs


def name_of(run: Run) -> str:
    commits = {str(one.provenance.get("commit", "unknown"))
               for one in run.experiments} - {"unknown"}
    return commits.pop()[:8] if len(commits) == 1 else run.folder.name


def links_of(metric: Metric, algorithm: str, runs: dict[int, Experiment]) -> Iterator[Link]:
    before: dict[object, Row] = {}
    machine = None
    for place, experiment in runs.items():
        now: dict[object, Row] = {
            (row.cell, row.input.get("digest")): row for row in metric.rows_of(experiment.measured)
            if row.algorithm == algorithm and metric.estimate(row).value > 0}
        pairs = [(metric.estimate(before[key]), metric.estimate(row))
                 for key, row in now.items() if key in before]
        if pairs:
            value = geometric_mean(new.value / old.value for old, new in pairs)
            change = exactly(value)
            is_step = any(old.value != new.value for old, new in pairs)
            if metric is TIME:
                change = Estimate(value, geometric_mean(new.low / old.high for old, new in pairs),
                                  geometric_mean(new.high / old.low for old, new in pairs))
                same_machine = machine == experiment.provenance.get("machine")
                is_large = max(value, 1 / value) > LEAST_TIME_STEP
                within_spread = change.low <= 1 <= change.high
                is_step = same_machine and is_large and not within_spread
            yield Link(place, change, is_step)
        elif now:
            yield Link(place, exactly(1), False)
        if now:
            before, machine = now, experiment.provenance.get("machine")


def add_line(chart: Lines, algorithm: str, style: Style, links: list[Link]) -> None:
    level, points = 1.0, []
    for place, change, is_step in links:
        points.append((float(place), Estimate(*(level * part for part in change))))
        level *= change.value
        if is_step:
            chart.rings.append((place, level))
    chart.series.append(Series(algorithm.partition("/")[2], style, points, algorithm=algorithm))


def panels_over(metric: Metric, runs: dict[int, Experiment],
                styles: dict[str, Style]) -> list[list[str]]:
    rows = metric.rows_of([row for experiment in runs.values() for row in experiment.measured])
    return [panel for own in grouped(rows, lambda row: row.problem).values()
            for panel in panels_of(own, styles)]


def history_of(runs: list[Run], styles: dict[str, Style]) -> list[Block]:
    names = [name_of(run) for run in runs]
    every = [(place, one) for place, run in enumerate(runs) for one in run.experiments]
    repeated = {name: dict(found) for name, found
                in grouped(every, lambda pair: pair[1].name).items() if len(found) > 1}
    charts: list[Chart] = []
    steps: list[list[Value | None]] = []
    for (name, found), metric in product(repeated.items(), (WORK, TIME)):
        for panel in panels_over(metric, found, styles):
            chart = Lines(f"history-{name}-{metric.name}", f"{name}: {panel[0].partition('/')[0]}",
                          Axis("commit", names=names), Axis(""), [])
            for algorithm in panel:
                links = list(links_of(metric, algorithm, found))
                add_line(chart, algorithm, styles[algorithm], links)
                steps += [[names[link.place], name, algorithm, metric.name, link.change.value]
                          for link in links if link.is_step]
            chart.y = axis_for(f"{metric.name} against the first run", "ratio",
                               [y.high for one in chart.series for _, y in one.points])
            charts.append(chart)
    table = Table("history-steps",
                  [("commit", "text"), ("experiment", "text"), ("algorithm", "text"),
                   ("measure", "text"), ("change", "ratio")],
                  steps, "The steps." if steps else "There is no step.")
    return [table, Figures(CAPTION, charts)]
