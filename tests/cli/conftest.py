from types import SimpleNamespace

import pytest

from sphinxext_parsing.cli import main


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """Runs a subcommand on a grammar, which is saved as g.txt."""
    monkeypatch.chdir(tmp_path)

    def run(name, grammar, *arguments):
        (tmp_path / "g.txt").write_bytes(
            grammar if isinstance(grammar, bytes) else grammar.encode()
        )
        status = main([name, "g.txt", *arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


@pytest.fixture
def run(tmp_path, monkeypatch, capfd):
    """Runs the command in an empty folder, and gives its status and all that it printed."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        status = main(arguments)
        return status, "".join(capfd.readouterr())

    return run


@pytest.fixture
def opened(run, tmp_path):
    """Builds strictly, and gives the file that the last line says to open."""

    def build(*arguments):
        status, output = run("build", *arguments, "--strict")
        assert status == 0, output
        return tmp_path / output.splitlines()[-1].split(" ", 1)[1]

    return build
