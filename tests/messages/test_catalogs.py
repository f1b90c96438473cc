"""Nothing is left untranslated, and no translation is left over."""

import ast
import re

import pytest
from babel.messages.pofile import read_po

from sphinxext_parsing.messages.catalogs import LOCALE, fields_of
from tests.support.project import ROOT, directive, html_rows
from tests.support.samples import every_directive


def messages_in_the_code():
    for path in (ROOT / "sphinxext_parsing").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            name = getattr(getattr(node, "func", None), "id", None)
            if name in ("_", "N_") and isinstance(node.args[0], ast.Constant):
                yield node.args[0].value
            elif name == "ngettext":
                yield node.args[0].value, node.args[1].value


@pytest.mark.parametrize("path", sorted(LOCALE.rglob("*.po")), ids=lambda path: path.parts[-3])
def test_a_catalog_has_every_message_with_its_fields(path):
    with path.open("rb") as file:
        catalog = [message for message in read_po(file) if message.id]
    assert {message.id for message in catalog} == set(messages_in_the_code())
    for message in catalog:
        assert all(message.string if message.pluralizable else [message.string]), message.id
        assert not message.fuzzy
        if "{" in str(message.id):
            assert fields_of(message.string) == fields_of(message.id)


def test_no_word_of_a_result_bypasses_the_catalog(project):
    """In a language that turns every letter of a message into ж, only symbols keep theirs."""

    def garbled(message):
        return re.sub(r"\{\w+\}|([A-Za-z])", lambda found: "ж" if found[1] else found[0], message)

    entries = ['msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"']
    for message in set(messages_in_the_code()):
        one, *more = (
            each.replace('"', r"\"")
            for each in ([message] if isinstance(message, str) else message)
        )
        if more:
            entries.append(
                f'msgid "{one}"\nmsgid_plural "{more[0]}"\n'
                f'msgstr[0] "{garbled(one)}"\nmsgstr[1] "{garbled(more[0])}"'
            )
        else:
            entries.append(f'msgid "{one}"\nmsgstr "{garbled(one)}"')
    project.write("locales/de/LC_MESSAGES/sphinxext_parsing.po", "\n\n".join(entries) + "\n")
    project.configure(language="de")
    project.write("index.rst", every_directive())
    results = project.build().results()
    for result in results:
        for own in result.select(
            "figcaption, pre, script, .parsing-terminal, .parsing-nonterminal"
        ):
            own.extract()
    text = " ".join(each for result in results for each in result.strings)
    assert "жжж" in text
    assert set(re.findall("[A-Za-z]{3,}", text)) <= {"acc", "SLR", "LALR"}


def test_results_and_warnings_follow_the_language(project):
    project.configure(language="es")
    project.write(
        "index.rst", directive("first-follow", content="S -> a"), directive("lr-table", "g")
    )
    build = project.build()
    assert html_rows(build.results()[0], "thead") == [
        ["No terminal", "Anulable", "PRIMERO", "SIGUIENTE"]
    ]
    assert "Ninguna gramática se llama «g»" in build.warnings[0]
