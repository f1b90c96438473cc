"""Parsing tables as plain data, the form in which every implementation's can be compared."""

from typing import NamedTuple


class Tables(NamedTuple):
    """A row for each state. A cell of ACTION is a set such as {"s5", "r2"}; none is empty."""

    action: list[dict[str, set[str]]]
    goto: list[dict[str, int]]

    @property
    def conflicts(self):
        """The (state, lookahead) of each cell with more than one entry."""
        return {
            (state, lookahead)
            for state, row in enumerate(self.action)
            for lookahead, cell in row.items()
            if len(cell) > 1
        }

    def moves(self, state):
        shifts = {
            lookahead: int(entry[1:])
            for lookahead, cell in self.action[state].items()
            for entry in cell
            if entry.startswith("s")
        }
        return shifts | self.goto[state]

    def renumbered(self):
        """The reachable states in a standard order, for tables that were numbered differently."""
        order, new = [0], {0: 0}
        for state in order:
            for _symbol, target in sorted(self.moves(state).items()):
                if target not in new:
                    new[target] = len(order)
                    order.append(target)

        def renamed(cell):
            return {f"s{new[int(each[1:])]}" if each.startswith("s") else each for each in cell}

        return Tables(
            [{key: renamed(cell) for key, cell in self.action[state].items()} for state in order],
            [{key: new[target] for key, target in self.goto[state].items()} for state in order],
        )


def plain_lr(table):
    """The engine's LR table."""
    states = range(len(table.automaton))
    return Tables(
        [{key: set(map(repr, cell)) for key, cell in table.actions(n).items()} for n in states],
        [table.gotos(n) for n in states],
    )


def plain_ll(table):
    """The engine's LL(1) table, with production numbers in its cells."""
    return {
        head: {lookahead: [each.number for each in cell] for lookahead, cell in row.items()}
        for head, row in table.rows.items()
    }


def plain_items(items):
    """The engine's items as (production number, dot, lookahead), one for each lookahead."""
    return {
        (item.production.number, item.dot, lookahead)
        for item in items
        for lookahead in ([None] if item.lookaheads is None else item.lookaheads)
    }


def printed_lr(text):
    """A table laid out as in a book: a line of symbols, then a line a state, `.` for no entry."""
    symbols, *rows = (line.split() for line in text.strip().splitlines())
    tables = Tables([], [])
    for _state, *cells in rows:
        filled = {key: cell for key, cell in zip(symbols, cells, strict=True) if cell != "."}
        tables.action.append({key: {cell} for key, cell in filled.items() if not cell.isdigit()})
        tables.goto.append({key: int(cell) for key, cell in filled.items() if cell.isdigit()})
    return tables
