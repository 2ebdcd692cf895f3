cimport cython

from .graph cimport IntegerGraph

cdef int _BISECTION


@cython.locals(v=int)
cpdef entering_pair(IntegerGraph graph, list clique, list region, list without)

cpdef list lexicographic_order(IntegerGraph graph, int x)


@cython.final
cdef class _BlockSearch:
    cdef IntegerGraph graph
    cdef int size, blocks
    cdef int[::1] position, block, first, moved, across

    @cython.locals(i=int, v=int, low=int, high=int, count=int, cut=cython.longlong,
                   bypassing=cython.longlong)
    cdef run(self, list clique)

    @cython.locals(low=int, high=int)
    cdef list order(self, int x)

    @cython.locals(i=int, v=int)
    cdef int _start(self, list clique) except -1

    @cython.locals(high=int)
    cdef int _block_stop(self, int low) noexcept

    @cython.locals(i=int, j=int, v=int, count=int, edges=int)
    cdef int _visit(self, int low, int high) except -1

    @cython.locals(i=int, v=int, b=int, slot=int, other=int)
    cdef int _split_blocks(self, int count) except -1

    @cython.locals(i=int, j=int, x=int, y=int, at_neighbors=cython.longlong)
    cdef _umbrella(self, int low, int high, int count, long long bypassing)

    @cython.locals(common=int, k=int)
    cdef int _count_common(self, int y, int count) except -1
