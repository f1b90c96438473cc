"""Building pages and drawings."""

import shutil
import sys
from functools import partial

from sphinxext_parsing import Analysis, read_grammar
from sphinxext_parsing.render.drawing.automata.grid import grid
from sphinxext_parsing.render.html import html
from sphinxext_parsing.views.present import Context, present
from sphinxext_parsing.views.shared.model import Model
from tests.benchmarks.grammars import operators
from tests.benchmarks.measure import Comparison, process, timed
from tests.support.project import directive

PROSE = "Trace ``id := id`` with table {n} before you go on.\n\n"
DOT = "import pygraphviz; pygraphviz.AGraph('automaton.dot').draw(None, 'svg', 'dot')"


def write_site(folder, pages, with_tables=True):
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
    write_site(folder / "tables", 20)
    write_site(folder / "bare", 20, with_tables=False)
    yield Comparison(
        "100 LR tables, against the pages alone",
        lambda: clean_build(folder / "tables").seconds,
        lambda: clean_build(folder / "bare").seconds,
        target=1.5,
        ceiling=2,
        rounds=15,
        tables=100,
    )


def growth(folder):
    def build(name):
        # The default theme lists every page on every page, which is quadratic without tables too.
        return clean_build(folder / name, "-D", "html_theme=classic")

    write_site(folder / "small", 20)
    write_site(folder / "large", 200)
    yield Comparison(
        "200 pages, against 20",
        lambda: build("large").seconds,
        lambda: build("small").seconds,
        target=12,
        ceiling=12,
        rounds=3,
    )
    yield Comparison(
        "  their memory",
        lambda: build("large").megabytes,
        lambda: build("small").megabytes,
        target=12,
        ceiling=3,
        rounds=1,
        unit="MB",
    )


def drawing(folder):
    """The peer gets the same boxes and labelled arrows."""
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
    (folder / "automaton.dot").write_text("\n".join([*lines, "}"]), "utf-8")

    def draw(**options):
        grid.cache_clear()  # or only the first round would lay it out
        return html(present("lr-automaton", Model(analysis), options, Context()).blocks)

    size = f"{len(automaton)} states, {sum(map(len, automaton.transitions))} moves"
    for name, options, ceiling in (("", {}, 0.04), (", all arrows", {"arrows": "all"}, 0.05)):
        yield Comparison(
            f"{size}{name}, against dot",
            partial(timed, partial(draw, **options)),
            lambda: process(sys.executable, "-c", DOT, cwd=folder).seconds,
            target=0.1,
            ceiling=ceiling,
            rounds=3,
        )
