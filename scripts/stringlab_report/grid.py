"""Where the cells of an experiment lie: what varies between them, and how to name a part."""

from .results import Row, Value, alphabet_sizes, grouped
from .units import shown

Place = dict[str, Value]
Facet = tuple[tuple[str, Value], ...]

AXIS_LABELS = {
    "n": "length n (symbols)", "m": "pattern length m (symbols)", "z": "patterns z",
    "k": "errors allowed k", "q": "gram length q (symbols)", "σ": "alphabet size σ",
    "error_rate": "error rate (edits a symbol)", "wildcards": "wildcards in the pattern"}


class Grid:
    """The cells of one problem's rows, as points whose coordinates are source and parameters."""

    def __init__(self, rows: list[Row]) -> None:
        sigmas = alphabet_sizes(rows)
        # Three or more uniform sources that all differ in σ make σ a numeric axis.
        all_uniform = all(row.input.get("kind") == "uniform" for row in rows)
        sigmas_differ = len(set(sigmas.values()) - {0}) == len(sigmas)
        by_sigma = all_uniform and sigmas_differ and len(sigmas) > 2
        self._places = {row.cell: row.place for row in rows}
        if by_sigma:
            for row in rows:
                place: Place = {"σ": sigmas[row.source]}
                self._places[row.cell] = place | row.params
        self.algorithms = len({row.algorithm for row in rows})
        self.places = list(self._places.values())
        self.keys = [key for key in self.places[0] if all(key in place for place in self.places)]
        numeric = [key for key in self.keys if self.is_numeric(key)]
        # The number that every cell has and that takes most values.
        self.x = max((key for key in numeric if self.size(key) > 1), key=self.size, default=None)

    def place(self, row: Row) -> Place:
        """Its source, or the source's σ if that is what varies, and its params."""
        return self._places[row.cell]

    def is_numeric(self, key: str) -> bool:
        return all(isinstance(place[key], float) for place in self.places)

    def size(self, key: str) -> int:
        """The most values that it takes on one source: the lengths of whole corpora are no axis."""
        if key == "source":
            return len({place[key] for place in self.places})
        parts = grouped(self.places, lambda place: place.get("source"))
        return max(len({place[key] for place in part}) for part in parts.values())

    def moving_with(self, key: str) -> list[str]:
        """The key itself, and those that follow it, as k follows m in a list of pairs (m, k)."""
        def follows(other: str) -> bool:
            pairs = {(place[key], place.get(other)) for place in self.places}
            is_function_of_key = len(pairs) == len(dict(pairs))
            return is_function_of_key and len({value for _, value in pairs}) > 1

        return [key, *(other for other in self.places[0]
                       if other not in (key, "source") and follows(other))]

    def facets(self, rows: list[Row], key: str) -> dict[Facet, list[Row]]:
        """The rows in groups that differ only along the key."""
        moving = self.moving_with(key)
        return grouped(rows, lambda row: tuple(item for item in self.place(row).items()
                                               if item[0] not in moving))


def condition_on(key: str, chosen: list[Place], every: list[Place]) -> tuple[str, set[int]]:
    """The narrowest simple condition that the chosen meet, and the numbers of all that meet it."""
    values = {place[key] for place in chosen}
    numbers = sorted({value for place in every if isinstance(value := place.get(key), float)})
    name = "text" if key == "source" else key.replace("_", " ")
    if values <= set(numbers):
        low, high = min(map(float, values)), max(map(float, values))
        values = {number for number in numbers if low <= number <= high}
        if low == high:
            words = f"{name} = {shown(low)}"
        elif low == numbers[0]:
            words = f"{name} ≤ {shown(high)}"
        elif high == numbers[-1]:
            words = f"{name} ≥ {shown(low)}"
        else:
            words = f"{shown(low)} ≤ {name} ≤ {shown(high)}"
    elif len(values) <= 2:
        words = f"{name} " + " or ".join(sorted(map(shown, values)))
    else:
        return "", set(range(len(every)))
    return words, {number for number, place in enumerate(every) if place.get(key) in values}


def region(chosen: list[Place], every: list[Place]) -> tuple[str, bool]:
    """Up to two conditions that all the chosen places meet, and whether no other place does."""
    conditions = [condition_on(key, chosen, every) for key in chosen[0]
                  if all(key in place for place in chosen)]
    left = set(range(len(every)))
    words: list[str] = []
    while conditions and len(words) < 2:
        text, kept = min(conditions, key=lambda condition: len(left & condition[1]))
        if left <= kept:
            break
        words.append(text)
        left &= kept
    return " and ".join(words), len(left) == len(chosen)
