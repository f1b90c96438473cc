"""Telling a slowdown from noise."""

import gc
import os
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

MOST_ROUNDS = 15
LUCKY_ROUNDS = 2
"""Work that is right at its ceiling has so few rounds under it once in 270 runs."""


class Cost(NamedTuple):
    seconds: float
    """Of processor time, which other programs disturb far less than they do the clock."""
    megabytes: float


class Round(NamedTuple):
    ours: float
    peer: float

    @property
    def ratio(self):
        return self.ours / self.peer


@dataclass
class Comparison:
    work: str
    ours: Callable[[], float]
    peer: Callable[[], float]
    target: float
    ceiling: float
    """A ratio above this is a slowdown. It is well over the published one."""
    rounds: int = 7
    unit: str = "s"
    tables: int = 0
    """How many share the difference between the two times."""

    def measure(self):
        """The round with the median ratio, and whether the ceiling is passed beyond doubt.

        The two take turns, so that a slow spell of the machine hits both.
        """
        rounds = [Round(self.ours(), self.peer()) for _round in range(self.rounds)]
        while self._looks_slower(rounds) and len(rounds) < MOST_ROUNDS:
            rounds.append(Round(self.ours(), self.peer()))
        return median(rounds), self._looks_slower(rounds)

    def _looks_slower(self, rounds):
        under = sum(each.ratio <= self.ceiling for each in rounds)
        return median(rounds).ratio > self.ceiling and under <= LUCKY_ROUNDS


def median(rounds):
    return sorted(rounds, key=lambda each: each.ratio)[len(rounds) // 2]


def timed(work, repeats=1):
    """The processor time of a call. The garbage of earlier work is not charged to it."""
    gc.collect()
    start = time.process_time()
    for _repeat in range(repeats):
        work()
    return (time.process_time() - start) / repeats


def process(*command, cwd):
    """The processor time and the peak memory of a whole process, with its children."""
    child = subprocess.Popen(list(map(str, command)), cwd=cwd, stdout=subprocess.DEVNULL)
    _pid, status, usage = os.wait4(child.pid, 0)
    child.returncode = status
    assert status == 0, command
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)
