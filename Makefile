PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
INSTALLED_DEV := .venv/installed-dev
LOWEST := .venv/lowest
# uv is much quicker, and pip is always there.
PIP := $(if $(shell command -v uv),uv pip install --quiet --python $(BIN)/python,$(BIN)/python -m pip install --quiet)

# Without cached bytecode every start of the service compiles its libraries anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: screenshots run install test test-lowest lint bench constraints translations

run: $(INSTALLED)
	$(BIN)/pressure-scale serve --demo $(ARGS)

install: $(INSTALLED_DEV)

test: $(INSTALLED_DEV)
	$(BIN)/pytest -q -n 3 --dist worksteal $(ARGS)

# The main job, from the command's start to a recall, on the lowest versions that pyproject.toml allows.
MAIN_JOB := tests/end_to_end/test_demo.py \
	tests/end_to_end/test_docs.py::test_a_new_user_needs_no_service \
	tests/api/certificates tests/cli tests/promises tests/published \
	tests/metrology/test_expression.py tests/web/test_forms.py tests/web/test_pictures.py

test-lowest: | $(BIN)/python
	uv venv --quiet --clear --python $(BIN)/python $(LOWEST)
	uv pip install --quiet --python $(LOWEST) --resolution lowest-direct --only-binary :all: -e ".[postgres]"
	uv pip freeze --quiet --python $(LOWEST) --exclude-editable > $(LOWEST)/versions.txt
	uv pip install --quiet --python $(LOWEST) -c $(LOWEST)/versions.txt hypothesis pypdf pytest pytest-xdist
	$(LOWEST)/bin/pytest -q -n 2 --dist worksteal --disable-warnings $(or $(ARGS),$(MAIN_JOB))

# Pins that still satisfy pyproject.toml stay. The header is left out, as it may name a package index.
constraints:
	uv pip compile --quiet pyproject.toml --all-extras --universal --python-version 3.11 \
		--no-header --no-annotate --output-file constraints.txt $(ARGS)

translations: $(INSTALLED_DEV)
	$(BIN)/python -m tests.formats.certificates.catalogues

lint: $(INSTALLED_DEV)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(INSTALLED_DEV)
	$(BIN)/python -m benchmarks.speed $(ARGS)

screenshots: $(INSTALLED_DEV)
	$(BIN)/python -m docs.screenshots

$(BIN)/python:
	$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) -c constraints.txt -e .
	touch $@

$(INSTALLED_DEV): pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) -c constraints.txt -e ".[dev]"
	touch $@ $(INSTALLED)
