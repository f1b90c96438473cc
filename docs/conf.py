import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent / "_ext"))

project = "sphinxext-parsing"
extensions = ["sphinxext_parsing", "example"]
html_theme = "furo"
html_title = project
html_show_copyright = False
html_static_path = ["_static"]
html_css_files = ["example.css"]
highlight_language = "none"
default_role = "literal"
