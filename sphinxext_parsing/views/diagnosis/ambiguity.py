"""`ambiguity`: a sentence with two trees, or what is known of there being none."""

from itertools import islice

from ...display.text import Text, fill, plain
from ...display.values import Note, Panel, Panels
from ...engine.explain.ambiguity import Ambiguity, ambiguity
from ...messages import _
from ..shared.options import BLANK, INPUT
from ..shared.view import Finding, Outcome, Output, Request, View
from ..trees.chosen_tree import rejected
from ..trees.diagrams import tree_diagram


def show(request: Request) -> Output:
    pen, analysis = request.pen, request.analysis
    if INPUT in request:
        sentence, verdict = request.sentence, None
    else:
        found = analysis.remembered(ambiguity)
        verdict = describe_ambiguity(request, found)
        if found.sentence is None:
            yield Note(verdict)
            return
        sentence = found.sentence
    forest = analysis.parse(sentence)
    if not forest.accepted:
        yield from rejected(request, forest)
        return
    trees = enumerate(islice(forest.trees(), 2), 1)
    yield Panels(
        tuple(
            Panel(plain(_("Tree {number}", number=n)), (tree_diagram(request, tree),))
            for n, tree in trees
        )
    )
    wording = (
        _("{sentence} has more than one tree.")
        if forest.ambiguous
        else _("{sentence} has only one tree.")
    )
    yield Note(verdict or fill(wording, sentence=pen.mention(*sentence)))
    if forest.ambiguous:
        yield Finding(Outcome.AMBIGUOUS)


def describe_ambiguity(request: Request, found: Ambiguity) -> Text:
    if found.sentence is not None:
        if found.is_shortest:
            wording = _(
                "The grammar is ambiguous: {sentence} is a shortest sentence with two trees."
            )
        else:
            wording = _(
                "The grammar is ambiguous: {sentence} has two trees. "
                "The search for a shorter one gave up after length {length}."
            )
        return fill(
            wording,
            sentence=request.pen.mention(*found.sentence),
            length=str(max(found.none_up_to, 0)),
        )
    if found.proof:
        return plain(
            _(
                "The grammar is not ambiguous: its {method} table has no conflict.",
                method=found.proof,
            )
        )
    if found.ambiguous is False:
        return plain(
            _(
                "The grammar is not ambiguous: its language is finite, and no sentence has "
                "two trees."
            )
        )
    message = _(
        "The search for a sentence with two trees gave up: there is none up to length {length}, "
        "and whether there is a longer one is not known.",
        length=max(found.none_up_to, 0),
    )
    return plain(message)


VIEW = View("ambiguity", show, (INPUT, BLANK), "figure")
