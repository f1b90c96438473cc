r"""LaTeX in a Python string that is not raw: "\times" arrives as a tab and "imes"."""

import re

from ..messages import _
from ..messages.problems import Problem

_LETTERS = dict(zip("\a\b\f\v\t\r\n", "abfvtrn", strict=True))
_EATEN = re.compile(
    r"""(?<!\n) [\a\x08\f\v] [a-z]+
    # The others are also white space, so they count only inside a line, and in a known command.
    | (?<![\n\t>|:=]) \t (?: o | imes | au | heta | ext\w*(?=\{) ) \b
    | \r (?: ightarrow | angle | ho ) \b
    | (?<=[ ]) \n eg \b""",
    re.VERBOSE,
)


def eaten_backslash(text: str) -> Problem | None:
    if not (found := _EATEN.search(text)):
        return None
    command = "\\" + _LETTERS[found[0][0]] + found[0][1:]
    message = _(
        "Python has read the start of “{command}” as a control character. "
        'Put an r before the string, as in r"{command}".',
        command=command,
    )
    return Problem("grammar", message, text.count("\n", 0, found.start()) + 1)
