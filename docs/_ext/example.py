"""The `example` directive shows its content twice: as source, and as what that builds."""

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective


class Example(SphinxDirective):
    has_content = True

    def run(self) -> list[nodes.Node]:
        text = "\n".join(self.content)
        source = nodes.literal_block(text, text, language="rst")
        result = nodes.container("", *self.parse_content_to_nodes(), classes=["example-result"])
        return [nodes.container("", source, result, classes=["example"])]


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_directive("example", Example)
    return {"parallel_read_safe": True}
