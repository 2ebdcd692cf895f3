"""Values that an exhaustive search outside this package found."""

# Connected graphs: how many have hull number 2, 3, ...; toll number 2, 3, ...;
# the minimum hull sets in all; the extreme vertices in all.
CENSUS = {
    4: ([3, 2, 1], [3, 2, 1], 7, 14),
    5: ([11, 5, 4, 1], [11, 5, 4, 1], 32, 48),
    6: ([70, 21, 14, 6, 1], [65, 26, 14, 6, 1], 247, 214),
    7: ([628, 127, 59, 28, 10, 1], [588, 163, 63, 28, 10, 1], 3003, 1243),
    8: ([9521, 1051, 337, 135, 58, 14, 1], [9132, 1368, 403, 141, 58, 14, 1], 71737, 9981),
}

KARATE = (
    "a~aC^a_GCWO?c?{??????@_B?????E??????o???????????"
    "??????@_???@???KG???????Ca@???C???EO__qkF?K[zNw"
)

# graph6, hull number, minimum hull sets, extreme vertices, toll number
CASES = {
    "Figure 1": ("K~{WwKF?W?_L", 4, 1, [0, 1, 2], 4),
    "choice 1 can fail": ("ECro", 2, 1, [2], 2),
    "every listed choice fails": ("F?qbw", 2, 1, [3], 2),
    "choices miss minimum sets": ("EEho", 2, 8, [], 2),
    "petersen": ("IheA@GUAo", 2, 30, [], 2),
    "bull": ("DyG", 2, 1, [3, 4], 2),
    "house": ("DrK", 2, 2, [4], 2),
    "net": ("E{O_", 2, 3, [], 2),
    "spider 2-2-2": ("FkE?G", 2, 3, [], 2),
    "wheel 6": ("E|fG", 2, 5, [], 2),
    "krackhardt kite": ("IvUqwK@?G", 2, 17, [], 2),
    "karate club": (KARATE, 2, 354, [], 2),
    "two paths and a vertex": ("EgC?", 5, 1, [0, 2, 3, 4, 5], 5),
}
