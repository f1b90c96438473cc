"""The tree that `:input:` and `:tree:` choose, for the views that show one."""

from collections.abc import Callable
from itertools import islice
from math import inf, log10

from ...display.text import Mark, Text, bare, plain
from ...display.values import Note
from ...engine.analysis import Analysis
from ...engine.general.forest import Forest
from ...engine.general.forms import as_form, as_sentence, with_leaves, without_stand_ins
from ...engine.grammar import Symbols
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
    grammar, form, number = request.grammar, request.sentence, request[TREE]
    yield given_input(request)
    if form == (grammar.start,) and number == 1:  # a start rule allows its head no other
        yield from show(Tree(grammar.start))
        return
    heads = tuple(sorted(set(filter(grammar.is_nonterminal, form))))
    analysis = request.analysis.remembered(_with_leaves, heads) if heads else request.analysis
    forest = analysis.parse(as_sentence(grammar, form))
    if not forest.accepted:
        yield from rejected(request, forest)
        return
    if forest.ambiguous and TREE not in request and (tree := _by_precedence(analysis, forest)):
        yield from show(without_stand_ins(tree))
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
    yield from show(without_stand_ins(next(islice(forest.trees(), number - 1, None))))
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
    expected = tuple(filter(set(chart.expected).__contains__, request.grammar.lookaheads))
    return rejection(as_form(chart.tokens), chart.position, expectation(expected, pen), pen)


def rejected(request: Request, forest: Forest) -> Output:
    yield Note(why := why_rejected(request, forest), Mark.ERROR)
    yield Finding(Outcome.REJECT, bare(why))


def _with_leaves(analysis: Analysis, heads: Symbols) -> Analysis:
    return Analysis(with_leaves(analysis.grammar, heads), analysis.limits)


def _by_precedence(analysis: Analysis, forest: Forest) -> Tree | None:
    if not analysis.grammar.levels:
        return None
    trace = analysis.trace(Method.LALR1, forest.chart.tokens)
    return tree_of_reductions(analysis.grammar, trace.productions) if trace.accepted else None
