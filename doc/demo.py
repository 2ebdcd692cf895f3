"""What ``make demo`` prints: three answers about Figure 1 of arXiv:1905.00109."""

from passagemath_graphs import Graph

import sage_tollhull  # noqa: F401 -- adds the methods

G = Graph("K~{WwKF?W?_L")
print("Figure 1 of arXiv:1905.00109, with its vertex v1 as 0")
print("interval of 3 and 9:", G.toll_interval(3, 9))
print("extreme vertices:   ", G.toll_extreme_vertices())
print("minimum hull set:   ", G.toll_hull_number(value_only=False))
