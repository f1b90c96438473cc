"""`derivation`: the sentential forms from the start symbol to the input, or back."""

from collections.abc import Container
from typing import Literal

from ...display.text import Style, Text, fill, join, plain
from ...display.values import Rule, Rules
from ...engine.grammar import Production
from ...engine.trees import DerivationStep, Order, Tree, derivation
from ...messages import _
from ..shared.elision import ELLIPSIS, LONGEST_STRING, gap_note, kept
from ..shared.options import BLANK, INPUT, STEPS, Option, flag, one_of
from ..shared.pen import Pen
from ..shared.view import Output, Request, View
from .chosen_tree import TREE, with_tree

ORDER: Option[Order | Literal["reduction"]] = Option(
    "order", one_of("leftmost", "rightmost", "reduction"), "leftmost"
)
NUMBERED = flag("numbered")


def show(request: Request) -> Output:
    pen, order = request.pen, request[ORDER]

    def lines(tree: Tree) -> Output:
        is_reduction = order == "reduction"
        count = len(tree.productions())
        before, after = kept(request, count + is_reduction)
        wanted = {*before, *after}
        if order == "reduction":
            rules = _reductions(pen, tree, count, wanted)
        else:
            rules = _derivation(pen, tree, order, wanted)
        if request[NUMBERED]:
            rules = {
                n: rule._replace(label=plain(f"({n + 1 - is_reduction})"))
                for n, rule in rules.items()
            }
        gap = [Rule(sign=plain("⋮"))] if after else []
        yield Rules((*map(rules.__getitem__, before), *gap, *map(rules.__getitem__, after)))
        yield from gap_note(before, after)

    return with_tree(request, lines)


def _derivation(pen: Pen, tree: Tree, order: Order, wanted: Container[int]) -> dict[int, Rule]:
    # Translators: subscripts of ⇒, short for leftmost and rightmost.
    side = _("lm") if order == "leftmost" else _("rm")
    sign = plain("⇒") + plain(side, Style.SUBSCRIPT)
    return {
        n: Rule(
            (),
            () if n else pen.symbol(tree.symbol),
            sign,
            _form(pen, step, False),
            _by(pen, step.production),
        )
        for n, step in enumerate(derivation(tree, order))
        if n in wanted
    }


def _reductions(pen: Pen, tree: Tree, count: int, wanted: Container[int]) -> dict[int, Rule]:
    """A rightmost derivation in reverse. The handle of a form is the body put in last."""
    rules = {count: Rule(sign=plain("⇐"), body=pen.symbol(tree.symbol))}
    for n, step in zip(reversed(range(count)), derivation(tree, "rightmost"), strict=True):
        if n in wanted:
            rules[n] = Rule(
                sign=plain("⇐" * bool(n)),
                body=_form(pen, step, True),
                remark=_by(pen, step.production),
            )
    return rules


def _form(pen: Pen, step: DerivationStep, with_handle: bool) -> Text:
    """Of a very long form, only what lies around the change."""
    length = len(step.production.body)
    start, end = max(0, step.position - LONGEST_STRING), step.position + length + LONGEST_STRING
    names = step.form[start:end]
    text = (
        pen.form_with_handle(names, step.position - start, length)
        if with_handle
        else pen.form(names)
    )
    return join(" ", (ELLIPSIS * bool(start), text, ELLIPSIS * (end < len(step.form))))


def _by(pen: Pen, production: Production) -> Text:
    return fill("[{production}]", production=pen.production(production))


VIEW = View("derivation", show, (INPUT, ORDER, TREE, NUMBERED, STEPS, BLANK), "figure")
