"""Toll convexity straight from the definitions, by exhaustive search.

Nothing here is shared with the package, and no theorem about intervals is used.
"""

from functools import cache
from itertools import combinations, product


def is_tolled_walk(adjacent, walk):
    """Check the definition position by position; ``adjacent`` maps a vertex to its neighbors."""
    u, v = walk[0], walk[-1]
    return (
        u != v
        and all(b in adjacent[a] for a, b in zip(walk, walk[1:], strict=False))
        and [i for i, w in enumerate(walk) if w in adjacent[u]] == [1]
        and [i for i, w in enumerate(walk) if w in adjacent[v]] == [len(walk) - 2]
    )


def is_weakly_toll_walk(adjacent, walk):
    """Check that the only neighbors of the ends on the walk are the vertices next to them."""
    u, v = walk[0], walk[-1]
    return (
        u != v
        and all(b in adjacent[a] for a, b in zip(walk, walk[1:], strict=False))
        and adjacent[u].intersection(walk) == {walk[1]}
        and adjacent[v].intersection(walk) == {walk[-2]}
    )


def _reachable(starts, steps):
    reached, stack = set(starts), list(starts)
    while stack:
        for state in steps(stack.pop()):
            if state not in reached:
                reached.add(state)
                stack.append(state)
    return reached


class Oracle:
    """The toll convexity of a Sage or networkx graph. Sets are frozensets."""

    is_walk = staticmethod(is_tolled_walk)
    options = {}  # those with which the package's methods compute the same

    def __init__(self, G):
        self.vertices = list(G)
        self.everything = frozenset(G)
        self.adjacent = {v: set(G.neighbors(v)) - {v} for v in G}
        self._interval = cache(self._search_walks)

    def _search_walks(self, pair):
        """Follow all tolled walks at once.

        A state is an inner position of a walk: its vertex, whether it is the second, and
        whether it is the second to last. The definition says which states may occur.
        """
        u, v = pair
        adjacent = self.adjacent
        if v in adjacent[u]:  # the last position is adjacent to u, so it is the second
            return pair

        def states(vertices, second, second_to_last):
            return [
                (w, is_second, is_late)
                for w, is_second, is_late in product(vertices, second, second_to_last)
                if (w in adjacent[u]) == is_second and (w in adjacent[v]) == is_late
            ]

        either = (False, True)
        begun = _reachable(
            states(adjacent[u], [True], either),
            lambda state: [] if state[2] else states(adjacent[state[0]], [False], either),
        )
        ended = _reachable(
            states(adjacent[v], either, [True]),
            lambda state: [] if state[1] else states(adjacent[state[0]], either, [False]),
        )
        return pair | {w for w, _, _ in begun & ended}

    def interval(self, S):
        covered = set(S)
        for pair in combinations(set(S), 2):
            if len(covered) == len(self.vertices):
                break
            covered |= self._interval(frozenset(pair))
        return frozenset(covered)

    def hull(self, S):
        S = frozenset(S)
        while (larger := self.interval(S)) != S:
            S = larger
        return S

    def is_concave(self, C):
        rest = self.everything.difference(C)
        return self.interval(rest) == rest

    def extreme_vertices(self):
        return frozenset(v for v in self.vertices if self.is_concave([v]))

    def type_and_weight(self, C):
        border = set().union(*(self.adjacent[v] for v in C)).difference(C)
        if any(not border <= self.adjacent[v] for v in C):
            return 1, 1
        if all(b in self.adjacent[a] for a, b in combinations(border.union(C), 2)):
            return 3, len(C)
        return 2, 2

    def _least(self, spread):
        for size in range(len(self.vertices) + 1):
            subsets = map(frozenset, combinations(self.vertices, size))
            if found := {S for S in subsets if spread(S) == self.everything}:
                return found

    def minimum_hull_sets(self):
        return self._least(self.hull)

    def minimum_toll_sets(self):
        return self._least(self.interval)

    def convex_sets(self):
        sizes = range(len(self.vertices) + 1)
        subsets = (frozenset(S) for size in sizes for S in combinations(self.vertices, size))
        return {S for S in subsets if self.interval(S) == S}


class WeakOracle(Oracle):
    """The weakly toll convexity of a graph."""

    is_walk = staticmethod(is_weakly_toll_walk)
    options = {"weakly": True}

    def _search_walks(self, pair):
        """Try each second and each second to last vertex; the walk may go wherever those allow."""
        u, v = pair
        adjacent = self.adjacent
        if v in adjacent[u]:
            return pair
        covered = set(pair)
        for a, b in product(adjacent[u], adjacent[v]):
            allowed = self.everything - (adjacent[u] - {a}) - (adjacent[v] - {b})
            reached = _reachable({a} & allowed, lambda w, allowed=allowed: adjacent[w] & allowed)
            if b in reached:
                covered |= reached
        return frozenset(covered)
