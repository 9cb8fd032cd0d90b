"""An experiment's key `ratio`: one algorithm against the fastest other one of each cell."""

import statistics
from collections.abc import Collection
from typing import NamedTuple

from .metrics import TIME, TOTAL_TIME
from .results import Experiment, Json, Row, Value, as_list, grouped
from .summaries import time_of, value_of
from .tables import Table
from .units import described, shown


class Contest(NamedTuple):
    ours: Row
    rivals: list[Row]

    @property
    def rival(self) -> Row:
        return min(self.rivals, key=TIME.estimate)

    @property
    def ratio(self) -> float:
        return TIME.estimate(self.rival).value / TIME.estimate(self.ours).value

    @property
    def with_preparation(self) -> float:
        """Against the rival that is fastest by that measure, which may be another."""
        best = min(map(TOTAL_TIME.estimate, self.rivals))
        return best.value / TOTAL_TIME.estimate(self.ours).value


def contests_of(experiment: Experiment, against: Collection[str] = ()) -> list[Contest]:
    name = experiment.definition["ratio"]["ours"]
    contests = []
    for rows in grouped(TIME.rows_of(experiment.measured), lambda row: row.cell).values():
        rivals = [row for row in rows
                  if row.algorithm != name and (not against or row.algorithm in against)]
        contests += [Contest(ours, rivals) for ours in rows if ours.algorithm == name and rivals]
    return contests


def cell_table(experiment: Experiment) -> Table:
    def speed(row: Row) -> float | None:
        n = row.params.get("n")
        return n / TIME.estimate(row).value if isinstance(n, float) else None

    def line(contest: Contest) -> list[Value | None]:
        ours, rival = contest.ours, contest.rival
        return [ours.source, described(item for item in ours.params.items()), contest.ratio,
                value_of(time_of(ours)), speed(ours), value_of(time_of(ours, "prepare")),
                ours.memory.get("peak"), rival.short_name, value_of(time_of(rival)), speed(rival),
                value_of(time_of(rival, "prepare")), rival.memory.get("peak"),
                contest.with_preparation]

    return Table(f"{experiment.name}-ratios",
                 [("source", "text"), ("cell", "text"), ("ratio", "ratio"), ("search", "ns"),
                  ("GB/s", "number"), ("prepare", "ns"), ("memory", "bytes"), ("rival", "text"),
                  ("its search", "ns"), ("its GB/s", "number"), ("its prepare", "ns"),
                  ("its memory", "bytes"), ("with preparation", "ratio")],
                 [line(contest) for contest in contests_of(experiment)],
                 experiment.definition["ratio"]["ours"] +
                 " against the fastest rival of each cell.")


def target_line(experiment: Experiment, target: Json) -> list[Value | None]:
    where = target.get("where", {})

    def is_in_scope(row: Row) -> bool:
        return all(row.place.get(key) in as_list(values) for key, values in where.items())

    ours = experiment.definition["ratio"]["ours"]
    against = [str(name) for name in as_list(target.get("against", []))]
    contests = [contest for contest in contests_of(experiment, against)
                if is_in_scope(contest.ours)]
    prepared = [contest.with_preparation for contest in contests]
    with_preparation = target.get("time") == "with-preparation"
    ratios = prepared if with_preparation else [contest.ratio for contest in contests]
    cells = len({row.cell for row in experiment.rows if is_in_scope(row)})
    least = float(target["at_least"])
    floor = float(target.get("lowest", min(1, least)))
    scope = [f"{key} = {', '.join(map(shown, as_list(values)))}" for key, values in where.items()]
    if with_preparation:
        scope.append("with preparation")
    line: list[Value | None] = [experiment.name, ours, "; ".join(scope) or "all", least,
                                f"{len(ratios)} of {cells}"]
    last_columns = [", ".join(against) or None, target.get("job"), floor]
    if not ratios:
        return [*line, None, None, None, "not measured", None, None, None, *last_columns]
    mean = statistics.geometric_mean(ratios)
    if mean < least or min(ratios) < floor:
        verdict = "missed"
    elif len(ratios) < cells:
        verdict = "met in part"
    else:
        verdict = "met"
    lost = sum(ratio < 1 for ratio in ratios)
    return [*line, mean, min(ratios), lost, verdict, statistics.median(ratios),
            statistics.median(prepared), min(prepared), *last_columns]


def target_table(experiments: list[Experiment]) -> Table:
    return Table("targets",
                 [("experiment", "text"), ("ours", "text"), ("where", "text"), ("target", "ratio"),
                  ("cells", "text"), ("mean", "ratio"), ("lowest", "ratio"), ("lost", "count"),
                  ("verdict", "text"), ("median", "ratio"), ("median with preparation", "ratio"),
                  ("lowest with preparation", "ratio"), ("against", "text"), ("job", "text"),
                  ("target for each cell", "ratio")],
                 [target_line(experiment, target) for experiment in experiments
                  for target in experiment.definition.get("ratio", {}).get("targets", [])],
                 "Geometric means of speed ratios. A target is met if the mean reaches it and no "
                 "cell is below the target for each cell.")
