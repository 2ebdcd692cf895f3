cimport cython

from . cimport bits
from .bits cimport word
from .word_graph cimport WordGraph


@cython.final
cdef class Poles:
    cdef WordGraph _graph
    cdef int members
    cdef word extreme, _selected
    cdef word[64] member, local, _queue, _sides

    @cython.locals(minimum=int, v=int)
    cdef inline word _min_degree_vertex(self, word vertices) noexcept

    @cython.locals(far=word, pending=word, new=word, head=int, tail=int)
    cdef word far_module(self, word seed, word region) noexcept

    @cython.locals(c=int, x=int, neighbors=word, pending=word, beyond=word, earlier=word)
    cdef bint _is_concave(self, word pole, word region) noexcept

    @cython.locals(piece=word, pending=word, rest=word, v=int)
    cdef void _split(self, word cell) noexcept

    @cython.locals(first=word, second=word, concave=word, pole=word, anchor=word, neighbors=word,
                   i=int)
    cdef void _use_poles(self, word core) noexcept

    @cython.locals(bound=int, i=int, found=word)
    cdef word hull_set(self) noexcept
