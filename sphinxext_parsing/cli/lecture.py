"""The settings of a deck whose author has given none. `init` writes the same into conf.py."""

import json

_SCRIPT_CONF = {
    "width": 1280,
    "height": 720,
    "margin": 0,
    "center": False,
    "hash": True,
    "transition": "none",
    "slideNumber": "c",
    "controls": False,
    "scrollActivationWidth": None,
}
LECTURE = {
    "revealjs_style_theme": "white",
    "revealjs_css_files": "parsing-lecture.css",
    "revealjs_script_conf": json.dumps(_SCRIPT_CONF),
}
