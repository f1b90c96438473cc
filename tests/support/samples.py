"""One use of every directive, for the tests that walk them all."""

from tests.support.grammars import LL_EXPRESSIONS
from tests.support.project import directive

OPTIONS = {
    "grammar": {"numbered": "", "components": ""},
    "first-follow": {},
    "predict-sets": {},
    "ll1-table": {},
    "lr-items": {"method": "lalr1"},
    "lr-closure": {"items": "E -> T . E'", "goto": "+"},
    "lr-automaton": {"highlight": "T +"},
    "lr-table": {},
    "parse-trace": {"method": "slr1", "input": "id + id"},
    "parse-tree": {"input": "id + id"},
    "derivation": {"input": "id + id"},
    "grammar-report": {},
    "conflicts": {"method": "lr0", "count": 1},
    "ambiguity": {"input": "id"},
    "sentences": {"count": 3},
}
SILENT = {"course-notation", "grammar-check"}


def every_directive():
    uses = (directive(name, "expr", caption=f"A {name}", **own) for name, own in OPTIONS.items())
    return directive("grammar", "expr", LL_EXPRESSIONS, hidden="") + "".join(uses)
