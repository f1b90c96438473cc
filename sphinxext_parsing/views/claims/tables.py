"""Claims about a table's cells, and about how many states or conflicts it has."""

import re
from itertools import permutations

from ...display.text import bare
from ...engine.lr.table import Action
from ...engine.methods import Method, method_named
from ...engine.trace import MoveKind
from ...messages import _, ngettext
from ...messages.problems import ParsingError
from ...readers.characters import ARROW, plain_digits, plain_signs
from ...readers.items import read_production
from ...readers.symbols import not_a_symbol, read_symbols
from ..bottom_up.lr_table import LRTableWriter
from ..shared.view import Request
from .claim import LR_METHOD, METHOD, Claim, Differences

_EMPTY_CELL = r"error|empty|vac[íi][ao]|∅|"


def count(claim: Claim) -> Differences:
    method = rf"(?:({LR_METHOD}|LL\s*\(?1\)?):?\s+)?"
    noun = r"(states?|estados?|conflicts?|conflictos?)"
    after = rf"(?:\s+(?:in\s+|en\s+|with\s+|con\s+)?({LR_METHOD}|LL\s*\(?1\)?))?"
    found = claim.match(
        rf"{method}(?:has\s+|tiene\s+)?(\d{{1,9}}|no|no\s+tiene)\s+{method}{noun}{after}"
    )
    if not found:
        return None
    request, of_states = claim.request, found[4].lower().startswith(("state", "estado"))
    typed = found[1] or found[3] or found[5]
    chosen = (
        method_named(typed)
        if typed
        else request[METHOD] or (Method.LR0 if of_states else Method.SLR1)
    )
    if of_states:
        truth = len(request.analysis.automaton(chosen))
        wording = ngettext(
            "The {method} automaton has {count} state.",
            "The {method} automaton has {count} states.",
            truth,
            method=chosen.label,
        )
    else:
        table = (
            request.analysis.ll1_table
            if chosen is Method.LL1
            else request.analysis.lr_table(chosen)
        )
        truth = len(table.conflicts)
        wording = ngettext(
            "The {method} table has {count} conflict.",
            "The {method} table has {count} conflicts.",
            truth,
            method=chosen.label,
        )
    return [wording] * (truth != (int(found[2]) if found[2].isdigit() else 0))


def table_cell(claim: Claim) -> Differences:
    own = "|".join(map(re.escape, (_("ACTION"), _("GOTO"))))
    name = rf"(M|tabla|table|action|acci[óo]n|goto|ir_?a|{own})"
    found = claim.match(
        rf"(?:({LR_METHOD}):?\s+)?{name}\s*\[\s*([^,]+?)\s*,\s*(.+?)\s*\]\s*=\s*(.*?)", closing=""
    )
    if not found:
        return None
    request, (method, table, row, column, typed) = claim.request, found.groups()
    symbols = read_symbols(column, request.grammar)
    if len(symbols) != 1:
        raise ParsingError(not_a_symbol(column))
    is_empty = (
        re.fullmatch(_EMPTY_CELL, typed, re.IGNORECASE) and typed not in request.grammar.terminals
    )
    if (
        table.lower() in ("m", "table", "tabla") and not method and not row[-1].isdigit()
    ) or row in request.grammar.alternatives:
        holds, is_true = _ll_cell(request, row, symbols[0], "" if is_empty else typed)
    else:
        chosen = method_named(method) if method else request[METHOD] or Method.SLR1
        holds, is_true = _lr_cell(request, chosen, row, symbols[0], "" if is_empty else typed)
    wording = _("{cell} holds {entries}.") if holds else _("{cell} is empty.")
    return [wording.format(cell=f"{table}[{row}, {column}]", entries=" / ".join(holds))] * (
        not is_true
    )


def _ll_cell(request: Request, row: str, lookahead: str, typed: str) -> tuple[list[str], bool]:
    grammar, heads = request.grammar, read_symbols(row, request.grammar)
    if (
        len(heads) != 1
        or heads[0] not in grammar.alternatives
        or lookahead not in grammar.lookaheads
    ):
        raise ParsingError(_("A cell of the LL(1) table is named by a nonterminal and a terminal."))
    cell = request.analysis.ll1_table.rows[heads[0]].get(lookahead, ())
    signs = "".join(each for each in "|/;" if each not in grammar.terminals)
    claimed = set()
    for part in filter(None, map(str.strip, re.split(f"[\n{signs}]", typed))):
        is_whole = re.search(ARROW, part) or (part.isdigit() and part not in grammar.terminals)
        claimed.add(read_production(part if is_whole else f"{row} -> {part}", grammar))
    return [bare(request.pen.production(each)) for each in cell], claimed == set(cell)


def _lr_cell(
    request: Request, method: Method, row: str, symbol: str, typed: str
) -> tuple[list[str], bool]:
    table = request.analysis.lr_table(method)
    writer = LRTableWriter(request, table)
    state, names = writer.names.named(row)[0], writer.names
    if (target := table.gotos(state).get(symbol)) is not None:
        spellings = [
            [bare(writer.goto_entry(target)), names.number(target), bare(names.title(target))]
        ]
    else:
        spellings = [
            [bare(writer.entry(each)), *_usual(writer, each)]
            for each in table.action(state, symbol)
        ]
    wanted = _squeezed(typed)
    is_true = any(
        re.fullmatch(
            "[/,]?".join(
                f"(?:{'|'.join(re.escape(_squeezed(each)) for each in entry)})" for entry in order
            )
            + r"\.?",
            wanted,
        )
        for order in (permutations(spellings) if len(spellings) < 5 else [spellings])
    )
    return [each[0] for each in spellings], is_true


def _usual(writer: LRTableWriter, action: Action) -> list[str]:
    if action.kind is MoveKind.SHIFT:
        return [
            word + writer.names.number(action.target) for word in ("s", "d", "shift", "desplazar")
        ]
    if action.kind is MoveKind.REDUCE:
        return [f"{word}{action.target}" for word in ("r", "reduce", "reducir")]
    return ["acc", "accept", "aceptar"]


def _squeezed(text: str) -> str:
    return re.sub("[ _]", "", plain_digits(re.sub(ARROW, "→", plain_signs(text))))
