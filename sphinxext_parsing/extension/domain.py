"""The project's grammars, and how a directive finds the one that it means."""

import re
from collections.abc import Set
from dataclasses import replace
from typing import Any, ClassVar

from sphinx.domains import Domain
from sphinx.environment import BuildEnvironment

from ..messages import _, did_you_mean, listed
from ..problems import ParsingError
from ..views.notation import valid_choices
from ..views.roles import ROLES
from .entries import Definition, Entry


class UnknownGrammarError(ParsingError):
    kind = "reference"


class ParsingDomain(Domain):
    name = "parsing"
    label = "Parsing"
    initial_data: ClassVar[dict[str, Any]] = {"pages": {}}

    @property
    def pages(self) -> dict[str, list[Entry]]:
        """Each page's entries, from the top down."""
        return self.data["pages"]  # type: ignore[no-any-return]

    def add(self, entry: Entry) -> int:
        entries = self.pages.setdefault(self.env.docname, [])
        entries.append(entry)
        return len(entries) - 1

    def clear_doc(self, docname: str) -> None:
        self.pages.pop(docname, None)

    def merge_domaindata(self, docnames: Set[str], otherdata: dict[str, Any]) -> None:
        self.pages.update(
            {page: otherdata["pages"][page] for page in docnames & otherdata["pages"].keys()}
        )

    def resolve_any_xref(self, *_arguments: object, **_keywords: object) -> list[Any]:
        return []

    def entry(self, page: str, index: int) -> Entry:
        """Only now is it known if a role names a grammar: `expr`, `expr: E`, `E <expr>`."""
        entry = self.pages[page][index]
        if entry.view not in ROLES:
            return entry
        text, names = entry.content.text, {name for _page, name, _definition in self._all_named()}
        if entry.name and entry.name not in names and text.endswith(">"):  # <a> <b> is two symbols
            text, name = f"{text} <{entry.name}>", None
        elif (
            not entry.name
            and (words := re.match(r"([^\s:]+)(?::\s*|$)(.*)", text))
            and words[1] in names
        ):
            is_named = words[2] or entry.view == "state-count"
            text, name = (words[2], words[1]) if is_named else (text, None)
        else:
            name = entry.name
        return replace(entry, name=name, content=entry.content._replace(text=text))

    def definition_for(self, page: str, index: int) -> Definition:
        entries, entry = self.pages[page], self.entry(page, index)
        if entry.definition:
            return entry.definition
        if entry.name:
            return self._named(entry.name, page, index)
        for above in reversed(range(index)):
            if entries[above].view == "grammar":
                return self.definition_for(page, above)
        message = _(
            "There is no grammar above this line on the page. "
            "Name one, write its rules as content, or give :file:."
        )
        raise UnknownGrammarError(message)

    def notation_at(self, page: str, index: int) -> dict[str, str]:
        """The choices that the `course-notation` directives above an entry have made."""
        above = (each for each in self.pages[page][:index] if each.view == "course-notation")
        return dict(choice for entry in above for choice in valid_choices(entry.options))

    def _named(self, name: str, page: str, index: int) -> Definition:
        """The nearest above on the page, else the first below, else the project's only one."""
        entries = self.pages[page]
        for entry in (*reversed(entries[:index]), *entries[index:]):
            if entry.name == name and entry.definition and entry.view == "grammar":
                return entry.definition
        named = self._all_named()
        found = [(other, definition) for other, its_name, definition in named if its_name == name]
        if len(found) == 1:
            return found[0][1]
        if found:
            message = _(
                "More than one grammar is called “{name}”, in: {pages}. "
                "Rename one, or define it on this page.",
                name=name,
                pages=listed(other for other, _definition in found),
            )
            raise UnknownGrammarError(message)
        remedy = did_you_mean(name, (its_name for _page, its_name, _definition in named))
        remedy = remedy or " " + _("Define it with “.. grammar:: {name}”.", name=name)
        raise UnknownGrammarError(_("No grammar is called “{name}”.", name=name) + remedy)

    def _all_named(self) -> list[tuple[str, str, Definition]]:
        return [
            (page, entry.name, entry.definition)
            for page, entries in sorted(self.pages.items())
            for entry in entries
            if entry.name and entry.definition and entry.view == "grammar"
        ]


def domain_of(env: BuildEnvironment) -> ParsingDomain:
    domain = env.get_domain(ParsingDomain.name)
    assert isinstance(domain, ParsingDomain)
    return domain
