cimport cython

from .clique_bound cimport Colors
from .graph cimport IntegerGraph
from .small_graphs cimport bits
from .small_graphs.bits cimport word


@cython.locals(order='int[::1]', degree='int[::1]', size=int, last=int, i=int)
cpdef list _smallest_last(IntegerGraph graph, list region)


@cython.final
cdef class CliqueSearch:
    cdef IntegerGraph _graph
    cdef Colors _colors
    cdef list _region
    cdef Py_ssize_t _words, _waiting
    cdef word[::1] _near, _candidates, _uncolored, _free
    cdef int[::1] _vertex, _depth, _bound

    @cython.locals(position='int[::1]', v=int, w=int, i=int)
    cdef int _fill_rows(self, IntegerGraph graph) except -1

    cdef inline void _push(self, int v, int depth, int bound) noexcept

    @cython.locals(row=Py_ssize_t, pending=word, non_neighbors=int, i=int, j=int, v=int)
    cdef int _forced_vertex(self, int depth) noexcept

    @cython.locals(pending=word, count=int, i=int, v=int)
    cdef int _remove_admitted(self) noexcept

    @cython.locals(before=Py_ssize_t, count=int, bound=int, forced=int, i=int, j=int, v=int)
    cdef int _branch(self, int depth, int record) except -1

    @cython.locals(clique='int[::1]', row=Py_ssize_t, next_row=Py_ssize_t, depth=int, v=int,
                   i=int, largest=list)
    cpdef list beat(self, int record)
