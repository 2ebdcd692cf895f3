cimport cython

cdef int _BISECTION


@cython.locals(endpoints='int[::1]', size=Py_ssize_t)
cpdef _endpoints(edges, index)


@cython.final
cdef class IntegerGraph:
    cdef readonly int order
    cdef readonly long long work
    cdef long long _polled
    cdef Py_ssize_t _lent
    cdef int clock, region, region_size, _read
    cdef int[::1] _memory, adjacency
    cdef int[:] start, stop
    cdef bint whole
    cdef int[::1] region_vertices, marks, seen, found, queue, parent

    cdef int[::1] borrow(self)

    @cython.locals(k=Py_ssize_t, u=int, v=int, total=int, unsorted='int[::1]', fill='int[::1]')
    cdef int _fill_adjacency(self, int[::1] endpoints) except -1

    cdef int count_work(self, int steps) except -1

    cdef int new_stamp(self) noexcept

    @cython.locals(i=int, v=int)
    cdef int set_region(self, list region) except -1

    @cython.locals(low=int, high=int, middle=int)
    cdef bint adjacent(self, int u, int v) noexcept

    cpdef int degree(self, int v) noexcept

    @cython.locals(count=int, degree=int, k=int, w=int)
    cdef int load_neighbors(self, int v) except -1

    @cython.locals(read=int, i=int, v=int)
    cdef int read_ahead(self, int head, int tail) noexcept

    @cython.locals(blocked=int, i=int)
    cdef int block_neighbors(self, int x) except -1

    @cython.locals(seen=int, head=int, tail=int, v=int, w=int, i=int)
    cdef int search(self, int source, int blocked) except -1

    @cython.locals(i=int)
    cdef list queue_prefix(self, int size)

    @cython.locals(position='int[::1]', i=int, j=int, v=int, edges=list)
    cpdef list edges(self, list region=*)

    @cython.locals(before=int, i=int, v=int, components=list)
    cpdef list components(self, list region=*)

    @cython.locals(seen=int, v=int, w=int, i=int, size=int)
    cpdef list neighborhood(self, list vertices, list region=*)

    @cython.locals(x=int, y=int, i=int)
    cpdef nonadjacent_pair(self, list vertices)
