"""From lines to rules: bullets and numbers go, and each head gets all of its body."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...messages import _
from ...messages.problems import GrammarError
from ..characters import ARROW, EPSILON, WEAK_ARROW
from ..source import Hints
from ..words import Kind, Rule, Word, masked, words

HEAD = r"(?:<[^<>]+>'*|[^\W\d][\w'.-]*?)"
_LABEL = re.compile(
    r"\s*(?:[•*·-]\s+|•)?\s*"
    rf"(?:(?:[(\[]\d+[a-z]?[)\]]|\d+[a-z]?[.):]-?|\d+\s|[a-z]\)|[RrPp]\d+[.:)](?=\s.*{ARROW}))\s*)?"
)
_TRAILING_NUMBER = re.compile(r"(\s+)(?:\(\d+\)|\[\d+\])\s*$")


class Line(NamedTuple):
    number: int
    text: str
    offset: int = 0


def read_rules(texts: list[str], hints: Hints) -> list[Rule]:
    spaced = "spaced" in hints.notations
    lines = [
        Line(number, part)
        for number, text in enumerate(texts, 1)
        for part in text.split("\v")
        if part.strip()
    ]
    if not spaced:
        lines = _without_numbers(lines)
    arrow = _arrow_of(lines)
    # Another kind of arrow is free to be a terminal, as in T ::= T -> T.
    start = re.compile(rf"\s*((?:<[^<>]+>'*|[^|])*?)\s*({arrow})")
    rules: list[Rule] = []
    indent = 0
    for line in (each for whole in lines for each in _apart(whole, arrow)):
        mask, depth = masked(line.text), len(line.text) - len(line.text.lstrip())
        if option := re.match(r"\s*(:[a-z-]+:)(?:\s|$)", mask):
            message = _(
                "Put the option {option} right under the directive's first line, with no "
                "blank line above it.",
                option=option[1],
            )
            raise GrammarError(message, line.number)
        found = start.match(mask)
        awaited = bool(rules) and (not rules[-1].body or rules[-1].body[-1].is_sign("|"))
        if found and (found[1] or not rules or depth <= indent):
            rules.append(Rule(_head(line, found), found[2]))
            indent = depth
        elif found:  # an arrow under the one above stands for the same head
            rules[-1].body.append(Word("|", Kind.SIGN, line.number))
        elif (
            not rules
            or not (awaited or mask.strip()[0] in "|;" or depth > indent)
            or (not rules[-1].body and depth <= indent and mask.strip()[0] not in "|;")
        ):
            raise no_arrow(line.number, line.offset + depth + 1)
        elif not awaited and mask.strip()[0] not in "|;":
            rules[-1].runs_on = rules[-1].runs_on or line.number
        begin = found.end() if found else 0
        _check_one_arrow(line, mask, begin, rules[-1].arrow, hints)
        rules[-1].body += words(line.text[begin:], line.number, line.offset + begin, spaced)
    return rules


def no_arrow(line: int, column: int = 1) -> GrammarError:
    message = _(
        "This line has no arrow. Write a rule as A -> b c, "
        "or begin the line with | to continue the rule above."
    )
    return GrammarError(message, line, column)


def _without_numbers(lines: list[Line]) -> list[Line]:
    """A number after a rule is a label if the rules all have one, or if it stands well apart."""
    trailing = [_TRAILING_NUMBER.search(line.text[-80:]) for line in lines]
    numbers = {found[0].strip() for found in trailing if found}
    is_habit = len(numbers) == len(lines) > 1
    stripped = []
    for (number, text, _offset), found in zip(lines, trailing, strict=True):
        if found and (is_habit or len(found[1].expandtabs()) > 2):
            text = re.sub(r"\s(?:\(\d+\)|\[\d+\])(?=\s*\|)", "", text[: -len(found[0])])
        label = _LABEL.match(masked(text))
        width = label.end() if label and label[0].strip() else 0
        if width and re.match(rf"\||{HEAD}\s*(?:{ARROW}|{WEAK_ARROW})", masked(text[width:])):
            stripped.append(Line(number, text[width:], width))
        else:
            stripped.append(Line(number, text))
    return stripped


def _arrow_of(lines: list[Line]) -> str:
    """The pattern of the arrow. A head may stand alone on the line above its colon."""
    first = " ".join(masked(line.text) for line in lines[:2])
    weak = re.match(rf"\s*(?:{HEAD}|[\w ]+?)\s*(?!{ARROW})({WEAK_ARROW})", first)
    if not weak:
        return ARROW
    for index in range(len(lines) - 1):
        (number, text, offset), below = lines[index : index + 2]
        if re.fullmatch(rf"{HEAD}\s*", text) and below.text.lstrip().startswith(weak[1]):
            lines[index] = Line(number, "", offset)
            lines[index + 1] = below._replace(text=f"{text.strip()} {below.text.lstrip()}")
    lines[:] = [line for line in lines if line.text]
    return rf"(?<![<>!=:]){re.escape(weak[1])}(?!=)"


def _apart(line: Line, arrow: str) -> Iterator[Line]:
    """Rules may share a line, with a wide gap, a comma or a semicolon between them."""
    mask, begin = masked(line.text), 0
    first = re.search(arrow, mask)
    if first and mask.count(first[0]) > 1 and not mask.lstrip().startswith("|"):
        gap = r"[,;]\s*|\s\s+|\t" if arrow == ARROW else r"(?<=;)\s*"
        between = re.compile(rf"(?<=[^\s|])(?:\s*(?:{gap}))(?={HEAD}\s*{re.escape(first[0])})")
        for found in between.finditer(mask, first.end() + 1):
            yield Line(line.number, line.text[begin : found.start()], line.offset + begin)
            begin = found.end()
    yield Line(line.number, line.text[begin:], line.offset + begin)


def _head(line: Line, found: re.Match[str]) -> Word:
    column = line.offset + found.start(1) + 1
    name = " ".join(found[1].split())
    if angled := re.fullmatch(r"<([^<>]+)>('*)", name):
        return Word(angled[1].strip() + angled[2], Kind.NAME, line.number, column)
    unnamed = re.sub(r"<[^<>]+>", "n", name) if " " in name else name
    if not re.search(r"[^\W_]|\$", name) or re.search("[¤<>]", unnamed) or name == EPSILON:
        raise not_one_head(line.number, column)
    return Word(name, Kind.BARE, line.number, column)


def not_one_head(line: int, column: int) -> GrammarError:
    message = _("A rule needs a nonterminal before its arrow, as in A -> b c.")
    return GrammarError(message, line, column)


def _check_one_arrow(line: Line, mask: str, begin: int, arrow: str, hints: Hints) -> None:
    position = mask.find(arrow, begin)
    if position >= 0 and re.fullmatch(ARROW, arrow) and arrow not in hints.terminals:
        message = _(
            "This rule has a second arrow. Put each rule on its own line, "
            "or write '{arrow}' in quotes if it is a terminal.",
            arrow=arrow,
        )
        raise GrammarError(message, line.number, line.offset + position + 1)
