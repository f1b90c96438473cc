from importlib.util import find_spec

project = "Análisis sintáctico"
author = "Apuntes de clase"
language = "es"
extensions = ["sphinxext_parsing"]
numfig = True

# Sin el extra `site`, los apuntes se generan con un tema más sencillo.
html_theme = "furo" if find_spec("furo") else "alabaster"
html_title = project
html_show_copyright = False

latex_elements = {"papersize": "a4paper", "extraclassoptions": "openany,oneside"}
