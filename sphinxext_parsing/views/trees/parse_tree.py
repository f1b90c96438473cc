"""`parse-tree`: a tree of the input, for any context-free grammar."""

from dataclasses import replace
from math import inf

from ...display.text import plain
from ...display.values import Note, Steps, TreeDiagram
from ...engine.methods import Parser
from ...engine.trees import Tree
from ...messages import _
from ...messages.problems import OptionError
from ..shared.exercise import given_input
from ..shared.options import BLANK, INPUT, LEXEMES, STEPS, Option, one_of
from ..shared.view import Finding, Outcome, Output, Request, View
from .attempts import Attempts
from .chosen_tree import TREE, rejected, with_tree
from .derivation import ORDER
from .diagrams import growing_tree, tree_diagram

METHOD = Option("method", one_of(Parser.BACKTRACKING), None)


def show(request: Request) -> Output:
    if request[METHOD]:
        return _backtracking(request)
    request = replace(request, takes_forms=True)

    def drawing(tree: Tree) -> Output:
        whole = [tree_diagram(request, tree)]
        if STEPS not in request:
            return whole
        growing = growing_tree(request, tree, top_down=request[ORDER] == "leftmost")
        return _in_stages(request, growing, whole)

    return with_tree(request, drawing)


def _backtracking(request: Request) -> Output:
    if TREE in request or request[ORDER] != "leftmost":
        message = _(
            "A backtracking parser finds its own tree, from the left. Remove :{option}:.",
            option=(TREE if TREE in request else ORDER).name,
        )
        raise OptionError(message)
    attempts = Attempts(request, request.analysis.trace(Parser.BACKTRACKING, request.sentence))
    yield given_input(request)
    whole = attempts.side_by_side()
    yield from _in_stages(request, attempts.move_by_move(), whole) if STEPS in request else whole
    forest = request.analysis.parse(request.sentence)
    if not forest.accepted:
        yield from rejected(request, forest)
    elif forest.ambiguous:
        yield Note(plain(_("The input has several trees, and the parser stops at this one.")))
        yield Finding(Outcome.AMBIGUOUS)


def _in_stages(request: Request, growing: Steps, whole: Output) -> Output:
    """An exercise starts from the last stage that is named, and its answer is the whole."""
    (_first, last), (diagram,) = request[STEPS] or (1, None), growing.blocks
    if BLANK not in request or not last or last >= len(growing.notes):
        return [growing]
    assert isinstance(diagram, TreeDiagram)
    begun = diagram.as_at(last)
    if begun.nodes == diagram.as_at(inf).nodes:  # it would be the answer
        return whole
    return [replace(begun, room="below" if request[ORDER] == "leftmost" else "above"), *whole]


VIEW = View("parse-tree", show, (INPUT, METHOD, TREE, ORDER, LEXEMES, STEPS, BLANK), "figure")
