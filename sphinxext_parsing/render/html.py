"""Display values as HTML.

It is written as a string: a docutils node for each cell makes a build five times as slow.
"""

import json
from collections.abc import Iterable, Iterator
from functools import lru_cache
from html import escape
from itertools import accumulate, groupby
from operator import itemgetter

from ..display.text import Mark, Span, Style, Text, bare, typeset
from ..display.values import (
    Blank,
    Block,
    Box,
    Boxes,
    Cell,
    Code,
    Column,
    Data,
    Note,
    Panel,
    Panels,
    Room,
    Rule,
    Rules,
    Solution,
    Steps,
    Table,
)
from .drawing.draw import draw
from .drawing.surface import PAGE, Surface
from .drawing.svg import svg
from .lexing import tokens_of
from .metrics import FONT_SIZE, width_of

_TAGS = {
    Style.PLAIN: "{}",
    Style.NONTERMINAL: '<i class="parsing-nonterminal">{}</i>',
    Style.TERMINAL: '<b class="parsing-terminal">{}</b>',
    Style.VARIABLE: "<var>{}</var>",
    Style.SUBSCRIPT: "<sub>{}</sub>",
    Style.INDEX: '<sub class="parsing-index">{}</sub>',
    Style.CODE: '<span class="parsing-code">{}</span>',
    Style.DOT: '<span class="parsing-dot">{}</span>',
}
_LONG_LINE = 48
_BLANK_EMS = 9
_IN_LONG_ROWS = ("stack", "input", "reason")
"""The keys of columns in traces, charts and reports."""


def html(blocks: Iterable[Block], surface: Surface = PAGE) -> str:
    return "".join(f"{_block(block, surface)}\n" for block in blocks)


@lru_cache(maxsize=4096)
def inline(text: Text) -> str:
    pieces = []
    for (mark, step, why, state), spans in groupby(text, key=itemgetter(slice(2, None))):
        run = "".join(map(_tagged, spans))
        attributes = _class(mark) + (f' data-step="{step}"' if step else "")
        attributes += f' title="{escape(why)}"' if why else ""
        attributes += "" if state is None else f' data-state="{state}"'
        pieces.append(f"<span{attributes}>{run}</span>" if attributes else run)
    return "".join(pieces)


@lru_cache(maxsize=4096)
def _tagged(span: Span) -> str:
    span = typeset(span)
    return _TAGS[span.style].format(escape(span.text, False))


def _block(block: Block, surface: Surface) -> str:
    match block:
        case Table():
            return _scrolling(_table(block))
        case Rules(rules, is_chain=True):
            links = (f"<span{_class('link')}>{inline(rule.link)}</span>" for rule in rules)
            return _scrolling(_div("chain", *links))
        case Rules(rules):
            return _scrolling(_div("rules", *_rules(rules)))
        case Boxes(boxes):
            return _scrolling(_boxes(boxes))
        case Note():
            return _note(block) + html(block.blocks, surface)
        case Steps():
            return _steps(block, surface)
        case Code():
            return _code(block)
        case Panels(panels):
            return _div("panels", *(_panel(each, surface) for each in panels))
        case Solution(title, blocks):
            summary = f"<summary>{inline(title)}</summary>"
            return f'<details class="parsing-solution">{summary}{html(blocks, surface)}</details>'
        case Data(data):
            text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
            quoted = "'" + escape(text, quote=False).replace("'", "&#39;") + "'"
            return f'<div class="parsing-data" hidden="hidden" data-json={quoted}></div>'
        case Room():
            return _div("room")
        case _:
            return _scrolling(svg(draw(block, surface)))


def _code(code: Code) -> str:
    """With the classes that Sphinx gives to code, so that the theme colours it."""
    import pygments  # only programs need it, and the engine must import without it
    from pygments.formatters import HtmlFormatter

    spans = pygments.format(tokens_of(code), HtmlFormatter(nowrap=True))
    block = f'<div class="highlight"><pre tabindex="0">{spans}</pre></div>'
    return f'<div class="highlight-{code.language} notranslate">{block}</div>'


def _panel(panel: Panel, surface: Surface) -> str:
    step = f' data-step="{panel.step}"' if panel.step else ""
    content = _div("title", inline(panel.title)) + html(panel.blocks, surface)
    return f'<div class="parsing-panel"{step}>{content}</div>'


def _steps(steps: Steps, surface: Surface) -> str:
    """Without the script, this is the last stage and the list of all."""
    items = "".join(f"<li>{_block(note, surface)}</li>" for note in steps.notes)
    has_words = any(note.text for note in steps.notes)
    classes = _class("stages", None if steps.blocks else "scenes")
    stages = f'<ol{classes} start="{steps.first}">{items}</ol>' if has_words else ""
    span = f'data-first="{steps.first}" data-last="{steps.first + len(steps.notes) - 1}"'
    return f'<div class="parsing-steps" {span}>{html(steps.blocks, surface)}{stages}</div>'


def _class(*names: str | None) -> str:
    classes = " ".join(f"parsing-{name}" for name in names if name)
    return f' class="{classes}"' if classes else ""


def _div(name: str, *content: str, marks: Iterable[Mark | None] = ()) -> str:
    return f"<div{_class(name, *marks)}>" + "\n".join(content) + "</div>"


def _scrolling(content: str) -> str:
    """A box that takes the focus, so that the keyboard can scroll it too."""
    return f'<div class="parsing-scroll" tabindex="0">{content}</div>'


def _table(table: Table) -> str:
    edges = set(accumulate(len(columns) for _heading, columns in table.groups()))
    classes = [_column_classes(column, n in edges) for n, column in enumerate(table.columns)]
    is_regular = all(len(row) == len(classes) for row in table.rows)
    rows = (_regular_rows if is_regular else _spanning_rows)(table, classes)
    head, body = _head(table, classes), "".join([f"<tr>{''.join(row)}</tr>\n" for row in rows])
    content = f"<thead>{head}</thead>\n<tbody>\n{body}</tbody>"
    return f"<table{_kind(table)}>\n{content}</table>"


def _kind(table: Table) -> str:
    """On a phone a matrix scrolls and a list wraps. Rows too long for that fold."""
    if not any(column.key in _IN_LONG_ROWS for column in table.columns):
        return _class("grid", "matrix" if table.is_grouped else "list")
    widths = [f"{_ems(table, n):.1f}em" for n in range(len(table.columns))]
    style = "".join(f"--parsing-{n}:{width};" for n, width in enumerate(widths, 1))
    style += f"--parsing-margin:{widths[0] if table.keyed else '0em'}"
    return f'{_class("grid", "folding")} style="{style}"'


def _ems(table: Table, column: int) -> float:
    """The width of a column with its padding. Folded rows line up only if all are told it."""
    cells = [row[column] for row in table.rows if len(row) == len(table.columns)]
    lines = (line for cell in cells for line in cell.lines)
    longest = max(lines, key=lambda line: len(bare(line)), default=())
    width = max(map(width_of, (table.columns[column].title, longest)))
    # A line may wrap after all, so it needs none of the estimate's room to spare.
    return max(0.92 * width / FONT_SIZE + 0.7, _BLANK_EMS * any(cell.blank for cell in cells))


def _regular_rows(table: Table, classes: list[tuple[str, ...]]) -> Iterator[Iterable[str]]:
    """A large table holds the same few cells over and over, so each is written just once."""
    written: dict[tuple[tuple[str, ...], bool], dict[int, str]] = {}
    columns = []
    for n, cells in enumerate(zip(*table.rows, strict=True)):
        kind = classes[n], not n
        known, keys = written.setdefault(kind, {}), list(map(id, cells))
        for key, cell in dict(zip(keys, cells, strict=True)).items():
            if key not in known:
                known[key] = _cell(cell, *kind)
        columns.append(map(known.__getitem__, keys))
    return zip(*columns, strict=True)


def _spanning_rows(table: Table, classes: list[tuple[str, ...]]) -> Iterator[Iterable[str]]:
    for cells in table.rows:
        starts = accumulate((cell.width for cell in cells), initial=0)
        yield [_cell(cell, classes[n], not n) for cell, n in zip(cells, starts, strict=False)]


def _column_classes(column: Column, starts_group: bool) -> tuple[str, ...]:
    wanted = {column.align: column.align != "center", "wraps": column.wraps, "edge": starts_group}
    return tuple(name for name, applies in wanted.items() if applies)


def _head(table: Table, classes: list[tuple[str, ...]]) -> str:
    upper, lower, position = [], [], 0
    for heading, columns in table.groups():
        own = classes[position : position + len(columns)]
        position += len(columns)
        rows = ' rowspan="2"' if table.is_grouped and not heading else ""
        titles = [
            f'<th scope="col"{rows}{_class(*names)}>{inline(column.title)}</th>'
            if column.title
            else f"<td{rows}></td>"
            for column, names in zip(columns, own, strict=True)
        ]
        if heading:
            attributes = f'scope="colgroup" colspan="{len(columns)}"{_class("edge")}'
            upper.append(f"<th {attributes}>{inline(heading)}</th>")
            lower += titles
        else:
            upper += titles
    return "".join(f"<tr>{''.join(row)}</tr>" for row in (upper, lower) if row)


@lru_cache(maxsize=4096)
def _cell(cell: Cell, classes: tuple[str, ...], is_header: bool) -> str:
    tag, attributes = ("th", ' scope="row"') if is_header else ("td", "")
    if "wraps" in classes:
        classes = (*(name for name in classes if name != "wraps"), _long(*cell.lines))
    attributes += _class(*classes, cell.mark, cell.blank and "blank")
    attributes += f' colspan="{cell.width}"' if cell.width > 1 else ""
    attributes += _answer(cell.blank) if cell.blank else ""
    return f"<{tag}{attributes}>{'<br/> '.join(map(inline, cell.lines))}</{tag}>"


def _answer(blank: Blank) -> str:
    lines = f' data-lines="{blank.lines}"' if blank.lines > 1 else ""
    if blank.members is None:
        return lines
    answers = json.dumps([blank.members, *([each] for each in blank.also)], ensure_ascii=False)
    return f'{lines} data-answer="{escape(answers)}"' + ' data-set=""' * blank.is_set


def _long(*lines: Text) -> str:
    """Short lines are kept whole on all but a phone."""
    return "long" if any(len(bare(line)) > _LONG_LINE for line in lines) else ""


def _rules(rules: tuple[Rule, ...]) -> Iterator[str]:
    used = [any(column) for column in zip(*rules, strict=True)]
    for rule in rules:
        parts = zip(Rule._fields, rule, used, strict=True)
        spans = (
            f"<span{_class(name, _long(text))}>{inline(text)}</span>"
            for name, text, is_used in parts
            if is_used
        )
        yield _div("rule", " ".join(spans))


def _boxes(boxes: tuple[Box, ...]) -> str:
    """In columns as wide as the widest box, like the textbook's listings."""
    ems = max(width_of(line) for box in boxes for line in box.lines) / FONT_SIZE + 1.6
    style = f"--parsing-box:{ems:.1f}em;--parsing-count:{len(boxes)}"
    return f'<div class="parsing-boxes" style="{style}">{"".join(map(_box, boxes))}</div>'


def _box(box: Box) -> str:
    sections = {"kernel": box.kernel, "closure": box.closure, "remarks": box.remarks}
    lists = (_list(lines, name) for name, lines in sections.items() if lines)
    step = f' data-step="{box.step}"' if box.step else ""
    step += "" if box.state is None else f' data-state="{box.state}"'
    content = "\n".join((_div("title", inline(box.title)), *lists))
    return f"<div{_class('box', *sorted(box.marks))}{step}>{content}</div>"


def _list(lines: Iterable[Text], name: str) -> str:
    return f"<ul{_class(name)}>" + "\n".join(f"<li>{inline(each)}</li>" for each in lines) + "</ul>"


def _note(note: Note) -> str:
    points = [_list(note.points, "points")] if note.points else []
    return _div("note", f"<p>{inline(note.text)}</p>", *points, marks=[note.mark])
