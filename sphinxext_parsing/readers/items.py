"""LR items as an author types them: `E -> E . + T`, or `[C -> · c C, c/d]`."""

import re
from collections.abc import Iterator

from ..engine.grammar import Grammar, Production
from ..engine.lr.items import Item
from ..messages import _
from ..messages.problems import ParsingError
from .characters import ARROW, tidy
from .symbols import split_symbols
from .typeset import without_markup

_ARROW = re.compile(f"{ARROW}|⟶|⇒")
_DOT = re.compile("[·•∙⋅●]")
# A semicolon parts two items only when a head and an arrow follow it.
_BETWEEN = re.compile(rf"\n|;(?=\s*\[?\s*[^\s;]+\s*(?:{_ARROW.pattern}))")


def read_items(text: str, grammar: Grammar) -> tuple[Item, ...]:
    """Items on lines of their own, or with semicolons between them."""
    parts = _BETWEEN.split(without_markup(tidy(text), grammar))
    items = tuple(_item(each.strip(), grammar) for each in parts if each.strip())
    if len({item.lookaheads is None for item in items}) > 1:
        raise ParsingError(_("Give lookaheads to all of the items, or to none."))
    return items


def read_production(text: str, grammar: Grammar) -> Production:
    """A production of the grammar, written out or given by its number."""
    text = without_markup(text, grammar)
    head, *body = (split_symbols(side, grammar) for side in _ARROW.split(text, maxsplit=1))
    for production in grammar.augmented:
        if text == str(production.number) or (head, body) == (
            (production.head,),
            [production.body],
        ):
            return production
    message = _(
        "“{text}” is not a production of the grammar. Write one out, or give its number.", text=text
    )
    raise ParsingError(message)


def _item(text: str, grammar: Grammar) -> Item:
    bare = text[1:-1] if text.startswith("[") and text.endswith("]") else text
    for item in _readings(bare, grammar):
        return item
    message = _(
        "“{item}” is not an item of the grammar. Write one of its productions with a dot, "
        "as in E -> E . + T, and any lookaheads after a comma, as in C -> . d, c/d.",
        item=text,
    )
    raise ParsingError(message)


def _readings(text: str, grammar: Grammar) -> Iterator[Item]:
    """Commas and full stops can be terminals, so each is tried against the productions."""
    head, *rest = _ARROW.split(text, maxsplit=1)
    if not rest:
        return
    heads, typed = split_symbols(head, grammar), rest[0]
    productions = [each for each in grammar.augmented if (each.head,) == heads]
    for end in (len(typed), *(comma.start() for comma in re.finditer(",", typed))):
        core, lookaheads = typed[:end], None
        if end < len(typed) and not (lookaheads := _lookaheads(typed[end + 1 :], grammar)):
            continue
        for dot in list(_DOT.finditer(core)) or re.finditer(r"\.", core):
            before = split_symbols(core[: dot.start()], grammar)
            body = before + split_symbols(core[dot.end() :], grammar)
            for production in productions:
                if production.body == body:
                    yield Item(production, len(before), lookaheads)


def _lookaheads(text: str, grammar: Grammar) -> frozenset[str] | None:
    """`c/d`, `c d` or `{c, d}`; None if the text is not a list of lookaheads."""
    inside = r".*\w.*" if "{" in grammar.terminals else ".+"
    braced = re.fullmatch(rf"\s*\{{({inside})\}}\s*", text)
    # A slash or comma is a terminal where one is due, and a separator after one.
    names = re.findall(r"""('\S+?'|"\S+?"|[/,]|[^\s/,]+)[/,]?""", braced[1] if braced else text)
    found = frozenset(symbol for name in names for symbol in split_symbols(name, grammar))
    return found if found.issubset(grammar.lookaheads) else None
