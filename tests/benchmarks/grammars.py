"""The large grammars that are measured."""

from pycparser.c_parser import CParser
from pycparser.ply import yacc

from sphinxext_parsing import Grammar, Production
from sphinxext_parsing.engine.grammar import Associativity, Level

C_START = "translation_unit_or_empty"


def c_productions():
    """Those of pycparser, from the docstrings of the installed package."""
    found = yacc.ParserReflect(
        {name: getattr(parser, name) for parser in [CParser()] for name in dir(parser)}
    )
    found.get_all()
    found.validate_all()
    return [(head, tuple(body)) for _function, (_file, _line, head, body) in found.grammar]


def c_grammar(productions):
    levels = [
        Level(Associativity(kind), tuple(terminals)) for kind, *terminals in CParser.precedence
    ]
    return Grammar.of((Production(*each) for each in productions), C_START, levels)


def c_in_yacc(copies=1):
    """Each copy has its own nonterminals, and a token that leads to it."""
    productions = c_productions()
    heads = {head for head, _body in productions}
    terminals = sorted({symbol for _head, body in productions for symbol in body} - heads)
    keys = [f"COPY{n}" for n in range(copies)] * (copies > 1)
    lines = [f"%token {' '.join(terminals + keys)}"]
    lines += [f"%{kind} {' '.join(names)}" for kind, *names in CParser.precedence]
    lines += (
        ["%%", f"all: {' | '.join(f'{key} {C_START}{n}' for n, key in enumerate(keys))};"]
        if keys
        else [f"%start {C_START}0", "%%"]
    )
    for n in range(copies):
        lines += (
            f"{head}{n}: {' '.join(f'{each}{n}' if each in heads else each for each in body)};"
            for head, body in productions
        )
    return "\n".join(lines) + "\n"


def operators(levels, tag=""):
    """A small language of statements and expressions. `tag` makes it differ from the others."""
    lines = [
        f"S -> if E0 then S else S | while E0 do S | begin L end | id{tag} := E0",
        "L -> L ; S | S",
    ]
    lines += [f"E{n} -> E{n} op{n} E{n + 1} | E{n + 1}" for n in range(levels)]
    return "\n".join([*lines, f"E{levels} -> ( E0 ) | - E{levels} | id{tag} | num"])
