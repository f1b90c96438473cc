"""One directive a file. A view turns results into display values and never sees a builder."""

from collections.abc import Iterator, Mapping
from importlib import import_module

from .view import View

_NAMES = (
    *("grammar", "course-notation", "first-follow", "predict-sets", "ll1-table"),
    *("lr-items", "lr-closure", "lr-automaton", "lr-table"),
    *("parse-trace", "parse-tree", "derivation"),
    *("grammar-check", "grammar-report", "conflicts", "ambiguity", "sentences"),
    *("grammar-transform", "recursive-descent", "llk-table", "cyk-table", "earley-chart"),
    *("precedence-table", "token-table", "t-diagram"),
)


class _Views(Mapping[str, View]):
    """Each is imported when it is first used, so that a command starts quickly."""

    def __getitem__(self, name: str) -> View:
        if name not in _NAMES:
            raise KeyError(name)
        view: View = import_module(f".{name.replace('-', '_')}", __name__).VIEW
        return view

    def __iter__(self) -> Iterator[str]:
        return iter(_NAMES)

    def __len__(self) -> int:
        return len(_NAMES)


VIEWS = _Views()
"""Registration, the builder tests and the check that each is documented all walk this list."""
