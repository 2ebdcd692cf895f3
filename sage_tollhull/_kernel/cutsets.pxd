cimport cython

from .graph cimport IntegerGraph

cdef int _HUB


@cython.final
cdef class Layering:
    cdef IntegerGraph graph
    cdef int[::1] level, up, ring
    cdef long long _limit
    cdef int _begun
    cdef bint _cut_short

    @cython.locals(root=int, i=int, v=int)
    cdef int _lay_out(self) except -1

    @cython.locals(top='int[::1]', done=int, i=int, j=int, v=int, w=int)
    cdef int _link_clusters(self) except -1

    @cython.locals(wall=int, far=int, hubs=int, i=int)
    cpdef bint is_good(self, int x) except -1

    @cython.locals(i=int, j=int, w=int)
    cdef bint _second_neighbors_pass(self, int x, int hubs, int wall) except -1

    @cython.locals(k=int)
    cdef int _neighbor_beyond(self, int v, int wall) except -2

    @cython.locals(seen=int, size=int, met=int, count=int, i=int, v=int, w=int)
    cdef bint _reaches_root(self, int source, int level, int wall) except -1
