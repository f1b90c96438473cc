"""Building pages and drawings."""

import shutil
import subprocess
import sys

from sphinxext_parsing import Analysis, read_grammar
from sphinxext_parsing.render.html import html
from sphinxext_parsing.views.present import Context, present
from sphinxext_parsing.views.shared.model import Model
from tests.benchmarks.grammars import operators
from tests.benchmarks.measure import Row, best_of_each, best_time, process, typical_round
from tests.support.project import directive

PROSE = """\
Table {n}
---------

A bottom-up parser keeps *states* on its stack. Each says which **items** are still possible, and so
what the parser may do next. Read the row of the state on top, in the column of the lookahead:

- ``s5`` shifts the token and enters state 5;
- ``r2`` reduces by production 2, and then follows the GOTO entry of the state uncovered;
- an empty cell is a syntax error.

Trace ``id + id * id`` with this table before you go on.

"""
DOT = "import sys, pygraphviz as p; p.AGraph(string=sys.stdin.read()).draw(None, 'svg', 'dot')"
PATIENCE = 60


def write_site(folder, pages, with_tables):
    """Each table has its own grammar, with 52 states and 35 columns."""
    folder.mkdir()
    (folder / "conf.py").write_text("extensions = ['sphinxext_parsing']\n")
    (folder / "index.rst").write_text("Notes\n=====\n\n.. toctree::\n   :glob:\n\n   page*\n")
    for page in range(pages):
        tables = (
            directive("lr-table", content=operators(8, f"{page}x{n}"), method="lalr1")
            for n in range(5)
        )
        body = "".join(PROSE.format(n=n) + each * with_tables for n, each in enumerate(tables))
        (folder / f"page{page}.rst").write_text(f"Page {page}\n========\n\n{body}")


def clean_build(folder, *flags):
    shutil.rmtree(folder / "out", ignore_errors=True)
    return process(sys.executable, "-m", "sphinx", "-qW", *flags, ".", "out", cwd=folder)


def pages(folder):
    for name, count, with_tables in (
        ("bare", 20, False),
        ("small", 20, True),
        ("large", 200, True),
    ):
        write_site(folder / name, count, with_tables)
    small, bare = typical_round(
        lambda: clean_build(folder / "small"), lambda: clean_build(folder / "bare"), repeats=21
    )
    yield Row("100 LR tables, against the pages alone", small.seconds, bare.seconds, 1.5)
    # The default theme lists every page on every page, which is quadratic with or without tables.
    flags = "-D", "html_theme=classic"
    small, large = best_of_each(
        lambda: clean_build(folder / "small", *flags),
        lambda: clean_build(folder / "large", *flags),
        repeats=2,
    )
    yield Row("ten times the pages, against that", large.seconds, small.seconds, 12)
    yield Row("  its memory", large.megabytes, small.megabytes, 12, "MB")


def drawing(_folder):
    """The peer gets the same boxes and labelled arrows, and is stopped when patience runs out."""
    analysis = Analysis(
        read_grammar(
            operators(6)
            + "\nS -> repeat L until E0 | print ( A ) | return\nA -> A , E0 | E0\nE6 -> str\n"
            + "".join(f"S -> k{n} id = E0 to num\n" for n in range(7))
        )
    )
    automaton = analysis.automaton()
    lines = ["digraph { node [shape=box]"]
    for number in range(len(automaton)):
        label = "".join(f"{item!r}\\l" for item in automaton[number].items)
        lines.append(f'{number} [label="{label}"]')
        lines += (
            f'{number} -> {target} [label="{symbol}"]'
            for symbol, target in automaton[number].moves.items()
        )

    def dot():
        try:
            subprocess.run(
                [sys.executable, "-c", DOT],
                input="\n".join([*lines, "}"]).encode(),
                capture_output=True,
                check=True,
                timeout=PATIENCE,
            )
        except subprocess.TimeoutExpired:
            print(f"(dot was stopped after {PATIENCE} s)")

    peer = best_time(dot, 1)
    size = f"{len(automaton)} states, {sum(map(len, automaton.transitions))} moves"
    for name, options in (("", {}), (", all arrows", {"arrows": "all"})):

        def draw(options=options):
            return html(present("lr-automaton", Model(analysis), options, Context()).blocks)

        ours = best_time(draw, 1)
        yield Row(f"{size}{name}, against dot", ours, peer, 1 / 10)
