cimport cython

from . cimport bits
from .bits cimport word
from .convexity_number cimport ConvexSearch
from .covers cimport Covers
from .word_graph cimport WordGraph
from .poles cimport Poles
from .interval_tables cimport Table
from .weakly cimport WeakPoles

cdef int _VERTICES, _HULL_SET, _EXTREME, _TOLL_SET, _CONVEX_SET


@cython.final
cdef class WordSolver:
    cdef readonly WordGraph graph
    cdef Poles _poles
    cdef WeakPoles _weak_poles
    cdef Table _table
    cdef Covers _covers
    cdef ConvexSearch _search
    cdef word[2] _hull_sets
    cdef bint failed

    cdef void forget(self) noexcept

    @cython.locals(found=word, rest=word, component=word, i=int)
    cdef word _toll_set(self, bint weakly) noexcept

    @cython.locals(found=word)
    cdef word find(self, int kind, bint weakly) except? 0
