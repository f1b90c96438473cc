"""Signs that are terminals in one grammar and punctuation in the next.

One use says little, so each is judged by how the whole grammar uses it.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from ...messages import _
from ..characters import ARROW, EPSILON
from ..source import Hints
from ..vocabulary import EMPTY, means_empty
from ..words import Kind, Rule, Word

_RANGE_OR_EMPTY = r"(?i)[-.][9z]|empty|vac|eps|épsilon|lambda"
_PERHAPS_EMPTY = set("#@^~∅")
_SELDOM_EMPTY = {"e", "null", "nil", "none", "nada", *"!?_&"}


def strip_terminators(rules: list[Rule], hints: Hints) -> bool:
    """Remove a full stop or semicolon that ends every rule. Say whether there was one."""
    last = [rule.body[-1] if rule.body else Word("") for rule in rules]
    if _is_prose(rules, last):
        for rule, word in zip(rules, last, strict=True):
            rule.body[-1] = word._replace(text=re.sub(r"(?<=.)[,;.]$", "", word.text))
        return False
    sign = last[0].text[-1:]
    if sign not in (".", ";") or sign in hints.terminals:
        return False
    ends = [word.kind is Kind.BARE and word.text.endswith(sign) for word in last]
    is_weak = not re.fullmatch(ARROW, rules[0].arrow)
    if not all(ends[:-1] if is_weak and rules[1:] else ends):
        return False
    inner = [each[-1] for rule in rules for each in rule.alternatives()[:-1] if each]
    if not is_weak and any(word.is_bare(sign) for word in inner) and len(rules) < 3:
        return False
    bare = [word.text for rule in rules for word in rule.body if word.kind is Kind.BARE]
    quotes = any(word.kind is Kind.QUOTED for rule in rules for word in rule.body)
    elsewhere = sum(text.endswith(sign) for text in bare) > len(rules)
    if not is_weak and not quotes and (elsewhere or len(rules) < (3 if sign == ";" else 2)):
        reading = _("The last “{sign}” of each rule was read as the rule's end.", sign=sign)
        hints.guess(sign, reading, last[0].line)
    for rule, word, is_ended in zip(rules, last, ends, strict=True):
        if is_ended:
            rule.body[-1:] = [word._replace(text=word.text[:-1])] if word.text != sign else []
    return True


def _is_prose(rules: list[Rule], last: list[Word]) -> bool:
    """Whether the rules are punctuated as a sentence: S → aA, A → b."""
    signs = [word.text[1:][-1:] if word.kind is Kind.BARE else "" for word in last]
    shares_line = [one.head.line == other.head.line for one, other in pairwise(rules)]
    parted = [
        sign in (",", ";", ".") or shares for sign, shares in zip(signs, shares_line, strict=False)
    ]
    is_marked = signs[-1] == "." or "," in signs[:-1]
    return (
        bool(parted)
        and all(parted)
        and is_marked
        and set(signs) != {"."}
        and all(rule.body for rule in rules)
    )


def split_at_slashes(rules: list[Rule], hints: Hints) -> None:
    """With no bar and one rule for each head, nothing else could give a choice."""
    body = [word for rule in rules for word in rule.body]
    slashed = [word for word in body if word.kind is Kind.BARE and "/" in word.text]
    if "slashes" not in hints.notations:
        if not slashed or "/" in hints.terminals or any(word.is_sign("|") for word in body):
            return
        texts = (" ".join(word.text for word in rule.body) for rule in rules)
        parts = [part.strip() for text in texts if "/" in text for part in text.split("/")]
        if not any(map(means_empty, parts)):
            if len({rule.head.text for rule in rules}) < len(rules):
                return
            reading = _("“/” was read as a bar between alternatives.")
            hints.guess("/", reading, slashed[0].line, "slashes")
    for rule in rules:
        rule.body = [
            part._replace(text="|", kind=Kind.SIGN) if part.is_bare("/") else part
            for word in rule.body
            for part in cut(word, "/")
        ]


def split_at_dots(rules: list[Rule], hints: Hints) -> bool:
    """Dots join symbols if every body is symbol, dot, symbol and so on. Say whether they did."""
    if not any("." in word.text or "·" in word.text for rule in rules for word in rule.body):
        return "dots" in hints.notations
    heads = {rule.head.text for rule in rules}
    bodies = [
        [part for word in each for part in cut(word, "[.·]")]
        for rule in rules
        for each in rule.alternatives()
    ]
    dots = [word for body in bodies for word in body[1::2]]

    def is_one_symbol(word: Word) -> bool:
        if word.text not in heads and heads.issuperset(word.text):
            return False
        shape = r"[A-Z]?[^\WA-Z]*'*|[A-Z_]+|[^\w.·]+"
        return (
            word.kind is not Kind.BARE or word.text in heads or bool(re.fullmatch(shape, word.text))
        )

    if "dots" not in hints.notations:
        alternates = all(word.is_bare(".", "·") for word in dots) and all(
            (len(body) % 2 or not body) and all(map(is_one_symbol, body[::2])) for body in bodies
        )
        if not dots or not alternates or dots[0].text in hints.terminals:
            return False
        if len(dots) == 1 or (len(dots) < 3 and not dots[0].glued):
            if not dots[0].glued:
                return False
            reading = _("“{sign}” was read as joining two symbols.", sign=dots[0].text)
            hints.guess(dots[0].text, reading, dots[0].line, "dots")
    for rule in rules:
        parts = (part for word in rule.body for part in cut(word, "[.·]"))
        rule.body = [part._replace(glued=False) for part in parts if not part.is_bare(".", "·")]
    return True


def mark_empty_bodies(rules: list[Rule], hints: Hints) -> None:
    """Spell every empty body as ε. What else stands for it must always stand alone."""
    taken = {rule.head.text for rule in rules} | hints.terminals
    alone: dict[str, tuple[Rule, Word]] = {}
    in_company: set[str] = set()
    for rule in rules:
        if re.search(_RANGE_OR_EMPTY, " ".join([word.text for word in rule.body])):
            rule.body = _with_ranges_and_empties(rule, taken)
        for body in rule.alternatives():
            if len(body) == 1 and body[0].kind is Kind.BARE and body[0].text not in taken:
                alone.setdefault(body[0].text, (rule, body[0]))
            else:
                bare = [word.text for word in body if word.kind is Kind.BARE]
                in_company.update(bare, *bare)
    in_company.update(sign for text in alone if len(text) > 1 for sign in text)
    empty = {
        text for text in alone if text in EMPTY or (means_empty(text) and text not in in_company)
    }
    for text, (rule, word) in alone.items():
        if empty - _PERHAPS_EMPTY or text in in_company:
            continue
        if text in _PERHAPS_EMPTY and not _lists_signs(rule):
            empty.add(text)
            hints.guess(text, _("“{sign}” was read as the empty body.", sign=text), word.line)
        elif (
            text in _SELDOM_EMPTY
            and _ends_recursion(rule)
            and "d" not in in_company
            and not hints.notations
        ):
            message = _(
                "“{symbol}” was read as a terminal. For the empty body, write ε. "
                "To confirm this reading, add “:terminals: {symbol}”.",
                symbol=text,
            )
            hints.doubt(text, message, word.line)
    for rule in rules if empty else ():
        bodies = rule.alternatives()
        lone = {body[0] for body in bodies if len(body) == 1 and body[0].is_bare(*empty)}
        rule.body = [word._replace(text=EPSILON) if word in lone else word for word in rule.body]


def _with_ranges_and_empties(rule: Rule, taken: set[str]) -> list[Word]:
    """<empty> and “cadena vacía” are ε, and 0-9 is one terminal."""
    bars, body = iter([word for word in rule.body if word.is_sign("|")]), []
    for words in rule.alternatives():
        text = " ".join(word.text for word in words)
        if words and text not in taken and all(word.kind is not Kind.QUOTED for word in words):
            if (words[0].kind is Kind.NAME and means_empty(text)) or text in (
                "cadena vacía",
                "empty string",
            ):
                words = [words[0].part(EPSILON, 0)]
            elif re.fullmatch(r"[01](-|\.\.\.?)9|a(-|\.\.\.?)z|A(-|\.\.\.?)Z", text):
                words = [words[0].part(text, 0, Kind.NAME)]
        body += [*words, *filter(None, [next(bars, None)])]
    return body


def _ends_recursion(rule: Rule) -> bool:
    """Whether just one alternative does not mention the head, as ε does in a list."""
    bodies = rule.alternatives()
    plain = [body for body in bodies if all(rule.head.text not in word.text for word in body)]
    return len(plain) == 1 and (len(bodies) > 1 or rule.head.text.endswith("'"))


def _lists_signs(rule: Rule) -> bool:
    """op → + | * | ^ lists operators."""
    bodies = rule.alternatives()
    return len(bodies) > 1 and not any(re.search(r"\w", w.text) for each in bodies for w in each)


def cut(word: Word, pattern: str) -> Iterator[Word]:
    """A bare word in parts, each match of the pattern being one."""
    if word.kind is not Kind.BARE:
        yield word
        return
    offset = 0
    for text in filter(None, re.split(f"({pattern})", word.text)):
        yield word.part(text, offset)
        offset += len(text)
