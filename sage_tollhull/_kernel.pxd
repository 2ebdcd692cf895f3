# C types for _kernel.py, which stays plain Python and so runs without Cython.
cimport cython


@cython.locals(ends='int[::1]', size=Py_ssize_t)
cpdef _edge_ends(edges, index)


@cython.final
cdef class IntegerGraph:
    cdef readonly int order
    cdef readonly long long work
    cdef long long _polled
    cdef int _clock, _region, _region_size, _read
    cdef int[::1] _memory, _adjacency
    cdef int[:] _start, _stop
    cdef bint _whole
    cdef int[::1] _members, _inside, _seen, _found, _queue

    cdef int[::1] _row(self, Py_ssize_t i)

    @cython.locals(k=Py_ssize_t, u=int, v=int, total=int, unsorted='int[::1]', fill='int[::1]')
    cdef int _store(self, int[::1] ends) except -1

    cdef int _spend(self, int steps) except -1

    cdef int _tick(self) noexcept

    @cython.locals(v=int, size=int)
    cdef int _enter(self, list region) except -1

    @cython.locals(low=int, high=int, middle=int)
    cdef bint _adjacent(self, int u, int v) noexcept

    @cython.locals(count=int, degree=int, k=int, w=int)
    cdef int _neighbors(self, int v) except -1

    @cython.locals(read=int, i=int, v=int)
    cdef int _read_ahead(self, int head, int tail) noexcept

    @cython.locals(wall=int, i=int)
    cdef int _wall(self, int x) except -1

    @cython.locals(seen=int, head=int, tail=int, v=int, w=int, i=int, parent='int[::1]')
    cdef int _search(self, int source, int wall) except -1

    @cython.locals(i=int)
    cdef list _listed(self, int size)

    @cython.locals(position='int[::1]', i=int, j=int, v=int, edges=list)
    cpdef list edges(self, list region=*)

    @cython.locals(before=int, v=int, components=list)
    cpdef list components(self, list region)

    @cython.locals(seen=int, v=int, w=int, i=int, size=int)
    cpdef list neighborhood(self, list vertices, list region=*)

    @cython.locals(x=int, y=int, i=int)
    cpdef nonadjacent_pair(self, list vertices)

    @cython.locals(i=int, v=int, size=int, before=int, first='int[::1]', interval=list)
    cpdef list interval(self, int x, int y, list region=*)

    @cython.locals(parent='int[::1]', place=int, path=list)
    cpdef list path(self, int source, int target, int avoid=*)

    @cython.locals(wall=int, i=int, v=int, y=int, bit='int[::1]', side='int[::1]',
                   bits=bytearray, masks=list, row=list)
    cpdef list sides(self, int x, list sources, list targets)

    @cython.locals(seen=int, head=int, tail=int, v=int, w=int, i=int, witness='int[::1]')
    cpdef absorb(self, bytearray inside, list vertices)

    @cython.locals(near=int, head=int, tail=int, count=int, new=int, v=int, w=int, i=int,
                   module=list)
    cpdef list far_module(self, list seed, list region)

    @cython.locals(degree='int[::1]', slot='int[::1]', size=int, i=int, total=int)
    cdef int _sort_by_degree(self) except -1

    @cython.locals(parent='int[::1]', top='int[::1]', size='int[::1]', kind='int[::1]',
                   done=int, i=int, j=int, v=int, w=int, below=int, children=int, child=int)
    cdef int _nest(self) except -1

    @cython.locals(parent='int[::1]', piece='int[::1]', kind='int[::1]', i=int, v=int, above=int,
                   simplicial=list, cores=list)
    cpdef tuple pieces(self, list region)

    @cython.locals(position='int[::1]', block='int[::1]', first='int[::1]', moved='int[::1]',
                   across='int[::1]', i=int, j=int, v=int, size=int, low=int, high=int, blocks=int,
                   count=int, cut=cython.longlong, loose=cython.longlong)
    cpdef entering_pair(self, list border, list region, list without)

    @cython.locals(position='int[::1]', block='int[::1]', first='int[::1]', moved='int[::1]',
                   i=int, v=int, b=int, slot=int, other=int)
    cdef int _refine(self, int count, int blocks, int size) except -1

    @cython.locals(position='int[::1]', across='int[::1]', i=int, j=int, x=int, y=int,
                   caught=cython.longlong)
    cdef _umbrella(self, int low, int high, int size, int count, long long loose)

    @cython.locals(common=int, k=int)
    cdef int _common(self, int y, int count) except -1
