"""Strings of a known grammar's symbols, such as a parser's input."""

from ..engine.analysis import not_a_terminal
from ..engine.grammar import END, Grammar, Symbols
from ..messages import _, did_you_mean
from ..problems import ParsingError
from .words import EMPTY, terminal_name, words


def split_symbols(text: str, grammar: Grammar) -> Symbols:
    """The names in the text. Those that the grammar lacks are left for the caller to report."""
    heads, terminals = set(grammar.nonterminals), set(grammar.terminals)
    names = []
    for chunk in text.split():
        if chunk in terminals:
            names.append(chunk)
            continue
        for word in words(chunk):
            if not word.is_sign(*EMPTY):
                names.append(terminal_name(word.text, heads) if word.quoted else word.text)
    return tuple(names)


def read_symbols(text: str, grammar: Grammar) -> Symbols:
    """Terminals and nonterminals, and perhaps the end marker."""
    known = (*grammar.nonterminals, grammar.start_rule.head, *grammar.lookaheads)
    symbols = split_symbols(text, grammar)
    for symbol in symbols:
        if symbol not in known:
            message = _("“{symbol}” is not a symbol of the grammar.", symbol=symbol)
            raise ParsingError(message + did_you_mean(symbol, known))
    return symbols


def read_sentence(text: str, grammar: Grammar) -> Symbols:
    """Terminals alone. A closing end marker may be typed or left out."""
    tokens = split_symbols(text, grammar)
    if tokens[-1:] == (END,):
        tokens = tokens[:-1]
    terminals = set(grammar.terminals)
    for token in tokens:
        if token not in terminals:
            raise not_a_terminal(token, grammar)
    return tokens
