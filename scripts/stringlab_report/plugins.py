"""How each plug-in fares: its rank in every cell, and where it wins."""

from statistics import median, median_high
from typing import NamedTuple

from .grid import Grid
from .metrics import READS, TIME, Metric
from .results import Experiment, Row, Value, grouped
from .standings import Standing, standings_of
from .tables import Table
from .units import Unit, described, shown
from .wording import counted, factor, joined, sentence, some_cells, span

FEATS = {TIME: "is fastest", READS: "reads least"}


class Entry(NamedTuple):
    """A plug-in in one cell."""
    experiment: str
    row: Row
    standings: dict[Metric, Standing]


class Summary(NamedTuple):
    algorithm: str
    sentences: list[str]
    wins: list[str]
    table: Table


def entries_of(experiment: Experiment) -> list[Entry]:
    entries = []
    for rows in grouped(experiment.rows, lambda row: (row.problem, row.cell)).values():
        for plugin in (row for row in rows if row.is_plugin):
            # Its rivals have the same input, and an index only if it has one.
            rivals = [row for row in rows if row.status == "ok" and row.indexes == plugin.indexes
                      and row.input.get("digest") == plugin.input.get("digest")]
            standings = {}
            for metric in FEATS:
                for standing in standings_of(metric, metric.rows_of(rivals)):
                    if plugin in standing.rows:
                        standings[metric] = standing
            entries.append(Entry(experiment.name, plugin, standings))
    return entries


def against_best(standing: Standing, row: Row) -> tuple[Row, float]:
    """The best other one, and the row's figure as a multiple of that one's."""
    best = next(other for other in standing.rows if other is not row)
    return best, standing.metric.estimate(row).value / standing.metric.estimate(best).value


def record(metric: Metric, entries: list[Entry]) -> str:
    ranked = [(entry.row, entry.standings[metric]) for entry in entries
              if metric in entry.standings]
    if not ranked:
        return ""
    wins = sum(standing.winner is row for row, standing in ranked)
    close = sum(row in standing.leaders for row, standing in ranked) - wins
    places = [1 + sum(metric.estimate(other).value < metric.estimate(row).value
                      for other in standing.rows) for row, standing in ranked]
    among = span((len(standing.rows) for _, standing in ranked), shown)
    ratio = median(against_best(standing, row)[1] for row, standing in ranked)
    on_wins = f"it {FEATS[metric]} in {wins or 'none'} of {counted(len(ranked), 'cell')}"
    if close:
        on_wins += f", and cannot be told from the best in {close}"
    return sentence(
        on_wins,
        f"its median rank is {median_high(places)} of {among}, and its median "
        f"{'time' if metric is TIME else 'count'} {factor(ratio)} times the best rival's")


def wins_of(metric: Metric, entries: list[Entry]) -> list[str]:
    lines = []
    ranked = [entry for entry in entries if metric in entry.standings]
    for name, own in grouped(ranked, lambda entry: entry.experiment).items():
        grid = Grid([entry.row for entry in own])
        if won := [grid.place(entry.row) for entry in own
                   if entry.standings[metric].winner is entry.row]:
            cells = "all" if len(won) == len(own) else some_cells(won, grid.places)
            lines.append(sentence(f"of the {counted(len(own), 'cell')} of {name}, it "
                                  f"{FEATS[metric]} in {cells}"))
    return lines


def rank_table(algorithm: str, entries: list[Entry]) -> Table:
    def fields(entry: Entry, metric: Metric) -> list[Value | None]:
        if not (standing := entry.standings.get(metric)):
            return [None] * 3
        best, ratio = against_best(standing, entry.row)
        highest, lowest = standing.ranks(entry.row)
        ranks = str(highest) if highest == lowest else f"{highest}–{lowest}"
        return [f"{ranks} of {len(standing.rows)}", best.short_name, ratio]

    columns: list[tuple[str, Unit]] = [("experiment", "text"), ("cell", "text")]
    for metric in FEATS:
        columns += [(f"rank by {metric.name}", "text"), (f"best rival by {metric.name}", "text"),
                    (f"{metric.name} against it", "ratio")]
    return Table(f"plug-in-{algorithm}", [*columns, ("status", "text")],
                 [[entry.experiment, described(entry.row.place.items()), *fields(entry, TIME),
                   *fields(entry, READS), entry.row.status] for entry in entries],
                 "Its rank among those that have a figure for the same input. A range of ranks "
                 "says that the spreads allow each of them.")


def summaries_of(experiments: list[Experiment]) -> list[Summary]:
    summaries = []
    every = [entry for experiment in experiments for entry in entries_of(experiment)]
    for algorithm, entries in grouped(every, lambda entry: entry.row.algorithm).items():
        lacking = grouped((entry for entry in entries if entry.row.status != "ok"),
                          lambda entry: entry.row.status)
        sentences = [record(metric, entries) for metric in FEATS]
        if not any(sentences):
            sentences = ["No cell has figures for both it and a rival."]
        if lacking:
            failed = any(entry.row.has_failed for entry in entries)
            sentences.insert(0 if failed else len(sentences), sentence(
                f"it has no figures in {sum(map(len, lacking.values()))} of "
                f"{counted(len(entries), 'cell')}: " +
                joined([f"{status} in {len(own)}" for status, own in lacking.items()])))
        summaries.append(Summary(
            algorithm, list(filter(None, sentences)),
            [line for metric in FEATS for line in wins_of(metric, entries)],
            rank_table(algorithm, entries)))
    return summaries
