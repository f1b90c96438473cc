"""Building tables, beside PLY, Lark and Bison."""

import sys
from functools import partial
from pathlib import Path

from lark.common import ParserConf
from lark.grammar import NonTerminal, Rule, RuleOptions, Terminal
from lark.parsers.lalr_analysis import LALR_Analyzer
from pycparser.c_parser import CParser
from pycparser.ply import yacc

from sphinxext_parsing import Analysis
from tests.benchmarks.grammars import C_START, c_grammar, c_in_yacc, c_productions
from tests.benchmarks.measure import Comparison, process, timed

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

    for name, peer, ceiling in (("PLY", ply, 0.08), ("Lark", lark, 0.13)):
        yield Comparison(
            f"LALR(1) for C, against {name}",
            partial(timed, ours, repeats=10),
            partial(timed, peer),
            target=0.1,
            ceiling=ceiling,
        )


def against_bison(folder):
    def ours(file, method):
        return process(COMMAND, "analyze", file, "--method", method, "--summary", cwd=folder)

    def bison(file, kind):
        return process("bison", "-Wnone", f"-Dlr.type={kind}", file, cwd=folder)

    (folder / "one.y").write_text(c_in_yacc())
    (folder / "ten.y").write_text(c_in_yacc(10))
    yield Comparison(
        "LALR(1) for ten times C, against Bison",
        lambda: ours("ten.y", "lalr1").seconds,
        lambda: bison("ten.y", "lalr").seconds,
        target=1.5,
        ceiling=1.5,
    )
    yield Comparison(
        "  its memory, against 500 MB",
        lambda: ours("ten.y", "lalr1").megabytes,
        lambda: 500,
        target=1,
        ceiling=0.2,
        rounds=1,
        unit="MB",
    )
    yield Comparison(
        "Canonical LR(1) for C, against Bison",
        lambda: ours("one.y", "lr1").seconds,
        lambda: bison("one.y", "canonical-lr").seconds,
        target=2,
        ceiling=0.7,
    )
