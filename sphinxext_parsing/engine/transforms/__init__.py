"""Rewriting a grammar into another form that has exactly the same language."""

from collections.abc import Callable

from ...messages import _, did_you_mean, listed
from ...messages.problems import OptionError, RefusalError
from ..grammar import Grammar
from ..limits import Limits
from .cleaning import remove_epsilon, remove_units, remove_useless
from .normal_forms import chomsky_form, greibach_form, sipser_form
from .rewriting import Rewriting
from .rounds import members, productive
from .stages import Working
from .top_down import left_factor, remove_left_recursion

TRANSFORMS: dict[str, Callable[[Rewriting], None]] = {
    "left-recursion": remove_left_recursion,
    "left-factor": left_factor,
    "useless": remove_useless,
    "epsilon": remove_epsilon,
    "unit": remove_units,
    "cnf": chomsky_form,
    "cnf-sipser": sipser_form,
    "gnf": greibach_form,
}
_NORMAL_FORMS = chomsky_form, sipser_form, greibach_form


def transform(grammar: Grammar, *names: str, limits: Limits | None = None) -> Grammar:
    """The grammar after each rewrite in turn. Precedence is dropped, since the trees change."""
    for name in names:
        grammar = working_of(grammar, name, limits or Limits()).result
    return grammar


def working_of(grammar: Grammar, name: str, limits: Limits) -> Working:
    """One rewrite, with the stages that it went through."""
    if name not in TRANSFORMS:
        message = _("“{value}” is not one of: {choices}.", value=name, choices=listed(TRANSFORMS))
        raise OptionError(message + did_you_mean(name, TRANSFORMS))
    rewriting = Rewriting(grammar, limits)
    if grammar.start not in members(productive(rewriting.rules)):
        message = _(
            "The language is empty: {start} derives no string of terminals, "
            "so every production is useless and no grammar is left to rewrite.",
            start=grammar.start,
        )
        raise RefusalError(message)
    TRANSFORMS[name](rewriting)
    return rewriting.working(keep_end_marker=TRANSFORMS[name] not in _NORMAL_FORMS)
