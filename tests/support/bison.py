"""GNU Bison as a second opinion, read from its XML report or compiled and run."""

import re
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


class Run(NamedTuple):
    reaches_the_end: bool
    events: list[str]
    """In order: `r3` for a reduction by rule 3, `e` for an error, `d` for a discarded token."""


def bison_on_grammar(grammar, method):
    """For a reduced grammar without a typed start rule, since Bison would change any other."""
    with TemporaryDirectory() as folder:
        source = Path(folder, "grammar.y")
        source.write_text(_as_yacc(grammar), encoding="utf-8")
        return bison_on_file(source, method, {code: name for name, code in _coded(grammar).items()})


def conflicts_counted(grammar):
    """The shift/reduce and the reduce/reduce conflicts that Bison warns of."""
    with TemporaryDirectory() as folder:
        Path(folder, "grammar.y").write_text(_as_yacc(grammar), encoding="utf-8")
        command = [require("bison"), "grammar.y"]
        said = subprocess.run(
            command, cwd=folder, env={"LC_ALL": "C"}, capture_output=True, text=True, check=True
        ).stderr
    return tuple(
        sum(map(int, re.findall(rf"(\d+) {kind}/reduce conflict", said)))
        for kind in ("shift", "reduce")
    )


def compiled_runs(grammar, method, inputs):
    """The runs of the parser that Bison writes, with its own choice of default reductions."""
    coded = _coded(grammar)
    typed = [each for each in grammar.terminals if each != "error"]
    declarations = _DECLARATIONS.replace("TYPED", " ".join(map(coded.get, typed)) or "<*>")
    program = _PROGRAM.replace("TOKENS", "".join(f"{coded[each]}, " for each in typed))
    lines = ("".join(chr(ord("a") + typed.index(each)) for each in tokens) for tokens in inputs)
    with TemporaryDirectory() as folder:
        source = declarations + _as_yacc(grammar, '{{ say("r{} "); }}') + program
        Path(folder, "parser.y").write_text(source, encoding="utf-8")
        lr_type = f"--define=lr.type={LR_TYPES[method]}"
        _output(folder, require("bison"), "--warnings=none", lr_type, "parser.y")
        _output(folder, require("gcc"), "-o", "parser", "parser.tab.c")
        printed = _output(folder, "./parser", typed="".join(f"{each}\n" for each in lines))
    return [Run(status == "0", events) for *events, status in map(str.split, printed.splitlines())]


_DECLARATIONS = """
%code {
  #include <stdio.h>
  #include <stdlib.h>
  static char line[100], *next;
  static int events;
  static void say(const char *event) { fputs(event, stdout); if (++events > 9999999) exit(1); }
  int yylex(void);
  void yyerror(const char *message) { say("e "); }
}
%destructor { if (*yymsg == 'E' && yymsg[7] == 'd') say("d "); /* "Error: discarding" */ } TYPED
"""
_PROGRAM = """%%
int yylex(void) {
  static const int tokens[] = { TOKENS 0 };
  return *next == '\\n' ? 0 : tokens[*next++ - 'a'];
}
int main(void) {
  while ((next = fgets(line, sizeof line, stdin))) printf("%d\\n", yyparse());
}
"""


def _coded(grammar):
    """Names that Bison takes. `error` keeps its meaning."""
    declared = (each for level in grammar.levels for each in level.terminals)
    terminals = dict.fromkeys((*grammar.terminals, *declared))
    coded = {name: name if name == "error" else f"t{n}" for n, name in enumerate(terminals)}
    return coded | {name: f"n{n}" for n, name in enumerate(grammar.nonterminals)}


def _as_yacc(grammar, action=""):
    """`action` has a field for the rule's number."""
    coded = _coded(grammar)
    lines = [f"%token {coded[each]}" for each in grammar.terminals]
    lines += [f"%{kind} {' '.join(map(coded.get, names))}" for kind, names in grammar.levels]
    lines += [f"%start {coded[grammar.start]}", "%%"]
    for each in grammar.productions:
        body = [*map(coded.get, each.body), *(["%prec", coded[each.prec]] if each.prec else [])]
        lines.append(f"{coded[each.head]}: {' '.join(body)} {action.format(each.number)};")
    return "\n".join(lines) + "\n"


def _output(folder, *command, typed=""):
    """A time-out, since some of Bison's parsers never stop."""
    run = subprocess.run(
        command, cwd=folder, input=typed, capture_output=True, text=True, timeout=60
    )
    assert run.returncode == 0, run.stderr
    return run.stdout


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
        _output(folder, *command)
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
