"""A table as LaTeX that fits an article's page.

It needs booktabs and nothing else, and may stand in a float or a box. That rules out longtable and
scaling, so lines and pages are broken here, from the widths of the standard font."""

import unicodedata
from collections.abc import Iterator

from .latex_text import escaped, width_of
from .tables import Table

Row = list[str]

# Widths are in ems. In the document's own size, 10 to 12 points, on an indented line:
PLAIN_WIDTH, PLAIN_GAP, PLAIN_LINES = 31, 1.2, 28
# In 8 points, on a line of 345. A piece leaves room on its page for a heading or a caption.
SMALL = r"\fontsize{8}{9.6}\selectfont\setlength{\tabcolsep}{2.5pt}%"
WIDTH, GAP, LINES = 40.3, .6, 46
APART = .8  # more between a right-aligned column and a left-aligned one after it
UNBROKEN = 12  # a word or a number that is wider may be broken


def place_to_break(line: str) -> int:
    """After the last space; in one long word, after its last slash or hyphen; else at the end."""
    if " " in line:
        return line.rindex(" ") + 1
    if "/" in line or "-" in line:
        return max(line.rfind("/"), line.rfind("-")) + 1
    return len(line)


def wrapped(text: str, width: float) -> list[str]:
    if width_of(text) <= width + 1e-6:
        return [text]
    lines, line = [], ""
    for symbol in text:
        while line and symbol != " " and width_of(line + symbol) > width + 1e-6:
            cut = place_to_break(line)
            lines.append(line[:cut].rstrip())
            line = line[cut:]
        if symbol != " " or not line.endswith(" "):
            line += symbol
    return lines + [line]


def least_width(cells: Row, is_text: bool) -> float:
    """A heading may break at any space, a number at none, and prose needs room to be read."""
    heading = max(map(width_of, cells[0].split()), default=0)
    body = max(map(width_of, cells[1:]), default=0)
    if is_text and body <= 2 * UNBROKEN:
        body = max((width_of(word) for cell in cells[1:] for word in cell.split()), default=0)
    return min(max(heading, body), UNBROKEN)


def taken(widths: list[float], sides: str) -> float:
    """The width of a small table with these columns."""
    return sum(width + GAP for width in widths) + APART * sides.count("rl")


def groups_of(least: list[float], sides: str, keys: int) -> Iterator[list[int]]:
    """The columns of each part of a table that is too wide. All start with the first `keys`."""
    group = list(range(keys))
    for column in range(keys, len(least)):
        wider = [*group, column]
        width = taken([least[c] for c in wider], "".join(sides[c] for c in wider))
        if len(group) > keys and width > WIDTH:
            yield group
            group = list(range(keys))
        group.append(column)
    yield group


def fair_shares(wanted: list[float], supply: float) -> list[float]:
    """The smallest wishes are met first, and the others get equal parts of what is left."""
    shares = list(wanted)
    smallest_first = sorted(range(len(wanted)), key=lambda i: wanted[i])
    for served, i in enumerate(smallest_first):
        shares[i] = min(wanted[i], supply / (len(wanted) - served))
        supply -= shares[i]
    return shares


def widened(least: list[float], columns: list[Row], sides: str) -> list[float]:
    """Shares out the rest of the line: first so that rows need not break, then headings."""
    widths = least
    bodies = [cells[1:] for cells in columns]
    for cells_to_fit in (bodies, columns):
        wanted = [max(0, max(map(width_of, cells), default=0) - width)
                  for cells, width in zip(cells_to_fit, widths)]
        granted = fair_shares(wanted, WIDTH - taken(widths, sides))
        widths = [width + more for width, more in zip(widths, granted)]
    return widths


def lines_of(row: Row, widths: list[float]) -> list[str]:
    cells = [wrapped(cell, width) for cell, width in zip(row, widths)]
    return [" & ".join(escaped(cell[i]) if i < len(cell) else "" for cell in cells) + r" \\"
            for i in range(max(map(len, cells)))]


def tabular(sides: str, head: list[str], body: list[str]) -> list[str]:
    return [rf"\begin{{tabular}}{{{sides}}}", r"\toprule", *head, r"\midrule", *body,
            r"\bottomrule", r"\end{tabular}"]


def pieces_of(rows: list[Row], widths: list[float], sides: str) -> Iterator[list[str]]:
    """Tabulars of at most a page. Only a row that is longer than that is torn."""
    head, *body = (lines_of(row, widths) for row in rows)
    if len(head) > LINES // 4:  # too long to repeat
        head, body = head[:1], [head[1:], *body]
    space = [r"\addlinespace"] if any(len(lines) > 1 for lines in body) else []
    sides = sides.replace("rl", rf"r@{{\hspace{{{GAP + APART:g}em}}}}l")
    room = LINES - len(head)
    piece: list[str] = []
    for lines in body:
        for start in range(0, len(lines), room):
            part = lines[start:start + room]
            if piece and len(piece) + len(space) + len(part) > room:
                yield tabular(sides, head, piece)
                piece = []
            piece += (space if piece else []) + part
    yield tabular(sides, head, piece)


def key_columns(body: list[Row], columns: int) -> int:
    """How many columns from the left it takes to tell all rows apart."""
    for count in range(1, columns):
        if len({tuple(row[:count]) for row in body}) == len(body):
            return count
    return columns


def small_pieces(rows: list[Row], sides: str) -> Iterator[list[str]]:
    columns = [list(cells) for cells in zip(*rows)]
    least = [least_width(cells, side == "l") for cells, side in zip(columns, sides)]
    keys = 0
    if taken(least, sides) > WIDTH:
        # Each part repeats the columns that tell the rows apart or, if those are wide, a number.
        keys = key_columns(rows[1:], len(sides))
        if taken(least[:keys], sides[:keys]) > WIDTH - UNBROKEN - 3:
            columns.insert(0, ["row", *map(str, range(1, len(rows)))])
            keys, sides, least = 1, "r" + sides, [least_width(columns[0], False), *least]
    for group in groups_of(least, sides, keys):
        chosen, own_sides = [columns[c] for c in group], "".join(sides[c] for c in group)
        yield from pieces_of([list(row) for row in zip(*chosen)],
                             widened([least[c] for c in group], chosen, own_sides), own_sides)


def as_latex(table: Table) -> str:
    table = table.in_print or table
    rows = [[unicodedata.normalize("NFC", cell) for cell in line] or [""] for line in table.lines()]
    sides = "".join("l" if unit == "text" else "r" for _, unit in table.columns) or "l"
    widths = [max(map(width_of, cells)) for cells in zip(*rows)]
    if len(rows) <= PLAIN_LINES and sum(width + PLAIN_GAP for width in widths) <= PLAIN_WIDTH:
        head, *body = (line for row in rows for line in lines_of(row, widths))
        lines = tabular(sides, [head], body)
    else:
        # In a box such as \resizebox's, paragraphs need a \vbox around them.
        lines = [r"\par\ifhmode\expandafter\vbox\fi{%", SMALL]
        for number, piece in enumerate(small_pieces(rows, sides)):
            lines.append(r"\noindent" if number == 0 else r"\bigskip\noindent")
            lines += [*piece[:-1], piece[-1] + r"\par"]
        lines.append("}%")
    return "\n".join([r"% \usepackage{booktabs}", *lines, ""])
