"""What the tests share: second opinions, random grammars and the classic ones."""
