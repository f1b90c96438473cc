"""The grammar file that a command is given, and the reporting of its problems."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..engine.analysis import Analysis
from ..problems import Problem
from ..readers import Source, read
from ..readers.files import read_text
from ..views.useless import useless_symbols


def add_grammar_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the grammar")
    parser.add_argument("--start", metavar="SYMBOL", help="start symbol (default: the first head)")


def analysis_of(options: Namespace) -> Analysis:
    reading = read(Source(read_text(Path(options.file)), options.start))
    analysis = Analysis(reading.grammar)
    useless = (
        Problem(each.outcome, each.message or "", each.line) for each in useless_symbols(analysis)
    )
    for problem in (*reading.doubts, *useless):
        report(options, problem, "warning: ")
    return analysis


def report(options: Namespace, problem: Problem, level: str = "") -> None:
    print(f"{options.file}:{problem.line or 1}: {level}{problem.message}", file=sys.stderr)
