"""A build may run inside another program, such as a server or a notebook."""

import subprocess
import sys

from tests.support.samples import every_directive

HOST = """
import gc, sys
from sphinx.application import Sphinx

kept = [[]]
gc.freeze()
gc.set_threshold(901, 11, 12)
app = Sphinx(sys.argv[1], sys.argv[1], sys.argv[2], sys.argv[2], "html", status=None)
later = [[]]
app.build()
collected = {id(each) for each in gc.get_objects()}  # which leaves out what is frozen
print(id(kept) in collected, id(later) in collected, gc.isenabled(), gc.get_threshold())
"""


def test_the_garbage_collector_is_left_as_it_was_found(project, tmp_path):
    project.write("index.rst", every_directive())
    command = [sys.executable, "-c", HOST, project.source, tmp_path / "site"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert done.stdout == "False True True (901, 11, 12)\n"
