project = "Análisis sintáctico"
author = "Apuntes de clase"
language = "es"
extensions = ["sphinxext_parsing"]
numfig = True

html_theme = "furo"
html_title = project
html_show_copyright = False

latex_elements = {"papersize": "a4paper", "extraclassoptions": "openany,oneside"}
