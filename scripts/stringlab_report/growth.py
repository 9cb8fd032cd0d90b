"""Says how a figure changes along what an experiment varies most."""

import math
from statistics import geometric_mean

from .grid import Grid
from .metrics import EXACT, READS, Metric
from .results import Row, grouped
from .standings import has_spread, surely_less
from .units import described, shown
from .wording import Naming, factor, listed, naming, span

# An exponent is taken over at least this factor of n where the sizes allow it, and is given only
# if the spreads at the two ends leave it no more room than this.
LEAST_STRETCH = 4
MOST_DOUBT = 0.5
LEAST_CHANGE = 1.02  # that is worth naming, however sure it is

Line = list[Row]  # of one algorithm along the key


def ratio_of(metric: Metric, small: Row, large: Row) -> float:
    below = metric.estimate(small).value
    return metric.estimate(large).value / below if below else math.inf


def exponent_of(metric: Metric, line: Line) -> float | None:
    last = line[-1]
    first = next((row for row in reversed(line) if row.n * LEAST_STRETCH <= last.n), line[0])
    a, b = metric.estimate(first), metric.estimate(last)
    if min(a.low, b.low, first.n) <= 0 or not all(has_spread(metric, row) for row in (first, last)):
        return None
    stretch = math.log(last.n / first.n)
    if math.log(a.high / a.low * b.high / b.low) > MOST_DOUBT * stretch:
        return None
    return math.log(b.value / a.value) / stretch


def with_length(metric: Metric, noun: str, lines: list[Line], name: Naming) -> str:
    known = sorted((round(power, 1) + 0.0, name(line[0])) for line in lines
                   if (power := exponent_of(metric, line)) is not None)
    if not known:
        return f"the data cannot tell how {noun} grows with n"
    (low, slowest), (high, quickest) = known[0], known[-1]
    powers = (span((low, high), "{:.1f}".format) if high - low < 0.25 or slowest == quickest else
              f"{low:.1f} ({slowest}) to {high:.1f} ({quickest})")
    told = {one for _, one in known}
    untold = listed(name(line[0]) for line in lines if name(line[0]) not in told)
    if untold and len(told) == 1:
        powers += f" for {slowest}"
    text = f"at the largest sizes {noun} grows as n to the power {powers}"
    if len(known) < len(lines):
        text += ", where the spread lets one tell"
    if untold:
        text += f" (it does not for {untold})"
    return text


def with_number(metric: Metric, noun: str, lines: list[Line], name: Naming, grid: Grid,
                key: str) -> str:
    """Between the two ends that most lines share."""
    ends = max(grouped(lines, lambda line: (grid.place(line[0])[key],
                                            grid.place(line[-1])[key])).values(), key=len)
    algorithms = grouped(ends, lambda line: name(line[0]))
    first, last = (grid.place(ends[0][end]) for end in (0, -1))
    moving = [one for one in grid.moving_with(key) if one in first and one in last]
    stretch = (f"from {described((one, first[one]) for one in moving)} to " +
               (described((one, last[one]) for one in moving) if len(moving) > 1
                else shown(last[key])))
    parts = []
    for verb, small, large, zero in (("falls", -1, 0, "to 0"), ("rises", 0, -1, "from 0")):
        ratios = {one: [ratio_of(metric, line[small], line[large]) for line in own]
                  for one, own in algorithms.items()
                  if all(surely_less(metric, line[small], line[large]) and
                         ratio_of(metric, line[small], line[large]) >= LEAST_CHANGE
                         for line in own)}
        names = sorted(ratios, key=lambda one: -geometric_mean(ratios[one]))
        if names:
            by = f"{span(ratios[names[0]])}-fold" if max(ratios[names[0]]) < math.inf else zero
            everyone = len(names) == grid.algorithms > 2
            who = f"all {len(names)} measured" if everyone else listed(names)
            parts.append(f"{verb} for {who} ({names[0]} {by})" if len(names) > 1 else
                         f"{verb} for {who} ({by})")
    if parts:
        return f"{stretch} {noun} clearly " + " and ".join(parts)
    pairs = [sorted((line[0], line[-1]), key=metric.estimate) for line in ends]
    if sure := [ratio_of(metric, *pair) for pair in pairs if surely_less(metric, *pair)]:
        return (f"{stretch} {noun} changes, but not clearly the same way everywhere"
                if max(sure) >= LEAST_CHANGE else f"{stretch} no clear change in {noun} reaches 2%")
    return f"{stretch} the data show no change in {noun}"


def with_name(metric: Metric, noun: str, lines: list[Line], name: Naming, grid: Grid,
              key: str) -> str:
    ends = [(min(line, key=metric.estimate), max(line, key=metric.estimate)) for line in lines]
    sure = [pair for pair in ends if surely_less(metric, *pair)]
    what = "text" if key == "source" else key
    if not sure:
        return f"the data show no change in {noun} with the {what}"
    low, high = max(sure, key=lambda pair: ratio_of(metric, *pair))
    ratio = ratio_of(metric, low, high)
    by = f"{factor(ratio)}-fold" if ratio < math.inf else "from 0"
    return (f"the largest clear change of {noun} with the {what} is {by} "
            f"({name(low)}, from {shown(grid.place(low)[key])} to "
            f"{shown(grid.place(high)[key])})")


def growth(metric: Metric, rows: list[Row]) -> str:
    """Empty if nothing varies. Each algorithm is set against itself, so counts may differ."""
    noun = {READS: "the number of reads", EXACT: "work"}.get(metric, metric.name)
    grid, name = Grid(rows), naming(rows)
    named = [key for key in grid.keys if key != "source" and not grid.is_numeric(key)]
    varied = [key for key in (grid.x, *named) if key and grid.size(key) > 1]
    key = max(varied, key=grid.size, default=grid.keys[0])
    numeric = grid.is_numeric(key)
    lines = [sorted(own, key=lambda row: float(grid.place(row)[key]) if numeric else 0)
             for facet in grid.facets(rows, key).values()
             for own in grouped(facet, lambda row: row.algorithm).values()
             if len({grid.place(row)[key] for row in own}) > 1]
    if not lines:
        return ""
    if not numeric:
        return with_name(metric, noun, lines, name, grid, key)
    if grid.moving_with(key) == ["n"]:
        return with_length(metric, noun, lines, name)
    return with_number(metric, noun, lines, name, grid, key)
