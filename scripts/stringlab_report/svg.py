"""Saves a figure, and turns its SVG into a part of the page that page.js can choose from and read.

To keep the page small, styles, markers and clips stand once for all figures."""

import re
import warnings
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

from .charts import Chart
from .draw import Drawing, Part, drawing_of
from .frames import FAINT, LINE, WIDTH
from .units import printable

LONG_NUMBER = re.compile(r"(\.\d\d)\d+")


class Entry(NamedTuple):
    key: str  # SVG
    label: str
    algorithm: str


class Inline(NamedTuple):
    svg: str
    legend: list[Entry]  # the page sets its own, which changes with the reader's choice
    definitions: dict[str, str]  # by their ids, which follow from their content


def as_text(element: Element) -> str:
    return tostring(element, encoding="unicode")


def titled(element: Element, text: str) -> None:
    SubElement(element, "title").text = printable(text)


def shortened(svg: bytes) -> Element:
    """Parses the SVG, and drops namespaces, white space and digits that nobody sees."""
    root = fromstring(svg)
    for element in root.iter():
        element.tag, element.tail = element.tag.rpartition("}")[2], None
        element.text = element.text if element.tag == "text" else None
        element.attrib = {
            key.rpartition("}")[2]: LONG_NUMBER.sub(r"\1", " ".join(value.split()))
            for key, value in element.items() if not value.startswith("rotate(-0 ")}
    return root


def shapes_in(parent: Element, definitions: dict[str, str]) -> Iterator[Element]:
    """The parent's children, with bare groups dissolved and styles turned into classes."""
    for element in parent:
        if element.tag == "defs":
            for shared in element.findall("*[@id]"):
                shared.attrib.pop("style", None)  # each use of a marker has it too
                definitions[shared.attrib["id"]] = as_text(shared)
            continue
        element.attrib.pop("id", None)
        if style := element.attrib.pop("style", None):
            name = element.attrib["class"] = f"s{zlib.crc32(style.encode()):x}"
            definitions[name] = f"<style>.{name}{{{style}}}</style>"
        element[:] = list(shapes_in(element, definitions))
        if element.tag == "g" and not element.attrib:
            yield from list(element)
        else:
            yield element


def group_of(part: Part, found: dict[str | None, Element]) -> Element:
    """Takes the part's artists out of their places. A series is drawn in its group's `color`, so
    that a style rule can turn it grey."""
    series = part.series
    kind = "line"
    if series:
        kind = "series faint" if series.faint else "series"
    group = Element("g", {"class": kind})
    if part.algorithm:
        group.set("data-algorithm", printable(part.algorithm))
    if series and series.label:
        titled(group, series.label)
    for artist, readings in part.artists:
        drawn = found[artist.get_gid()]
        for marker, reading in zip(list(drawn.iter("use")), readings, strict=True):
            titled(marker, reading)
        group.extend(drawn)
        drawn.clear()
    if series:
        group.set("color", series.style.colour)
        own = FAINT if series.faint else series.style.colour.lower()
        for shape in group.findall(".//*[@style]"):
            style = shape.attrib["style"].replace(own, "currentColor")
            shape.set("style", f"fill: currentColor; {style}")
    return group


def inline(drawing: Drawing, svg: bytes, description: str) -> Inline:
    frame = drawing.frame
    root = shortened(svg)
    found = {group.get("id"): group for group in root.iter("g")}
    definitions: dict[str, str] = {}
    legend = []
    for series, key in zip(frame.legend, frame.keys, strict=True):
        x, y = key.get_transform().transform(key.get_xydata()).mean(axis=0)
        sample = Element("svg", viewBox=f"{x - 9:.1f} {frame.height - y - 5.25:.1f} 18 10.5")
        sample.extend(list(shapes_in(found[key.get_gid()], definitions)))
        legend.append(Entry(as_text(sample), series.label, series.algorithm))
    if legend:
        found["legend"].clear()
    groups = [group_of(part, found) for part in drawing.parts]
    root.extend(groups)
    plot = Element("svg", {"class": "plot", "role": "img", "aria-label": printable(description),
                           "viewBox": f"0 0 {WIDTH} {frame.height - frame.legend_height:g}",
                           "data-pitch": str(LINE)})
    plot.extend([shape for shape in shapes_in(root, definitions) if shape.tag != "metadata"])
    return Inline(as_text(plot), legend, definitions)


def save(chart: Chart, folder: Path, for_page: bool) -> Inline | None:
    """Writes NAME.svg and NAME.pdf, without dates: the same results give the same bytes."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # a browser has more fonts
        drawing = drawing_of(chart)
        artists = [artist for part in drawing.parts for artist, _ in part.artists]
        for number, artist in enumerate(artists + drawing.frame.keys):
            artist.set_gid(f"part-{number}")
        figure, path = drawing.frame.figure, folder / f"{chart.name}.svg"
        figure.savefig(path.with_suffix(".pdf"), metadata={"CreationDate": None})
        figure.savefig(path, metadata={"Date": None, "Creator": None})
    if not for_page:
        return None
    return inline(drawing, path.read_bytes(), f"{chart.title}; {chart.x.label}")
