"""The words of the controls that the scripts add to a page."""

from ..messages import _, conjunctions


def browser_words() -> dict[str, object]:
    return {
        "first": _("First step"),
        "back": _("Back"),
        "play": _("Play"),
        "pause": _("Pause"),
        "forward": _("Forward"),
        "last": _("Last step"),
        "steps": _("Steps"),
        "position": _("Step {step} of {count}"),
        "sentence": _("Another sentence"),
        "parse": _("Parse"),
        "notTerminal": _("“{text}” is not a terminal. The terminals are: {terminals}."),
        "tooLong": _("The trace is too long to show here."),
        "table": _("Table"),
        "state": _("State"),
        "tree": _("Tree"),
        "quoted": _("“{text}”"),
        "conjunctions": conjunctions(),
        "because": _("Because of:"),
        "leadsTo": _("It leads to {state}:"),
        "inSet": _("{member} is in {set}."),
        "check": _("Check"),
        "clear": _("Clear"),
        "right": _("right"),
        "wrong": _("wrong"),
        "score": _("{right} of {count} are right."),
        "copyCsv": _("Copy as CSV"),
        "copyLatex": _("Copy as LaTeX"),
        "copied": _("Copied"),
        "saveSvg": _("Save as SVG"),
        "saveDot": _("Save as DOT"),
        "zoomIn": _("Zoom in"),
        "zoomOut": _("Zoom out"),
        "zoomFit": _("Fit to the page"),
    }
