"""Finding the translations of our messages.

A catalog is read from its .po file, so there is no compiled copy to forget or to fall behind.
"""

from collections.abc import Iterable
from functools import cache
from gettext import GNUTranslations, NullTranslations
from io import BytesIO
from pathlib import Path
from string import Formatter

DOMAIN = "sphinxext_parsing"
LOCALE = Path(__file__).parent.parent / "locale"


def catalog_files(language: str, folders: Iterable[Path] = ()) -> list[Path]:
    """The most specific first: a project's before ours, and es_MX before es."""
    exact = language.replace("-", "_")
    candidates = (
        folder / name / "LC_MESSAGES" / f"{DOMAIN}.po"
        for folder in (*folders, LOCALE)
        for name in dict.fromkeys((exact, exact.partition("_")[0].lower()))
    )
    return [path for path in candidates if path.is_file()]


def catalog_of(files: Iterable[Path]) -> NullTranslations:
    """Each file supplies what those before it lack, and English the rest."""
    catalog = NullTranslations()
    for file in files:
        catalog.add_fallback(GNUTranslations(BytesIO(_compiled(file.read_bytes()))))
    return catalog


def catalog_for(language: str | None) -> NullTranslations:
    """Of those that we include."""
    return catalog_of(catalog_files(language or "en"))


def languages() -> list[str]:
    return ["en", *sorted(folder.name for folder in LOCALE.iterdir() if folder.is_dir())]


@cache
def _compiled(source: bytes) -> bytes:
    from babel.messages.mofile import write_mo  # slow to import, and English has no use for it
    from babel.messages.pofile import read_po

    catalog = read_po(BytesIO(source))
    for message in list(catalog):
        if message.id and not _fits(message.string or "", message.id):
            catalog.delete(message.id)
    compiled = BytesIO()
    write_mo(compiled, catalog)
    return compiled.getvalue()


def _fits(translation: str | Iterable[str], original: str | Iterable[str]) -> bool:
    """A translation that asks for a {field} which the original lacks could not be filled."""
    try:
        return fields_of(translation) <= fields_of(original)
    except ValueError:
        return False


def fields_of(forms: str | Iterable[str]) -> set[str]:
    texts = [forms] if isinstance(forms, str) else forms
    return {name for text in texts for _, name, _, _ in Formatter().parse(text) if name is not None}
