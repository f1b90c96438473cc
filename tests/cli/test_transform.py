from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS


def test_the_result_is_printed_as_a_grammar(command):
    run = command("transform", EXPRESSIONS, "--apply", "useless,left-recursion")
    assert (run.status, run.out, run.err) == (0, LL_EXPRESSIONS.lstrip(), "")


def test_an_unknown_rewrite_suggests_the_nearest(command):
    run = command("transform", EXPRESSIONS, "--apply", "left-factoring")
    assert run.status == 1
    assert "Did you mean “left-factor”?" in run.err


def test_a_remedy_names_the_flag(command):
    assert "“--terminals '#'”" in command("transform", "S -> aS | #", "--apply", "unit").err
    assert (
        "--max-productions"
        in command("transform", EXPRESSIONS, "--apply", "gnf", "--max-productions", "9").err
    )


def test_a_rewrite_may_be_named_in_spanish_as_in_a_directive(command):
    run = command("transform", EXPRESSIONS, "--apply", "recursividad por la izquierda")
    assert run.out == LL_EXPRESSIONS.lstrip()
