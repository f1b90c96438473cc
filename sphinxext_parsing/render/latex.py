"""Display values as LaTeX. The macros are defined in `static/sphinxext-parsing.sty`."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import accumulate

from ..display.staging import on_paper
from ..display.text import Text
from ..display.values import (
    Align,
    Block,
    Box,
    Boxes,
    Cell,
    Code,
    Column,
    Data,
    Drawing,
    Graph,
    Note,
    Panel,
    Panels,
    Room,
    Rules,
    Solution,
    Steps,
    Table,
)
from .drawing.draw import draw
from .drawing.tikz import tikz
from .metrics import FONT_SIZE, width_of
from .paper_tables import blank_width, pieces, wrap_widths
from .tex_text import escape, inline

_LONGEST_BODY = 32
_LINE = 680
_PAGE = 880
"""The width and height that a page has for a drawing, in the drawing's units."""
_SMALLEST_SCALE = 0.55


def latex(blocks: Iterable[Block]) -> str:
    return "".join(f"{_block(block)}%\n" for block in blocks)


def _block(block: Block) -> str:
    match block:
        case Table():
            return "%\n".join(map(_table, pieces(block)))
        case Rules():
            return _rules(block)
        case Boxes(boxes):
            return "\\parsingboxes{%\n" + "".join(map(_box, boxes)) + "}"
        case Note(text, None, ()):
            return rf"\parsingremark{{{inline(text)}}}"
        case Note(text, mark, points):
            items = "".join(rf"\parsingpoint{{{inline(point)}}}" for point in points)
            return rf"\parsingnote{{{mark or 'plain'}}}{{{inline(text)}{items}}}"
        case Steps():
            return latex(on_paper(block))
        case Panels(panels):
            return "\\parsingpanels{%\n" + "".join(map(_panel, panels)) + "}"
        case Solution(title, blocks):
            return rf"\parsingheading{{{inline(title)}}}" + latex(blocks)
        case Code(_language, text):
            return "\\parsingcode{%\n" + "".join(map(_code_line, text.splitlines())) + "}"
        case Data():
            return ""
        case Room():
            return r"\parsingroom"
        case Graph(stage=None):
            return _automaton(block)
        case _:
            return tikz(draw(block))


def _automaton(graph: Graph) -> str:
    """One too large for a page is drawn with its states' names alone, above what they hold."""
    picture = draw(graph)
    width, height = picture.size
    if min(_LINE / width, _PAGE / height) >= _SMALLEST_SCALE:
        return tikz(picture)
    names = tuple(replace(box, kernel=(), closure=(), remarks=()) for box in graph.boxes)
    cards = Boxes(tuple(box for box in graph.boxes if box.lines[1:]))
    return tikz(draw(replace(graph, boxes=names))) + "%\n" + _block(cards)


def _code_line(line: str) -> str:
    return f"\\parsingcodeline{{{len(line) - len(line.lstrip())}}}{{{escape(line.strip())}}}%\n"


def _panel(panel: Panel) -> str:
    """As wide as its drawing. Anything else takes the whole line, and may break across pages."""
    widths = [draw(each).size[0] for each in panel.blocks if isinstance(each, Drawing)]
    widths += (
        _longest(sum(rule, ()) for rule in each.rules) * FONT_SIZE + 60
        for each in panel.blocks
        if isinstance(each, Rules)
    )
    share = max(widths, default=_LINE) / _LINE + 0.03
    title, content = inline(panel.title), latex(panel.blocks)
    if share > 0.6:
        return f"\\parsingheading{{{title}}}{content}"
    return f"\\parsingpanel{{{0.31 if share < 0.38 else 0.48}}}{{{title}}}{{%\n{content}}}%\n"


def _rows(rows: Iterable[Iterable[str]]) -> str:
    return "".join(" & ".join(row) + "\\tabularnewline\n" for row in rows)


def _longest(lines: Iterable[Text]) -> float:
    return max(map(width_of, lines), default=0) / FONT_SIZE


def _table(table: Table) -> str:
    edges = set(accumulate(len(columns) for _heading, columns in table.groups()))
    # Cells to write in need their lines.
    if is_ruled := any(cell.blank for row in table.rows for cell in row):
        edges = set(range(1, len(table.columns)))
    edges.discard(len(table.columns))

    def spanning(text: str, start: int, width: int) -> str:
        return rf"\multicolumn{{{width}}}{{c{'|' * (start + width in edges)}}}{{{text}}}"

    def cells(row: Iterable[Cell]) -> Iterator[str]:
        start = 0
        for cell in row:
            text = _cell(cell, table, table.columns[start])
            yield spanning(text, start, cell.width) if cell.width > 1 else text
            start += cell.width

    wrapped = wrap_widths(table)

    def kind(index: int, column: Column) -> str:
        own = _wrapping(column.align, wrapped[index]) if index in wrapped else column.align[0]
        return "|" * (index in edges) + own

    head = [[inline(column.title) for column in table.columns]]
    if table.is_grouped:
        headings, start = [], 0
        for heading, columns in table.groups():
            headings.append(spanning(inline(heading), start, len(columns)))
            start += len(columns)
        head.insert(0, headings)
    kinds = "".join(kind(*each) for each in enumerate(table.columns))
    body = ("\\hline\n" * is_ruled).join(_rows([cells(row)]) for row in table.rows)
    return f"\\parsingtable{{{kinds}}}{{%\n{_rows(head)}}}{{%\n{body}}}"


def _wrapping(align: Align, ems: int) -> str:
    """Justifying a few symbols would leave gaps between them."""
    ragged = {"left": "raggedright", "center": "centering", "right": "raggedleft"}[align]
    return rf">{{\{ragged}}}p{{{ems}em}}"


def _cell(cell: Cell, table: Table, column: Column) -> str:
    if cell.blank:
        return rf"\parsingblank{{{blank_width(table, column)}}}{{{cell.blank.lines}}}"
    text = r"\tabularnewline ".join(map(inline, cell.lines))
    if cell.lines[1:]:
        text = rf"\parsinglines{{{column.align[0]}}}{{{text}}}"
    return rf"\parsingcell{{{cell.mark}}}{{{text}}}" if cell.mark else text


def _rules(block: Rules) -> str:
    wraps = _longest(rule.body for rule in block.rules) > _LONGEST_BODY
    body = _wrapping("left", _LONGEST_BODY) if wraps else "l"
    rows = (map(inline, rule) for rule in block.rules)
    return f"\\parsingrules{{{body}}}{{%\n{_rows(rows)}}}"


def _box(box: Box) -> str:
    rows = [
        *map(inline, (box.title, *box.kernel)),
        *(rf"\parsingshaded {inline(line)}" for line in box.closure),
        *map(inline, box.remarks),
    ]
    marks = ",".join(f"parsing {mark}" for mark in sorted(box.marks))
    return f"\\parsingbox{{{marks}}}{{%\n{_rows([row] for row in rows)}}}%\n"
