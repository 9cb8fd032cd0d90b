"""A matplotlib figure without its data: heading, axes and legend. It can be read on a phone.

The margins are set here, since a layout engine would render each figure once more."""

import math
import textwrap
from typing import Any

import matplotlib
from matplotlib import ticker
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.textpath import TextToPath

from .charts import GREY, Axis, Series, Style
from .font import FAMILY
from .units import printable, tick

WIDTH = 295  # points, like all lengths here
LINE = 11  # of text
INK = "#1a1a1a"
FAINT = "#d9d9d9"
MARKER_SIZES = {"*": 7.5, "|": 9, "D": 3.8, "X": 6, "P": 6}
WITH_SUFFIX = ("rate", "ns", "bytes")  # the units whose ticks are wide
X_LABEL_LETTERS = 50  # in one line
Y_LABEL_LETTERS = 34
TICK_LETTERS = 46  # that fit along the x axis
MOST_VALUE_TICKS = 17

matplotlib.rcdefaults()  # a user's settings could send names through TeX, or crop the figures
matplotlib.rcParams.update({
    "font.size": 8, "font.sans-serif": [FAMILY], "text.color": INK,
    "svg.fonttype": "none", "svg.hashsalt": "stringlab", "pdf.fonttype": 42,
    "axes.spines.top": False, "axes.spines.right": False, "axes.axisbelow": True, "axes.titley": 1,
    "grid.color": "#e9e9e9", "ytick.left": False, "ytick.major.pad": 0, "xtick.major.size": 3,
    "legend.frameon": False, "legend.borderpad": 0, "legend.borderaxespad": 0,
    "legend.labelspacing": 0.35, "legend.columnspacing": 1, "legend.handletextpad": 0.5})


def cut(text: str, most: int) -> str:
    return printable(text if len(text) <= most else text[:most - 1] + "…")


def literal(text: str) -> str:
    """Matplotlib would read $…$ as a formula."""
    return text.replace("$", r"\$")


def wrapped(text: str, letters: int, lines: int = 4) -> list[str]:
    return textwrap.wrap(printable(text), max(4, letters), max_lines=lines, placeholder="…")


def widest(texts: list[str]) -> float:
    measure = TextToPath().get_text_width_height_descent
    return max((float(measure(text, FontProperties(), False)[0]) for text in texts), default=0)


def look(style: Style, faint: bool = False, hollow: bool = False) -> dict[str, Any]:
    """The style as keyword arguments of a Line2D."""
    colour = FAINT if faint else style.colour
    line_width = 1.2 if style.marker and not faint else 0.9
    edge_width = 0.3 if style.marker in ("X", "P") else 0.8
    if style.heavy:
        line_width, edge_width = 2.4, 1.8
    return {"color": colour, "linestyle": style.dashes or "none", "marker": style.marker or "none",
            "linewidth": line_width,
            "markersize": MARKER_SIZES.get(style.marker, 4.5) * (0.75 if faint else 1),
            "markeredgewidth": edge_width,
            "markerfacecolor": "white" if hollow or style.hollow else colour}


class Frame:
    def __init__(self, title: str, notes: list[str], series: list[Series], height: float,
                 left: float, right: float = 6, above: float = 0, below: float = 30) -> None:
        """The margins are around the axes, inside the heading and the legend."""
        heading = [(line, 9.0, INK) for line in wrapped(title, 54)]
        heading += [(line, 7.5, GREY) for note in notes for line in wrapped(note, 68)]
        self.legend = [one for one in series if one.label and not one.faint]
        labels = [cut(one.label, 56) for one in self.legend]
        columns = max(1, int(WIDTH // (widest(labels) + 28)))
        self.legend_height = LINE * math.ceil(len(labels) / columns) + 2
        bottom = self.legend_height + below
        self.height = bottom + height + above + LINE * len(heading) + 8
        self.figure = Figure((WIDTH / 72, self.height / 72), dpi=72)
        self.axes = self.figure.add_axes((left / WIDTH, bottom / self.height,
                                          1 - (left + right) / WIDTH, height / self.height))
        for number, (line, size, colour) in enumerate(heading, 1):
            self.write(3, self.height - LINE * number, line, size=size, color=colour)
        self.keys: list[Any] = []  # the legend's samples
        if labels:
            legend = self.figure.legend(
                [Line2D([], [], **look(one.style)) for one in self.legend], ["."] * len(labels),
                loc="upper center", bbox_to_anchor=(0.5, self.legend_height / self.height),
                ncol=columns)
            legend.set_gid("legend")
            for text, label in zip(legend.get_texts(), labels):
                text.set_text(literal(label))  # legend() would drop one that starts with _
            self.keys = legend.get_lines()

    def write(self, x: float, y: float, text: str, **options: Any) -> Any:
        return self.figure.text(x / WIDTH, y / self.height, literal(text), **options)

    def set_axis(self, which: str, axis: Axis, limits: tuple[float, float] | None,
                 values: list[float]) -> None:
        """`values` become the ticks if they are few and far enough apart."""
        side = getattr(self.axes, f"{which}axis")
        if axis.log:
            getattr(self.axes, f"set_{which}scale")("log")
        if axis.names:
            limits = -0.5, len(axis.names) - 0.5
        low, high = getattr(self.axes, f"set_{which}lim")(limits)
        side.set_minor_locator(ticker.NullLocator())
        if axis.names:
            stride = math.ceil(len(axis.names) / 20)
            side.set_ticks(range(0, len(axis.names), stride),
                           [literal(cut(name, 11)) for name in axis.names[::stride]])
        else:
            room = 46 if axis.unit in WITH_SUFFIX else 32
            most = 7 if which == "y" else max(3, int(self.axes.bbox.width / room))
            side.set_major_locator(locator(axis, low, high, values, most))
            side.set_major_formatter(lambda value, _: tick(value, axis.unit, axis.log))
        if which == "y":
            side.set_label_text(literal("\n".join(wrapped(axis.label, Y_LABEL_LETTERS, 2))),
                                va="top")
            side.set_label_coords(3 / WIDTH, sum(self.axes.get_position().intervaly) / 2,
                                  self.figure.transFigure)
        else:
            side.set_label_text(literal("\n".join(wrapped(axis.label, X_LABEL_LETTERS, 2))))


def locator(axis: Axis, low: float, high: float, values: list[float], most: int) -> Any:
    """Ticks at the data's own values if no two are crowded, and else at up to `most` round ones."""
    places = [math.log(value) if axis.log else value for value in values]
    gaps = [b - a for a, b in zip(places, places[1:])]
    if len(values) == 1:
        return ticker.FixedLocator(values)
    if gaps and min(gaps) > sum(gaps) / MOST_VALUE_TICKS:
        letters = max(len(tick(value, axis.unit, axis.log)) for value in values) + 1
        stride = math.ceil(letters * sum(gaps) / min(gaps) / TICK_LETTERS)
        return ticker.FixedLocator(values[::stride])
    if axis.log and high > 4 * low:
        return ticker.LogLocator(numticks=most + 1, subs=ticks_in_a_decade(high / low, most))
    return ticker.MaxNLocator(most, steps=[1, 2, 5, 10])


def ticks_in_a_decade(span: float, most: int) -> tuple[int, ...]:
    decades = math.log10(span)
    if 3 * decades <= most:
        return 1, 2, 5
    if decades < max(2, most / 2.5):
        return 1, 3
    return (1,)
