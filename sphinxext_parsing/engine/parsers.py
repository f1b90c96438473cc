"""Which driver runs for each method."""

from collections.abc import Iterator

from ..messages import _
from ..problems import OptionError
from .analysis import Analysis
from .grammar import Symbols
from .limits import Budget
from .ll.descent import calls_and_returns, run_backtracking
from .ll.driver import run_ll
from .ll.llk import run_llk
from .lr.driver import run_lr
from .lr.recovery import run_with_recovery
from .methods import METHODS, Method, Parser, Preference, Recovery
from .operator_precedence import run_precedence
from .trace import Step


def run(
    analysis: Analysis,
    method: Method | Parser,
    tokens: Symbols,
    prefer: Preference | None,
    recover: Recovery | None,
    k: int,
) -> Iterator[Step]:
    if recover and (method not in METHODS or (method is Method.LL1 and recover == "error")):
        raise OptionError(
            _(
                "LL(1) recovers in panic mode, and the LR methods also by the error token. "
                "Other methods do not recover."
            )
        )
    if method in (Parser.LLK, Parser.BACKTRACKING, Parser.RECURSIVE_DESCENT):
        analysis.refuse_left_recursion()
    match method:
        case Method.LL1:
            return run_ll(
                analysis.ll_table(prefer), tokens, analysis.sets.follow if recover else None
            )
        case Parser.RECURSIVE_DESCENT:
            return calls_and_returns(run_ll(analysis.ll_table(prefer), tokens))
        case Parser.BACKTRACKING:
            return run_backtracking(analysis.grammar, tokens)
        case Parser.LLK:
            return run_llk(analysis.llk_table(k), tokens)
        case Parser.PRECEDENCE:
            return run_precedence(analysis.precedence_table, tokens)
        case _ if recover:
            table = analysis.lr_table(method, prefer=prefer)
            return run_with_recovery(table, tokens, recover == "error", Budget(analysis.limits))
        case _:
            return run_lr(analysis.lr_table(method, prefer=prefer), tokens)
