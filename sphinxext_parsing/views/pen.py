"""Writing the engine's values as typed text, the way they look on a blackboard."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from ..engine.grammar import Grammar, Production
from ..engine.lr.items import Item
from ..text import Mark, Style, Text, fill, join, marked, plain


class Pen:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.arrow = plain("→")
        self.epsilon = plain("ε")

    @cached_property
    def lookaheads(self) -> Sequence[str]:
        """In the order of a table's columns."""
        return self.grammar.lookaheads

    def in_order(self, terminals: Iterable[str]) -> list[str]:
        return sorted(terminals, key=self._rank.__getitem__)

    @cached_property
    def _rank(self) -> dict[str, int]:
        return {lookahead: rank for rank, lookahead in enumerate(self.lookaheads)}

    def symbol(self, name: str) -> Text:
        return plain(
            name, Style.NONTERMINAL if self.grammar.is_nonterminal(name) else Style.TERMINAL
        )

    def symbols(self, names: Iterable[str]) -> Text:
        return self.string(map(self.symbol, names))

    def string(self, parts: Iterable[Text]) -> Text:
        """Symbols, or runs of them, side by side."""
        return join(" ", parts)

    def form(self, names: Iterable[str]) -> Text:
        """A body or sentential form: ε when it is empty."""
        return self.symbols(names) or self.epsilon

    def form_with_handle(self, names: Sequence[str], start: int, length: int) -> Text:
        handle = marked(self.form(names[start : start + length]), Mark.HANDLE)
        return self.string(
            (self.symbols(names[:start]), handle, self.symbols(names[start + length :]))
        )

    def production(self, production: Production) -> Text:
        return join(" ", (self.symbol(production.head), self.arrow, self.form(production.body)))

    def item(self, item: Item) -> Text:
        head, body = item.production.head, item.production.body
        before, after = self.symbols(body[: item.dot]), self.symbols(body[item.dot :])
        core = join(" ", (self.symbol(head), self.arrow, before, plain("·", Style.DOT), after))
        if item.lookaheads is None:
            return core
        lookaheads = join("/", map(self.symbol, self.in_order(item.lookaheads)))
        return join(", ", (core, lookaheads or plain("∅")))

    def listing(self, names: Iterable[str]) -> Text:
        return join(", ", map(self.symbol, names))

    def set_of(self, members: Iterable[Text]) -> Text:
        inside = join(", ", members)
        return fill("{{ {members} }}", members=inside) if inside else plain("∅")

    def terminal_set(self, terminals: Iterable[str], with_epsilon: bool = False) -> Text:
        members = [*map(self.symbol, self.in_order(terminals))]
        return self.set_of([*members, self.epsilon] if with_epsilon else members)
