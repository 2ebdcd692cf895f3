cimport cython

from . cimport bits
from .bits cimport word


@cython.final
cdef class WordGraph:
    cdef readonly int order
    cdef readonly word everything
    cdef word[64] near

    @cython.locals(v=int)
    cpdef void clear(self, int order) noexcept

    cpdef void join(self, int u, int v) noexcept

    @cython.locals(reached=word, pending=word, new=word)
    cdef word reachable(self, word start, word through, word region) noexcept

    cpdef word component(self, int v, word region) noexcept

    cdef word side(self, int x, int y, word region) noexcept

    @cython.locals(gates=word, others=word)
    cdef word wide_side(self, int x, word side) noexcept

    @cython.locals(covered=word, done=word, pending=word, there=word, back=word, x=int, y=int)
    cdef bint spans(self, word vertices, bint repeat, bint weakly) noexcept

    @cython.locals(v=int)
    cdef bint is_clique(self, word vertices) noexcept
