"""Chains of productions: how a body comes to begin with a symbol, and a terminal to follow one."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..analysis import Analysis
from ..grammar import END, Production, Symbols
from ..sets import left_corners


class Place(NamedTuple):
    """The X of A → α X β."""

    production: Production
    position: int

    @property
    def symbol(self) -> str:
        return self.production.body[self.position]

    @property
    def before(self) -> Symbols:
        return self.production.body[: self.position]

    @property
    def after(self) -> Symbols:
        return self.production.body[self.position + 1 :]


Chain = tuple[Place, ...]


class Descent:
    """The symbols X with A → α ⇒* X β, nearest first. With `alone`, β must vanish too."""

    def __init__(self, analysis: Analysis, production: Production, alone: bool = False) -> None:
        self._production = production
        self.reached: dict[str, Place] = {}
        nullable, productions = analysis.sets.nullable, [production]
        for each in productions:
            for position, symbol in enumerate(left_corners(each.body, nullable)):
                place = Place(each, position)
                if symbol not in self.reached and (not alone or nullable.issuperset(place.after)):
                    self.reached[symbol] = place
                    productions += analysis.grammar.alternatives.get(symbol, ())

    def chain_to(self, symbol: str) -> Chain:
        """A shortest one, from the production down. It is empty if the symbol is not reached."""
        chain = [self.reached[symbol]] if symbol in self.reached else []
        while chain and chain[-1].production != self._production:
            chain.append(self.reached[chain[-1].production.head])
        return tuple(reversed(chain))


def leftmost_forms(chain: Chain) -> Iterator[tuple[Symbols, bool]]:
    """The forms of a descent, each with whether it comes of letting the first symbols vanish."""
    rest: Symbols = ()
    for place in chain:
        yield place.production.body + rest, False
        rest = place.after + rest
        if place.before:
            yield (place.symbol, *rest), True


def follow_chain(analysis: Analysis, symbol: str, terminal: str) -> Chain:
    """A shortest way by which a member of FOLLOW(symbol) gets there.

    The terminal comes after the first place, unless it is the end marker after the start symbol.
    Each further place ends a body whose head has the terminal by then.
    """
    sets, uses = analysis.sets, analysis.remembered(_uses)
    chains: dict[str, Chain] = {symbol: ()}
    heads = [symbol]
    for head in heads:
        if (head, terminal) == (analysis.grammar.start, END):
            return chains[head]
        for place in uses.get(head, ()):
            if terminal in sets.first_of(place.after):
                return place, *chains[head]
            if sets.derives_empty(place.after) and place.production.head not in chains:
                chains[place.production.head] = place, *chains[head]
                heads.append(place.production.head)
    raise ValueError(terminal)


def _uses(analysis: Analysis) -> Mapping[str, list[Place]]:
    uses: dict[str, list[Place]] = {}
    for production in analysis.grammar.productions:
        for position, symbol in enumerate(production.body):
            uses.setdefault(symbol, []).append(Place(production, position))
    return uses
