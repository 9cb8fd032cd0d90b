"""What can be plotted and compared of a row, and in which form it reads best."""

from collections.abc import Callable
from typing import NamedTuple

from .results import Row, grouped
from .summaries import (Estimate, exact_rate_of, exactly, memory_of, reads_of, time_of,
                        total_time_of, work_of)
from .units import Unit


class Metric(NamedTuple):
    name: str
    unit: Unit
    of: Callable[[Row], Estimate | None]
    caption: str

    def measure(self, row: Row) -> str:
        """Figures can be compared only if this is the same."""
        return row.work_name if self in (WORK, EXACT) else self.name

    def legends(self, rows: list[Row]) -> dict[str, str]:
        """The legend of each algorithm. Where they count different things, each names its own."""
        mixed = len(set(map(self.measure, rows))) > 1
        if mixed:
            return {row.algorithm: f"{row.short_name} ({self.measure(row)})" for row in rows}
        return {row.algorithm: row.short_name for row in rows}

    def rows_of(self, rows: list[Row]) -> list[Row]:
        return [row for row in rows if self.of(row) is not None]

    def estimate(self, row: Row) -> Estimate:
        return self.of(row) or exactly(0)


WORK = Metric("work", "count", work_of, "Work: means, with 95% confidence intervals.")
READS = Metric("reads", "count", reads_of, "Reads of the text, the count that all these "
               "algorithms share: means, with 95% confidence intervals.")
EXACT = Metric("exact", "number", exact_rate_of,
               "Exact mean work a symbol in long random texts, from each algorithm's automaton. "
               "Hollow markers are means over a sample of patterns, with 95% intervals. The floor "
               "is the least mean reads of any search that reads only inside its window.")
TIME = Metric("time", "ns", time_of, "Time: medians, with bars from the fastest repetition to the "
              "slowest. Preparation is in the table.")
TOTAL_TIME = Metric("total-time", "ns", total_time_of, "Time, with preparation included.")
MEMORY = Metric("memory", "bytes", memory_of, "Peak working memory, without input and answer.")


def shared_work(rows: list[Row]) -> Metric:
    """READS if at least two thirds of the algorithms count comparisons or reads, since that puts
    them on one scale. Otherwise WORK: reads say little of one that fills a table."""
    scans = [row for row in WORK.rows_of(rows) if not row.indexes]
    counts = list({row.algorithm: row.work_name for row in scans}.values())
    count_symbols = counts.count("comparisons") + counts.count("reads")
    mostly_count_symbols = 3 * count_symbols >= 2 * len(counts) and "cells" not in counts
    counts_differ = len(set(counts)) > 1
    all_have_reads = all(row.is_search and READS.of(row) for row in scans)
    return READS if counts_differ and mostly_count_symbols and all_have_reads else WORK


def grows_with_n(metric: Metric, rows: list[Row]) -> bool:
    """Whether some algorithm's figure grows faster than the square root of n. Where n does not
    vary enough to tell, we assume so unless over a quarter of the rows use an index."""
    def all_but_n(row: Row) -> tuple[object, ...]:
        return row.algorithm, row.source, *(item for item in row.params.items() if item[0] != "n")

    lines = grouped(sorted(rows, key=lambda row: row.n), all_but_n).values()
    ends = [(line[0], line[-1]) for line in lines if line[-1].n >= 2 * line[0].n]
    if not ends:
        return sum(row.indexes for row in rows) <= len(rows) / 4
    return any(metric.estimate(last).value >
               metric.estimate(first).value * (last.n / first.n)**0.5 for first, last in ends)


class Form:
    """A metric as it is plotted for some rows: work per symbol, and a scan's time as throughput."""

    def __init__(self, metric: Metric, rows: list[Row]) -> None:
        self.metric = metric
        self.by_n = (metric in (WORK, READS, TIME) and all(row.n for row in rows) and
                     grows_with_n(metric, rows))
        self.searches = all(row.is_search for row in rows)
        self.is_rate = metric is TIME and self.by_n and self.searches
        self.unit: Unit = "rate" if self.is_rate else metric.unit

    def label(self, rows: list[Row]) -> str:
        if self.metric is TIME and not self.searches:
            return "time"
        if self.metric is TIME:
            return "search throughput" if self.is_rate else "search time"
        if self.metric is MEMORY:
            return "peak memory"
        counts = set(map(self.metric.measure, rows))
        count = counts.pop() if len(counts) == 1 else "counted operations"
        if self.by_n or self.metric is EXACT:
            return f"{count} per text symbol" if self.searches else f"{count} per symbol"
        return f"{count} a search" if self.searches else f"{count} per pair"

    def converted(self, row: Row, figure: Estimate) -> Estimate:
        if self.is_rate:
            return Estimate(*(1e9 * row.n / max(time, 1e-3)
                              for time in (figure.value, figure.high, figure.low)))
        if self.by_n and self.metric is not TIME:
            return Estimate(*(part / row.n for part in figure))
        return figure

    def of(self, row: Row) -> Estimate:
        return self.converted(row, self.metric.estimate(row))
