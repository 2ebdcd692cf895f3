cimport cython

from . cimport bits
from .bits cimport word
from .interval_tables cimport Table

cdef int _MAX_ADDED


@cython.final
cdef class Covers:
    cdef Table _table

    @cython.locals(x=int, rest=word, found=word)
    cdef word _extend_to_cover(self, word chosen, word uncovered, word allowed, int more) noexcept

    @cython.locals(uncovered=word, more=int, found=word)
    cdef word minimum_cover(self, word region, word forced) noexcept
