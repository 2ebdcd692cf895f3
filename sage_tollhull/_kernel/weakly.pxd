cimport cython

from .graph cimport IntegerGraph


@cython.locals(level='int[::1]', neighbor_of='int[::1]', seen=int, low=int, high=int, tail=int,
               in_layer=int, i=int, j=int, v=int, w=int)
cpdef weakly_entering_pair(IntegerGraph graph, list first)

@cython.locals(depth=int, i=int, j=int, k=int, a=int, x=int, w=int, down=int, up=int,
               private_down=int, private_up=int)
cdef _find_claw(IntegerGraph graph, int[::1] level, int[::1] neighbor_of, int low, int high)
