"""`grammar-transform`: a grammar before and after rewriting, with the changes marked."""

from itertools import pairwise

from ...display.text import Mark, plain
from ...display.values import Note, Panel, Panels, Rules, Steps
from ...engine.analysis import Analysis
from ...engine.grammar import Grammar
from ...engine.transforms import TRANSFORMS, transform
from ...messages import _
from ..grammars.grammar import HIDDEN, grouped_rules
from ..shared.options import BLANK, STEPS, Option, free_text, sequence_of
from ..shared.pen import Pen
from ..shared.view import Given, Output, Request, View

APPLY: Option[tuple[str, ...]] = Option("apply", sequence_of(*TRANSFORMS), ())
AS = free_text("as")


def rewritten(analysis: Analysis, names: tuple[str, ...]) -> Analysis:
    return Analysis(transform(analysis.grammar, *names, limits=analysis.limits), analysis.limits)


def show(request: Request) -> Output:
    request.required(free_text(APPLY.name), "left-recursion")
    names = request[APPLY]
    ends = range(1, len(names) + 1) if STEPS in request else [len(names)]
    grammars = [
        request.grammar,
        *(request.analysis.remembered(rewritten, names[:end]).grammar for end in ends),
    ]
    if request[HIDDEN]:
        return
    request.check_cells(sum(len(each.productions) for each in grammars))
    before = Panel(
        plain(_("Before")), (changes(request, grammars[0], grammars[1], Mark.OVERRULED),)
    )
    after = [changes(request, new, old, Mark.HIGHLIGHT) for old, new in pairwise(grammars)]
    yield Given(
        changes(request, request.grammar, request.grammar, Mark.OVERRULED), only_in_question=True
    )
    if STEPS in request:
        titles = [plain(_described(name)) for name in names]
        panels = (
            Panel(title, (rules,), n)
            for n, (title, rules) in enumerate(zip(titles, after, strict=True), 1)
        )
        yield Steps((Panels((before, *panels)),), (Note(()),) * len(names))
    else:
        yield Panels((before, Panel(plain(_("After")), (after[0],))))
    if grammars[0].productions == grammars[-1].productions:
        yield Note(plain(_("The grammar already has this form.")))


def changes(request: Request, grammar: Grammar, other: Grammar, mark: Mark) -> Rules:
    """The grammar, with the productions that the other lacks marked."""
    shared = {(each.head, each.body) for each in other.productions}
    rules = grouped_rules(
        Pen(grammar, request),
        grammar.productions,
        lambda each: None if (each.head, each.body) in shared else mark,
    )
    return Rules(tuple(rules))


def _described(name: str) -> str:
    return {
        "left-recursion": _("Without left recursion"),
        "left-factor": _("Left-factored"),
        "useless": _("Without useless symbols"),
        "epsilon": _("Without empty bodies"),
        "unit": _("Without unit productions"),
        "cnf": _("In Chomsky normal form"),
        "gnf": _("In Greibach normal form"),
    }[name]


VIEW = View("grammar-transform", show, (APPLY, AS, HIDDEN, STEPS, BLANK), "figure")
