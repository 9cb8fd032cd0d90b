"""Maps of the fastest algorithm over σ and the pattern's length."""

from .charts import Axis, Chart, Map, Style
from .plots import AXIS_LABELS, TIME
from .results import Experiment, Row, alphabet_sizes, grouped
from .units import described, shown

CAPTION = ("By median search time on uniformly random text, with the lead over the second. "
           "≈ marks a lead within the spread. “All” adds the tuned ones and the peers. Methods "
           "that need an index are left out.")


def length_key(row: Row) -> str:
    """A problem over two strings has only n."""
    return "m" if "m" in row.params else "n"


def by_place(rows: list[Row]) -> dict[tuple[float, float], list[Row]]:
    sigmas = alphabet_sizes(rows)
    return grouped(rows, lambda row: (sigmas[row.source], float(row.params[length_key(row)])))


def grids_of(experiments: list[Experiment]) -> dict[str, list[Row]]:
    """For each problem, the rows of one experiment that cover most of the plane."""
    def setting(row: Row) -> tuple[str, str]:
        return row.problem, described(item for item in row.params.items()
                                      if item[0] != length_key(row))

    grids: dict[str, list[Row]] = {}
    for experiment in experiments:
        timed = [row for row in TIME.rows_of(experiment.measured)
                 if row.input.get("kind") == "uniform" and not row.indexes]
        for (problem, _), rows in grouped(timed, setting).items():
            places = by_place(rows)
            spans = all(len(set(side)) > 1 for side in zip(*places))
            if spans and len(places) > len(by_place(grids.get(problem, []))):
                grids[problem] = rows
    return grids


def map_of(rows: list[Row], which: str, styles: dict[str, Style]) -> Map:
    sigmas, lengths = (sorted(set(side)) for side in zip(*by_place(rows)))
    fields = {}
    for (sigma, length), members in by_place(rows).items():
        first, *others = sorted(members, key=TIME.estimate)
        text = first.short_name
        if others:
            best, second = TIME.estimate(first), TIME.estimate(others[0])
            text += f"\n{'≈ ' if best.high >= second.low else ''}{second.value / best.value:.1f}×"
        fields[sigmas.index(sigma), lengths.index(length)] = text, styles[first.algorithm]
    key = length_key(rows[0])
    fixed = described(item for item in rows[0].params.items() if item[0] != key)
    return Map(f"fastest-{rows[0].problem}",
               f"{rows[0].problem}, {which}" + (f": {fixed}" if fixed else ""),
               Axis(AXIS_LABELS["σ"], names=list(map(shown, sigmas))),
               Axis(f"length {key}", names=list(map(shown, lengths))), fields)


def maps_of(experiments: list[Experiment], styles: dict[str, Style]) -> list[Chart]:
    maps: list[Chart] = []
    for rows in grids_of(experiments).values():
        textbook = [row for row in rows if row.kind == "textbook"]
        if textbook:
            maps.append(map_of(textbook, "textbook", styles))
        if len(textbook) < len(rows):
            maps.append(map_of(rows, "all", styles))
    return maps
