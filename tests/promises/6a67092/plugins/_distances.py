"""A module beside a plug-in."""


def unit_cost(old, new):
    return int(old != new)


def align(a, b, cost=unit_cost):
    """The least cost, and a script with one operation for each column."""
    best = {(0, 0): (0, "")}
    for i in range(len(a) + 1):
        for j in range(len(b) + 1):
            moves = []
            if i and j:
                old, new = a[i - 1], b[j - 1]
                moves.append((best[i - 1, j - 1], cost(old, new), "=" if old == new else "X"))
            if i:
                moves.append((best[i - 1, j], cost(a[i - 1], ""), "D"))
            if j:
                moves.append((best[i, j - 1], cost("", b[j - 1]), "I"))
            if moves:
                best[i, j] = min((so_far + price, script + move)
                                 for (so_far, script), price, move in moves)
    return best[len(a), len(b)]
