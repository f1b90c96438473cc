"""Imports run one way, and only the layers that need a library see it."""

import ast
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from itertools import takewhile

import pytest

from tests.support.project import ROOT

PACKAGE = "sphinxext_parsing"
BELOW_THE_DOORS = {"messages", "engine", "readers", "display", "views", "render"}
MAY_IMPORT = {
    "messages": {"babel"},
    "engine": {"messages"},
    "readers": {"messages", "engine"},
    "display": {"messages"},
    "views": {"messages", "engine", "readers", "display"},
    "render": {"messages", "display", "graphviz", "pygraphviz", "pygments", "resvg_py"},
    "api": BELOW_THE_DOORS,
    "extension": BELOW_THE_DOORS | {"sphinx", "docutils"},
    "cli": BELOW_THE_DOORS | {"__init__", "sphinx"},
}


def modules_in(root):
    """Each as the parts of its path, with those that it imports, even inside a function."""
    paths = sorted((root / PACKAGE).rglob("*.py"))
    ours = {path.relative_to(root).with_suffix("").parts: path for path in paths}
    return {
        module: {holder_of(name, ours) for name in names_imported(path, ".".join(module[:-1]))}
        for module, path in ours.items()
    }


def names_imported(path, package):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def holder_of(name, ours):
    """Our module that is the name or defines it, or else the library."""
    parts = tuple(name.split("."))
    candidates = parts, (*parts, "__init__"), parts[:-1], (*parts[:-1], "__init__")
    return next((each for each in candidates if each in ours), parts[:1])


def circle_in(modules):
    """Among the entries of one folder, where a subfolder counts as one."""
    needs = defaultdict(set)
    for module, imported in modules.items():
        for other in imported & modules.keys():
            shared = takewhile(lambda pair: pair[0] == pair[1], zip(module, other, strict=False))
            depth = len(list(shared)) + 1
            needs["/".join(module[1:depth])].add("/".join(other[1:depth]))
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        return set(error.args[1])
    return set()


MODULES = modules_in(ROOT)


def test_every_module_is_in_a_layer():
    assert {module[1] for module in MODULES} == {*MAY_IMPORT, "__init__", "__main__"}


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_those_below_it(layer):
    imported = (each for module in MODULES if module[1] == layer for each in MODULES[module])
    used = {each[1] if each[0] == PACKAGE else each[0] for each in imported}
    assert used
    assert used - sys.stdlib_module_names - {layer} <= MAY_IMPORT[layer]


def test_no_import_goes_in_a_circle():
    assert circle_in(MODULES) == set()


@pytest.mark.parametrize(
    ("files", "circle"),
    [
        ({"a": "from .b import x", "b": "def f():\n from . import a"}, {"a", "b"}),
        (
            {"a/x": "from ..b import y", "a/w": "", "b/y": "from ..a import w"},
            {"a", "b"},
        ),
        ({"a/__init__": "from . import x", "a/x": "from . import NAME"}, {"a/__init__", "a/x"}),
    ],
)
def test_a_circle_would_be_found(tmp_path, files, circle):
    for name, text in files.items():
        path = tmp_path / PACKAGE / f"{name}.py"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    assert circle_in(modules_in(tmp_path)) == circle
