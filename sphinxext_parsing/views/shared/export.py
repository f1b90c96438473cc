"""A parsing table as data, for the page's scripts to run and to explain.

Symbols and productions go by number. Only the states that the page can show are included.
"""

from binascii import crc32
from collections.abc import Iterable, Sequence
from typing import Any

from ...display.text import Style, Text, bare, typeset
from ...display.values import Data
from ...engine.analysis import Analysis
from ...engine.grammar import Grammar
from ...engine.ll.table import LLTable
from ...engine.lr.table import LRTable
from ...engine.methods import Method
from ...engine.trace import Trace, expectable
from ...messages import _
from . import notation
from .moves import names_states
from .options import BLANK, SOLUTIONS
from .states import StateNames
from .view import Request

Json = dict[str, Any]

_MOST_CELLS = 4000
"""A larger table is not exported whole, so no other sentence can be typed for it."""
_MOST_ITEMS = 20_000
_FEW_STATES = 30
"""With more, only the completed items come with their lookaheads."""
_WORDINGS = (
    *(notation.SHIFT_CELL, notation.REDUCE_CELL, notation.ACCEPT_CELL, notation.GOTO_CELL),
    *(
        notation.SHIFT_TEXT,
        notation.REDUCE_TEXT,
        notation.ACCEPT_TEXT,
        notation.EXPAND_TEXT,
        notation.MATCH_TEXT,
    ),
)


def may_export(request: Request) -> bool:
    return request[SOLUTIONS] != "hidden" and BLANK not in request


def family(request: Request, method: Method) -> Json:
    """The same for all results on one automaton or LL(1) table, so that they light up together."""
    kind = {Method.LL1: "ll", Method.LR1: "lr1"}.get(method, "lr0")
    return {"family": f"{kind}-{request.analysis.remembered(_fingerprint)}", "method": method}


def _fingerprint(analysis: Analysis) -> str:
    return f"{crc32(repr((analysis.grammar, analysis.grammar.start)).encode()):x}"


def table_data(
    request: Request, table: LRTable, names: StateNames, states: Sequence[int]
) -> list[Data]:
    if not may_export(request) or not (exported := _lr_states(table, names, states)):
        return []
    follow = request.template(notation.FOLLOW_NAME)
    return [
        Data(_grammar(request, table.method) | exported | {"rows": list(states), "follow": follow})
    ]


def trace_data(
    request: Request, trace: Trace, table: LLTable | LRTable, names: StateNames | None, layout: Json
) -> list[Data]:
    if not may_export(request) or len(trace.steps) > request.limits.shown_rows:
        return []
    grammar = request.grammar
    place = _places(grammar)
    height = len(table.rows if isinstance(table, LLTable) else table.automaton)
    is_whole = height * len(place) <= _MOST_CELLS
    if isinstance(table, LLTable):
        used = {step.stack.symbol for step in trace.steps}
        rows = {
            place[head]: {
                place[each]: [production.number for production in row[each]] for each in row
            }
            for head, row in table.rows.items()
            if is_whole or head in used
        }
        exported: Json = {"predictions": rows, "cells": request[notation.CELLS]}
    else:
        assert names
        visited = {step.stack.state or 0 for step in trace.steps}
        exported = _lr_states(
            table, names, [each for each in names.order if is_whole or each in visited]
        )
    run = {
        "tokens": [place[each] for each in trace.tokens],
        "length": len(trace.steps),
        "spellings": {
            name: place[terminal]
            for name, terminal in {
                **grammar.aliases,
                **{each: each for each in grammar.terminals},
            }.items()
            if terminal in place
        },
        "expectable": [place[each] for each in expectable(grammar.lookaheads)],
        "canType": is_whole and not table.conflicts,
        "layout": layout,
        "wordings": {each.name: request.template(each) for each in _WORDINGS}
        | {
            "error": _("error: {expected}"),
            "expected": _("expected {tokens}"),
            "nothing": _("no token can come here"),
            "or": _("or"),
        }
        | ({} if names_states(request) else {notation.SHIFT_TEXT.name: _("shift {terminal}")}),
    }
    return [Data(_grammar(request, Method(trace.method)) | exported | run)] if exported else []


def _places(grammar: Grammar) -> dict[str, int]:
    """The lookaheads come first, so that a symbol's number is also its bit."""
    symbols = dict.fromkeys((*grammar.lookaheads, grammar.start_rule.head, *grammar.nonterminals))
    return {name: n for n, name in enumerate(symbols)}


def _grammar(request: Request, method: Method) -> Json:
    grammar, pen, place = request.grammar, request.pen, _places(request.grammar)
    heads = (each for each in grammar.nonterminals if each != grammar.start_rule.head)
    return family(request, method) | {
        "symbols": [bare(pen.symbol(each)) for each in place],
        "indexed": {
            n: [typeset(span).text for span in pen.symbol(name)]
            for name, n in place.items()
            if pen.symbol(name)[1:]
        },
        "end": len(grammar.terminals),
        "start": place[grammar.start],
        "columns": [
            place[each] for each in (*pen.columns(grammar.lookaheads), *pen.columns(heads))
        ],
        "productions": [
            [place[name] for name in (each.head, *each.body)] for each in grammar.augmented
        ],
        "signs": [bare(pen.arrow), bare(pen.epsilon), bare(pen.dot), pen.separator],
        "brackets": request[notation.ITEM_BRACKETS],
    }


def _lr_states(table: LRTable, names: StateNames, states: Sequence[int]) -> Json:
    """Items and lookaheads are coded as in the engine. States share their closures.

    A move is just its target, whose kernel tells on which symbol it is entered.
    """
    automaton = table.automaton
    if (
        sum(len(automaton.kernels[each]) + len(automaton.added[each]) for each in states)
        > _MOST_ITEMS
    ):
        return {}
    closures: dict[int, tuple[int, Sequence[int]]] = {}
    exported, targets = [], set(states)
    for state in states:
        moves = list(automaton.transitions[state].values())
        if state in table.unshifted:
            lost = automaton.coding.terminals(table.unshifted[state])
            moves = [
                to for symbol, to in automaton.transitions[state].items() if symbol not in lost
            ]
        targets.update(moves)
        kernel, added = automaton.kernels[state], automaton.added[state]
        closure = closures.setdefault(id(added), (len(closures), added))[0]
        reductions = [(number, f"{bits:x}") for number, bits in table.reductions[state].items()]
        of = automaton.lookaheads if len(states) <= _FEW_STATES else None
        lookaheads = [f"{of(state, item):x}" for item in (*kernel, *added)] if of else []
        exported.append((kernel, closure, moves, reductions, lookaheads))
    unlisted = targets.difference(states)
    return {
        "states": exported,
        "order": list(states),
        "closures": [items for _index, items in closures.values()],
        "unlisted": {state: automaton.kernels[state][0] for state in sorted(unlisted)},
        "accepting": automaton.accepting,
        "names": _names(names, targets),
    }


def _names(names: StateNames, states: Iterable[int]) -> Json:
    """The title of a state is its stem with its number lowered, as in I₅."""

    def parts(text: Text) -> list[str]:
        return [
            bare(tuple(span for span in text if (span.style is Style.SUBSCRIPT) == lowered))
            for lowered in (False, True)
        ]

    if not names.is_plain:
        return {
            "titles": {state: parts(names.title(state)) for state in sorted(states)},
            "short": names.short(0) != names.title(0),
        }
    return {}
