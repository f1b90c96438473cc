"""`python -m sphinxext_parsing` is the command `sphinx-parsing`."""

from .cli import main

raise SystemExit(main())
