"""Why each item is in an Earley chart."""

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
    coding = chart.coding
    entries = [
        (position, entry) for position, column in enumerate(chart.columns) for entry in column
    ]
    number: dict[tuple[int, Entry], int] = {each: n for n, each in enumerate(entries, 1)}
    waiting: dict[tuple[int, str | None], int] = {}
    completed: dict[tuple[int, str, int], int] = {}
    for (position, (item, origin)), line in number.items():
        waiting.setdefault((position, coding.next_symbol[item]), line)
        if coding.next_symbol[item] is None:
            completed.setdefault((position, coding.production[item].head, origin), line)
    for position, (item, origin) in entries:
        decoded = coding.decode(item)
        if not item:
            yield ChartLine(position, decoded, origin, "start", ())
        elif not decoded.dot:
            yield ChartLine(
                position, decoded, origin, "predict", (waiting[position, decoded.production.head],)
            )
        else:
            middle, symbol = (
                chart.columns[position][item, origin][0],
                decoded.production.body[decoded.dot - 1],
            )
            before = number[middle, (item - 1, origin)]
            if symbol in coding.initial:
                yield ChartLine(
                    position,
                    decoded,
                    origin,
                    "complete",
                    (before, completed[position, symbol, middle]),
                )
            else:
                yield ChartLine(position, decoded, origin, "scan", (before,))
