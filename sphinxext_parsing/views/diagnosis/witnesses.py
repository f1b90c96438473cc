"""The two derivations that bring a parser to a conflict, and what they show."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from ...display.text import Text, fill, join, plain
from ...display.values import Block, Note, Panel, Panels
from ...engine.explain.ambiguity import sentence_around
from ...engine.explain.conflicts import Counterexample, counterexample, with_exact_lookaheads
from ...engine.explain.examples import Example
from ...engine.grammar import Production, Symbols
from ...engine.ll.table import LLConflict
from ...engine.lr.items import Item
from ...engine.lr.table import LRConflict
from ...engine.methods import Method
from ...messages import _
from ...messages.problems import LimitError
from ..shared.view import Request
from ..trees.diagrams import tree_diagram

Conflict = LLConflict | LRConflict


def most_telling(
    request: Request, method: Method, group: list[Conflict]
) -> tuple[Conflict, Counterexample]:
    def is_spurious(conflict: Conflict) -> bool:
        return isinstance(conflict, LRConflict) and not with_exact_lookaheads(
            request.analysis, method, conflict
        )

    found = []
    for conflict in sorted(group, key=is_spurious)[:3]:
        found.append((conflict, request.analysis.remembered(counterexample, method, conflict)))
        if all(found[-1][1].possible):
            return found[-1]
    return found[0]


def show_witness(request: Request, conflict: Conflict, witness: Counterexample) -> Iterator[Block]:
    panels = [
        Panel(_action(request, conflict, item), tuple(_derivation(request, example)))
        for item, example in zip(witness.items, witness.examples, strict=True)
        if example
    ]
    if panels:
        yield Panels(tuple(panels))
    yield Note(_finding(request, conflict, witness))


def _action(request: Request, conflict: Conflict, item: Item) -> Text:
    pen = request.pen
    if isinstance(conflict, LLConflict):
        wording = _("Choosing {production}")
    elif not item.production.number and item.next_symbol in (None, "$"):
        wording = _("Accepting")
    else:
        wording = _("Shifting {terminal}") if item.next_symbol else _("Reducing by {production}")
    return fill(
        wording, production=pen.production(item.production), terminal=pen.symbol(conflict.lookahead)
    )


def _derivation(request: Request, example: Example) -> Iterator[Block]:
    with suppress(LimitError):  # the form alone still shows the conflict
        yield tree_diagram(request, example.tree, example)
    yield Note(_with_dot(request, *example.halves))


def _with_dot(request: Request, before: Sequence[str], after: Sequence[str]) -> Text:
    pen = request.pen
    return join(" ", (pen.symbols(before), pen.dot, pen.symbols(after)))


def _finding(request: Request, conflict: Conflict, witness: Counterexample) -> Text:
    pen = request.pen
    one, other = witness.examples
    lookahead = pen.symbol(conflict.lookahead)
    if not (one and other):
        return plain(_("No sentence was found that reaches this conflict."))
    if witness.unifying:
        sentence = pen.form(sentence_around(request.analysis, one.tree))
        return fill(
            _("Both trees derive the same string, so the sentence {sentence} is ambiguous."),
            sentence=sentence,
        )
    spurious = witness.items[witness.possible[0]].production
    if isinstance(conflict, LLConflict) and not all(witness.possible):
        return _why_predicted_in_vain(request, spurious, conflict.lookahead)
    prefixes = [each.halves[0] for each in (one, other)]
    inputs = [_as_input(request, each) for each in prefixes]
    if not all(witness.possible):
        wording = _(
            "The parser gets here after {input}. In this state {lookahead} never comes after "
            "{head}, so a method with exact lookaheads has no conflict here."
        )
    elif prefixes[0] != prefixes[1]:
        wording = _(
            "The two cases come after different inputs, {input} and {other}, "
            "which this method takes to one state."
        )
        inputs = prefixes if inputs[0] == inputs[1] else inputs
    else:
        wording = _("After {input}, the lookahead {lookahead} does not tell the two cases apart.")
    first, second = map(pen.form, inputs)
    return fill(
        wording, input=first, other=second, lookahead=lookahead, head=pen.symbol(spurious.head)
    )


def _as_input(request: Request, prefix: Symbols) -> Symbols:
    """The fewest tokens that the symbols stand for, unless even those are too many to show."""
    shortest = request.analysis.shortest
    is_long = shortest.length_of(prefix) > request.limits.input_tokens
    return prefix if is_long else shortest.tokens(prefix)


def _why_predicted_in_vain(request: Request, production: Production, lookahead: str) -> Text:
    pen, head = request.pen, production.head
    if lookahead in request.analysis.sets.first_of(production.body):
        wording = _(
            "No input leads to both cases: {lookahead} is in {first} only through rules that no "
            "sentence uses."
        )
    else:
        wording = _(
            "No input leads to both cases. {follow} merges two contexts, and {lookahead} comes "
            "after {head} only in one that no sentence has."
        )
    return fill(
        wording,
        lookahead=pen.symbol(lookahead),
        first=pen.first(production.body),
        follow=pen.follow(head),
        head=pen.symbol(head),
    )
