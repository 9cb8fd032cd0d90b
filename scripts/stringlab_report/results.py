"""Reads a folder of result files."""

import json
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

Json = dict[str, Any]
Value = float | str
Key = TypeVar("Key", bound=Hashable)
Item = TypeVar("Item")

FORMAT_VERSION = 1
# Older files do not say which algorithms compare two strings. These were the problems that did.
OLDER_PAIR_PROBLEMS = ("alignment", "edit", "hamming", "lcf", "lcs", "qgram")
# Files from before the key "screened" say so only by starting the message with this.
OLDER_SCREEN_MESSAGE = "screened out"


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups: dict[Key, list[Item]] = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return dict(groups)


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def numbers(values: Iterable[Any]) -> list[float]:
    return [float(value) for value in values]


class Row:
    """One algorithm on one cell."""

    def __init__(self, row: Json, entry: Json) -> None:
        self.algorithm = str(row["algorithm"])
        self.problem, _, self.short_name = self.algorithm.partition("/")
        self.kind = str(entry.get("kind", "textbook"))
        self.family = str(entry.get("family", ""))
        self.taught = bool(entry.get("taught"))
        # A search of a text for patterns, unlike a comparison of two strings.
        self.is_search = not entry.get("compares_pair", self.problem in OLDER_PAIR_PROBLEMS)
        self.source = str(row["source"])
        self.params: dict[str, Value] = {
            key: value if isinstance(value, str) else float(value)
            for key, value in row["params"].items()}
        self.status = str(row["status"])
        self.message = str(row.get("message", ""))
        # Skipped for being far slower than the two fastest.
        self.is_screened = bool(row.get("screened")) or (
            self.status == "skipped" and self.message.startswith(OLDER_SCREEN_MESSAGE))
        self.input: Json = dict(row.get("input", {}))
        self.machine = str(row.get("machine", ""))
        self.times = {phase: numbers(times) for phase, times in row.get("time_ns", {}).items()}
        self.memchr = numbers(row.get("memchr_ns", []))
        self.memory = {key: float(size) for key, size in row.get("memory_bytes", {}).items()}
        self.indexes = "index" in (*entry.get("phases", ()), *self.times)

        theory = row.get("theory", {})
        searched = row.get("counts", {}).get("search", {})
        counted = [name for name, values in searched.items() if any(values)]
        self.exact: Json = dict(row.get("exact", {}))
        self.work_name = str(entry.get("work") or theory.get("count") or self.exact.get("count") or
                             next(iter(counted), "comparisons"))
        self.work = numbers(searched.get(self.work_name, []))
        self.reads = numbers(searched.get("reads", []))
        self.bound, self.expected = (
            float(theory[key]) if key in theory else None for key in ("at_most", "uniform_mean"))
        # Older files do not say which formulas are exact.
        self.expected_is = "approximate" if theory.get("approximate", True) else "exact"
        if "mean" in self.exact:
            self.expected = float(self.exact["mean"])
            self.expected_is = ("exact for sampled patterns"
                                if self.exact["patterns"] == "sampled" else "exact")
        if self.expected is None:
            self.expected_is = ""
        self.markov = numbers(model["mean"] for model in self.exact.get("markov", []))
        self.distribution = [(float(cost), float(share))
                             for cost, share in self.exact.get("distribution", [])]

    @property
    def cell(self) -> tuple[str, tuple[tuple[str, Value], ...]]:
        return self.source, tuple(self.params.items())

    @property
    def place(self) -> dict[str, Value]:
        place: dict[str, Value] = {"source": self.source}
        return place | self.params

    @property
    def is_worst_case(self) -> bool:
        return self.input.get("kind") == "worst-case"

    @property
    def is_plugin(self) -> bool:
        return self.kind == "plugin"

    @property
    def has_failed(self) -> bool:
        return self.status not in ("ok", "unsupported", "skipped")

    @property
    def n(self) -> float:
        """0 if it is not known."""
        n = self.params.get("n")
        return n if isinstance(n, float) else 0


def alphabet_sizes(rows: list[Row]) -> dict[str, float]:
    """For each source, the most symbols in any of its cells: a short input does not show all."""
    return {source: max(float(row.input.get("sigma", 0)) for row in own)
            for source, own in grouped(rows, lambda row: row.source).items()}


@dataclass
class Experiment:
    name: str
    question: str
    definition: Json
    provenance: Json
    algorithms: list[str]  # in the catalog's order
    rows: list[Row]

    @property
    def measured(self) -> list[Row]:
        return [row for row in self.rows if row.status == "ok"]

    def shows(self, view: str) -> bool:
        return view in as_list(self.definition.get("show", []))


@dataclass
class Run:
    folder: Path
    experiments: list[Experiment] = field(default_factory=list)
    claims: list[Json] = field(default_factory=list)
    unreadable: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


def read_experiment(document: Json) -> Experiment:
    entries = {entry["algorithm"]: entry for entry in document.get("algorithms", [])}
    rows = [Row(row, entries.get(row["algorithm"], {})) for row in document["rows"]]
    definition = document["experiment"]
    return Experiment(
        str(definition["name"]), str(definition.get("question") or definition["name"]), definition,
        dict(document["provenance"]),
        list(dict.fromkeys([*entries, *(row.algorithm for row in rows)])), rows)


def add_file(run: Run, path: Path) -> None:
    document = json.loads(path.read_bytes())
    kind = document.get("format") if isinstance(document, dict) else None
    if kind not in ("stringlab-results", "stringlab-claims"):
        run.remarks.append(f"{path.name} is no result file and was passed over.")
    elif document["version"] > FORMAT_VERSION:
        run.unreadable.append(f"{path}: it has format version {document['version']}, and this "
                              f"report reads up to {FORMAT_VERSION}; use a newer stringlab")
    elif kind == "stringlab-claims":
        run.claims += [{**claim, "id": claim["id"], "verdict": claim["verdict"]}
                       for claim in document["claims"]]
    else:
        run.experiments.append(read_experiment(document))
        if shard := document.get("shard"):
            run.remarks.append(f"{path.name} is only shard {shard['index']} of {shard['count']}; "
                               "`stringlab merge` joins the shards.")


def read_run(folder: Path) -> Run:
    run = Run(folder)
    for path in sorted(folder.glob("*.json")):
        try:
            add_file(run, path)
        except OSError as error:
            run.unreadable.append(f"{path}: {error.strerror}")
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
            cause = f"the key {error} is missing" if isinstance(error, KeyError) else error
            run.unreadable.append(f"{path}: truncated or damaged ({cause}); run it again")
    for path in sorted(folder.glob("*.journal")):
        earlier = " What is shown of it is an earlier run." * path.with_suffix(".json").exists()
        run.remarks.append(f"{path.stem} was started and has not finished; "
                           f"`stringlab run --resume` goes on with it.{earlier}")
    return run
