"""A table, and its forms for a spreadsheet and the terminal."""

import csv
import io
import re
from dataclasses import dataclass

from .results import Value
from .units import Unit, shown

# What a spreadsheet would take for a formula, a number, a truth value or a date. `csv_text` in
# harness/results/export.cpp guards the same names, and tests/cli/test_export.py holds both to that.
MONTHS = "|".join(month[:length] for month in (
    "january february march april may june july august september october november december"
).split() for length in range(3, len(month) + 1))
LOOKS_LIKE_A_VALUE = re.compile(
    r"\s*[-+=@#'−＝＋－＠].*"  # a formula or an error value
    r"|\s*[.($€£¥]?\d[-+\d\s.,:/%e)]*"  # a number, an amount, a time or a date in digits
    r"|true|false"
    rf"|(?:{MONTHS})[-\d\s/.,:]+",  # as the gene names MARCH1 and SEPT2
    re.IGNORECASE | re.DOTALL)


@dataclass
class Table:
    name: str  # of its files
    columns: list[tuple[str, Unit]]
    rows: list[list[Value | None]]
    caption: str = ""
    in_print: "Table | None" = None  # for LaTeX, if a page needs other columns

    def __post_init__(self) -> None:
        """Drops the columns that are empty in every row."""
        kept = [i for i in range(len(self.columns))
                if not self.rows or any(row[i] not in (None, "") for row in self.rows)]
        self.columns = [self.columns[i] for i in kept]
        self.rows = [[row[i] for i in kept] for row in self.rows]

    def lines(self) -> list[list[str]]:
        """The heading and the rows, as they are shown."""
        return [[shown(name) for name, _ in self.columns]] + [
            [shown(value, unit) for value, (_, unit) in zip(row, self.columns)]
            for row in self.rows]

    def as_csv(self) -> str:
        """Numbers are whole, in nanoseconds and bytes. Text stays text in a spreadsheet."""
        def field(value: Value | None) -> str:
            if isinstance(value, str):
                return "'" + value if LOOKS_LIKE_A_VALUE.fullmatch(value) else value
            return "" if value is None else f"{value:.12g}"

        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(field(name + (f" ({unit})" if unit in ("ns", "bytes") else ""))
                        for name, unit in self.columns)
        writer.writerows(map(field, row) for row in self.rows)
        return text.getvalue()

    def as_text(self) -> str:
        lines = self.lines()
        widths = [max(len(line[i]) for line in lines) for i in range(len(self.columns))]
        return "\n".join(
            "  ".join(cell.ljust(width) if unit == "text" else cell.rjust(width)
                      for cell, width, (_, unit) in zip(line, widths, self.columns)).rstrip()
            for line in lines)
