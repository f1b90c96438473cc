import subprocess

from tests.support.tools import require


def faults_in_pdf(folder, engine="pdflatex"):
    """Compiles what Sphinx wrote, and gives the log's overfull boxes and missing glyphs."""
    require(engine)
    (source,) = folder.glob("*.tex")
    command = [
        require("latexmk"),
        "-pdf",
        "-interaction=nonstopmode",
        "-halt-on-error",
        source.name,
    ]
    done = subprocess.run(command, cwd=folder, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    log = source.with_suffix(".log").read_text("utf-8", "replace").splitlines()
    return [line for line in log if line.startswith(("Overfull", "Missing character"))]
