# Export rewrites only the figures that changed, and latexmk runs TeX only if one did.
.PHONY: talk
talk:
	sphinx-parsing export figures.rst --format tex --out figures
	TEXINPUTS=figures: latexmk -pdf -interaction=nonstopmode -halt-on-error -outdir=build talk.tex
