project = "Exercises on parsing"
author = "Lecture notes"
extensions = ["sphinxext_parsing", "myst_parser"]

html_theme = "furo"
html_title = project
html_show_copyright = False

latex_theme = "howto"
latex_elements = {"papersize": "a4paper", "tableofcontents": ""}
