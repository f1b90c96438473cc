"""Every public name. The values are those of the dragon book's sections 4.4 to 4.8."""

import warnings

from sphinxext_parsing import (
    END,
    Analysis,
    Grammar,
    GrammarError,
    Item,
    LimitError,
    Limits,
    Method,
    ParsingError,
    Production,
    Tree,
    __version__,
    derivation,
    read_grammar,
    read_items,
    read_sentence,
    setup,
    transform,
    write_grammar,
)


def error_of(work):
    try:
        work()
    except ParsingError as error:
        return error
    raise AssertionError("no error")


assert isinstance(__version__, str) and callable(setup)
limits = Limits(
    file_size=10_000,
    productions=100,
    nesting=10,
    states=100,
    k=3,
    input_tokens=100,
    table_cells=10_000,
    trace_rows=1_000,
    shown_rows=100,
    search_steps=100_000,
    drawn_states=50,
    drawn_arrows=200,
    drawn_nodes=100,
)

# Grammars
text = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"
grammar = read_grammar(text, start="E", notation="plain", terminals="id", select="", limits=limits)
assert isinstance(grammar, Grammar) and grammar.start == "E"
assert grammar.nonterminals == ("E", "T", "F")
assert grammar.terminals == ("+", "*", "(", ")", "id")
rule = grammar.productions[0]
assert (rule.head, rule.body, rule.number, repr(rule)) == ("E", ("E", "+", "T"), 1, "E → E + T")
assert read_grammar(write_grammar(grammar)) == grammar
assert len({grammar, read_grammar(text)}) == 1
built = Grammar.of([Production("S", ("a",)), Production(head="S", body=())], start="S")
assert repr(built) == str(built) == "S → a\nS → ε"

# Sets and top-down tables
top_down = transform(grammar, "left-recursion", limits=limits)
ll = Analysis(top_down, limits=limits)
assert ll.grammar is top_down
assert ll.sets.nullable == {"E'", "T'"}
assert ll.sets.first["E"] == {"(", "id"} and ll.sets.follow["T"] == {"+", ")", END}
assert ll.sets.first_of(("T'", "E'")) == {"*", "+"}
(empty,) = ll.ll1_table.rows["E'"]["$"]
assert empty.body == () and ll.sets.predict(empty) == {")", "$"}
assert not ll.ll1_table.conflicts and ll.belongs_to(Method.LL1)
assert ll.llk_table(2).rows and not ll.llk_table(k=2).conflicts and ll.is_ll(2, strong=True)

# Bottom-up tables
lr = Analysis(grammar)
properties = lr.properties
assert set(properties.left_recursive) == {"E", "T"}
assert not (properties.unreachable or properties.unproductive or properties.cyclic)
methods = Method.LL1, Method.LR0, Method.SLR1, Method.LALR1, Method.LR1
assert methods == ("ll1", "lr0", "slr1", "lalr1", "lr1")
assert [lr.belongs_to(each) for each in methods] == [False, False, True, True, True]
automaton = lr.automaton("LR(0)")
assert (len(automaton), len(lr.automaton(method="lr1"))) == (12, 22)
assert (len(automaton[0].kernel), len(automaton[0].closure), automaton[0].moves["id"]) == (1, 6, 5)
table = lr.lr_table("slr1")
assert repr(table.action(0, "id")) == "(s5,)" and repr(table.actions(1)["$"]) == "(acc,)"
assert table.gotos(0) == {"E": 1, "T": 2, "F": 3} and not table.conflicts
items = read_items("E -> E . + T", grammar)
assert list(items) == [Item(rule, 1)] == list(lr.closure(items))
assert (items[0].production, items[0].dot, items[0].lookaheads) == (rule, 1, None)
assert repr(lr.goto(items, "+")[0]) == "E → E + · T"

sums = Analysis(read_grammar("%left +\n%left *\nE -> E + E | E * E | id"))
assert len(sums.lr_table("slr1").resolutions) == 4
assert len(sums.lr_table("slr1", precedence=False).conflicts) == 4
assert not sums.lr_table("slr1", precedence=False, prefer="shift").conflicts
relations = sums.precedence_table
assert relations.leading["E"] == relations.trailing["E"] == {"+", "*", "id"}
assert list(relations.relations["+", "*"]) == ["⋖"] and not relations.conflicts
f, g = relations.functions
assert f["+"] < g["*"]

# Parsing
tokens = read_sentence("id*id", grammar)
assert tokens == ("id", "*", "id")
trace = lr.trace("slr1", tokens, prefer="shift")
assert trace.accepted and [step.move.kind for step in trace.steps][:2] == ["shift", "reduce"]
assert ll.trace("llk", tokens, k=2).accepted
assert not ll.trace("ll1", ["id", "id"], recover="panic").accepted
forest = lr.parse(tokens)
(tree,) = forest.trees()
assert forest.count == 1 and isinstance(tree, Tree)
assert (tree.symbol, tree.leaves, tree.children[0].symbol) == ("E", tokens, "T")
forms = [" ".join(step.form) for step in derivation(tree, order="rightmost")]
assert forms == ["T", "T * F", "T * id", "F * id", "id * id"]

# Errors and doubts
error = error_of(lambda: read_grammar("S -> a\nno arrow here"))
assert isinstance(error, GrammarError) and isinstance(error, ValueError)
assert error.line == 2 and error.message == str(error) and hasattr(error, "column")
assert isinstance(error_of(Analysis(grammar, Limits(states=3)).automaton), LimitError)
with warnings.catch_warnings(record=True) as doubts:
    warnings.simplefilter("always")
    read_grammar("S -> a S | #")
assert [doubt.category for doubt in doubts] == [UserWarning]
