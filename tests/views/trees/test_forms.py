"""Sentential forms as input, and the forms in which a derivation is written."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sphinxext_parsing import ParsingError, show, write_grammar
from sphinxext_parsing.display.text import bare
from sphinxext_parsing.display.values import Steps, Table, TreeDiagram
from sphinxext_parsing.messages import speaking
from sphinxext_parsing.messages.catalogs import catalog_for
from sphinxext_parsing.render.html import html
from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, EXPRESSIONS
from tests.support.shown import Shown
from tests.support.strategies import grammars

LOWER_CASE = "%token id /[a-z]+/\n%token num /[0-9]+/\nExp -> Exp Op Exp | id | num\nOp -> + | *"
ANY_CASE = LOWER_CASE.replace("a-z", "A-Za-z")


def chain(grammar, text, **options):
    return Shown("derivation", grammar, input=text, derivation_form="chain", **options)


def leaves(grammar, text, **options):
    (tree,) = Shown("parse-tree", grammar, input=text, **options).all(TreeDiagram)
    pairs = zip(tree.nodes, tree.children(), strict=True)
    return " ".join(bare(node.label) for node, below in pairs if not below)


def test_derivation_4_8_on_one_line():
    shown = chain("E -> E + E | - E | ( E ) | id", "- ( id + id )")
    assert shown.text.replace("(lm)", "") == (
        "E ⇒ - E ⇒ - ( E ) ⇒ - ( E + E ) ⇒ - ( id + E ) ⇒ - ( id + id )"
    )


def test_a_long_chain_wraps_before_an_arrow_and_loses_no_form():
    text = "( id + id ) * ( id + id * id )"
    first, *rest = chain(EXPRESSIONS, text).text.splitlines()
    assert rest
    assert all(line.startswith("  ⇒") and len(line) <= 88 for line in rest)
    forms = [each.strip() for each in "".join((first, *rest)).split("⇒(lm)")[1:]]
    lines = Shown("derivation", EXPRESSIONS, input=text).rules
    assert forms == [each.split("⇒lm ")[1].split(" [")[0] for each in lines]


def test_a_chain_has_stages_and_keeps_the_blanks_of_its_lines():
    assert chain(EXPRESSIONS, "id", steps=2).text == "E ⇒(lm) T ⇒(lm) F"
    lines = Shown("derivation", EXPRESSIONS, input="id", blank="")
    assert chain(EXPRESSIONS, "id", blank="").all(Table) == lines.all(Table) != []
    assert len(chain(EXPRESSIONS, "id", numbered="").text.splitlines()) == 3


def test_each_lexeme_stands_for_its_own_token():
    shown = Shown("derivation", LOWER_CASE, input="x + y", order="rightmost", lexemes="")
    assert shown.rules[1:] == [
        *("⇒rm Exp Op y [Exp → id]", "⇒rm Exp + y [Op → +]", "⇒rm x + y [Exp → id]")
    ]
    reduced = chain(LOWER_CASE, "x * 60", order="reduction", lexemes="")
    assert reduced.text.strip() == "«x» * 60 ⇐ Exp «*» 60 ⇐ Exp Op «60» ⇐ «Exp Op Exp» ⇐ Exp"


@pytest.mark.parametrize("steps", [{}, {"steps": 1}, {"blank": "", "solutions": "hidden"}])
def test_a_translated_subscript_has_a_legend(steps):
    with speaking(catalog_for("es")):
        shown = Shown("derivation", EXPRESSIONS, input="id", order="rightmost", **steps)
    assert "⇒md: se sustituye el no terminal más a la derecha." in shown.notes


def test_an_english_subscript_is_explained_on_pointing():
    shown = Shown("derivation", EXPRESSIONS, input="id")
    assert not shown.notes
    assert 'title="⇒lm rewrites the leftmost nonterminal."' in html(shown.blocks)


def test_only_a_step_that_is_leftmost_is_called_so():
    leftmost, rightmost = (
        chain(EXPRESSIONS, "E+T*id", order=each) for each in ("leftmost", "rightmost")
    )
    assert leftmost.text.startswith("E ⇒(lm) E + T ⇒ E + T * F ⇒ E + T * id\n\nNot every step is")
    assert rightmost.text == "E ⇒(rm) E + T ⇒(rm) E + T * F ⇒(rm) E + T * id"


@pytest.mark.parametrize(
    ("grammar", "text", "expected"),
    [
        (EXPRESSIONS, "E", "E"),
        (EXPRESSIONS, "( T ) * F $", "( T ) * F"),
        ("S -> E $\nE -> a", "S", "S"),
        ("S -> E $\nE -> a", "E", "E $"),
        ("S -> a A A\nA -> b | ε", "a A", "a A ε"),
        (LOWER_CASE, "Exp + x*60", "Exp + id * num"),
        (ANY_CASE, "Exp + Exp", "id + id"),
        (ANY_CASE, "Exp + id", "Exp + id"),
        (ANY_CASE, "Exp Op Exp", "Exp Op Exp"),
        (ANY_CASE, "<Exp> + <Exp>", "Exp + Exp"),
    ],
)
def test_the_nonterminals_of_a_form_are_leaves(grammar, text, expected):
    assert leaves(grammar, text) == expected


def test_the_start_symbol_needs_no_step():
    assert Shown("derivation", EXPRESSIONS, input="E").text == "E"


def test_an_ambiguous_form_has_its_trees_and_precedence_chooses():
    def first_step(grammar, **options):
        return Shown("derivation", grammar, input="E * E + E", **options).rules[0].split(" [")[0]

    assert [first_step(AMBIGUOUS_EXPRESSIONS, tree=n) for n in (1, 2)] == [
        *("E ⇒lm E + E", "E ⇒lm E * E")
    ]
    assert first_step("%left *\n%left +\n" + AMBIGUOUS_EXPRESSIONS) == "E ⇒lm E * E"


def test_a_form_grows_step_by_step():
    (steps,) = Shown("parse-tree", EXPRESSIONS, input="T * F", steps="").all(Steps)
    assert [bare(each) for each in steps.blocks[0].tape] == ["T", "*", "F", "$"]
    assert len(steps.notes) == 6


def test_a_bad_form_is_explained():
    assert Shown("parse-tree", EXPRESSIONS, input="T * E").notes == [
        "The input is rejected at token 3, “E”: expected “(” or id."
    ]
    with pytest.raises(ParsingError, match="“x” is not a symbol"):
        show("parse-tree", EXPRESSIONS, input="E + x")
    with pytest.raises(ParsingError, match="“E” in the input is not a terminal"):
        show("parse-trace", EXPRESSIONS, input="E", method="slr1")


@settings(max_examples=200)
@given(grammars(), st.data())
def test_whatever_is_derived_at_random_has_a_derivation(grammar, data):
    def rewritten(form):
        for n, symbol in enumerate(form):
            for production in grammar.alternatives.get(symbol, ()):
                yield (*form[:n], *production.body, *form[n + 1 :])

    form = (grammar.start,)
    for _step in range(data.draw(st.integers(0, 4))):
        form = data.draw(st.sampled_from([*rewritten(form)] or [form]))
    shown = Shown("derivation", write_grammar(grammar), input=" ".join(form))
    reached = (grammar.start,)
    for rule in (each for each in shown.blocks[0].rules if each.sign):
        after = tuple(bare(rule.body).replace("ε", "").split())
        assert after in set(rewritten(reached))
        reached = after
    assert reached == form
