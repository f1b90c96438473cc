"""What is remembered of each directive between reading its page and writing it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ..problems import Problem
from ..readers import Source


class Location(NamedTuple):
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Definition:
    """A grammar written in a directive, or in the file that it names."""

    source: Source | Problem
    """The problem, when there is no text to read."""
    begins: Location
    carried: Mapping[str, str]
    """The options of its directive that every use of it inherits."""

    def location(self, line: int) -> Location:
        return Location(self.begins.file, self.begins.line + line - 1)


@dataclass(frozen=True)
class Entry:
    view: str
    location: Location
    options: Mapping[str, str]
    name: str | None
    """The name that it gives to its definition or, without one, the name that it asks for."""
    definition: Definition | None
