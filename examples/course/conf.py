project = "Syntax Analysis"
author = "Lecture notes"
extensions = ["sphinxext_parsing", "sphinx_revealjs"]
numfig = True

html_theme = "furo"
html_title = project
html_show_copyright = False

revealjs_style_theme = "white"

latex_elements = {"papersize": "a4paper", "extraclassoptions": "openany,oneside"}
