"""Warnings about symbols that take part in no sentence. Most come from a slip of the hand."""

from collections.abc import Iterator

from ...engine.analysis import Analysis
from ...messages import _, listed
from ...readers.resemblance import Resemblance
from .view import Finding, Outcome


def useless_symbols(analysis: Analysis) -> Iterator[Finding]:
    """One finding for each kind, since a single slip often makes several symbols useless."""
    grammar, properties = analysis.grammar, analysis.properties
    if symbols := properties.unreachable:
        message = _(
            "Unreachable from the start symbol {start}: {symbols}.",
            start=grammar.start,
            symbols=listed(symbols),
        )
        lost = set(symbols)
        used = (each for each in (*grammar.nonterminals, *grammar.terminals) if each not in lost)
        meant = Resemblance(used).nearest(symbols[0])
        remedy = (
            _("Did you mean “{word}”?", word=meant)
            if meant
            else _("Check the spelling, or remove the rules.")
        )
        yield Finding(
            Outcome.USELESS, f"{message} {remedy}", grammar.alternatives[symbols[0]][0].line
        )
    if symbols := properties.unproductive:
        message = _(
            "Unproductive, deriving no string of terminals: {symbols}. "
            "Add an alternative that ends the recursion.",
            symbols=listed(symbols),
        )
        yield Finding(Outcome.USELESS, message, grammar.alternatives[symbols[0]][0].line)
