"""The blackboard notation: `E -> E + T | T`, with spaces between symbols."""

from ..engine.grammar import Production
from ..messages import _
from ..problems import GrammarError, Problem
from .words import ARROWS, EMPTY, Word, terminal_name, words


def read_plain(text: str) -> tuple[list[Production], list[Problem]]:
    rules: list[tuple[Word, list[Word]]] = []
    for number, line in enumerate(text.splitlines(), 1):
        if not (found := words(line, number)):
            continue
        if any(word.is_sign(*ARROWS) for word in found):
            rules.append((_head(found), found[1:]))
        elif rules and (found[0].is_sign("|") or rules[-1][1][-1].is_sign("|")):
            rules[-1][1].extend(found)
        else:
            message = _(
                "This line has no arrow. Write a rule as A -> b c, "
                "or begin the line with | to continue the rule above."
            )
            raise GrammarError(message, number, found[0].column)
    heads = {head.text for head, _rest in rules}
    return [each for head, rest in rules for each in _productions(head, rest, heads)], []


def _head(line: list[Word]) -> Word:
    head, *rest = line
    if head.quoted or head.is_sign("|", *ARROWS, *EMPTY) or not rest[0].is_sign(*ARROWS):
        message = _("A rule needs exactly one nonterminal before its arrow, as in A -> b c.")
        raise GrammarError(message, head.line, head.column)
    for word in rest[1:]:
        if word.is_sign(*ARROWS):
            message = _(
                "This rule has a second arrow. Put each rule on its own line, "
                "or write '{arrow}' in quotes if it is a terminal.",
                arrow=word.text,
            )
            raise GrammarError(message, word.line, word.column)
    return head


def _productions(head: Word, rest: list[Word], heads: set[str]) -> list[Production]:
    """`rest` begins with the arrow, so each alternative follows a sign."""
    alternatives: list[list[Word]] = []
    for word in rest:
        if word.is_sign("|", *ARROWS):
            alternatives.append([word])
        elif not word.is_sign(*EMPTY):
            alternatives[-1].append(word)
    return [
        Production(
            head.text,
            tuple(terminal_name(word.text, heads) if word.quoted else word.text for word in body),
            line=(body[0] if body else sign).line,
        )
        for sign, *body in alternatives
    ]
