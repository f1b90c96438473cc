"""A directive's options: their names, defaults, and the values that they can take."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from ..engine.methods import LR_METHODS, Method, method_named
from ..messages import _, did_you_mean, listed
from ..problems import OptionError

Value = TypeVar("Value", covariant=True)
Word = TypeVar("Word", bound=str)


@dataclass(frozen=True)
class Option(Generic[Value]):
    name: str
    convert: Callable[[str], Value]
    default: Value


def flag(name: str) -> Option[bool]:
    return Option(name, yes_or_no, False)


def free_text(name: str) -> Option[str | None]:
    return Option(name, str, None)


def lr_method(default: Method) -> Option[Method]:
    return Option("method", lambda typed: method_named(typed, LR_METHODS), default)


def yes_or_no(typed: str) -> bool:
    """A flag needs no value, but MyST's YAML options give it one."""
    if typed.lower() in ("", "true", "false"):
        return typed.lower() != "false"
    return one_of("yes", "no")(typed) == "yes"


def one_of(*choices: Word) -> Callable[[str], Word]:
    def convert(typed: str) -> Word:
        for choice in choices:
            if choice == typed.lower():
                return choice
        message = _("“{value}” is not one of: {choices}.", value=typed, choices=listed(choices))
        raise OptionError(message + did_you_mean(typed, choices))

    return convert


def some_of(*choices: Word) -> Callable[[str], tuple[Word, ...]]:
    def convert(typed: str) -> tuple[Word, ...]:
        return tuple(dict.fromkeys(map(one_of(*choices), re.findall(r"[^\s,]+", typed) or [""])))

    return convert


def positive(typed: str) -> int:
    if not re.fullmatch("[0-9]{1,18}", typed) or not int(typed):
        raise OptionError(_("“{value}” is not a whole number from 1 up.", value=typed))
    return int(typed)


INPUT = free_text("input")
