"""`lr-closure`: the closure of items that the author gives, and a goto from it."""

from ..display import Box, Boxes
from ..engine.grammar import END
from ..engine.lr.items import Item
from ..messages import _
from ..problems import OptionError
from ..readers.items import read_items
from ..readers.symbols import read_symbols
from ..text import Style, Text, fill, plain
from .options import free_text
from .view import Output, Request, View

ITEMS = free_text("items")
GOTO = free_text("goto")


def show(request: Request) -> Output:
    analysis, pen = request.analysis, request.pen
    given = read_items(request.required(ITEMS, "E' -> . E"), request.grammar)

    def box(title: Text, items: tuple[Item, ...], kernel_size: int) -> Box:
        lines = tuple(map(pen.item, items)) or (plain("∅"),)
        return Box(title, lines[: kernel_size or 1], lines[kernel_size or 1 :])

    name = plain("I", Style.VARIABLE)
    items = analysis.closure(given)
    kernel_size = len({(item.production, item.dot) for item in given})
    if (typed := request[GOTO]) is None:
        yield Boxes((box(fill(_("closure({items})"), items=name), items, kernel_size),))
        return
    symbols = read_symbols(typed, request.grammar)
    if not symbols or END in symbols:
        raise OptionError(_(":goto: takes one or more symbols of the grammar, as in “:goto: +”."))
    boxes = [box(name, items, kernel_size)]
    for symbol in symbols:
        name = fill(_("goto({items}, {symbol})"), items=name, symbol=pen.symbol(symbol))
        items = analysis.goto(items, symbol)
        boxes.append(box(name, items, sum(item.dot > 0 for item in items)))
    yield Boxes(tuple(boxes))


VIEW = View("lr-closure", show, (ITEMS, GOTO), "figure")
