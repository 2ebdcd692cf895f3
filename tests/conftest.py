import random

import networkx as nx
import pytest

from .oracle import Oracle
from .random_graphs import relabeled


@pytest.fixture(scope="session")
def atlas():
    """All 1,253 graphs of up to 7 vertices, randomly relabeled, each with its oracle."""
    rnd = random.Random(1)
    return [(G, Oracle(G)) for G in (relabeled(rnd, H) for H in nx.graph_atlas_g())]
