r"""
The name under which sets of minimum hull sets are saved

Users' files hold this module's name, so it never moves.

EXAMPLES::

    sage: from sage_tollhull._enumerated_set import _load
    sage: _load([5, 7], [(0, 1)]).list()
    [frozenset({5, 7})]
"""

from ._interface.minimum_sets import _load

__all__ = ["_load"]
