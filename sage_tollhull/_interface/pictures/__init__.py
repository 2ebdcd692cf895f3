r"""
Pictures of intervals and hulls

The public functions are in ``plots``. They divide the vertices into kinds with
``vertex_styles``, and choose one of the ``overlays``. Then ``drawing`` makes the
picture, from a copy of the graph (``drawable``) and with room for the legend (``margin``).

No two kinds of vertices or of shading differ in hue alone, so that a picture can be
printed in gray.

EXAMPLES::

    sage: import sage_tollhull
    sage: graphs.BullGraph().plot_toll_interval(3, 4)
    Graphics object consisting of ... graphics primitives
"""
