import os
import subprocess
import time
from typing import NamedTuple


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Row(NamedTuple):
    work: str
    ours: float
    peer: float
    at_most: float
    """The target for ours / peer."""
    unit: str = "s"


def best_time(work, repeats=7):
    times = []
    for _repeat in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def process(*command, cwd):
    """The wall time and the peak memory of a whole process."""
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), cwd=cwd, stdout=subprocess.DEVNULL)
    _pid, status, usage = os.wait4(child.pid, 0)
    child.returncode = status
    assert status == 0, command
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def best_of_each(*runs, repeats=5):
    """The runs take turns, so that a slow spell of the machine hits them all."""
    rounds = [[run() for run in runs] for _repeat in range(repeats)]
    return [min(costs) for costs in zip(*rounds, strict=True)]


def typical_round(ours, peer, repeats):
    """The round with the median ratio. Between two long runs, one lucky best time would decide."""
    rounds = [(ours(), peer()) for _repeat in range(repeats)]
    return sorted(rounds, key=lambda each: each[0].seconds / each[1].seconds)[repeats // 2]
