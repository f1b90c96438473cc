from sphinxext_parsing.display.text import Mark
from tests.support.shown import Shown


def test_a_transform_marks_what_it_changed():
    (panels,) = Shown("grammar-transform", "S -> S a | T\nT -> b", apply="left-recursion").blocks
    before, after = (panel.blocks[0].rules for panel in panels.panels)
    assert [rule.body[0].mark for rule in before] == [Mark.OVERRULED, None]
    assert [rule.body[0].mark for rule in after] == [Mark.HIGHLIGHT, Mark.HIGHLIGHT, None]
