cimport cython

from .graph cimport IntegerGraph

cdef int _HUB_DEGREE


@cython.final
cdef class Layering:
    cdef IntegerGraph graph
    cdef int[::1] level, up, child, sibling, ring
    cdef long long _limit
    cdef int _pass_start
    cdef bint _cut_short

    @cython.locals(i=int, v=int)
    cdef int _build_tree(self, int root) except -1

    @cython.locals(top='int[::1]', done=int, i=int, j=int, v=int, w=int)
    cdef int _link_clusters(self) except -1

    @cython.locals(blocked=int, far=int, hubs=int)
    cpdef bint is_good(self, int x) except -1

    @cython.locals(i=int, v=int, w=int)
    cdef bint _children_reach_root(self, int x, int hubs, int blocked) except -1

    @cython.locals(blocked=int, before=int, source=int, size=int, v=int, vertices=list,
                   component=list)
    cpdef list full_toward(self, int x)

    @cython.locals(names='int[::1]', met='int[::1]', passed=int, remaining=int, name=int,
                   search=int, rooted=bint, hubs=int, i=int, j=int, v=int, w=int, sources=list)
    cdef list _full_component_seeds(self, int x, int blocked)

    @cython.locals(blocked=int, far=int, i=int, k=int, w=int)
    cdef int _block_around(self, int x) except -2

    @cython.locals(seen=int, size=int, met=int, count=int, i=int, v=int, w=int)
    cdef bint _reaches_root(self, int source, int level, int blocked) except -1
