cimport cython

from . cimport bits
from .bits cimport word, words_t
from .word_graph cimport WordGraph

ctypedef const unsigned char *text_t

cdef int _FIRST_CHAR, _LAST_CHAR


@cython.final
cdef class Reader:
    cdef WordGraph _graph
    cdef int _order
    cdef int[336] _digits
    cdef int[2016] _pairs

    @cython.locals(sparse=bint, order=int, _=int)
    cpdef Py_ssize_t read(self, text_t text, Py_ssize_t place) noexcept

    @cython.locals(near=words_t, pairs=int, length=int, pair=int, i=int, digit=int, changed=word,
                   padding=word)
    cdef Py_ssize_t _graph6(self, text_t text, Py_ssize_t place, int order) noexcept

    @cython.locals(near=words_t, width=int, recent=word, ones=word, unread=Py_ssize_t,
                   padding=Py_ssize_t, u=int, v=int, last=int)
    cdef Py_ssize_t _sparse6(self, text_t text, Py_ssize_t place, int order) noexcept
