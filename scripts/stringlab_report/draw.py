"""Draws a chart with matplotlib, and notes which artists show which algorithm."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.transforms import Affine2D

from .charts import GREY, Axis, Chart, Dots, Lines, Map, Series, limits_for
from .frames import (INK, LINE, WIDTH, WITH_SUFFIX, X_LABEL_LETTERS, Y_LABEL_LETTERS, Frame, cut,
                     literal, look, widest, wrapped)
from .summaries import Estimate
from .units import precise

PLUGIN_TINT = "#E4002B"
# Lengths are in points.
OVERLAP = 2  # markers that are closer than this hide each other
LARGEST_SHIFT = 2.2  # between two series that are drawn apart
ROOM_FOR_SHIFTS = 9  # for all of them together
SECOND_LABEL_LINE = 9

Point = tuple[float, Estimate]


@dataclass
class Part:
    """What a reader shows or hides as one: a series, or else an algorithm's line of dots."""
    algorithm: str
    series: Series | None = None
    artists: list[tuple[Any, list[str]]] = field(default_factory=list)  # with its markers in words


class Drawing(NamedTuple):
    frame: Frame
    parts: list[Part]


def takes(axis: Axis, value: float) -> bool:
    """Whether the axis can show the value."""
    return math.isfinite(value) and (value > 0 or not axis.log)


def reading_of(figure: Estimate, axis: Axis) -> str:
    value, low, high = (precise(part, axis.unit) for part in figure)
    return value if low == high else f"{value} ({low} to {high})"


def off_the_scale(series: list[Series], axis: Axis) -> list[str]:
    names = [one.label for one in series if one.label and one.algorithm and not one.faint and
             not all(takes(axis, figure.value) for _, figure in one.points)]
    return ["↓ 0, off the scale: " + ", ".join(names)] if names else []


def back_to_front(series: list[Series]) -> list[Series]:
    return sorted((one for one in series if one.points),
                  key=lambda one: (not one.faint, bool(one.label), one.style.heavy))


def limits_of(axis: Axis, series: list[Series]) -> tuple[float, float]:
    return axis.limits or limits_for([figure.value for one in series for _, figure in one.points
                                      if takes(axis, figure.value)], axis.log)


def plot(axes: Any, series: Series, points: list[Point], axis: Axis, name: Callable[[float], str],
         shift: float, sideways: bool = False) -> list[tuple[Any, list[str]]]:
    """The bars, line and markers of some points. `axis` is that of their figures: y, or x if they
    lie sideways, without a line. They are moved along the other axis by `shift`."""
    low, high = axes.get_xlim() if sideways else axes.get_ylim()
    offset = (0, -shift) if sideways else (shift, 0)
    moved = axes.transData + Affine2D().translate(*offset)
    artists = []

    def add(pairs: list[tuple[float, float]], readings: list[str], **options: Any) -> None:
        places, values = zip(*pairs)
        xs, ys = (values, places) if sideways else (places, values)
        line = Line2D(xs, ys, transform=moved, clip_on=not readings, **options)
        artists.append((axes.add_artist(line), readings))

    style = look(series.style, series.faint)
    bars = []
    for place, figure in points:
        if figure.low < figure.high and takes(axis, figure.value):
            # All bars are one line, which a NaN interrupts.
            bars += [(place, figure.low), (place, figure.high), (place, math.nan)]
    if bars:
        add(bars, [], color=style["color"], linewidth=0.8, solid_capstyle="butt")
    if series.style.dashes and not sideways:
        add([(place, figure.value if takes(axis, figure.value) else math.nan)
             for place, figure in points], [], **style | {"marker": "none"})
    # A series without markers still gets a ring at each point that is set apart.
    markers = series.style._replace(marker=series.style.marker or "o", dashes="")
    for hollow in (False, True):
        if not hollow and not series.style.marker:
            continue
        visible = [(place, figure) for place, figure in points
                   if (place in series.hollow) == hollow and low <= figure.value <= high]
        if visible:
            add([(place, figure.value) for place, figure in visible],
                [f"{name(place)}: {reading_of(figure, axis)}" for place, figure in visible],
                **look(markers, series.faint, hollow))
    return artists


def offset_from_middle(rank: int, among: int) -> float:
    return rank - (among - 1) / 2


def shifts_of(chart: Lines, axes: Any) -> dict[str, float]:
    """Algorithms that would hide each other at most of their points are drawn a little apart."""
    heights: dict[str, dict[float, float]] = {}  # on the page, for each algorithm and x
    for one in chart.series:
        points = [(x, y.value) for x, y in one.points if takes(chart.y, y.value)]
        if points and one.algorithm and one.label and not one.faint:
            on_page = axes.transData.transform(points)
            heights[one.algorithm] = dict(zip(dict(points), on_page[:, 1]))

    def hides(own: dict[float, float], other: dict[float, float]) -> bool:
        close = [x for x in own if x in other and abs(own[x] - other[x]) < OVERLAP]
        return other is not own and len(close) > len(own) / 2

    crowded = [name for name, own in heights.items()
               if any(hides(own, other) for other in heights.values())]
    step = min(LARGEST_SHIFT, ROOM_FOR_SHIFTS / max(1, len(crowded)))
    return {name: offset_from_middle(rank, len(crowded)) * step
            for rank, name in enumerate(crowded)}


def frame_for_lines(chart: Lines) -> Frame:
    """Its margins leave room for wide ticks, upright names and labels that take two lines."""
    left = 60 if chart.y.unit in WITH_SUFFIX else 50
    if len(chart.y.label) > Y_LABEL_LETTERS:
        left += SECOND_LABEL_LINE
    below = 66 if chart.x.names else 30
    if len(chart.x.label) > X_LABEL_LETTERS:
        below += SECOND_LABEL_LINE
    return Frame(chart.title, chart.notes + off_the_scale(chart.series, chart.y), chart.series,
                 height=148, left=left, right=10, below=below)


def draw_lines(chart: Lines) -> Drawing:
    def name(place: float) -> str:
        if chart.x.names:
            return chart.x.names[int(place)]
        number = precise(place, "number")
        return f"{chart.x.symbol} = {number}" if chart.x.symbol else number

    frame = frame_for_lines(chart)
    axes = frame.axes
    places = sorted({x for one in chart.series for x, _ in one.points if takes(chart.x, x)})
    ends = chart.x.limits or limits_for(places, chart.x.log)
    if len(places) > 1 and not (chart.x.limits or chart.x.log):
        margin = 0.06 * (places[-1] - places[0])
        ends = places[0] - margin, places[-1] + margin
    frame.set_axis("x", chart.x, ends, places)
    frame.set_axis("y", chart.y, limits_of(chart.y, chart.series), [])
    if chart.x.names:
        axes.tick_params(axis="x", labelrotation=90, labelsize=7)
    axes.yaxis.grid(True)
    shifts = shifts_of(chart, axes)
    parts = []
    for one in back_to_front(chart.series):
        points = [(x, y) for x, y in one.points if takes(chart.x, x)]
        if points:
            artists = plot(axes, one, points, chart.y, name, shifts.get(one.algorithm, 0))
            parts.append(Part(one.algorithm, one, artists))
    if chart.rings:
        axes.plot(*zip(*chart.rings), "o", ms=12, mfc="none", color=INK, zorder=3)
    return Drawing(frame, parts)


def write_beside(frame: Frame, x: float, line: int, text: str, **options: Any) -> Any:
    _, middle = frame.axes.transData.transform((1, line))
    return frame.write(x, middle - 2.7, text, **options)


def algorithm_line(frame: Frame, chart: Dots, line: int, name: str) -> Part:
    axes, plugin = frame.axes, line in chart.plugins
    own = [(one, figure) for one in chart.series for place, figure in one.points if place == line]
    emphasis = {"color": PLUGIN_TINT, "weight": "bold"} if plugin else {}
    artists = [write_beside(frame, axes.bbox.x0 - 9, line, name, ha="right", **emphasis)]
    if plugin:
        artists.append(axes.axhspan(line - 0.5, line + 0.5, color=PLUGIN_TINT, alpha=0.12, lw=0))
    if ends := [figure.value for one, figure in own
                if takes(chart.x, figure.value) and one.style.marker != "|"]:
        artists.append(axes.add_artist(Line2D([min(ends), max(ends)], [line] * 2, color="#c4c4c4")))
    if not all(takes(chart.x, figure.value) for _, figure in own):
        artists.append(write_beside(frame, axes.bbox.x0 - 6, line, "0", size=7, color=GREY))
    if line in chart.beyond:
        artists.append(write_beside(frame, WIDTH - 2, line, chart.beyond[line], ha="right",
                                    size=6.5, color=GREY))
    part = Part(chart.algorithms[line], None, [(artist, []) for artist in artists])
    for one, figure in own:
        rank = offset_from_middle(chart.series.index(one), len(chart.series))
        part.artists += plot(axes, one, [(line, figure)], chart.x, lambda _: one.label,
                             rank * 5 / len(chart.series), sideways=True)
    return part


def draw_dots(chart: Dots) -> Drawing:
    """The axis is on top, so that the page can drop lines from below it."""
    names = [cut(name, 28) for name in chart.names]
    frame = Frame(chart.title, chart.notes + off_the_scale(chart.series, chart.x), chart.series,
                  LINE * len(names) * (1 if chart.algorithms else 1.5),
                  left=min(widest(names) * (1.15 if chart.plugins else 1) + 12, 0.6 * WIDTH),
                  right=max(16, 0.82 * widest(list(chart.beyond.values())) + 5), above=22, below=4)
    axes = frame.axes
    axes.set(ylim=(len(names) - 0.5, -0.5), frame_on=False)
    axes.yaxis.set_visible(False)
    axes.tick_params(axis="x", length=0, labeltop=True, labelbottom=False)
    axes.xaxis.set_label_position("top")
    frame.set_axis("x", chart.x, limits_of(chart.x, chart.series), [])
    axes.xaxis.grid(True)
    if chart.algorithms:
        return Drawing(frame, [algorithm_line(frame, chart, line, name)
                               for line, name in enumerate(names)])
    for line, name in enumerate(names):
        write_beside(frame, axes.bbox.x0 - 9, line, name, ha="right")
    axes.hlines([line + 0.5 for line in range(len(names))], *axes.get_xlim(), "#e9e9e9", lw=0.8,
                zorder=0)
    series = back_to_front(chart.series)
    front = [one for one in series if not one.faint]
    parts = []
    for one in series:
        shift = 0.0
        if not one.faint:
            shift = offset_from_middle(front.index(one), len(front)) * 10 / len(front)
        artists = plot(axes, one, one.points, chart.x, lambda place: chart.names[int(place)], shift,
                       sideways=True)
        parts.append(Part(one.algorithm, one, artists))
    return Drawing(frame, parts)


def draw_map(chart: Map) -> Drawing:
    left = 20 + widest(chart.y.names)
    frame = Frame(chart.title, [], [], 38 * len(chart.y.names), left)
    width = (WIDTH - left - 6) / len(chart.x.names)
    size = min(7.8, width / 6.5)
    for (x, y), (text, style) in chart.fields.items():
        frame.axes.add_artist(Rectangle((x - 0.5, y - 0.5), 1, 1, fc=style.colour, ec="white",
                                        lw=1.5, alpha=0.14 if style.marker == "*" else 0.33))
        lines = [part for line in text.splitlines()
                 for part in wrapped(line, int(1.7 * width / size), 3)]
        frame.axes.text(x, y, literal("\n".join(lines)), ha="center", va="center", size=size,
                        weight="bold" if style.heavy else "normal")
    frame.axes.set_frame_on(False)
    frame.axes.tick_params(length=0, pad=3)
    frame.set_axis("x", chart.x, None, [])
    frame.set_axis("y", chart.y, None, [])
    return Drawing(frame, [])


def drawing_of(chart: Chart) -> Drawing:
    if isinstance(chart, Lines):
        return draw_lines(chart)
    if isinstance(chart, Dots):
        return draw_dots(chart)
    return draw_map(chart)
