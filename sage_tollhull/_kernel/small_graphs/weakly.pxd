cimport cython

from . cimport bits
from .bits cimport word, words_t
from .word_graph cimport WordGraph
from .poles cimport Poles


@cython.final
cdef class WeakPoles:
    cdef WordGraph _graph
    cdef Poles _poles
    cdef word extreme
    cdef int _length
    cdef int[64] _listed

    @cython.locals(reached=word, new=word, head=int, tail=int)
    cdef inline word _list_component(self, int root) noexcept

    @cython.locals(place=int)
    cdef inline int _place_of(self, word vertices) noexcept

    @cython.locals(place=int, y=int, non_neighbors=word)
    cdef inline int _non_universal_place(self, word vertices) noexcept

    @cython.locals(near=words_t, before=word, layer=word, after=word, centers=word, around=word,
                   up=word, leaves=word, non_neighbors=word)
    cdef bint _is_extreme(self, int c) noexcept

    @cython.locals(selected=word, rest=word, component=word, pole=word, place=int, start=int,
                   i=int, _=int)
    cdef word hull_set(self) noexcept
