r"""
The names under which enumerated sets, lattices and tables of intervals are saved

Saved files contain the name of this module, so it must never move.

EXAMPLES::

    sage: from sage_tollhull._enumerated_set import _load
    sage: _load([5, 7], [(0, 1)]).list()
    [frozenset({5, 7})]
"""

from ._interface.enumerated_sets import _load, _load_lattice
from ._interface.interval_mapping import _load_intervals

__all__ = ["_load", "_load_intervals", "_load_lattice"]
