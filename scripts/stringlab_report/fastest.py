"""Maps of the fastest algorithm over σ and the pattern's length."""

from .charts import Axis, Chart, Map, Style
from .plots import AXIS_LABELS, TIME
from .results import Experiment, Row, grouped
from .units import described, shown

CAPTION = ("By median search time on uniformly random text, with the lead over the second. "
           "≈ marks a lead within the spread. Methods that need an index are left out.")


def length_key(row: Row) -> str:
    """A problem over two strings has only n."""
    return "m" if "m" in row.params else "n"


def place_of(row: Row) -> tuple[float, float]:
    return float(row.input.get("sigma", 0)), float(row.params[length_key(row)])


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
            places = set(map(place_of, rows))
            spans = all(len(set(side)) > 1 for side in zip(*places))
            if spans and len(places) > len(set(map(place_of, grids.get(problem, [])))):
                grids[problem] = rows
    return grids


def map_of(rows: list[Row], which: str, styles: dict[str, Style]) -> Map:
    sigmas, lengths = (sorted(set(side)) for side in zip(*map(place_of, rows)))
    fields = {}
    for (sigma, length), members in grouped(rows, place_of).items():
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
            maps.append(map_of(rows, "with tuned ones and peers", styles))
    return maps
