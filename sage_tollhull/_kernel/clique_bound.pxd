cimport cython

from .small_graphs cimport bits
from .small_graphs.bits cimport word

cdef int _USED_UP


@cython.final
cdef class Colors:
    cdef Py_ssize_t _words
    cdef int _count
    cdef word[::1] _near, _colored, _possible, _reasons
    cdef int[::1] _color, _size, _xor_all, _left, _xor_left, _forced

    @cython.locals(i=int)
    cpdef void clear(self) noexcept

    cpdef void add(self, int v, int color) noexcept

    @cython.locals(reasons=word, lost=word, step=int, steps=int, color=int, i=int, u=int, w=int)
    cpdef bint admit(self, int v) noexcept

    @cython.locals(steps=word)
    cdef void _use_up_colors(self, int color) noexcept
