"""Which algorithm does less than which in a cell, as far as the figures can tell."""

from typing import NamedTuple

from .metrics import EXACT, READS, WORK, Metric
from .results import Row, grouped

# Code and data lie at other addresses in every run, which alone can shift a time by this much.
LEAST_SURE_LEAD = 1.1
ROUNDING = 1 + 1e-9


def has_spread(metric: Metric, row: Row) -> bool:
    """Whether its figure is exact, or comes with a measure of its noise."""
    if metric.unit == "ns":
        return len(row.times["search"]) > 1
    return (metric is not EXACT or row.exact.get("patterns") != "sampled" or
            "standard_error" in row.exact)


def surely_less(metric: Metric, first: Row, second: Row) -> bool:
    """Whether the first row's figure is below the second's by more than noise can explain."""
    if not has_spread(metric, first) or not has_spread(metric, second):
        return False
    a, b = metric.estimate(first), metric.estimate(second)
    if metric.unit == "ns" and b.value < LEAST_SURE_LEAD * a.value:
        return False
    return a.high * ROUNDING < b.low


class Standing(NamedTuple):
    """Two or more rows of a cell, from the least figure to the greatest."""
    metric: Metric
    rows: list[Row]

    @property
    def leaders(self) -> list[Row]:
        """The first, and those that cannot be told from it."""
        return [row for row in self.rows if not surely_less(self.metric, self.rows[0], row)]

    @property
    def winner(self) -> Row | None:
        return self.rows[0] if len(self.leaders) == 1 else None

    @property
    def is_tie(self) -> bool:
        """The leaders are not just close: their count is the same in every trial."""
        trials = {tuple(row.reads if self.metric is READS else row.work) for row in self.leaders}
        if self.metric in (READS, WORK) and len(trials) == 1:
            return True
        figures = [part for row in self.leaders for part in self.metric.estimate(row)]
        return (self.metric.unit != "ns" and max(figures) <= min(figures) * ROUNDING and
                all(has_spread(self.metric, row) for row in self.leaders))

    @property
    def lead(self) -> float:
        first, second = (self.metric.estimate(row).value for row in self.rows[:2])
        return second / first if first else float("inf")

    def ranks(self, row: Row) -> tuple[int, int]:
        """The best and the worst place that it may have."""
        better = sum(surely_less(self.metric, other, row) for other in self.rows)
        worse = sum(surely_less(self.metric, row, other) for other in self.rows)
        return 1 + better, len(self.rows) - worse


def standings_of(metric: Metric, rows: list[Row]) -> list[Standing]:
    """One for each cell with rivals. The rows must be of one problem and in the same count."""
    return [Standing(metric, sorted(own, key=metric.estimate))
            for own in grouped(rows, lambda row: row.cell).values() if len(own) > 1]


def without_indexes(rows: list[Row]) -> list[Row]:
    """A search in an index is no rival of a scan: most of its cost is paid before."""
    return [row for row in rows if not row.indexes] or rows
