"""The manual's recipe for several machines, on two local worker processes."""

import shutil

from distributed import Client, LocalCluster

from ..processes import ENVIRONMENT, ROOT
from ..tables import CENSUS


def geng():
    try:
        from sage.features.nauty import NautyExecutable
    except ImportError:  # Sage 9.5
        return shutil.which("geng") or shutil.which("nauty-geng")
    return NautyExecutable("geng").absolute_filename()


def test_the_recipe_reproduces_the_census(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", ENVIRONMENT["PYTHONPATH"])
    recipe = {"__name__": "__main__"}  # as if pasted into a session
    exec((ROOT / "doc" / "dask_census.py").read_text(), recipe)
    options = {"host": "127.0.0.1", "dashboard_address": None, "worker_dashboard_address": None}
    with LocalCluster(n_workers=2, threads_per_worker=1, processes=True, **options) as cluster:
        with Client(cluster) as client:
            counts = recipe["census"](client, 8, 6, geng())
    assert counts == dict(enumerate(CENSUS[8][0], 2))
