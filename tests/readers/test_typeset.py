"""LaTeX means in options and claims what it means in a grammar."""

import pytest

from sphinxext_parsing import ParsingError, read_grammar
from sphinxext_parsing.readers.items import read_items
from sphinxext_parsing.readers.symbols import read_sentence, read_strings
from tests.support.grammars import LL_EXPRESSIONS
from tests.support.project import directive, words
from tests.support.shown import Shown

GRAMMAR = read_grammar(LL_EXPRESSIONS)


@pytest.mark.parametrize(
    ("typeset", "plain"),
    [
        (r"E \to T \cdot E'", "E -> T . E'"),
        (r"$F \rightarrow \bullet\, \textbf{id}$", "F -> . id"),
        (r"$ E^\prime \to \cdot $", "E' -> ."),
        (r"E' \to . \varepsilon", "E' -> ."),
        (r"F &\to ( \cdot E ) \\", "F -> ( . E )"),
        (r"$[T' \to \ast \cdot F\,T', +/\$]$", "T' -> * . F T', +/$"),
        (r"[E \to \cdot T E', $]; [F \to \cdot {\bf id}, $]", "E -> . T E', $; F -> . id, $"),
        (r"F \to \texttt{(} \cdot E ), \{+, \$\}", "F -> ( . E ), +/$"),
        (r"E \to \cdot T E' \\ T \to \cdot F T'", "E -> . T E'; T -> . F T'"),
    ],
)
def test_items(typeset, plain):
    assert read_items(typeset, GRAMMAR) == read_items(plain, GRAMMAR)


@pytest.mark.parametrize(
    ("grammar", "text", "strings"),
    [
        (LL_EXPRESSIONS, r"$T E'$", ["T E'"]),
        (LL_EXPRESSIONS, r"\e | T", ["", "T"]),
        (LL_EXPRESSIONS, r"T\,E' \mid \epsilon", ["T E'", ""]),
        (LL_EXPRESSIONS, r"$E$, $F \mathbf{id}$, E $", ["E", "F id", "E $"]),
        (r"A_1 \to a A_{2} \\ A_2 \to \alpha", r"A_1 A_2 | \alpha", ["A1 A2", "α"]),
        (r"A_1 \to a", "A_1", ["A1"]),
        (
            "A_1 -> tipo_simple",
            r"$A_{1}$ | \textit{tipo\_simple} tipo_simple",
            ["A_1", "tipo_simple tipo_simple"],
        ),
        ("S -> { S } | a % a & a", r"{ \textbf{a} % a & S }", ["{ a % a & S }"]),
        ("<a list> -> b", r"\langle a\ list \rangle", ["a list"]),
    ],
)
def test_strings(grammar, text, strings):
    assert [" ".join(each) for each in read_strings(text, read_grammar(grammar))] == strings


@pytest.mark.parametrize(
    ("grammar", "text", "sentence"),
    [
        (LL_EXPRESSIONS, r"$\mathbf{id} + \mathbf{id}$", "id + id"),
        (r"E -> '\' x . E | x", r"\x.x", r"\ x . x"),
        (r"E -> '\alpha' E | x", r"\alpha x", r"\alpha x"),
        ("E -> '$' x '$'", "$x$", "'$' x '$'"),
        ("%token v /\\$[a-z]/\nE -> v = v", "$x = $y", "v = v"),
    ],
)
def test_an_input_is_latex_only_where_it_cannot_be_tokens(grammar, text, sentence):
    assert " ".join(read_sentence(text, read_grammar(grammar))) == sentence


def test_an_underscore_alone_is_not_dropped():
    with pytest.raises(ParsingError, match="not a terminal"):
        read_sentence("a_b", read_grammar("S -> a b"))


@pytest.mark.parametrize(
    ("true", "right", "wrong"),
    [
        (r"FIRST(E') = { +, \epsilon }", "+", "*"),
        (r"$\text{FIRST}(E') = \{ +, \varepsilon \}$", "+", "*"),
        (r"\mathrm{FOLLOW}(E) = \{ ), \$ \}", r"\$", "+"),
        (r"FOLLOW($E'$) = { ), $ }", "E'", "T"),
        (r"$\textbf{id} \in FIRST(E)$", r"\in", r"\notin"),
        (r"$ \not\in FIRST(E)", "FIRST", "FOLLOW"),
        (r"$M[E', \$] = E' \to \epsilon$", r"\$", "+"),
        (r"$ACTION[0, \mathbf{id}] = s_{5}$", "5", "4"),
        (r"accepts $\textbf{id} \ast \textbf{id}$", r"\ast", ""),
        (r"$ FIRST(T) = \{ (, id \} $.", "(,", ""),
        (r"$E'$ is nullable", "'", ""),
    ],
)
def test_claims(true, right, wrong):
    assert Shown("grammar-check", LL_EXPRESSIONS, true).problems == ()
    (problem,) = Shown("grammar-check", LL_EXPRESSIONS, true.replace(right, wrong)).problems
    assert "is false" in problem.message


def test_an_unknown_command_is_named_at_the_line_of_its_claim():
    (problem,) = Shown("grammar-check", LL_EXPRESSIONS, "is LL(1)\nFIRST(E) = { \\foo }").problems
    assert problem.line == 2 and "\\foo is not known" in problem.message


def test_a_role_keeps_its_backslashes(project):
    roles = (
        r":production:`E \to T\,E'` :first:`$\mathbf{id} \ast$` :first:`\* F` :first:`\\epsilon`"
    )
    project.write("index.rst", directive("grammar", content=LL_EXPRESSIONS), roles)
    build = project.build()
    assert build.warnings == []
    values = [words(each) for each in build.soup().select("span.parsing")]
    assert values == ["E → T E'", "{ id }", "{ * }", "{ ε }"]
