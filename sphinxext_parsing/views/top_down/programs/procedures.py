"""What the parser does, whichever language it is written in."""

from collections.abc import Iterator
from typing import NamedTuple

from ....display.text import Text, fill
from ....engine.analysis import Analysis
from ....engine.grammar import Production, Symbols
from ....engine.methods import Preference
from ....engine.trace import expectable
from ....messages import _
from ...shared.conflict_notes import any_of
from ...shared.pen import Pen

MATCH = ""
"""In a list of procedures, the one that is for no nonterminal."""


class Branch(NamedTuple):
    production: Production
    lookaheads: Symbols
    """Those on which it is chosen. With none, the program has no code for it."""
    lost: dict[Production, Symbols]
    """The other lookaheads that predict it, under the alternative that is chosen on them."""


class Procedures(NamedTuple):
    branches: dict[str, list[Branch]]
    """One for each alternative of each nonterminal."""
    pen: Pen

    def expected(self, head: str) -> Symbols:
        return expectable(each for branch in self.branches[head] for each in branch.lookaheads)

    def chosen(self, head: str) -> list[Branch]:
        return [each for each in self.branches[head] if each.lookaheads]

    def remarks(self, head: str) -> list[Text]:
        """What a reader must be told, or the procedure would pass for a faithful one."""
        return [text for branch in self.branches[head] for text in self._remarks(branch)]

    def _remarks(self, branch: Branch) -> Iterator[Text]:
        pen = self.pen
        production = pen.production(branch.production)
        if not branch.lookaheads:
            wording = (
                _("Missing: {production} is never chosen.")
                if branch.lost
                else _("Missing: {production} is useless, and no token predicts it.")
            )
            yield fill(wording, production=production)
        wording = (
            _("Conflict on {lookaheads}: {rival} is chosen, and not {production}.")
            if branch.lookaheads
            else _("On {lookaheads}, {rival} takes its place.")
        )
        for rival, lookaheads in branch.lost.items():
            yield fill(
                wording,
                lookaheads=any_of(lookaheads, pen),
                rival=pen.production(rival),
                production=production,
            )


def procedures(analysis: Analysis, preference: Preference, pen: Pen) -> Procedures:
    chosen, branches = analysis.ll_table(preference).rows, {}
    for head, row in analysis.ll1_table.rows.items():
        alternatives = analysis.grammar.alternatives[head]
        winners: dict[Production, dict[Production, Symbols]] = {each: {} for each in alternatives}
        for lookahead, cell in row.items():
            (winner,) = chosen[head][lookahead]
            for each in cell:
                winners[each][winner] = (*winners[each].get(winner, ()), lookahead)
        branches[head] = [Branch(each, won.pop(each, ()), won) for each, won in winners.items()]
    return Procedures(branches, pen)
