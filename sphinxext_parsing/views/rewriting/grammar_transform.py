"""`grammar-transform`: a grammar before and after rewriting, with the changes marked."""

from itertools import chain

from ...display.text import Mark, Text, plain
from ...display.values import Note, Panel, Panels, Rules, Steps
from ...engine.analysis import Analysis
from ...engine.grammar import Grammar
from ...engine.transforms import TRANSFORMS, working_of
from ...engine.transforms.stages import Working
from ...messages import _
from ..grammars.grammar import HIDDEN, grouped_rules
from ..shared.options import BLANK, STEPS, Option, free_text, sequence_of
from ..shared.pen import Pen
from ..shared.view import Given, Output, Request, View
from .board import left_out
from .working import stages_of

APPLY: Option[tuple[str, ...]] = Option("apply", sequence_of(*TRANSFORMS), ())
AS = free_text("as")


def rewritten(analysis: Analysis, names: tuple[str, ...]) -> Analysis:
    workings = analysis.remembered(_workings, names)
    return Analysis(workings[-1].result, analysis.limits)


def _workings(analysis: Analysis, names: tuple[str, ...]) -> list[Working]:
    grammar, workings = analysis.grammar, []
    for name in names:
        workings.append(working_of(grammar, name, analysis.limits))
        grammar = workings[-1].result
    return workings


def show(request: Request) -> Output:
    request.required(free_text(APPLY.name), "left-recursion")
    names, original = request[APPLY], request.grammar
    workings = request.analysis.remembered(_workings, names)
    if request[HIDDEN]:
        return
    yield Given(changes(request, original, original, Mark.OVERRULED), only_in_question=True)
    titles = [plain(_described(name)) for name in names]
    result = workings[-1].result
    if STEPS not in request:
        after = Panel(plain(_("After")), (changes(request, result, original, Mark.HIGHLIGHT),))
        yield Panels((_before(request, result), after))
    elif names[1:] and request[STEPS] != (1, None):
        yield _rewrite_by_rewrite(request, workings, titles)
    else:
        stages = (stages_of(request, *each) for each in zip(workings, titles, strict=True))
        yield Steps((), tuple(chain.from_iterable(stages)), storyboard=True)
        return
    if original.productions == result.productions:
        yield Note(plain(_("The grammar already has this form.")))


def _rewrite_by_rewrite(request: Request, workings: list[Working], titles: list[Text]) -> Steps:
    """Among several rewrites, a number counts those and not their stages."""
    panels = (
        Panel(title, (changes(request, each.result, each.original, Mark.HIGHLIGHT),), number)
        for number, (title, each) in enumerate(zip(titles, workings, strict=True), 1)
    )
    before = _before(request, workings[0].result)
    return Steps((Panels((before, *panels)),), (Note(()),) * len(workings))


def _before(request: Request, result: Grammar) -> Panel:
    return Panel(plain(_("Before")), (changes(request, request.grammar, result, Mark.OVERRULED),))


def changes(request: Request, grammar: Grammar, other: Grammar, mark: Mark) -> Rules:
    """The grammar, with the productions that the other lacks marked. A blow-up is cut short."""
    shared = {(each.head, each.body) for each in other.productions}
    most = len(request.grammar.productions) + request.limits.shown_rows
    rules = grouped_rules(
        Pen(grammar, request),
        grammar.productions[:most],
        lambda each: None if (each.head, each.body) in shared else mark,
    )
    excess = len(grammar.productions) - most
    return Rules((*rules, left_out(excess)) if excess > 0 else tuple(rules))


def _described(name: str) -> str:
    return {
        "left-recursion": _("Without left recursion"),
        "left-factor": _("Left-factored"),
        "useless": _("Without useless symbols"),
        "epsilon": _("Without empty bodies"),
        "unit": _("Without unit productions"),
        "cnf": _("In Chomsky normal form"),
        "cnf-sipser": _("In Chomsky normal form"),
        "gnf": _("In Greibach normal form"),
    }[name]


VIEW = View("grammar-transform", show, (APPLY, AS, HIDDEN, STEPS, BLANK), "figure")
