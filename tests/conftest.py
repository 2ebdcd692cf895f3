import random

import networkx as nx
import pytest

from .oracle import Oracle, WeakOracle
from .random_graphs import relabeled


@pytest.fixture(scope="session")
def atlas():
    """All 1,253 graphs of up to 7 vertices, randomly relabeled, each with its oracle."""
    rnd = random.Random(1)
    return [(G, Oracle(G)) for G in (relabeled(rnd, H) for H in nx.graph_atlas_g())]


@pytest.fixture(scope="session")
def weak_atlas(atlas):
    return [(G, WeakOracle(G)) for G, _ in atlas]


@pytest.fixture(params=["atlas", "weak_atlas"])
def either_atlas(request):
    """The atlas with the oracles of one convexity, and then of the other."""
    return request.getfixturevalue(request.param)
