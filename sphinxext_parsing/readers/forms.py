"""An input that may be a sentential form, such as `E + T * id`."""

from itertools import groupby

from ..engine.analysis import Analysis
from ..engine.grammar import END, Grammar, Symbols
from ..engine.limits import Limits
from ..messages.problems import ParsingError
from .symbols import read_symbols, read_tokens, split_symbols
from .typeset import without_markup

_Tokens = list[tuple[str, str]]


def read_form(text: str, analysis: Analysis, limits: Limits) -> _Tokens:
    """Each symbol with its lexeme. What can be read as a sentence is one."""
    grammar = analysis.grammar
    try:
        tokens = read_tokens(text, grammar, limits)
    except ParsingError:
        if grammar.patterns and any(map(grammar.is_nonterminal, text.split())):
            return _among_lexemes(text, grammar, limits)
        symbols = split_symbols(without_markup(text, grammar), grammar)
        if not any(map(grammar.is_nonterminal, symbols)):
            raise
        return _named(read_symbols(text, grammar))
    is_form = grammar.patterns and _has_no_variables(text.split(), tokens, analysis)
    return _named(tuple(text.split())) if is_form else tokens


def _named(symbols: Symbols) -> _Tokens:
    return [(each, each) for each in (symbols[:-1] if symbols[-1:] == (END,) else symbols)]


def _among_lexemes(text: str, grammar: Grammar, limits: Limits) -> _Tokens:
    """`E + x * 60`: the scanner takes what lies between the nonterminals."""
    tokens: _Tokens = []
    for are_nonterminals, words in groupby(text.split(), grammar.is_nonterminal):
        run = tuple(words)
        tokens += _named(run) if are_nonterminals else read_tokens(" ".join(run), grammar, limits)
    return tokens


def _has_no_variables(words: list[str], tokens: _Tokens, analysis: Analysis) -> bool:
    """A pattern may match E, and `E + T` may then be source text. `E + id` is not, since it names
    a token, nor is `Exp Op Exp`, which would be rejected."""
    grammar = analysis.grammar
    others = {each for each in words if not grammar.is_nonterminal(each)}
    if others == set(words) or not others <= set(grammar.lookaheads):
        return False
    names_a_token = any(
        each.name in others and each.name != each.regex for each in grammar.patterns
    )
    return names_a_token or not analysis.parse(name for name, _lexeme in tokens).accepted
