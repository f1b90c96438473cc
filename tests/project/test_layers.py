"""Imports run one way, and only the layers that need a library see it."""

import ast
import sys
from importlib.util import resolve_name

import pytest

from tests.support.project import ROOT

BASE = {"messages"}
DISPLAY = {"display"}
MAY_IMPORT = {
    "engine": BASE,
    "readers": BASE | {"engine"},
    "views": BASE | DISPLAY | {"engine", "readers"},
    "render": BASE | DISPLAY | {"graphviz", "pygraphviz", "pygments"},
    "extension": BASE | DISPLAY | {"engine", "readers", "views", "render", "sphinx", "docutils"},
    "cli": BASE | DISPLAY | {"engine", "readers", "views", "render", "sphinx"},
}


def imports(path):
    package = ".".join(path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_those_below_it(layer):
    paths = (ROOT / "sphinxext_parsing" / layer).rglob("*.py")
    used = {
        name.removeprefix("sphinxext_parsing.").split(".")[0]
        for path in paths
        for name in imports(path)
    }
    assert layer in used
    assert used - sys.stdlib_module_names - {layer, "__version__"} <= MAY_IMPORT[layer]
