"""All parsers agree on membership, and each gives its textbook's figures."""

from contextlib import suppress
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sphinxext_parsing import (
    Analysis,
    Grammar,
    LimitError,
    Limits,
    Production,
    read_grammar,
    transform,
)
from sphinxext_parsing.engine.explain.earley_reasons import chart_lines
from sphinxext_parsing.engine.first_k import FirstK
from sphinxext_parsing.engine.general.cyk import cyk_table
from sphinxext_parsing.engine.grammar import Associativity, Level
from sphinxext_parsing.engine.limits import Budget
from sphinxext_parsing.engine.ll.llk import is_free_of_conflicts, llk_table
from sphinxext_parsing.messages.problems import RefusalError
from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.naive import NaiveLanguage
from tests.support.strategies import all_inputs, grammars, reduced_grammars

NOT_STRONG = "S -> a A a a | b A b a\nA -> b | ε"
"""Aho and Ullman's example 5.8: LL(2), but not strong LL(2)."""


@settings(max_examples=150)
@given(reduced_grammars())
def test_the_top_down_parsers_and_cyk_agree_with_the_definition(grammar):
    analysis, language = (
        Analysis(grammar, Limits(trace_rows=2000)),
        NaiveLanguage(grammar).sentences(3),
    )
    normal = transform(grammar, "cnf")
    methods = ["backtracking"] * (not analysis.properties.left_recursive)
    methods += ["llk"] * analysis.is_ll(2) + ["recursive-descent"] * analysis.belongs_to("ll1")
    for tokens in all_inputs(grammar, 3):
        table = cyk_table(normal, tokens, Budget(Limits()))
        assert table.accepted == (tokens in language)
        assert not table.accepted or table.tree().leaves == tokens
        for method in methods:
            with suppress(LimitError):
                assert analysis.trace(method, tokens).accepted == (tokens in language)


OPERATOR_BODIES = st.sampled_from(["a", "b", "A", "SaA", "AbS", "cSb", "Sc", "aA", "ab", "AcAb"])


@settings(max_examples=150)
@given(st.lists(OPERATOR_BODIES, min_size=1, max_size=3), st.lists(OPERATOR_BODIES, max_size=2))
def test_the_precedence_parser_accepts_the_language_and_no_more(of_s, of_a):
    rules = [("S", each) for each in of_s] + [("A", each) for each in (*of_a, "c")]
    grammar = Grammar.of(Production(head, tuple(body)) for head, body in rules)
    analysis, language = Analysis(grammar), NaiveLanguage(grammar).sentences(4)
    table = analysis.precedence_table
    for tokens in () if table.conflicts else all_inputs(grammar, 4):
        assert analysis.trace("precedence", tokens).accepted == (tokens in language)
    if table.functions:
        f, g = table.functions
        for (left, right), relations in table.relations.items():
            assert list(relations) == ["⋖≐⋗"[1 + (f[left] > g[right]) - (f[left] < g[right])]]


def test_the_precedence_relations_and_functions_of_the_first_edition():
    """Figures 4.23 and 4.26."""
    table = Analysis(read_grammar("%left +\n%left *\nE -> E + E | E * E | id")).precedence_table
    order = ["id", "+", "*", "$"]
    cells = ["".join(table.relations.get(pair, " ")) for pair in product(order, repeat=2)]
    assert "".join(cells) == " ⋗⋗⋗⋖⋗⋖⋗⋖⋗⋗⋗⋖⋖⋖ "
    assert [[each[terminal] for terminal in order] for each in table.functions] == [
        [4, 2, 4, 0],
        [5, 1, 3, 0],
    ]


@pytest.mark.parametrize(
    "text",
    [
        "%left -\n%left *\n%right UMINUS\nE -> E - E | E * E | - E %prec UMINUS | id",
        "%left -\n%right UMINUS\nE -> E - E | - E %prec UMINUS | id",
        "%left -\n%left *\nE -> E - E | E * E | - E | id",
        "%left -\nE -> E - E | [ - E ] | id",
    ],
)
def test_one_terminal_cannot_have_two_precedences(text):
    with pytest.raises(RefusalError, match="unary minus needs its own token"):
        Analysis(read_grammar(text)).trace("precedence", ["id"])


def test_an_operator_with_its_own_token_takes_the_precedence_of_prec():
    grammar = read_grammar("%left ~\n%left *\n%right NEG\nE -> E * E | ~ E %prec NEG | id")
    trace = Analysis(grammar).trace("precedence", ["~", "id", "*", "id"])
    assert [each.number for each in trace.productions] == [3, 2, 3, 1]


@st.composite
def expression_grammars(draw):
    bodies = st.sampled_from(["EaE", "EbE", "aE", "bE", "Ea", "Eb", "caEc", "EaEc"]).map(tuple)
    precs = st.sampled_from([None, None, *"abp"])
    rules = st.builds(Production, st.just("E"), bodies, prec=precs)
    productions = draw(st.lists(rules, min_size=2, max_size=3, unique_by=lambda each: each.body))
    ranked = draw(st.permutations("abp"))
    levels = [Level(draw(st.sampled_from(Associativity)), (each,)) for each in ranked]
    return Grammar.of([*productions, Production("E", ("x",))], levels=levels)


@settings(max_examples=200)
@given(expression_grammars())
def test_declarations_give_the_precedence_parser_the_trees_of_yacc(grammar):
    analysis = Analysis(grammar)
    with suppress(RefusalError):
        if analysis.precedence_table.conflicts or analysis.lr_table("lalr1").conflicts:
            return
        for tokens in NaiveLanguage(grammar).sentences(6):
            ours, yaccs = (analysis.trace(each, tokens) for each in ("precedence", "lalr1"))
            assert ours.accepted == yaccs.accepted
            assert not ours.accepted or ours.productions == yaccs.productions


def test_leading_and_trailing():
    table = Analysis(read_grammar(EXPRESSIONS)).precedence_table
    assert (table.leading["T"], table.trailing["E"]) == ({"*", "(", "id"}, {"+", "*", ")", "id"})


@pytest.mark.parametrize(
    ("text", "why"),
    [("S -> A A\nA -> a", "A and A are side by side"), ("S -> a | ε", "empty body")],
)
def test_a_grammar_is_told_why_it_is_no_operator_grammar(text, why):
    with pytest.raises(RefusalError, match=why):
        Analysis(read_grammar(text)).trace("precedence", "a")


@given(reduced_grammars(start_rules=False), st.integers(1, 3))
def test_first_k_is_how_sentences_begin(grammar, k):
    first = FirstK(grammar, k, Budget(Limits()))
    strings = first.of((grammar.start,), first.after_start)
    expected = NaiveLanguage(grammar).beginnings(k)
    assert (set(strings), strings.size) == (expected, len(expected))


@settings(max_examples=200)
@given(grammars(), st.integers(1, 3), st.booleans())
def test_the_verdict_on_llk_is_that_of_the_whole_table(grammar, k, strong):
    table = llk_table(grammar, k, strong, Budget(Limits()))
    assert is_free_of_conflicts(grammar, k, strong, Budget(Limits())) == (not table.conflicts)


def test_llk_is_decided_where_the_table_is_too_large_to_spell():
    """Twenty letters make 3,200,000 strings of five."""
    letters = "L -> " + " | ".join(f"t{n}" for n in range(20))
    analysis = Analysis(read_grammar(f"S -> L L L L x | L L L L y\n{letters}"))
    assert [analysis.is_ll(k) for k in (4, 5)] == [False, True]


def test_a_huge_k_is_refused_whatever_the_setting():
    analysis = Analysis(read_grammar("S -> a S | a"), Limits(k=5000))
    assert analysis.is_ll(100)
    with pytest.raises(LimitError, match="At most 100 tokens"):
        analysis.is_ll(2000)


@given(reduced_grammars())
def test_with_one_token_strong_and_full_tables_agree_with_ll1(grammar):
    analysis = Analysis(grammar)
    assert analysis.is_ll(1) == analysis.is_ll(1, strong=True) == analysis.belongs_to("ll1")


def test_strong_and_full_ll2_are_told_apart():
    analysis = Analysis(read_grammar(NOT_STRONG))
    assert (analysis.is_ll(1), analysis.is_ll(2, strong=True), analysis.is_ll(2)) == (
        False,
        False,
        True,
    )
    assert analysis.llk_table(2, strong=True).conflicts == ((("A", None), ("b", "a")),)
    assert [repr(each) for each in analysis.trace("llk", "bba").productions] == [
        "S → b A b a",
        "A → ε",
    ]


def test_backtracking_names_the_left_recursive_cycle():
    with pytest.raises(RefusalError, match="S ⇒ A… ⇒ S…"):
        Analysis(read_grammar("S -> A a | b\nA -> S c")).trace("backtracking", "b")


@given(grammars(), st.data())
def test_each_earley_item_follows_from_its_sources(grammar, data):
    tokens = data.draw(st.sampled_from(all_inputs(grammar, 3)))
    lines = list(chart_lines(Analysis(grammar).parse(tokens).chart))
    for number, line in enumerate(lines[1:], 2):
        assert max(line.sources) < number
        source, *completed = (lines[each - 1] for each in line.sources)
        if line.operation == "predict":
            assert (source.item.next_symbol, source.position) == (
                line.item.production.head,
                line.origin,
            )
            continue
        assert (source.item.production, source.item.dot + 1, source.origin) == (
            line.item.production,
            line.item.dot,
            line.origin,
        )
        if line.operation == "scan":
            assert (tokens[source.position], source.position + 1) == (
                source.item.next_symbol,
                line.position,
            )
        else:
            (done,) = completed
            assert (done.item.production.head, done.origin, done.position) == (
                source.item.next_symbol,
                source.position,
                line.position,
            )


def test_figure_4_23():
    trace = Analysis(read_grammar(LL_EXPRESSIONS)).trace(
        "ll1", [")", "id", "*", "+", "id"], recover="panic"
    )
    assert [" ".join(reversed(step.symbols)) for step in trace.steps] == [
        *("E $", "E $", "T E' $", "F T' E' $", "id T' E' $", "T' E' $", "* F T' E' $", "F T' E' $"),
        *(
            "T' E' $",
            "E' $",
            "+ T E' $",
            "T E' $",
            "F T' E' $",
            "id T' E' $",
            "T' E' $",
            "E' $",
            "$",
        ),
    ]
    assert [(step.position, step.move.kind) for step in trace.errors] == [(0, "skip"), (3, "pop")]
    assert not trace.accepted


@pytest.mark.parametrize("method", ["ll1", "slr1", "lalr1"])
@given(reduced_grammars())
def test_panic_mode_reads_all_input_and_finds_the_first_error_first(method, grammar):
    analysis = Analysis(grammar)
    for tokens in all_inputs(grammar, 3) if analysis.belongs_to(method) else ():
        plain, recovering = (
            analysis.trace(method, tokens),
            analysis.trace(method, tokens, recover="panic"),
        )
        assert recovering.accepted == plain.accepted
        assert [each.position for each in recovering.errors[:1]] == [
            each.position for each in plain.errors
        ]
        assert recovering.steps[-1].position == len(tokens) or grammar.has_end_marker


def test_the_error_token_recovers_line_by_line():
    grammar = read_grammar("L -> L S | ε\nS -> id = id ; | error ;")
    tokens = ["=", "id", ";", "id", "=", "id", ";", "id", "id", "id", ";", "id", "=", "id", ";"]
    trace = Analysis(grammar).trace("lalr1", tokens, recover="error")
    assert [step.position for step in trace.errors] == [0, 8]
    assert [each.body[0] for each in trace.productions if each.head == "S"] == [
        "error",
        "id",
        "error",
        "id",
    ]
    assert trace.steps[-1].move.kind == "accept"
    assert (
        Analysis(grammar).trace("lalr1", ["id"], recover="error").steps[-1].move.kind == "give-up"
    )
