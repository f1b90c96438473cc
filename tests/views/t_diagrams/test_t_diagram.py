import pytest

from sphinxext_parsing import ParsingError
from sphinxext_parsing.display.values import Tiles
from tests.support.shown import Shown

BOOTSTRAP = """
    compiler Ada -> x86 in C
    compiler C -> x86 in x86
    machine x86

    compilador de Ada a ARM escrito en Ada
    resultado
"""


def test_t_diagrams_compute_a_bootstrap():
    shown = Shown("t-diagram", None, BOOTSTRAP)
    assert shown.notes == [
        f"The result is a compiler from Ada to {each}, written in x86." for each in ("x86", "ARM")
    ]
    assert [tile[2:4] for tile in shown.all(Tiles)[0].tiles] == [(0, 0), (2, 1), (2, 2), (4, 0)]


@pytest.mark.parametrize(
    "second", ["compiler Java -> M in M", "interpreter Java in M", "machine M", "program P in C"]
)
def test_pieces_that_do_not_fit_warn_at_their_line(second):
    (problem,) = Shown("t-diagram", None, f"program sort in C\n{second}").problems
    assert (problem.line, problem.message[:23]) == (2, "These pieces do not fit")


def test_a_line_that_is_no_piece_is_located():
    with pytest.raises(ParsingError, match="not a piece") as raised:
        Shown("t-diagram", None, "machine M\ncompiler A in B")
    assert raised.value.line == 2
