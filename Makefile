# Every target works in a virtual environment of its own, and touches no installed Sage.
PYTHON ?= python3
VENV ?= .venv
RUN = $(VENV)/bin/python
ORDER ?= 9

.PHONY: demo test lint doc bench census

demo: $(VENV)/with-test
	@$(RUN) doc/demo.py

test: $(VENV)/with-test
	$(RUN) -m pytest

lint: $(VENV)/with-lint
	$(RUN) -m ruff check .
	$(RUN) -m ruff format --check .
	$(RUN) -m mypy

doc: $(VENV)/with-doc
	$(RUN) -m sphinx -W --keep-going -E -q doc build/html
	@echo "The manual is build/html/index.html"

# GRAPHS names further graph files, and ARGS takes the options that --help lists.
bench: $(VENV)/with-test
	$(RUN) -m tests.benchmarks $(ARGS) $(GRAPHS)

census: $(VENV)/with-test
	$(RUN) -m tests.benchmarks.census $(ORDER)

$(VENV)/with-%: pyproject.toml setup.py sage_tollhull/_kernel.py sage_tollhull/_kernel.pxd
	test -x $(VENV)/bin/pip || $(PYTHON) -m venv $(VENV)
	rm -f sage_tollhull/_kernel.*.so
	$(RUN) -m pip install --quiet --no-compile --editable '.[passagemath,$*]'
	@touch $@
