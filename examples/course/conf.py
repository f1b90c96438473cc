from importlib.util import find_spec

project = "Syntax Analysis"
author = "Lecture notes"
extensions = ["sphinxext_parsing"]
numfig = True

# The notes also build without the extra `site`, in a plainer theme and with no slides.
html_theme = "furo" if find_spec("furo") else "alabaster"
html_title = project
html_show_copyright = False

if find_spec("sphinx_revealjs"):
    extensions.append("sphinx_revealjs")
revealjs_style_theme = "white"
revealjs_css_files = ["parsing-lecture.css"]
revealjs_script_conf = {
    "width": 1280,
    "height": 720,
    "margin": 0,
    "center": False,
    "hash": True,
    "transition": "none",
    "slideNumber": "c",
    "controls": False,
}

latex_elements = {"papersize": "a4paper", "extraclassoptions": "openany,oneside"}
