# Every target works in a virtual environment of its own, and touches no installed Sage.
PYTHON ?= python3
VENV ?= .venv
RUN = $(VENV)/bin/python
ORDER ?= 9
KERNEL = sage_tollhull/_kernel
INSTALL = $(RUN) -m pip install --quiet --no-compile
PYTEST = $(RUN) -m pytest --numprocesses auto --maxprocesses 4 --dist worksteal
LIST_EXTRA = import importlib.metadata as m, sys; print(*( \
	r.split(';')[0] for r in m.requires('sage_tollhull') if r[:-1].endswith(sys.argv[1])), sep='\n')

.PHONY: demo test test-all lint doc proofs bench census

demo: $(VENV)/with-kernel
	@$(RUN) doc/demo.py

test: $(VENV)/with-test
	$(PYTEST) -m 'not slow'

# With ARGS="-m slow", only the tests that `make test` leaves out.
test-all: $(VENV)/with-test $(VENV)/with-dask
	$(PYTEST) $(ARGS)

lint: $(VENV)/with-lint
	$(RUN) -m ruff check .
	$(RUN) -m ruff format --check .
	$(RUN) -m mypy
	$(VENV)/bin/lint-imports

doc: $(VENV)/with-doc
	$(RUN) -m sphinx -W --keep-going -E -q doc build/html
	@echo "The manual is build/html/index.html"

proofs:
	sh doc/lean/check.sh

# GRAPHS names further graph files, and ARGS takes the options that --help lists.
bench: $(VENV)/with-test
	$(RUN) -m tests.benchmarks $(ARGS) $(GRAPHS)

census: $(VENV)/with-test
	$(RUN) -m tests.benchmarks.census $(ORDER)

# The package, with its kernel compiled in place. Every other set-up shares this one.
$(VENV)/with-kernel: pyproject.toml setup.py $(shell find $(KERNEL) -name '*.py' -o -name '*.pxd')
	test -x $(VENV)/bin/pip || $(PYTHON) -m venv $(VENV)
	find $(KERNEL) -name '*.so' -delete
	@echo "Installing passagemath if it is missing, and compiling the kernel ..."
	$(INSTALL) --editable '.[passagemath]'
	@touch $@

# The tools of one extra of pyproject.toml. Asking pip for '.[extra]' would compile again.
$(VENV)/with-%: pyproject.toml | $(VENV)/with-kernel
	$(RUN) -c "$(LIST_EXTRA)" $* >$@.txt
	$(INSTALL) --requirement $@.txt
	@touch $@
