"""What each stage of a rewrite did and why, in a sentence."""

from collections.abc import Iterable, Iterator

from ...display.text import Text, fill, join, plain
from ...engine.grammar import Production, Symbols
from ...engine.transforms import stages as did
from ...engine.transforms.stages import Bodies, Pass, Quality, Stage
from ...messages import _
from ..shared.conflict_notes import some_of_many
from ..shared.elision import abridged
from ..shared.pen import Pen
from .board import form

_MOST_LISTED = 12
_MOST_FORMS = 5


def sentence(pen: Pen, stage: Stage) -> Text:
    def names(symbols: Iterable[str]) -> Text:
        return some_of_many(map(pen.symbol, symbols), _MOST_LISTED)

    match stage.deed:
        case did.Round(quality, rounds, number):
            return fill(_round(quality, number), number=number, symbols=names(rounds[number - 1]))
        case did.Discarded(quality, rounds, symbols):
            wording = _discarded(quality, bool(symbols))
            return fill(wording, number=len(rounds) + 1, symbols=names(symbols))
        case did.EpsilonRemoved([]):
            return plain(_needless("epsilon"))
        case did.EpsilonRemoved(rounds):
            wording = _(
                "Round {number} adds nothing, so each body gives way to all its versions with "
                "and without the nullable symbols, except the empty one."
            )
            return fill(wording, number=len(rounds) + 1)
        case did.UnitPairs():
            wording = _(
                "A unit pair joins a nonterminal to itself, or to one that it derives by unit "
                "productions alone."
            )
        case did.UnitsRemoved():
            wording = _(
                "The first nonterminal of each pair takes the bodies of the second that are not "
                "a lone nonterminal, so the unit productions can go."
            )
        case did.Stranded(symbols):
            wording = _(
                "No production is left for {symbols}, so the bodies with any such nonterminal "
                "derive nothing and are removed."
            )
            return fill(wording, symbols=names(symbols))
        case did.Obstructed():
            wording = _(
                "Substitution alone would leave some left recursion here, behind empty bodies "
                "or in cycles, so those are removed first."
            )
        case did.Ordered(symbols):
            wording = _(
                "These nonterminals are left-recursive through one another, so they are taken "
                "in a fixed order: {symbols}."
            )
            return fill(wording, symbols=names(symbols))
        case did.Substituted(head, first, backwards):
            return fill(_substituted(backwards), head=pen.symbol(head), first=pen.symbol(first))
        case did.Turned(head, tail) as turned:
            wording = _turned(turned, bool(stage.changes))
            return fill(wording, head=pen.symbol(head), tail=pen.symbol(tail or head))
        case did.Factored(head, prefix, tail):
            wording = _(
                "Several alternatives of {head} begin with {prefix}, so that is written once, "
                "and the choice is put off to the new {tail}."
            )
            shared = pen.mention(*prefix)
            return fill(wording, head=pen.symbol(head), prefix=shared, tail=pen.symbol(tail))
        case did.StartAdded(former):
            wording = _(
                "The new start symbol {start} derives {former}, so that the start symbol is in "
                "no body."
            )
            return fill(wording, start=pen.symbol(stage.start), former=pen.symbol(former))
        case did.TerminalsHidden(spares_first=True):
            wording = _(
                "A terminal may only come first, so each later one gives way to a new "
                "nonterminal that derives it."
            )
        case did.TerminalsHidden():
            wording = _(
                "A terminal may only stand alone, so in longer bodies each gives way to a new "
                "nonterminal that derives it."
            )
        case did.Paired(is_early=True):
            wording = _(
                "A body has so many nullable symbols that its versions would be too many, so "
                "long bodies are first cut into pairs."
            )
        case did.Paired():
            wording = _(
                "A body may have two symbols at most, so each longer one is cut into a chain of "
                "pairs, with a new nonterminal for each rest."
            )
        case did.Needless(name):
            wording = _needless(name)
    return plain(wording)


def points(pen: Pen, stage: Stage, before: Bodies) -> Iterator[Text]:
    """What else changed, which the sentence does not account for."""
    loops: Iterable[str] = ()
    match stage.deed:
        case did.EpsilonRemoved(_rounds, former, loops) if former:
            wording = (
                _("{production} keeps the empty sentence in the language.")
                if former == stage.start
                else _(
                    "{production} keeps the empty sentence in the language, with a new start "
                    "symbol because {former} is in a body."
                )
            )
            production = pen.production(Production(stage.start, ()))
            yield fill(wording, production=production, former=pen.symbol(former))
        case did.EpsilonRemoved(loops=loops):
            pass
        case did.Turned(head, tail) as turned:
            loops = [head] * ((head,) in before[head])
            yield from _scheme(pen, turned, pen.symbol(tail)) if tail else ()
    if idle := abridged((pen.production(Production(each, (each,))) for each in loops), _MOST_FORMS):
        yield fill(_("Left out, for deriving nothing new: {list}."), list=join(", ", idle))


def _round(quality: Quality, number: int) -> str:
    first, later = {
        "productive": (
            _(
                "Productive nonterminals, round {number}: the set starts with {symbols}, for "
                "having a body without nonterminals."
            ),
            _(
                "Productive nonterminals, round {number}: the set gains {symbols}, for having a "
                "body whose nonterminals are all in it."
            ),
        ),
        "reachable": (
            _(
                "Reachable nonterminals, round {number}: the set starts with {symbols}, the "
                "start symbol."
            ),
            _(
                "Reachable nonterminals, round {number}: the set gains {symbols}, for being in "
                "a body of one of its members."
            ),
        ),
        "nullable": (
            _(
                "Nullable nonterminals, round {number}: the set starts with {symbols}, for "
                "having an empty body."
            ),
            _(
                "Nullable nonterminals, round {number}: the set gains {symbols}, for having a "
                "body whose symbols are all in it."
            ),
        ),
    }[quality]
    return first if number == 1 else later


def _discarded(quality: Quality, has_any: bool) -> str:
    if not has_any:
        return _("Round {number} adds nothing, and the set has every nonterminal, so all stay.")
    if quality == "productive":
        return _(
            "Round {number} adds nothing, which leaves {symbols} unproductive, so every "
            "production with an unproductive symbol is removed."
        )
    return _(
        "Round {number} adds nothing, which leaves {symbols} unreachable, so every production "
        "of an unreachable symbol is removed."
    )


def _substituted(backwards: bool) -> str:
    if backwards:
        return _(
            "Every body of {first} begins with a terminal, so where a body of {head} begins with "
            "{first}, each of them is put in its place."
        )
    return _(
        "{first} comes before {head} in the order, so where a body of {head} begins with "
        "{first}, each body of {first} is put in its place."
    )


def _turned(deed: did.Turned, has_changed: bool) -> str:
    if deed.tail:
        return _(
            "{head} is immediately left-recursive, so what it repeats moves to the new {tail}, "
            "which is right-recursive."
        )
    if not has_changed:
        return _("{head} has no immediate left recursion, so it stays as it is.")
    if deed.betas:
        return _("{head} is immediately left-recursive, but no new nonterminal is needed.")
    return _("Every body of {head} begins with {head}, so none derives a sentence.")


def _scheme(pen: Pen, deed: did.Turned, tail: Text) -> Iterator[Text]:
    """The textbook's, with the names at hand."""
    head, alpha, beta = pen.symbol(deed.head), plain("α"), plain("β")

    def rule(left: Text, *bodies: Text) -> Text:
        return join(" ", (left, pen.arrow, join(" | ", bodies)))

    def some(bodies: Iterable[Symbols]) -> Text:
        return pen.set_of(abridged((form(pen, body) for body in bodies), _MOST_FORMS))

    more, begun = pen.string((alpha, tail)), pen.string((beta, tail))
    yield fill(
        _("{old} becomes {new} and {repeated}."),
        old=rule(head, pen.string((head, alpha)), beta),
        new=rule(head, begun) if deed.with_epsilon else rule(head, beta, begun),
        repeated=rule(tail, more, pen.epsilon) if deed.with_epsilon else rule(tail, alpha, more),
    )
    wording = _("Here α ∈ {alphas} and β ∈ {betas}.")
    yield fill(wording, alphas=some(deed.alphas), betas=some(deed.betas))


def _needless(name: Pass) -> str:
    return {
        "useless": _("There is no useless symbol to remove."),
        "epsilon": _("There is no empty body to remove."),
        "unit": _("There is no unit production to remove."),
        "left-recursion": _("There is no left recursion to remove."),
        "terminals": _("No terminal is out of place, so none needs a nonterminal."),
        "pairs": _("No body has more than two symbols, so none needs cutting."),
    }[name]
