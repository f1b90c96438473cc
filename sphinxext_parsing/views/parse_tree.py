"""`parse-tree`: a tree of the input, for any context-free grammar."""

from ..display import TreeDiagram, TreeNode
from ..engine.trees import Tree
from ..messages import _
from ..text import bare
from .chosen_tree import TREE, with_tree
from .derivation import ORDER
from .options import INPUT
from .view import Output, Request, View


def show(request: Request) -> Output:
    return with_tree(request, lambda tree: [tree_diagram(request, tree)])


def tree_diagram(request: Request, tree: Tree) -> TreeDiagram:
    pen, limits = request.pen, request.analysis.limits
    nodes: list[TreeNode] = []
    pending: list[tuple[Tree, int | None]] = [(tree, None)]
    while pending:
        node, parent = pending.pop()
        index = len(nodes)
        nodes.append(TreeNode(pen.symbol(node.symbol), parent))
        if node.production and not node.children:
            nodes.append(TreeNode(pen.epsilon, index))
        pending += ((child, index) for child in reversed(node.children))
    if len(nodes) > limits.drawn_nodes:
        cause = _("The tree has more than {limit} nodes. Try a shorter input.")
        raise limits.passed("drawn_nodes", cause)
    description = _("Parse tree of {sentence}", sentence=bare(pen.form(tree.leaves)))
    return TreeDiagram(description, tuple(nodes))


VIEW = View("parse-tree", show, (INPUT, TREE, ORDER), "figure")
