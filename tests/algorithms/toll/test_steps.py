"""The steps that the code takes are steps that the proofs in Lean allow. This does not need Lean.

Each test records the calls that the code makes, and checks them against a relation in Steps.lean
or the hypotheses of a theorem in Statements.lean.
"""

import re
from copy import deepcopy
from functools import cache
from itertools import combinations, product
from random import Random

import networkx as nx
import pytest

from sage_tollhull import _kernel
from sage_tollhull._algorithms.toll import hull_number, hulls, intervals, poles
from sage_tollhull._interface import intervals_and_hulls

from ...processes import ROOT
from ...proofs.terms import ANCHOR, Small
from ...random_graphs import blown_up, glued
from ...sage_names import Graph


@cache
def sample():
    """Seeded graphs, each as the code has it and with its oracle. The last is disconnected."""
    graphs = [glued(seed, 8, 18) for seed in range(40)] + [blown_up(seed) for seed in range(10)]
    graphs.append(graphs[0].disjoint_union(graphs[1], labels="integers"))
    found = []
    for G in graphs:
        edges = list(G.edge_iterator(labels=False))
        copy = nx.empty_graph(G.order())
        copy.add_edges_from(edges)
        found.append((_kernel.IntegerGraph(G.order(), edges), Small(copy)))
    return found


def vertex_sets(G, sizes):
    rnd = Random(len(G.graph.edges))
    return [rnd.sample(sorted(G.V), min(size, len(G.V))) for size in sizes]


@pytest.fixture
def recorder(monkeypatch):
    """``recorder(name, *modules)`` gives a list of the calls that the modules make to a function.

    A call is recorded as its arguments after the graph, followed by its result.
    """

    def record(name, *modules, calls=None):
        calls = [] if calls is None else calls
        function = getattr(modules[0], name)

        def recorded(graph, *arguments):
            result = function(graph, *arguments)
            calls.append(deepcopy((*arguments, result)))  # the caller may change its lists
            return result

        for module in modules:
            monkeypatch.setattr(module, name, recorded)
        return calls

    return record


def recorded_runs(calls):
    """Find a certificate and some hulls in each graph; yield its oracle with each recorded call."""
    for graph, G in sample():
        calls.clear()
        poles.certificate(graph)
        for S in vertex_sets(G, [2, 3, 4]):
            hulls.hull(graph, S)
        for call in calls:
            yield G, *call


def pieces_by_recursion(G, P):
    """The relation ``Piece``: yield each piece with whether it is a core."""
    inner = G.components(P - G.on(P).universal)
    if len(inner) > 1:
        for component in inner:
            yield from pieces_by_recursion(G, component)
    elif P:
        yield P, bool(inner)


def test_pieces(recorder):
    """The conclusion of ``lemma_36``."""
    most_cores = 0
    for G, region, (simplicial, cores) in recorded_runs(recorder("pieces", poles, hulls)):
        expected = list(pieces_by_recursion(G, frozenset(region)))
        assert sorted(simplicial) == sorted(v for P, core in expected if not core for v in P)
        assert sorted(map(sorted, cores)) == sorted(sorted(P) for P, core in expected if core)
        assert all(core[0] not in G.on(frozenset(core)).universal for core in cores)
        most_cores = max(most_cores, len(cores))
    assert most_cores >= 2


def test_far_module(recorder):
    """The relation ``FarModule``: the seed grows into a set A to which no vertex can be added."""
    sizes = set()
    for G, seed, region, module in recorded_runs(recorder("far_module", poles)):
        core = G.on(frozenset(region))
        A = core.V - core.closed(module)
        assert module and core.V - core.closed(A) == set(module)
        assert A >= set(seed) and all(part.intersection(seed) for part in core.components(A))
        assert all(core.closed(A | {v}) == core.V for v in core.N(A))
        sizes.add(len(module))
    assert sizes >= {1, 2, 3}


def test_poles(recorder):
    """The definition ``Poles``."""
    checked = 0
    for G, region, (X, Y) in recorded_runs(recorder("poles", poles, hulls)):
        core = G.on(frozenset(region))
        assert core.is_module(X) and core.is_module(Y) and core.are_apart(X, Y)
        assert all(core.interval(pair) >= core.V.difference(X, Y) for pair in product(X, Y))
        checked += 1
    assert checked > 100


def test_verdicts_of_concavity(recorder):
    """The hypotheses and the conclusion of ``concavity_test``."""
    cases = set()
    for G, C, region, verdict in recorded_runs(recorder("is_concave", poles)):
        core = G.on(frozenset(region))
        assert core.is_module(C) or core.is_connected(frozenset(C))
        assert verdict == core.is_concave(C)
        cases.add((core.is_clique(core.N(C)), verdict))
    assert cases == {(False, False), (True, False), (True, True)}


def test_entering_pairs(recorder):
    """The hypothesis and the conclusion of ``lemma_3``, with a new vertex joined to the clique."""
    answers = set()
    for G, B, region, without, pair in recorded_runs(recorder("entering_pair", poles, hulls)):
        searched = nx.Graph(G.graph.subgraph(set(region).difference(without)))
        assert G.is_clique(B) and all(v in searched for v in B)
        searched.add_node(ANCHOR)
        searched.add_edges_from((ANCHOR, v) for v in B)
        oracle = Small(searched)
        assert oracle.is_concave([ANCHOR]) if pair is None else ANCHOR in oracle.interval(pair)
        answers.add(pair is None)
    assert answers == {False, True}


def test_the_recursion(recorder):
    """The relation ``Replace``: the poles of each core give its cells, members and selection."""
    calls = recorder("poles", poles)
    concave_counts = set()
    for graph, G in sample():
        calls.clear()
        found = poles.certificate(graph)
        chosen = {frozenset(core): two_poles for core, two_poles in calls}
        pending = list(pieces_by_recursion(G, G.V))
        extreme, members, entered = [], [], []
        while pending:
            P, is_core = pending.pop()
            if not is_core:
                extreme += P
                continue
            two_poles = chosen.pop(P)
            concave = list(filter(G.on(P).is_concave, two_poles))
            entered += [X for X in two_poles if X not in concave]
            if not concave:
                members.append((sorted(P), 2))
            elif len(concave) == 1:
                members.append((sorted(P - G.closed(concave[0])), 1))
            for X in concave:
                pending += pieces_by_recursion(G, frozenset(X))
            concave_counts.add(len(concave))
        assert not chosen and poles.extreme_vertices(graph) == sorted(extreme)
        assert sorted((sorted(C.vertices), C.type) for C in found.members) == sorted(members)
        assert len(found.selected) == len(entered)
        assert all(set(X).intersection(found.selected) for X in entered)
    assert concave_counts == {0, 1, 2}


@pytest.mark.parametrize("algorithm", [hull_number.certified_by_poles, hull_number.by_atoms])
def test_certificates(algorithm):
    """The hypotheses of ``lemma_37``."""
    for graph, G in sample():
        S, members = algorithm(graph)
        sets = [frozenset(member.vertices) for member in members]
        assert G.hull(S) == G.V
        assert all(A.isdisjoint(B) for A, B in combinations(sets, 2))
        assert all(G.is_connected(C) and G.is_concave(C) for C in sets)
        assert len(S) == sum(G.type_and_weight(C)[1] for C in sets)


def test_absorbed_vertices():
    """The relation ``AddVertices``: each new vertex joins two non-adjacent earlier ones."""
    absorbed = 0
    for graph, G in sample():
        for S in vertex_sets(G, [2, 3, 4]):
            inside = bytearray(len(G.V))
            _kernel.absorb(graph, inside, S)
            H, rest = set(S), {v for v in G.V if inside[v]}.difference(S)
            absorbed += len(rest)
            while new := {v for v in rest if not G.is_clique(G.adjacent[v] & H)}:
                H |= new
                rest -= new
            assert not rest
    assert absorbed > 100


def test_the_second_stage_of_the_hull(recorder):
    """The relations ``ComputeHull`` and ``AddGaps``. The stage starts with a call of ``pieces``."""
    calls = recorder("pieces", hulls)
    recorder("pair_interval", hulls, calls=calls)
    steps = 0
    for graph, G in sample():
        for S in vertex_sets(G, [2, 2, 2, 3, 3, 4, 5]):
            calls.clear()
            hull = hulls.hull(graph, S)
            assert set(hull) == G.hull(S)
            H = None
            for *arguments, result in calls:
                is_pieces = len(arguments) == 1
                if is_pieces and H is None:
                    H = frozenset(arguments[0])
                    assert all(G.is_clique(G.N(gap)) for gap in G.components(G.V - H))
                elif not is_pieces and H is not None:
                    x, y, Q = *arguments[:2], frozenset(arguments[2])
                    assert {x, y} <= H and set(result) == G.on(Q).interval([x, y])
                    assert all(gap <= Q for gap in G.components(G.V - H) if gap & Q)
                    steps += not H.issuperset(result)
                    H = H.union(result)
            assert H is None or H == set(hull)
    assert steps > 20


def test_the_interval_of_a_large_set(recorder, monkeypatch):
    """The hypotheses of ``theorem_7a``, in the hull, and the conclusion of ``large_interval``."""
    monkeypatch.setattr(intervals, "FEW", 2)
    calls = recorder("certificate", intervals)
    types = set()
    for graph, G in sample():
        for S in vertex_sets(G, [3, 6]):
            if len(S) > 2:
                assert set(intervals.interval(graph, S)) == G.interval(S)
                (found,) = calls.pop()
                hull = sorted(G.hull(S))
                assert all(hull[i] in S for i in found.extreme)
                assert all(any(hull[i] in S for i in C.vertices) for C in found.members)
                types.update(C.type for C in found.members)
    assert types == {1, 2}


def test_dropped_twins():
    """The hypothesis of ``lemma_34``."""
    dropped = 0
    for graph, G in sample():
        for S in vertex_sets(G, [8, len(G.V)]):
            T = set(intervals.without_surplus_twins(graph, S))
            assert T <= set(S)
            for x in set(S) - T:
                assert sum(G.adjacent[x] - {y} == G.adjacent[y] - {x} for y in T) >= 2
                dropped += 1
    assert dropped > 10


TRUSTED = ROOT / "doc/lean/Toll/Trusted"
MANUAL = ROOT / "doc/proofs"


def read(path):
    return path.read_text(encoding="utf-8")


def test_the_table_names_each_theorem_with_its_lemma_and_functions():
    theorems = read(TRUSTED / "Statements.lean").split("structure ")[1]
    rows = re.findall(r"^   ``(\w+)``; (.*); (.*)", read(MANUAL / "lean.rst"), re.MULTILINE)
    assert len(rows) > 20
    assert sorted(row[0] for row in rows) == sorted(re.findall(r"\n  (\w+) :", theorems))
    modules = _kernel, hull_number, hulls, intervals, poles, intervals_and_hulls
    for theorem, manual, functions in rows:
        if numbered := re.match(r"(lemma|theorem)_(\d+)([a-z]?)", theorem):
            word, number, part = numbered.groups()
            label = f"{word.title()} {number}" + (rf"\({part}\)" if part else r"\b")
            assert re.match(f":doc:`{label}", manual), theorem
        for title, page in re.findall(r":doc:`(\w+ \d+)\S* <(\w+)>`", manual):
            assert f"\n{title}: " in read(MANUAL / f"{page}.rst"), theorem
        for name in functions.split(", "):
            assert any(hasattr(module, name.strip("`")) for module in modules), name


def test_the_trusted_files_stay_short_and_import_no_proof():
    texts = [read(path) for path in TRUSTED.glob("*.lean")]
    assert len(texts) == 3 and sum(text.count("\n") for text in texts) <= 400
    assert not any(re.search(r"^import (?!Toll\.Trusted\.)", text, re.MULTILINE) for text in texts)


@pytest.mark.parametrize("name", ["readme", "ECro", "Fqbw"])
def test_the_graphs_of_the_examples(name):
    in_readme = re.search(r"Graph\('(.*)'\)", read(ROOT / "README.md"))[1]
    G = Graph({"readme": in_readme, "ECro": "ECro", "Fqbw": "F?qbw"}[name])
    pattern = rf"def {name} := ofEdges (\d+) \[([^\]]*)\]"
    order, edges = re.search(pattern, read(TRUSTED / "Statements.lean")).groups()
    pairs = [(int(u), int(v)) for u, v in re.findall(r"(\d+),(\d+)", edges)]
    assert Graph([range(int(order)), pairs], format="vertices_and_edges") == G
