cimport cython

from . cimport bits
from .bits cimport word
from .word_graph cimport WordGraph


@cython.final
cdef class Table:
    cdef WordGraph _graph
    cdef word[4096] between

    @cython.locals(inner=word, sources=word, far=word, pending=word, side=word, component=word,
                   later=word, earlier=word, x=int, y=int)
    cdef word fill(self, word region, bint weakly) noexcept

    @cython.locals(inner=word)
    cdef word inner_vertices(self, int x, word others) noexcept

    @cython.locals(covered=word, x=int)
    cdef word interval(self, word vertices) noexcept
