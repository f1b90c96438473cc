"""The tokens of a program, for those who colour it."""

from collections.abc import Iterator
from typing import Any

from ..display.values import Code


def tokens_of(code: Code) -> Iterator[tuple[Any, str]]:
    from pygments.lexers import get_lexer_by_name  # the engine must import without it

    lexer = get_lexer_by_name(code.language)
    lexer.add_filter("highlight", names=code.keywords, tokentype="Keyword")
    yield from lexer.get_tokens(code.text)
