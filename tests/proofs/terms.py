"""The terms of the proofs, each by its definition. Sets are frozensets."""

from functools import cache, cached_property
from itertools import combinations, permutations, product

import networkx as nx

from ..oracle import Oracle, WeakOracle


def subsets(vertices, least=0):
    sizes = range(least, len(vertices) + 1)
    return [frozenset(S) for size in sizes for S in combinations(vertices, size)]


class Small(Oracle):
    """A small networkx graph, with its toll convexity."""

    def __init__(self, G):
        super().__init__(G)
        self.graph = G
        self.V = self.everything
        self.on = cache(lambda S: Small(nx.Graph(G.subgraph(S))))
        self.components = cache(self._components)

    def N(self, X):
        return frozenset().union(*(self.adjacent[v] for v in X)).difference(X)

    def closed(self, X):
        return self.N(X).union(X)

    def _components(self, X):
        found = []
        while X:
            part = frozenset([next(iter(X))])
            while new := self.N(part) & X:
                part |= new
            found.append(part)
            X -= part
        return found

    def is_connected(self, X):
        return len(self.components(X)) == 1

    def is_clique(self, X):
        return all(y in self.adjacent[x] for x, y in combinations(X, 2))

    def is_independent(self, X):
        return not any(y in self.adjacent[x] for x, y in combinations(X, 2))

    def is_module(self, X):
        return bool(X) and all(self.adjacent[v].issuperset(X) for v in self.N(X))

    def is_end(self, X):
        D = self.V - self.closed(X)
        return self.is_module(X) and self.is_connected(D) and self.N(D) == self.N(X)

    def is_good(self, x):
        return self.is_end({x})

    def are_apart(self, X, Y):
        return self.closed(X).isdisjoint(Y)

    def apart(self, X):
        """The ordered pairs of distinct non-adjacent vertices of X."""
        return [(x, y) for x, y in permutations(X, 2) if y not in self.adjacent[x]]

    def K(self, x, y):
        return next(part for part in self.components(self.V - self.closed([x])) if y in part)

    def R(self, x, y):
        return self.closed(self.K(x, y))

    def shrunk(self, M):
        return self.on(self.V - M | {min(M)})

    @cached_property
    def universal(self):
        return frozenset(v for v in self.V if self.closed([v]) == self.V)

    @cached_property
    def modules(self):
        return list(filter(self.is_module, subsets(self.V)))

    @cached_property
    def connected_sets(self):
        return list(filter(self.is_connected, subsets(self.V)))

    @cached_property
    def poles(self):
        return [
            (X, Y)
            for X, Y in permutations(self.modules, 2)
            if self.are_apart(X, Y)
            and all(self.interval(pair) >= self.V - X - Y for pair in product(X, Y))
        ]

    @cached_property
    def hull_sets(self):
        return self.minimum_hull_sets()

    @cached_property
    def toll_sets(self):
        return self.minimum_toll_sets()

    @property
    def h(self):
        return len(next(iter(self.hull_sets)))

    @property
    def t(self):
        return len(next(iter(self.toll_sets)))

    @cached_property
    def weak(self):
        return WeakOracle(self.graph)

    def has_claw(self, X):
        around = (combinations(self.adjacent[a] & X, 3) for a in X)
        return any(self.is_independent(leaves) for triples in around for leaves in triples)

    def is_asteroidal(self, T):
        triples = permutations(T)
        return self.is_independent(T) and all(b in self.K(c, a) for a, b, c in triples)

    def has_asteroidal_triple(self):
        return any(map(self.is_asteroidal, combinations(self.V, 3)))

    @cached_property
    def cliques(self):
        return list(map(frozenset, nx.enumerate_all_cliques(self.graph)))

    @cached_property
    def firm(self):
        """The firm separators of a connected graph."""
        found = []
        for B in self.cliques:
            parts = self.components(self.V - B)
            if sum(self.N(C) == B for C in parts) > 1 and all(map(self.is_concave, parts)):
                found.append(B)
        return found

    @cached_property
    def lobes(self):
        return {C for B in self.firm for C in self.components(self.V - B)}

    @cached_property
    def family(self):
        return {J for J in self.lobes if not any(C < J for C in self.lobes)} or {self.V}

    def runs(self, P):
        """For each choice of poles, the cells and the pairs (member, type) inside the cell P."""
        F = self.on(P)
        inner = F.components(P - F.universal)
        if not inner:
            choices = [([], {(P, 3)})]
        elif len(inner) > 1:
            choices = [(inner, set())]
        else:
            assert F.poles
            choices = []
            for poles in F.poles:
                concave = list(filter(F.is_concave, poles))
                own = {(P - F.closed(X), 1) for X in concave} if concave else {(P, 2)}
                choices.append((concave, own if len(concave) < 2 else set()))
        return {
            (
                frozenset([P]).union(*(cells for cells, _ in below)),
                frozenset(own).union(*(members for _, members in below)),
            )
            for inner, own in choices
            for below in product(*map(self.runs, inner))
        }

    @cached_property
    def families(self):
        """For each choice of poles, the local graphs of the members of types 1 and 2."""
        families = {members for _, members in self.runs(self.V)}
        return [{C: self.local(C, kind) for C, kind in family if kind < 3} for family in families]

    def local(self, C, kind):
        if kind == 2:
            return self.on(C)
        L = nx.Graph(self.graph.subgraph(self.closed(C)))
        L.add_edges_from((ANCHOR, v) for v in self.N(C))
        return Small(L)


ANCHOR = -1


@cache
def _atlas():
    return list(map(Small, nx.graph_atlas_g()[1:]))


def graphs_up_to(order):
    """All graphs with 1 to ``order`` vertices, which is at most 7."""
    return [G for G in _atlas() if len(G.V) <= order]


def connected_up_to(order):
    return [G for G in graphs_up_to(order) if G.is_connected(G.V)]


def not_complete_up_to(order):
    """The connected graphs that are not complete."""
    return [G for G in connected_up_to(order) if not G.is_clique(G.V)]


@cache
def small(line):
    return Small(nx.from_graph6_bytes(line.encode()))


def with_two_local_graphs():
    """No graph of the atlas has two. These have types 2 and 1, and two squares."""
    return [small("Gl{GGS"), small("Gl?GGS")]
