"""`lr-closure`: the closure of items that the author gives, and a goto from it."""

from ...display.text import Style, Text, bare, fill, join, plain, staged
from ...display.values import Box, Boxes, Note, Steps
from ...engine.grammar import END
from ...engine.lr.items import Item
from ...messages import _
from ...messages.problems import OptionError
from ...readers.items import read_items
from ...readers.symbols import read_symbols
from ..shared.options import BLANK, STEPS, free_text
from ..shared.view import Given, Output, Request, View

ITEMS = free_text("items")
GOTO = free_text("goto")


def show(request: Request) -> Output:
    analysis, pen = request.analysis, request.pen
    given = read_items(request.required(ITEMS, "E' -> . E"), request.grammar)
    symbols = read_symbols(request[GOTO] or "", request.grammar)
    if GOTO in request and (not symbols or END in symbols):
        raise OptionError(_(":goto: takes one or more symbols of the grammar, as in “:goto: +”."))
    notes: list[Note] = []

    def stage(reason: Text) -> int:
        notes.append(Note(reason))
        return len(notes) if STEPS in request else 0

    def box(title: Text, items: tuple[Item, ...], kernel_size: int, opening: Text) -> Box:
        step, added = stage(opening), []
        for item in items[kernel_size:]:
            reason = _why_added(request, item, items)
            added.append(
                staged(pen.item(item), stage(reason), bare(reason) if request.gives_reasons else "")
            )
        kernel = tuple(map(pen.item, items[:kernel_size])) or (plain("∅"),)
        return Box(title, kernel, tuple(added), step=step)

    name, items = plain("I", Style.VARIABLE), analysis.closure(given)
    yield Given(Boxes((Box(name, tuple(map(pen.item, given))),)), only_in_question=True)
    title = name if symbols else fill(_("closure({items})"), items=name)
    kernel_size = len({(item.production, item.dot) for item in given})
    boxes = [box(title, items, kernel_size, plain(_("The given items are in the closure.")))]
    for symbol in symbols:
        name = fill(_("goto({items}, {symbol})"), items=name, symbol=pen.symbol(symbol))
        items = analysis.goto(items, symbol)
        opening = fill(
            _("The dot moves over {symbol} in each item that has it next."),
            symbol=pen.mention(symbol),
        )
        boxes.append(box(name, items, sum(item.dot > 0 for item in items), opening))
    yield Steps((Boxes(tuple(boxes)),), tuple(notes)) if STEPS in request else Boxes(tuple(boxes))


def _why_added(request: Request, item: Item, items: tuple[Item, ...]) -> Text:
    pen, head = request.pen, item.production.head
    causes = [each for each in items if each.next_symbol == head]
    reason = fill(
        _("{item} is added, since the dot stands before {head} in {cause}."),
        item=pen.item(item),
        head=pen.symbol(head),
        cause=pen.item(causes[0]),
    )
    if item.lookaheads is None:
        return reason
    rests = (
        (*cause.production.body[cause.dot + 1 :], each)
        for cause in causes
        for each in pen.in_order(cause.lookaheads or ())
    )
    sets = request.analysis.sets
    needed = {rest if sets.derives_empty(rest[:-1]) else rest[:-1]: None for rest in rests}
    return reason + fill(
        " " + _("Its lookaheads are {sets}."), sets=join(" ∪ ", map(pen.first, needed))
    )


VIEW = View("lr-closure", show, (ITEMS, GOTO, STEPS, BLANK), "figure")
