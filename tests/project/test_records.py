import pickle

import pytest

from sphinxext_parsing import Limits, Production, read_grammar
from sphinxext_parsing.display import Boxes, Rules
from sphinxext_parsing.readers.source import Draft
from sphinxext_parsing.records import replace


def test_a_record_is_its_kind_and_its_compared_fields():
    assert len({Production("S", ("a",), line=1), Production("S", ("a",), line=2)}) == 1
    assert Production("S", ("a",)) != Production("S", ("b",))
    assert Rules(()) != Boxes(())


def test_a_record_is_replaced_and_never_changed():
    assert replace(Limits(k=2), states=7) == Limits(states=7, k=2)
    with pytest.raises(AttributeError):
        Limits().k = 3
    with pytest.raises(TypeError):
        Limits(no_such_limit=3)


def test_each_record_gets_its_own_list():
    assert Draft().levels is not Draft().levels


def test_a_record_survives_pickling():
    grammar = read_grammar("%left +\nE -> E + E | id")
    assert pickle.loads(pickle.dumps(grammar)) == grammar
