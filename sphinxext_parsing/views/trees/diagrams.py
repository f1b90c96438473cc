"""Trees as diagrams: whole, growing, or with a parser's place marked."""

from collections.abc import Sequence
from dataclasses import replace

from ...display.text import Mark, bare, fill, plain
from ...display.values import Note, Pointer, Steps, TreeDiagram, TreeNode
from ...engine.explain.examples import Example
from ...engine.grammar import END, Symbols
from ...engine.trace import Move, MoveKind
from ...engine.trees import Tree
from ...messages import _
from ..shared.moves import describe_move
from ..shared.options import LEXEMES
from ..shared.view import Request


def tree_diagram(request: Request, tree: Tree, at: Example | None = None) -> TreeDiagram:
    """With `at`, the parser's node is highlighted, and has a dot among its children."""
    return _flattened(request, tree, at)[0]


def _flattened(
    request: Request, tree: Tree, at: Example | None = None
) -> tuple[TreeDiagram, list[Tree | None]]:
    """Also the subtree at each node of the diagram: None for an ε, a lexeme or a dot."""
    pen = request.pen
    lexemes = iter([lexeme for _name, lexeme in request.tokens] if request[LEXEMES] else [])
    nodes: list[TreeNode] = []
    subtrees: list[Tree | None] = []
    pending: list[tuple[Tree | TreeNode, int | None]] = [(tree, None)]
    while pending:
        node, parent = pending.pop()
        check_size(request, len(nodes) + 1)
        subtrees.append(node if isinstance(node, Tree) else None)
        if isinstance(node, TreeNode):
            nodes.append(node._replace(parent=parent))
            continue
        children: list[Tree | TreeNode] = list(node.children)
        if node.production and not children:
            children.append(TreeNode(pen.epsilon, None))
        if not node.production and (lexeme := next(lexemes, node.symbol)) != node.symbol:
            children.append(TreeNode(plain(lexeme), None, Mark.FAINT))
        if is_marked := at is not None and node is at.node:
            children.insert(at.dot if at and node.children else 1, TreeNode(pen.dot, None))
        pending += ((child, len(nodes)) for child in reversed(children))
        nodes.append(
            TreeNode(pen.symbol(node.symbol), parent, Mark.HIGHLIGHT if is_marked else None)
        )
    return TreeDiagram(description(request, tree.leaves), tuple(nodes)), subtrees


def check_size(request: Request, nodes: int) -> None:
    if nodes > request.limits.drawn_nodes:
        cause = _("The tree has more than {limit} nodes. Try a shorter input.")
        raise request.limits.passed("drawn_nodes", cause)


def description(request: Request, leaves: Symbols) -> str:
    return _("Parse tree of {sentence}", sentence=bare(request.pen.form(leaves)))


def at_the_root() -> Note:
    return Note(plain(_("The parser starts at the root.")))


def growing_tree(request: Request, tree: Tree, top_down: bool) -> Steps:
    diagram, subtrees = _flattened(request, tree)
    pen, children = request.pen, diagram.children()
    tokens = [each for each in tree.leaves if each != END]
    order = [n for n in (range(len(subtrees)) if top_down else _postorder(children)) if subtrees[n]]
    steps, position = [0] * len(subtrees), 0
    notes = [at_the_root()] * top_down
    pointers = [Pointer(1, 0, 0)] * top_down
    for index, following in zip(order, [*order[1:], None], strict=True):
        node, step = subtrees[index] or tree, len(notes) + 1
        if node.production:
            kind = MoveKind.EXPAND if top_down else MoveKind.REDUCE
            notes.append(Note(describe_move(Move(kind, node.production), END, pen)))
        else:
            wording = _("match {terminal}") if top_down else _("shift {terminal}")
            notes.append(Note(fill(wording, terminal=pen.symbol(node.symbol))))
            position += node.symbol != END
        appearing = (
            children[index]
            if top_down
            else [index, *(n for n in children[index] if not subtrees[n])]
        )
        for each in appearing:
            steps[each] = step
        pointers.append(Pointer(step, following if top_down else index, position))
    nodes = tuple(node._replace(step=step) for node, step in zip(diagram.nodes, steps, strict=True))
    tape = tuple(map(pen.symbol, (*tokens, END)))
    grown = replace(diagram, nodes=nodes, tape=tape, pointers=tuple(pointers))
    return Steps((grown,), tuple(notes), storyboard=True)


def _postorder(children: Sequence[Sequence[int]]) -> list[int]:
    order, pending = [], [0]
    while pending:
        order.append(pending.pop())
        pending += children[order[-1]]
    return order[::-1]
