from hypothesis import given
from hypothesis import strategies as st

from sphinxext_parsing import Analysis, Item, read_grammar, read_items
from tests.support.grammars import EXPRESSIONS, TWO_CS
from tests.support.naive import NaiveLR
from tests.support.strategies import grammars
from tests.support.tables import plain_items


def printed(items):
    return "; ".join(map(repr, items))


def test_the_four_items_of_a_production():
    (production,) = read_grammar("A -> X Y Z").productions
    items = [Item(production, dot) for dot in range(4)]
    assert printed(items) == "A → · X Y Z; A → X · Y Z; A → X Y · Z; A → X Y Z ·"
    assert [item.next_symbol for item in items] == ["X", "Y", "Z", None]


def test_the_closure_of_example_4_40():
    grammar = read_grammar(EXPRESSIONS)
    assert printed(Analysis(grammar).closure(read_items("E' → · E", grammar))) == (
        "E' → · E; E → · E + T; E → · T; T → · T * F; T → · F; F → · ( E ); F → · id"
    )


def test_the_goto_of_example_4_41():
    grammar = read_grammar(EXPRESSIONS)
    items = read_items("E' → E ·; E → E · + T", grammar)
    assert printed(Analysis(grammar).goto(items, "+")) == (
        "E → E + · T; T → · T * F; T → · F; F → · ( E ); F → · id"
    )
    assert Analysis(grammar).goto(items, "*") == ()


def test_the_lr1_closure_of_example_4_54():
    grammar = read_grammar(TWO_CS)
    assert printed(Analysis(grammar).closure(read_items("S' → · S, $", grammar))) == (
        "S' → · S, $; S → · C C, $; C → · c C, c/d; C → · d, c/d"
    )


@st.composite
def grammars_with_items(draw):
    """Any items, since an author's need not be the kernel of a state."""
    grammar = draw(grammars())
    cores = [(each, dot) for each in grammar.augmented for dot in range(len(each.body) + 1)]
    some = st.frozensets(st.sampled_from(grammar.lookaheads), min_size=1)
    lookaheads = some if draw(st.booleans()) else st.none()
    chosen = draw(st.lists(st.sampled_from(cores), min_size=1, max_size=4))
    return grammar, [Item(*core, draw(lookaheads)) for core in chosen]


@given(grammars_with_items())
def test_closure_and_goto_equal_the_naive_ones(example):
    grammar, items = example
    analysis, naive = Analysis(grammar), NaiveLR(grammar, "lr1")
    closed = analysis.closure(items)
    assert plain_items(closed) == set(naive.closure(plain_items(items)))
    assert len({(item.production, item.dot) for item in closed}) == len(closed)
    for symbol in (*grammar.nonterminals, *grammar.terminals):
        expected = naive.goto(plain_items(closed), symbol)
        assert plain_items(analysis.goto(closed, symbol)) == set(expected)
