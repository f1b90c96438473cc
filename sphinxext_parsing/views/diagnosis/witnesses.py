"""The two derivations that bring a parser to a conflict, and what they show."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from ...display.text import Text, fill, join, plain
from ...display.values import Block, Note, Panel, Panels
from ...engine.explain.ambiguity import sentence_around
from ...engine.explain.conflicts import Counterexample
from ...engine.explain.examples import Example
from ...engine.explain.unify import Conflict
from ...engine.grammar import Production, Symbols
from ...engine.ll.table import LLConflict
from ...engine.lr.items import Item
from ...engine.trace import ERROR_TOKEN
from ...messages import _
from ...messages.problems import LimitError
from ..shared.view import Request
from ..trees.diagrams import tree_diagram


def show_witness(request: Request, conflict: Conflict, witness: Counterexample) -> Iterator[Block]:
    panels = [
        Panel(_action(request, conflict, item), tuple(_derivation(request, example)))
        for item, example in zip(witness.items, witness.examples, strict=True)
        if example
    ]
    if panels:
        yield Panels(tuple(panels))
    is_open = witness.gave_up and all(witness.examples) and all(witness.possible)
    doubt = _("The search for a string that both derive gave up.") if is_open else ""
    yield Note(join(" ", (_finding(request, conflict, witness), plain(doubt))))


def _action(request: Request, conflict: Conflict, item: Item) -> Text:
    pen = request.pen
    if isinstance(conflict, LLConflict):
        wording = _("Choosing {production}")
    elif not item.production.number and item.next_symbol in (None, "$"):
        wording = _("Accepting")
    else:
        wording = _("Shifting {terminal}") if item.next_symbol else _("Reducing by {production}")
    return fill(
        wording,
        production=pen.production(item.production),
        terminal=pen.mention(conflict.lookahead),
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
    if not (one and other):
        return plain(
            _("The search for a sentence that leads to both cases gave up.")
            if witness.gave_up
            else _("No sentence leads to both cases, since one of them needs a useless rule.")
        )
    if witness.unifying:
        return _two_trees(request, one)
    spurious = witness.items[witness.possible[0]].production
    if isinstance(conflict, LLConflict) and not all(witness.possible):
        return _why_predicted_in_vain(request, spurious, conflict.lookahead)
    prefixes = [each.halves[0] for each in (one, other)]
    inputs = [_as_input(request, each) for each in prefixes]
    if not all(witness.possible):
        wording = _(
            "{where}, the parser is in this state, and here {lookahead} never comes after {head}. "
            "So a method with exact lookaheads does not reduce to {head} on it."
        )
    elif prefixes[0] != prefixes[1]:
        wording = _(
            "The two cases come after different inputs, {input} and {other}, "
            "which this method takes to one state."
        )
        inputs = prefixes if inputs[0] == inputs[1] else inputs
    else:
        wording = _("{where}, the lookahead {lookahead} does not tell the two cases apart.")
    first, second = (pen.mention(*each) for each in inputs)
    return fill(
        wording,
        where=fill(_("After {input}"), input=first) if inputs[0] else _("At the start"),
        input=first,
        other=second,
        lookahead=pen.mention(conflict.lookahead),
        head=pen.symbol(spurious.head),
    )


def _two_trees(request: Request, example: Example) -> Text:
    """With a whole sentence, unless that would be too long or would bring in an error."""
    with suppress(LimitError):
        sentence = sentence_around(request.analysis, example.tree)
        if ERROR_TOKEN not in sentence or ERROR_TOKEN in example.tree.leaves:
            wording = _(
                "Both trees derive the same string, so the sentence {sentence} is ambiguous."
            )
            return fill(wording, sentence=request.pen.mention(*sentence))
    return plain(_("Both trees derive the same string, so the grammar is ambiguous."))


def _as_input(request: Request, prefix: Symbols) -> Symbols:
    """The fewest tokens that the symbols stand for, unless they are too many or hold an error."""
    shortest = request.analysis.shortest
    if shortest.length_of(prefix) > request.limits.input_tokens:
        return prefix
    tokens = shortest.tokens(prefix)
    return prefix if ERROR_TOKEN in tokens else tokens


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
        lookahead=pen.mention(lookahead),
        first=pen.first(production.body),
        follow=pen.follow(head),
        head=pen.symbol(head),
    )
