"""The trees that a backtracking parser draws and withdraws (Aho et al., figure 4.14)."""

from dataclasses import replace

from ...display.text import Mark, Text, plain
from ...display.values import Note, Panel, Panels, Pointer, Steps, TreeDiagram, TreeNode
from ...engine.grammar import END
from ...engine.ll.descent import Guess, guesses
from ...engine.trace import MoveKind, Step, Trace
from ...messages import _
from ..shared.moves import describe_move
from ..shared.options import LEXEMES
from ..shared.view import Output, Request
from .diagrams import at_the_root, check_size, description

_MOST_ATTEMPTS = 12
_ENDS = MoveKind.FAIL, MoveKind.ACCEPT


class Attempts:
    """Stage 1 has the root alone, and each further one shows a move of the trace."""

    def __init__(self, request: Request, trace: Trace) -> None:
        self._request, self._pen, self._trace = request, request.pen, trace
        # A run that has no choice left ends with a verdict, which is no move in the tree.
        self._steps = trace.steps if trace.accepted else trace.steps[:-1]
        self._guesses = guesses(trace.steps)
        nodes, self._places = self._flattened()
        self._diagram = TreeDiagram(
            description(request, trace.tokens),
            nodes,
            tuple(map(self._pen.symbol, (*trace.tokens, END))),
            (Pointer(1, 0, 0), *map(self._pointer, range(len(self._steps)))),
        )

    def move_by_move(self) -> Steps:
        check_size(self._request, len(self._diagram.nodes))
        notes = (Note(self._move(step)) for step in self._steps)
        return Steps((self._diagram,), (at_the_root(), *notes), storyboard=True)

    def side_by_side(self) -> Output:
        """Each tree as it stands when it fails or is accepted."""
        ends = [index for index, step in enumerate(self._steps) if step.move.kind in _ENDS]
        numbered = list(enumerate(ends, 1))
        shown = numbered[:-1][: _MOST_ATTEMPTS - 1] + numbered[-1:]
        yield Panels(tuple(self._panel(*each) for each in shown))
        if len(shown) < len(ends):
            message = _(
                "Only the first {shown} attempts and the last are shown.", shown=len(shown) - 1
            )
            yield Note(plain(message))

    def _panel(self, number: int, end: int) -> Panel:
        tree, kind = self._diagram.as_at(end + 2), self._steps[end].move.kind
        check_size(self._request, len(tree.nodes))
        if kind is MoveKind.ACCEPT:
            tree = replace(tree, pointers=())
        notes = (Note(words) for words in map(self._move, self._steps[end : end + 2]) if words)
        return Panel(plain(_("Attempt {number}", number=number)), (tree, *notes))

    def _move(self, step: Step) -> Text:
        lookahead = self._trace.lookahead(step)
        return describe_move(step.move, lookahead, self._pen, top=step.stack.symbol)

    def _pointer(self, index: int) -> Pointer:
        """Where a move leaves the parser."""
        kind = self._steps[index].move.kind
        step = self._steps[index + (kind not in _ENDS)]
        node = self._places.get(self._guesses.get(step.stack))
        return Pointer(index + 2, node, step.position, fails=kind is MoveKind.FAIL)

    def _flattened(self) -> tuple[tuple[TreeNode, ...], dict[Guess | None, int]]:
        nodes: list[TreeNode] = []
        places: dict[Guess | None, int] = {}
        pending: list[tuple[Guess, int | None]] = [(self._guesses[self._steps[0].stack], None)]
        while pending:
            guess, parent = pending.pop()
            if node := self._node(guess):
                step, until = (
                    moves + 1 if moves else 0 for moves in (guess.drawn, guess.withdrawn)
                )
                places[guess] = len(nodes)
                pending += ((child, len(nodes)) for child in reversed(guess.children))
                nodes.append(node._replace(parent=parent, step=step, until=until))
        return tuple(nodes), places

    def _node(self, guess: Guess) -> TreeNode | None:
        if guess.symbol is not None:
            return TreeNode(self._pen.symbol(guess.symbol), None)
        step = self._steps[guess.drawn - 1]
        if step.move.production:
            return TreeNode(self._pen.epsilon, None)
        name, lexeme = self._request.tokens[step.position]
        is_shown = self._request[LEXEMES] and lexeme != name
        return TreeNode(plain(lexeme), None, Mark.FAINT) if is_shown else None
