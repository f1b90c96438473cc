"""Files of the teaching tool Proletool: `grammar name { declarations and rules }`."""

import re
from dataclasses import replace

from ...engine.grammar import Associativity, Level, Production
from ...engine.methods import method_named
from ...messages import _, did_you_mean, listed
from ...messages.problems import GrammarError, OptionError
from ..source import Draft, Hints, terminal_name
from ..words import unquoted
from .scanner import Scanner, Token, unexpected

_OPENING = re.compile(r"^[ \t]*grammar\s+\w+\s*\{", re.MULTILINE)
_ARROWS = (":=", "::=", ":")


def is_proletool(text: str) -> bool:
    return bool(_OPENING.search(text))


def read_proletool(text: str, hints: Hints) -> Draft:
    scanner = Scanner(text)
    drafts: dict[str, Draft] = {}
    while (keyword := scanner.take()).kind != "end":
        if keyword.text not in ("grammar", "lexer"):
            raise unexpected(keyword, _("“grammar” or “lexer”"))
        name = scanner.expect("name", _("a name"))
        if keyword.text == "lexer":
            scanner.expect("code", "“%{”")
            continue
        scanner.enter_block()
        drafts[name.text] = _grammar(scanner)
        if len(drafts) == 2 and not hints.select:
            message = _(
                "The file holds several grammars, and the first was read. "
                "Choose one with “:select: {name}”.",
                name=next(iter(drafts)),
            )
            hints.doubt("grammar", message, name.line)
    if hints.select and hints.select not in drafts:
        message = _(
            "The file has no grammar “{name}”. It has: {names}.",
            name=hints.select,
            names=listed(drafts),
        )
        raise OptionError(message + did_you_mean(hints.select, drafts))
    return drafts.get(hints.select) or next(iter(drafts.values()), Draft())


def _grammar(scanner: Scanner) -> Draft:
    draft = Draft()
    declared: dict[str, set[str]] = {"terminal": set(), "nonterminal": set()}
    while not scanner.skip("}"):
        first = scanner.expect("name", _("a declaration, a rule or “}”"))
        if scanner.peek().text in _ARROWS:
            scanner.take()
            draft.productions += _alternatives(first, _statement(scanner))
            continue
        words = [first.text, *(each.text for each in _statement(scanner) if each.text != ",")]
        keyword, *names = words[1:] if words[0] == "precedence" and words[1:] else words
        if keyword in declared:
            declared[keyword].update(names)
        elif keyword in tuple(Associativity):
            declared["terminal"].update(names)
            draft.add_level(Level(Associativity(keyword), tuple(names)), first.line)
        elif keyword == "analysis":
            _check_methods(names, first.line)
        else:
            raise unexpected(first, _("a declaration, a rule or “}”"))
    _check_declared(draft.productions, declared)
    taken = declared["nonterminal"] | {each.head for each in draft.productions}

    def named(symbols: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(terminal_name(unquoted(s), taken) if s[0] in "'\"" else s for s in symbols)

    draft.productions = [replace(each, body=named(each.body)) for each in draft.productions]
    draft.levels = [Level(kind, named(terminals)) for kind, terminals in draft.levels]
    return draft


def _statement(scanner: Scanner) -> list[Token]:
    """The tokens up to the semicolon, without code."""
    tokens = []
    while (token := scanner.take()).text != ";":
        if (token.kind in ("name", "literal") and token.text != '""') or token.text in (",", "|"):
            tokens.append(token)
        elif token.kind not in ("code", "tag"):
            raise unexpected(token, _("a symbol, an action, “|” or “;”"))
    return tokens


def _alternatives(head: Token, tokens: list[Token]) -> list[Production]:
    productions = [Production(head.text, (), line=head.line)]
    for token in tokens:
        if token.text == "|":
            productions.append(Production(head.text, (), line=token.line))
        else:
            productions[-1] = replace(productions[-1], body=(*productions[-1].body, token.text))
    return productions


def _check_methods(names: list[str], line: int) -> None:
    try:
        for name in names:
            method_named(name)
    except OptionError as error:
        raise GrammarError(error.message, line) from error


def _check_declared(productions: list[Production], declared: dict[str, set[str]]) -> None:
    heads = {each.head for each in productions}
    for production in productions:
        if production.head in declared["terminal"]:
            message = _(
                "“{symbol}” is declared as a token, so it cannot have a rule.",
                symbol=production.head,
            )
            raise GrammarError(message, production.line)
        for symbol in production.body:
            if (
                symbol[0] not in "'\""
                and symbol not in heads
                and symbol not in declared["terminal"]
            ):
                message = _(
                    "“{symbol}” has no rule and is not declared as a terminal. Add either.",
                    symbol=symbol,
                )
                known = sorted(heads | declared["terminal"])
                raise GrammarError(message + did_you_mean(symbol, known), production.line)
