import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from sphinxext_parsing import (
    LimitError,
    Limits,
    ParsingError,
    read_grammar,
    transform,
    write_grammar,
)
from sphinxext_parsing.engine.transforms import TRANSFORMS
from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.naive import NaiveLanguage, NaiveSets
from tests.support.strategies import grammars


def shapes(grammar):
    """Each body as N and t. The one ε-production that keeps the empty sentence is left out."""
    used = {symbol for each in grammar.productions for symbol in each.body}
    return [
        "".join(
            "N" if symbol in grammar.nonterminals else "t" for symbol in each.body if symbol != "$"
        )
        for each in grammar.productions
        if each.head != grammar.start or each.head in used or set(each.body) - {"$"}
    ]


def is_factored(grammar):
    firsts = [(each.head, each.body[:1]) for each in grammar.productions]
    return len(set(firsts)) == len(firsts)


FORMS = {
    "left-recursion": lambda grammar: not NaiveSets(grammar).left_recursive,
    "left-factor": is_factored,
    "useless": lambda grammar: not NaiveSets(grammar).unproductive | NaiveSets(grammar).unreachable,
    "epsilon": lambda grammar: "" not in shapes(grammar),
    "unit": lambda grammar: "N" not in shapes(grammar),
    "cnf": lambda grammar: set(shapes(grammar)) <= {"NN", "t"},
    "cnf-sipser": lambda grammar: set(shapes(grammar)) <= {"NN", "t"},
    "gnf": lambda grammar: all(shape.rstrip("N") == "t" for shape in shapes(grammar)),
}


@settings(max_examples=60)
@pytest.mark.parametrize("name", TRANSFORMS)
@given(grammars(), st.lists(st.sampled_from(list(TRANSFORMS)), max_size=1))
def test_a_rewrite_keeps_the_language_and_reaches_its_form(name, grammar, before):
    assume(grammar.start not in NaiveSets(grammar).unproductive)
    try:
        result = transform(grammar, *before, name, limits=Limits(productions=80))
    except LimitError:
        assume(False)
    assert FORMS[name](result)
    assert set(result.terminals) <= set(grammar.terminals)
    assert NaiveLanguage(result).sentences(3) == NaiveLanguage(grammar).sentences(3)
    assert read_grammar(write_grammar(result)) == result


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("left-recursion", EXPRESSIONS, LL_EXPRESSIONS),
        # Example 4.20
        (
            "left-recursion",
            "S -> A a | b\nA -> A c | S d | ε",
            "S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε",
        ),
        # Example 4.22
        (
            "left-factor",
            "S -> i E t S | i E t S e S | a\nE -> b",
            "S -> i E t S S' | a\nS' -> e S | ε\nE -> b",
        ),
        (
            "left-recursion",
            "S -> E $\nE -> E a | E'\nE' -> b",
            "S -> E $\nE -> E' E''\nE'' -> a E'' | ε\nE' -> b",
        ),
        ("epsilon", "S -> a S b | ε", "S' -> S | ε\nS -> a S b | a b"),
    ],
)
def test_the_textbooks_results(name, text, expected):
    assert transform(read_grammar(text), name) == read_grammar(expected)


def test_an_empty_language_is_explained():
    with pytest.raises(ParsingError, match="language is empty"):
        transform(read_grammar("S -> a S"), "cnf")


def test_a_blow_up_stops_at_the_limit_unless_it_can_be_avoided():
    heads = [f"A{n}" for n in range(40)]
    grammar = read_grammar(
        f"S -> {' '.join(heads)}\n" + "".join(f"{each} -> a | ε\n" for each in heads)
    )
    with pytest.raises(LimitError, match="parsing_max_productions"):
        transform(grammar, "epsilon")
    assert len(transform(grammar, "cnf").productions) < 2000


def test_factoring_one_prefix_does_not_pay_again_for_the_other_bodies():
    grammar = read_grammar("S -> " + " | ".join(f"a{n} b | a{n} c" for n in range(100)))
    result = transform(grammar, "left-factor", limits=Limits(search_steps=2000))
    assert len(result.productions) == 300
