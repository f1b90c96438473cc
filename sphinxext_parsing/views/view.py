"""What a view is: a directive's options, and a function from results to display values."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Literal, TypeVar

from ..display import Block
from ..engine.analysis import Analysis
from ..engine.grammar import Grammar, Symbols
from ..messages import _
from ..problems import OptionError
from ..readers.symbols import read_sentence
from .options import INPUT, Option
from .pen import Pen

Value = TypeVar("Value")


class Outcome(StrEnum):
    """What an author can announce with `:expect:`."""

    CONFLICT = "conflict"
    REJECT = "reject"
    USELESS = "useless"
    AMBIGUOUS = "ambiguous"


@dataclass(frozen=True)
class Finding:
    """An outcome that came true. With a message, it is a surprise unless it was expected."""

    outcome: Outcome
    message: str | None = None
    line: int | None = None
    """In the grammar's text."""


@dataclass(frozen=True)
class Request:
    """One use of a view."""

    analysis: Analysis
    options: Mapping[str, str]
    """As the author typed them."""

    def __getitem__(self, option: Option[Value]) -> Value:
        if option.name not in self.options:
            return option.default
        try:
            return option.convert(self.options[option.name].strip())
        except OptionError as error:
            raise OptionError(f":{option.name}: {error}") from error

    def __contains__(self, option: Option[object]) -> bool:
        return option.name in self.options

    def required(self, option: Option[Value | None], example: str) -> Value:
        value = self[option]
        if value is None:
            message = _(
                "The option :{option}: is missing. Add it, as in “:{option}: {example}”.",
                option=option.name,
                example=example,
            )
            raise OptionError(message)
        return value

    @property
    def grammar(self) -> Grammar:
        return self.analysis.grammar

    @cached_property
    def pen(self) -> Pen:
        return Pen(self.grammar)

    @cached_property
    def sentence(self) -> Symbols:
        return read_sentence(self.required(INPUT, "id + id"), self.grammar)


Output = Iterable[Block | Finding]


@dataclass(frozen=True)
class View:
    name: str
    show: Callable[[Request], Output]
    options: tuple[Option[object], ...] = ()
    counts_as: Literal["table", "figure"] = "table"
    """The series in which a captioned result is numbered."""
