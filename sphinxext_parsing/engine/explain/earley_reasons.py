"""Why each item is in an Earley chart."""

from collections import deque
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..general.earley import Chart, Entry
from ..lr.items import Item


class ChartLine(NamedTuple):
    position: int
    item: Item
    origin: int
    operation: Literal["start", "predict", "scan", "complete"]
    sources: tuple[int, ...]
    """The lines that it comes from, counted from 1: the waiting item, then the completed one."""


def chart_lines(chart: Chart) -> Iterator[ChartLine]:
    """Each after its sources. The recogniser steps over a nullable symbol before it has completed
    it, so such an item waits here for its turn."""
    coding = chart.coding
    number: dict[tuple[int, Entry], int] = {}
    waiting: dict[tuple[int, str | None], int] = {}
    completed: dict[tuple[int, str, int], int] = {}

    def line(position: int, item: int, origin: int) -> ChartLine | None:
        decoded = coding.decode(item)
        if not item:
            return ChartLine(position, decoded, origin, "start", ())
        if not decoded.dot:
            source = waiting.get((position, decoded.production.head))
            return ChartLine(position, decoded, origin, "predict", (source,)) if source else None
        symbol = decoded.production.body[decoded.dot - 1]
        for middle in chart.columns[position][item, origin]:
            before, done = (
                number.get((middle, (item - 1, origin))),
                completed.get((position, symbol, middle)),
            )
            if before and symbol not in coding.initial:
                return ChartLine(position, decoded, origin, "scan", (before,))
            if before and done:
                return ChartLine(position, decoded, origin, "complete", (before, done))
        return None

    for position, column in enumerate(chart.columns):
        pending = deque(column)
        while pending:
            item, origin = pending.popleft()
            if not (found := line(position, item, origin)):
                pending.append((item, origin))
                continue
            yield found
            number[position, (item, origin)] = len(number) + 1
            waiting.setdefault((position, coding.next_symbol[item]), len(number))
            if coding.next_symbol[item] is None:
                completed.setdefault((position, coding.production[item].head, origin), len(number))
