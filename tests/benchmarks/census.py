"""Run both algorithms on every connected graph of an order, and count the hull numbers."""

import argparse
from collections import Counter

from ..sage_names import graphs


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks.census", description=__doc__)
    parser.add_argument("order", type=int)
    counts = Counter()
    for G in graphs.nauty_geng(f"-c {parser.parse_args().order}"):
        number = G.toll_hull_number()
        if number != G.toll_hull_number(algorithm="atoms"):
            raise SystemExit(f"the algorithms disagree on {G.graph6_string()}")
        counts[int(number)] += 1
    print(f"Both algorithms agree on all {counts.total():,} graphs.\nhull number\tgraphs")
    for number in sorted(counts):
        print(f"{number}\t{counts[number]}")


if __name__ == "__main__":
    main()
