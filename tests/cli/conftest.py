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
