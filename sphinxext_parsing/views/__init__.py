"""One directive a file. A view turns results into display values and never sees a builder."""

from . import (
    ambiguity,
    conflicts,
    course_notation,
    derivation,
    first_follow,
    grammar,
    grammar_check,
    grammar_report,
    ll1_table,
    lr_automaton,
    lr_closure,
    lr_items,
    lr_table,
    parse_trace,
    parse_tree,
    predict_sets,
    sentences,
)

VIEWS = {
    view.name: view
    for view in (
        grammar.VIEW,
        course_notation.VIEW,
        first_follow.VIEW,
        predict_sets.VIEW,
        ll1_table.VIEW,
        lr_items.VIEW,
        lr_closure.VIEW,
        lr_automaton.VIEW,
        lr_table.VIEW,
        parse_trace.VIEW,
        parse_tree.VIEW,
        derivation.VIEW,
        grammar_check.VIEW,
        grammar_report.VIEW,
        conflicts.VIEW,
        ambiguity.VIEW,
        sentences.VIEW,
    )
}
"""Registration, the builder tests and the check that each is documented all walk this list."""
