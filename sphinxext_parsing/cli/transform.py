"""`sphinx-parsing transform`: a rewritten grammar, as text that reads back."""

from argparse import ArgumentParser, Namespace

from ..engine.transforms import TRANSFORMS, transform
from ..messages import listed
from ..messages.problems import ParsingError
from ..readers.printing import write_grammar
from ..views.shared.options import sequence_of
from .grammar_file import add_grammar_arguments, model_in, report


def add_arguments(parser: ArgumentParser) -> None:
    add_grammar_arguments(parser)
    parser.add_argument(
        "--apply",
        action="append",
        required=True,
        metavar="NAME[,NAME...]",
        help=f"in turn, any of {listed(TRANSFORMS)}",
    )


def run(options: Namespace) -> int:
    try:
        analysis = model_in(options).analysis
        names = sequence_of(*TRANSFORMS)(" ".join(options.apply))
        grammar = transform(analysis.grammar, *names, limits=analysis.limits)
    except ParsingError as error:
        report(options.file, error.problem)
        return 1
    print(write_grammar(grammar), end="")
    return 0
