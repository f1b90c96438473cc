"""LaTeX: a whole display, mathematics between dollars, or a command or two in plain text."""

import re
from collections.abc import Callable

from ....engine.limits import Limits
from ....messages import _
from ....messages.problems import GrammarError
from ...characters import ARROW
from ...source import Draft, Hints, Source
from ...words import masked
from .latex_commands import ARROWS, meaning_of
from .text import BREAK, replaced, set_apart, without_seams

_FONTS = (
    r"text(?!color)[a-z]*|math[a-z]+|operatorname|[hm]box|emph|underline|boldsymbol|bm"
    r"|lstinline|lit|synt"
)
_FORMULA = "□"
"""Stands for what was between dollars, while the rest of a line is judged."""
_TYPESET = (
    rf"\\(?:{ARROWS}|begin|item|mid|alt|langle|quad|bf|it|tt|rm)(?![A-Za-z])|\\(?:{_FONTS})\s?\{{"
    rf"|(?:^\s*{_FORMULA}\s*|&\s*{ARROW}.*)\\\\|^\s*(?:\$\$?|\\\[)\s*$|\\[(\[][^\\]*{ARROW}"
)
_MATH = r"\$\$?((?:\\.|[^$\\])+)\$\$?"
_NOISE = (
    r"(?<![\\'\"])%(?!left|right|nonassoc|prec|start|token|empty).*"
    r"|\\begin\{(?:array|tabular|alignat\*?|alignedat)\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}"
    r"|\\(?:begin|end)\{[^{}]*\}(?:\[[^\]]*=[^\]]*\])?"
    r"|\\(?:label|tag|[hv]space|[hv]?phantom|(?:text)?color)\*?\{[^{}]*\}"
    r"|\\(?:left|right)\.|<@|@>|(?<=\\\\)\[-?[\d.]+\w\w\]"
)
_COLUMN_OF_REMARKS = r"^((?:[^&]*&){2}[^&]*[^&\s][^&]*)&\s*\\(?:text(?:it|rm)?|mbox|emph)\{[^{}]*\}"
"""The fourth of `e & ::= & n & \\text{number}`."""
_ARGUMENT = r"\s?\{((?:\\.|[^{}\\])*)\}"
_TOKEN = r"""(['"])[{}&$~]\1|\\([A-Za-z]+|.|$)|[$&{}~]"""


def without_latex(lines: list[str], draft: Draft, hints: Hints) -> list[str]:
    text = "\n".join(lines)
    if "\\" not in text and "$" not in text:
        return lines
    if "\\\\\\\\" in text:  # each backslash before a sign was doubled for Markdown
        lines = [re.sub(r"\\(\\[^A-Za-z])", r"\1", line) for line in lines]
    masks = list(map(masked, lines))
    has_math = any(map(_has_math, masks))
    outside = (re.sub(_MATH, _FORMULA, mask) if has_math else mask for mask in masks)
    if "latex" in hints.notations or any(re.search(_TYPESET, each) for each in outside):
        plain = [_typeset(line, n, hints) for n, line in enumerate(_end_marker_kept(lines), 1)]
    else:
        plain = [_sprinkled(line, n, has_math, hints) for n, line in enumerate(lines, 1)]
    if plain == lines:
        return lines
    draft.notations.append("latex")
    return [_tidied(line, "langle" in text) for line in plain]


def typeset_piece(text: str) -> str:
    """What is known to be LaTeX, and is no whole grammar."""
    plain = _typeset(text, 1, Hints(Source(text), Limits())).replace(BREAK, "\n")
    return _tidied(plain, "langle" in text).strip()


def is_command(name: str) -> bool:
    return bool(re.fullmatch(_FONTS, name)) or meaning_of(name) is not None


def _has_math(mask: str) -> bool:
    """$S$ or $\\to$, unlike the two end markers of `S' -> $ S $`."""
    arrow = re.search(ARROW, mask)
    return ("\\" in mask or arrow is not None) and any(
        re.search(rf"\\|{ARROW}|^\w_\w$", span[1]) or not arrow or span.start() < arrow.start()
        for span in re.finditer(_MATH, mask)
    )


def _end_marker_kept(lines: list[str]) -> list[str]:
    """A dollar with no partner opens no formula: S \\to E $."""
    if len(re.findall(r"(?<!\\)\$", "\n".join(lines))) > 1:
        return lines
    return [re.sub(r"(?<=[^\\])\$(?=\s*(?:$|\\\\))", r"\\$", line) for line in lines]


def _sprinkled(line: str, number: int, has_math: bool, hints: Hints) -> str:
    """In `S -> { S } | \\epsilon`, only the command is LaTeX, and the braces are terminals."""
    if has_math:
        line = replaced(line, _MATH, lambda math: _typeset(math, number, hints))
    return replaced(line, r"\\[A-Za-z]{2,}(?:\{\})?", lambda at: meaning_of(at.strip("\\{}")) or at)


def _typeset(line: str, number: int, hints: Hints) -> str:
    line = re.sub(
        r"\\(?:verb|lstinline)([|!+/])(.{1,40}?)\1", lambda verbatim: f' "{verbatim[2]}" ', line
    )
    line = re.sub(_NOISE, "", line.replace("\\->", "→"))
    line = re.sub(_COLUMN_OF_REMARKS, r"\1", line) if line.count("&") > 2 else line
    line = re.sub(r"\{\\(?:bf|it|tt|rm|sf|sl|sc|em)\b ?", r"\\text{", line)
    line = re.sub(r" ?\^\{?((?:\\prime ?|')+)\}?", r"\1", line)
    line = re.sub(r" ?\^(?:\{ ?(\\ast|[*+?]) ?\}|(\\ast|[*+?]))", r"\1\2", line)
    line = re.sub(r" ?(?<!\\)_(?:\{(?:\\[a-z]+\{(\w+)\}|([\w,]+))\}|(\w))", r"\1\2\3", line)
    for _depth in range(3):
        line = re.sub(rf"\\([A-Za-z]+)\*?{_ARGUMENT}", _argument_of(number, hints), line)
    line = without_seams(re.sub(_TOKEN, lambda found: _plain(found, number), line))
    return re.sub(r"(?<=\S  ) +", "", line)  # only \qquad makes a gap wide


def _argument_of(line: int, hints: Hints) -> Callable[[re.Match[str]], str]:
    """A font makes a word of its argument. So, most likely, does the author's own \\term{if}."""

    def argument(found: re.Match[str]) -> str:
        name, text = found.groups()
        if not re.fullmatch(_FONTS, name):
            if meaning_of(name) is not None or not re.fullmatch(r"[^\s\\]+|\\\W", text):
                return found[0]
            reading = _("The command \\{name} was read as its argument alone.", name=name)
            hints.confirm(f"\\{name}", reading, line)
        text = re.sub(r"^\\([{}])$" if len(text) == 2 else r"\\(_)", r"\1", text)
        return set_apart(text, hints)

    return argument


def _plain(token: re.Match[str], line: int) -> str:
    if token[1]:
        return token[0]
    if token[2] is None:
        return " " if token[0] in "&~" else ""
    if (meaning := "" if re.fullmatch(_FONTS, token[2]) else meaning_of(token[2])) is None:
        message = _(
            "The LaTeX command {command} is not known here. Type the symbol itself.",
            command=token[0],
        )
        raise GrammarError(message, line, token.start() + 1)
    return meaning


def _tidied(line: str, has_angles: bool) -> str:
    """TeX ignores the spaces in `\\langle a \\rangle` and in `E '`."""
    line = re.sub(r"< *(\w[\w '-]{0,80}?) *>", r"<\1>", line) if has_angles else line
    return re.sub(r"(?<=[\w']) +(?='+(?:\s|$))", "", line)
