"""The oracle's search over states finds what listing every walk finds."""

from itertools import combinations

from .oracle import is_tolled_walk, is_weakly_toll_walk


def test_oracle_agrees_with_listing_all_walks(either_atlas):
    for G, oracle in either_atlas[:53]:  # up to 5 vertices
        on_walks = {pair: set(pair) for pair in combinations(G, 2)}
        walks = [[v] for v in G]
        for _ in range(6):
            walks = [[*walk, w] for walk in walks for w in oracle.adjacent[walk[-1]]]
            for walk in walks:
                if (walk[0], walk[-1]) in on_walks and oracle.is_walk(oracle.adjacent, walk):
                    on_walks[walk[0], walk[-1]].update(walk)
        assert on_walks == {pair: oracle.interval(pair) for pair in on_walks}


def test_a_position_counts_each_time_it_is_visited():
    adjacent = {0: {1}, 1: {0, 2, 3}, 2: {1}, 3: {1}}
    assert is_tolled_walk(adjacent, [0, 1, 2])
    assert not is_tolled_walk(adjacent, [0, 1, 3, 1, 2])
    assert is_weakly_toll_walk(adjacent, [0, 1, 3, 1, 2])
