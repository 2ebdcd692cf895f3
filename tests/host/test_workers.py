"""A worker may die at any moment, even in the middle of a message that fills its connection."""

import sys

import pytest

from sage_tollhull._host import WORKER

from ..processes import run

PROGRAM = """
import faulthandler, multiprocessing, time
from concurrent.futures import BrokenExecutor
from sage_tollhull._host.workers import workers

faulthandler.dump_traceback_later(120, exit=True)
for delay in range(20):
    with workers(2) as submit:
        futures = [submit({call}) for _ in range(12)]
        assert futures[0].result()
        time.sleep(delay / 5000)
        if {from_outside}:
            for worker in multiprocessing.active_children():
                worker.kill()
                worker.join()
            assert isinstance(submit(int).exception(), BrokenExecutor)
    assert all(future.done() for future in futures)
    assert not multiprocessing.active_children()
"""


@pytest.mark.parametrize("from_outside", [False, True])
@pytest.mark.parametrize("call", ["len, bytes(1 << 22)", "bytes, 1 << 22"])
def test_nothing_waits_for_a_killed_worker(call, from_outside):
    program = PROGRAM.format(call=call, from_outside=from_outside)
    result = run(sys.executable, "-c", program, **{WORKER: "1"})
    assert (result.returncode, result.stderr) == (0, b"")
