"""`derivation`: the sentential forms from the start symbol to the input, or back."""

from collections.abc import Iterator
from typing import Literal

from ..display import Rule, Rules
from ..engine.grammar import Production
from ..engine.trees import Order, Tree, derivation
from ..messages import _
from ..text import Style, Text, fill, plain
from .chosen_tree import TREE, with_tree
from .options import BLANK, INPUT, STEPS, Option, flag, one_of
from .pen import Pen
from .view import Output, Request, View

ORDER: Option[Order | Literal["reduction"]] = Option(
    "order", one_of("leftmost", "rightmost", "reduction"), "leftmost"
)
NUMBERED = flag("numbered")


def show(request: Request) -> Output:
    pen, order = request.pen, request[ORDER]

    def lines(tree: Tree) -> Output:
        if order == "reduction":
            rules, first = list(_reductions(pen, tree)), 0
        else:
            rules, first = list(derivation_rules(pen, tree, order)), 1
        if request[NUMBERED]:
            rules = [rule._replace(label=plain(f"({n})")) for n, rule in enumerate(rules, first)]
        yield Rules(tuple(rules))

    return with_tree(request, lines)


def derivation_rules(pen: Pen, tree: Tree, order: Order) -> Iterator[Rule]:
    # Translators: subscripts of ⇒, short for leftmost and rightmost.
    side = _("lm") if order == "leftmost" else _("rm")
    sign = plain("⇒") + plain(side, Style.SUBSCRIPT)
    head = pen.symbol(tree.symbol)
    for step in derivation(tree, order):
        yield Rule(head=head, sign=sign, body=pen.form(step.form), remark=_by(pen, step.production))
        head = ()


def _reductions(pen: Pen, tree: Tree) -> Iterator[Rule]:
    """A rightmost derivation in reverse. The handle of a form is the body put in last."""
    sign: Text = ()
    for step in reversed(list(derivation(tree, "rightmost"))):
        form = pen.form_with_handle(step.form, step.position, len(step.production.body))
        yield Rule(sign=sign, body=form, remark=_by(pen, step.production))
        sign = plain("⇐")
    yield Rule(sign=sign, body=pen.symbol(tree.symbol))


def _by(pen: Pen, production: Production) -> Text:
    return fill("[{production}]", production=pen.production(production))


VIEW = View("derivation", show, (INPUT, ORDER, TREE, NUMBERED, STEPS, BLANK), "figure")
