"""The views that an experiment asks for with its key `show`."""

import math

from .charts import GREY, Chart, Dots, Figures, Series, Style, axis_for, numbered_style
from .metrics import READS, TIME, WORK, Form, Metric, shared_work
from .plots import FAR
from .results import Experiment, Row, Value, grouped
from .summaries import exactly, time_of, value_of, work_of
from .tables import Table
from .units import Unit, described, tick

WORST = Style("#000000", "X", "")
BOUND = Style(GREY, "|", "")


def lecture_table(experiment: Experiment) -> Table:
    """Worst case, theory and measured mean, side by side."""
    def setting(row: Row) -> tuple[str, tuple[tuple[str, Value], ...]]:
        return row.algorithm, row.cell[1]

    worst = {setting(row): value_of(work_of(row)) for row in experiment.rows if row.is_worst_case}
    settings = {row.cell[1] for row in experiment.measured}
    averages = [row for own in grouped(experiment.rows, lambda row: row.algorithm).values()
                for row in sorted(own, key=lambda row: row.input.get("kind") != "uniform")
                if not row.is_worst_case]
    all_exact = all(row.expected_is in ("exact", "") for row in averages)
    orders = range(max((len(row.markov) for row in averages), default=0))
    lines: list[list[Value | None]] = []
    for row in averages:
        work = work_of(row)
        missing_orders = [None] * (len(orders) - len(row.markov))
        lines.append([
            row.algorithm, row.source, described(row.cell[1]) if len(settings) > 1 else None,
            row.input.get("sigma") or None, worst.get(setting(row)), row.expected,
            work.value if work else row.status, work.high - work.value if work else None,
            *row.markov, *missing_orders, None if all_exact else row.expected_is])
    counts = " or ".join(dict.fromkeys(row.work_name for row in experiment.measured)) or "work"
    sizes = f" for {described(settings.pop())}" if len(settings) == 1 else ""
    families = {row.input.get("family") for row in experiment.measured if row.is_worst_case}
    caption = [f"{counts.capitalize()} a search{sizes}."]
    if families == {"proven"}:
        caption.append("The worst case is proven.")
    theory = "exact, for random text" if all_exact else "for random text"
    caption.append(f"The theory is {theory}; for a corpus, uniformly random.")
    if orders:
        caption.append("The Markov columns are the exact means for the measured patterns, in a "
                       "model of that order trained on the corpus.")
    columns: list[tuple[str, Unit]] = [
        ("algorithm", "text"), ("text", "text"), ("sizes", "text"), ("σ", "number"),
        ("worst case", "count"), ("theory", "count"), ("measured", "count"), ("± 95%", "count")]
    columns += [(f"Markov {order}", "count") for order in orders]
    return Table(f"{experiment.name}-summary", [*columns, ("theory is", "text")], lines,
                 " ".join(caption))


def side_by_side(experiment: Experiment, metric: Metric, rows: list[Row]) -> Chart:
    """A line for each algorithm, with a dot for each source. The best average comes first."""
    form = Form(metric, rows)
    lines = grouped(rows, lambda row: row.algorithm)
    order = sorted(lines, key=lambda name: min((row.is_worst_case, metric.estimate(row).value)
                                               for row in lines[name]))
    series = []
    for number, (source, own) in enumerate(grouped(rows, lambda row: row.source).items()):
        style = WORST if own[0].is_worst_case else numbered_style(number)._replace(dashes="")
        series.append(Series(source, style,
                             [(order.index(row.algorithm), form.of(row)) for row in own]))
    top = max(form.of(row).value for row in rows)
    bounds = {order.index(row.algorithm): form.converted(row, exactly(row.bound))
              for row in sorted(rows, key=lambda row: row.is_worst_case)
              if row.bound is not None and metric is WORK}
    if near := [(float(line), bound) for line, bound in bounds.items() if bound.value <= FAR * top]:
        series.append(Series("stated bound", BOUND, near))
    legends = metric.legends(rows)
    axis = axis_for(form.label(rows), form.unit, [x.value for one in series for _, x in one.points])
    plugins = {line for line, name in enumerate(order) if lines[name][0].is_plugin}
    beyond = {line: f"bound {tick(bound.value, 'count', True)} →"
              for line, bound in bounds.items() if bound.value > FAR * top}
    return Dots(f"{experiment.name}-{metric.name}",
                f"{rows[0].problem}: {described(rows[0].params.items())}",
                [legends[name] for name in order], axis, series,
                algorithms=order, plugins=plugins, beyond=beyond)


def is_contrast(experiment: Experiment) -> bool:
    return any(map(experiment.shows, ("lecture-table", "average-vs-worst", "bounds")))


def contrast_metrics(experiment: Experiment) -> list[Metric]:
    """WORK is always among them, since theory and bounds are in each algorithm's own count."""
    if experiment.shows("average-vs-worst") and shared_work(experiment.measured) is READS:
        return [READS, WORK, TIME]
    return [WORK, TIME]


def average_against_worst(experiment: Experiment) -> list[Figures]:
    settings = grouped(experiment.measured, lambda row: (row.problem, row.cell[1]))
    blocks = []
    for metric in contrast_metrics(experiment):
        rows_of_settings = [metric.rows_of(members) for members in settings.values()]
        charts = [side_by_side(experiment, metric, rows) for rows in rows_of_settings if rows]
        if charts:
            blocks.append(Figures(metric.caption, charts))
    return blocks


def payoff(experiment: Experiment) -> Table:
    """An index pays off when the time saved on all queries equals the time to build it."""
    def query_time(row: Row) -> float:
        return sum(value_of(time_of(row, phase)) or 0 for phase in ("prepare", "search"))

    lines: list[list[Value | None]] = []
    cells = grouped(TIME.rows_of(experiment.measured), lambda row: row.cell)
    for (source, params), rows in cells.items():
        for index in (row for row in rows if row.indexes):
            built = value_of(time_of(index, "index")) or 0
            for scan in (row for row in rows if not row.indexes):
                saved = query_time(scan) - query_time(index)
                lines.append([source, described(params), index.algorithm, built,
                              index.memory.get("index"), query_time(index),
                              scan.algorithm, query_time(scan),
                              float(math.ceil(built / saved)) if saved > 0 else "never"])
    return Table(f"{experiment.name}-payoff",
                 [("text", "text"), ("sizes", "text"), ("index", "text"), ("built in", "ns"),
                  ("size", "bytes"), ("a query", "ns"), ("against", "text"), ("its query", "ns"),
                  ("queries to pay off", "count")], lines,
                 "A query is the preparation of a pattern and its search.")
