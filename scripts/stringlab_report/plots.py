"""The plots and the table that every experiment gets, chosen from its rows alone."""

import math
from collections import Counter
from collections.abc import Callable
from statistics import fmean

from .charts import GREY, Axis, Chart, Dots, Figures, Lines, Series, Style, axis_for
from .grid import AXIS_LABELS, Grid
from .metrics import EXACT, READS, TIME, WORK, Form, Metric, shared_work
from .results import Experiment, Row, Value, grouped
from .standings import standings_of
from .summaries import Estimate, exact_rate_of, exactly, spread_of, time_of, value_of, work_of
from .tables import Table
from .units import Unit, described, shown
from .wording import listed

MOST_IN_A_PANEL = 7
FAR = 3  # a line of theory that is this many times above all data does not stretch the axis
FAR_BELOW = 20  # an algorithm that does this many times less than all others gets its own panel
THEORY_DASHES = {"expected": ":", "expected, approximate": "-.", "bound": "--"}

Position = Callable[[Row], float]
Plot = Lines | Dots


def panels_of(rows: list[Row], styles: dict[str, Style]) -> list[list[str]]:
    """The algorithms in groups that one panel can hold: textbook ones first, then the others."""
    kinds = {row.algorithm: row.kind for row in rows}
    names = [name for name in styles if name in kinds]
    if len(names) <= MOST_IN_A_PANEL:
        return [names]
    panels = []
    for family in grouped(names, lambda name: kinds[name] == "textbook").values():
        panels_needed = math.ceil(len(family) / MOST_IN_A_PANEL)
        size = math.ceil(len(family) / panels_needed)
        panels += [family[first:first + size] for first in range(0, len(family), size)]
    plugins = [name for name in names if kinds[name] == "plugin"]
    everywhere = plugins if len(plugins) <= MOST_IN_A_PANEL // 2 else []
    return [list(dict.fromkeys(panel + everywhere)) for panel in panels]


def in_front(metric: Metric, rows: list[Row], styles: dict[str, Style]) -> list[str]:
    """The algorithms that get a colour where all are in one plot: the plug-ins, the three most
    frequent winners, the worst, and then the best of other families and colours."""
    ranks: dict[str, list[float]] = {row.algorithm: [] for row in rows}
    for cell in grouped(rows, lambda row: row.cell).values():
        for rank, row in enumerate(sorted(cell, key=metric.estimate)):
            ranks[row.algorithm].append(rank / len(cell))
    best_first = sorted(ranks, key=lambda name: fmean(ranks[name]))
    wins: Counter[str] = Counter()
    for comparable in grouped(rows, metric.measure).values():
        wins.update(one.winner.algorithm for one in standings_of(metric, comparable) if one.winner)
    winners = [name for name, _ in wins.most_common(3)]
    families = {row.algorithm: row.family or row.kind for row in rows}
    plugins = [row.algorithm for row in rows if row.is_plugin]
    front = list(dict.fromkeys([*plugins, *winners, best_first[-1]]))
    while len(front) < min(MOST_IN_A_PANEL, len(best_first)):
        others = [name for name in best_first if name not in front]
        colours = {styles[name].colour for name in front}
        taken = [families[name] for name in front]
        front.append(min(others, key=lambda name: (styles[name].colour in colours,
                                                   taken.count(families[name]))))
    return front


def far_below(metric: Metric, rows: list[Row]) -> str:
    """One among many algorithms whose count is so low that it would flatten the rest, if any.
    A plug-in is never set apart."""
    algorithms = grouped(rows, lambda row: row.algorithm)
    if metric is not WORK or len(algorithms) <= MOST_IN_A_PANEL:
        return ""
    least = {name: min(metric.estimate(row).value for row in own)
             for name, own in algorithms.items()}
    lowest, second = sorted(least, key=lambda name: least[name])[:2]
    if FAR_BELOW * least[lowest] < least[second] and not algorithms[lowest][0].is_plugin:
        return lowest
    return ""


def measured_series(form: Form, rows: list[Row], names: list[str], x: Position,
                    styles: dict[str, Style]) -> list[Series]:
    """A series for each algorithm. Those that are not in `names` are faint."""
    lines = grouped(sorted(rows, key=x), lambda row: row.algorithm)
    legends = form.metric.legends(rows)
    series = []
    for name, style in styles.items():
        if name not in lines:
            continue
        points = [(x(row), form.of(row)) for row in lines[name]]
        sampled = {x(row) for row in lines[name]
                   if form.metric is EXACT and row.exact.get("patterns") == "sampled"}
        series.append(Series(legends[name], style, points, hollow=sampled, algorithm=name,
                             faint=name not in names))
    if any(one.hollow for one in series):
        series.append(Series("sampled patterns", Style(GREY, "o", "", hollow=True), []))
    return series


def theory_series(form: Form, rows: list[Row], x: Position, styles: dict[str, Style],
                  top: float) -> tuple[list[Series], list[str]]:
    """For each algorithm its expectation, or else its bound; and a note on the bounds far above."""
    def point(row: Row, value: float) -> tuple[float, Estimate]:
        return x(row), form.converted(row, exactly(value))

    series = []
    off_scale: dict[str, float] = {}
    for name, own in grouped(sorted(rows, key=x), lambda row: row.algorithm).items():
        expected = [point(row, row.expected) for row in own if row.expected is not None]
        bound = [point(row, row.bound) for row in own if row.bound is not None]
        highest = max((y.value for _, y in bound), default=0)
        if highest > FAR * top:
            off_scale[own[0].short_name] = highest
            bound = []
        if expected:
            approximate = any(row.expected_is == "approximate" for row in own)
            kind = "expected, approximate" if approximate else "expected"
        elif bound:
            kind = "bound"
        else:
            continue
        style = Style(styles[name].colour, "", THEORY_DASHES[kind])
        series.append(Series("", style, expected or bound, algorithm=name))
    for label, dashes in THEORY_DASHES.items():
        if any(one.style.dashes == dashes for one in series):
            series.append(Series(label, Style(GREY, "", dashes), []))
    if not off_scale:
        return series, []
    levels = grouped(off_scale, lambda name: shown(off_scale[name]))
    bounds = [f"{listed(names)}: up to {level}" for level, names in levels.items()]
    return series, ["↑ bound of " + "; of ".join(bounds)]


def limit_series(form: Form, rows: list[Row], x: Position) -> list[Series]:
    """What no algorithm is expected to beat."""
    floor = {x(row): exactly(row.exact["floor_per_symbol"])
             for row in rows if "floor_per_symbol" in row.exact}
    if form.metric is EXACT and floor:
        # The floor takes all patterns wherever any algorithm does.
        whole = {x(row) for row in rows if row.exact.get("patterns") != "sampled"}
        return [Series("floor (reads)", Style("#000000", "", "--"), sorted(floor.items()),
                       floor.keys() - whole)]
    limit = {x(row): form.converted(row, spread) for row in rows
             if (spread := spread_of(row.memchr))}
    if form.metric is TIME and limit:
        return [Series("memchr", Style(GREY, "", "-."), sorted(limit.items()))]
    return []


def line_chart(form: Form, rows: list[Row], names: list[str], fitted: list[Row], grid: Grid,
               styles: dict[str, Style]) -> Plot:
    """`names` are in colour, and the axis holds the rows in `fitted`."""
    key = grid.x or ""

    def x(row: Row) -> float:
        return float(grid.place(row)[key])

    values = [form.of(row).value for row in fitted]
    top = max(values)
    guides = limit_series(form, rows, x)
    notes: list[str] = []
    if form.metric is WORK:
        theory, notes = theory_series(form, [row for row in rows if row.algorithm in names], x,
                                      styles, top)
        guides += theory
    values += [y.value for one in guides for _, y in one.points
               if form.metric is not WORK or min(values) / FAR <= y.value <= FAR * top]
    xs = sorted(set(map(x, rows)))
    x_axis = Axis(AXIS_LABELS.get(key, key), log=xs[0] > 0 and xs[-1] >= 8 * xs[0], symbol=key)
    return Lines("", "", x_axis, axis_for(form.label(rows), form.unit, values),
                 measured_series(form, rows, names, x, styles) + guides, notes=notes)


def dot_chart(form: Form, rows: list[Row], names: list[str], fitted: list[Row], grid: Grid,
              styles: dict[str, Style]) -> Plot:
    """A line for each cell."""
    places = {row.cell: row.place for row in rows}
    first = next(iter(places.values()))
    shared = [item for item in first.items()
              if all(item in place.items() for place in places.values())]
    labels = [described(item for item in place.items() if item not in shared) or first["source"]
              for place in places.values()]
    index = {cell: float(number) for number, cell in enumerate(places)}
    return Dots("", described(shared), list(map(str, labels)),
                axis_for(form.label(rows), form.unit, [form.of(row).value for row in fitted]),
                measured_series(form, rows, names, lambda row: index[row.cell], styles))


def charts_of(name: str, metric: Metric, rows: list[Row], styles: dict[str, Style]) -> list[Chart]:
    """One chart with all algorithms for each facet. If they are many, it has panels."""
    grid, form = Grid(rows), Form(metric, rows)
    low = far_below(metric, rows) if grid.x else ""
    charts: list[Chart] = []
    facets = grid.facets(rows, grid.x) if grid.x else {(): rows}
    make_chart = line_chart if grid.x else dot_chart
    for facet, members in facets.items():
        def chart(file: str, among: list[Row], names: list[str], fitted: list[Row]) -> Plot:
            made = make_chart(form, among, names, fitted, grid, styles)
            made.name = file
            made.title = ": ".join(filter(None, (rows[0].problem, made.title or described(facet))))
            return made

        apart = [row for row in members if row.algorithm == low]
        rest = [row for row in members if row.algorithm != low]
        groups = [(part, names) for part in (rest, apart) if part
                  for names in panels_of(part, styles)]
        if len(groups) == 1:
            charts.append(chart(name, members, groups[0][1], members))
            continue
        whole = chart(name if metric is READS else f"{name}-all", members,
                      in_front(metric, rest, styles), rest)
        if apart:
            whole.notes.append(f"↓ {apart[0].short_name}, down to " +
                               shown(min(form.of(row).value for row in apart)))
        if metric is not READS:
            whole.panels = [chart(name, part, names,
                                  [row for row in part if row.algorithm in names])
                            for part, names in groups]
        charts.append(whole)
    return charts


def plots_of(experiment: Experiment, metrics: list[Metric],
             styles: dict[str, Style]) -> list[Figures]:
    problems = grouped(experiment.measured, lambda row: row.problem).values()
    blocks = []
    for metric in metrics:
        charts = []
        for of_problem in problems:
            rows = metric.rows_of(of_problem)
            if not rows or (metric is READS and shared_work(of_problem) is not READS):
                continue
            charts += charts_of(f"{experiment.name}-{metric.name}", metric, rows, styles)
        if charts:
            blocks.append(Figures(metric.caption, charts))
    return blocks


def table_of(experiment: Experiment) -> Table:
    keys = list(dict.fromkeys(key for row in experiment.rows for key in row.params))
    named = {key for row in experiment.rows for key, value in row.params.items()
             if isinstance(value, str)}
    columns: list[tuple[str, Unit]] = [("algorithm", "text"), ("source", "text")]
    columns += [(key, "text" if key in named else "number") for key in keys]
    columns += [("status", "text"), ("count", "text"), ("mean", "count"), ("± 95%", "count"),
                ("expected", "count"), ("bound", "count"), ("search", "ns"), ("fastest", "ns"),
                ("slowest", "ns"), ("prepare", "ns"), ("index", "ns"), ("memory", "bytes"),
                ("expected is", "text"), ("exact a symbol", "number"), ("floor", "number"),
                ("no analysis", "text")]

    def line(row: Row) -> list[Value | None]:
        work = work_of(row)
        return [row.algorithm, row.source, *(row.params.get(key) for key in keys), row.status,
                row.work_name if work or row.exact else None, value_of(work),
                work.high - work.value if work else None, row.expected, row.bound,
                *(time_of(row) or (None, None, None)), value_of(time_of(row, "prepare")),
                value_of(time_of(row, "index")), row.memory.get("peak"), row.expected_is,
                value_of(exact_rate_of(row)), row.exact.get("floor_per_symbol"),
                row.exact.get("unsupported") or row.exact.get("no_floor")]

    return Table(experiment.name, columns, [line(row) for row in experiment.rows])
