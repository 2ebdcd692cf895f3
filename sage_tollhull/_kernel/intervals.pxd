cimport cython

from .graph cimport IntegerGraph


@cython.locals(i=int, v=int, size=int, first='int[::1]', interval=list)
cpdef list pair_interval(IntegerGraph graph, int x, int y, list region=*)

@cython.locals(place=int, path=list)
cpdef list shortest_path(IntegerGraph graph, int source, int target, int avoid=*)

@cython.locals(blocked=int, i=int, v=int, y=int, bit='int[::1]', side='int[::1]',
               bits=bytearray, masks=list, row=list)
cpdef tuple sides(IntegerGraph graph, int x, list sources, list targets, dict shared)

@cython.locals(has_witness=int, witness_changed=bint, head=int, tail=int, layer_end=int, place=int,
               v=int, w=int, i=int, _=int, witness='int[::1]')
cpdef absorb(IntegerGraph graph, bytearray inside, list vertices)
