"""The tree that `:input:` and `:tree:` choose, for the views that show one."""

from collections.abc import Callable
from itertools import islice
from math import inf, log10

from ...display.text import Mark, Text, bare, plain
from ...display.values import Note
from ...engine.general.forest import Forest
from ...engine.methods import Method
from ...engine.trees import Tree, tree_of_reductions
from ...messages import _, ngettext
from ...messages.problems import OptionError
from ..shared.exercise import given_input
from ..shared.moves import expectation, rejection
from ..shared.options import Option, positive
from ..shared.view import Finding, Outcome, Output, Request

TREE = Option("tree", positive, 1)


def with_tree(request: Request, show: Callable[[Tree], Output]) -> Output:
    """Show the tree and say if there are others, or else say why there is none."""
    forest, number = request.analysis.parse(request.sentence), request[TREE]
    yield given_input(request)
    if not forest.accepted:
        yield from rejected(request, forest)
        return
    if forest.ambiguous and TREE not in request and (tree := _by_precedence(request)):
        yield from show(tree)
        yield Note(plain(_("The input has several trees, and precedence chooses this one.")))
        yield Finding(Outcome.AMBIGUOUS)
        return
    if number > forest.count:
        message = ngettext(
            "There is no tree {number}: the input has {count} tree.",
            "There is no tree {number}: the input has {count} trees.",
            int(forest.count),
            number=number,
        )
        raise OptionError(f":tree: {message}")
    yield from show(next(islice(forest.trees(), number - 1, None)))
    if forest.ambiguous:
        if forest.count == inf:
            wording = _("The input is ambiguous: this is tree {number} of infinitely many.")
        else:
            wording = _("The input is ambiguous: this is tree {number} of {count}.")
        is_vast = 10**30 < forest.count < inf
        count = f"> 10^{int(log10(forest.count))}" if is_vast else forest.count
        yield Note(plain(wording.format(number=number, count=count)))
        yield Finding(Outcome.AMBIGUOUS)


def why_rejected(request: Request, forest: Forest) -> Text:
    chart, pen = forest.chart, request.pen
    return rejection(chart.tokens, chart.position, expectation(chart.expected, pen), pen)


def rejected(request: Request, forest: Forest) -> Output:
    yield Note(why := why_rejected(request, forest), Mark.ERROR)
    yield Finding(Outcome.REJECT, bare(why))


def _by_precedence(request: Request) -> Tree | None:
    if not request.grammar.levels:
        return None
    trace = request.analysis.trace(Method.LALR1, request.sentence)
    return tree_of_reductions(request.grammar, trace.productions) if trace.accepted else None
