"""Building tables, beside PLY, Lark and Bison."""

import sys
from pathlib import Path

from lark.common import ParserConf
from lark.grammar import NonTerminal, Rule, RuleOptions, Terminal
from lark.parsers.lalr_analysis import LALR_Analyzer
from pycparser.c_parser import CParser
from pycparser.ply import yacc

from sphinxext_parsing import Analysis
from tests.benchmarks.grammars import C_START, c_grammar, c_in_yacc, c_productions
from tests.benchmarks.measure import Row, best_of_each, best_time, process
from tests.support.grammars import EXPRESSIONS

COMMAND = Path(sys.executable).with_name("sphinx-parsing")


def in_process(_folder):
    """From a list of productions to the tables with their conflicts resolved."""
    productions = c_productions()
    heads = {head for head, _body in productions}

    def ours():
        table = Analysis(c_grammar(productions)).lr_table("lalr1")
        return len(table.automaton), table.conflicts

    def ply():
        grammar = yacc.Grammar(sorted({s for _head, body in productions for s in body} - heads))
        for level, (kind, *terminals) in enumerate(CParser.precedence, 1):
            for terminal in terminals:
                grammar.set_precedence(terminal, kind, level)
        for head, body in productions:
            grammar.add_production(head, list(body))
        grammar.set_start(C_START)
        return yacc.LRGeneratedTable(grammar, "LALR")

    def lark():
        # Lark refuses a reduce/reduce conflict unless the rules differ in priority.
        rules = [
            Rule(
                NonTerminal(head),
                [NonTerminal(s) if s in heads else Terminal(s) for s in body],
                options=RuleOptions(priority=-n),
            )
            for n, (head, body) in enumerate(productions)
        ]
        LALR_Analyzer(ParserConf(rules, {}, [C_START])).compute_lalr()

    own, *peers = best_of_each(
        lambda: best_time(ours, 5), lambda: best_time(ply, 1), lambda: best_time(lark, 1)
    )
    for name, peer in zip(("PLY", "Lark"), peers, strict=True):
        yield Row(f"LALR(1) for C, against {name}", own, peer, at_most=1 / 10)


def against_bison(folder):
    for copies, method, kind, most in ((10, "lalr1", "lalr", 1.5), (1, "lr1", "canonical-lr", 2)):
        (folder / "c.y").write_text(c_in_yacc(copies))
        ours, bison = best_of_each(
            lambda method=method: process(
                COMMAND, "analyze", "c.y", "--method", method, "--summary", cwd=folder
            ),
            lambda kind=kind: process("bison", "-Wnone", f"-Dlr.type={kind}", "c.y", cwd=folder),
        )
        yield Row(f"{method} for {copies} × C, against Bison", ours.seconds, bison.seconds, most)
        if copies > 1:
            yield Row("  its memory, against 500 MB", ours.megabytes, 500, 1, "MB")


def start_up(folder):
    (folder / "g.txt").write_text(EXPRESSIONS)
    ours, sphinx = best_of_each(
        lambda: process(COMMAND, "analyze", "g.txt", cwd=folder),
        lambda: process(sys.executable, "-c", "import sphinx.application", cwd=folder),
        repeats=15,
    )
    yield Row("analyze, against importing Sphinx", ours.seconds, sphinx.seconds, 1 / 3)
