"""A result that displays itself, by the methods that Jupyter and Quarto look for."""

from dataclasses import dataclass

from ..display.values import Block
from ..engine.analysis import Analysis
from ..engine.grammar import Grammar
from ..messages import speaking
from ..messages.catalogs import catalog_for
from ..render.notebook import Frame, framed_html, framed_latex, framed_text
from ..views.present import Context, present
from ..views.shared.model import Model


@dataclass(frozen=True, repr=False)
class Result:
    blocks: tuple[Block, ...]
    frame: Frame
    language: str = "en"

    def __repr__(self) -> str:
        with speaking(catalog_for(self.language)):
            return framed_text(self.blocks, self.frame)

    def _repr_html_(self) -> str:
        with speaking(catalog_for(self.language)):
            return framed_html(self.blocks, self.frame)

    def _repr_latex_(self) -> str:
        with speaking(catalog_for(self.language)):
            return framed_latex(self.blocks, self.frame)


def grammar_html(grammar: Grammar) -> str:
    return _productions(grammar)._repr_html_()


def grammar_latex(grammar: Grammar) -> str:
    return _productions(grammar)._repr_latex_()


def _productions(grammar: Grammar) -> Result:
    shown = present("grammar", Model(Analysis(grammar)), {}, Context())
    return Result(shown.blocks, Frame("grammar", "figure"))
