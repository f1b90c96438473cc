"""One directive a file. A view turns results into display values and never sees a builder."""

from . import (
    ambiguity,
    conflicts,
    course_notation,
    cyk_table,
    derivation,
    earley_chart,
    first_follow,
    grammar,
    grammar_check,
    grammar_report,
    grammar_transform,
    ll1_table,
    llk_table,
    lr_automaton,
    lr_closure,
    lr_items,
    lr_table,
    parse_trace,
    parse_tree,
    precedence_table,
    predict_sets,
    recursive_descent,
    sentences,
    t_diagram,
    token_table,
)
from .view import View

VIEWS: dict[str, View] = {
    module.VIEW.name: module.VIEW
    for module in (
        *(grammar, course_notation, first_follow),
        *(predict_sets, ll1_table, parse_trace, recursive_descent, llk_table),
        *(lr_closure, lr_items, lr_automaton, lr_table),
        *(parse_tree, derivation),
        *(grammar_report, conflicts, ambiguity, sentences),
        *(cyk_table, earley_chart, precedence_table),
        *(grammar_transform, token_table, t_diagram, grammar_check),
    )
}
"""Registration, the builder tests and the check that each is documented all walk this list."""
