"""The lectures' claims and the plots of their evidence."""

from .charts import GREY, Axis, Chart, Lines, Series, Style, numbered_style
from .results import Json
from .summaries import exactly
from .tables import Table

ORDER = ("failed", "corrected", "answered", "holds", "skipped")
THEORY_DASHES = ("--", "-", "-.")
RIVAL_COLOURS = (GREY, "#CC79A7", "#999933")


def in_order(claims: list[Json]) -> list[Json]:
    """A verdict that this report does not know comes first."""
    ranks = {verdict: rank for rank, verdict in enumerate(ORDER)}
    return sorted(claims, key=lambda claim: ranks.get(claim["verdict"], -1))


def style_of(kind: str, number: int) -> Style:
    """The style of a plot's line, which is the `number`-th of its kind, from 0."""
    if kind == "theory":
        return Style("#000000", "", THEORY_DASHES[number % len(THEORY_DASHES)])
    if kind == "rival":
        return Style(RIVAL_COLOURS[number % len(RIVAL_COLOURS)], "", ":")
    return numbered_style(number)


def evidence_of(claim: Json) -> list[Chart]:
    charts: list[Chart] = []
    for plot in claim.get("series", []):
        series = []
        seen = {"measured": 0, "theory": 0, "rival": 0}
        for line in plot["lines"]:
            style = style_of(line["kind"], seen[line["kind"]])
            seen[line["kind"]] += 1
            label = line["label"] + (" (rejected)" if line["kind"] == "rival" else "")
            series.append(Series(label, style, [(x, exactly(y)) for x, y in line["points"]]))
        charts.append(Lines(f"claim-{claim['id']}", plot["title"],
                            Axis(plot["x_label"], log=plot["log_x"]),
                            Axis(plot["y_label"], log=plot["log_y"]), series))
    return charts


def with_conclusion(claim: Json) -> Json:
    """One cell holds both, so that no split of the table parts a verdict from its correction."""
    if claim["verdict"] not in ("corrected", "answered") or not claim.get("conclusion"):
        return claim
    return {**claim, "verdict": f"{claim['verdict']}: {claim['conclusion']}"}


def claims_table(claims: list[Json]) -> Table:
    def table_of(rows: list[Json], *keys: str) -> Table:
        return Table("claims", [(key, "text") for key in keys],
                     [[claim.get(key) for key in keys] for claim in rows])

    claims = in_order(claims)
    table = table_of(claims, "id", "verdict", "statement", "stated", "measured")
    table.in_print = table_of([with_conclusion(claim) for claim in claims],
                              "id", "statement", "verdict", "stated", "measured")
    return table
