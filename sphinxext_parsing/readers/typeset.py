"""LaTeX in a piece of text about a known grammar: an item, a string of symbols or a claim."""

import re
from contextlib import suppress

from ..engine.grammar import Grammar
from ..messages.problems import GrammarError, ParsingError
from .plain.unwrapping.latex import is_command, typeset_piece
from .plain.unwrapping.latex_commands import meaning_of

_FORMULA = (
    r"(?<![^\s(\[{,;|=])\$\$?(?![\s,;\]}/$])(?:\\.|[^$\\])+\$\$?"
    r"|^\s*\$\$? (?=.*\\)(?:\\.|[^$\\])+\$\$?(?=\.?\s*$)"
)
r"""`$T E'$` or `$ A \to a $`, unlike the end markers of `[A → a ·, $]; [B → b ·, $]`."""
_GROUP = r"\{(?:\\.|[^{}\\]|\{[^{}]*\})*\}"
_MARKUP = rf"{_FORMULA}|(?:\\[A-Za-z]+|[_^]){_GROUP}|(?=\{{\\(?:bf|it|tt|rm)\b){_GROUP}|\\."


def without_markup(text: str, grammar: Grammar) -> str:
    """Line by line. What the grammar has as a symbol is never markup."""
    if not re.search(r"[\\$_]", text):
        return text
    symbols = {*grammar.nonterminals, *grammar.terminals, *grammar.aliases}
    lines = (
        _plain(each, symbols) if _is_typeset(each, symbols) else each for each in text.split("\n")
    )
    return "\n".join(lines)


def sign_in(typed: str) -> str:
    r"""λ for `\lambda` or `$\lambda$`. Anything but one command is the sign itself."""
    found = re.fullmatch(r"(\$?)\\([A-Za-z]{2,}|[$#])\1", typed)
    if found and found[2].endswith("Rightarrow"):  # in a grammar, it is one more way to type →
        return "⇒"
    return (found and (meaning_of(found[2]) or "").strip()) or typed


def _is_typeset(line: str, symbols: set[str]) -> bool:
    def occurs(sign: str) -> bool:
        return any(sign in each for each in symbols - {"$"})

    commands = set(re.findall(r"\\[A-Za-z]{2,}", line)) - symbols
    subscripted = set(re.findall(r"\b[^\W_]+_\{?[^\W_]+\}?", line)) - symbols
    return (
        any(is_command(each[1:]) for each in commands)
        or ("\\" in line and not occurs("\\"))
        or (bool(re.search(_FORMULA, line)) and not occurs("$"))
        or any(re.sub("[_{}]", "", each) in symbols for each in subscripted)
    )


def _plain(line: str, symbols: set[str]) -> str:
    r"""Outside markup, signs stand for themselves, as the braces of `{ +, \epsilon }` do."""
    signs = "{}%$" + "&" * any("&" in each for each in symbols)  # otherwise it aligns
    escaped = re.sub(rf"({_MARKUP})|[{signs}]", lambda at: at[1] or "\\" + at[0], line)
    try:
        plain = typeset_piece(re.sub(r"\\e\b", "ε", escaped).replace(r"\not\in", "∉"))
    except GrammarError as error:  # its line would be taken for one of the grammar's
        raise ParsingError(error.message) from error
    for name in sorted(each for each in symbols if "_" in each or "\\" in each):
        with suppress(GrammarError):  # tipo_simple has lost its underscore, as A_1 should
            if (mangled := typeset_piece(name)) and mangled not in symbols:
                plain = name.join(re.split(rf"(?<!\w){re.escape(mangled)}(?!\w)", plain))
    return plain
