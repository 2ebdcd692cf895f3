"""Count connected graphs by toll hull number, with geng's shards spread over Dask."""

import sys
from collections import Counter
from subprocess import PIPE, Popen, check_output


def count_shard(residue: int, order: int, shards: int, geng: str) -> Counter[int]:
    """Run ``geng -c order residue/shards | sage-tollhull --count`` on a worker."""
    with Popen([geng, "-cq", str(order), f"{residue}/{shards}"], stdout=PIPE) as graphs:
        command = [sys.executable, "-m", "sage_tollhull", "--count"]
        rows = check_output(command, stdin=graphs.stdout, text=True).splitlines()
    if graphs.returncode:
        raise RuntimeError(f"geng failed on shard {residue}/{shards}")
    return Counter({int(number): int(count) for number, count in map(str.split, rows)})


def census(client, order: int, shards: int, geng: str = "geng") -> Counter[int]:
    """Add up the shards that the workers of a ``distributed.Client`` count."""
    order, shards = int(order), int(shards)  # a worker without Sage cannot load Sage's integers
    futures = client.map(count_shard, range(shards), order=order, shards=shards, geng=geng)
    return sum(client.gather(futures), Counter())
