"""A directive's options: their names, defaults, and the values that they can take."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from string import Formatter
from typing import Generic, TypeVar

from ...display.text import Text, fill
from ...engine.methods import LR_METHODS, Method, Preference, method_named
from ...messages import _, did_you_mean, listed
from ...messages.problems import OptionError
from ...messages.spanish import in_spanish, meant
from ...readers.typeset import sign_in

Value = TypeVar("Value", covariant=True)
Default = TypeVar("Default", Method, None)
Word = TypeVar("Word", bound=str)

_LONGEST_VALUE = 4


@dataclass(frozen=True)
class Option(Generic[Value]):
    name: str
    convert: Callable[[str], Value]
    default: Value


@dataclass(frozen=True)
class Choices:
    """Options as the author typed them."""

    options: Mapping[str, str]
    inherited: Mapping[str, str] = field(default_factory=dict)
    """From the settings, the page or the grammar."""

    def __getitem__(self, option: Option[Value]) -> Value:
        typed = self.options.get(option.name, self.inherited.get(option.name))
        try:
            return option.default if typed is None else option.convert(typed.strip())
        except OptionError as error:
            raise OptionError(f":{option.name}: {error}") from error

    def __contains__(self, option: Option[object]) -> bool:
        """Whether the directive itself has the option."""
        return option.name in self.options

    def has(self, option: Option[object]) -> bool:
        """Whether the author chose it, here or further up."""
        return option.name in self.options or option.name in self.inherited

    def template(self, option: Option[str]) -> str:
        """The author's wording, or else ours in the current language."""
        return self[option] if self.has(option) else _(option.default)

    def words(self, option: Option[str], **fields: Text | str | int) -> Text:
        return fill(self.template(option), **fields)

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


def sign(name: str, default: str) -> Option[str]:
    def convert(typed: str) -> str:
        if not typed:
            raise OptionError(_("A value is missing, such as {example}.", example=default))
        return sign_in(typed)

    return Option(name, convert, default)


def wording(name: str, default: str, *fields: str) -> Option[str]:
    """A text that may use these {fields}."""

    def convert(typed: str) -> str:
        try:
            used = [(each, spec, how) for _text, each, spec, how in Formatter().parse(typed)]
        except ValueError:
            used = [("{", None, None)]
        if any(each not in (None, *fields) or spec or how for each, spec, how in used):
            message = _(
                "“{value}” has a field that cannot be filled. The fields here are: {fields}. "
                "Double a brace that is meant as text.",
                value=typed,
                fields=listed(f"{{{each}}}" for each in fields) or "∅",
            )
            raise OptionError(message)
        return typed

    return Option(name, convert, default)


def flag(name: str) -> Option[bool]:
    return Option(name, yes_or_no, False)


def free_text(name: str) -> Option[str | None]:
    return Option(name, str, None)


def lr_method(default: Default) -> Option[Method | Default]:
    return Option("method", lambda typed: method_named(typed, LR_METHODS), default)


def needs_lalr(option: Option[object]) -> OptionError:
    return OptionError(
        _("The option :{option}: needs “:method: {method}”.", option=option.name, method="lalr1")
    )


def yes_or_no(typed: str) -> bool:
    """A flag needs no value, but MyST's YAML options give it one."""
    if typed.lower() in ("", "true", "false", "1", "0"):
        return typed.lower() not in ("false", "0")
    return one_of("yes", "no")(typed) == "yes"


def is_bare(typed: str) -> bool:
    """Whether an option that may have a value is only switched on."""
    return meant(typed, ("", "true", "yes", "all")) is not None


def one_of(*choices: Word) -> Callable[[str], Word]:
    def convert(typed: str) -> Word:
        if choice := meant(typed, choices):
            return choice
        message = _("“{value}” is not one of: {choices}.", value=typed, choices=listed(choices))
        raise OptionError(message + did_you_mean(typed, (*choices, *in_spanish(choices))))

    return convert


def sequence_of(*choices: Word) -> Callable[[str], tuple[Word, ...]]:
    def convert(typed: str) -> tuple[Word, ...]:
        words = [each for each in words_in(typed) if each not in ("and", "y")] or [typed]
        found = []
        while words:  # a value in Spanish may be several words
            lengths = range(min(len(words), _LONGEST_VALUE), 1, -1)
            length = next((n for n in lengths if meant(" ".join(words[:n]), choices)), 1)
            found.append(one_of(*choices)(" ".join(words[:length])))
            del words[:length]
        return tuple(found)

    return convert


def some_of(*choices: Word) -> Callable[[str], tuple[Word, ...]]:
    """Each at most once."""
    return lambda typed: tuple(dict.fromkeys(sequence_of(*choices)(typed)))


def pairs_in(typed: str, example: str) -> tuple[tuple[str, str], ...]:
    """`a = b`, a line each or with commas between them."""
    pairs = []
    for part in filter(str.strip, re.split(r"[,;]?\s*\n|[,;](?=[^,;\n]*=|$)", typed)):
        left, _sign, right = (" ".join(each.split()) for each in part.partition("="))
        if not (left and right) or re.search("[={}]", left + right):
            message = _(
                "“{value}” is not a pair such as “{example}”.", value=part.strip(), example=example
            )
            raise OptionError(message)
        pairs.append((left, right))
    return tuple(pairs)


def words_in(typed: str) -> list[str]:
    """With spaces or commas between them. There is always one, so that none can be reported."""
    return re.findall(r"[^\s,]+", typed) or [""]


def positive(typed: str) -> int:
    if not re.fullmatch("[0-9]{1,18}", typed) or not int(typed):
        raise OptionError(_("“{value}” is not a whole number from 1 up.", value=typed))
    return int(typed)


def stage_range(typed: str) -> tuple[int, int | None]:
    """`3`, `2-5`, `4-` or `-3`. With no value, all stages."""
    first, dash, last = (
        each.strip() for each in typed.replace("–", "-").replace("..", "-").partition("-")
    )
    if is_bare(typed):
        return 1, None
    if (
        not re.fullmatch(r"[1-9]\d{0,5}", first or last)
        or not re.fullmatch(r"\d{0,6}", last)
        or (first and last and int(last) < int(first))
    ):
        raise OptionError(_("“{value}” is not a stage or a range such as 2-5.", value=typed))
    return int(first or 1), (int(last) if last else None) if dash else int(first)


def _recovery(typed: str) -> str:
    return "auto" if is_bare(typed) else one_of("panic", "error")(typed)


PAGE_OPTIONS = ("caption", "name", "class", "file", "encoding")
"""Every directive takes them, and its door deals with them before the view runs."""
BESIDE = flag("beside")
"""Only a slide heeds it."""
INPUT = free_text("input")
OF = free_text("of")
LEXEMES = flag("lexemes")
RECOVER = Option("recover", _recovery, None)
K = Option("k", positive, 2)
STEPS = Option("steps", stage_range, None)
BLANK = free_text("blank")
SOLUTIONS = Option("solutions", one_of("check", "shown", "hidden"), "check")
"""A setting only, so that no directive can give away an exam's answers."""
_PREFERENCES: tuple[Preference, ...] = ("shift", "reduce")
PREFER = Option("prefer", one_of(*_PREFERENCES), None)
