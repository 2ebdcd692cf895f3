cimport cython

from . cimport bits
from .bits cimport word
from .interval_tables cimport Table

cdef int _MOST


@cython.final
cdef class Covers:
    cdef Table _table

    @cython.locals(x=int, rest=word, found=word)
    cdef word _extended(self, word chosen, word missed, word allowed, int more) noexcept

    @cython.locals(missed=word, more=int, found=word)
    cdef word least(self, word region, word forced) noexcept
