"""`recursive-descent`: the predictive parser as a program."""

from ...display.text import fill
from ...display.values import Code
from ...engine.methods import Method
from ...messages import _
from ..shared.conflict_notes import report_conflicts
from ..shared.options import BLANK, PREFER, Option, one_of
from ..shared.view import Output, Request, View
from .programs import c_program, pseudocode, python_program
from .programs.procedures import procedures

LANGUAGE = Option("language", one_of("pseudocode", "python", "c"), "pseudocode")


def show(request: Request) -> Output:
    analysis, pen = request.analysis, request.pen
    analysis.refuse_left_recursion()
    parser = procedures(analysis.ll_table(request[PREFER] or "shift"))
    match request[LANGUAGE]:
        case "python":
            yield Code("python", python_program.write(parser))
        case "c":
            yield Code("c", c_program.write(parser))
        case _:
            yield Code("c", pseudocode.write(parser, pen))
    yield from report_conflicts(
        Method.LL1,
        () if request[PREFER] else analysis.ll1_table.conflicts,
        lambda conflict: fill(
            _(
                "On {lookahead}, the procedure for {nonterminal} takes only one of its "
                "alternatives."
            ),
            lookahead=pen.symbol(conflict.lookahead),
            nonterminal=pen.symbol(conflict.nonterminal),
        ),
    )


VIEW = View("recursive-descent", show, (LANGUAGE, PREFER, BLANK), "figure")
