"""The workers keep the order, and may die at any moment, even in the middle of a large message."""

import sys

import pytest

from sage_tollhull._host import WORKER

from ..processes import run

START = """
import faulthandler, itertools, multiprocessing, threading, time
from concurrent.futures import BrokenExecutor
from sage_tollhull._host.workers import parallel_map
faulthandler.dump_traceback_later(120, exit=True)
"""

KILLED = """
for taken in range(1, 11):
    results = parallel_map({function}, itertools.repeat({item}), 2)
    assert all(itertools.islice(results, taken))
    if {from_outside}:
        multiprocessing.active_children()[taken % 2].kill()
        try:
            all(results)
        except BrokenExecutor:
            print(taken)
    else:
        results.close()
        print(taken)
    assert not multiprocessing.active_children()
"""

SLOW_FIRST = """
taken = []
items = (taken.append(i) or [1, 0][i > 0] for i in range(99))
results = parallel_map(time.sleep, items, 3)
next(results)
assert len(taken) <= 13 and threading.active_count() == 1
print(len(list(results)), *parallel_map(len, [bytes(1 << 22), "a", None, None, "bc"], 3))
"""


def output(program):
    result = run(sys.executable, "-c", START + program, **{WORKER: "1"})
    assert (result.returncode, result.stderr) == (0, b"")
    return [int(word) for word in result.stdout.split()]


@pytest.mark.parametrize("from_outside", [False, True])
@pytest.mark.parametrize(("function", "item"), [("len", "bytes(1 << 22)"), ("bytes", "1 << 22")])
def test_nothing_waits_for_a_killed_worker(function, item, from_outside):
    program = KILLED.format(function=function, item=item, from_outside=from_outside)
    assert output(program) == list(range(1, 11))


def test_a_slow_item_keeps_its_place_and_few_results_wait_for_it():
    assert output(SLOW_FIRST) == [98, 1 << 22, 1, 2]
