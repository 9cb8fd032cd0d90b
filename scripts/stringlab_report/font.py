"""A copy of the figures' font with only the letters that a report needs.

Matplotlib cuts its font down for each PDF. From the whole font, that is half a figure's time."""

import string
from pathlib import Path

from fontTools import subset
from matplotlib.font_manager import FontProperties, findfont, fontManager

FAMILY = "DejaVu Sans"
# What drawing adds to a chart's own words, and the spaces that repr() would spell out.
ALWAYS = string.printable + "…↓µ×\ufffd\xa0\xad\u202f" + "".join(map(chr, range(0x2000, 0x2010)))


def write_font(text: str, path: Path) -> None:
    options = subset.Options(glyph_names=True, legacy_kern=True, notdef_outline=True)
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "MATH", "FFTM"]  # matplotlib reads none
    cutter = subset.Subsetter(options)
    cutter.populate(text="".join({*text, *ALWAYS}))
    with subset.load_font(findfont(FontProperties(family=[FAMILY])), options) as font:
        cutter.subset(font)
        font.save(path)


def prefer_font(path: Path) -> None:
    """Of two fonts with one name, matplotlib takes the first."""
    fontManager.addfont(path)
    fontManager.ttflist.insert(0, fontManager.ttflist.pop())
