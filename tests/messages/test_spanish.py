"""Options take their values in Spanish, in a project of any language."""

import re

import pytest

from sphinxext_parsing import ParsingError
from sphinxext_parsing.messages.spanish import SPANISH, in_spanish
from sphinxext_parsing.views import VIEWS
from sphinxext_parsing.views.present import options_of
from sphinxext_parsing.views.shared.options import SOLUTIONS
from tests.support.grammars import EXPRESSIONS
from tests.support.shown import Shown


def choices_of(option):
    """As its complaint about another value lists them."""
    try:
        option.convert("?")
    except ParsingError as error:
        found = re.search(r"is not one of.*?: ([^.]*)\.", error.message)
        return [each for each in found[1].split(", ") if each[:2] not in METHODS] if found else []
    return []


METHODS = "ll", "lr", "sl", "la"
OPTIONS = {SOLUTIONS, *(each for view in VIEWS.values() for each in options_of(view).values())}


def test_every_value_has_a_spanish_that_means_the_same():
    values = [(option, choice) for option in OPTIONS for choice in choices_of(option)]
    assert len(values) > 60
    assert {choice for _option, choice in values} - SPANISH.keys() == set()
    for option, choice in values:
        for spanish in in_spanish([choice]):
            assert option.convert(spanish) == option.convert(choice), (option.name, spanish)


@pytest.mark.parametrize(
    ("view", "spanish", "english"),
    [
        ("first-follow", {"columns": "Primero y SIGUIENTES"}, {"columns": "first follow"}),
        ("first-follow", {"blank": "primeros"}, {"blank": "first"}),
        ("first-follow", {"first_includes_epsilon": "si"}, {}),
        ("lr-table", {"column_order": "alfabetico"}, {"column_order": "alphabetical"}),
        ("lr-table", {"steps": "todos"}, {"steps": ""}),
        ("ll1-table", {"expect": "conflicto"}, {"expect": "conflict"}),
        ("grammar", {"symbol_separator": "ninguno"}, {"symbol_separator": "none"}),
        (
            "lr-items",
            {"method": "lr0", "states": "cerca de conflictos"},
            {"method": "lr0", "states": "near conflicts"},
        ),
        (
            "grammar-transform",
            {"apply": "recursividad por la izquierda factorización"},
            {"apply": "left-recursion, left-factor"},
        ),
    ],
)
def test_a_result_is_the_same_in_either_language(view, spanish, english):
    one, other = Shown(view, EXPRESSIONS, **spanish), Shown(view, EXPRESSIONS, **english)
    assert (one.blocks, one.problems) == (other.blocks, other.problems)


def test_a_slip_in_spanish_gets_a_spanish_suggestion():
    with pytest.raises(ParsingError, match="Did you mean “siguiente”"):
        Shown("first-follow", EXPRESSIONS, columns="sigiente")
