cimport cython

from . cimport bits
from .bits cimport word
from .solver cimport WordSolver
from .reading cimport Reader, text_t

ctypedef unsigned char *out_t

cdef int _LEAF, _CELL_SIZE


@cython.final
cdef class _Step:
    cdef readonly object outcome
    cdef readonly long long graphs
    cdef dict known
    cdef list children
    cdef int kind
    cdef bint weakly


@cython.final
cdef class WordSweep:
    cdef WordSolver _solver
    cdef Reader _reader
    cdef object _rule
    cdef _Step _root
    cdef list _steps
    cdef word[10] _sets
    cdef bytes _places, _as_sets
    cdef bint _writing
    cdef bytearray _rows
    cdef Py_ssize_t _filled

    @cython.locals(step=_Step, child=_Step, found=word, size=int)
    cdef _Step _leaf(self)

    @cython.locals(room=Py_ssize_t, place=Py_ssize_t, i=Py_ssize_t, out=out_t, vertices=word)
    cdef int _write(self, text_t text, Py_ssize_t start, Py_ssize_t stop) except -1

    cdef inline Py_ssize_t _put_number(self, out_t out, Py_ssize_t place, unsigned number) noexcept

    cdef Py_ssize_t _put_set(self, out_t out, Py_ssize_t place, word vertices) noexcept

    @cython.locals(text=text_t, end=Py_ssize_t, stop=Py_ssize_t, polled=Py_ssize_t, leaf=_Step)
    cpdef tuple answer(self, bytes data, Py_ssize_t start)
