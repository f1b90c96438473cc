"""A grammar pasted from LaTeX, rewritten line for line in the plain notation."""

import re
import unicodedata

from ...messages import _
from ...messages.problems import GrammarError

_ARROWS = "to|rightarrow|longrightarrow|Rightarrow|Longrightarrow|Coloneqq|coloneqq|mapsto"
_COMMANDS = {
    **dict.fromkeys(_ARROWS.split("|"), " → "),
    **dict.fromkeys(("mid", "vert", "textbar", "|"), " | "),
    **dict.fromkeys(("epsilon", "varepsilon"), "ε"),
    **dict.fromkeys((*",;:! ", "enspace", "space", "thinspace"), " "),
    **dict.fromkeys(("quad", "qquad"), "  "),
    **dict.fromkeys(("left", "right", "big", "Big", "item", "noindent", "displaystyle"), ""),
    **dict.fromkeys(("nonumber", "notag", "bf", "it", "tt", "rm", *"[]()"), ""),
    **dict.fromkeys(("\\", "newline", "cr"), "\v"),
    **dict.fromkeys(("ldots", "dots", "cdots"), "…"),
    **{sign: sign for sign in "{}$#%&_"},
    **{"ast": "*", "star": "*", "times": "×", "div": "÷", "cdot": "·", "prime": "'"},
    **{"langle": "<", "rangle": ">", "lt": "<", "gt": ">", "le": "≤", "leq": "≤", "ge": "≥"},
    **{"geq": "≥", "ne": "≠", "neq": "≠", "land": "∧", "wedge": "∧", "lor": "∨", "vee": "∨"},
    **{"neg": "¬", "lnot": "¬", "uparrow": "↑", "lbrace": "{", "rbrace": "}", "in": "∈"},
    **{"lambda": "λ", "Lambda": "Λ", "emptyset": "∅", "cup": "∪", "cap": "∩"},
}
_IS_LATEX = re.compile(
    rf"\\(?:{_ARROWS}|begin|mid|(?:var)?epsilon|lambda)(?![A-Za-z])|\$[^$\n]*(?:::=|->)[^$\n]*\$"
)
_NOISE = re.compile(
    r"(?<!\\)%(?!left|right|nonassoc|prec|start|token).*"
    r"|\\begin\{(?:array|tabular|alignat\*?)\}\{[^{}\n]*\}"
    r"|\\(?:begin|end|label|tag|hspace)\*?\{[^{}\n]*\}"
    r"|(?<=\\\\)\[[\d.]+\w\w\]"
)
_WORD = re.compile(r"\\(?:text|math|operatorname|mbox|emph|underline)[a-z]*\{([^{}\n]*)\}")
_TOKEN = re.compile(r"\\([A-Za-z]+|.)|[$&{}~]")


def is_latex(text: str) -> bool:
    return bool(_IS_LATEX.search(re.sub(r"""'\\\w+'|"\\\w+\"""", "", text)))


def from_latex(text: str) -> tuple[str, set[str]]:
    """The plain text, with a vertical tab where \\\\ broke a line, and the words set as text."""
    words: set[str] = set()

    def word(found: re.Match[str]) -> str:
        words.update(re.findall(r"[^\W\d]\w+", found[1].replace(r"\_", "_")))
        return f" {found[1]} "

    lines = []
    for number, line in enumerate(text.split("\n"), 1):
        line = _WORD.sub(word, _NOISE.sub("", line))
        line = re.sub(r" ?\^\{?((?:\\prime ?|')+)\}?", r"\1", line)
        line = re.sub(r" ?(?<!\\)_(?:\{(\w+)\}|(\w))", r"\1\2", line)
        line = _plain(line, number)
        line = re.sub(r"< *(\w[\w '-]*?) *>", r"<\1>", line) if "langle" in text else line
        lines.append(re.sub(r"(?<=[\w']) +(?='+(?:\s|$))", "", line))
    return "\n".join(lines), words


def _plain(line: str, number: int) -> str:
    def replaced(found: re.Match[str]) -> str:
        name = found[1]
        if name is None:
            return " " if found[0] in "&~" else ""
        if name in _COMMANDS:
            return _COMMANDS[name]
        try:
            case = "CAPITAL" if name[0].isupper() else "SMALL"
            return unicodedata.lookup(f"GREEK {case} LETTER {name}")
        except KeyError:
            message = _(
                "The LaTeX command {command} is not known here. Type the symbol itself.",
                command=found[0],
            )
            raise GrammarError(message, number, found.start() + 1) from None

    return _TOKEN.sub(replaced, line)
