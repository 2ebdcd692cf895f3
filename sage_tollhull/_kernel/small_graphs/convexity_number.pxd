cimport cython

from . cimport bits
from .bits cimport word
from .word_graph cimport WordGraph
from .interval_tables cimport Table


@cython.final
cdef class ConvexSearch:
    cdef WordGraph _graph
    cdef Table _table
    cdef word _whole, _best, _steps
    cdef int _record
    cdef word[64] _hull_pairs
    cdef word[4096] _colors

    @cython.locals(done=word, hull=word, x=int)
    cdef inline word _hull_with(self, word convex, int v, word allowed) noexcept

    @cython.locals(count=int, color=word, rivals=word, doubtful=word, v=int, w=int)
    cdef inline int _color(self, word allowed, word candidates, int depth) noexcept

    @cython.locals(forced=int, v=int, pending=word, rivals=word)
    cdef inline int _forced_vertex(self, word convex, word candidates) noexcept

    @cython.locals(size=int, colors=int, v=int, pending=word, larger=word)
    cdef int _search(self, word convex, word candidates, int depth) except -1

    @cython.locals(by_hull=int, spans=bint, sources=word, pending=word, pair=word, x=int, y=int)
    cdef void _find_hull_pairs(self) noexcept

    @cython.locals(everything=word, extreme=word, largest=word, rest=word, found=word, v=int)
    cdef word convex_set(self, bint weakly) except? 0
