"""Grammars of any kind, and their type in Chomsky's hierarchy."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from ..messages.problems import RefusalError
from .grammar import Grammar, Production, Symbols


class PhraseRule(NamedTuple):
    left: Symbols
    right: Symbols


@dataclass(frozen=True)
class PhraseGrammar:
    """The left side of a rule may be any string with a nonterminal in it."""

    rules: tuple[PhraseRule, ...]
    nonterminals: Symbols
    start: str

    @classmethod
    def of(cls, grammar: Grammar) -> "PhraseGrammar":
        rules = (PhraseRule((each.head,), each.symbols) for each in grammar.productions)
        return cls(tuple(rules), grammar.nonterminals, grammar.start)

    @property
    def alphabet(self) -> Grammar:
        """A context-free grammar with the same symbols, for telling them apart."""
        symbols = tuple(symbol for rule in self.rules for side in rule for symbol in side)
        productions = (
            Production(head, symbols * (head == self.start), 1) for head in self.nonterminals
        )
        return Grammar(tuple(productions), self.start)


class NotContextFreeError(RefusalError):
    """It carries the grammar, for those who can still display and classify it."""

    def __init__(self, message: str, line: int, grammar: PhraseGrammar) -> None:
        super().__init__(message, line)
        self.grammar = grammar


class Why(Enum):
    RIGHT_LINEAR = auto()
    LEFT_LINEAR = auto()
    NOT_LINEAR = auto()
    """The rule has a nonterminal in the middle, or two."""
    MIXED = auto()
    """One rule is right-linear only, and another left-linear only."""
    HAS_CONTEXT = auto()
    SHRINKS = auto()


class ChomskyType(NamedTuple):
    number: int
    why: Why
    rules: tuple[PhraseRule, ...] = ()
    """Those that keep it out of the next type."""


def chomsky_type(grammar: PhraseGrammar) -> ChomskyType:
    """The highest type whose form all the rules have."""
    rules, heads = grammar.rules, set(grammar.nonterminals)
    if with_context := [rule for rule in rules if len(rule.left) > 1]:
        recurs = any(grammar.start in rule.right for rule in rules)
        allowed = [] if recurs else [PhraseRule((grammar.start,), ())]
        if shrinking := [
            rule for rule in rules if len(rule.right) < len(rule.left) and rule not in allowed
        ]:
            return ChomskyType(0, Why.SHRINKS, (shrinking[0],))
        return ChomskyType(1, Why.HAS_CONTEXT, (with_context[0],))
    not_right = [rule for rule in rules if not heads.isdisjoint(rule.right[:-1])]
    not_left = [rule for rule in rules if not heads.isdisjoint(rule.right[1:])]
    if not (not_right and not_left):
        return ChomskyType(3, Why.LEFT_LINEAR if not_right else Why.RIGHT_LINEAR)
    if neither := [rule for rule in not_right if not heads.isdisjoint(rule.right[1:])]:
        return ChomskyType(2, Why.NOT_LINEAR, (neither[0],))
    return ChomskyType(2, Why.MIXED, (not_left[0], not_right[0]))
