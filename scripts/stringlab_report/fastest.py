"""Maps of the fastest algorithm over σ and the pattern's length."""

from typing import NamedTuple

from .charts import Axis, Block, Chart, Figures, Map, Style
from .grid import AXIS_LABELS
from .metrics import TIME, TOTAL_TIME, Metric
from .results import Experiment, Row, alphabet_sizes, grouped
from .standings import LEAST_SURE_LEAD
from .units import described, shown

CAPTIONS = {
    TIME: "By median search time on uniformly random text, with the lead over the second. "
          "≈ marks a lead under 10%, or one that does not hold in every repetition. “All” adds "
          "the tuned ones and the peers. Methods that need an index are left out.",
    TOTAL_TIME: "The same with preparation included, where any algorithm has some."}

Place = tuple[float, float]


class Winner(NamedTuple):
    row: Row
    lead: float | None  # over the second
    sure: bool


def length_key(row: Row) -> str:
    """A problem over two strings has only n."""
    return "m" if "m" in row.params else "n"


def by_place(rows: list[Row]) -> dict[Place, list[Row]]:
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
                 if row.input.get("kind") == "uniform" and row.n and not row.indexes]
        for (problem, _), rows in grouped(timed, setting).items():
            places = by_place(rows)
            both_vary = all(len(set(coordinates)) > 1 for coordinates in zip(*places))
            if both_vary and len(places) > len(by_place(grids.get(problem, []))):
                grids[problem] = rows
    return grids


def winner_among(rows: list[Row], metric: Metric) -> Winner:
    first, *others = sorted(rows, key=metric.estimate)
    if not others:
        return Winner(first, None, True)
    best = metric.estimate(first)
    lead = metric.estimate(others[0]).value / best.value
    return Winner(first, lead, lead >= LEAST_SURE_LEAD and
                  all(best.high < metric.estimate(other).low for other in others))


def winners_of(experiments: list[Experiment],
               metric: Metric) -> dict[tuple[str, str], dict[Place, Winner]]:
    """The content of each map, by its problem and its choice of algorithms."""
    maps = {}
    for problem, rows in grids_of(experiments).items():
        textbook = [row for row in rows if row.kind == "textbook"]
        choices = {"textbook": textbook}
        if textbook != rows:
            choices["all"] = rows
        for which, chosen in choices.items():
            if any(metric is TIME or "prepare" in row.times for row in chosen):
                maps[problem, which] = {place: winner_among(members, metric)
                                        for place, members in by_place(chosen).items()}
    return maps


def map_of(name: str, title: str, winners: dict[Place, Winner], styles: dict[str, Style]) -> Map:
    sigmas, lengths = (sorted(set(side)) for side in zip(*winners))
    fields = {}
    for (sigma, length), (row, lead, sure) in winners.items():
        text = row.short_name
        if lead is not None:
            text += f"\n{lead:.1f}×" if sure else f"\n≈ {lead:.1f}×"
        fields[sigmas.index(sigma), lengths.index(length)] = text, styles[row.algorithm]
    any_row = list(winners.values())[-1].row
    key = length_key(any_row)
    fixed = described(item for item in any_row.params.items() if item[0] != key)
    return Map(name, title + (f": {fixed}" if fixed else ""),
               Axis(AXIS_LABELS["σ"], names=list(map(shown, sigmas))),
               Axis(f"length {key}", names=list(map(shown, lengths))), fields)


def maps_of(experiments: list[Experiment], styles: dict[str, Style]) -> list[Block]:
    blocks: list[Block] = []
    for metric, stem, words in ((TIME, "fastest", ""),
                                (TOTAL_TIME, "fastest-prepared", ", with preparation")):
        maps: list[Chart] = [
            map_of(f"{stem}-{problem}", f"{problem}, {which}{words}", winners, styles)
            for (problem, which), winners in winners_of(experiments, metric).items()]
        if maps:
            blocks.append(Figures(CAPTIONS[metric], maps))
    return blocks
