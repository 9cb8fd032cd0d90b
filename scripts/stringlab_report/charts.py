"""What a figure shows, apart from how it is drawn, and the blocks that a page is made of."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .results import Experiment, grouped
from .summaries import Estimate
from .tables import Table
from .units import Unit

# Okabe and Ito's palette for colour-blind readers, with olive in place of yellow, and Tol's indigo
# and wine. The marker tells apart any two algorithms that share a colour.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#999933", "#332288",
           "#882255")
PLUGIN_COLOURS = ("#E4002B", "#7A00CC", "#005F4B", "#7A4100")
MARKERS = "os^Dv<P>X"


class Style(NamedTuple):
    colour: str
    marker: str = ""
    dashes: str = "-"
    hollow: bool = False
    heavy: bool = False  # a plug-in's


GREY = "#666666"


def numbered_style(number: int) -> Style:
    return Style(COLOURS[number % len(COLOURS)],
                 MARKERS[(number + number // len(COLOURS)) % len(MARKERS)])


def styles_of(experiments: list[Experiment]) -> dict[str, Style]:
    """One style an algorithm for the whole report, in the catalog's order. Tuned ones are black."""
    widest_first = sorted(experiments, key=lambda experiment: -len(experiment.algorithms))
    names = dict.fromkeys(name for experiment in widest_first for name in experiment.algorithms)
    kinds = {row.algorithm: row.kind for experiment in experiments for row in experiment.rows}
    styles = {name: Style("#000000", "*") for name in names if kinds.get(name) == "tuned"}
    for number, name in enumerate(name for name in names if kinds.get(name) == "plugin"):
        styles[name] = Style(PLUGIN_COLOURS[number % len(PLUGIN_COLOURS)],
                             MARKERS[number % len(MARKERS)], heavy=True)
    others = [name for name in names if name not in styles]
    for problem in grouped(others, lambda name: name.partition("/")[0]).values():
        styles |= {name: numbered_style(number) for number, name in enumerate(problem)}
    return {name: styles[name] for name in names}


@dataclass
class Series:
    label: str  # empty: not in the legend
    style: Style
    points: list[tuple[float, Estimate]]
    hollow: set[float] = field(default_factory=set)  # the places of points that are set apart
    algorithm: str = ""  # with which a reader shows or hides it
    faint: bool = False  # grey, behind the others, and not in the legend


@dataclass
class Axis:
    label: str
    unit: Unit = "number"
    log: bool = False
    limits: tuple[float, float] | None = None
    names: list[str] = field(default_factory=list)  # for the places 0, 1, 2 and so on
    symbol: str = ""  # as in "m = 8"


def limits_for(values: list[float], log: bool) -> tuple[float, float]:
    """A little wider than the values, and wide enough that 1% does not look like much."""
    values = [value for value in values if value > 0 or not log] or [1]
    low, high = min(values), max(values)
    if log:
        margin = max((high / low)**0.06, 1.05)
        return low / margin, high * margin
    margin = max(0.06 * (high - low), 0.05 * abs(high)) or 1
    starts_at_zero = low == 0 or 0 < low < high / 3
    return (0 if starts_at_zero else low - margin), high + margin


def axis_for(label: str, unit: Unit, values: list[float]) -> Axis:
    """Logarithmic if the values are far apart and few are zero."""
    positive = [value for value in values if value > 0] or [1]
    far_apart = max(positive) > 8 * min(positive)
    log = far_apart and len(positive) > 0.75 * len(values)
    return Axis(label, unit, log, limits_for(values, log))


@dataclass
class Lines:
    name: str  # of its files
    title: str
    x: Axis
    y: Axis
    series: list[Series]
    rings: list[tuple[float, float]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # on what lies off the scale
    panels: list["Chart"] = field(default_factory=list)  # its algorithms in groups, as files only


@dataclass
class Dots:
    """A line for each of `names`; a point is a name's index and a value."""
    name: str
    title: str
    names: list[str]
    x: Axis
    series: list[Series]
    algorithms: list[str] = field(default_factory=list)  # of the lines, if a line is one
    plugins: set[int] = field(default_factory=set)  # the lines that stand out
    beyond: dict[int, str] = field(default_factory=dict)  # what lies past the end of a line
    notes: list[str] = field(default_factory=list)
    panels: list["Chart"] = field(default_factory=list)


@dataclass
class Map:
    name: str
    title: str
    x: Axis
    y: Axis
    fields: dict[tuple[int, int], tuple[str, Style]]


Chart = Lines | Dots | Map


def with_panels(chart: Chart) -> list[Chart]:
    return [chart] if isinstance(chart, Map) else [chart, *chart.panels]


@dataclass
class Figures:
    caption: str
    charts: list[Chart]


Block = Figures | Table
