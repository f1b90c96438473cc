import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sphinxext_parsing import Analysis, GrammarError, LimitError, read_grammar
from tests.support.reading import reading
from tests.support.strategies import all_inputs

SUM = "E → T E_list ¦ E_list → + T E_list ¦ E_list → ¦ T → n"


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("E -> T { + T }\nT -> n", SUM),
        ("E -> T (+ T)*\nT -> n", SUM),
        (
            "T -> n {(* | /) n} (* a term *)",
            "T → n T_list ¦ T_group → * ¦ T_group → / ¦ T_list → T_group n T_list ¦ T_list →",
        ),
        ("N -> [ - ] n", "N → N_opt n ¦ N_opt → - ¦ N_opt →"),
        ("C ::= #x9 | #xA | [#x20-#xD7FF]", "C → #x9 ¦ C → #xA ¦ C → [#x20-#xD7FF]"),
        ("E = T, { '+', T } ;\nT = 'n' ;", SUM),
        ('E = T {"+" T} .\nT = "n" .', SUM),
        ("[1] E ::= T\n        ('+' T)* /* sums */\n[2] T ::= 'n'", SUM),
        ("<E> ::= <T> { + <T> }\n<T> ::= n", SUM),
        ("S -> if c S [ else S ] | x", "S → if c S S_opt ¦ S → x ¦ S_opt → else S ¦ S_opt →"),
        (
            "all -> item+\nitem -> x",
            "all → item item_list ¦ item_list → item item_list ¦ item_list → ¦ item → x",
        ),
        ("E -> n (+|-) n | ( E )", "E → n E_group n ¦ E → ( E ) ¦ E_group → + ¦ E_group → -"),
        ("id ::= [a-z] '_'?", "id → [a-z] id_opt ¦ id_opt → _ ¦ id_opt →"),
        (
            "area code = 2 * one digit, 'x';\none digit = '1';",
            "area code → one digit one digit x ¦ one digit → 1",
        ),
    ],
)
def test_ebnf_is_detected_and_expanded(text, meaning):
    assert reading(text) == (meaning, [])


def test_braces_that_could_be_either_are_doubted():
    text = "<block> ::= { <stmt> }\n<stmt> ::= s"
    assert ":notation: ebnf" in reading(text)[1][0]
    assert reading(text, notation="bnf") == ("block → { stmt } ¦ stmt → s", [])
    assert reading(text, notation="ebnf")[0].startswith("block → stmt_list ¦")


def test_a_helper_never_takes_a_name_in_use():
    assert "a_list2 →" in reading("S -> 'a'* a_list\na_list -> 'b'")[0]


@pytest.mark.parametrize(
    ("body", "cause"), [("{ 'a'", "lacks its partner"), ("'a' - 'b'", "exception")]
)
def test_malformed_ebnf_is_located(body, cause):
    with pytest.raises(GrammarError, match=cause) as raised:
        read_grammar(f"S = 'x'* A ;\nA = {body} ;")
    assert raised.value.line == 2


def test_nesting_is_limited():
    with pytest.raises(LimitError, match="parsing_max_nesting"):
        read_grammar("S -> " + "[ " * 5000 + "'a'" + " ]" * 5000)


EXPRESSIONS = st.recursive(
    st.sampled_from(["'a'", "'b'"]),
    lambda inner: st.builds(
        str.format, st.sampled_from(["{} {}", "({} | {})", "({})*", "({})+", "({})?"]), inner, inner
    ),
    max_leaves=6,
)


@given(EXPRESSIONS)
def test_the_expansion_accepts_what_the_regular_expression_does(expression):
    grammar = read_grammar(f"S ::= {expression}", notation="ebnf")
    pattern = re.compile(re.sub("[' ]", "", expression))
    for tokens in all_inputs(grammar, 4):
        assert Analysis(grammar).parse(tokens).accepted == bool(pattern.fullmatch("".join(tokens)))
