# Each target makes the virtual environment that it needs, and remakes it when pyproject.toml changes.
PYTHON ?= python3
SPHINX = .venv-site/bin/sphinx-build -W --keep-going -q

.PHONY: handouts docs test test-oldest bench lint messages clean

handouts: .venv-site/ready
	$(SPHINX) examples/course _build/course
	$(SPHINX) examples/apuntes _build/apuntes
	@echo "Open _build/course/index.html or _build/apuntes/index.html"

docs: .venv-site/ready
	$(SPHINX) docs _build/docs
	@echo "Open _build/docs/index.html"

test: .venv-test/ready
	.venv-test/bin/pytest -n auto

# All that touches Sphinx, on the oldest one that we support.
test-oldest: .venv-oldest/ready
	.venv-oldest/bin/pytest -n auto tests/extension tests/cli tests/releases/release_1 \
	  tests/project/test_examples.py

# For some lines only, name them: make bench ONLY="searches bare_yacc".
bench: .venv-bench/ready
	.venv-bench/bin/python -m tests.benchmarks $(ONLY)

lint: .venv-lint/ready
	.venv-lint/bin/ruff check .
	.venv-lint/bin/ruff format --check .
	.venv-lint/bin/mypy

# Brings each catalog up to date with the messages in the code.
messages: .venv-site/ready
	mkdir -p _build
	.venv-site/bin/pybabel -q extract --no-location -c Translators: -o _build/messages.pot sphinxext_parsing
	.venv-site/bin/pybabel -q update --ignore-obsolete --ignore-pot-creation-date \
	  -i _build/messages.pot -D sphinxext_parsing -d sphinxext_parsing/locale

clean:
	rm -rf _build .venv-site .venv-test .venv-oldest .venv-bench .venv-lint

.venv-%/ready: pyproject.toml
	$(PYTHON) -m venv .venv-$*
	.venv-$*/bin/pip install --quiet --disable-pip-version-check --editable '.[$*]'
	touch $@
