"""`derivation`: the sentential forms from the start symbol to the input, or back."""

from collections.abc import Container, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import Literal

from ...display.text import Mark, Style, Text, bare, fill, join, marked, plain, staged
from ...display.values import Note, Rule, Rules
from ...engine.grammar import Production
from ...engine.trees import DerivationStep, Order, Tree, derivation
from ...messages import _
from ..shared.elision import ELLIPSIS, LONGEST_STRING, gap_note, kept
from ..shared.notation import DERIVATION_FORM
from ..shared.options import BLANK, INPUT, LEXEMES, STEPS, Option, flag, one_of
from ..shared.view import Given, Output, Request, View
from .chosen_tree import TREE, with_tree

ORDER: Option[Order | Literal["reduction"]] = Option(
    "order", one_of("leftmost", "rightmost", "reduction"), "leftmost"
)
NUMBERED = flag("numbered")


def show(request: Request) -> Output:
    request = replace(request, takes_forms=True)
    return with_tree(request, lambda tree: _Derivation(request, tree).blocks())


class _Derivation:
    def __init__(self, request: Request, tree: Tree) -> None:
        self._request, self._pen, self._tree = request, request.pen, tree
        self._order: Order = "leftmost" if request[ORDER] == "leftmost" else "rightmost"
        self._count = len(tree.productions())
        self._in_order = _steps_in_order(request, tree, self._order)
        leaves = (node for node in tree.nodes() if not node.production)
        tokens = zip(leaves, request.tokens if request[LEXEMES] else (), strict=False)
        self._lexemes = {id(leaf): lexeme for leaf, (name, lexeme) in tokens if lexeme != name}
        # Translators: subscripts of ⇒, short for leftmost and rightmost.
        self._side = _("lm") if self._order == "leftmost" else _("rm")
        self._sign = plain("⇒") + plain(self._side, Style.SUBSCRIPT)

    def blocks(self) -> Output:
        request = self._request
        is_reduction = request[ORDER] == "reduction" or not self._count
        before, after = kept(request, self._count + is_reduction)
        rules = (self._reductions if is_reduction else self._expansions)({*before, *after})
        if request[NUMBERED]:
            rules = {
                n: rule._replace(label=plain(f"({n + 1 - is_reduction})"))
                for n, rule in rules.items()
            }
        is_chain = request[DERIVATION_FORM] == "chain" and not request[NUMBERED]
        gap = [Rule(sign=ELLIPSIS if is_chain else plain("⋮"))] if after else []
        # Whoever reads the dragon book knows its subscripts, but no one knows their translation.
        if not is_reduction and self._side not in ("lm", "rm"):
            yield Given(Note(self._legend()))
        shown = (*map(rules.__getitem__, before), *gap, *map(rules.__getitem__, after))
        yield Rules(shown, is_chain)
        yield from gap_note(before, after)
        if self._in_order < self._count:
            message = (
                _("Not every step is leftmost: some pass over a nonterminal of the input.")
                if self._order == "leftmost"
                else _("Not every step is rightmost: some pass over a nonterminal of the input.")
            )
            yield Note(plain(message))

    def _legend(self) -> Text:
        wording = (
            _("{sign} rewrites the leftmost nonterminal.")
            if self._order == "leftmost"
            else _("{sign} rewrites the rightmost nonterminal.")
        )
        return fill(wording, sign=self._sign)

    def _expansions(self, wanted: Container[int]) -> dict[int, Rule]:
        why = bare(self._legend()) if self._request.gives_reasons else ""
        sign = staged(self._sign, why=why)
        return {
            n: Rule(
                head=() if n else self._pen.symbol(self._tree.symbol),
                sign=sign if n < self._in_order else plain("⇒"),
                body=self._form(step),
                remark=self._by(step.production),
            )
            for n, step in enumerate(derivation(self._tree, self._order))
            if n in wanted
        }

    def _reductions(self, wanted: Container[int]) -> dict[int, Rule]:
        """A rightmost derivation in reverse. The handle of a form is the body put in last."""
        count, steps = self._count, derivation(self._tree, "rightmost")
        rules = {count: Rule(body=self._pen.symbol(self._tree.symbol))}
        for n, step in zip(reversed(range(count)), steps, strict=True):
            if n in wanted:
                rules[n] = Rule(
                    body=self._form(step, Mark.HANDLE), remark=self._by(step.production)
                )
        return {n: rule._replace(sign=plain("⇐" * bool(n))) for n, rule in rules.items()}

    def _form(self, step: DerivationStep, mark: Mark | None = None) -> Text:
        """Of a very long form, only what lies around the change. `mark` is for the new body."""
        first, last = step.position, step.position + len(step.production.body)
        start, end = max(0, first - LONGEST_STRING), last + LONGEST_STRING
        before, body, after = map(
            self._symbols, (step.nodes[start:first], step.nodes[first:last], step.nodes[last:end])
        )
        if mark or not step.nodes:
            body = marked(body or self._pen.epsilon, mark)
        text = self._pen.string((before, body, after))
        return join(" ", (ELLIPSIS * bool(start), text, ELLIPSIS * (end < len(step.form))))

    def _symbols(self, nodes: Sequence[Tree]) -> Text:
        return self._pen.string(
            plain(self._lexemes.get(id(node), ""), Style.TERMINAL) or self._pen.symbol(node.symbol)
            for node in nodes
        )

    def _by(self, production: Production) -> Text:
        return fill("[{production}]", production=self._pen.production(production))


def _steps_in_order(request: Request, tree: Tree, order: Order) -> int:
    """How many are leftmost, or rightmost: those before a nonterminal that stays a leaf."""
    nonterminals = (
        each for each in tree.nodes(order) if request.grammar.is_nonterminal(each.symbol)
    )
    return sum(1 for _node in takewhile(lambda node: node.production, nonterminals))


VIEW = View("derivation", show, (INPUT, ORDER, TREE, NUMBERED, LEXEMES, STEPS, BLANK), "figure")
