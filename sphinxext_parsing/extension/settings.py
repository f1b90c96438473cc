"""The `parsing_*` settings of conf.py, checked once for a build."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cached_property
from gettext import NullTranslations
from hashlib import sha256
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

from ..engine.limits import LIMIT_NAMES, Limits
from ..messages import _, did_you_mean, speaking
from ..messages.catalogs import catalog_files, catalog_of, unknown_terms
from ..messages.problems import OptionError
from ..views.shared.notation import NOTATION, TERMS
from ..views.shared.options import SOLUTIONS, Choices, positive, yes_or_no
from ..views.shared.solutions import solutions_meant

logger = logging.getLogger(__name__)

_LIMITS = {f"parsing_max_{name}": name for name in LIMIT_NAMES}
_CHOICES = {f"parsing_{name.replace('-', '_')}": option for name, option in NOTATION.items()}
_CHOICES["parsing_solutions"] = SOLUTIONS
SETTINGS = (*_LIMITS, *_CHOICES)


@dataclass(frozen=True)
class Settings:
    limits: Limits
    choices: Mapping[str, str]
    """Spelled as the options of a directive would be."""
    catalog: NullTranslations
    language: tuple[bytes, ...]
    """The catalog's source, so that a page is rewritten when a translation changes."""

    def speaking(self) -> AbstractContextManager[None]:
        return speaking(self.catalog, Choices(self.choices)[TERMS])

    @cached_property
    def fingerprint(self) -> str:
        return sha256(repr((self.limits, self.choices, self.language)).encode()).hexdigest()


_settings: WeakKeyDictionary[Config, Settings] = WeakKeyDictionary()


def settings_of(env: BuildEnvironment) -> Settings:
    return _settings[env.config]


def register(app: Sphinx) -> None:
    for name in SETTINGS:
        app.add_config_value(name, None, "env", Any)
    app.connect("config-inited", _load, priority=900)  # after a project's own hooks


def _load(app: Sphinx, config: Config) -> None:
    files = catalog_files(config.language, (Path(app.srcdir, each) for each in config.locale_dirs))
    catalog = catalog_of(files)
    with speaking(catalog):
        _report_unknown(config)
        limits = {
            _LIMITS[name]: int(typed)
            for name, typed in _checked(config, dict.fromkeys(_LIMITS, positive))
        }
        converters = {name: option.convert for name, option in _CHOICES.items()}
        choices = {_CHOICES[name].name: typed for name, typed in _checked(config, converters)}
        for message in unknown_terms(Choices(choices)[TERMS]):
            _warn(f"parsing_terms: {message}")
    if config.parsing_solutions is not None:
        # Written back for all who compare it, such as an `ifconfig` around a worked solution.
        config.parsing_solutions = solutions_meant(config.parsing_solutions)
        choices[SOLUTIONS.name] = config.parsing_solutions
    sources = tuple(file.read_bytes() for file in files)
    _settings[config] = Settings(Limits(**limits), choices, catalog, sources)


def _checked(
    config: Config, converters: Mapping[str, Callable[[str], object]]
) -> Iterator[tuple[str, str]]:
    for name, convert in converters.items():
        if config[name] is None:
            continue
        try:
            typed = _as_option(config[name], name)
            convert(typed)
        except OptionError as error:
            if name == "parsing_solutions":
                _warn(f"{name}: {error} " + _("The solutions are hidden until this is mended."))
            else:
                _warn(f"{name}: {error} " + _("The default is used instead."))
        else:
            yield name, typed


def _as_option(value: object, name: str) -> str:
    if isinstance(value, dict) and name.endswith(("terms", "tuple")):
        return "\n".join(f"{left} = {right}" for left, right in value.items())
    if isinstance(value, list | tuple) and name.endswith(("order", "columns", "numbers", "tuple")):
        return "\n".join(map(str, value))
    is_switch = name in _CHOICES and _CHOICES[name].convert is yes_or_no
    if not isinstance(value, str) and not (
        isinstance(value, int) and (is_switch or name in _LIMITS)
    ):
        raise OptionError(
            _("{value} is not of the kind that this setting takes.", value=repr(value))
        )
    return "space" if value == " " else str(value).strip()


def _report_unknown(config: Config) -> None:
    """Sphinx ignores a name that no extension has registered, so a slip would go unseen."""
    for name in getattr(config, "_raw_config", ()):
        if name.startswith("parsing_") and name not in config.values:
            _warn(_("There is no setting {name}.", name=name) + did_you_mean(name, SETTINGS))


def _warn(message: str) -> None:
    logger.warning("%s", message, location="conf.py:", type="parsing", subtype="setting")
