"""A reading as one line, so that a test can show the text above what it means."""

from sphinxext_parsing.readers import Source, read


def reading(text, **options):
    """The productions with ` ¦ ` between them, and the messages of the doubts."""
    result = read(Source(text, **options))
    meaning = " ¦ ".join(
        " ".join((each.head, "→", *each.body)) for each in result.grammar.productions
    )
    return meaning, [doubt.message for doubt in result.doubts]
