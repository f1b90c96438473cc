"""Words that mean the same in most grammars."""

import re

from .characters import EPSILON, LAMBDA

# Words that stay whole among glued letters. None is spelled with a to e alone.
KEYWORDS = frozenset(
    re.findall(
        r"\w+",
        """id ident num number int integer real float double char string str bool boolean const
        var val lit digit letter op relop addop mulop if then else fi elif while do od for to of
        in begin end let and or not xor div mod true false null nil void return print read write
        skip other atom type array case def fun eof cte ent entero si entonces sino mientras hacer
        identifier identificador numero número digito dígito
        program function class fin otro otra otras tipo letra""",
    )
)
EMPTY = {EPSILON, LAMBDA, "%empty"}
_EMPTY_ALONE = {
    *"Λ∈∊€",
    "{e}",
    "epsilon",
    "épsilon",
    "eps",
    "lambda",
    "empty",
    "vacío",
    "vacio",
    "vacía",
    "(vacío)",
    "(empty)",
}


def means_empty(text: str) -> bool:
    return text in EMPTY or text in _EMPTY_ALONE or text.lower() in _EMPTY_ALONE
