cimport cython

from .graph cimport IntegerGraph

cdef int _CLIQUE, _SPLIT, _CORE


@cython.locals(dominated=int, head=int, tail=int, new=int, v=int, w=int, i=int, module=list)
cpdef list far_module(IntegerGraph graph, list seed, list region)

@cython.locals(i=int)
cdef int _sort_by_degree(IntegerGraph graph, int[::1] degree, int[::1] place) except -1

@cython.locals(done=int, i=int, j=int, v=int, w=int, earlier_neighbors=int, children=int, child=int)
cdef int _build_forest(IntegerGraph graph, int[::1] parent, int[::1] kind, int[::1] top,
               int[::1] size) except -1

@cython.locals(parent='int[::1]', piece='int[::1]', kind='int[::1]', scratch='int[::1]',
               i=int, v=int, above=int, simplicial=list, cores=list)
cpdef tuple pieces(IntegerGraph graph, list region)
