import pytest

from sphinxext_parsing import Limits
from tests.support.grammars import (
    AMBIGUOUS_EXPRESSIONS,
    ASSIGNMENTS,
    EXPRESSIONS,
    LL_EXPRESSIONS,
    NEEDS_TWO_TOKENS,
)
from tests.support.shown import Shown


def faults(grammar, claims, **options):
    return [each.message for each in Shown("grammar-check", grammar, claims, **options).problems]


@pytest.mark.parametrize(
    ("grammar", "claims"),
    [
        (
            LL_EXPRESSIONS,
            """
            FIRST(E) = { (, id }
            FIRST(E) = FIRST(T) = PRIMERO(F) = {id,(}.
            first(T’ E’) = { *, +, λ }
            FIRST(( E )) = { ( }
            FOLLOW(F) = { +, *, ), $ }
            SIGUIENTE(E) = SIGUIENTE(E')
            PREDICT(E' -> ε) = { ), $ }
            nullable = { E', T' }
            id ∈ FIRST(E)
            ε no está en PRIMERO(E)
            T' E' is nullable
            F no es anulable
            is LL(1)
            es SLR
            is not LR(0)
            is not left-recursive
            no es ambigua
            accepts id+id
            rechaza id +
            rejects ε
            M[E, id] = E -> T E'
            M[E', )] = ε
            M[T, (] = 4
            M[E, +] = error
            has no LL(1) conflicts
            no tiene conflictos
            E' and T' are nullable
            es LL(1) y SLR(1)
            is context-free
            is type 1
            is not regular
            E is not left-recursive
            rechaza la cadena vacía
            """,
        ),
        (
            EXPRESSIONS,
            """
            # figure 4.37
            has 12 states
            tiene 22 estados LR(1)
            LR(0) has 2 conflicts
            es recursiva por la izquierda
            ACTION[0, id] = s5
            ACCIÓN[1, $] = aceptar
            ACTION[2, +] = r2
            ACTION[0, +] =
            LR(0) ACTION[2, *] = r2/s7
            GOTO[4, E] = 8
            """,
        ),
        (ASSIGNMENTS, "is not SLR(1)\nis LALR(1)\nis unambiguous"),
        (AMBIGUOUS_EXPRESSIONS, "is ambiguous\nis not LR(2)"),
        (NEEDS_TWO_TOKENS, "no es LR(1)\nno es ambigua\nes LR(2)"),
        ("L -> x , L | x", "FOLLOW(L) = { $ }\nFIRST(, L) = { , }"),
    ],
)
def test_true_claims_pass_in_silence(grammar, claims):
    assert faults(grammar, claims) == []


@pytest.mark.parametrize(
    ("claim", "difference"),
    [
        ("FIRST(E) = { (, id, ε }", "ε is not in FIRST(E)."),
        ("FOLLOW(T) = { +, ), $ }", "“*” is also in FOLLOW(T)."),
        ("FOLLOW(E) = FOLLOW(T)", "“*” is not in FOLLOW(E)."),
        ("* ∈ FOLLOW(E)", "“*” is not in FOLLOW(E)."),
        ("id not in FIRST(E)", "id is in FIRST(E)."),
        ("F is left-recursive", "Left-recursive: E, T."),
        ("is not type 2", "is not linear to either side."),
        ("E is nullable", "E is not nullable."),
        ("is LL(1)", "It is left-recursive: E ⇒ E + T."),
        ("is LR(0)", "2 conflicts. The first: shift/reduce in state 2 on “*”."),
        ("is not SLR(1)", "Its table has no conflict."),
        ("is ambiguous", "its SLR(1) table has no conflict."),
        ("accepts id +", "rejected at its end: expected “(” or id."),
        ("rejects id", "The grammar derives it."),
        ("has 13 states", "The LR(0) automaton has 12 states."),
        ("ACTION[0, id] = s4", "ACTION[0, id] holds s5."),
        ("ACTION[0, +] = s4", "ACTION[0, +] is empty."),
        ("ACTION[2, +] = error", "ACTION[2, +] holds r2."),
        ("M[F, id] = ( E )", "M[F, id] holds F → id."),
    ],
)
def test_a_false_claim_gives_the_difference(claim, difference):
    (message,) = faults(EXPRESSIONS, claim)
    assert "is false" in message
    assert message.endswith(difference)


@pytest.mark.parametrize(
    ("claim", "cause"),
    [
        ("is beautiful", "not a claim that can be checked"),
        ("FIRST(X) = { id }", "“X” is not a symbol"),
        ("FOLLOW(id) = { + }", "no set FOLLOW(id)"),
        ("rejects id % id", "“%” in the input"),
        ("ACTION[40, id] = s5", "The states are: 0-11"),
        ("", "no claim to check"),
    ],
)
def test_a_claim_that_cannot_be_checked_never_passes(claim, cause):
    assert cause in faults(EXPRESSIONS, claim)[0]


@pytest.mark.parametrize("claim", ["is ambiguous", "is not ambiguous"])
def test_an_undecided_claim_says_so(claim):
    (message,) = faults("S -> a S a | b S b | ε", claim, limits=Limits(search_steps=5000))
    assert "could not be decided" in message
    assert "none up to length" in message


def test_claims_follow_the_courses_notation():
    options = {
        "first_name": "Iniciales",
        "first_includes_epsilon": "no",
        "state_name": "e",
        "shift_cell": "D({state})",
    }
    assert faults("S -> a | ε", "Iniciales(S) = { a }\nACTION[e₀, a] = D(e₂)", **options) == []
    assert faults("S -> a | ε", "Iniciales(S) = { a, ε }", **options)[0].endswith(
        "ε is not in Iniciales(S)."
    )
