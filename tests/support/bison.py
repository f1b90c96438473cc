"""GNU Bison as a second opinion, read from its XML report."""

import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple
from xml.etree import ElementTree

from tests.support.tables import Tables
from tests.support.tools import require

LR_TYPES = {"lalr1": "lalr", "lr1": "canonical-lr"}


class Report(NamedTuple):
    rules: list[tuple[str, tuple[str, ...]]]
    """By Bison's numbers, which are the author's unless a rule is useless or has a mid-action."""
    tables: Tables
    """After precedence, in the order of `Tables.renumbered`. A conflict keeps all its entries."""


def bison_on_grammar(grammar, method):
    """For a reduced grammar without a typed start rule, since Bison would change any other."""
    coded = {name: f"t{index}" for index, name in enumerate(grammar.terminals)}
    lines = [f"%token {code}" for code in coded.values()]
    lines += [f"%{kind} {' '.join(map(coded.get, names))}" for kind, names in grammar.levels]
    coded |= {name: f"n{index}" for index, name in enumerate(grammar.nonterminals)}
    lines += [f"%start {coded[grammar.start]}", "%%"]
    for each in grammar.productions:
        lines.append(f"{coded[each.head]}: {' '.join(coded[name] for name in each.body)};")
    with TemporaryDirectory() as folder:
        source = Path(folder, "grammar.y")
        source.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return bison_on_file(source, method, {code: name for name, code in coded.items()})


def bison_on_file(path, method, names=None):
    """`names` maps Bison's names to ours. Any other symbol only loses its quotes."""
    report = _run(Path(path).resolve(), method)
    symbols = {each.get("name") for each in report.iterfind("grammar/*/*[@name]")}
    names = {each: _unquoted(each, symbols) for each in symbols} | {"$end": "$"} | (names or {})
    rules = [
        (names[rule.findtext("lhs")], tuple(names[each.text] for each in rule.iter("symbol")))
        for rule in report.iterfind("grammar/rules/rule")
    ]
    rows = [_rows(state, names) for state in report.iterfind("automaton/state")]
    tables = Tables([action for action, _goto in rows], [goto for _action, goto in rows])
    return Report(rules, tables.renumbered())


def _run(path, method):
    command = [
        require("bison"),
        "--warnings=none",
        f"--force-define=lr.type={LR_TYPES[method]}",
        "--force-define=lr.default-reduction=accepting",
        "--xml=report.xml",
        "--output=parser.c",
        *(["--header"] if "api.header.include" in path.read_text("utf-8") else []),
        path,
    ]
    with TemporaryDirectory() as folder:
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
        assert run.returncode == 0, run.stderr
        return ElementTree.parse(Path(folder, "report.xml")).getroot()


def _unquoted(name, symbols):
    return name[1:-1] if name[0] in "'\"" and name[1:-1] not in symbols else name


def _rows(state, names):
    action, goto = {}, {}
    for move in state.iter("transition"):
        symbol, target = names[move.get("symbol")], int(move.get("state"))
        if move.get("type") == "goto":
            goto[symbol] = target
        else:
            # Bison shifts the end marker into a state of its own, where the book accepts.
            action[symbol] = {"acc" if move.get("symbol") == "$end" else f"s{target}"}
    for reduction in state.iter("reduction"):
        if reduction.get("rule") != "accept":
            cell = action.setdefault(names[reduction.get("symbol")], set())
            cell.add(f"r{reduction.get('rule')}")
    for error in state.iter("error"):  # %nonassoc empties the cell
        action.pop(names[error.get("symbol")], None)
    return action, goto
