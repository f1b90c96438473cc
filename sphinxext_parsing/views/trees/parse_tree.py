"""`parse-tree`: a tree of the input, for any context-free grammar."""

from ...engine.trees import Tree
from ..shared.options import BLANK, INPUT, LEXEMES, STEPS
from ..shared.view import Output, Request, View
from .chosen_tree import TREE, with_tree
from .derivation import ORDER
from .diagrams import growing_tree, tree_diagram


def show(request: Request) -> Output:
    def drawing(tree: Tree) -> Output:
        if STEPS in request:
            yield growing_tree(request, tree, top_down=request[ORDER] == "leftmost")
        else:
            yield tree_diagram(request, tree)

    return with_tree(request, drawing)


VIEW = View("parse-tree", show, (INPUT, TREE, ORDER, LEXEMES, STEPS, BLANK), "figure")
