import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sphinxext_parsing import GrammarError, Limits, read_grammar, read_sentence, write_grammar
from sphinxext_parsing.engine.lexing.patterns import Pattern
from sphinxext_parsing.engine.lexing.scanner import scan
from sphinxext_parsing.engine.limits import Budget

GRAMMAR = read_grammar(
    r"""
    %token id  /[a-z][a-z0-9]*/
    %token hex /[a-f]+|0x[0-9a-f]+/   // never wins a tie
    %token num /\d+(\.\d+)?/
    %skip  /\/\*.*?\*\//
    E -> E + E | E <= E | E < E | if E | ( E ) | id | num | hex
    """
)

REGEXES = st.recursive(
    st.sampled_from(["a", "b", "[ab]", ".", r"\w"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [
                "{}{}",
                "(?:{}|{})",
                "({})*",
                "({})+",
                "({})?",
                "({}){{2}}",
                "({}){{1,2}}",
                "({}){{1,}}",
            ]
        ),
        inner,
        inner,
    ),
    max_leaves=5,
)


@given(REGEXES, st.text("abc", max_size=6))
def test_a_match_is_the_longest_prefix_that_python_matches(regex, text):
    longest = max((n for n in range(len(text) + 1) if re.fullmatch(regex, text[:n])), default=0)
    assert Pattern(regex).match(text, 0, Budget(Limits())) == longest


def test_longest_match_then_first_declared():
    tokens = read_sentence("if iffy<=abc /* x */ + /* y */ (3.5<0x1f)", GRAMMAR)
    assert " ".join(tokens) == "if id <= id + ( num < hex )"


def test_the_names_of_terminals_are_still_an_input():
    assert read_sentence("num + id", GRAMMAR) == ("num", "+", "id")


def test_the_scan_goes_on_after_an_error():
    tokens = scan(GRAMMAR, "a ?? b@", Budget(Limits()))
    assert [token[:3] for token in tokens] == [
        ("id", "a", 0),
        (None, "??", 2),
        ("id", "b", 5),
        (None, "@", 6),
    ]


def test_a_pattern_that_would_backtrack_without_end_takes_linear_steps():
    assert Pattern("(a+)+b").match("a" * 5000, 0, Budget(Limits(search_steps=6000))) == 0


@pytest.mark.parametrize(
    "pattern",
    [
        "/(a/",
        "/^a/",
        r"/(a)\1/",
        "/(?=a)/",
        "/[z-a]/",
        "/*/",
        "/[[:alpha:]]/",
        "/a{999}{999}/",
        "[a-z]+",
    ],
)
def test_a_bad_pattern_is_located(pattern):
    with pytest.raises(GrammarError, match="pattern") as raised:
        read_grammar(f"S -> t\n%token t {pattern}")
    assert raised.value.line == 2


def test_patterns_are_printed_and_read_back():
    assert read_grammar(write_grammar(GRAMMAR)) == GRAMMAR
