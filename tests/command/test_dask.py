"""The manual's recipe for several machines, on two local worker processes."""

import pytest

from ..known_values import CENSUS
from ..processes import ENVIRONMENT, ROOT, nauty
from ..sage_names import Integer, preparse


@pytest.mark.slow
def test_the_recipe_reproduces_the_census(monkeypatch, tmp_path):
    from distributed import Client, LocalCluster

    monkeypatch.setenv("PYTHONPATH", ENVIRONMENT["PYTHONPATH"])
    recipe = {"__name__": "__main__", "Integer": Integer}  # as if pasted into Sage
    exec(preparse((ROOT / "doc" / "dask_census.py").read_text()), recipe)
    (tmp_path / "sage.py").write_text("raise ImportError('these workers have no Sage')")
    options = {"host": "127.0.0.1", "dashboard_address": None, "worker_dashboard_address": None}
    with LocalCluster(n_workers=2, threads_per_worker=1, processes=True, **options) as cluster:
        with Client(cluster) as client:
            client.run(exec, f"import sys; sys.path.insert(0, {str(tmp_path)!r})", {})
            assert not any(client.run(eval, "'sage' in __import__('sys').modules", {}).values())
            counts = recipe["census"](client, Integer(8), Integer(6), nauty("geng"))
    assert counts == dict(enumerate(CENSUS[8][0], 2))
