"""The figures that are derived from a row's trials and repetitions."""

import math
import statistics
from functools import cache
from typing import NamedTuple

from .results import Row


class Estimate(NamedTuple):
    value: float
    low: float
    high: float


def exactly(value: float) -> Estimate:
    return Estimate(value, value, value)


@cache
def student_95(degrees_of_freedom: int) -> float:
    """The 97.5% quantile of Student's t, which bounds a two-sided 95% interval."""
    # Imported here, since scripts that read only times run on a Python without SciPy. scipy.stats
    # has this function too, but is slow to import.
    from scipy.special import stdtrit
    return float(stdtrit(degrees_of_freedom, 0.975))


def mean_of(trials: list[float], row: Row) -> Estimate:
    """The mean with its 95% confidence interval. Trials on one text are not independent, so
    where there are several texts, each gives one value."""
    values = trials
    texts = min(int(row.input.get("texts", 1)), len(values))
    if texts > 1:
        edges = [len(values) * text // texts for text in range(texts + 1)]
        values = [statistics.fmean(values[a:b]) for a, b in zip(edges, edges[1:])]
    mean = statistics.fmean(trials)
    if len(values) < 2:
        return exactly(mean)
    centre = statistics.fmean(values)
    variance = math.fsum((value - centre)**2 for value in values) / (len(values) - 1)
    margin = student_95(len(values) - 1) * math.sqrt(variance / len(values))
    return Estimate(mean, mean - margin, mean + margin)


@cache
def work_of(row: Row) -> Estimate | None:
    """The mean of the count that the algorithm's catalog entry names as its work."""
    return mean_of(row.work, row) if row.work else None


@cache
def reads_of(row: Row) -> Estimate | None:
    """None for an algorithm with an index, which has read the text before its search begins."""
    return mean_of(row.reads, row) if any(row.reads) and not row.indexes else None


def exact_rate_of(row: Row) -> Estimate | None:
    """The exact work per symbol. It has an interval only where the patterns are a sample."""
    if "mean_per_symbol" not in row.exact:
        return None
    rate = float(row.exact["mean_per_symbol"])
    if not row.exact.get("standard_error") or not row.expected:
        return exactly(rate)
    share = student_95(row.exact["analysed"] - 1) * row.exact["standard_error"] / row.expected
    return Estimate(rate, rate * (1 - share), rate * (1 + share))


def spread_of(times: list[float]) -> Estimate | None:
    """The median repetition, the fastest and the slowest."""
    return Estimate(statistics.median(times), min(times), max(times)) if times else None


@cache
def time_of(row: Row, phase: str = "search") -> Estimate | None:
    return spread_of(row.times.get(phase, []))


def total_time_of(row: Row) -> Estimate | None:
    """The time to prepare for one pattern and to search once."""
    search = row.times.get("search", [])
    prepare = row.times.get("prepare")
    if not prepare:
        return spread_of(search)
    return spread_of([a + b for a, b in zip(prepare, search)])


def memory_of(row: Row) -> Estimate | None:
    return exactly(row.memory["peak"]) if "peak" in row.memory else None


def value_of(estimate: Estimate | None) -> float | None:
    return None if estimate is None else estimate.value
