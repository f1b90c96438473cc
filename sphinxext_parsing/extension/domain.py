"""The project's grammars, and how a directive finds the one that it means."""

import re
from collections.abc import Set
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar

from sphinx.domains import Domain
from sphinx.environment import BuildEnvironment

from ..messages import _, did_you_mean, listed
from ..messages.problems import ParsingError
from ..views.claims.roles import ROLES
from ..views.shared.notation import valid_choices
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
        self._forget_names()
        return len(entries) - 1

    def clear_doc(self, docname: str) -> None:
        self.pages.pop(docname, None)
        self._forget_names()

    def merge_domaindata(self, docnames: Set[str], otherdata: dict[str, Any]) -> None:
        self._forget_names()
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
        text, names = entry.content.text, self._names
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
        """The grammar that an entry works on. The chain of rewrites is followed to its text."""
        rewrites: list[str] = []
        visited = [(page, index)]
        while not (entry := self.entry(page, index)).definition:
            page, index = (
                self._named(entry.name, page, index) if entry.name else self._above(page, index)
            )
            if (page, index) in visited:
                raise UnknownGrammarError(
                    _(
                        "The grammar “{name}” is rewritten from itself. "
                        "Give the result another name.",
                        name=entry.name,
                    )
                )
            visited.append((page, index))
            if (source := self.pages[page][index]).view == "grammar-transform":
                rewrites.insert(0, source.options.get("apply", ""))
        page, index = next((each for each in visited[1:] if self.entry(*each).anchor), visited[-1])
        return replace(
            entry.definition,
            carried={} if rewrites else entry.definition.carried,
            page=page,
            anchor=self.pages[page][index].anchor,
            rewrites=tuple(rewrites),
        )

    def _above(self, page: str, index: int) -> tuple[str, int]:
        for above in reversed(range(index)):
            if self.pages[page][above].view == "grammar":
                return page, above
        message = _(
            "There is no grammar above this line on the page. "
            "Name one, write its rules as content, or give :file:."
        )
        raise UnknownGrammarError(message)

    def notation_at(self, page: str, index: int) -> dict[str, str]:
        """The choices that the `course-notation` directives above an entry have made."""
        above = (each for each in self.pages[page][:index] if each.view == "course-notation")
        return dict(choice for entry in above for choice in valid_choices(entry.options))

    def _named(self, name: str, page: str, index: int) -> tuple[str, int]:
        """The nearest above on the page, else the first below, else the project's only one."""
        found = [each for each in self._names.get(name, ()) if each != (page, index)]
        if here := [n for other, n in found if other == page]:
            return page, max((n for n in here if n < index), default=here[0])
        if len(found) == 1:
            return found[0]
        if found:
            message = _(
                "More than one grammar is called “{name}”, in: {pages}. "
                "Rename one, or define it on this page.",
                name=name,
                pages=listed(other for other, _index in found),
            )
            raise UnknownGrammarError(message)
        remedy = did_you_mean(name, (each for each in self._names if each != name))
        remedy = remedy or " " + _("Define it with “.. grammar:: {name}”.", name=name)
        raise UnknownGrammarError(_("No grammar is called “{name}”.", name=name) + remedy)

    @cached_property
    def _names(self) -> dict[str, list[tuple[str, int]]]:
        """The entries that define each name."""
        names: dict[str, list[tuple[str, int]]] = {}
        for page, entries in sorted(self.pages.items()):
            for index, entry in enumerate(entries):
                if entry.defines:
                    names.setdefault(entry.defines, []).append((page, index))
        return names

    def _forget_names(self) -> None:
        self.__dict__.pop("_names", None)


def domain_of(env: BuildEnvironment) -> ParsingDomain:
    domain = env.get_domain(ParsingDomain.name)
    assert isinstance(domain, ParsingDomain)
    return domain
