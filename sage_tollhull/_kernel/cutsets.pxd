cimport cython

from .graph cimport IntegerGraph

cdef int _HUB


@cython.final
cdef class Layering:
    cdef IntegerGraph graph
    cdef int[::1] level, up, child, sibling, ring
    cdef long long _limit
    cdef int _begun
    cdef bint _cut_short

    @cython.locals(i=int, v=int)
    cdef int _lay_out(self, int root) except -1

    @cython.locals(top='int[::1]', done=int, i=int, j=int, v=int, w=int)
    cdef int _link_clusters(self) except -1

    @cython.locals(wall=int, far=int, hubs=int)
    cpdef bint is_good(self, int x) except -1

    @cython.locals(i=int, v=int, w=int)
    cdef bint _children_pass(self, int x, int hubs, int wall) except -1

    @cython.locals(wall=int, before=int, source=int, size=int, v=int, vertices=list,
                   component=list)
    cpdef list full_toward(self, int x)

    @cython.locals(names='int[::1]', met='int[::1]', passed=int, remaining=int, name=int,
                   search=int, rooted=bint, hubs=int, i=int, j=int, v=int, w=int, sources=list)
    cdef list _full_component_seeds(self, int x, int wall)

    @cython.locals(wall=int, far=int, i=int, k=int, w=int)
    cdef int _wall_off(self, int x) except -2

    @cython.locals(seen=int, size=int, met=int, count=int, i=int, v=int, w=int)
    cdef bint _reaches_root(self, int source, int level, int wall) except -1
