"""The formal dress around the rules: G = (N, T, P, S), T = { a, b }, P = { … }, Axioma: S."""

import re

from ..characters import ARROW, plain_signs
from ..source import Draft, Hints, names_in
from .lines import HEAD

_RULE = rf"{HEAD}\s*{ARROW}"
_RULES_IN_BRACES = rf"(?m)^([^\n]*?=[^\n]*?|\s*)\{{(\s*\(?\s*{_RULE}(?s:.*))\}}([^{{}}\n]*)\s*\Z"
_DEFINITION = r"\s*([^\s=]{1,4})\s*=\s*[({<](.*?)[)}>]?[\s,.;]*"
_START = (
    r"(?i)\s*(?:axiom[ae]?|start(?: symbol)?|s[íi]mbolo inicial)\s*[:=]\s*<?([^\s<>]+?)>?\.?\s*"
)
_TERMINAL_SETS = ("T", "Σ", "VT", "V_T", "Vt", "ΣT", "𝒯")


def take_preamble(lines: list[str], draft: Draft, hints: Hints) -> list[str]:
    """Blank it out, line for line. With `=` as its arrow, a grammar can have none."""
    text = plain_signs("\n".join(lines))
    if not re.search("[={]|:(?!:=)", text.replace("::=", "")):
        return lines
    first_rule = re.search(rf"(?m)(?:^|\{{)[ \t(]*{_RULE}", text[:5000])
    if not first_rule or text[: first_rule.start()].count("\n") > 20:
        return lines
    if (
        len(text) < 5000
        and (found := re.search(_RULES_IN_BRACES, text))
        and not re.search(ARROW, text[: found.start(2)])
    ):
        _take_start(found[1] + found[3], text, draft)
        text = text[: found.start()] + re.sub(".", " ", found[1] + "{") + _one_a_line(found[2])
        lines = text.split("\n")
    kept = []
    for line in lines:
        if start := re.fullmatch(_START, line):
            draft.start = plain_signs(start[1])
        elif (
            (named := re.fullmatch(_DEFINITION, line))
            and not re.search(ARROW, line)
            and "|" not in line
        ):
            if named[1] in _TERMINAL_SETS:
                hints.terminals.update(names_in(named[2]))
            _take_start(line, text, draft)
        else:
            kept.append(line)
            continue
        kept.append("")
    return kept


def _take_start(header: str, text: str, draft: Draft) -> None:
    """In a tuple, it is the one name outside braces that heads a rule, other than a set's."""
    if "(" in header.partition("{")[0]:
        names = re.findall(r"\w+'*", re.sub(r"\{[^{}]*\}", "", header.partition("(")[2]))
        heads = [
            each for each in names if re.search(rf"(?<![\w']){re.escape(each)}\s*{ARROW}", text)
        ]
        heads = [each for each in heads if each not in "NTVP"] or heads
        draft.start = heads[-1] if heads else draft.start


def _one_a_line(rules: str) -> str:
    """Without the parentheses around each rule, and the commas after them."""
    if rules.lstrip().startswith("("):
        rules = re.sub(rf"\)(\s*,\s*)\((?=\s*{_RULE})", r" \1 ", rules)
        rules = re.sub(r"\)(\s*)\Z", r"\1", rules.replace("(", " ", 1))
    return re.sub(r",[ \t]*\n", "\n", rules)
