"""Parsing a sentential form, as a sentence of a grammar in which its nonterminals can be leaves.

Each nonterminal A of the form gets a terminal to stand in for it, and a production A → that
terminal. So any parser can take the form, with the same choice among its trees.
"""

from dataclasses import replace

from ..grammar import Grammar, Production, Symbols
from ..trees import Tree

_STAND_IN = "\0"
"""No author's symbol begins with it."""


def as_sentence(grammar: Grammar, form: Symbols) -> Symbols:
    return tuple(_STAND_IN * grammar.is_nonterminal(each) + each for each in form)


def as_form(sentence: Symbols) -> Symbols:
    return tuple(each.removeprefix(_STAND_IN) for each in sentence)


def with_leaves(grammar: Grammar, heads: Symbols) -> Grammar:
    added = (
        Production(head, (_STAND_IN + head,), number)
        for number, head in enumerate(heads, len(grammar.augmented))
    )
    ruleless = tuple(each for each in grammar.ruleless if each not in heads)
    return replace(grammar, productions=(*grammar.productions, *added), ruleless=ruleless)


def without_stand_ins(tree: Tree) -> Tree:
    built: list[Tree] = []
    for node in reversed(list(tree.nodes())):
        children = tuple(built.pop() for _child in node.children)
        is_leaf = any(child.symbol.startswith(_STAND_IN) for child in children)
        built.append(Tree(node.symbol) if is_leaf else replace(node, children=children))
    return built.pop()
