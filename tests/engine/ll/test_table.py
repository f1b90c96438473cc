from hypothesis import given

from sphinxext_parsing import Analysis, read_grammar
from tests.support.grammars import DANGLING_ELSE, LL_EXPRESSIONS
from tests.support.naive import NaiveLL
from tests.support.strategies import grammars
from tests.support.tables import plain_ll


def test_figure_4_17():
    rows = Analysis(read_grammar(LL_EXPRESSIONS)).ll1_table.rows
    assert {
        head: {lookahead: " | ".join(map(repr, cell)) for lookahead, cell in row.items()}
        for head, row in rows.items()
    } == {
        "E": {"id": "E → T E'", "(": "E → T E'"},
        "E'": {"+": "E' → + T E'", ")": "E' → ε", "$": "E' → ε"},
        "T": {"id": "T → F T'", "(": "T → F T'"},
        "T'": {"+": "T' → ε", "*": "T' → * F T'", ")": "T' → ε", "$": "T' → ε"},
        "F": {"id": "F → id", "(": "F → ( E )"},
    }


def test_the_conflict_of_figure_4_18():
    (conflict,) = Analysis(read_grammar(DANGLING_ELSE)).ll1_table.conflicts
    assert (conflict.nonterminal, conflict.lookahead) == ("S'", "e")
    assert list(map(repr, conflict.productions)) == ["S' → e S", "S' → ε"]


@given(grammars())
def test_the_table_equals_the_naive_one(grammar):
    table, naive = Analysis(grammar).ll1_table, NaiveLL(grammar).table
    assert plain_ll(table) == naive
    assert {(each.nonterminal, each.lookahead) for each in table.conflicts} == {
        (head, lookahead)
        for head in naive
        for lookahead in naive[head]
        if naive[head][lookahead][1:]
    }
